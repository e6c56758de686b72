"""Writes tables as an xlsx or CSV file in which every cell is text: no formula runs, and no code loses its zero."""

import csv
import datetime as dt
import io
import zipfile
from collections.abc import Sequence
from typing import NamedTuple

from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, Cell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet
from openpyxl.writer.excel import ExcelWriter

from easplan.util.formulas import escape_formula

_EPOCH = dt.datetime(1980, 1, 1, tzinfo=dt.UTC)  # the clock would make each build's bytes differ
_WIDEST = 48


class Sheet(NamedTuple):
    title: str
    head: Sequence[str]
    rows: Sequence[Sequence[str]]


def xlsx(sheets: Sequence[Sheet], caption: str = "") -> bytes:
    """Return the bytes of an xlsx file. A caption goes above each sheet's heading."""
    workbook = Workbook()
    workbook.remove(workbook.worksheets[0])
    workbook.properties.creator = "easplan"
    workbook.properties.created = workbook.properties.modified = _EPOCH
    for sheet in sheets:
        _fill(workbook.create_sheet(sheet.title), sheet, caption)
    stamped, unstamped = io.BytesIO(), io.BytesIO()
    ExcelWriter(workbook, zipfile.ZipFile(stamped, "w")).save()
    with zipfile.ZipFile(stamped) as source, zipfile.ZipFile(unstamped, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return unstamped.getvalue()


def csv_bytes(sheet: Sheet, caption: str = "") -> bytes:
    """Return a sheet as CSV, with a byte-order mark, without which Excel garbles accents."""
    text = io.StringIO()
    rows = ([[caption]] if caption else []) + [sheet.head, *sheet.rows]
    csv.writer(text).writerows(map(escape_formula, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")


def _fill(worksheet: Worksheet, sheet: Sheet, caption: str) -> None:
    if caption:
        worksheet.append([_text_cell(worksheet, caption)])
    head = [_text_cell(worksheet, title) for title in sheet.head]
    for cell in head:
        cell.font, cell.fill = Font(bold=True, color="FFFFFF"), PatternFill("solid", fgColor="1F3A5F")
    worksheet.append(head)
    top = worksheet.max_row
    model = _text_cell(worksheet, "")
    model.alignment, model.number_format = Alignment(vertical="top", wrap_text=True), "@"
    for row in sheet.rows:
        worksheet.append([_text_cell(worksheet, value, model) for value in row])
    for index, title in enumerate(sheet.head):
        lines = (line for row in sheet.rows for value in row[index : index + 1] for line in value.splitlines())
        worksheet.column_dimensions[get_column_letter(index + 1)].width = min(
            max(map(len, (title, *lines))) + 3, _WIDEST
        )
    worksheet.freeze_panes = f"A{top + 1}"
    worksheet.auto_filter.ref = f"A{top}:{get_column_letter(len(head))}{worksheet.max_row}"


def _text_cell(worksheet: Worksheet, value: str, like: Cell | None = None) -> Cell:
    # Sharing one cell's style is many times faster than setting it on each.
    style = getattr(like, "_style", None)
    cell = Cell(worksheet, 1, 1, ILLEGAL_CHARACTERS_RE.sub("", value) or None, style)
    cell.data_type = "s" if value else "n"
    return cell
