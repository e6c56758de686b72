"""Divide a plan's contents into the editor's parts and tables. A new file or key finds its place from its schema."""

import re
from collections import Counter
from collections.abc import Mapping
from textwrap import shorten
from typing import Any

from msgspec import Struct

from easplan.browser.editor.draft import is_withheld
from easplan.browser.editor.fields import Choices, Field, field_at, name_field
from easplan.browser.editor.wording import name_of
from easplan.eas import locations
from easplan.plan.edit.contents import Contents, value_at
from easplan.plan.loader.folder import PROCEDURES
from easplan.plan.loader.tree import KeyPath
from easplan.plan.values import seconds_in
from easplan.util.wording import length_of_time

_TITLES = {"sources": "Stations and other sources", "monthly": "Monthly tests", "other": "Other tests"}
_MOST_COLUMNS = 4
_DURATION = re.compile("[0-9]+[smh]")


class Row(Struct):
    path: KeyPath
    cells: list[str]  # the first names the entry
    value: Any  # None if it is withheld


class EditorTable(Struct):
    """The entries of one list or mapping, with the form for an entry."""

    path: KeyPath
    title: str
    head: list[str]
    rows: list[Row]
    form: Field
    name: Field | None  # asked of a new entry


class EditorTab(Struct):
    """One file of the plan: its tables, and a form for the rest of it."""

    tables: list[EditorTable]
    form: Field | None = None
    value: Any = None


def part_of(contents: Contents, kind: str, lists: Mapping[str, Choices]) -> EditorTab:
    """Return the part of the editor for one kind of file, or for the procedures."""
    words = {name: dict(choices) for name, choices in lists.items()}
    sources = {id: name_of(id, each.get("name")) for id, each in contents["sources"]["sources"].items()}
    # A table has room for only a source's name, and for the code of a role or an originator.
    words |= {"source": sources, "party": sources, "subject": words["subject"] | sources, "role": {}, "originator": {}}
    whole = field_at((kind,))
    if kind == PROCEDURES:
        return EditorTab([_table(contents, (kind,), whole, words)])
    tabled = [field for field in whole.fields if field.item and field.item.control == "record"]
    whole.fields = [field for field in whole.fields if field not in tabled]
    tables = [_table(contents, (kind, field.key), field, words) for field in tabled]
    return EditorTab(tables, whole if whole.fields else None, contents[kind])


def _table(contents: Contents, path: KeyPath, holder: Field, words: Mapping[str, Mapping[Any, str]]) -> EditorTable:
    assert holder.item
    held, form = value_at(contents, path) or {}, holder.item
    entries = dict(enumerate(held)) if isinstance(held, list) else held
    uses = Counter(key for entry in entries.values() for key in entry)
    for field in form.fields:  # what this plan mostly fills in is what its committee expects to see
        field.usual = field.required or (4 * uses[field.key] >= len(entries) and field.key not in ("cite", "note"))
    name = name_field(path) if path[-1] in ("sources", "events") else None  # any other entry's id is made for it
    shown = [field for field in form.fields if field.usual][: _MOST_COLUMNS + (not name)]
    rows = [
        Row(
            (*path, key),
            [*([words[name.key].get(key, str(key))] if name else []), *(_cell(entry, field, words) for field in shown)],
            None if is_withheld(entry) else entry,
        )
        for key, entry in entries.items()
    ]
    head = [field.label for field in filter(None, [name, *shown])]
    return EditorTable(path, _TITLES.get(holder.key, holder.label), head, rows, form, name)


def _cell(entry: Mapping[str, Any], field: Field, words: Mapping[str, Mapping[Any, str]]) -> str:
    text = _in_words(entry.get(field.key), field, words)
    return shorten(text, 100, placeholder="…") if len(text) > 100 else text


def _in_words(value: Any, field: Field, words: Mapping[str, Mapping[Any, str]]) -> str:
    """Return a value as a table shows it."""
    if value is None:
        return ""
    if field.instead and value == field.instead[0]:
        return field.instead[1]
    if isinstance(value, list):
        items = [_in_words(item, field.item or field, words) for item in value]
        return (" or " if field.key == "any_of" else ", ").join(items).replace("., ", ". ")
    if isinstance(value, dict) and field.name:
        return ", ".join(f"{key}: {item}" if field.item else item for key, item in value.items())
    if isinstance(value, dict):
        given = [each for each in field.fields if each.key in value and each.key not in ("cite", "note")]
        texts = [_in_words(value[each.key], each, words) for each in given]
        rest = "".join(f" ({each.label.lower()}: {text})" for each, text in zip(given[1:], texts[1:], strict=True))
        return "".join(texts[:1]) + rest
    if field.choices in ("location", "subject") and value.removeprefix("county:").isdecimal():
        return locations.describe(value.removeprefix("county:"))
    if _DURATION.fullmatch(str(value)):
        return length_of_time(seconds) if (seconds := seconds_in(value)) else "At once"
    known = words.get(field.choices, {}) if isinstance(field.choices, str) else dict(field.choices)
    return str(known.get(value.removeprefix("area:") if field.choices == "subject" else value, value))
