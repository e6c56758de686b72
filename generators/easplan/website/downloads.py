"""The files that a page offers: a participant's checklist and presets, and a plan's documents."""

import datetime as dt
from collections.abc import Callable, Iterator
from typing import NamedTuple

from easplan.outputs import addresses
from easplan.outputs.calendar.ics import ics_feed
from easplan.outputs.checklists.originator import originator_checklist
from easplan.outputs.checklists.station import station_checklist
from easplan.outputs.maps.gis import counties_geojson, counties_kml
from easplan.outputs.orders.orders import Orders
from easplan.outputs.plan_data import plan_json
from easplan.outputs.presets.device import Preset
from easplan.outputs.presets.devices import DEVICES
from easplan.outputs.printed_plan import CHANGES_CHAPTER
from easplan.outputs.workbook import workbook
from easplan.plan.model import Plan
from easplan.review.reports.history import calendar_revision
from easplan.review.reports.versions import atom, history_section
from easplan.website.context import Site


class Download(NamedTuple):
    title: str
    detail: str
    address: str
    save_as: str = ""  # empty for a page to open and print


class PlanDownload(NamedTuple):
    name: str
    title: str
    detail: str
    make: Callable[[Plan, Site], str | bytes]


class Offer(NamedTuple):
    """One of the files that every participant has."""

    name: str
    title: str
    detail: str


OFFERS = (
    Offer("checklist.html", "Checklist", "To print and hang by the ENDEC"),
    *(
        Offer(
            f"preset-{device.name}{device.ending}",
            device.title,
            "Settings to key in" if device.is_guide else "Preset file",
        )
        for device in DEVICES.values()
    ),
)


def orders_files(orders: Orders, today: dt.date) -> Iterator[str]:
    """Yield the text of each of a station's files, in the order of OFFERS."""
    yield station_checklist(orders, today).as_html()
    preset = Preset(orders)
    yield from (device.write(preset) for device in DEVICES.values())


def downloads_for(page: str) -> Iterator[Download]:
    """Yield a link to each file that goes with the page at an address, in the order of OFFERS."""
    owner = page.rpartition("/")[2].removesuffix(".html")
    for offer in OFFERS:
        save_as = "" if offer.name.endswith(".html") else f"{owner}-{offer.name}"
        yield Download(offer.title, offer.detail, addresses.page_file(page, offer.name), save_as)


def _pdf(plan: Plan, site: Site) -> bytes:
    from easplan.outputs.printed_plan.pdf import plan_pdf

    return plan_pdf(plan, site.today, history_section(site.history))


def _changes(plan: Plan, site: Site) -> str:
    page = addresses.link(addresses.plan_file(plan, CHANGES), addresses.chapter_page(plan, CHANGES_CHAPTER))
    return atom(plan, site.history, page)


CALENDAR = "tests.ics"
CHANGES = "changes.atom"

PLAN_DOWNLOADS = (
    PlanDownload("plan.pdf", "The whole plan", "PDF, with contents and an approvals page", _pdf),
    PlanDownload("plan.xlsx", "Workbook", "Excel, with the monitoring matrix", lambda plan, _: workbook(plan)),
    PlanDownload(
        CALENDAR,
        "Test calendar",
        "iCalendar, for this year and next",
        lambda plan, site: ics_feed(plan, [site.today.year, site.today.year + 1], calendar_revision(site.history)),
    ),
    PlanDownload(
        "originator-checklist.html",
        "Originator's checklist",
        "To print, for those who send alerts",
        lambda plan, _: originator_checklist(plan).as_html(),
    ),
    PlanDownload("plan.json", "The plan as data", "JSON, at an address that stays", lambda plan, _: plan_json(plan)),
    PlanDownload("counties.geojson", "Counties for a GIS", "GeoJSON", lambda plan, _: counties_geojson(plan)),
    PlanDownload("counties.kml", "Counties for Google Earth", "KML", lambda plan, _: counties_kml(plan)),
    PlanDownload(CHANGES, "Feed of changes", "Atom, for a feed reader", _changes),
)
