from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from easplan.audit import Answers, stations
from easplan.audit.findings import audit_findings
from easplan.audit.report import hints
from easplan.cli.audit import (
    FirstDay,
    Out,
    Places,
    Since,
    Until,
    Zone,
    check_dates,
    parse_places,
    parse_source,
    parse_timezone,
    refuse_to_write_among,
)
from easplan.cli.check import print_findings
from easplan.cli.options import PlanName, TextOrJson, Today, today_or_clock
from easplan.cli.printing import print_json, print_lines, progress
from easplan.plan import values
from easplan.plan.loader.load import load_plan
from easplan.plan.values import WEEKDAYS
from easplan.util.findings import UsageError
from easplan.util.wording import counted, series

Logs = Annotated[
    list[Path], typer.Argument(metavar="LOG...", help="Each station's log, named by call sign; or a folder of them.")
]
Sources = Annotated[
    list[str] | None,
    typer.Option("--source", metavar="ID:NAME=ID", help="As for audit, after a station: WXYZ-FM:2=WJR-AM. Repeatable."),
]
Daytimers = Annotated[
    list[str] | None,
    typer.Option("--daytime-only", metavar="ID", help="This station is off the air at night. Repeatable."),
]


def audit_stations(
    plan_name: PlanName,
    paths: Logs,
    out: Out = None,
    since: Since = None,
    until: Until = None,
    places: Places = None,
    sources: Sources = None,
    daytimers: Daytimers = None,
    timezone: Zone = None,
    week_starts: FirstDay = "sunday",
    format: TextOrJson = "text",
    today: Today = None,
) -> None:
    """Audit several stations' logs in one grid."""
    refuse_to_write_among(paths, out)
    check_dates(since, until)
    answers = _parse_answers(sources or (), daytimers or ())
    result = stations.audit_stations(
        load_plan(plan_name),
        paths,
        today=today_or_clock(today),
        log_zone=parse_timezone(timezone),
        first_weekday=WEEKDAYS.index(week_starts),
        since=since,
        until=until,
        counties=parse_places(places or ()),
        answers=answers,
        progress=progress,
    )
    if strangers := sorted(answers.keys() - set(map(values.call_sign, result.audits))):
        raise UsageError(f"No log is that of {series(strangers, 'or')}, which --source or --daytime-only names.")
    findings = [*result.findings, *(each for audit in result.audits.values() for each in audit_findings(audit))]
    if out:
        stations.stations_document(result).save(out)
        progress(f"Wrote {out}")
    if format == "json":
        print_json(stations.stations_data(result))
    else:
        advice = dict.fromkeys(hint for audit in result.audits.values() for hint in hints(audit))
        print_lines(stations.stations_summary(result).as_text(), *advice, "")
        print_findings(findings, format, f"Audited {counted(len(result.audits), 'station')}")
    if any(finding.blocks for finding in findings):
        raise typer.Exit(1)


def _parse_answers(sources: Sequence[str], daytimers: Sequence[str]) -> dict[str, Answers]:
    by_station: dict[str, dict[str, str]] = defaultdict(dict)
    for text in sources:
        station, colon, pair = text.partition(":")
        if not colon:
            raise UsageError(f"--source {text} must start with the station whose log it is, as in WXYZ-FM:{text}.")
        by_station[values.call_sign(station)].update([parse_source(pair)])
    by_day = set(map(values.call_sign, daytimers))
    return {id: Answers(by_station[id], id in by_day) for id in {*by_station, *by_day}}
