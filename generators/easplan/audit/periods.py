"""Work out the periods of an audit: its weeks, the time that the logs cover, and the station's hours off the air."""

import datetime as dt
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from easplan.analysis.sunset import CountyPoint
from easplan.audit.checks import Verdict
from easplan.audit.logs.log import Log, OnAirChange, Span

WEEK = dt.timedelta(days=7)
SECOND = dt.timedelta(seconds=1)

# A longer silence is reported once. One mistyped year would otherwise make hundreds of empty weeks.
_LONGEST_SILENCE = 5 * WEEK

_NEVER = dt.datetime(9000, 1, 1, tzinfo=dt.UTC)
_STEP = dt.timedelta(minutes=5)
# A license gives one sunrise for a whole month, so a day's own sunrise may come this much before sign-on.
_SUNRISE_MARGIN = dt.timedelta(minutes=45)
_NO_RETURN = "The station went off the air, and the log does not show when it came back. Add the on-air row."


class Coverage(NamedTuple):
    """Coverage is the time for which there are logs. Outside it, nothing can be missing."""

    spans: tuple[Span, ...]  # in order, and apart

    def covers(self, span: Span) -> bool:
        return any(own.start <= span.start and span.end <= own.end for own in self.spans)

    def overlaps(self, span: Span) -> bool:
        return any(own.start <= span.end and span.start <= own.end for own in self.spans)


def coverage_of(logs: Iterable[Log], stated: Iterable[Span] = ()) -> Coverage:
    """Return the time that the logs and the stated spans cover.

    A log runs from its first record to its last. Logs less than a week apart are taken to follow one another.
    """
    joined: list[Span] = []
    for span in sorted([*stated, *(span for log in logs for span in _spans(log))]):
        if joined and span.start - joined[-1].end < WEEK:
            joined[-1] = Span(joined[-1].start, max(span.end, joined[-1].end))
        else:
            joined.append(span)
    return Coverage(tuple(joined))


def _spans(log: Log) -> Iterator[Span]:
    if log.period:
        yield log.period
    times = sorted(record.time for record in log.records)
    first = 0
    for index, time in enumerate(times, 1):
        if index == len(times) or times[index] - time > _LONGEST_SILENCE:
            yield Span(times[first], time)
            first = index


def day_span(first: dt.date, last: dt.date, zone: dt.tzinfo) -> Span:
    """Return the span, in UTC, of these local days and those between."""
    start, after = (dt.datetime.combine(day, dt.time(), zone) for day in (first, last + dt.timedelta(days=1)))
    return Span(start.astimezone(dt.UTC), after.astimezone(dt.UTC) - SECOND)


def week_start(time: dt.datetime, zone: dt.tzinfo, first_weekday: int) -> dt.date:
    day = time.astimezone(zone).date()
    return day - dt.timedelta(days=(day.weekday() - first_weekday) % 7)


def week_starts_in(spans: Sequence[Span], zone: dt.tzinfo, first_weekday: int) -> list[dt.date]:
    """Return the first day of each week that a span overlaps."""
    ends = ((week_start(start, zone, first_weekday), week_start(end, zone, first_weekday)) for start, end in spans)
    return sorted({first + count * WEEK for first, last in ends for count in range((last - first) // WEEK + 1)})


class SignOn(NamedTuple):
    time: dt.datetime
    logged: bool  # otherwise the latest that a daytime-only station would have signed on


class OffAirHours:
    """A station is off the air when its log says so and, if it is daytime-only, whenever the sun is down."""

    def __init__(
        self,
        on_air_changes: Iterable[OnAirChange],
        airings: Sequence[dt.datetime],
        daytime_location: CountyPoint | None,
    ) -> None:
        self._location = daytime_location
        changes = sorted((change.time, change.on_air) for change in on_air_changes)
        self._sign_ons = [time for time, on_air in changes if on_air]
        self._off_air, self._missing_sign_on = [], []
        for (start, on_air), (end, is_back) in pairwise([*changes, (_NEVER, False)]):
            if not on_air:
                # A forgotten on-air row must not excuse all that follows: whoever sends something is on the air.
                aired = (time for time in airings if start < time < end)
                self._off_air.append(Span(start, end if is_back else next(aired, end)))
                if not is_back and self._off_air[-1].end != _NEVER:
                    self._missing_sign_on.append(self._off_air[-1])

    @property
    def daytime_only(self) -> bool:
        return self._location is not None

    def is_off(self, time: dt.datetime) -> bool:
        return self.is_off_throughout(Span(time, time)) or self._is_dark(time)

    def is_off_throughout(self, span: Span) -> bool:
        return any(off.start <= span.start and span.end < off.end for off in self._off_air)

    def verdict_while_off(self, time: dt.datetime) -> Verdict:
        """Return the verdict on a duty missed off the air: not due, or not known if an on-air row is missing."""
        is_sure = self._is_dark(time) or not any(off.start <= time < off.end for off in self._missing_sign_on)
        return ("not due", "") if is_sure else ("not known", _NO_RETURN)

    def sign_on_after(self, time: dt.datetime) -> SignOn | None:
        """Return the station's next sign-on, or None where neither the log nor the sunrise gives it."""
        logged = next((on for on in self._sign_ons if on > time), None)
        if off := next((off for off in self._off_air if off.start <= time < off.end), None):
            return SignOn(off.end, True) if off.end == logged else None
        steps = (time + count * _STEP for count in range(dt.timedelta(days=1) // _STEP))
        if (sunrise := next((step for step in steps if not self._is_dark(step)), None)) is None:
            return None
        if logged and logged - sunrise < dt.timedelta(hours=6):
            return SignOn(logged, True)
        return SignOn(sunrise + _SUNRISE_MARGIN, False)

    def _is_dark(self, time: dt.datetime) -> bool:
        if self._location is None:
            return False
        from astral import Observer, sun  # few stations need it

        return sun.elevation(Observer(self._location.latitude, (self._location.longitude + 180) % 360 - 180), time) < 0
