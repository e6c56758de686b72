"""The MkDocs project: easplan's own pages and settings, with a repository's laid over them."""

import logging
import os
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from copy import deepcopy
from dataclasses import dataclass
from io import StringIO
from pathlib import Path
from typing import Any

from easplan.plan.loader.folder import PLANS
from easplan.util import resources
from easplan.util.findings import Finding, InputError, Position
from easplan.website.publishing import files_in, is_built_site

_THEME = Path(__file__).with_name("theme")
_SETTINGS, _PAGES = "mkdocs.yml", "site"


@dataclass(frozen=True)
class Project:
    repository: Path | None  # the folder that holds plans/
    settings: dict[str, Any]

    @classmethod
    def beside(cls, plan_folder: Path) -> "Project":
        """Return the project of the repository that holds this plan, or the default one."""
        repository = repository_of(plan_folder)
        settings = _read_settings(resources.DEFAULT_MKDOCS)
        settings["theme"]["custom_dir"] = str(_THEME)
        if repository and (repository / _SETTINGS).is_file():
            for key, value in _read_settings(repository / _SETTINGS).items():
                settings[key] = _merged_setting(key, settings.get(key), value)
        return cls(repository, settings)

    @property
    def name(self) -> str:
        return str(self.settings["site_name"])

    @property
    def address(self) -> str:
        """Return the repository's address on the web, or an empty string."""
        url = str(self.settings.get("repo_url") or "")
        return url.rstrip("/") if self.repository and url.startswith(("https://", "http://")) else ""

    @property
    def edit_address(self) -> str:
        """Return what goes before a file's path in the repository, to edit it in the browser."""
        return self.address and f"{self.address}/{str(self.settings.get('edit_uri') or 'edit/main').strip('/')}"

    def copy_pages(self, docs: Path) -> None:
        """Copy easplan's hand-written pages to `docs`, and the repository's over them."""
        for folder in (resources.DEFAULT_SITE, *([self.repository / _PAGES] if self.repository else [])):
            for file in _pages_in(folder):
                target = docs / file.relative_to(folder)
                target.parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(file, target)

    def run_mkdocs(self, docs: Path, report: Callable[[str], None]) -> Iterator[tuple[str, bytes]]:
        """Build the pages in `docs`, and return each file's address and content. Faulty settings raise InputError."""
        os.environ.setdefault("NO_MKDOCS_2_WARNING", "1")  # the version is pinned
        from mkdocs.commands.build import build
        from mkdocs.config import load_config
        from mkdocs.exceptions import MkDocsException

        out = docs.with_name(f"{docs.name}-built")
        file = (self.repository or docs.parent) / _SETTINGS
        # A copy, since MkDocs consumes what it is given.
        # With repo_url, Material would ask GitHub for the repository's stars on every page.
        settings = {key: value for key, value in deepcopy(self.settings).items() if key not in ("repo_url", "edit_uri")}
        settings |= {"docs_dir": str(docs), "site_dir": str(out), "use_directory_urls": False}
        settings["nav"] = _existing_pages(settings.get("nav") or [], docs)
        with _collected_messages() as messages:
            try:
                config = load_config(StringIO("{}"), config_file_path=str(file), **settings)
                # The sitemap would carry the clock and miss every station. A 404 page needs the site's address.
                config.theme.static_templates -= {"sitemap.xml", *([] if config.site_url else ["404.html"])}
                build(config)
            except Exception as error:
                # MkDocs leaves a theme's settings unchecked, so a slip in them may raise anything.
                if not isinstance(error, MkDocsException) and (_is_system_error(error) or not file.is_file()):
                    raise
                message = "; ".join(messages) or str(error)
                raise InputError(Finding("schema", Position(str(file)), f"MkDocs stopped: {message}")) from None
        for message in messages:
            report(f"MkDocs: {message}")
        return ((address, (out / address).read_bytes()) for address in files_in(out))


def _is_system_error(error: Exception) -> bool:
    """Return whether the system failed, as with a full disk. A missing template is an OSError with no number."""
    return isinstance(error, OSError) and error.errno is not None


def repository_of(plan_folder: Path) -> Path | None:
    """Return the folder that holds the plan's plans/ folder, or None if it is not in one."""
    plans = plan_folder.resolve().parent
    return plans.parent if plans.name == PLANS.name else None


def own_files(repository: Path) -> tuple[Path, Path]:
    """Return the paths in a repository, besides its plans, that change the site."""
    return repository / _SETTINGS, repository / _PAGES


def _read_settings(file: Path) -> dict[str, Any]:
    import yaml
    from mkdocs.exceptions import ConfigurationError
    from mkdocs.utils.yaml import yaml_load

    try:
        with file.open("rb") as stream:
            settings: object = yaml_load(stream)
    except (ConfigurationError, TypeError, AttributeError) as error:
        mark = error.__context__.problem_mark if isinstance(error.__context__, yaml.MarkedYAMLError) else None
        at = Position(str(file), mark.line + 1, mark.column + 1) if mark else Position(str(file))
        problem = getattr(error.__context__, "problem", None) or "it is not a list of settings"
        raise InputError(Finding("syntax", at, f"this file cannot be read: {problem}")) from None
    if not isinstance(settings, dict):
        raise InputError(Finding("syntax", Position(str(file)), "this file is not a list of settings"))
    return {str(key): value for key, value in settings.items() if value is not None}


def _merged_setting(key: str, default: object, own: object) -> object:
    """Return a setting's value. A repository adds to the theme, styles and scripts, and replaces anything else."""
    if key == "theme" and isinstance(default, dict):
        return default | (own if isinstance(own, dict) else {"name": own})
    if key in ("extra_css", "extra_javascript") and isinstance(default, list) and isinstance(own, list):
        return default + [file for file in own if file not in default]
    return own


def _pages_in(folder: Path) -> Iterator[Path]:
    """Yield the files to publish from a folder, except for built sites and for links, which could lead anywhere."""
    if folder.is_dir() and not is_built_site(folder):
        for entry in sorted(folder.iterdir()):
            if not entry.name.startswith(".") and not entry.is_symlink():
                yield from [entry] if entry.is_file() else _pages_in(entry)


def _existing_pages(nav: object, docs: Path) -> object:
    """Return the navigation without the pages that are not there, or the sections that this leaves empty."""
    if isinstance(nav, list):
        return [present for entry in nav if (present := _existing_pages(entry, docs))]
    if isinstance(nav, dict):
        return {title: present for title, entry in nav.items() if (present := _existing_pages(entry, docs))}
    return None if isinstance(nav, str) and nav.endswith(".md") and not (docs / nav).is_file() else nav


@contextmanager
def _collected_messages() -> Iterator[list[str]]:
    """Collect MkDocs' warnings and errors in a list, instead of printing them."""
    messages: list[str] = []

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            messages.append(record.getMessage())

    logger, collector = logging.getLogger("mkdocs"), Collector(logging.WARNING)
    logger.addHandler(collector)
    try:
        yield messages
    finally:
        logger.removeHandler(collector)
