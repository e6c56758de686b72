"""What rows say about stations and other sources."""

import re
from typing import Any

from easplan.plan.loader import spelling
from easplan.tables.importing.areas import Areas, row_counties, row_states
from easplan.tables.importing.counties import counties_in, state_in, whole_counties
from easplan.tables.importing.draft import Draft, says_nothing
from easplan.tables.importing.entries import listed_in
from easplan.tables.importing.files import Cell
from easplan.tables.importing.headings import AREA_COLUMNS, COUNTY_COLUMNS, NEEDS, role_in, source_keys
from easplan.tables.importing.roster import Roster
from easplan.tables.importing.station_cell import services_named, station_in
from easplan.tables.importing.tables import Row, Table
from easplan.tables.importing.values import value_for

REMARKS = ("incomplete", "cite", "note")  # in a row with an assignment, these are the assignment's

_READ_APART = ("service", "call_sign", "county", "frequency")


class Stations:
    def __init__(self, draft: Draft, areas: Areas, roster: Roster) -> None:
        self.draft, self.areas, self.roster = draft, areas, roster

    def describe(self, table: Table, subjects: dict[Row, dict[str, str]]) -> None:
        keys = [key for key in source_keys() if table.has(key) and key not in _READ_APART]
        if "name" in keys and not table.has("id"):  # it says which source this is, or it may be an engineer's name
            keys.remove("name")
            if named := next((row for row in table.rows if row.get("name") and row.get("station")), None):
                fix = "To give a station a name in words, head its call sign's column Source id."
                self.draft.warn(named.cells["name"][0], "a name beside a call sign is not read", fix)
        for row in table.rows:
            for id, tuning in subjects.get(row, {}).items():
                for key in keys:
                    if (cell := row.get(key)) and not (key in REMARKS and row.get(*NEEDS)):
                        with self.draft.reading(cell):
                            self._put(id, key, self._value(id, key, cell, row), cell)
                self._identity(id, row)
                self._place(id, row)
                self._tune(id, tuning, row)
                blank = [key for key in (*keys, "county", "frequency") if table.has(key) and not row.get(key)]
                self.draft.kept += [
                    (row.start, f"the {key} of {id}")
                    for key in blank
                    if key in self.draft.sources[id]
                    and id not in self.roster.added
                    and not self.draft.was_said(id, key)
                ]

    def _put(self, id: str, key: str, value: Any, cell: Cell) -> None:
        self.draft.put(id, self.draft.sources[id], key, value, cell)

    def _value(self, id: str, key: str, cell: Cell, row: Row) -> Any:
        text, had = cell.text, self.draft.sources[id].get(key)
        if text == had or (key == "psid" and had and text.lstrip("0") == had.lstrip("0")):
            return had
        if says_nothing(text) and key != "boosters":
            return [] if key == "carries" else None
        match key:
            case "coverage":
                cells = (counties_in(each.text, self.draft.states) for each in row.cells[key])
                return [code for found in cells for code in whole_counties(found)]
            case "areas":
                return self.areas.listed(text)
            case "repeats" | "shares_unit":
                return self.roster.meant_by(text, cell)
            case "state":  # a county says it already
                return state_in(text) if had or row.get("id") or not row.get(*COUNTY_COLUMNS) else None
            case "channel":
                text = re.sub(r"(?i)^ch(annel)?\.? ?|[.-]1$", "", text)
        return value_for(text, source_keys()[key])

    def _identity(self, id: str, row: Row) -> None:
        """Only a row with an id can change a source's service or call sign. In any other they tell which it is."""
        if row.get("id") and (cell := row.get("service")):
            with self.draft.reading(cell):
                self._put(id, "service", services_named(cell.text)[0], cell)
        if row.get("id") and (cell := row.get("station")):
            with self.draft.reading(cell):
                self._put(id, "call_sign", None if says_nothing(cell.text) else spelling.call_sign(cell.text), cell)

    def _place(self, id: str, row: Row) -> None:
        source = self.draft.sources[id]
        if cell := row.get("county", "code", "counties"):
            with self.draft.reading(cell):
                codes = [] if says_nothing(cell.text) else whole_counties(row_counties(self.draft, row))
                if len(codes) <= 1 and (row.get("county") or not row.get("counties")):
                    self._put(id, "county", next(iter(codes), None), cell)
                else:
                    self._put(id, "coverage", codes or None, cell)
                    if "county" not in source:
                        fix = "Put the county of license alone in a County column, and the others under Coverage."
                        self.draft.warn(
                            cell, f"these are taken as the coverage of {id}, whose county is not given", fix
                        )
        if row.get("county") and (cell := row.get("counties")):
            with self.draft.reading(cell):
                covered = counties_in(row.text("counties"), row_states(self.draft, row))
                self._put(id, "coverage", whole_counties(covered), cell)
        if cell := row.get(*AREA_COLUMNS):
            with self.draft.reading(cell):
                areas = [] if says_nothing(cell.text) else self.areas.listed(cell.text)
                homes = [
                    id for id, area in self.draft.areas.items() if source.get("county") in area.get("counties", ())
                ]
                if areas != homes or "areas" in source or set(source.get("roles", ())) - {"PN"}:
                    self._put(id, "areas", areas or None, cell)

    def _tune(self, id: str, tuning: str, row: Row) -> None:
        if tuning and (cell := row.get("station", "name")):
            with self.draft.reading(cell):
                self.roster.tune(id, tuning, cell)
        if cell := row.get("frequency"):
            with self.draft.reading(cell):
                if says_nothing(cell.text):
                    self._put(id, "frequency", None, cell)
                else:
                    self.roster.tune(id, cell.text, cell)

    def give_roles(self, table: Table) -> None:
        """From columns headed LP-1 and the like, in a table of areas. A station keeps its other roles and areas."""
        for row in table.rows:
            for cell in row.cells.get("holder", ()):
                with self.draft.reading(cell):
                    area = self.areas.of_row(row)
                    for text in [] if says_nothing(cell.text) else listed_in(cell.text, slashes=True):
                        self._give_role(text, role_in(table.headings[cell.column].text) or "", area, cell)

    def _give_role(self, text: str, role: str, area: str | None, cell: Cell) -> None:
        station = None if self.roster.with_id(text) else station_in(text)
        id = self.roster.enrol(station) if station else self.roster.meant_by(text, cell)
        if station and station.tuning:
            self.roster.tune(id, station.tuning, cell)
        source = self.draft.sources.get(id, {})
        self._put(id, "roles", [*(own for own in source.get("roles", ()) if own != "PN"), role], cell)
        if area and role.startswith("LP"):
            self._put(id, "areas", [*source.get("areas", ()), area], cell)
