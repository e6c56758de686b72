"""The chapter on tests, in the words of the calendar."""

from collections.abc import Iterator

from easplan.outputs.calendar import table
from easplan.outputs.document.blocks import Paragraph, Section, section, wide_table
from easplan.outputs.printed_plan.common import citation, listing, remark, remarks
from easplan.plan.model import MonthlyTest, Plan
from easplan.util.wording import length_of_time


def tests(plan: Plan) -> Iterator[Section]:
    """Yield the sections that say when tests run, who sends them, and what to do about a missed one."""
    schedule = plan.tests
    monthly = (
        (
            ", ".join(month.title() for month in test.months),
            _when(test),
            table.party_text(plan, test.originator) or table.NOT_KNOWN,
            remark(test, table.holiday_text(plan, test), table.fallback_text(plan, test), *_header(test)),
        )
        for test in schedule.monthly
    )
    zone = Paragraph(f"Times are those of {schedule.timezone}.")
    yield section("Monthly tests", zone, wide_table(("Months", "When", "Sent by", "Notes"), monthly), remarks(schedule))
    moved = (
        (str(test.date), test.time, table.party_text(plan, test.originator), remark(test))
        for test in schedule.exceptions
        if not test.cancelled
    )
    yield section("Tests moved from their usual day", wide_table(("Date", "Time", "Sent by", "Notes"), moved))
    cancelled = ((f"{test.date:%B %Y}", remark(test)) for test in schedule.exceptions if test.cancelled)
    yield section("Months with no test", wide_table(("Month", "Notes"), cancelled))
    other = (
        (one.name, table.other_text(one), table.party_text(plan, one.originator), ", ".join(one.events), remark(one))
        for one in schedule.other
    )
    yield section("Other tests", wide_table(("Test", "When", "Sent by", "Codes", "Notes"), other))
    if off_air := schedule.off_air:
        yield section("Off the air during a test", Paragraph(table.off_air_text(off_air)), citation(off_air.cite))
    yield section("After a missed test", listing(schedule.after_missed, "number"))
    for rule in schedule.rules:
        yield section(rule.title, Paragraph(rule.text), citation(rule.cite))


def _when(test: MonthlyTest) -> str:
    rule = table.rule_text(test)
    return " ".join(filter(None, [rule and f"{rule}.", table.kept_in_text(test), test.unknown]))


def _header(test: MonthlyTest) -> Iterator[str]:
    yield f"Locations: {', '.join(test.locations)}." if test.locations else ""
    yield f"Valid for {length_of_time(test.duration)}." if test.duration else ""
