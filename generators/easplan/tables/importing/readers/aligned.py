"""Find the rows and columns of a PDF's table that has no borders, from how its text lines up."""

import re
from collections.abc import Sequence
from itertools import pairwise, takewhile
from statistics import median_high
from typing import NamedTuple

from easplan.eas.broadcast import canonical_call_sign
from easplan.tables.importing.readers.page_text import PADDING, Line, Phrase, was_wrapped

_LIST_MARK = re.compile(r"[^\w\s]|o|\(?\w{1,3}[.)]|[1-9][0-9]?(\.[0-9]{1,2})+\.?|\(cid:[0-9]+\)")
_WIDEST_ROW_GAP = 2.6  # in ems
_SLACK = 1.0  # in points

AlignedRow = dict[int, list[Phrase]]  # each cell's lines, by column counted from 0


class ColumnEdges(NamedTuple):
    left: float
    right: float


class _LineGroup(NamedTuple):
    """A group is one line, or several that overlap, as those of cells that are centered in their row do."""

    top: float
    bottom: float
    cells: AlignedRow
    is_bold: bool


def table_length(lines: Sequence[Line], known: Sequence[ColumnEdges]) -> int:
    """Return how many of these lines, from the first, are one table. It may go on in the `known` columns."""
    if not _starts_table(lines, known):
        return 0
    gaps: list[float] = []
    for length, (above, line) in enumerate(pairwise(lines), 1):
        gap, widest = line.top - above.bottom, max(gaps, default=0)
        if gap > _WIDEST_ROW_GAP * line.size:
            return length
        if len(line.phrases) > 1:
            if line.is_bold and not above.is_bold and gaps and gap > 1.5 * widest + _SLACK:  # another table's headings
                return length
        elif not (_overlap(above, line) or _is_in_cell(lines, length, max(widest, 0.9 * line.size * (len(gaps) < 3)))):
            return length
        gaps.append(gap)
    return len(lines)


def _starts_table(lines: Sequence[Line], known: Sequence[ColumnEdges]) -> bool:
    top = lines[0]
    if len(top.phrases) == 1:
        is_cells_end = not top.is_bold and any(_is_flush(top.phrases[0], column) for column in known[1:])
        return is_cells_end or _leads_into_row(lines)
    return len(top.phrases) > 2 or not _LIST_MARK.fullmatch(top.phrases[0].text) or fits(top, known)


def _leads_into_row(lines: Sequence[Line]) -> bool:
    """Return whether a lone phrase is the top of a cell that is taller than those beside it."""
    for above, line in pairwise(lines[:6]):
        if _overlap(above, line):
            return not _overlapping_columns(above.phrases[0], _spans(line))
        flush = [index for index, span in enumerate(_spans(line)) if _is_flush(above.phrases[0], span)]
        if not flush or line.top - above.bottom > 0.4 * line.size or above.size != line.size:
            return False
        if above.phrases[0].words[0].is_bold != line.phrases[flush[0]].words[0].is_bold:
            return False
        if len(line.phrases) > 1:
            return flush[0] > 0 and len(_overlapping_columns(above.phrases[0], _spans(line))) == 1
    return False


def _is_in_cell(lines: Sequence[Line], index: int, widest_gap: float) -> bool:
    """Return whether a line of one phrase belongs to the table above it, and is no title or prose."""
    line, (phrase,) = lines[index], lines[index].phrases
    before = lines[max(0, index - 12) : index]
    if (
        any(len(_overlapping_columns(phrase, _spans(each))) > 1 for each in (lines[0], *before))
        or line.size != before[-1].size
    ):
        return False
    if _leads_into_row(lines[index : index + 6]):
        return True
    column = [
        each
        for other in before
        for each in other.phrases
        if _overlapping_columns(phrase, [ColumnEdges(each.left, each.right)])
    ]
    is_like = not column or column[-1].words[0].is_bold == line.is_bold or not line.is_bold
    return is_like and line.top - before[-1].bottom <= widest_gap + _SLACK


def _overlap(above: Line, line: Line) -> bool:
    return line.top - above.bottom < -0.2 * line.size


def _is_flush(phrase: Phrase, span: ColumnEdges) -> bool:
    """Return whether a phrase has the left edge or the middle of a span."""
    return (
        abs(phrase.left - span.left) < _SLACK or abs(phrase.left + phrase.right - span.left - span.right) < 2 * _SLACK
    )


def fits(line: Line, columns: Sequence[ColumnEdges]) -> bool:
    """Return whether each phrase of a line has one of the columns to itself."""
    return bool(widened(columns, _spans(line)))


def widened(columns: Sequence[ColumnEdges], others: Sequence[ColumnEdges]) -> list[ColumnEdges]:
    """Return the columns widened to hold the others, or none unless each of those lies in one of its own."""
    found = [_overlapping_columns(other, columns) for other in others]
    if any(len(each) != 1 for each in found) or len({each[0] for each in found}) < len(found):
        return []
    by_index = {each[0]: other for each, other in zip(found, others, strict=True)}
    return [_joined(column, by_index.get(index, column)) for index, column in enumerate(columns)]


def columns_of(lines: Sequence[Line]) -> list[ColumnEdges]:
    """Return a table's columns. The fullest lines come first, so that text that spans two does not join them."""
    columns: list[ColumnEdges] = []
    for line in sorted(lines, key=lambda line: -len(line.phrases)):
        for phrase in line.phrases:
            match _overlapping_columns(phrase, columns):
                case []:
                    columns = sorted([*columns, ColumnEdges(phrase.left, phrase.right)])
                case [index]:
                    columns[index] = _joined(columns[index], ColumnEdges(phrase.left, phrase.right))
    # A heading that is centered or flush left may not reach over the short values below it.
    used = [
        {found[0] for phrase in line.phrases if len(found := _overlapping_columns(phrase, columns)) == 1}
        for line in lines
    ]
    count = len(list(takewhile(lambda line: line.is_bold, lines))) or 1
    headed, filled = set[int]().union(*used[:count]), set[int]().union(*used[count:])
    for index in reversed(range(len(columns) - 1)):
        if len({index, index + 1} & (headed - filled)) == len({index, index + 1} & (filled - headed)) == 1:
            columns[index : index + 2] = [_joined(*columns[index : index + 2])]
            headed, filled = headed - {index}, filled - {index}
    return columns


def widths_of(columns: Sequence[ColumnEdges], right_margin: float) -> list[float]:
    """Return the room for text in each column, up to the padding before the next."""
    ends = [*(column.left - PADDING for column in columns[1:]), right_margin - PADDING]
    return [max(column.right, end) - column.left for column, end in zip(columns, ends, strict=True)]


def rows_of(
    lines: Sequence[Line], columns: Sequence[ColumnEdges], widths: Sequence[float], rules: Sequence[float]
) -> list[AlignedRow]:
    """Return a table's rows, joining the lines of cells that wrap. `rules` are the heights of lines drawn across."""
    groups = _line_groups(lines, columns)
    gaps = [group.top - above.bottom for above, group in pairwise(groups)]
    # Between two lines that each name a subject lies the gap between rows, and perhaps narrower ones inside cells.
    full = [index for index, group in enumerate(groups) if 0 in group.cells and len(group.cells) > 1]
    between = [max(gaps[start:end]) for start, end in pairwise(full)]
    row_gap = median_high(between[1:] or between or [max(gaps, default=0)])  # headings may stand further off
    rows = [groups[0].cells]
    for (above, group), gap in zip(pairwise(groups), gaps, strict=True):
        is_heading = len(rows) == 1 and above.is_bold and len(rows[0]) > 1
        is_tight = gap < row_gap - _SLACK or (is_heading and group.is_bold and 0 not in group.cells)
        if (
            any(above.bottom - _SLACK <= rule <= group.top + _SLACK for rule in rules)
            or (is_heading and not group.is_bold)
            or not _continues(rows[-1], group.cells, widths, is_tight)
        ):
            rows.append({})
        for index, phrases in group.cells.items():
            rows[-1].setdefault(index, []).extend(phrases)
    return [dict(sorted(row.items())) for row in rows]


def _line_groups(lines: Sequence[Line], columns: Sequence[ColumnEdges]) -> list[_LineGroup]:
    groups: list[_LineGroup] = []
    for above, line in zip([None, *lines], lines, strict=False):
        group = groups.pop() if above and _overlap(above, line) else _LineGroup(line.top, line.bottom, {}, line.is_bold)
        for index, phrase in _place(line, columns).items():
            group.cells.setdefault(index, []).append(phrase)
        groups.append(group._replace(bottom=line.bottom))
    return groups


def _continues(row: AlignedRow, cells: AlignedRow, widths: Sequence[float], is_tight: bool) -> bool:
    """Return whether a line belongs to the row above. Where spacing does not tell, a sparse or wrapped one does."""
    pairs = [(row[index][-1], phrases[0]) for index, phrases in cells.items() if index in row]
    if any(_is_number(above) and _is_number(below) for above, below in pairs):
        return False
    if len(cells) > 2 and cells.keys() == row.keys() and not all(" " in above.text for above, _ in pairs):
        return False
    is_sparse = 2 * len(cells) < len(widths) and 0 not in cells and len(pairs) == len(cells)
    if is_sparse and len(cells) == 1 and _is_flush(pairs[0][1], ColumnEdges(pairs[0][0].left, pairs[0][0].right)):
        return True
    return is_tight or is_rest_of(row, cells, widths)


def is_rest_of(row: AlignedRow, cells: AlignedRow, widths: Sequence[float]) -> bool:
    """Return whether these cells hold only text that did not fit in some cells of a row."""
    return cells.keys() < row.keys() and all(
        was_wrapped(row[index][-1], below, widths[index])
        and not (_is_number(row[index][-1]) and _is_number(below))
        and not (canonical_call_sign(row[index][-1].text) and canonical_call_sign(below.text))
        for index, (below, *_) in cells.items()
    )


def _is_number(phrase: Phrase) -> bool:
    return re.fullmatch(r"(?i)[0-9][0-9.,]*( ?[km]hz| ?\([0-9]+\))?", phrase.text) is not None


def _place(line: Line, columns: Sequence[ColumnEdges]) -> dict[int, Phrase]:
    placed: dict[int, Phrase] = {}
    for phrase in (part for whole in line.phrases for part in _split(whole, columns)):
        index, *others = _overlapping_columns(phrase, columns)
        earlier = placed[index].words if index in placed else ()
        placed[index] = Phrase([*earlier, *phrase.words], bool(others) and not line.is_bold)
    return placed


def _split(phrase: Phrase, columns: Sequence[ColumnEdges]) -> list[Phrase]:
    """Split a phrase where a word starts at a column's edge, since the texts of full cells nearly touch."""
    edges = [columns[index].left for index in _overlapping_columns(phrase, columns)[1:]]
    starts = [n for n, word in enumerate(phrase.words) if n and any(abs(word.left - edge) < _SLACK for edge in edges)]
    return [Phrase(phrase.words[start:end]) for start, end in pairwise([0, *starts, len(phrase.words)])]


def _spans(line: Line) -> list[ColumnEdges]:
    return [ColumnEdges(phrase.left, phrase.right) for phrase in line.phrases]


def _overlapping_columns(phrase: Phrase | ColumnEdges, columns: Sequence[ColumnEdges]) -> list[int]:
    return [index for index, column in enumerate(columns) if phrase.left < column.right and column.left < phrase.right]


def _joined(one: ColumnEdges, other: ColumnEdges) -> ColumnEdges:
    return ColumnEdges(min(one.left, other.left), max(one.right, other.right))
