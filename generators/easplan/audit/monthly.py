"""Check that each month had its test (47 CFR 11.61(a)(1)). Its relay is checked with every other, in relays.py."""

import datetime as dt
from collections.abc import Iterator
from functools import partial

from easplan.analysis.schedule.dates import YEARS, ScheduledTest, federal_window, year_of_tests
from easplan.audit.checks import Check
from easplan.audit.excuses import LONG_ENOUGH, Excuses, Missing
from easplan.audit.logs.log import TimeRange
from easplan.audit.periods import WEEK, day_span, month_span
from easplan.audit.turns import is_required_test
from easplan.eas.header import EARLIEST_ARRIVAL
from easplan.plan.values import MONTH_NAMES
from easplan.util.findings import Position
from easplan.util.wording import length_of_time

_PASSED_ON_WITHIN = dt.timedelta(hours=1)  # each station on the way may hold the test
_DAYTIME = (dt.time(8, 30), dt.time(21, 30))  # to the latest sunset

_ASK_SOURCES = "Ask your sources whether it was sent, and write the cause in the log."
_ASSUMED = "Sign-on is worked out from sunrise. If it was later, give an on-air row in a CSV."


def monthly_checks(excuses: Excuses) -> Iterator[Check]:
    """Yield a check for each month whose test the logs show, or could have shown."""
    evidence = excuses.evidence
    zone, spans = evidence.plan_zone, evidence.coverage.spans
    years = {year for start, end in spans for year in range(start.year - 1, end.year + 1) if year in YEARS}
    for test in (test for year in sorted(years) for test in year_of_tests(evidence.plan, year)):
        month = month_span(test.year, test.month, zone)
        if not evidence.coverage.overlaps(month):
            continue
        if test.cancelled:
            start = max(month.start, next(span.start for span in spans if span.overlaps(month)))
            at = evidence.position_near(start)
            yield Check("monthly-received", _title(test), "not due", start, at, "The plan cancels it")
        elif check := _found(excuses, test, month) or _not_found(excuses, test, month, day_span(*test.days, zone)):
            yield check


def _title(test: ScheduledTest) -> str:
    return f"Monthly test of {MONTH_NAMES[test.month - 1].title()} {test.year}"


def _found(excuses: Excuses, test: ScheduledTest, month: TimeRange) -> Check | None:
    evidence = excuses.evidence
    tests = (alert for alert in evidence.alerts_in(month) if is_required_test(evidence, alert))
    alert = min(tests, key=lambda each: (each.header.event != "RMT", not each.valid_receipts), default=None)
    if alert is None:
        return None
    first = alert.accepted if alert.valid_receipts else alert.valid_airing or alert.airings[-1]
    check = partial(Check, "monthly-received", _title(test), time=alert.time, at=first.at, alert=alert)
    detail = f"{'Sent' if first.sent else f'From {evidence.heard_from(first)},'} {evidence.format_time(first.time)}"
    if alert.header.event == "NPT":
        return check("stand-in", detail=f"The national test. {detail}")
    return check("found", detail=detail).unless(excuses.why_unheard(alert))


def _not_found(excuses: Excuses, test: ScheduledTest, month: TimeRange, window: TimeRange) -> Check | None:
    evidence = excuses.evidence
    if not evidence.coverage.overlaps(window):
        return None
    end = max(min(span.end, window.end) for span in evidence.coverage.spans if span.start <= window.end)
    at = evidence.position_near(window.start)
    check = partial(Check, "monthly-received", _title(test), time=end, at=at)
    if not evidence.coverage.covers(window):
        return check("partial", detail="The log has only part of the days on which it may fall")
    if test.start and evidence.hours.may_be_off(start := test.start.astimezone(dt.UTC)):
        return check_test_missed_off_air(excuses, start, at)
    if evidence.hours.is_off_throughout(window):
        return check("not due", detail="Off the air throughout")
    at_night, rule = not test.start and _time_of_day(test) == "night", evidence.off_air_rule
    if at_night and evidence.hours.daytime_only and rule and rule.action == "log":
        return check("not due", detail="At night, off the air; note that in the log")
    times, least = _times_of(test, window, evidence.plan_zone)
    missing = Missing(sent=False, event="RMT", period=month, times=tuple(times), least=least, at_night=at_night)
    due = f"Due on {test.date}" if test.date else ""
    return check("not found", detail=due, advice=_ASK_SOURCES).unless(excuses.why(missing))


def _times_of(test: ScheduledTest, window: TimeRange, zone: dt.tzinfo) -> tuple[list[TimeRange], dt.timedelta]:
    """Return when a test may have come, and how much of that time a station must lose to have missed it."""
    if test.start:
        start = test.start.astimezone(dt.UTC)
        return [TimeRange(start - EARLIEST_ARRIVAL, start + _PASSED_ON_WITHIN)], dt.timedelta()
    if _time_of_day(test) == "night":
        return [window], LONG_ENOUGH
    first, last = test.days
    days = (first + dt.timedelta(days=count) for count in range((last - first).days + 1))
    return [TimeRange(*(dt.datetime.combine(day, time, zone) for time in _DAYTIME)) for day in days], LONG_ENOUGH


def _time_of_day(test: ScheduledTest) -> str:
    return test.window or federal_window(test.month)


def check_test_missed_off_air(excuses: Excuses, time: dt.datetime, at: Position) -> Check:
    """Apply the plan's rule for a monthly test that came while the station was off the air. Part 11 has none."""
    evidence = excuses.evidence
    off, rule = f"Off the air for the monthly test of {evidence.format_time(time)}", evidence.off_air_rule
    if not (rule and evidence.owes_test_at_sign_on):
        noted = Check("relay", "Relay of the monthly test", "not due", time, at, f"{off}; note that in the log")
        return noted.unless(excuses.why_duty_is_open(time))
    check = partial(Check, "off-air-test", "Weekly test in place of the monthly test", time=time, at=at, detail=off)
    if (sign_on := evidence.hours.sign_on_after(time)) is None:
        return check("not found").unless(excuses.why_duty_is_open(time))
    due = sign_on.time + (WEEK if rule.within is None else dt.timedelta(seconds=rule.within))
    later = evidence.records_in(TimeRange(time, max(due, sign_on.time + dt.timedelta(hours=12))))
    test = next((record for record in later if record.sent and record.header.event == "RWT" and record.is_valid), None)
    if test and test.time <= due:
        return check("found", at=test.at, detail=f"{off}; sent {evidence.format_time(test.time)}")
    soon = "" if rule.within is None else f" within {length_of_time(rule.within)} of signing on"
    detail, advice = f"{off}; due{soon}, by {evidence.format_time(due)}", "" if sign_on.logged else _ASSUMED
    excuse = excuses.why(Missing(sent=True, event="RWT", period=TimeRange(sign_on.time, due), late=test))
    if test:
        detail = f"{detail}; sent {evidence.format_time(test.time)}"
        return check("late", at=test.at, detail=detail, advice=advice).unless(excuse)
    return check("not found", detail=detail, advice=advice).unless(excuse)
