import datetime as dt
from typing import Annotated

import typer

from easplan.analysis.alerts.draft import check_draft
from easplan.cli.options import MapFile, PlanName, TextOrJson, Today
from easplan.cli.trace import print_alert
from easplan.eas.message import PARTS, Message
from easplan.outputs.draft import DraftReport
from easplan.plan.loader.load import load_plan

Event = Annotated[str, typer.Option("--event", metavar="EEE", help="The event's code, such as EVI.")]
Places = Annotated[list[str], typer.Option("--county", metavar="COUNTY", help="By name or code. Repeatable.")]
Duration = Annotated[str, typer.Option("--duration", metavar="TIME", help="How long it is valid, such as 45m.")]
Sender = Annotated[
    str, typer.Option("--from", metavar="ID", help="An authority or a source. By default, the first county's own.")
]
Words = Annotated[str, typer.Option("--text", metavar="TEXT", help="The words to be read. By default, the form's.")]
Phone = Annotated[str, typer.Option(metavar="TEXT", help="A text for phones: 90 characters, or 360 for the long one.")]
Field = Annotated[str, typer.Option(metavar="TEXT", help="One of the form's five fields.")]


def draft(
    plan_name: PlanName,
    event: Event,
    counties: Places,
    duration: Duration = "1h",
    sender: Sender = "",
    text: Words = "",
    short_phone: Phone = "",
    long_phone: Phone = "",
    source: Field = "",
    hazard: Field = "",
    place: Field = "",
    action: Field = "",
    time: Field = "",
    map_file: MapFile = None,
    format: TextOrJson = "text",
    today: Today = None,
) -> None:
    """Check a draft of an alert against the plan. Nothing is sent."""
    plan, parts = load_plan(plan_name), dict(zip(PARTS, (source, hazard, place, action, time), strict=True))
    now = dt.datetime.combine(today, dt.time(12), dt.UTC) if today else dt.datetime.now(dt.UTC)
    message = Message(text, short_phone, long_phone, parts)
    checked = check_draft(plan, event, counties, message, now, duration=duration, sender_id=sender)
    print_alert(DraftReport(plan, checked, now.date()), map_file, format)
