"""Define a subject, whose table has a row for each entry of one list in the plan and a column for each key."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cached_property
from textwrap import shorten
from typing import Any, ClassVar, NamedTuple

from easplan.plan import values
from easplan.plan.edit.contents import Contents, schema_at, value_at
from easplan.plan.loader.tree import KeyPath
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

_NAMES = ("role", "name", "organization", "phone", "mobile", "hotline", "fax", "email", "address", "group", "priority")
_BETWEEN_ITEMS = {"text": "\n", "party": "[;\n]", "subject": "[;\n]"}
MOST_COMPARED = 100  # of the entries with one name, so that the time grows only with the file


class SubjectEntry(NamedTuple):
    """An entry is what one row, or one block of lines, says. A value of None removes what the plan has."""

    cell: Cell
    subject: "Subject"
    values: Data


class Subject:
    """A subject is one list of the plan, or one mapping, seen as the rows of a table."""

    synonyms: ClassVar[Mapping[str, str]] = {}  # a pattern for each key's other headings
    keeps_other_columns: ClassVar[bool] = False  # in the note
    needs_every_row: ClassVar[bool] = False  # since its rows replace a list, which a row left out would shorten

    def __init__(self, title: str, path: KeyPath, telling: Sequence[str], naming: Sequence[str] = ()) -> None:
        self.title = title  # of its sheet in an export
        self.path = path
        self.telling = telling  # the columns by which its table is known. A mapping's first holds each entry's name.
        self.naming = naming or telling[:1]  # the columns that say which entry a row is for

    @cached_property
    def entry_path(self) -> KeyPath:
        return (*self.path, 0 if "items" in schema_at(self.path)[1] else "any")

    @cached_property
    def keys(self) -> Mapping[str, schemas.Schema]:
        """Return the schema of each key of an entry that a cell can hold."""
        properties = schema_at(self.entry_path)[1].get("properties", {})
        return {key: schema for key, schema in properties.items() if not holds_entries((*self.entry_path, key))}

    @property
    def columns(self) -> Sequence[str]:
        """Return the columns that an export has even if they are empty."""
        return list(dict.fromkeys([*self.telling, *self.keys]))

    def key_of(self, heading: str) -> str | None:
        """Return the key that a heading names, or None."""
        words = " ".join(re.findall(r"[^\W_]+", re.sub(r"\(.*\)", "", heading).lower()))
        if (key := words.replace(" ", "_")) in self.keys or key in self.telling:
            return key
        return next((key for key, pattern in self.synonyms.items() if re.fullmatch(pattern, words)), None)

    def recognizes(self, columns: Columns, others: Sequence[Cell]) -> bool:
        """Return whether a table is about this subject. `others` are the headings that name no key."""
        return set(self.telling) <= columns.keys() and not others

    def is_title(self, cell: Cell) -> bool:
        """Return whether a cell that is alone in its row heads the rows below it."""
        return False

    def is_verbatim(self, key: str) -> bool:
        """Return whether a column holds free text, in which a star marks no footnote."""
        return key in self.keys and schema_at((*self.entry_path, key))[0] == "text" and key not in _NAMES

    def parse(self, row: Row, columns: Columns, index: SourceIndex) -> Data:
        """Return a row's values, or raise InvalidValueError."""
        parsed = {key: self.value(key, cell.text, index) for key, cell in row.items()}
        required = [key for key in schema_at(self.entry_path)[1].get("required", ()) if key in self.keys]
        if missing := [key for key in (*required, *(set(self.telling) - set(self.keys))) if not parsed.get(key)]:
            raise InvalidValueError(f"this row gives no {missing[0]}", "")
        return parsed

    def value(self, key: str, text: str, index: SourceIndex) -> Any:
        if key in self.telling and key not in self.keys:
            return values.plain(text)
        return parse_cell(text, (*self.entry_path, *key.split(".")), index)

    def rows(self, contents: Contents) -> list[Data]:
        """Return a row for each of the plan's entries."""
        entries = value_at(contents, self.path) or []
        if isinstance(entries, dict):
            return [{self.telling[0]: name, **entry} for name, entry in entries.items()]
        return list(entries)

    def exported(self, contents: Contents) -> list[Data]:
        """Return the rows as an export gives them."""
        return self.rows(contents)

    def put(self, contents: Contents, rows: list[Data]) -> None:
        """Make these rows the plan's entries."""
        entries = rows if self.entry_path[-1] == 0 else {row.pop(self.telling[0]): row for row in rows}
        if entries or value_at(contents, self.path):
            set_at(contents, self.path, entries)

    def merge(self, rows: list[Data], entries: Sequence[SubjectEntry], report: Report) -> list[Data]:
        """Amend or add to the rows, and return the one that each entry is for: of those with its name, the likest."""
        waiting, own = defaultdict(list), dict[int, Data]()
        for row in rows:
            waiting[self._name(row)].append(row)
        for must_be_equal in (True, False):
            for number, (_, _, given) in enumerate(entries):
                same = waiting[self._name(given)]
                if same and number not in own:
                    likest = max(same[:MOST_COMPARED], key=lambda row: likeness(row, given))
                    if likest == given or not must_be_equal:
                        own[number] = same.pop(same.index(likest))
        for number, entry in enumerate(entries):
            if number not in own:
                rows.append(own.setdefault(number, {}))
            amend(own[number], entry.values)
        return [own[number] for number in range(len(entries))]

    def _name(self, row: Data) -> tuple[str, ...]:
        return tuple(values.plain(str(row.get(key) or "")) for key in self.naming)

    def label(self, row: Data) -> str:
        """Return the words by which a message names a row."""
        names = (", ".join(name) if isinstance(name := row.get(key), list) else name for key in self.naming)
        return shorten(", ".join(filter(None, names)), 60, placeholder=" ...")

    def may_be_withheld(self, row: Data, contents: Contents) -> bool:
        """Return whether the public edition may lack an entry, or needs it to withhold something else."""
        return self.path[0] in ("errata", "waivers") and "restricted" in contents["monitoring"]


def likeness(row: Data, given: Data) -> int:
    """Return by how many more keys two entries agree than differ."""
    return sum(1 if row.get(key) == given.get(key) else -1 for key in row | given)


def holds_entries(path: KeyPath) -> bool:
    """Return whether the value at a path has keys, or is a list of what has, and so does not fit in a cell."""
    schema = schema_at(path)[1]
    return "object" in schemas.types(schema_at((*path, 0))[1] if "items" in schema else schema)


def parse_cell(text: str, path: KeyPath, index: SourceIndex) -> Any:
    """Return a cell's text as the value at a path of the plan, or None if it says to remove that."""
    kind, schema = schema_at(path)
    if means_none(text):
        return None
    if "items" not in schema:
        return _scalar(text, kind, schema, index)
    kind, schema = schema_at((*path, 0))
    if kind == "location" and re.search("[A-Za-z]", text):
        return parse_whole_counties(text, index.plan.about.states)
    items = re.split(_BETWEEN_ITEMS.get(kind, r"[,;/&\n]| and | or "), text)
    return list(dict.fromkeys(_scalar(item.strip(), kind, schema, index) for item in items if item.strip()))


def _scalar(text: str, kind: str, schema: schemas.Schema, index: SourceIndex) -> Any:
    if kind == "party":
        if is_role(text) and len(roles := parse_roles(text)) == 1 and values.is_key_role(roles[0]):
            return roles[0]
        station = None if index.find_id(text) else parse_station(text)
        return (station and index.find_station(station)) or text
    return parse_value(text, kind, schema)


def set_at(contents: Contents, path: KeyPath, value: Any) -> None:
    """Set the value at a path of the contents, or with None remove it."""
    amend(contents[str(path[0])], {".".join(map(str, path[1:])): value})


def amend(entry: Data, given: Mapping[str, Any]) -> None:
    """Set an entry's keys, or with None remove them. Text that differs only in its spacing stays as it is."""
    for key, value in given.items():
        outer, _, inner = key.partition(".")
        if inner:
            amend(nested := entry.get(outer, {}), {inner: value})
            value = nested or None
        if value is None:
            entry.pop(outer, None)
        elif _words(value) != _words(entry.get(outer)):
            entry[outer] = value


def _words(value: Any) -> Any:
    return list(map(_words, value)) if isinstance(value, list) else value.split() if isinstance(value, str) else value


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
