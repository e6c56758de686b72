"""Find the assignment that a participant follows, and where the plan leaves that open."""

from collections import defaultdict
from collections.abc import Mapping
from functools import reduce
from typing import NamedTuple

from msgspec import structs

from easplan.analysis.participants.roster import Participant, follows_plan, in_state_plan
from easplan.analysis.participants.units import sharers_elsewhere
from easplan.eas import locations
from easplan.plan.loader.tree import KeyPath
from easplan.plan.model import Assignment, Entry, Plan
from easplan.util.memoize import memoize
from easplan.util.wording import series

_GIVE_AREA = "Give your area on the website's form, or with --area"


class Gap(NamedTuple):
    """One thing that is not known about the network. Many participants may share it."""

    subject: str
    reason: str
    path: KeyPath  # where the plan says so, or should say more


@memoize
def matching_assignments(plan: Plan, participant: Participant) -> tuple[int, ...]:
    """Return the indexes of the assignments at the most specific level that fits. Two that differ are a conflict."""
    source = participant.source
    levels: list[tuple[str, ...]] = [(participant.id,)] if source else []
    if source is None or (source.is_participant and not source.key_roles and not source.parent):
        levels.append((f"county:{locations.whole(participant.county)}",) if participant.county else ())
        levels.append(tuple(f"area:{area}" for area in participant.areas))
    if _has_role_defaults(plan) and (source is None or (follows_plan(plan, source) and not source.parent)):
        levels.append(tuple(f"role:{role}" for role in participant.roles or ["PN"]))
        levels.append(tuple(f"role:{role.partition('-')[0]}" for role in participant.roles))
    assignments, by_scope = plan.monitoring.assignments, _by_scope(plan)
    for keys in levels:
        found = {index for key in keys for index in by_scope.get(key, ())}
        if found := {index for index in found if participant.id not in assignments[index].scope.excepted}:
            return tuple(sorted(found))
    return ()


def followed_assignments(plan: Plan, participant: Participant) -> tuple[object, ...]:
    """Return a key that is equal for two participants that follow the same assignments, inherited ones included."""
    above = in_state_plan(plan, participant)
    return matching_assignments(plan, participant), above and (above[1].areas, matching_assignments(*above))


def every_assignment(plan: Plan) -> tuple[Assignment, ...]:
    """Return a plan's assignments, and those that it inherits."""
    return (*plan.monitoring.assignments, *(plan.state_plan.monitoring.assignments if plan.state_plan else ()))


def in_conflict(plan: Plan, indexes: tuple[int, ...]) -> bool:
    return len(indexes) > 1 and len({plan.monitoring.assignments[index].comparison_key for index in indexes}) > 1


def assignment_of(plan: Plan, participant: Participant) -> Assignment | None:
    """Return what a participant's unit monitors: all that an inherited plan asks, and then what this plan does."""
    own, inherited = local_assignment(plan, participant), inherited_assignment(plan, participant)
    if not (own and inherited):
        return own or inherited
    taken = {number for entry in inherited.required + inherited.recommended for number in entry.inputs}
    is_clear = all(taken.isdisjoint(entry.inputs) for entry in own.required + own.recommended)
    return structs.replace(_combined(inherited, own, keep_inputs=is_clear), scope=own.scope)


def inherited_assignment(plan: Plan, participant: Participant) -> Assignment | None:
    """Return what the state plan under a local one has a participant's unit monitor."""
    return assignment_of(*above) if (above := in_state_plan(plan, participant)) else None


def local_assignment(plan: Plan, participant: Participant) -> Assignment | None:
    """Return a participant's assignment in the plan's own file, with that of any other area that its unit serves."""
    stations = (participant, *sharers_elsewhere(plan, participant))
    found = [plan.monitoring.assignments[ids[0]] for one in stations if (ids := matching_assignments(plan, one))]
    return reduce(_combined, found) if found else None


def _combined(first: Assignment, second: Assignment, *, keep_inputs: bool = False) -> Assignment:
    """Return one assignment that meets both."""
    if first is second:
        return first
    required = (*first.required, *_beyond(second.required, first.required, keep_inputs=keep_inputs))
    recommended = _beyond(first.recommended, required, keep_inputs=True)
    return structs.replace(
        first,
        required=required,
        recommended=(*recommended, *_beyond(second.recommended, required + recommended, keep_inputs=keep_inputs)),
        alternates=tuple(dict.fromkeys(first.alternates + second.alternates)),
        cite="; ".join(dict.fromkeys(filter(None, [first.cite, second.cite]))),
        note=" ".join(dict.fromkeys(filter(None, [first.note, second.note]))),
    )


def _beyond(entries: tuple[Entry, ...], others: tuple[Entry, ...], *, keep_inputs: bool = False) -> tuple[Entry, ...]:
    """Return the entries that the others do not already meet. Another area's input numbers would clash with theirs."""

    def is_met(entry: Entry) -> bool:
        return any(set(other.any_of) <= set(entry.any_of) and other.choose >= entry.choose for other in others)

    return tuple(entry if keep_inputs else structs.replace(entry, inputs=()) for entry in entries if not is_met(entry))


def gap_of(plan: Plan, participant: Participant) -> Gap | None:
    """Return why not all that feeds a participant or other source is known, or None if it is."""
    source = participant.source
    entry: KeyPath = ("sources", "sources", participant.id)
    if plan.monitoring.withheld:
        return Gap("all", "The monitoring assignments are withheld from the public edition.", ("monitoring",))
    if source and source.incomplete:
        return Gap(source.id, source.incomplete, (*entry, "incomplete"))
    indexes = matching_assignments(plan, participant)
    for index in indexes:
        if reason := (assignment := plan.monitoring.assignments[index]).incomplete:
            return Gap(_scope_keys(assignment)[0], reason, ("monitoring", "assignments", index, "incomplete"))
    if above := in_state_plan(plan, participant):
        gap = gap_of(*above)
        return gap and Gap(gap.subject, f"In {above[0].about.title}: {gap.reason}", ("plan", "inherits"))
    if indexes or (source and (source.parent or not source.is_participant)):
        return None
    if participant.roles:
        reason = f"{participant.id} is {series(participant.roles)}, and has no monitoring assignment of its own."
        return Gap(participant.id, reason, entry)
    if not participant.areas and (source is None or follows_plan(plan, source)):
        return Gap(participant.id, _why_no_area(plan, participant), entry)
    return None


def _why_no_area(plan: Plan, participant: Participant) -> str:
    if participant.county is None:
        return (
            f"{plan.our_text} gives neither a county nor an area for {participant.id}, so its assignment is not known."
        )
    county = locations.whole(participant.county)
    if areas := plan.counties.get(county):
        parts = (f"{area} ({plan.areas[area].parts.get(county, 'part not given')})" for area in areas)
        split = f"{locations.describe(county)} is split between {series(parts)}"
        return f"{split}, so the assignment depends on the area. {_GIVE_AREA}."
    why = plan.areas.unassigned_because or f"{plan.our_text} does not give it."
    where = "Look in the published plan, or ask the committee." if plan.about.unofficial else "Ask the committee."
    return (
        f"The assignment depends on the area of {locations.describe(county)}, which is not known here. {why} {where} "
        f"{_GIVE_AREA}: {series(plan.areas, 'or')}."
    )


def _scope_keys(assignment: Assignment) -> list[str]:
    scope = assignment.scope
    counties = (f"county:{locations.whole(code)}" for code in scope.counties)
    areas, roles = (f"area:{area}" for area in scope.areas), (f"role:{role}" for role in scope.roles)
    return [*scope.stations, *counties, *areas, *roles]


@memoize
def _has_role_defaults(plan: Plan) -> bool:
    return any(assignment.scope.roles for assignment in plan.monitoring.assignments)


@memoize
def _by_scope(plan: Plan) -> Mapping[str, list[int]]:
    indexes = defaultdict(list)
    for index, assignment in enumerate(plan.monitoring.assignments):
        for key in _scope_keys(assignment):
            indexes[key].append(index)
    return indexes
