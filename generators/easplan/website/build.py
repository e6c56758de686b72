"""Build the site: check the plans, make their edition, write each one's files, and let MkDocs add the rest."""

import datetime as dt
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from easplan.analysis.editions import Audience, edition
from easplan.outputs import addresses
from easplan.outputs.maps import map_assets
from easplan.plan.model import Plan
from easplan.review.history import history
from easplan.rules.check import load_checked_plan
from easplan.util.findings import InputError, UsageError
from easplan.util.parallel import parallel_map
from easplan.util.wording import counted
from easplan.website import publishing
from easplan.website.context import Link, Site
from easplan.website.project import Project
from easplan.website.publishing import Archive

_MANY_PLANS = 8  # fewer are checked sooner than processes start


def build_site(
    folders: Sequence[Path], out: Path, audience: Audience, today: dt.date, report: Callable[[str], None]
) -> None:
    """Write the site to `out`. If any plan has an unwaived error, raise InputError with them all and write nothing."""
    publishing.require_replaceable(out)
    if inside := next((folder for folder in folders if out.resolve().is_relative_to(folder.resolve())), None):
        raise UsageError(f"{out} is inside the plan {inside}. Give --out a folder of its own.")
    plans = _editions(folders, audience, today)
    project = Project.beside(folders[0])
    site = Site(project.name, audience, today, project.edit_address, _county_pages(plans))
    largest_first = sorted(zip(plans, folders, strict=True), key=lambda job: -_size(job[0]))
    with publishing.replacing(out, report) as new, Archive(new) as archive:
        docs, pages = new.with_name("docs"), new.with_name("pages")
        project.copy_pages(docs)
        hand_written = sorted(docs.rglob("*.md"))
        report(f"Writing {counted(len(plans), 'plan')}")
        with parallel_map(partial(_write_plan, site, new, docs), largest_first) as results:
            _write_front(site, plans, new, docs, hand_written)
            for done, (name, written) in enumerate(results, 1):
                archive.pack(written)
                report(f"[{done}/{len(plans)}] {name}: {counted(len(written), 'file')}")
        report("Laying out the plans' chapters and the manual")
        project.run_mkdocs(docs, pages, report)
        for address in publishing.files_in(pages):
            if address in archive:
                raise UsageError(f"easplan makes {address} itself. Rename the file in site/ that would take its place.")
            publishing.write(new, address, (pages / address).read_bytes())
        archive.pack(publishing.files_in(new))


def _editions(folders: Sequence[Path], audience: Audience, today: dt.date) -> list[Plan]:
    """Check the plans, and return each one's edition for this audience."""
    with parallel_map(partial(_edition, audience, today), folders, worthwhile=len(folders) > _MANY_PLANS) as outcomes:
        results = list(outcomes)
    if errors := [finding for result in results if isinstance(result, InputError) for finding in result.findings]:
        raise InputError(*errors)
    return [result for result in results if isinstance(result, Plan)]


def _edition(audience: Audience, today: dt.date, folder: Path) -> Plan | InputError:
    try:
        return edition(load_checked_plan(folder, today), audience)
    except InputError as error:
        return error


def _county_pages(plans: Sequence[Plan]) -> Mapping[str, tuple[Link, ...]]:
    pages: dict[str, tuple[Link, ...]] = defaultdict(tuple)
    for plan in plans:
        for code in plan.counties:
            pages[code] += (Link(plan.short_title, addresses.county_page(plan, code)),)
    return dict(pages)


def _write_front(site: Site, plans: Sequence[Plan], out: Path, docs: Path, hand_written: Sequence[Path]) -> None:
    from easplan.website import front  # only once the plans have passed, as its libraries take seconds to load

    front.write_pages(site, plans, docs, hand_written)
    publishing.write(out, addresses.CATALOG, front.catalog(site, plans))
    for address, content in map_assets().items():
        publishing.write(out, address, content)


def _size(plan: Plan) -> int:
    return len(plan.sources) + len(plan.counties)


def _write_plan(site: Site, out: Path, docs: Path, job: tuple[Plan, Path]) -> tuple[str, list[str]]:
    """Write one plan's files and Markdown. Return its name and the addresses of the finished files."""
    from easplan.website import plan_files, plan_pages

    plan, folder = job
    names = tuple(sorted(file.name for file in folder.iterdir()))
    site = replace(site, history=history(folder, site.audience), file_names=names)
    written = []
    for address, content in plan_files.files(site, plan):
        publishing.write(out, address, content)
        written.append(address)
    for name, markdown in plan_pages.pages(site, plan):
        publishing.write(docs, name, markdown)
    return plan.name, written
