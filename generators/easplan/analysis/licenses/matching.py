"""Match call signs and the plan's sources to their licenses."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping

from easplan.analysis.participants.roster import county_of
from easplan.eas import locations
from easplan.eas.broadcast import canonical_call_sign
from easplan.eas.cities import City, cities_near
from easplan.eas.county_names import fold
from easplan.eas.geodesy import Point, point_at
from easplan.plan.model import BAND_OF_SERVICE, CALL_SIGN_SERVICES, Band, License, Plan, Source
from easplan.util.memoize import memoize

_LIKE_A_CALL_SIGN = re.compile(r"(?i:\w{1,4}-(AM|FM|TV|LP))|[A-Z][0-9]{3}[A-Z]{1,3}")

# How strongly a license on a source's frequency suggests that it is that source.
_SAME_CITY, _SAME_COUNTY, _LIKE_LETTERS, _SAME_AREA = 4, 3, 2, 1
_BESIDE_KM = 25  # from a small community to the transmitter that serves it
_FAR_KM = 100  # between the middles of two counties: more than a station moves, or a studio lies from its community


def call_sign_of(source: Source) -> str:
    """Return a source's call sign, or "" where its id is only a name, such as `nwr-duluth` or `ktom-100-9`."""
    if source.service not in CALL_SIGN_SERVICES:
        return ""
    if source.call_sign:
        return source.call_sign
    is_meant = (source.id.isupper() and not source.repeats) or _LIKE_A_CALL_SIGN.fullmatch(source.id)
    return source.id if is_meant or canonical_call_sign(source.id) else ""


def call_letters(call_sign: str) -> str:
    """Return a call sign without its suffix. The FCC and plans write suffixes differently, so these are compared."""
    return (canonical_call_sign(call_sign) or call_sign.upper()).partition("-")[0]


@memoize
def licenses_by_facility(plan: Plan) -> Mapping[int, License]:
    return {license.facility_id: license for license in plan.licenses.rows}


@memoize
def licenses_by_letters(plan: Plan) -> Mapping[str, list[License]]:
    found = defaultdict(list)
    for license in plan.licenses.rows:
        found[license.call_sign.partition("-")[0]].append(license)
    return dict(found)


def possible_counties(license: License) -> tuple[str, ...]:
    """Return the counties that a license's community may lie in, the likeliest first."""
    if license.county:
        return license.county, *license.other_counties
    return license.other_counties or tuple(dict.fromkeys(town.county for town in towns_beside(license)))


def towns_beside(license: License) -> list[City]:
    """Return the towns of a license's state that lie around its transmitter, the nearest first."""
    site = point_at(license.latitude, license.longitude)
    return cities_near(site, license.state, _BESIDE_KM) if site else []


def license_of(plan: Plan, source: Source) -> License | None:
    """Return a source's license, or None if it has none in force or there is doubt about which station is meant."""
    return _license_of(plan, source.id) if plan.licenses.rows and source.id in plan.sources else None


@memoize
def _license_of(plan: Plan, id: str) -> License | None:
    source = plan.sources[id]
    named = named_license(plan, source)
    if not named and not own_call_sign(plan, source):  # its frequency and its city are all that name it
        likely = likely_license(plan, source)
        return likely if likely and _likeness(plan, source, likely) == _SAME_CITY else None
    return None if not named or named.status == "cancelled" or is_another_station(plan, source, named) else named


def is_another_station(plan: Plan, source: Source, license: License) -> bool:
    """Return whether the license that has a source's call letters is evidently not that source's.

    Call signs are reused. A facility id or a frequency confirms the letters, and without either the place decides.
    """
    tuning = same_tuning(source, license)
    if source.facility_id == license.facility_id or tuning:
        return False
    planned = planned_counties(plan, source)
    is_elsewhere = planned and license.county and planned.isdisjoint(possible_counties(license))
    differs_twice = tuning is False and is_elsewhere and fold(source.city) != fold(license.city)
    return bool(differs_twice or likely_license(plan, source) or is_far_away(plan, source, license))


@memoize
def sources_by_facility(plan: Plan) -> Mapping[int, Source]:
    """Return the plan's entry for each license that has one, even in doubt. Of several, it is no repeater."""
    sources = sorted(plan.sources.values(), key=lambda source: not source.repeats) if plan.licenses else ()
    found = ((named_license(plan, source) or license_of(plan, source), source) for source in sources)
    return {license.facility_id: source for license, source in found if license}


@memoize
def mistaken_sources(plan: Plan) -> Mapping[int, Source]:
    """Return, by facility id, the entry that is probably meant for a station but has another call sign."""
    sources = (source for source in plan.sources.values() if plan.licenses and own_call_sign(plan, source))
    return {license.facility_id: source for source in sources if (license := likely_license(plan, source))}


def own_call_sign(plan: Plan, source: Source) -> str:
    """Return a source's call sign, or "" if it has none or is a repeater that goes by its parent's."""
    call_sign, parent = call_sign_of(source), plan.source(source.repeats or "")
    borrowed = parent and (call_sign_of(parent), parent.service) == (call_sign, source.service)
    return "" if borrowed else call_sign


def named_license(plan: Plan, source: Source) -> License | None:
    """Return the license that a source's facility id or call sign names, even if it is now another station's."""
    band = BAND_OF_SERVICE.get(source.service)
    if (known := licenses_by_facility(plan).get(source.facility_id or 0)) and known.band == band:
        return known
    call_sign = canonical_call_sign(own_call_sign(plan, source)) or ""
    is_booster = re.search("-(FM|LP)[0-9]", call_sign)
    candidates = [
        license
        for license in licenses_by_letters(plan).get(call_letters(call_sign), ())
        if license.band == band and (license.id == call_sign or not (is_booster or license.kind == "fm-booster"))
    ]
    return min(
        candidates,
        key=lambda license: (license.status == "cancelled", license.id != call_sign, license.service != source.service),
        default=None,
    )


def same_tuning(source: Source, license: License) -> bool | None:
    """Return whether a source and a license have one frequency or channel, or None if that cannot be told."""
    if license.band != "tv":
        return source.frequency == license.frequency if source.frequency and license.frequency else None
    if source.rf_channel and license.rf_channel and source.rf_channel != license.rf_channel:
        return False
    if source.channel and license.channel:
        return None if gives_rf_as_channel(source, license) else source.channel == license.channel
    return True if source.rf_channel and license.rf_channel else None


def gives_rf_as_channel(source: Source, license: License) -> bool:
    """Return whether the channel that a source gives for viewers is only the one that a license transmits on."""
    return bool(source.channel and license.channel) and license.channel != source.channel == license.rf_channel


def planned_county(plan: Plan, source: Source) -> str | None:
    """Return the county that the plan gives a source. A national origin's city may be a namesake in another state."""
    county = source.county if source.originates("national") and not source.state else county_of(plan, source)
    return county and locations.whole(county)


def planned_counties(plan: Plan, source: Source) -> set[str]:
    """Return the counties in which the plan has a source: its own, or else all that are or may be in its areas."""
    if county := planned_county(plan, source):
        return {county}
    own = set(source.areas)
    return {code for code, areas in plan.counties.items() if not areas or own.intersection(areas)} if own else set()


def is_beside(license: License, counties: Collection[str]) -> bool:
    """Return whether a license's community may lie in one of these counties, or in the next."""
    homes = filter(None, map(locations.lookup, possible_counties(license)))
    return any(code in counties for home in homes for code in (home.code, *home.neighbors))


def is_far_away(plan: Plan, source: Source, license: License) -> bool:
    """Return whether a license is far from the counties in which the plan has a source, or from the plan's states."""
    planned = planned_counties(plan, source)
    if planned and (homes := _middles(possible_counties(license))) and (middles := _middles(planned)):
        km = min(home.km_to(*middle) for home in homes for middle in middles)
        return km > _FAR_KM and not is_beside(license, planned)
    if license.state == source.home_state or (source.originates("national") and not source.home_state):
        return False
    return license.state not in _states_nearby(plan)


def _middles(counties: Collection[str]) -> list[Point]:
    places = filter(None, map(locations.lookup, counties))
    return [middle for place in places if (middle := point_at(place.latitude, place.longitude))]


@memoize
def _states_nearby(plan: Plan) -> frozenset[str]:
    counties = (county for state in plan.about.states for county in locations.counties_of(state))
    neighbors = map(locations.lookup, {code for county in counties for code in county.neighbors})
    return frozenset({*plan.about.states, *(place.state for place in neighbors if place)})


def likely_license(plan: Plan, source: Source) -> License | None:
    """Return the one station that is probably meant by a source whose call sign does not lead to its frequency."""
    band, named = BAND_OF_SERVICE.get(source.service), named_license(plan, source)
    if not band or (named and named.status != "cancelled" and same_tuning(source, named) is not False):
        return None
    ranked: dict[tuple[int, bool], list[License]] = defaultdict(list)
    for license in _unclaimed(plan).get((band, next(iter(_dials(source)), None)), ()):
        if license != named and (likeness := _likeness(plan, source, license)):
            ranked[likeness, license.is_repeater == bool(source.repeats)].append(license)
    # A translator somewhere in the area is no sign of a full-power station.
    ranked.pop((_SAME_AREA, False), None)
    best = ranked[max(ranked)] if ranked else []
    return best[0] if len(best) == 1 else None


@memoize
def _unclaimed(plan: Plan) -> Mapping[tuple[Band, object], list[License]]:
    """Return the licenses in force that are no source's, by band and each frequency or channel."""
    named = ((source, named_license(plan, source)) for source in plan.sources.values())
    claimed = {license.facility_id for source, license in named if license and same_tuning(source, license)}
    found: dict[tuple[Band, object], list[License]] = defaultdict(list)
    for license in plan.licenses.rows:
        if license.status != "cancelled" and license.facility_id not in claimed:
            for dial in _dials(license):
                found[license.band, dial].append(license)
    return dict(found)


def _dials(station: Source | License) -> list[tuple[str, object]]:
    """Return each number that tunes a station, with its name, so that no virtual channel equals an RF one."""
    numbers = {"frequency": station.frequency, "channel": station.channel, "rf_channel": station.rf_channel}
    return [(name, number) for name, number in numbers.items() if number]


def _likeness(plan: Plan, source: Source, license: License) -> int:
    if license.state not in (source.home_state, *plan.about.states):
        return 0
    if source.city and fold(source.city) == fold(license.city):
        return _SAME_CITY
    if source.county and locations.whole(source.county) == license.county:
        return _SAME_COUNTY
    if _is_slip(call_letters(own_call_sign(plan, source)), call_letters(license.call_sign)):
        return _LIKE_LETTERS
    areas = source.areas or plan.counties.get(source.county or "", ())
    return _SAME_AREA if set(areas) & set(plan.counties.get(license.county or "", ())) else 0


def _is_slip(typed: str, letters: str) -> bool:
    """Return whether one wrong letter, or two swapped, would turn these call letters into those typed."""
    if len(typed) != len(letters):
        return False
    wrong = sum(one != other for one, other in zip(typed, letters, strict=True))
    return wrong <= 1 or (wrong == 2 and sorted(typed) == sorted(letters))
