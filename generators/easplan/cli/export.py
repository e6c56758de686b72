from pathlib import Path
from typing import Annotated

import typer

from easplan.analysis.editions import edition
from easplan.cli.build import Edition
from easplan.cli.options import IdleToday, PlanName
from easplan.cli.printing import print_lines, progress
from easplan.plan.loader.folder import plan_folder
from easplan.plan.loader.load import load_plan
from easplan.util.findings import UsageError
from easplan.util.saving import save_all
from easplan.util.wording import series

Out = Annotated[
    Path, typer.Option("--out", metavar="PATH", help="A workbook (.xlsx), or a folder for a CSV file of each table.")
]


def export(plan: PlanName, out: Out, audience: Edition = "public", today: IdleToday = None) -> None:
    """Write a plan's tables as spreadsheets, to edit and import."""
    from easplan.outputs.spreadsheet import xlsx
    from easplan.tables.export import csv_file, plan_sheets

    if out.resolve().is_relative_to(plan_folder(plan).resolve()):
        raise UsageError(f"{out} is inside the plan's folder, which holds only the plan. Choose another place.")
    shown = edition(load_plan(plan), audience)
    sheets = plan_sheets(shown)
    is_restricted = shown.monitoring.restricted and not shown.monitoring.withheld
    warning = "Restricted: not for publishing." if is_restricted else ""
    if out.suffix.lower() == ".xlsx":
        files = {out: xlsx(sheets, " ".join(filter(None, [f"{shown.edition}.", shown.notice, warning])))}
    elif out.suffix.lower() in (".csv", ".xls", ".ods", ".tsv"):
        raise UsageError("There are several tables. Give a name that ends in .xlsx, or a folder for the CSV files.")
    else:
        files = {out / f"{sheet.title.lower()}.csv": csv_file(sheet, warning) for sheet in sheets}
    save_all(files)
    print_lines(f"Wrote {series(path.as_posix() for path in files)}.")
    if shown.monitoring.withheld:
        progress("The assignments are restricted, and are left out. To include them, add --audience participants.")
