"""Visit or rewrite all of a plan's free text. The schemas tell it from ids, codes and dates, which are left alone."""

from collections.abc import Callable, Mapping
from typing import Any

from msgspec.structs import replace

from easplan.plan.model import schemas
from easplan.plan.model.base import Cited, Record
from easplan.plan.model.optional_files import ErrataFile, Procedure
from easplan.plan.model.plan import Plan
from easplan.plan.model.schemas import Schema

# A file's kind and then its keys. For a procedure it is "procedure", its id and its field.
TextPath = tuple[str | int, ...]
Rewrite = Callable[[TextPath, str], str]

_FREE_KINDS = ("text", "party")  # a party may be anyone's name


def texts(plan: Plan) -> list[tuple[TextPath, str]]:
    """Return each free text of a plan, with its path."""
    found = []

    def collect(path: TextPath, text: str) -> str:
        found.append((path, text))
        return text

    rewrite_texts(plan, collect)
    return found


def rewrite_texts(plan: Plan, rewrite: Rewrite) -> Plan:
    """Return a plan with each free text replaced by what `rewrite` makes of it."""
    files = {
        field: _rewritten(getattr(plan, field), schemas.load(kind), (kind,), rewrite)
        for field, kind in zip(plan.__struct_fields__, plan.__struct_encode_fields__, strict=True)
        if isinstance(getattr(plan, field), Cited | ErrataFile)
    }
    waivers = schemas.member(schemas.load("waivers"), "waivers")
    return replace(
        plan,
        **files,
        waivers=_rewritten(plan.waivers, waivers, ("waivers", "waivers"), rewrite),
        procedures=tuple(_rewritten_procedure(procedure, rewrite) for procedure in plan.procedures),
    )


def _rewritten_procedure(procedure: Procedure, rewrite: Rewrite) -> Procedure:
    path = ("procedure", procedure.id)
    headed: Procedure = _rewritten(procedure, schemas.load("procedure"), path, rewrite)
    return replace(headed, id=rewrite((*path, "id"), procedure.id), text=rewrite((*path, "text"), procedure.text))


def _rewritten(value: Any, schema: Schema, path: TextPath, rewrite: Rewrite) -> Any:
    kind, schema = schemas.resolve(schema, str(path[0]))
    if isinstance(value, str) and "properties" not in schema:
        return rewrite(path, value) if kind in _FREE_KINDS else value

    def member(step: str | int, item: Any) -> Any:
        return _rewritten(item, schemas.member(schema, step), (*path, step), rewrite)

    if isinstance(value, str):  # a lone value is short for an entry that holds only its first key
        return member(next(iter(schema["properties"])), value)
    if isinstance(value, Record):
        keys = zip(value.__struct_fields__, value.__struct_encode_fields__, strict=True)
        return replace(value, **{field: member(key, item) for field, key in keys if (item := getattr(value, field))})
    if isinstance(value, Mapping):
        names = schema.get("propertyNames", {})
        return {_rewritten(key, names, (*path, key), rewrite): member(key, item) for key, item in value.items()}
    if isinstance(value, tuple):
        return tuple(member(index, item) for index, item in enumerate(value))
    return value
