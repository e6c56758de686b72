"""A grid of stations by county, with a mark where a station alerts for a county."""

from easplan.eas.names import find_counties
from easplan.tables.importing.files import Cell, Sheet
from easplan.tables.importing.headings import meaning_of

_MARKS = {"x", "y", "yes", "1", "true", "\N{CHECK MARK}", "\N{HEAVY CHECK MARK}", "\N{BULLET}"}
_NO_MARKS = {"n", "no", "0", "false", "-"}


def with_grids_as_coverage(sheet: Sheet, states: tuple[str, ...]) -> Sheet:
    """Each county's column becomes a column of coverage, with the county's name in place of each mark."""
    counties: dict[int, str] = {}
    rows = []
    for cells in sheet.rows:
        if any(meaning_of(cell.text) in ("id", "station") for cell in cells.values()):
            unknown = (cell for cell in cells.values() if not meaning_of(cell.text))
            counties = {cell.column: cell.text for cell in unknown if find_counties(cell.text, states)}
            cells = cells | {column: cells[column]._replace(text="Coverage") for column in counties}
        else:
            cells = cells | {column: _read(cells[column], counties[column]) for column in counties.keys() & cells}
        rows.append(cells)
    return sheet._replace(rows=rows)


def _read(cell: Cell, county: str) -> Cell:
    if (mark := cell.text.lower()) in _MARKS | _NO_MARKS:
        return cell._replace(text=county if mark in _MARKS else "-")
    return cell._replace(fault=f"under {county} is not a mark such as X")
