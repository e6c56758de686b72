"""Read a log that is kept in a workbook, each sheet as if it had been saved as text."""

import csv
import datetime as dt
import io
from collections.abc import Iterator

from easplan.audit.logs.layouts import read_lines
from easplan.audit.logs.log import Line, Log, has_header
from easplan.util.limits import unreadable
from easplan.util.wording import series
from easplan.util.workbooks import WorkbookCell, Worksheet


def read_sheets(workbook: list[Worksheet], zone: dt.tzinfo, log: Log) -> None:
    """Fill in the log from the sheets that are logs. Where there are several, a record's position names its sheet."""
    sheets, others = [sheet for sheet in workbook if sheet.rows], []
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
