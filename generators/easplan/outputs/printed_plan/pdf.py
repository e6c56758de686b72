"""The whole plan as one PDF, with contents, page numbers and an approvals page."""

import datetime as dt
from pathlib import Path

from easplan.outputs.diagrams.relay import relay_pages
from easplan.outputs.document.blocks import Section
from easplan.outputs.document.pdf import typeset
from easplan.outputs.maps.static import area_map, resilience_map
from easplan.outputs.printed_plan import chapters
from easplan.plan.model import Plan

# In inches: the width of plan.typ's text, and the room for a figure under a chapter's title and on a page of its own.
_WIDTH, _HEIGHTS = 6.8, (8.2, 9.1)


def plan_pdf(plan: Plan, today: dt.date, record: Section | None = None) -> bytes:
    """Return the PDF's bytes. `record` is the record of change from git."""
    figures = {"areas": {"areas.svg": area_map(plan)}}
    if not plan.monitoring.withheld:
        pages = relay_pages(plan, *(height / _WIDTH for height in _HEIGHTS))
        relay = {f"relay-{number}.svg": page for number, page in enumerate(pages)}
        figures["monitoring"] = {**relay, "resilience.svg": resilience_map(plan)}
    data = {
        "title": plan.about.title,
        "version": plan.about.version,
        "effective": plan.about.effective,
        "edition": plan.edition,
        "notice": plan.notice,
        "made": today,
        "chapters": chapters(plan, record),
        "figure_heights": _HEIGHTS,
        "figures": {chapter: list(files) for chapter, files in figures.items()},
    }
    files = {name: svg for files in figures.values() for name, svg in files.items()}
    return typeset(Path(__file__).with_name("plan.typ"), plan.about.title, data, files)
