"""Check that each month had its test (47 CFR 11.61(a)(1)). Its relay is checked with every other, in relays.py."""

import datetime as dt
from collections.abc import Iterator
from functools import partial
from zoneinfo import ZoneInfo

from easplan.analysis.schedule import YEARS, ScheduledTest, days_of, federal_window, year_of_tests
from easplan.audit.checks import Check
from easplan.audit.evidence import CANNOT_SHOW_SENT, Evidence
from easplan.audit.logs.log import Record, Span
from easplan.audit.periods import WEEK, day_span
from easplan.eas.events import EVENTS
from easplan.plan.loader.spelling import MONTH_NAMES
from easplan.plan.model import MonthlyTest, OffAirRule
from easplan.util.findings import Position
from easplan.util.wording import length_of_time

_REAL_ALERT = (
    "An alert aired that month stands in for the test if it had the attention signal and a message "
    "(47 CFR 11.61(a)(4)), which a log does not show. Confirm that it did."
)
_WHICH_NIGHT = "The test was at night, off the air, and the log does not show which night. Note what was done after it."
_NO_RECEIPT = "The test was aired, and the log does not show it coming in."

_NO_RULE = "The station was off the air, and the plan has no rule for that which fits it. Ask the committee."
_NO_SIGN_ON = "The log does not show the next sign-on, or ends too soon after it. Add an on-air row, or the next log."
_ASSUMED = "Sign-on is worked out from sunrise. If it was later, give an on-air row in a CSV."


def monthly_checks(evidence: Evidence) -> Iterator[Check]:
    """Yield a check for each month whose test the logs show, or could have shown."""
    zone = ZoneInfo(evidence.plan.tests.timezone)
    spans = evidence.coverage.spans
    years = {year for start, end in spans for year in range(start.year - 1, end.year + 1) if year in YEARS}
    for test in (test for year in sorted(years) for test in year_of_tests(evidence.plan, year)):
        month, window = day_span(*days_of(MonthlyTest(()), test.year, test.month), zone), day_span(*test.days, zone)
        if not evidence.coverage.overlaps(month):
            continue
        if test.cancelled:
            start = max(month.start, spans[0].start)
            at = evidence.position_near(start)
            yield Check("monthly-received", _title(test), "not due", start, at, "The plan cancels it")
        elif check := _check_month(evidence, test, month, window):
            yield check


def _title(test: ScheduledTest) -> str:
    return f"Monthly test of {MONTH_NAMES[test.month - 1].title()} {test.year}"


def _check_month(evidence: Evidence, test: ScheduledTest, month: Span, window: Span) -> Check | None:
    check = partial(Check, "monthly-received", _title(test))
    relayable = [record for record in evidence.records_in(month) if evidence.response(record.header).action == "relay"]
    tests = [record for record in relayable if record.header.event in ("RMT", "NPT")]
    if first := min(tests, key=lambda record: (record.header.event != "RMT", record.sent), default=None):
        how = "Sent" if first.sent else f"From {evidence.heard_from(first)},"
        detail = f"{how} {evidence.format_time(first.time)}"
        if first.header.event == "NPT":
            return check("stand-in", first.time, first.at, f"The national test. {detail}")
        if first.sent and not evidence.duties.participant.roles:
            return check("not known", first.time, first.at, detail, _NO_RECEIPT)
        return check("found", first.time, first.at, detail)
    if not evidence.coverage.overlaps(window):
        return None
    end = max(min(span.end, window.end) for span in evidence.coverage.spans if span.start <= window.end)
    at = evidence.position_near(window.start)
    if not evidence.coverage.covers(window):
        return check("partial", end, at, "The log has only part of the days on which it may fall")
    if test.start and evidence.hours.is_off(start := test.start.astimezone(dt.UTC)):
        return check_test_missed_off_air(evidence, start, at)
    if evidence.hours.is_off_throughout(window):
        status, advice = evidence.hours.verdict_while_off(window.start)
        return check(status, end, at, "" if advice else "Off the air throughout", advice)
    if evidence.hours.daytime_only and not test.start and (test.window or federal_window(test.month)) == "night":
        if (rule := _off_air_rule(evidence)) and rule.action == "log":
            return check("not due", end, at, "At night, off the air; note that in the log")
        return check("not known", end, at, advice=_WHICH_NIGHT)
    if activation := next(filter(_is_activation, relayable), None):
        return check(
            "not known",
            end,
            activation.at,
            f"{activation.header.event} aired {evidence.format_time(activation.time)}",
            _REAL_ALERT,
        )
    if evidence.duties.participant.roles and not evidence.sent_coverage.covers(window):  # it may have been the sender
        return check("not known", end, at, advice=CANNOT_SHOW_SENT)
    due = f"Due on {test.date}" if test.date else ""
    return check("not found", end, at, due, "Ask your sources whether it was sent, and write the cause in the log.")


def _is_activation(record: Record) -> bool:
    event = EVENTS.get(record.header.event)
    return record.sent and event is not None and event.kind != "test"


def _off_air_rule(evidence: Evidence) -> OffAirRule | None:
    rule = evidence.plan.tests.off_air
    return rule if rule and (evidence.hours.daytime_only or not rule.daytime_only) else None


def check_test_missed_off_air(evidence: Evidence, time: dt.datetime, at: Position) -> Check:
    """Apply the plan's rule for a monthly test that came while the station was off the air. Part 11 has none."""
    off, rule = f"Off the air for the monthly test of {evidence.format_time(time)}", _off_air_rule(evidence)
    if rule is None:
        return Check("relay", "Relay of the monthly test", "not known", time, at, off, _NO_RULE)
    if rule.action == "log" or evidence.duties.participant.decoder_only:
        status, advice = evidence.hours.verdict_while_off(time)
        return Check("relay", "Relay of the monthly test", status, time, at, f"{off}; note that in the log", advice)
    check = partial(Check, "off-air-test", "Weekly test in place of the monthly test", time=time, at=at, detail=off)
    if (sign_on := evidence.hours.sign_on_after(time)) is None:
        return check("not known", advice=_NO_SIGN_ON)
    due = sign_on.time + (WEEK if rule.within is None else dt.timedelta(seconds=rule.within))
    later = evidence.records_in(Span(time, max(due, sign_on.time + dt.timedelta(hours=12))))
    test = next((record for record in later if record.sent and record.header.event == "RWT"), None)
    if test and test.time <= due:
        return check("found", at=test.at, detail=f"{off}; sent {evidence.format_time(test.time)}")
    soon = "" if rule.within is None else f" within {length_of_time(rule.within)} of signing on"
    detail, advice = f"{off}; due{soon}, by {evidence.format_time(due)}", "" if sign_on.logged else _ASSUMED
    if test:
        return check("late", at=test.at, detail=f"{detail}; sent {evidence.format_time(test.time)}", advice=advice)
    if not evidence.sent_coverage.covers(Span(sign_on.time, due)):
        return check("not known", advice=CANNOT_SHOW_SENT if evidence.coverage.covers(Span(time, due)) else _NO_SIGN_ON)
    return check("not found", detail=detail, advice=advice)
