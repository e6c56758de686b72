"""A CSV file or a workbook, as sheets of text."""

import datetime as dt
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from easplan.tables.importing.delimited import delimited_lines
from easplan.util.encoding import decode, encoding_of, tidy
from easplan.util.findings import Finding, InputError, Position, Severity

MAX_BYTES = 20_000_000
MAX_UNPACKED_BYTES = 100_000_000

_RESAVE = "Open it in Excel, and save it as an Excel Workbook (.xlsx) or as CSV."
_FORMULA_START = "'*[=+@-]"


class Cell(NamedTuple):
    text: str
    file: str
    sheet: str  # empty in a CSV file
    row: int
    column: int
    fault: str = ""  # why its text cannot be trusted

    @property
    def place(self) -> str:
        return f"sheet {self.sheet}, row {self.row}" if self.sheet else f"row {self.row}"

    def seen_from(self, other: "Cell") -> str:
        return self.place if self.file == other.file else f"{self.file}, {self.place}"

    def finding(self, message: str, fix: str = "", severity: Severity = "error") -> Finding:
        return Finding("sheet", Position(self.file, self.row, self.column), f"{self.place}: {message}", fix, severity)


Cells = dict[int, Cell]  # those of a row that are filled, by column


class Sheet(NamedTuple):
    file: str
    name: str
    rows: list[Cells]  # without the blank ones
    is_hidden: bool = False


def as_text(value: str) -> str:
    """For a CSV file: with the apostrophe that stops a spreadsheet from running the value as a formula."""
    return f"'{value}" if re.match(f"{_FORMULA_START}|'+[0-9]+$", value) else value


def read_sheets(path: Path) -> list[Sheet]:
    file = path.as_posix()
    with path.open("rb") as stream:
        data = stream.read(MAX_BYTES + 1)
    if len(data) > MAX_BYTES:
        raise _unreadable(file, f"this file is larger than the limit of {MAX_BYTES // 1_000_000} MB", "Split it.")
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise _unreadable(file, "this is an old Excel or Word file, or one with a password", _RESAVE)
    return _workbook(data, file) if data.startswith(b"PK") else [_delimited(data, file)]


def _unreadable(file: str, message: str, fix: str) -> InputError:
    return InputError(Finding("sheet", Position(file), message, fix))


def _delimited(data: bytes, file: str) -> Sheet:
    if encoding_of(data) == "cp1252" and b"\r" in data and b"\r\n" not in data:  # Excel's "CSV (Macintosh)"
        data = data.decode("mac_roman").encode()
    rows = (
        {column: Cell(_unguarded(text), file, "", row, column) for column, text in enumerate(line, 1) if text}
        for row, line in enumerate(delimited_lines(decode(data, file), file), 1)
    )
    return Sheet(file, "", list(filter(None, rows)))


def _unguarded(text: str) -> str:
    """Without the marks that keep a value as text in a spreadsheet."""
    found = re.fullmatch(rf"'({_FORMULA_START}.*|'*[0-9]+)|=\"([0-9]+)\"", text, re.DOTALL)
    return (found[1] or found[2]) if found else text


def _workbook(data: bytes, file: str) -> list[Sheet]:
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings(action="ignore"):
            if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise _unreadable(file, "this workbook is too large", "Copy the tables into a new one.")
            has_formulas = any(re.search(rb"<(\w+:)?f[ >]", archive.read(part)) for part in archive.namelist())
            values = load_workbook(io.BytesIO(data), data_only=True, rich_text=True)
            typed = load_workbook(io.BytesIO(data)) if has_formulas else values
    except InputError:
        raise
    except Exception:  # openpyxl has no error of its own for a damaged file
        raise _unreadable(file, "this is not an Excel workbook, or it is damaged", _RESAVE) from None
    return [
        Sheet(file, page.title, list(_rows(page, typed[page.title], file)), page.sheet_state != "visible")
        for page in values.worksheets
    ]


def _rows(page: Any, typed: Any, file: str) -> Iterator[Cells]:
    rows: dict[int, Cells] = {}
    # iter_rows would make every empty cell up to the last one that was ever formatted.
    for (row, column), cell in page._cells.items():
        text, fault = _content(cell, typed.cell(row, column))
        if text:
            rows.setdefault(row, {})[column] = Cell(text, file, page.title, row, column, fault)
    for merged in page.merged_cells.ranges:  # a value that spans several rows holds for each
        if first := rows.get(merged.min_row, {}).get(merged.min_col):
            for row in range(merged.min_row + 1, merged.max_row + 1):
                if row in rows:
                    rows[row][first.column] = first._replace(row=row)
    return (dict(sorted(rows[row].items())) for row in sorted(rows))


def _content(cell: Any, typed: Any) -> tuple[str, str]:
    """A cell's text, and what is wrong with it."""
    value = cell.value
    if value is None:
        is_pending = typed.data_type == "f" and cell.data_type == "n"
        return (str(typed.value), "is a formula with no saved result") if is_pending else ("", "")
    if isinstance(value, dt.date | dt.time | dt.timedelta):
        return str(value).removesuffix(" 00:00:00"), "is a date or a time, which Excel may have made of what was typed"
    text = tidy(f"{value:.12g}" if isinstance(value, float) else str(value)).strip()
    if cell.data_type == "e":
        return text, "is a formula's error"
    if isinstance(value, list) and any(not isinstance(run, str) and run.font.strike for run in value):
        return text, "is partly struck out"
    return text, "is struck out" if cell.has_style and cell.font.strike else ""
