"""Work out what a station must do. Its orders, a trace and an audit all start from this one answer."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from msgspec import Struct, field, structs

from easplan.analysis.assignments import assignment_of, gap_of, in_conflict, matching_assignments, sharers_elsewhere
from easplan.analysis.event_duties import (
    EventDuty,
    dependents_of,
    event_duties,
    has_discretion,
    locations_of,
    stated_duty,
)
from easplan.analysis.licensed import with_license
from easplan.analysis.participants import Participant, listed_participant
from easplan.analysis.senders import STATE_ORIGINATORS, state_codes
from easplan.eas import locations
from easplan.eas.broadcast import SENDER_ID_LENGTH, sender_id_fault
from easplan.eas.events import EVENTS
from easplan.plan.model import Assignment, Entry, Plan, Service, Source
from easplan.util.wording import series

_BANDS: Mapping[Service | None, str] = {"am": "AM", "fm": "FM", "tv": "TV", "lpfm": "LP", "lptv": "LD"}
_LOG = EventDuty("log", basis="default")
_ELSEWHERE = EventDuty("ignore", basis="default")


class Duties(Struct, frozen=True):
    """What the plan and the federal rules ask of one participant. An exempt one has only its locations."""

    participant: Participant
    locations: tuple[str, ...]  # its own county first, even where another's decoder works for it
    through: Source | None = None  # for a repeater or a shared unit: the station whose decoder does all of this for it
    assignment: Assignment | None = None
    required: tuple[Entry, ...] = ()
    recommended: tuple[Entry, ...] = ()
    alternates: tuple[str, ...] = ()
    cap: tuple[str, ...] = ()  # IPAWS first
    plan_counties: tuple[str, ...] = ()  # for events that are `plan_wide`; empty if none is
    state_codes: tuple[str, ...] = ()  # an alert for one of these is the State's
    events: Mapping[str, EventDuty] = field(default_factory=dict)
    discretion: bool = False  # it may also relay an event for which the plan gives no action
    sender_id: str | None = None  # eight characters; None for a group, or where no valid one follows from the plan
    unknowns: tuple[str, ...] = ()  # what the plan leaves open for this participant, as sentences

    def serves(self, event: str, codes: Collection[str], *, by_state: bool = False) -> bool:
        """Return whether an alert is for any of the participant's locations for that event."""
        duty = self._duty(event, by_state=by_state)
        served = (*self.locations, *(self.plan_counties if duty.plan_wide else ()), *duty.added)
        return any(locations.matches(code, served) for code in codes)

    def response(self, originator: str, event: str, codes: Collection[str], *, by_state: bool = False) -> EventDuty:
        """Return what to do with one alert. A statewide one is the State's, and `by_state` says so of any other."""
        statewide = any(locations.matches(code, self.state_codes) for code in codes)
        by_state = originator in STATE_ORIGINATORS and (by_state or statewide)
        duty = self._duty(event, by_state=by_state)
        if not self.serves(event, codes, by_state=by_state):
            # A source's weekly test names that source's own county, and proves reception all the same.
            return structs.replace(duty, action="log", within=None) if event == "RWT" else _ELSEWHERE
        if duty.action == "relay" and duty.originators and originator not in duty.originators:
            return _LOG
        return duty

    def may_air(self, originator: str, event: str, codes: Collection[str]) -> bool:
        """Return whether the plan allows an alert on the air, if its header does not show who first sent it."""
        if any(self.response(originator, event, codes, by_state=by).action == "relay" for by in (False, True)):
            return True
        is_left_open = self.events.get(event, _LOG).basis == "default" and event in EVENTS
        return self.discretion and is_left_open and EVENTS[event].kind != "test" and self.serves(event, codes)

    def _duty(self, event: str, *, by_state: bool) -> EventDuty:
        duty = self.events.get(event, _LOG)
        return duty.from_state if by_state and duty.from_state else duty


def duties(plan: Plan, participant: Participant) -> Duties:
    """Return what one participant must do."""
    if participant.is_exempt:
        return Duties(participant, locations_of(plan, participant))
    through = _decoder_of(plan, participant)
    operator = _with_places_of(_operator(plan, through, participant), participant) if through else participant
    assignment = None if through else assignment_of(plan, participant)
    itself = {participant.id, *(other.id for other in dependents_of(plan, participant))}
    required = _without(assignment.required, itself) if assignment else ()
    recommended = _without(assignment.recommended, itself) if assignment else ()
    sources = (plan.source(id) for entry in required if len(entry.any_of) == entry.choose for id in entry.any_of)
    polled = (source.id for source in sources if source and source.service == "cap")
    unit = with_roles_of_sharers(plan, operator)
    own = locations_of(plan, unit)
    events = event_duties(plan, unit, own)
    is_plan_wide = any((duty.from_state or duty).plan_wide for duty in events.values())
    return Duties(
        participant=participant,
        through=through,
        assignment=assignment,
        required=required,
        recommended=recommended,
        alternates=tuple(id for id in assignment.alternates if id not in itself) if assignment else (),
        cap=tuple(dict.fromkeys((*plan.cap_servers, *polled))),
        locations=tuple(sorted(own, key=lambda code: code != participant.county)) if through else own,
        plan_counties=tuple(plan.counties) if is_plan_wide else (),
        state_codes=state_codes(plan),
        events=events,
        discretion=has_discretion(plan, unit),
        sender_id=sender_id(plan, operator),
        unknowns=(*_unknowns(plan, operator), *_unsettled_limits(plan, operator, events)),
    )


def sender_id(plan: Plan, participant: Participant) -> str | None:
    """Return the sender ID that the plan gives, or makes from the call sign. A dash is a slash (47 CFR 11.31(b))."""
    source = participant.source
    if participant.is_group:
        return None
    if source and source.sender_id:
        text = source.sender_id
    elif participant.service == "cable":
        return None
    else:
        call_signs = [one.call_sign or one.id for one in (source, *sharers_of(plan, participant)) if one]
        text = sender_id_text(plan, [call.upper() for call in call_signs or [participant.id]], participant.service)
    return None if sender_id_fault(text) else text.ljust(SENDER_ID_LENGTH)


def sender_id_text(plan: Plan, call_signs: Sequence[str], service: Service | None) -> str:
    """Return what the plan's rule makes of a station's call sign, which is followed by any that share its unit."""
    rule, (letters, _, suffix) = plan.about.sender_ids, call_signs[0].partition("-")
    if rule.pattern:
        # A translator's call sign is whole without a band.
        band = suffix or (_BANDS.get(service, "") if len(letters) <= 4 else "")
        return re.sub("CALL|BAND", lambda word: letters if word[0] == "CALL" else band, rule.pattern).rstrip("/ ")
    if rule.style == "call-letters":
        return "".join(call.partition("-")[0].ljust(4) for call in call_signs[: 2 if len(call_signs) == 2 else 1])
    return call_signs[0].replace("-", "/")


def sharers_of(plan: Plan, participant: Participant) -> list[Source]:
    """Return the other stations that this one's encoder/decoder serves."""
    return [other for other in dependents_of(plan, participant) if other.shares_unit]


def with_roles_of_sharers(plan: Plan, operator: Participant) -> Participant:
    """Return the station with the roles and areas of all that share its unit, which must do the work of each."""
    holders = [other for other in sharers_of(plan, operator) if other.key_roles]
    if not holders or operator.source is None:
        return operator
    roles = tuple(dict.fromkeys(role for source in (operator.source, *holders) for role in source.key_roles))
    served = (area for other in holders for area in listed_participant(plan, other).areas)
    areas = tuple(dict.fromkeys((*operator.areas, *served)))
    return replace(operator, areas=areas, source=structs.replace(operator.source, roles=roles))


def _decoder_of(plan: Plan, participant: Participant) -> Source | None:
    if participant.source is None or participant.source.parent is None:
        return None
    *_, root = plan.parent_chain(participant.id)
    return root if root.id != participant.id else None


def _operator(plan: Plan, unit: Source, dependent: Participant) -> Participant:
    """Return the station whose decoder works for another. It is completed from its license if that other one is."""
    operator = listed_participant(plan, unit)
    return with_license(plan, operator) if dependent.license else operator


def _with_places_of(operator: Participant, dependent: Participant) -> Participant:
    codes = (*operator.coverage, dependent.county, *dependent.coverage)
    return replace(operator, coverage=tuple(filter(None, codes)))


def _without(entries: tuple[Entry, ...], itself: Collection[str]) -> tuple[Entry, ...]:
    """Return the entries without these sources, since no station is told to monitor itself."""
    remaining = []
    for entry in entries:
        others = tuple(id for id in entry.any_of if id not in itself)
        if others == entry.any_of:
            remaining.append(entry)
        elif others:
            remaining.append(structs.replace(entry, named=others, choose=min(entry.choose, len(others))))
    return tuple(remaining)


def _unknowns(plan: Plan, participant: Participant) -> Iterator[str]:
    indexes = matching_assignments(plan, participant)
    if gap := gap_of(plan, participant):
        of_assignments = (plan.monitoring.assignments[index].incomplete for index in indexes)
        yield from dict.fromkeys(filter(None, [gap.reason, *of_assignments]))
    elif not indexes:
        yield f"{plan.our_text} gives no monitoring assignment. Ask the committee for one."
    for sharer in sharers_elsewhere(plan, participant):
        if not sharer.roles and (gap := gap_of(plan, sharer)):
            yield f"For {sharer.label}: {gap.reason}"
    if in_conflict(plan, indexes):
        yield "The plan gives conflicting assignments, and only the first is shown. Ask the committee which holds."
    if participant.kind == "area" and participant.coverage:
        yield "These locations are the whole group's. Keep your county of license and the counties that you cover."
    elif participant.county is None:
        yield "The county of license is not known. Add it and the counties covered, or alerts for them may be missed."


def _unsettled_limits(plan: Plan, participant: Participant, events: Mapping[str, EventDuty]) -> Iterator[str]:
    """Yield a warning for each `only_in` event whose action hangs on a county that is not known."""
    for event, policy in plan.events.items() if participant.county is None else ():
        if not policy.only_in or events[event].basis == "federal" or stated_duty(event, policy).action != "relay":
            continue
        rule = (
            f"{event} is relayed only by stations that cover {series(map(locations.describe, policy.only_in), 'or')}."
        )
        stands_for = participant.coverage if participant.is_group else ()
        if events[event].action != "relay":
            yield f"{rule} It is shown as logged: if you are one, add your counties and relay it."
        elif not all(locations.matches(county, policy.only_in) for county in stands_for):
            yield f"{rule} It is shown as relayed: if you are not one, only log it."
