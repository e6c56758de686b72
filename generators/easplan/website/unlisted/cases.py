"""List the cases that the form can lead to.

Most counties of an area differ only in name, and coverage matters only to events that have `only_in`. So a plan has
some hundreds of cases, however many counties it has and however they are combined.
"""

from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import product

from easplan.analysis.licenses.matching import license_of, possible_counties
from easplan.analysis.participants.assignments import matching_assignments
from easplan.analysis.participants.kinds import KINDS, StationKind
from easplan.analysis.participants.roster import Participant, county_group, participants
from easplan.analysis.station.duties import duties
from easplan.analysis.station.questions import open_questions
from easplan.eas import locations
from easplan.outputs.orders.coverage import suggested_coverage
from easplan.outputs.orders.orders import orders_for
from easplan.plan.model import Plan
from easplan.util.memoize import memoize
from easplan.website.places import unplaced

_ANY_STATION = Participant("WXYZ", "unlisted", "")
_MOST_COMBINATIONS = 16  # of `only_in` limits. For the rarer ones beyond these, the page gives the command.


def cases(plan: Plan, offered: Iterable[str]) -> Iterator[tuple[str, str, Participant]]:
    """Yield each case's batch, its key within that, and a station that stands for it.

    A page loads one batch, named `station|areas`. A key is `county's class|limits met`, and the county that the plan
    gives a station, or derives from its city, is a class of its own.
    """
    everywhere = coverage_by_limits(plan, offered)
    unlisted = {f"kind:{kind}": _ANY_STATION.of_kind(KINDS[kind]) for kind in kind_classes(plan).values()}
    for who, station in {**unlisted, **listed_users(plan)}.items():
        # A plan may list thousands of stations, so one whose county is known gets only the cases that lie near it.
        coverages = coverage_by_limits(plan, _near(plan, station)) if station.county else everywhere
        counties = reversed(county_choices(plan, station))  # so that the first of a class stands for it
        by_class = {"own" if code == station.county else county_classes(plan)[code]: code for code in counties}
        for like, county in by_class.items():
            moved = replace(station, county=county, city=station.city if like == "own" else None)
            for areas, (met, coverage) in product(area_choices(plan, county, station), coverages.items()):
                if met | limits_met(plan, county) == met:
                    placed = replace(moved, coverage=(*station.coverage, *coverage), areas=areas)
                    yield f"{who}|{' '.join(areas)}", f"{like}|{met}", placed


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


def _near(plan: Plan, station: Participant) -> list[str]:
    return [*county_choices(plan, station), *_neighbors(station), *_suggested(plan, station)]


def _neighbors(station: Participant) -> tuple[str, ...]:
    county = locations.lookup(station.county or "")
    return county.neighbors if county else ()


def county_choices(plan: Plan, station: Participant) -> list[str]:
    """Return the counties of license that a station may choose. One that is only derived from its city may be wrong."""
    if not station.county:
        return list(plan.counties)
    if not (station.city and station.source):
        return [station.county]
    license = license_of(plan, station.source)
    licensed = possible_counties(license) if license else ()
    likely = dict.fromkeys((*station.city.counties, *licensed, *_neighbors(station)))
    return [code for code in likely if code in plan.counties]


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

    def said_of(code: str) -> Hashable:
        assignments = matching_assignments(plan, county_group(plan, code))
        named = tuple(code in each for each in subjects)
        return locations.statewide(code), plan.counties[code], assignments, named, limits_met(plan, code)

    return {code: first.setdefault(said_of(code), code) for code in plan.counties}


@memoize
def limits_met(plan: Plan, code: str) -> int:
    """Return a bit for each of the plan's `only_in` lists, set where covering this location meets it."""
    met = (any(locations.matches(each, [code]) for each in limit) for limit in _limits(plan))
    return sum(1 << bit for bit, meets in enumerate(met) if meets)


def coverage_by_limits(plan: Plan, codes: Iterable[str]) -> dict[int, tuple[str, ...]]:
    """Return each combination of limits that these locations can meet, the simplest first, with some that meet it."""
    singles = dict(sorted({limits_met(plan, code): code for code in codes}.items()))
    found: list[tuple[int, tuple[str, ...]]] = [(0, ())]
    for met, coverage in found:  # which grows as it is read
        if len(found) >= _MOST_COMBINATIONS:
            break
        for single, code in singles.items():
            if all(met | single != known for known, _ in found):
                found.append((met | single, (*coverage, code)))
    return dict(found[: max(_MOST_COMBINATIONS, len(singles) + 1)])


@memoize
def _limits(plan: Plan) -> list[tuple[str, ...]]:
    return list(dict.fromkeys(policy.only_in for policy in plan.events.values() if policy.only_in))
