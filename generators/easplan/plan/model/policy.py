"""The records of events.yaml and tests.yaml: what is relayed, and when it is tested."""

import datetime as dt
from collections.abc import Mapping
from typing import Literal

from msgspec import structs

from easplan.plan.model.base import Cited, Duration, KeyedFile, Record

Action = Literal["relay", "log", "ignore"]
Obligation = Literal["required", "voluntary"]
Window = Literal["day", "night"]


class FromState(Cited, frozen=True):
    """What differs from an event's policy when the State sends it."""

    action: Action | None = None
    within: Duration | None = None
    primary_within: Duration | None = None
    role_within: Mapping[str, Duration] = {}
    obligation: Obligation | None = None
    primary_obligation: Obligation | None = None
    locations: tuple[str, ...] = ()


class EventPolicy(Cited, frozen=True):
    action: Action | None = None
    within: Duration | None = None
    primary_within: Duration | None = None
    role_within: Mapping[str, Duration] = {}
    obligation: Obligation = "voluntary"
    primary_obligation: Obligation | None = None
    originators: tuple[str, ...] = ()
    issued_by: tuple[str, ...] = ()
    level: Literal["state", "local"] = "local"
    only_in: tuple[str, ...] = ()
    locations: tuple[str, ...] = ()
    group: str = ""
    priority: str = ""
    wea: bool | None = None
    local_plan: bool = False
    from_state: FromState | None = None
    meaning: str = ""

    @property
    def state_policy(self) -> "EventPolicy | None":
        """Return the whole policy for an alert that the State sends, or None if the sender makes no difference."""
        if (state := self.from_state) is None:
            return None
        # A value given for everyone holds for key stations too, unless they are given their own.
        deadlines = self if state.within is None else state
        obligations = state if state.obligation else self
        return structs.replace(
            self,
            action=state.action or self.action,
            within=deadlines.within,
            primary_within=deadlines.primary_within if state.primary_within is None else state.primary_within,
            role_within={**self.role_within, **state.role_within},
            obligation=state.obligation or self.obligation,
            primary_obligation=state.primary_obligation or obligations.primary_obligation,
            locations=tuple(dict.fromkeys((*self.locations, *state.locations))),
            level="state",
            local_plan=False,
            from_state=None,
        )


class Discretion(Cited, frozen=True):
    """Leave to relay the events for which the plan gives no action."""

    roles: tuple[str, ...] = ()  # empty for every participant


class EventsFile(KeyedFile[EventPolicy], frozen=True):
    events: Mapping[str, EventPolicy] = {}
    originators: Mapping[str, str] = {}
    priorities: tuple[str, ...] = ()
    discretion: Discretion | None = None

    @property
    def entries(self) -> Mapping[str, EventPolicy]:
        return self.events


class MonthlyTest(Cited, frozen=True):
    months: tuple[str, ...]
    day: str = ""
    time: str = ""
    week: str = ""
    window: Window | None = None
    kept_in: str = ""
    unknown: str = ""
    originator: str = ""
    on_holiday: str = ""
    fallback: str = ""
    locations: tuple[str, ...] = ()
    duration: Duration | None = None


class MovedTest(Cited, frozen=True):
    date: dt.date
    time: str = ""
    originator: str = ""
    cancelled: bool = False


class OtherTest(Cited, frozen=True):
    name: str
    when: str
    day: str = ""
    time: str = ""
    originator: str = ""
    events: tuple[str, ...] = ()
    date: dt.date | None = None
    months: tuple[str, ...] = ()
    week: str = ""


class OffAirRule(Cited, frozen=True):
    action: Literal["weekly-test", "log"]
    within: Duration | None = None
    daytime_only: bool = False


class RuleOfTesting(Record, frozen=True):
    title: str
    text: str
    cite: str = ""


class Schedule(Cited, frozen=True):
    timezone: str
    monthly: tuple[MonthlyTest, ...] = ()
    exceptions: tuple[MovedTest, ...] = ()
    other: tuple[OtherTest, ...] = ()
    off_air: OffAirRule | None = None
    after_missed: tuple[str, ...] = ()
    rules: tuple[RuleOfTesting, ...] = ()
