"""Lay out a plan's git history as a section of the printed plan."""

from collections.abc import Iterator

from easplan.outputs.document.blocks import Paragraph, Section, Span, TextLike, joined, section, wide_table
from easplan.review.history import History, HistoryEntry
from easplan.review.reports.changes import change_text
from easplan.review.reports.history import credit_lines, date_text, subject_of, who_had_to_act

# So that a long record does not swamp the plan, an old revision's row gives only its most significant changes.
_RECENT = 30
_MAX_CHANGES = {"recent": 15, "old": 3}


def history_section(history: History) -> Section:
    rows = (
        _row(entry, _MAX_CHANGES["recent" if age < _RECENT else "old"]) for age, entry in enumerate(history.entries)
    )
    return section(
        "Changes", Paragraph(history.partial, "warning"), wide_table(("Version", "Date", "Change", "Who"), rows)
    )


def _row(entry: HistoryEntry, most: int) -> tuple[TextLike, ...]:
    return entry.version, date_text(entry), joined(_change_lines(entry, most), "\n"), joined(credit_lines(entry), "\n")


def _change_lines(entry: HistoryEntry, most: int) -> Iterator[str | Span]:
    yield Span(subject_of(entry), "strong")
    yield from (f"• {change_text(change)}" for change in entry.changes[:most])
    if left := len(entry.changes[most:]):
        yield f"And {left:,} more, which easplan history lists"
    yield Span(who_had_to_act(entry), "quiet")
