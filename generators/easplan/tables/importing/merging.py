"""Merge tables into a plan, in memory. Nothing here writes to the disk."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from easplan.plan.loader.snapshot import Snapshot
from easplan.tables.importing import second_edition
from easplan.tables.importing.areas import Areas
from easplan.tables.importing.assignments import Assignments
from easplan.tables.importing.columns import (
    AREA_COLUMNS,
    AREA_DETAILS,
    COUNTY_COLUMNS,
    MONITOR_COLUMNS,
    SCOPE_COLUMNS,
    source_keys,
)
from easplan.tables.importing.draft import NONE_WORD, Draft
from easplan.tables.importing.listings import set_roles_and_areas
from easplan.tables.importing.places import follow_moved_counties, note_inferred_counties, warn_of_far_counties
from easplan.tables.importing.plan_files import contents, rewritten
from easplan.tables.importing.raw_tables import UNKNOWN_TABLE
from easplan.tables.importing.readers import files_at
from easplan.tables.importing.readers.stream import CellFinding, Progress, RowKey
from easplan.tables.importing.reading import read_tables
from easplan.tables.importing.renaming import old_call_sign_warnings, parse_renames, rename
from easplan.tables.importing.report import Inference, Report, RowOutcome
from easplan.tables.importing.second_edition import Comparison
from easplan.tables.importing.skipping import rows_in_doubt
from easplan.tables.importing.source_ids import RowSources, SourceIndex
from easplan.tables.importing.stations import NOTE_KEYS, StationImporter
from easplan.tables.importing.tables import ImportedTable
from easplan.util.findings import Finding
from easplan.util.wording import counted, series


class MergeResult(NamedTuple):
    rows: list[RowOutcome]
    findings: list[Finding]
    inferences: Sequence[Inference] = ()
    comparison: Comparison = Comparison([], {})
    result: Snapshot | None = None  # None if an error stops the import
    edits: Mapping[Path, bytes] = {}  # the new content of each file that changes


class _Merged(NamedTuple):
    draft: Draft
    listed: Collection[str]  # the stations that rosters list
    named: Collection[str]  # those that any row is about


def merge(
    original: Snapshot,
    paths: Sequence[Path],
    sheet_names: Sequence[str] = (),
    *,
    renames: Sequence[str] = (),
    prune: bool = False,
    skip_errors: bool = False,
    progress: Progress = lambda line: None,
) -> MergeResult:
    """Merge files, or folders of them, into a plan. Any `sheet_names` limit which sheets of a workbook are read."""
    files = [file for path in paths for file in files_at(path)]
    new_ids = parse_renames(renames, original.loaded.require_plan())
    plan = rename(original, new_ids)
    tables, report = read_tables(files, sheet_names, plan.plan, progress)
    draft, listed, named = _merge_readable(plan, tables, report, skip_errors, progress)
    rows = list(report.outcomes({row.start.at for table in tables for row in table.rows}))
    findings = report.findings_by_cause()
    # What a file that cannot be read would have listed is not known, so nothing can be called missing.
    may_skip = skip_errors and any(row.outcome == "read" for row in rows) and not (prune and report.file_findings)
    if not may_skip and any(finding.blocks for finding in findings):
        return MergeResult(rows, findings)

    merged = draft.as_plan()
    unread = " ".join(row.text for row in rows if row.outcome == "refused" or row.reason == UNKNOWN_TABLE)
    comparison = second_edition.compare(plan.plan, merged, listed, named, unread, is_whole=prune)
    if prune:
        findings += (kept := list(second_edition.prune(draft, plan.loaded, comparison)))
        if kept and not skip_errors:
            return MergeResult(rows, findings, comparison=comparison)
    else:
        findings += second_edition.comparison_findings(plan.loaded, merged, comparison)
    note_inferred_counties(draft, merged, named)
    progress("Editing the plan's files")
    result = rewritten(plan, draft.files)
    findings = [
        replace(finding, severity="warning") for finding in (*findings, *old_call_sign_warnings(result, new_ids))
    ]
    edits = {plan.folder / name: data for name, data in result.files.items() if data and data != original.files[name]}
    inferences = list(dict.fromkeys([*report.inferences, *draft.inferences]))
    return MergeResult(rows, findings, inferences, comparison, result, edits)


def _merge_readable(
    plan: Snapshot, tables: list[ImportedTable], report: Report, skip_errors: bool, progress: Progress
) -> _Merged:
    """Merge the rows that are not refused. To skip errors, start again without them, so no row is half read."""
    while True:
        report.findings += rows_in_doubt(tables, report.refused()) if skip_errors else ()
        refused = report.refused()
        progress(f"Merging {counted(len(report.rows) - len(refused), 'row')}")
        merged = _merge_tables(Draft(plan.plan, contents(plan)), [_without(table, refused) for table in tables])
        report.findings += [finding for finding in merged.draft.findings if finding.blocks]
        if not skip_errors or len(report.refused()) == len(refused):
            report.findings += [*merged.draft.findings, *_blank_cell_warning(merged.draft)]
            return merged


def _without(table: ImportedTable, refused: Collection[RowKey]) -> ImportedTable:
    return replace(table, rows=[row for row in table.rows if row.start.at not in refused])


def _merge_tables(draft: Draft, tables: list[ImportedTable]) -> _Merged:
    """Merge areas, then stations, then assignments, since each refers to those before."""
    areas, index = Areas(draft), SourceIndex(draft)
    stations, assignments = StationImporter(draft, areas, index), Assignments(draft, areas, index)
    area_tables = [table for table in tables if table.lists_areas]
    for table in sorted(area_tables, key=lambda table: not table.has("area_id")):
        areas.read(table)
    areas.apply()
    row_sources = RowSources(draft, areas, index)
    station_tables = sorted((each for each in tables if each.lists_stations), key=lambda each: each.lists_assignments)
    for table in station_tables:
        row_sources.read(table)
    for table in station_tables:
        stations.read(table, row_sources.by_row)
    for table in area_tables:
        stations.read_roles(table)
    set_roles_and_areas(draft, stations.listings)
    stations.note_blank_cells()
    follow_moved_counties(
        draft, {code: each[0].cell for code, each in areas.placements.items() if each}, stations.listings
    )
    for table in tables:
        draft.findings += _unused_columns(table)
        if table.lists_assignments:
            assignments.read(table, row_sources.by_row)
    plan = draft.as_plan()
    assignments.apply(plan)
    warn_of_far_counties(draft, plan, stations.named_counties)
    for id in index.added:
        draft.sources[id] = {key: draft.sources[id][key] for key in source_keys() if key in draft.sources[id]}
    listed = {each.id: None for each in stations.listings if each.table.is_roster}
    return _Merged(draft, listed, {each.id: None for each in stations.listings})


def _unused_columns(table: ImportedTable) -> Iterator[CellFinding]:
    """Yield a finding for each filled column whose heading is known, but has no use in this kind of table."""
    used = {*AREA_COLUMNS, *COUNTY_COLUMNS, "state"}
    if table.lists_stations:
        used |= {"id", "station", *source_keys()}
    if table.lists_assignments:
        used |= {*MONITOR_COLUMNS, *SCOPE_COLUMNS, *NOTE_KEYS, "except"}
    if table.lists_areas:
        used |= {"part", *AREA_DETAILS, "role_stations", *(() if table.has("county", "code") else ("cite", "note"))}
        used |= {"name"} if table.has("area_id") else set()
    kind = "stations" if table.lists_stations else "assignments" if table.lists_assignments else "areas and counties"
    for column, meaning in table.meanings.items():
        if meaning not in used and any(meaning in row.cells for row in table.rows):
            heading = table.headings[column]
            message = f"the column {heading.text} is not read in a table of {kind}"
            if meaning == "role_stations":
                fix = "If these are to be monitored, head it Required. A role goes under Role."
                doubted = tuple(row.start.at for row in table.rows if meaning in row.cells)
                yield heading.finding(message, fix)._replace(others=doubted)
            else:
                yield heading.finding(message, severity="warning")


def _blank_cell_warning(draft: Draft) -> Iterator[CellFinding]:
    if draft.blank_cells:
        unchanged = series((what for _, what in draft.blank_cells), most=3)
        message = f"{counted(len(draft.blank_cells), 'blank cell')} left what the plan has: {unchanged}"
        yield draft.blank_cells[0][0].finding(message, f"To remove a value, write {NONE_WORD}.", "warning")
