"""Find the coming tests that a change moves, cancels, adds or gives to another sender."""

import datetime as dt
from collections.abc import Iterator

from msgspec import structs

from easplan.analysis.schedule.dates import YEARS, ScheduledTest, coming_tests, year_of_tests
from easplan.outputs.calendar import table
from easplan.plan.model import OtherTest, Plan
from easplan.review.diff.notices import Setting


def schedule_changes(old: Plan, new: Plan, today: dt.date) -> list[Setting]:
    """Return each test that differs: in the next twelve months, in a later month with an exception, or by name."""
    if old.tests == new.tests:
        return []
    return [*_monthly_changes(old, new, today), *_other_changes(old, new, today)]


def _monthly_changes(old: Plan, new: Plan, today: dt.date) -> Iterator[Setting]:
    months = {(test.year, test.month) for plan in (old, new) for test in coming_tests(plan, today, 12)}
    exceptions = (each.date for plan in (old, new) for each in plan.tests.exceptions)
    months.update((date.year, date.month) for date in exceptions if date >= today and date.year in YEARS)
    for year, month in sorted(months):
        was, now = (year_of_tests(plan, year)[month - 1] for plan in (old, new))
        if _facts(old, was) != _facts(new, now):
            with_sender = was.originator != now.originator
            before, after = (_monthly_text(*each, with_sender=with_sender) for each in ((old, was), (new, now)))
            yield Setting(f"Monthly test of {dt.date(year, month, 1):%B %Y}", (before,), (after,))


def _facts(plan: Plan, test: ScheduledTest) -> object:
    zone = test.time and plan.tests.timezone
    return test.cancelled or (test.days, test.time or test.window, zone, test.originator)


def _monthly_text(plan: Plan, test: ScheduledTest, *, with_sender: bool) -> str:
    if test.cancelled:
        return "cancelled"
    row = table.row(plan, test)
    if test.window and not test.time:  # a whole state's sunsets would bury the change
        row = structs.replace(row, time=table.WINDOWS[test.window])
    return row.when.replace(" · ", ", ") + (f", sent by {row.sender}" if with_sender else "")


def _other_changes(old: Plan, new: Plan, today: dt.date) -> Iterator[Setting]:
    def coming(plan: Plan, name: str) -> tuple[str, ...]:
        tests = (test for test in plan.tests.other if test.name == name and (test.date or today) >= today)
        return tuple(sorted(_other_text(plan, test) for test in tests))

    for name in dict.fromkeys(test.name for plan in (old, new) for test in plan.tests.other):
        if coming(old, name) != coming(new, name):
            yield Setting(name, coming(old, name), coming(new, name))


def _other_text(plan: Plan, test: OtherTest) -> str:
    words, rule = table.other_text(test).removesuffix("."), table.rule_text(test)
    fixed = rule if words == test.when.removesuffix(".") else ""
    return ", ".join(
        filter(None, [words, fixed, test.originator and f"sent by {table.party_text(plan, test.originator)}"])
    )
