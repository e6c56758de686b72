"""Work out what a participant does with each kind of alert, and for which locations."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Literal

from msgspec import Struct, structs

from easplan.analysis.participants.roster import Participant, in_state_plan, listed_participant, participants
from easplan.analysis.participants.units import dependents_of
from easplan.eas import locations
from easplan.eas.events import FEDERAL_DEADLINES
from easplan.plan.inheriting import UNLISTED, action_of
from easplan.plan.model import Action, EventPolicy, Obligation, Plan, Source, holds_any
from easplan.util.memoize import memoize


class EventDuty(Struct, frozen=True, cache_hash=True):
    """What a participant does with one event code."""

    action: Action
    within: int | None = None  # seconds; with no deadline there is no hold
    obligation: Obligation = "voluntary"
    originators: tuple[str, ...] = ()  # whose alerts are relayed; empty for anyone's
    added: tuple[str, ...] = ()  # locations that the plan adds for this event
    plan_wide: bool = False  # it also applies to every county of the plan, as state events do at an SP or SR
    basis: Literal["federal", "plan", "default"] = "plan"  # "default" is our reading where the plan gives no action
    only_in: tuple[str, ...] = ()  # it is logged because the participant covers none of these
    local_plan: bool = False  # the area's local plan says whether it is relayed at all
    from_state: "EventDuty | None" = None  # what holds instead when the State sends it, if that differs


def locations_of(plan: Plan, participant: Participant) -> tuple[str, ...]:
    """Return a participant's locations: its county first, then the rest in order of code."""
    stations = [participant, *(listed_participant(plan, other) for other in dependents_of(plan, participant))]
    codes = {code for station in stations for code in (station.county, *station.coverage) if code}
    if (above := in_state_plan(plan, participant)) and above[1].source:
        codes.update(locations_of(*above))
    if participant.source and _is_own_primary(plan, participant.source):
        for area in filter(None, map(plan.areas.get, participant.areas)):
            codes.update(area.counties, area.supports, _covered_from(plan, area.id) if area.lp_accepts_coverage else ())
    if participant.county is None:
        # Whatever its county turns out to be, it is in the state.
        home = participant.source.state if participant.source else ""
        states = filter(None, map(locations.state, [home] if home in plan.about.states else plan.about.states))
        known = {locations.statewide(code) for code in codes if not locations.is_marine(code)}
        codes.update(() if known else (state.code for state in states))
    return tuple(sorted(codes, key=lambda code: (code != participant.county, code)))


def _is_own_primary(plan: Plan, source: Source) -> bool:
    """Return whether a station is LP for this plan's areas, and not only for an inherited plan's."""
    own = plan.inherited.sources.get(source.id) if plan.inherited else source
    return own is not None and source.has_role("LP") and bool(own.areas or own.has_role("LP"))


def whole_plan(plan: Plan) -> tuple[str, ...]:
    """Return the counties for which an SP or SR relays state events."""
    return tuple(sorted({*plan.counties, *(plan.state_plan or plan).counties}))


def event_duties(plan: Plan, participant: Participant, own: tuple[str, ...]) -> Mapping[str, EventDuty]:
    """Return a duty for each event that the plan lists and for the four federal ones. Any other is logged."""
    plan_wide = _relays_for_whole_plan(plan, participant)
    outside = []
    for event, policy in _limited_events(plan):
        covered = (*own, *whole_plan(plan)) if plan_wide and policy.level == "state" else own
        if not any(locations.matches(code, covered) for code in policy.only_in):
            outside.append(event)
    return _event_duties(plan.events, participant.roles, plan_wide, tuple(outside))


def stated_duty(event: str, policy: EventPolicy) -> EventDuty:
    """Return the duty of a station with no role, wherever the event applies."""
    return _duty_by_sender(event, policy, (), plan_wide=False, outside=False)


def has_discretion(plan: Plan, participant: Participant) -> bool:
    """Return whether a participant may choose to relay the events for which the plan gives no action."""
    discretion = plan.events.discretion
    return discretion is not None and (not discretion.roles or holds_any(participant.roles, discretion.roles))


def _relays_for_whole_plan(plan: Plan, participant: Participant) -> bool:
    """Return whether state events take it beyond the locations that the plan gives it."""
    source = participant.source
    if source is None or not (source.has_role("SP") or source.has_role("SR")):
        return False
    given = locations_of(plan, replace(participant, county=source.county, coverage=source.coverage))
    return not set(given).issuperset(whole_plan(plan))


@memoize
def _covered_from(plan: Plan, area: str) -> frozenset[str]:
    """Return the counties that an area's listed stations are licensed in or cover."""
    stations = (one for one in participants(plan).values() if one.source and area in one.areas)
    codes = (code for station in stations for code in (station.county, *station.coverage) if code)
    return frozenset(code for code in codes if (place := locations.lookup(code)) and place.kind == "county")


@memoize
def _limited_events(plan: Plan) -> list[tuple[str, EventPolicy]]:
    return [(event, policy) for event, policy in plan.events.items() if policy.only_in]


@memoize
def _event_duties(
    policies: Mapping[str, EventPolicy], roles: tuple[str, ...], plan_wide: bool, outside: tuple[str, ...]
) -> Mapping[str, EventDuty]:
    """Return the duties under a plan's events, which most of its revisions share."""
    return {
        event: _duty_by_sender(
            event, policies.get(event, UNLISTED), roles, plan_wide=plan_wide, outside=event in outside
        )
        for event in (*FEDERAL_DEADLINES, "RWT", *policies)
    }


def _duty_by_sender(
    event: str, policy: EventPolicy, roles: tuple[str, ...], *, plan_wide: bool, outside: bool
) -> EventDuty:
    usual = _duty(event, policy, roles, plan_wide=plan_wide, outside=outside)
    if (state_policy := policy.state_policy) is None:
        return usual
    from_state = _duty(event, state_policy, roles, plan_wide=plan_wide, outside=outside)
    return usual if from_state == usual else structs.replace(usual, from_state=from_state)


def _duty(event: str, policy: EventPolicy, roles: tuple[str, ...], *, plan_wide: bool, outside: bool) -> EventDuty:
    added, plan_wide, within = policy.locations, plan_wide and policy.level == "state", _deadline(policy, roles)
    if event in FEDERAL_DEADLINES:
        limit = FEDERAL_DEADLINES[event]
        within = limit if within is None else min(within, limit)
        return EventDuty("relay", within, "required", (), added, plan_wide, "federal")
    if event == "RWT" and policy.action != "relay":
        return EventDuty("log", None, "required", (), added, plan_wide, "federal")
    action = action_of(event, policy)
    basis: Literal["plan", "default"] = "plan" if policy.action else "default"
    if action != "relay":
        return EventDuty(action, added=added, plan_wide=plan_wide, basis=basis)
    if outside:
        return EventDuty("log", plan_wide=plan_wide, only_in=policy.only_in)
    if policy.local_plan:
        return EventDuty("relay", within, "voluntary", policy.originators, added, plan_wide, basis, local_plan=True)
    obligation = (policy.primary_obligation if roles else None) or policy.obligation
    return EventDuty("relay", within, obligation, policy.originators, added, plan_wide, basis)


def _deadline(policy: EventPolicy, roles: tuple[str, ...]) -> int | None:
    deadlines = [policy.primary_within if roles and policy.primary_within is not None else policy.within]
    deadlines += [within for role, within in policy.role_within.items() if holds_any(roles, [role])]
    return min((int(deadline) for deadline in deadlines if deadline is not None), default=None)
