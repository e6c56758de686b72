"""All that the form's script selects from."""

import re
import shlex
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from string import ascii_uppercase
from typing import Any

from easplan.analysis.duties import sender_id
from easplan.analysis.participants import Participant, county_group
from easplan.analysis.relaying import locations_of
from easplan.eas import broadcast, locations
from easplan.outputs import addresses
from easplan.outputs.checklists.render import section_html
from easplan.outputs.checklists.station import monthly_tests
from easplan.outputs.site import links, places
from easplan.outputs.site.context import Site
from easplan.outputs.site.downloads import OFFERS
from easplan.outputs.site.unlisted.stand_ins import spellings
from easplan.outputs.site.unlisted.variants import (
    KINDS,
    Variants,
    area_choices,
    county_classes,
    limits_met,
    unplaced_near,
)
from easplan.outputs.templating import environment
from easplan.plan.ids import fold
from easplan.plan.model import Plan, Source

_LONGEST_HALF = 7  # of a call sign, before or after its dash


def form_data(site: Site, plan: Plan) -> dict[str, Any]:
    offered = _offered(plan)
    variants = Variants(site, plan, offered)
    stencils = variants.stencils
    return {
        "plan": shlex.quote(plan.name),
        "offers": [offer._asdict() for offer in OFFERS],
        "callSigns": broadcast.SPELLINGS,
        "kinds": {kind: links.SERVICES[kind] for kind in KINDS},
        "senders": dict(_sender_masks(plan)),
        "areas": {id: area.name for id, area in plan.areas.items()},
        "places": {code: _place(site, plan, code) for code in offered},
        "states": {state: spellings(plan, state) for state in dict.fromkeys(map(locations.statewide, offered))},
        "listed": {fold(id): _listed(plan, source) for id, source in plan.sources.items()},
        "variants": variants.table(),
        "tests": {key: [stencils.cut(str(text)) for text in both] for key, both in _tests(site, plan)},
        "pieces": stencils.pieces,
    }


def _offered(plan: Plan) -> list[str]:
    """Every county of the plan's states and of those that they touch, in order of code."""
    known = filter(None, map(locations.lookup, plan.counties))
    near = {code for county in known for code in (county.code, *county.neighbours)}
    states = {*plan.about.states, *(place.state for place in map(locations.lookup, near) if place)}
    return sorted(county.code for state in states for county in locations.counties_of(state))


def _place(site: Site, plan: Plan, code: str) -> dict[str, Any]:
    """`item` and `elsewhere` are HTML for the page. The plan's own counties have more, as counties of licence."""
    link, root = links.county_link(plan, code), addresses.root_from(addresses.own_page(plan))
    parts: Any = environment().get_template("site/templates/parts.html.jinja").module
    beyond = [] if code in plan.counties else site.elsewhere(plan, code)
    place = {
        **spellings(plan, code),
        "name": link.text,
        "item": parts.entry(link, root),
        "elsewhere": "".join(parts.also_covered(link.text, page, root) for page in beyond),
        "limits": limits_met(plan, code),
    }
    if code in plan.counties and (county := locations.lookup(code)):
        areas = [(id, plan.areas[id].parts.get(code, "")) for id in area_choices(plan, code)]
        place |= {"like": county_classes(plan)[code], "areas": areas, "neighbours": county.neighbours}
        place |= {"area": "" if len(plan.counties[code]) != 1 else areas[0][0], "page": root + link.address}
    return place


def _listed(plan: Plan, source: Source) -> dict[str, Any]:
    page = addresses.link(addresses.own_page(plan), addresses.station_page(plan, source.id))
    listed: dict[str, Any] = {"id": source.id, "name": source.label, "page": page}
    if station := places.unplaced(plan).get(source.id):
        placed = replace(station, county=locations.NATION)  # which comes first, and is cut off
        choices = [station.areas] if station.areas else [(area,) for area in plan.areas]
        serves = {" ".join(areas): locations_of(plan, replace(placed, areas=areas))[1:] for areas in choices}
        listed |= {"kind": source.service, "areas": " ".join(station.areas), "serves": serves}
    return listed


def _sender_masks(plan: Plan) -> Iterator[tuple[str, str]]:
    """For each shape of call sign, the sender ID of one that reads ABCD-EF, which shows where each character goes."""
    for before, after in product(range(1, _LONGEST_HALF), range(_LONGEST_HALF)):
        call_sign = f"{ascii_uppercase[:before]}-{ascii_uppercase[before : before + after]}".rstrip("-")
        if mask := sender_id(plan, Participant(call_sign, "unlisted", call_sign)):
            yield re.sub("[^-]", "x", call_sign), mask


def _tests(site: Site, plan: Plan) -> Iterator[tuple[str, tuple[str, str]]]:
    """As the checklist and the page give them, by `county|areas`. Sunset and the clock differ from county to county."""
    for county in plan.counties:
        given = (station.areas for station in unplaced_near(plan)[county] if station.areas)
        for areas in dict.fromkeys((*((area,) for area in area_choices(plan, county)), *given)):
            there = replace(county_group(plan, county), areas=areas)
            values = places.plan_values(site, plan) | places.test_values(site, plan, there)
            page = site.render("orders/tests", addresses.own_page(plan), **values)
            yield f"{county}|{' '.join(areas)}", (section_html(monthly_tests(plan, there, site.today)), page)
