"""Publish a plan's history with one entry for each version: as a section of the printed plan, and as an Atom feed."""

import re
import uuid
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from easplan.outputs.document.blocks import Paragraph, Section, Span, TextLike, joined, section, wide_table
from easplan.plan.model import Plan
from easplan.review.history import History, HistoryEntry, VersionEntry, by_version
from easplan.review.reports.history import credit_lines, date_text, entry_title, subject_of, who_had_to_act
from easplan.util.templating import render
from easplan.util.wording import counted, series

# So that a long record does not swamp the plan, a row gives only its most significant changes, and an old row fewer.
_RECENT_VERSIONS = 30
_MAX_RECENT_CHANGES, _MAX_OLD_CHANGES, _MAX_AMENDED_CHANGES = 15, 3, 5
_MAX_FEED_ENTRIES = 100
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def history_section(history: History) -> Section:
    """Return the table of versions, for the site and the PDF."""
    rows = (
        _row(version, _MAX_RECENT_CHANGES if age < _RECENT_VERSIONS else _MAX_OLD_CHANGES)
        for age, version in enumerate(by_version(history.entries))
    )
    return section(
        "Changes", Paragraph(history.partial, "warning"), wide_table(("Version", "Date", "Change", "Who"), rows)
    )


def _row(version: VersionEntry, most: int) -> tuple[TextLike, ...]:
    first = version.first
    return first.version, date_text(first), joined(_lines(version, most), "\n"), joined(credit_lines(first), "\n")


def _lines(version: VersionEntry, most: int) -> Iterator[Span]:
    """Yield what a version changed, then what has changed in it since, then who had to act."""
    yield Span(subject_of(version.first), "strong")
    yield from _bullets(list(map(str, version.first.changes)), most)
    if version.amendments:
        yield Span(_amendments_heading(version.amendments), "strong")
        dated = [(entry, change) for entry in version.amendments for change in entry.changes]
        dated.sort(key=lambda pair: pair[1].significance != "major")
        changes = [f"{date_text(entry).capitalize()}: {change}" for entry, change in dated]
        yield from _bullets(changes, min(most, _MAX_AMENDED_CHANGES))
    yield Span(who_had_to_act(version.revisions), "quiet")


def _amendments_heading(amendments: Sequence[HistoryEntry]) -> str:
    """Return a line that keeps later changes apart from the version's own credits, whose approval is not theirs."""
    authors = series(dict.fromkeys(name for entry in amendments if entry.credit for name in entry.credit.authors))
    missing = series(dict.fromkeys(name for entry in amendments for name in entry.missing_approvers))
    heading = f"Amended {counted(len(amendments), 'time')} with no new version{authors and f', by {authors}'}"
    return f"{heading}. An approval from {missing} is not recorded" if missing else heading


def _bullets(changes: Sequence[str], most: int) -> Iterator[Span]:
    yield from (Span(f"• {change}") for change in changes[:most])
    if left := len(changes[most:]):
        yield Span(f"And {left:,} more, which easplan history lists")


class _FeedEntry(NamedTuple):
    id: str
    title: str
    updated: str
    authors: tuple[str, ...]
    text: str


def atom(plan: Plan, history: History, page: str) -> str:
    """Return the feed, which depends on no clock or host. `page` is the history's address, relative to it."""
    versions = list(by_version(entry for entry in history.entries if entry.credit))
    entries = [_feed_entry(plan, version) for version in versions[:_MAX_FEED_ENTRIES]]
    effective = f"{plan.about.effective}-01-01"[:10]  # a plan may give only its year or its month
    feed = render(
        "review/reports/feed.xml.jinja",
        id=_feed_id(plan, "changes"),
        plan=plan,
        subtitle=" ".join(filter(None, [f"{plan.edition}.", plan.notice, history.partial])),
        updated=entries[0].updated if entries else f"{effective}T00:00:00Z",
        page=page,
        entries=entries,
    )
    return _NOT_XML.sub("\ufffd", feed)


def _feed_entry(plan: Plan, version: VersionEntry) -> _FeedEntry:
    """Return a version's entry. An amendment updates it and leaves its id, so a reader shows no second one."""
    credits = [entry.credit for entry in version.revisions if entry.credit]
    subject, *changes = (line.text for line in _lines(version, len(version.first.changes) + _MAX_AMENDED_CHANGES))
    return _FeedEntry(
        id=_feed_id(plan, credits[-1].commit),
        title=entry_title(version.first) + (", since amended" if version.amendments else ""),
        updated=credits[0].time.isoformat(),
        authors=credits[-1].authors,
        text="\n".join(filter(None, [subject, *credit_lines(version.first), *changes, plan.notice])),
    )


def _feed_id(plan: Plan, part: str) -> str:
    return uuid.uuid5(uuid.NAMESPACE_URL, f"easplan:{'+'.join(sorted(plan.about.states))}:{plan.name}:{part}").urn
