"""A station's orders, checklist and presets, for any details that the command line takes."""

from collections.abc import Sequence

from easplan.analysis.station.lookup import find_participant
from easplan.browser.request import Request
from easplan.outputs.checklists.station import station_checklist
from easplan.outputs.orders.data import orders_data
from easplan.outputs.orders.orders import orders_for
from easplan.outputs.orders.report import orders_report
from easplan.outputs.presets.devices import DEVICES


def station(
    request: Request,
    id: str,
    counties: Sequence[str] = (),
    area: str | None = None,
    service: str | None = None,
    city: str | None = None,
    accept_tuning: bool = False,
) -> dict[str, object]:
    """Return what `station`, `checklist` and `preset` give. A station with no unit to set has no presets."""
    orders = orders_for(request.plan, find_participant(request.plan, id, counties, area, service, city), request.today)
    orders = orders.accepting_tuning() if accept_tuning else orders
    return {
        "orders": orders_data(orders),
        "remark": orders.remark_on(id),
        "text": orders_report(orders).as_text(),
        "checklist": station_checklist(orders, request.today).as_html(),
        "presets": {
            name: {"name": name + device.ending, "title": device.title, "text": device.render(orders)}
            for name, device in DEVICES.items()
            if not orders.is_exempt
        },
    }
