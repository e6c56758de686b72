"""A plan at each commit that touched it, along the first-parent line and through renames."""

from collections import deque
from collections.abc import Iterator, Mapping
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from easplan.plan.loader.folder import kind_of
from easplan.plan.loader.snapshot import Snapshot
from easplan.review.git import Commit, Repository
from easplan.review.snapshots import earlier_self, in_commit


class State(NamedTuple):
    commit: Commit | None  # None for the working tree
    merged: tuple[Commit, ...]  # those that a merge brought in, newest first
    snapshot: Snapshot | None  # None if the commit removed the plan


def states(repository: Repository, today: Snapshot) -> Iterator[State]:
    """Newest first. Nothing, if the plan has never been committed."""
    if (head := repository.commit_id("HEAD")) is None:
        return
    path, shown_as, known = repository.path_of(today.folder), today.folder, today
    commits = deque(repository.log(head, path))
    merged = None
    while commits:
        commit = commits.popleft()
        if merged is None and len(commit.parents) > 1:
            merged = _merged_by(repository.log(head))
        if snapshot := in_commit(repository, commit.id, path, shown_as):
            snapshot.read_beside(known)
            known = snapshot if snapshot.loads else known
        yield State(commit, (merged or {}).get(commit.id, ()), snapshot)
        if snapshot and (former := _former_path(repository, commit, path, snapshot)):
            path, shown_as = former, Path(former)
            commits = deque(repository.log(commit.parents[0], path))


def _former_path(repository: Repository, commit: Commit, path: str, snapshot: Snapshot) -> str | None:
    if not commit.parents or repository.folder(parent := commit.parents[0], path):
        return None
    deleted = map(PurePosixPath, repository.deleted(parent, commit.id))
    gone = (in_commit(repository, parent, str(file.parent)) for file in deleted if kind_of(file.name) == "plan")
    former = earlier_self(snapshot, filter(None, gone))
    return former.folder.as_posix() if former else None


def _merged_by(ancestry: list[Commit]) -> Mapping[str, tuple[Commit, ...]]:
    """Each commit off the first-parent line belongs to the earliest merge that reaches it."""
    unclaimed = {commit.id: commit for commit in ancestry}
    line = [unclaimed.pop(ancestry[0].id)]
    while line[-1].parents and line[-1].parents[0] in unclaimed:
        line.append(unclaimed.pop(line[-1].parents[0]))
    merged = {}
    for merge in reversed(line):
        brought, waiting = [], list(merge.parents[1:])
        while waiting:
            if commit := unclaimed.pop(waiting.pop(), None):
                brought.append(commit)
                waiting += commit.parents
        merged[merge.id] = tuple(brought)
    return merged
