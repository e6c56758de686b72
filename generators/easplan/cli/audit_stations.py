from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from easplan.audit import AuditOptions, stations
from easplan.audit.findings import audit_findings
from easplan.audit.owners import StationLogs, logs_by_station
from easplan.audit.report import hints
from easplan.cli.audit import (
    Areas,
    FirstDay,
    Out,
    Places,
    Since,
    Until,
    Zone,
    parse_answers,
    parse_places,
    parse_timezone,
    refuse_to_write_among,
    require_causes_used,
)
from easplan.cli.check import print_findings
from easplan.cli.options import PlanName, TextOrJson, Today, today_or_clock
from easplan.cli.printing import print_json, print_lines, progress
from easplan.plan import values
from easplan.plan.loader.load import load_plan
from easplan.plan.values import WEEKDAYS
from easplan.util.findings import UsageError
from easplan.util.wording import counted

Logs = Annotated[
    list[Path], typer.Argument(metavar="LOG...", help="Each station's log, named by call sign; or a folder of them.")
]
Sources = Annotated[
    list[str] | None,
    typer.Option("--source", metavar="ID:NAME=ID", help="As for audit, after a station: WXYZ-FM:2=WJR-AM. Repeatable."),
]
Causes = Annotated[
    list[str] | None, typer.Option("--cause", metavar="ID:MISS=TEXT", help="As for audit, after a station. Repeatable.")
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
    areas: Areas = None,
    sources: Sources = None,
    causes: Causes = None,
    daytimers: Daytimers = None,
    timezone: Zone = None,
    week_starts: FirstDay = "sunday",
    format: TextOrJson = "text",
    today: Today = None,
) -> None:
    """Audit several stations' logs in one grid."""
    refuse_to_write_among(paths, out)
    options = AuditOptions(today_or_clock(today), since, until, parse_timezone(timezone), WEEKDAYS.index(week_starts))
    plan = load_plan(plan_name)
    found = logs_by_station(plan, paths, parse_places(plan, places or (), areas or ()))
    sources_of, causes_of = _by_station("--source", sources or (), found), _by_station("--cause", causes or (), found)
    by_day = {_logged_station(name, found) for name in daytimers or ()}
    answers = {
        id: parse_answers(plan, sources_of[id], causes_of[id], daytime_only=id in by_day) for id in found.stations
    }
    result = stations.audit_stations(plan, found, options, answers, progress)
    for audit in result.audits.values():
        require_causes_used(audit)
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


def _by_station(flag: str, texts: Sequence[str], found: StationLogs) -> dict[str, list[str]]:
    """Sort a flag's values by the station with which each starts, and take that off."""
    told = defaultdict(list)
    for text in texts:
        station, colon, rest = text.partition(":")
        if not colon or "=" in station:
            raise UsageError(f"{flag} {text} must start with the station whose log it is, as in WXYZ-FM:{text}.")
        told[_logged_station(station, found)].append(rest)
    return told


def _logged_station(name: str, found: StationLogs) -> str:
    for id in found.stations:
        if values.call_sign(id) == values.call_sign(name):
            return id
    raise UsageError(f"No log is that of {name}.")
