"""Define what a station's log holds, whichever device wrote it, and the interface and helpers of its readers."""

import datetime as dt
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

from easplan.eas.header import Header, HeaderError, parse_header
from easplan.plan.loader.spelling import SpellingError
from easplan.util.findings import Position

MAX_RECORD_LENGTH = 10_000  # characters; lines are not joined past it

Line = tuple[int, str]  # its number, and its text with no line end


class Record(NamedTuple):
    """A record is one header, received or sent."""

    time: dt.datetime
    at: Position
    sent: bool
    header: Header
    label: str = ""  # what the log calls the source
    input: int | None = None
    hour_is_ambiguous: bool = False  # it lies in the hour that repeats, and nothing tells in which pass


class OnAirChange(NamedTuple):
    """The station went off the air, or came back."""

    time: dt.datetime
    at: Position
    on_air: bool


class UnreadLine(NamedTuple):
    at: Position
    reason: str
    fix: str = ""
    time: dt.datetime | None = None  # its own time, or else the last that could be read


class Span(NamedTuple):
    """A span of time runs from its first second to its last, both included."""

    start: dt.datetime
    end: dt.datetime


class LineError(ValueError):
    """A line looks like a record and cannot be read as one."""


@dataclass(slots=True)
class Log:
    """A log holds what a reader found in one file. Once `read_log` returns it, every time is in UTC."""

    file: str
    layout: str = ""  # empty where the file is no log that can be read
    shows_sent: bool = False
    shows_cap: bool = False
    period: Span | None = None  # what the log says that it covers
    records: list[Record] = field(default_factory=list)
    on_air_changes: list[OnAirChange] = field(default_factory=list)
    unread: list[UnreadLine] = field(default_factory=list)
    last_time: dt.datetime | None = None  # kept up by the reader, to date a record whose header is spoilt

    @contextmanager
    def catch_errors(self, line: int) -> Iterator[Position]:
        """Give the block the line's position. A parsing error in it is noted as an unread line, and not raised."""
        try:
            yield Position(self.file, line)
        except SpellingError as error:
            self.add_unread(line, error.message, error.fix)
        except (HeaderError, LineError) as error:
            self.add_unread(line, str(error))

    def add_unread(self, line: int, reason: str, fix: str = "") -> None:
        self.unread.append(UnreadLine(Position(self.file, line), reason, fix, self.last_time))


@dataclass(frozen=True, slots=True, kw_only=True)
class LogReader:
    """A log reader recognizes and reads one layout. Each is the `READER` of a module in this package."""

    name: str  # the layout's, as reports and JSON give it
    description: str  # completes "easplan reads ...", in the help and in errors
    recognizes: Callable[[str], bool]  # given one line; the first line that any reader recognizes settles the layout
    read: Callable[[Iterable[Line], dt.tzinfo, Log], None]  # fills in the log; the zone is for times that give none
    # What every log of this layout shows. Where that depends on the file, `read` sets it on the log.
    shows_sent: bool = False
    shows_cap: bool = False


def has_header(text: str) -> bool:
    return "ZCZC" in text.upper()


def has_partial_header(text: str) -> bool:
    """Return whether a header starts in the text and may go on in the next line."""
    if len(text) > MAX_RECORD_LENGTH:
        return False
    _, start, rest = text.upper().partition("ZCZC")
    return bool(start) and rest.partition("+")[2].count("-") < 3


def parse_single_header(text: str, record: str = "") -> Header:
    """Parse the header in `text`, refusing a second one there or in the rest of the record, which would be lost."""
    if (record or text).upper().count("ZCZC") > 1:
        raise LineError("there are two headers in one record, so a line end may be missing")
    if not has_header(text.replace("\n", "")):
        raise LineError("it has no SAME header, which starts with ZCZC")
    return parse_header(text)
