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
from easplan.tables.importing.draft import NOTHING, Data, Draft
from easplan.tables.importing.entries import compact
from easplan.tables.importing.gathering import gather
from easplan.tables.importing.headings import AREA_COLUMNS, COUNTY_COLUMNS, NEEDS, SCOPES, source_keys
from easplan.tables.importing.roster import Roster
from easplan.tables.importing.stations import REMARKS, Stations
from easplan.tables.importing.subjects import Subjects
from easplan.tables.importing.tables import Table
from easplan.tables.yaml_edit import rewrite
from easplan.util.findings import Finding, InputError, Position
from easplan.util.wording import counted, series

_KINDS = ("areas", "sources", "monitoring")


class Merger(NamedTuple):
    tables: list[Table]
    findings: list[Finding]
    result: Snapshot | None  # None if any row was not understood


def merge(plan: Snapshot, paths: Sequence[Path], only: Sequence[str] = ()) -> Merger:
    """`only` names the sheets of a workbook to read, where not all are wanted."""
    draft = Draft(plan.reading.whole_plan().about.states, _contents(plan))
    before = deepcopy(draft.files)
    tables = gather(paths, only, draft)
    _merge_tables(draft, tables)
    findings = _in_reading_order([*draft.findings, *_kept(draft)], tables)
    if any(finding.blocks for finding in findings):
        return Merger(tables, findings, None)
    return Merger(tables, findings, _rewritten(plan, before, draft.files))


def _merge_tables(draft: Draft, tables: list[Table]) -> None:
    """Areas, then stations, then assignments, since each refers to those before."""
    areas, roster = Areas(draft), Roster(draft)
    stations, assignments = Stations(draft, areas, roster), Assignments(draft, areas, roster)
    for table in sorted(filter(_gives_areas, tables), key=lambda table: not table.has("area_id")):
        areas.read(table)
    areas.settle()
    subjects = Subjects(draft, roster)
    rosters = sorted((table for table in tables if table.lists_stations), key=lambda table: table.assigns)
    for table in rosters:
        subjects.enrol(table)
    for table in rosters:
        stations.describe(table, subjects.by_row)
    for table in filter(_gives_areas, tables):
        stations.give_roles(table)
    for table in tables:
        draft.findings += _unused_columns(table)
        if table.assigns:
            assignments.read(table, subjects.by_row)
    assignments.settle()
    for id in roster.added:
        draft.sources[id] = {key: draft.sources[id][key] for key in source_keys() if key in draft.sources[id]}


def _gives_areas(table: Table) -> bool:
    if table.lists_stations or table.has(*SCOPES):
        return False
    return not table.assigns or (table.has(*AREA_COLUMNS) and table.has(*COUNTY_COLUMNS, "holder"))


def _unused_columns(table: Table) -> Iterator[Finding]:
    """A heading may be known, and yet have no place in this kind of table."""
    used = {*AREA_COLUMNS, *COUNTY_COLUMNS, "state"}
    if table.lists_stations:
        used |= {"id", "station", *source_keys()}
    if table.assigns:
        used |= {*NEEDS, *SCOPES, *REMARKS, "except"}
    if _gives_areas(table):
        used |= {"part", "supports", "holder", *(() if table.has("county", "code") else ("cite", "note"))}
        used |= {"name"} if table.has("area_id") else set()
    kind = "stations" if table.lists_stations else "assignments" if table.assigns else "areas and counties"
    for column, meaning in table.meanings.items():
        if meaning not in used and any(meaning in row.cells for row in table.rows):
            heading = table.headings[column]
            message = f"the column {heading.text} is not read in a table of {kind}"
            if meaning == "holder":
                yield heading.finding(
                    message, "If these are to be monitored, head it Required. A role goes under Role."
                )
            else:
                yield heading.finding(message, severity="warning")


def _kept(draft: Draft) -> Iterator[Finding]:
    if draft.kept:
        kept = series((what for _, what in draft.kept), most=3)
        message = f"{counted(len(draft.kept), 'blank cell')} left what the plan has: {kept}"
        yield draft.kept[0][0].finding(message, f"To remove a value, write {NOTHING}.", "warning")


def _in_reading_order(findings: list[Finding], tables: list[Table]) -> list[Finding]:
    sheets = list(dict.fromkeys(f"sheet {table.start.sheet}, " for table in tables))

    def order(finding: Finding) -> tuple[str, int, Position]:
        sheet = next((index for index, start in enumerate(sheets) if finding.message.startswith(start)), -1)
        return finding.position.file, sheet, finding.position

    return sorted(dict.fromkeys(findings), key=order)


def _contents(plan: Snapshot) -> dict[str, Data]:
    """What the three files say, respelt, in the short forms that a person writes."""
    files = {kind: root.data() for kind in _KINDS if (root := plan.reading.documents[kind].root)}
    for source in files["sources"]["sources"].values():
        if "frequency" in source:
            source["frequency"] = Decimal(source["frequency"])
    for assignment in files["monitoring"]["assignments"]:
        if len(assignment["for"].get("area", ())) == 1:
            assignment["for"]["area"] = assignment["for"]["area"][0]
        for need in assignment.keys() & {"required", "recommended"}:
            assignment[need] = list(map(compact, assignment[need]))
    return files


def _rewritten(plan: Snapshot, before: dict[str, Data], after: dict[str, Data]) -> Snapshot:
    """Read back before it is trusted: a YAML alias, say, would carry an edit to places where it was not meant."""
    files = dict(plan.files)
    changed = [kind for kind in _KINDS if before[kind] != after[kind]]
    for kind in changed:
        name = PurePosixPath(plan.reading.documents[kind].file).name
        try:
            files[name] = rewrite(files[name] or b"", before[kind], after[kind])
        except yaml.YAMLError:
            raise _not_editable(plan, kind) from None
    result = Snapshot(plan.folder, files) if changed else plan
    said = _contents(result) if result.loads else {}
    for kind in changed:
        if result.reading.documents[kind].findings or said.get(kind, after[kind]) != after[kind]:
            raise _not_editable(plan, kind)
    result.reading.whole_plan()
    return result


def _not_editable(plan: Snapshot, kind: str) -> InputError:
    fix = "If it uses YAML anchors (& and *), write those values out. Otherwise make this change by hand."
    at = Position(plan.reading.documents[kind].file)
    return InputError(Finding("sheet", at, "this file cannot be changed safely, so nothing is written", fix))
