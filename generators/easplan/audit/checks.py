"""Define the checks of an audit, and the verdicts that they can have."""

import datetime as dt
from dataclasses import dataclass, replace
from typing import Literal

from easplan.audit.alerts import Alert
from easplan.audit.logs.log import TimeRange
from easplan.util.findings import Position
from easplan.util.wording import counted

Duty = Literal["weekly-received", "weekly-sent", "monthly-received", "monthly-aired", "relay", "off-air-test", "airing"]
Status = Literal[
    "found",
    "stand-in",  # something else was found, which the rules accept in its place
    "not due",
    "partial",  # the logs cover only part of the time in which it could have come
    "not known",  # the logs or the plan cannot tell
    "not found",
    "late",
    "incomplete",  # a monthly test aired without all of its parts
    "against the plan",
    "unexpected",
]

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
    id: str = ""  # by which the user can give its cause
    cause: str = ""  # in the words of the log or the user

    def unless(self, excuse: str) -> "Check":
        """Return the check as it is or, if `Excuses` gave a reason to doubt it, as not known for that reason."""
        return replace(self, status="not known", advice=excuse) if excuse else self

    @property
    def is_miss(self) -> bool:
        """Return whether the log shows that this was not done as it should be, so that it needs a cause."""
        return self.status in ("not found", "late", "incomplete")

    @property
    def is_settled(self) -> bool:
        """Return whether it is a test that did not come in, with its cause, which is all that the rules then ask."""
        return self.is_miss and bool(self.cause) and self.duty.endswith("received")


@dataclass(frozen=True, slots=True)
class Week:
    first: dt.date
    last: dt.date
    span: TimeRange
    is_complete: bool
    checks: tuple[Check, ...]
    alerts: tuple[Alert, ...]
    downtime: str  # such as "off the air", if that was so all week
    unread: int  # lines that may hold an alert, of whose relay nothing can be said

    @property
    def unread_text(self) -> str:
        return f"{counted(self.unread, 'line')} not read" if self.unread else ""
