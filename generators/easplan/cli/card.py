from pathlib import Path
from typing import Annotated

import typer

from easplan.analysis.editions import Audience, edition
from easplan.analysis.station.lookup import find_participant
from easplan.cli.options import (
    AreaId,
    CityName,
    Counties,
    PlanName,
    StationId,
    StationService,
    Today,
    document_path,
    today_or_clock,
)
from easplan.cli.printing import progress
from easplan.outputs.card import duty_card
from easplan.outputs.orders.orders import orders_for
from easplan.plan.loader.load import load_plan


def card(
    plan_name: PlanName,
    id: StationId,
    out: Annotated[
        Path,
        typer.Option("--out", metavar="FILE", parser=document_path, help="Where to write it: a .pdf or .html file."),
    ],
    audience: Annotated[
        Audience, typer.Option("--audience", help="The public's card has a blank for each restricted number.")
    ] = "participants",
    city: CityName = None,
    counties: Counties = None,
    area: AreaId = None,
    service: StationService = None,
    today: Today = None,
) -> None:
    """Write the operator's duty card as a PDF or a web page."""
    plan = edition(load_plan(plan_name), audience)
    orders = orders_for(plan, find_participant(plan, id, counties or (), area, service, city), today)
    if remark := orders.remark_on(id):
        progress(remark)
    duty_card(plan, orders, today_or_clock(today)).save(out)
    progress(f"Wrote {out}")
