"""The cases that the form can lead to, and which of them are alike.

Most counties of an area differ only in name, and coverage matters only to events that have `only_in`. So a plan has
some hundreds of variants, however many counties it has and however they are combined.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import replace

from easplan.analysis.assignments import matching_assignments
from easplan.analysis.memoize import memoize
from easplan.analysis.participants import Participant, county_group
from easplan.analysis.questions import open_questions
from easplan.eas import locations
from easplan.plan.model import Plan, Service
from easplan.website.places import unplaced

KINDS: tuple[Service, ...] = ("fm", "am", "tv", "lpfm", "lptv", "cable")

_LISTED_IN_A_BATCH = 4  # a page loads one batch, and must stay light
_MOST_COMBINATIONS = 16  # of `only_in` limits. For the rarer ones beyond these, the page gives the command.


def area_choices(plan: Plan, county: str) -> tuple[str, ...]:
    return plan.counties[county] or tuple(plan.areas)


def batches(plan: Plan) -> list[list[Participant]]:
    """Each station that the form can describe, without its coverage. Those of a batch have the same areas."""
    found = defaultdict(list)
    ranks: dict[tuple[str, ...], dict[str, int]] = defaultdict(dict)
    for station in _stations(plan) if _has_plain_additions(plan) else ():
        listed = ranks[station.areas]
        batch = listed.setdefault(station.id, len(listed)) // _LISTED_IN_A_BATCH if station.source else None
        found[station.areas, batch].append(station)
    return list(found.values())


def _stations(plan: Plan) -> Iterator[Participant]:
    """An unlisted one is named for its kind."""
    for county in plan.counties:
        for area in area_choices(plan, county):
            yield from (Participant(f"kind:{kind}", "unlisted", "", county, (), (area,), kind) for kind in KINDS)
    for listed in unplaced(plan).values():
        for county in _counties_near(plan, listed.areas):
            choices = [listed.areas] if listed.areas else [(area,) for area in area_choices(plan, county)]
            yield from (replace(listed, county=county, areas=areas) for areas in choices)


def _counties_near(plan: Plan, areas: tuple[str, ...]) -> list[str]:
    """Where a station of these areas may well be licensed: in one, next to one, or where the plan gives no area."""
    within = filter(None, (locations.lookup(code) for area in areas for code in plan.areas[area].counties))
    near = {code for county in within for code in (county.code, *county.neighbours)}
    return [code for code, given in plan.counties.items() if code in near or not near or not given]


@memoize
def county_classes(plan: Plan) -> Mapping[str, str]:
    """For each county, the first of which the plan says just the same."""
    first: dict[Hashable, str] = {}
    subjects = [each.about for each in open_questions(plan)] + [each.about for each in plan.contacts.contacts]

    def said_of(code: str) -> Hashable:
        return (
            plan.counties[code],
            matching_assignments(plan, county_group(plan, code)),
            tuple(code in each for each in subjects),
        )

    return {code: first.setdefault(said_of(code), code) for code in plan.counties}


@memoize
def _limits(plan: Plan) -> Mapping[tuple[str, ...], list[str]]:
    """The events under each `only_in` list."""
    limits: dict[tuple[str, ...], list[str]] = {}
    for event, policy in plan.events.items():
        if policy.only_in:
            limits.setdefault(policy.only_in, []).append(event)
    return limits


def limits_met(plan: Plan, code: str) -> int:
    """A bit for each of the plan's `only_in` limits, set where covering this location meets it."""
    met = (any(locations.matches(each, [code]) for each in limit) for limit in _limits(plan))
    return sum(1 << bit for bit, meets in enumerate(met) if meets)


def events_under(plan: Plan, met: int) -> list[str]:
    return [event for bit, events in enumerate(_limits(plan).values()) if met >> bit & 1 for event in events]


def combinations_of_limits(plan: Plan, codes: Iterable[str]) -> list[int]:
    """What one of these locations meets, then what two meet between them, and so on."""
    singles = {limits_met(plan, code) for code in codes}
    found = sorted(singles)
    for met in found:  # which grows as it is read
        found += sorted({met | single for single in singles} - {*found})
        if len(found) >= _MOST_COMBINATIONS:
            break
    return found[:_MOST_COMBINATIONS]


def _has_plain_additions(plan: Plan) -> bool:
    """How a device writes a whole state or part of a county depends on what else is in the list."""
    added = (code for policy in plan.events.values() for code in policy.locations if not locations.is_marine(code))
    return all(code == locations.whole(code) and not locations.is_statewide(code) for code in added)
