"""Write files atomically."""

import errno
import os
import shutil
import signal
import stat
import sys
import time
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import product
from pathlib import Path
from threading import current_thread, main_thread
from typing import TextIO

from easplan.util.wording import series

JOURNAL = ".easplan-saving"
_STAGED = "/staged"  # the journal's last line, once every file is ready to move into place
_SECONDS_TO_LOCK = 10  # an empty journal that is younger may be one that its command is about to lock


def save(path: Path, content: str | bytes) -> None:
    """Write a file completely or not at all, making its folder if need be."""
    with _errors_naming(path):
        if path.exists() and not path.is_file():  # a device or a pipe cannot be replaced, and a folder says why
            path.write_bytes(_encoded(content))
            return
        target = path.resolve()
        _require_writable(target)
        target.parent.mkdir(parents=True, exist_ok=True)
        partial = target.with_name(f".easplan-{os.getpid()}.part")  # short, since the file's own may be at the limit
        try:
            partial.write_bytes(_encoded(content))
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)


def save_all(files: Mapping[Path, bytes], as_read: Mapping[Path, bytes | None] | None = None) -> None:
    """Write all of the files, or none if any file of `as_read` no longer has that content. None stands for no file.

    They are written aside first, so that undoing needs no room on the disk. Ctrl-C and SIGTERM wait for the end. A
    harder kill leaves a journal in the folder that holds them all, from which `finish_saving` goes on.
    """
    if not (targets := {path.resolve(): content for path, content in files.items()}):
        return
    as_read = as_read or {}
    folder = Path(os.path.commonpath([path.resolve().parent for path in (*files, *as_read)]))
    with _errors_naming(*files):
        folder.mkdir(parents=True, exist_ok=True)
        finish_saving(folder)
        with _signals_deferred(), _journal(folder, list(targets)) as journal:
            for path, content in files.items():
                with _errors_naming(path):
                    _stage(path.resolve(), content)
            _require_unchanged(as_read)  # as late as can be, and while the journal keeps other commands out
            _append(journal, _STAGED)
            _place(targets)


class SaveError(OSError):
    """A file cannot be written. `filename` is the name that the user gave, and never that of a temporary file."""


def _require_unchanged(as_read: Mapping[Path, bytes | None]) -> None:
    for path, content in as_read.items():
        if _content(path) != content:
            cause = "was changed while this command ran, so nothing is written. Run the command again."
            raise SaveError(errno.ESTALE, cause, str(path))


def _require_writable(path: Path) -> None:
    """Refuse a file that is read-only or open in Excel, which moving another into its place would not notice."""
    if path.exists():
        if not path.stat().st_mode & (stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH):  # an administrator could open it
            raise PermissionError(errno.EACCES, "it is read-only")
        path.open("r+b").close()


@contextmanager
def _errors_naming(*paths: Path) -> Iterator[None]:
    """Raise any failure as a SaveError about the one of these files that it concerns, or else the first."""
    try:
        yield
    except SaveError:
        raise
    except OSError as error:
        path = next((each for each in paths if str(each.resolve()) in (error.filename, error.filename2)), paths[0])
        in_the_way = next((folder for folder in path.parents if os.path.isfile(folder)), None)  # noqa: PTH113 (never raises)
        cause = f"{in_the_way} is a file, not a folder" if in_the_way else error.strerror or str(error)
        raise SaveError(error.errno, f"cannot be written: {cause}", str(path)) from error


def finish_saving(folder: Path) -> None:
    """Mend what a killed `save_all` left in a folder, and say so. If it had begun to replace files, it is finished."""
    path = folder / JOURNAL
    if path.is_symlink() or not path.is_file() or _is_in_use(path):
        return
    with _signals_deferred():
        lines = path.read_text(encoding="utf-8", errors="replace").splitlines()
        named = (folder / name for name in lines if name != _STAGED)
        targets = [each for each in named if folder.resolve() in each.resolve().parents]
        waiting = [each for each in targets if _staged(each, "new").exists()]
        if _STAGED not in lines:
            outcome = "No file had been changed. Run that command again."
        elif edited := [each.name for each in waiting if _content(each) != _content(_staged(each, "old"))]:
            _undo(each for each in targets if each not in waiting and _content(each) == _content(_staged(each, "put")))
            outcome = f"It is undone, because {series(edited)} has since been edited. Run that command again."
        else:
            for each in waiting:
                _staged(each, "new").replace(each)
            outcome = f"It is now finished: {series(each.name for each in targets)}."
        _remove_staged(targets)
        path.unlink()
    _warn(f"A command was stopped while it wrote to {folder.as_posix()}. {outcome}")


def _warn(message: str) -> None:
    import logging  # every command loads this module, and few have anything to say

    logging.getLogger(__name__).warning(message)


def _stage(path: Path, content: bytes) -> None:
    """Write beside a file the content to move into its place, a copy to know it by, and what it held before."""
    _require_writable(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    for ending in ("new", "put"):
        with _staged(path, ending).open("wb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
    if path.exists():
        shutil.copy2(path, _staged(path, "old"))
        shutil.copymode(path, _staged(path, "new"))


def _place(targets: Iterable[Path]) -> None:
    placed = []
    try:
        for path in targets:
            placed.append(_staged(path, "new").replace(path))
    except BaseException:
        _undo(placed)
        raise


def _undo(placed: Iterable[Path]) -> None:
    for path in placed:
        if _staged(path, "old").exists():
            _staged(path, "old").replace(path)
        else:
            path.unlink(missing_ok=True)


@contextmanager
def _journal(folder: Path, targets: Sequence[Path]) -> Iterator[TextIO]:
    """Hold a folder's journal, which names the files that are being written, and clear everything away afterwards."""
    try:
        journal = (folder / JOURNAL).open("x", encoding="utf-8")
    except FileExistsError:
        raise OSError(errno.EBUSY, "another command is writing here. Try again.", str(folder)) from None
    try:
        with journal:
            _lock(journal)
            try:
                _append(journal, *(path.relative_to(folder).as_posix() for path in targets))
                yield journal
            finally:
                _remove_staged(targets)
                journal.truncate(0)
    finally:
        (folder / JOURNAL).unlink(missing_ok=True)


def _append(journal: TextIO, *lines: str) -> None:
    print(*lines, sep="\n", file=journal, flush=True)
    os.fsync(journal.fileno())


def _lock(journal: TextIO) -> None:
    """Mark a journal as in use until it is closed. On Windows, being open is enough."""
    if sys.platform != "win32":
        import fcntl

        try:
            fcntl.flock(journal, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError as error:
            if isinstance(error, BlockingIOError):  # any other means a network drive that has no locks
                raise


def _is_in_use(journal: Path) -> bool:
    try:
        before = journal.stat()
        if not before.st_size and abs(time.time() - before.st_mtime) < _SECONDS_TO_LOCK:
            return True
        with journal.open(encoding="utf-8") as stream:
            _lock(stream)
        journal.rename(journal)  # which Windows refuses while another process has it open
        after = journal.stat()
    except OSError:
        return True
    return (after.st_size, after.st_mtime_ns) != (before.st_size, before.st_mtime_ns)  # its command has just ended


@contextmanager
def _signals_deferred() -> Iterator[None]:
    """Put off the signals that ask a process to stop until the block has ended."""
    received: list[int] = []
    names = ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK") if current_thread() is main_thread() else ()
    numbers = [getattr(signal, name) for name in names if hasattr(signal, name)]
    handlers = {number: signal.signal(number, lambda number, _: received.append(number)) for number in numbers}
    try:
        yield
        if received:
            _warn("Stopped, but only after every file was written.")
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        if received:
            signal.raise_signal(received[0])


def _remove_staged(targets: Iterable[Path]) -> None:
    for path, ending in product(targets, ("new", "put", "old")):
        if _staged(path, ending).exists():
            _staged(path, ending).unlink()


def _staged(path: Path, ending: str) -> Path:
    return path.with_name(f".{path.name}.easplan-{ending}")


def _content(path: Path) -> bytes | None:
    return path.read_bytes() if path.is_file() else None


def _encoded(content: str | bytes) -> bytes:
    return content.encode() if isinstance(content, str) else content
