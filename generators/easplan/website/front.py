"""Write what belongs to no one plan: the home page, the catalog, and the generated parts of the manual."""

import json
import re
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

import easplan.audit.rules
import easplan.licenses.rules
import easplan.review.rules
import easplan.tables.rules  # noqa: F401 (importing a feature's rules registers them)
from easplan.outputs import addresses
from easplan.outputs.maps import map_assets
from easplan.outputs.rule_reference import errata_counts, rule_reference
from easplan.plan.model import Plan
from easplan.util.findings import Finding, InputError, Position
from easplan.util.wording import series
from easplan.website import links, plan_pages
from easplan.website.context import Site
from easplan.website.format_reference import format_reference
from easplan.website.markdown import block
from easplan.website.plan_downloads import PLAN_DOWNLOADS
from easplan.website.project import Project
from easplan.website.publishing import write

# A line of its own in a hand-written page: <!-- easplan: finder -->
_INCLUDE = r"^<!-- *easplan: *(?P<name>\S+) *-->[ \t]*$"
_FENCED = r"^(?P<fence>```+|~~~+).*?^(?P=fence)"
_INCLUDE_OR_FENCED = re.compile(f"{_INCLUDE}|{_FENCED}", re.MULTILINE | re.DOTALL)

Part = Callable[[Site, Sequence[Plan], str], str]  # the Markdown for the page at an address


def write_pages(project: Project, site: Site, plans: Sequence[Plan], docs: Path) -> None:
    """Write the hand-written pages, with the parts that they ask for, and the manual's generated pages."""
    project.copy_pages(docs)
    for file in sorted(docs.rglob("*.md")):
        name = file.relative_to(docs).as_posix()
        write(docs, name, _with_parts(site, plans, name, file.read_text(encoding="utf-8-sig", errors="replace")))
    write(docs, "manual/format.md", format_reference())
    errata = errata_counts(plans)
    write(docs, "manual/rules.md", rule_reference() + (errata and f"\n## Errata\n\n{errata}"))
    if not (docs / "manual/index.md").exists():  # every page links to it
        write(docs, "manual/index.md", "# Manual\n\n- [Format reference](format.md)\n- [Rules](rules.md)\n")


def shared_files(site: Site, plans: Sequence[Plan]) -> dict[str, str | bytes]:
    """Return the files that belong to no plan and do not go through MkDocs, by address."""
    return {addresses.CATALOG: _catalog(site, plans), **map_assets()}


def _catalog(site: Site, plans: Sequence[Plan]) -> str:
    """Return plans.json, where a script starts: every plan, with the addresses of its files."""
    entries = [
        {
            "name": plan.name,
            "title": plan.about.title,
            "kind": plan.about.kind,
            "states": plan.about.states,
            "version": plan.about.version,
            "effective": plan.about.effective,
            "notice": plan.notice,
            "page": addresses.plan_page(plan),
            "files": [addresses.plan_file(plan, download.name) for download in PLAN_DOWNLOADS],
        }
        for plan in plans
    ]
    return json.dumps({"audience": site.audience, "built": site.today.isoformat(), "plans": entries}, indent=2) + "\n"


def _with_parts(site: Site, plans: Sequence[Plan], name: str, text: str) -> str:
    """Return a page's text with each `<!-- easplan: NAME -->` line replaced by that part, except in an example."""

    def part(line: re.Match[str]) -> str:
        if line["fence"]:
            return line[0]
        if line["name"] not in _PARTS:
            at = Position(f"site/{name}", text.count("\n", 0, line.start()) + 1)
            raise InputError(Finding("schema", at, f"there is no part {line['name']}", f"Use {series(_PARTS, 'or')}."))
        return _PARTS[line["name"]](site, plans, name.removesuffix(".md") + ".html")

    return _INCLUDE_OR_FENCED.sub(part, text)


def _finder(site: Site, plans: Sequence[Plan], address: str) -> str:
    scripts, forms = [addresses.finder_data(plan) for plan in plans], sorted(map(links.form_link, plans))
    return block(site.macros("front", address).finder(scripts=scripts, forms=forms))


def _plans(site: Site, plans: Sequence[Plan], address: str) -> str:
    ordered = sorted(plans, key=lambda plan: (plan.about.kind != "state", plan.short_title))
    cards = [(plan, addresses.plan_page(plan), plan_pages.size_summary(plan)) for plan in ordered]
    return block(site.macros("front", address).plans(cards=cards))


def _archive(site: Site, plans: Sequence[Plan], address: str) -> str:
    return block(site.macros("front", address).archive(archive=addresses.ARCHIVE, catalog=addresses.CATALOG))


_PARTS: Mapping[str, Part] = {
    "finder": _finder,
    "plans": _plans,
    "archive": _archive,
    "errata-counts": lambda site, plans, address: errata_counts(plans),
}
