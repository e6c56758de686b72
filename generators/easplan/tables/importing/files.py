"""Read a CSV file or a workbook as sheets of text."""

import csv
import datetime as dt
import io
import re
import warnings
import zipfile
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from easplan.plan.loader.folder import is_ignored
from easplan.util.encoding import decode, encoding_of, normalize_text
from easplan.util.findings import Finding, InputError, Position, Severity, UsageError

if TYPE_CHECKING:
    from _csv import Reader

MAX_BYTES = 20_000_000
MAX_UNPACKED_BYTES = 100_000_000

_RESAVE = "Open it in Excel, and save it as an Excel Workbook (.xlsx) or as CSV."
_FORMULA_START = "'*[=+@-]"
_DELIMITERS = "\t;,|"  # the likelier of two that fit equally comes first
_SEP_LINE = re.compile(r'"?sep=(.)"?[,;\t ]*(?=\n)', re.IGNORECASE)  # Excel's way to name the delimiter
_SAMPLE_ROWS = 200


class Cell(NamedTuple):
    text: str
    file: str
    sheet: str  # empty in a CSV file
    row: int
    column: int
    fault: str = ""  # why its text cannot be trusted

    @property
    def label(self) -> str:
        return f"sheet {self.sheet}, row {self.row}" if self.sheet else f"row {self.row}"

    def label_from(self, other: "Cell") -> str:
        """Return this cell's label for a message about another cell, naming the file if it differs."""
        return self.label if self.file == other.file else f"{self.file}, {self.label}"

    def finding(self, message: str, fix: str = "", severity: Severity = "error") -> Finding:
        return Finding("sheet", Position(self.file, self.row, self.column), f"{self.label}: {message}", fix, severity)


Cells = dict[int, Cell]  # those of a row that are filled, by column


class Sheet(NamedTuple):
    file: str
    name: str
    rows: list[Cells]  # without the blank ones
    is_hidden: bool = False


def escape_formula(value: str) -> str:
    """Return a value for a CSV file, with an apostrophe if a spreadsheet would run it as a formula."""
    return f"'{value}" if re.match(f"{_FORMULA_START}|'+[0-9]+$", value) else value


def spreadsheet_files(path: Path) -> list[Path]:
    """Return the file itself, or the spreadsheets in a folder."""
    if not path.is_dir():
        return [path]
    files = (file for file in sorted(path.iterdir()) if not is_ignored(file.name))
    if found := [file for file in files if file.suffix.lower() in (".csv", ".tsv", ".xlsx")]:
        return found
    raise UsageError(f"{path} holds no CSV or xlsx file.")


def read_sheets(path: Path) -> list[Sheet]:
    """Return a file's sheets, or raise InputError. Its content tells its kind, and a CSV file is one sheet."""
    file = path.as_posix()
    with path.open("rb") as stream:
        data = stream.read(MAX_BYTES + 1)
    if len(data) > MAX_BYTES:
        raise _unreadable(file, f"this file is larger than the limit of {MAX_BYTES // 1_000_000} MB", "Split it.")
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise _unreadable(file, "this is an old Excel or Word file, or one with a password", _RESAVE)
    return _read_workbook(data, file) if data.startswith(b"PK") else [_read_csv(data, file)]


def _unreadable(file: str, message: str, fix: str) -> InputError:
    return InputError(Finding("sheet", Position(file), message, fix))


def _read_csv(data: bytes, file: str) -> Sheet:
    if encoding_of(data) == "cp1252" and b"\r" in data and b"\r\n" not in data:  # Excel's "CSV (Macintosh)"
        data = data.decode("mac_roman").encode()
    rows = (
        {column: Cell(_unescape_formula(text), file, "", row, column) for column, text in enumerate(line, 1) if text}
        for row, line in enumerate(_delimited_records(decode(data, file), file), 1)
    )
    return Sheet(file, "", list(filter(None, rows)))


def _unescape_formula(text: str) -> str:
    """Remove the marks that keep a value as text in a spreadsheet."""
    found = re.fullmatch(rf"'({_FORMULA_START}.*|'*[0-9]+)|=\"([0-9]+)\"", text, re.DOTALL)
    return (found[1] or found[2]) if found else text


def _read_workbook(data: bytes, file: str) -> list[Sheet]:
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings(action="ignore"):
            if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise _unreadable(file, "this workbook is too large", "Copy the tables into a new one.")
            has_formulas = any(re.search(rb"<(\w+:)?f[ >]", archive.read(part)) for part in archive.namelist())
            values = load_workbook(io.BytesIO(data), data_only=True, rich_text=True)
            formulas = load_workbook(io.BytesIO(data)) if has_formulas else values
    except InputError:
        raise
    except Exception:  # openpyxl has no error of its own for a damaged file
        raise _unreadable(file, "this is not an Excel workbook, or it is damaged", _RESAVE) from None
    return [
        Sheet(
            file,
            worksheet.title,
            list(_worksheet_rows(worksheet, formulas[worksheet.title], file)),
            worksheet.sheet_state != "visible",
        )
        for worksheet in values.worksheets
    ]


def _worksheet_rows(worksheet: Any, formulas: Any, file: str) -> Iterator[Cells]:
    rows: dict[int, Cells] = {}
    # iter_rows would make every empty cell up to the last one that was ever formatted.
    for (row, column), cell in worksheet._cells.items():
        text, fault = _text_and_fault(cell, formulas.cell(row, column))
        if text:
            rows.setdefault(row, {})[column] = Cell(text, file, worksheet.title, row, column, fault)
    for merged in worksheet.merged_cells.ranges:  # a value that spans several rows holds for each
        if first := rows.get(merged.min_row, {}).get(merged.min_col):
            for row in range(merged.min_row + 1, merged.max_row + 1):
                if row in rows:
                    rows[row][first.column] = first._replace(row=row)
    return (dict(sorted(rows[row].items())) for row in sorted(rows))


def _text_and_fault(cell: Any, formulas: Any) -> tuple[str, str]:
    """Return a workbook cell's text, and why it cannot be trusted, if it cannot."""
    value = cell.value
    if value is None:
        is_pending = formulas.data_type == "f" and cell.data_type == "n"
        return (str(formulas.value), "is a formula with no saved result") if is_pending else ("", "")
    if isinstance(value, dt.date | dt.time | dt.timedelta):
        return str(value).removesuffix(" 00:00:00"), "is a date or a time, which Excel may have made of what was typed"
    text = normalize_text(f"{value:.12g}" if isinstance(value, float) else str(value)).strip()
    if cell.data_type == "e":
        return text, "is a formula's error"
    if isinstance(value, list) and any(not isinstance(run, str) and run.font.strike for run in value):
        return text, "is partly struck out"
    return text, "is struck out" if cell.has_style and cell.font.strike else ""


def _delimited_records(text: str, file: str) -> list[list[str]]:
    """Return every record of decoded text, blank ones too, split at commas, semicolons, tabs or bars."""
    if declared := _SEP_LINE.match(text):
        return list(_records(text[declared.end() :], declared[1], file))[1:]
    return list(_records(text, max(_DELIMITERS, key=lambda delimiter: _delimiter_score(text, delimiter)), file))


def _delimiter_score(text: str, delimiter: str) -> tuple[int, int]:
    """Return how many records a delimiter splits alike, and into how many cells.

    csv.Sniffer is not used, because a title or a decimal comma misleads it.
    """
    widths: Counter[int] = Counter()
    with suppress(csv.Error):
        widths.update(len(cells) for cells in islice(_reader(text, delimiter), _SAMPLE_ROWS) if len(cells) > 1)
    return max(((count, width) for width, count in widths.items()), default=(0, 0))


def _reader(text: str, delimiter: str) -> "Reader":
    return csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)


def _records(text: str, delimiter: str, file: str) -> Iterator[list[str]]:
    # An unclosed quote would silently swallow the rest of the file, and this last line with it.
    records = _reader(text.removesuffix("\n") + "\n\n", delimiter)
    start, last_start, last = 1, 1, list[str]()
    with suppress(csv.Error):
        for cells in records:
            if start > 1:
                yield last
            start, last_start, last = records.line_num + 1, start, [cell.strip() for cell in cells]
        if not last:
            return
        start = last_start
    message = "a quotation mark opens a cell on this line, and none closes it"
    raise InputError(Finding("syntax", Position(file, start), message, "Close the quotes, or remove the mark."))
