"""The files that a page offers: a participant's checklist and presets, and a plan's documents."""

import datetime as dt
from collections.abc import Callable, Iterator
from typing import NamedTuple

from easplan.analysis.duties import Duties
from easplan.outputs import addresses
from easplan.outputs.calendar.ics import feed
from easplan.outputs.checklists.originator import originator_checklist
from easplan.outputs.checklists.station import station_checklist
from easplan.outputs.plan_data import plan_json
from easplan.outputs.presets import DEVICES, Preset, build_preset
from easplan.outputs.printed_plan import RECORD
from easplan.outputs.workbook import workbook
from easplan.plan.model import Plan
from easplan.review.reports.chapter import record_section
from easplan.review.reports.feed import atom
from easplan.website.context import Site


class Download(NamedTuple):
    title: str
    detail: str
    address: str
    content: str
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
    is_sheet: bool  # a page to open and print, and not a file to save


_DEVICES = sorted(DEVICES.values(), key=lambda device: not device.is_sheet)

OFFERS = (
    Offer("checklist.html", "Checklist", "To print and hang by the ENDEC", True),
    *(
        Offer(
            f"preset-{device.name}{device.ending}",
            device.title,
            "Settings to key in" if device.is_sheet else "Preset file",
            device.is_sheet,
        )
        for device in _DEVICES
    ),
)


def preset_files(preset: Preset) -> list[str]:
    """In the order of OFFERS, after the checklist."""
    return [device.render(preset) for device in _DEVICES]


def downloads_for(plan: Plan, duties: Duties, page: str, today: dt.date) -> Iterator[Download]:
    contents = [station_checklist(plan, duties, today).as_html(), *preset_files(build_preset(plan, duties))]
    owner = page.rpartition("/")[2].removesuffix(".html")
    for offer, content in zip(OFFERS, contents, strict=True):
        save_as = "" if offer.is_sheet else f"{owner}-{offer.name}"
        yield Download(offer.title, offer.detail, addresses.beside(page, offer.name), content, save_as)


def _pdf(plan: Plan, site: Site) -> bytes:
    from easplan.outputs.printed_plan.pdf import plan_pdf

    return plan_pdf(plan, site.today, record_section(site.history))


def _changes(plan: Plan, site: Site) -> str:
    page = addresses.link(addresses.plan_file(plan, CHANGES), addresses.chapter_page(plan, RECORD))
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
        lambda plan, site: feed(plan, [site.today.year, site.today.year + 1]),
    ),
    PlanDownload(
        "originator-checklist.html",
        "Originator's checklist",
        "To print, for those who send alerts",
        lambda plan, _: originator_checklist(plan).as_html(),
    ),
    PlanDownload("plan.json", "The plan as data", "JSON, at an address that stays", lambda plan, _: plan_json(plan)),
    PlanDownload(CHANGES, "Feed of changes", "Atom, for a feed reader", _changes),
)
