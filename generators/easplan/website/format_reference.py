"""The reference for the plan format, made from the schemas."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from easplan.outputs.document import Document, part
from easplan.outputs.document.blocks import Group, Paragraph, labeled, section, subsection
from easplan.outputs.printed_plan.markdown import markdown_blocks
from easplan.plan.loader.folder import OPTIONAL_FILES, REQUIRED_FILES
from easplan.plan.model import FORMAT, schemas
from easplan.plan.model.schemas import Schema
from easplan.util.templating import render

KINDS = (*REQUIRED_FILES, *OPTIONAL_FILES, "procedure")
_INTRODUCTION = (
    "`[]` stands for each item of a list, and `*` for each entry of a table of ids or codes. "
    "Most records also take `cite`, the part of the published plan that they come from, and `note`, a remark shown "
    "beside them."
)


class _Key(NamedTuple):
    path: str
    required: bool
    value: str
    description: str


class _Value(NamedTuple):
    name: str
    description: str
    examples: Sequence[str]


def format_reference() -> str:
    """Return the reference as Markdown, for the manual."""
    files = [(schemas.load(kind), _summary(kind), list(_keys(schemas.load(kind), kind, ""))) for kind in KINDS]
    return render("website/format_reference.md.jinja", introduction=_INTRODUCTION, files=files, values=_values())


def format_document(kinds: Sequence[str] = KINDS) -> Document:
    """Return the reference for some kinds of file, with the kinds of value that they use. It needs no site."""
    keys = {kind: list(_keys(schemas.load(kind), kind, "")) for kind in kinds}
    files = (
        section(schemas.load(kind)["title"], *markdown_blocks(_summary(kind)), *map(_key_blocks, keys[kind]))
        for kind in kinds
    )
    used = " ".join(key.value for each in keys.values() for key in each)
    values = (
        subsection(
            value.name,
            *markdown_blocks(value.description),
            Paragraph(labeled("Such as", ", ".join(map(str, value.examples)))),
        )
        for value in _values()
        if value.name in used
    )
    opening = section("", *markdown_blocks(_INTRODUCTION))
    return Document(
        "Format reference", f"Plan format {FORMAT}", "", (part(opening, *files, section("Kinds of value", *values)),)
    )


def _key_blocks(key: _Key) -> Group:
    title = f"{key.path}: {key.value.replace('`', '')}{' (required)' if key.required else ''}"
    return subsection(title, *markdown_blocks(key.description))


def _summary(kind: str) -> str:
    return f"{schemas.load(kind)['description']} {'Required' if kind in REQUIRED_FILES else 'Optional'}."


def _values() -> list[_Value]:
    return [
        _Value(_name(name), kind["description"], kind.get("examples", kind.get("enum", [])))
        for name, kind in schemas.load("common")["$defs"].items()
    ]


def _keys(schema: Schema, kind: str, prefix: str) -> Iterator[_Key]:
    """Yield every key under `schema`, depth first. `cite` and `note` go nearly everywhere, and are explained once."""
    schema = schemas.resolve(schema, kind)[1]
    for key, member in schema.get("properties", {}).items():
        if key not in ("cite", "note") or key in schema.get("required", ()):
            required = key in schema.get("required", ())
            yield _Key(prefix + key, required, _value(member, kind), member["description"])
            yield from _keys(member, kind, f"{prefix}{key}.")
    if "items" in schema:
        yield from _keys(schema["items"], kind, f"{prefix[:-1]}[].")
    if "propertyNames" in schema:
        yield from _keys(schema["additionalProperties"], kind, f"{prefix}*.")


def _value(schema: Schema, kind: str) -> str:
    """Return a few words on what a key holds."""
    name, schema = schemas.resolve(schema, kind)
    if name:
        return _name(name)
    if "enum" in schema:
        return ", ".join(f"`{word}`" for word in schema["enum"])
    if "items" in schema:
        alone = {"boolean": "flag, or ", "array": ""}.get(schemas.types(schema)[0], "one, or ")
        return f"{alone}list of {_value(schema['items'], kind)}"
    if "propertyNames" in schema:
        return f"{_value(schema['additionalProperties'], kind)} by {_value(schema['propertyNames'], kind)}"
    return f"`{schema['const']}`" if "const" in schema else "entries" if "string" in schemas.types(schema) else "keys"


def _name(kind: str) -> str:
    return "".join(f" {letter.lower()}" if letter.isupper() else letter for letter in kind)
