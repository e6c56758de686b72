"""How much a change weighs, which is major if it bears on how alerts travel or when they are tested."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

Significance = Literal["none", "minor", "major"]
_RISING: tuple[Significance, ...] = ("none", "minor", "major")

Fields = tuple[str, ...]  # the way to a value from the plan, such as ("roster", "sources", "frequency")

# Each field of a plan, as a committee would call it.
TOPICS = {
    "name": "plan",
    "about": "plan",
    "geography": "areas",
    "roster": "sources",
    "monitoring": "monitoring",
    "policy": "events",
    "tests": "tests",
    "directory": "contacts",
    "governance": "governance",
    "paperwork": "checklists",
    "glossary": "glossary",
    "doubts": "errata",
    "waivers": "waivers",
    "procedures": "procedures",
}

# The longest path that fits decides, so a field added to the network or the policy is major until it is listed here.
_WEIGHTS: dict[str, Significance] = {
    **dict.fromkeys(("name", "about.version"), "none"),
    **dict.fromkeys(("geography", "roster", "monitoring", "policy", "tests"), "major"),
    **dict.fromkeys(("about.kind", "about.states", "about.sender_ids.style", "about.messages"), "major"),
    **dict.fromkeys(("geography.areas.name", "geography.areas.number", "geography.unassigned_because"), "minor"),
    **{f"roster.sources.{field}": "minor" for field in ("name", "city", "operator", "language", "facility_id", "psid")},
    **dict.fromkeys(("monitoring.restricted", "policy.originators", "policy.events.issued_by"), "minor"),
    **dict.fromkeys(("tests.rules", "tests.after_missed"), "minor"),
}


@dataclass(frozen=True, slots=True)
class Change:
    summary: str  # one sentence, with no full stop
    significance: Significance
    fields: Fields

    @property
    def topic(self) -> str:
        return TOPICS[self.fields[0]]


NEW_PLAN = Change("The plan is added", "major", ("name",))
REMOVED_PLAN = Change("The plan is removed", "major", ("name",))


def gravest(changes: Iterable[Change]) -> Significance:
    return max((change.significance for change in changes), key=_RISING.index, default="none")


def gravest_first(changes: Iterable[Change]) -> list[Change]:
    return sorted(dict.fromkeys(changes), key=lambda change: -_RISING.index(change.significance))


def weight(fields: Fields, *, reworded: bool = False) -> Significance:
    """That something is not known bears on the network. How the reason is worded does not."""
    if fields[-1] in ("cite", "note") or (reworded and fields[-1] in ("incomplete", "unknown")):
        return "minor"
    paths = (".".join(fields[:length]) for length in range(len(fields), 0, -1))
    return next((_WEIGHTS[path] for path in paths if path in _WEIGHTS), "minor")
