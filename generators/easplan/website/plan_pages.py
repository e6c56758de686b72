"""A plan's own pages, as Markdown for MkDocs: its front page, its relay network and its chapters."""

import re
from collections.abc import Iterator, Sequence

from markupsafe import Markup

from easplan.analysis.participants.roster import own_sources
from easplan.eas import locations
from easplan.outputs import addresses
from easplan.outputs.diagrams.relay import relay_strips
from easplan.outputs.document.blocks import Section
from easplan.outputs.orders.standing import standing_text
from easplan.outputs.printed_plan import CHANGES_CHAPTER, Chapter, chapters, section_html
from easplan.outputs.printed_plan.administration import errata_summary
from easplan.outputs.printed_plan.network import weak_points
from easplan.plan.model import Plan
from easplan.review.reports.versions import history_section
from easplan.util.wording import counted
from easplan.website import links
from easplan.website.context import Link, Site
from easplan.website.markdown import block, document, heading, source_of
from easplan.website.plan_downloads import PLAN_DOWNLOADS


def pages(site: Site, plan: Plan) -> Iterator[tuple[str, str]]:
    """Yield the name and text of each Markdown file."""
    contents = chapters(plan, history_section(site.history))
    chapter_links = [_chapter_link(plan, chapter) for chapter in contents]
    menu = [*chapter_links, Link("Relay network", addresses.network_page(plan))]
    yield _front_page(site, plan, chapter_links)
    yield _network_page(site, plan, menu)
    for chapter in contents:
        yield _chapter_page(site, plan, chapter, menu)


def size_summary(plan: Plan) -> list[str]:
    """Return the plan's numbers of counties, areas and listed stations, in words."""
    stations = sum(source.is_participant for source in own_sources(plan))
    return [
        counted(len(plan.counties), "county", "counties"),
        counted(len(plan.areas), "area"),
        counted(stations, "listed station"),
    ]


class _MarkdownPage:
    def __init__(self, site: Site, plan: Plan, address: str, file: str, menu: Sequence[Link] = ()) -> None:
        self.plan, self.address, self.menu = plan, address, menu
        part = {"part": re.split("[./]", file)[0]} if menu and file else {}
        values = {
            "standing": standing_text(plan, site.today),
            "edit": links.edit_link(site, plan, file),
            "change": links.editor_link(plan, "Change the plan", **part),
        }
        self._macros = site.macros("plan", address, plan=plan, plan_page=addresses.plan_page(plan), **values)

    def part(self, macro: str, **arguments: object) -> str:
        """Return what a macro of plan.html.jinja writes, as a block of Markdown."""
        return block(getattr(self._macros, macro)(**arguments))

    def picture(self, name: str, description: str) -> str:
        return self.part("picture", file=addresses.plan_file(self.plan, name), description=description)

    def body(self, section: Section) -> str:
        """Return a section's body as a block of Markdown, with links to the sources, areas and counties it names."""

        def address_of(subject: str) -> str:
            target = links.subject_address(self.plan, subject)
            return target and addresses.link(self.address, target)

        return block(section_html(section, address_of))

    def finish(self, title: str, parts: list[str], sections: Sequence[Section] = ()) -> tuple[str, str]:
        """Return the name and text of the page's Markdown file. Its menu lists `sections`, which are among `parts`."""
        is_front = self.address == addresses.plan_page(self.plan)
        top = [self.part("breadcrumbs", is_front=is_front), heading(1, title, "top"), self.part("edition")]
        if menu := self.menu:
            place = [page.address for page in menu].index(self.address)
            top.append(self.part("menu", pages=menu, here=self.address, sections=sections))
            parts = [*parts, self.part("chapter_links", before=menu[:place][-1:], after=menu[place + 1 :][:1])]
        name = title if is_front else f"{title}: {self.plan.short_title}"
        return source_of(self.address), document(name, [*top, *parts], hide=("navigation", "toc"))


def _front_page(site: Site, plan: Plan, contents: Sequence[Link]) -> tuple[str, str]:
    page = _MarkdownPage(site, plan, addresses.plan_page(plan), "plan.yaml")
    stations = sorted(source.id for source in own_sources(plan) if source.is_participant)
    lists = {
        "Areas": [links.area_link(plan, id) for id in plan.areas],
        "Counties": [links.county_link(plan, code) for code in sorted(plan.counties, key=locations.describe)],
        "Listed stations": [links.source_link(plan, id) for id in stations],
    }
    downloads = [Link(one.title, addresses.plan_file(plan, one.name), one.detail) for one in PLAN_DOWNLOADS]
    return page.finish(
        plan.short_title,
        [
            page.part("finder", scripts=[addresses.finder_data(plan)], forms=[links.form_link(plan)], lists=lists),
            page.part("downloads", downloads=_tools(plan)),
            heading(2, "Map", "map"),
            page.part("map", file=lambda name: addresses.plan_file(plan, name)),
            heading(2, "Read the plan", "read"),
            page.part("contents", contents=contents),
            heading(2, "Downloads", "downloads"),
            page.part("downloads", downloads=downloads),
        ],
    )


def _tools(plan: Plan) -> list[Link]:
    return [
        Link("Check my log", addresses.audit_page(plan), "One station's, several, or the whole network's"),
        Link("Check a draft", addresses.draft_page(plan), "For those who send alerts. It sends nothing"),
    ]


def _chapter_link(plan: Plan, chapter: Chapter) -> Link:
    detail = errata_summary(plan) if chapter.id == "questions" else ""
    return Link(chapter.title, addresses.chapter_page(plan, chapter.id), detail)


def _network_page(site: Site, plan: Plan, menu: Sequence[Link]) -> tuple[str, str]:
    page = _MarkdownPage(site, plan, addresses.network_page(plan), "monitoring.yaml", menu)
    if plan.monitoring.withheld:
        return page.finish("Relay network", [page.part("withheld")])
    losses = weak_points(plan)
    diagram = Markup(relay_strips(plan, None, addresses.root_from(page.address)))
    return page.finish(
        "Relay network",
        [
            heading(2, losses.title, "losses"),
            page.body(losses),
            heading(2, "Paths to each county", "counties"),
            page.picture("resilience.svg", "Map of the counties by their number of paths, which their pages give"),
            heading(2, "Relay diagram", "diagram"),
            page.part("diagram", diagram=diagram, file=addresses.plan_file(plan, "relay.svg")),
        ],
    )


def _above_chapter(page: _MarkdownPage, chapter: Chapter) -> list[str]:
    """Return the picture or link that the site puts above a chapter's text, if any."""
    plan = page.plan
    pointers = {
        "monitoring": Link("Relay network and weak points", addresses.network_page(plan)),
        CHANGES_CHAPTER: Link("Follow changes in a feed reader", addresses.plan_file(plan, addresses.CHANGES)),
    }
    if chapter.id == "tests":
        return [page.part("calendar", file=addresses.plan_file(plan, addresses.CALENDAR))]
    if chapter.id == "areas":
        return [page.picture("map.svg", "Map of the counties by area, as listed below")]
    return [page.part("page_link", target=pointers[chapter.id])] if chapter.id in pointers else []


def _chapter_page(site: Site, plan: Plan, chapter: Chapter, menu: Sequence[Link]) -> tuple[str, str]:
    page = _MarkdownPage(site, plan, addresses.chapter_page(plan, chapter.id), chapter.file, menu)
    parts = _above_chapter(page, chapter)
    for section in chapter.sections:
        parts += [heading(2, section.title, section.id), page.body(section)]
    return page.finish(chapter.title, parts, chapter.sections)
