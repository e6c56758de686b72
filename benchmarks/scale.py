"""A made-up nation of 56 plans, beside a tenth of it."""

import sys
from collections.abc import Iterator

from benchmarks.bench import Bench, Row, program
from benchmarks.commands import check_beside_schemas
from benchmarks.measure import Command
from benchmarks.nation import PARTICIPANTS
from easplan.eas import locations

_NATION = [state.state for state in locations.states()], PARTICIPANTS
_TENTH = ["CA", "MA", "MI", "NE", "OR", "UT"], PARTICIPANTS // 10  # with about a tenth of the counties
# `reach` answers for one plan, so a repository's plans are run through it in one process.
_REACH_ALL = """
import pathlib, sys
from easplan.cli import main
for plan in pathlib.Path(sys.argv[1]).iterdir():
    try:
        main(["reach", str(plan), "--format", "json"])
    except SystemExit as stop:
        assert not stop.code
"""


def rows(bench: Bench) -> Iterator[Row]:
    nation, tenth = _commands(bench, *_NATION), _commands(bench, *_TENTH)
    yield check_beside_schemas(bench, "the nation", bench.made_up_plans(*_NATION))
    for name in nation:
        yield bench.compare(f"`{name}`, the nation", [nation[name]], "a tenth of it", [tenth[name]])


def _commands(bench: Bench, states: list[str], participants: int) -> dict[str, Command]:
    easplan, plans = program("easplan"), bench.made_up_plans(states, participants)
    return {
        "check": [easplan, "check", plans],
        "reach": [sys.executable, "-c", _REACH_ALL, plans],
        "diff": [easplan, "diff", plans, bench.made_up_plans(states, participants, revised=True)],
        "build": [easplan, "build", plans, "--out", bench.site],
    }
