"""Recognize a station with a new call sign, or an area with a new id, as a rename and not a removal and an addition."""

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Mapping
from typing import Any, TypeVar

from msgspec.structs import replace

from easplan.plan.model import CALL_SIGN_SERVICES, Plan, Record, Source

_Entry = TypeVar("_Entry")
_AREA_ID_FIELDS = ("areas", "about", "subject", "covers")  # an area's id may be any word, so other text is left alone


def new_call_signs(old: Plan, new: Plan) -> dict[str, str]:
    """Map each former id to the new one, where just one station left a frequency and county and one took them."""
    return _successors(old.sources, new.sources, _frequency_and_county)


def new_area_ids(old: Plan, new: Plan) -> dict[str, str]:
    """Map each former area id to the new one, where an area keeps its counties, or else its name."""
    ids = _successors(old.areas, new.areas, lambda area: frozenset(area.counties))
    by_name = _successors(old.areas, new.areas, lambda area: area.name.casefold())
    return {was: now for was, now in by_name.items() if now not in ids.values()} | ids


def with_new_call_signs(old: Plan, new: Plan) -> Plan:
    """Return the old plan with the new plan's call signs."""
    ids = new_call_signs(old, new)
    return _replaced(old, ids) if ids else old


def with_new_area_ids(old: Plan, new: Plan) -> Plan:
    """Return the old plan with the new plan's area ids."""
    if not (ids := new_area_ids(old, new)):
        return old
    areas = {ids.get(id, id): replace(area, id=ids.get(id, id)) for id, area in old.areas.items()}
    plan: Plan = _replaced(old, ids | as_groups(ids), _AREA_ID_FIELDS)
    return replace(plan, areas=replace(old.areas, areas=areas))


def as_groups(area_ids: Mapping[str, str]) -> dict[str, str]:
    """Return a map of area ids as a map of their groups' ids."""
    return {f"area:{was}": f"area:{now}" for was, now in area_ids.items()}


def _frequency_and_county(source: Source) -> Hashable:
    known = source.service in CALL_SIGN_SERVICES and source.tuning and source.county
    return (source.service, source.tuning, source.county) if known else None


def _successors(
    old: Mapping[str, _Entry], new: Mapping[str, _Entry], identity: Callable[[_Entry], Hashable]
) -> dict[str, str]:
    """Map each removed id to an added one, where those two alone have the same identity."""
    removed: dict[Hashable, list[str]] = defaultdict(list)
    added: dict[Hashable, list[str]] = defaultdict(list)
    for found, these, those in ((removed, old, new), (added, new, old)):
        for id in (id for id in these if id not in those):
            found[identity(these[id])].append(id)
    return {ids[0]: added[key][0] for key, ids in removed.items() if key and len(ids) == len(added[key]) == 1}


def _replaced(value: Any, ids: Mapping[str, str], only_in: Collection[str] = (), field: str = "") -> Any:
    """Return a value with these ids replaced wherever one is an entire string, in any field or just in `only_in`."""
    if isinstance(value, Record):
        fields = value.__struct_fields__
        return replace(value, **{name: _replaced(getattr(value, name), ids, only_in, name) for name in fields})
    if isinstance(value, Mapping):
        return {_replaced(key, ids, only_in): _replaced(each, ids, only_in) for key, each in value.items()}
    if isinstance(value, tuple):
        return tuple(_replaced(each, ids, only_in, field) for each in value)
    return ids.get(value, value) if isinstance(value, str) and (field in only_in or not only_in) else value
