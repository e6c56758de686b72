"""What jsonschema needs of rpds-py, which has no wheel for a browser: containers that are copied, never changed."""

from collections.abc import Mapping
from typing import Any, Self, TypeVar

_Key = TypeVar("_Key")
_Value = TypeVar("_Value")


class HashTrieMap(dict[_Key, _Value]):
    @classmethod
    def convert(cls, entries: Mapping[_Key, _Value]) -> Self:
        return entries if isinstance(entries, cls) else cls(entries)

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(frozenset(self))

    def insert(self, key: _Key, value: _Value) -> Self:
        return self.update({key: value})

    def update(self, entries: Any) -> Self:  # type: ignore[override]
        return type(self)(self | dict(entries))

    def remove(self, key: _Key) -> Self:
        rest = type(self)(self)
        del rest[key]
        return rest


class HashTrieSet(frozenset[_Key]):
    def insert(self, item: _Key) -> Self:
        return self.update([item])

    def update(self, items: Any) -> Self:
        return type(self)(self.union(items))

    def discard(self, item: _Key) -> Self:
        return type(self)(self - {item})


class List(tuple[_Value, ...]):
    def push_front(self, item: _Value) -> Self:
        return type(self)((item, *self))
