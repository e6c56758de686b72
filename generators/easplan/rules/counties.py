"""Location codes name real places, and a plan lists each of its counties once."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from easplan.eas import locations
from easplan.eas.locations import Place
from easplan.eas.names import find_counties, is_name_of
from easplan.plan.loader.load import LoadedPlan
from easplan.plan.loader.tree import KeyPath
from easplan.plan.model import Plan
from easplan.rules.references import uses
from easplan.rules.registry import Problem, rule
from easplan.util.wording import counted, did_you_mean, series


class Listing(NamedTuple):
    """One line of a list of counties."""

    code: str
    name: str
    area: str | None  # None under `unassigned`

    @property
    def path(self) -> KeyPath:
        return ("areas", *(("areas", self.area, "counties") if self.area else ("unassigned",)), self.code)

    @property
    def county(self) -> Place | None:
        """The whole county that its code stands for."""
        return locations.whole_county(self.code)

    @property
    def is_sound(self) -> bool:
        return self.county is not None and is_name_of(self.name, self.county)


def listings(plan: Plan) -> Iterator[Listing]:
    for area in plan.areas.values():
        yield from (Listing(code, name, area.id) for code, name in area.counties.items())
    yield from (Listing(code, name, None) for code, name in plan.areas.unassigned.items())


@rule("county-unknown", "error", "11.31(f)", slip=True)
def county_unknown(reading: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A location code names no place, or not the kind of place that belongs there.

    A retired code is answered with its successor. An area lists whole counties of the plan's own states, a county of
    license is a county, and an assignment is for counties of the plan.
    """
    plan = reading.plan
    names = {reading.locate(listing.path, key=True): listing.name for listing in listings(plan)}
    for code, at in uses(reading, "location"):
        if locations.lookup(code) is None:
            yield Problem(at, code, *_no_such_place(plan, code, names.get(at, "")))
    for postal, at in reading.mentions("state"):
        if locations.state(postal) is None:
            yield Problem(at, postal, f"{postal} is not a state or territory", "Give its postal code, such as MI.")
    yield from _misplaced_listings(reading)
    for source in plan.sources.values():
        if source.county and (place := locations.lookup(source.county)) and place.kind != "county":
            message = f"{source.county} is {place.label}, not a county"
            fix = "Give the county of license here, and anything wider under coverage."
            yield Problem(("sources", "sources", source.id, "county"), source.county, message, fix)
    if reading.is_whole("areas", "plan"):
        yield from _foreign_counties(plan)


def _no_such_place(plan: Plan, code: str, name: str) -> tuple[str, str]:
    if heirs := locations.successors(code):
        return f"{code} is not a code that alerts use", f"Use {series((f'{h.code} ({h.label})' for h in heirs), 'or')}."
    region = locations.lookup(locations.statewide(code))
    if region is None or region.kind == "nation":
        message = f"{code} is not a location: no state or marine area has the number {code[1:3]}"
    else:
        message = f"{code} is not a {'zone' if locations.is_marine(code) else 'county'} of {region.full_name}"
    return message, _code_of(plan, name) or "A code is 0, the state's two digits, then the county's three."


def _code_of(plan: Plan, name: str) -> str:
    return " ".join(f"{county.label} is {county.code}." for county in find_counties(name, plan.about.states))


def _misplaced_listings(reading: LoadedPlan) -> Iterator[Problem]:
    plan = reading.plan
    states = plan.about.states
    for listing in listings(plan):
        if (place := locations.lookup(listing.code)) is None:
            continue
        at = reading.locate(listing.path, key=True)
        if listing.county is None:
            message = f"{listing.code} is {locations.describe(listing.code)}, not a whole county"
            split = f"List {place.code}, and if the county is split, describe this area's share under parts."
            fix = split if place.kind == "county" else _code_of(plan, listing.name) or "List counties one by one."
            yield Problem(at, listing.code, message, fix)
        elif listing.is_sound and states and all(map(locations.state, states)) and place.state not in states:
            message = f"{listing.code} is {place.label}, and this plan is for {series(states)}"
            fix = _code_of(plan, place.name) or f"Remove it, or add {place.state} to states in plan.yaml."
            yield Problem(at, listing.code, message, fix)
    for area in plan.areas.values() if reading.is_whole("areas") else ():
        for code in area.parts.keys() - area.counties.keys():
            if locations.lookup(code):
                at = reading.locate(("areas", "areas", area.id, "parts", code), key=True)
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
            if (place := locations.lookup(code)) and not is_own(plan, place):
                message = f"{code} is {place.label}, which is not a county of this plan"
                yield Problem((*path, index), code, message, "Correct the code, or list the county in areas.yaml.")


def is_own(plan: Plan, place: Place) -> bool:
    """Whether it is a county of the plan, or would be if county-missing and county-name were put right."""
    if place.kind != "county":
        return False
    if place.code in plan.counties or (plan.about.kind == "state" and place.state in plan.about.states):
        return True
    return any(is_name_of(listing.name, place) for listing in listings(plan) if not listing.is_sound)


@rule("county-name", "error", "11.31(f)", slip=True)
def county_name(reading: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A county's code and its name do not agree.

    A wrong code sends a county's warnings to another county. Style is forgiven (St Clair, Saint Clair County) and a
    wrong letter is not.
    """
    for listing in listings(reading.plan):
        if (county := listing.county) and not listing.is_sound:
            message = f"{listing.code} is {county.full_name}, not {listing.name}"
            fix = _code_of(reading.plan, listing.name) or _respelling(reading.plan, listing.name, county)
            yield Problem(reading.locate(listing.path, key=True), listing.code, message, fix)


def _respelling(plan: Plan, name: str, county: Place) -> str:
    if not did_you_mean(name, [county.name]):
        others = {other.name: other for state in plan.about.states for other in locations.counties_of(state)}
        if hint := did_you_mean(name, others):
            return f"{hint} {_code_of(plan, hint.removeprefix('Did you mean '))}"
    return f"Write {county.name}, or correct the code."


@rule("county-missing", "error", "11.21(b)(4)", needs=("plan", "areas"), slip=True)
def county_missing(reading: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A state plan leaves out a county of its state.

    List a county under `unassigned` if its area is not known. A local plan lists only its own counties.
    """
    plan = reading.plan
    for state in filter(None, map(locations.state, plan.about.states if plan.about.kind == "state" else ())):
        if missing := [county for county in locations.counties_of(state.state) if county.code not in plan.counties]:
            at = reading.locate(("areas", "areas"), key=True)
            named = series((f"{county.full_name} ({county.code})" for county in missing), most=12)
            if len(missing) == 1:
                yield Problem(at, missing[0].code, f"{named} is in no area", _where_it_went(reading, missing[0]))
            else:
                message = f"{counted(len(missing), 'county', 'counties')} of {state.name} are in no area: {named}"
                yield Problem(at, state.code, message, "Add each to its area, or to unassigned.")


def _where_it_went(reading: LoadedPlan, county: Place) -> str:
    for listing in listings(reading.plan):
        if not listing.is_sound and is_name_of(listing.name, county):
            return f"Line {reading.locate(listing.path).line} has its name, with another code."
    return "Add it to its area, or to unassigned."


@rule("county-twice", "error", "11.21(b)(4)", needs=("areas",), slip=True)
def county_twice(reading: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A county is in two areas, so its stations cannot tell which assignment is theirs.

    A county that really is split is listed in each area, and each describes its share under `parts`.
    """
    plan = reading.plan
    by_code = defaultdict(list)
    for listing in listings(plan):
        if listing.county:
            by_code[listing.code].append(listing)
    for code, entries in by_code.items():
        shares = [entry for entry in entries if entry.area and code in plan.areas[entry.area].parts]
        if len(entries) == 1 or shares == entries:
            continue
        # The likeliest culprit comes last: one with the wrong name, or else one with no part described.
        *_, culprit = sorted(entries, key=lambda entry: (not entry.is_sound, entry not in shares))
        homes = series(plan.areas[entry.area].name if entry.area else "unassigned" for entry in entries)
        fix = "Keep it in one. If it is split, describe each area's share under parts."
        yield Problem(
            reading.locate(culprit.path, key=True),
            code,
            f"{locations.describe(code)} ({code}) is listed under {homes}",
            fix if culprit.is_sound else f"Giving {culprit.name} its own code puts this right.",
        )


@rule("county-unassigned", "warning", "11.21(b)(4)")
def county_unassigned(reading: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """The plan does not say which area some counties are in.

    Stations there cannot be told what to monitor until they give their area. One finding covers them all.
    """
    if unassigned := reading.plan.areas.unassigned:
        count = counted(len(unassigned), "county has", "counties have")
        yield Problem(
            reading.locate(("areas", "unassigned"), key=True),
            "unassigned",
            f"{count} no area: {series(unassigned.values(), most=5)}",
            "Move each to its area once that is known.",
            tuple(f"county:{code}" for code in unassigned),
        )
