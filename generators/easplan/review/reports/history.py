"""Format a plan's history for the terminal, for scripts, for a station's page and for the calendar feed."""

import datetime as dt
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from easplan.analysis.filings import standing_of
from easplan.analysis.participants.roster import Participant, groups_of_county
from easplan.outputs.calendar.ics import CalendarRevision
from easplan.plan.model import Plan
from easplan.plan.values import version_key
from easplan.review.history import History, HistoryEntry
from easplan.review.reports.diff import setting_text
from easplan.util.wording import series

_MAX_NAMES = 12
_NETWORK_WITHHELD = "Changes to restricted monitoring assignments are withheld."


def date_text(entry: HistoryEntry) -> str:
    return entry.credit.time.date().isoformat() if entry.credit else "not yet committed"


def _version_and_date(entry: HistoryEntry) -> str:
    return f"Version {entry.version or 'not known'}, {date_text(entry)}"


def entry_title(entry: HistoryEntry) -> str:
    return _version_and_date(entry) + ("" if entry.significance == "none" else f", {entry.significance} change")


def credit_lines(entry: HistoryEntry) -> list[str]:
    if (credit := entry.credit) is None:
        return []
    people = (
        ("By", credit.authors),
        ("Reviewed by", credit.reviewed_by),
        ("Approved by", credit.approved_by),
        ("No approval is recorded from", entry.missing_approvers),
    )
    where = f"Pull request {credit.pull_request}, commit" if credit.pull_request else "Commit"
    return [*(f"{verb} {series(names)}" for verb, names in people if names), f"{where} {credit.commit[:10]}"]


def subject_of(entry: HistoryEntry) -> str:
    return entry.credit.subject if entry.credit else ""


def who_had_to_act(entries: Iterable[HistoryEntry]) -> str:
    """Return a line that names whoever had to change a setting for any of these entries, or ""."""
    names = list(dict.fromkeys(notice.label for entry in entries for notice in entry.notices))
    if left := len(names[_MAX_NAMES:]):
        names[_MAX_NAMES:] = [f"and {left:,} more"]
    return f"Had to act: {'; '.join(names)}" if names else ""


def history_text(plan: Plan, history: History) -> Iterator[str]:
    yield from filter(None, [f"Record of change: {plan.edition}", plan.notice, history.partial])
    for entry in history.entries:
        yield from ("", entry_title(entry))
        yield from (f"  {line}" for line in (subject_of(entry), ". ".join(credit_lines(entry))) if line)
        yield from (f"  - {change}" for change in entry.changes)
        if entry.notices:
            yield f"  {who_had_to_act([entry])}"
    if revisions := plan.governance.revisions:
        yield from ("", "Revisions of the published plan")
        for one in reversed(revisions):
            facts = ", ".join(filter(None, [one.version and f"Version {one.version}", one.date, one.sections]))
            yield f"  - {facts}{facts and ': '}{one.summary}"


def history_data(plan: Plan, history: History) -> dict[str, object]:
    """Return what `easplan history --format json` prints. Both lists are newest first."""
    published = [
        {"version": one.version or None, "date": one.date or None, "sections": one.sections, "summary": one.summary}
        for one in reversed(plan.governance.revisions)
    ]
    return {
        "plan": plan.name,
        "notice": plan.notice,
        "partial": bool(history.partial),
        "revisions": list(map(_entry_data, history.entries)),
        "published": published,
    }


def _entry_data(entry: HistoryEntry) -> dict[str, object]:
    credit = entry.credit
    return {
        "version": entry.version or None,
        "date": date_text(entry) if credit else None,
        "commit": credit.commit if credit else None,
        "subject": subject_of(entry) or None,
        "authors": credit.authors if credit else (),
        "pull_request": credit.pull_request if credit else None,
        "reviewed_by": credit.reviewed_by if credit else (),
        "approved_by": credit.approved_by if credit else (),
        "missing_approvers": entry.missing_approvers,
        "loads": entry.loads,
        "significance": entry.significance,
        "changes": [change.data() for change in entry.changes],
        "affected": [notice.id for notice in entry.notices],
    }


class LastChange(NamedTuple):
    when: str
    settings: list[str]
    caveat: str


def last_change(plan: Plan, history: History, participant: Participant) -> LastChange | None:
    """Return when a station or group last had to act and what it had to set, or None if there is no history."""
    if not history.entries:
        return None
    caveat = " ".join(filter(None, [history.partial, _NETWORK_WITHHELD if history.network_withheld else ""]))
    if found := history.last_for(_ids_of(plan, participant)):
        entry, notice = found
        return LastChange(f"{_version_and_date(entry)}:", list(map(setting_text, notice.settings)), caveat)
    since = _version_and_date(history.entries[-1]).lower()
    return LastChange(f"The record, which starts at {since}, has no change to these settings.", [], caveat)


def _ids_of(plan: Plan, participant: Participant) -> list[str]:
    """Return the ids under which a participant may have had a notice, its own first."""
    groups = groups_of_county(plan, participant.county) if participant.is_group and participant.county else ()
    return [participant.id, *(group.id for group in groups)]


def settings_meanwhile(plan: Plan, history: History, participant: Participant, today: dt.date) -> list[str]:
    """Return where the version that holds differs from orders that must wait, if the record goes back that far."""
    standing = standing_of(plan, today)
    if not (standing and standing.holds) or history.network_withheld:
        return []
    held, ids = standing.holds.version, _ids_of(plan, participant)
    before: dict[str, tuple[str, ...]] = {}
    for entry in (entry for entry in history.entries if entry.loads):  # newest first, so the oldest value is kept
        if version_key(entry.version)[0] == version_key(held)[0]:
            lines = [f"{name} in version {held}: {'; '.join(values) or 'none'}." for name, values in before.items()]
            return lines or [f"The record shows no change to these settings since version {held}."]
        notices = (notice for id in ids for notice in entry.notices if notice.id == id)
        if notice := next(notices, None):
            before |= {setting.name: setting.before for setting in notice.settings}
    return []


def calendar_revision(history: History) -> CalendarRevision:
    """Return how often the tests have been changed, counting what is not yet committed, and when the plan last was."""
    number = sum(any(change.topic == "tests" for change in entry.changes) for entry in history.entries)
    return CalendarRevision(number, max((entry.credit.time for entry in history.entries if entry.credit), default=None))
