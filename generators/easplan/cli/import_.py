from pathlib import Path
from typing import Annotated

import typer

from easplan.analysis.diff.changes import changes
from easplan.analysis.diff.significance import gravest
from easplan.cli.check import say_findings
from easplan.cli.options import PlanName, TextOrJson, Today, today_or_clock
from easplan.cli.printing import say, say_json
from easplan.outputs.reports import findings_data, tally
from easplan.outputs.review.changes import change_data, changes_text
from easplan.plan.findings import UsageError
from easplan.plan.folder import is_ignored, plan_folder
from easplan.plan.saving import save_all
from easplan.plan.sheets.merging import merge
from easplan.plan.snapshots import in_folder
from easplan.plan.wording import counted, series
from easplan.rules.check import check_plan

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
    old = in_folder(plan_folder(plan))
    tables, findings, new = merge(old, [file for path in files for file in _spreadsheets(path)], sheet or ())
    changed = changes(old.plan, new.plan) if new else []
    edits = {old.folder / name: data for name, data in (new or old).files.items() if data and data != old.files[name]}
    names = [path.as_posix() for path in edits]
    if format == "text":
        rows = sum(len(table.rows) for table in tables)
        say_findings(findings, format, f"Read {counted(rows, 'row')} in {counted(len(tables), 'table')}")
        say(*(["", "What changes", *changes_text(changed), ""] if new else ["Nothing is written."]))
    if not dry_run:
        save_all(edits)
    if format == "json":
        summary = {"significance": gravest(changed), "changes": list(map(change_data, changed))}
        say_json({**summary, **findings_data(findings), "files": names, "written": bool(edits) and not dry_run})
    elif new:
        say(f"{'Would write' if dry_run else 'Wrote'} {series(names) or 'nothing'}.")
        left = tally(check_plan(new.reading, today_or_clock(today)))
        say(f"`easplan check` {'would then find' if dry_run else 'now finds'} {left}.")
    if new is None:
        raise typer.Exit(1)


def _spreadsheets(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    files = (file for file in sorted(path.iterdir()) if not is_ignored(file.name))
    if found := [file for file in files if file.suffix.lower() in (".csv", ".tsv", ".xlsx")]:
        return found
    raise UsageError(f"{path} holds no CSV or xlsx file.")
