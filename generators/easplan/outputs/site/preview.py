"""A site that is rebuilt whenever a plan is saved, and served to this machine alone."""

import datetime as dt
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from watchdog.events import FileSystemEvent, FileSystemEventHandler
from watchdog.observers import Observer

from easplan.outputs.site.build import build_site
from easplan.outputs.site.project import own_files, repository_of
from easplan.outputs.templating import render
from easplan.plan.editions import Audience
from easplan.plan.findings import InputError, UsageError
from easplan.plan.folder import is_ignored, plan_folders
from easplan.rules.check import check_plans

HOST = "127.0.0.1"
_STATE = "/.easplan-state"
_SETTLE_SECONDS = 0.3  # an editor saves in several steps
_CHANGES = ("created", "deleted", "modified", "moved")  # reading a file is an event too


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

    def follow(self, changed: threading.Event) -> None:
        """Build now, and again after each change, until interrupted."""
        while True:
            changed.clear()
            self.rebuild()
            while not changed.wait(1):  # Windows sees no Ctrl+C during an endless wait
                pass
            time.sleep(_SETTLE_SECONDS)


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


@contextmanager
def watching(path: Path) -> Iterator[threading.Event]:
    """Gives an event that is set when the plans change, or the repository's own pages or settings."""
    folders = plan_folders([path])
    repository = repository_of(folders[0])
    plans = path.resolve() if path.is_dir() else folders[0].resolve()
    inputs = [plans, *(own_files(repository) if repository else ())]
    watcher, observer = _Watcher(inputs), Observer()
    for folder in filter(Path.is_dir, inputs):
        observer.schedule(watcher, str(folder), recursive=True)
    if repository:
        observer.schedule(watcher, str(repository))
    observer.start()
    try:
        yield watcher.changed
    finally:
        observer.stop()
        observer.join()


class _Watcher(FileSystemEventHandler):
    def __init__(self, inputs: list[Path]) -> None:
        self.inputs = inputs
        self.changed = threading.Event()

    def on_any_event(self, event: FileSystemEvent) -> None:
        if event.event_type not in _CHANGES or (event.is_directory and event.event_type == "modified"):
            return
        for path in (Path(str(event.src_path)), Path(str(event.dest_path))):
            if not is_ignored(path.name) and any(map(path.is_relative_to, self.inputs)):
                self.changed.set()


class _Handler(SimpleHTTPRequestHandler):
    def __init__(self, preview: Preview, *arguments: Any) -> None:
        self.preview = preview
        super().__init__(*arguments, directory=str(preview.out))

    def do_GET(self) -> None:
        builds, trouble = self.preview.builds, self.preview.trouble
        file = Path(self.translate_path(self.path))
        page = file / "index.html" if file.is_dir() or self.path.partition("?")[0].endswith("/") else file
        # Another name for this address may be a stranger's page that wants the participants' edition.
        if self.headers.get("Host", HOST).partition(":")[0] not in (HOST, "localhost"):
            self.send_error(HTTPStatus.FORBIDDEN)
        elif self.path == _STATE:
            self._answer(str(builds))
        elif page.suffix == ".html" and (trouble or not builds):
            self._answer(render("site/templates/waiting.html.jinja", trouble=trouble) + _reloader(builds))
        elif page.suffix == ".html" and page.is_file() and (page == file or self.path.partition("?")[0].endswith("/")):
            self._answer(page.read_text(encoding="utf-8") + _reloader(builds))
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
    return render("site/templates/reloader.html.jinja", state=_STATE, builds=builds)
