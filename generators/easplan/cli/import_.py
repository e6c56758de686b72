from pathlib import Path
from typing import Annotated

import typer

from easplan.cli.check import print_findings
from easplan.cli.options import PlanName, TextOrJson, Today, today_or_clock
from easplan.cli.printing import print_json, print_lines
from easplan.outputs.findings import findings_data, tally
from easplan.plan.loader.folder import plan_folder
from easplan.plan.loader.snapshot import snapshot_folder
from easplan.review.diff.changes import changes
from easplan.review.diff.significance import highest_significance
from easplan.review.reports.changes import change_data, changes_text
from easplan.rules.check import check_plan
from easplan.tables.importing.merging import merge
from easplan.util.saving import save_all
from easplan.util.wording import counted, series

Files = Annotated[
    list[Path],
    typer.Argument(
        metavar="FILE...", help="CSV or xlsx files of counties, stations or assignments, or a folder of them."
    ),
]
Sheets = Annotated[
    list[str] | None, typer.Option("--sheet", metavar="NAME", help="Read only this sheet of a workbook. Repeatable.")
]
DryRun = Annotated[bool, typer.Option("--dry-run", help="Show the change, and write nothing.")]


def import_(
    plan: PlanName,
    files: Files,
    sheet: Sheets = None,
    dry_run: DryRun = False,
    format: TextOrJson = "text",
    today: Today = None,
) -> None:
    """Merge spreadsheets into a plan."""
    old = snapshot_folder(plan_folder(plan))
    tables, findings, new, edits = merge(old, files, sheet or ())
    changed = changes(old.plan, new.plan) if new else []
    names = [path.as_posix() for path in edits]
    if format == "text":
        rows = sum(len(table.rows) for table in tables)
        print_findings(findings, format, f"Read {counted(rows, 'row')} in {counted(len(tables), 'table')}")
        print_lines(*(["", "What changes", *changes_text(changed), ""] if new else ["Nothing is written."]))
    if not dry_run:
        save_all(edits)
    if format == "json":
        summary = {"significance": highest_significance(changed), "changes": list(map(change_data, changed))}
        print_json({**summary, **findings_data(findings), "files": names, "written": bool(edits) and not dry_run})
    elif new:
        print_lines(f"{'Would write' if dry_run else 'Wrote'} {series(names) or 'nothing'}.")
        left = tally(check_plan(new.loaded, today_or_clock(today)))
        print_lines(f"`easplan check` {'would then find' if dry_run else 'now finds'} {left}.")
    if new is None:
        raise typer.Exit(1)
