"""Review the stations' places after a merge: counties that moved, were inferred, or look too far away."""

import re
from collections.abc import Collection, Sequence
from functools import cache

from easplan.analysis.licenses.placement import with_license
from easplan.analysis.participants.roster import Participant, county_of, listed_participant
from easplan.eas import locations
from easplan.eas.cities import find_cities
from easplan.eas.county_names import find_counties
from easplan.eas.locations import Place
from easplan.plan.model import Plan, Source
from easplan.rules.counties import about_miles, miles, places
from easplan.tables.importing.listings import area_names
from easplan.tables.importing.readers.stream import Cell
from easplan.tables.importing.records import CountyPlacement, Data, Detail, RowRecords, StationListing
from easplan.tables.importing.report import Inference
from easplan.util.wording import series

_NEARBY_MILES = 75  # between the middles of counties, which is as far as a strong signal reaches


def follow_moved_counties(sources: Data, before: Plan, plan: Plan, records: RowRecords) -> None:
    """Move a station with its county, if it only named that county's area. Name any other that stays behind."""
    moved_by, listings = {each.code: each.cell for each in records.of(CountyPlacement)}, records.of(StationListing)
    restated = {each.id for each in listings if each.areas is not None and each.area_from != "above"}
    for id in [id for id, source in before.sources.items() if source.areas]:
        areas, roles = (tuple(sources[id].get(key, ())) for key in ("areas", "roles"))
        county = locations.whole(county_of(before, before.sources[id]) or locations.NATION)
        old, new = before.counties.get(county, ()), plan.counties.get(county, ())
        if county not in moved_by or not set(areas) & (set(old) - set(new)) or set(areas) & set(new):
            continue
        if set(roles) - {"PN"} or areas != old or id in restated or len(new) != 1:
            message = f"{locations.describe(county)} moves to {area_names(plan, new)}"
            fix = "If it should move too, give its new area in a table of stations."
            records.warn(moved_by[county], f"{message}, and {id} stays in {area_names(plan, areas)}", fix)
        else:
            sources[id]["areas"] = list(new)
            records.add(Inference(moved_by[county], "Area, with a county that moves", id, area_names(plan, new)))


def note_inferred_counties(before: Plan, plan: Plan, records: RowRecords) -> None:
    """Note each county that a listed station newly gets from a license or a city. It is worked out, and not written."""
    for id, cell in {each.id: each.cell for each in records.of(StationListing)}.items():
        county = None if plan.sources[id].county else (placed := _placed(plan, id)).county
        if county and not (id in before.sources and _placed(before, id).county == county):
            how = f"County, from its {'city' if placed.city else 'license'}"
            records.add(Inference(cell, how, id, locations.describe(county)))


def _placed(plan: Plan, id: str) -> Participant:
    return with_license(plan, listed_participant(plan, plan.sources[id]))


def warn_of_far_counties(plan: Plan, records: RowRecords) -> None:
    """Warn of each county that is far from its station, where a neighboring state has one of that name nearby."""
    named = (each for each in records.of(Detail) if each.key in ("county", "coverage") and not each.has_state)
    codes = ((each, [each.value] if each.key == "county" else each.value) for each in named if each.value)
    for cell, id, code in ((each.cell, each.id, code) for each, values in codes for code in values):
        county = locations.whole_county(code)
        if county is None or not (namesakes := _namesakes(county)) or _gives_code_or_state(county, cell):
            continue
        source = plan.sources[id]
        home = places(_likely_counties(plan, source, county, namesakes))
        other = min(namesakes, key=lambda each: _miles_from(home, each))
        far, near = _miles_from(home, county), _miles_from(home, other)
        if home and near <= _NEARBY_MILES and far > (max(_NEARBY_MILES, 2 * near) if near else 0):
            message = f"{county.label} is {about_miles(far)} from {id}, and {other.label} is nearby"
            fix = f"Say which is meant: write {series((f'{c.name}, {c.state}' for c in (other, county)), 'or')}."
            records.warn(cell, message, fix)


def _likely_counties(plan: Plan, source: Source, county: Place, namesakes: Sequence[Place]) -> Collection[str]:
    """Return the counties where a station is thought to be, on other evidence than the county in question."""
    if (own := _placed(plan, source.id).county) and own != county.code:
        return [own]
    for states in ([county.state], [each.state for each in namesakes]):
        if cities := find_cities(source.city, states) if source.city else ():
            return [code for city in cities for code in city.counties]
    return [code for area in source.areas if area in plan.areas for code in plan.areas[area].counties]


def _miles_from(home: Sequence[Place], county: Place) -> float:
    return min((miles(each, county) for each in home), default=0)


def _gives_code_or_state(county: Place, cell: Cell) -> bool:
    """Return whether a cell gives the county's code or its state."""
    state = locations.state(county.state)
    with_state = rf"{re.escape(county.name)}( \w+)?(, ?| \()({county.state}|{state.name if state else ''})\b"
    return county.code.lstrip("0") in cell.text or cell.text.isdecimal() or bool(re.search(with_state, cell.text, re.I))


@cache
def _namesakes(county: Place) -> tuple[Place, ...]:
    return find_counties(county.name, _neighboring_states(county.state))


def _neighboring_states(state: str) -> list[str]:
    around = places({code for county in locations.counties_of(state) for code in county.neighbors})
    return sorted({county.state for county in around} - {state})
