"""`suggest` beside `check`, on a made-up state whose network is weak throughout."""

import subprocess
from collections.abc import Iterator
from pathlib import Path

import yaml

from benchmarks.bench import Bench, Row
from benchmarks.licenses import write_lists
from benchmarks.measure import Command
from easplan.analysis.network.resilience import resilience
from easplan.plan.loader.load import load_plan

STATIONS = 600


def rows(bench: Bench) -> Iterator[Row]:
    easplan, plan, lists = bench.current.easplan, bench.made_up_plans(["MI"], STATIONS) / "mi", bench.folder()
    weaken(plan)
    suggest: Command = [easplan, "suggest", plan]
    check: Command = [easplan, "check", plan]
    yield bench.compare(f"`suggest`, {STATIONS} stations", [suggest], "`check`", [check])
    write_lists(lists, load_plan(plan), stations=0, facilities=STATIONS)
    subprocess.run([easplan, "update-licenses", plan, "--from", lists], check=True, capture_output=True)
    yield bench.compare("The same, with licenses", [suggest], "`check`", [check])


def weaken(folder: Path) -> None:
    """Leave each LP-1 a single relay upstream, and waive the single points, so that `check` passes."""
    file = folder / "monitoring.yaml"
    monitoring, sources = yaml.safe_load(file.read_text("utf-8")), load_plan(folder).sources
    for assignment in monitoring["assignments"]:
        if any(sources[id].has_role("LP-1") for id in assignment["for"].get("stations", ())):
            del assignment["required"][1]
    file.write_text(yaml.safe_dump(monitoring), "utf-8")
    points = (loss.source for loss in resilience(load_plan(folder)).losses)
    waivers = [{"rule": "single-point", "subject": id, "reason": "Made up."} for id in points]
    (folder / "waivers.yaml").write_text(yaml.safe_dump({"waivers": waivers}), "utf-8")
