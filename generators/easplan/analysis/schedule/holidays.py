"""Read a test's `on_holiday`, which either names another sender or moves the test to another day."""

import datetime as dt
import re
from collections.abc import Container
from functools import cache
from typing import NamedTuple

from easplan.plan.values import WEEKDAYS, keyword

_UNIT = rf"(?P<unit>{'|'.join(WEEKDAYS)}|week|(?:business|work|working|week) ?day|day)"
_LEAD = "(?:(?:moves?|moved|postponed?) (?:to|until) )?(?:on )?(?:the |a |one )?"
_MOVES = (
    rf"{_LEAD}(?P<way>following|next|previous|preceding|prior) {_UNIT}",
    rf"{_LEAD}{_UNIT} (?P<way>after|later|before|earlier)",
)
_FORWARD = ("following", "next", "after", "later")

# Day County and Friday Harbor send tests, so one such word alone does not show that a time is meant.
_DAY = rf"(?:(?:{'|'.join(name[:3] for name in WEEKDAYS)})(?:\w*day|s|rs?)?|\w*days?|weeks?)\b"
_ABOUT_TIME = (
    r"^(?:postpon|resched|cancel|skip|delay|defer|move[sd]?\b|no test\b|none$)"
    rf"|\b(?:following|next|previous|preceding|prior|first|second|third|fourth|last|same|[1-4]\w\w) (?:\w+ )?{_DAY}"
    rf"|\b{_DAY} (?:after|later|before|earlier)\b|^{_DAY}$"
)


class Move(NamedTuple):
    """A step off a holiday, such as to the following Wednesday."""

    forward: bool
    unit: str  # a weekday, "week", "business day" or "day"

    def __str__(self) -> str:
        unit = self.unit.title() if self.unit in WEEKDAYS else self.unit
        return f"the {'following' if self.forward else 'previous'} {unit}"

    def applied_to(self, day: dt.date) -> dt.date:
        """Return the day of a test that is due on `day`. It moves again if it lands on another holiday."""
        step = dt.timedelta(days=(7 if self.unit == "week" else 1) * (1 if self.forward else -1))
        while is_holiday(day):
            day += step
            while not self._can_land_on(day):
                day += step
        return day

    def _can_land_on(self, day: dt.date) -> bool:
        if self.unit in WEEKDAYS:
            return WEEKDAYS[day.weekday()] == self.unit
        return self.unit != "business day" or day.weekday() < WEEKDAYS.index("saturday")


class HolidayRule(NamedTuple):
    """What becomes of a test on a federal holiday. At most one field is set."""

    sender: str = ""
    move: Move | None = None
    unclear: str = ""  # words about time that name no day


@cache
def holiday_rule(on_holiday: str) -> HolidayRule:
    """Return what an entry's `on_holiday` means. Words about time are never taken for a sender."""
    words = keyword(on_holiday).removesuffix(".")
    for found in filter(None, (re.fullmatch(pattern, words) for pattern in _MOVES)):
        unit = found["unit"] if found["unit"] in (*WEEKDAYS, "week", "day") else "business day"
        return HolidayRule(move=Move(found["way"] in _FORWARD, unit))
    return HolidayRule(unclear=on_holiday) if re.search(_ABOUT_TIME, words) else HolidayRule(sender=on_holiday)


def is_holiday(day: dt.date) -> bool:
    """Return whether a day is a holiday of 5 U.S.C. 6103, or the weekday on which one is observed."""
    return day in _federal_holidays()


@cache
def _federal_holidays() -> Container[dt.date]:
    import holidays  # slow to import, and `check` needs it only for a test that moves

    return holidays.country_holidays("US")
