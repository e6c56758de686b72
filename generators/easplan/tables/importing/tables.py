"""Find the tables in files: where their headings are, and each row's cells by what they mean."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from easplan.eas.broadcast import canonical_call_sign
from easplan.plan.loader.spelling import keyword
from easplan.tables.importing.columns import (
    AREA_COLUMNS,
    COUNTY_COLUMNS,
    KEY_COLUMNS,
    MONITOR_COLUMNS,
    REPEATABLE_COLUMNS,
    SCOPE_COLUMNS,
    heading_hint,
    key_role,
    meaning_of,
)
from easplan.tables.importing.draft import Draft
from easplan.tables.importing.files import Cell, Cells, Sheet, read_sheets
from easplan.tables.importing.layouts import Block, grids_as_coverage, rearrange
from easplan.util.findings import Finding, InputError, Position, UsageError
from easplan.util.wording import counted, did_you_mean

_BLANKS = frozenset({"-", "--", "---", "n/a", "n.a.", "?", "tbd", "unknown"})
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_COMMENT = "#"  # starts a heading or a row that is not to be read
_SKIP_HINT = f"To leave it out, start its heading with {_COMMENT}."
_HEADINGS_HINT = "A table needs headings such as Area and County, or Call sign and Frequency, or Station and Monitor 1."


@dataclass(eq=False)
class Row:
    start: Cell  # its first filled cell
    cells: dict[str, list[Cell]]  # the filled ones, by meaning
    inherits_area: bool = False

    def get(self, *meanings: str) -> Cell | None:
        """Return the first filled cell that has one of these meanings, trying them in order."""
        return next((self.cells[meaning][0] for meaning in meanings if meaning in self.cells), None)

    def text(self, meaning: str) -> str:
        """Return the text of the cells with this meaning. County 1, County 2 and so on make one list."""
        return "/".join(cell.text for cell in self.cells.get(meaning, ()))


@dataclass(eq=False)
class Table:
    headings: Cells
    meanings: dict[int, str]  # by column
    rows: list[Row] = field(default_factory=list)

    def has(self, *meanings: str) -> bool:
        return any(meaning in meanings for meaning in self.meanings.values())

    @property
    def lists_stations(self) -> bool:
        return self.has("id", "station") or (self.has("name") and self.has("service", "psid", "frequency"))

    @property
    def lists_assignments(self) -> bool:
        return self.has(*MONITOR_COLUMNS, *SCOPE_COLUMNS)

    @property
    def start(self) -> Cell:
        return next(iter(self.headings.values()))


def _find_tables(sheet: Sheet, findings: list[Finding]) -> list[Table]:
    """Return a sheet's tables. Each row of headings starts one, unless it repeats the last, as after a page break."""
    blocks: list[Block] = []
    above: list[Cells] = []
    is_list = all(len(cells) == 1 for cells in sheet.rows)
    for cells in sheet.rows:
        if blocks and not blocks[-1].rows and _are_subheadings(cells, blocks[-1].headings):
            blocks[-1] = Block(dict(sorted((blocks[-1].headings | cells).items())), [])
        elif _are_headings(cells, least=1 if is_list else 2):
            if not blocks or _texts(cells) != _texts(blocks[-1].headings):
                blocks.append(Block(cells, []))
        elif not next(iter(cells.values())).text.startswith(f"{_COMMENT} "):
            (blocks[-1].rows if blocks else above).append(cells)
    for cells in above if blocks else ():
        if len(cells) > 2 or (len(cells) > 1 and any(map(_starts_with_call_sign, cells.values()))):
            first = next(iter(cells.values()))
            findings.append(first.finding("this row is above the headings, so it is not read", severity="warning"))
    titles = (above[-1] if above and block is blocks[0] else {} for block in blocks)
    return [_table(*each, findings) for found in map(rearrange, blocks, titles) for each in found]


def _texts(cells: Cells) -> dict[int, str]:
    return {column: cell.text for column, cell in cells.items()}


def _are_headings(cells: Cells, least: int) -> bool:
    if any(map(_is_data, cells.values())):
        return False
    meanings = [meaning for cell in cells.values() if (meaning := meaning_of(cell.text))]
    return len(meanings) >= least and any(meaning in (*KEY_COLUMNS, *SCOPE_COLUMNS) for meaning in meanings)


def _is_data(cell: Cell) -> bool:
    return (cell.text.isdecimal() and len(cell.text) > 4) or ("-" in cell.text and _starts_with_call_sign(cell))


def _are_subheadings(cells: Cells, headings: Cells) -> bool:
    """Return whether a row refines the headings above it, as Primary and Secondary do under Monitors."""
    return _texts(cells) != _texts(headings) and all(
        meaning_of(cell.text) in MONITOR_COLUMNS or cell.text == _texts(headings).get(column)
        for column, cell in cells.items()
    )


def _starts_with_call_sign(cell: Cell) -> bool:
    first = cell.text.split()[0]
    return first.isupper() and canonical_call_sign(first) is not None


def _table(headings: Cells, rows: list[Cells], findings: list[Finding]) -> Table:
    table = Table(headings, {})
    for column in sorted({*headings, *(column for cells in rows for column in cells)}):
        filled = [cells[column] for cells in rows if column in cells]
        meaning = meaning_of(headings[column].text) if column in headings else None
        if column in headings and headings[column].text.startswith(_COMMENT):
            continue
        if meaning and (meaning in REPEATABLE_COLUMNS or not table.has(meaning)):
            table.meanings[column] = meaning
        elif filled:
            findings += _unread_column(table, column, filled)
    if table.has(*AREA_COLUMNS) and not (table.lists_stations or table.has(*COUNTY_COLUMNS)):  # "Counties served"
        table.meanings |= {column: "counties" for column, meaning in table.meanings.items() if meaning == "coverage"}
    findings += _frequency_warning(table)
    for cells in rows:
        row = Row(next(iter(cells.values())), {})
        for column, cell in cells.items():
            if column in table.meanings and (cell.fault or keyword(cell.text) not in _BLANKS):
                row.cells.setdefault(table.meanings[column], []).append(cell)
        table.rows.append(row)
    findings += _fill_areas(table, rows)
    faults = {row: list(_faults(row)) for row in table.rows}
    findings += [fault for found in faults.values() for fault in found]
    table.rows = [row for row in table.rows if not faults[row]]
    return table


def _frequency_warning(table: Table) -> Iterator[Finding]:
    sources = [column for column, meaning in table.meanings.items() if meaning in MONITOR_COLUMNS]
    if table.lists_stations and len(sources) == 1 and table.meanings.get(sources[0] + 1) == "frequency":
        source, heading = table.headings[sources[0]], table.headings[sources[0] + 1]
        fix = f"If it is that of the source under {source.text}, write it in that cell."
        yield heading.finding(f"{heading.text} is taken to be the station's own", fix, "warning")


def _faults(row: Row) -> Iterator[Finding]:
    for cell in (cell for cells in row.cells.values() for cell in cells):
        if fault := cell.fault or (_CONTROL.search(cell.text) and "holds a control character"):
            yield cell.finding(f"{cell.text} {fault}", "Type what is meant, as plain text.")


def _unread_column(table: Table, column: int, filled: list[Cell]) -> Iterator[Finding]:
    if (heading := table.headings.get(column)) is None:
        if column < table.start.column and all(cell.text.rstrip(".").isdecimal() for cell in filled):
            return  # the rows are numbered
        fix = "Give its column a heading. If the row has slipped sideways, put quotes around the cell with a comma."
        yield from (cell.finding(f"{cell.text} is under no heading", fix) for cell in filled)
    elif meaning := meaning_of(heading.text):
        duplicate = next(table.headings[other] for other, same in table.meanings.items() if same == meaning)
        yield heading.finding(
            f"the columns {duplicate.text} and {heading.text} mean the same", f"Keep one. {_SKIP_HINT}"
        )
    elif 2 * sum(map(_starts_with_call_sign, filled)) > len(filled):
        fix = f"Head it Call sign, Required, Recommended, Alternate, Repeats or a role such as LP-1. {_SKIP_HINT}"
        yield heading.finding(f"the column {heading.text} names stations, and its heading does not say why", fix)
    elif 2 * sum(key_role(cell.text) is not None or cell.text == "PN" for cell in filled) > len(filled):
        yield heading.finding(
            f"the column {heading.text} holds roles, and is not headed so", f"Head it Role. {_SKIP_HINT}"
        )
    else:
        fix = f"{heading_hint(heading.text)} {_SKIP_HINT}".strip()
        yield heading.finding(f"the column {heading.text} is not read", fix, "warning")


def _fill_areas(table: Table, source: list[Cells]) -> Iterator[Finding]:
    """Copy each area down into the blanks below it, unless the column ever repeats an area in the next row."""
    for column, meaning in table.meanings.items():
        written = [cells[column].text for cells in source if column in cells]
        if meaning not in ("area", "area_id", "area_name", "number") or any(map(str.__eq__, written, written[1:])):
            continue
        stated = {cells[column].row for cells in source if column in cells}
        above, inheriting = None, []
        filled = {row.start.row for row in table.rows}
        for row in table.rows:
            if row.start.row in stated or _starts_block(row):
                above = row.get(meaning)
            elif above and row.cells:
                row.cells[meaning], row.inherits_area = [above._replace(row=row.start.row)], True
                inheriting.append(row)
        # A name that is centered beside its block stands below the block's first row.
        if gapped := [row for row in inheriting if row.start.row - 1 not in filled]:
            message = (
                f"{gapped[0].start.text} is put in {gapped[0].text(meaning)}, though a gap parts it from that block"
            )
            yield gapped[0].start.finding(message, "If that is wrong, write its area in this row.", "warning")
        if inheriting and table.lists_stations:  # a county must have an area, but a station need not
            message = f"{table.headings[column].text} is taken from above in {counted(len(inheriting), 'row')}"
            fix = "If a blank means that the station's county gives its area, head the column Areas."
            yield inheriting[0].start.finding(f"{message}, starting here", fix, "warning")


def _starts_block(row: Row) -> bool:
    return not row.inherits_area and row.get("area", "area_id", "area_name") is not None


def read_tables(paths: Sequence[Path], sheet_names: Sequence[str], draft: Draft) -> list[Table]:
    """Return every table in the files, adding a finding for each file or sheet that holds none."""
    tables, names, findings = [], [], draft.findings
    for path in paths:
        try:
            sheets = [grids_as_coverage(sheet, draft.states) for sheet in read_sheets(path)]
        except InputError as error:
            findings += error.findings
            continue
        names += [sheet.name for sheet in sheets]
        wanted = [
            s for s in sheets if not (sheet_names and s.name) or s.name.casefold() in map(str.casefold, sheet_names)
        ]
        found = [table for sheet in wanted for table in _tables_of(sheet, bool(sheet_names), findings)]
        # Among several files, as an export's are, one may rightly hold only its headings.
        is_read = any(table.rows or len(paths) > 1 for table in found)
        if wanted and not is_read and not any(f.blocks and f.position.file == path.as_posix() for f in findings):
            at = Position(path.as_posix())
            findings.append(
                Finding("sheet", at, "this file has no rows under headings that easplan knows", _HEADINGS_HINT)
            )
        tables += found
    for name in sheet_names:
        if name.casefold() not in map(str.casefold, names):
            raise UsageError(f"There is no sheet {name}. {did_you_mean(name, names)}".strip())
    return tables


def _tables_of(sheet: Sheet, is_asked_for: bool, findings: list[Finding]) -> list[Table]:
    is_hidden = sheet.is_hidden and not is_asked_for
    tables = [] if is_hidden else _find_tables(sheet, findings)
    if sheet.name and sheet.rows and not tables:
        why, fix = (
            ("is hidden", "To read it, name it with --sheet.") if is_hidden else ("has no headings", _HEADINGS_HINT)
        )
        findings.append(
            Finding("sheet", Position(sheet.file), f"sheet {sheet.name} {why}, so it is not read", fix, "warning")
        )
    return tables
