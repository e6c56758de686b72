"""Find the rows that can be read, but would mislead if a refused row near them were simply left out."""

from collections.abc import Collection, Iterator
from itertools import pairwise

from easplan.tables.importing.columns import AREA_COLUMNS, COUNTY_COLUMNS, SCOPE_COLUMNS, STATION_COLUMNS
from easplan.tables.importing.readers.stream import CellFinding, RowKey
from easplan.tables.importing.station_cell import starts_with_call_sign
from easplan.tables.importing.tables import ImportedTable, TableRow

_PLACE_COLUMNS = (*SCOPE_COLUMNS, *COUNTY_COLUMNS, *AREA_COLUMNS)


def rows_in_doubt(tables: list[ImportedTable], refused: Collection[RowKey]) -> Iterator[CellFinding]:
    """Yield an error for each readable row whose meaning may depend on a refused one."""
    for table in tables:
        bad = {row for row in table.rows if row.start.at in refused}
        for find, relation in ((_rows_cut_short, "may go on in"), (_rows_under_stray_title, "may be headed by")):
            for row, other in find(table, bad) if bad else ():
                if row not in bad:
                    yield row.start.finding(f"this row {relation} {other.start.at.label}, which is refused")


def _rows_cut_short(table: ImportedTable, bad: set[TableRow]) -> Iterator[tuple[TableRow, TableRow]]:
    """Yield each row with a refused one that may hold the rest of it, such as its second source."""
    subjects = STATION_COLUMNS if table.lists_stations else _PLACE_COLUMNS
    if table.lists_assignments:
        scopes = {row: tuple(map(row.text, (*STATION_COLUMNS, *_PLACE_COLUMNS))) for row in table.rows}
        broken = {scopes[row]: row for row in table.rows if row in bad}
        yield from ((row, broken[scope]) for row, scope in scopes.items() if scope in broken)
    for row, below in pairwise(table.rows):
        may_run_on = table.lists_assignments or below.start.at.part.startswith("page")
        if may_run_on and below in bad and not below.get(*subjects):
            yield row, below


def _rows_under_stray_title(table: ImportedTable, bad: set[TableRow]) -> Iterator[tuple[TableRow, TableRow]]:
    """Yield each row that has its area from a heading, with a refused lone cell in between that may be the next one."""
    stray = None
    for row in (row for row in table.rows if row.area_from == "heading"):
        is_lone = len(row.cells) == 2 and not row.unread and row.start.column == min(table.headings)
        if row in bad and is_lone and len(table.headings) > 1 and not starts_with_call_sign(row.start.text):
            stray = row
        elif stray and stray.context.area == row.context.area:
            yield row, stray
