"""Tell which stations one encoder/decoder works for: its own, that station's repeaters, and those that share it."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace

from msgspec import structs

from easplan.analysis.participants.roster import Participant, listed_participant
from easplan.plan.model import Plan, Source
from easplan.util.memoize import memoize


def dependents_of(plan: Plan, participant: Participant) -> list[Source]:
    """Return the stations that air what this one's decoder relays: its repeaters, and those that share its unit."""
    return _dependents(plan).get(participant.id, []) if participant.source else []


def sharers_of(plan: Plan, participant: Participant) -> list[Source]:
    """Return the other stations that this one's encoder/decoder serves."""
    return [other for other in dependents_of(plan, participant) if other.shares_unit]


def sharers_elsewhere(plan: Plan, operator: Participant) -> list[Participant]:
    """Return the stations of other areas that share this one's unit, each as it would be with a unit of its own."""
    sharers = (listed_participant(plan, other) for other in dependents_of(plan, operator) if other.shares_unit)
    return [
        replace(sharer, source=structs.replace(sharer.source, shares_unit=None))
        for sharer in sharers
        if sharer.source and not set(sharer.areas) <= set(operator.areas)
    ]


def with_roles_of_sharers(plan: Plan, operator: Participant) -> Participant:
    """Return the station with the roles and areas of all that share its unit, which must do the work of each."""
    holders = [other for other in sharers_of(plan, operator) if other.key_roles]
    if not holders or operator.source is None:
        return operator
    roles = tuple(dict.fromkeys(role for source in (operator.source, *holders) for role in source.key_roles))
    served = (area for other in holders for area in listed_participant(plan, other).areas)
    areas = tuple(dict.fromkeys((*operator.areas, *served)))
    return replace(operator, areas=areas, source=structs.replace(operator.source, roles=roles))


def decoder_of(plan: Plan, participant: Participant) -> Source | None:
    """Return the station whose decoder works for a repeater or a sharer, or None if the participant has its own."""
    if participant.source is None or participant.source.parent is None:
        return None
    *_, root = plan.parent_chain(participant.id)
    return root if root.id != participant.id else None


@memoize
def _dependents(plan: Plan) -> Mapping[str, list[Source]]:
    dependents = defaultdict(list)
    for source in plan.sources.values():
        if source.parent:
            *_, root = plan.parent_chain(source.id)
            dependents[root.id].append(source)
    return dependents
