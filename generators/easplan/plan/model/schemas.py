"""Load and walk the JSON Schemas, which say both what a file may hold and what kind of value goes where."""

import json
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
    registry = jsonschema_rs.Registry([(f"json-schema:///{_COMMON}", load("common"))])
    return jsonschema_rs.Draft202012Validator(load(kind), registry=registry)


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
