"""The whole plan as one PDF, with contents, page numbers and an approvals page."""

import datetime as dt
from pathlib import Path

from easplan.outputs.diagrams.relay import relay_pages
from easplan.outputs.document.blocks import Section
from easplan.outputs.document.pdf import typeset
from easplan.outputs.maps.monitoring import monitoring_map
from easplan.outputs.maps.static import area_map, resilience_map
from easplan.outputs.orders.standing import standing_text
from easplan.outputs.printed_plan import TEXT_CHAPTER, Chapter, chapters
from easplan.outputs.printed_plan.network import weak_points
from easplan.plan.model import Plan

# In inches: the width of plan.typ's text, and the room for a figure under a chapter's title and on a page of its own.
_WIDTH, _HEIGHT_UNDER_TITLE, _PAGE_HEIGHT = 6.8, 8.2, 9.1


def plan_pdf(plan: Plan, today: dt.date, record: Section | None = None) -> bytes:
    """Return the PDF's bytes. `record` is the record of change from git."""
    contents = list(chapters(plan, record, monitoring_map))
    # By chapter, the figures that stand before and after its text.
    before, after = {"areas": {"areas.svg": area_map(plan)}}, {}
    if not plan.monitoring.withheld:
        network = Chapter("network", "Relay network", "monitoring.yaml", (weak_points(plan),))
        contents.insert([chapter.id for chapter in contents].index("monitoring") + 1, network)
        relay = {f"relay-{number}.svg": page for number, page in enumerate(relay_pages(plan, _PAGE_HEIGHT / _WIDTH))}
        after["network"] = {"resilience.svg": resilience_map(plan), **relay}
    data = {
        "title": plan.about.title,
        "version": plan.about.version,
        "effective": plan.about.effective,
        "edition": plan.edition,
        "notice": plan.notice,
        "standing": standing_text(plan, today),
        "made": today,
        "is_draft": plan.is_draft,
        "text_chapter": TEXT_CHAPTER,
        "has_own_numbers": any(one.number or one.order is not None for one in plan.procedures),
        "chapters": contents,
        "height_under_title": _HEIGHT_UNDER_TITLE,
        "page_height": _PAGE_HEIGHT,
        "figures_before": {chapter: list(files) for chapter, files in before.items()},
        "figures_after": {chapter: list(files) for chapter, files in after.items()},
    }
    files = {name: svg for files in (*before.values(), *after.values()) for name, svg in files.items()}
    return typeset(Path(__file__).with_name("plan.typ"), plan.about.title, data, files)
