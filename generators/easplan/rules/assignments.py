"""Check each monitoring assignment by itself."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from easplan.analysis.participants.assignments import assignment_of, gap_of, in_conflict, matching_assignments
from easplan.analysis.participants.roster import Participant, listed_participant, participants, sources_and_groups
from easplan.analysis.participants.units import sharers_elsewhere
from easplan.eas import locations
from easplan.plan.loader.load import LoadedPlan
from easplan.plan.loader.tree import KeyPath
from easplan.plan.model import Assignment, Plan, Scope, holds_any
from easplan.rules.registry import Problem, rule
from easplan.util.memoize import memoize
from easplan.util.wording import counted, series

NETWORK_FILES = ("areas", "sources", "monitoring")
_MAX_NAMED = 6


@rule("monitors-itself", "error", "11.52(d)(1)", needs=NETWORK_FILES)
def monitors_itself(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A station is assigned its own signal, or a repeater of it.

    That input can never bring an alert. It often comes of one assignment shared by two stations that monitor each
    other. Give the station an assignment of its own. Stations that repeat one another in a ring are reported too.
    """
    plan = loaded.plan
    yield from _repeater_loops(plan)
    for id, indexes in _followed_by(plan).items():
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
def two_sources(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A participant is not required to monitor two sources.

    A choice is judged at its worst. A CAP source does not count, nor does the station's own signal, and a repeater
    and its parent count once. A participant whose assignment is marked `incomplete` is not held to this.
    """
    plan = loaded.plan
    short: dict[tuple[KeyPath, str], list[str]] = defaultdict(list)
    for id, participant in participants(plan).items():
        if id not in _followed_by(plan) or gap_of(plan, participant) or may_be_misaddressed(plan, participant):
            continue
        indexes = _followed_by(plan)[id]
        own = plan.monitoring.assignments[indexes[0]] if indexes else None
        assignment = assignment_of(plan, participant) if plan.inherited else own
        if fault := _shortfall(plan, id, assignment) if assignment else "no assignment":
            short[place_to_change(plan, participant), fault].append(id)
    for (at, fault), ids in short.items():
        message = f"{name_list(ids)} {'has' if len(ids) == 1 else 'have'} {fault}, and two sources are required"
        fix = "Add a source under required. If the published plan does not give one, say why under incomplete."
        if at[0] != "monitoring":
            fix = "Add an assignment to monitoring.yaml, with two sources under required."
        yield Problem(at, subject_of(plan, ids), message, fix, tuple(ids))


@rule("assignment-conflict", "error", "11.21(b)(4)", needs=NETWORK_FILES)
def assignment_conflict(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """Two assignments that differ fit the same participant equally well.

    An assignment for a station comes before one for its county, that before one for its area, and all before a default
    for its role. At one level nothing decides between them. Assignments that say the same thing do not conflict.
    """
    plan = loaded.plan
    conflicts = defaultdict(list)
    for id, indexes in _followed_by(plan).items():
        if in_conflict(plan, indexes):
            conflicts[indexes].append(id)
    for (first, *others), ids in conflicts.items():
        other = next(index for index in others if in_conflict(plan, (first, index)))
        message = f"this assignment for {name_list(ids)} differs from the one on line {loaded.locate(_at(first)).line}"
        fix = "Keep one of the two, or narrow one with except. A station in two areas needs an assignment of its own."
        yield Problem(_at(other, "for"), subject_of(plan, ids), message, fix, tuple(ids))


@rule("assignment-unused", "warning", needs=NETWORK_FILES)
def assignment_unused(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """Nobody follows an assignment, so changing it changes nothing.

    It is for a repeater, which has no decoder to set, or for an area whose counties all have assignments of their own.
    """
    plan = loaded.plan
    checked = participants(plan)
    used = {index for id, indexes in _followed_by(plan).items() if not id.startswith("area:") for index in indexes}
    for index, assignment in enumerate(plan.monitoring.assignments):
        scope = assignment.scope
        for place, id in enumerate(scope.stations):
            if (source := plan.sources.get(id)) and source.parent and not _is_served_elsewhere(plan, id):
                message = f"{id} airs what {source.parent} airs, so it follows no assignment"
                yield Problem(_at(index, "for", "stations", place), id, message, "Take it out of this assignment.")
        if index in used:
            continue
        counties = [plan.areas[area].counties if area in plan.areas else {} for area in scope.areas]
        if counties and all(each and all(f"county:{code}" in checked for code in each) for each in counties):
            message = f"nobody follows this assignment: every county of {series(scope.areas)} has its own"
            yield Problem(_at(index, "for", "area"), f"area:{scope.areas[0]}", message, "Remove it.")


@rule("except-unused", "warning", needs=NETWORK_FILES)
def except_unused(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """An assignment excepts a station that it would not apply to anyway.

    Usually the wrong station is named, or the right one has the wrong county.
    """
    plan = loaded.plan
    for index, assignment in enumerate(plan.monitoring.assignments):
        for place, id in enumerate(assignment.scope.excepted):
            if id in plan.sources and _is_outside(listed_participant(plan, plan.sources[id]), assignment.scope):
                message = f"{id} is excepted from an assignment that is not for it"
                fix = "Check the call sign, and its county in sources.yaml, or take it out of except."
                yield Problem(_at(index, "for", "except", place), id, message, fix, (id,))


@rule("via-unfed", "error", needs=NETWORK_FILES)
def via_unfed(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A source is heard through another, but nothing says that the other one carries it.

    The one under `via` must repeat the source or be assigned to monitor it, unless it is marked `incomplete`.
    """
    plan = loaded.plan
    for index, assignment in enumerate(plan.monitoring.assignments):
        for need, entries in (("required", assignment.required), ("recommended", assignment.recommended)):
            for number, entry in enumerate(entries):
                via, heard = entry.via, entry.named[0]
                if via in plan.sources and heard in plan.sources and not _may_carry(plan, via, heard):
                    fix = f"In sources.yaml, give {via} repeats: {heard}. If it has a decoder, assign it {heard}."
                    yield Problem(_at(index, need, number, "via"), via, f"nothing says that {via} carries {heard}", fix)


def _may_carry(plan: Plan, via: str, heard: str) -> bool:
    """Return whether `via` repeats or monitors `heard`, or might, since not all that feeds it is known."""
    decoder = sources_and_groups(plan).get(_decoder(plan, via))
    if decoder is None or decoder.id == _decoder(plan, heard) or gap_of(plan, decoder):
        return via != heard
    assignment = assignment_of(plan, decoder)
    inputs = (id for entry in (assignment.required if assignment else ()) for id in entry.any_of)
    return any(_decoder(plan, id) == _decoder(plan, heard) for id in inputs)


def name_list(ids: Iterable[str]) -> str:
    return series(ids, most=_MAX_NAMED)


def subject_of(plan: Plan, ids: list[str]) -> str:
    """Return the waiver subject for those who share an assignment: its first named station, or else the first group."""
    indexes = _followed_by(plan).get(ids[0], ())
    named = plan.monitoring.assignments[indexes[0]].scope.stations if indexes else ()
    groups = [id for id in ids if id not in plan.sources]
    return next(filter(set(ids).__contains__, [*named, *groups]), ids[0])


def place_to_change(plan: Plan, participant: Participant) -> KeyPath:
    """Return the path of a participant's required sources, or with no assignment, of the area that lacks one."""
    if indexes := matching_assignments(plan, participant):
        return _at(indexes[0], "required")
    if participant.areas and f"area:{participant.areas[0]}" in participants(plan):
        return ("areas", "areas", participant.areas[0])
    is_inherited = plan.inherited and participant.id not in plan.inherited.sources
    return ("monitoring", "assignments") if is_inherited else ("sources", "sources", participant.id)


def may_be_misaddressed(plan: Plan, participant: Participant) -> bool:
    """Return whether a participant may lack an assignment only through an id that `area-unknown` reports."""
    if matching_assignments(plan, participant):
        return False
    named = (area for assignment in plan.monitoring.assignments for area in assignment.scope.areas)
    return any(area not in plan.areas for area in (*participant.areas, *named))


@memoize
def _followed_by(plan: Plan) -> Mapping[str, tuple[int, ...]]:
    """Map each participant, feed and agency to the indexes of its assignments. Repeaters follow none."""
    others = (each for each in sources_and_groups(plan).values() if each.source and not each.source.is_participant)
    followers = (*participants(plan).values(), *others)
    return {each.id: matching_assignments(plan, each) for each in followers if not (each.source and each.source.parent)}


def _repeater_loops(plan: Plan) -> Iterator[Problem]:
    for id, source in plan.sources.items():
        ring = list(plan.parent_chain(id))
        ids = tuple(station.id for station in ring)
        if ring[-1].parent == id == min(ids):
            through = f", through {series(ids[1:])}" if ids[1:] else ""
            at = ("sources", "sources", id, "repeats" if source.repeats else "shares_unit")
            yield Problem(at, id, f"{id} repeats itself{through}", "Name the station that has the decoder.", ids)


def _shortfall(plan: Plan, id: str, assignment: Assignment) -> str:
    """Describe what a participant is left with if some choice gives it fewer than two sources, or return ""."""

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
    """Return the id of the source whose decoder puts alerts on this one."""
    return [id, *(source.id for source in plan.parent_chain(id))][-1]


def _is_served_elsewhere(plan: Plan, id: str) -> bool:
    """Return whether a station shares the unit of one in another area, which then follows its assignment too."""
    operator = sources_and_groups(plan).get(_decoder(plan, id))
    return operator is not None and any(sharer.id == id for sharer in sharers_elsewhere(plan, operator))


def _named_sources(assignment: Assignment) -> Iterator[tuple[KeyPath, str]]:
    for need, entries in (("required", assignment.required), ("recommended", assignment.recommended)):
        for number, entry in enumerate(entries):
            yield from (((need, number, "any_of", place), id) for place, id in enumerate(entry.any_of))
    yield from ((("alternates", place), id) for place, id in enumerate(assignment.alternates))


def _is_outside(station: Participant, scope: Scope) -> bool:
    """Return whether a station is known to be outside an assignment's scope."""
    if scope.counties:
        counties = set(map(locations.whole, scope.counties))
        return station.county is not None and locations.whole(station.county) not in counties
    if scope.areas:
        return bool(station.areas) and set(station.areas).isdisjoint(scope.areas)
    return not holds_any(station.roles, scope.roles) if scope.roles else station.id not in scope.stations


def _at(index: int, *keys: str | int) -> KeyPath:
    """Return the path of a value in one assignment."""
    return ("monitoring", "assignments", index, *keys)


@rule("entry-twice", "warning", typo=True)
def entry_twice(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """An assignment asks for the same source, or the same choice, twice.

    One of the two was probably meant to be another source. To ask for two out of a list, give `choose: 2`. It cannot be
    waived.
    """
    for index, assignment in enumerate(loaded.plan.monitoring.assignments):
        seen = set()
        for need, entries in (("required", assignment.required), ("recommended", assignment.recommended)):
            for number, entry in enumerate(entries):
                # One list under both headings is a fair way to say "one of these, and a second if you can".
                key = (frozenset(entry.any_of), need if entry.any_of[1:] else "")
                if key in seen:
                    message = f"this assignment already asks for {series(entry.any_of, 'or', most=3)}"
                    at = ("monitoring", "assignments", index, need, number)
                    yield Problem(at, "", message, "Remove one, or correct it.")
                seen.add(key)


@rule("input-shared", "warning", typo=True)
def input_shared(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """An assignment puts two sources on one decoder input, so a station could hear only one of them.

    An entry with more inputs than it needs leaves the station a choice, and is not compared. It cannot be waived.
    """
    for index, assignment in enumerate(loaded.plan.monitoring.assignments):
        taken: dict[int, str] = {}
        for need, entries in (("required", assignment.required), ("recommended", assignment.recommended)):
            for number, entry in enumerate(entries):
                at = ("monitoring", "assignments", index, need, number, "input")
                if 0 < len(entry.inputs) < entry.choose:
                    message = f"this asks for {entry.choose} sources on {counted(len(entry.inputs), 'input')}"
                    yield Problem(at, "", message, "Give an input for each, as in input: [1, 2].")
                for input in entry.inputs if len(entry.inputs) <= entry.choose else ():
                    if input in taken:
                        yield Problem(at, "", f"input {input} already has {taken[input]}", "Give each its own input.")
                    taken.setdefault(input, series(entry.any_of, "or", most=3))
