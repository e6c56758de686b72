"""Read a CSV file, whatever its delimiter and encoding."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import TYPE_CHECKING

from easplan.tables.importing.readers.stream import Cell, Grid, RowKey, Stream
from easplan.util.encoding import decode, encoding_of
from easplan.util.findings import Finding, InputError, Position
from easplan.util.formulas import unescape_formula
from easplan.util.limits import MAX_CELLS, MAX_ROWS, require_within

if TYPE_CHECKING:
    from _csv import Reader

_DELIMITERS = "\t;,|"  # the likelier of two that fit equally comes first
_SEP_LINE = re.compile(r'"?sep=(.)"?[,;\t ]*(?=\n)', re.IGNORECASE)  # Excel's way to name the delimiter
_SAMPLE_ROWS, _SAMPLE_LENGTH = 200, 200_000


def read_delimited(data: bytes, file: str) -> Stream:
    require_within(MAX_CELLS, data.count(b"\n"), "lines", file)  # before it is decoded, which takes more memory
    if encoding_of(data) == "cp1252" and b"\r" in data and b"\r\n" not in data:  # Excel's "CSV (Macintosh)"
        data = data.decode("mac_roman").encode()
    records, cells = {}, 0
    for row, record in enumerate(_delimited_records(decode(data, file), file), 1):
        if any(record):
            records[RowKey(file, "", row)] = record
            require_within(MAX_ROWS, row, "rows", file)
            require_within(MAX_CELLS, cells := cells + len(record), "cells", file)
    rows = [
        {column: Cell(unescape_formula(text), at, column) for column, text in enumerate(record, 1) if text}
        for at, record in records.items()
    ]
    return [Grid(rows)] if rows else []


def _delimited_records(text: str, file: str) -> Iterator[list[str]]:
    """Return every record of decoded text, blank ones too, split at commas, semicolons, tabs or bars."""
    if declared := _SEP_LINE.match(text):
        return islice(_records(text[declared.end() :], declared[1], file), 1, None)
    return _records(
        text, max(_DELIMITERS, key=lambda delimiter: _delimiter_score(text[:_SAMPLE_LENGTH], delimiter)), file
    )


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
