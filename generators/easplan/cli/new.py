from pathlib import Path
from typing import Annotated

import typer

from easplan.cli.options import Today, today_or_clock
from easplan.cli.printing import columns, print_lines
from easplan.plan.loader.folder import PLANS
from easplan.util.wording import series

Name = Annotated[str, typer.Argument(metavar="NAME", help="Its folder under plans/, or the path of a folder.")]
States = Annotated[list[str] | None, typer.Option("--state", metavar="OH", help="Its state or territory. Repeatable.")]
Counties = Annotated[
    list[str] | None,
    typer.Option(
        "--counties",
        metavar="LIST",
        help="A local plan's counties, between commas: codes, or names if --state is given.",
    ),
]
Repository = Annotated[
    bool, typer.Option("--repository", help="Add a repository's missing files, even if this folder is not empty.")
]


def new(
    name: Name, state: States = None, counties: Counties = None, repository: Repository = False, today: Today = None
) -> None:
    """Start a plan with its counties and the federal event codes. In an empty folder, set up a repository too."""
    from easplan.tables.new import start_plan

    started = start_plan(name, state or (), counties or (), today_or_clock(today), force_repository=repository)
    print_lines(f"Wrote {started.folder.as_posix()}.")
    if started.added:
        print_lines(f"Set up the repository: {series(sorted({Path(path).parts[0] for path in started.added}))}.")
    if started.existing:
        print_lines(f"Left as you had it: {series(started.existing, most=4)}.")
    plan = started.folder.name if started.folder.parent == PLANS else started.folder.as_posix()
    steps = (
        (f"easplan import {plan} FILE", "bring in the tables of your Word file, PDF or spreadsheet"),
        (f"easplan check {plan}", "see what is left to do"),
    )
    print_lines("", "Next", *columns(steps))
