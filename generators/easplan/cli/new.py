import os
from pathlib import Path
from typing import Annotated

import typer

from easplan.cli.options import Today, today_or_clock
from easplan.cli.printing import columns, print_lines
from easplan.plan.loader.folder import PLANS
from easplan.util.findings import UsageError
from easplan.util.saving import save_all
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
    from easplan.tables.new import REQUIREMENTS, is_unused, new_plan, new_repository, requirement

    folder = Path(name) if len(Path(name).parts) > 1 else PLANS / name
    texts = new_plan(folder.name if Path(name).parts else name, state or (), counties or (), today_or_clock(today))
    if os.path.lexists(folder) and not (folder.is_dir() and not any(folder.iterdir())):
        raise UsageError(f"{folder.as_posix()} is already there. Choose another name, or move it away.")
    is_here = folder.parent == PLANS
    wanted = new_repository(folder.name) if repository or (is_here and is_unused(Path())) else {}
    existing = [path for path in wanted if os.path.lexists(path)]
    added = {Path(path): content for path, content in wanted.items() if path not in existing}
    save_all({folder / file: text.encode() for file, text in texts.items()} | added)

    print_lines(f"Wrote {folder.as_posix()}.")
    if added:
        print_lines(f"Set up the repository: {series(sorted({path.parts[0] for path in added}))}.")
    if existing:
        print_lines(f"Left as you had it: {series(existing, most=4)}.")
    if Path(REQUIREMENTS) in added and not requirement():
        print_lines(f"Before you push to GitHub, put the address of easplan in {REQUIREMENTS}.")
    plan = folder.name if is_here else folder.as_posix()
    steps = (
        (f"easplan import {plan} FILE", "merge your spreadsheets of counties, stations and assignments"),
        (f"easplan check {plan}", "see what is left to do"),
    )
    print_lines("", "Next", *columns(steps))
