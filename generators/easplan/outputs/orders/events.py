"""Put into words what a station does with each event code."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from easplan.analysis.station.events import EventDuty
from easplan.eas.events import EVENTS
from easplan.eas.locations import describe
from easplan.outputs.orders.fields import NO_SETTING
from easplan.plan.model import Action, EventPolicy, FromState, Obligation
from easplan.util.wording import counted, length_of_time, series

DEFAULT_NOTE = "The plan lists this event and gives no action, so this is easplan's default."
OTHER_EVENTS = "Log any other event."

_MOST_ADDED = 3  # a longer list of locations is left to the preset


@dataclass(frozen=True, slots=True)
class EventOrder:
    """What to do with one event code. What only describes or explains that is no setting."""

    code: str
    action: Action
    within: int | None  # seconds
    obligation: Obligation
    originators: tuple[str, ...]
    added: tuple[str, ...]
    plan_wide: bool
    from_state: "EventOrder | None"  # what holds instead when the State sends it
    name: str = field(metadata=NO_SETTING)
    basis: str = field(metadata=NO_SETTING)
    instruction: str = field(metadata=NO_SETTING)  # 'relay within 15 minutes'
    limits: tuple[str, ...] = field(metadata=NO_SETTING)  # its originators and `plan_wide`, in words
    condition: str = field(metadata=NO_SETTING)  # what would change the action

    @property
    def by_default(self) -> bool:
        return self.basis == "default"

    @property
    def deadline(self) -> float:
        """Seconds, by which to sort: an event with no deadline comes last."""
        return math.inf if self.within is None else self.within

    @property
    def remarks(self) -> str:
        return ", ".join(filter(None, [self.scope, self.condition]))

    @property
    def scope(self) -> str:
        """From whom and for where it is relayed, if that is not as usual."""
        return ", ".join(filter(None, [*self.limits, _also_for(self.added)]))

    def in_full(self) -> tuple[str, ...]:
        """Return the instruction, and then each limit and each added location by itself."""
        obligation = f" ({self.obligation})" if self.action == "relay" else ""
        usual = (self.instruction + obligation, *self.limits, *(_also_for([code]) for code in self.added))
        return (*usual, ", ".join(self.from_state.in_full())) if self.from_state else usual


class EventGroup(NamedTuple):
    """The events that have one instruction."""

    instruction: str
    obligation: str  # empty unless they are relayed
    events: tuple[EventOrder, ...]

    @property
    def title(self) -> str:
        return self.instruction.capitalize() + (f", {self.obligation}" if self.obligation else "")

    def listing(self, *, by_name: bool) -> list[str]:
        """Return a line for each set of its events that have the same remarks."""
        alike: dict[str, list[str]] = {}
        for event in self.events:
            alike.setdefault(event.remarks, []).append(f"{event.name} ({event.code})" if by_name else event.code)
        between = ", " if by_name else " "
        return [(remarks and f"{remarks}: ") + between.join(events) for remarks, events in sorted(alike.items())]

    @property
    def default_note(self) -> str:
        """What to say of the events that are here by default, if there are any."""
        return DEFAULT_NOTE if any(event.by_default for event in self.events) else ""


def event_name(event: str) -> str:
    """Return the name of an event code, as in 'Tornado Warning'."""
    return EVENTS[event].name if event in EVENTS else "unknown event code"


def action_text(duty: EventDuty) -> str:
    """Return a duty's action and deadline, as in 'relay within 15 minutes'."""
    if duty.action != "relay":
        return "log only" if duty.action == "log" else "ignore"
    if duty.within is None:
        return "relay, with no hold"
    return f"relay within {length_of_time(duty.within)}" if duty.within else "relay at once"


def policy_details(policy: EventPolicy) -> Iterator[str]:
    """Yield sentences on what an event's policy asks of key stations, and how its sender or a local plan alters it."""
    yield from _for_key_stations(policy)
    if policy.local_plan:
        yield "Each area's local plan says whether it is used."
    if (state := policy.from_state) and (whole := policy.state_policy):
        duty = EventDuty(whole.action or "relay", whole.within)
        parts = [
            action_text(duty) if state.action or state.within is not None else "",
            f"it is {state.obligation}" if state.obligation else "",
            _also_for(state.locations),
        ]
        yield f"When the State sends it: {', '.join(filter(None, parts)) or 'it is a state alert'}."
        yield from _for_key_stations(state)
        yield from filter(None, [state.note])


def _for_key_stations(policy: EventPolicy | FromState) -> Iterator[str]:
    primary = {} if policy.primary_within is None else {"Key": policy.primary_within}
    for role, within in {**primary, **policy.role_within}.items():
        yield f"{role} stations relay it {f'within {length_of_time(within)}' if within else 'at once'}."
    if policy.primary_obligation:
        yield f"It is {policy.primary_obligation} for key stations."


@lru_cache(maxsize=1024)  # most stations of a plan have the same duties
def event_order(code: str, duty: EventDuty, *, by_state: bool = False) -> EventOrder:
    """Return the order for one event code, or with `by_state`, the one for when the State sends it."""
    return EventOrder(
        code=code,
        action=duty.action,
        within=duty.within,
        obligation=duty.obligation,
        originators=duty.originators,
        added=duty.added,
        plan_wide=duty.plan_wide,
        from_state=event_order(code, duty.from_state, by_state=True) if duty.from_state else None,
        name=event_name(code),
        basis=duty.basis,
        instruction=action_text(duty),
        limits=tuple(_limits(duty, by_state=by_state)),
        condition=_condition(duty),
    )


def for_each_sender(events: Iterable[EventOrder]) -> Iterator[EventOrder]:
    """Yield each event's order, and after it the one for when the State sends it, where that differs."""
    return (order for event in events for order in (event, event.from_state) if order)


def grouped(events: Iterable[EventOrder]) -> tuple[EventGroup, ...]:
    """Group events by their instruction. What must be relayed comes first, the soonest at the top."""
    groups: dict[tuple[str, str], list[EventOrder]] = {}
    for event in sorted(for_each_sender(events), key=_urgency):
        groups.setdefault((event.instruction, event.obligation if event.action == "relay" else ""), []).append(event)
    return tuple(EventGroup(*key, tuple(alike)) for key, alike in groups.items())


def conditions_on(events: Iterable[EventOrder]) -> list[str]:
    """Return a sentence for each condition that would change what is done with some events, which it names."""
    names: dict[str, list[str]] = {}
    for event in events:
        if event.condition:
            names.setdefault(f"{event.instruction}; {event.condition}", []).append(f"{event.name} ({event.code})")
    return [f"{series(alike)}: {words}." for words, alike in names.items()]


def _urgency(event: EventOrder) -> tuple[int, bool, float]:
    rank = ("relay", "log", "ignore").index(event.action)
    return rank, event.obligation != "required", event.deadline


def _condition(duty: EventDuty) -> str:
    if duty.only_in:
        return f"relay it only if you cover {series(map(describe, duty.only_in), 'or')}"
    return "your area's local plan says whether you must" if duty.local_plan else ""


def _limits(duty: EventDuty, *, by_state: bool) -> Iterator[str]:
    if by_state:
        yield "when the State sends it"
    elif duty.originators:
        yield f"from {series(duty.originators, 'or')}"
    if duty.plan_wide:
        yield "for every county of the plan"


def _also_for(codes: Sequence[str]) -> str:
    if len(codes) > _MOST_ADDED:
        return f"also for {counted(len(codes), 'location')}, as in your preset"
    return f"also for {series(f'{code} ({describe(code)})' for code in codes)}" if codes else ""
