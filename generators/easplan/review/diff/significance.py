"""Rate a change. It is major if it bears on how alerts travel or when they are tested."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

Significance = Literal["none", "minor", "major"]
_ASCENDING: tuple[Significance, ...] = ("none", "minor", "major")

Fields = tuple[str, ...]  # the path to a value in the plan, such as ("sources", "sources", "frequency")


# The longest path that fits decides, so a field added to the network or the policy is major until it is listed here.
_SIGNIFICANCE: dict[str, Significance] = {
    **dict.fromkeys(("name", "about.version"), "none"),
    **dict.fromkeys(("areas", "sources", "monitoring", "events", "tests"), "major"),
    **dict.fromkeys(("about.kind", "about.states", "about.inherits", "about.messages"), "major"),
    **dict.fromkeys(("about.sender_ids.style", "about.sender_ids.pattern"), "major"),
    **dict.fromkeys(("areas.areas.name", "areas.areas.number", "areas.unassigned_because"), "minor"),
    **{
        f"sources.sources.{field}": "minor" for field in ("name", "city", "operator", "language", "facility_id", "psid")
    },
    **dict.fromkeys(("monitoring.restricted", "events.originators", "events.events.issued_by"), "minor"),
    **dict.fromkeys(("tests.rules", "tests.after_missed", "events.events.meaning", "events.events.group"), "minor"),
}


@dataclass(frozen=True, slots=True)
class Change:
    summary: str  # one sentence, with no full stop
    significance: Significance
    fields: Fields

    @property
    def topic(self) -> str:
        return topic_of(self.fields)

    def __str__(self) -> str:
        return self.summary if self.significance == "none" else f"{self.summary} ({self.significance})"

    def data(self) -> dict[str, str]:
        return {"summary": self.summary, "significance": self.significance, "topic": self.topic}


STATE_PLAN = "state plan"  # the topic of a change that a local plan inherits

NEW_PLAN = Change("The plan is added", "major", ("name",))
REMOVED_PLAN = Change("The plan is removed", "major", ("name",))


def topic_of(fields: Fields) -> str:
    """Return the name of the file that holds the value at this path."""
    return "plan" if fields[0] in ("name", "about") else fields[0]


def highest_significance(changes: Iterable[Change]) -> Significance:
    """Return the highest significance among these changes."""
    return max((change.significance for change in changes), key=_ASCENDING.index, default="none")


def own_significance(changes: Iterable[Change]) -> Significance:
    """Return the highest significance of the changes that a plan's own committee must number and approve."""
    return highest_significance(change for change in changes if change.topic != STATE_PLAN)


def most_significant_first(changes: Iterable[Change]) -> list[Change]:
    return sorted(dict.fromkeys(changes), key=lambda change: -_ASCENDING.index(change.significance))


def significance_of(fields: Fields, *, reworded: bool = False) -> Significance:
    """Return the significance of a change at this path. Rewording why something is not known is only minor."""
    if fields[:2] == ("governance", "filings"):  # or recording an approval would make a version that lacks one
        return "none"
    if fields[-1] in ("cite", "note") or (reworded and fields[-1] in ("incomplete", "unknown")):
        return "minor"
    paths = (".".join(fields[:length]) for length in range(len(fields), 0, -1))
    return next((_SIGNIFICANCE[path] for path in paths if path in _SIGNIFICANCE), "minor")
