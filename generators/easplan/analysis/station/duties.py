"""Work out what a station must do. Its orders, a trace and an audit all start from this one answer.

The way runs in one direction: the participant, the unit that works for it, that unit's locations, events and
assignment, and last what is left open.
"""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import Literal, NamedTuple

from msgspec import Struct, field, structs

from easplan.analysis.licenses.placement import with_license
from easplan.analysis.participants.assignments import (
    assignment_of,
    gap_of,
    in_conflict,
    inherited_assignment,
    matching_assignments,
)
from easplan.analysis.participants.roster import Participant, in_state_plan, listed_participant
from easplan.analysis.participants.senders import STATE_ORIGINATORS, state_codes
from easplan.analysis.participants.units import decoder_of, dependents_of, sharers_elsewhere, with_roles_of_sharers
from easplan.analysis.station.events import (
    EventDuty,
    event_duties,
    has_discretion,
    locations_of,
    stated_duty,
    whole_plan,
)
from easplan.analysis.station.sender_ids import sender_id
from easplan.eas import locations
from easplan.eas.events import EVENTS
from easplan.plan.model import Assignment, Entry, Plan, Source
from easplan.util.wording import series

_LOG = EventDuty("log", basis="default")
_ELSEWHERE = EventDuty("ignore", basis="default")


class Unknown(NamedTuple):
    """One thing that the plan leaves open for a participant."""

    topic: Literal["sources", "locations", "events"]
    text: str
    event: str = ""  # the one that it is about, if any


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
    left_open: tuple[Unknown, ...] = ()

    @property
    def unknowns(self) -> tuple[str, ...]:
        """What the plan leaves open for this participant, as sentences."""
        return tuple(unknown.text for unknown in self.left_open)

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
    through = decoder_of(plan, participant)
    operator = _operator(plan, through, participant) if through else participant
    unit = with_roles_of_sharers(plan, operator)
    own = locations_of(plan, unit)
    events = event_duties(plan, unit, own)
    assignment = None if through else _own_assignment(plan, participant)
    required = assignment.required if assignment else ()
    sources = (plan.source(id) for entry in required if len(entry.any_of) == entry.choose for id in entry.any_of)
    polled = (source.id for source in sources if source and source.service == "cap")
    is_plan_wide = any((duty.from_state or duty).plan_wide for duty in events.values())
    return Duties(
        participant=participant,
        through=through,
        assignment=assignment,
        required=required,
        recommended=assignment.recommended if assignment else (),
        alternates=assignment.alternates if assignment else (),
        cap=tuple(dict.fromkeys((*plan.cap_servers, *polled))),
        locations=tuple(sorted(own, key=lambda code: code != participant.county)) if through else own,
        plan_counties=whole_plan(plan) if is_plan_wide else (),
        state_codes=state_codes(plan),
        events=events,
        discretion=has_discretion(plan, unit),
        sender_id=sender_id(plan, operator),
        left_open=(
            *(Unknown("sources", text) for text in _unknown_sources(plan, operator)),
            *(Unknown("locations", text) for text in _unknown_locations(operator)),
            *_unsettled_limits(plan, operator, events),
        ),
    )


def inherited_duties(plan: Plan, participant: Participant) -> Duties | None:
    """Return what the state plan alone asks of a local plan's participant, or None if no such plan holds it."""
    return duties(*above) if (above := in_state_plan(plan, participant)) else None


def _operator(plan: Plan, decoder: Source, dependent: Participant) -> Participant:
    """Return the station whose decoder works for another, with that other's counties among its own.

    It is completed from its license if the other one is.
    """
    operator = listed_participant(plan, decoder)
    operator = with_license(plan, operator) if dependent.license else operator
    codes = (*operator.coverage, dependent.county, *dependent.coverage)
    return replace(operator, coverage=tuple(filter(None, codes)))


def _own_assignment(plan: Plan, participant: Participant) -> Assignment | None:
    """Return a participant's assignment, less the participant itself and the stations that air what it airs."""
    if (assignment := assignment_of(plan, participant)) is None:
        return None
    itself = {participant.id, *(other.id for other in dependents_of(plan, participant))}
    return structs.replace(
        assignment,
        required=_without(assignment.required, itself),
        recommended=_without(assignment.recommended, itself),
        alternates=tuple(id for id in assignment.alternates if id not in itself),
    )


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


def _unknown_sources(plan: Plan, participant: Participant) -> Iterator[str]:
    indexes = matching_assignments(plan, participant)
    if gap := gap_of(plan, participant):
        of_assignments = (plan.monitoring.assignments[index].incomplete for index in indexes)
        yield from dict.fromkeys(filter(None, [gap.reason, *of_assignments]))
    elif not (indexes or inherited_assignment(plan, participant)):
        yield f"{plan.our_text} gives no monitoring assignment. Ask the committee for one."
    for sharer in sharers_elsewhere(plan, participant):
        if not sharer.roles and (gap := gap_of(plan, sharer)):
            yield f"For {sharer.label}: {gap.reason}"
    above = in_state_plan(plan, participant)
    if in_conflict(plan, indexes) or (above and in_conflict(above[0], matching_assignments(*above))):
        yield "The plan gives conflicting assignments, and only the first is shown. Ask the committee which holds."


def _unknown_locations(participant: Participant) -> Iterator[str]:
    if participant.kind == "area" and participant.coverage:
        yield "These locations are the whole group's. Keep your county of license and the counties that you cover."
    elif participant.county is None:
        yield "The county of license is not known. Add it and the counties covered, or alerts for them may be missed."


def _unsettled_limits(plan: Plan, participant: Participant, events: Mapping[str, EventDuty]) -> Iterator[Unknown]:
    """Yield a warning for each `only_in` event whose action hangs on a county that is not known."""
    for event, policy in plan.events.items() if participant.county is None else ():
        if not policy.only_in or events[event].basis == "federal" or stated_duty(event, policy).action != "relay":
            continue
        rule = (
            f"{event} is relayed only by stations that cover {series(map(locations.describe, policy.only_in), 'or')}."
        )
        stands_for = participant.coverage if participant.is_group else ()
        if events[event].action != "relay":
            yield Unknown(
                "events", f"{rule} It is shown as logged: if you are one, add your counties and relay it.", event
            )
        elif not all(locations.matches(county, policy.only_in) for county in stands_for):
            yield Unknown("events", f"{rule} It is shown as relayed: if you are not one, only log it.", event)
