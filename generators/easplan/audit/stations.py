"""Audit several stations at once, and lay out the result as one grid of stations by week."""

import datetime as dt
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from easplan.audit import Answers, Audit, AuditOptions, audit_logs, station_zone
from easplan.audit.alerts import known_locations, with_locations
from easplan.audit.checks import Week
from easplan.audit.findings import audit_findings
from easplan.audit.logs import Progress, quiet, read_logs
from easplan.audit.owners import StationLogs
from easplan.audit.questions import AuditQuestion, questions_data
from easplan.audit.report import audit_data, audit_document, week_mark
from easplan.audit.verdict import Verdict, verdict_of, verdict_of_stations
from easplan.outputs.document import Document, part
from easplan.outputs.document.blocks import Facts, Items, Paragraph, Table, labeled, section
from easplan.outputs.findings import findings_data
from easplan.plan.model import Plan
from easplan.util.findings import Finding, UsageError, in_file_order
from easplan.util.wording import series

GRID_LEGEND = "✓ means that all that was due was found: each source's weekly test, the station's own, and every relay."

_STATIONS_BETWEEN_REPORTS = 100
_MOST_COLUMNS = 6  # of stations, on a printed page


@dataclass(frozen=True, slots=True)
class StationAudits:
    plan: Plan
    audits: Mapping[str, Audit]  # by id
    findings: tuple[Finding, ...]  # about the files that are no station's
    questions: tuple[AuditQuestion, ...]  # which would place those

    @property
    def verdict(self) -> Verdict:
        return verdict_of_stations(list(self.audits.values()), self.findings)


def audit_stations(
    plan: Plan, found: StationLogs, options: AuditOptions, answers: Mapping[str, Answers], progress: Progress = quiet
) -> StationAudits:
    """Audit each station that has a log. `answers` go by id."""
    read = {}
    for number, (id, station) in enumerate(found.stations.items(), 1):
        if number % _STATIONS_BETWEEN_REPORTS == 0:
            progress(f"Reading the logs of station {number:,} of {len(found.stations):,}")
        read[id] = read_logs(found.paths[id], options.log_zone or station_zone(plan, station), options.wanted, progress)

    # One station's log may give the locations that another's leaves out.
    known = known_locations(record for logs in read.values() for log in logs for record in log.records)
    audits = {}
    for id, logs in read.items():
        completed = [replace(log, records=with_locations(log.records, known)) for log in logs]
        try:
            audits[id] = audit_logs(plan, found.stations[id], completed, options, answers.get(id, Answers()))
        except UsageError as error:
            found.leave_out(found.paths[id][0], str(error))
    return StationAudits(plan, audits, tuple(in_file_order(found.findings)), tuple(found.questions))


def stations_data(result: StationAudits) -> dict[str, Any]:
    """Return what `easplan audit-stations --format json` prints."""
    return {
        "verdict": result.verdict._asdict(),
        "stations": [audit_data(audit, audit_findings(audit)) for audit in result.audits.values()],
        "questions": questions_data(result.questions),
        **findings_data(result.findings),
    }


def stations_grid(result: StationAudits, columns: slice = slice(None)) -> Table:
    """Return a table with a row for each week, and a column for each station or for those `columns`."""
    audits = list(result.audits.values())[columns]
    weeks: list[dict[dt.date, Week]] = [{week.first: week for week in audit.weeks} for audit in audits]
    rows = (
        (str(first), *(week_mark(audit, each.get(first)) for audit, each in zip(audits, weeks, strict=True)))
        for first in sorted({week.first for audit in result.audits.values() for week in audit.weeks})
    )
    return Table(("Week of", *(audit.station.label for audit in audits)), tuple(rows))


def stations_summary(result: StationAudits) -> Document:
    """Return the verdict and the grid."""
    plan, audits = result.plan, result.audits.values()
    grids = (stations_grid(result, slice(at, at + _MOST_COLUMNS)) for at in range(0, len(audits), _MOST_COLUMNS))
    summary = part(
        section("", Paragraph(result.verdict.sentence, "heading")),
        section("Week by week", *grids, Paragraph(GRID_LEGEND, "aside") if audits else None),
    )
    title = f"EAS log review: {series((audit.station.label for audit in audits), most=3) or 'no station'}"
    return Document(title, plan.edition, plan.notice, (summary,), dense=True)


def stations_document(result: StationAudits) -> Document:
    """Return the report to print: the grid, and then each station's own report, since each is signed by itself."""
    summary = stations_summary(result)
    left_out = left_out_list(result.findings)
    verdicts = tuple((audit.station.label, verdict_of(audit).sentence) for audit in result.audits.values())
    parts = [*summary.parts, part(section("Each station", Facts(verdicts)), section("Left out", left_out))]
    for audit in result.audits.values():
        first, *weeks = audit_document(audit).parts
        parts += [part(section(audit.station.label, *first.sections[0].blocks), *first.sections[1:], new_page=True)]
        parts += weeks
    return Document(summary.title, summary.edition, summary.notice, tuple(parts), dense=True)


def left_out_list(findings: Sequence[Finding]) -> Items:
    return Items(tuple(labeled(each.position.file, f"{each.message}. {each.fix}") for each in findings))
