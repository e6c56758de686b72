"""The site's tools in Chromium, on Michigan with licenses: beside Pyodide with nothing in it, and the command line."""

import os
import shutil
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import psutil
from playwright.sync_api import Browser, Page, sync_playwright

from benchmarks.bench import ROOT, Bench, Row
from benchmarks.licenses import FACILITIES, STATIONS, write_lists
from benchmarks.logs import write_logs
from benchmarks.measure import ENVIRONMENT, Cost, median
from easplan.plan.loader.load import load_plan
from easplan.website.engine.runtime import get_pyodide

_BARE_WORKER = 'import { loadPyodide } from "./pyodide.mjs"; await loadPyodide(); postMessage("ready");'
_START_BARE = 'new Promise((ready) => (new Worker("worker.mjs", { type: "module" }).onmessage = () => ready()))'
_RECHECK = """async (frequency) => {
    const values = { station: "WKAR-FM", frequency };
    const { edits } = await engine.ask("editor.do", { edits: [], job: "frequency", values });
    await engine.ask("editor.review", { edits });
}"""
_TRANSFERRED = "performance.getEntries().reduce((sum, entry) => sum + (entry.transferSize ?? 0), 0)"


def rows(bench: Bench) -> Iterator[Row | str]:
    easplan, folder = bench.current.easplan, bench.folder()
    michigan, granite = _plans(bench, folder / "plans")
    _command(easplan, "fetch-runtime")
    _command(easplan, "build", folder / "plans", "--out", folder / "site")
    get_pyodide(folder)
    (folder / "worker.mjs").write_text(_BARE_WORKER, encoding="utf-8")
    (month,) = write_logs(load_plan(michigan), bench.folder(), 1)
    subprocess.run([sys.executable, "-m", "tests.audit.year", folder], cwd=ROOT, check=True)

    with _served(folder) as root, sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=shutil.which(os.environ.get("CHROMIUM", "chromium")))
        sizes = []

        def first_visit(site: str) -> Cost:
            with _page(chromium) as page:
                cost = _timed(lambda: _check(page, month, f"{site}/plans/michigan/audit.html?call={month.stem}"))
                sizes.append(page.evaluate(_TRANSFERRED))
                return cost

        def bare() -> Cost:
            with _page(chromium) as page:
                return _timed(lambda: (page.goto(root), page.evaluate(_START_BARE)))

        for place, site in {"served": f"{root}site", "from a disk": (folder / "site").as_uri()}.items():
            yield _by_turns(
                bench,
                f"First visit to a month's verdict, {place}",
                partial(first_visit, site),
                "Starting Pyodide alone",
                bare,
            )
        yield f"| That visit's transfer, with no compression by the server | {max(sizes) / 1e6:.1f} MB | | | |"

        with _page(chromium) as page:
            _check(page, month, f"{root}site/plans/granite/audit.html?call=WQTV-TV")
            year = partial(_timed, partial(_check, page, folder / "csv.log"))
            audit = partial(_command, easplan, "audit", granite, "WQTV-TV", folder / "csv.log")
            yield _by_turns(bench, "A station's year, once started", year, "`audit`", audit)

        with _page(chromium) as page:
            page.goto(f"{root}site/plans/michigan/audit.html")
            frequencies = (f"{92.1 + step / 5:.1f}" for step in range(bench.runs + 1))

            def recheck() -> Cost:
                return _timed(lambda: page.evaluate(_RECHECK, next(frequencies)))

            recheck()  # the first one loads the plan's rules
            check = partial(_command, easplan, "check", michigan)
            yield _by_turns(bench, "An edit, rechecked and reviewed", recheck, "`check`", check)


def _plans(bench: Bench, folder: Path) -> tuple[Path, Path]:
    """Return Michigan with made-up licenses, and the made-up plan, whose station has the year's log."""
    michigan = Path(shutil.copytree(bench.current.plans / "michigan", folder / "michigan"))
    write_lists(lists := bench.folder(), load_plan(michigan), STATIONS, FACILITIES)
    _command(bench.current.easplan, "update-licenses", michigan, "--from", lists)
    return michigan, Path(shutil.copytree(ROOT / "tests/fixtures/granite", folder / "granite"))


def _by_turns(bench: Bench, work: str, ours: Callable[[], Cost], peer: str, theirs: Callable[[], Cost]) -> Row:
    costs, peer_costs = zip(*((ours(), theirs()) for _ in range(bench.runs)), strict=True)
    return Row(work, median(costs), peer, median(peer_costs))


def _timed(work: Callable[[], object]) -> Cost:
    """Return the processor time that Chromium, or a command, spends on some work."""
    before = _processor_times()
    work()
    return Cost(sum(seconds - before.get(process, 0) for process, seconds in _processor_times().items()))


def _processor_times() -> dict[int, float]:
    own = psutil.Process()
    times = {own.pid: own.cpu_times().children_user + own.cpu_times().children_system}  # of commands that have ended
    for process in own.children(recursive=True):
        with suppress(psutil.Error):
            if "chrom" in process.name():
                times[process.pid] = process.cpu_times().user + process.cpu_times().system
    return times


def _command(*command: str | Path) -> Cost:
    return _timed(lambda: subprocess.run(command, env=ENVIRONMENT, check=True, capture_output=True))


def _check(page: Page, log: Path, address: str = "") -> None:
    """Choose a log, on the open page or at an address, and wait for its verdict."""
    if address:
        page.goto(address)
    page.set_input_files("#files", log)
    page.wait_for_function("!document.getElementById('saving').hidden", polling=200, timeout=300_000)


@contextmanager
def _page(chromium: Browser) -> Iterator[Page]:
    """Yield a page that has nothing in its cache."""
    with chromium.new_context() as context:
        yield context.new_page()


@contextmanager
def _served(folder: Path) -> Iterator[str]:
    class Quiet(SimpleHTTPRequestHandler):
        def log_message(self, *_: object) -> None:
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Quiet, directory=str(folder))) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()
