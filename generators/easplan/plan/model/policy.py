"""The records of events.yaml and tests.yaml: what is relayed, and when it is tested."""

import datetime as dt
from collections.abc import Mapping
from typing import Literal

from easplan.plan.model.base import Cited, Duration, KeyedFile, Record

Action = Literal["relay", "log", "ignore"]
Obligation = Literal["required", "voluntary"]
Window = Literal["day", "night"]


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
    priority: str = ""
    wea: bool | None = None


class EventsFile(KeyedFile[EventPolicy], frozen=True):
    events: Mapping[str, EventPolicy] = {}
    originators: Mapping[str, str] = {}
    priorities: tuple[str, ...] = ()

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
