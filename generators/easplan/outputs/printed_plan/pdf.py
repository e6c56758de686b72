"""The whole plan as one PDF, with contents, page numbers and an approvals page."""

import datetime as dt
from pathlib import Path

from easplan.outputs.diagrams.relay import relay_diagram
from easplan.outputs.document.blocks import Section
from easplan.outputs.document.pdf import typeset
from easplan.outputs.maps.static import area_map, resilience_map
from easplan.outputs.printed_plan import chapters
from easplan.plan.model import Plan


def plan_pdf(plan: Plan, today: dt.date, record: Section | None = None) -> bytes:
    """Return the PDF's bytes. `record` is the record of change from git."""
    figures = {"areas": {"areas.svg": area_map(plan)}}
    if not plan.monitoring.withheld:
        figures["monitoring"] = {"relay.svg": relay_diagram(plan), "resilience.svg": resilience_map(plan)}
    data = {
        "title": plan.about.title,
        "version": plan.about.version,
        "effective": plan.about.effective,
        "edition": plan.edition,
        "notice": plan.notice,
        "made": today,
        "chapters": chapters(plan, record),
        "figures": {chapter: list(files) for chapter, files in figures.items()},
    }
    files = {name: svg for files in figures.values() for name, svg in files.items()}
    return typeset(Path(__file__).with_name("plan.typ"), data, files)
