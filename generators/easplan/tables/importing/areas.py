"""Parse the rows that name areas and put counties in them, and move the counties."""

import re
from collections import defaultdict

from easplan.eas import locations
from easplan.eas.county_names import TypedCounty
from easplan.plan.loader.ids import id_key
from easplan.plan.model import Plan
from easplan.plan.values import InvalidValueError, plain
from easplan.tables.importing.area_names import area_key, bare_name, is_typo_of, slug
from easplan.tables.importing.columns import AREA_COLUMNS, AREA_DETAILS, COUNTY_COLUMNS, means_none, parse_common_value
from easplan.tables.importing.counties import parse_names_and_codes, parse_state, parse_whole_counties
from easplan.tables.importing.readers.stream import Cell
from easplan.tables.importing.records import CountyPlacement, Data, Definition, Detail, Reference, RowRecords
from easplan.tables.importing.report import Inference
from easplan.tables.importing.tables import ImportedTable, TableRow
from easplan.util.wording import did_you_mean, series

UNASSIGNED = "unassigned"


def row_states(plan: Plan, row: TableRow) -> tuple[str, ...]:
    """Return the states in which to look for a row's counties: its own, or else the plan's."""
    return (parse_state(state),) if (state := row.text("state")) else plan.about.states


def row_counties(plan: Plan, row: TableRow) -> list[TypedCounty]:
    """Return the counties that a row gives by name, by code or by both."""
    return parse_names_and_codes(row.text("county") or row.text("counties"), row.text("code"), row_states(plan, row))


class AreaParser:
    """This parser finds the area that a cell names, among the plan's and the new ones, and reads tables of areas."""

    def __init__(self, plan: Plan, records: RowRecords) -> None:
        self.plan, self.records = plan, records
        self.may_add = True  # a name that is not known is a new area, and not a typo
        self.names = {id: area.name for id, area in plan.areas.items()}
        self._numbers = {id: area.number for id, area in plan.areas.items()}
        self._id_by_text: dict[str, str] = {}

    def find(self, text: str) -> str | None:
        """Return the id of the area with this id, name or number, with or without a word such as Area."""
        if text in self.names:
            return text
        if text not in self._id_by_text:
            matches = [id for id, name in self.names.items() if name == text] or [
                id
                for id, name in self.names.items()
                if area_key(text) in (area_key(id), area_key(name), str(self._numbers.get(id)))
            ]
            if len(matches) > 1:
                raise InvalidValueError(f"{text} could be the area {series(matches, 'or')}", "Write the area's id.")
            if matches:
                self._id_by_text[text] = matches[0]
        return self._id_by_text.get(text)

    def find_or_add(self, text: str, cell: Cell) -> str:
        """Return the id of the area that the text names, adding the area if that is still allowed."""
        id = self.find(text) or self._add(text)
        if id not in self.plan.areas:
            hint = did_you_mean(text, (area.name for area in self.plan.areas.values()))
            warning = (f"the plan had no area {text}, so it is added", hint) if self.plan.areas else ()
            defined = Definition(cell, "areas", id, {"name": self.names[id]}, warning)
            self.records.add(defined if self.may_add else Reference(cell, "areas", id))
        return id

    def _add(self, text: str) -> str:
        if not self.may_add:
            hint = did_you_mean(bare_name(text), self.names.values())
            raise InvalidValueError(f"the plan has no area {text}", hint or "Add it to a table of areas and counties.")
        if like := [name for name in self.names.values() if is_typo_of(text, name)]:
            fix = f"Did you mean {like[0]}? If it is another area, give its id in a column headed Area id."
            raise InvalidValueError(f"{text} would be a new area, but looks like a slip", fix)
        id = slug(bare_name(text) or text)
        id = f"area-{id}" if id.isdecimal() else id
        self.names[id] = f"Area {text}" if text.isdecimal() else plain(text)
        return id

    def parse_list(self, cell: Cell) -> list[str]:
        """Return the ids of the areas in a cell. A name may hold a slash or comma, so it is tried unsplit first."""
        text = cell.text
        is_one = self.find(text) or (self.may_add and ";" not in text)
        names = [text] if is_one else re.split(";" if ";" in text else r"[/,\n]", text)
        return list(dict.fromkeys(self.find_or_add(name.strip(), cell) for name in names if name.strip()))

    def of_row(self, row: TableRow) -> str | None:
        """Return the id of a row's area, or None if it gives none or says that its counties are unassigned."""
        if (cell := row.get(*AREA_COLUMNS)) is None:
            return None
        if cell is row.get("area_id"):
            id: str = parse_common_value(cell.text, "area")
            id = next((known for known in self.names if id_key(known) == id_key(id)), id)
            self.records.add(Definition(cell, "areas", id, {"name": self.names.setdefault(id, id)}))
            return id
        is_none = slug(cell.text) in (UNASSIGNED, "none", "not-known") and not self.find(cell.text)
        return None if is_none else self.find_or_add(cell.text, cell)

    def parse(self, table: ImportedTable) -> None:
        """Record a table's areas, and where it puts each county."""
        for row, below in zip(table.rows, [*table.rows[1:], None], strict=False):
            with self.records.reporting_at(row.get(*COUNTY_COLUMNS) or row.start):
                if (cell := row.get(*AREA_COLUMNS)) is None:
                    if table.lists_assignments:
                        continue
                    fix = f"Give its area, or write {UNASSIGNED}. If it is a remark, start it with # and a space."
                    raise InvalidValueError(f"the row of {row.start.text} has no area", fix)
                is_alone = len(row.cells) == 1 < len(table.meanings) and not (below and below.inherits_area)
                if is_alone and not self.find(cell.text):
                    fix = "Give the area's counties. If it is a remark, start it with # and a space."
                    raise InvalidValueError(f"{cell.text} stands alone, so it may not be an area", fix)
                if area := self.of_row(row):
                    self._details(area, row, takes_notes=not (table.lists_assignments or table.has("county", "code")))
                cell, is_inferred = row.get(*COUNTY_COLUMNS) or cell, row.area_from == "heading"
                for code, part in row_counties(self.plan, row):
                    if (place := locations.lookup(code)) is None or place.kind != "county":
                        message = f"{code} is {locations.describe(code)}, which is not a county"
                        raise InvalidValueError(message, "List counties only.")
                    self.records.add(CountyPlacement(cell, code, area, row.text("part") or part, is_inferred))

    def _details(self, id: str, row: TableRow, takes_notes: bool) -> None:
        name = row.get("area_name", "area", "name") if row.get("area_id") else None
        keys = (*AREA_DETAILS, *(("cite", "note") if takes_notes else ()))
        for key, cell in (("name", name), *((key, row.get(key)) for key in keys)):
            if cell:
                with self.records.reporting_at(cell):
                    self.records.add(detail := Detail(cell, "areas", id, key, self._value(key, cell.text)))
                    if key in ("name", "number"):  # by which later rows may call it
                        (self.names if key == "name" else self._numbers)[id] = detail.value

    def _value(self, key: str, text: str) -> object:
        if key != "name" and means_none(text):
            return None
        if key == "supports":
            return parse_whole_counties(text, self.plan.about.states)
        if key == "other_states":
            return [parse_state(state.strip()) for state in re.split("[,;/\n]", text) if state.strip()]
        if key == "lp_accepts_coverage":
            return parse_common_value(text, "flag") or None
        return parse_common_value(text, "count" if key == "number" else "text")

    def counties_of(self, area: str) -> set[str]:
        """Return an area's counties, once the rows have moved theirs."""
        placements = self.records.of(CountyPlacement)
        own = set(self.plan.areas[area].counties if area in self.plan.areas else ())
        own -= {each.code for each in placements if not each.part}
        return own | {each.code for each in placements if each.area == area}


def move_counties(file: Data, records: RowRecords) -> None:
    """Move each county to where the rows put it. A part leaves the county's other parts where they are."""
    areas, by_code = file["areas"], defaultdict[str, dict[str | None, CountyPlacement]](dict)
    for each in records.of(CountyPlacement):
        by_code[each.code][each.area] = each
    for code, placed in by_code.items():
        place, had = locations.lookup(code), {id for id, area in areas.items() if code in area.get("counties", {})}
        assert place
        parts = {id for id in had if code in areas[id].get("parts", {})}
        stays_split = all(not means_none(each.part) and (each.part or id in parts) for id, each in placed.items())
        for id in had - placed.keys() - (parts if stays_split else set()):
            _drop(areas[id], "counties", code)
            _drop(areas[id], "parts", code)
        for cell, _, id, part, is_from_heading in placed.values():
            entry, key = (areas[id], "counties") if id else (file, UNASSIGNED)
            entry.setdefault(key, {}).setdefault(code, county_name(place))
            if means_none(part):
                _drop(entry, "parts", code)
            elif part and id:
                entry.setdefault("parts", {})[code] = part
            if id and is_from_heading and id not in had:
                records.add(Inference(cell, "Area, from a heading", locations.describe(code), entry["name"]))
        if None not in placed:
            _drop(file, UNASSIGNED, code)


def county_name(place: locations.Place) -> str:
    """Return a county's name for areas.yaml: in full where a city and a county share the short one."""
    namesakes = sum(county.name == place.name for county in locations.counties_of(place.state))
    return place.full_name if namesakes > 1 else place.name


def _drop(record: dict[str, dict[str, str]], key: str, code: str) -> None:
    if record.get(key, {}).pop(code, None) and not record[key]:
        del record[key]
