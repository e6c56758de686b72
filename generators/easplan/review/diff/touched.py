"""Most changes leave most stations alone. Seeing that from what their duties depend on keeps a long history quick."""

from easplan.analysis.assignments import assignment_of
from easplan.analysis.duties import with_roles_of_sharers
from easplan.analysis.event_duties import dependents_of, locations_of
from easplan.analysis.participants import Participant, listed_participant
from easplan.plan.model import Plan


def common_rules(plan: Plan) -> object:
    """What everybody's duties depend on."""
    return plan.events.events, plan.counties.keys(), plan.about.sender_ids, list(map(plan.source, plan.cap_servers))


def was_touched(old: Plan, new: Plan, participant: Participant) -> bool:
    """False only if, under the same common rules, its settings are sure to be the same."""
    return _grounds(old, participant) != _grounds(new, participant)


def _grounds(plan: Plan, participant: Participant) -> object:
    if participant.source and participant.source.parent:
        *_, root = lineage = list(plan.lineage(participant.id))
        return lineage, _own_grounds(plan, listed_participant(plan, root)), _own_grounds(plan, participant)
    return _own_grounds(plan, participant)


def _own_grounds(plan: Plan, participant: Participant) -> object:
    named: list[str] = []
    if assignment := assignment_of(plan, participant):
        named += (id for entry in assignment.required + assignment.recommended for id in entry.any_of)
        named += assignment.alternates
    places = locations_of(plan, with_roles_of_sharers(plan, participant))
    return assignment, list(map(plan.source, named)), dependents_of(plan, participant), places
