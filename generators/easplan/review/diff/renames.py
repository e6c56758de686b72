"""Recognize a station with a new call sign, or an area with a new id, as a rename and not a removal and an addition."""

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Mapping
from typing import Any, TypeVar

from msgspec.structs import replace

from easplan.analysis.licenses.matching import license_of, likely_license, same_tuning
from easplan.plan.model import CALL_SIGN_SERVICES, Plan, Record, Source

_Entry = TypeVar("_Entry")
_AREA_ID_FIELDS = ("areas", "about", "subject", "covers")  # an area's id may be any word, so other text is left alone


def new_call_signs(old: Plan, new: Plan) -> dict[str, str]:
    """Map each former id to the new one. Stations may swap call signs, or one may take over another's.

    A station is known by its facility id, from its entry or its license, and failing that by its frequency and place.
    """
    if old.sources == new.sources:
        return {}
    before, after = _edited(old, new), _edited(new, old)
    certain = _pairs(before, after, lambda source: source.facility_id)
    taken = set(certain.values())
    before = {id: one for id, one in before.items() if id not in certain}
    after = {id: one for id, one in after.items() if id not in taken}
    likely = {
        was: now
        for was, now in _pairs(before, after, _frequency_and_place).items()
        if was != now and _is_renamed(before[was], after[now], after.get(was))
    }
    renamed = {was: now for was, now in certain.items() if was != now}
    # A frequency is too little to go on where the call sign's earlier holder is not seen to give it up.
    while held := [was for was, now in likely.items() if now in old.sources and now not in renamed | likely]:
        likely = {was: now for was, now in likely.items() if was not in held}
    return renamed | likely


def _edited(plan: Plan, other: Plan) -> dict[str, Source]:
    """Return a plan's sources that the other lacks or describes otherwise, each with its facility id if that is known.

    An entry that is as it was is left out, so that an update of the extracts never renames anything.
    """
    edited = (source for id, source in plan.sources.items() if source != other.sources.get(id))
    return {source.id: replace(source, facility_id=_facility_id(plan, source)) for source in edited}


def _facility_id(plan: Plan, source: Source) -> int | None:
    if source.facility_id or not plan.licenses:
        return source.facility_id
    # The extracts often have a new call sign before the plan does, and then only the likely license shows the station.
    license = license_of(plan, source) or likely_license(plan, source)
    return license.facility_id if license and same_tuning(source, license) is not False else None


def _is_renamed(was: Source, now: Source, namesake: Source | None) -> bool:
    """Return whether `now` is `was` under a new call sign, and not a station that has taken over its frequency."""
    if was.facility_id and now.facility_id and was.facility_id != now.facility_id:
        return False
    return namesake is None or _distance(was, now) < _distance(was, namesake)


def _distance(one: Source, other: Source) -> int:
    """Return in how many fields two sources differ, apart from those that a call sign decides."""
    fields = set(Source.__struct_fields__) - {"id", "call_sign", "sender_id"}
    return sum(getattr(one, field) != getattr(other, field) for field in fields)


def new_area_ids(old: Plan, new: Plan) -> dict[str, str]:
    """Map each former area id to the new one, where an area keeps its counties, or else its name."""
    removed = {id: area for id, area in old.areas.items() if id not in new.areas}
    added = {id: area for id, area in new.areas.items() if id not in old.areas}
    ids = _pairs(removed, added, lambda area: frozenset(area.counties))
    by_name = _pairs(removed, added, lambda area: area.name.casefold())
    return {was: now for was, now in by_name.items() if now not in ids.values()} | ids


def with_new_call_signs(old: Plan, new: Plan) -> Plan:
    """Return the old plan with the new plan's call signs."""
    ids = new_call_signs(old, new)
    displaced = {id: f"{id} (its former holder)" for id in ids.values() if id in old.sources and id not in ids}
    return _replaced(old, ids | displaced) if ids else old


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


def _frequency_and_place(source: Source) -> Hashable:
    place = source.county or source.city.casefold() or source.areas
    known = source.service in CALL_SIGN_SERVICES and source.tuning and place
    return (source.service, source.tuning, place) if known else None


def _pairs(
    old: Mapping[str, _Entry], new: Mapping[str, _Entry], identity: Callable[[_Entry], Hashable]
) -> dict[str, str]:
    """Map each old id to a new one, which may be the same, where those two alone have the same identity."""
    before: dict[Hashable, list[str]] = defaultdict(list)
    after: dict[Hashable, list[str]] = defaultdict(list)
    for found, entries in ((before, old), (after, new)):
        for id, entry in entries.items():
            found[identity(entry)].append(id)
    return {ids[0]: after[key][0] for key, ids in before.items() if key and len(ids) == len(after[key]) == 1}


def _replaced(value: Any, ids: Mapping[str, str], only_in: Collection[str] = (), field: str = "") -> Any:
    """Return a value with these ids replaced wherever one is an entire string, in any field or just in `only_in`."""
    if field in ("licenses", "weather_radio"):  # they are large, and are the agencies' words
        return value
    if isinstance(value, Record):
        fields = value.__struct_fields__
        return replace(value, **{name: _replaced(getattr(value, name), ids, only_in, name) for name in fields})
    if isinstance(value, Mapping):
        return {_replaced(key, ids, only_in): _replaced(each, ids, only_in) for key, each in value.items()}
    if isinstance(value, tuple):
        return tuple(_replaced(each, ids, only_in, field) for each in value)
    return ids.get(value, value) if isinstance(value, str) and (field in only_in or not only_in) else value
