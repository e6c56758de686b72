"""Define a subject, whose table has a row for each entry of one list in the plan and a column for each key."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, ClassVar, NamedTuple

from easplan.plan import values
from easplan.plan.edit.contents import schema_at, value_at
from easplan.plan.model import schemas
from easplan.plan.values import InvalidValueError
from easplan.tables.importing.columns import means_none, parse_value
from easplan.tables.importing.counties import parse_whole_counties
from easplan.tables.importing.readers.stream import Cell
from easplan.tables.importing.records import Data
from easplan.tables.importing.report import Report
from easplan.tables.importing.source_ids import SourceIndex
from easplan.tables.importing.station_cell import is_role, parse_roles, parse_station

Row = dict[str, Cell]  # its filled cells, by key. A key inside another is written as in "from_state.within".
Columns = Mapping[str, Sequence[Cell]]  # a table's filled cells, by key


class SubjectEntry(NamedTuple):
    """An entry is what one row, or one block of lines, says. A value of None removes what the plan has."""

    cell: Cell
    subject: "Subject"
    values: Data


class Subject:
    title: ClassVar[str]  # of its sheet in an export
    path: ClassVar[tuple[str, str]]
    any_entry: ClassVar[int | str] = 0  # an index or a name, by which to find an entry's schema
    synonyms: ClassVar[Mapping[str, str]] = {}  # a pattern for each key's other headings
    keeps_other_columns: ClassVar[bool] = False  # in the note
    always: ClassVar[tuple[str, ...]]  # the columns that an export has even if they are empty

    @cached_property
    def keys(self) -> Mapping[str, schemas.Schema]:
        properties: Mapping[str, schemas.Schema] = schema_at((*self.path, self.any_entry))[1].get("properties", {})
        return properties

    def key_of(self, heading: str) -> str | None:
        """Return the key that a heading names, or None."""
        words = " ".join(re.findall(r"[^\W_]+", re.sub(r"\(.*\)", "", heading).lower()))
        if (key := words.replace(" ", "_")) in self.keys and "object" not in schemas.types(self.keys[key]):
            return key
        return next((key for key, pattern in self.synonyms.items() if re.fullmatch(pattern, words)), None)

    def recognizes(self, columns: Columns, others: Sequence[Cell]) -> bool:
        """Return whether a table is about this subject. `others` are the headings that name no key."""
        return set(self.always[:2]) <= columns.keys() and not others

    def is_title(self, cell: Cell) -> bool:
        """Return whether a cell that is alone in its row heads the rows below it."""
        return False

    def parse(self, row: Row, columns: Columns, index: SourceIndex) -> Data:
        """Return a row's values, or raise InvalidValueError."""
        parsed = {key: self.value(key, cell.text, index) for key, cell in row.items()}
        if missing := [
            key for key in schema_at((*self.path, self.any_entry))[1].get("required", ()) if not parsed.get(key)
        ]:
            raise InvalidValueError(f"this row gives no {missing[0]}", "")
        return parsed

    def value(self, key: str, text: str, index: SourceIndex) -> Any:
        if means_none(text):
            return None
        kind, schema = schema_at((*self.path, self.any_entry, *key.split(".")))
        if "items" not in schema:
            return _scalar(text, kind, schema, index)
        kind, schema = schemas.resolve(schema["items"], self.path[0])
        if kind == "location" and re.search("[A-Za-z]", text):
            return parse_whole_counties(text, index.plan.about.states)
        items = re.split(r"[;\n]" if kind in ("party", "subject", "text") else r"[,;/&\n]| and | or ", text)
        return list(dict.fromkeys(_scalar(item.strip(), kind, schema, index) for item in items if item.strip()))

    def entries_in(self, contents: Data) -> Iterator[Data]:
        """Yield the plan's entries, as an export gives them."""
        yield from value_at(contents, self.path) or ()

    def merge(self, contents: Data, entries: Sequence[SubjectEntry], report: Report) -> None:
        """Merge entries into a plan's contents. A row is for the next entry that has the same first key."""
        key, listed, waiting = self.always[0], self.list_in(contents), defaultdict(list)
        for own in reversed(listed):
            waiting[own[key]].append(own)
        for entry in entries:
            if not (same := waiting[entry.values[key]]):
                listed.append({})
            amend(same.pop() if same else listed[-1], entry.values)

    def list_in(self, contents: Data) -> list[Data]:
        listed: list[Data] = contents[self.path[0]].setdefault(self.path[1], [])
        return listed


def _scalar(text: str, kind: str, schema: schemas.Schema, index: SourceIndex) -> Any:
    if kind == "party":
        if is_role(text) and len(roles := parse_roles(text)) == 1 and values.is_key_role(roles[0]):
            return roles[0]
        station = None if index.find_id(text) else parse_station(text)
        return (station and index.find_station(station)) or text
    return parse_value(text, kind, schema)


def amend(entry: Data, given: Mapping[str, Any]) -> None:
    """Set an entry's keys, or with None remove them. Text that differs only in its spacing stays as it is."""
    for key, value in given.items():
        outer, _, inner = key.partition(".")
        if inner:
            amend(nested := entry.get(outer, {}), {inner: value})
            value = nested or None
        if value is None:
            entry.pop(outer, None)
        elif not (isinstance(value, str) and value.split() == str(entry.get(outer, "")).split()):
            entry[outer] = value


def agreed(entries: Sequence[SubjectEntry], name: str, report: Report) -> Data:
    """Return what several entries say of one thing. A key on which they differ is left out, with a warning."""
    found: Data = {}
    differing = {
        key: entry for entry in entries for key, value in entry.values.items() if found.setdefault(key, value) != value
    }
    for key, entry in differing.items():
        message = f"{name} is given more than one {key.replace('_', ' ')}, so none is taken"
        report.warn(entry.cell, message, "Keep the one that is right.")
    return {key: value for key, value in found.items() if key not in differing}
