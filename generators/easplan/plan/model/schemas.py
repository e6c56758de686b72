"""Load and walk the JSON Schemas, which say both what a file may hold and what kind of value goes where."""

from __future__ import annotations

import json
from collections.abc import Callable
from functools import cache
from typing import TYPE_CHECKING, Any

from easplan.util.resources import SCHEMAS

if TYPE_CHECKING:
    from jsonschema import Draft202012Validator, ValidationError

Schema = dict[str, Any]

_COMMON = "common.schema.json"


@cache
def load(kind: str) -> Schema:
    """Return the schema of one kind of file."""
    schema: Schema = json.loads((SCHEMAS / f"{kind}.schema.json").read_bytes())
    return schema


def errors(kind: str, data: Any) -> list[ValidationError]:
    """Return each way in which the data breaks a schema."""
    is_valid = quick_test(kind)
    return [] if is_valid and is_valid(data) else list(validator(kind).iter_errors(data))


def validator(kind: str) -> Draft202012Validator:
    """Return jsonschema's validator. It is imported here, so that a run with no errors to explain starts sooner."""
    from jsonschema import Draft202012Validator
    from referencing import Registry, Resource

    registry = Registry().with_resource(_COMMON, Resource.from_contents(load("common")))
    return Draft202012Validator(load(kind), registry=registry)


@cache
def quick_test(kind: str) -> Callable[[Any], bool] | None:
    """Return jsonschema-rs's test that data has no errors, or None where that package is not installed."""
    try:
        from jsonschema_rs import Draft202012Validator, Registry
    except ImportError:
        return None
    registry = Registry([(f"json-schema:///{_COMMON}", load("common"))])
    return Draft202012Validator(load(kind), registry=registry).is_valid


def resolve(schema: Schema, kind: str) -> tuple[str, Schema]:
    """Follow a reference within `kind`'s schema. Return the common kind of value, if it is one, and its schema."""
    if "$ref" not in schema:
        return "", schema
    file, _, name = schema["$ref"].partition("#/$defs/")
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
