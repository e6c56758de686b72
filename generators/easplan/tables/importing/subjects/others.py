"""Read the parts of a plan that are not plain lists: the steps inside others, the approvals, and single settings."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from types import MappingProxyType

from easplan.plan.edit.contents import KINDS, Contents, schema_at, value_at
from easplan.plan.loader.tree import KeyPath
from easplan.plan.values import InvalidValueError, keyword, plain
from easplan.tables.importing.readers.stream import Cell
from easplan.tables.importing.records import Data
from easplan.tables.importing.report import Report
from easplan.tables.importing.source_ids import SourceIndex
from easplan.tables.importing.subjects.subject import (
    Columns,
    Row,
    Subject,
    SubjectEntry,
    holds_entries,
    parse_cell,
    set_at,
)
from easplan.util.wording import series

_ORIGINATORS = ("events", "originators")
# No spreadsheet may change these. An old one would take the version back, or publish what has since been restricted.
_FIXED = (("plan", "format"), ("plan", "version"), ("plan", "inherits"), ("monitoring", "restricted"))


class InnerList(Subject):
    """An inner list stands in each entry of another, as steps do in a situation. Its first column names that entry."""

    needs_every_row = True

    def __init__(self, title: str, outer: Subject, key: str, column: str) -> None:
        super().__init__(title, (*outer.entry_path, key), (column, "text"), (column, "text"))
        self.outer, self.key, self.column = outer, key, column

    def _holders(self, contents: Contents) -> Iterator[tuple[str, Data]]:
        """Yield each entry with its name. Those of one title are told apart by whom they are for, and not by order."""
        holders = self.outer.rows(contents)
        titles = [plain(holder.get("title") or holder[self.outer.naming[0]]) for holder in holders]
        uses, seen = Counter(titles), Counter[str]()
        for title, holder in zip(titles, holders, strict=True):
            readers = (*holder.get("roles", ()), *holder.get("authorities", ()))
            name = f"{title}, for {series(readers)}" if readers and uses[title] > 1 else title
            seen[name] += 1
            yield name if seen[name] == 1 else f"{name} ({seen[name]})", holder

    def rows(self, contents: Contents) -> list[Data]:
        holders = self._holders(contents)
        return [{self.column: name, **_with_keys(each)} for name, one in holders for each in one.get(self.key, ())]

    def merge(self, rows: list[Data], entries: Sequence[SubjectEntry], report: Report) -> list[Data]:
        """Make the rows that name an entry its whole list, in their order."""
        listed = super().merge(rows, entries, report)
        named = {row[self.column] for row in listed}
        rows[:] = [*(row for row in rows if row[self.column] not in named), *listed]
        return listed

    def put(self, contents: Contents, rows: list[Data]) -> None:
        holders, lists = dict(self._holders(contents)), defaultdict(list)
        for row in rows:
            lists[row.pop(self.column)].append(row)
        if unknown := [name for name in lists if name not in holders]:
            fix = f"Name it as the table of {self.outer.title.lower()} does."
            raise InvalidValueError(f"the plan has no {self.column} {series(unknown, 'or')}", fix)
        for name, holder in holders.items():
            as_written = {str(_with_keys(each)): each for each in holder.get(self.key, ())}
            holder[self.key] = [as_written.get(str(row), row["text"] if len(row) == 1 else row) for row in lists[name]]


def _with_keys(item: str | Data) -> Data:
    return {"text": item} if isinstance(item, str) else item


class Approvals(Subject):
    synonyms = MappingProxyType({"role": "title|position", "date": "date signed", "signature": "signature|signed"})

    def recognizes(self, columns: Columns, others: Sequence[Cell]) -> bool:
        return "role" in columns and not {"kind", "signature"}.isdisjoint(columns) and not others

    def parse(self, row: Row, columns: Columns, index: SourceIndex) -> Data:
        return super().parse({key: cell for key, cell in row.items() if key != "signature"}, columns, index)


class Revisions(Subject):
    synonyms = MappingProxyType(
        {"version": "rev(ision)?( no| number)?", "summary": "(summary|description)( of (changes?|revision))?|changes"}
    )


class SingleValues(Subject):
    """The settings are the values that are in no list, each in a row that names its file and its keys."""

    def __init__(self) -> None:
        super().__init__("Settings", (), ("setting", "value"))

    @cached_property
    def keys(self) -> Data:
        return {}

    def is_verbatim(self, key: str) -> bool:
        return True

    def rows(self, contents: Contents) -> list[Data]:
        return [
            {"setting": _setting(path), "value": value}
            for kind in KINDS
            for path in _setting_paths((kind,), contents)
            if (value := value_at(contents, path)) is not None or path[-1] not in ("cite", "note")
        ]

    def parse(self, row: Row, columns: Columns, index: SourceIndex) -> Data:
        name = row["setting"].text if "setting" in row else ""
        path = _path(name)
        if path[:-1] != _ORIGINATORS and not (path[0] in KINDS and path in _setting_paths(path[:1], {})):
            raise InvalidValueError(f"{name or 'a blank'} is not a setting", "Write it as an export does.")
        value = {"value": parse_cell(row["value"].text, path, index)} if "value" in row else {}
        return {"setting": _setting(path), **value}

    def put(self, contents: Contents, rows: list[Data]) -> None:
        for row in rows:
            set_at(contents, _path(row["setting"]), row.get("value"))

    def label(self, row: Data) -> str:
        return ""  # since a setting that has no row is left as it is


def _setting(path: KeyPath) -> str:
    return ": ".join(map(str, path)).replace("_", " ")


def _path(setting: str) -> KeyPath:
    path = tuple(keyword(part).replace(" ", "_") for part in setting.split(":"))
    return (*_ORIGINATORS, path[-1].upper()) if path[:-1] == _ORIGINATORS else path


def _setting_paths(path: KeyPath, contents: Contents) -> Iterator[KeyPath]:
    schema = schema_at(path)[1]
    if not holds_entries(path) and path not in _FIXED:
        yield path
    elif "properties" in schema or path == _ORIGINATORS:
        for key in schema.get("properties") or value_at(contents, path) or ():
            yield from _setting_paths((*path, key), contents)
