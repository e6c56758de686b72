"""A cell's text as the kind of value that a schema asks for."""

import re
from typing import Any

from easplan.plan.loader import spelling
from easplan.plan.loader.spelling import SpellingError
from easplan.plan.model import schemas
from easplan.plan.model.schemas import Schema
from easplan.tables.importing.headings import role_of
from easplan.util.wording import series

_MARKS = {"x": True, "y": True, "1": True, "n": False, "0": False}


def checked(text: str, kind: str) -> Any:
    """`kind` is a name in common.schema.json."""
    return _conforming(text, kind, schemas.load("common")["$defs"][kind])


def value_for(text: str, schema: Schema) -> Any:
    """For a key of a source."""
    if "items" not in schema:
        return _conforming(text, *schemas.resolve(schema, "sources"))
    items = (item.strip() for item in re.split(r"[,;/&+\n]| and ", text))
    return list(dict.fromkeys(value_for(item, schema["items"]) for item in items if item))


def _conforming(text: str, kind: str, schema: Schema) -> Any:
    value: Any = role_of(text) if kind == "role" else spelling.BY_KIND.get(kind, str)(text)
    if "enum" in schema:
        value = spelling.keyword(text)
        if value not in schema["enum"]:
            raise SpellingError(f"{text} is not understood here", f"Write {series(schema['enum'], 'or')}.")
    elif kind == "flag":
        value = _MARKS.get(text.lower(), value)
    wanted = {"boolean": bool, "integer": int}.get(schemas.types(schema)[0], str)
    is_too_small = "minimum" in schema and isinstance(value, int) and value < schema["minimum"]
    if is_too_small or not isinstance(value, wanted) or not re.search(schema.get("pattern", ""), str(value)):
        raise SpellingError(f"{text} is not {schema['title']}", "")
    return value
