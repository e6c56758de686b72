"""Find the rows and columns of a PDF's table that has no borders, from how its text lines up."""

import re
from collections.abc import Sequence
from itertools import pairwise
from statistics import median_high
from typing import NamedTuple

from easplan.eas.broadcast import canonical_call_sign
from easplan.tables.importing.readers.page_text import Line, Phrase, was_wrapped

_LIST_MARK = re.compile(r"[^\w\s]|o|\(?\w{1,3}[.)]|[1-9][0-9]?(\.[0-9]{1,2})+\.?|\(cid:[0-9]+\)")
_WIDEST_ROW_GAP = 2.6  # in ems
_SLACK = 1.0  # in points

Placed = dict[int, Phrase]  # a line's phrases by column, counted from 0
AlignedRow = dict[int, list[Phrase]]


class Column(NamedTuple):
    left: float
    right: float


def table_length(lines: Sequence[Line], known: Sequence[Column]) -> int:
    """Return how many of these lines, from the first, are one table. It may go on in the `known` columns."""
    top = lines[0]
    is_list_item = len(top.phrases) == 2 and _LIST_MARK.fullmatch(top.phrases[0].text)
    if len(top.phrases) < 2 or (is_list_item and not fits(lines[:1], known)):
        return 0
    gaps: list[float] = []
    for length, (above, line) in enumerate(pairwise(lines), 1):
        gaps.append(gap := line.top - above.bottom)
        if len(line.phrases) > 1:
            is_new_table = line.is_bold and not above.is_bold and gap > max(gaps[:-1], default=0) + _SLACK
            if gap > _WIDEST_ROW_GAP * line.size or is_new_table:
                return length
        elif (
            line.style != above.style
            or gap > max(gaps[:-1], default=0.9 * line.size) + _SLACK
            or any(len(_under(line.phrases[0], _spans(each))) > 1 for each in (top, above))
        ):
            return length
    return len(lines)


def fits(lines: Sequence[Line], columns: Sequence[Column]) -> bool:
    """Return whether each phrase of these lines has one of the columns to itself."""
    for line in lines:
        found = [_under(phrase, columns) for phrase in line.phrases]
        if any(len(each) != 1 for each in found) or len({each[0] for each in found}) < len(found):
            return False
    return True


def columns_of(lines: Sequence[Line]) -> list[Column]:
    """Return a table's columns. The fullest lines come first, so that text that spans two does not join them."""
    columns: list[Column] = []
    for line in sorted(lines, key=lambda line: -len(line.phrases)):
        for phrase in line.phrases:
            match _under(phrase, columns):
                case []:
                    columns = sorted([*columns, Column(phrase.left, phrase.right)])
                case [index]:
                    columns[index] = _joined(columns[index], Column(phrase.left, phrase.right))
    # A heading that is centered or flush left may not reach over the short values below it.
    used = [{index for phrase in line.phrases for index in _under(phrase, columns)} for line in lines]
    headed, filled = used[0], set[int]().union(*used[1:])
    for index in reversed(range(len(columns) - 1)):
        if len({index, index + 1} & (headed - filled)) == len({index, index + 1} & (filled - headed)) == 1:
            columns[index : index + 2] = [_joined(*columns[index : index + 2])]
            headed, filled = headed - {index}, filled - {index}
    return columns


def widths_of(columns: Sequence[Column]) -> list[float]:
    """Return the room for text in each column: up to the padding before the next, or for the last its widest line."""
    rooms = [max(column.right, after.left - 11) - column.left for column, after in pairwise(columns)]
    return [*rooms, columns[-1].right - columns[-1].left]


def rows_of(lines: Sequence[Line], columns: Sequence[Column], rules: Sequence[float]) -> list[AlignedRow]:
    """Return a table's rows, joining the lines of cells that wrap. `rules` are the heights of lines drawn across."""
    placed = [_place(line, columns) for line in lines]
    gaps = [0, *(line.top - above.bottom for above, line in pairwise(lines))]
    starts = [gap for gap, cells in zip(gaps[1:], placed[1:], strict=True) if 0 in cells and len(cells) > 1]
    row_gap = median_high(starts) if starts and max(starts) > 0 else 0
    rows: list[AlignedRow] = []
    for line, above, gap, cells in zip(lines, [None, *lines], gaps, placed, strict=False):
        is_tight = gap < -0.3 * line.size or gap < row_gap - _SLACK
        if (
            above is None
            or any(above.bottom - _SLACK <= rule <= line.top + _SLACK for rule in rules)
            or (above.is_bold and not line.is_bold)
            or not _continues(rows[-1], cells, widths_of(columns), is_tight)
        ):
            rows.append({})
        for index, phrase in cells.items():
            rows[-1].setdefault(index, []).append(phrase)
    return [dict(sorted(row.items())) for row in rows]


def _continues(row: AlignedRow, cells: Placed, widths: Sequence[float], is_tight: bool) -> bool:
    """Return whether a line belongs to the row above. Where spacing does not tell, a sparse or wrapped one does."""
    pairs = [(row[index][-1], phrase, widths[index]) for index, phrase in cells.items() if index in row]
    if any(_is_number(above) and _is_number(below) for above, below, _ in pairs):
        return False
    if is_tight:
        return True
    if len(pairs) < len(cells) or any(canonical_call_sign(below.text) for _, below, _ in pairs[: len(cells) > 1]):
        return False
    is_sparse = 2 * len(cells) < len(widths) and 0 not in cells
    return is_sparse or (len(cells) < len(row) and all(" " in pair[0].text and was_wrapped(*pair) for pair in pairs))


def _is_number(phrase: Phrase) -> bool:
    return re.fullmatch(r"(?i)[0-9][0-9.,]*( ?[km]hz| ?\([0-9]+\))?", phrase.text) is not None


def _place(line: Line, columns: Sequence[Column]) -> Placed:
    placed: Placed = {}
    for phrase in (part for whole in line.phrases for part in _split(whole, columns)):
        index, *others = _under(phrase, columns)
        earlier = placed[index].words if index in placed else ()
        placed[index] = Phrase([*earlier, *phrase.words], bool(others) and not line.is_bold)
    return placed


def _split(phrase: Phrase, columns: Sequence[Column]) -> list[Phrase]:
    """Part the texts of cells that are so full that they nearly touch, where a word starts just at a column's edge."""
    edges = [columns[index].left for index in _under(phrase, columns)[1:]]
    starts = [n for n, word in enumerate(phrase.words) if n and any(abs(word.left - edge) < _SLACK for edge in edges)]
    return [Phrase(phrase.words[start:end]) for start, end in pairwise([0, *starts, len(phrase.words)])]


def _spans(line: Line) -> list[Column]:
    return [Column(phrase.left, phrase.right) for phrase in line.phrases]


def _under(phrase: Phrase, columns: Sequence[Column]) -> list[int]:
    return [index for index, column in enumerate(columns) if phrase.left < column.right and column.left < phrase.right]


def _joined(one: Column, other: Column) -> Column:
    return Column(min(one.left, other.left), max(one.right, other.right))
