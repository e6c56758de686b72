"""Turn a plan into plain data with the keys of its files, and such data back into files that have no comments."""

import datetime as dt
import json
from collections.abc import Iterable, Mapping
from decimal import Decimal
from functools import cache
from typing import Any

from msgspec import Struct, structs

from easplan.plan.loader.folder import OPTIONAL_FILES, PROCEDURES, REQUIRED_FILES
from easplan.plan.loader.tree import KeyPath
from easplan.plan.model import Duration, Entry, Plan, schemas
from easplan.plan.model.schemas import Schema
from easplan.util.memoize import memoize

# Each file's data by its kind, and under "procedures" each procedure's heading and text by its id.
Contents = dict[str, Any]

KINDS = (*REQUIRED_FILES, *OPTIONAL_FILES)
NAMING_SOURCES = ("source", "party", "subject")  # the kinds of value that may be a source's id

_TEXT = {"description": "The procedure itself, in Markdown.", "$ref": "common.schema.json#/$defs/text"}


@memoize
def contents_of(plan: Plan) -> Contents:
    """Return a plan's contents, without what it inherits. They must not be changed in place.

    They depend on its meaning alone: each value has one spelling, and a default is left out. So an edition gives the
    same values as the real files do, apart from those that it withholds.
    """
    plan = plan.as_written
    files = dict(zip(plan.__struct_encode_fields__, structs.astuple(plan), strict=True))
    files |= {"waivers": {"waivers": plan.waivers}, PROCEDURES: {each.id: each for each in plan.procedures}}
    return {kind: _plain(files[kind], schema_at((kind,))[1], kind) for kind in (*KINDS, PROCEDURES)}


def _plain(value: Any, schema: Schema, file: str) -> Any:
    def member(step: str | int, item: Any) -> Any:
        return _plain(item, member_schema(schema, step, file)[1], file)

    match value:
        case Struct():
            keys = _keys_given(value, schema.get("required", ()))
            return {key: member(key, keys[key]) for key in schema["properties"] if key in keys}
        case Mapping():
            return {key: member(key, item) for key, item in value.items()}
        case tuple():
            return [member(0, item) for item in value]
        case Duration():
            return f"{value // 60}m" if value and value % 60 == 0 else f"{value:d}s"
        case Decimal() | dt.date():
            return str(value)
    return value


def _keys_given(record: Struct, required: Iterable[str]) -> dict[str, Any]:
    defaults = _defaults(type(record))
    values = zip(record.__struct_encode_fields__, structs.astuple(record), strict=True)
    keys = {key: value for key, value in values if key in required or value != defaults[key]}
    if isinstance(record, Entry) and len(record.named) == 1:
        keys["source"] = keys.pop("any_of")[0]
    return keys


@cache
def _defaults(record_type: type[Struct]) -> dict[str, Any]:
    return {
        field.encode_name: field.default_factory() if callable(field.default_factory) else field.default
        for field in structs.fields(record_type)
    }


def schema_at(path: KeyPath) -> tuple[str, Schema]:
    """Return the common kind of the value at a path of the contents, if it has one, and its schema."""
    kind, file = "", str(path[0])
    if file == PROCEDURES:
        heading = schemas.load("procedure")
        whole = {"properties": heading["properties"] | {"text": _TEXT}, "required": [*heading["required"], "text"]}
        names = {"$ref": "common.schema.json#/$defs/id"}
        schema = {"type": "object", "propertyNames": names, "additionalProperties": heading | whole}
    else:
        schema = schemas.load(file)
    for step in path[1:]:
        kind, schema = member_schema(schema, step, file)
    return kind, schema


def member_schema(schema: Schema, step: str | int, file: str) -> tuple[str, Schema]:
    """Return the common kind and the schema of one item or key, given those of what holds it."""
    return schemas.resolve(schemas.member(schema, step), "procedure" if file == PROCEDURES else file)


def value_at(contents: Any, path: Iterable[str | int]) -> Any:
    """Return the value at a path, or None if there is none."""
    for step in path:
        if isinstance(contents, list) and isinstance(step, int) and step < len(contents):
            contents = contents[step]
        else:
            contents = contents.get(step) if isinstance(contents, dict) else None
    return contents


def with_ids(value: Any, path: KeyPath, ids: Mapping[str, str | None]) -> Any:
    """Return the value at a path with each use of these sources' ids replaced.

    None takes an id out, and with it any entry that would be meaningless without it.
    """

    def replaced(value: Any, kind: str, schema: Schema) -> Any:
        if isinstance(value, list):
            items = (replaced(item, *member_schema(schema, 0, file)) for item in value)
            return [item for item in items if item is not None]
        if not isinstance(value, dict):
            return ids.get(value, value) if kind in NAMING_SOURCES and isinstance(value, str) else value
        names, _ = schemas.resolve(schema.get("propertyNames", {}), file)
        entries = (
            (replaced(key, names, {}), replaced(item, *member_schema(schema, key, file))) for key, item in value.items()
        )
        left = {key: item for key, item in entries if key is not None and item is not None}
        return _without_emptied(value, left, schema, is_file=schema is root)

    file, root, text = str(path[0]), schema_at(path[:1])[1], str(value)
    return replaced(value, *schema_at(path)) if any(id in text for id in ids) else value


def _without_emptied(before: dict[str, Any], after: dict[str, Any], schema: Schema, *, is_file: bool) -> Any:
    """Return a record without the lists that have lost their last id, or None if it has lost what it is for."""
    if is_file or "properties" not in schema:
        return after
    lost = {key for key, value in before.items() if value and not after.get(key)}
    if lost & {*schema.get("required", ()), "source", "any_of", "stations", "covers"}:
        return None
    if isinstance(choose := after.get("choose"), int) and len(after.get("any_of", ())) < len(before.get("any_of", ())):
        after["choose"] = min(choose, len(after["any_of"]))
    return {key: value for key, value in after.items() if key not in lost}


def file_name(path: KeyPath) -> str:
    """Return the usual name, from the plan's folder, of the file that holds a path."""
    return f"{PROCEDURES}/{path[1]}.md" if path[0] == PROCEDURES else f"{path[0]}.yaml"


def files_of(contents: Contents) -> dict[str, bytes | None]:
    """Return files that hold the contents. They are JSON, which YAML includes, with one value to a line."""
    files = {file_name((kind,)): _json(contents[kind]) for kind in KINDS}
    for id, procedure in contents[PROCEDURES].items():
        heading = {key: value for key, value in procedure.items() if key != "text"}
        files[file_name((PROCEDURES, id))] = f"---\n{_json(heading)}\n---\n\n{procedure.get('text', '')}\n"
    return {name: text.encode() for name, text in files.items()}


def _json(data: Any) -> str:
    return json.dumps(data, indent=0, ensure_ascii=False)
