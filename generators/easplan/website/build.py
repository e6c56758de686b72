"""Build the site: check the plans, and write their files on every core."""

import datetime as dt
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple
from zipfile import ZipFile

from easplan.analysis.editions import Audience, edition
from easplan.outputs import addresses
from easplan.plan.model import Plan
from easplan.review.history import History, history
from easplan.rules.check import load_checked_plan
from easplan.util.findings import InputError
from easplan.util.parallel import workers
from easplan.util.wording import counted
from easplan.website import jobs, publishing
from easplan.website.archive import add_file
from easplan.website.context import Link, Site
from easplan.website.engine.runtime import fetched_runtime
from easplan.website.project import Project
from easplan.website.related import related_plans

_LITTLE_TEXT = 8_000  # bytes of plan files. So small a site is built sooner than processes start.


class Published(NamedTuple):
    """A checked plan as one audience may see it, with what its pages need from its folder."""

    plan: Plan
    history: History
    file_names: tuple[str, ...]

    def within(self, site: Site) -> Site:
        return replace(site, history=self.history, file_names=self.file_names)


def build_site(
    folders: Sequence[Path],
    out: Path,
    audience: Audience,
    today: dt.date,
    report: Callable[[str], None],
    *,
    allow_drafts: bool = False,
) -> list[str]:
    """Write the site to `out`, and return the names of the plans that are drafts.

    Unless drafts are allowed, raise InputError with every plan's unwaived errors, and write nothing.
    """
    kind = f"draft {audience}" if allow_drafts else audience
    publishing.require_replaceable(out)
    publishing.require_editions_apart(out, kind)
    text = sum(file.lstat().st_size for folder in folders for file in folder.iterdir() if not file.is_dir())
    with ExitStack() as stack:
        cleanup = stack.enter_context(ExitStack())  # so that the workers stop before their folder is removed
        in_workers = stack.enter_context(workers(1 + text // _LITTLE_TEXT))
        plans = _all_or_errors(list(in_workers(partial(_published, audience, today, allow_drafts), folders)))
        project = Project.beside(folders[0])
        site = site_of(project, [each.plan for each in plans], audience, today)
        new = cleanup.enter_context(publishing.replacing(out, kind, report))
        divided = jobs.divide(project, site, [(each.within(site), each.plan) for each in plans], new.parent)
        report(f"Writing {counted(len(plans), 'plan')}")
        _collect(divided, in_workers(partial(jobs.run, new), divided), new, report)
    return [each.plan.name for each in plans if each.plan.is_draft]


def _collect(divided: Sequence[jobs.Job], results: Iterable[jobs.Done], out: Path, report: jobs.Report) -> None:
    """Wait for each job, and pack its files in the site's zip."""
    with ZipFile(out / addresses.ARCHIVE, "w") as archive:
        for number, (job, done) in enumerate(zip(divided, results, strict=True), 1):
            for address in done.files:
                add_file(archive, address, (out / address).read_bytes())
            for line in (*done.messages, f"[{number}/{len(divided)}] {job.title}: {counted(len(done.files), 'file')}"):
                report(line)


def site_of(project: Project, plans: Sequence[Plan], audience: Audience, today: dt.date) -> Site:
    """Return what the pages of these plans share."""
    county_pages: dict[str, tuple[Link, ...]] = defaultdict(tuple)
    for plan in plans:
        for code in plan.counties:
            county_pages[code] += (Link(plan.short_title, addresses.county_page(plan, code)),)
    runtime = fetched_runtime()
    return Site(
        project.name,
        audience,
        today,
        project.edit_address,
        dict(county_pages),
        runtime,
        project.address,
        related_plans(plans),
    )


def publish(plan: Plan, folder: Path, audience: Audience) -> Published:
    """Return a plan's edition for this audience, with its history."""
    names = tuple(sorted(file.name for file in folder.iterdir()))
    return Published(edition(plan, audience), history(folder, audience), names)


def _published(audience: Audience, today: dt.date, allow_draft: bool, folder: Path) -> Published | InputError:
    try:
        return publish(load_checked_plan(folder, today, allow_draft=allow_draft), folder, audience)
    except InputError as error:
        return error


def _all_or_errors(results: Sequence[Published | InputError]) -> list[Published]:
    if errors := [finding for result in results if isinstance(result, InputError) for finding in result.findings]:
        raise InputError(*dict.fromkeys(errors))  # a state plan's are also those of each plan that inherits it
    return [result for result in results if isinstance(result, Published)]
