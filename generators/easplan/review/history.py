"""Build a plan's record of change from its git history."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, groupby
from pathlib import Path
from typing import NamedTuple

from easplan.analysis.editions import Audience
from easplan.plan.loader.folder import EXTRACTS
from easplan.plan.loader.snapshot import Snapshot, snapshot_folder
from easplan.plan.values import version_key
from easplan.review.diff.notices import Notice
from easplan.review.diff.renames import as_groups, new_area_ids
from easplan.review.diff.significance import (
    NEW_PLAN,
    REMOVED_PLAN,
    Change,
    Significance,
    highest_significance,
    own_significance,
)
from easplan.review.git import repository_at
from easplan.review.git_history import Credit, PlanAtCommit, credit, plan_at_each_commit
from easplan.review.redaction import Redactor
from easplan.review.review import change_procedure
from easplan.util.findings import UsageError

_REPORT_EVERY = 100  # revisions, which take a second or two
_NO_GIT = "This record is partial: the plan's git history is not here."
_SHALLOW = "This record is partial: it was made from a shallow clone, which lacks the earlier commits."
_UNREADABLE = Change("This revision does not load; its changes are told with the next that does", "none", ("name",))
_FIRST = Change("The record starts here", "none", ("name",))


@dataclass(frozen=True, slots=True)
class HistoryEntry:
    """What one commit, or the working tree, changed in a plan."""

    credit: Credit | None  # None for what is not yet committed
    version: str  # empty if it cannot be read
    changes: tuple[Change, ...]
    notices: tuple[Notice, ...] = ()
    loads: bool = True
    missing_approvers: tuple[str, ...] = ()  # whom the plan asked to approve it, and the commit does not name

    @property
    def significance(self) -> Significance:
        return highest_significance(self.changes)


class VersionEntry(NamedTuple):
    """One version of a plan: the revision that began it, and the later ones that left its number alone."""

    first: HistoryEntry
    amendments: tuple[HistoryEntry, ...]  # newest first

    @property
    def revisions(self) -> tuple[HistoryEntry, ...]:
        return (*self.amendments, self.first)


def by_version(entries: Iterable[HistoryEntry]) -> Iterator[VersionEntry]:
    """Group entries by version, newest first. One that does not load is left out, since the next has its changes."""
    readable = (entry for entry in entries if entry.loads)
    for _, (*amendments, first) in groupby(readable, lambda entry: version_key(entry.version)):
        yield VersionEntry(first, tuple(amendments))


@dataclass(frozen=True)
class History:
    """A plan's record of change."""

    entries: tuple[HistoryEntry, ...] = ()  # newest first; a commit that changes no meaning is left out
    partial: str = ""  # a sentence, if the record is incomplete
    network_withheld: bool = False  # changes to monitoring are then missing from the notices

    def last_for(self, ids: Iterable[str]) -> tuple[HistoryEntry, Notice] | None:
        """Return the latest entry, and its notice, that any of these ids had to act on. On a tie the first id wins."""
        found = min((self._latest[id] for id in ids if id in self._latest), key=lambda each: each[0], default=None)
        return (self.entries[found[0]], found[1]) if found else None

    @cached_property
    def _latest(self) -> Mapping[str, tuple[int, Notice]]:
        oldest_first = reversed(list(enumerate(self.entries)))
        return {notice.id: (index, notice) for index, entry in oldest_first for notice in entry.notices}


def history(folder: Path, audience: Audience, report: Callable[[str], None] = lambda _: None) -> History:
    """Return a plan's history. Raises InputError unless today's plan loads, since it says what is restricted."""
    try:
        with repository_at(folder) as repository:
            today = snapshot_folder(folder)
            past = plan_at_each_commit(repository, today)
            if (newest := next(past, None)) is None:
                return History(partial=_NO_GIT)
            builder = _HistoryBuilder(audience, repository.is_shallow, Redactor(latest=today.loaded.require_plan()))
            entries = tuple(
                builder.entries(chain([PlanAtCommit(None, (), today), newest], _with_progress(past, report)))
            )
    except UsageError:
        return History(partial=_NO_GIT)
    # Only now is all that was ever restricted known, and a late commit may name an early secret.
    redacted = tuple(_redacted(entry, builder.redactor) for entry in entries)
    return History(redacted, _SHALLOW if builder.is_truncated else "", builder.redactor.monitoring)


def _with_progress(past: Iterable[PlanAtCommit], report: Callable[[str], None]) -> Iterator[PlanAtCommit]:
    for count, state in enumerate(past, 2):  # the newest has been read
        if state.commit and count % _REPORT_EVERY == 0:
            report(f"Read {count:,} revisions, back to {state.commit.time.date()}")
        yield state


def _redacted(entry: HistoryEntry, redactor: Redactor) -> HistoryEntry:
    redact, who = redactor.redact, entry.credit
    if who:
        who = replace(
            who,
            subject=redact(who.subject),
            authors=tuple(map(redact, who.authors)),
            reviewed_by=tuple(map(redact, who.reviewed_by)),
            approved_by=tuple(map(redact, who.approved_by)),
        )
    changes = tuple(map(redactor.redact_change, entry.changes))
    must_act = tuple(map(redactor.redact_notice, entry.notices))
    missing = tuple(map(redact, entry.missing_approvers))
    return replace(entry, credit=who, changes=changes, notices=must_act, missing_approvers=missing)


def missing_approvers(required: Sequence[str], recorded: Iterable[str]) -> tuple[str, ...]:
    """Return the required approvers whom no recorded approval names.

    An approval may be "A. Name, Committee chair". "Chair" is enough for the one approver whose title ends so, unless
    that is a deputy's.
    """
    titles = {title: f" {_words(title)}" for title in required}
    named: set[str] = set()
    for part in (_words(part) for name in recorded for part in (name, *re.split("[,;()]", name))):
        ending = [title for title, words in titles.items() if re.search(rf"(?<!vice)(?<!deputy) {part}$", words)]
        named.update(ending if len(ending) == 1 else (title for title in ending if titles[title] == f" {part}"))
    return tuple(title for title in required if title not in named)


def _words(text: str) -> str:
    return " ".join(re.findall(r"\w+", text.casefold()))


class _HistoryBuilder:
    """Builds entries from today backwards, so that whatever was restricted later is withheld from every earlier one."""

    def __init__(self, audience: Audience, shallow: bool, redactor: Redactor) -> None:
        self.audience = audience
        self.shallow = shallow
        self.is_truncated = False
        self.redactor = redactor
        self.current_ids: dict[str, str] = {}  # so that an area keeps its past when it takes a new id

    def entries(self, past: Iterable[PlanAtCommit]) -> Iterator[HistoryEntry]:
        later, unreadable = None, []
        for state in past:
            self.is_truncated = self.shallow and state.commit is not None and not state.commit.parents
            if state.snapshot and self.audience == "public":
                self.redactor.read(state.snapshot)
            if state.snapshot and not state.snapshot.loads:
                version = state.snapshot.plan.about.version
                unreadable.append(
                    HistoryEntry(self._credit(state, may_reveal=True), version, (_UNREADABLE,), loads=False)
                )
                continue
            if later and (entry := self._entry(later, state.snapshot)).changes:
                yield entry
            yield from unreadable
            later, unreadable = state, []
        if later and later.snapshot:
            yield replace(self._entry(later, None), changes=(_FIRST if self.is_truncated else NEW_PLAN,))
        yield from unreadable

    def _entry(self, state: PlanAtCommit, before: Snapshot | None) -> HistoryEntry:
        version = state.snapshot.plan.about.version if state.snapshot else ""
        if state.snapshot is None or before is None:
            return HistoryEntry(
                self._credit(state, may_reveal=True), version, (NEW_PLAN if state.snapshot else REMOVED_PLAN,)
            )
        old, new = before.plan, state.snapshot.plan
        changes, hidden = self.redactor.changes(old, new)
        changes = [change for change in changes if change.topic not in EXTRACTS.values()]  # which nobody adopts
        must_act = self.redactor.notices(old, new) if highest_significance(changes) == "major" else []
        must_act = [replace(one, id=self.current_ids.get(one.id, one.id)) for one in must_act]
        renamed = as_groups(new_area_ids(old, new))
        self.current_ids |= {was: self.current_ids.get(now, now) for was, now in renamed.items()}
        who = self._credit(state, may_reveal=hidden or old.state_plan != new.state_plan)
        asked = change_procedure(old, own_significance(changes), self.redactor)
        missing = missing_approvers(asked.approvers, who.approved_by) if asked and who else ()
        return HistoryEntry(who, version, tuple(changes), tuple(must_act), missing_approvers=missing)

    def _credit(self, state: PlanAtCommit, *, may_reveal: bool) -> Credit | None:
        """Return a commit's credit, without its subject where that may reveal something restricted."""
        if state.commit is None:
            return None
        full = credit(state.commit, state.merged)
        return replace(full, subject="") if may_reveal and self.redactor else full
