"""Rows that say who monitors what."""

from collections import defaultdict
from copy import deepcopy
from dataclasses import dataclass
from functools import partial

from easplan.plan.loader.spelling import SpellingError
from easplan.tables.importing.areas import Areas, row_counties
from easplan.tables.importing.counties import counties_in, whole_counties
from easplan.tables.importing.draft import Data, Draft, says_nothing
from easplan.tables.importing.entries import compact, entries_in, in_full, listed_in
from easplan.tables.importing.files import Cell
from easplan.tables.importing.headings import AREA_COLUMNS, COUNTY_COLUMNS, NEEDS, SCOPES, rank_of
from easplan.tables.importing.roster import Roster
from easplan.tables.importing.stations import REMARKS
from easplan.tables.importing.tables import Row, Table
from easplan.util.wording import series

_LEVELS = ("stations", "counties", "area")
_LISTS = ("required", "recommended", "alternates")


@dataclass
class _Order:
    """What one row says. A key that it leaves blank is absent, and one that it clears is None."""

    level: str
    members: list[str]
    says: Data
    blank: list[str]
    cell: Cell
    is_one_source: bool  # its table has a row for each source


class Assignments:
    def __init__(self, draft: Draft, areas: Areas, roster: Roster) -> None:
        self.draft, self.areas, self.roster = draft, areas, roster
        self.orders: list[_Order] = []
        self._claims: dict[tuple[str, str], _Order] = {}

    def read(self, table: Table, subjects: dict[Row, dict[str, str]]) -> None:
        """`subjects` are the stations of each row that was understood, where the table lists stations."""
        has_one_column = list(table.meanings.values()).count("required") == 1
        for row in table.rows:
            if table.lists_stations and row not in subjects:
                continue
            errors = len(self.draft.findings)
            with self.draft.reading(row.get(*SCOPES, *COUNTY_COLUMNS) or row.start):
                if row.get(*NEEDS, *SCOPES):
                    scope, says = self._scope(row, list(subjects.get(row, ()))), self._says(table, row)
                    if not any(finding.blocks for finding in self.draft.findings[errors:]):
                        blank = [key for key in _LISTS if table.has(key) and key not in says]
                        is_one = has_one_column and len(says.get("required") or ()) == 1
                        self._claim(_Order(*scope, says, blank, row.start, is_one))
                elif not subjects.get(row):
                    self.draft.warn(row.start, f"the row of {row.start.text} gives nothing to monitor")

    def _scope(self, row: Row, stations: list[str]) -> tuple[str, list[str]]:
        if sum(meaning in row.cells for meaning in SCOPES) > 1:
            raise SpellingError("this row is for more than one of stations, counties and area", "Give each a row.")
        if cell := row.get("for_stations"):
            return "stations", self._sources(cell)
        if stations:
            return "stations", stations
        if cell := row.get("for_counties"):
            return "counties", whole_counties(counties_in(cell.text, self.draft.states))
        if cell := row.get("for_area"):
            return "area", self.areas.listed(cell.text)
        found = row_counties(self.draft, row)
        if found and not (row.get(*AREA_COLUMNS) and (row.get("part") or any(part for _, part in found))):
            codes = whole_counties(found)
            return ("area", [area]) if (area := self._area_of_just(codes, row)) else ("counties", codes)
        if found:
            fix = "Assign by area, in a row with no county."
            raise SpellingError("a part of a county cannot have an assignment of its own", fix)
        if cell := row.get(*AREA_COLUMNS):
            return "area", self.areas.listed(cell.text)
        raise SpellingError("this row does not say who monitors", "Give a station, a county or an area.")

    def _area_of_just(self, counties: list[str], row: Row) -> str | None:
        """A row that lists all of its area's counties is about the area, unless one has an assignment of its own."""
        area = self.areas.find(cell.text) if (cell := row.get(*AREA_COLUMNS)) and len(counties) > 1 else None
        if area is None or set(counties) != set(self.draft.areas[area].get("counties", ())):
            return None
        assigned = (code for each in self.draft.assignments for code in each["for"].get("counties", ()))
        return area if set(counties).isdisjoint(assigned) else None

    def _sources(self, cell: Cell) -> list[str]:
        names = [cell.text] if self.roster.with_name(cell.text) else listed_in(cell.text, slashes=True)
        return list(dict.fromkeys(self.roster.meant_by(name, cell) for name in names))

    def _says(self, table: Table, row: Row) -> Data:
        says: Data = {}
        ranks = {cell: rank_of(table.headings[cell.column].text) for need in NEEDS for cell in row.cells.get(need, ())}
        for cell in sorted(ranks, key=lambda cell: (NEEDS.index(table.meanings[cell.column]), ranks[cell])):
            need = table.meanings[cell.column]
            entries = says.setdefault("required" if need == "input" else need, [])
            with self.draft.reading(cell):
                if not says_nothing(cell.text):
                    found = entries_in(cell.text, partial(self.roster.meant_by, cell=cell), self.roster.with_name)
                    entries += [entry | {"input": [ranks[cell]]} if need == "input" else entry for entry in found]
        if "alternates" in says:
            says["alternates"] = list(dict.fromkeys(id for entry in says["alternates"] for id in entry["any_of"]))
        for key in ("except", *REMARKS):
            if other := row.get(key):
                with self.draft.reading(other):
                    is_list = key == "except"
                    says[key] = None if says_nothing(other.text) else self._sources(other) if is_list else other.text
        return {key: value or None for key, value in says.items()}

    def _claim(self, order: _Order) -> None:
        """Two rows for one station must agree, unless the table gives one source a row."""
        for member in order.members:
            earlier = self._claims.setdefault((order.level, member), order)
            if earlier is order:
                continue
            if earlier.is_one_source and order.is_one_source and earlier.members == order.members:
                for key, value in order.says.items():
                    had = earlier.says.get(key)
                    if isinstance(had, list):
                        had += [item for item in value or () if item not in had]
                    elif had != value:
                        earlier.says[key] = f"{had} {value}" if had and value else had or value
                return
            if any(earlier.says.get(key) != order.says.get(key) for key in _LISTS):
                message = f"{member} has another assignment in {earlier.cell.seen_from(order.cell)}"
                raise SpellingError(message, "Keep one of the two rows.")
        self.orders.append(order)

    def settle(self) -> None:
        """Change an assignment where it stands. Those of its members whom a row treats differently split off."""
        assignments = self.draft.assignments
        holders: dict[tuple[str, str], list[Data]] = defaultdict(list)
        for assignment in assignments:
            level, members = _scope_of(assignment)
            for member in members:
                holders[level, member].append(assignment)
        for order in self.orders:
            held = {id(each): each for member in order.members for each in holders[order.level, member]}
            self.draft.kept += [
                (order.cell, f"the {key} sources of {series(order.members, most=2)}")
                for key in order.blank
                if any(each.get(key) for each in held.values())
            ]
            if any(
                _scope_of(each)[1] == order.members and _amended(each, order.says) == each for each in held.values()
            ):
                continue
            for assignment in held.values():
                assignments += _amend(assignment, order)
            if new := [member for member in order.members if not holders[order.level, member]]:
                assignments.append(_amended(_for({"for": {}}, order.level, new), order.says))


def _scope_of(assignment: Data) -> tuple[str, list[str]]:
    level = next(level for level in _LEVELS if level in assignment["for"])
    members = assignment["for"][level]
    return level, [members] if isinstance(members, str) else members


def _for(assignment: Data, level: str, members: list[str]) -> Data:
    assignment["for"][level] = members[0] if level == "area" and len(members) == 1 else members
    return assignment


def _amend(assignment: Data, order: _Order) -> list[Data]:
    """The assignment that splits off, if one does."""
    amended, members = _amended(assignment, order.says), _scope_of(assignment)[1]
    moved = [member for member in members if member in order.members]
    if amended == assignment or not moved:
        return []
    if moved == members:
        assignment.clear()
        assignment.update(amended)
        return []
    _for(assignment, order.level, [member for member in members if member not in moved])
    return [_for(amended, order.level, moved)]


def _amended(assignment: Data, says: Data) -> Data:
    amended = deepcopy(assignment)
    for key, value in says.items():
        record = amended["for"] if key == "except" else amended
        if value is None:
            record.pop(key, None)
        elif key in ("required", "recommended"):
            record[key] = [_entry(entry, record.get(key, ())) for entry in value]
        else:
            record[key] = value
    return amended


def _entry(said: Data, had: list[Data | str]) -> Data | str:
    """The plan's entry for the same sources keeps the input and the note that the row does not give."""
    same = [entry for entry in had if set(in_full(entry)["any_of"]) == set(said["any_of"])]
    for entry in same:
        if (full := in_full(entry)) == full | said and full.get("choose") == said.get("choose"):
            return entry
    details = {key: value for entry in same[:1] for key, value in in_full(entry).items() if key in ("input", "note")}
    return compact(said | details | said)
