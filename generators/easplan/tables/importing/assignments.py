"""Parse the rows that say who monitors what, and merge them into the plan's assignments."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from copy import deepcopy
from functools import partial
from typing import Any

from easplan.analysis.participants.roster import county_of
from easplan.eas import locations
from easplan.plan.model import SCOPE_KEYS, Plan
from easplan.plan.values import InvalidValueError
from easplan.tables.importing.areas import AreaParser, row_counties
from easplan.tables.importing.columns import (
    AREA_COLUMNS,
    COUNTY_COLUMNS,
    MONITOR_COLUMNS,
    NOTE_COLUMNS,
    SCOPE_COLUMNS,
    key_role,
    means_none,
    parse_source_value,
    rank_of,
    source_keys,
)
from easplan.tables.importing.counties import codes_without_parts, parse_whole_counties
from easplan.tables.importing.entries import parse_entries, sources_of, split_stations
from easplan.tables.importing.listings import area_names, areas_of
from easplan.tables.importing.plan_files import SOURCE_LISTS, scope_of, set_key
from easplan.tables.importing.readers.stream import Cell, CellFinding
from easplan.tables.importing.records import AssignmentRow, Blank, Data, RowRecords, StationListing
from easplan.tables.importing.report import Inference
from easplan.tables.importing.source_ids import SourceIndex
from easplan.tables.importing.tables import ImportedTable, TableRow
from easplan.util.wording import series


class AssignmentParser:
    """This parser records tables of monitoring assignments."""

    def __init__(self, areas: AreaParser, index: SourceIndex) -> None:
        self.plan, self.records, self.areas, self.index = index.plan, index.records, areas, index

    def parse(self, table: ImportedTable, ids_by_row: dict[TableRow, dict[str, str]]) -> None:
        """Record a table's assignments. `ids_by_row` has the stations of each row that was understood."""
        has_one_column = list(table.meanings.values()).count("required") == 1
        lists = [key for key in SOURCE_LISTS if table.has(key) or (key == "required" and table.has("input"))]
        findings = self.records.of(CellFinding)
        for row in (row for row in table.rows if row in ids_by_row or not table.lists_stations):
            count = len(findings)
            with self.records.reporting_at(row.get(*SCOPE_COLUMNS, *COUNTY_COLUMNS) or row.start):
                if row.get(*MONITOR_COLUMNS, *SCOPE_COLUMNS):
                    scope, values = self._scope(row, list(ids_by_row.get(row, ()))), self._values(table, row)
                    blank = [key for key in lists if key not in values]
                    is_one = has_one_column and len(values.get("required") or ()) == 1
                    if not any(each.blocks for each in findings[count:]):  # half a row would disagree with a whole one
                        self.records.add(AssignmentRow(row.start, *scope, values, blank, is_one))
                elif not ids_by_row.get(row):
                    self.records.warn(row.start, f"the row of {row.start.text} gives nothing to monitor")

    def _scope(self, row: TableRow, stations: list[str]) -> tuple[str, list[str]]:
        if sum(meaning in row.cells for meaning in SCOPE_COLUMNS) > 1:
            raise InvalidValueError(
                "this row is for more than one of stations, counties, area and roles", "Give each a row."
            )
        if cell := row.get("for_stations"):
            return "stations", self._sources(cell)
        if stations:
            return "stations", stations
        if cell := row.get("for_counties"):
            return "counties", parse_whole_counties(cell.text, self.plan.about.states)
        if cell := row.get("for_roles"):
            return "roles", parse_source_value(cell.text, source_keys()["roles"])
        if cell := row.get("for_area"):
            return "area", self.areas.parse_list(cell)
        found = row_counties(self.plan, row)
        if found and row.get(*AREA_COLUMNS) and (row.get("part") or any(part for _, part in found)):
            fix = "Assign by area, in a row with no county."
            raise InvalidValueError("a part of a county cannot have an assignment of its own", fix)
        if codes := codes_without_parts(found):
            return ("area", [area]) if (area := self._area_with_exactly(codes, row)) else ("counties", codes)
        if cell := row.get(*AREA_COLUMNS):
            return "area", self.areas.parse_list(cell)
        raise InvalidValueError("this row does not say who monitors", "Give a station, a county or an area.")

    def _area_with_exactly(self, counties: list[str], row: TableRow) -> str | None:
        """Return the row's area if the row lists all of its counties, and none has an assignment of its own."""
        area = self.areas.find(cell.text) if (cell := row.get(*AREA_COLUMNS)) and len(counties) > 1 else None
        if area is None or set(counties) != self.areas.counties_of(area):
            return None
        assigned = (code for each in self.plan.monitoring.assignments for code in each.scope.counties)
        return area if set(counties).isdisjoint(assigned) else None

    def _sources(self, cell: Cell) -> list[str]:
        names = [cell.text] if self.index.find_name(cell.text) else split_stations(cell.text, slashes=True)
        return list(dict.fromkeys(self.index.resolve(name, cell) for name in names))

    def _source(self, row: TableRow, cell: Cell, text: str) -> str:
        """Return the source that a cell names. A role such as LP-1 means the one station that has it there."""
        if self.index.find_id(text) or self.index.find_name(text) or not (role := key_role(text)):
            return self.index.resolve(text, cell)
        where = row.get(*AREA_COLUMNS, "for_area")
        areas = set(self.areas.parse_list(where)) if where else set()

        def holds(roles: Iterable[str], own: Iterable[str]) -> bool:
            return role in roles and (not role.startswith("LP") or set() < areas <= set(own))

        listings = (each for each in self.records.of(StationListing) if each.roles)
        holders = {each.id for each in listings if holds(each.roles or (), each.areas or areas_of(self.plan, each.id))}
        holders = holders or {id for id, one in self.plan.sources.items() if holds(one.roles, areas_of(self.plan, id))}
        if len(holders) != 1:
            who = f"could be {series(sorted(holders), 'or')}" if holders else "is no station's role in this row's area"
            raise InvalidValueError(f"{text} {who}", "Write the call sign.")
        self.records.add(
            Inference(cell, "A source, from its role", f"{role} of {where.text if where else 'the plan'}", min(holders))
        )
        return self.index.resolve(min(holders), cell)

    def _values(self, table: ImportedTable, row: TableRow) -> Data:
        values: Data = {}
        ranks = {cell: rank_of(table.headings[cell.column].text) for cell in row.all(*MONITOR_COLUMNS)}
        for cell in sorted(ranks, key=lambda cell: (MONITOR_COLUMNS.index(table.meanings[cell.column]), ranks[cell])):
            meaning = table.meanings[cell.column]
            entries = values.setdefault("required" if meaning == "input" else meaning, [])
            with self.records.reporting_at(cell):
                if not means_none(cell.text):
                    found = parse_entries(cell.text, partial(self._source, row, cell), self.index.find_name)
                    entries += [entry | {"input": [ranks[cell]]} if meaning == "input" else entry for entry in found]
        if "alternates" in values:
            values["alternates"] = list(dict.fromkeys(id for entry in values["alternates"] for id in sources_of(entry)))
        for key in ("except", *NOTE_COLUMNS):
            if other := row.get(key):
                with self.records.reporting_at(other):
                    is_list = key == "except"
                    values[key] = None if means_none(other.text) else self._sources(other) if is_list else other.text
        return {key: value or None for key, value in values.items()}


def joined(rows: Iterable[AssignmentRow]) -> list[AssignmentRow]:
    """Return the rows, with those that each give the same members one source made into one."""
    found: dict[object, AssignmentRow] = {}
    for index, row in enumerate(rows):
        first = found.setdefault(scope := (row.scope_key, *row.members) if row.is_one_source else index, row)
        if first is not row:
            more = {key: _added(first.values.get(key), value) for key, value in row.values.items()}
            found[scope] = first._replace(values={**first.values, **more})
    return list(found.values())


def _added(current: Any, value: Any) -> Any:
    if isinstance(current, list):
        return current + [item for item in value or () if item not in current]
    return f"{current} {value}" if current and value and current != value else current or value


class AssignmentMerger:
    """This merger changes an assignment where it stands. Those of its members whom a row treats differently split off.

    A new one goes at the end. It starts from the one that its members followed, so it takes away no list.
    """

    def __init__(self, assignments: list[Data], plan: Plan, records: RowRecords) -> None:
        self.assignments, self.plan, self.records = assignments, plan, records
        self._by_member: dict[tuple[str, str], list[Data]] = defaultdict(list)
        for assignment in assignments:
            self._index(assignment)
        self._had = set(self._by_member)  # the members that had an assignment before the import

    def merge(self) -> None:
        rows = enumerate(joined(self.records.of(AssignmentRow)))
        widest_first = sorted(rows, key=lambda each: -SCOPE_KEYS.index(each[1].scope_key))
        added = {order: list(map(self._index, self._apply(row))) for order, row in widest_first}
        self.assignments += (assignment for order in sorted(added) for assignment in added[order])

    def _index(self, assignment: Data) -> Data:
        scope_key, members = scope_of(assignment)
        for member in members:
            self._by_member[scope_key, member].append(assignment)
        return assignment

    def _current(self, scope_key: str, member: str) -> list[Data]:
        return [each for each in self._by_member[scope_key, member] if member in scope_of(each)[1]]

    def _apply(self, parsed: AssignmentRow) -> list[Data]:
        """Change the assignments that a row is for, and return the new ones that it calls for."""
        existing = {id(each): each for member in parsed.members for each in self._current(parsed.scope_key, member)}
        left = [key for key in parsed.blank if any(each.get(key) for each in existing.values())]
        self.records.add(*(Blank(parsed.cell, series(parsed.members, most=2), f"{key} sources") for key in left))
        whole = (each for each in existing.values() if scope_of(each)[1] == parsed.members)
        if any(_amended(each, parsed.values) == each for each in whole):
            return []
        new: dict[str, Data] = {}
        for member in parsed.members:
            if not self._current(parsed.scope_key, member):
                kept = self._kept_lists(parsed, member)
                started = new.setdefault(repr(kept), {"for": {parsed.scope_key: []}, **kept})
                started["for"][parsed.scope_key].append(member)
        split_off = [each for assignment in existing.values() for each in _amend(assignment, parsed)]
        return split_off + [_amended(each, parsed.values) for each in new.values()]

    def _kept_lists(self, parsed: AssignmentRow, member: str) -> Data:
        """Return the lists that a row leaves alone, from the wider assignment that this county or station followed."""
        for scope_key, wider in _wider_scopes(self.plan, parsed.scope_key, member):
            followed = [each for each in self._current(scope_key, wider) if member not in each["for"].get("except", ())]
            if followed:
                # Under a wider assignment that is new too, a blank cell is not a value left as it was.
                said = {*parsed.values, *(() if (scope_key, wider) in self._had else parsed.blank)}
                keys = [key for key in SOURCE_LISTS if key not in said]
                keys += ["incomplete"] * ("required" in keys)
                if kept := {key: deepcopy(followed[0][key]) for key in keys if key in followed[0]}:
                    who, whose = (_label(self.plan, each) for each in (member, wider))
                    how = "Sources, kept from a wider assignment"
                    self.records.add(Inference(parsed.cell, how, who, f"{whose}'s {series(kept)}"))
                return kept
        return {}


def _wider_scopes(plan: Plan, scope_key: str, member: str) -> Iterator[tuple[str, str]]:
    """Yield the county and the area whose assignment a member follows if it has none. A key station follows neither."""
    source = plan.sources.get(member) if scope_key == "stations" else None
    if source and source.is_participant and not (source.key_roles or source.parent):
        yield "counties", county_of(plan, source) or ""
        yield from (("area", area) for area in areas_of(plan, member))
    elif scope_key == "counties":
        yield from (("area", area) for area in plan.counties.get(locations.whole(member), ()))


def _label(plan: Plan, member: str) -> str:
    return locations.describe(member) if member.isdecimal() else area_names(plan, [member])


def _amend(assignment: Data, parsed: AssignmentRow) -> list[Data]:
    """Change an assignment in place, and return the new assignment that splits off from it, if one does."""
    amended, members = _amended(assignment, parsed.values), scope_of(assignment)[1]
    moved = [member for member in members if member in parsed.members]
    if amended == assignment or not moved:
        return []
    if moved == members:
        assignment.clear()
        assignment.update(amended)
        return []
    assignment["for"][parsed.scope_key] = [member for member in members if member not in moved]
    amended["for"][parsed.scope_key] = moved
    return [amended]


def _amended(assignment: Data, values: Mapping[str, Any]) -> Data:
    amended = deepcopy(assignment)
    for key, value in values.items():
        is_entries = value and key in ("required", "recommended")
        merged = [_merge_entry(entry, amended.get(key, ())) for entry in value] if is_entries else value
        set_key(amended["for"] if key == "except" else amended, key, merged)
    return amended


def _merge_entry(given: Data, current: Iterable[Data]) -> Data:
    """Return a row's entry, with any input or note that only the plan's entry for the same sources gives."""
    same = [entry for entry in current if set(sources_of(entry)) == set(sources_of(given))]
    unchanged = (entry for entry in same if entry == entry | given and entry.get("choose") == given.get("choose"))
    details = {key: same[0][key] for key in ("input", "note") if same and key in same[0]}
    return next(unchanged, details | given)
