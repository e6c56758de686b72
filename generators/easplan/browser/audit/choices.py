"""Read what the user has told the page. It keeps each control's value by its name, and knows the meaning of none."""

import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass

from easplan.audit import Answers, AuditOptions
from easplan.audit.logs.timestamps import parse_zone
from easplan.plan.model import Plan
from easplan.plan.values import WEEKDAYS
from easplan.util.findings import UsageError

SEVERAL = "*"  # stands for a call sign, in an answer about several stations' logs at once


def name_of(option: str, *about: str) -> str:
    """Return a control's name, such as `source|WXYZ-FM|ROCK 101`."""
    return "|".join([option, *about])


@dataclass(frozen=True)
class Choices:
    values: Mapping[str, str]

    def get(self, option: str, *about: str) -> str:
        return self.values.get(name_of(option, *about), "").strip()

    def each(self, option: str, *about: str) -> dict[str, str]:
        """Return the answers whose names start so, by the rest of the name."""
        start = name_of(option, *about, "")
        return {
            name.removeprefix(start): value for name, value in self.values.items() if name.startswith(start) and value
        }

    def about(self, plan: Plan, id: str) -> Answers:
        """Return the answers about one station, without any source that the plan has since dropped."""
        sources = {name: source for name, source in self.each("source", id).items() if plan.source(source)}
        return Answers(sources, bool(self.get("daytime", id)), self.each("cause", id))

    def options(self, id: str, today: dt.date) -> AuditOptions:
        """Return the dates, with the zone and the week's first day that are kept for a station or for `SEVERAL`."""
        since, until = (_date(text) if (text := self.get(name)) else None for name in ("since", "until"))
        zone = parse_zone(name) if (name := self.get("timezone", id)) else None
        return AuditOptions(today, since, until, zone, WEEKDAYS.index(self.get("week_starts", id) or "sunday"))


def _date(text: str) -> dt.date:
    try:
        return dt.date.fromisoformat(text)
    except ValueError:
        raise UsageError(f"{text} is not a date.") from None
