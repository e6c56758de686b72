"""Read the rows that name areas and put counties in them."""

import re
from collections import defaultdict
from typing import NamedTuple

from easplan.eas import locations
from easplan.eas.county_names import TypedCounty
from easplan.plan.loader.ids import id_key
from easplan.plan.values import InvalidValueError, plain
from easplan.tables.importing.area_names import area_key, bare_name, is_typo_of, slug
from easplan.tables.importing.columns import AREA_COLUMNS, AREA_DETAILS, COUNTY_COLUMNS, parse_common_value
from easplan.tables.importing.counties import parse_names_and_codes, parse_state, parse_whole_counties
from easplan.tables.importing.draft import ConflictError, Draft, means_none
from easplan.tables.importing.readers.stream import Cell
from easplan.tables.importing.tables import ImportedTable, TableRow
from easplan.util.wording import did_you_mean, series

UNASSIGNED = "unassigned"


class _Placement(NamedTuple):
    area: str | None
    part: str
    cell: Cell


def row_states(draft: Draft, row: TableRow) -> tuple[str, ...]:
    """Return the states in which to look for a row's counties: its own, or else the plan's."""
    return (parse_state(state),) if (state := row.text("state")) else draft.states


def row_counties(draft: Draft, row: TableRow) -> list[TypedCounty]:
    """Return the counties that a row gives by name, by code or by both."""
    return parse_names_and_codes(row.text("county") or row.text("counties"), row.text("code"), row_states(draft, row))


class Areas:
    """This importer finds the area that a cell names, and merges tables of areas into the draft."""

    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.may_add = True  # a name that is not known is a new area, and not a typo
        self.placements: dict[str, list[_Placement]] = defaultdict(list)
        self._id_by_text: dict[str, str] = {}

    def find(self, text: str) -> str | None:
        """Return the id of the area with this id, name or number, with or without a word such as Area."""
        if text in self.draft.areas:
            return text
        if text not in self._id_by_text:
            matches = [id for id, area in self.draft.areas.items() if area["name"] == text] or [
                id
                for id, area in self.draft.areas.items()
                if area_key(text) in (area_key(id), area_key(area["name"]), str(area.get("number")))
            ]
            if len(matches) > 1:
                raise InvalidValueError(f"{text} could be the area {series(matches, 'or')}", "Write the area's id.")
            if matches:
                self._id_by_text[text] = matches[0]
        return self._id_by_text.get(text)

    def find_or_add(self, text: str, cell: Cell) -> str:
        """Return the id of the area that the text names, adding the area if that is still allowed."""
        if found := self.find(text):
            return found
        if not self.may_add:
            hint = did_you_mean(bare_name(text), (area["name"] for area in self.draft.areas.values()))
            raise InvalidValueError(f"the plan has no area {text}", hint or "Add it to a table of areas and counties.")
        if like := [area["name"] for area in self.draft.areas.values() if is_typo_of(text, area["name"])]:
            fix = f"Did you mean {like[0]}? If it is another area, give its id in a column headed Area id."
            raise InvalidValueError(f"{text} would be a new area, but looks like a slip", fix)
        id = slug(bare_name(text) or text)
        id = f"area-{id}" if id.isdecimal() else id
        if self.draft.before.areas:
            known = (area.name for area in self.draft.before.areas.values())
            self.draft.warn(cell, f"the plan had no area {text}, so it is added", did_you_mean(text, known))
        self.draft.areas[id] = {"name": f"Area {text}" if text.isdecimal() else plain(text)}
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
            id = next((known for known in self.draft.areas if id_key(known) == id_key(id)), id)
            self.draft.areas.setdefault(id, {"name": id})
            return id
        is_none = slug(cell.text) in (UNASSIGNED, "none", "not-known") and not self.find(cell.text)
        return None if is_none else self.find_or_add(cell.text, cell)

    def read(self, table: ImportedTable) -> None:
        """Read a table's areas, and note where it puts each county. `apply` then moves the counties."""
        for row, below in zip(table.rows, [*table.rows[1:], None], strict=False):
            with self.draft.reporting_at(row.get(*COUNTY_COLUMNS) or row.start):
                if (cell := row.get(*AREA_COLUMNS)) is None:
                    if table.lists_assignments:
                        continue
                    fix = f"Give its area, or write {UNASSIGNED}. If it is a remark, start it with # and a space."
                    raise InvalidValueError(f"the row of {row.start.text} has no area", fix)
                is_alone = len(row.cells) == 1 < len(table.meanings) and not (below and below.inherits_area)
                if is_alone and not self.find(cell.text):
                    fix = "Give the area's counties. If it is a remark, start it with # and a space."
                    raise InvalidValueError(f"{cell.text} stands alone, so it may not be an area", fix)
                area = self.of_row(row)
                if area:
                    self._set_details(
                        area, row, takes_notes=not table.lists_assignments and not table.has("county", "code")
                    )
                for code, part in row_counties(self.draft, row):
                    if area and row.area_from == "heading" and area not in self._areas_with(code):
                        self.draft.infer(
                            "Area, from a heading", locations.describe(code), self.draft.areas[area]["name"]
                        )
                    self._add_placement(
                        code, _Placement(area, row.text("part") or part, row.get(*COUNTY_COLUMNS) or cell)
                    )

    def _set_details(self, id: str, row: TableRow, takes_notes: bool) -> None:
        name = row.get("area_name", "area", "name") if row.get("area_id") else None
        keys = (*AREA_DETAILS, *(("cite", "note") if takes_notes else ()))
        for key, cell in (("name", name), *((key, row.get(key)) for key in keys)):
            if cell:
                with self.draft.reporting_at(cell):
                    self.draft.set_value(f"area {id}", self.draft.areas[id], key, self._value(key, cell.text), cell)

    def _value(self, key: str, text: str) -> object:
        if key != "name" and means_none(text):
            return None
        if key == "supports":
            return parse_whole_counties(text, self.draft.states)
        if key == "other_states":
            return [parse_state(state.strip()) for state in re.split("[,;/\n]", text) if state.strip()]
        if key == "lp_accepts_coverage":
            return parse_common_value(text, "flag") or None
        return parse_common_value(text, "count" if key == "number" else "text")

    def _add_placement(self, code: str, placement: _Placement) -> None:
        if (place := locations.lookup(code)) is None or place.kind != "county":
            raise InvalidValueError(
                f"{code} is {locations.describe(code)}, which is not a county", "List counties only."
            )
        for other in self.placements[code]:
            was_split = {placement.area, other.area} <= set(self._areas_with(code))
            if other.area != placement.area and not (placement.part and other.part) and not was_split:
                message = (
                    f"{place.label} is also in {other.area or UNASSIGNED}, in {other.cell.label_from(placement.cell)}"
                )
                fix = "Keep one. If the county is split, describe each side in a Part column."
                raise ConflictError(message, fix, other.cell)
        self.placements[code].append(placement)

    def _areas_with(self, code: str) -> list[str]:
        return [id for id, area in self.draft.areas.items() if code in area.get("counties", {})]

    def apply(self) -> None:
        """Move each county to where the rows put it. A part leaves the county's other parts where they are."""
        file = self.draft.files["areas"]
        for code, placements in self.placements.items():
            area_parts = {placement.area: placement.part for placement in placements}
            parts = {id for id in self._areas_with(code) if code in self.draft.areas[id].get("parts", {})}
            stays_split = all(not means_none(part) and (part or id in parts) for id, part in area_parts.items())
            for id in set(self._areas_with(code)) - area_parts.keys() - (parts if stays_split else set()):
                _drop(self.draft.areas[id], "counties", code)
                _drop(self.draft.areas[id], "parts", code)
            place = locations.lookup(code)
            assert place
            for area_id, part in area_parts.items():
                record, key = (self.draft.areas[area_id], "counties") if area_id else (file, UNASSIGNED)
                record.setdefault(key, {}).setdefault(code, county_name(place))
                if means_none(part):
                    _drop(record, "parts", code)
                elif part and area_id:
                    record.setdefault("parts", {})[code] = part
            if None not in area_parts:
                _drop(file, UNASSIGNED, code)
        self.may_add = not self.draft.areas


def county_name(place: locations.Place) -> str:
    """Return a county's name for areas.yaml: in full where a city and a county share the short one."""
    namesakes = sum(county.name == place.name for county in locations.counties_of(place.state))
    return place.full_name if namesakes > 1 else place.name


def _drop(record: dict[str, dict[str, str]], key: str, code: str) -> None:
    if record.get(key, {}).pop(code, None) and not record[key]:
        del record[key]
