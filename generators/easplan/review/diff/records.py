"""Walk two records side by side. It visits whatever fields they have, so nothing in the model can differ unseen."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

from easplan.plan.model import Record
from easplan.review.diff import sentences
from easplan.review.diff.significance import Change, Fields, weight

# Any other list is a set.
_ORDERED = frozenset({"steps", "priorities", "through", "after_missed", "items", "fields", "topics"})


def record_changes(old: Record, new: Record, fields: Fields, owner: str) -> Iterator[Change]:
    """`fields` is the way to these records from the plan, and `owner` is what a sentence calls them."""
    for field in old.__struct_fields__:
        before, after, inner = getattr(old, field), getattr(new, field), (*fields, field)
        if before == after:
            continue
        if isinstance(before, Record) and isinstance(after, Record):
            yield from record_changes(before, after, inner, sentences.part_name(inner))
        elif isinstance(before, Mapping):
            yield from _mapping_changes(before, after, inner, owner)
        elif isinstance(before, tuple) and isinstance((before or after)[0], Record):
            yield from entry_changes(before, after, inner)
        elif meaning(before, field) != meaning(after, field):
            summary = sentences.field_changed(owner, field, old, new, ordered=field in _ORDERED)
            yield Change(summary, weight(inner, reworded=bool(before and after)), inner)


def meaning(value: Any, field: str = "") -> Any:
    """Equal for two ways of writing one value. Where the lines of a paragraph break is no part of it."""
    if isinstance(value, tuple):
        return (tuple if field in _ORDERED else frozenset)(map(meaning, value))
    return re.sub(r"(?<=\S) *\n *(?=\S)", " ", value.strip("\n")) if isinstance(value, str) else value


def _mapping_changes(old: Mapping[str, Any], new: Mapping[str, Any], fields: Fields, owner: str) -> Iterator[Change]:
    for key in {**new, **old}:
        before, after = old.get(key), new.get(key)
        if before != after:
            yield from _pair_changes(before, after, fields, sentences.entry_name(fields, key, after or before, owner))


def entry_changes(old: tuple[Record, ...], new: tuple[Record, ...], fields: Fields, name: str = "") -> Iterator[Change]:
    """Entries that have no id are paired by what they are called, and among namesakes by how alike they are."""
    gone: dict[str, list[Record]] = defaultdict(list)
    for record in (Counter(old) - Counter(new)).elements():
        gone[name or sentences.record_name(fields, record)].append(record)
    for record in (Counter(new) - Counter(old)).elements():
        called = name or sentences.record_name(fields, record)
        options = [list(record_changes(other, record, fields, called)) for other in gone[called]]
        if options:
            nearest = min(options, key=len)
            del gone[called][options.index(nearest)]
            yield from nearest
        else:
            yield from _pair_changes(None, record, fields, called)
    for called, records in gone.items():
        for record in records:
            yield from _pair_changes(record, None, fields, called)


def _pair_changes(before: Any, after: Any, fields: Fields, name: str) -> Iterator[Change]:
    if isinstance(before, Record) and isinstance(after, Record):
        yield from record_changes(before, after, fields, name)
    elif meaning(before) != meaning(after):
        yield Change(sentences.entry_changed(name, before, after), weight(fields), fields)
