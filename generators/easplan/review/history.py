"""A plan's record of change, written from its git history."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain
from pathlib import Path

from easplan.analysis.editions import Audience
from easplan.plan.loader.snapshot import Snapshot, snapshot_folder
from easplan.review.credits import Credit, credit
from easplan.review.diff.notices import Notice
from easplan.review.diff.renames import as_groups, new_area_ids
from easplan.review.diff.significance import NEW_PLAN, REMOVED_PLAN, Change, Significance, gravest
from easplan.review.git import repository_at
from easplan.review.git_history import State, states
from easplan.review.redaction import Censor
from easplan.util.findings import UsageError

_REPORT_EVERY = 100  # revisions, which take a second or two
_NO_GIT = "This record is partial: the plan's git history is not here."
_SHALLOW = "This record is partial: it was made from a shallow clone, which lacks the earlier commits."
_UNREADABLE = Change("This revision does not load; its changes are told with the next that does", "none", ("name",))
_FIRST = Change("The record starts here", "none", ("name",))


@dataclass(frozen=True, slots=True)
class Step:
    credit: Credit | None  # None for what is not yet committed
    version: str  # empty if it cannot be read
    changes: tuple[Change, ...]
    notices: tuple[Notice, ...] = ()
    loads: bool = True

    @property
    def significance(self) -> Significance:
        return gravest(self.changes)


@dataclass(frozen=True)
class History:
    steps: tuple[Step, ...] = ()  # newest first; a commit that changes no meaning is left out
    partial: str = ""  # a sentence, if the record is not whole
    network_withheld: bool = False  # changes to monitoring are then missing from the notices

    def last_for(self, ids: Iterable[str]) -> tuple[Step, Notice] | None:
        """The latest step that any of these stations or groups had to act on. Within a step, the first id wins."""
        found = min((self._latest[id] for id in ids if id in self._latest), key=lambda each: each[0], default=None)
        return (self.steps[found[0]], found[1]) if found else None

    @cached_property
    def _latest(self) -> Mapping[str, tuple[int, Notice]]:
        oldest_first = reversed(list(enumerate(self.steps)))
        return {notice.id: (index, notice) for index, step in oldest_first for notice in step.notices}


def history(folder: Path, audience: Audience, report: Callable[[str], None] = lambda _: None) -> History:
    """Raises InputError unless today's plan loads, since it says what is restricted."""
    try:
        with repository_at(folder) as repository:
            today = snapshot_folder(folder)
            past = states(repository, today)
            if (newest := next(past, None)) is None:
                return History(partial=_NO_GIT)
            recorder = _Recorder(audience, repository.is_shallow, Censor(latest=today.reading.whole_plan()))
            steps = tuple(recorder.steps(chain([State(None, (), today), newest], _reported(past, report))))
    except UsageError:
        return History(partial=_NO_GIT)
    # Only now is all that was ever restricted known, and a late commit may name an early secret.
    blotted = tuple(_blotted(step, recorder.censor) for step in steps)
    return History(blotted, _SHALLOW if recorder.cut_short else "", recorder.censor.monitoring)


def _reported(past: Iterable[State], report: Callable[[str], None]) -> Iterator[State]:
    for count, state in enumerate(past, 2):  # the newest has been read
        if state.commit and count % _REPORT_EVERY == 0:
            report(f"Read {count:,} revisions, back to {state.commit.time.date()}")
        yield state


def _blotted(step: Step, censor: Censor) -> Step:
    blot, who = censor.blot, step.credit
    if who:
        who = replace(
            who,
            subject=blot(who.subject),
            authors=tuple(map(blot, who.authors)),
            reviewed_by=tuple(map(blot, who.reviewed_by)),
            approved_by=tuple(map(blot, who.approved_by)),
        )
    changes, must_act = tuple(map(censor.blot_change, step.changes)), tuple(map(censor.blot_notice, step.notices))
    return replace(step, credit=who, changes=changes, notices=must_act)


class _Recorder:
    """Works from today backwards, so that whatever was restricted later is withheld from every earlier step."""

    def __init__(self, audience: Audience, shallow: bool, censor: Censor) -> None:
        self.audience = audience
        self.shallow = shallow
        self.cut_short = False
        self.censor = censor
        self.present_ids: dict[str, str] = {}  # so that an area keeps its past when it takes a new id

    def steps(self, past: Iterable[State]) -> Iterator[Step]:
        later, unreadable = None, []
        for state in past:
            self.cut_short = self.shallow and state.commit is not None and not state.commit.parents
            if state.snapshot and self.audience == "public":
                self.censor = self.censor.minding(state.snapshot.plan)
            if state.snapshot and not state.snapshot.loads:
                version = state.snapshot.plan.about.version
                unreadable.append(Step(self._credit(state, telling=True), version, (_UNREADABLE,), loads=False))
                continue
            if later and (step := self._step(later, state.snapshot)).changes:
                yield step
            yield from unreadable
            later, unreadable = state, []
        if later and later.snapshot:
            yield replace(self._step(later, None), changes=(_FIRST if self.cut_short else NEW_PLAN,))
        yield from unreadable

    def _step(self, state: State, before: Snapshot | None) -> Step:
        version = state.snapshot.plan.about.version if state.snapshot else ""
        if state.snapshot is None or before is None:
            return Step(self._credit(state, telling=True), version, (NEW_PLAN if state.snapshot else REMOVED_PLAN,))
        old, new = before.plan, state.snapshot.plan
        changes, hidden = self.censor.changes(old, new)
        must_act = self.censor.notices(old, new) if gravest(changes) == "major" else []
        must_act = [replace(one, id=self.present_ids.get(one.id, one.id)) for one in must_act]
        renamed = as_groups(new_area_ids(old, new))
        self.present_ids |= {was: self.present_ids.get(now, now) for was, now in renamed.items()}
        return Step(self._credit(state, telling=hidden), version, tuple(changes), tuple(must_act))

    def _credit(self, state: State, *, telling: bool) -> Credit | None:
        """The subject of a commit that may have touched something restricted may well say what."""
        if state.commit is None:
            return None
        whole = credit(state.commit, state.merged)
        return replace(whole, subject="") if telling and self.censor else whole
