"""The plan as JSON, with the keys of its YAML files. Lengths of time are in seconds, and frequencies are text."""

import json
from base64 import b64encode
from functools import cache

import msgspec
from msgspec import NODEFAULT, structs

from easplan.analysis.editions import Audience
from easplan.plan.model import Duration, Plan, Record


class Edition(Record, frozen=True):
    """A plan as one audience may see it, with its extracts. It is all that the engine in a browser is given."""

    audience: Audience
    plan: Plan


def edition_json(edition: Edition) -> str:
    """Return an edition as JSON, which `read_edition` turns back into an equal one."""
    return json.dumps(edition, default=_encodable, separators=(",", ":"))


def read_edition(text: str) -> Edition:
    return msgspec.json.decode(text, type=Edition, dec_hook=lambda _, seconds: Duration(seconds))


def plan_json(plan: Plan) -> str:
    """Return the plan as JSON. A key that is empty by default, and is empty, is left out."""
    data = {"notice": plan.notice, **_fields(structs.replace(plan.without_extracts(), inherited=None))}
    return msgspec.json.format(json.dumps(data, ensure_ascii=False, default=_encodable), indent=1) + "\n"


def _encodable(value: object) -> object:
    if isinstance(value, bytes):
        return b64encode(value).decode()
    return _fields(value) if isinstance(value, Record) else str(value)


def _fields(record: Record) -> dict[str, object]:
    # msgspec omits a default only if it is the very same object, which a plan sent to another process would change.
    values = ((field, getattr(record, field.name)) for field in _fields_of(type(record)))
    return {field.encode_name: value for field, value in values if value or not _is_default(field, value)}


def _is_default(field: structs.FieldInfo, value: object) -> bool:
    return field.default_factory is not NODEFAULT or (type(value) is type(field.default) and value == field.default)


_fields_of = cache(structs.fields)
