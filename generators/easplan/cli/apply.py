from pathlib import Path
from typing import Annotated

import typer

from easplan.cli.build import AudienceOption
from easplan.cli.diff import Format, print_reviews
from easplan.cli.options import Today, today_or_clock
from easplan.cli.printing import progress
from easplan.plan.edit.proposal import MAX_BYTES, read_proposal
from easplan.plan.loader.folder import plan_folders
from easplan.plan.loader.load import plan_name
from easplan.plan.loader.snapshot import DELETED, snapshot_folder
from easplan.review.applying import applied
from easplan.review.review import review_all
from easplan.util.wording import series

Plans = Annotated[
    Path,
    typer.Argument(
        metavar="PLAN", help="A plan's folder, its name under plans/, or a folder of plans that has the proposal's."
    ),
]
File = Annotated[Path, typer.Argument(metavar="FILE", help="A proposal, as the website or easplan suggest saves it.")]
DryRun = Annotated[bool, typer.Option("--dry-run", help="Show the change, and write nothing.")]


def apply(
    plan: Plans,
    file: File,
    dry_run: DryRun = False,
    audience: AudienceOption = "public",
    format: Format = "text",
    today: Today = None,
) -> None:
    """Carry out a proposal, and tell what it changes."""
    folders = plan_folders([plan])
    with file.open("rb") as stream:
        proposal = read_proposal(stream.read(MAX_BYTES + 1), file.as_posix())
    old = snapshot_folder(next((each for each in folders if plan_name(each) == proposal.plan), folders[0]))
    new = applied(old, proposal, file.as_posix())
    reviews = review_all([(old, new)], audience, today_or_clock(today), progress)
    edits = old.edits_to(new)
    if not dry_run:  # before any printing, which a closed pipe would cut short
        old.save(edits)
    print_reviews(reviews, format)
    names = (f"{path.as_posix()}{' (deleted)' if data == DELETED else ''}" for path, data in edits.items())
    progress(f"{'Would write' if dry_run else 'Wrote'} {series(names) or 'nothing'}.")
