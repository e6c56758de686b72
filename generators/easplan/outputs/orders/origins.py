"""Say which parts of a station's orders come from the state plan, and which from the local plan that inherits it."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from easplan.analysis.participants.roster import Participant
from easplan.analysis.station.duties import Duties, duties, inherited_duties
from easplan.eas.locations import describe, whole
from easplan.plan.model import Plan
from easplan.util.wording import series


class Origins(NamedTuple):
    """A note for each part of the orders. All are empty unless the plan inherits another."""

    station: str = ""
    monitoring: str = ""
    events: str = ""


def origins_of(plan: Plan, own: Duties) -> Origins:
    """Return where each part of a participant's orders comes from."""
    if (state := plan.state_plan) is None or own.participant.is_exempt:
        return Origins()
    above = inherited_duties(plan, own.participant)
    theirs = above or duties(state, replace(own.participant, areas=(), source=None))
    return Origins(_station(plan, own, theirs), _monitoring(plan, own, theirs) if above else "", _events(own, theirs))


def local_plan_text(plan: Plan, participant: Participant) -> str:
    """Return the sentences that send a station from a state plan's orders to its local plan's, or "" if it has none."""
    if participant.is_exempt or not plan.local_plans:
        return ""
    in_areas = [code for code, areas in plan.counties.items() if set(areas).intersection(participant.areas)]
    possible = [whole(participant.county)] if participant.county else in_areas or plan.counties
    sentences = []
    for local in plan.local_plans:
        inside = [code for code in possible if code in local.counties]
        advice = f"a local plan adds to these orders: {local.title}. Use its orders, which include these."
        if participant.id in local.stations or len(inside) == len(possible):
            sentences.append(f"Where you are, {advice}")
        elif inside:
            sentences.append(f"If you are in {series(map(describe, inside), 'or')}, {advice}")
    return " ".join(sentences)


def _station(plan: Plan, own: Duties, theirs: Duties) -> str:
    added = [describe(code) for code in own.locations if code not in theirs.locations] if own.participant.source else []
    sender = "state" if own.sender_id == theirs.sender_id else "local"
    return " ".join(
        [
            "These orders hold both the state plan's and this local plan's.",
            f"The sender ID is by the {sender} plan." if own.sender_id else "",
            f"The local plan adds the locations {series(added)}." if added else "",
            f"The monthly tests are the {'local' if plan.as_written.tests.monthly else 'state'} plan's.",
        ]
    )


def _monitoring(plan: Plan, own: Duties, theirs: Duties) -> str:
    def names(ids: Iterable[str]) -> str:
        return series(source.label for source in map(plan.source, dict.fromkeys(ids)) if source)

    needs = (("required", own.required, theirs.required), ("recommended", own.recommended, theirs.recommended))
    known = {id for entry in theirs.required + theirs.recommended for id in entry.any_of}
    sentences = [f"From the state plan: {names(sorted(known))}." if known else ""]
    for need, entries, given in needs:
        added = (id for entry in entries for id in entry.any_of if not any(id in other.any_of for other in given))
        sentences.append(f"{need.title()} by the local plan: {listed}." if (listed := names(added)) else "")
    if alternates := names(id for id in own.alternates if id not in theirs.alternates):
        sentences.append(f"The local plan's alternates, for its own sources only: {alternates}.")
    return " ".join(sentences).strip()


def _events(own: Duties, theirs: Duties) -> str:
    changed = sorted(event for event, duty in own.events.items() if duty != theirs.events.get(event))
    if not changed:
        return "The events are the state plan's."
    return f"The local plan adds or tightens {series(changed)}. The other events are the state plan's."
