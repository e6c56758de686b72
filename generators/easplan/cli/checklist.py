from pathlib import Path
from typing import Annotated

import typer

from easplan.analysis.station.lookup import find_participant
from easplan.cli.options import (
    ID_HELP,
    AcceptTuning,
    AreaId,
    CityName,
    Counties,
    PlanName,
    StationService,
    Today,
    document_path,
    today_or_clock,
)
from easplan.cli.printing import progress
from easplan.outputs.orders.orders import orders_for
from easplan.plan.loader.load import load_plan
from easplan.util.findings import UsageError


def checklist(
    plan_name: PlanName,
    out: Annotated[
        Path,
        typer.Option("--out", metavar="FILE", parser=document_path, help="Where to write it: a .pdf or .html file."),
    ],
    id: Annotated[str | None, typer.Argument(metavar="[ID]", help=ID_HELP)] = None,
    originators: Annotated[
        bool, typer.Option("--originators", help="Write the activation checklist and form, in place of a station's.")
    ] = False,
    city: CityName = None,
    counties: Counties = None,
    area: AreaId = None,
    service: StationService = None,
    accept_tuning: AcceptTuning = False,
    today: Today = None,
) -> None:
    """Write a station's checklist as a PDF or a web page."""
    from easplan.outputs.checklists.originator import originator_checklist
    from easplan.outputs.checklists.station import station_checklist

    if originators == (id is not None) or (originators and (city or counties or area or service or accept_tuning)):
        raise UsageError("Give either a station's ID, or --originators alone for the activation checklist.")
    plan = load_plan(plan_name)
    if id is None:
        document = originator_checklist(plan)
    else:
        orders = orders_for(plan, find_participant(plan, id, counties or (), area, service, city))
        orders = orders.accepting_tuning() if accept_tuning else orders
        if remark := orders.remark_on(id):
            progress(remark)
        document = station_checklist(orders, today_or_clock(today))
    document.save(out)
    progress(f"Wrote {out}")
