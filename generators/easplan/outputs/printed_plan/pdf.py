"""The whole plan as one PDF, with contents, page numbers and an approvals page."""

import datetime as dt
from collections.abc import Iterator, Mapping
from pathlib import Path

from msgspec import Struct

from easplan.outputs.diagrams.relay import relay_pages
from easplan.outputs.document.blocks import Block, Paragraph, Section, labeled, section
from easplan.outputs.document.pdf import typeset
from easplan.outputs.maps.monitoring import monitoring_map
from easplan.outputs.maps.static import area_map, resilience_map
from easplan.outputs.orders.standing import standing_text
from easplan.outputs.printed_plan import TEXT_CHAPTER, Chapter, chapters
from easplan.outputs.printed_plan.administration import procedure
from easplan.outputs.printed_plan.network import weak_points
from easplan.plan.model import Plan
from easplan.util.wording import series

# In inches: the width of plan.typ's text, and the room for a figure under a chapter's title and on a page of its own.
_WIDTH, _HEIGHT_UNDER_TITLE, _PAGE_HEIGHT = 6.8, 8.2, 9.1


class _Division(Struct, frozen=True):
    """What stands under one main heading: a section of the committee's, generated chapters, or both."""

    title: str
    blocks: tuple[Block, ...]
    chapters: list[Chapter]


def plan_pdf(plan: Plan, today: dt.date, record: Section | None = None) -> bytes:
    """Return the PDF's bytes. `record` is the record of change from git."""
    generated = {each.id: [each] for each in chapters(plan, record, monitoring_map) if each.id != TEXT_CHAPTER}
    # By chapter, the figures that stand before and after its text.
    before, after = {"areas": {"areas.svg": area_map(plan)}}, {}
    if not plan.monitoring.withheld:
        generated["monitoring"].append(Chapter("network", "Relay network", "monitoring.yaml", (weak_points(plan),)))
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
        "has_own_numbers": any(one.number or one.is_placed for one in plan.procedures),
        "divisions": list(_in_order(plan, generated)),
        "height_under_title": _HEIGHT_UNDER_TITLE,
        "page_height": _PAGE_HEIGHT,
        "figures_before": {chapter: list(files) for chapter, files in before.items()},
        "figures_after": {chapter: list(files) for chapter, files in after.items()},
    }
    files = {name: svg for files in (*before.values(), *after.values()) for name, svg in files.items()}
    return typeset(Path(__file__).with_name("plan.typ"), plan.about.title, data, files)


def _in_order(plan: Plan, generated: Mapping[str, list[Chapter]]) -> Iterator[_Division]:
    """Yield the committee's sections, each with the chapters that it is the first to show, and then the others."""
    homes: dict[str, str] = {}
    for one in (each for each in plan.procedures if each.is_placed):
        earlier = Paragraph(labeled("See", series(dict.fromkeys(homes[id] for id in one.shows if id in homes))))
        own = [id for id in one.shows if id in generated and id not in homes]
        homes |= dict.fromkeys(own, one.heading)
        text = section(one.heading, *procedure(plan, one).blocks, earlier)
        if text.blocks or own:
            yield _Division(text.title, text.blocks, [chapter for id in own for chapter in generated[id]])
    yield from (_Division(each.title, (), [each]) for id in generated if id not in homes for each in generated[id])
