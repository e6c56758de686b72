"""The whole plan as one document, in a committee's order. The site's plan pages and the PDF both show it."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator

from msgspec import Struct
from msgspec.structs import replace

from easplan.outputs.document.blocks import Paragraph, Section, Span, joined, labeled, section
from easplan.outputs.document.html import blocks_html
from easplan.outputs.printed_plan import administration, alerts, network, roster, schedule
from easplan.plan.model import Plan, Procedure

CHANGES_CHAPTER = "changes"
TEXT_CHAPTER = "text"

# A procedure goes where its first topic belongs; the rest go under Procedures.
_TOPIC_CHAPTERS = {"overview": "overview", "participation": "overview", "testing": "tests", "agreement": "governance"}


class Chapter(Struct, frozen=True):
    id: str  # safe as a file's name
    title: str
    file: str  # the plan's file or folder that most of it comes from
    sections: tuple[Section, ...]


def chapters(plan: Plan, record: Section | None = None, draw: network.AreaMap | None = None) -> tuple[Chapter, ...]:
    """Return the chapters that have anything to say. `record` is the record of change, and `draw` maps an area.

    The sections that the committee has placed come first, together. Each other goes where its topic does.
    """
    by_topic = [one for one in plan.procedures if not one.is_placed]
    outline = (
        ("overview", "Overview", "plan.yaml", administration.overview(plan)),
        ("areas", "Areas and counties", "areas.yaml", network.areas(plan)),
        ("sources", "Stations and sources", "sources.yaml", roster.sources(plan)),
        ("monitoring", "Monitoring", "monitoring.yaml", network.monitoring(plan, draw)),
        ("events", "Event codes", "events.yaml", alerts.events(plan)),
        ("procedures", "Activation and procedures", "procedures", alerts.activation(plan)),
        ("tests", "Tests", "tests.yaml", schedule.tests(plan)),
        ("checklists", "Checklists and forms", "checklists.yaml", administration.checklists(plan)),
        ("contacts", "Contacts", "contacts.yaml", administration.contacts(plan)),
        ("governance", "Governance", "governance.yaml", administration.governance(plan)),
        ("approvals", "Approvals", "governance.yaml", administration.approvals(plan)),
        (CHANGES_CHAPTER, "Record of change", "governance.yaml", administration.revisions(plan, record)),
        ("questions", "Open questions and errata", "errata.yaml", administration.errata(plan)),
        ("glossary", "Glossary", "glossary.yaml", administration.glossary(plan)),
    )
    found = []
    for id, title, file, sections in outline:
        procedures = (one for one in by_topic if _TOPIC_CHAPTERS.get(one.topics[0], "procedures") == id)
        if written := tuple(_with_ids([*sections, *(administration.procedure(plan, one) for one in procedures)])):
            found.append(Chapter(id, title, file, written))
    placed = tuple(_with_ids(_with_links(plan, one, found) for one in plan.procedures if one.is_placed))
    return (Chapter(TEXT_CHAPTER, "The plan's text", "procedures", placed), *found) if placed else tuple(found)


def section_html(section: Section, address: Callable[[str], str | None] = lambda _: None) -> str:
    """Return a section's body for a page of the site. `address` gives a subject's page, if it has one."""
    return f'<div class="blocks">{blocks_html(section.blocks, address)}</div>'


def _with_links(plan: Plan, one: Procedure, generated: Iterable[Chapter]) -> Section:
    """Return one of the committee's sections, ending in a link to each chapter that it shows."""
    links = joined(Span(each.title, subject=f"chapter:{each.id}") for each in generated if each.id in one.shows)
    return section(one.heading, *administration.procedure(plan, one).blocks, Paragraph(labeled("See", links)))


def _with_ids(sections: Iterable[Section]) -> Iterator[Section]:
    """Yield the sections that have any content, each with an id that no other of them has."""
    seen: Counter[str] = Counter()
    for each in sections:
        if each.blocks:
            id = re.sub("[^a-z0-9]+", "-", each.title.lower()).strip("-") or "section"
            seen[id] += 1
            yield replace(each, id=f"{id}--{seen[id]}" if seen[id] > 1 else id)
