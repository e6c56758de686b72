"""What the form shows a station for which no case was prepared."""

from collections.abc import Mapping, Sequence

from easplan.analysis.station.lookup import find_participant
from easplan.browser.request import Request
from easplan.outputs.orders.orders import orders_for
from easplan.website.context import Link, Site
from easplan.website.unlisted import page_and_files


def form(
    request: Request,
    id: str,
    counties: Sequence[str],
    area: str,
    service: str,
    elsewhere: Mapping[str, Sequence[Sequence[str]]],
    *,
    is_tuned: bool = False,
) -> dict[str, object]:
    """Return what assets/slots.js makes of a prepared case. `elsewhere` has the counties' pages in other plans."""
    orders = orders_for(request.plan, find_participant(request.plan, id, counties, area, service), request.today)
    orders = orders.accepting_tuning() if is_tuned else orders
    county_pages = {code: tuple(Link(*link) for link in links) for code, links in elsewhere.items()}
    page, *files = page_and_files(Site("", request.audience, request.today, "", county_pages), request.plan, orders)
    return {"areas": [area.id for area in orders.areas], "sender": orders.sender_id, "page": page, "files": files}
