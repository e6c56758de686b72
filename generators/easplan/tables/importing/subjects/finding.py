"""Find the tables that are about a subject, and read their rows as entries."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from easplan.eas.county_names import CountyError
from easplan.plan.values import InvalidValueError
from easplan.tables.importing.columns import COMMENT, SKIP_HINT, meaning_of
from easplan.tables.importing.readers.stream import RUNNING, Cell, Cells, Grid, Heading, Stream, first, row_text
from easplan.tables.importing.report import MARKED_AS_COMMENT, Report
from easplan.tables.importing.source_ids import SourceIndex
from easplan.tables.importing.subjects import SUBJECTS
from easplan.tables.importing.subjects.subject import Subject, SubjectEntry
from easplan.tables.importing.tables import FOOTNOTE_MARK, fault_of, is_blank
from easplan.util.workbooks.survey import IS_DATE

_MOST_TITLES = 8  # rows above the headings
_SAMPLE = 50  # rows by which a table is recognized
_DATES = ("time", "date", "filed", "approved", "returned", "expires", "value")
_RECOGNIZED = (*SUBJECTS[1:], SUBJECTS[0])  # other tables have columns of events too, so those come last


class SubjectTable(NamedTuple):
    subject: Subject
    headings: Cells
    keys: dict[int, str]  # by column
    rows: list[Cells]  # with its headings, wherever they are printed
    is_whole: bool  # it is a sheet with the columns of an export, and so may stand for all of its subject


def subject_tables(stream: Stream) -> list[SubjectTable]:
    """Return a file's tables that are about a subject, each with the parts of it that are on later pages."""
    tables: list[SubjectTable] = []
    is_open = False
    for item in stream:
        if isinstance(item, Grid) and not item.is_hidden:
            rows = [row for row in item.rows if first(row).at.row not in item.hidden_rows]
            if table := next(_tables_in(rows, item.is_printed), None):
                tables.append(table)
            elif is_open and item.follows_on:
                tables[-1].rows.extend(rows)
            is_open = bool(table) or (is_open and item.follows_on)
        elif isinstance(item, Heading) and item.level != RUNNING:
            is_open = False
    return tables


def _tables_in(rows: Sequence[Cells], is_printed: bool) -> Iterator[SubjectTable]:
    for start, headings in enumerate(rows[:_MOST_TITLES]):
        meanings = [meaning for cell in headings.values() if (meaning := meaning_of(cell.text))]
        for subject in _RECOGNIZED if len(headings) > 1 else ():
            named = {key: n for n, cell in reversed(headings.items()) if (key := subject.key_of(cell.text))}
            keys = {n: key for key, n in named.items()}
            others = [cell for n, cell in headings.items() if n not in keys and not cell.text.startswith(COMMENT)]
            sample = [row for row in rows[start + 1 : start + _SAMPLE] if len(row) > 1]
            is_repeated = len(set(texts := [cell.text for cell in headings.values()])) * 2 <= len(texts)
            is_whole = not is_printed and set(subject.telling) <= named.keys()
            # A sheet of stations may name each one's engineer. A sheet of members gives their offices.
            has_stations = "station" in meanings and named.keys().isdisjoint(("role", "months"))
            is_roster = has_stations and not is_printed and not is_whole
            if is_whole:  # a column of the committee's own does not make it another kind of table
                others = [cell for cell in others if _tells_a_table(cell.text, headings)]
            if keys and not (is_repeated or is_roster) and subject.recognizes(_columns(keys, sample), others):
                yield SubjectTable(subject, headings, keys, list(rows[start:]), is_whole)
        if len(meanings) > 1:  # a table of the network starts here
            return


def _tells_a_table(heading: str, headings: Cells) -> bool:
    """Return whether a heading is the network's, or is one of those that make these headings some subject's."""
    return meaning_of(heading) not in (None, "note") or any(
        set(subject.telling) <= {subject.key_of(cell.text) for cell in headings.values()}
        for subject in SUBJECTS
        if subject.key_of(heading) in subject.telling
    )


def _columns(keys: dict[int, str], rows: Sequence[Cells]) -> dict[str, list[Cell]]:
    return {key: [row[n] for row in rows if n in row] for n, key in keys.items()}


def entries_of(table: SubjectTable, index: SourceIndex, report: Report) -> Iterator[SubjectEntry]:
    """Yield an entry for each row that can be read, and account for every row in the report."""
    subject, keys, title, titles = table.subject, table.keys, row_text(table.headings), ""
    columns, unread = _columns(keys, table.rows[1:_SAMPLE]), set[int]()
    for cells in table.rows:
        start = first(cells)
        if row_text(cells) == title:
            report.headings.add(start.at)
        elif start.text.startswith(f"{COMMENT} "):
            report.pass_over([cells], MARKED_AS_COMMENT)
        elif len(cells) == 1 and len(keys) > 2 and subject.is_title(start):
            report.headings.add(start.at)
            titles = start.text.rstrip(":")
        else:
            try:
                row = dict(_cleaned(cells, table, report))
                values = subject.parse(row, columns, index)
            except (InvalidValueError, CountyError) as error:
                report.left_out[start.at] = error.message
                report.warn(start, f"{error.message}, so this row is left out", error.fix)
                continue
            report.read.add(start.at)
            noted = _for_the_note(table, cells) if subject.keeps_other_columns else {}
            values |= {"note": "; ".join(filter(None, (values.get("note"), *noted.values())))} if noted else {}
            unread |= cells.keys() - keys.keys() - noted.keys()
            yield SubjectEntry(
                start, subject, ({"group": titles} if titles and "group" in subject.keys else {}) | values
            )
    for column in sorted(unread):
        heading = table.headings.get(column) or first(table.headings)._replace(text=f"number {column}")
        if not heading.text.startswith(COMMENT):
            message = f"the column {heading.text} is not read in a table of {subject.title.lower()}"
            report.warn(heading, message, SKIP_HINT)


def _for_the_note(table: SubjectTable, cells: Cells) -> dict[int, str]:
    """Return the cells of the columns that name no key, each after its heading."""
    others = {n: cell.text for n, cell in table.headings.items() if n in cells and n not in table.keys}
    wanted = (n for n, heading in others.items() if not (heading.startswith(COMMENT) or fault_of(cells[n])))
    return {n: f"{others[n]}: {cells[n].text}" for n in wanted}


def _cleaned(cells: Cells, table: SubjectTable, report: Report) -> Iterator[tuple[str, Cell]]:
    """Yield a row's cells that say something, by key and without their footnotes' marks."""
    for key, cell in ((table.keys[n], cell) for n, cell in cells.items() if n in table.keys):
        if (fault := fault_of(cell)) and not (fault == IS_DATE and key in _DATES):
            raise InvalidValueError(f"{cell.text} {fault}", "Type what is meant, as plain text.")
        text = re.sub(r"(?<=\.)\*+$", "", FOOTNOTE_MARK.sub("", cell.text))
        text = cell.text if table.subject.is_verbatim(key) else text
        if text != cell.text:
            fix = "If it matters, add it to the plan as a note."
            report.warn(cell, f"the footnote to {cell.text} is not read", fix)
        if not is_blank(text):
            yield key, cell._replace(text=text)
