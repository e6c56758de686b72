"""Tell whose test a monthly or national test is, and whether a station that started one had the turn."""

from typing import Literal

from easplan.analysis.schedule.dates import YEARS, ScheduledTest, monthly_entry, year_of_tests
from easplan.analysis.station.duties import Duties
from easplan.audit.alerts import LONGEST_HOLD, Alert
from easplan.audit.evidence import Evidence
from easplan.audit.logs.log import TimeRange
from easplan.audit.periods import month_span
from easplan.eas import locations
from easplan.eas.events import NATIONAL_ALERTS
from easplan.eas.header import Header
from easplan.plan.model import Plan
from easplan.plan.model.network import holds_any
from easplan.plan.values import is_key_role

Whose = Literal[
    "own",
    "shared",  # for counties of the plan that the station serves, but it may be another area's test or another state's
    "another plan's",
    "elsewhere",
    "not known",  # the log does not give its locations, and the unit did not air it
]


def whose_test(evidence: Evidence, alert: Alert) -> Whose:
    """Return whether a monthly or national test is the one that the station's own plan asks of it."""
    header = alert.header
    if not header.locations:
        return "own" if alert.airings or header.event != "RMT" else "not known"
    if evidence.response(header).action != "relay":
        return "elsewhere"
    if header.event != "RMT":
        return "own"
    return whose_monthly_test(evidence.plan, evidence.duties, header, month_of(evidence, alert)[1])


def whose_monthly_test(plan: Plan, duties: Duties, header: Header, month: int) -> Whose:
    """Return whether a monthly test that is for some of a station's locations is that of its own plan."""
    served = [code for code in duties.locations if locations.whole(code) in plan.counties] or duties.locations
    if not any(locations.matches(code, served) for code in header.locations):
        return "another plan's"
    home = [duties.participant.county] if duties.participant.county in served else served
    planned = monthly_entry(plan, month).locations
    named = [place for place in planned if any(locations.matches(code, [place]) for code in header.locations)]
    is_for_home = any(locations.matches(code, list(filter(None, home))) for code in header.locations)
    return "own" if is_for_home and 2 * len(named) >= len(planned) else "shared"


def is_required_test(evidence: Evidence, alert: Alert) -> bool:
    """Return whether an alert is a valid monthly test of the station's plan, or a national test in its place.

    One that the station started when it should not have is neither.
    """
    if alert.header.event not in ("RMT", "NPT") or alert.issued is None:
        return False
    is_due = not (is_unprompted_national(evidence, alert) or why_out_of_turn(evidence, alert))
    return is_due and whose_test(evidence, alert) in ("own", "shared")


def is_unprompted_national(evidence: Evidence, alert: Alert) -> bool:
    """Return whether a national alert aired that never came in, at a station that is not where it enters the plan."""
    source = evidence.duties.participant.source
    is_origin = source is not None and source.originates("national")
    return alert.header.event in NATIONAL_ALERTS and not alert.receipts and not is_origin


def why_out_of_turn(evidence: Evidence, alert: Alert) -> str:
    """Return why the station should not have started this monthly test, or "" if it did not or may have had to."""
    if not _started_here(evidence, alert) or (year_and_month := month_of(evidence, alert))[0] not in YEARS:
        return ""
    year, month = year_and_month
    test, zone = year_of_tests(evidence.plan, year)[month - 1], evidence.plan_zone
    (first, last), day = test.days, alert.time.astimezone(zone).date()
    # The plan's fallback sender starts the test when the usual one has failed, which may be on a later day.
    is_fallback = _is_party(evidence, monthly_entry(evidence.plan, month).fallback) and day >= first
    if test.cancelled:
        return "the plan cancels this month's"
    if not (first <= day <= last or is_fallback):
        return f"this month's is due {f'on {first}' if test.date else f'from {first} to {last}'}"
    if alert.header.originator == "EAS" and not (is_fallback or _may_start(evidence, test)):
        return f"this month's is for {evidence.source_name(test.originator)} to start"
    for other in evidence.alerts_in(TimeRange(month_span(year, month, zone).start, alert.time - LONGEST_HOLD)):
        is_alike = other.header.event == "RMT" and set(other.header.locations) >= set(alert.header.locations)
        if is_alike and other.valid_airing and not other.valid_airing.lacks and is_required_test(evidence, other):
            return f"this month's had aired at {evidence.format_time(other.valid_airing.time)}"
    return ""


def _started_here(evidence: Evidence, alert: Alert) -> bool:
    """Return whether the logs show that a monthly test began at this station, and did not come in unlogged."""
    header, aired = alert.header, alert.first
    if header.event != "RMT" or not aired.sent or whose_test(evidence, alert) == "another plan's":
        return False
    moment = TimeRange(aired.time, aired.time)
    before = evidence.records_in(TimeRange(aired.time - LONGEST_HOLD, aired.time))
    is_relay_by_hand = any(not each.sent and each.header.event == "RMT" and each.is_valid for each in before)
    shows_every_input = evidence.received_coverage.covers(moment) and (
        header.originator == "EAS" or evidence.cap_coverage.covers(moment)
    )
    is_timed_alike = all(each.at.file == aired.at.file and not each.time_is_rough for each in alert.records)
    return shows_every_input and not is_relay_by_hand and (is_timed_alike or not alert.receipts)


def _may_start(evidence: Evidence, test: ScheduledTest) -> bool:
    """Return whether the plan lets the station start a test. An agency's is encoded by some station with a role."""
    source = evidence.plan.source(test.originator)
    if source.is_participant if source else is_key_role(test.originator):
        return _is_party(evidence, test.originator)
    return not test.originator or bool(evidence.duties.participant.roles)


def _is_party(evidence: Evidence, party: str) -> bool:
    station = evidence.duties.participant
    return party == station.id or (bool(station.roles) and holds_any(station.roles, [party]))


def month_of(evidence: Evidence, alert: Alert) -> tuple[int, int]:
    """Return the year and month to which a test belongs, by the plan's clock."""
    time = alert.time.astimezone(evidence.plan_zone)
    return time.year, time.month
