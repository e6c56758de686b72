"""`build` beside only zipping what it wrote, and how soon a browser shows a saved edit under `serve`."""

import os
import re
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import sync_playwright

from benchmarks.bench import Bench, Row
from benchmarks.measure import ENVIRONMENT, Command, Cost, measure, median
from easplan.outputs import addresses

# The page that is open, and what is saved as the plan's title. {} is the text to wait for.
_EDITS = {
    "an edit on a station's page": ("stations/wkar-fm.html", "title: {}"),
    "an edit on a chapter's page": ("chapters/monitoring.html", "title: {}"),
    "a finding": ("stations/wkar-fm.html", "title: Michigan\n{}: yes"),
}


def rows(bench: Bench) -> Iterator[Row]:
    def build(plans: Path, out: Path) -> list[Command]:
        return [[bench.current.easplan, "build", plans, "--out", out]]

    for title, plans in (("five plans", bench.current.plans), ("2,500 stations", bench.made_up_plans(["TX"], 2500))):
        measure(build(plans, built := bench.folder()), 1)
        (built / addresses.ARCHIVE).unlink()
        floor: Command = [sys.executable, "-m", "zipfile", "--create", bench.scratch / "floor.zip", built]
        yield bench.compare(f"`build`, {title}", build(plans, bench.site), "Only zipping the finished site", [floor])
    rebuild = measure(build(bench.current.plans / "michigan", bench.folder()), bench.runs)
    for work, (page, edit) in _EDITS.items():
        waits = list(_waits(bench, page, edit))
        yield Row(f"`serve` shows {work}", median(waits), "`build`, Michigan", rebuild)


def _waits(bench: Bench, address: str, edit: str) -> Iterator[Cost]:
    """Yield, for each run, the time from saving Michigan's plan.yaml until the open page has the new text."""
    plans = shutil.copytree(bench.current.plans, bench.folder() / "plans")
    original = (file := plans / "michigan/plan.yaml").read_text(encoding="utf-8")
    command: Command = [bench.current.easplan, "serve", plans, "--port", "0"]
    server = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True, env=ENVIRONMENT)
    with server, sync_playwright() as playwright:
        try:
            assert server.stdout
            (home,) = re.findall(r"http\S+", server.stdout.readline())
            chromium = shutil.which(os.environ.get("CHROMIUM", "chromium"))
            page = playwright.chromium.launch(executable_path=chromium).new_page()
            page.goto(f"{home}plans/michigan/{address}")
            page.get_by_text("WKAR-FM").first.wait_for(state="attached")
            for run in range(bench.runs):
                page.wait_for_load_state("load")
                started, text = time.perf_counter(), f"Saved{run}"
                file.write_text(re.sub(r"(?m)^title: .*", edit.format(text), original), encoding="utf-8")
                page.wait_for_function("text => document.body?.textContent.includes(text)", arg=text, polling=20)
                yield Cost(time.perf_counter() - started)
        finally:
            server.terminate()
