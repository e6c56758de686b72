"""Read what rows say about stations and other sources."""

import re
from typing import Any

from easplan.eas.county_names import fold
from easplan.plan import values
from easplan.plan.values import InvalidValueError
from easplan.tables.importing.areas import Areas, row_counties, row_states
from easplan.tables.importing.columns import (
    AREA_COLUMNS,
    COUNTY_COLUMNS,
    MONITOR_COLUMNS,
    key_role,
    parse_source_value,
    source_keys,
)
from easplan.tables.importing.counties import codes_without_parts, parse_state, parse_whole_counties
from easplan.tables.importing.draft import Draft, means_none
from easplan.tables.importing.entries import split_stations
from easplan.tables.importing.listings import StationListing
from easplan.tables.importing.places import NamedCounty
from easplan.tables.importing.readers.stream import Cell
from easplan.tables.importing.source_ids import SourceIndex
from easplan.tables.importing.station_cell import has_primary, parse_roles, parse_services, parse_station
from easplan.tables.importing.tables import ImportedTable, TableRow
from easplan.util.wording import series

NOTE_KEYS = ("incomplete", "cite", "note")  # in a row with an assignment, these are the assignment's

_SPECIAL_KEYS = ("service", "call_sign", "county", "frequency", "roles")


def _is_same(key: str, text: str, current: Any) -> bool:
    """Return whether a cell only spells a source's value another way."""
    if key == "city":
        return fold(text) == fold(current)
    return bool(text == current or (key == "psid" and text.lstrip("0") == current.lstrip("0")))


class StationImporter:
    """This importer merges the details and roles of sources into the draft."""

    def __init__(self, draft: Draft, areas: Areas, index: SourceIndex) -> None:
        self.draft, self.areas, self.index = draft, areas, index
        self.listings: list[StationListing] = []
        self.named_counties: list[NamedCounty] = []
        self._blanks: list[tuple[Cell, str, str]] = []

    def read(self, table: ImportedTable, ids_by_row: dict[TableRow, dict[str, str]]) -> None:
        """Set the details of the sources in a table of stations. `ids_by_row` says which each row is about."""
        keys = [key for key in source_keys() if table.has(key) and key not in _SPECIAL_KEYS]
        if "name" in keys and not table.has("id"):  # it says which source this is, or it may be an engineer's name
            keys.remove("name")
            if named := next((row for row in table.rows if row.get("name") and row.get("station")), None):
                fix = "To give a station a name in words, head its call sign's column Source id."
                self.draft.warn(named.cells["name"][0], "a name beside a call sign is not read", fix)
        columns = [key for key in (*keys, "county", "frequency", "roles") if key in table.meanings.values()]
        for row in table.rows:
            for id, tuning in ids_by_row.get(row, {}).items():
                for key in keys:
                    if (cell := row.get(key)) and not (key in NOTE_KEYS and row.get(*MONITOR_COLUMNS)):
                        with self.draft.reporting_at(cell):
                            self._set(id, key, self._value(id, key, cell, row), cell)
                self._set_identity(id, row)
                self._set_location(id, row)
                self._set_tuning(id, tuning, row)
                self._add_listing(id, table, row)
                kept = () if id in self.index.added else self.draft.sources[id]
                self._blanks += [(row.start, id, key) for key in columns if key in kept and not row.get(key)]

    def _set(self, id: str, key: str, value: Any, cell: Cell) -> None:
        self.draft.set_value(id, self.draft.sources[id], key, value, cell)

    def _value(self, id: str, key: str, cell: Cell, row: TableRow) -> Any:
        text, current = cell.text, self.draft.sources[id].get(key)
        if current and _is_same(key, text, current):
            return current
        if means_none(text) and key != "boosters":
            return [] if key == "carries" else None
        match key:
            case "coverage":
                found = [
                    NamedCounty(id, code, each)
                    for each in row.cells[key]
                    for code in parse_whole_counties(each.text, self.draft.states)
                ]
                self.named_counties += found
                return [each.code for each in found]
            case "areas":
                return self.areas.parse_list(cell)
            case "repeats" | "shares_unit":
                return self.index.resolve(text, cell)
            case "state":  # a county says it already
                return parse_state(text) if current or row.get("id") or not row.get(*COUNTY_COLUMNS) else None
            case "city" | "name":  # which a narrow column may have broken
                text = " ".join(text.split())
            case "channel":
                text = re.sub(r"(?i)^ch(annel)?\.? ?|[.-]1$", "", text)
        return parse_source_value(text, source_keys()[key])

    def _set_identity(self, id: str, row: TableRow) -> None:
        """Set a source's service and call sign, if the row has an id. In other rows they only identify it."""
        if row.get("id") and (cell := row.get("service")):
            with self.draft.reporting_at(cell):
                self._set(id, "service", parse_services(cell.text)[0], cell)
        if row.get("id") and (cell := row.get("station")):
            with self.draft.reporting_at(cell):
                self._set(id, "call_sign", None if means_none(cell.text) else values.call_sign(cell.text), cell)

    def _set_location(self, id: str, row: TableRow) -> None:
        source = self.draft.sources[id]
        if cell := row.get("county", "code", "counties"):
            with self.draft.reporting_at(cell):
                codes = [] if means_none(cell.text) else codes_without_parts(row_counties(self.draft, row))
                self._note_counties(id, codes, cell, row)
                if len(codes) <= 1 and (row.get("county") or not row.get("counties")):
                    self._set(id, "county", next(iter(codes), None), cell)
                else:
                    self._set(id, "coverage", codes or None, cell)
                    if "county" not in source:
                        fix = "Put the county of license alone in a County column, and the others under Coverage."
                        self.draft.warn(
                            cell, f"these are taken as the coverage of {id}, whose county is not given", fix
                        )
        if row.get("county") and (cell := row.get("counties")):
            with self.draft.reporting_at(cell):
                codes = parse_whole_counties(row.text("counties"), row_states(self.draft, row))
                self._note_counties(id, codes, cell, row)
                self._set(id, "coverage", codes, cell)

    def _note_counties(self, id: str, codes: list[str], cell: Cell, row: TableRow) -> None:
        if not row.get("state", "code"):
            self.named_counties += (NamedCounty(id, code, cell) for code in codes)

    def _add_listing(self, id: str, table: ImportedTable, row: TableRow) -> None:
        areas, roles, stated = None, None, row.get("roles")
        if cell := row.get(*AREA_COLUMNS, "areas"):
            with self.draft.reporting_at(cell):
                areas = [] if means_none(cell.text) else self.areas.parse_list(cell)
        if stated:
            with self.draft.reporting_at(stated):
                roles = [] if means_none(stated.text) else parse_roles(stated.text)
        elif not table.has("roles"):
            roles = self._roles_from_heading(id, row)
        only_adds = bool(roles) and not stated
        self.listings.append(StationListing(id, stated or row.start, table, areas, row.area_from, roles, only_adds))

    def _roles_from_heading(self, id: str, row: TableRow) -> list[str] | None:
        own = self.draft.sources[id].get("roles", ())
        if row.context.group.roles == ("LP",) and not has_primary(own):
            message = f"{id} is listed among the LP stations with no number, so this row gives it no role"
            self.draft.warn(row.start, message, "Give it one, such as LP-1, in a Role column.")
        roles = [role for role in row.context.group.roles if role != "LP"]
        if not set(roles) <= set(own):
            self.draft.infer("Role, from a heading", id, series(roles))
        return roles or None

    def note_blank_cells(self) -> None:
        """Note each value of the plan that stays because its cell is blank, and that no other row gives."""
        with_roles = {each.id for each in self.listings if each.roles is not None}
        self.draft.blank_cells += [
            (cell, f"the {key} of {id}")
            for cell, id, key in self._blanks
            if not self.draft.was_given(id, key) and not (key == "roles" and id in with_roles)
        ]

    def _set_tuning(self, id: str, tuning: str, row: TableRow) -> None:
        if tuning and (cell := row.get("station", "name")):
            with self.draft.reporting_at(cell):
                self.index.set_tuning(id, tuning, cell)
        if cell := row.get("frequency"):
            with self.draft.reporting_at(cell):
                if means_none(cell.text):
                    self._set(id, "frequency", None, cell)
                else:
                    self.index.set_tuning(id, cell.text, cell)

    def read_roles(self, table: ImportedTable) -> None:
        """Add the roles from columns headed LP-1 and the like. A station keeps its other roles and areas."""
        for row in table.rows:
            for cell in row.all("role_stations"):
                with self.draft.reporting_at(cell):
                    area, role = self.areas.of_row(row), key_role(table.headings[cell.column].text) or ""
                    areas = [area] if area and role.startswith("LP") else None
                    for text in [] if means_none(cell.text) else split_stations(cell.text, slashes=True):
                        self.listings.append(
                            StationListing(self._key_station(text, cell), cell, table, areas, "", [role], True)
                        )

    def _key_station(self, text: str, cell: Cell) -> str:
        station = None if self.index.find_id(text) else parse_station(text)
        id = self.index.find_or_add(station) if station else self.index.resolve(text, cell)
        if id not in self.draft.sources:
            raise InvalidValueError(f"{text} cannot have a role", "")
        if station and station.tuning:
            self.index.set_tuning(id, station.tuning, cell)
        return id
