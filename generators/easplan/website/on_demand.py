"""A site whose files are made only when they are asked for, so that an edit shows without waiting for a build."""

import datetime as dt
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory

from easplan.analysis.editions import Audience, edition
from easplan.outputs import addresses
from easplan.plan.model import Plan
from easplan.website import front, plan_pages, publishing
from easplan.website.build import build_site, publish, site_of
from easplan.website.context import File, Site
from easplan.website.engine.files import engine_files
from easplan.website.markdown import source_of
from easplan.website.plan_files import part_with
from easplan.website.project import Project


class OnDemandSite:
    """The site of these checked plans, by their folders. Its files are those that `build` would write."""

    def __init__(
        self, plans: dict[Path, Plan], audience: Audience, today: dt.date, report: Callable[[str], None]
    ) -> None:
        self._plans, self._report = plans, report
        self._editions = [edition(plan, audience) for plan in plans.values()]
        self._project = Project.beside(next(iter(plans)))
        self._site = site_of(self._project, self._editions, audience, today)
        self._sites: dict[Path, Site] = {}
        self.files: dict[str, str | bytes] = {}

    def get(self, address: str) -> str | bytes | None:
        """Return the file at an address, or None if the site has none."""
        if address not in self.files:
            self.files.update(self._files_made_with(address))
        return self.files.get(address)

    def _files_made_with(self, address: str) -> Iterable[File]:
        """Make the smallest part of the site that would have a file at this address."""
        if address == addresses.ARCHIVE:
            return [(address, self._archive())]
        if self._site.runtime and address.startswith(f"{addresses.ENGINE}/"):
            return engine_files(self._site.runtime)
        for (folder, checked), plan in zip(self._plans.items(), self._editions, strict=True):
            if address.startswith(f"{addresses.plan_folder(plan)}/"):
                if folder not in self._sites:
                    self._sites[folder] = publish(checked, folder, self._site.audience).within(self._site)
                site, part = self._sites[folder], part_with(plan, address)
                return part(site, plan) if part else self._chapter(site, plan, address)
        return self._own_files

    def _chapter(self, site: Site, plan: Plan, address: str) -> Sequence[File]:
        """Lay out one of a plan's own pages alone, since MkDocs takes a second or two over all of them."""
        name = source_of(address)
        if not address.endswith(".html") or not (markdown := dict(plan_pages.pages(site, plan)).get(name)):
            return []
        with TemporaryDirectory(prefix="easplan-") as scratch:
            publishing.write(docs := Path(scratch, "docs"), name, markdown)
            return [file for file in self._project.run_mkdocs(docs, lambda _: None) if file[0] == address]

    @cached_property
    def _own_files(self) -> Sequence[File]:
        """Return the home page, the manual, the assets, and whatever else belongs to no plan."""
        with TemporaryDirectory(prefix="easplan-") as scratch:
            front.write_pages(self._project, self._site, self._editions, docs := Path(scratch, "docs"))
            # MkDocs has not been given the plans' pages, so it would warn of each link to one.
            pages = self._project.run_mkdocs(docs, lambda line: None if "plans/" in line else self._report(line))
            return [*front.shared_files(self._site, self._editions).items(), *pages]

    def _archive(self) -> bytes:
        with TemporaryDirectory(prefix="easplan-") as scratch:
            site, out = self._site, Path(scratch, "site")
            has_drafts = any(plan.is_draft for plan in self._editions)
            build_site(list(self._plans), out, site.audience, site.today, self._report, allow_drafts=has_drafts)
            return (out / addresses.ARCHIVE).read_bytes()
