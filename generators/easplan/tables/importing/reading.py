"""Read files as tables. This is the one place where the stream of any kind of file is interpreted."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from easplan.plan.model import Plan
from easplan.tables.importing.area_names import area_key
from easplan.tables.importing.columns import AREA_COLUMNS, AREA_NAME_COLUMNS, COUNTY_COLUMNS, HEADINGS_HINT
from easplan.tables.importing.grids import grid_as_tables
from easplan.tables.importing.layouts import RawTable, rearrange
from easplan.tables.importing.outline import without_numbering
from easplan.tables.importing.raw_tables import find_raw_tables
from easplan.tables.importing.readers import read_stream
from easplan.tables.importing.readers.stream import (
    TAB,
    Cell,
    CellFinding,
    Grid,
    Heading,
    Progress,
    RowKey,
    Stream,
    first,
)
from easplan.tables.importing.report import Report
from easplan.tables.importing.subjects.finding import SubjectTable, subject_tables
from easplan.tables.importing.tables import ImportedTable, read_table
from easplan.util.findings import Finding, InputError, Position, UsageError
from easplan.util.wording import did_you_mean

_NO_AREA = re.compile(r"(?i)\b(sheet ?[0-9]*|fips|same|codes?|counties|list|table|page|plan|old|copy|[0-9]{4})\b")


class Reading(NamedTuple):
    tables: list[ImportedTable]  # of areas, stations and assignments
    subject_tables: list[SubjectTable]
    report: Report  # so far
    streams: dict[str, Stream]  # of each readable file, whole
    wanted: dict[str, Stream]  # without the sheets that were not asked for


def read_tables(files: Mapping[str, bytes], sheet_names: Sequence[str], plan: Plan, progress: Progress) -> Reading:
    """Return every table in the files."""
    whole, unreadable = {}, list[Finding]()
    for file, data in files.items():
        try:
            whole[file] = read_stream(data, file, progress)
        except InputError as error:
            unreadable += (replace(finding, rule="sheet") for finding in error.findings)
    streams = _only_sheets(whole, sheet_names) if sheet_names else whole
    areas = {area_key(name) for area in plan.areas.values() for name in (area.id, area.name)}
    others = [table for stream in streams.values() for table in subject_tables(stream)]
    taken = {first(cells).at for table in others for cells in table.rows}
    raw_tables, tables, report = _interpret(streams, areas, plan.about.states, taken)
    if new := set(_areas_named(raw_tables, tables)) - areas:  # which may be what some headings name
        raw_tables, tables, report = _interpret(streams, areas | new, plan.about.states, taken)
    report.findings += _left_without_area(tables, [area.name for area in plan.areas.values()])
    report.file_findings += unreadable
    report.read |= {row.start.at for table in tables for row in table.rows}
    return Reading(tables, others, report, whole, streams)


def _interpret(
    streams: dict[str, Stream], areas: Collection[str], states: tuple[str, ...], taken: Collection[RowKey]
) -> tuple[list[RawTable], list[ImportedTable], Report]:
    report = Report(of_subjects=taken)
    found = [raw for stream in streams.values() for raw in find_raw_tables(stream, areas, states, report)]
    raw_tables = [plain for raw in found for each in rearrange(raw, states) for plain in grid_as_tables(each, states)]
    return raw_tables, [table for raw in raw_tables if (table := read_table(raw, report))], report


def _only_sheets(streams: dict[str, Stream], names: Sequence[str]) -> dict[str, Stream]:
    """Return the streams without a workbook's other sheets. One that is named is read even if it is hidden."""
    wanted, kept, seen = set(map(str.casefold, names)), dict[str, Stream](), []
    for file, stream in streams.items():
        is_wanted = True
        for item in stream:
            if isinstance(item, Heading) and item.level == TAB:
                seen.append(item.cell.text)
                is_wanted = item.cell.text.casefold() in wanted
            if is_wanted:
                kept.setdefault(file, []).append(item._replace(is_hidden=False) if isinstance(item, Grid) else item)
    for name in names:
        if name.casefold() not in map(str.casefold, seen):
            raise UsageError(f"There is no sheet {name}. {did_you_mean(name, seen)}".strip())
    return kept


def _areas_named(raw_tables: list[RawTable], tables: list[ImportedTable]) -> Iterator[str]:
    """Yield the keys of the areas that tables define, and of the titles of several lists of counties alone."""
    for table in tables:
        rows = table.rows if table.lists_areas else ()
        yield from (area_key(cell.text) for row in rows for cell in row.all(*AREA_NAME_COLUMNS))
    lists = [raw for raw in raw_tables if {*COUNTY_COLUMNS, "state"} >= set(raw.meanings.values()) > set()]
    contexts = (context for raw in lists if len(raw.meanings) == len(raw.headings) for context in raw.contexts.values())
    titles = {without_numbering(each.title.text) for each in contexts if each.title and not each.area}
    if len(titles := {title for title in titles if title and not _NO_AREA.search(title)}) > 1:
        yield from map(area_key, titles)


def _left_without_area(tables: list[ImportedTable], areas: list[str]) -> Iterator[CellFinding]:
    """Yield a warning for each heading that is no area, where others like it are, or where it stands as one would."""
    rows = [row for table in tables if table.lists_stations and not table.has("areas") for row in table.rows]
    by_area = {row.start.at.file for row in rows if row.area_from == "heading"}
    titles: dict[Cell, Cell] = {}
    for row in rows:
        if (title := row.context.title) and not row.get(*AREA_COLUMNS, *COUNTY_COLUMNS):
            titles.setdefault(title, row.start)
    tabs = [title for title in titles if title.at.part == f"sheet {title.text}" and not _NO_AREA.search(title.text)]
    for title, start in titles.items():
        if title.at.file in by_area or (title in tabs and len(tabs) > 1):
            fix = did_you_mean(title.text, areas) or "If it is one, import the areas first, or end its name with Area."
            yield start.finding(f"the rows under {title.text} are given no area, since that names none", fix, "warning")


def files_without_rows(reading: Reading, with_more: Collection[str]) -> Iterator[Finding]:
    """Yield a finding for each file that gives nothing. Those `with_more` have given more than the network."""
    tables, others, report, _, streams = reading
    # Among several files, as an export's are, one may rightly hold only its headings.
    read = {cell.at.file for table in tables if table.rows or len(streams) > 1 for cell in table.headings.values()}
    read |= {*with_more, *(first(table.headings).at.file for table in others if len(streams) > 1)}
    read |= {finding.cell.at.file for finding in report.findings if finding.blocks}
    for file, stream in streams.items():
        if file not in read:
            is_prose = bool(read) and any(isinstance(item, Heading) and item.level != TAB for item in stream)
            message = "this file has no rows under headings that easplan knows"
            if any(at.file == file for at in report.left_out):
                yield Finding("sheet", Position(file), "no row of this file can be read")
                continue
            yield Finding("sheet", Position(file), message, HEADINGS_HINT, "warning" if is_prose else "error")
