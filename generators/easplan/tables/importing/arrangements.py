"""Tables that are laid out for the eye, rearranged so that each row says all that it means."""

import re
from itertools import pairwise
from typing import NamedTuple

from easplan.tables.importing.files import Cell, Cells
from easplan.tables.importing.headings import AREA_COLUMNS, NEEDS, meaning_of

_KIND = "(area|region|district|zone)"
_BAND = re.compile(rf"(?i).+(?<!census) {_KIND}|(\w+ )?{_KIND} ([0-9]+|[IVX]+)")
_DITTO = re.compile("(?i)\"|''|\N{DITTO MARK}|\N{RIGHT DOUBLE QUOTATION MARK}|ditto|same( as above)?")


class Block(NamedTuple):
    headings: Cells
    rows: list[Cells]


def rearranged(block: Block, title: Cells) -> list[Block]:
    """`title` is the row above the headings."""
    return [_without_dittos(_with_tunings(_with_bands(each, title))) for each in _side_by_side(block)]


def _side_by_side(block: Block) -> list[Block]:
    """A long list is often printed in two or three runs across the page, each under the same headings."""
    headings = list(block.headings.values())
    starts = [cell.column for cell in headings if cell.text == headings[0].text]
    width = len(headings) // len(starts)
    if width < 2 or [cell.text for cell in headings] != [cell.text for cell in headings[:width]] * len(starts):
        return [block]
    runs = [range(left, right) for left, right in pairwise([0, *starts[1:], _last_column(block) + 1])]
    return [
        Block(_within(block.headings, run), [own for cells in block.rows if (own := _within(cells, run))])
        for run in runs
    ]


def _within(cells: Cells, columns: range) -> Cells:
    return {column: cell for column, cell in cells.items() if column in columns}


def _last_column(block: Block) -> int:
    return max(max(cells) for cells in (block.headings, *block.rows))


def _with_bands(block: Block, title: Cells) -> Block:
    """A row that has only "Lima Area" gives the area of the rows below it. The first may be above the headings."""
    if not any(map(_band, block.rows)) or any(meaning_of(c.text) in AREA_COLUMNS for c in block.headings.values()):
        return block
    if not (area := _band(block.rows[0]) or _band(title)):
        return block
    column, rows = _last_column(block) + 1, []
    for cells, below in pairwise([*block.rows, {}]):
        if (band := _band(cells)) and below and not _band(below):
            area = band
        else:
            rows.append(cells | {column: area._replace(row=next(iter(cells.values())).row, column=column)})
    heading = next(iter(block.headings.values()))._replace(text="Area", column=column)
    return Block(block.headings | {column: heading}, rows)


def _band(cells: Cells) -> Cell | None:
    return next((cell for cell in cells.values() if len(cells) == 1 and _BAND.fullmatch(cell.text)), None)


def _with_tunings(block: Block) -> Block:
    """Where each of several sources has a Frequency after it, that is the source's, and not the station's."""
    meanings = {column: meaning_of(cell.text) for column, cell in block.headings.items()}
    sources = [column for column, meaning in meanings.items() if meaning in NEEDS]
    tuned = [column for column in sources if meanings.get(column + 1) == "frequency"]
    if len(tuned) < 2:
        return block
    rows = [dict(cells) for cells in block.rows]
    for cells in rows:
        for column in tuned:
            if column in cells and (tuning := cells.pop(column + 1, None)) and any(map(str.isdigit, tuning.text)):
                source = cells[column]
                cells[column] = source._replace(text=f"{source.text} {tuning.text}", fault=source.fault or tuning.fault)
    return Block({column: cell for column, cell in block.headings.items() if column - 1 not in tuned}, rows)


def _without_dittos(block: Block) -> Block:
    rows = [dict(cells) for cells in block.rows]
    for above, cells in pairwise([{}, *rows]):
        for column, cell in cells.items():
            if _DITTO.fullmatch(cell.text):
                meant = above.get(column) or cell._replace(fault="has nothing above it to repeat")
                cells[column] = meant._replace(row=cell.row)
    return block._replace(rows=rows)
