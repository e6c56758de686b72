"""Audit a station's logs for the tests and relays that the plan and the federal rules require."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from zoneinfo import ZoneInfo

from easplan.analysis.network.reach import resolve_sources
from easplan.analysis.participants.roster import Participant, listed_participant
from easplan.analysis.station.duties import duties
from easplan.audit.airings import airing_checks
from easplan.audit.alerts import Alert
from easplan.audit.checks import Check
from easplan.audit.evidence import AuditOptions, Evidence
from easplan.audit.logs import Progress, read_logs
from easplan.audit.logs.log import Log, TimeRange
from easplan.audit.monthly import monthly_checks
from easplan.audit.periods import day_span, week_start, week_starts_in
from easplan.audit.relays import relay_checks
from easplan.audit.weekly import weekly_checks
from easplan.eas import locations
from easplan.plan.model import Plan
from easplan.util.findings import UsageError
from easplan.util.wording import counted


@dataclass(frozen=True, slots=True)
class Week:
    first: dt.date
    last: dt.date
    span: TimeRange
    is_complete: bool
    checks: tuple[Check, ...]
    alerts: tuple[Alert, ...]
    downtime: str  # such as "off the air", if that was so all week
    unread: int  # lines that may hold an alert, of whose relay nothing can be said

    @property
    def unread_text(self) -> str:
        return f"{counted(self.unread, 'line')} not read" if self.unread else ""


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
    progress: Progress,
) -> Audit:
    """Read each log once and audit them all. Their times are in `log_zone`, or else in the station's zone."""
    zone = station_zone(plan, station, log_zone)
    source_ids = {name: resolve_sources(plan, [id])[0] for name, id in sources.items()}
    options = AuditOptions(zone, today, first_weekday, since, until, source_ids, daytime_only)
    audit = audit_logs(plan, station, read_logs(paths, log_zone or zone, options.wanted, progress), options)
    evidence = audit.evidence
    if (spans := evidence.logged.spans) and not any(evidence.logged.overlaps(week.span) for week in audit.weeks):
        start, end = evidence.format_time(spans[0].start), evidence.format_time(spans[-1].end)
        raise UsageError(f"The logs have nothing in the weeks asked for. They run from {start} to {end}.")
    return audit


def audit_logs(plan: Plan, station: Participant, logs: Sequence[Log], options: AuditOptions) -> Audit:
    """Check the logs against the station's duties, and return the checks grouped by week."""
    if station.is_exempt and station.station_kind:
        raise UsageError(f"{station.label} keeps no EAS log. {station.station_kind.remark}")
    decoder_duties = duties(plan, station)
    if decoder_duties.through:
        decoder_duties = duties(plan, listed_participant(plan, decoder_duties.through))
    evidence = Evidence(plan, decoder_duties, logs, options)
    checks: dict[dt.date, list[Check]] = defaultdict(list)
    for check in (*monthly_checks(evidence), *relay_checks(evidence), *airing_checks(evidence)):
        checks[week_start(check.time, options.zone, options.first_weekday)].append(check)
    weeks = []
    # A log's first record may be of an alert that was issued in the week before.
    for first in sorted({*week_starts_in(evidence.coverage.spans, options.zone, options.first_weekday), *checks}):
        last = first + dt.timedelta(days=6)
        if (options.since or last) <= last and first <= (options.until or first):
            span = day_span(first, last, options.zone)
            found, alerts = (*weekly_checks(evidence, span), *checks[first]), tuple(evidence.alerts_in(span))
            is_complete, unread = evidence.coverage.covers(span), evidence.blind_spots.unread_alerts(span)
            weeks.append(Week(first, last, span, is_complete, found, alerts, _downtime(evidence, span), unread))
    return Audit(station, evidence, tuple(weeks))


def _downtime(evidence: Evidence, week: TimeRange) -> str:
    words = {"off-air": "off the air", "out-of-service": "unit out of service", "unit-down": "unit not running"}
    return next(
        (words[down.state] for down in evidence.hours.logged + evidence.unit_down if down.span.covers(week)), ""
    )


def station_zone(plan: Plan, station: Participant, log_zone: dt.tzinfo | None = None) -> ZoneInfo:
    """Return the time zone of the station's county, or else the plan's.

    Where a county has two zones, `log_zone` may choose between them.
    """
    places = map(locations.lookup, [station.county] if station.county else plan.counties)
    zones = [zone for place in places if place for zone in place.timezones]
    if isinstance(log_zone, ZoneInfo) and log_zone.key in zones:
        return log_zone
    return ZoneInfo(zones[0] if station.county and zones else plan.tests.timezone)
