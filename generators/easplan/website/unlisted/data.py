"""What the form's script needs before it knows the station: places, listed stations and spellings."""

import re
import shlex
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from string import ascii_uppercase
from typing import Any

from easplan.analysis.duties import duties, sender_id
from easplan.analysis.participants import Participant
from easplan.eas import broadcast, locations
from easplan.outputs import addresses
from easplan.plan.loader.ids import id_key
from easplan.plan.model import Plan, Source
from easplan.website import links, places
from easplan.website.context import Site
from easplan.website.downloads import OFFERS
from easplan.website.unlisted.cases import KINDS, area_choices, county_classes, limits_met
from easplan.website.unlisted.stand_ins import spellings

_LONGEST_HALF = 7  # of a call sign, before or after its dash


def form_data(site: Site, plan: Plan, offered: list[str], batches: list[list[Participant]]) -> dict[str, Any]:
    page = addresses.form_page(plan)
    return {
        "plan": shlex.quote(plan.name),
        "offers": [offer._asdict() for offer in OFFERS],
        "callSigns": broadcast.SPELLINGS,
        "kinds": {kind: links.SERVICES[kind] for kind in KINDS},
        "senders": dict(_sender_masks(plan)),
        "areas": {id: area.name for id, area in plan.areas.items()},
        "places": {code: _place(site, plan, code) for code in offered},
        "states": {state: spellings(plan, state) for state in dict.fromkeys(map(locations.statewide, offered))},
        "listed": {id_key(id): _listed(plan, source) for id, source in plan.sources.items()},
        "batches": {f"{one.id}|{' '.join(one.areas)}": n for n, batch in enumerate(batches) for one in batch},
        "scripts": [addresses.link(page, addresses.form_data_file(plan, n)) for n in range(len(batches))],
    }


def offered_counties(plan: Plan) -> list[str]:
    """Every county of the plan's states and of those that they touch, in order of code."""
    known = filter(None, map(locations.lookup, plan.counties))
    near = {code for county in known for code in (county.code, *county.neighbours)}
    states = {*plan.about.states, *(place.state for place in map(locations.lookup, near) if place)}
    return sorted(county.code for state in states for county in locations.counties_of(state))


def _place(site: Site, plan: Plan, code: str) -> dict[str, Any]:
    """Most are only ever covered. The plan's own counties have more, as counties of license."""
    link, root = links.county_link(plan, code), addresses.root_from(addresses.form_page(plan))
    place: dict[str, Any] = {**spellings(plan, code), "name": link.text}
    if met := limits_met(plan, code):
        place["limits"] = met
    if code not in plan.counties and (pages := site.elsewhere(plan, code)):
        others = [(link.text, page) for page in pages]
        place["elsewhere"] = site.render("orders/elsewhere", addresses.form_page(plan), other_plans=others)
    if code in plan.counties and (county := locations.lookup(code)):
        areas = [(id, plan.areas[id].parts.get(code, "")) for id in area_choices(plan, code)]
        place |= {"like": county_classes(plan)[code], "areas": areas, "neighbours": county.neighbours}
        place |= {"area": "" if len(plan.counties[code]) != 1 else areas[0][0], "page": root + link.address}
    return place


def _listed(plan: Plan, source: Source) -> dict[str, Any]:
    page = addresses.link(addresses.form_page(plan), addresses.station_page(plan, source.id))
    listed: dict[str, Any] = {"id": source.id, "name": source.label, "page": page}
    if station := places.unplaced(plan).get(source.id):
        placed = replace(station, county=locations.NATION)  # which comes first, and is cut off
        choices = [station.areas] if station.areas else [(area,) for area in plan.areas]
        serves = {" ".join(areas): duties(plan, replace(placed, areas=areas)).locations[1:] for areas in choices}
        listed |= {"kind": source.service, "areas": " ".join(station.areas), "serves": serves}
    return listed


def _sender_masks(plan: Plan) -> Iterator[tuple[str, str]]:
    """For each shape of call sign, the sender ID of one that reads ABCD-EF, which shows where each character goes."""
    for before, after in product(range(1, _LONGEST_HALF), range(_LONGEST_HALF)):
        call_sign = f"{ascii_uppercase[:before]}-{ascii_uppercase[before : before + after]}".rstrip("-")
        if mask := sender_id(plan, Participant(call_sign, "unlisted", call_sign)):
            yield re.sub("[^-]", "x", call_sign), mask
