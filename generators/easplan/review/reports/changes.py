"""Format a list of changes as text and as JSON."""

from collections.abc import Iterable

from easplan.review.diff.significance import Change


def change_text(change: Change) -> str:
    mark = "" if change.significance == "none" else f" ({change.significance})"
    return f"{change.summary}{mark}"


def changes_text(changes: Iterable[Change]) -> list[str]:
    return [f"  - {change_text(change)}" for change in changes] or ["  No change in meaning."]


def change_data(change: Change) -> dict[str, str]:
    return {"summary": change.summary, "significance": change.significance, "topic": change.topic}
