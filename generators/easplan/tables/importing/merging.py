"""Merge spreadsheets into a plan, in memory. Nothing here writes to the disk."""

from collections.abc import Iterator, Sequence
from copy import deepcopy
from decimal import Decimal
from pathlib import Path, PurePosixPath
from typing import NamedTuple

import yaml

from easplan.plan.loader.snapshot import Snapshot
from easplan.tables.importing.areas import Areas
from easplan.tables.importing.assignments import Assignments
from easplan.tables.importing.columns import AREA_COLUMNS, COUNTY_COLUMNS, MONITOR_COLUMNS, SCOPE_COLUMNS, source_keys
from easplan.tables.importing.draft import NONE_WORD, Data, Draft
from easplan.tables.importing.entries import compact_entry
from easplan.tables.importing.files import spreadsheet_files
from easplan.tables.importing.source_ids import RowSources, SourceIndex
from easplan.tables.importing.stations import NOTE_KEYS, Stations
from easplan.tables.importing.tables import Table, read_tables
from easplan.tables.yaml_edit import rewrite
from easplan.util.findings import Finding, InputError, Position
from easplan.util.wording import counted, series

_KINDS = ("areas", "sources", "monitoring")


class MergeResult(NamedTuple):
    tables: list[Table]
    findings: list[Finding]
    result: Snapshot | None  # None if any row was not understood
    edits: dict[Path, bytes]  # the new content of each file that changes


def merge(plan: Snapshot, paths: Sequence[Path], sheet_names: Sequence[str] = ()) -> MergeResult:
    """Merge files, or folders of them, into a plan. Any `sheet_names` limit which sheets of a workbook are read."""
    files = [file for path in paths for file in spreadsheet_files(path)]
    draft = Draft(plan.loaded.require_plan().about.states, _contents(plan))
    before = deepcopy(draft.files)
    tables = read_tables(files, sheet_names, draft)
    _merge_tables(draft, tables)
    findings = _in_sheet_order([*draft.findings, *_blank_cell_warning(draft)], tables)
    if any(finding.blocks for finding in findings):
        return MergeResult(tables, findings, None, {})
    result = _rewritten(plan, before, draft.files)
    edits = {plan.folder / name: data for name, data in result.files.items() if data and data != plan.files[name]}
    return MergeResult(tables, findings, result, edits)


def _merge_tables(draft: Draft, tables: list[Table]) -> None:
    """Merge areas, then stations, then assignments, since each refers to those before."""
    areas, index = Areas(draft), SourceIndex(draft)
    stations, assignments = Stations(draft, areas, index), Assignments(draft, areas, index)
    for table in sorted(filter(_lists_areas, tables), key=lambda table: not table.has("area_id")):
        areas.read(table)
    areas.apply()
    row_sources = RowSources(draft, index)
    station_tables = sorted(
        (table for table in tables if table.lists_stations), key=lambda table: table.lists_assignments
    )
    for table in station_tables:
        row_sources.read(table)
    for table in station_tables:
        stations.read(table, row_sources.by_row)
    for table in filter(_lists_areas, tables):
        stations.read_roles(table)
    for table in tables:
        draft.findings += _unused_columns(table)
        if table.lists_assignments:
            assignments.read(table, row_sources.by_row)
    assignments.apply()
    for id in index.added:
        draft.sources[id] = {key: draft.sources[id][key] for key in source_keys() if key in draft.sources[id]}


def _lists_areas(table: Table) -> bool:
    if table.lists_stations or table.has(*SCOPE_COLUMNS):
        return False
    return not table.lists_assignments or (table.has(*AREA_COLUMNS) and table.has(*COUNTY_COLUMNS, "role_stations"))


def _unused_columns(table: Table) -> Iterator[Finding]:
    """Yield a finding for each filled column whose heading is known, but has no use in this kind of table."""
    used = {*AREA_COLUMNS, *COUNTY_COLUMNS, "state"}
    if table.lists_stations:
        used |= {"id", "station", *source_keys()}
    if table.lists_assignments:
        used |= {*MONITOR_COLUMNS, *SCOPE_COLUMNS, *NOTE_KEYS, "except"}
    if _lists_areas(table):
        used |= {"part", "supports", "role_stations", *(() if table.has("county", "code") else ("cite", "note"))}
        used |= {"name"} if table.has("area_id") else set()
    kind = "stations" if table.lists_stations else "assignments" if table.lists_assignments else "areas and counties"
    for column, meaning in table.meanings.items():
        if meaning not in used and any(meaning in row.cells for row in table.rows):
            heading = table.headings[column]
            message = f"the column {heading.text} is not read in a table of {kind}"
            if meaning == "role_stations":
                yield heading.finding(
                    message, "If these are to be monitored, head it Required. A role goes under Role."
                )
            else:
                yield heading.finding(message, severity="warning")


def _blank_cell_warning(draft: Draft) -> Iterator[Finding]:
    if draft.blank_cells:
        unchanged = series((what for _, what in draft.blank_cells), most=3)
        message = f"{counted(len(draft.blank_cells), 'blank cell')} left what the plan has: {unchanged}"
        yield draft.blank_cells[0][0].finding(message, f"To remove a value, write {NONE_WORD}.", "warning")


def _in_sheet_order(findings: list[Finding], tables: list[Table]) -> list[Finding]:
    sheets = list(dict.fromkeys(f"sheet {table.start.sheet}, " for table in tables))

    def order(finding: Finding) -> tuple[str, int, Position]:
        sheet = next((index for index, start in enumerate(sheets) if finding.message.startswith(start)), -1)
        return finding.position.file, sheet, finding.position

    return sorted(dict.fromkeys(findings), key=order)


def _contents(plan: Snapshot) -> dict[str, Data]:
    """Return the data of the three files that an import edits, in the short forms that a person writes."""
    files = {kind: root.data() for kind in _KINDS if (root := plan.loaded.documents[kind].root)}
    for source in files["sources"]["sources"].values():
        if "frequency" in source:
            source["frequency"] = Decimal(source["frequency"])
    for assignment in files["monitoring"]["assignments"]:
        if len(assignment["for"].get("area", ())) == 1:
            assignment["for"]["area"] = assignment["for"]["area"][0]
        for key in assignment.keys() & {"required", "recommended"}:
            assignment[key] = list(map(compact_entry, assignment[key]))
    return files


def _rewritten(plan: Snapshot, before: dict[str, Data], after: dict[str, Data]) -> Snapshot:
    """Return the plan with its files edited, after reading them back: a YAML alias could spread an edit."""
    files = dict(plan.files)
    changed = [kind for kind in _KINDS if before[kind] != after[kind]]
    for kind in changed:
        name = PurePosixPath(plan.loaded.documents[kind].file).name
        try:
            files[name] = rewrite(files[name] or b"", before[kind], after[kind])
        except yaml.YAMLError:
            raise _not_editable(plan, kind) from None
    result = Snapshot(plan.folder, files) if changed else plan
    reread = _contents(result) if result.loads else {}
    for kind in changed:
        if result.loaded.documents[kind].findings or reread.get(kind, after[kind]) != after[kind]:
            raise _not_editable(plan, kind)
    result.loaded.require_plan()
    return result


def _not_editable(plan: Snapshot, kind: str) -> InputError:
    fix = "If it uses YAML anchors (& and *), write those values out. Otherwise make this change by hand."
    at = Position(plan.loaded.documents[kind].file)
    return InputError(Finding("sheet", at, "this file cannot be changed safely, so nothing is written", fix))
