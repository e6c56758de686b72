"""Arrange a station's events as the few ordered filters that someone keys into a decoder.

Which filters there are follows from the events, and never from which codes are in the station's own list.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from easplan.analysis.participants.senders import STATE_ORIGINATORS
from easplan.eas.events import EVENTS, NATIONAL_ALERTS, ORIGINATORS
from easplan.outputs.orders.events import EventOrder
from easplan.outputs.orders.locations import Locations
from easplan.plan.model import Action

# Holds add up along a chain of stations, and an alert may be valid for only 15 minutes.
LONGEST_HOLD = 300
# Time to record a two-minute message, and to wait for another that is already on the air.
MARGIN = 300

_NAME_BY_ORIGINATORS: dict[tuple[str, ...], str] = {("CIV",): "CIVIL", ("WXR",): "WEATHER"}


def hold_seconds(event: EventOrder) -> int:
    """Return how long a preset keeps an alert for the operator before it airs by itself: always whole minutes.

    A deadline is the latest that an alert may air, and no reason to wait, so a warning or an emergency is never held.
    """
    urgent = event.code not in EVENTS or EVENTS[event.code].kind in ("warning", "emergency")
    if event.action != "relay" or event.within is None or urgent:
        return 0
    return max(0, min(event.within - MARGIN, LONGEST_HOLD)) // 60 * 60


@dataclass(frozen=True, slots=True, eq=False)
class LocationList:
    """The station's own locations, with any that the plan adds for some events."""

    name: str
    codes: Locations
    added: tuple[str, ...] = ()
    plan_wide: bool = False  # every county of the plan, as an SP or SR has for state events
    statewide: bool = False  # the state's code alone, by which a unit knows that the State sent an alert

    @property
    def is_local(self) -> bool:
        return not (self.added or self.plan_wide or self.statewide)


@dataclass(frozen=True, slots=True)
class Filter:
    """Which alerts match, and what to do with them."""

    name: str
    action: Action
    events: tuple[str, ...] = ()  # empty for any
    originators: tuple[str, ...] = ()  # empty for any
    where: LocationList | None = None  # None for anywhere
    hold: int = 0  # seconds
    within: int | None = None  # the tightest deadline among its events
    by_hand: bool = False  # it logs, and an operator relays what turns out to be the State's

    @property
    def is_national(self) -> bool:
        return any(event in NATIONAL_ALERTS for event in self.events)

    @property
    def may_air(self) -> bool:
        return self.action == "relay" or self.by_hand

    @property
    def is_for_the_state(self) -> bool:
        return self.where is not None and self.where.statewide

    def names(self, originator: str, event: str) -> bool:
        """Return whether it lists this event, and takes it from this originator."""
        return event in self.events and originator in (self.originators or ORIGINATORS)


class _Treatment(NamedTuple):
    """Events that are treated alike share a filter."""

    hold: int
    originators: tuple[str, ...]
    where: LocationList


def filters_for(
    orders: Iterable[EventOrder], locations: Locations, plan_counties: tuple[str, ...], state_codes: tuple[str, ...]
) -> tuple[Filter, ...]:
    """Return a station's filters. The first that matches decides, and an alert that matches none is ignored."""
    events = {event.code: _for_any_sender(event) for event in sorted(orders, key=lambda event: event.code)}
    local = LocationList("LOCAL", locations)
    lists = {(False, frozenset[str]()): local}

    def list_for(event: EventOrder, name: str) -> LocationList:
        if (key := (event.plan_wide, frozenset(event.added))) not in lists:
            codes = locations.plus((*(plan_counties if event.plan_wide else ()), *event.added))
            lists[key] = LocationList(name if event.added else "STATE", codes, event.added, event.plan_wide)
        return lists[key]

    where = {code: list_for(event, f"{code} AREA") for code, event in events.items()}
    unsure = [(state, list_for(state, f"{state.code} STATE")) for state in _wider_state_orders(events.values())]
    ignored = tuple(code for code, event in events.items() if event.action == "ignore")
    found = [
        *_relays(events, where),
        *_relays_for_the_state(events.values(), state_codes),
        *_left_to_the_operator(unsure),
        Filter("WEEKLY", "log", ("RWT",)),  # from anywhere: a source's weekly test names that source's own county
        *([Filter("IGNORE", "ignore", ignored)] if ignored else []),
        *_logs_for_added_locations(events, where),
        Filter("OTHERS", "log", where=local),
    ]
    return tuple(_with_distinct_names(found))


def lists_of(filters: Iterable[Filter]) -> list[LocationList]:
    """Return the location lists that these filters use, each once."""
    return list({filter.where.name: filter.where for filter in filters if filter.where}.values())


def events_of(filters: Iterable[Filter]) -> list[str]:
    """Return the event codes that these filters name, in order."""
    return sorted({event for filter in filters for event in filter.events})


def _for_any_sender(event: EventOrder) -> EventOrder:
    """Return an event with the sooner of its deadlines, since a unit that is early for one sender is late for none."""
    state = event.from_state
    is_sooner = state is not None and state.action == event.action == "relay" and state.deadline < event.deadline
    return replace(event, within=state.within) if state and is_sooner else event


def _relays_for_the_state(events: Iterable[EventOrder], state_codes: tuple[str, ...]) -> Iterator[Filter]:
    """Yield filters for the events that are relayed only when the State sends them."""
    where = LocationList("STATEWIDE", Locations(state_codes), statewide=True)
    groups = defaultdict(list)
    for event in events:
        if (state := event.from_state) and state.action == "relay" != event.action:
            groups[_senders(state), hold_seconds(state), state.within].append(event.code)
    for (senders, hold, within), codes in groups.items():
        if senders:
            yield Filter("FROM STATE", "relay", tuple(codes), senders, where, hold, within)


def _senders(state: EventOrder) -> tuple[str, ...]:
    """Return the originator codes under which the State may send an event."""
    return tuple(each for each in STATE_ORIGINATORS if each in (state.originators or ORIGINATORS))


def _wider_state_orders(events: Iterable[EventOrder]) -> Iterator[EventOrder]:
    """Yield the orders for the State's alerts that relay something which a local alert's order does not."""
    for usual in events:
        state = usual.from_state
        if state is None or state.action != "relay" or not _senders(state):
            continue
        if usual.action != "relay" or state.plan_wide > usual.plan_wide or state.added != usual.added:
            yield state


def _left_to_the_operator(unsure: Iterable[tuple[EventOrder, LocationList]]) -> Iterator[Filter]:
    """Yield filters for what may be the State's. Nobody could relay by hand an alert that the unit passed over."""
    groups = defaultdict(list)
    for state, where in unsure:
        groups[_senders(state), where].append(state.code)
    for (senders, where), codes in groups.items():
        yield Filter("BY HAND", "log", tuple(codes), senders, where, by_hand=True)


def _relays(events: dict[str, EventOrder], where: dict[str, LocationList]) -> Iterator[Filter]:
    """Yield the filters that relay, the most urgent first, since on some units a filter interrupts those below it."""

    def deadlines(codes: list[str]) -> list[int]:
        return [within for code in codes if (within := events[code].within) is not None]

    def urgency(group: tuple[_Treatment, list[str]]) -> tuple[int, float, float]:
        treatment, codes = group
        latest = max(deadlines(codes)) if len(deadlines(codes)) == len(codes) else math.inf
        return treatment.hold, latest, min(deadlines(codes), default=math.inf)

    def relay(name: str, codes: list[str], treatment: _Treatment) -> Filter:
        hold, originators, locations = treatment
        return Filter(
            name, "relay", tuple(sorted(codes)), originators, locations, hold, min(deadlines(codes), default=None)
        )

    national: dict[_Treatment, list[str]] = defaultdict(list)
    others: dict[_Treatment, list[str]] = defaultdict(list)
    treatments = {
        code: _Treatment(hold_seconds(event), _originator_limit(event.originators), where[code])
        for code, event in events.items()
        if event.action == "relay"
    }
    monthly = treatments.pop("RMT")
    for code, treatment in treatments.items():
        (national if code in NATIONAL_ALERTS else others)[treatment].append(code)
    for treatment, codes in national.items():
        yield relay("NATIONAL", codes, treatment)
    for treatment, codes in sorted(_merged(others).items(), key=urgency):
        yield relay(_name(codes, treatment), codes, treatment)
    yield relay("MONTHLY", ["RMT"], monthly)


def _originator_limit(originators: tuple[str, ...]) -> tuple[str, ...]:
    """Return the originators to enter in a filter, which are none if every one is allowed."""
    return () if set(originators) >= ORIGINATORS.keys() else tuple(sorted(originators))


def _merged(groups: dict[_Treatment, list[str]]) -> dict[_Treatment, list[str]]:
    """Move the events from CIV or WXR into the filters for each, where there are such."""
    for treatment in [treatment for treatment in groups if len(treatment.originators) > 1]:
        singles = [treatment._replace(originators=(originator,)) for originator in treatment.originators]
        if all(single in groups for single in singles):
            events = groups.pop(treatment)
            for single in singles:
                groups[single] += events
    return groups


def _name(events: list[str], treatment: _Treatment) -> str:
    if len(events) == 1:
        return events[0]
    if treatment.hold:
        return "ROUTINE"
    return "STATE" if treatment.where.plan_wide else _NAME_BY_ORIGINATORS.get(treatment.originators, "ALERTS")


def _logs_for_added_locations(events: dict[str, EventOrder], where: dict[str, LocationList]) -> Iterator[Filter]:
    """Yield filters that log what is not relayed for added locations, which the last filter does not reach."""
    groups = defaultdict(list)
    for code, event in events.items():
        sometimes_logged = event.action == "log" or (event.action == "relay" and _originator_limit(event.originators))
        if sometimes_logged and code != "RWT" and not where[code].is_local:
            groups[where[code]].append(code)
    for locations, codes in groups.items():
        yield Filter("LOG", "log", tuple(codes), where=locations)


def _with_distinct_names(found: list[Filter]) -> Iterator[Filter]:
    seen: Counter[str] = Counter()
    for filter in found:
        seen[filter.name] += 1
        yield filter if seen[filter.name] == 1 else replace(filter, name=f"{filter.name}{seen[filter.name]}")
