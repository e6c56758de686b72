"""A station that takes a new call sign is the same station, and not one that goes as another comes."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from msgspec.structs import replace

from easplan.plan.model import CALL_SIGN_SERVICES, Plan, Record


def new_call_signs(old: Plan, new: Plan) -> dict[str, str]:
    """Each former id with the present one, where one station alone left a place on the dial and one took it."""
    gone, come = _by_place(old, new), _by_place(new, old)
    return {ids[0]: come[place][0] for place, ids in gone.items() if len(ids) == len(come.get(place, ())) == 1}


def _by_place(plan: Plan, other: Plan) -> Mapping[tuple[str, ...], list[str]]:
    """Those that the other plan lacks."""
    found: dict[tuple[str, ...], list[str]] = defaultdict(list)
    for id, source in plan.sources.items():
        if id not in other.sources and source.service in CALL_SIGN_SERVICES and source.tuning and source.county:
            found[source.service, source.tuning, source.county].append(id)
    return found


def renamed(plan: Plan, ids: Mapping[str, str]) -> Plan:
    """The plan with each of these ids replaced, wherever it is a whole value."""

    def walk(value: Any) -> Any:
        if isinstance(value, Record):
            return replace(value, **{field: walk(getattr(value, field)) for field in value.__struct_fields__})
        if isinstance(value, Mapping):
            return {walk(key): walk(each) for key, each in value.items()}
        if isinstance(value, tuple):
            return tuple(map(walk, value))
        return ids.get(value, value) if isinstance(value, str) else value

    return walk(plan) if ids else plan
