"""Read what the user has told the page. It keeps each control's value by its name, and knows the meaning of none."""

import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass

from easplan.analysis.schedule.dates import YEARS
from easplan.audit import Answers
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

    def zone(self, id: str) -> dt.tzinfo | None:
        return parse_zone(name) if (name := self.get("timezone", id)) else None

    def first_weekday(self, id: str) -> int:
        return WEEKDAYS.index(self.get("week_starts", id) or "sunday")

    def dates(self) -> tuple[dt.date | None, dt.date | None]:
        """Return the first and last days that the logs cover. Raise UsageError if they cannot be."""
        texts = [self.get("since"), self.get("until")]
        if any(text and int(text.partition("-")[0]) not in YEARS for text in texts):
            raise UsageError(f"The dates must be within {YEARS[0]} to {YEARS[-1]}.")
        since, until = (dt.date.fromisoformat(text) if text else None for text in texts)
        if since and until and since > until:
            raise UsageError("The first day is after the last.")
        return since, until
