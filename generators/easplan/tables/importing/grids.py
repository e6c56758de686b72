"""Turn grids, whose column headings are counties, stations or areas, into tables with plain headings."""

import re
from collections import defaultdict
from collections.abc import Collection, Sequence
from contextlib import suppress
from typing import NamedTuple

from easplan.eas.county_names import CountyError, find_counties
from easplan.plan.values import InvalidValueError
from easplan.tables.importing.area_names import area_key
from easplan.tables.importing.columns import COUNTY_COLUMNS, STATION_COLUMNS, are_mostly, meaning_of
from easplan.tables.importing.counties import parse_counties
from easplan.tables.importing.layouts import RawTable
from easplan.tables.importing.outline import parse_title
from easplan.tables.importing.readers.stream import Cell, CellFinding, Cells, first, in_column
from easplan.tables.importing.station_cell import is_role, starts_with_call_sign

_MARKS = {"x", "y", "yes", "1", "true", "\N{CHECK MARK}", "\N{HEAVY CHECK MARK}", "\N{BULLET}", "\N{BLACK CIRCLE}"}
_MARKS |= {"\N{BALLOT BOX WITH X}", "\N{BALLOT BOX WITH CHECK}", "\N{BLACK SQUARE}"}
_NO_MARKS = {"n", "no", "0", "false", "-", "\N{EN DASH}", "\N{BALLOT BOX}", "\N{WHITE SQUARE}"}


def grid_as_tables(raw: RawTable, states: tuple[str, ...]) -> list[RawTable]:
    """Return the plain tables that a grid stands for, or the table itself if it is no grid."""
    meanings = set(raw.meanings.values())
    unknown = {column: cell for column, cell in raw.headings.items() if column not in raw.meanings}
    counties = {column: cell for column, cell in unknown.items() if find_counties(cell.text, states)}
    if meanings & {"id", "station"} and not raw.is_by_area and counties:
        return [_counties_across(raw, counties)]
    stations = {column: cell for column, cell in unknown.items() if starts_with_call_sign(cell.text)}
    if stations and meanings & set(COUNTY_COLUMNS) and meanings <= {*COUNTY_COLUMNS, "state", "note"}:
        return [_stations_across(raw, stations)]
    if raw.is_by_area:
        return _areas_across(raw, unknown)
    return [raw]


class Matrix(NamedTuple):
    titles: list[Cells]
    rows: list[Cells]  # with the call signs as the headings of a plain grid
    assignments: RawTable
    labels: list[Cells]  # rows that only say what the first column holds
    findings: list[CellFinding]


def split_matrix(rows: list[Cells], states: tuple[str, ...]) -> Matrix | None:
    """Split a grid that has a row of assignments above its call signs, and counties below them. Any other is None."""
    index = next(
        (n for n, row in enumerate(rows[:6]) if len(row) > 1 and meaning_of(first(row).text) == "required"), -1
    )
    if index < 0 or len(rows) < index + 3:
        return None
    (label, *sources), calls, below = rows[index].values(), rows[index + 1], rows[index + 2 :]
    stations = {column: cell for column, cell in calls.items() if column != label.column}
    labels = [row for row in below if len(row) == 1 and meaning_of(first(row).text) in COUNTY_COLUMNS]
    counties = [row for row in below if row not in labels]
    is_by_county = are_mostly(lambda text: find_counties(text, states), in_column(counties, label.column))
    if not (is_by_county and are_mostly(starts_with_call_sign, stations.values())):
        return None
    assignments, findings = [], []
    for cell in sources:
        if cell.column in stations and starts_with_call_sign(text := re.sub("- ?(?=[KW][A-Z]{2})", "; ", cell.text)):
            assignments.append(
                {1: stations[cell.column]._replace(at=cell.at, column=1), 2: cell._replace(text=text, column=2)}
            )
        else:
            whose = stations[cell.column].text if cell.column in stations else "a column with no station"
            findings.append(cell.finding(f"{cell.text} is not read as what {whose} monitors", severity="warning"))
    headings = {n: Cell(text, label.at._replace(row=0), n) for n, text in enumerate(("Station", "Required"), 1)}
    top = {label.column: first(calls)._replace(text="County", column=label.column), **stations}
    return Matrix(rows[:index], [top, *counties], RawTable(headings, assignments, {}, True), labels, findings)


def are_area_headings(cells: Cells, below: Sequence[Cells], areas: Collection[str], states: tuple[str, ...]) -> bool:
    """Return whether a row heads a column for each area. Names that are not known need counties below them."""
    names = [cell for cell in cells.values() if not meaning_of(cell.text)]
    if len({area_key(cell.text) for cell in names}) < 2 or len(cells) - len(names) > 3 or not below:
        return False
    if len(names) < len(cells) and all(find_counties(cell.text, states) for cell in names):
        return False
    if sum(bool(parse_title(cell.text, areas).area) for cell in names) > max(1, len(names) / 2):
        return True
    under = [row[cell.column] for row in below for cell in names if cell.column in row]
    are_counties = [_lists_counties(cell.text, states) for cell in (*names, *under)]
    return (
        len(names) == len(cells) <= len(under)
        and not any(are_counties[: len(names)])
        and all(are_counties[len(names) :])
    )


def _lists_counties(text: str, states: tuple[str, ...]) -> bool:
    with suppress(InvalidValueError, CountyError):
        return not text.isdecimal() and bool(parse_counties(text, states))
    return False


def _counties_across(raw: RawTable, counties: Cells) -> RawTable:
    headings = raw.headings | {column: cell._replace(text="Coverage") for column, cell in counties.items()}
    rows = [
        cells | {n: _decode_mark(cells[n], counties[n], counties[n].text) for n in counties if n in cells}
        for cells in raw.rows
    ]
    return raw._replace(headings=headings, rows=rows)


def _stations_across(raw: RawTable, stations: Cells) -> RawTable:
    """Return a row for each mark, with the station and the county that it covers."""
    by_meaning = {meaning: column for column, meaning in raw.meanings.items()}
    county = next(by_meaning[meaning] for meaning in ("code", "county", "counties") if meaning in by_meaning)
    used = {*stations, *(column for meaning, column in by_meaning.items() if meaning != "note")}
    others = {n: cell._replace(text=f"{cell.text} (of a county)") for n, cell in raw.headings.items() if n not in used}
    rows, last = [], raw.width
    for cells in raw.rows:
        name = cells.get(county) or first(cells)._replace(fault="is in a row with no county")
        if (state := cells.get(by_meaning.get("state", 0))) and not name.text.isdecimal():
            name = name._replace(text=f"{name.text}, {state.text}")
        stray = {n: cell for n, cell in cells.items() if n not in used}
        for column, station in stations.items():
            if column in cells and (mark := _decode_mark(cells[column], station, name.text)).text != "-":
                covered = mark._replace(fault=mark.fault or name.fault)
                rows.append({last + 1: station._replace(at=mark.at), last + 2: covered} | stray)
    top = first(stations)
    headings = others | {last + 1: top._replace(text="Station"), last + 2: top._replace(text="Coverage")}
    return raw._replace(headings=headings, rows=rows)


def _areas_across(raw: RawTable, areas: Cells) -> list[RawTable]:
    """Return a row for each cell under an area. That is a county, a station, or a mark for the row's own."""
    last = raw.width
    has_subject = not {*STATION_COLUMNS, *COUNTY_COLUMNS}.isdisjoint(raw.meanings.values())
    rows: dict[tuple[str, bool], list[Cells]] = defaultdict(list)
    for cells in raw.rows:
        own = {column: cell for column, cell in cells.items() if column not in areas}
        label = next((cell for cell in own.values() if cell.column not in raw.meanings and is_role(cell.text)), None)
        for column in (column for column in areas if column in cells):
            cell, area = cells[column], areas[column]._replace(at=cells[column].at)
            if not has_subject:
                kind = "Station" if starts_with_call_sign(cell.text) else "Counties"
                extra = {n: each for n, each in own.items() if n in raw.headings and each is not label}
                rows[kind, bool(label)].append(
                    {last + 1: cell, last + 2: area} | ({last + 3: label} if label else {}) | extra
                )
            elif (mark := _decode_mark(cell, area, area.text)).text != "-":
                rows["", False].append(own | {last + 2: mark})
    top, kept = first(areas), {column: cell for column, cell in raw.headings.items() if column not in areas}
    raw_tables = []
    for (kind, has_role), found in rows.items():
        names = {last + 1: kind, last + 2: "Area", last + 3: "Role" * has_role}
        headings = kept | {column: top._replace(text=name) for column, name in names.items() if name}
        raw_tables.append(raw._replace(headings=headings, rows=found))
    return raw_tables


def _decode_mark(cell: Cell, heading: Cell, meant: str) -> Cell:
    """Return a grid's cell with what it means in place of its mark, or with a dash if it says no."""
    if (mark := cell.text.lower()) in _MARKS | _NO_MARKS:
        return cell._replace(text=meant if mark in _MARKS else "-", fault=cell.fault or heading.fault)
    return cell._replace(fault=f"under {heading.text} is not a mark such as X")
