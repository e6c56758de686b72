"""Parse what rows say about stations and other sources."""

import re
from typing import Any

from msgspec import structs

from easplan.eas.broadcast import channel_fault
from easplan.eas.cities import with_comma
from easplan.eas.county_names import fold
from easplan.plan import values
from easplan.plan.model import Source
from easplan.plan.values import InvalidValueError
from easplan.tables.importing.areas import AreaParser, row_counties, row_states
from easplan.tables.importing.columns import (
    AREA_COLUMNS,
    COUNTY_COLUMNS,
    MONITOR_COLUMNS,
    NOTE_COLUMNS,
    key_role,
    means_none,
    parse_source_value,
    source_keys,
)
from easplan.tables.importing.counties import codes_without_parts, parse_state, parse_whole_counties
from easplan.tables.importing.entries import split_stations
from easplan.tables.importing.readers.stream import Cell
from easplan.tables.importing.records import Blank, Detail, StationListing
from easplan.tables.importing.report import Inference
from easplan.tables.importing.source_ids import SourceIndex
from easplan.tables.importing.station_cell import has_primary, parse_roles, parse_services, parse_station
from easplan.tables.importing.tables import ImportedTable, TableRow
from easplan.util.wording import series

_UNDESCRIBED = Source(id="", service="fm")
_SPECIAL_KEYS = ("service", "call_sign", "county", "frequency", "roles")


class StationParser:
    """This parser records the details, roles and areas of sources."""

    def __init__(self, areas: AreaParser, index: SourceIndex) -> None:
        self.plan, self.records, self.areas, self.index = index.plan, index.records, areas, index

    def parse(self, table: ImportedTable, ids_by_row: dict[TableRow, dict[str, str]]) -> None:
        """Record a table of stations. `ids_by_row` has the sources of each row, with any tuning beside them."""
        keys = [key for key in source_keys() if table.has(key) and key not in _SPECIAL_KEYS]
        if "name" in keys and not table.has("id"):  # it says which source this is, or it may be an engineer's name
            keys.remove("name")
            if named := next((row for row in table.rows if row.get("name") and row.get("station")), None):
                fix = "To give a station a name in words, head its call sign's column Source id."
                self.records.warn(named.cells["name"][0], "a name beside a call sign is not read", fix)
        columns = [key for key in (*keys, "county", "frequency", "roles") if key in table.meanings.values()]
        for row in table.rows:
            for id, tuning in ids_by_row.get(row, {}).items():
                for key, cell in _stated_cells(row, keys, tuning):
                    with self.records.reporting_at(cell):
                        has_state = bool(row.get("state", "code")) and cell not in row.all("coverage")
                        self._record(cell, id, *self._detail(id, key, cell, row), has_state)
                self._add_listing(id, table, row)
                if listed := self.plan.sources.get(id):
                    kept = (key for key in columns if getattr(listed, key) != getattr(_UNDESCRIBED, key))
                    self.records.add(*(Blank(row.start, id, key) for key in kept if not row.get(key)))

    def _record(self, cell: Cell, id: str, key: str, value: Any, has_state: bool = False) -> None:
        source = self.index.sources[id]
        is_new_channel = key in ("channel", "rf_channel") and value not in (None, getattr(source, key))
        if is_new_channel and (fault := channel_fault(value, rf=key == "rf_channel")):
            if key == "channel":
                raise InvalidValueError(f"{id} cannot be on channel {value}", fault)
            self.records.warn(cell, f"the RF channel of {id}, {value}, is left out", fault)
            return
        self.records.add(Detail(cell, "sources", id, key, value, has_state))
        if value and key in ("service", "county", "state"):  # which say what its frequency may be
            self.index.sources[id] = structs.replace(source, **{key: value})

    def _detail(self, id: str, key: str, cell: Cell, row: TableRow) -> tuple[str, Any]:
        """Return the key that a cell sets, which may not be its column's, and the value."""
        if key == "frequency" and not means_none(cell.text):
            return self.index.tuning(id, cell.text)
        if key != "county":
            return key, self._value(id, key, cell, row)
        codes = [] if means_none(cell.text) else codes_without_parts(row_counties(self.plan, row))
        if len(codes) <= 1 and (row.get("county") or not row.get("counties")):
            return key, next(iter(codes), None)
        if not self.index.sources[id].county:
            fix = "Put the county of license alone in a County column, and the others under Coverage."
            self.records.warn(cell, f"these are taken as the coverage of {id}, whose county is not given", fix)
        return "coverage", codes or None

    def _value(self, id: str, key: str, cell: Cell, row: TableRow) -> Any:
        text, current, states = cell.text, getattr(self.index.sources[id], key), self.plan.about.states
        if current and _is_same(key, text, current):
            return current
        if means_none(text) and key not in ("boosters", "service"):
            return [] if key == "carries" else None
        match key:
            case "service":
                return parse_services(text)[0]
            case "call_sign":
                return values.call_sign(text)
            case "coverage":
                is_beside_state = cell in row.all("counties")
                return parse_whole_counties(text, row_states(self.plan, row) if is_beside_state else states)
            case "areas":
                return self.areas.parse_list(cell)
            case "repeats" | "shares_unit":
                return self.index.resolve(text, cell)
            case "state":  # a county says it already
                return parse_state(text) if current or row.get("id") or not row.get(*COUNTY_COLUMNS) else None
            case "city" | "name":  # which a narrow column may have broken
                text = " ".join(text.split())
                text = with_comma(text, states) if key == "city" else text
            case "channel":
                text = re.sub(r"(?i)^ch(annel)?\.? ?|[.-]1$", "", text)
        return parse_source_value(text, source_keys()[key])

    def _add_listing(self, id: str, table: ImportedTable, row: TableRow) -> None:
        areas, roles, stated = None, None, row.get("roles")
        if cell := row.get(*AREA_COLUMNS, "areas"):
            with self.records.reporting_at(cell):
                areas = [] if means_none(cell.text) else self.areas.parse_list(cell)
        if stated:
            with self.records.reporting_at(stated):
                roles = [] if means_none(stated.text) else parse_roles(stated.text)
        elif not table.has("roles"):
            roles = self._roles_from_heading(id, row)
        only_adds = bool(roles) and not stated
        self.records.add(StationListing(stated or row.start, id, table, areas, row.area_from, roles, only_adds))

    def _roles_from_heading(self, id: str, row: TableRow) -> list[str] | None:
        own = self.index.sources[id].roles
        if row.context.group.roles == ("LP",) and not has_primary(own):
            message = f"{id} is listed among the LP stations with no number, so this row gives it no role"
            self.records.warn(row.start, message, "Give it one, such as LP-1, in a Role column.")
        roles = [role for role in row.context.group.roles if role != "LP"]
        if not set(roles) <= set(own):
            self.records.add(Inference(row.start, "Role, from a heading", id, series(roles)))
        return roles or None

    def parse_role_columns(self, table: ImportedTable) -> None:
        """Record the stations under headings such as LP-1. A station keeps its other roles and areas."""
        for row, cell in ((each, cell) for each in table.rows for cell in each.all("role_stations")):
            with self.records.reporting_at(cell):
                area, role = self.areas.of_row(row), key_role(table.headings[cell.column].text) or ""
                areas = [area] if area and role.startswith("LP") else None
                for text in [] if means_none(cell.text) else split_stations(cell.text, slashes=True):
                    station = parse_station(text)
                    id = self.index.find_or_add(station, cell) if station else self.index.resolve(text, cell)
                    if id not in self.index.sources:
                        raise InvalidValueError(f"{text} cannot have a role", "")
                    if station and station.tuning:
                        self._record(cell, id, *self.index.tuning(id, station.tuning))
                    self.records.add(StationListing(cell, id, table, areas, "", [role], only_adds=True))


def _stated_cells(row: TableRow, keys: list[str], tuning: str) -> list[tuple[str, Cell]]:
    """Return each cell that states a value of the row's source, with its key."""
    of_assignment = NOTE_COLUMNS if row.get(*MONITOR_COLUMNS) else ()
    cells = [(key, cell) for key in keys if key not in of_assignment for cell in row.all(key)]
    others = {"county": row.get("county", "code", "counties"), "frequency": row.get("frequency")}
    if row.get("id"):  # in other rows, these only tell which source is meant
        others = {"service": row.get("service"), "call_sign": row.get("station")} | others
    cells += ((key, cell) for key, cell in others.items() if cell)
    cells += (("coverage", cell) for cell in row.all("counties") if row.get("county"))
    return cells + [("frequency", cell._replace(text=tuning)) for cell in row.all("station", "name")[:1] if tuning]


def _is_same(key: str, text: str, current: Any) -> bool:
    """Return whether a cell only spells a source's value another way."""
    if key == "city":
        return fold(text) == fold(current)
    return bool(text == current or (key == "psid" and text.lstrip("0") == current.lstrip("0")))
