"""The manual's reference for the plan format, made from the schemas."""

from collections.abc import Iterator

from easplan.plan.loader.folder import OPTIONAL_FILES, REQUIRED_FILES
from easplan.plan.model import schemas
from easplan.plan.model.schemas import Schema
from easplan.util.templating import render


def format_reference() -> str:
    """Return the reference as Markdown."""
    files = [
        {
            "schema": schemas.load(kind),
            "required": kind in REQUIRED_FILES,
            "keys": list(_keys(schemas.load(kind), kind, "")),
        }
        for kind in (*REQUIRED_FILES, *OPTIONAL_FILES, "procedure")
    ]
    values = [
        {
            "name": _name(name),
            "description": kind["description"],
            "examples": kind.get("examples", kind.get("enum", [])),
        }
        for name, kind in schemas.load("common")["$defs"].items()
    ]
    return render("website/format_reference.md.jinja", files=files, values=values)


def _keys(schema: Schema, kind: str, prefix: str) -> Iterator[dict[str, object]]:
    """Yield every key under `schema`, depth first. `cite` and `note` go nearly everywhere, and are explained once."""
    schema = schemas.resolve(schema, kind)[1]
    for key, member in schema.get("properties", {}).items():
        if key not in ("cite", "note") or key in schema.get("required", ()):
            required = key in schema.get("required", ())
            yield {
                "path": prefix + key,
                "required": required,
                "value": _value(member, kind),
                "description": member["description"],
            }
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
