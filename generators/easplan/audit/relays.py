"""Check that each required alert was relayed in time."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from easplan.analysis.station.events import EventDuty
from easplan.audit.airings import is_required
from easplan.audit.alerts import Alert
from easplan.audit.checks import Check
from easplan.audit.excuses import AT_ONCE, Excuses, Missing
from easplan.audit.logs.log import TimeRange
from easplan.audit.monthly import check_test_missed_off_air
from easplan.audit.turns import is_required_test, whose_test
from easplan.eas.events import MAX_DELAY
from easplan.util.wording import counted, length_of_time, series

_HOUR = dt.timedelta(hours=1)


def relay_checks(excuses: Excuses) -> Iterator[Check]:
    """Yield a check for each required relay."""
    evidence = excuses.evidence
    for alert in evidence.alerts:
        duty = evidence.response(alert.header, alert.receipts)
        # A header that aired out of its time is reported as an airing.
        if is_required(duty) and (alert.valid_receipts or (alert.receipts and not alert.airings)):
            yield replace(_Relay(excuses, alert, duty).check(), alert=alert)


def why_not_aired(excuses: Excuses, alert: Alert) -> str:
    """Return why the logs may lack the airing of an alert that was received, whether or not it was required."""
    return _Relay(excuses, alert, excuses.evidence.response(alert.header, alert.receipts)).excuse()


def delay_text(delay: dt.timedelta) -> str:
    minutes, seconds = divmod(int(delay.total_seconds()), 60)
    parts = [counted(minutes, "minute")] if minutes else []
    return " ".join([*parts, counted(seconds, "second")] if seconds or not minutes else parts)


class _Relay:
    """This judges the relay of one alert that was received."""

    def __init__(self, excuses: Excuses, alert: Alert, duty: EventDuty) -> None:
        self._evidence, self._excuses, self._alert, self._heard = excuses.evidence, excuses, alert, alert.accepted
        seconds = MAX_DELAY if duty.within is None else duty.within
        self._allowed = TimeRange(self._heard.time, self._heard.time + (dt.timedelta(seconds=seconds) or AT_ONCE))
        self._deadline = f"within {length_of_time(seconds)}" if seconds else "at once"
        self._check = partial(Check, "relay", f"Relay of {alert.name}", time=alert.time, at=self._heard.at)

    def check(self) -> Check:
        evidence, alert, heard = self._evidence, self._alert, self._heard
        sources = series(dict.fromkeys(map(evidence.heard_from, alert.valid_receipts or alert.receipts)))
        received = f"Received {evidence.format_time(heard.time)} from {sources}"
        is_anothers = whose_test(evidence, alert) == "another plan's" if alert.header.event == "RMT" else False
        if alert.airings:
            return self._aired(received, is_anothers).unless(self._excuses.why_untimed(alert, self._allowed.end))
        if is_anothers:
            return self._check("not due", detail=f"{received}; it is another plan's test")
        if evidence.hours.is_off(heard.time):
            if alert.header.event == "RMT" and is_required_test(evidence, alert):
                return replace(check_test_missed_off_air(self._excuses, heard.time, heard.at), time=alert.time)
            return self._check("not due", detail=f"{received}, while off the air")
        advice = "Check the filter's event, originator and locations, and log the cause."
        return self._check("not found", detail=f"{received}; due {self._deadline}", advice=advice).unless(self.excuse())

    def excuse(self) -> str:
        """Return what explains the lack of an airing in time, or ""."""
        alert, allowed, late = self._alert, self._allowed, next(iter(self._alert.airings), None)
        # With no airing at all, one that was late would still be better than none.
        period = allowed if late else TimeRange(allowed.start, allowed.end + _HOUR)
        event, header = alert.header.event, alert.header
        return self._excuses.why(
            Missing(sent=True, event=event, period=period, times=(allowed,), header=header, relay_of=alert, late=late)
        )

    def _aired(self, received: str, is_anothers: bool) -> Check:
        aired = self._alert.airings[0]
        check = partial(self._check, at=aired.at)
        if (delay := aired.time - self._heard.time) < dt.timedelta():
            return check("found", detail=f"Aired {self._evidence.format_time(aired.time)}, before any copy was heard")
        detail = f"{received}; aired {delay_text(delay)} later"
        if aired.time <= self._allowed.end:
            return check("found", detail=detail)
        if is_anothers:
            return check("not due", detail=f"{detail}; it is another plan's test")
        if self._evidence.hours.is_off(self._heard.time):
            return check("found", detail=f"{detail}, having been off the air")
        detail = f"{detail}, and was due {self._deadline}"
        return check("late", detail=detail, advice="Check the filter's hold time.").unless(self.excuse())
