"""Work out when a station was off the air, or its unit was out of service or without power."""

import datetime as dt
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from easplan.analysis.schedule.sunset import CountyPoint
from easplan.audit.logs.log import ServiceChange, State, TimeRange
from easplan.util.findings import Position

NEVER = dt.datetime(9000, 1, 1, tzinfo=dt.UTC)

_ENDED_BY: dict[State, State] = {"off-air": "on-air", "out-of-service": "in-service", "unit-down": "unit-up"}
_STEP = dt.timedelta(minutes=5)
# A license gives one sunrise for a whole month, so a day's own sunrise may come this much before sign-on.
_SUNRISE_MARGIN = dt.timedelta(minutes=45)


class Downtime(NamedTuple):
    """A downtime is one stretch in which the station was off the air, or its unit was not working."""

    state: State
    span: TimeRange  # it ends at NEVER if nothing shows that the time is over
    at: Position
    end_is_logged: bool


def downtimes(changes: Iterable[ServiceChange], state: State, signs_of_work: Sequence[dt.datetime]) -> list[Downtime]:
    """Return the stretches that start with this state.

    A forgotten closing row must not excuse all that follows, so the next sign of work ends such a stretch.
    """
    rows = {
        (change.time, change.state != state): change.at
        for change in changes
        if change.state in (state, _ENDED_BY[state])
    }
    found = []
    for (start, is_end), (end, is_logged) in pairwise(
        [*sorted(rows, key=lambda row: (row[0], not row[1])), (NEVER, False)]
    ):
        if not is_end:
            work = (time for time in signs_of_work if start < time < end)
            found.append(
                Downtime(state, TimeRange(start, end if is_logged else next(work, end)), rows[start, False], is_logged)
            )
    return found


class SignOn(NamedTuple):
    time: dt.datetime
    logged: bool  # otherwise the latest that a daytime-only station would have signed on


class OffAirHours:
    """A station is off the air when its log says so and, if it is daytime-only, whenever the sun is down."""

    def __init__(
        self, changes: Sequence[ServiceChange], airings: Sequence[dt.datetime], daytime_location: CountyPoint | None
    ) -> None:
        self._location, self.daytime_only = daytime_location, daytime_location is not None
        self._sign_ons = sorted(change.time for change in changes if change.state == "on-air")
        self.logged = downtimes(changes, "off-air", airings)
        # It aired something after these, and no row says when it had come back.
        self.unconfirmed = [off.span for off in self.logged if not off.end_is_logged and off.span.end != NEVER]
        self._off_air = [off.span for off in self.logged if off.span not in self.unconfirmed]

    def is_off(self, time: dt.datetime) -> bool:
        return self.is_off_throughout(TimeRange(time, time)) or self.is_dark(time)

    def may_be_off(self, time: dt.datetime) -> bool:
        return self.is_off(time) or any(off.start <= time < off.end for off in self.unconfirmed)

    def is_off_throughout(self, span: TimeRange) -> bool:
        return any(off.start <= span.start and span.end < off.end for off in self._off_air)

    def time_off(self, span: TimeRange) -> dt.timedelta:
        """Return for how much of the span the log says that the station was off the air."""
        return sum((off.overlap(span) for off in self._off_air), dt.timedelta())

    def sign_on_after(self, time: dt.datetime) -> SignOn | None:
        """Return the station's next sign-on, or None where neither the log nor the sunrise gives it."""
        logged = next((on for on in self._sign_ons if on > time), None)
        if off := next((off.span for off in self.logged if off.span.start <= time < off.span.end), None):
            return SignOn(off.end, True) if off.end == logged else None
        steps = (time + count * _STEP for count in range(dt.timedelta(days=1) // _STEP))
        if (sunrise := next((step for step in steps if not self.is_dark(step)), None)) is None:
            return None
        if logged and logged - sunrise < dt.timedelta(hours=6):
            return SignOn(logged, True)
        return SignOn(sunrise + _SUNRISE_MARGIN, False)

    def is_dark(self, time: dt.datetime) -> bool:
        """Return whether the station is daytime-only and the sun is down."""
        if self._location is None:
            return False
        from astral import Observer, sun  # few stations need it

        return sun.elevation(Observer(self._location.latitude, (self._location.longitude + 180) % 360 - 180), time) < 0
