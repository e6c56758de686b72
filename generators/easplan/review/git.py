"""Read a git repository's commits and files straight from its objects. Nothing is checked out or written."""

import datetime as dt
import os
import posixpath
import subprocess
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from easplan.plan.loader.folder import MAX_FILE_BYTES
from easplan.util.findings import UsageError

_FOLDER, _LINK, _FILE = b"40000", b"120000", b"100"
_MAX_LINKS = 8
_COMMIT_FORMAT = ("%H", "%P", "%cI", "%aN", "%B")


class TreeEntry(NamedTuple):
    """A file, folder or link in a git tree."""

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
    """Open the repository that holds a folder. Raises UsageError if there is none, or git is not installed."""
    root = Path(_git(folder, "rev-parse", "--show-toplevel").rstrip("\n")).resolve()
    pipe = subprocess.PIPE
    with subprocess.Popen(
        ["git", "cat-file", "--batch"], cwd=root, env=_environment(), stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL
    ) as objects:
        try:
            yield Repository(root, objects)
        finally:
            objects.kill()  # a worker forked meanwhile would hold its input open


def current_commit(folder: Path) -> str | None:
    """Return the id of the commit that is checked out at a folder, or None if there is none."""
    try:
        return _git(folder, "rev-parse", "--verify", "HEAD").strip()
    except UsageError:
        return None


class Repository:
    """Read-only access to a git repository. Paths are relative to its root, with forward slashes."""

    def __init__(self, root: Path, objects: "subprocess.Popen[bytes]") -> None:
        self.root = root
        self._objects = objects

    def path_of(self, folder: Path) -> str:
        if not folder.resolve().is_relative_to(self.root):
            raise UsageError(f"{folder} is outside the repository at {self.root}.")
        return folder.resolve().relative_to(self.root).as_posix()

    def commit_id(self, revision: str) -> str | None:
        """Return the id of a revision's commit, or None. Only here does user input reach git, never as an option."""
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

    def log(self, commit: str, *touching: str) -> list[Commit]:
        """Return a commit's ancestry, newest first; with `touching`, only first-parent commits to those paths."""
        limits = ["--first-parent", commit, "--", *touching] if touching else ["--topo-order", commit, "--"]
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

    def folder(self, commit: str, path: str) -> TreeEntry | None:
        found = self.find(TreeEntry(_FOLDER, f"{commit}^{{tree}}"), path)
        return found if found and found.is_folder else None

    def find(self, top: TreeEntry, path: str, links: int = _MAX_LINKS) -> TreeEntry | None:
        """Return the entry at a path, following links as long as they stay under `top`."""
        parts = [part for part in posixpath.normpath(path).split("/") if part != "."]
        item: TreeEntry | None = top
        for depth, part in enumerate(parts):
            item = self.listing(item).get(part) if item and item.is_folder else None
            if item and item.mode == _LINK:
                target = posixpath.join(*parts[:depth], os.fsdecode(self.read(item)), *parts[depth + 1 :])
                return self.find(top, target, links - 1) if links else None
        return item

    def listing(self, folder: TreeEntry) -> Mapping[str, TreeEntry]:
        id, data = self._object(folder.id)
        items, start = {}, 0
        while start < len(data):
            end = data.index(b"\0", start)
            mode, _, name = data[start:end].partition(b" ")
            start = end + 1 + len(id) // 2
            items[os.fsdecode(name)] = TreeEntry(mode, data[end + 1 : start].hex())
        return items

    def read(self, file: TreeEntry) -> bytes:
        """Return a file's contents. An oversize file is cut one byte past the limit, so the loader still refuses it."""
        return self._object(file.id)[1]

    def _object(self, name: str) -> tuple[str, bytes]:
        """Return a git object's id and contents."""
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
    """Return git's environment without a lone GIT_DIR, which hooks set and which makes any folder pass for the root."""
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
