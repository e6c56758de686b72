"""Audit a station's logs for the tests and relays that the plan and the federal rules require."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from zoneinfo import ZoneInfo

from easplan.analysis.participants.roster import Participant, listed_participant
from easplan.analysis.station.duties import duties
from easplan.audit.airings import airing_checks, parts_checks
from easplan.audit.alerts import Alert
from easplan.audit.causes import with_causes
from easplan.audit.checks import Check, Week
from easplan.audit.evidence import Answers, AuditOptions, Evidence
from easplan.audit.excuses import Excuses
from easplan.audit.logs import Progress, quiet, read_logs
from easplan.audit.logs.log import Log, LogRecord, StatedMiss, TimeRange
from easplan.audit.monthly import monthly_checks
from easplan.audit.periods import day_span, week_start, week_starts_in
from easplan.audit.relays import relay_checks
from easplan.audit.weekly import weekly_checks
from easplan.eas import locations
from easplan.plan.model import Plan
from easplan.util.findings import UsageError

__all__ = ["Answers", "Audit", "AuditOptions", "audit_files", "audit_logs", "station_zone"]


@dataclass(frozen=True, slots=True)
class Audit:
    station: Participant
    evidence: Evidence  # its duties are another station's, where this one airs what that one's decoder relays
    excuses: Excuses
    weeks: tuple[Week, ...]
    unplaced_misses: tuple[StatedMiss, ...]  # the logs state these, and they fit no one check

    @property
    def checks(self) -> list[Check]:
        return [check for week in self.weeks for check in week.checks]

    @property
    def alerts(self) -> list[Alert]:
        return [alert for week in self.weeks for alert in week.alerts]

    @property
    def receipts(self) -> list[LogRecord]:
        return [record for alert in self.alerts for record in alert.receipts]


def audit_files(
    plan: Plan,
    station: Participant,
    paths: Iterable[Path],
    options: AuditOptions,
    answers: Answers,
    progress: Progress = quiet,
) -> Audit:
    """Read each log once and audit them all."""
    logs = read_logs(paths, options.log_zone or station_zone(plan, station), options.wanted, progress)
    audit = audit_logs(plan, station, logs, options, answers)
    evidence = audit.evidence
    if (spans := evidence.logged.spans) and not any(evidence.logged.overlaps(week.span) for week in audit.weeks):
        start, end = evidence.format_time(spans[0].start), evidence.format_time(spans[-1].end)
        raise UsageError(f"The logs have nothing in the weeks asked for. They run from {start} to {end}.")
    return audit


def audit_logs(plan: Plan, station: Participant, logs: Sequence[Log], options: AuditOptions, answers: Answers) -> Audit:
    """Check the logs against the station's duties, and return the checks grouped by week."""
    if station.is_exempt and station.station_kind:
        raise UsageError(f"{station.label} keeps no EAS log. {station.station_kind.remark}")
    decoder_duties = duties(plan, station)
    if decoder_duties.through:
        decoder_duties = duties(plan, listed_participant(plan, decoder_duties.through))
    zone = station_zone(plan, station, options.log_zone)
    evidence = Evidence(plan, decoder_duties, logs, options, answers, zone)
    excuses = Excuses(evidence)
    checks: dict[dt.date, list[Check]] = defaultdict(list)
    for check in (*monthly_checks(excuses), *relay_checks(excuses), *parts_checks(evidence), *airing_checks(evidence)):
        checks[week_start(check.time, zone, options.first_weekday)].append(check)
    weeks = []
    # A log's first record may be of an alert that was issued in the week before.
    for first in sorted({*week_starts_in(evidence.coverage.spans, zone, options.first_weekday), *checks}):
        last = first + dt.timedelta(days=6)
        if (options.since or last) <= last and first <= (options.until or first):
            span = day_span(first, last, zone)
            found, alerts = (*weekly_checks(excuses, span), *checks[first]), tuple(evidence.alerts_in(span))
            is_complete = evidence.coverage.covers(span)
            unread = sum(line.event != "RWT" for line in evidence.unread_in(span))
            weeks.append(Week(first, last, span, is_complete, found, alerts, _downtime(evidence, span), unread))
    return Audit(station, evidence, excuses, *with_causes(evidence, weeks))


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
