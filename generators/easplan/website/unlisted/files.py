"""Write the form's page, and the scripts that hold its cases and its tables of locations."""

import base64
import hashlib
import json
import re
import shlex
import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain, groupby, product
from string import ascii_lowercase
from typing import Any

import msgspec

from easplan.analysis.participants.kinds import KINDS
from easplan.analysis.participants.roster import Participant, participants
from easplan.analysis.station.contradictions import CALL_SIGN_EVIDENCE
from easplan.analysis.station.duties import duties
from easplan.analysis.station.sender_ids import sender_id_text
from easplan.eas import broadcast, locations
from easplan.eas.county_names import SHORT_FORMS
from easplan.outputs import addresses
from easplan.outputs.orders.estimates import ADD_COUNTIES, NOT_ACCEPTED
from easplan.outputs.orders.locations import FAR_AWAY
from easplan.outputs.orders.orders import Orders, orders_without_estimates
from easplan.outputs.plan_data import plan_json
from easplan.outputs.presets.codes import zones_of
from easplan.plan.loader.ids import id_key
from easplan.plan.model import Plan, Source
from easplan.website import links, places
from easplan.website.context import File, Site
from easplan.website.downloads import OFFERS
from easplan.website.unlisted import page_and_files
from easplan.website.unlisted.cases import (
    area_choices,
    cases,
    county_choices,
    county_classes,
    kind_classes,
    limits_met,
    listed_users,
)
from easplan.website.unlisted.estimates import estimates_by_county
from easplan.website.unlisted.records import license_table, place_table, state_endings
from easplan.website.unlisted.slots import Slots

_LONGEST_HALF = 7  # of a call sign, before or after its dash
_NEAR_DEGREES = 1.5  # from a county to a marine zone


def form_files(site: Site, plan: Plan) -> Iterator[File]:
    """Yield every file of a plan's form."""
    offered = _offered_locations(plan)
    slots = Slots(hashlib.sha256(plan_json(plan).encode(errors="replace")).hexdigest()[:8])
    scripts = []
    # The tables come second, since writing the batches is what asks for their columns.
    records = {"places": place_table(set(offered))} | ({"licenses": license_table(plan)} if plan.licenses else {})
    batches, tables = _batches(site, plan, slots, offered), _tables(plan, slots, offered)
    parts = chain(batches, tables, estimates_by_county(plan), records.items())
    for number, (name, data) in enumerate(parts):
        scripts.append(name)
        yield (
            addresses.form_data_file(plan, number),
            _script(f"easplanForm.loaded[{json.dumps(name)}]", _compressed(data)),
        )
    script = addresses.form_data_file(plan)
    yield (
        script,
        _script("window.easplanForm", {**_index(site, plan, slots, offered), "scripts": scripts, "loaded": {}}),
    )
    page = site.render(
        "unlisted/form",
        addresses.form_page(plan),
        title="Orders for your own station",
        areas=[],
        kinds={id: kind.title for id, kind in KINDS.items()},
        counties=[links.county_link(plan, code) for code in sorted(plan.counties, key=locations.describe)],
        script=script,
        engine_data=addresses.engine_data(plan),
        **places.plan_values(site, plan),
    )
    yield addresses.form_page(plan), page


def _script(variable: str, data: object) -> str:
    """Return data as a script, since a page opened from a disk may not fetch JSON."""
    return f"{variable} = {json.dumps(data, separators=(',', ':'))};\n"


def _compressed(data: object) -> str:
    return base64.b64encode(zlib.compress(msgspec.json.encode(data, enc_hook=str))).decode()


def _batches(site: Site, plan: Plan, slots: Slots, offered: list[str]) -> Iterator[tuple[str, object]]:
    """Yield each batch of cases."""
    batches: dict[str, dict[str, Orders]] = defaultdict(dict)
    for batch, key, station in cases(plan, offered):
        batches[batch][key] = slots.insert_into(orders_without_estimates(plan, duties(plan, station), site.today), plan)
    for batch, by_key in batches.items():
        distinct: dict[Orders, int] = {}
        keys = {key: distinct.setdefault(orders, len(distinct)) for key, orders in by_key.items()}
        # File by file, and not case by case, so that texts which differ little lie together and compress well.
        files = zip(*(page_and_files(site, plan, orders) for orders in distinct), strict=True)
        yield batch, {"cases": keys, "files": list(files)}


def _tables(plan: Plan, slots: Slots, offered: list[str]) -> Iterator[tuple[str, object]]:
    """Yield, for each state or marine area, what goes in the slots for each of its locations."""
    home_states = set(map(locations.statewide, plan.counties))

    def methods(code: str) -> set[str]:
        outside = locations.statewide(code) in home_states or code in FAR_AWAY
        return {"each", *(["first"] if code in plan.counties else []), *(["outside"] if outside else [])}

    for state, codes in groupby(offered, key=locations.statewide):
        yield state, {code: slots.row(code, methods(code)) for code in codes}
    served = (codes for station in listed_users(plan).values() for codes in _locations_by_area(plan, station).values())
    others = set(FAR_AWAY).union(*served, *(slot.added for slot in slots.slots)).difference(offered)
    yield "others", {code: slots.row(code, methods(code)) for code in sorted(others)}


def _index(site: Site, plan: Plan, slots: Slots, offered: list[str]) -> dict[str, Any]:
    """Return what the form needs before it knows the station."""
    return {
        "plan": shlex.quote(plan.name),
        "offers": [offer._asdict() for offer in OFFERS],
        "callSigns": broadcast.SPELLINGS,
        "kinds": _kinds(plan),
        "kindsByShape": CALL_SIGN_EVIDENCE,
        "senders": dict(_sender_masks(plan)),
        "areas": {id: area.name for id, area in plan.areas.items()},
        "places": {code: _place(site, plan, code) for code in offered},
        "listed": {id_key(id): _listed_source(plan, source) for id, source in plan.sources.items()},
        "states": plan.about.states,
        "endings": state_endings(plan),
        "shortForms": SHORT_FORMS,
        "key": slots.key,
        "slots": list(slots.slots),
        "farAway": FAR_AWAY,
        "coverageNote": [ADD_COUNTIES, NOT_ACCEPTED],
    }


def _kinds(plan: Plan) -> dict[str, dict[str, object]]:
    """Describe each kind of station. One that is exempt has no cases, and only a remark to show."""
    like = kind_classes(plan)
    return {
        id: {"title": kind.title, "isCable": kind.service == "cable"}
        | ({"like": like[id]} if id in like else {"exempt": kind.remark})
        for id, kind in KINDS.items()
    }


def _offered_locations(plan: Plan) -> list[str]:
    """Return the counties of the plan's states and of those that they touch, and the zones of the waters nearby."""
    own = list(filter(None, map(locations.lookup, plan.counties)))
    near = filter(None, (locations.lookup(code) for county in own for code in (county.code, *county.neighbors)))
    states = {*plan.about.states, *(place.state for place in near)}
    counties = [county.code for state in states for county in locations.counties_of(state)]
    waters = (zones_of(area) for area in map("0{}000".format, range(57, 100)) if locations.is_marine(area))
    middles = _middles(own)
    zones = [zone for zones in waters if _any_near(_middles(map(locations.lookup, zones)), middles) for zone in zones]
    return sorted((*counties, *zones))


def _middles(places: Iterable[locations.Place | None]) -> list[tuple[float, float]]:
    return [(each.latitude, each.longitude) for each in places if each and each.latitude and each.longitude]


def _any_near(these: list[tuple[float, float]], those: list[tuple[float, float]]) -> bool:
    return any(max(abs(y - y2), abs(x - x2)) < _NEAR_DEGREES for (y, x), (y2, x2) in product(these, those))


def _place(site: Site, plan: Plan, code: str) -> dict[str, Any]:
    """Describe a location. The plan's own counties have more, as counties of license."""
    place: dict[str, Any] = {"name": locations.describe(code)}
    if met := limits_met(plan, code):
        place["limits"] = met
    if elsewhere := site.other_plans_pages(plan, code):
        place["elsewhere"] = elsewhere
    if code in plan.counties and (county := locations.lookup(code)):
        areas = [(id, plan.areas[id].parts.get(code, "")) for (id,) in area_choices(plan, code)]
        page = addresses.root_from(addresses.form_page(plan)) + addresses.county_page(plan, code)
        place |= {"like": county_classes(plan)[code], "areas": areas, "neighbors": county.neighbors}
        place |= {"area": "" if len(plan.counties[code]) != 1 else areas[0][0], "page": page}
    return place


def _listed_source(plan: Plan, source: Source) -> dict[str, Any]:
    page = addresses.link(addresses.form_page(plan), addresses.station_page(plan, source.id))
    listed: dict[str, Any] = {"id": source.id, "name": source.label, "page": page, "kind": links.kind_title(source)}
    station, user = participants(plan).get(source.id), listed_users(plan).get(source.id)
    if station and station.county in plan.counties:
        listed["county"] = station.county
    if user:
        listed |= {"areas": " ".join(source.areas), "serves": _locations_by_area(plan, user)}
    return listed | {"isPlaced": not user or bool(source.county)}


def _locations_by_area(plan: Plan, station: Participant) -> dict[str, list[str]]:
    """Return the locations that the plan gives a listed station, for each area that it may be in."""
    placed = replace(station, county=locations.NATION)  # with none, it would get its state's code
    choices = dict.fromkeys(
        areas for code in county_choices(plan, station) for areas in area_choices(plan, code, station)
    )
    served = {" ".join(areas): duties(plan, replace(placed, areas=areas)).locations for areas in choices}
    return {areas: [code for code in codes if code != locations.NATION] for areas, codes in served.items()}


def _sender_masks(plan: Plan) -> Iterator[tuple[str, str]]:
    """Yield, for each shape of call sign, the sender ID of one like abcd-ef, which shows where each character goes.

    A shape is followed by a kind of station, where the plan's pattern takes the band from that.
    """
    for before, after in product(range(1, _LONGEST_HALF), range(_LONGEST_HALF)):
        call_sign = f"{ascii_lowercase[:before]}-{ascii_lowercase[before : before + after]}".rstrip("-")
        shape, usual = re.sub("[^-]", "x", call_sign), sender_id_text(plan, [call_sign], None)
        by_kind = {f"{shape} {id}": sender_id_text(plan, [call_sign], kind.service) for id, kind in KINDS.items()}
        for key, mask in {shape: usual, **{key: mask for key, mask in by_kind.items() if mask != usual}}.items():
            yield key, "" if broadcast.sender_id_fault(mask) else mask.ljust(broadcast.SENDER_ID_LENGTH)
