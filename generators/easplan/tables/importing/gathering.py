"""Every table in the files that are given, and a word about each file or sheet that holds none."""

from collections.abc import Sequence
from pathlib import Path

from easplan.tables.importing.draft import Draft
from easplan.tables.importing.files import Sheet, read_sheets
from easplan.tables.importing.matrices import with_grids_as_coverage
from easplan.tables.importing.tables import Table, tables_in
from easplan.util.findings import Finding, InputError, Position, UsageError
from easplan.util.wording import did_you_mean

_HEADINGS = "A table needs headings such as Area and County, or Call sign and Frequency, or Station and Monitor 1."


def gather(paths: Sequence[Path], only: Sequence[str], draft: Draft) -> list[Table]:
    tables, names, findings = [], [], draft.findings
    for path in paths:
        try:
            sheets = [with_grids_as_coverage(sheet, draft.states) for sheet in read_sheets(path)]
        except InputError as error:
            findings += error.findings
            continue
        names += [sheet.name for sheet in sheets]
        wanted = [s for s in sheets if not (only and s.name) or s.name.casefold() in map(str.casefold, only)]
        found = [table for sheet in wanted for table in _tables_of(sheet, bool(only), findings)]
        # Among several files, as an export's are, one may rightly hold only its headings.
        is_read = any(table.rows or len(paths) > 1 for table in found)
        if wanted and not is_read and not any(f.blocks and f.position.file == path.as_posix() for f in findings):
            at = Position(path.as_posix())
            findings.append(Finding("sheet", at, "this file has no rows under headings that easplan knows", _HEADINGS))
        tables += found
    for name in only:
        if name.casefold() not in map(str.casefold, names):
            raise UsageError(f"There is no sheet {name}. {did_you_mean(name, names)}".strip())
    return tables


def _tables_of(sheet: Sheet, is_asked_for: bool, findings: list[Finding]) -> list[Table]:
    is_hidden = sheet.is_hidden and not is_asked_for
    tables = [] if is_hidden else tables_in(sheet, findings)
    if sheet.name and sheet.rows and not tables:
        why, fix = ("is hidden", "To read it, name it with --sheet.") if is_hidden else ("has no headings", _HEADINGS)
        findings.append(
            Finding("sheet", Position(sheet.file), f"sheet {sheet.name} {why}, so it is not read", fix, "warning")
        )
    return tables
