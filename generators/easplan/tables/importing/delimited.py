"""Text whose cells are divided by commas, semicolons, tabs or bars, as spreadsheets save it."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import TYPE_CHECKING

from easplan.util.findings import Finding, InputError, Position

if TYPE_CHECKING:
    from _csv import Reader

_DELIMITERS = "\t;,|"  # the likelier of two that fit equally comes first
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t ]*(?=\n)', re.IGNORECASE)  # Excel's way to name the delimiter
_SAMPLE = 200


def delimited_lines(text: str, file: str) -> list[list[str]]:
    """Every record of text from `encoding.decode`, blank ones too, with its cells trimmed."""
    if declared := _DECLARED.match(text):
        return list(_lines(text[declared.end() :], declared[1], file))[1:]
    return list(_lines(text, max(_DELIMITERS, key=lambda delimiter: _fit(text, delimiter)), file))


def _fit(text: str, delimiter: str) -> tuple[int, int]:
    """How many records it divides alike, and into how many cells. A title or a decimal comma misleads csv.Sniffer."""
    widths: Counter[int] = Counter()
    with suppress(csv.Error):
        widths.update(len(cells) for cells in islice(_reader(text, delimiter), _SAMPLE) if len(cells) > 1)
    return max(((count, width) for width, count in widths.items()), default=(0, 0))


def _reader(text: str, delimiter: str) -> "Reader":
    return csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)


def _lines(text: str, delimiter: str, file: str) -> Iterator[list[str]]:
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
