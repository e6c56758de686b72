"""Define the checks of an audit, and the verdicts that they can have."""

import datetime as dt
from dataclasses import dataclass
from typing import Literal

from easplan.audit.alerts import Alert
from easplan.util.findings import Position

Duty = Literal["weekly-received", "weekly-sent", "monthly-received", "relay", "off-air-test", "airing"]
Status = Literal[
    "found",
    "stand-in",  # something else was found, which the rules accept in its place
    "not due",
    "partial",  # the logs cover only part of the time in which it could have come
    "not known",  # the logs or the plan cannot tell
    "not found",
    "late",
    "against the plan",
    "unexpected",
]
Verdict = tuple[Status, str]  # with its advice

PASSING: tuple[Status, ...] = ("found", "stand-in", "not due")


@dataclass(frozen=True, slots=True)
class Check:
    """A check is one thing that a log should show, with the verdict on whether it does."""

    duty: Duty
    subject: str  # such as "Weekly test from WJR-AM"
    status: Status
    time: dt.datetime  # which puts it in a week
    at: Position  # the line that shows it, or the nearest to where one should be
    detail: str = ""  # what the log shows
    advice: str = ""  # why it is not known, or what to do; the same words for the same cause
    alert: Alert | None = None  # the one whose relay or airing is judged
    is_outside_coverage: bool = False  # for an airing: the alert was for none of the station's locations
    receiver: tuple[str, ...] = ()  # for a weekly test received: the sources of which the plan asks for one
