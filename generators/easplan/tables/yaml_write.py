"""Values as YAML, laid out as the plans are: lists on one line where they fit, and codes in quotes."""

import json
import re
from decimal import Decimal
from typing import Any

import yaml

STEP = "  "
_WIDTH = 100
_PLAIN = re.compile(r"[^\W\d][^:#,\[\]{}?\x00-\x1f\x7f-\x9f]*(?<! )")
_ON_ONE_LINE = ("for",)


def inline(value: Any, *, in_brackets: bool = True) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{inline(key)}: {inline(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(inline, value))}]"
    if isinstance(value, Decimal):
        return f"{value:f}"
    if isinstance(value, str) and _needs_no_quotes(value if in_brackets else value.replace(",", "")):
        return value
    return json.dumps(value, ensure_ascii=False)


def _needs_no_quotes(text: str) -> bool:
    """Editors and other validators must read it as text too, which they do not with NO or null."""
    return bool(_PLAIN.fullmatch(text)) and (len(text) > len("false") or isinstance(yaml.safe_load(text), str))


def value_lines(key: str, value: Any) -> list[str]:
    """What follows a key's colon: the rest of its line, then any lines below it."""
    if not value or not isinstance(value, dict | list):
        return [f" {inline(value, in_brackets=False)}"]
    is_flat = isinstance(value, list) and not any(isinstance(item, dict) for item in value)
    if (is_flat or key in _ON_ONE_LINE) and len(line := inline(value)) <= _WIDTH:
        return [f" {line}"]
    members = value.items() if isinstance(value, dict) else ((None, item) for item in value)
    return ["", *(STEP + line for name, item in members for line in member_lines(name, item))]


def member_lines(key: str | None, value: Any) -> list[str]:
    """One entry of a mapping or, with no key, one item of a list."""
    if key is not None:
        first, *rest = value_lines(key, value)
        return [f"{inline(key)}:{first}", *rest]
    if not value or not isinstance(value, dict):
        return [f"- {inline(value, in_brackets=False)}"]
    first, *rest = (line for name, item in value.items() for line in member_lines(name, item))
    return [f"- {first}", *(STEP + line for line in rest)]
