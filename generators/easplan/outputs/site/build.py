"""Build the site: check the plans, make their edition, write each one's files, and let MkDocs add the rest."""

import datetime as dt
import shutil
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from easplan.analysis.history import history
from easplan.analysis.parallel import spread
from easplan.outputs import addresses
from easplan.outputs.site import publishing
from easplan.outputs.site.context import Link, Site
from easplan.outputs.site.project import Project
from easplan.plan.editions import Audience, edition
from easplan.plan.findings import InputError, UsageError
from easplan.plan.model import Plan
from easplan.plan.wording import counted
from easplan.rules.check import sound_plan

_MANY_PLANS = 8  # fewer are checked sooner than processes start


def build_site(
    folders: Sequence[Path], out: Path, audience: Audience, today: dt.date, report: Callable[[str], None]
) -> None:
    """Raises InputError, with every unwaived error of every plan, before anything is written."""
    publishing.require_ours(out)
    if inside := next((folder for folder in folders if out.resolve().is_relative_to(folder.resolve())), None):
        raise UsageError(f"{out} is inside the plan {inside}. Give --out a folder of its own.")
    plans = _editions(folders, audience, today)
    project = Project.beside(folders[0])
    site = Site(project.name, audience, today, project.edit_address, _county_pages(plans))
    with publishing.replacing(out, report) as new:
        # Imported only once the plans have passed, as the libraries behind it take seconds to load.
        from easplan.outputs.site import front

        docs, pages = new.with_name("docs"), new.with_name("pages")
        project.copy_pages(docs)
        front.write_pages(site, plans, docs)
        publishing.write(new, addresses.CATALOGUE, front.catalogue(site, plans))
        for address, content in _shared_files():
            publishing.write(new, address, content)
        largest_first = sorted(zip(plans, folders, strict=True), key=lambda job: -_size(job[0]))
        report(f"Writing {counted(len(plans), 'plan')}")
        for done, line in enumerate(spread(partial(_write_plan, site, new, docs), largest_first), 1):
            report(f"[{done}/{len(plans)}] {line}")
        report("Laying out the plans' chapters and the manual")
        project.run_mkdocs(docs, pages, report)
        shutil.copytree(pages, new, dirs_exist_ok=True, copy_function=shutil.copyfile)
        report(f"Packing {addresses.ARCHIVE}")
        publishing.write_archive(new, addresses.ARCHIVE)


def _editions(folders: Sequence[Path], audience: Audience, today: dt.date) -> list[Plan]:
    results = list(spread(partial(_edition, audience, today), folders, worthwhile=len(folders) > _MANY_PLANS))
    if errors := [finding for result in results if isinstance(result, InputError) for finding in result.findings]:
        raise InputError(*errors)
    return [result for result in results if isinstance(result, Plan)]


def _edition(audience: Audience, today: dt.date, folder: Path) -> Plan | InputError:
    try:
        return edition(sound_plan(folder, today), audience)
    except InputError as error:
        return error


def _county_pages(plans: Sequence[Plan]) -> Mapping[str, tuple[Link, ...]]:
    pages: dict[str, tuple[Link, ...]] = defaultdict(tuple)
    for plan in plans:
        for code in plan.counties:
            pages[code] += (Link(plan.short_title, addresses.county_page(plan, code)),)
    return dict(pages)


def _shared_files() -> Iterator[tuple[str, bytes]]:
    from easplan.outputs.maps.interactive import map_assets

    yield from map_assets().items()


def _size(plan: Plan) -> int:
    return len(plan.sources) + len(plan.counties)


def _write_plan(site: Site, out: Path, docs: Path, job: tuple[Plan, Path]) -> str:
    from easplan.outputs.site import plan_files, plan_pages

    plan, folder = job
    names = tuple(sorted(file.name for file in folder.iterdir()))
    site = replace(site, history=history(folder, site.audience), file_names=names)
    written = 0
    for address, content in plan_files.files(site, plan):
        publishing.write(out, address, content)
        written += 1
    for name, markdown in plan_pages.pages(site, plan):
        publishing.write(docs, name, markdown)
        written += 1
    plan.memo.clear()  # or a long run would hold every plan's analyses
    return f"{plan.name}: {counted(written, 'file')}"
