"""Divide the writing of a site into jobs for the workers. However it is divided, the files come in the same order."""

import pickle
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache, partial
from pathlib import Path
from typing import NamedTuple

from easplan.plan.model import Plan
from easplan.util.parallel import cores
from easplan.website import publishing
from easplan.website.context import File, Site
from easplan.website.project import Project

_PAGES_IN_A_JOB = 100
_SMALL_PLAN = 250  # pages

Report = Callable[[str], None]


class Job(NamedTuple):
    title: str
    files: Callable[[Report], Iterable[File]]


class Done(NamedTuple):
    files: list[str]  # their addresses
    messages: list[str]


def divide(project: Project, site: Site, plans: Sequence[tuple[Site, Plan]], scratch: Path) -> list[Job]:
    """Return the jobs, the longest first, so that the workers finish together.

    A job names the file that its plan is pickled in, so a worker loads and analyzes a plan once for all its jobs.
    """
    pickles = [scratch / f"{number}.pickle" for number in range(len(plans))]
    for file, each in zip(pickles, plans, strict=True):
        file.write_bytes(pickle.dumps(each))
    jobs = [
        Job("chapters and manual", partial(_mkdocs, project, site, pickles, scratch / "docs")),
        Job("catalog and assets", partial(_shared, site, pickles)),
    ]
    if site.runtime:
        jobs.insert(0, Job("engine for the browser", partial(_engine, site.runtime)))  # first, as it is slow to zip
    for file, (_, plan) in sorted(zip(pickles, plans, strict=True), key=lambda each: -_size(each[1][1])):
        if len(plans) > cores() and _size(plan) <= _SMALL_PLAN:  # a second worker would only analyze it again
            jobs.append(Job(plan.name, partial(_whole_plan, file)))
        else:
            count = 1 + _size(plan) // _PAGES_IN_A_JOB
            jobs.append(Job(f"{plan.name}, PDF and maps", partial(_documents, file)))
            jobs += [Job(f"{plan.name}, pages", partial(_pages, file, index, count)) for index in range(count)]
    return jobs


def run(out: Path, job: Job) -> Done:
    """Write a job's files to `out`."""
    done = Done([], [])
    for address, content in job.files(done.messages.append):
        publishing.write(out, address, content)
        done.files.append(address)
    return done


def _size(plan: Plan) -> int:
    return len(plan.sources) + len(plan.counties) + len(plan.licenses.rows)


# These import what they need only when they run, since it is slow to load and the parent needs none of it.


def _mkdocs(project: Project, site: Site, pickles: Sequence[Path], docs: Path, report: Report) -> Iterator[File]:
    from easplan.website import front, plan_pages

    plans = list(map(_unpickled, pickles))
    front.write_pages(project, site, [plan for _, plan in plans], docs)
    for each in plans:
        for name, markdown in plan_pages.pages(*each):
            publishing.write(docs, name, markdown)
    return project.run_mkdocs(docs, report)


def _shared(site: Site, pickles: Sequence[Path], report: Report) -> Iterable[File]:
    from easplan.website import front

    return front.shared_files(site, [_unpickled(file)[1] for file in pickles]).items()


def _engine(runtime: Path, report: Report) -> Iterable[File]:
    from easplan.website.engine.files import engine_files

    return engine_files(runtime)


def _whole_plan(file: Path, report: Report) -> Iterator[File]:
    yield from _documents(file, report)
    yield from _pages(file, 0, 1, report)


def _documents(file: Path, report: Report) -> Iterator[File]:
    from easplan.website.plan_files import documents

    site, plan = _unpickled(file)
    return (each for part in documents(plan).values() for each in part(site, plan))


def _pages(file: Path, index: int, count: int, report: Report) -> Iterator[File]:
    """Return the files of one of `count` equal runs of a plan's pages."""
    from easplan.website.plan_files import pages

    site, plan = _unpickled(file)
    parts = list(pages(plan).values())
    start, end = (len(parts) * number // count for number in (index, index + 1))
    return (each for part in parts[start:end] for each in part(site, plan))


@lru_cache(maxsize=1)
def _unpickled(file: Path) -> tuple[Site, Plan]:
    loaded: tuple[Site, Plan] = pickle.loads(file.read_bytes())
    return loaded
