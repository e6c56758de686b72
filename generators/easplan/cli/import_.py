import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from easplan.cli.check import print_in_color
from easplan.cli.options import Full, PlanName, TextOrJson, Today, today_or_clock
from easplan.cli.printing import print_json, print_lines, print_sections, progress
from easplan.cli.questions import question_lines
from easplan.outputs.findings import finding_data, findings_data, tally
from easplan.plan.loader.folder import plan_folder
from easplan.plan.loader.snapshot import snapshot_folder
from easplan.review.diff.changes import changes
from easplan.review.diff.significance import highest_significance
from easplan.rules.check import check_plan
from easplan.tables.importing.merging import MergeResult, merge
from easplan.tables.importing.readers import read_files
from easplan.tables.importing.summary import (
    gravest_first,
    import_data,
    inferred_lines,
    new_errors,
    passed_over_lines,
    prose_lines,
    refused_lines,
    shortened,
    tally_of_rows,
    unread_lines,
)
from easplan.tables.questions import question_data, questions
from easplan.util.findings import Finding, UsageError
from easplan.util.wording import series

Files = Annotated[
    list[Path] | None,
    typer.Argument(
        metavar="FILE...",
        help="Spreadsheets, Word files or PDFs, or a folder of them. With --rename, none is needed.",
    ),
]
Sheets = Annotated[
    list[str] | None, typer.Option("--sheet", metavar="NAME", help="Read only this sheet of a workbook. Repeatable.")
]
DryRun = Annotated[bool, typer.Option("--dry-run", help="Show the change, and write nothing.")]
Prune = Annotated[bool, typer.Option("--prune", help="Remove the stations that the files cover and no longer list.")]
Renames = Annotated[
    list[str] | None,
    typer.Option("--rename", metavar="OLD=NEW", help="Change a call sign throughout the plan first. Repeatable."),
]
SkipErrors = Annotated[bool, typer.Option("--skip-errors", help="Write the rows that can be read, and list the rest.")]
TablesOnly = Annotated[bool, typer.Option("--tables-only", help="Leave out a document's prose and pictures.")]

_QUIET_SECONDS = 2


class _Progress:
    """This prints a line now and then, once the work has taken a while."""

    def __init__(self) -> None:
        self.last = time.monotonic()

    def __call__(self, line: str) -> None:
        if time.monotonic() - self.last > _QUIET_SECONDS:
            self.last = time.monotonic()
            with suppress(OSError):  # nobody is reading, which must not stop the import
                progress(line)


def import_(
    plan: PlanName,
    files: Files = None,
    sheet: Sheets = None,
    prune: Prune = False,
    rename: Renames = None,
    skip_errors: SkipErrors = False,
    tables_only: TablesOnly = False,
    dry_run: DryRun = False,
    full: Full = False,
    format: TextOrJson = "text",
    today: Today = None,
) -> None:
    """Merge spreadsheets, Word files and PDFs into a plan."""
    if not (files or rename):
        raise UsageError("Give a file to import, or --rename OLD=NEW.")
    old, show = snapshot_folder(plan_folder(plan)), _Progress()
    tables, day = read_files(files or ()), today_or_clock(today)
    merged = merge(
        old,
        tables,
        sheet or (),
        renames=rename or (),
        prune=prune,
        skip_errors=skip_errors,
        prose=not tables_only,
        progress=show,
    )
    new, names = merged.result, [path.as_posix() for path in merged.edits]
    show("Comparing and checking the plan")
    changed = changes(old.plan, new.plan) if new else []
    left = check_plan(new.loaded, day) if new else []
    errors = new_errors(check_plan(old.loaded, day), left) if any(each.blocks for each in left) else []
    asked = questions(new.plan, left) if new else []
    if not dry_run:  # before any printing, which a closed pipe would cut short
        old.save(merged.edits)
    if format == "json":
        summary = {"significance": highest_significance(changed), "changes": [change.data() for change in changed]}
        written = {"files": names, "written": bool(names) and not dry_run, "next": [each.text for each in asked]}
        written["questions"] = list(map(question_data, asked))
        written["new_errors"] = list(map(finding_data, errors))
        print_json({**summary, **findings_data(merged.findings), **import_data(merged), **written})
    else:
        _print_report(merged, [f"  - {each}" for each in changed] or ["  No change in meaning."], errors, full)
        if new:
            if removed := [id for id in merged.comparison.missing if id not in new.plan.sources]:
                print_lines("", f"No longer listed, and removed: {series(removed, most=None if full else 30)}.")
            print_lines(
                "", f"{'Would write' if dry_run else 'Wrote'} {series(names, most=None if full else 10) or 'nothing'}."
            )
            print_lines(f"`easplan check` {'would then find' if dry_run else 'now finds'} {tally(left)}.")
            print_sections({"Next": list(question_lines(plan, asked))})
        else:
            may_skip = not skip_errors and {"read", "refused"} <= {row.outcome for row in merged.rows}
            print_lines("Nothing is written." + " To write the rows that can be read, add --skip-errors." * may_skip)
    if new is None:
        raise typer.Exit(1)


def _print_report(merged: MergeResult, changed: Sequence[str], errors: Sequence[Finding], full: bool) -> None:
    shown = merged.findings if full else gravest_first(merged.findings)
    print_in_color(shown)
    if len(shown) < len(merged.findings):
        print_lines(f"These are the gravest {len(shown)} of {len(merged.findings):,} findings. Add --full for all.")
    print_lines(f"{tally_of_rows(merged.rows)}: {tally(merged.findings)}.")
    sections = {
        "New errors, which `easplan check` refuses": [f"  - {each.rule}: {each.message}" for each in errors],
        "Besides the network": list(prose_lines(merged)),
        "Refused, and left out": list(refused_lines(merged.rows)) if merged.result else [],
        "Call signs in no row that was read": list(unread_lines(merged.unread, full=full)),
        "Passed over": list(passed_over_lines(merged.rows)),
        "Inferred": list(inferred_lines(merged.inferences, full=full)),
        "What changes": changed if merged.result else [],
    }
    print_sections({title: lines if full else shortened(lines) for title, lines in sections.items()})
