"""Check that each operational area is contiguous and has its Local Primary stations."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterator
from itertools import product

from easplan.analysis.participants.assignments import assignment_of
from easplan.analysis.participants.roster import listed_participant, participants
from easplan.eas import locations
from easplan.eas.locations import Place
from easplan.plan.loader.load import LoadedPlan
from easplan.plan.model import Area, Plan, Source
from easplan.rules.counties import CountyLine, about_miles, is_plan_county, miles, places
from easplan.rules.registry import Problem, rule
from easplan.rules.sources import path_of
from easplan.util.wording import series

_DETOUR = 1.2  # a county is on the way between two others if going by it is at most this much further


@rule("area-primary", "warning", "11.18(f)", needs=("areas", "sources"))
def area_primary(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """An area has no Local Primary station.

    A station is LP for the area of its county, or for those under its `areas`.
    """
    served = _primaries(loaded.plan)
    for area in loaded.plan.areas.values() if _can_place_primaries(loaded.plan) else ():
        if area.id not in served and not loaded.plan.inherited:  # the state's LPs serve it
            yield Problem(
                loaded.locate(("areas", "areas", area.id), key=True),
                f"area:{area.id}",
                f"{area.name} has no Local Primary station",
                f"In sources.yaml, give one station roles: [LP-1] and areas: [{area.id}].",
            )


@rule("primary-order", "warning", "11.18(f)", needs=("areas", "sources"))
def primary_order(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """An area's Local Primary stations skip a number: it has an LP-3, say, and no LP-2.

    A digit may be mistyped, or a station left out. Two stations may share a number.
    """
    plan = loaded.plan
    for area, stations in _primaries(plan).items() if _can_place_primaries(plan) else ():
        ranks = {int(role[3:] or 1): each for each in stations for role in each.roles if role.startswith("LP")}
        rank = min((rank for rank in ranks if rank > 1 and rank - 1 not in ranks), default=None)
        # A station's roles hold for all its areas together, so one that serves several tells nothing of this one.
        if rank and len(ranks[rank].areas) <= 1:
            message = f"{ranks[rank].id} is LP-{rank}, but {plan.areas[area].name} has no LP-{rank - 1}"
            fix = "Correct the number, or list the missing station."
            yield Problem(path_of(ranks[rank], "roles"), f"area:{area}", message, fix)


@rule("primary-unmonitored", "warning", "11.18(f)", needs=("areas", "sources", "monitoring"))
def primary_unmonitored(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """An area is not told to monitor its own LP-1 or LP-2.

    The role may have moved to another station while the assignment stayed. It is enough that one assignment in the area
    names a station with that role, or its repeater, even as a choice, a recommendation or an alternate.
    """
    plan, by_area = loaded.plan, defaultdict(list)
    for each in participants(plan).values():
        if not each.roles and (assignment := assignment_of(plan, each)):
            for area in each.areas:
                by_area[area].append(assignment)
    for area, stations in _primaries(plan).items():
        assignments = {id(each): each for each in by_area[area]}.values()
        if area not in plan.areas or not assignments or any(each.incomplete for each in assignments):
            continue
        named = {id for each in assignments for entry in (*each.required, *each.recommended) for id in entry.named}
        named |= {id for each in assignments for id in each.alternates}
        if any(plan.source(id) is None for id in named):  # the slip has its own finding, and may be the LP
            continue
        heard = {source.id for id in named & plan.sources.keys() for source in plan.parent_chain(id)}
        for role in ("LP", "LP-1", "LP-2"):
            holders = [station for station in stations if role in station.roles]
            if holders and heard.isdisjoint(source.id for each in holders for source in plan.parent_chain(each.id)):
                names = series((each.id for each in holders), "or")
                message = f"{plan.areas[area].name} does not monitor its {role}, {names}"
                fix = "Add it to the area's assignment in monitoring.yaml, or correct its role."
                yield Problem(path_of(holders[0], "roles"), f"area:{area}", message, fix)


def _can_place_primaries(plan: Plan) -> bool:
    """Return whether every Local Primary station's area is known."""
    return not any(_has_doubtful_area(plan, source) for source in plan.sources.values() if source.has_role("LP"))


def _has_doubtful_area(plan: Plan, station: Source) -> bool:
    """Return whether a station may be missing from its area only through a mistake that has its own finding."""
    if station.areas or not station.county:
        return any(area not in plan.areas for area in station.areas)
    if (county := locations.lookup(station.county)) is None:
        return True
    areas = plan.counties.get(county.code)
    if areas is None:
        return is_plan_county(plan, county)
    return len(areas) > 1 and any(county.code not in plan.areas[area].parts for area in areas)


def _primaries(plan: Plan) -> dict[str, list[Source]]:
    by_area = defaultdict(list)
    for source in plan.sources.values():
        for area in listed_participant(plan, source).areas if source.has_role("LP") else ():
            by_area[area].append(source)
    return by_area


@rule("area-split", "warning", needs=("areas",))
def area_split(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A county lies apart from the rest of its area, with other areas' counties in between.

    It is often in the wrong list. Islands, and counties that face their area across water, are not reported.
    """
    plan = loaded.plan
    for area in plan.areas.values():
        if not all(CountyLine(code, name, area.id).is_valid for code, name in area.counties.items()):
            continue  # a wrong code has its own finding
        main, *outliers = sorted(_contiguous_groups(plan, area), key=len, reverse=True) or [[]]
        for group in outliers:
            rest = [county for other in (main, *outliers) if other is not group for county in other]
            near, far = min(product(group, rest), key=lambda pair: miles(*pair))
            if _is_cut_off(plan, area, near, far):
                yield _outlier(loaded, area, group, near, far)


def _outlier(loaded: LoadedPlan, area: Area, group: list[Place], near: Place, far: Place) -> Problem:
    plan = loaded.plan
    around = {id for county in group for code in county.neighbors for id in plan.counties.get(code, ())} - {area.id}
    borders = f"It borders {series(sorted(plan.areas[id].name for id in around))}. " if around else ""
    return Problem(
        loaded.locate(("areas", "areas", area.id, "counties", group[0].code), key=True),
        group[0].code,
        f"{series((county.full_name for county in group), most=4)} {'lie' if len(group) > 1 else 'lies'} apart from "
        f"the rest of {area.name}: the nearest, {far.name}, is {about_miles(miles(near, far))} away",
        f"{borders}Check that it is in the right area.",
    )


def _contiguous_groups(plan: Plan, area: Area) -> Iterator[list[Place]]:
    """Yield the area's counties in groups that touch. A county whose area is not known may link two groups."""
    left = set(area.counties)
    while left:
        found = [min(left)]
        seen = set(found)
        for county in filter(None, map(locations.lookup, found)):
            onward = [code for code in county.neighbors if code not in seen and _may_belong(plan, area, code)]
            seen.update(onward)
            found += onward
        yield places(left & seen)
        left -= seen


def _may_belong(plan: Plan, area: Area, code: str) -> bool:
    """Return whether a county is in the area, or could be, since the plan gives it no other."""
    if code in plan.counties:
        return area.id in plan.counties[code] or not plan.counties[code]
    place = locations.lookup(code)
    return plan.about.kind == "state" and place is not None and place.state in plan.about.states


def _is_cut_off(plan: Plan, area: Area, near: Place, far: Place) -> bool:
    """Return whether another county, and not just water, lies between two counties."""
    others = places({code for code in (*near.neighbors, *far.neighbors) if not _may_belong(plan, area, code)})
    direct = miles(near, far)
    return bool(near.neighbors) and any(miles(near, by) + miles(by, far) < _DETOUR * direct for by in others)
