"""Work out when a unit was busy airing an alert. A log shows when each began, and seldom when it ended."""

import datetime as dt
from bisect import bisect_right
from collections.abc import Iterable
from itertools import pairwise

from easplan.audit.alerts import Alert
from easplan.audit.downtime import NEVER

_WEEKLY_TEST = dt.timedelta(seconds=30)  # a header and an end of message
_ALERT = dt.timedelta(minutes=3)  # those, the attention signal, and the two minutes of audio that a unit stores


class OnAir:
    """A unit airs one alert at a time. An EAN has no limit of length, and cuts off any other (47 CFR 11.33(a))."""

    def __init__(self, alerts: Iterable[Alert]) -> None:
        airings = sorted(((record.time, alert) for alert in alerts for record in alert.airings), key=lambda a: a[0])
        self._starts = [start for start, _ in airings]
        self._alerts = [alert for _, alert in airings]
        self._ends = [
            _latest_end(alert, start, following)
            for alert, (start, following) in zip(self._alerts, pairwise([*self._starts, NEVER]), strict=True)
        ]

    def free_from(self, time: dt.datetime, waiting: Alert) -> dt.datetime:
        """Return the first moment, from this time on, at which the unit was surely free to air the waiting alert."""
        index = max(bisect_right(self._starts, time) - 1, 0)
        while index < len(self._starts) and self._starts[index] <= time:
            other = self._alerts[index]
            if other is waiting:
                break
            if waiting.header.event != "EAN" or other.header.event == "EAN":
                time = max(time, self._ends[index])
            index += 1
        return time


def _latest_end(alert: Alert, start: dt.datetime, following: dt.datetime) -> dt.datetime:
    if alert.header.event == "EAN":
        return min(start + max(alert.header.valid_for, _ALERT), following)
    return start + (_WEEKLY_TEST if alert.header.event == "RWT" else _ALERT)
