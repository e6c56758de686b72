from pathlib import Path
from typing import Annotated

import typer

from easplan.cli.build import AudienceOption
from easplan.cli.options import IgnoredToday, PlanName, output_path
from easplan.cli.printing import print_lines, progress
from easplan.util.wording import series

Out = Annotated[
    Path,
    typer.Option(
        "--out",
        metavar="PATH",
        parser=output_path,
        help="A workbook (.xlsx), or a folder for a CSV file of each table.",
    ),
]
Force = Annotated[bool, typer.Option("--force", help="Replace files that export did not write, or that were edited.")]


def export(
    plan: PlanName, out: Out, audience: AudienceOption = "public", force: Force = False, today: IgnoredToday = None
) -> None:
    """Write a plan's tables as spreadsheets, to edit and import."""
    from easplan.tables.export import export_plan

    exported = export_plan(plan, out, audience, force=force)
    tables = f"{len(exported.paths)} tables to " if len(exported.paths) > 1 else ""
    print_lines(f"Wrote {tables}{out.as_posix()}.")
    if exported.withholds_assignments:
        progress("The assignments are restricted, and are left out. To include them, add --audience participants.")
    if beside := series(path.as_posix() for path in exported.restricted_beside):
        progress(f"Before you share this folder, take out what is restricted in it from before: {beside}.")
