"""Validate a tree against its schema: say what is wrong in plain words, and remove those values.

What is left is valid, so the rules can still judge it and one run reports everything.
"""

from collections.abc import Container, Iterable, Iterator, Sequence
from typing import NamedTuple

from easplan.plan.loader.tree import YamlNode
from easplan.plan.model import schemas
from easplan.plan.model.schemas import Schema
from easplan.util.findings import Finding
from easplan.util.wording import did_you_mean, series

_TYPE_NAMES = {
    "array": "a list",
    "object": "indented keys and values",
    "boolean": "true or false",
    "integer": "a number",
}


class _SchemaFault(NamedTuple):
    node: YamlNode  # what to point at
    parent: YamlNode | None  # remove `invalid` from this
    invalid: YamlNode
    message: str
    fix: str = ""


class _SchemaNode(NamedTuple):
    """A node with its parent, its schema and the name that messages call it."""

    node: YamlNode
    parent: YamlNode | None
    schema: Schema
    name: str


def validate(root: YamlNode, kind: str, file: str, reported: Container[YamlNode]) -> list[Finding]:
    """Return the findings, except for nodes already `reported`, and remove every invalid value from the tree."""
    faults = list(_faults(root, kind))
    findings = [
        Finding("schema", fault.node.at(file), fault.message, fault.fix)
        for fault in faults
        if fault.node not in reported
    ]
    # Removing a value can leave its entry without a required key; that entry then goes too, unreported.
    while _remove_invalid(faults):
        faults = list(_faults(root, kind))
    return list(dict.fromkeys(findings))


def _remove_invalid(faults: Sequence[_SchemaFault]) -> bool:
    invalid = {fault.invalid for fault in faults}
    parents = {fault.parent for fault in faults if fault.parent}
    for parent in parents:
        if isinstance(parent.value, dict):
            parent.value = {key: node for key, node in parent.value.items() if node not in invalid}
        elif isinstance(parent.value, list):
            parent.value = [node for node in parent.value if node not in invalid]
    return bool(parents)


def _faults(root: YamlNode, kind: str) -> Iterator[_SchemaFault]:
    """Yield each of jsonschema's errors in plain words, with the node that it is about."""
    for error in schemas.errors(kind, root.data()):
        assert isinstance(error.schema, dict)
        context = _context_at(root, error.path, error.schema)
        match error.validator:
            case _ if "propertyNames" in error.schema_path:
                yield _bad_key(context, str(error.instance))
            case "additionalProperties":
                yield from (_unknown_key(context, key) for key in _unknown_keys(context))
            case "required":
                yield from _missing_keys(context)
            case "uniqueItems":
                yield from _duplicate_items(context)
            case "minItems":
                yield _SchemaFault(
                    context.node, context.parent, context.node, f"{context.name} is empty", "List at least one."
                )
            case _:
                yield _SchemaFault(context.node, context.parent, context.node, *_wrong_value(context))


def _context_at(root: YamlNode, path: Iterable[str | int], schema: Schema) -> _SchemaNode:
    context = _SchemaNode(root, None, schema, "this file")
    for step in path:
        child = context.node.child(step)
        assert child
        name = step if isinstance(step, str) else f"an item of {context.name}"
        context = _SchemaNode(child, context.node, schema, name)
    return context


def _unknown_keys(context: _SchemaNode) -> list[str]:
    assert isinstance(context.node.value, dict)
    return [key for key in context.node.value if key not in context.schema["properties"]]


def _unknown_key(context: _SchemaNode, key: str) -> _SchemaFault:
    entry = context.node.child(key)
    assert entry
    known = context.schema["properties"]
    fix = did_you_mean(key, known) or f"The keys here are {series(known)}."
    if entry.value is None and key.lower() not in known:
        fix += " If this is part of some text, put the whole text in quotes."
    return _SchemaFault(entry.key or entry, context.node, entry, f"{key} is not a key of {context.name}", fix)


def _bad_key(context: _SchemaNode, key: str) -> _SchemaFault:
    entry = context.node.child(key)
    assert entry
    node = entry.key or entry
    return _SchemaFault(node, context.node, entry, *_wrong_value(_SchemaNode(node, None, context.schema, "a key")))


def _missing_keys(context: _SchemaNode) -> Iterator[_SchemaFault]:
    known = context.schema["properties"]
    # A misspelt key is one mistake, and its own finding already suggests the missing one.
    suggestions = {did_you_mean(key, known) for key in _unknown_keys(context)}
    for key in context.schema["required"]:
        if not context.node.child(key) and did_you_mean(key, [key]) not in suggestions:
            fix = f"Add {key}. {known[key].get('description', '')}"
            yield _SchemaFault(context.node, context.parent, context.node, f"{context.name} has no {key}", fix)


def _duplicate_items(context: _SchemaNode) -> Iterator[_SchemaFault]:
    assert isinstance(context.node.value, list)
    seen = set()
    for item in context.node.value:
        if (value := repr(item.data())) in seen:
            yield _SchemaFault(
                item, context.node, item, f"{item.typed} is in {context.name} twice", "Remove or correct one."
            )
        seen.add(value)


def _wrong_value(context: _SchemaNode) -> tuple[str, str]:
    node, schema = context.node, context.schema
    expected = schema.get("title") if context.parent or node.typed else None
    allowed = schemas.types(schema)
    fix = ""
    if "enum" in schema:
        expected = series(schema["enum"], "or")
        fix = did_you_mean(node.typed, schema["enum"])
    elif "const" in schema:
        expected = str(schema["const"])
    elif "examples" in schema:
        fix = f"Write it like {series(schema['examples'], 'or')}."
    if not expected or "object" in allowed:
        expected = series((_TYPE_NAMES.get(name, "one value") for name in allowed), "or")
    if isinstance(node.value, dict | list):
        found = _TYPE_NAMES["array" if isinstance(node.value, list) else "object"]
        return f"{context.name} must be {expected}, not {found}", fix or "Check the indent, and put text in quotes."
    if node.value is None or not node.typed:
        return f"{context.name} has no value", f"Give {expected}, or remove the line."
    typed = node.typed if len(node.typed) <= 60 else f"{node.typed[:57]}..."
    if "array" in allowed:
        return f"{context.name} must be {expected}", f"Put it in square brackets: [{typed}]."
    return f"{context.name} must be {expected}, not {typed}", fix
