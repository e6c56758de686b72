"""Audit a station's logs for the tests and relays that the plan and the federal rules require."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from zoneinfo import ZoneInfo

from easplan.analysis.duties import duties
from easplan.analysis.participants import Participant, listed_participant
from easplan.analysis.reach import resolve_sources
from easplan.audit.checks import Check
from easplan.audit.evidence import Alert, AuditOptions, Evidence
from easplan.audit.logs import read_log
from easplan.audit.logs.log import Log, Span
from easplan.audit.monthly import monthly_checks
from easplan.audit.periods import coverage_of, day_span, week_start, week_starts_in
from easplan.audit.relays import relay_checks
from easplan.audit.weekly import weekly_checks
from easplan.eas import locations
from easplan.plan.model import Plan
from easplan.util.findings import UsageError


@dataclass(frozen=True, slots=True)
class Week:
    first: dt.date
    last: dt.date
    span: Span
    is_complete: bool
    checks: tuple[Check, ...]
    alerts: tuple[Alert, ...]


@dataclass(frozen=True, slots=True)
class Audit:
    station: Participant
    evidence: Evidence  # its duties are another station's, where this one airs what that one's decoder relays
    weeks: tuple[Week, ...]


def audit_files(
    plan: Plan,
    station: Participant,
    paths: Iterable[Path],
    *,
    today: dt.date,
    log_zone: dt.tzinfo | None,
    first_weekday: int,
    since: dt.date | None,
    until: dt.date | None,
    sources: Mapping[str, str],
    daytime_only: bool,
) -> Audit:
    """Read each log once and audit them all. Their times are in `log_zone`, or else in the station's zone."""
    zone = station_zone(plan, station, log_zone)
    source_ids = {name: resolve_sources(plan, [id])[0] for name, id in sources.items()}
    options = AuditOptions(zone, today, first_weekday, since, until, source_ids, daytime_only)
    return audit_logs(plan, station, [read_log(path, log_zone or zone) for path in dict.fromkeys(paths)], options)


def audit_logs(plan: Plan, station: Participant, logs: Sequence[Log], options: AuditOptions) -> Audit:
    """Check the logs against the station's duties, and return the checks grouped by week."""
    if station.is_exempt and station.station_kind:
        raise UsageError(f"{station.label} keeps no EAS log. {station.station_kind.remark}")
    decoder_duties = duties(plan, station)
    if decoder_duties.through:
        decoder_duties = duties(plan, listed_participant(plan, decoder_duties.through))
    evidence = Evidence(plan, decoder_duties, logs, options)
    checks: dict[dt.date, list[Check]] = defaultdict(list)
    for check in (*monthly_checks(evidence), *relay_checks(evidence)):
        checks[week_start(check.time, options.zone, options.first_weekday)].append(check)
    alerts: dict[dt.date, list[Alert]] = defaultdict(list)
    for alert in evidence.alerts:
        alerts[week_start(alert.first.time, options.zone, options.first_weekday)].append(alert)
    weeks = []
    for first in week_starts_in(evidence.coverage.spans, options.zone, options.first_weekday):
        last = first + dt.timedelta(days=6)
        if (options.since or last) <= last and first <= (options.until or first):
            span = day_span(first, last, options.zone)
            found = (*weekly_checks(evidence, span), *checks[first])
            weeks.append(Week(first, last, span, evidence.coverage.covers(span), found, tuple(alerts[first])))
    if (logged := coverage_of(logs)).spans and not any(logged.overlaps(week.span) for week in weeks):
        start, end = evidence.format_time(logged.spans[0].start), evidence.format_time(logged.spans[-1].end)
        raise UsageError(f"The logs have nothing in the weeks asked for. They run from {start} to {end}.")
    return Audit(station, evidence, tuple(weeks))


def station_zone(plan: Plan, station: Participant, log_zone: dt.tzinfo | None = None) -> ZoneInfo:
    """Return the time zone of the station's county, or else the plan's.

    Where a county has two zones, `log_zone` may choose between them.
    """
    places = map(locations.lookup, [station.county] if station.county else plan.counties)
    zones = [zone for place in places if place for zone in place.timezones]
    if isinstance(log_zone, ZoneInfo) and log_zone.key in zones:
        return log_zone
    return ZoneInfo(zones[0] if station.county and zones else plan.tests.timezone)
