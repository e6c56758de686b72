"""Rows that list stations and other sources."""

import re
from typing import Any

from easplan.eas import locations
from easplan.plan import spelling
from easplan.plan.model import CALL_SIGN_SERVICES
from easplan.plan.sheets.areas import AREA_COLUMNS, COUNTY_COLUMNS, Areas, row_counties, row_states
from easplan.plan.sheets.counties import counties_in, state_in, whole_counties
from easplan.plan.sheets.dial import Station, services_named, station_in
from easplan.plan.sheets.draft import Draft, says_nothing, slug
from easplan.plan.sheets.entries import listed_in
from easplan.plan.sheets.files import Cell
from easplan.plan.sheets.headings import NEEDS, role_in, source_keys
from easplan.plan.sheets.roster import Roster
from easplan.plan.sheets.tables import Row, Table
from easplan.plan.sheets.values import checked, value_for
from easplan.plan.spelling import SpellingError

REMARKS = ("incomplete", "cite", "note")  # in a row with an assignment, these are the assignment's

_EVERYONE = re.compile(r"(?i)(all( other)?|other)( (stations|(eas )?participants))?|(all )?others|everyone( else)?")
_OF_ONE_STATION = ("frequency", "channel", "rf_channel", "facility_id", "service")
_READ_APART = ("service", "call_sign", "county", "frequency")


class Stations:
    def __init__(self, draft: Draft, areas: Areas, roster: Roster) -> None:
        self.draft, self.areas, self.roster = draft, areas, roster
        self.subjects: dict[Row, dict[str, str]] = {}  # the ids in each row that was understood, with their tuning

    def enrol(self, table: Table) -> None:
        """Every row is enrolled before any is described, since a row may refer to a later one."""
        for row, below in zip(table.rows, [*table.rows[1:], None], strict=False):
            cell = row.get("id", "station", "name")
            with self.draft.reading(cell or row.start):
                heads_block = below and below.inherits_area and row.cells.keys() <= set(AREA_COLUMNS)
                if cell and not (table.assigns and _EVERYONE.fullmatch(cell.text)):
                    self.subjects[row] = self._identify(row, cell)
                elif row.get(*NEEDS) and (cell or row.get(*COUNTY_COLUMNS) or not row.inherits_area):
                    self.subjects[row] = {}
                elif not heads_block:
                    fix = "Give its call sign or its name. If it is a remark, start it with # and a space."
                    raise SpellingError(f"the row of {row.start.text} names no station", fix)

    def _identify(self, row: Row, cell: Cell) -> dict[str, str]:
        services = services_named(row.text("service")) if row.get("service") else []
        services = services or (["cable"] if row.get("psid") else [])
        if cell is row.get("id"):
            return {self._with_id(cell.text, services): ""}
        tuning = row.text("frequency") or (row.get("channel", "rf_channel") and "ch 2") or ""
        if not services or services[0] in CALL_SIGN_SERVICES:
            found = [station_in(text) for text in listed_in(cell.text, slashes=True)]
            if stations := list(filter(None, found)) if all(found) else []:
                return self._with_call_signs(stations, services, tuning, row)
        return {self._with_name(row, cell, services): ""}

    def _with_call_signs(self, stations: list[Station], services: list[str], tuning: str, row: Row) -> dict[str, str]:
        if len(stations) > 1 and row.get(*_OF_ONE_STATION):
            raise SpellingError("several stations share one frequency or service", "Give each a row of its own.")
        return {self.roster.enrol(one._replace(tuning=one.tuning or tuning), services): one.tuning for one in stations}

    def _with_id(self, text: str, services: list[str]) -> str:
        if (id := self.roster.with_id(text)) in self.draft.sources:
            assert id
            return id
        if not services and (station := station_in(text)):
            return self.roster.enrol(station)
        if not services:
            raise SpellingError(f"{text} is new, and has no service", "Give it in a Service column.")
        id = spelling.call_sign(text) if services[0] in CALL_SIGN_SERVICES else text
        return self.roster.add(checked(id, "source"), {"service": services[0]})

    def _with_name(self, row: Row, cell: Cell, services: list[str]) -> str:
        """One company has many cable systems, which their PSID or their place tells apart."""
        if (id := self.roster.with_id(cell.text)) and id in self.draft.sources and id not in self.roster.added:
            return id
        marks = {key: row.text(key) for key in ("psid", "city") if row.get(key)}
        counties = row_counties(self.draft, row)
        if len(counties) == 1 and not marks:
            marks["county"] = counties[0].code
        fits = [id for id in self.roster.with_name(cell.text) if _agree(marks, self.draft.sources[id])]
        if len(fits) == 1:
            return fits[0]
        if fits:
            raise SpellingError(f"several sources are named {cell.text}", "Give its city or its PSID.")
        if not services or services[0] in CALL_SIGN_SERVICES[:-1]:
            fix = "Write one like WTTS-FM. A cable system, feed or agency needs its kind in a Service column."
            raise SpellingError(f"{cell.text} is not a call sign", fix)
        county = locations.lookup(marks.get("county", ""))
        place = marks.get("city") or (county.name if county else "")
        id = slug(cell.text if place.casefold() in cell.text.casefold() else f"{cell.text} {place}")
        id = slug(f"{id[:50]} {marks.get('psid', '')}") if self.roster.with_id(id) else id
        if self.roster.with_id(id) in self.draft.sources:
            raise SpellingError(f"{cell.text} would get the id {id}, which is taken", "Add a Source id column.")
        return self.roster.add(id, {"service": services[0], "name": spelling.plain(cell.text), **marks})

    def describe(self, table: Table) -> None:
        keys = [key for key in source_keys() if table.has(key) and key not in _READ_APART]
        for row in table.rows:
            for id, tuning in self.subjects.get(row, {}).items():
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
                        fix = "Put the county of licence alone in a County column, and the others under Coverage."
                        self.draft.warn(
                            cell, f"these are taken as the coverage of {id}, whose county is not given", fix
                        )
        if row.get("county") and (cell := row.get("counties")):
            with self.draft.reading(cell):
                self._put(id, "coverage", whole_counties(counties_in(cell.text, row_states(self.draft, row))), cell)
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


def _agree(marks: dict[str, str], source: dict[str, Any]) -> bool:
    if "psid" in marks and "psid" in source:
        return bool(marks["psid"].lstrip("0") == source["psid"].lstrip("0"))
    return all(slug(source.get(key, mark)) == slug(mark) for key, mark in marks.items())
