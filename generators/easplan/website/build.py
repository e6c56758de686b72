"""Build the site: check the plans, write their files on every core, and let MkDocs add the rest meanwhile."""

import datetime as dt
import pickle
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import replace
from functools import lru_cache, partial
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from easplan.analysis.editions import Audience, edition
from easplan.outputs import addresses
from easplan.plan.model import Plan
from easplan.review.history import History, history
from easplan.rules.check import load_checked_plan
from easplan.util.findings import InputError, UsageError
from easplan.util.parallel import workers
from easplan.util.wording import counted
from easplan.website import publishing
from easplan.website.context import Link, Site
from easplan.website.project import Project
from easplan.website.publishing import Archive

_LITTLE_TEXT = 8_000  # bytes of plan files. So small a site is built sooner than processes start.
_PARTS_IN_A_JOB = 100


class Published(NamedTuple):
    """A checked plan as one audience may see it, with what its pages need from its folder."""

    plan: Plan
    history: History
    file_names: tuple[str, ...]

    def within(self, site: Site) -> Site:
        return replace(site, history=self.history, file_names=self.file_names)


class _Job(NamedTuple):
    """Every `step`th part of a plan's site, from `start` on."""

    plan: Path  # where the plan is pickled, so that a worker loads and analyzes it once for all its jobs
    start: int
    step: int


def build_site(
    folders: Sequence[Path], out: Path, audience: Audience, today: dt.date, report: Callable[[str], None]
) -> None:
    """Write the site to `out`. If any plan has an unwaived error, raise InputError with them all and write nothing."""
    publishing.require_replaceable(out)
    if inside := next((folder for folder in folders if out.resolve().is_relative_to(folder.resolve())), None):
        raise UsageError(f"{out} is inside the plan {inside}. Give --out a folder of its own.")
    text = sum(file.lstat().st_size for folder in folders for file in folder.iterdir() if not file.is_dir())
    with ExitStack() as stack:
        cleanup = stack.enter_context(ExitStack())  # so that the workers stop before their folder is removed
        in_workers = stack.enter_context(workers(1 + text // _LITTLE_TEXT))
        plans = _all_or_errors(list(in_workers(partial(_published, audience, today), folders)))
        project = Project.beside(folders[0])
        site = site_of(project, [each.plan for each in plans], audience, today)
        new = cleanup.enter_context(publishing.replacing(out, report))
        archive = cleanup.enter_context(Archive(new))
        jobs = _jobs(site, plans, new.parent)
        report(f"Writing {counted(len(plans), 'plan')}")
        results = in_workers(partial(_run, new), jobs)
        pages = mkdocs_files(project, site, plans, new.parent, report)
        for done, (name, written) in enumerate(results, 1):
            archive.pack(written)
            report(f"[{done}/{len(jobs)}] {name}: {counted(len(written), 'file')}")
        for address, content in pages:
            if address in archive:
                raise UsageError(f"easplan makes {address} itself. Rename the file in site/ that would take its place.")
            publishing.write(new, address, content)
            archive.pack([address])


def site_of(project: Project, plans: Sequence[Plan], audience: Audience, today: dt.date) -> Site:
    """Return what the pages of these plans share."""
    county_pages: dict[str, tuple[Link, ...]] = defaultdict(tuple)
    for plan in plans:
        for code in plan.counties:
            county_pages[code] += (Link(plan.short_title, addresses.county_page(plan, code)),)
    return Site(project.name, audience, today, project.edit_address, dict(county_pages))


def publish(plan: Plan, folder: Path, audience: Audience) -> Published:
    """Return a plan's edition for this audience, with its history."""
    names = tuple(sorted(file.name for file in folder.iterdir()))
    return Published(edition(plan, audience), history(folder, audience), names)


def mkdocs_files(
    project: Project, site: Site, plans: Sequence[Published], scratch: Path, report: Callable[[str], None]
) -> Iterator[tuple[str, str | bytes]]:
    """Make the plans' chapters and the files that belong to no plan, and return each one's address and content."""
    from easplan.website import front, plan_pages  # only once the plans have passed, as they are slow to load

    docs = scratch / "docs"
    front.write_pages(project, site, [each.plan for each in plans], docs)
    for each in plans:
        for name, markdown in plan_pages.pages(each.within(site), each.plan):
            publishing.write(docs, name, markdown)
    return chain(front.shared_files(site, [each.plan for each in plans]).items(), project.run_mkdocs(docs, report))


def _published(audience: Audience, today: dt.date, folder: Path) -> Published | InputError:
    try:
        return publish(load_checked_plan(folder, today), folder, audience)
    except InputError as error:
        return error


def _all_or_errors(results: Sequence[Published | InputError]) -> list[Published]:
    if errors := [finding for result in results if isinstance(result, InputError) for finding in result.findings]:
        raise InputError(*errors)
    return [result for result in results if isinstance(result, Published)]


def _jobs(site: Site, plans: Sequence[Published], scratch: Path) -> list[_Job]:
    """Divide the work, the largest plan first, so that the workers finish together."""
    jobs = []
    for number, each in enumerate(sorted(plans, key=lambda each: -_size(each.plan))):
        (file := scratch / f"{number}.pickle").write_bytes(pickle.dumps((each.within(site), each.plan)))
        count = 2 + _size(each.plan) // _PARTS_IN_A_JOB
        jobs += [_Job(file, start, count) for start in range(count)]
    return jobs


def _size(plan: Plan) -> int:
    return len(plan.sources) + len(plan.counties)


def _run(out: Path, job: _Job) -> tuple[str, list[str]]:
    """Write a job's files. Return its plan's name and their addresses."""
    from easplan.website.plan_files import parts

    site, plan = _unpickled(job.plan)
    written = []
    for part in list(parts(plan).values())[job.start :: job.step]:
        for address, content in part(site, plan):
            publishing.write(out, address, content)
            written.append(address)
    return plan.name, written


@lru_cache(maxsize=1)
def _unpickled(file: Path) -> tuple[Site, Plan]:
    loaded: tuple[Site, Plan] = pickle.loads(file.read_bytes())
    return loaded
