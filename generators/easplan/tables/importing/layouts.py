"""Rearrange tables that are laid out for the eye, so that each row says all that it means."""

import re
from itertools import pairwise
from typing import NamedTuple

from easplan.eas.county_names import find_counties
from easplan.tables.importing.columns import AREA_COLUMNS, MONITOR_COLUMNS, meaning_of
from easplan.tables.importing.files import Cell, Cells, Sheet

_AREA_WORD = "(area|region|district|zone)"
_AREA_TITLE = re.compile(rf"(?i).+(?<!census) {_AREA_WORD}|(\w+ )?{_AREA_WORD} ([0-9]+|[IVX]+)")
_DITTO = re.compile("(?i)\"|''|\N{DITTO MARK}|\N{RIGHT DOUBLE QUOTATION MARK}|ditto|same( as above)?")
_MARKS = {"x", "y", "yes", "1", "true", "\N{CHECK MARK}", "\N{HEAVY CHECK MARK}", "\N{BULLET}"}
_NO_MARKS = {"n", "no", "0", "false", "-"}


class Block(NamedTuple):
    """A block is a row of headings and the rows under it, before their meaning is read."""

    headings: Cells
    rows: list[Cells]


def rearrange(block: Block, title: Cells) -> list[Block]:
    """Return the plain tables that a block holds. `title` is the row above its headings."""
    return [_fill_dittos(_join_frequencies(_titles_as_area_column(each, title))) for each in _split_side_by_side(block)]


def _split_side_by_side(block: Block) -> list[Block]:
    """Split a long list that is printed in several runs across the page, each under the same headings."""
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


def _titles_as_area_column(block: Block, title: Cells) -> Block:
    """Turn title rows such as "Lima Area" into an Area column. The first may be above the headings."""
    if not any(map(_area_title, block.rows)) or any(
        meaning_of(c.text) in AREA_COLUMNS for c in block.headings.values()
    ):
        return block
    if not (area := _area_title(block.rows[0]) or _area_title(title)):
        return block
    column, rows = _last_column(block) + 1, []
    for cells, below in pairwise([*block.rows, {}]):
        if (area_title := _area_title(cells)) and below and not _area_title(below):
            area = area_title
        else:
            rows.append(cells | {column: area._replace(row=next(iter(cells.values())).row, column=column)})
    heading = next(iter(block.headings.values()))._replace(text="Area", column=column)
    return Block(block.headings | {column: heading}, rows)


def _area_title(cells: Cells) -> Cell | None:
    return next((cell for cell in cells.values() if len(cells) == 1 and _AREA_TITLE.fullmatch(cell.text)), None)


def _join_frequencies(block: Block) -> Block:
    """Join each Frequency to the source before it, where several sources have one: it is not the station's."""
    meanings = {column: meaning_of(cell.text) for column, cell in block.headings.items()}
    sources = [column for column, meaning in meanings.items() if meaning in MONITOR_COLUMNS]
    with_frequency = [column for column in sources if meanings.get(column + 1) == "frequency"]
    if len(with_frequency) < 2:
        return block
    rows = [dict(cells) for cells in block.rows]
    for cells in rows:
        for column in with_frequency:
            if column in cells and (tuning := cells.pop(column + 1, None)) and any(map(str.isdigit, tuning.text)):
                source = cells[column]
                cells[column] = source._replace(text=f"{source.text} {tuning.text}", fault=source.fault or tuning.fault)
    return Block({column: cell for column, cell in block.headings.items() if column - 1 not in with_frequency}, rows)


def _fill_dittos(block: Block) -> Block:
    rows = [dict(cells) for cells in block.rows]
    for above, cells in pairwise([{}, *rows]):
        for column, cell in cells.items():
            if _DITTO.fullmatch(cell.text):
                repeated = above.get(column) or cell._replace(fault="has nothing above it to repeat")
                cells[column] = repeated._replace(row=cell.row)
    return block._replace(rows=rows)


def grids_as_coverage(sheet: Sheet, states: tuple[str, ...]) -> Sheet:
    """Turn a grid of stations by county into Coverage columns, with the county's name in place of each mark."""
    counties: dict[int, str] = {}
    rows = []
    for cells in sheet.rows:
        if any(meaning_of(cell.text) in ("id", "station") for cell in cells.values()):
            unknown = (cell for cell in cells.values() if not meaning_of(cell.text))
            counties = {cell.column: cell.text for cell in unknown if find_counties(cell.text, states)}
            cells = cells | {column: cells[column]._replace(text="Coverage") for column in counties}
        else:
            cells = cells | {
                column: _mark_as_county(cells[column], counties[column]) for column in counties.keys() & cells
            }
        rows.append(cells)
    return sheet._replace(rows=rows)


def _mark_as_county(cell: Cell, county: str) -> Cell:
    if (mark := cell.text.lower()) in _MARKS | _NO_MARKS:
        return cell._replace(text=county if mark in _MARKS else "-")
    return cell._replace(fault=f"under {county} is not a mark such as X")
