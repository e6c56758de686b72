"""Check that location codes name real and likely places, and that a plan lists each of its counties once."""

import datetime as dt
from collections import defaultdict
from collections.abc import Collection, Iterator
from typing import NamedTuple

from easplan.analysis.licenses.placement import with_license
from easplan.analysis.participants.roster import participants
from easplan.eas import locations
from easplan.eas.county_names import find_counties, is_name_of
from easplan.eas.geodesy import KM_PER_MILE, Point
from easplan.eas.locations import Place
from easplan.plan.loader.load import LoadedPlan
from easplan.plan.loader.tree import KeyPath
from easplan.plan.model import Plan
from easplan.rules.references import uses
from easplan.rules.registry import Problem, rule
from easplan.rules.sources import path_of
from easplan.util.wording import counted, did_you_mean, series

# A mistyped digit often makes another real county's code, and its distance gives it away.
# These are between the middles of counties. Counties that touch are never far apart, however large.
_FAR_FROM_AREA_MILES = 100
_FAR_FROM_PLAN_MILES = 150


class CountyLine(NamedTuple):
    """One line of a list of counties."""

    code: str
    name: str
    area: str | None  # None under `unassigned`

    @property
    def path(self) -> KeyPath:
        return ("areas", *(("areas", self.area, "counties") if self.area else ("unassigned",)), self.code)

    @property
    def county(self) -> Place | None:
        """Return the county that the code stands for, unless it is anything but an entire county."""
        return locations.whole_county(self.code)

    @property
    def is_valid(self) -> bool:
        return self.county is not None and is_name_of(self.name, self.county)


def listings(plan: Plan) -> Iterator[CountyLine]:
    for area in plan.areas.values():
        yield from (CountyLine(code, name, area.id) for code, name in area.counties.items())
    yield from (CountyLine(code, name, None) for code, name in plan.areas.unassigned.items())


@rule("county-unknown", "error", "11.31(f)", typo=True)
def county_unknown(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A location code names no place, or not the kind of place that belongs there.

    A retired code is answered with its successor. An area lists whole counties of the plan's own states or of its
    `other_states`, a county of license is a county, and an assignment is for counties of the plan.
    """
    plan = loaded.plan
    names = {loaded.locate(listing.path, key=True): listing.name for listing in listings(plan)}
    for code, at in uses(loaded, "location"):
        if locations.lookup(code) is None:
            yield Problem(at, code, *_no_such_place(plan, code, names.get(at, "")))
    for postal, at in loaded.mentions("state"):
        if locations.state(postal) is None:
            yield Problem(at, postal, f"{postal} is not a state or territory", "Give its postal code, such as MI.")
    yield from _misplaced_listings(loaded)
    for source in plan.sources.values():
        if source.county and (place := locations.lookup(source.county)) and place.kind != "county":
            message = f"{source.county} is {place.label}, not a county"
            fix = "Give the county of license here, and anything wider under coverage."
            yield Problem(("sources", "sources", source.id, "county"), source.county, message, fix)
    if loaded.is_complete("areas", "plan"):
        yield from _foreign_counties(plan)


def _no_such_place(plan: Plan, code: str, name: str) -> tuple[str, str]:
    if successors := locations.successors(code):
        return (
            f"{code} is not a code that alerts use",
            f"Use {series((f'{h.code} ({h.label})' for h in successors), 'or')}.",
        )
    region = locations.lookup(locations.statewide(code))
    if region is None or region.kind == "nation":
        message = f"{code} is not a location: no state or marine area has the number {code[1:3]}"
    else:
        message = f"{code} is not a {'zone' if locations.is_marine(code) else 'county'} of {region.full_name}"
    return message, _code_hint(plan, name) or "A code is 0, the state's two digits, then the county's three."


def _code_hint(plan: Plan, name: str) -> str:
    return " ".join(f"{county.label} is {county.code}." for county in find_counties(name, plan.about.states))


def _misplaced_listings(loaded: LoadedPlan) -> Iterator[Problem]:
    plan = loaded.plan
    states = plan.about.states
    for listing in listings(plan):
        if (place := locations.lookup(listing.code)) is None:
            continue
        at = loaded.locate(listing.path, key=True)
        if listing.county is None:
            message = f"{listing.code} is {locations.describe(listing.code)}, not a whole county"
            split = f"List {place.code}, and if the county is split, describe this area's share under parts."
            fix = split if place.kind == "county" else _code_hint(plan, listing.name) or "List counties one by one."
            yield Problem(at, listing.code, message, fix)
        elif listing.area and place.state in plan.areas[listing.area].other_states:
            continue
        elif listing.is_valid and states and all(map(locations.state, states)) and place.state not in states:
            message = f"{listing.code} is {place.label}, and this plan is for {series(states)}"
            meant = f"If it is meant, give its area other_states: [{place.state}]."
            fix = f"{_code_hint(plan, place.name)} {meant}".lstrip()
            yield Problem(at, listing.code, message, fix)
    for area in plan.areas.values() if loaded.is_complete("areas") else ():
        for code in area.parts.keys() - area.counties.keys():
            if locations.lookup(code):
                at = loaded.locate(("areas", "areas", area.id, "parts", code), key=True)
                message = f"{area.name} has a part of {locations.describe(code)}, and does not list the county"
                yield Problem(at, code, message, "Correct the code, or add it to this area's counties.")


def _foreign_counties(plan: Plan) -> Iterator[Problem]:
    lists: dict[KeyPath, tuple[str, ...]] = {
        ("areas", "areas", a.id, "supports"): a.supports for a in plan.areas.values()
    }
    for index, assignment in enumerate(plan.monitoring.assignments):
        lists["monitoring", "assignments", index, "for", "counties"] = assignment.scope.counties
    for path, codes in lists.items():
        for index, code in enumerate(codes):
            if (place := locations.lookup(code)) and not is_plan_county(plan, place):
                message = f"{code} is {place.label}, which is not a county of this plan"
                yield Problem((*path, index), code, message, "Correct the code, or list the county in areas.yaml.")


def is_plan_county(plan: Plan, place: Place) -> bool:
    """Return whether a place is a county of the plan, or would be if county-missing and county-name were fixed."""
    if place.kind != "county":
        return False
    if place.code in plan.counties or (plan.about.kind == "state" and place.state in plan.about.states):
        return True
    return any(is_name_of(listing.name, place) for listing in listings(plan) if not listing.is_valid)


@rule("county-name", "error", "11.31(f)", typo=True)
def county_name(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A county's code and its name do not agree.

    A wrong code sends a county's warnings to another county. Style is forgiven (St Clair, Saint Clair County) and a
    wrong letter is not.
    """
    for listing in listings(loaded.plan):
        if (county := listing.county) and not listing.is_valid:
            message = f"{listing.code} is {county.full_name}, not {listing.name}"
            fix = _code_hint(loaded.plan, listing.name) or _name_fix(loaded.plan, listing.name, county)
            yield Problem(loaded.locate(listing.path, key=True), listing.code, message, fix)


def _name_fix(plan: Plan, name: str, county: Place) -> str:
    if not did_you_mean(name, [county.name]):
        others = {other.name: other for state in plan.about.states for other in locations.counties_of(state)}
        if hint := did_you_mean(name, others):
            return f"{hint} {_code_hint(plan, hint.removeprefix('Did you mean '))}"
    return f"Write {county.name}, or correct the code."


@rule("county-missing", "error", "11.21(b)(4)", needs=("plan", "areas"), typo=True)
def county_missing(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A state plan leaves out a county of its state.

    List a county under `unassigned` if its area is not known. A local plan lists only its own counties.
    """
    plan = loaded.plan
    for state in filter(None, map(locations.state, plan.about.states if plan.about.kind == "state" else ())):
        if missing := [county for county in locations.counties_of(state.state) if county.code not in plan.counties]:
            at = loaded.locate(("areas", "areas"), key=True)
            named = series((f"{county.full_name} ({county.code})" for county in missing), most=12)
            if len(missing) == 1:
                yield Problem(at, missing[0].code, f"{named} is in no area", _missing_county_fix(loaded, missing[0]))
            else:
                message = f"{counted(len(missing), 'county', 'counties')} of {state.name} are in no area: {named}"
                yield Problem(at, state.code, message, "Add each to its area, or to unassigned.")


def _missing_county_fix(loaded: LoadedPlan, county: Place) -> str:
    for listing in listings(loaded.plan):
        if not listing.is_valid and is_name_of(listing.name, county):
            return f"Line {loaded.locate(listing.path).line} has its name, with another code."
    return "Add it to its area, or to unassigned."


@rule("county-twice", "error", "11.21(b)(4)", needs=("areas",), typo=True)
def county_twice(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A county is in two areas, so its stations cannot tell which assignment is theirs.

    A county that really is split is listed in each area, and each describes its share under `parts`.
    """
    plan = loaded.plan
    by_code = defaultdict(list)
    for listing in listings(plan):
        if listing.county:
            by_code[listing.code].append(listing)
    for code, entries in by_code.items():
        shares = [entry for entry in entries if entry.area and code in plan.areas[entry.area].parts]
        if len(entries) == 1 or shares == entries:
            continue
        # The likeliest culprit comes last: one with the wrong name, or else one with no part described.
        *_, culprit = sorted(entries, key=lambda entry: (not entry.is_valid, entry not in shares))
        homes = series(plan.areas[entry.area].name if entry.area else "unassigned" for entry in entries)
        fix = "Keep it in one. If it is split, describe each area's share under parts."
        yield Problem(
            loaded.locate(culprit.path, key=True),
            code,
            f"{locations.describe(code)} ({code}) is listed under {homes}",
            fix if culprit.is_valid else f"Giving {culprit.name} its own code puts this right.",
        )


@rule("county-unassigned", "warning", "11.21(b)(4)")
def county_unassigned(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """The plan does not say which area some counties are in.

    Stations there cannot be told what to monitor until they give their area. One finding covers them all.
    """
    if unassigned := loaded.plan.areas.unassigned:
        count = counted(len(unassigned), "county has", "counties have")
        yield Problem(
            loaded.locate(("areas", "unassigned"), key=True),
            "unassigned",
            f"{count} no area: {series(unassigned.values(), most=5)}",
            "Move each to its area once that is known.",
            tuple(f"county:{code}" for code in unassigned),
        )


@rule("station-county", "warning", needs=("plan", "areas", "sources"))
def station_county(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """Some stations have no county: the plan gives none, and neither does their city or their license.

    Their sheets cannot list their own locations until they give one. One finding covers them all. A transcription
    is not judged: what its source leaves out stays out.
    """
    if not loaded.plan.about.unofficial and (ids := stations_without_county(loaded.plan)):
        message = f"{counted(len(ids), 'station has', 'stations have')} no county: {series(ids, most=5)}"
        fix = "Give each a county, or a city that tells it."
        yield Problem(("sources", "sources", ids[0]), "sources", message, fix, tuple(ids))


def stations_without_county(plan: Plan) -> list[str]:
    """Return the listed participants that have no county, other than those that only air another."""
    stations = (each for each in participants(plan).values() if each.source and not each.source.repeats)
    return [each.id for each in stations if not (each.county or with_license(plan, each).county)]


@rule("location-stray", "warning", needs=("plan", "areas"))
def location_stray(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A county's code is real, but unlikely to be the one meant.

    A station is licensed over 100 miles from the areas that it lists, or covers a county over 150 miles outside the
    plan, or a monthly test is addressed to a county that is not the plan's.
    """
    plan = loaded.plan
    for source in plan.sources.values():
        served = frozenset(code for id in source.areas if id in plan.areas for code in plan.areas[id].counties)
        if (
            source.county
            and not plan.areas.unassigned
            and (far := _miles_to_nearest(source.county, served)) > _FAR_FROM_AREA_MILES
        ):
            yield _stray(path_of(source, "county"), source.id, source.county, f"{about_miles(far)} from its area")
        for index, code in enumerate(source.coverage):
            if locations.whole(code) not in plan.counties:
                home = frozenset(filter(None, (*plan.counties, source.county)))
                if (far := _miles_to_nearest(code, home)) > _FAR_FROM_PLAN_MILES:
                    yield _stray(
                        path_of(source, "coverage", index), source.id, code, f"{about_miles(far)} outside the plan"
                    )
    for number, test in enumerate(plan.tests.monthly):
        for index, code in enumerate(test.locations):
            if (place := locations.lookup(code)) and place.kind == "county" and not is_plan_county(plan, place):
                yield _stray(("tests", "monthly", number, "locations", index), code, code, "not a county of this plan")


def _stray(at: KeyPath, subject: str, code: str, where: str) -> Problem:
    return Problem(at, subject, f"{code} is {locations.describe(code)}, which is {where}", "Check the code.")


def _miles_to_nearest(code: str, counties: frozenset[str]) -> float:
    """Return the miles from a county to the nearest of these, or 0 if it touches one or is not a county."""
    place = locations.lookup(code)
    if place is None or place.kind != "county" or not counties.isdisjoint((place.code, *place.neighbors)):
        return 0
    return min((miles(place, other) for other in places(counties)), default=0)


def about_miles(distance: float) -> str:
    return f"about {round(distance, -1):,.0f} miles"


def places(codes: Collection[str]) -> list[Place]:
    return list(filter(None, map(locations.lookup, sorted(codes))))


def miles(one: Place, other: Place) -> float:
    start = Point(one.latitude or 0, one.longitude or 0)
    return start.km_to(other.latitude or 0, other.longitude or 0) / KM_PER_MILE
