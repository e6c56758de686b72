"""Measure the wall time and peak memory of whole commands, as a user would meet them."""

import contextlib
import os
import statistics
import subprocess
import threading
import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import psutil

Command = Sequence[str | Path]

# Each easplan must run its own code. An installed package has its bytecode, so a checkout may keep its own.
ENVIRONMENT = {
    name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "PYTHONDONTWRITEBYTECODE")
}


class Cost(NamedTuple):
    seconds: float
    megabytes: float = 0  # if it was measured

    def __str__(self) -> str:
        return f"{self.seconds:.{2 if self.seconds < 10 else 1}f} s" + f", {self.megabytes:.0f} MB" * bool(
            self.megabytes
        )


def measure(commands: Sequence[Command], runs: int) -> Cost:
    """Return the median time to run the commands one after another, and the most memory that any took."""
    samples = [[_run(command) for command in commands] for _ in range(runs)]
    return median([Cost(sum(c.seconds for c in sample), max(c.megabytes for c in sample)) for sample in samples])


def median(costs: Sequence[Cost]) -> Cost:
    """Return the median time of some runs, and the most memory that any took."""
    return Cost(statistics.median(cost.seconds for cost in costs), max(cost.megabytes for cost in costs))


def _run(command: Command) -> Cost:
    peaks, finished = [0], threading.Event()
    started = time.perf_counter()
    with psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, env=ENVIRONMENT) as process:

        def watch() -> None:
            while not finished.wait(0.05 if time.perf_counter() - started < 2 else 0.25):
                with contextlib.suppress(psutil.Error):
                    peaks.append(sum(each.memory_info().rss for each in (process, *process.children(recursive=True))))

        threading.Thread(target=watch).start()
        _, stderr = process.communicate()
        seconds = time.perf_counter() - started
        finished.set()
    if process.returncode:
        raise RuntimeError(f"{' '.join(map(str, command[:4]))} failed:\n{stderr.decode()[-2000:]}")
    return Cost(seconds, max(peaks) / 1e6)
