"""Undo the layouts that save space in print: lists side by side, ditto marks, and cells joined or split."""

import re
from itertools import pairwise
from typing import NamedTuple

from easplan.eas.cities import find_cities
from easplan.tables.importing.columns import MONITOR_COLUMNS, meaning_of
from easplan.tables.importing.outline import RowContext
from easplan.tables.importing.readers.stream import Cells, RowKey, first, last_column
from easplan.tables.importing.station_cell import starts_with_call_sign

_DITTO = re.compile("(?i)\"|''|\N{DITTO MARK}|\N{RIGHT DOUBLE QUOTATION MARK}|ditto|same( as above)?")
_CALL_SIGN_AND_PLACE = re.compile(r"([KW]\S+?)[\s,(-]*[\s(]([A-Z][a-z][^0-9()]+)\)?")


class RawTable(NamedTuple):
    """A raw table is a header row and its data rows, before their meaning is read."""

    headings: Cells
    rows: list[Cells]
    contexts: dict[RowKey, RowContext]  # what the titles above each row say of it
    is_printed: bool = False  # it stands in a document, among tables of other things
    is_by_area: bool = False  # it has a column for each area

    @property
    def width(self) -> int:
        return last_column(self.headings, *self.rows)

    @property
    def meanings(self) -> dict[int, str]:
        """Return the meaning of each column whose heading is known."""
        return {column: meaning for column, cell in self.headings.items() if (meaning := meaning_of(cell.text))}


def rearrange(raw: RawTable, states: tuple[str, ...]) -> list[RawTable]:
    """Return the plain tables that a raw table holds."""
    raw = raw._replace(headings=dict(sorted(raw.headings.items())))
    return [_split_cities(_fill_dittos(_join_frequencies(each)), states) for each in _split_side_by_side(raw)]


def _split_side_by_side(raw: RawTable) -> list[RawTable]:
    """Split a long list that is printed in several runs across the page, each under the same headings."""
    headings = list(raw.headings.values())
    starts = [cell.column for cell in headings if cell.text == headings[0].text]
    width = len(headings) // len(starts)
    if width < 2 or [cell.text for cell in headings] != [cell.text for cell in headings[:width]] * len(starts):
        return [raw]
    runs = [range(left, right) for left, right in pairwise([0, *starts[1:], raw.width + 1])]
    return [
        raw._replace(
            headings=_within(raw.headings, run), rows=[own for cells in raw.rows if (own := _within(cells, run))]
        )
        for run in runs
    ]


def _within(cells: Cells, columns: range) -> Cells:
    return {column: cell for column, cell in cells.items() if column in columns}


def _join_frequencies(raw: RawTable) -> RawTable:
    """Join each Frequency to the source before it, where several sources have one: it is not the station's."""
    meanings = raw.meanings
    sources = [column for column, meaning in meanings.items() if meaning in MONITOR_COLUMNS]
    with_frequency = [column for column in sources if meanings.get(column + 1) == "frequency"]
    if len(with_frequency) < 2:
        return raw
    rows = [dict(cells) for cells in raw.rows]
    for cells in rows:
        for column in with_frequency:
            if column in cells and (tuning := cells.pop(column + 1, None)) and any(map(str.isdigit, tuning.text)):
                source = cells[column]
                cells[column] = source._replace(text=f"{source.text} {tuning.text}", fault=source.fault or tuning.fault)
    headings = {column: cell for column, cell in raw.headings.items() if column - 1 not in with_frequency}
    return raw._replace(headings=headings, rows=rows)


def _split_cities(raw: RawTable, states: tuple[str, ...]) -> RawTable:
    """Give a column of their own to the cities in cells such as "WQLL Lima"."""
    columns = {meaning: column for column, meaning in raw.meanings.items()}
    if "station" not in columns or "city" in columns:
        return raw
    rows, last = [dict(cells) for cells in raw.rows], raw.width + 1
    for cells, cell in ((cells, cells[columns["station"]]) for cells in rows if columns["station"] in cells):
        found = _CALL_SIGN_AND_PLACE.fullmatch(cell.text)
        if found and starts_with_call_sign(found[1]) and find_cities(found[2], states):
            cells |= {cell.column: cell._replace(text=found[1]), last: cell._replace(text=found[2])}
    city = first(raw.headings)._replace(text="City", column=last)
    return raw if rows == raw.rows else raw._replace(headings=raw.headings | {last: city}, rows=rows)


def _fill_dittos(raw: RawTable) -> RawTable:
    rows = [dict(cells) for cells in raw.rows]
    for above, cells in pairwise([{}, *rows]):
        for column, cell in cells.items():
            if _DITTO.fullmatch(cell.text):
                repeated = above.get(column) or cell._replace(fault="has nothing above it to repeat")
                cells[column] = repeated._replace(at=cell.at)
    return raw._replace(rows=rows)
