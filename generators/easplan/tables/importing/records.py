"""Define what a row can say, as typed records. Each keeps its cell, so that a refused row is left out whole."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, Literal, NamedTuple, Protocol, TypeVar

from easplan.eas.county_names import CountyError
from easplan.plan.values import InvalidValueError
from easplan.tables.importing.readers.stream import Cell, RowKey
from easplan.tables.importing.tables import ImportedTable

Data = dict[str, Any]
Kind = Literal["areas", "sources"]  # a file of the plan whose entries have ids


class Definition(NamedTuple):
    """A definition adds an entry that the plan lacks. Every row that could add it alone gives one."""

    cell: Cell
    kind: Kind
    id: str
    entry: Mapping[str, Any]
    warning: tuple[str, ...] = ()  # a message and its fix, if the entry may be a slip


class Reference(NamedTuple):
    """A reference holds only if the plan or another row has the entry, with any frequency or channel that it quotes."""

    cell: Cell
    kind: Kind
    id: str
    tuning: tuple[str, Any] | None = None


class Detail(NamedTuple):
    """A detail sets one key of an entry, or with None removes it. Lists add up, and other values must agree."""

    cell: Cell
    kind: Kind
    id: str
    key: str
    value: Any
    has_state: bool = False  # its row has a State or a code, which says where its counties are


class Blank(NamedTuple):
    """A blank cell leaves a value as the plan has it."""

    cell: Cell
    id: str
    key: str


class CountyPlacement(NamedTuple):
    cell: Cell
    code: str
    area: str | None  # None if it is unassigned
    part: str
    is_from_heading: bool


class StationListing(NamedTuple):
    """A listing is what one row says of a station's place in the plan. None is what it leaves blank."""

    cell: Cell
    id: str
    table: ImportedTable
    areas: Sequence[str] | None
    area_from: str
    roles: Sequence[str] | None
    only_adds: bool = False  # the row gives one role, by a heading, and says nothing of the station's others


class AssignmentRow(NamedTuple):
    """An assignment's row has its `values` by key. A blank one is absent, and a cleared one is None."""

    cell: Cell
    scope_key: str
    members: list[str]
    values: Mapping[str, Any]
    blank: Sequence[str]  # the lists that have a column, and nothing in it
    is_one_source: bool  # its table has a row for each source


class RowRecord(Protocol):
    @property
    def cell(self) -> Cell: ...


R = TypeVar("R", bound=RowRecord)


class RowRecords:
    """This holds records by their type, in the order of the rows. A cell's finding is one too."""

    def __init__(self, records: Iterable[RowRecord] = ()) -> None:
        self._by_type: dict[type, list[Any]] = defaultdict(list)
        self.add(*records)

    def add(self, *records: RowRecord) -> None:
        for record in records:
            self._by_type[type(record)].append(record)

    def of(self, kind: type[R]) -> Sequence[R]:
        return self._by_type[kind]

    def without(self, rows: Collection[RowKey]) -> "RowRecords":
        return RowRecords(each for records in self._by_type.values() for each in records if each.cell.at not in rows)

    def values(self) -> dict[tuple[Kind, str, str], Any]:
        """Return the value that the rows give each key of an entry. A quoted frequency fills in a missing one."""
        values = {(kind, id, tuning[0]): tuning[1] for _, kind, id, tuning in self.of(Reference) if tuning}
        for _, kind, id, key, value, _ in self.of(Detail):
            if isinstance(earlier := values.setdefault((kind, id, key), value), list):
                values[kind, id, key] = list(dict.fromkeys([*earlier, *(value or ())]))
        return values

    def warn(self, cell: Cell, message: str, fix: str = "") -> None:
        self.add(cell.finding(message, fix, "warning"))

    @contextmanager
    def reporting_at(self, cell: Cell) -> Iterator[None]:
        """Record text that cannot be understood as an error at this cell, and carry on after the block."""
        try:
            yield
        except (InvalidValueError, CountyError) as error:
            self.add(cell.finding(error.message, error.fix))
