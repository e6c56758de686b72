"""Work out when each test falls, and who sends it. Where the plan fixes no date, none is made up."""

import datetime as dt
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Literal
from zoneinfo import ZoneInfo

from easplan.analysis.schedule.holidays import holiday_rule, is_holiday
from easplan.analysis.schedule.sunset import ONE_DAY
from easplan.eas import locations
from easplan.plan.model import MonthlyTest, MovedTest, OtherTest, Plan, Window
from easplan.plan.values import MONTH_NAMES, MONTHS, WEEKDAYS
from easplan.util.findings import UsageError
from easplan.util.wording import series

YEARS = range(1997, 2101)  # from the system's first year to the last whose federal holidays are known

_ORDINALS = ("first", "second", "third", "fourth")
_UNSCHEDULED = MonthlyTest((), unknown="The plan lists no test for this month.")


@dataclass(frozen=True, slots=True)
class ScheduledTest:
    """One test in one month."""

    year: int
    month: int
    entry: MonthlyTest | OtherTest
    days: tuple[dt.date, dt.date]  # the first and last on which it may fall
    time: str = ""
    start: dt.datetime | None = None  # only where the plan fixes both day and time
    window: Window | None = None
    originator: str = ""  # as the plan writes it
    holiday: bool = False  # the holiday rule chose the originator or the day
    exception: MovedTest | None = None

    @property
    def cancelled(self) -> bool:
        """Whether there is no test this month. The other fields then say when it would have been."""
        return self.exception is not None and self.exception.cancelled

    @property
    def date(self) -> dt.date | None:
        first, last = self.days
        return first if first == last else None

    @property
    def end(self) -> dt.datetime:
        """When the hour to relay it is over, or else its last day, which ends by the reader's own clock."""
        return self.start + dt.timedelta(hours=1) if self.start else dt.datetime.combine(self.days[1], dt.time(23, 59))


def federal_window(month: int) -> Window:
    """Return whether a month's test belongs in the day or the night (47 CFR 11.61(a)(1)(i))."""
    return "day" if month % 2 else "night"


def month_names(months: Iterable[str]) -> str:
    """Return months as a sentence lists them, such as 'April and October'."""
    return series(MONTH_NAMES[MONTHS.index(month)].title() for month in months)


def is_local_role(party: str) -> bool:
    """Return whether a sender is each area's own Local Primary, so that every area has a test of its own."""
    return re.fullmatch("LP(-[1-9])?", party) is not None


def year_of_tests(plan: Plan, year: int) -> list[ScheduledTest]:
    """Return the year's twelve Required Monthly Tests."""
    _check_year(year)
    return [_monthly(plan, year, month) for month in range(1, 13)]


def coming_tests(plan: Plan, today: dt.date, count: int = 12) -> list[ScheduledTest]:
    """Return the next monthly tests. One with no date counts until its last possible day is over."""
    _check_year(today.year)
    tests = (_monthly(plan, year, month) for year in range(today.year, YEARS.stop) for month in range(1, 13))
    return list(islice((test for test in tests if test.days[1] >= today), count))


def other_tests(plan: Plan, year: int) -> list[ScheduledTest]:
    """Return the year's further tests, in order. One that is described only in words has none."""
    _check_year(year)
    tests = (_other(plan, entry, year, month) for entry in plan.tests.other for month in _months_of(entry, year))
    return sorted(tests, key=lambda test: (test.days, test.time))


def _months_of(entry: OtherTest, year: int) -> list[int]:
    if entry.date:
        return [entry.date.month] if entry.date.year == year else []
    return [MONTHS.index(month) + 1 for month in yearly_months(entry)]


def yearly_months(entry: OtherTest) -> tuple[str, ...]:
    """Return the months in which a further test with no date runs.

    One with only a day and a time runs every month, unless its `when` is nothing but months, such as 'Each April'.
    """
    if entry.months or not (entry.day and entry.time):
        return entry.months
    words = set(re.findall(r"\w+", entry.when.lower())) - {"in", "each", "every", "and", "year", "yearly"}
    only_months = words and words <= set(MONTH_NAMES)
    return tuple(name[:3] for name in MONTH_NAMES if name in words or not only_months)


def _other(plan: Plan, entry: OtherTest, year: int, month: int) -> ScheduledTest:
    first, last = (entry.date, entry.date) if entry.date else days_of(entry, year, month)
    start = local_datetime(plan, first, entry.time) if entry.time and first == last else None
    return ScheduledTest(year, month, entry, (first, last), entry.time, start, originator=entry.originator)


def monthly_entry(plan: Plan, month: int) -> MonthlyTest:
    """Return the plan's entry for a month, ignoring any exception."""
    return next((entry for entry in plan.tests.monthly if MONTHS[month - 1] in entry.months), _UNSCHEDULED)


def days_of(entry: MonthlyTest | OtherTest, year: int, month: int) -> tuple[dt.date, dt.date]:
    """Return the first and last day on which an entry lets that month's test fall, holidays aside."""
    if entry.day:
        day = day_in(year, month, entry.day)
        return day, day
    return _week_in(year, month, entry.week) if entry.week else _first_and_last_day(year, month)


def usual_days(entry: MonthlyTest, year: int, month: int) -> tuple[dt.date, dt.date]:
    """Return the `days_of` a monthly test, once it has been moved off any holiday."""
    first, last = days_of(entry, year, month)
    if first == last and (move := holiday_rule(entry.on_holiday).move):
        first = last = move.applied_to(first)
    return first, last


def _week_in(year: int, month: int, week: str) -> tuple[dt.date, dt.date]:
    first, last = _first_and_last_day(year, month)
    ordinal, _, full = week.partition(" ")
    if ordinal == "last":
        end = day_in(year, month, "last saturday") if full else last
        return end - 6 * ONE_DAY, end
    start = day_in(year, month, f"{ordinal} sunday") if full else first + 7 * _ORDINALS.index(ordinal) * ONE_DAY
    return start, start + 6 * ONE_DAY


def day_in(year: int, month: int, day: str) -> dt.date:
    """Return the date of a day such as 'first wednesday' or 'tuesday of the first full week'."""
    name, _, week = day.removesuffix(" week").partition(" of the ")
    if week:
        sunday, _ = _week_in(year, month, week)
        return sunday + (WEEKDAYS.index(name) + 1) % 7 * ONE_DAY
    ordinal, name = day.split()
    weekday = WEEKDAYS.index(name)
    first, last = _first_and_last_day(year, month)
    if ordinal == "last":
        return last - (last.weekday() - weekday) % 7 * ONE_DAY
    return first + ((weekday - first.weekday()) % 7 + 7 * _ORDINALS.index(ordinal)) * ONE_DAY


def local_datetime(plan: Plan, day: dt.date, time: str) -> dt.datetime:
    """Return a day and time in the plan's time zone."""
    return dt.datetime.combine(day, dt.time.fromisoformat(time), ZoneInfo(plan.tests.timezone))


def clock_fault(start: dt.datetime) -> Literal["does not exist", "occurs twice"] | None:
    """Return what a change of the clocks does to this time, or None if it does nothing."""
    before, after = (start.replace(fold=fold).timestamp() for fold in (0, 1))
    if before == after:
        return None
    return "occurs twice" if before < after else "does not exist"


def counties_tested(plan: Plan, entry: MonthlyTest | OtherTest) -> tuple[str, ...]:
    """Return the counties that a test's header names, or else all of the plan's."""
    codes = entry.locations if isinstance(entry, MonthlyTest) else ()
    return tuple(sorted(set(_counties_in(codes)))) or _plan_counties(plan)


def _counties_in(codes: tuple[str, ...]) -> Iterator[str]:
    for place in filter(None, map(locations.lookup, codes)):
        if place.kind == "state":
            yield from (county.code for county in locations.counties_of(place.state))
        elif place.kind == "county":
            yield place.code


def _plan_counties(plan: Plan) -> tuple[str, ...]:
    return tuple(plan.counties)


def _monthly(plan: Plan, year: int, month: int) -> ScheduledTest:
    entry = monthly_entry(plan, month)
    exceptions = (each for each in plan.tests.exceptions if (each.date.year, each.date.month) == (year, month))
    exception = next(exceptions, None)
    moved = exception if exception and not exception.cancelled else None
    first, last = (moved.date, moved.date) if moved else usual_days(entry, year, month)
    time = moved.time if moved and moved.time else entry.time
    named = moved.originator if moved else ""
    sender = holiday_rule(entry.on_holiday).sender
    stand_in = sender if sender and not named and first == last and is_holiday(first) else ""
    return ScheduledTest(
        year=year,
        month=month,
        entry=entry,
        days=(first, last),
        time=time,
        start=local_datetime(plan, first, time) if time and first == last else None,
        window=None if time else entry.window,
        originator=named or stand_in or entry.originator,
        holiday=bool(stand_in) or (not moved and (first, last) != days_of(entry, year, month)),
        exception=exception,
    )


def _first_and_last_day(year: int, month: int) -> tuple[dt.date, dt.date]:
    return dt.date(year, month, 1), dt.date(year + month // 12, month % 12 + 1, 1) - ONE_DAY


def _check_year(year: int) -> None:
    if year not in YEARS:
        raise UsageError(f"Tests can be worked out for {YEARS[0]} to {YEARS[-1]}, and not for {year}.")
