"""Rows that name areas, and put counties in them."""

import re
from collections import defaultdict
from typing import NamedTuple

from easplan.eas import locations
from easplan.plan.loader.spelling import SpellingError, plain
from easplan.tables.importing.counties import Located, counties_in, located, state_in, whole_counties
from easplan.tables.importing.draft import Draft, says_nothing, slug
from easplan.tables.importing.files import Cell
from easplan.tables.importing.headings import AREA_COLUMNS, COUNTY_COLUMNS
from easplan.tables.importing.tables import Row, Table
from easplan.tables.importing.values import checked
from easplan.util.wording import did_you_mean, series

UNASSIGNED = "unassigned"

_KIND = "(?:eas-)?(?:local-|operational-)?(?:area|region|district|zone)"


class _Placing(NamedTuple):
    area: str | None
    part: str
    cell: Cell


def row_states(draft: Draft, row: Row) -> tuple[str, ...]:
    return (state_in(state),) if (state := row.text("state")) else draft.states


def row_counties(draft: Draft, row: Row) -> list[Located]:
    return located(row.text("county") or row.text("counties"), row.text("code"), row_states(draft, row))


class Areas:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.may_add = True  # a name that is not known is a new area, and not a slip
        self.placings: dict[str, list[_Placing]] = defaultdict(list)
        self._found: dict[str, str] = {}

    def find(self, text: str) -> str | None:
        """By its id, its name or its number, with or without a word such as Area."""
        if text in self.draft.areas:
            return text
        if text not in self._found:
            fits = [id for id, area in self.draft.areas.items() if area["name"] == text] or [
                id
                for id, area in self.draft.areas.items()
                if _core(text) in (_core(id), _core(area["name"]), str(area.get("number")))
            ]
            if len(fits) > 1:
                raise SpellingError(f"{text} could be the area {series(fits, 'or')}", "Write the area's id.")
            if fits:
                self._found[text] = fits[0]
        return self._found.get(text)

    def named(self, text: str) -> str:
        if found := self.find(text):
            return found
        if not self.may_add:
            hint = did_you_mean(text, (area["name"] for area in self.draft.areas.values()))
            raise SpellingError(f"the plan has no area {text}", hint or "Add it to a table of areas and counties.")
        id = _core(text)
        id = slug(f"area {id}") if id.isdecimal() else id
        self.draft.areas[id] = {"name": f"Area {text}" if text.isdecimal() else plain(text)}
        return id

    def listed(self, text: str) -> list[str]:
        """A name may itself hold a slash or a comma, so the whole cell is tried first."""
        is_one = self.find(text) or (self.may_add and ";" not in text)
        names = [text] if is_one else re.split(";" if ";" in text else r"[/,\n]", text)
        return list(dict.fromkeys(self.named(name.strip()) for name in names if name.strip()))

    def of_row(self, row: Row) -> str | None:
        if (cell := row.get(*AREA_COLUMNS)) is None:
            return None
        if cell is row.get("area_id"):
            id: str = checked(cell.text, "area")
            self.draft.areas.setdefault(id, {"name": id})
            return id
        is_none = slug(cell.text) in (UNASSIGNED, "none", "not-known") and not self.find(cell.text)
        return None if is_none else self.named(cell.text)

    def read(self, table: Table) -> None:
        for row, below in zip(table.rows, [*table.rows[1:], None], strict=False):
            with self.draft.reading(row.get(*COUNTY_COLUMNS) or row.start):
                if (cell := row.get(*AREA_COLUMNS)) is None:
                    if table.assigns:
                        continue
                    fix = f"Give its area, or write {UNASSIGNED}. If it is a remark, start it with # and a space."
                    raise SpellingError(f"the row of {row.start.text} has no area", fix)
                is_alone = len(row.cells) == 1 < len(table.meanings) and not (below and below.inherits_area)
                if is_alone and not self.find(cell.text):
                    fix = "Give the area's counties. If it is a remark, start it with # and a space."
                    raise SpellingError(f"{cell.text} stands alone, so it may not be an area", fix)
                area = self.of_row(row)
                if area:
                    self._describe(area, row, takes_remarks=not table.assigns and not table.has("county", "code"))
                for code, part in row_counties(self.draft, row):
                    self._place(code, _Placing(area, row.text("part") or part, row.get(*COUNTY_COLUMNS) or cell))

    def _describe(self, id: str, row: Row, takes_remarks: bool) -> None:
        name = row.get("area_name", "area", "name") if row.get("area_id") else None
        keys = ("number", "supports", *(("cite", "note") if takes_remarks else ()))
        for key, cell in (("name", name), *((key, row.get(key)) for key in keys)):
            if cell:
                with self.draft.reading(cell):
                    self.draft.put(f"area {id}", self.draft.areas[id], key, self._value(key, cell.text), cell)

    def _value(self, key: str, text: str) -> object:
        if key != "name" and says_nothing(text):
            return None
        if key == "supports":
            return whole_counties(counties_in(text, self.draft.states))
        return checked(text, "count" if key == "number" else "text")

    def _place(self, code: str, placing: _Placing) -> None:
        if (place := locations.lookup(code)) is None or place.kind != "county":
            raise SpellingError(f"{code} is {locations.describe(code)}, which is not a county", "List counties only.")
        for other in self.placings[code]:
            were_both = {placing.area, other.area} <= set(self._holders(code))
            if other.area != placing.area and not (placing.part and other.part) and not were_both:
                message = (
                    f"{place.label} is also in {other.area or UNASSIGNED}, in {other.cell.seen_from(placing.cell)}"
                )
                raise SpellingError(message, "Keep one. If the county is split, describe each side in a Part column.")
        self.placings[code].append(placing)

    def _holders(self, code: str) -> list[str]:
        return [id for id, area in self.draft.areas.items() if code in area.get("counties", {})]

    def settle(self) -> None:
        """Move each county to where the rows put it. A part leaves the county's other parts where they are."""
        file = self.draft.files["areas"]
        for code, placings in self.placings.items():
            homes = {placing.area: placing.part for placing in placings}
            parts = {id for id in self._holders(code) if code in self.draft.areas[id].get("parts", {})}
            stays_split = all(not says_nothing(part) and (part or id in parts) for id, part in homes.items())
            for id in set(self._holders(code)) - homes.keys() - (parts if stays_split else set()):
                _drop(self.draft.areas[id], "counties", code)
                _drop(self.draft.areas[id], "parts", code)
            place = locations.lookup(code)
            assert place
            for home, part in homes.items():
                record, key = (self.draft.areas[home], "counties") if home else (file, UNASSIGNED)
                record.setdefault(key, {}).setdefault(code, county_name(place))
                if says_nothing(part):
                    _drop(record, "parts", code)
                elif part and home:
                    record.setdefault("parts", {})[code] = part
            if None not in homes:
                _drop(file, UNASSIGNED, code)
        self.may_add = not self.draft.areas


def county_name(place: locations.Place) -> str:
    """In full where a city and a county share the short one."""
    namesakes = sum(county.name == place.name for county in locations.counties_of(place.state))
    return place.full_name if namesakes > 1 else place.name


def _drop(record: dict[str, dict[str, str]], key: str, code: str) -> None:
    if record.get(key, {}).pop(code, None) and not record[key]:
        del record[key]


def _core(name: str) -> str:
    core = re.sub(f"^{_KIND}-|-{_KIND}$", "", re.sub("-cont(inued|d)?$", "", slug(name)))
    return str(int(core)) if core.isdecimal() else core
