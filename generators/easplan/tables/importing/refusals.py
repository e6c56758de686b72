"""Find the rows that can be read alone, but disagree with another or depend on one that is refused."""

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator
from itertools import pairwise

from easplan.eas import locations
from easplan.eas.county_names import fold
from easplan.plan.model import Plan
from easplan.tables.importing.areas import UNASSIGNED
from easplan.tables.importing.assignments import joined
from easplan.tables.importing.columns import AREA_COLUMNS, COUNTY_COLUMNS, NONE_WORD, SCOPE_COLUMNS, STATION_COLUMNS
from easplan.tables.importing.listings import ranks
from easplan.tables.importing.plan_files import SOURCE_LISTS
from easplan.tables.importing.readers.stream import CellFinding, RowKey
from easplan.tables.importing.records import (
    AssignmentRow,
    CountyPlacement,
    Definition,
    Detail,
    R,
    Reference,
    RowRecords,
    StationListing,
)
from easplan.tables.importing.report import Report
from easplan.tables.importing.station_cell import starts_with_call_sign
from easplan.tables.importing.tables import ImportedTable, TableRow
from easplan.util.wording import series

_MOST_COMPARED = 100  # of the rows about one thing, so that the time grows only with the file
_PLACE_COLUMNS = (*SCOPE_COLUMNS, *COUNTY_COLUMNS, *AREA_COLUMNS)


def conflicts(plan: Plan, records: RowRecords) -> Iterator[CellFinding]:
    """Yield an error for each row that disagrees with an earlier one. It refuses both, since either may be wrong."""

    def county(one: CountyPlacement, other: CountyPlacement) -> str:
        is_split = (one.part and other.part) or {one.area, other.area} <= set(plan.counties.get(one.code, ()))
        message = f"{locations.describe(one.code)} is also in {other.area or UNASSIGNED},"
        return "" if one.area == other.area or is_split else message

    fix = "Keep one. If the county is split, describe each side in a Part column."
    yield from _disagreements(((each.code, each) for each in records.of(CountyPlacement)), county, fix)
    details = (((each.kind, each.id, each.key), each) for each in records.of(Detail))
    yield from _disagreements(details, _other_value, "Correct the one that is wrong.")
    fix = "Correct the one that is wrong. If they are for different areas, give each row's area."
    yield from _disagreements(((each.id, each) for each in records.of(StationListing) if each.roles), _other_rank, fix)
    rows = (((row.scope_key, id), row) for row in joined(records.of(AssignmentRow)) for id in row.members)
    yield from _disagreements(rows, _other_sources, "Keep one of the two rows.")


def _disagreements(
    by_subject: Iterable[tuple[Hashable, R]], compare: Callable[[R, R], str], fix: str
) -> Iterator[CellFinding]:
    earlier = defaultdict[Hashable, list[R]](list)
    for subject, record in by_subject:
        if others := [other.cell for other in earlier[subject] if compare(record, other)]:
            words = next(filter(None, (compare(record, other) for other in earlier[subject])))
            error = record.cell.finding(f"{words} in {others[0].label_from(record.cell)}", fix)
            yield error._replace(others=tuple(cell.at for cell in others))
        if len(earlier[subject]) < _MOST_COMPARED:
            earlier[subject].append(record)


def _other_value(one: Detail, other: Detail) -> str:
    are_lists = isinstance(one.value, list) and isinstance(other.value, list)
    if are_lists or one.value == other.value or (one.key == "city" and fold(str(one.value)) == fold(str(other.value))):
        return ""
    owner = f"area {one.id}" if one.kind == "areas" else one.id
    return f"the {one.key} of {owner} is {one.value or NONE_WORD} here, and {other.value or NONE_WORD}"


def _other_rank(one: StationListing, other: StationListing) -> str:
    is_elsewhere = one.areas and other.areas and set(one.areas).isdisjoint(other.areas)
    for kind, here in ranks(one.roles or ()).items():
        if here.isdisjoint(there := ranks(other.roles or ()).get(kind, here)) and not (kind == "LP" and is_elsewhere):
            return f"{one.id} is {series(sorted(here))} here, and {series(sorted(there))}"
    return ""


def _other_sources(one: AssignmentRow, other: AssignmentRow) -> str:
    differs = any(
        one.values[key] != other.values[key] for key in one.values.keys() & other.values.keys() & set(SOURCE_LISTS)
    )
    return f"{next(id for id in one.members if id in other.members)} has another assignment" if differs else ""


def broken_references(plan: Plan, records: RowRecords) -> Iterator[CellFinding]:
    """Yield an error for each reference that neither the plan nor these records bear out."""
    defined = {(each.kind, each.id) for each in records.of(Definition)}
    stated = {(each.id, each.key): each.value for each in records.of(Detail) if each.kind == "sources"}
    for cell, kind, id, tuning in records.of(Reference):
        if id not in getattr(plan, kind) and (kind, id) not in defined:
            yield cell.finding(f"{id} is only in a row that is refused")
        elif tuning:
            key, value = tuning
            if (own := stated.setdefault((id, key), getattr(plan.sources.get(id), key, None) or value)) != value:
                fix = "Correct this cell, or change the station in a table of stations."
                yield cell.finding(f"the {key} of {id} is {own or NONE_WORD}, not {value}", fix)


def without_refused(plan: Plan, records: RowRecords, tables: list[ImportedTable], report: Report) -> RowRecords:
    """Return the records of the rows that stand, after refusing in the report those that depend on a refused one."""
    while True:
        records = records.without(refused := report.refused())
        report.findings = [*report.findings, *_rows_in_doubt(tables, refused), *broken_references(plan, records)]
        if len(report.refused()) == len(refused):
            return records


def _rows_in_doubt(tables: list[ImportedTable], refused: Collection[RowKey]) -> Iterator[CellFinding]:
    """Yield an error for each readable row whose meaning may depend on a refused one."""
    for table in tables:
        bad = {row for row in table.rows if row.start.at in refused}
        for find, relation in ((_rows_cut_short, "may go on in"), (_rows_under_stray_title, "may be headed by")):
            for row, other in find(table, bad) if bad else ():
                if row not in bad:
                    yield row.start.finding(f"this row {relation} {other.start.at.label}, which is refused")


def _rows_cut_short(table: ImportedTable, bad: set[TableRow]) -> Iterator[tuple[TableRow, TableRow]]:
    """Yield each row with a refused one that may hold the rest of it, such as its second source."""
    subjects = STATION_COLUMNS if table.lists_stations else _PLACE_COLUMNS
    if table.lists_assignments:
        scopes = {row: tuple(map(row.text, (*STATION_COLUMNS, *_PLACE_COLUMNS))) for row in table.rows}
        broken = {scopes[row]: row for row in table.rows if row in bad}
        yield from ((row, broken[scope]) for row, scope in scopes.items() if scope in broken)
    for row, below in pairwise(table.rows):
        may_run_on = table.lists_assignments or below.start.at.part.startswith("page")
        if may_run_on and below in bad and not below.get(*subjects):
            yield row, below


def _rows_under_stray_title(table: ImportedTable, bad: set[TableRow]) -> Iterator[tuple[TableRow, TableRow]]:
    """Yield each row that has its area from a heading, with a refused lone cell in between that may be the next one."""
    stray = None
    for row in (row for row in table.rows if row.area_from == "heading"):
        is_lone = len(row.cells) == 2 and not row.unread and row.start.column == min(table.headings)
        if row in bad and is_lone and len(table.headings) > 1 and not starts_with_call_sign(row.start.text):
            stray = row
        elif stray and stray.context.area == row.context.area:
            yield row, stray
