"""Do a committee's usual jobs. Each function takes a plan and returns the edits that carry it through every file.

Each raises UsageError if the job cannot be done as asked. Whether the result is a good plan is for the check to say.
"""

import datetime as dt
import re
from collections.abc import Collection
from typing import Any

from easplan.eas import locations
from easplan.eas.broadcast import call_sign_fault, canonical_call_sign
from easplan.plan import values
from easplan.plan.edit.contents import KINDS, schema_at, with_ids
from easplan.plan.edit.editing import SOURCES, Editing
from easplan.plan.edit.proposal import Edit
from easplan.plan.loader.ids import id_key
from easplan.plan.model import CALL_SIGN_SERVICES, Plan, Scope, Source
from easplan.util.findings import UsageError
from easplan.util.wording import series

_ASSIGNMENTS = ("monitoring", "assignments")


def change_frequency(plan: Plan, station: str, frequency: str) -> list[Edit]:
    """Give a station a new frequency."""
    editing = Editing(plan)
    editing.put((*SOURCES, station, "frequency"), values.frequency(frequency, _source(plan, station).service))
    return editing.edits


def change_call_sign(plan: Plan, station: str, call_sign: str) -> list[Edit]:
    """Give a station a new call sign wherever the plan uses its id, and in its contacts. Prose is left as it is."""
    source, editing = _source(plan, station), Editing(plan)
    new = _new_id(plan, call_sign, source.service)
    if source.call_sign and canonical_call_sign(new):
        editing.put((*SOURCES, station, "call_sign"), new)
    for index, contact in enumerate(editing["contacts", "contacts"] or ()):
        named = {key: new for key in ("id", "name", "organization") if contact.get(key) == station}
        editing.put(("contacts", "contacts", index), contact | named)
    return [*editing.edits, Edit((*SOURCES, station), rename=new)]


def add_station(plan: Plan, call_sign: str, service: str, **keys: Any) -> list[Edit]:
    """List a new station, with any keys of sources.yaml. It follows the assignment of its county or area."""
    editing = Editing(plan)
    entry = {"service": service, **{key: value for key, value in keys.items() if value}}
    if service not in CALL_SIGN_SERVICES and not re.fullmatch(r"[\w.-]+", call_sign, re.ASCII):  # it is a name
        entry, call_sign = entry | {"name": call_sign}, id_from(call_sign)
    if "frequency" in entry:
        entry["frequency"] = values.frequency(entry["frequency"], service)
    editing.put((*SOURCES, _new_id(plan, call_sign, service)), entry)
    return editing.edits


def remove_station(plan: Plan, station: str) -> list[Edit]:
    """Take a station out of the plan, and out of every assignment, test, contact and waiver that names it."""
    editing, gone = Editing(plan), {_source(plan, station).id: None}
    _require_monitoring(plan)
    for kind in KINDS:
        editing.put((kind,), with_ids(editing[kind,], (kind,), gone))
    return editing.edits


def move_county(plan: Plan, county: str, area: str) -> list[Edit]:
    """Move all of a county to an area, with those of its stations that name the old area and have no role there."""
    if area not in plan.areas or (place := locations.lookup(county)) is None:
        raise UsageError(f"There is no {f'county {county}' if area in plan.areas else f'area {area}'}.")
    editing, left = Editing(plan), [id for id in plan.counties.get(county, ()) if id != area]

    def remove_from(*path: str) -> None:
        rest = {code: name for code, name in (editing[path] or {}).items() if code != county}
        editing.put(path, rest or None)

    editing.put(("areas", "areas", area, "counties", county), place.name)
    remove_from("areas", "unassigned")
    for id in left:
        remove_from("areas", "areas", id, "counties")
    for id in (*left, area):
        remove_from("areas", "areas", id, "parts")
    supports = [code for code in plan.areas[area].supports if code != county]
    editing.put(("areas", "areas", area, "supports"), supports or None)
    for source in (source for source in plan.as_written.sources.values() if source.county == county):
        if source.has_role("LP"):  # the old area keeps its LP, though its county would now say otherwise
            editing.put((*SOURCES, source.id, "areas"), list(source.areas) or left or None)
        elif source.areas:
            areas = dict.fromkeys(area if id in left else id for id in source.areas)
            editing.put((*SOURCES, source.id, "areas"), list(areas))
    return editing.edits


def move_role(plan: Plan, station: str, successor: str, role: str = "") -> list[Edit]:
    """Pass an LP role to another station, which the area then monitors. Two LPs of one area exchange their roles.

    A successor with no assignment of its own takes the old one's. If the old one is left with no role, the successor
    also takes its place in the monthly tests and in the assignments of the area's other stations.
    """
    old, new = _source(plan, station), _source(plan, successor)
    held = [each for each in old.roles if each.startswith("LP")]
    if not role and len(held) != 1:
        raise UsageError(f"Choose which role moves: {series(held, 'or')}." if held else f"{old.id} is no LP.")
    role = role or held[0]
    if role not in old.roles or role in new.roles:
        raise UsageError(f"{new.id} is already {role}." if role in old.roles else f"{old.id} is not {role}.")
    _require_monitoring(plan)
    editing, areas, own_areas = Editing(plan), _areas_of(plan, old), _areas_of(plan, new)
    traded = [each for each in new.roles if each.startswith("LP")] if set(areas) == set(own_areas) else []
    kept = [*(each for each in old.key_roles if each != role), *traded]
    editing.put((*SOURCES, old.id, "roles"), list(dict.fromkeys(kept)) or None)
    editing.put((*SOURCES, new.id, "roles"), [*(each for each in new.key_roles if each not in traded), role])
    if areas and set(areas) != set(own_areas):
        editing.put((*SOURCES, new.id, "areas"), list(dict.fromkeys([*own_areas * new.has_role("LP"), *areas])))

    has_own = any(new.id in each.scope.stations for each in plan.monitoring.assignments)
    for index, assignment in enumerate(plan.monitoring.assignments):
        path, stations = (*_ASSIGNMENTS, index), assignment.scope.stations
        if old.id in stations and not has_own:
            editing.put((*path, "for", "stations"), [*(id for id in stations if kept or id != old.id), new.id])
        elif _is_within(plan, assignment.scope, areas) and not (stations and (kept or {old.id, new.id} & {*stations})):
            exchanged = with_ids(editing[path], path, {old.id: new.id, new.id: old.id})
            if any(old.id in entry.named for entry in assignment.required + assignment.recommended) or not stations:
                editing.put(path, exchanged | {"for": editing[*path, "for"]})
    if not kept:
        editing.put(("tests",), with_ids(editing["tests",], ("tests",), {old.id: new.id}))
    return editing.edits


def move_test(plan: Plan, date: dt.date, time: str = "") -> list[Edit]:
    """Move one month's test to another day of that month, and perhaps to another time."""
    editing = Editing(plan)
    months = [(each.date.year, each.date.month) for each in plan.as_written.tests.exceptions]
    path = ("tests", "exceptions", [*months, (date.year, date.month)].index((date.year, date.month)))
    earlier = {key: value for key, value in (editing[path] or {}).items() if key != "cancelled"}
    editing.put(path, earlier | {"date": date.isoformat()} | ({"time": values.time(time)} if time else {}))
    return editing.edits


def take_effect(plan: Plan, date: str) -> list[Edit]:
    """Set the day on which the changed plan takes effect."""
    editing = Editing(plan)
    editing.put(("plan", "effective"), date)
    return editing.edits


def id_from(words: str) -> str:
    """Return an id made from the first words of a name or a title."""
    return "-".join(re.findall("[a-z0-9]{1,11}", words.lower())[:5]) or "entry"


def _source(plan: Plan, id: str) -> Source:
    if id not in plan.sources:
        raise UsageError(f"The plan does not list {id}.")
    plan.require_own(id)
    return plan.sources[id]


def _new_id(plan: Plan, text: str, service: str) -> str:
    """Return the id for a call sign as it was typed, with its service's suffix."""
    id = values.plain(text)
    if service in CALL_SIGN_SERVICES:
        if fault := call_sign_fault(id := values.call_sign(id), service):
            raise UsageError(fault)
        id += {"am": "-AM", "fm": "-FM", "tv": "-TV", "lpfm": "-LP"}.get(service, "") * id.isalpha()
    elif not re.fullmatch(schema_at((*_ASSIGNMENTS, 0, "alternates", 0))[1]["pattern"], id):
        raise UsageError(f"{text} cannot be an id. Use letters, digits and dashes.")
    if id_key(id) in map(id_key, plan.sources):
        raise UsageError(f"The plan already lists {id}.")
    return id


def _require_monitoring(plan: Plan) -> None:
    if plan.monitoring.withheld:
        raise UsageError("That changes who monitors whom, which this edition withholds. Use the participants' edition.")


def _areas_of(plan: Plan, source: Source) -> tuple[str, ...]:
    return source.areas or plan.counties.get(source.county or "", ())


def _is_within(plan: Plan, scope: Scope, areas: Collection[str]) -> bool:
    """Return whether everyone whom an assignment is for lies in these areas."""
    places = [
        *((id,) for id in scope.areas),
        *(plan.counties.get(code, ()) for code in scope.counties),
        *(_areas_of(plan, plan.sources[id]) if id in plan.sources else () for id in scope.stations),
    ]
    return bool(places) and all(any(id in areas for id in place) for place in places)
