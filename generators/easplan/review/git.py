"""Read a git repository's commits and files straight from its objects. Nothing is checked out or written."""

import datetime as dt
import os
import posixpath
import subprocess
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from easplan.plan.loader.folder import MAX_FILE_BYTES
from easplan.util.findings import UsageError

_FOLDER, _LINK, _FILE = b"40000", b"120000", b"100"
_MOST_LINKS = 8
_OBJECTS_KEPT = 128  # most of a plan's files are the same from one commit to the next
_COMMIT_FORMAT = ("%H", "%P", "%cI", "%aN", "%B")


class Item(NamedTuple):
    """An entry of a folder."""

    mode: bytes
    id: str

    @property
    def is_folder(self) -> bool:
        return self.mode == _FOLDER

    @property
    def is_file(self) -> bool:
        return self.mode.startswith(_FILE)


@dataclass(frozen=True, slots=True)
class Commit:
    id: str
    parents: tuple[str, ...]
    time: dt.datetime  # when it was committed, which after a rebase or a squash is when it was merged
    author: str
    message: str


@contextmanager
def repository_at(folder: Path) -> Iterator["Repository"]:
    """The repository that holds a folder. Raises UsageError if there is none, or no git."""
    root = Path(_git(folder, "rev-parse", "--show-toplevel").rstrip("\n")).resolve()
    pipe = subprocess.PIPE
    with subprocess.Popen(
        ["git", "cat-file", "--batch"], cwd=root, env=_environment(), stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL
    ) as objects:
        try:
            yield Repository(root, objects)
        finally:
            objects.kill()  # a worker forked meanwhile would hold its input open


class Repository:
    """Paths are from its root, with forward slashes."""

    def __init__(self, root: Path, objects: "subprocess.Popen[bytes]") -> None:
        self.root = root
        self._objects = objects
        self._object = lru_cache(_OBJECTS_KEPT)(self._fetch)

    def path_of(self, folder: Path) -> str:
        if not folder.resolve().is_relative_to(self.root):
            raise UsageError(f"{folder} is outside the repository at {self.root}.")
        return folder.resolve().relative_to(self.root).as_posix()

    def commit_id(self, revision: str) -> str | None:
        """The one place where a user's words reach git, and never as an option."""
        if revision.startswith(("-", "^")):
            return None
        try:
            named = _git(self.root, "rev-parse", "--verify", "--end-of-options", revision).strip()
            return _git(self.root, "rev-parse", "--verify", "--end-of-options", f"{named}^{{commit}}").strip()
        except UsageError:
            return None

    @property
    def is_shallow(self) -> bool:
        return _git(self.root, "rev-parse", "--is-shallow-repository").strip() == "true"

    def log(self, commit: str, touching: str | None = None) -> list[Commit]:
        """Newest first: all of a commit's ancestry, or those of its first-parent line that touch a path."""
        limits = ["--first-parent", commit, "--", touching] if touching else ["--topo-order", commit, "--"]
        options = ["-z", "--encoding=UTF-8", f"--format={'%x00'.join(_COMMIT_FORMAT)}"]
        values = iter(_git(self.root, "log", "--no-show-signature", *options, *limits).split("\0"))
        return [
            Commit(id, tuple(parents.split()), dt.datetime.fromisoformat(time), author, message)
            for id, parents, time, author, message in zip(*[values] * len(_COMMIT_FORMAT), strict=False)
        ]

    def files(self, commit: str) -> list[str]:
        return _git(self.root, "ls-tree", "-r", "-z", "--name-only", commit).split("\0")[:-1]

    def deleted(self, before: str, after: str) -> list[str]:
        options = ("-r", "-z", "--name-only", "--no-renames", "--diff-filter=D")
        return _git(self.root, "diff-tree", *options, before, after).split("\0")[:-1]

    def folder(self, commit: str, path: str) -> Item | None:
        found = self.find(Item(_FOLDER, f"{commit}^{{tree}}"), path)
        return found if found and found.is_folder else None

    def find(self, top: Item, path: str, links: int = _MOST_LINKS) -> Item | None:
        """What is at a path. A link is followed as long as it stays under `top`."""
        parts = [part for part in posixpath.normpath(path).split("/") if part != "."]
        item: Item | None = top
        for depth, part in enumerate(parts):
            item = self.listing(item).get(part) if item and item.is_folder else None
            if item and item.mode == _LINK:
                target = posixpath.join(*parts[:depth], os.fsdecode(self.read(item)), *parts[depth + 1 :])
                return self.find(top, target, links - 1) if links else None
        return item

    def listing(self, folder: Item) -> Mapping[str, Item]:
        id, data = self._object(folder.id)
        items, start = {}, 0
        while start < len(data):
            end = data.index(b"\0", start)
            mode, _, name = data[start:end].partition(b" ")
            start = end + 1 + len(id) // 2
            items[os.fsdecode(name)] = Item(mode, data[end + 1 : start].hex())
        return items

    def read(self, file: Item) -> bytes:
        """As from a folder, just enough of an oversize file to show that it is one."""
        return self._object(file.id)[1]

    def _fetch(self, name: str) -> tuple[str, bytes]:
        requests, answers = self._objects.stdin, self._objects.stdout
        assert requests
        assert answers
        requests.write(f"{name}\n".encode())
        requests.flush()
        header = answers.readline().decode().split()
        if len(header) != 3:
            raise UsageError(f"This clone lacks the git object {name}. Fetch it, and try again.")
        size = int(header[2])
        data = answers.read(min(size, MAX_FILE_BYTES + 1))
        left = size + 1 - len(data)
        while left and (skipped := len(answers.read(min(left, MAX_FILE_BYTES)))):
            left -= skipped
        return header[0], data


def _environment() -> dict[str, str]:
    """Git sets GIT_DIR for its hooks. Set alone, it would make any folder that we ask from pass for the root."""
    return {name: value for name, value in os.environ.items() if name != "GIT_DIR" or "GIT_WORK_TREE" in os.environ}


def _git(folder: Path, *arguments: str) -> str:
    command = ["git", "--literal-pathspecs", "-c", "log.follow=false", *arguments]
    try:
        done = subprocess.run(
            command, cwd=folder, env=_environment(), stdin=subprocess.DEVNULL, capture_output=True, check=False
        )
    except FileNotFoundError:
        raise UsageError("git is not installed.") from None
    if done.returncode:
        raise UsageError(f"git says: {done.stderr.decode(errors='replace').strip().removeprefix('fatal: ')}")
    return done.stdout.decode(errors="replace")
