import datetime as dt
from pathlib import Path
from typing import Annotated

import typer

from easplan.audit import AuditOptions, network
from easplan.audit.network.data import network_data
from easplan.audit.network.maps import blank_map
from easplan.audit.network.report import network_report
from easplan.audit.owners import logs_by_station
from easplan.cli.audit import Areas, Places, Zone, parse_places, parse_timezone, refuse_to_write_among
from easplan.cli.options import PlanName, TextOrJson, Today, parse_date, path_ending_in, today_or_clock
from easplan.cli.printing import print_json, print_lines, progress
from easplan.plan.loader.load import load_plan
from easplan.util.findings import UsageError

_page_path = path_ending_in(".html")

Folder = Annotated[
    Path, typer.Argument(metavar="FOLDER", help="Has a log, or a folder of logs, for each station, named by call sign.")
]
Out = Annotated[
    Path | None, typer.Option("--out", metavar="FILE", parser=_page_path, help="Also write a report with maps: .html.")
]
Since = Annotated[
    dt.date | None, typer.Option("--since", metavar="DATE", parser=parse_date, help="The first day to report on.")
]
Until = Annotated[
    dt.date | None, typer.Option("--until", metavar="DATE", parser=parse_date, help="The last day to report on.")
]


def audit_network(
    plan_name: PlanName,
    folder: Folder,
    out: Out = None,
    since: Since = None,
    until: Until = None,
    places: Places = None,
    areas: Areas = None,
    timezone: Zone = None,
    format: TextOrJson = "text",
    today: Today = None,
) -> None:
    """Follow each test through all the stations' logs."""
    refuse_to_write_among([folder], out)
    options = AuditOptions(today_or_clock(today), since, until, parse_timezone(timezone))
    if folder.is_file():
        raise UsageError(f"{folder} is a file. Give the folder that holds all the logs, or use easplan audit for one.")
    plan = load_plan(plan_name)
    found = logs_by_station(plan, [folder], parse_places(plan, places or (), areas or ()))
    audit = network.audit_network(plan, found, options, progress)
    if out:
        network_report(audit, blank_map(plan)).save(out)
        progress(f"Wrote {out}")
    if format == "json":
        print_json(network_data(audit))
    else:
        print_lines(network_report(audit).as_text())
    if audit.has_fault:
        raise typer.Exit(1)
