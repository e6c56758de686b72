"""Read a log that is kept in a workbook, each sheet as if it had been saved as text."""

import csv
import datetime as dt
import io
from collections.abc import Iterator

from easplan.audit.logs.layouts import read_lines
from easplan.audit.logs.log import Line, Log, has_header
from easplan.util.limits import unreadable
from easplan.util.wording import series
from easplan.util.workbooks import WorkbookCell, Worksheet, read_workbook

# Other files that start as a workbook does, by the name of a part that each has.
_NO_WORKBOOKS = {
    b"word/document.xml": ("a Word document", "plain text"),
    "WordDocument".encode("utf-16-le"): ("a Word document", "plain text"),
    "__substg1.0_".encode("utf-16-le"): ("an Outlook message", "text, or as .eml"),
}


def read_sheets(data: bytes, zone: dt.tzinfo, log: Log) -> None:
    """Fill in the log from a workbook's sheets. Where there are several, a record's position names its sheet."""
    for mark, (kind, form) in _NO_WORKBOOKS.items():
        if mark in data:
            raise unreadable(log.file, f"this is {kind}, not a log that can be read", f"Save it as {form}.")
    sheets, others = [sheet for sheet in read_workbook(data, log.file) if sheet.rows], []
    for sheet in sheets:
        part = Log(log.file if len(sheets) == 1 else f"{log.file}[{sheet.name}]")
        if not sheet.is_hidden:
            read_lines(_lines(sheet), zone, part)
        if part.layout:
            log.layout = "workbook"
            log.absorb(part)
        else:
            others.append(sheet.name)
    if not log.layout:
        fix = "Give it a row of headings that include time and header."
        raise unreadable(log.file, "no sheet of this workbook is a log that can be read", fix)
    log.records.sort(key=lambda record: record.at)
    if others:
        log.add_note(f"Sheets passed over, being hidden or no log: {series(others, most=5)}.")


def _lines(sheet: Worksheet) -> Iterator[Line]:
    for number, row in sheet.rows.items():
        cells = (_text(row[column]) if column in row else "" for column in range(1, max(row) + 1))
        csv.writer(line := io.StringIO(), "excel-tab", lineterminator="").writerow(cells)
        yield number, line.getvalue()


def _text(cell: WorkbookCell) -> str:
    if cell.fault:
        return f"(a cell that {cell.fault})"
    return cell.text.replace("\n", "" if has_header(cell.text) else " ")
