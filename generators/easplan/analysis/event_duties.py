"""What a participant does with each kind of alert, and for which places."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from typing import Literal

from msgspec import Struct

from easplan.analysis.memoize import memoize
from easplan.analysis.participants import Participant
from easplan.eas import locations
from easplan.eas.events import EVENTS, FEDERAL_DEADLINES, NATIONAL_ALERTS
from easplan.plan.model import Action, EventPolicy, Level, Obligation, Plan, Source

_UNLISTED = EventPolicy(action="log")


class EventDuty(Struct, frozen=True):
    action: Action
    within: int | None = None  # seconds; with no deadline there is no hold
    obligation: Obligation = "voluntary"
    originators: tuple[str, ...] = ()  # whose alerts are relayed; empty for anyone's
    locations: tuple[str, ...] = ()  # this event's filter: the participant's locations, and any that it adds
    basis: Literal["federal", "plan", "default"] = "plan"  # "default" is our reading where the plan gives no action


def level_of(plan: Plan, originator: str, event: str, codes: Collection[str]) -> Level:
    if event in NATIONAL_ALERTS:
        return "national"
    if originator == "WXR":
        return "weather"
    statewide = any(locations.is_statewide(code) and not locations.is_marine(code) for code in codes)
    return "state" if statewide or plan.events.get(event, _UNLISTED).level == "state" else "local"


def locations_of(plan: Plan, participant: Participant) -> tuple[str, ...]:
    """Its county first, then the rest in order of code."""
    stations: list[Participant | Source] = [participant, *dependents_of(plan, participant)]
    codes = {code for station in stations for code in (station.county, *station.coverage) if code}
    if participant.source and participant.source.has_role("LP"):
        for area in filter(None, map(plan.areas.get, participant.areas)):
            codes.update(area.counties, area.supports)
    if participant.county is None:
        # Whatever its county turns out to be, it is in the state.
        home = participant.source.state if participant.source else ""
        states = filter(None, map(locations.state, [home] if home in plan.about.states else plan.about.states))
        known = {locations.statewide(code) for code in codes if not locations.is_marine(code)}
        codes.update(() if known else (state.code for state in states))
    return tuple(sorted(codes, key=lambda code: (code != participant.county, code)))


def dependents_of(plan: Plan, participant: Participant) -> list[Source]:
    """The stations that air what this one's decoder relays: its repeaters, and those that share its unit."""
    return _dependants(plan).get(participant.id, []) if participant.source else []


def event_duties(plan: Plan, participant: Participant, own: tuple[str, ...]) -> dict[str, EventDuty]:
    """A duty for each event that the plan lists and for the four federal ones. Any other is logged."""
    source = participant.source
    relays_state = source is not None and (source.has_role("SP") or source.has_role("SR"))
    wide = _joined(own, plan.counties) if relays_state else own
    duties: dict[str, EventDuty] = {}
    for event, policy, first in _treated_alike(plan, participant.roles):
        duties[event] = duties.get(first) or _duty(event, policy, source, wide if policy.level == "state" else own)
    return duties


@memoize
def _treated_alike(plan: Plan, roles: tuple[str, ...]) -> list[tuple[str, EventPolicy, str]]:
    """Each event, its policy, and the first event that a station with these roles treats the same wherever it is."""
    source = Source("", "fm", roles=roles)
    firsts: dict[object, str] = {}
    events = []
    for event in dict.fromkeys((*FEDERAL_DEADLINES, "RWT", *plan.events)):
        policy = plan.events.get(event, _UNLISTED)
        treatment = (_duty(event, policy, source, policy.only_in), policy.level, policy.only_in, policy.locations)
        events.append((event, policy, firsts.setdefault(treatment, event)))
    return events


def stated_duty(event: str, policy: EventPolicy) -> EventDuty:
    """The duty of a station with no role, wherever the event applies."""
    return _duty(event, policy, None, policy.only_in)


def _duty(event: str, policy: EventPolicy, source: Source | None, covered: tuple[str, ...]) -> EventDuty:
    codes = _joined(covered, policy.locations)
    within = _deadline(policy, source)
    if event in FEDERAL_DEADLINES:
        limit = FEDERAL_DEADLINES[event]
        return EventDuty("relay", limit if within is None else min(within, limit), "required", (), codes, "federal")
    if event == "RWT" and policy.action != "relay":
        return EventDuty("log", None, "required", (), codes, "federal")
    urgent = event in EVENTS and EVENTS[event].kind in ("warning", "emergency")
    action = policy.action or ("relay" if urgent else "log")
    basis: Literal["plan", "default"] = "plan" if policy.action else "default"
    if action == "relay" and policy.only_in and not any(locations.matches(code, covered) for code in policy.only_in):
        return EventDuty("log", locations=covered)
    if action != "relay":
        return EventDuty(action, locations=codes, basis=basis)
    primary = policy.primary_obligation if source and source.key_roles else None
    return EventDuty("relay", within, primary or policy.obligation, policy.originators, codes, basis)


def _deadline(policy: EventPolicy, source: Source | None) -> int | None:
    deadlines = [policy.within]
    if source and source.key_roles:
        deadlines = [policy.within if policy.primary_within is None else policy.primary_within]
        deadlines += [within for role, within in policy.role_within.items() if source.has_role(role)]
    return min((int(deadline) for deadline in deadlines if deadline is not None), default=None)


def _joined(codes: tuple[str, ...], more: Collection[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys((*codes, *more))) if more else codes


@memoize
def _dependants(plan: Plan) -> Mapping[str, list[Source]]:
    dependants = defaultdict(list)
    for source in plan.sources.values():
        if source.parent:
            *_, root = plan.lineage(source.id)
            dependants[root.id].append(source)
    return dependants
