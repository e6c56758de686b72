"""Lay a local plan over the state plan that it inherits. Where the two differ, the stricter holds.

The result has both plans' sources, events and contacts. Its assignments stay the local plan's own, since the state's go
by the state's areas: `analysis.participants.assignments` adds those for each station.
"""

from collections.abc import Iterable
from typing import TypeVar

from msgspec import structs
from msgspec.structs import replace

from easplan.eas.events import EVENTS
from easplan.eas.locations import whole
from easplan.plan.model import (
    Action,
    ContactsFile,
    Duration,
    EventPolicy,
    EventsFile,
    FromState,
    Inheritance,
    MessageLimits,
    Obligation,
    Plan,
    Schedule,
    Source,
)

ACTIONS: tuple[Action, ...] = ("ignore", "log", "relay")  # the strictest last

# Of a station that both plans list: the keys that a local plan may add to, and those it may give if the state does not.
ADDED_TO = ("roles", "doubtful_roles", "coverage", "origin_of", "sends")
FILLED_IN = (
    *("name", "frequency", "channel", "rf_channel", "facility_id", "psid", "operator", "medium", "url", "language"),
    *("city", "state", "county", "boosters", "originator"),
)

LIMITS = ("originators", "only_in")  # of an event: lists that limit its relay, unless they are empty
UNLISTED = EventPolicy(action="log")

_MERGED = Inheritance.__struct_fields__[1:]
_T = TypeVar("_T")


def inherit(local: Plan, state: Plan) -> Plan:
    """Return the plan that holds for a local plan's stations. `Plan.as_written` undoes this."""
    theirs = {id: replace(source, areas=()) for id, source in state.sources.items()}  # its areas are not this plan's
    sources = {id: _source(own, theirs[id]) if id in theirs else own for id, own in local.sources.items()}
    return replace(
        local,
        about=replace(
            local.about,
            sender_ids=state.about.sender_ids,
            messages=_messages(local.about.messages, state.about.messages),
        ),
        sources=replace(local.sources, sources=sources | {id: theirs[id] for id in theirs if id not in sources}),
        monitoring=replace(
            local.monitoring,
            cap=_union(local.monitoring.cap, state.monitoring.cap),
            restricted=local.monitoring.restricted or state.monitoring.restricted,
            note=_both(state.monitoring.note, local.monitoring.note),
        ),
        events=_events(local.events, state.events),
        tests=_tests(local.tests, state.tests),
        contacts=_contacts(local, state),
        inherited=Inheritance(state.without_extracts(), **{key: getattr(local, key) for key in _MERGED}),
    )


def with_extracts_of(state: Plan, local: Plan) -> Plan:
    """Return a local plan with its state plan's extracts, unless it has its own."""
    if local.licenses or local.weather_radio or not (state.licenses or state.weather_radio):
        return local
    licenses, radio = replace(state.licenses, is_inherited=True), replace(state.weather_radio, is_inherited=True)
    return replace(local, licenses=licenses, weather_radio=radio)


def action_of(event: str, policy: EventPolicy) -> Action:
    """Return a policy's action. With none given, a warning or an emergency is relayed and anything else is logged."""
    return policy.action or ("relay" if event in EVENTS and EVENTS[event].kind in ("warning", "emergency") else "log")


def _source(own: Source, state: Source) -> Source:
    return replace(
        state,
        **{key: _union(getattr(state, key), getattr(own, key)) for key in ADDED_TO},
        **{key: getattr(state, key) or getattr(own, key) for key in FILLED_IN},
        areas=own.areas,
        cite=own.cite or state.cite,
        note=_both(state.note, own.note),
    )


def _messages(own: MessageLimits, state: MessageLimits) -> MessageLimits:
    return replace(
        _filled(state, own),
        longest=_soonest(own.longest, state.longest),
        recommended=_soonest(own.recommended, state.recommended),
    )


def _tests(own: Schedule, state: Schedule) -> Schedule:
    """Return the local plan's schedule, with the state's other tests, and its monthly ones unless it has its own."""
    names = {test.name for test in own.other}
    own = replace(
        own,
        other=(*own.other, *(test for test in state.other if test.name not in names)),
        off_air=state.off_air or own.off_air,
        after_missed=_union(state.after_missed, own.after_missed),
    )
    if own.monthly:
        return own
    moved = {(each.date.year, each.date.month) for each in own.exceptions}
    others = (each for each in state.exceptions if (each.date.year, each.date.month) not in moved)
    return replace(own, timezone=state.timezone, monthly=state.monthly, exceptions=(*own.exceptions, *others))


def _contacts(local: Plan, state: Plan) -> ContactsFile:
    """Return the local plan's contacts and authorities, and then those of the state's that bear on its counties.

    One with the same id takes the place of the state's, as do authorities for local alerts.
    """
    own, theirs = local.contacts, state.contacts

    def here(subjects: Iterable[str]) -> tuple[str, ...]:
        """Return some subjects with the counties in place of each area, and without the counties elsewhere."""
        spread = (one for id in subjects for one in (state.areas[id].counties if id in state.areas else [id]))
        return tuple(id for id in spread if whole(id) not in state.counties or whole(id) in local.counties)

    contact_ids, authority_ids = ({each.id for each in kind if each.id} for kind in (own.contacts, own.authorities))
    has_senders = any(each.levels == ("local",) for each in own.authorities)
    contacts = (
        replace(each, about=here(each.about))
        for each in theirs.contacts
        if each.id not in contact_ids and (here(each.about) or not each.about)
    )
    authorities = (
        each
        for each in theirs.authorities
        if each.id not in authority_ids and (here(each.counties) or not each.counties)
        if not (has_senders and each.levels == ("local",))
    )
    return replace(own, contacts=(*own.contacts, *contacts), authorities=(*own.authorities, *authorities))


def _events(own: EventsFile, state: EventsFile) -> EventsFile:
    shared = (code for code in own if code in state or own[code].action == "ignore")
    both = {code: _event(code, own[code], state.get(code, UNLISTED)) for code in shared}
    return replace(
        own,
        events={**state.events, **own.events, **both},
        originators={**state.originators, **own.originators},
        priorities=_union(state.priorities, own.priorities),
        discretion=state.discretion,
        note=_both(state.note, own.note),
    )


def _event(code: str, own: EventPolicy, state: EventPolicy) -> EventPolicy:
    """Return the stricter of two policies, both for any sender and for the State."""
    usual = _stricter(code, own, state)
    if not (own.from_state or state.from_state):
        return usual
    by_state = _stricter(code, own.state_policy or own, state.state_policy or state)
    from_state = FromState(**{key: getattr(by_state, key) for key in FromState.__struct_fields__})
    limits = {key: getattr(usual, key) and getattr(by_state, key) for key in LIMITS}  # one list serves both
    return replace(usual, from_state=from_state, **limits)


def _stricter(code: str, own: EventPolicy, state: EventPolicy) -> EventPolicy:
    theirs = action_of(code, state)
    is_settled = state.local_plan and own.action is not None  # the state leaves this to the local plan
    takes_own = is_settled or ACTIONS.index(own.action or "ignore") >= ACTIONS.index(theirs)

    def limit(key: str) -> tuple[str, ...]:
        """Return a list that limits the relay. If the state's has no limit, neither has the local plan's."""
        given: tuple[str, ...] = getattr(state, key)
        return _union(given, getattr(own, key)) if given or theirs != "relay" or is_settled else ()

    within = _soonest(own.within, state.within)
    primary_within = _soonest(*(_first(each.primary_within, each.within) for each in (own, state)))
    obligation = _firmer(own.obligation, state.obligation)
    primary_obligation = _firmer(*(each.primary_obligation or each.obligation for each in (own, state)))
    roles = {**state.role_within, **own.role_within}
    return replace(
        _filled(own, state),
        action=(own.action if takes_own else None) or state.action,
        within=within,
        primary_within=None if primary_within == within else primary_within,
        role_within={role: min(time, state.role_within.get(role, time)) for role, time in roles.items()},
        obligation=obligation,
        primary_obligation=None if primary_obligation == obligation else primary_obligation,
        **{key: limit(key) for key in LIMITS},
        issued_by=_union(state.issued_by, own.issued_by),
        locations=_union(state.locations, own.locations),
        level="state" if "state" in (own.level, state.level) else "local",
        local_plan=state.local_plan and not is_settled,
        note=_both(state.note, own.note),
    )


_Record = TypeVar("_Record", EventPolicy, MessageLimits)


def _filled(first: _Record, second: _Record) -> _Record:
    """Return the first record, with the second's value for each key that it leaves empty."""
    empty = (key for key, value in structs.asdict(first).items() if not value and getattr(second, key))
    return replace(first, **{key: getattr(second, key) for key in empty})


def _first(time: Duration | None, otherwise: Duration | None) -> Duration | None:
    return otherwise if time is None else time


def _soonest(*times: Duration | None) -> Duration | None:
    return min((time for time in times if time is not None), default=None)


def _firmer(*obligations: Obligation) -> Obligation:
    return "required" if "required" in obligations else "voluntary"


def _union(first: Iterable[_T], second: Iterable[_T]) -> tuple[_T, ...]:
    return tuple(dict.fromkeys((*first, *second)))


def _both(*notes: str) -> str:
    return " ".join(dict.fromkeys(filter(None, notes)))
