"""Who made and who approved a change, from the messages that git hosts write on merging."""

import datetime as dt
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from easplan.review.git import Commit

# GitHub's merge and squash, GitLab's merge, and a trailer, which is all that a rebase can leave.
_PULL_REQUEST = re.compile(
    r"\AMerge pull request #([0-9]{1,9})\b|\A.*\(#([0-9]{1,9})\) *$"
    r"|^See merge request \S*!([0-9]{1,9})\b|^(?:Pull-request|PR): *(?:#|\S*/)?([0-9]{1,9}) *$",
    re.MULTILINE | re.IGNORECASE,
)
_TRAILER = re.compile(r"[\w-]+: |See merge request ")


@dataclass(frozen=True, slots=True)
class Credit:
    commit: str
    time: dt.datetime
    subject: str
    authors: tuple[str, ...]
    pull_request: int | None
    reviewed_by: tuple[str, ...]
    approved_by: tuple[str, ...]


def credit(commit: Commit, merged: Sequence[Commit] = ()) -> Credit:
    """A merge is the work of those who wrote the commits that it brings in, and carries their trailers too."""
    own_work = [one for one in reversed(merged) if len(one.parents) < 2]
    number = _PULL_REQUEST.search(commit.message.replace("\r", ""))
    return Credit(
        commit=commit.id,
        time=commit.time,
        subject=_subject(commit),
        authors=tuple(dict.fromkeys(one.author for one in own_work or [commit])),
        pull_request=int(next(filter(None, number.groups()))) if number else None,
        reviewed_by=_named("Reviewed-by", [*own_work, commit]),
        approved_by=_named("Approved-by", [*own_work, commit]),
    )


def _subject(commit: Commit) -> str:
    """A host's merge commit has the pull request's title below a subject of its own making."""
    lines = [line.strip() for line in commit.message.splitlines() if line.strip()] or [""]
    titled = len(commit.parents) > 1 and lines[0].startswith("Merge ") and lines[1:] and not _TRAILER.match(lines[1])
    return re.sub(r" *\(#[0-9]+\)$", "", lines[1] if titled else lines[0])


def _named(trailer: str, commits: Iterable[Commit]) -> tuple[str, ...]:
    """Without e-mail addresses, since the record is published. A squash leaves trailers anywhere in the message."""
    pattern = re.compile(rf"^[ \t]*{trailer}:([^<\n]*)", re.MULTILINE | re.IGNORECASE)
    names = (name.strip() for commit in commits for name in pattern.findall(commit.message))
    return tuple(dict.fromkeys(filter(None, names)))
