"""Read a station's EAS logs: text a line at a time, workbooks, and folders of either."""

import datetime as dt
import io
import os
from collections.abc import Callable, Hashable, Iterable, Iterator
from functools import partial
from pathlib import Path

from easplan.audit.logs import mail
from easplan.audit.logs.layouts import known_layouts, read_lines
from easplan.audit.logs.log import Line, Log, LogRecord, TimeRange
from easplan.audit.logs.sheets import read_sheets
from easplan.audit.logs.timestamps import records_in_utc
from easplan.audit.logs.unread import set_aside_misdated, with_time_ranges
from easplan.util.encoding import encoding_of, refuse_documents
from easplan.util.findings import InputError
from easplan.util.limits import read_limited, require_within, unreadable
from easplan.util.wording import series
from easplan.util.workbooks import is_office_file

MAX_TEXT_BYTES = 250_000_000

Progress = Callable[[str], None]

_FIRST_BYTES, _MAX_LINE_LENGTH = 65_536, 1_000_000
_LINES_BETWEEN_TRIMS, _BYTES_BETWEEN_REPORTS = 10_000, 5_000_000
_LEFT_BY_PROGRAMS = (".", "~$", "thumbs.db", "desktop.ini", "__macosx")
MAX_RECORDS = 500_000

_FEWER_WEEKS = "Audit fewer weeks at a time, by giving the dates (--since, --until)."


class Trimmer:
    """A trimmer takes out of a log, as it is being read, the records outside a span.

    Of those it saves each sender's first and last on either side. They show how far the log runs and what it calls
    its sources, so that a week's verdicts do not depend on which weeks were asked for.
    """

    def __init__(self, log: Log, wanted: TimeRange | None) -> None:
        self._log, self._wanted = log, wanted
        self._checked = 0
        self._ends: dict[Hashable, tuple[LogRecord, LogRecord]] = {}

    def trim(self) -> None:
        """Take out what has been read since the last call and is not wanted. Raise InputError if too much is left."""
        log = self._log
        if wanted := self._wanted:
            new, log.records[self._checked :] = log.records[self._checked :], []
            for record in new:
                if wanted.start <= record.time <= wanted.end:
                    log.records.append(record)
                else:
                    self._set_aside(record, wanted.start)
            self._checked = len(log.records)
            log.unread[:] = [line for line in log.unread if line.span is None or line.span.overlaps(wanted)]
        require_within(MAX_RECORDS, len(log.records) + len(log.unread), "records", log.file, _FEWER_WEEKS)

    def finish(self) -> None:
        """Trim for the last time, and leave the records that are kept in the order of their lines."""
        self.trim()
        saved = dict.fromkeys(record for ends in self._ends.values() for record in ends)
        self._log.passed_over -= len(saved)
        self._log.records = sorted([*self._log.records, *saved], key=lambda record: record.at)

    def _set_aside(self, record: LogRecord, start: dt.datetime) -> None:
        key = (record.time < start, record.sent, record.header.sender, record.label, record.input)
        first, last = self._ends.get(key, (record, record))
        self._ends[key] = (record if record.time < first.time else first, record if record.time > last.time else last)
        self._log.passed_over += 1


def quiet(line: str) -> None:
    """Report no progress."""


def read_logs(
    paths: Iterable[Path], zone: dt.tzinfo, wanted: TimeRange | None = None, progress: Progress = quiet
) -> list[Log]:
    """Read each of these files, and each file in these folders. The e-mails among them are one log."""
    given = {file: path for path in paths for file in _files_in(path)}
    logs = [read_log(file, zone, wanted, progress) for file in {file.resolve(): file for file in given}.values()]
    if len(mails := [log for log in logs if log.layout == mail.READER.name]) < 2:
        return logs
    names = dict.fromkeys(str(given[Path(log.file)]) for log in mails)
    joined = Log(series(names, most=1), mail.READER.name, shows_received=False)
    for log in mails:
        joined.absorb(log)
    return [joined, *(log for log in logs if log.layout != joined.layout)]


def entries_of(folder: Path) -> list[Path]:
    """Return a folder's files and folders, without those that Windows, macOS and Excel leave about."""
    return sorted(path for path in folder.iterdir() if not path.name.lower().startswith(_LEFT_BY_PROGRAMS))


def read_log(path: Path, zone: dt.tzinfo, wanted: TimeRange | None = None, progress: Progress = quiet) -> Log:
    """Read a log in any known layout, noting in its `unread` what cannot be read.

    `zone` applies to the times that do not give their own. Few records are kept outside the `wanted` span.
    """
    log = Log(str(path))
    try:
        with path.open("rb", buffering=_FIRST_BYTES) as stream:
            assert isinstance(stream, io.BufferedReader)
            if is_office_file(stream.peek()):
                read_sheets(read_limited(path), zone, log)
            else:
                _read_text(stream, path.stat().st_size, zone, log, Trimmer(log, wanted), progress)
    except InputError as error:
        return _unread_file(path, error.findings[0].message, error.findings[0].fix)
    except IsADirectoryError:
        return _unread_file(path, "this folder has no files that can be read")
    except FileNotFoundError:
        if not path.is_symlink():
            raise
        return _unread_file(path, "this is a link to a file that is not there")
    except OSError as error:
        return _unread_file(path, f"this file cannot be opened ({error.strerror})")
    set_aside_misdated(log)
    log.records = records_in_utc(log.records)
    log.changes = [change._replace(time=change.time.astimezone(dt.UTC)) for change in log.changes]
    log.stated_misses = [miss._replace(time=miss.time.astimezone(dt.UTC)) for miss in log.stated_misses]
    log.period = log.period and TimeRange(*(time.astimezone(dt.UTC) for time in log.period))
    log.unread = with_time_ranges(log.unread, log.records)
    return log


def _unread_file(path: Path, reason: str, fix: str = "") -> Log:
    log = Log(str(path))
    log.add_unread(1, reason, fix)
    return log


def _files_in(path: Path, above: tuple[Path, ...] = ()) -> list[Path]:
    """Return the file itself, or those in a folder and below it. An empty folder stands for itself, to be reported."""
    if not path.is_dir() or not os.access(path, os.R_OK):
        return [path]
    inside = (*above, path.resolve())
    entries = (entry for entry in entries_of(path) if entry.resolve() not in inside)  # a link may lead back up
    return [file for entry in entries for file in _files_in(entry, inside)] or ([] if above else [path])


def _read_text(
    stream: io.BufferedReader, size: int, zone: dt.tzinfo, log: Log, trimmer: Trimmer, progress: Progress
) -> None:
    require_within(MAX_TEXT_BYTES, size, "bytes", log.file, "Export fewer months at a time.")
    start = stream.peek()
    try:
        refuse_documents(start, log.file)
    except InputError as error:
        fix = f"Save it as CSV or as plain text. easplan reads {known_layouts()}."
        raise unreadable(log.file, error.findings[0].message, fix) from None
    encoding = encoding_of(start)
    if b"ZCZC-" in start and not encoding.startswith("utf-8"):  # noise on a serial cable can pass for UTF-16
        encoding = "cp1252"

    def lines(text: io.TextIOWrapper) -> Iterator[Line]:
        reported = 0
        for number, line in enumerate(iter(partial(text.readline, _MAX_LINE_LENGTH), ""), 1):
            if number % _LINES_BETWEEN_TRIMS == 0:
                trimmer.trim()
                if size and (done := stream.tell()) - reported > max(_BYTES_BETWEEN_REPORTS, size / 10):
                    progress(f"Reading {log.file}: {done / size:.0%}")
                    reported = done
            yield number, line

    # All that is judged is ASCII, so a stray byte spoils one record at most, and that record is reported.
    with io.TextIOWrapper(stream, encoding, errors="replace") as text:
        read_lines(lines(text), zone, log)
    trimmer.finish()
