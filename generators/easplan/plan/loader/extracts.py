"""Read and write the extracts, licenses.csv and weather-radio.csv.

The date is the heading of a last, empty column. There it survives Excel and sorting, the file stays plain CSV, and an
update changes no row that it need not.
"""

import csv
import datetime as dt
import io
import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

import msgspec
from msgspec import structs

from easplan.plan.loader.folder import MAX_FILE_BYTES
from easplan.plan.model import Extract, License, WeatherCoverage
from easplan.plan.model.extracts import Row
from easplan.util.encoding import decode
from easplan.util.findings import Finding, InputError, Position
from easplan.util.wording import series

_DATED = "as of "
_FIX = "This file is not meant to be edited. Write it again with easplan update-licenses, or delete it."
_MAX_FAULTS = 5
_MAX_FREQUENCY = 2000
_DECIMAL_COMMA = re.compile("-?[0-9]+,[0-9]+")
_ROW_TYPES: dict[str, Any] = {"licenses": License, "weather_radio": WeatherCoverage}


def extract_csv(extract: Extract[Row], row_type: type[Row]) -> bytes:
    """Return an extract as its file holds it, a row a line."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow([*_headings(row_type), f"{_DATED}{extract.as_of}"])
    for row in extract.rows:
        writer.writerow([*map(_cell, structs.astuple(row)), ""])
    return text.getvalue().encode()


def _headings(row_type: type[Row]) -> list[str]:
    return [field.encode_name for field in structs.fields(row_type)]


def _cell(value: object) -> object:
    if isinstance(value, float):
        return f"{value:.10g}"
    return " ".join(value) if isinstance(value, tuple) else value


def read_extract(kind: str, data: bytes, file: str) -> Extract[Any]:
    """Return the extract of this kind. Raise InputError at any damage, since a lost row would read as no license."""
    if len(data) > MAX_FILE_BYTES:
        raise InputError(_fault(file, 1, f"this file is larger than the limit of {MAX_FILE_BYTES // 1_000_000} MB"))
    row_type = _ROW_TYPES[kind]
    lines = _lines(decode(data, file), file)
    first, headings = next(lines, (1, []))
    headings = [heading.lower() for heading in headings]
    if missing := [name for name in _headings(row_type) if name not in headings]:
        raise InputError(_fault(file, first, f"the first row lacks the headings {series(missing, most=3)}"))
    if twice := [name for name in _headings(row_type) if headings.count(name) > 1]:
        raise InputError(_fault(file, first, f"the first row has the heading {twice[0]} twice"))
    as_of = _date(headings, file, first)
    rows, faults, seen = [], [], set()
    for number, cells in lines:
        try:
            rows.append(row := _row(row_type, headings, cells))
            if (key := getattr(row, "facility_id", row)) in seen:
                raise ValueError("an earlier row is for the same station")
            seen.add(key)
        except ValueError as error:
            faults.append(_fault(file, number, str(error)))
    if faults:
        raise InputError(*faults[:_MAX_FAULTS])
    if not rows:
        raise InputError(_fault(file, first, "there are no rows under the headings"))
    return Extract(as_of, tuple(rows))


def _lines(text: str, file: str) -> Iterator[tuple[int, list[str]]]:
    """Yield the number and cells of each line that has any, whichever separator a spreadsheet has put in."""
    delimiter = max(",;\t", key=text[:200].count)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, strict=True)
    try:
        for cells in reader:
            if any(cells := list(map(str.strip, cells))):
                yield reader.line_num, list(map(_with_decimal_point, cells)) if delimiter == ";" else cells
    except csv.Error as error:
        raise InputError(_fault(file, reader.line_num, f"this line cannot be read as CSV: {error}")) from None


def _with_decimal_point(cell: str) -> str:
    """Return a number with a decimal point. Where Excel puts semicolons between cells, it writes a decimal comma."""
    return cell.replace(",", ".") if _DECIMAL_COMMA.fullmatch(cell) else cell


def _date(headings: list[str], file: str, line: int) -> dt.date:
    dated = next((heading for heading in headings if heading.startswith(_DATED)), "")
    try:
        return dt.date.fromisoformat(dated.removeprefix(_DATED))
    except ValueError:
        message = f"the first row does not end with the date of the records, as in “{_DATED}2026-10-01”"
        raise InputError(_fault(file, line, message)) from None


def _row(row_type: type[Row], headings: list[str], cells: list[str]) -> Row:
    if len(cells) < len(row_type.__struct_fields__) or any(cells[len(headings) :]):
        raise ValueError(f"this row has {len(cells)} cells, and the first has {len(headings)}")
    typed = {heading: cell for heading, cell in zip(headings, cells, strict=False) if cell}
    values: dict[str, Any] = dict(typed)
    if "county" in typed:
        values["county"] = _code(typed["county"])
    if "other_counties" in typed:
        values["other_counties"] = list(map(_code, typed["other_counties"].split()))
    try:
        row = msgspec.convert(values, row_type, strict=False)
    except msgspec.ValidationError as error:
        column = re.findall(r"`(?:\$\.)?(\w+)[^`]*`", str(error))[-1]
        raise ValueError(f"{column} cannot be {f'“{typed[column]}”' if column in typed else 'empty'}") from None
    if row.frequency is not None and not _is_frequency(row.frequency):
        raise ValueError(f"frequency cannot be “{typed['frequency']}”")
    return row


def _code(text: str) -> str:
    """Return a location code with the leading zeros that a spreadsheet drops."""
    return text.zfill(6) if len(text) >= 4 else text


def _is_frequency(number: Decimal) -> bool:
    return number.is_finite() and 0 < number < _MAX_FREQUENCY


def _fault(file: str, line: int, message: str) -> Finding:
    return Finding("syntax", Position(file, line), message, _FIX)
