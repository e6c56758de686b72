"""A participant's duties as the few ordered filters that someone keys into a decoder, and how long each holds an alert.

Which filters there are follows from the plan's policy, and never from which codes are in the station's own list.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from easplan.analysis.duties import Duties
from easplan.analysis.event_duties import EventDuty
from easplan.eas.events import EVENTS, NATIONAL_ALERTS, ORIGINATORS
from easplan.plan.model import Action, EventPolicy, Plan

# Holds add up along a chain of stations, and an alert may be valid for only 15 minutes.
LONGEST_HOLD = 300
# Time to record a two-minute message, and to wait for another that is already on the air.
MARGIN = 300

_NAME_BY_ORIGINATORS: dict[tuple[str, ...], str] = {("CIV",): "CIVIL", ("WXR",): "WEATHER"}


def hold_seconds(event: str, duty: EventDuty) -> int:
    """How long a preset keeps an alert for the operator before it airs by itself: always whole minutes.

    A deadline is the latest that an alert may air, and no reason to wait, so a warning or an emergency is never held.
    """
    urgent = event not in EVENTS or EVENTS[event].kind in ("warning", "emergency")
    if duty.action != "relay" or duty.within is None or urgent:
        return 0
    return max(0, min(duty.within - MARGIN, LONGEST_HOLD)) // 60 * 60


@dataclass(frozen=True, slots=True)
class LocationList:
    """The station's own locations, with any that the plan adds for some events."""

    name: str
    codes: tuple[str, ...]
    added: tuple[str, ...] = ()
    plan_wide: bool = False  # every county of the plan, as an SP or SR has for state events

    @property
    def is_local(self) -> bool:
        return not (self.added or self.plan_wide)


@dataclass(frozen=True, slots=True)
class Filter:
    name: str
    action: Action
    events: tuple[str, ...] = ()  # empty for any
    originators: tuple[str, ...] = ()  # empty for any
    where: LocationList | None = None  # None for anywhere
    hold: int = 0  # seconds
    within: int | None = None  # the tightest deadline among its events

    @property
    def is_national(self) -> bool:
        return any(event in NATIONAL_ALERTS for event in self.events)


class _Treatment(NamedTuple):
    """Events that are treated alike share a filter."""

    hold: int
    originators: tuple[str, ...]
    where: LocationList


def filters(plan: Plan, duties: Duties) -> tuple[Filter, ...]:
    """The first that matches an alert decides. An alert that matches none is for somewhere else, and is ignored."""
    local = LocationList("LOCAL", duties.locations)
    where = _location_lists(plan, duties, local)
    ignored = tuple(sorted(event for event, duty in duties.events.items() if duty.action == "ignore"))
    found = [
        *_relays(duties, where),
        Filter("WEEKLY", "log", ("RWT",)),  # from anywhere: a source's weekly test names that source's own county
        *([Filter("IGNORE", "ignore", ignored)] if ignored else []),
        *_logs_further_afield(duties, where),
        Filter("OTHERS", "log", where=local),
    ]
    return tuple(_named_apart(found))


def _location_lists(plan: Plan, duties: Duties, local: LocationList) -> dict[str, LocationList]:
    lists: dict[tuple[bool, frozenset[str]], LocationList] = {(False, frozenset()): local}
    by_event = {}
    for event, duty in duties.events.items():
        policy = plan.events.get(event, EventPolicy())
        outside_only_in = duty.action == "log" and duty.basis == "plan" and policy.action != "log"
        added = () if outside_only_in else policy.locations
        plan_wide = policy.level == "state" and not {*local.codes, *added}.issuperset(duty.locations)
        name = "STATE" if plan_wide and not added else f"{event} AREA"
        fresh = LocationList(name, duty.locations, added, plan_wide)
        by_event[event] = lists.setdefault((plan_wide, frozenset(added)), fresh)
    return by_event


def _relays(duties: Duties, where: dict[str, LocationList]) -> Iterator[Filter]:
    """Most urgent first, since on some units a filter interrupts those below it."""

    def deadlines(events: list[str]) -> list[int]:
        return [within for event in events if (within := duties.events[event].within) is not None]

    def urgency(group: tuple[_Treatment, list[str]]) -> tuple[int, float]:
        treatment, events = group
        return treatment.hold, max(deadlines(events)) if len(deadlines(events)) == len(events) else math.inf

    def relay(name: str, events: list[str], treatment: _Treatment) -> Filter:
        within = min(deadlines(events), default=None)
        hold, originators, locations = treatment
        return Filter(name, "relay", tuple(sorted(events)), originators, locations, hold, within)

    national: dict[_Treatment, list[str]] = defaultdict(list)
    others: dict[_Treatment, list[str]] = defaultdict(list)
    treatments = {
        event: _Treatment(hold_seconds(event, duty), _limited(duty.originators), where[event])
        for event, duty in duties.events.items()
        if duty.action == "relay"
    }
    monthly = treatments.pop("RMT")
    for event, treatment in treatments.items():
        (national if event in NATIONAL_ALERTS else others)[treatment].append(event)
    for treatment, events in national.items():
        yield relay("NATIONAL", events, treatment)
    for treatment, events in sorted(_folded(others).items(), key=urgency):
        yield relay(_name(events, treatment), events, treatment)
    yield relay("MONTHLY", ["RMT"], monthly)


def _limited(originators: tuple[str, ...]) -> tuple[str, ...]:
    return () if set(originators) >= ORIGINATORS.keys() else tuple(sorted(originators))


def _folded(groups: dict[_Treatment, list[str]]) -> dict[_Treatment, list[str]]:
    """An event from CIV or WXR needs no filter of its own where there is already one for each."""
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
        return "HELD"
    return "STATE" if treatment.where.plan_wide else _NAME_BY_ORIGINATORS.get(treatment.originators, "ALERTS")


def _logs_further_afield(duties: Duties, where: dict[str, LocationList]) -> Iterator[Filter]:
    """What is not relayed for an event's added locations is still logged, and the last filter does not reach them."""
    groups = defaultdict(list)
    for event, duty in duties.events.items():
        sometimes_logged = duty.action == "log" or (duty.action == "relay" and _limited(duty.originators))
        if sometimes_logged and event != "RWT" and not where[event].is_local:
            groups[where[event]].append(event)
    for locations, events in groups.items():
        yield Filter("LOG", "log", tuple(sorted(events)), where=locations)


def _named_apart(found: list[Filter]) -> Iterator[Filter]:
    seen: Counter[str] = Counter()
    for filter in found:
        seen[filter.name] += 1
        yield filter if seen[filter.name] == 1 else replace(filter, name=f"{filter.name}{seen[filter.name]}")
