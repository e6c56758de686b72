"""A participant's duties in words and as data. The command line, the sheets and the pages all say them this way."""

from typing import Any

from easplan.analysis.duties import Duties, sharers_of
from easplan.analysis.event_duties import EventDuty
from easplan.analysis.participants import Participant
from easplan.eas.events import EVENTS
from easplan.plan.model import Entry, Plan, Source
from easplan.util.wording import length_of_time, series

PLAN_WIDE = "for every county of the plan"
_BOOSTERS = {"silent": "has boosters that go silent", "simulcast": "has boosters that air their own programs"}
DEFAULT_NOTE = "The plan lists this event and gives no action, so this is easplan's default."


def source_text(plan: Plan, id: str) -> str:
    """'WJR-AM (760 kHz, Detroit)'. A frequency that should be known and is not is said to be so."""
    if (source := plan.source(id)) is None:
        return id
    on_the_dial = source.service not in ("cable", "feed", "agency", "cap")
    details = [source.tuning or ("frequency not given" if on_the_dial else source.medium), source.city]
    details.append(boosters_text(source))
    if not (said := ", ".join(filter(None, details))):
        return source.label
    return f"{source.label[:-1]}; {said})" if source.label.endswith(")") else f"{source.label} ({said})"


def boosters_text(source: Source) -> str:
    return _BOOSTERS.get(source.boosters or "", "")


def entry_text(plan: Plan, entry: Entry) -> str:
    names = [source_text(plan, id) for id in entry.any_of]
    if entry.choose == len(names):
        return series(names)
    return series(names, "or") if entry.choose == 1 else f"any {entry.choose} of {series(names)}"


def sharing_text(plan: Plan, participant: Participant) -> str:
    """Why a station's locations include other stations' counties; nothing if its unit serves it alone."""
    others = series(mate.label for mate in sharers_of(plan, participant))
    return others and f"This encoder/decoder also serves {others}, whose locations are included."


def inputs_text(entry: Entry) -> str:
    return f"input{'s' if len(entry.inputs) > 1 else ''} {series(map(str, entry.inputs))}" if entry.inputs else ""


def event_name(event: str) -> str:
    return EVENTS[event].name if event in EVENTS else "unknown event code"


def action_text(duty: EventDuty) -> str:
    """'relay within 15 minutes'."""
    if duty.action != "relay":
        return "log only" if duty.action == "log" else "ignore"
    if duty.within is None:
        return "relay, with no hold"
    return f"relay within {length_of_time(duty.within)}" if duty.within else "relay at once"


def further_places(plan: Plan, duties: Duties, event: str) -> tuple[tuple[str, ...], bool]:
    """The locations that the plan adds to a relayed event, and whether it is relayed for all the plan's counties."""
    duty = duties.events[event]
    if duty.action != "relay":
        return (), False
    added = plan.events[event].locations if event in plan.events else ()
    return added, any(code not in added for code in duty.locations[len(duties.locations) :])


def duties_data(plan: Plan, duties: Duties) -> dict[str, Any]:
    """What `easplan station --format json` prints."""
    participant = duties.participant
    return {
        "id": participant.id,
        "plan": plan.name,
        "version": plan.about.version,
        "notice": plan.notice,
        "kind": participant.kind,
        "service": participant.service,
        "roles": list(participant.roles),
        "decoder_only": participant.decoder_only,
        "through": duties.through.id if duties.through else None,
        "sender_id": duties.sender_id,
        "county": participant.county,
        "areas": list(participant.areas),
        "locations": list(duties.locations),
        "required": [_entry_data(entry) for entry in duties.required],
        "recommended": [_entry_data(entry) for entry in duties.recommended],
        "alternates": list(duties.alternates),
        "cap": list(duties.cap),
        "events": {event: _event_data(duty, duties) for event, duty in duties.events.items()},
        "unknown": list(duties.unknowns),
    }


def _entry_data(entry: Entry) -> dict[str, Any]:
    inputs = {"inputs": list(entry.inputs)} if entry.inputs else {}
    return {"any_of": list(entry.any_of), "choose": entry.choose, **inputs}


def _event_data(duty: EventDuty, duties: Duties) -> dict[str, Any]:
    return {
        "action": duty.action,
        "within_seconds": duty.within,
        "obligation": duty.obligation,
        "originators": list(duty.originators) or None,
        "added_locations": list(duty.locations[len(duties.locations) :]),
        "basis": duty.basis,
    }
