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
    trouble: str = ""

    def rebuild(self) -> None:
        """Whatever goes wrong is shown, and the last good site stays."""
        try:
            folders = plan_folders([self.path])
            for finding in check_plans(folders, self.today()):
                if finding.severity == "warning" and not finding.waived:
                    self.report(str(finding))
            build_site(folders, self.out, self.audience, self.today(), self.report)
            self.trouble = ""
        except (InputError, UsageError, OSError) as error:
            self.trouble = str(error)
        except Exception as error:
            self.trouble = f"internal error, please report it: {error!r}"
        self.builds += 1
        self.report(f"{self.trouble}\nNot rebuilt. Fix this and save again." if self.trouble else "Up to date.")

    def follow(self, inputs: Sequence[Path]) -> None:
        """Build now, and again after each change, until interrupted.

        It looks for itself, since the system's notices stop when a folder is replaced, as git may do.
        """
        built = None
        before = seen = _stamps(inputs)
        while True:
            if seen == before and seen != built:  # an editor saves in several steps, so it waits for quiet
                built = seen
                self.rebuild()
            time.sleep(_POLL_SECONDS)
            before, seen = seen, _stamps(inputs)


def inputs_of(path: Path) -> list[Path]:
    """The plans, and the repository's own pages and settings, whether or not it has those yet."""
    first = plan_folders([path])[0]
    repository = repository_of(first)
    return [path if path.is_dir() else first, *(own_files(repository) if repository else ())]


@contextmanager
def serving(preview: Preview, port: int) -> Iterator[str]:
    """Gives the site's address. Port 0 takes any that is free."""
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


def _stamps(paths: Iterable[Path]) -> dict[Path, tuple[int, int]]:
    """When each file at or under these paths was saved, and its size."""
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
        builds, trouble = self.preview.builds, self.preview.trouble
        file = Path(self.translate_path(self.path))
        page = file / "index.html" if file.is_dir() or self.path.partition("?")[0].endswith("/") else file
        # Another name for this address may be a stranger's page that wants the participants' edition.
        if self.headers.get("Host", HOST).partition(":")[0] not in (HOST, "localhost"):
            self.send_error(HTTPStatus.FORBIDDEN)
        elif self.path == _STATE:
            self._answer(str(builds))
        elif page.suffix == ".html" and (trouble or not builds):
            self._answer(render("website/templates/waiting.html.jinja", trouble=trouble) + _reloader(builds))
        elif page.suffix == ".html" and page.is_file() and (page == file or self.path.partition("?")[0].endswith("/")):
            self._answer(page.read_text(encoding="utf-8", errors="replace") + _reloader(builds))
        else:
            super().do_GET()

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-store")
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        """The terminal is for findings."""

    def _answer(self, text: str) -> None:
        body = text.encode(errors="replace")
        self.send_response(HTTPStatus.OK)
        self.send_header("Content-Type", "text/html; charset=utf-8")
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)


def _reloader(builds: int) -> str:
    return render("website/templates/reloader.html.jinja", state=_STATE, builds=builds)
