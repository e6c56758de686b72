"""What the parts of the benchmark share: a scratch folder, the plans, and an installed easplan."""

import shutil
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from benchmarks.measure import ENVIRONMENT, Command, Cost, measure, median
from benchmarks.nation import write_nation
from easplan.eas import locations

ROOT = Path(__file__).parent.parent


class Row(NamedTuple):
    work: str
    cost: Cost
    peer: str
    peer_cost: Cost

    def __str__(self) -> str:
        ratio = self.cost.seconds / self.peer_cost.seconds
        return f"| {self.work} | {self.cost} | {self.peer} | {self.peer_cost} | {ratio:.2f} |"


class Installed(NamedTuple):
    """An installed easplan, and the five plans as it has them, outside git."""

    easplan: Path
    plans: Path


@dataclass
class Bench:
    scratch: Path
    runs: int

    def compare(self, work: str, ours: Sequence[Command], peer: str, theirs: Sequence[Command]) -> Row:
        """Run our commands and the peer's by turns, so that a slow spell of the machine falls on both."""
        print(f"Measuring {work}", file=sys.stderr)
        costs, peer_costs = zip(*((self._once(ours), self._once(theirs)) for _ in range(self.runs)), strict=True)
        return Row(work, median(costs), peer, median(peer_costs))

    def _once(self, commands: Sequence[Command]) -> Cost:
        cost = measure(commands, 1)
        shutil.rmtree(self.site, ignore_errors=True)
        return cost

    @property
    def site(self) -> Path:
        """Where to build. It is removed after each run."""
        return self.scratch / "site"

    def folder(self) -> Path:
        """Return a new, empty folder."""
        return Path(tempfile.mkdtemp(dir=self.scratch))

    def made_up_plans(self, states: Sequence[str], participants: int, *, revised: bool = False) -> Path:
        """Return a folder with a made-up plan for each of these states."""
        folder = self.folder() / "plans"
        write_nation(folder, [s for s in locations.states() if s.state in states], participants, revised=revised)
        return folder

    @cached_property
    def current(self) -> Installed:
        """This checkout, installed as a user would have it."""
        print("Installing easplan", file=sys.stderr)
        venv = ROOT / "build" / "bench"  # kept, so that the next run has the dependencies already
        subprocess.run([sys.executable, "-m", "venv", venv], check=True)
        install: Command = [venv / "bin/pip", "install", "--quiet", "--constraint", "constraints.txt", "."]
        subprocess.run(install, cwd=ROOT, env=ENVIRONMENT, check=True)
        return Installed(venv / "bin/easplan", Path(shutil.copytree(ROOT / "plans", self.folder() / "plans")))


def program(name: str) -> Path:
    """Return a program of the development tools, beside this Python."""
    return Path(sys.executable).with_name(name)
