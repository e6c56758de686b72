"""Find the assignment that a participant follows, and where the plan leaves that open."""

from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from easplan.analysis.participants import Participant, follows_plan
from easplan.eas import locations
from easplan.plan.loader.tree import KeyPath
from easplan.plan.model import Assignment, Plan
from easplan.util.memoize import memoize
from easplan.util.wording import series


class Gap(NamedTuple):
    """One thing that is not known about the network. Many participants may share it."""

    subject: str
    reason: str
    path: KeyPath  # where the plan says so, or should say more


def matching_assignments(plan: Plan, participant: Participant) -> tuple[int, ...]:
    """Return the indexes of the assignments at the most specific level that fits. Two that differ are a conflict."""
    source = participant.source
    levels: list[tuple[str, ...]] = [(participant.id,)] if source else []
    if source is None or (source.is_participant and not source.key_roles and not source.parent):
        levels.append((f"county:{locations.whole(participant.county)}",) if participant.county else ())
        levels.append(tuple(f"area:{area}" for area in participant.areas))
    return _first_level(plan, participant.id, *levels)


@memoize
def _first_level(plan: Plan, id: str, *levels: tuple[str, ...]) -> tuple[int, ...]:
    assignments = plan.monitoring.assignments
    for keys in levels:
        found = {index for key in keys for index in _by_scope(plan).get(key, ())}
        if found := {index for index in found if id not in assignments[index].scope.excepted}:
            return tuple(sorted(found))
    return ()


def in_conflict(plan: Plan, indexes: tuple[int, ...]) -> bool:
    return len(indexes) > 1 and len({plan.monitoring.assignments[index].comparison_key for index in indexes}) > 1


def assignment_of(plan: Plan, participant: Participant) -> Assignment | None:
    indexes = matching_assignments(plan, participant)
    return plan.monitoring.assignments[indexes[0]] if indexes else None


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
        return f"The plan gives neither a county nor an area for {participant.id}, so its assignment is not known."
    county = locations.whole(participant.county)
    if areas := plan.counties.get(county):
        parts = (f"{area} ({plan.areas[area].parts.get(county, 'part not given')})" for area in areas)
        return f"{locations.describe(county)} is split between {series(parts)}, so the assignment depends on the area."
    return f"The plan does not give the area of {locations.describe(county)}, and the assignment depends on it."


def _scope_keys(assignment: Assignment) -> list[str]:
    scope = assignment.scope
    counties = (f"county:{locations.whole(code)}" for code in scope.counties)
    return [*scope.stations, *counties, *(f"area:{area}" for area in scope.areas)]


@memoize
def _by_scope(plan: Plan) -> Mapping[str, list[int]]:
    indexes = defaultdict(list)
    for index, assignment in enumerate(plan.monitoring.assignments):
        for key in _scope_keys(assignment):
            indexes[key].append(index)
    return indexes
