import datetime as dt
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import product
from pathlib import Path
from typing import Annotated, Literal

import typer

from easplan.analysis.network.reach import resolve_sources
from easplan.analysis.participants.roster import Participant
from easplan.analysis.station.lookup import find_participant
from easplan.audit import Answers, Audit, AuditOptions, audit_files
from easplan.audit.findings import audit_findings
from easplan.audit.logs.layouts import known_layouts
from easplan.audit.logs.timestamps import parse_zone
from easplan.audit.report import audit_data, audit_document, hints, summary_rows, week_rows
from easplan.audit.verdict import verdict_of
from easplan.cli.check import ReportFormat, print_findings
from easplan.cli.options import (
    AreaId,
    CityName,
    Counties,
    PlanName,
    StationId,
    StationService,
    Today,
    document_path,
    parse_date,
    path_ending_in,
    today_or_clock,
)
from easplan.cli.printing import columns, print_json, print_lines, progress, wrapped
from easplan.plan.loader.load import load_plan
from easplan.plan.model import Plan
from easplan.plan.values import WEEKDAYS, InvalidValueError, call_sign
from easplan.util.findings import UsageError
from easplan.util.wording import counted, series

_table_path = path_ending_in(".csv", ".xlsx")

Logs = Annotated[list[Path], typer.Argument(metavar="LOG...", help=f"Each is {known_layouts()}; or a folder of them.")]
Records = Annotated[
    Path | None,
    typer.Option(
        "--records", metavar="FILE", parser=_table_path, help="Also save the records as a table: .csv or .xlsx."
    ),
]
Out = Annotated[
    Path | None,
    typer.Option("--out", metavar="FILE", parser=document_path, help="Also write a report to sign: .pdf or .html."),
]
Since = Annotated[
    dt.date | None,
    typer.Option("--since", metavar="DATE", parser=parse_date, help="The first day that the logs cover."),
]
Until = Annotated[
    dt.date | None, typer.Option("--until", metavar="DATE", parser=parse_date, help="The last day that the logs cover.")
]
Sources = Annotated[
    list[str] | None,
    typer.Option(
        "--source", metavar="NAME=ID", help="Match a sender ID or an input to a source, as in 2=WXYZ-FM. Repeatable."
    ),
]
Causes = Annotated[
    list[str] | None,
    typer.Option("--cause", metavar="MISS=TEXT", help="Give the cause of a miss, as its finding shows. Repeatable."),
]
Zone = Annotated[
    str | None,
    typer.Option("--timezone", metavar="ZONE", help="The logs' time zone, such as UTC, if not the station's."),
]
FirstDay = Annotated[
    Literal["sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday"],
    typer.Option("--week-starts", metavar="DAY", case_sensitive=False, help="The first day of the station's week."),
]
Places = Annotated[
    list[str] | None,
    typer.Option(
        "--county",
        metavar="ID=COUNTY",
        help="Place a station that the plan does not list, as in WXYZ-FM=Wayne. Repeatable.",
    ),
]
Areas = Annotated[
    list[str] | None,
    typer.Option("--area", metavar="ID=AREA", help="Give a station's area, where its county does not. Repeatable."),
]
DaytimeOnly = Annotated[bool, typer.Option("--daytime-only", help="The station is off the air from sunset to sunrise.")]


def audit(
    plan_name: PlanName,
    id: StationId,
    paths: Logs,
    out: Out = None,
    records: Records = None,
    since: Since = None,
    until: Until = None,
    sources: Sources = None,
    causes: Causes = None,
    timezone: Zone = None,
    week_starts: FirstDay = "sunday",
    daytime_only: DaytimeOnly = False,
    city: CityName = None,
    counties: Counties = None,
    area: AreaId = None,
    service: StationService = None,
    format: ReportFormat = "text",
    today: Today = None,
) -> None:
    """Look through a station's log for missed tests and relays."""
    refuse_to_write_among(paths, out, records)
    options = AuditOptions(today_or_clock(today), since, until, parse_timezone(timezone), WEEKDAYS.index(week_starts))
    plan = load_plan(plan_name)
    station = find_participant(plan, id, counties or (), area, service, city)
    answers = parse_answers(plan, sources or (), causes or (), daytime_only=daytime_only)
    result = audit_files(plan, station, paths, options, answers, progress)
    require_causes_used(result)
    findings = audit_findings(result)
    if out:
        audit_document(result).save(out)
        progress(f"Wrote {out}")
    if records:
        from easplan.audit.records import save_records  # most audits need no workbook writer

        save_records(result, records)
        progress(f"Wrote {records}")
    if format == "json":
        print_json(audit_data(result, findings))
    else:
        if format == "text":
            print_lines(*wrapped([verdict_of(result).sentence], ""), "")
            print_lines(
                *wrapped(filter(None, [plan.edition, plan.notice]), ""), *columns(list(summary_rows(result)), ""), ""
            )
            print_lines(*columns(week_rows(result)), *hints(result), "")
        print_findings(findings, format, f"Audited {counted(len(result.weeks), 'week')}")
    if any(finding.blocks for finding in findings):
        raise typer.Exit(1)


def refuse_to_write_among(logs: Sequence[Path], *outputs: Path | None) -> None:
    """Raise UsageError for an output that would replace a log, or be taken for one the next time."""
    for out, log in product(filter(None, outputs), logs):
        if out.resolve() == log.resolve():
            raise UsageError(f"{out} is one of the logs. Give it another name.")
        if out.resolve().is_relative_to(log.resolve()):
            raise UsageError(f"{out} would be among the logs in {log}. Write it somewhere else.")


def parse_timezone(name: str | None) -> dt.tzinfo | None:
    try:
        return parse_zone(name) if name else None
    except InvalidValueError as error:
        raise UsageError(str(error)) from None


def parse_answers(plan: Plan, sources: Iterable[str], causes: Iterable[str], *, daytime_only: bool) -> Answers:
    """Return what the flags say of one station. Raise UsageError if one names a source that the plan lacks."""
    named = _pairs("--source", sources, "a sender ID or an input's number, then =, then a source's id", str.rpartition)
    ids = {name: resolve_sources(plan, [id])[0] for name, id in named}
    return Answers(ids, daytime_only, dict(_pairs("--cause", causes, "the name of a miss, then =, then its cause")))


def require_causes_used(audit: Audit) -> None:
    """Raise UsageError for a cause that is of no miss, since it would be left out of the report."""
    if unused := sorted(audit.evidence.answers.causes.keys() - {check.id for check in audit.checks if check.is_miss}):
        misses = series((check.id for check in audit.checks if check.is_miss), most=6) or "none"
        raise UsageError(f"--cause {unused[0]} names no miss of {audit.station.label}, which has {misses}.")


def parse_places(plan: Plan, counties: Iterable[str], areas: Iterable[str]) -> dict[str, Participant]:
    """Return the stations that the flags place, by call sign."""
    codes = defaultdict(list)
    for id, county in _pairs("--county", counties, "a call sign, then =, then a county, as in WXYZ-FM=Wayne"):
        codes[call_sign(id)].append(county)
    area_of = {call_sign(id): area for id, area in _pairs("--area", areas, "a call sign, then =, then an area")}
    return {id: find_participant(plan, id, codes[id], area_of.get(id)) for id in codes | area_of}


def _pairs(
    flag: str, texts: Iterable[str], form: str, split: Callable[[str, str], tuple[str, str, str]] = str.partition
) -> Iterator[tuple[str, str]]:
    for text in texts:
        name, _, value = map(str.strip, split(text, "="))
        if not (any(map(str.isalnum, name)) and value):
            raise UsageError(f"{flag} {text} must be {form}.")
        yield name, value
