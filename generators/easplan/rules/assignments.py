"""Rules about each monitoring assignment taken by itself."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from easplan.analysis.assignments import gap_of, in_conflict, matching_assignments
from easplan.analysis.memoize import memoize
from easplan.analysis.participants import Participant, everyone, listed_participant, participants
from easplan.eas import locations
from easplan.plan.loader.load import LoadedPlan
from easplan.plan.loader.tree import KeyPath
from easplan.plan.model import Assignment, Plan, Scope
from easplan.rules.registry import Problem, rule
from easplan.util.wording import series

NETWORK_FILES = ("areas", "sources", "monitoring")
MOST_NAMED = 6


@rule("monitors-itself", "error", "11.52(d)(1)", needs=NETWORK_FILES)
def monitors_itself(reading: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A station is assigned its own signal, or a repeater of it.

    That input can never bring an alert. It often comes of one assignment shared by two stations that monitor each
    other. Give the station an assignment of its own. Stations that repeat one another in a ring are reported too.
    """
    plan = reading.plan
    yield from _rings(plan)
    for id, indexes in _followed(plan).items():
        for index in indexes:
            assignment = plan.monitoring.assignments[index]
            for keys, heard in _named_sources(assignment):
                # An area's optional sources may well include one of the area's own stations.
                if _decoder(plan, heard) == id and (keys[0] == "required" or assignment.scope.stations):
                    through = "" if heard == id else f", through {heard}"
                    shared = assignment.scope.stations != (id,)
                    fix = f"Give {id} an assignment of its own." if shared else "Name the source that it really hears."
                    yield Problem(_at(index, *keys), id, f"{id} is assigned to monitor itself{through}", fix, (id,))


@rule("two-sources", "error", "11.52(d)(1)", needs=NETWORK_FILES)
def two_sources(reading: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A participant is not required to monitor two sources.

    A choice is judged at its worst. A CAP source does not count, nor does the station's own signal, and a repeater
    and its parent count once. A participant whose assignment is marked `incomplete` is not held to this.
    """
    plan = reading.plan
    short: dict[tuple[KeyPath, str], list[str]] = defaultdict(list)
    for id, participant in participants(plan).items():
        if id not in _followed(plan) or gap_of(plan, participant) or may_be_misaddressed(plan, participant):
            continue
        indexes = _followed(plan)[id]
        if fault := _shortfall(plan, id, plan.monitoring.assignments[indexes[0]]) if indexes else "no assignment":
            short[place_to_change(plan, participant), fault].append(id)
    for (at, fault), ids in short.items():
        message = f"{who(ids)} {'has' if len(ids) == 1 else 'have'} {fault}, and two sources are required"
        fix = "Add a source under required. If the published plan does not give one, say why under incomplete."
        if at[0] != "monitoring":
            fix = "Add an assignment to monitoring.yaml, with two sources under required."
        yield Problem(at, subject_of(plan, ids), message, fix, tuple(ids))


@rule("assignment-conflict", "error", "11.21(b)(4)", needs=NETWORK_FILES)
def assignment_conflict(reading: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """Two assignments that differ fit the same participant equally well.

    An assignment for a station comes before one for its county, and that before one for its area. At one level
    nothing decides between them. Assignments that say the same thing do not conflict.
    """
    plan = reading.plan
    torn = defaultdict(list)
    for id, indexes in _followed(plan).items():
        if in_conflict(plan, indexes):
            torn[indexes].append(id)
    for (first, *others), ids in torn.items():
        other = next(index for index in others if in_conflict(plan, (first, index)))
        message = f"this assignment for {who(ids)} differs from the one on line {reading.locate(_at(first)).line}"
        fix = "Keep one of the two, or narrow one with except. A station in two areas needs an assignment of its own."
        yield Problem(_at(other, "for"), subject_of(plan, ids), message, fix, tuple(ids))


@rule("assignment-unused", "warning", needs=NETWORK_FILES)
def assignment_unused(reading: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """Nobody follows an assignment, so changing it changes nothing.

    It is for a repeater, which has no decoder to set, or for an area whose counties all have assignments of their own.
    """
    plan = reading.plan
    judged = participants(plan)
    used = {index for id, indexes in _followed(plan).items() if not id.startswith("area:") for index in indexes}
    for index, assignment in enumerate(plan.monitoring.assignments):
        scope = assignment.scope
        for place, id in enumerate(scope.stations):
            if (source := plan.sources.get(id)) and source.parent:
                message = f"{id} airs what {source.parent} airs, so it follows no assignment"
                yield Problem(_at(index, "for", "stations", place), id, message, "Take it out of this assignment.")
        if index in used:
            continue
        counties = [plan.areas[area].counties if area in plan.areas else {} for area in scope.areas]
        if counties and all(each and all(f"county:{code}" in judged for code in each) for each in counties):
            message = f"nobody follows this assignment: every county of {series(scope.areas)} has its own"
            yield Problem(_at(index, "for", "area"), f"area:{scope.areas[0]}", message, "Remove it.")


@rule("except-unused", "warning", needs=NETWORK_FILES)
def except_unused(reading: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """An assignment excepts a station that it would not apply to anyway.

    Usually the wrong station is named, or the right one has the wrong county.
    """
    plan = reading.plan
    for index, assignment in enumerate(plan.monitoring.assignments):
        for place, id in enumerate(assignment.scope.excepted):
            if id in plan.sources and _is_outside(listed_participant(plan, plan.sources[id]), assignment.scope):
                message = f"{id} is excepted from an assignment that is not for it"
                fix = "Check the call sign, and its county in sources.yaml, or take it out of except."
                yield Problem(_at(index, "for", "except", place), id, message, fix, (id,))


def who(ids: Iterable[str]) -> str:
    return series(ids, most=MOST_NAMED)


def subject_of(plan: Plan, ids: list[str]) -> str:
    """Of those who share an assignment: the first station that it names, or else the first group."""
    indexes = _followed(plan).get(ids[0], ())
    named = plan.monitoring.assignments[indexes[0]].scope.stations if indexes else ()
    groups = [id for id in ids if id not in plan.sources]
    return next(filter(set(ids).__contains__, [*named, *groups]), ids[0])


def place_to_change(plan: Plan, participant: Participant) -> KeyPath:
    """Its required sources; with no assignment, the area that lacks one."""
    if indexes := matching_assignments(plan, participant):
        return _at(indexes[0], "required")
    if participant.areas and f"area:{participant.areas[0]}" in participants(plan):
        return ("areas", "areas", participant.areas[0])
    return ("sources", "sources", participant.id)


def may_be_misaddressed(plan: Plan, participant: Participant) -> bool:
    """Whether it may lack an assignment only because an area's id is misspelt, which `area-unknown` reports."""
    if matching_assignments(plan, participant):
        return False
    named = (area for assignment in plan.monitoring.assignments for area in assignment.scope.areas)
    return any(area not in plan.areas for area in (*participant.areas, *named))


@memoize
def _followed(plan: Plan) -> Mapping[str, tuple[int, ...]]:
    """The assignments that fit each participant, feed and agency. Repeaters follow none."""
    others = (each for each in everyone(plan).values() if each.source and not each.source.is_participant)
    followers = (*participants(plan).values(), *others)
    return {each.id: matching_assignments(plan, each) for each in followers if not (each.source and each.source.parent)}


def _rings(plan: Plan) -> Iterator[Problem]:
    for id, source in plan.sources.items():
        ring = list(plan.lineage(id))
        ids = tuple(station.id for station in ring)
        if ring[-1].parent == id == min(ids):
            through = f", through {series(ids[1:])}" if ids[1:] else ""
            at = ("sources", "sources", id, "repeats" if source.repeats else "shares_unit")
            yield Problem(at, id, f"{id} repeats itself{through}", "Name the station that has the decoder.", ids)


def _shortfall(plan: Plan, id: str, assignment: Assignment) -> str:
    """What a participant is left with, if some way of choosing gives it fewer than two sources."""

    def counts_as(heard: str) -> str | None:
        source = plan.source(heard)
        return None if (source and source.service == "cap") or _decoder(plan, heard) == id else _decoder(plan, heard)

    entries = [([counts_as(heard) for heard in entry.any_of], entry.choose) for entry in assignment.required]
    # Entries that cannot be filled with what does not count must all be filled by one and the same source.
    binding = [(offered, choose - offered.count(None)) for offered, choose in entries if offered.count(None) < choose]
    if not binding:
        return "no required source that counts"
    for only in filter(None, binding[0][0]):
        if all(offered.count(only) >= needed for offered, needed in binding):
            forced = all(set(offered) <= {only, None} for offered, _ in entries)
            named = sum(offered.count(only) for offered, _ in entries)
            once = " (its repeaters count as the same source)" if named > 1 else ""
            return f"only {only}{'' if forced else ' at the worst choice'}{once}"
    return ""


def _decoder(plan: Plan, id: str) -> str:
    """The source whose decoder puts alerts on this one."""
    return [id, *(source.id for source in plan.lineage(id))][-1]


def _named_sources(assignment: Assignment) -> Iterator[tuple[KeyPath, str]]:
    for need, entries in (("required", assignment.required), ("recommended", assignment.recommended)):
        for number, entry in enumerate(entries):
            yield from (((need, number, "any_of", place), id) for place, id in enumerate(entry.any_of))
    yield from ((("alternates", place), id) for place, id in enumerate(assignment.alternates))


def _is_outside(station: Participant, scope: Scope) -> bool:
    """False where the plan does not say where the station is."""
    if scope.counties:
        counties = set(map(locations.whole, scope.counties))
        return station.county is not None and locations.whole(station.county) not in counties
    if scope.areas:
        return bool(station.areas) and set(station.areas).isdisjoint(scope.areas)
    return station.id not in scope.stations


def _at(index: int, *keys: str | int) -> KeyPath:
    return ("monitoring", "assignments", index, *keys)
