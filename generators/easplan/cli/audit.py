import datetime as dt
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import product
from pathlib import Path
from typing import Annotated, Literal

import typer

from easplan.analysis.schedule.dates import YEARS
from easplan.analysis.station.lookup import find_participant
from easplan.audit import Answers, audit_files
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
    today_or_clock,
)
from easplan.cli.printing import columns, print_json, print_lines, progress, wrapped
from easplan.plan.loader.load import load_plan
from easplan.plan.values import WEEKDAYS, InvalidValueError
from easplan.util.findings import UsageError
from easplan.util.wording import counted


def _table_path(text: str) -> Path:
    if Path(text).suffix.lower() not in (".csv", ".xlsx"):
        raise UsageError(f"{text} must end in .csv or .xlsx, which says what to write.")
    return Path(text)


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
    check_dates(since, until)
    plan = load_plan(plan_name)
    result = audit_files(
        plan,
        find_participant(plan, id, counties or (), area, service, city),
        paths,
        today=today_or_clock(today),
        log_zone=parse_timezone(timezone),
        first_weekday=WEEKDAYS.index(week_starts),
        since=since,
        until=until,
        answers=Answers(dict(map(parse_source, sources or ())), daytime_only),
        progress=progress,
    )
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


def check_dates(since: dt.date | None, until: dt.date | None) -> None:
    if any(day and day.year not in YEARS for day in (since, until)) or (since and until and since > until):
        raise UsageError(f"--since and --until must be in that order, and within {YEARS[0]} to {YEARS[-1]}.")


def parse_timezone(name: str | None) -> dt.tzinfo | None:
    try:
        return parse_zone(name) if name else None
    except InvalidValueError as error:
        raise UsageError(str(error)) from None


def parse_source(pair: str) -> tuple[str, str]:
    name, _, id = pair.rpartition("=")
    if not any(map(str.isalnum, name)) or not id.strip():
        raise UsageError(f"--source {pair} must be a sender ID or an input's number, then =, then a source's id.")
    return name.strip(), id


def parse_places(pairs: Iterable[str]) -> dict[str, list[str]]:
    counties = defaultdict(list)
    for pair in pairs:
        id, _, county = map(str.strip, pair.partition("="))
        if not (id and county):
            raise UsageError(f"--county {pair} must be a call sign, then =, then a county, as in WXYZ-FM=Wayne.")
        counties[id.upper()].append(county)
    return counties
