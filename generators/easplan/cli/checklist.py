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
from easplan.eas.county_names import parse_county
from easplan.eas.locations import describe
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
        bool,
        typer.Option("--originators", help="Write the sheet for those who send alerts. Add --county for one's own."),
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

    if originators == (id is not None) or (
        originators and (city or area or service or accept_tuning or (counties or [])[1:])
    ):
        raise UsageError("Give either a station's ID, or --originators with at most one --county.")
    plan = load_plan(plan_name)
    if id is None:
        county = parse_county(counties[0], plan.about.states).code_without_part() if counties else ""
        if county and county not in plan.counties:
            raise UsageError(f"{describe(county)} is not one of this plan's counties.")
        document = originator_checklist(plan, county)
    else:
        orders = orders_for(plan, find_participant(plan, id, counties or (), area, service, city), today)
        orders = orders.accepting_tuning() if accept_tuning else orders
        if remark := orders.remark_on(id):
            progress(remark)
        document = station_checklist(orders, today_or_clock(today))
    document.save(out)
    progress(f"Wrote {out}")
