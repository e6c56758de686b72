"""Merge the entries of one subject into a plan, and name or remove those that its table no longer lists."""

from collections.abc import Sequence

from easplan.plan.edit.contents import Contents
from easplan.plan.values import InvalidValueError
from easplan.tables.importing.readers.stream import first
from easplan.tables.importing.records import Data
from easplan.tables.importing.report import Report
from easplan.tables.importing.subjects.finding import SubjectTable
from easplan.tables.importing.subjects.subject import Subject, SubjectEntry
from easplan.util.findings import Finding
from easplan.util.wording import series


def merge_subject(
    subject: Subject,
    entries: Sequence[SubjectEntry],
    tables: Sequence[SubjectTable],
    contents: Contents,
    report: Report,
    *,
    prune: bool,
) -> None:
    """Put a subject's entries in the contents. `tables` are those that any of them came from."""
    is_all_read = not any(first(cells).at in report.left_out for table in tables for cells in table.rows)
    if subject.needs_every_row and not is_all_read:
        message = f"no {subject.title.lower()} are changed until every row can be read"
        report.warn(first(tables[0].headings), message, "")
        return
    rows = subject.rows(contents)
    listed = subject.merge(rows, entries, report)
    if is_all_read and (whole := next((table for table in tables if table.is_whole), None)):
        rows = _without_unlisted(rows, listed, whole, contents, report, prune)
    try:
        subject.put(contents, rows)
    except InvalidValueError as error:
        report.file_findings.append(Finding("sheet", entries[0].cell.position, error.message, error.fix))


def _without_unlisted(
    rows: list[Data], listed: list[Data], table: SubjectTable, contents: Contents, report: Report, prune: bool
) -> list[Data]:
    """Warn of the rows that a table no longer lists, or prune them. What is left then takes the table's order."""
    subject, top, ids = table.subject, first(table.headings), set(map(id, listed))
    unlisted = [row for row in rows if id(row) not in ids and subject.label(row)]
    if not prune:
        if 0 < len(unlisted) <= len(listed):  # a table that lacks most of them only adds some
            names = series(map(subject.label, unlisted), most=8)
            fix = "To remove what is no longer listed, add --prune."
            report.warn(top, f"no longer listed among the {subject.title.lower()}: {names}", fix)
        return rows
    if kept := [row for row in unlisted if subject.may_be_withheld(row, contents)]:
        names = series(map(subject.label, kept), most=8)
        report.warn(top, f"what may be restricted is not pruned: {names}", "If it is gone, remove it in the editor.")
    gone = set(map(id, unlisted)) - set(map(id, kept))
    left = [row for row in rows if id(row) not in gone]
    return listed if len(listed) == len(left) else left
