"""The part of the record of change that comes from git."""

from collections.abc import Iterator

from easplan.analysis.history import History, Step
from easplan.outputs.book.blocks import Section, Span, joined, say, section, table
from easplan.outputs.review.changes import change_text
from easplan.outputs.review.record import credit_lines, date_text, subject_of, who_had_to_act

_MOST_CHANGES = 25  # in one row of the table


def record_section(history: History) -> Section:
    rows = (
        (step.version, date_text(step), joined(_told(step), "\n"), joined(credit_lines(step), "\n"))
        for step in history.steps
    )
    return section("Changes", [*say(history.partial, "unknown"), *table(("Version", "Date", "Change", "Who"), rows)])


def _told(step: Step) -> Iterator[str | Span]:
    yield Span(subject_of(step), "strong")
    yield from map(change_text, step.changes[:_MOST_CHANGES])
    if left := len(step.changes[_MOST_CHANGES:]):
        yield f"And {left:,} more, which easplan history lists"
    yield Span(who_had_to_act(step), "quiet")
