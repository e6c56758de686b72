"""The commands that someone waits for, beside a plain schema check and beside only loading the YAML."""

import sys
from collections.abc import Iterator
from pathlib import Path

from benchmarks.bench import ROOT, Bench, Row, program
from benchmarks.measure import Command
from easplan.plan.loader.folder import OPTIONAL_FILES, REQUIRED_FILES

_LOAD_YAML = """
import pathlib, sys, yaml
for file in pathlib.Path(sys.argv[1]).rglob("*.yaml"):
    yaml.load(file.read_bytes(), yaml.CSafeLoader)
"""
_COMMANDS = {  # a command, its folder among the plans, and its other arguments
    "`check`, five plans": ("check", "."),
    "`station`, Michigan": ("station", "michigan", "WKAR-FM"),
    "`preset`, Michigan": ("preset", "michigan", "WKAR-FM", "--device", "sage"),
}


def rows(bench: Bench) -> Iterator[Row]:
    yield check_beside_schemas(bench, "five plans", bench.current.plans)
    for work, (command, name, *rest) in _COMMANDS.items():
        folder = bench.current.plans / name
        ours: Command = [bench.current.easplan, command, folder, *rest]
        floor: Command = [sys.executable, "-c", _LOAD_YAML, folder]
        yield bench.compare(work, [ours], "PyYAML, only loading the files", [floor])


def check_beside_schemas(bench: Bench, title: str, plans: Path) -> Row:
    """Measure `check` beside check-jsonschema, which takes one schema a run."""
    schema_checks: list[Command] = [
        [program("check-jsonschema"), "--schemafile", ROOT / f"schema/{kind}.schema.json", *files]
        for kind in REQUIRED_FILES + OPTIONAL_FILES
        if (files := sorted(plans.glob(f"*/{kind}.yaml")))
    ]
    return bench.compare(
        f"`check`, {title}", [[bench.current.easplan, "check", plans]], "check-jsonschema", schema_checks
    )
