"""Writes tables as an xlsx or CSV file in which every cell is text: no formula runs, and no code loses its zero."""

import csv
import datetime as dt
import io
from collections.abc import Sequence
from typing import NamedTuple

from xlsxwriter import Workbook

from easplan.util.formulas import escape_formula

_EPOCH = dt.datetime(1980, 1, 1, tzinfo=dt.UTC)  # the clock would make each build's bytes differ
_WIDEST = 48
_HEAD = {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3A5F"}
_CELL = {"valign": "top", "text_wrap": True, "num_format": "@"}


class Sheet(NamedTuple):
    title: str
    head: Sequence[str]
    rows: Sequence[Sequence[str]]


def xlsx(sheets: Sequence[Sheet], caption: str = "") -> bytes:
    """Return the bytes of an xlsx file. A caption goes above each sheet's heading."""
    file = io.BytesIO()
    with Workbook(file, {"in_memory": True}) as workbook:
        workbook.set_properties({"author": "easplan", "created": _EPOCH})
        for sheet in sheets:
            _add_sheet(workbook, sheet, caption)
    return file.getvalue()


def csv_bytes(sheet: Sheet, caption: str = "") -> bytes:
    """Return a sheet as CSV, with a byte-order mark, without which Excel garbles accents."""
    text = io.StringIO()
    rows = ([[caption]] if caption else []) + [sheet.head, *sheet.rows]
    csv.writer(text).writerows(map(escape_formula, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")


def _add_sheet(workbook: Workbook, sheet: Sheet, caption: str) -> None:
    worksheet, head, cell = workbook.add_worksheet(sheet.title), workbook.add_format(_HEAD), workbook.add_format(_CELL)
    top = 1 if caption else 0
    if caption:
        worksheet.write_string(0, 0, caption)
    for number, row in enumerate([sheet.head, *sheet.rows], top):
        for column, text in enumerate(row):
            write = worksheet.write_string if text else worksheet.write_blank
            write(number, column, text, head if number == top else cell)
    for column, title in enumerate(sheet.head):
        lines = (line for row in sheet.rows for text in row[column : column + 1] for line in text.splitlines())
        worksheet.set_column(column, column, min(max(map(len, (title, *lines))) + 3, _WIDEST))
    worksheet.freeze_panes(top + 1, 0)
    worksheet.autofilter(top, 0, top + len(sheet.rows), len(sheet.head) - 1)
    worksheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})  # or Excel offers to drop a code's zero
