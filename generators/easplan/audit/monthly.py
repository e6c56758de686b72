"""Whether each month had its test (47 CFR 11.61(a)(1)). Its relay is judged with every other."""

import datetime as dt
from collections.abc import Iterator
from functools import partial
from zoneinfo import ZoneInfo

from easplan.analysis.schedule import YEARS, ScheduledTest, days_of, federal_window, year_of_tests
from easplan.audit.checks import Check
from easplan.audit.coverage import days
from easplan.audit.evidence import CANNOT_SHOW_SENT, Evidence
from easplan.audit.logs.log import Record, Span
from easplan.audit.off_air import monthly_while_off, rule_for
from easplan.eas.events import EVENTS
from easplan.plan.loader.spelling import MONTH_NAMES
from easplan.plan.model import MonthlyTest

_REAL_ALERT = (
    "An alert aired that month stands in for the test if it had the attention signal and a message "
    "(47 CFR 11.61(a)(4)), which a log does not show. Confirm that it did."
)
_WHICH_NIGHT = "The test was at night, off the air, and the log does not show which night. Note what was done after it."
_NO_RECEIPT = "The test was aired, and the log does not show it coming in."


def monthly_checks(evidence: Evidence) -> Iterator[Check]:
    zone = ZoneInfo(evidence.plan.tests.timezone)
    spans = evidence.covered.spans
    years = {year for start, end in spans for year in range(start.year - 1, end.year + 1) if year in YEARS}
    for test in (test for year in sorted(years) for test in year_of_tests(evidence.plan, year)):
        month, window = days(*days_of(MonthlyTest(()), test.year, test.month), zone), days(*test.days, zone)
        if evidence.covered.touches(month) and (check := _month(evidence, test, month, window)):
            yield check


def _month(evidence: Evidence, test: ScheduledTest, month: Span, window: Span) -> Check | None:
    check = partial(Check, "monthly-received", f"Monthly test of {MONTH_NAMES[test.month - 1].title()} {test.year}")
    ours = [record for record in evidence.during(month) if evidence.response(record.header).action == "relay"]
    tests = [record for record in ours if record.header.event in ("RMT", "NPT")]
    if first := min(tests, key=lambda record: (record.header.event != "RMT", record.sent), default=None):
        how = "Sent" if first.sent else f"From {evidence.heard_from(first)},"
        detail = f"{how} {evidence.clock(first.time)}"
        if first.header.event == "NPT":
            return check("stand-in", first.time, first.at, f"The national test. {detail}")
        if first.sent and not evidence.duties.participant.roles:
            return check("not known", first.time, first.at, detail, _NO_RECEIPT)
        return check("found", first.time, first.at, detail)
    if not evidence.covered.touches(window):
        return None
    end = max(min(span.end, window.end) for span in evidence.covered.spans if span.start <= window.end)
    at = evidence.near(window.start)
    if not evidence.covered.covers(window):
        return check("partial", end, at, "The log has only part of the days on which it may fall")
    if test.start and evidence.hours.is_off(start := test.start.astimezone(dt.UTC)):
        return monthly_while_off(evidence, start, at)
    if evidence.hours.is_off_throughout(window):
        status, advice = evidence.hours.excuse(window.start)
        return check(status, end, at, "" if advice else "Off the air throughout", advice)
    if evidence.hours.daytime_only and not test.start and (test.window or federal_window(test.month)) == "night":
        if (rule := rule_for(evidence)) and rule.action == "log":
            return check("not due", end, at, "At night, off the air; note that in the log")
        return check("not known", end, at, advice=_WHICH_NIGHT)
    if real := next(filter(_is_activation, ours), None):
        return check("not known", end, real.at, f"{real.header.event} aired {evidence.clock(real.time)}", _REAL_ALERT)
    if evidence.duties.participant.roles and not evidence.sent_covered.covers(window):  # it may have been the sender
        return check("not known", end, at, advice=CANNOT_SHOW_SENT)
    due = f"Due on {test.date}" if test.date else ""
    return check("not found", end, at, due, "Ask your sources whether it was sent, and write the cause in the log.")


def _is_activation(record: Record) -> bool:
    event = EVENTS.get(record.header.event)
    return record.sent and event is not None and event.kind != "test"
