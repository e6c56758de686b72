from pathlib import Path
from typing import Annotated, Literal

import typer

from easplan.analysis.alerts import trace as tracing
from easplan.analysis.alerts.authority import sender_of
from easplan.analysis.alerts.review import review
from easplan.analysis.network.reach import resolve_sources
from easplan.cli.options import Down, MapFile, PlanName, TextOrJson, Today, today_or_clock
from easplan.cli.printing import print_json, print_lines, progress
from easplan.eas.alert_file import read_alert
from easplan.eas.header import Header
from easplan.eas.message import NO_MESSAGE
from easplan.outputs.draft import DraftReport
from easplan.outputs.trace import TraceReport
from easplan.plan.loader.load import load_plan
from easplan.util.findings import UsageError
from easplan.util.saving import save

Alert = Annotated[str, typer.Argument(metavar="ALERT", help="A SAME header in quotes, or a CAP file.")]
Senders = Annotated[
    list[str] | None,
    typer.Option("--from", metavar="ID", help="The source that sends it, in place of the plan's origins. Repeatable."),
]
Originator = Annotated[
    Literal["CIV", "WXR", "EAS", "PEP"] | None,
    typer.Option("--originator", case_sensitive=False, help="Who sent a CAP file that does not say."),
]


def trace(
    plan_name: PlanName,
    alert: Alert,
    senders: Senders = None,
    down: Down = None,
    originator: Originator = None,
    map_file: MapFile = None,
    format: TextOrJson = "text",
    today: Today = None,
) -> None:
    """Follow one alert through the plan. Nothing is sent."""
    plan = load_plan(plan_name)
    start, lost = resolve_sources(plan, senders or ()), resolve_sources(plan, down or ())
    message = read_alert(alert, originator or "")
    header, cap = (message, None) if isinstance(message, Header) else (message.header, message)
    if originator and header and header.originator != originator:
        raise UsageError(f"This alert says that it is from {header.originator}. Leave out --originator.")
    followed = reviewed = None
    if header and not (cap and cap.not_aired_because):
        form: tracing.Form = "header" if cap is None else "blocked cap" if cap.radio_only else "cap"
        followed = tracing.trace(plan, header, form=form, senders=tuple(start), down=lost)
        words = cap.message if cap else NO_MESSAGE
        reviewed = review(plan, header, sender_of(plan, header, start, words.parts.get("source", "")), words)
    print_alert(TraceReport(plan, header, cap, followed, today_or_clock(today), reviewed), map_file, format)


def print_alert(report: TraceReport | DraftReport, map_file: Path | None, format: str) -> None:
    """Print the report on an alert or a draft, and save its map if one is asked for."""
    if map_file:
        from easplan.outputs.maps.choropleth import choropleth  # geopandas is slow to import

        save(map_file, choropleth(report.plan, report.view()))
        progress(f"Wrote {map_file}")
    if format == "json":
        print_json(report.data())
    else:
        print_lines(report.document().as_text())
