"""Does a station's log show all that the plan and the rules ask of it?"""

import datetime as dt
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from zoneinfo import ZoneInfo

from easplan.analysis.duties import duties
from easplan.analysis.participants import Participant, listed_participant
from easplan.audit.alerts import Alert
from easplan.audit.checks import Check
from easplan.audit.coverage import coverage_of, days, week_of, weeks_in
from easplan.audit.evidence import Evidence, Terms
from easplan.audit.logs.log import Log, Span
from easplan.audit.monthly import monthly_checks
from easplan.audit.relays import relay_checks
from easplan.audit.weekly import Weekly
from easplan.eas import locations
from easplan.plan.model import Plan
from easplan.util.findings import UsageError


@dataclass(frozen=True, slots=True)
class Week:
    first: dt.date
    last: dt.date
    span: Span
    is_whole: bool
    checks: tuple[Check, ...]
    alerts: tuple[Alert, ...]


@dataclass(frozen=True, slots=True)
class Audit:
    station: Participant
    evidence: Evidence  # its duties are another station's, where this one airs what that one's decoder relays
    weeks: tuple[Week, ...]


def audit(plan: Plan, station: Participant, logs: Sequence[Log], terms: Terms) -> Audit:
    answer = duties(plan, station)
    evidence = Evidence(
        plan, duties(plan, listed_participant(plan, answer.through)) if answer.through else answer, logs, terms
    )
    checks: dict[dt.date, list[Check]] = defaultdict(list)
    for check in (*monthly_checks(evidence), *relay_checks(evidence)):
        checks[week_of(check.time, terms.zone, terms.first_weekday)].append(check)
    alerts: dict[dt.date, list[Alert]] = defaultdict(list)
    for alert in evidence.alerts:
        alerts[week_of(alert.first.time, terms.zone, terms.first_weekday)].append(alert)
    weeks = []
    for first in weeks_in(evidence.covered.spans, terms.zone, terms.first_weekday):
        last = first + dt.timedelta(days=6)
        if (terms.since or last) <= last and first <= (terms.until or first):
            span = days(first, last, terms.zone)
            found = (*Weekly(evidence, span).checks(), *checks[first])
            weeks.append(Week(first, last, span, evidence.covered.covers(span), found, tuple(alerts[first])))
    if (logged := coverage_of(logs)).spans and not any(logged.touches(week.span) for week in weeks):
        start, end = evidence.clock(logged.spans[0].start), evidence.clock(logged.spans[-1].end)
        raise UsageError(f"The logs have nothing in the weeks asked for. They run from {start} to {end}.")
    return Audit(station, evidence, tuple(weeks))


def zone_of(plan: Plan, station: Participant, clock: dt.tzinfo | None = None) -> ZoneInfo:
    """Its county's, or else the plan's. A county may have two, and then the zone of the log's clock tells which."""
    places = map(locations.lookup, [station.county] if station.county else plan.counties)
    zones = [zone for place in places if place for zone in place.timezones]
    if isinstance(clock, ZoneInfo) and clock.key in zones:
        return clock
    return ZoneInfo(zones[0] if station.county and zones else plan.tests.timezone)
