from easplan.analysis.station.lookup import find_participant
from easplan.cli.options import (
    AcceptTuning,
    AreaId,
    CityName,
    Counties,
    Full,
    PlanName,
    StationId,
    StationService,
    TextOrJson,
    Today,
)
from easplan.cli.printing import print_json, print_lines
from easplan.outputs.document.blocks import Paragraph
from easplan.outputs.document.text import text_lines
from easplan.outputs.orders.data import orders_data
from easplan.outputs.orders.orders import orders_for
from easplan.outputs.orders.report import orders_report
from easplan.plan.loader.load import load_plan


def station(
    plan_name: PlanName,
    id: StationId,
    city: CityName = None,
    counties: Counties = None,
    area: AreaId = None,
    service: StationService = None,
    accept_tuning: AcceptTuning = False,
    full: Full = False,
    format: TextOrJson = "text",
    today: Today = None,
) -> None:
    """Show what a station must monitor and relay."""
    plan = load_plan(plan_name)
    orders = orders_for(plan, find_participant(plan, id, counties or (), area, service, city), today)
    orders = orders.accepting_tuning() if accept_tuning else orders
    if format == "json":
        print_json(orders_data(orders))
    else:
        if orders.license and orders.license.exemption:
            print_lines(*text_lines([Paragraph(orders.license.exemption)], 100), "")
        print_lines(orders_report(orders, full=full).as_text())
