"""Serve the site to this machine alone, and follow the plans as they are saved and committed."""

import datetime as dt
import mimetypes
import re
import threading
import time
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import partial
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import unquote, urlsplit

from easplan.analysis.editions import Audience
from easplan.outputs.addresses import ASSETS, HOME
from easplan.plan.loader.folder import is_ignored, plan_folders
from easplan.plan.loader.load import load_folder
from easplan.plan.model import Plan
from easplan.review.git import current_commit
from easplan.rules.check import check_plan, checked_plan
from easplan.util.findings import Finding, InputError, UsageError
from easplan.util.templating import render
from easplan.util.wording import counted
from easplan.website.format_reference import format_document
from easplan.website.on_demand import OnDemandSite
from easplan.website.project import own_files, repository_of
from easplan.website.publishing import files_in

HOST = "127.0.0.1"
_STATE = "/.easplan-state"
_FORMAT_REFERENCE = "manual/format.html"
_POLL_SECONDS = 0.1
_POLLS_PER_GIT_CALL = 10


class _PlanAndErrors(NamedTuple):
    plan: Plan
    errors: list[Finding]


@dataclass
class Preview:
    """The site as the plans now stand, or what is wrong with them."""

    path: Path  # a plan's folder, or a folder of plans
    audience: Audience
    today: Callable[[], dt.date]
    report: Callable[[str], None]
    allow_drafts: bool = False
    address: str = ""
    loads: int = 0  # tries, good or bad: an open page reloads when this changes
    error_text: str = ""
    _site: OnDemandSite | None = None
    _checked: dict[Path, _PlanAndErrors] = field(default_factory=dict)
    _lock: threading.Lock = field(default_factory=threading.Lock)

    def reload(self, changed: Collection[Path]) -> None:
        """Check the plans that have changed. If that fails, show why, and leave the last good site in place."""
        with self._lock:
            try:
                self._site, self.error_text = self._load(changed), ""
            except Exception as error:
                self.error_text = _explain(error)
            self.loads += 1
        outcome = f"{self.error_text}\nNot rebuilt. Fix this and save again." if self.error_text else "Up to date."
        self.report(f"{outcome} Serving at {self.address}")  # or the findings would scroll it away

    def _load(self, changed: Collection[Path]) -> OnDemandSite:
        def was_edited(folder: Path) -> bool:
            return any(file.is_relative_to(folder) for file in changed)

        # A plan that inherits, or failed to, may have changed with its state's.
        self._checked = {
            folder: known
            for folder, known in self._checked.items()
            if not (was_edited(folder) or known.plan.inherited or known.errors)
        }
        folders = plan_folders([self.path])
        for folder in (folder for folder in folders if folder not in self._checked):
            loaded = load_folder(folder)
            findings = check_plan(loaded, self.today())
            plan = checked_plan(loaded, findings, allow_draft=True)
            self._checked[folder] = _PlanAndErrors(plan, [finding for finding in findings if finding.blocks])
            if warnings := sum(finding.severity == "warning" and not finding.waived for finding in findings):
                self.report(f"{counted(warnings, 'warning')}: see easplan check {folder.as_posix()}")
        if errors := [finding for folder in folders for finding in self._checked[folder].errors]:
            if not self.allow_drafts:
                raise InputError(*errors)
            self.report(f"A draft, with {counted(len(errors), 'error')}: see easplan check {self.path.as_posix()}")
        plans = {folder: self._checked[folder].plan for folder in folders}
        site = OnDemandSite(plans, self.audience, self.today(), self.report)
        if self._site and all(any(map(file.is_relative_to, folders)) for file in changed):
            # The assets do not depend on the plans, and a page would otherwise wait for MkDocs to get its styles.
            site.files = {name: file for name, file in self._site.files.items() if name.startswith(f"{ASSETS}/")}
        return site

    def get(self, address: str) -> str | bytes | None:
        """Return the file at an address of the last good site, or None if it has none."""
        with self._lock:
            return self._site.get(address) if self._site else None

    def follow(self, inputs: Sequence[Path]) -> None:
        """Load the plans now, and again after each change to a file and each commit, until interrupted.

        It polls, since the system's notifications stop when a folder is replaced, as git may do.
        """
        loaded: dict[Path, tuple[int, int]] = {}
        loaded_commit = None
        before = seen = _file_stamps(inputs)
        for poll in count():
            if poll % _POLLS_PER_GIT_CALL == 0:
                commit = current_commit(inputs[0])
            is_stale = seen != loaded or commit != loaded_commit or not self.loads
            if is_stale and seen == before:  # an editor saves in steps, so wait for quiet
                self.reload({file for file, _ in seen.items() ^ loaded.items()})
                loaded, loaded_commit = seen, commit
            time.sleep(_POLL_SECONDS)
            before, seen = seen, _file_stamps(inputs)


def watched_paths(path: Path) -> list[Path]:
    """Return the paths to watch: first the plans, then the repository's own pages and settings, even if absent."""
    first = plan_folders([path])[0]
    repository = repository_of(first)
    return [path if path.is_dir() else first, *(own_files(repository) if repository else ())]


@contextmanager
def serving(preview: Preview, port: int) -> Iterator[str]:
    """Serve the preview while the context lasts, and yield its address. Port 0 takes any that is free."""
    try:
        server = ThreadingHTTPServer((HOST, port), partial(_Handler, preview))
    except OSError as error:
        raise UsageError(f"Port {port} cannot be used: {error.strerror}. Give another with --port.") from None
    threading.Thread(target=server.serve_forever, daemon=True).start()
    preview.address = f"http://{HOST}:{server.server_port}/"
    try:
        yield preview.address
    finally:
        server.shutdown()
        server.server_close()


def _file_stamps(paths: Iterable[Path]) -> dict[Path, tuple[int, int]]:
    """Return when each file at or under these paths was saved, and its size."""
    stamps = {}
    for path in paths:
        for file in (path, *(path / name for name in files_in(path))):
            with suppress(OSError):  # it has just gone
                if file.is_file() and not is_ignored(file.name):
                    stamps[file] = file.stat().st_mtime_ns, file.stat().st_size
    return stamps


class _Handler(BaseHTTPRequestHandler):
    def __init__(self, preview: Preview, *arguments: Any) -> None:
        self.preview = preview
        super().__init__(*arguments)

    def handle(self) -> None:
        with suppress(ConnectionError):  # the browser has moved on
            super().handle()

    def do_GET(self) -> None:
        # Another name for this address may be a stranger's page that wants the participants' edition.
        if self.headers.get("Host", HOST).partition(":")[0] not in (HOST, "localhost"):
            self.send_error(HTTPStatus.FORBIDDEN)
        elif self.path == _STATE:
            self._send(str(self.preview.loads), "state.txt")
        else:
            address = unquote(urlsplit(self.path).path).removeprefix("/")
            self._get(re.sub(r"\.md$", ".html", address) + (HOME if address[-1:] in ("", "/") else ""))

    def _get(self, address: str) -> None:
        loads, error_text, is_page = self.preview.loads, self.preview.error_text, address.endswith(".html")
        try:
            content = None if is_page and error_text else self.preview.get(address)
        except Exception as error:
            self.preview.report(error_text := _explain(error))
            content = None
        if content is None and address == _FORMAT_REFERENCE:  # which is needed most when there is no site
            content = format_document().as_html()
        if content is None and is_page and (error_text or not loads):
            content = render("website/templates/waiting.html.jinja", error_text=error_text)
        if content is None:
            self.send_error(HTTPStatus.NOT_FOUND)
        else:
            reloader = render("website/templates/reloader.html.jinja", state=_STATE, loads=loads) if is_page else ""
            self._send(_encoded(content) + reloader.encode(), address)

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-store")
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        """The terminal is for findings."""

    def _send(self, content: str | bytes, name: str) -> None:
        body, kind = _encoded(content), mimetypes.guess_type(name)[0] or "application/octet-stream"
        self.send_response(HTTPStatus.OK)
        self.send_header("Content-Type", f"{kind}; charset=utf-8" if kind.startswith("text/") else kind)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)


def _encoded(content: str | bytes) -> bytes:
    return content.encode(errors="replace") if isinstance(content, str) else content


def _explain(error: Exception) -> str:
    known = isinstance(error, InputError | UsageError | OSError)
    return str(error) if known else f"internal error, please report it: {error!r}"
