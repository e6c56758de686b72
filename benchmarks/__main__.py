"""Print the figures of the manual's Performance page. Name parts to run only those."""

import argparse
import os
import platform
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path

from benchmarks import browser, commands, documents, licenses, logs, revisions, scale, suggestions, website
from benchmarks.bench import Bench, Row

PARTS: dict[str, Callable[[Bench], Iterable[Row | str]]] = {
    "commands": commands.rows,
    "documents": documents.rows,
    "licenses": licenses.rows,
    "suggest": suggestions.rows,
    "logs": logs.rows,
    "website": website.rows,
    "browser": browser.rows,
    "history": revisions.rows,
    "scale": scale.rows,
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("parts", nargs="*", default=list(PARTS), help=", ".join(PARTS))
    parser.add_argument("--runs", type=int, default=3, help="runs of each command, of which the median is taken")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - PARTS.keys():
        parser.error(f"there is no part {min(unknown)}")
    print(f"{os.cpu_count()} cores, {platform.machine()}, {platform.system()}, Python {platform.python_version()}\n")
    print("| Work | easplan | Beside | Which takes | Ratio |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory(prefix="easplan-bench-") as scratch:
        bench = Bench(Path(scratch), arguments.runs)
        for part in arguments.parts:
            for row in PARTS[part](bench):
                print(row, flush=True)


if __name__ == "__main__":
    main()
