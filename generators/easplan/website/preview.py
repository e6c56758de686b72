"""A site that is rebuilt whenever a plan is saved, and served to this machine alone."""

import datetime as dt
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from easplan.analysis.editions import Audience
from easplan.plan.loader.folder import is_ignored, plan_folders
from easplan.rules.check import check_plans
from easplan.util.findings import InputError, UsageError
from easplan.util.templating import render
from easplan.website.build import build_site
from easplan.website.project import own_files, repository_of
from easplan.website.publishing import files_in

HOST = "127.0.0.1"
_STATE = "/.easplan-state"
_POLL_SECONDS = 0.25


@dataclass
class Preview:
    path: Path  # a plan's folder, or a folder of plans
    out: Path
    audience: Audience
    today: Callable[[], dt.date]
    report: Callable[[str], None]
    builds: int = 0  # tries, good or bad: an open page reloads when this changes
    error_text: str = ""

    def rebuild(self) -> None:
        """Build the site again. If that fails, show why, and leave the last good site in place."""
        try:
            folders = plan_folders([self.path])
            for finding in check_plans(folders, self.today()):
                if finding.severity == "warning" and not finding.waived:
                    self.report(str(finding))
            build_site(folders, self.out, self.audience, self.today(), self.report)
            self.error_text = ""
        except (InputError, UsageError, OSError) as error:
            self.error_text = str(error)
        except Exception as error:
            self.error_text = f"internal error, please report it: {error!r}"
        self.builds += 1
        self.report(f"{self.error_text}\nNot rebuilt. Fix this and save again." if self.error_text else "Up to date.")

    def follow(self, inputs: Sequence[Path]) -> None:
        """Build now, and again after each change, until interrupted.

        It polls, since the system's notifications stop when a folder is replaced, as git may do.
        """
        built = None
        before = seen = _file_stamps(inputs)
        while True:
            if seen == before and seen != built:  # an editor saves in several steps, so it waits for quiet
                built = seen
                self.rebuild()
            time.sleep(_POLL_SECONDS)
            before, seen = seen, _file_stamps(inputs)


def watched_paths(path: Path) -> list[Path]:
    """Return the paths to watch: the plans, and the repository's own pages and settings, even if it has none yet."""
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
    try:
        yield f"http://{HOST}:{server.server_port}/"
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


class _Handler(SimpleHTTPRequestHandler):
    def __init__(self, preview: Preview, *arguments: Any) -> None:
        self.preview = preview
        super().__init__(*arguments, directory=str(preview.out))

    def handle(self) -> None:
        with suppress(ConnectionError):  # the browser has moved on
            super().handle()

    def do_GET(self) -> None:
        try:
            self._get()
        except (OSError, ValueError):  # no file can have that name, or a new site is just taking the old one's place
            self.send_error(HTTPStatus.NOT_FOUND)

    def _get(self) -> None:
        builds, error_text = self.preview.builds, self.preview.error_text
        file = Path(self.translate_path(self.path))
        page = file / "index.html" if file.is_dir() or self.path.partition("?")[0].endswith("/") else file
        # Another name for this address may be a stranger's page that wants the participants' edition.
        if self.headers.get("Host", HOST).partition(":")[0] not in (HOST, "localhost"):
            self.send_error(HTTPStatus.FORBIDDEN)
        elif self.path == _STATE:
            self._send_html(str(builds))
        elif page.suffix == ".html" and (error_text or not builds):
            self._send_html(render("website/templates/waiting.html.jinja", error_text=error_text) + _reloader(builds))
        elif page.suffix == ".html" and page.is_file() and (page == file or self.path.partition("?")[0].endswith("/")):
            self._send_html(page.read_text(encoding="utf-8", errors="replace") + _reloader(builds))
        else:
            super().do_GET()

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-store")
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        """The terminal is for findings."""

    def _send_html(self, text: str) -> None:
        body = text.encode(errors="replace")
        self.send_response(HTTPStatus.OK)
        self.send_header("Content-Type", "text/html; charset=utf-8")
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)


def _reloader(builds: int) -> str:
    return render("website/templates/reloader.html.jinja", state=_STATE, builds=builds)
