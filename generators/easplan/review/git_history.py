"""Read a plan at each commit that touched it, following renames, and find who made and approved each commit."""

import datetime as dt
import re
from collections import deque
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from easplan.plan.loader.folder import kind_of
from easplan.plan.loader.snapshot import Snapshot
from easplan.plan.model import Filing
from easplan.plan.values import version_key
from easplan.review.git import Commit, Repository, repository_at
from easplan.review.revisions import plan_in_commit, predecessor
from easplan.util.findings import UsageError

# GitHub's merge and squash, GitLab's merge, and a trailer, which is all that a rebase can leave.
_PULL_REQUEST = re.compile(
    r"\AMerge pull request #([0-9]{1,9})\b|\A.*\(#([0-9]{1,9})\) *$"
    r"|^See merge request \S*!([0-9]{1,9})\b|^(?:Pull-request|PR): *(?:#|\S*/)?([0-9]{1,9}) *$",
    re.MULTILINE | re.IGNORECASE,
)
# Only known trailers, since a title such as "Michigan: shorten the title" has the same shape.
_TRAILER = re.compile(r"(?:[\w-]+-by|Pull-request|PR|Change-Id|Conflicts):|See merge request ", re.IGNORECASE)


class PlanAtCommit(NamedTuple):
    """A plan as one commit of the first-parent line left it."""

    commit: Commit | None  # None for the working tree
    merged: tuple[Commit, ...]  # those that a merge brought in, newest first
    snapshot: Snapshot | None  # None if the commit removed the plan


def plan_at_each_commit(repository: Repository, today: Snapshot) -> Iterator[PlanAtCommit]:
    """Yield the plan at each commit that touched it, newest first."""
    if (head := repository.commit_id("HEAD")) is None:
        return
    path, shown_as, known = repository.path_of(today.folder), today.folder, today
    name = today.plan.about.inherits  # a change to that plan changes this one
    inherited = [(PurePosixPath(path).parent / name).as_posix()] if name else []
    commits = deque(repository.log(head, path, *inherited))
    merged = None
    while commits:
        commit = commits.popleft()
        if merged is None and len(commit.parents) > 1:
            merged = _merged_by(repository.log(head))
        if snapshot := plan_in_commit(repository, commit.id, path, shown_as):
            snapshot.load_reusing(known)
            known = snapshot if snapshot.loads else known
        elif inherited and not (commit.parents and repository.folder(commit.parents[0], path)):
            continue  # only the state plan was there
        yield PlanAtCommit(commit, (merged or {}).get(commit.id, ()), snapshot)
        if snapshot and (former := _former_path(repository, commit, path, snapshot)):
            path, shown_as = former, Path(former)
            commits = deque(repository.log(commit.parents[0], path, *inherited))


def plan_as_filed(today: Snapshot, filing: Filing) -> Snapshot | None:
    """Return the filed version as it stood on the day of filing, or as first committed after it, if git has it."""
    found = None
    with suppress(UsageError), repository_at(today.folder) as repository:
        for commit, _, snapshot in plan_at_each_commit(repository, today):
            if snapshot and snapshot.loads and version_key(snapshot.plan.about.version) == version_key(filing.version):
                found = snapshot
                if commit and commit.time.date() <= filing.filed:
                    break
    return found


def _former_path(repository: Repository, commit: Commit, path: str, snapshot: Snapshot) -> str | None:
    """Return where the plan was before this commit, if the commit moved it."""
    if not commit.parents or repository.folder(parent := commit.parents[0], path):
        return None
    deleted = map(PurePosixPath, repository.deleted(parent, commit.id))
    gone = (plan_in_commit(repository, parent, str(file.parent)) for file in deleted if kind_of(file.name) == "plan")
    former = predecessor(snapshot, filter(None, gone))
    return former.folder.as_posix() if former else None


def _merged_by(ancestry: list[Commit]) -> Mapping[str, tuple[Commit, ...]]:
    """Map each first-parent commit to the commits that it merged. A commit counts for its earliest merge."""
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


@dataclass(frozen=True, slots=True)
class Credit:
    """Who wrote, reviewed and approved a commit, and in which pull request."""

    commit: str
    time: dt.datetime
    subject: str
    authors: tuple[str, ...]
    pull_request: int | None
    reviewed_by: tuple[str, ...]
    approved_by: tuple[str, ...]


def credit(commit: Commit, merged: Sequence[Commit] = ()) -> Credit:
    """Return the credit for a commit. A merge takes its authors and trailers from the commits that it brings in."""
    authored = [one for one in reversed(merged) if len(one.parents) < 2]
    number = _PULL_REQUEST.search(commit.message.replace("\r", ""))
    return Credit(
        commit=commit.id,
        time=commit.time,
        subject=_subject(commit),
        authors=tuple(dict.fromkeys(one.author for one in authored or [commit])),
        pull_request=int(next(filter(None, number.groups()))) if number else None,
        reviewed_by=_trailer_names("Reviewed-by", [*authored, commit]),
        approved_by=_trailer_names("Approved-by", [*authored, commit]),
    )


def _subject(commit: Commit) -> str:
    """Return a commit's subject, or for a git host's merge commit the pull request's title below it."""
    lines = [line.strip() for line in commit.message.splitlines() if line.strip()] or [""]
    titled = len(commit.parents) > 1 and lines[0].startswith("Merge ") and lines[1:] and not _TRAILER.match(lines[1])
    return re.sub(r" *\(#[0-9]+\)$", "", lines[1] if titled else lines[0])


def _trailer_names(trailer: str, commits: Iterable[Commit]) -> tuple[str, ...]:
    """Return the names in one kind of trailer, without e-mail addresses, since the history is published.

    The whole message is searched, because a squash leaves trailers anywhere in it.
    """
    pattern = re.compile(rf"^[ \t]*{trailer}:([^<\n]*)", re.MULTILINE | re.IGNORECASE)
    names = (name.strip() for commit in commits for name in pattern.findall(commit.message))
    return tuple(dict.fromkeys(filter(None, names)))
