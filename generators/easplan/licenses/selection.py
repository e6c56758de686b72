"""Choose a plan's rows from all that the lists hold."""

from collections.abc import Collection, Sequence
from difflib import SequenceMatcher
from typing import get_args

from msgspec.structs import replace

from easplan.analysis.licenses.matching import (
    call_sign_of,
    licenses_by_facility,
    likely_license,
    named_license,
    possible_counties,
    towns_beside,
)
from easplan.eas import locations
from easplan.eas.cities import City, find_cities
from easplan.eas.county_names import fold
from easplan.eas.geodesy import point_at
from easplan.licenses.records import Records
from easplan.plan.model import Band, Extract, License, Plan, WeatherCoverage

# A station must put 70 dBu over its community (47 CFR 73.315), which the largest does to about 70 km.
_SERVED_KM = 80
_TOO_FAR_KM = 150  # even from a mountain. The community is then a namesake too small for the table.
_ONE_SLIP = 0.9  # how alike two names of about ten letters are with one letter wrong


def states_and_bands(plan: Plan, records: Records) -> list[tuple[str, Band]]:
    """Return the FM, AM and TV lists that a plan needs, as far as the records read so far can tell."""
    if not records.facilities:
        return [(state, band) for state in plan.about.states for band in get_args(Band)]
    found = {(row.state, row.band) for row in licenses_of(plan, records) if row.status != "cancelled"}
    return sorted(found, key=lambda pair: (pair[0] not in plan.about.states, pair))


def licenses_of(plan: Plan, records: Records) -> tuple[License, ...]:
    """Return the stations of a plan's counties, the others that it names or may mean, and those that they repeat.

    A cancelled station is kept only if the plan names it or its last extract had it.
    """
    states = plan.about.states
    last = licenses_by_facility(plan)
    every = {row.facility_id: _with_county(row) if row.state in states else row for row in records.licenses(last)}
    ids = {
        id
        for id, row in every.items()
        if row.state in states and _is_inside(plan, row) and (row.status != "cancelled" or id in last)
    }
    with_every = replace(plan, licenses=Extract(None, tuple(every.values())))
    for source in plan.sources.values():
        # What the call sign named last time is followed to its new one.
        meant = (named_license(with_every, source), likely_license(with_every, source), named_license(plan, source))
        ids.update(row.facility_id for row in meant if row and row.facility_id in every)
    ids.update([parent for id in ids if (parent := every[id].repeats or 0) in every])
    rows = (every[id] if every[id].state in states else _with_county(every[id]) for id in ids)
    return tuple(sorted(rows, key=lambda row: (row.call_sign, row.kind, row.facility_id)))


def _is_inside(plan: Plan, row: License) -> bool:
    """Return whether a station in one of the plan's states is in its counties. Of a state plan's, every one is."""
    return plan.about.kind == "state" or any(county in plan.counties for county in possible_counties(row))


def _with_county(row: License) -> License:
    """Return a license with the county of its community, or with none if several places may be meant."""
    cities = _communities(row) if locations.state(row.state) else ()
    names = (city.name for city in cities if fold(city.name).startswith(fold(row.city)))
    row = replace(row, city=next(names, row.city.title().replace("'S", "'s")))
    if len(homes := sorted({city.county for city in cities})) == 1:
        return replace(row, county=cities[0].county, other_counties=cities[0].other_counties)
    return replace(row, other_counties=tuple(homes))


def _communities(row: License) -> Sequence[City]:
    """Return the places that a license's community may be. Where its name is not enough, the transmitter may tell."""
    named, site = find_cities(row.city, [row.state]), point_at(row.latitude, row.longitude)
    if site is None:
        return named
    if len(named) > 1:
        return [city for city in named if site.km_to(*city.center) < _SERVED_KM] or named
    if named and site.km_to(*named[0].center) < _TOO_FAR_KM:
        return named
    # The FCC misspells some towns, and a township lies around the town of its name.
    name = fold(row.city.upper().removesuffix(" TOWNSHIP"))
    alike = [city for city in towns_beside(row) if SequenceMatcher(None, name, fold(city.name)).ratio() >= _ONE_SLIP]
    return alike if len(alike) == 1 else ()


def weather_radio_of(plan: Plan, coverage: Collection[WeatherCoverage]) -> tuple[WeatherCoverage, ...]:
    """Return the rows for a plan's counties, and all those of any further transmitter that it names."""
    inside = {row for row in coverage if locations.whole(row.county) in plan.counties}
    named = {call_sign_of(source) for source in plan.sources.values() if source.service == "nwr"}
    further = named - {row.call_sign for row in inside}
    rows = inside | {row for row in coverage if row.call_sign in further}
    return tuple(sorted(rows, key=lambda row: (locations.whole(row.county), row.call_sign or "", repr(row))))
