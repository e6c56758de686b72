"""The part of the record of change that comes from git."""

from collections.abc import Iterator

from easplan.outputs.document.blocks import (
    Paragraph,
    Section,
    Span,
    TextLike,
    joined,
    section,
    wide_table,
)
from easplan.review.history import History, Step
from easplan.review.reports.changes import change_text
from easplan.review.reports.history import credit_lines, date_text, subject_of, who_had_to_act

# So that a long record does not swamp the plan, an old revision's row gives only its gravest changes.
_RECENT = 30
_MOST_CHANGES = {"recent": 15, "old": 3}


def record_section(history: History) -> Section:
    rows = (_row(step, _MOST_CHANGES["recent" if age < _RECENT else "old"]) for age, step in enumerate(history.steps))
    return section(
        "Changes", Paragraph(history.partial, "warning"), wide_table(("Version", "Date", "Change", "Who"), rows)
    )


def _row(step: Step, most: int) -> tuple[TextLike, ...]:
    return step.version, date_text(step), joined(_told(step, most), "\n"), joined(credit_lines(step), "\n")


def _told(step: Step, most: int) -> Iterator[str | Span]:
    yield Span(subject_of(step), "strong")
    yield from (f"• {change_text(change)}" for change in step.changes[:most])
    if left := len(step.changes[most:]):
        yield f"And {left:,} more, which easplan history lists"
    yield Span(who_had_to_act(step), "quiet")
