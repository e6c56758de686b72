"""The documents that a plan's page offers."""

from collections.abc import Callable
from typing import NamedTuple

from easplan.outputs import addresses
from easplan.outputs.addresses import CALENDAR, CHANGES
from easplan.outputs.calendar.ics import ics_feed
from easplan.outputs.checklists.originator import originator_checklist
from easplan.outputs.maps.gis import counties_geojson, counties_kml
from easplan.outputs.plan_data import plan_json
from easplan.outputs.printed_plan import CHANGES_CHAPTER
from easplan.outputs.workbook import workbook
from easplan.plan.model import Plan
from easplan.review.reports.history import calendar_revision
from easplan.review.reports.versions import atom, history_section
from easplan.website.context import Site


class PlanDownload(NamedTuple):
    name: str
    title: str
    detail: str
    make: Callable[[Plan, Site], str | bytes]


def _pdf(plan: Plan, site: Site) -> bytes:
    from easplan.outputs.printed_plan.pdf import plan_pdf

    return plan_pdf(plan, site.today, history_section(site.history))


def _changes(plan: Plan, site: Site) -> str:
    page = addresses.link(addresses.plan_file(plan, CHANGES), addresses.chapter_page(plan, CHANGES_CHAPTER))
    return atom(plan, site.history, page)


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
