"""Load and walk the JSON Schemas, which say both what a file may hold and what kind of value goes where."""

import json
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

import jsonschema_rs

from easplan.util.resources import SCHEMAS

Schema = dict[str, Any]

_COMMON = "common.schema.json"


@cache
def load(kind: str) -> Schema:
    schema: Schema = json.loads((SCHEMAS / f"{kind}.schema.json").read_bytes())
    return schema


@cache
def validator(kind: str) -> jsonschema_rs.Draft202012Validator:
    return jsonschema_rs.Draft202012Validator(load(kind), registry=_registry())


@cache
def _registry() -> jsonschema_rs.Registry:
    return jsonschema_rs.Registry([(f"json-schema:///{_COMMON}", load("common"))])


def errors(kind: str, data: object) -> Iterator[tuple[tuple[str | int, ...], jsonschema_rs.ValidationError]]:
    """Yield each way in which the data breaks a schema, with the keys and indexes that lead to it."""
    for error in validator(kind).iter_errors(data):
        found = list(_values_at(data, error.instance_path))
        yield from ((path, error) for path, value in found if len(found) == 1 or value == error.instance)


def _values_at(data: Any, steps: Sequence[str | int]) -> Iterator[tuple[tuple[str | int, ...], object]]:
    """Yield each value that the validator's path may mean. It gives the keys "026163" and "26163" as one number."""
    if not steps:
        yield (), data
        return
    step = steps[0]
    keys: list[str | int] = []
    if isinstance(data, dict) and isinstance(step, int):
        keys = [key for key in data if key.removeprefix("+").lstrip("0") == str(step).lstrip("0")]
    elif isinstance(data, dict | list) and step in (data if isinstance(data, dict) else range(len(data))):
        keys = [step]
    for key in keys:
        yield from (((key, *path), value) for path, value in _values_at(data[key], steps[1:]))


def resolve(schema: Schema, kind: str) -> tuple[str, Schema]:
    """Follow a reference within `kind`'s schema. Gives the name of the common kind of value, if it is one."""
    return _definition(schema["$ref"], kind) if "$ref" in schema else ("", schema)


@cache
def _definition(reference: str, kind: str) -> tuple[str, Schema]:
    file, _, name = reference.partition("#/$defs/")
    return (name, load("common")["$defs"][name]) if file else ("", load(kind)["$defs"][name])


def types(schema: Schema) -> list[str]:
    """Return the JSON types that a schema allows."""
    allowed = schema.get("type", "string")
    return [allowed] if isinstance(allowed, str) else allowed


def member(schema: Schema, step: str | int) -> Schema:
    """Return the schema of one item or key, unresolved. It is empty where nothing is allowed."""
    if isinstance(step, int):
        found = schema.get("items")
    else:
        found = schema.get("properties", {}).get(step) or schema.get("additionalProperties")
    return found or {}
