"""The tables in a sheet: where their headings are, and each row's cells by what they mean."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from easplan.eas.broadcast import canonical_call_sign
from easplan.plan.loader.spelling import keyword
from easplan.tables.importing.arrangements import Block, rearranged
from easplan.tables.importing.files import Cell, Cells, Sheet
from easplan.tables.importing.headings import (
    AREA_COLUMNS,
    COUNTY_COLUMNS,
    NEEDS,
    REPEATABLE,
    SCOPES,
    SUBJECTS,
    heading_hint,
    meaning_of,
    role_in,
)
from easplan.util.findings import Finding
from easplan.util.wording import counted

_BLANKS = frozenset({"-", "--", "---", "n/a", "n.a.", "?", "tbd", "unknown"})
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_SET_ASIDE = "#"  # starts a heading or a row that is not to be read
_SKIP = f"To leave it out, start its heading with {_SET_ASIDE}."


@dataclass(eq=False)
class Row:
    start: Cell  # its first filled cell
    cells: dict[str, list[Cell]]  # the filled ones, by meaning
    inherits_area: bool = False

    def get(self, *meanings: str) -> Cell | None:
        """The cell of the first of these that is filled."""
        return next((self.cells[meaning][0] for meaning in meanings if meaning in self.cells), None)

    def text(self, meaning: str) -> str:
        """County 1, County 2 and so on make one list."""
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
    def assigns(self) -> bool:
        return self.has(*NEEDS, *SCOPES)

    @property
    def start(self) -> Cell:
        return next(iter(self.headings.values()))


def tables_in(sheet: Sheet, findings: list[Finding]) -> list[Table]:
    """Each row of headings starts a table, and a row that repeats them, as after a page break, is passed over."""
    blocks: list[Block] = []
    above: list[Cells] = []
    is_list = all(len(cells) == 1 for cells in sheet.rows)
    for cells in sheet.rows:
        if blocks and not blocks[-1].rows and _are_subheadings(cells, blocks[-1].headings):
            blocks[-1] = Block(dict(sorted((blocks[-1].headings | cells).items())), [])
        elif _are_headings(cells, least=1 if is_list else 2):
            if not blocks or _texts(cells) != _texts(blocks[-1].headings):
                blocks.append(Block(cells, []))
        elif not next(iter(cells.values())).text.startswith(f"{_SET_ASIDE} "):
            (blocks[-1].rows if blocks else above).append(cells)
    for cells in above if blocks else ():
        if len(cells) > 2 or (len(cells) > 1 and any(map(_starts_with_call_sign, cells.values()))):
            first = next(iter(cells.values()))
            findings.append(first.finding("this row is above the headings, so it is not read", severity="warning"))
    titles = (above[-1] if above and block is blocks[0] else {} for block in blocks)
    return [_table(*each, findings) for found in map(rearranged, blocks, titles) for each in found]


def _texts(cells: Cells) -> dict[int, str]:
    return {column: cell.text for column, cell in cells.items()}


def _are_headings(cells: Cells, least: int) -> bool:
    if any(map(_is_datum, cells.values())):
        return False
    meanings = [meaning for cell in cells.values() if (meaning := meaning_of(cell.text))]
    return len(meanings) >= least and any(meaning in (*SUBJECTS, *SCOPES) for meaning in meanings)


def _is_datum(cell: Cell) -> bool:
    return (cell.text.isdecimal() and len(cell.text) > 4) or ("-" in cell.text and _starts_with_call_sign(cell))


def _are_subheadings(cells: Cells, headings: Cells) -> bool:
    """As Primary and Secondary are, under Monitors."""
    return _texts(cells) != _texts(headings) and all(
        meaning_of(cell.text) in NEEDS or cell.text == _texts(headings).get(column) for column, cell in cells.items()
    )


def _starts_with_call_sign(cell: Cell) -> bool:
    first = cell.text.split()[0]
    return first.isupper() and canonical_call_sign(first) is not None


def _table(headings: Cells, rows: list[Cells], findings: list[Finding]) -> Table:
    table = Table(headings, {})
    for column in sorted({*headings, *(column for cells in rows for column in cells)}):
        filled = [cells[column] for cells in rows if column in cells]
        meaning = meaning_of(headings[column].text) if column in headings else None
        if column in headings and headings[column].text.startswith(_SET_ASIDE):
            continue
        if meaning and (meaning in REPEATABLE or not table.has(meaning)):
            table.meanings[column] = meaning
        elif filled:
            findings += _unread(table, column, filled)
    if table.has(*AREA_COLUMNS) and not (table.lists_stations or table.has(*COUNTY_COLUMNS)):  # "Counties served"
        table.meanings |= {column: "counties" for column, meaning in table.meanings.items() if meaning == "coverage"}
    findings += _whose_frequency(table)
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


def _whose_frequency(table: Table) -> Iterator[Finding]:
    sources = [column for column, meaning in table.meanings.items() if meaning in NEEDS]
    if table.lists_stations and len(sources) == 1 and table.meanings.get(sources[0] + 1) == "frequency":
        source, heading = table.headings[sources[0]], table.headings[sources[0] + 1]
        fix = f"If it is that of the source under {source.text}, write it in that cell."
        yield heading.finding(f"{heading.text} is taken to be the station's own", fix, "warning")


def _faults(row: Row) -> Iterator[Finding]:
    for cell in (cell for meant in row.cells.values() for cell in meant):
        if fault := cell.fault or (_CONTROL.search(cell.text) and "holds a control character"):
            yield cell.finding(f"{cell.text} {fault}", "Type what is meant, as plain text.")


def _unread(table: Table, column: int, filled: list[Cell]) -> Iterator[Finding]:
    if (heading := table.headings.get(column)) is None:
        if column < table.start.column and all(cell.text.rstrip(".").isdecimal() for cell in filled):
            return  # the rows are numbered
        fix = "Give its column a heading. If the row has slipped sideways, put quotes around the cell with a comma."
        yield from (cell.finding(f"{cell.text} is under no heading", fix) for cell in filled)
    elif meaning := meaning_of(heading.text):
        twin = next(table.headings[other] for other, same in table.meanings.items() if same == meaning)
        yield heading.finding(f"the columns {twin.text} and {heading.text} mean the same", f"Keep one. {_SKIP}")
    elif 2 * sum(map(_starts_with_call_sign, filled)) > len(filled):
        fix = f"Head it Call sign, Required, Recommended, Alternate, Repeats or a role such as LP-1. {_SKIP}"
        yield heading.finding(f"the column {heading.text} names stations, and its heading does not say why", fix)
    elif 2 * sum(role_in(cell.text) is not None or cell.text == "PN" for cell in filled) > len(filled):
        yield heading.finding(f"the column {heading.text} holds roles, and is not headed so", f"Head it Role. {_SKIP}")
    else:
        fix = f"{heading_hint(heading.text)} {_SKIP}".strip()
        yield heading.finding(f"the column {heading.text} is not read", fix, "warning")


def _fill_areas(table: Table, source: list[Cells]) -> Iterator[Finding]:
    """An area written once holds for the rows below it. Where one is written twice running, a blank is a blank."""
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
        # A name that is centred beside its block stands below the block's first row.
        if parted := [row for row in inheriting if row.start.row - 1 not in filled]:
            message = (
                f"{parted[0].start.text} is put in {parted[0].text(meaning)}, though a gap parts it from that block"
            )
            yield parted[0].start.finding(message, "If that is wrong, write its area in this row.", "warning")
        if inheriting and table.lists_stations:  # a county must have an area, but a station need not
            message = f"{table.headings[column].text} is taken from above in {counted(len(inheriting), 'row')}"
            fix = "If a blank means that the station's county gives its area, head the column Areas."
            yield inheriting[0].start.finding(f"{message}, starting here", fix, "warning")


def _starts_block(row: Row) -> bool:
    return not row.inherits_area and row.get("area", "area_id", "area_name") is not None
