"""When a station is off the air: as its log says, and for a daytime-only station, whenever the sun is down."""

import datetime as dt
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from easplan.analysis.sunset import Spot
from easplan.audit.checks import Verdict
from easplan.audit.logs.log import Span, Switch

_NEVER = dt.datetime(9000, 1, 1, tzinfo=dt.UTC)
_STEP = dt.timedelta(minutes=5)
# A license gives one sunrise for a whole month, so a day's own sunrise may come this much before sign-on.
_SUNRISE_MARGIN = dt.timedelta(minutes=45)
_NO_RETURN = "The station went off the air, and the log does not show when it came back. Add the on-air row."


class SignOn(NamedTuple):
    time: dt.datetime
    logged: bool  # otherwise the latest that a daytime-only station would have signed on


class Hours:
    def __init__(self, switches: Iterable[Switch], airings: Sequence[dt.datetime], daytimer_at: Spot | None) -> None:
        self._spot = daytimer_at
        changes = sorted((switch.time, switch.on_air) for switch in switches)
        self._on = [time for time, on_air in changes if on_air]
        self._off, self._unended = [], []
        for (start, on_air), (end, is_back) in pairwise([*changes, (_NEVER, False)]):
            if not on_air:
                # A forgotten on-air row must not excuse all that follows: whoever sends something is on the air.
                aired = (time for time in airings if start < time < end)
                self._off.append(Span(start, end if is_back else next(aired, end)))
                if not is_back and self._off[-1].end != _NEVER:
                    self._unended.append(self._off[-1])

    @property
    def daytime_only(self) -> bool:
        return self._spot is not None

    def is_off(self, time: dt.datetime) -> bool:
        return self.is_off_throughout(Span(time, time)) or self._is_dark(time)

    def is_off_throughout(self, span: Span) -> bool:
        return any(off.start <= span.start and span.end < off.end for off in self._off)

    def excuse(self, time: dt.datetime) -> Verdict:
        """For what is lacking while the station is off the air. It may have been back, if an on-air row is missing."""
        is_sure = self._is_dark(time) or not any(off.start <= time < off.end for off in self._unended)
        return ("not due", "") if is_sure else ("not known", _NO_RETURN)

    def sign_on_after(self, time: dt.datetime) -> SignOn | None:
        logged = next((on for on in self._on if on > time), None)
        if off := next((off for off in self._off if off.start <= time < off.end), None):
            return SignOn(off.end, True) if off.end == logged else None
        steps = (time + count * _STEP for count in range(dt.timedelta(days=1) // _STEP))
        if (sunrise := next((step for step in steps if not self._is_dark(step)), None)) is None:
            return None
        if logged and logged - sunrise < dt.timedelta(hours=6):
            return SignOn(logged, True)
        return SignOn(sunrise + _SUNRISE_MARGIN, False)

    def _is_dark(self, time: dt.datetime) -> bool:
        if self._spot is None:
            return False
        from astral import Observer, sun  # few stations need it

        return sun.elevation(Observer(self._spot.latitude, (self._spot.longitude + 180) % 360 - 180), time) < 0
