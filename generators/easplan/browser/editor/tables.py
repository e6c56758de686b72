"""Divide a plan's contents into the editor's parts and tables. A new file or key finds its place from its schema."""

from collections import Counter
from collections.abc import Mapping
from textwrap import shorten
from typing import Any

from msgspec import Struct

from easplan.browser.editor.draft import is_withheld
from easplan.browser.editor.fields import Choices, Field, field_at, label_of, name_field
from easplan.eas import locations
from easplan.plan.edit.contents import KINDS, Contents, schema_at, value_at
from easplan.plan.loader.folder import PROCEDURES
from easplan.plan.loader.tree import KeyPath

_FIRST_PARTS = {
    "sources": "Stations",
    "areas": "Areas and counties",
    "monitoring": "Monitoring",
    "events": "Events",
    "tests": "Tests",
    "contacts": "Contacts",
    PROCEDURES: "Procedures",
    "plan": "Title and dates",
}
PARTS = _FIRST_PARTS | {kind: label_of(kind) for kind in KINDS if kind not in _FIRST_PARTS}

_NAMED_FOR_THEIR_TITLES = ("areas", PROCEDURES)  # nobody need type their ids, which are made for them
_TITLES = {"sources": "Stations and other sources", "monthly": "Monthly tests", "other": "Other tests"}
_MOST_COLUMNS = 4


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
    can_remove: bool


class EditorTab(Struct):
    """One file of the plan: its tables, and a form for the rest of it."""

    tables: list[EditorTable]
    form: Field | None = None
    value: Any = None


def part_of(contents: Contents, kind: str, lists: Mapping[str, Choices]) -> EditorTab:
    """Return the part of the editor for one kind of file, or for the procedures."""
    words = {name: dict(choices) for name, choices in lists.items()}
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
    name = name_field(path) if holder.control == "map" and path[-1] not in _NAMED_FOR_THEIR_TITLES else None
    shown = [field for field in form.fields if field.usual][: _MOST_COLUMNS + (not name)]
    rows = [
        Row(
            (*path, key),
            [*([_in_words(key, name, words)] if name else []), *(_cell(entry, field, words) for field in shown)],
            None if is_withheld(entry) else entry,
        )
        for key, entry in entries.items()
    ]
    form.help = schema_at((*path, 0 if holder.control == "list" else "any"))[1].get("description", "").replace("`", "")
    head = [field.label for field in filter(None, [name, *shown])]
    return EditorTable(path, _TITLES.get(holder.key, holder.label), head, rows, form, name, path != (PROCEDURES,))


def _cell(entry: Mapping[str, Any], field: Field, words: Mapping[str, Mapping[Any, str]]) -> str:
    text = _in_words(entry.get(field.key), field, words)
    return shorten(text, 100, placeholder="…") if len(text) > 100 else text


def _in_words(value: Any, field: Field, words: Mapping[str, Mapping[Any, str]]) -> str:
    """Return a value as a table shows it. Sources go by their ids, which are short."""
    if value is None:
        return ""
    if field.instead and value == field.instead[0]:
        return field.instead[1]
    if isinstance(value, list):
        return (" or " if field.key == "any_of" else ", ").join(
            _in_words(item, field.item or field, words) for item in value
        )
    if isinstance(value, dict) and field.name:
        return ", ".join(f"{key}: {item}" if field.item else item for key, item in value.items())
    if isinstance(value, dict):
        given = [each for each in field.fields if each.key in value and each.key not in ("cite", "note")]
        texts = [_in_words(value[each.key], each, words) for each in given]
        rest = "".join(f" ({each.label.lower()}: {text})" for each, text in zip(given[1:], texts[1:], strict=True))
        return "".join(texts[:1]) + rest
    if field.choices == "location":
        return locations.describe(value)
    known = words.get(field.choices, {}) if isinstance(field.choices, str) else dict(field.choices)
    return str(value if field.choices in ("source", "originator") else known.get(value, value))
