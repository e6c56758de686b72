"""Merge tables into a plan: parse their rows into records, refuse some, and merge the rest once. No disk is touched."""

from collections.abc import Collection, Mapping, Sequence
from copy import deepcopy
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from easplan.plan.edit.contents import Contents, contents_of
from easplan.plan.loader.snapshot import Snapshot
from easplan.plan.model import Plan
from easplan.tables.importing import second_edition
from easplan.tables.importing.accounting import UnreadCallSigns, account_for
from easplan.tables.importing.areas import AreaParser, move_counties
from easplan.tables.importing.assignments import AssignmentMerger, AssignmentParser
from easplan.tables.importing.columns import NONE_WORD
from easplan.tables.importing.listings import set_roles_and_areas
from easplan.tables.importing.places import follow_moved_counties, note_inferred_counties, warn_of_far_counties
from easplan.tables.importing.plan_files import inherited_sources, set_key, with_places, written
from easplan.tables.importing.readers.stream import CellFinding, Progress, RowKey
from easplan.tables.importing.reading import files_without_rows, read_tables
from easplan.tables.importing.records import Blank, Definition, Detail, RowRecords, StationListing
from easplan.tables.importing.refusals import broken_references, conflicts, without_refused
from easplan.tables.importing.remainder import read_remainder
from easplan.tables.importing.renaming import exchanged_call_signs, old_call_sign_warnings, parse_renames, rename
from easplan.tables.importing.report import Inference, RowOutcome
from easplan.tables.importing.second_edition import Comparison
from easplan.tables.importing.source_ids import RowSources, SourceIndex
from easplan.tables.importing.stations import StationParser
from easplan.tables.importing.tables import ImportedTable
from easplan.util.findings import Finding
from easplan.util.wording import counted, series


class MergeResult(NamedTuple):
    rows: list[RowOutcome]
    unread: list[UnreadCallSigns]
    findings: list[Finding]
    inferences: Sequence[Inference] = ()
    comparison: Comparison = Comparison()
    result: Snapshot | None = None  # None if an error stops the import
    edits: Mapping[Path, bytes] = {}  # the new content of each file that changes
    paragraphs: Sequence[RowOutcome] = ()
    brought: Mapping[str, int] = {}  # how many events, contacts, sections and so on the files gave


def merge(
    original: Snapshot,
    files: Mapping[str, bytes],
    sheet_names: Sequence[str] = (),
    *,
    renames: Sequence[str] = (),
    prune: bool = False,
    skip_errors: bool = False,
    prose: bool = True,
    progress: Progress = lambda line: None,
) -> MergeResult:
    """Merge files, given by name and content, into a plan. Any `sheet_names` limit which sheets are read."""
    new_ids = parse_renames(renames, original.loaded.require_plan())
    snapshot = rename(original, new_ids)
    plan, contents = snapshot.plan, deepcopy(contents_of(snapshot.plan))
    tables, others, report, streams, _ = reading = read_tables(files, sheet_names, plan, progress)

    progress(f"Merging {counted(len(report.rows), 'row')}")
    records = _parse(plan, tables, report.refused())
    records.add(*conflicts(plan, records), *broken_references(plan, records))
    records.add(*exchanged_call_signs(plan, records, new_ids))
    report.findings += (each for each in records.of(CellFinding) if each.blocks or not skip_errors)
    # Unless errors are skipped, the rows that only depend on a refused one have nothing to correct.
    records = without_refused(plan, records, tables, report if skip_errors else replace(report))
    with inherited_sources(plan, contents["sources"]["sources"]):
        merged = _merge_records(contents, plan, records)
    report.findings += records.of(CellFinding)
    remainder = read_remainder(others, streams if prose else {}, SourceIndex(merged, RowRecords()), report)
    pictures = remainder.merge_into(contents, report, prune=prune)

    with_more = {each.cell.at.file for part in (remainder.entries, remainder.sections) for each in part}
    report.file_findings += files_without_rows(reading, with_more)
    rows = list(report.outcomes())
    account = account_for(files, streams, rows, report, plan)
    findings = report.findings_by_cause()
    # What a file that cannot be read would have listed is not known, so nothing can be called missing.
    may_skip = skip_errors and any(row.outcome == "read" for row in rows) and not (prune and report.file_findings)
    if not may_skip and any(finding.blocks for finding in findings):
        return MergeResult(rows, account.unread, findings)

    comparison = second_edition.compare(plan, merged, records.of(StationListing), account, is_whole=prune)
    kept = list(second_edition.prune(contents, snapshot.loaded, comparison)) if prune else []
    findings += (*kept, *second_edition.comparison_findings(snapshot.loaded, merged, comparison, is_pruned=prune))
    if kept and not skip_errors:
        return MergeResult(rows, account.unread, findings, comparison=comparison)

    progress("Editing the plan's files")
    result = written(snapshot, contents, {})
    if pictures.keys() - result.files.keys():
        result = replace(result, files={**pictures, **result.files})
    findings = [replace(each, severity="warning") for each in (*findings, *old_call_sign_warnings(result, new_ids))]
    inferences = list({each[1:]: each for each in (*report.inferences, *records.of(Inference))}.values())
    brought = result, original.edits_to(result), report.paragraphs, remainder.counts
    return MergeResult(rows, account.unread, findings, inferences, comparison, *brought)


def _parse(plan: Plan, tables: list[ImportedTable], refused: Collection[RowKey]) -> RowRecords:
    """Return what the rows say. Areas and then stations are found first, so that any row may name them."""
    records = RowRecords()
    tables = [replace(table, rows=[row for row in table.rows if row.start.at not in refused]) for table in tables]
    areas, index = AreaParser(plan, records), SourceIndex(plan, records)
    rows, stations, assignments = RowSources(areas, index), StationParser(areas, index), AssignmentParser(areas, index)
    area_tables = [table for table in tables if table.lists_areas]
    station_tables = sorted((each for each in tables if each.lists_stations), key=lambda each: each.lists_assignments)
    for table in sorted(area_tables, key=lambda table: not table.has("area_id")):
        areas.parse(table)
    areas.may_add = not areas.names
    for table in station_tables:
        rows.parse(table)
    for table in station_tables:
        stations.parse(table, rows.by_row)
    for table in area_tables:
        stations.parse_role_columns(table)
    for table in (table for table in tables if table.lists_assignments):
        assignments.parse(table, rows.by_row)
    return records


def _merge_records(contents: Contents, before: Plan, records: RowRecords) -> Plan:
    """Merge records, which no longer disagree, into a plan's contents. Return the plan with its new places."""
    sources = contents["sources"]["sources"]
    for cell, kind, id, entry, warning in records.of(Definition):
        if id not in contents[kind][kind]:
            contents[kind][kind][id] = dict(entry)
            if warning:
                records.warn(cell, *warning)
    for (kind, id, key), value in records.values().items():
        set_key(contents[kind][kind][id], key, str(value) if isinstance(value, Decimal) else value)
    move_counties(contents["areas"], records)
    set_roles_and_areas(sources, before, placed := with_places(before, contents), records)
    follow_moved_counties(sources, before, placed, records)
    AssignmentMerger(contents["monitoring"]["assignments"], plan := with_places(before, contents), records).merge()
    warn_of_far_counties(plan, records)
    note_inferred_counties(before, plan, records)
    _warn_of_blanks(records)
    return plan


def _warn_of_blanks(records: RowRecords) -> None:
    given = {(each.id, each.key) for each in records.of(Detail)}
    given |= {(each.id, "roles") for each in records.of(StationListing) if each.roles is not None}
    if blanks := [each for each in records.of(Blank) if (each.id, each.key) not in given]:
        unchanged = series((f"the {each.key} of {each.id}" for each in blanks), most=3)
        message = f"{counted(len(blanks), 'blank cell')} left what the plan has: {unchanged}"
        records.warn(blanks[0].cell, message, f"To remove a value, write {NONE_WORD}.")
