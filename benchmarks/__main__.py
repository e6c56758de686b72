"""Print the manual's table of figures. Name parts to run only those: five, check, build, scale."""

import argparse
import os
import platform
import sys
import tempfile
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path

from benchmarks.measure import Command, Cost, measure
from benchmarks.nation import PARTICIPANTS, write_nation
from easplan.eas import locations
from easplan.plan.loader.folder import OPTIONAL_FILES, REQUIRED_FILES

ROOT = Path(__file__).parent.parent
BARE_PAGES = 500
# Most of a page's cost is its navigation, so the peer is measured with it and without.
BARE_SITES = {"by default": "", "outside the navigation": "nav: [index.md]"}
# Each has about a tenth of the larger one's counties or stations.
SIZES = {
    "tenth": (("CA", "MA", "MI", "NE", "OR", "UT"), PARTICIPANTS // 10),
    "nation": (tuple(state.state for state in locations.states()), PARTICIPANTS),
    "500 stations": (("TX",), 500),
    "5,000 stations": (("TX",), 5000),
}
# `reach` answers for one plan, so a repository's plans are run through it in one process.
REACH_ALL = """
import contextlib, pathlib, sys
from easplan.cli import main
for plan in pathlib.Path(sys.argv[1]).iterdir():
    try:
        main(["reach", str(plan), "--format", "json"])
    except SystemExit as stop:
        assert not stop.code
"""

Row = tuple[str, str, str, bool]


class Bench:
    def __init__(self, scratch: Path, runs: int, long_runs: int) -> None:
        self.scratch, self.runs, self.long_runs = scratch, runs, long_runs
        self.plans = cache(self._plans)
        self.cost = cache(self._cost)

    def _plans(self, size: str, revised: bool = False) -> Path:
        if size == "five":
            return ROOT / "plans"
        postals, participants = SIZES[size]
        folder = self.scratch / f"{size}{' revised' if revised else ''}" / "plans"
        write_nation(folder, [s for s in locations.states() if s.state in postals], participants, revised=revised)
        return folder

    def _cost(self, work: str, size: str) -> Cost:
        print(f"Measuring {work}, {size}", file=sys.stderr)
        plans = self.plans(size)
        commands: dict[str, Callable[[], list[Command]]] = {
            "check": lambda: [tool("easplan", "check", plans)],
            "peer": lambda: list(schema_checks(plans)),
            "station": lambda: [tool("easplan", "station", plans / "michigan", "WKAR-FM")],
            "preset": lambda: [tool("easplan", "preset", plans / "michigan", "WKAR-FM", "--device", "sage")],
            "reach": lambda: [[sys.executable, "-c", REACH_ALL, plans]],
            "diff": lambda: [tool("easplan", "diff", plans, self.plans(size, True))],
        }
        if work != "build":
            return measure(commands[work](), self.runs)
        costs = sorted(self.fresh_build(plans) for _ in range(self.runs if size == "five" else self.long_runs))
        return Cost(costs[len(costs) // 2].seconds, max(cost.megabytes for cost in costs))

    def fresh_build(self, plans: Path) -> Cost:
        with tempfile.TemporaryDirectory(dir=self.scratch) as folder:  # the nation's site is some gigabytes
            return measure([tool("easplan", "build", plans, "--out", Path(folder, "site"))], 1)

    def five(self) -> Iterator[Row]:
        peer, check = self.cost("peer", "five"), self.cost("check", "five")
        yield "`check`, five plans", str(check), f"check-jsonschema's {peer}", check.seconds <= peer.seconds
        for work in ("station", "preset"):
            cost = self.cost(work, "five")
            yield (
                f"`{work}`, Michigan",
                str(cost),
                f"half of that: {peer.seconds / 2:.2f} s",
                cost.seconds <= peer.seconds / 2,
            )
        build = self.cost("build", "five")
        yield "`build`, five plans", str(build), "20 s", build.seconds < 20

    def check(self) -> Iterator[Row]:
        peer, check = self.cost("peer", "nation"), self.cost("check", "nation")
        met = check.seconds <= peer.seconds / 4 and check.megabytes < 500
        yield "`check`, the nation", str(check), f"a quarter of check-jsonschema's {peer}; 500 MB", met

    def build(self) -> Iterator[Row]:
        build = self.cost("build", "nation")
        yield "`build`, the nation", str(build), "1,500 MB", build.megabytes < 1500
        each = build.seconds / PARTICIPANTS * 1000
        for where, settings in BARE_SITES.items():
            page = (self.mkdocs(BARE_PAGES, settings) - self.mkdocs(0, settings)) / BARE_PAGES * 1000
            target = f"half of a bare MkDocs page's {page:.1f} ms, {where}"
            yield "`build`, the nation, each participant", f"{each:.1f} ms", target, each <= page / 2

    def scale(self) -> Iterator[Row]:
        for small, large in (("tenth", "nation"), ("500 stations", "5,000 stations")):
            for work in ("check", "reach", "diff", "build"):
                few, many = self.cost(work, small), self.cost(work, large)
                ratio = many.seconds / few.seconds
                yield f"`{work}`, {small} to {large}", f"{ratio:.1f} times ({few} to {many})", "12 times", ratio <= 12

    def mkdocs(self, pages: int, settings: str) -> float:
        (docs := Path(tempfile.mkdtemp(dir=self.scratch), "docs")).mkdir()
        for name in ("index", *range(pages)):
            (docs / f"{name}.md").write_text(f"# Page {name}\n\nOne line.\n")
        (config := docs.with_name("mkdocs.yml")).write_text(f"site_name: Bare\ntheme: material\n{settings}")
        return measure([tool("mkdocs", "build", "--quiet", "--config-file", config)], self.runs).seconds


def tool(name: str, *arguments: str | Path) -> Command:
    return [Path(sys.executable).with_name(name), *arguments]


def schema_checks(plans: Path) -> Iterator[Command]:
    """Yield a check-jsonschema command for each kind of file, since it takes one schema a run."""
    for kind in REQUIRED_FILES + OPTIONAL_FILES:
        if files := sorted(plans.glob(f"*/{kind}.yaml")):
            yield tool("check-jsonschema", "--schemafile", ROOT / f"schema/{kind}.schema.json", *files)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("parts", nargs="*", default=["five", "check", "build", "scale"])
    parser.add_argument("--runs", type=int, default=3, help="runs of each command, of which the median is taken")
    parser.add_argument("--long-runs", type=int, default=3, help="the same, for builds of the made-up plans")
    arguments = parser.parse_args()
    print(f"{os.cpu_count()} cores, {platform.machine()}, {platform.system()}, Python {platform.python_version()}\n")
    print("| Work | Measured | Target | Met |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory(prefix="easplan-bench-") as scratch:
        bench = Bench(Path(scratch), arguments.runs, arguments.long_runs)
        for part in arguments.parts:
            for *cells, met in getattr(bench, part)():
                print(f"| {' | '.join(cells)} | {'yes' if met else '**no**'} |", flush=True)


if __name__ == "__main__":
    main()
