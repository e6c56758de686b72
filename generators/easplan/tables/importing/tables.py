"""Interpret a raw table: what each column means, and each row's cells by their meaning."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from easplan.plan.values import keyword
from easplan.tables.importing.columns import (
    AREA_COLUMNS,
    AREA_DETAILS,
    AREA_NAME_COLUMNS,
    COMMENT,
    COUNTY_COLUMNS,
    MONITOR_COLUMNS,
    NOTE_COLUMNS,
    REPEATABLE_COLUMNS,
    SCOPE_COLUMNS,
    SKIP_HINT,
    are_mostly,
    heading_hint,
    meaning_of,
    source_keys,
)
from easplan.tables.importing.layouts import RawTable
from easplan.tables.importing.outline import RowContext
from easplan.tables.importing.readers.stream import Cell, CellFinding, Cells, first, in_column
from easplan.tables.importing.report import Report
from easplan.tables.importing.station_cell import is_role, starts_with_call_sign
from easplan.util.workbooks.survey import IS_ERROR

_BLANKS = frozenset({"", "-", "--", "---", "n/a", "n.a.", "?", "tbd", "unknown"})
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_FORMULA_ERROR = re.compile(r"#(N/A|(REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC)!|NAME\?|#{2,})|Err:[0-9]{3}")
FOOTNOTE_MARK = re.compile(r"(?<=[\w)]) ?[*\N{DAGGER}\N{DOUBLE DAGGER}\u00b9\u00b2\u00b3\u2074-\u2079]+(?![\w.])")
_TWO_CHANNELS = re.compile(r"(?i)(?:ch(?:annel)?\.? ?)?([0-9]{1,2})(?:\.1)?\s*\((?:rf ?)?([0-9]{1,2})(?:\.1)?\)")
_SLASHED_CHANNELS = re.compile(r"(?i)(?:ch(?:annel)?\.? ?)?([0-9]{1,2}) ?/ ?([0-9]{1,2})")
_THEN_A_SENTENCE = re.compile(r"(?s)(.+?\w{4}|.+?\b(?!Ste)\w{3})\.\s+([A-Z]\w*(?: \w+)? [a-z]{2,}(?<! and) \w+ .+)")
_CONTACT = re.compile(r"(?i)phone|mail|title|contact|chair|member|address|date|month|time|week")
_FREE_TEXT = ("note", "cite", "incomplete", "url", "part", "medium", "operator", "sender_id")


@dataclass(eq=False)
class TableRow:
    """A row holds its cells by what they mean, with what the titles above it say."""

    start: Cell  # its first filled cell
    cells: dict[str, list[Cell]]  # the filled ones, by meaning
    context: RowContext
    unread: list[Cell] = field(default_factory=list)  # those in columns that are not understood
    area_from: Literal["", "above", "heading"] = ""  # if it has no area of its own

    @property
    def inherits_area(self) -> bool:
        return self.area_from == "above"

    def get(self, *meanings: str) -> Cell | None:
        """Return the first filled cell that has one of these meanings, trying them in order."""
        return next((self.cells[meaning][0] for meaning in meanings if meaning in self.cells), None)

    def all(self, *meanings: str) -> list[Cell]:
        """Return the filled cells that have these meanings."""
        return [cell for meaning in meanings for cell in self.cells.get(meaning, ())]

    def text(self, meaning: str) -> str:
        """Return the text of the cells with this meaning. County 1, County 2 and so on make one list."""
        return "/".join(cell.text for cell in self.all(meaning))


@dataclass(eq=False)
class ImportedTable:
    """An imported table knows what each of its columns means, and so whether it lists areas, stations or sources."""

    headings: Cells
    meanings: dict[int, str]  # by column
    rows: list[TableRow] = field(default_factory=list)
    implied: set[str] = field(default_factory=set)  # the meanings of cells that have no column

    def has(self, *meanings: str) -> bool:
        return not (self.implied.isdisjoint(meanings) and set(self.meanings.values()).isdisjoint(meanings))

    @property
    def lists_stations(self) -> bool:
        return self.has("id", "station") or (self.has("name") and self.has("service", "psid", "frequency"))

    @property
    def lists_assignments(self) -> bool:
        return self.has(*MONITOR_COLUMNS, *SCOPE_COLUMNS)

    @property
    def is_roster(self) -> bool:
        """Return whether the table says which stations there are, and does not only add a detail to some."""
        if self.has("role_stations") and not self.lists_stations:
            return True
        is_described = self.has("frequency", "channel", "rf_channel", "roles", "service", "psid")
        return self.lists_stations and (is_described or (self.has(*AREA_COLUMNS) and not self.lists_assignments))

    @property
    def lists_areas(self) -> bool:
        if self.lists_stations or self.has(*SCOPE_COLUMNS):
            return False
        return not self.lists_assignments or (self.has(*AREA_COLUMNS) and self.has(*COUNTY_COLUMNS, "role_stations"))


def read_table(raw: RawTable, report: Report) -> ImportedTable | None:
    """Return the interpreted table, or None for a document's table on another subject. Findings go into the report."""
    table, findings = ImportedTable(raw.headings, {}), list[CellFinding]()
    unread = _assign_meanings(table, raw, findings)
    for cells in raw.rows:
        row = TableRow(first(cells), {}, raw.contexts[first(cells).at], [cells[n] for n in unread if n in cells])
        for column, cell in cells.items():
            if (meaning := table.meanings.get(column)) and (cell.fault or not is_blank(cell.text)):
                row.cells.setdefault(meaning, []).append(cell)
        _split_off_sentences(table, row)
        findings += (*_clean_cells(table, row), *_doubtful_forms(table, row))
        table.rows.append(row)
    _apply_headings(table)
    if table.has(*AREA_COLUMNS) and not (table.lists_stations or table.has(*COUNTY_COLUMNS)):  # "Counties served"
        _read_as(table, "coverage", "counties")
    if raw.is_printed and not _is_importable(table):
        report.pass_over(raw.rows, "in a table of other things")
        return None
    if raw.is_printed and "area" in table.implied and not (table.lists_stations or table.lists_assignments):
        report.pass_over((cells for cells in raw.rows if not raw.contexts[first(cells).at].area), "under no area")
        table.rows = [row for row in table.rows if row.context.area]
    findings += [*_frequency_warning(table), *_fill_areas(table, raw.rows), *_unused_columns(table)]
    report.findings += [*findings, *(fault for row in table.rows for fault in _faults(row))]
    return table


def _assign_meanings(table: ImportedTable, raw: RawTable, findings: list[CellFinding]) -> list[int]:
    """Give the table's columns their meanings, and return those that are filled and not understood."""
    unread, headings = [], raw.headings
    for column in sorted({*headings, *(column for cells in raw.rows for column in cells)}):
        filled = in_column(raw.rows, column)
        meaning = raw.meanings.get(column)
        if column in headings and headings[column].text.startswith(COMMENT):
            continue
        if meaning == "role_stations" and "station" in raw.meanings.values() and are_mostly(_is_role, filled):
            meaning = "roles"  # a column headed LP that holds LP-1 and LP-2
        if meaning and (meaning in REPEATABLE_COLUMNS or not table.has(meaning)):
            table.meanings[column] = meaning
        elif filled and not (column < min(headings) and all(cell.text.rstrip(".").isdecimal() for cell in filled)):
            findings += _unread_column(table, column, filled)
            unread.append(column)
    return unread


def _clean_cells(table: ImportedTable, row: TableRow) -> Iterator[CellFinding]:
    """Take footnote marks off a row's values, join its notes, and split a channel such as 8 (14) into its two."""
    for meaning, cells in row.cells.items():
        for index, cell in enumerate(cells):
            marked, *note = re.split(r"(?i)(?=\snote:)", cell.text, maxsplit=1)
            if meaning not in _FREE_TEXT and not cell.fault and (text := FOOTNOTE_MARK.sub("", marked)) != marked:
                cells[index] = cell._replace(text="".join([text, *note]))
                yield cell.finding(
                    f"the footnote to {cell.text} is not read",
                    "If it matters, add it to the plan as a note.",
                    "warning",
                )
    if len(notes := row.all("note")) > 1 and not any(map(fault_of, notes)):
        row.cells["note"] = [notes[0]._replace(text="; ".join(dict.fromkeys(note.text for note in notes)))]
    for meaning, other in (("channel", "rf_channel"), ("frequency", "rf_channel"), ("rf_channel", "channel")):
        if (both := row.get(meaning)) and (found := _TWO_CHANNELS.fullmatch(both.text)) and not row.get(other):
            row.cells |= {meaning: [both._replace(text=found[1])], other: [both._replace(text=found[2])]}
            table.implied.add(other)


def _split_off_sentences(table: ImportedTable, row: TableRow) -> None:
    """Make a note of a sentence that follows a list of counties."""
    for cells in (row.cells.get(meaning, []) for meaning in ("counties", "coverage")):
        for index, cell in enumerate(cells):
            if found := _THEN_A_SENTENCE.fullmatch(cell.text):
                cells[index] = cell._replace(text=found[1])
                row.cells.setdefault("note", []).append(cell._replace(text=found[2]))
                table.implied.add("note")


def _doubtful_forms(table: ImportedTable, row: TableRow) -> Iterator[CellFinding]:
    """Read the retired class Non-participating as PN, and a pair of channels such as 31/9 as far as it is clear."""
    if (cell := row.get("roles")) and re.fullmatch("nn|non-? ?participating( national)?", keyword(cell.text)):
        row.cells["roles"] = [cell._replace(text="PN")]
        fix = "Every station must now carry the national alert."
        yield cell.finding(f"the class {cell.text} is retired, so this station is taken as a PN", fix, "warning")
    for meaning, other in (("channel", "rf_channel"), ("frequency", "rf_channel"), ("rf_channel", "channel")):
        if (cell := row.get(meaning)) and not cell.fault and (found := _SLASHED_CHANNELS.fullmatch(cell.text)):
            if re.search("(?is)virtual.+(actual|rf)|(actual|rf).+virtual", table.headings[cell.column].text):
                row.cells |= {meaning: [cell._replace(text=found[1])], other: [cell._replace(text=found[2])]}
                table.implied.add(other)
            else:
                row.cells.setdefault("service", [row.cells[meaning][0]._replace(text="TV")])
                del row.cells[meaning]
                message = f"{cell.text} does not say which channel is the virtual one, so neither is taken"
                yield cell.finding(message, "Write the virtual one and then the actual, like 8 (14).", "warning")


def _apply_headings(table: ImportedTable) -> None:
    """Give rows the area of the heading above them, and note that a list of cable systems is one of stations."""
    named = [table.headings[column].text for column, meaning in table.meanings.items() if meaning == "name"]
    is_cable = any(re.search("(?i)cable|system", heading) for heading in named)
    has_own_areas = table.has(*AREA_COLUMNS, "areas", *SCOPE_COLUMNS)
    for row in table.rows:
        if is_cable and not table.has("id", "station"):
            row.context = row.context._replace(group=row.context.group._replace(services=("cable",)))
        if row.context.group.services and table.has("name"):
            table.implied.add("service")
        if (area := row.context.area) and not has_own_areas:
            row.cells["area"], row.area_from = [area._replace(at=row.start.at, column=row.start.column)], "heading"
            table.implied.add("area")


def _read_as(table: ImportedTable, meaning: str, other: str) -> None:
    table.meanings |= {column: other for column, each in table.meanings.items() if each == meaning}
    for row in table.rows:
        row.cells |= {other: row.cells.pop(meaning)} if meaning in row.cells else {}


def _is_importable(table: ImportedTable) -> bool:
    """Return whether a document's table is one of stations, areas or assignments, and not of members or of tests."""
    has_contacts = any(_CONTACT.search(cell.text) for n, cell in table.headings.items() if n not in table.meanings)
    roles = [cell for row in table.rows for cell in row.all("roles")]
    if table.lists_assignments:
        sources = (cell.text for row in table.rows for cell in row.all(*MONITOR_COLUMNS))
        return not has_contacts or any(re.search(r"\b[KW][A-Z]{2}", text) for text in sources)
    if not table.lists_stations:
        is_placed = table.has(*AREA_COLUMNS) and table.has(*COUNTY_COLUMNS, "role_stations", "coverage")
        return is_placed and not ("area" in table.implied and has_contacts)
    if table.has("frequency", "channel", "rf_channel", "psid") or are_mostly(_is_role, roles):
        return True
    is_of_people = table.has("name") and table.has("station")
    is_listed = table.has("city", "service", "coverage", *COUNTY_COLUMNS, *AREA_COLUMNS)
    return is_listed and not (is_of_people or roles or has_contacts)


def _is_role(text: str) -> bool:
    return is_role(FOOTNOTE_MARK.sub("", text))


def _frequency_warning(table: ImportedTable) -> Iterator[CellFinding]:
    sources = [column for column, meaning in table.meanings.items() if meaning in MONITOR_COLUMNS]
    if table.lists_stations and len(sources) == 1 and table.meanings.get(sources[0] + 1) == "frequency":
        source, heading = table.headings[sources[0]], table.headings[sources[0] + 1]
        fix = f"If it is that of the source under {source.text}, write it in that cell."
        yield heading.finding(f"{heading.text} is taken to be the station's own", fix, "warning")


def _faults(row: TableRow) -> Iterator[CellFinding]:
    faulty = list(filter(fault_of, row.all(*row.cells)))
    for cell in {fault_of(cell): cell for cell in reversed(faulty)}.values():
        yield cell.finding(f"{cell.text} {fault_of(cell)}", "Type what is meant, as plain text.")


def is_blank(text: str) -> bool:
    return keyword(text) in _BLANKS


def fault_of(cell: Cell) -> str:
    """Return why a cell's text cannot be trusted, or ""."""
    if _FORMULA_ERROR.fullmatch(cell.text):
        return IS_ERROR
    return cell.fault or ("holds a control character" if _CONTROL.search(cell.text) else "")


def _unread_column(table: ImportedTable, column: int, filled: list[Cell]) -> Iterator[CellFinding]:
    """Yield why a column is not read. Where its rows would be wrong without it, that is an error for each of them."""
    if (heading := table.headings.get(column)) is None:
        fix = "Give its column a heading. If the row has slipped sideways, put quotes around the cell with a comma."
        yield from (cell.finding(f"{cell.text} is under no heading", fix) for cell in filled)
        return
    if meaning := meaning_of(heading.text):
        duplicate = next(table.headings[other] for other, same in table.meanings.items() if same == meaning)
        message, fix = f"the columns {duplicate.text} and {heading.text} mean the same", "Keep one."
    elif are_mostly(starts_with_call_sign, filled):
        message = f"the column {heading.text} names stations, and its heading does not say why"
        fix = "Head it Call sign, Required, Recommended, Alternate, Repeats or a role such as LP-1."
    elif are_mostly(_is_role, filled):
        message, fix = f"the column {heading.text} holds roles, and is not headed so", "Head it Role."
    else:
        fix = f"{heading_hint(heading.text)} {SKIP_HINT}".strip()
        yield heading.finding(f"the column {heading.text} is not read", fix, "warning")
        return
    yield heading.finding(message, f"{fix} {SKIP_HINT}")._replace(others=tuple(cell.at for cell in filled))


def _unused_columns(table: ImportedTable) -> Iterator[CellFinding]:
    """Yield a finding for each filled column whose heading is known, but has no use in this kind of table."""
    used = {*AREA_COLUMNS, *COUNTY_COLUMNS, "state"}
    if table.lists_stations:
        used |= {"id", "station", *source_keys()}
    if table.lists_assignments:
        used |= {*MONITOR_COLUMNS, *SCOPE_COLUMNS, *NOTE_COLUMNS, "except"}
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


def _fill_areas(table: ImportedTable, source: list[Cells]) -> Iterator[CellFinding]:
    """Copy each area down into the blanks below it, unless the column ever repeats an area in the next row."""
    for column, meaning in table.meanings.items():
        written = [cell.text for cell in in_column(source, column)]
        if meaning not in AREA_COLUMNS or any(map(str.__eq__, written, written[1:])):
            continue
        stated = {cell.at for cell in in_column(source, column)}
        filled = {row.start.at for row in table.rows}
        above, gapped = None, []
        for row in table.rows:
            if (at := row.start.at) in stated or (row.get(*AREA_NAME_COLUMNS) and not row.inherits_area):
                above = row.get(meaning)
            elif above and row.cells:
                row.cells[meaning], row.area_from = [above._replace(at=at)], "above"
                # A name that is centered beside its block stands below the block's first row.
                gapped += [row] if at.part == above.at.part and at._replace(row=at.row - 1) not in filled else []
        for row in gapped[:1]:
            message = f"{row.start.text} is put in {row.text(meaning)}, though a gap parts it from that block"
            yield row.start.finding(message, "If that is wrong, write its area in this row.", "warning")
