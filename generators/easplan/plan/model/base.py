"""The base classes and value types that all records share. The meaning of each key is in schema/, once."""

from abc import ABCMeta, abstractmethod
from collections.abc import ItemsView, Iterator, KeysView, Mapping, ValuesView
from typing import Literal, TypeVar, get_args

from msgspec import Struct, StructMeta

Level = Literal["national", "state", "local", "weather"]
LEVELS: tuple[Level, ...] = get_args(Level)

LooseDate = str  # 2026-10-01, 2026-10 or 2026


class Duration(int):
    """A length of time in seconds."""


class Record(Struct, frozen=True, omit_defaults=True):
    pass


class Cited(Record, frozen=True, kw_only=True):
    """A record that may cite the published plan and carry a note."""

    cite: str = ""
    note: str = ""


class _MappingMeta(StructMeta, ABCMeta):
    pass


_Entry = TypeVar("_Entry")


class KeyedFile(Cited, Mapping[str, _Entry], frozen=True, metaclass=_MappingMeta):
    """A file that is mainly one mapping, and can be used as that mapping: `plan.sources["WJR-AM"]`."""

    @property
    @abstractmethod
    def entries(self) -> Mapping[str, _Entry]:
        """Return the mapping that the file mainly is."""

    def __getitem__(self, key: str) -> _Entry:
        return self.entries[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self.entries)

    def __len__(self) -> int:
        return len(self.entries)

    # Mapping would supply the rest, several times slower.
    def __contains__(self, key: object) -> bool:
        return key in self.entries

    def keys(self) -> KeysView[str]:
        return self.entries.keys()

    def values(self) -> ValuesView[_Entry]:
        return self.entries.values()

    def items(self) -> ItemsView[str, _Entry]:
        return self.entries.items()
