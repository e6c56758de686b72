"""List the cases that the form has ready.

Most counties of an area differ only in name, and coverage matters only to events that have `only_in`. So a plan has
a few hundred cases, however many counties it has.
"""

from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import product

from easplan.analysis.licenses.placement import with_license
from easplan.analysis.participants.assignments import followed_assignments
from easplan.analysis.participants.kinds import KINDS, StationKind
from easplan.analysis.participants.roster import Participant, county_group, participants
from easplan.analysis.station.duties import duties
from easplan.analysis.station.questions import open_questions
from easplan.eas import locations
from easplan.outputs.orders.estimates import suggested_coverage
from easplan.outputs.orders.orders import orders_for
from easplan.plan.model import Plan
from easplan.util.memoize import memoize
from easplan.website.places import unplaced

_ANY_STATION = Participant("XXXX", "unlisted", "")  # which no license can be for


def cases(plan: Plan, offered: Iterable[str]) -> Iterator[tuple[str, str, Participant]]:
    """Yield each case's batch, its key within that, and a station that stands for it.

    A page loads one batch, named `station|areas`. A key is `county's class|limits met`, and the county that the plan
    gives a station, or derives from its city, is a class of its own. Coverage adds the limits of just one location.
    """
    everywhere = _one_of_each_limit(plan, offered)
    unlisted = {f"kind:{kind}": _ANY_STATION.of_kind(KINDS[kind]) for kind in kind_classes(plan).values()}
    for who, station in {**unlisted, **listed_users(plan)}.items():
        near = _one_of_each_limit(plan, _suggested(plan, station)) if station.county else everywhere
        counties = reversed(county_choices(plan, station))  # so that the first of a class stands for it
        for like, county in {
            "own" if station.county else county_classes(plan)[code]: code for code in counties
        }.items():
            own = limits_met(plan, county)
            coverages = {own | met: (code,) for met, code in near.items()} | {own: ()}
            for areas, (met, coverage) in product(area_choices(plan, county, station), coverages.items()):
                placed = replace(station, county=county, coverage=(*station.coverage, *coverage), areas=areas)
                yield f"{who}|{' '.join(areas)}", f"{like}|{met}", placed


def _one_of_each_limit(plan: Plan, codes: Iterable[str]) -> dict[int, str]:
    return {limits_met(plan, code): code for code in codes}


@memoize
def listed_users(plan: Plan) -> Mapping[str, Participant]:
    """Return the listed stations that the form serves: those with no county given, or with coverage suggested."""
    placed = {
        id: station
        for id, station in participants(plan).items()
        if station.source and not station.source.parent and station.county in plan.counties
        if station.city or _suggested(plan, station)
    }
    return {**unplaced(plan), **placed}


def _suggested(plan: Plan, station: Participant) -> tuple[str, ...]:
    return suggested_coverage(plan, duties(plan, station)).further if plan.licenses else ()


def county_choices(plan: Plan, station: Participant) -> list[str]:
    """Return the counties of license that a station is likely to give: its own, or else those of its areas."""
    if station.county:
        return [station.county]
    own, licensed = set(station.areas), with_license(plan, station).county
    return [code for code, areas in plan.counties.items() if not (own and areas) or own & {*areas} or code == licensed]


def area_choices(plan: Plan, county: str, station: Participant = _ANY_STATION) -> list[tuple[str, ...]]:
    """Return the areas that the plan gives a station, or else each one that it may be in with this county."""
    if station.source and station.source.areas:
        return [station.source.areas]
    return [(area,) for area in plan.counties[county] or plan.areas]


@memoize
def kind_classes(plan: Plan) -> Mapping[str, str]:
    """Return, for each kind of station that has orders, the first kind whose orders are just the same."""
    first: dict[Hashable, str] = {}

    def orders_of(kind: StationKind) -> Hashable:
        orders = orders_for(plan, _ANY_STATION.of_kind(kind))
        return replace(orders, sender_id=orders.sender_id and "slot")

    return {id: first.setdefault(orders_of(kind), id) for id, kind in KINDS.items() if kind.needs != "nothing"}


@memoize
def county_classes(plan: Plan) -> Mapping[str, str]:
    """Return, for each county, the first of which the plan says just the same."""
    first: dict[Hashable, str] = {}
    subjects = [each.about for each in open_questions(plan)] + [each.about for each in plan.contacts.contacts]
    subjects += [each.counties for each in plan.local_plans]

    def said_of(code: str) -> Hashable:
        assignments = followed_assignments(plan, county_group(plan, code))
        named = tuple(code in each for each in subjects)
        return locations.statewide(code), plan.counties[code], assignments, named, limits_met(plan, code)

    return {code: first.setdefault(said_of(code), code) for code in plan.counties}


@memoize
def limits_met(plan: Plan, code: str) -> int:
    """Return a bit for each of the plan's `only_in` lists, set where covering this location meets it."""
    met = (any(locations.matches(each, [code]) for each in limit) for limit in _limits(plan))
    return sum(1 << bit for bit, meets in enumerate(met) if meets)


@memoize
def _limits(plan: Plan) -> list[tuple[str, ...]]:
    return list(dict.fromkeys(policy.only_in for policy in plan.events.values() if policy.only_in))
