"""What a station's log says, whichever device wrote it."""

import datetime as dt
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

from easplan.eas.header import Header, HeaderError, parse_header
from easplan.plan.loader.spelling import SpellingError
from easplan.util.findings import Position

LONGEST_RECORD = 10_000  # characters; lines are not joined past it

Line = tuple[int, str]  # its number, and its text with no line end


class Record(NamedTuple):
    """One header, received or sent."""

    time: dt.datetime
    at: Position
    sent: bool
    header: Header
    label: str = ""  # what the log calls the source
    input: int | None = None
    or_an_hour_later: bool = False  # it lies in the hour that repeats, and nothing tells in which pass


class Switch(NamedTuple):
    """The station went off the air, or came back."""

    time: dt.datetime
    at: Position
    on_air: bool


class Unread(NamedTuple):
    at: Position
    reason: str
    fix: str = ""
    near: dt.datetime | None = None  # its own time, or else the last that could be read


class Span(NamedTuple):
    """From its first second to its last."""

    start: dt.datetime
    end: dt.datetime


class LineError(ValueError):
    """A line looks like a record and cannot be read as one."""


@dataclass(slots=True)
class Log:
    """A reader fills it in. Once `read_log` returns it, every time is in UTC."""

    file: str
    layout: str = ""  # empty where the file is no log that can be read
    shows_sent: bool = False
    shows_cap: bool = False
    period: Span | None = None  # what the log says that it covers
    records: list[Record] = field(default_factory=list)
    switches: list[Switch] = field(default_factory=list)
    unread: list[Unread] = field(default_factory=list)
    last_time: dt.datetime | None = None  # kept up by the reader, to date a record whose header is spoilt

    @contextmanager
    def reading(self, line: int) -> Iterator[Position]:
        """A record that cannot be read is noted, and the reading goes on."""
        try:
            yield Position(self.file, line)
        except SpellingError as error:
            self.refuse(line, error.message, error.fix)
        except (HeaderError, LineError) as error:
            self.refuse(line, str(error))

    def refuse(self, line: int, reason: str, fix: str = "") -> None:
        self.unread.append(Unread(Position(self.file, line), reason, fix, self.last_time))


def has_header(text: str) -> bool:
    return "ZCZC" in text.upper()


def is_unfinished(text: str) -> bool:
    """Whether a header starts in the text and may go on in the next line."""
    if len(text) > LONGEST_RECORD:
        return False
    _, start, rest = text.upper().partition("ZCZC")
    return bool(start) and rest.partition("+")[2].count("-") < 3


def only_header(text: str, record: str = "") -> Header:
    """The header in `text`. A second one, there or in the rest of the record, would otherwise be lost in silence."""
    if (record or text).upper().count("ZCZC") > 1:
        raise LineError("there are two headers in one record, so a line end may be missing")
    if not has_header(text.replace("\n", "")):
        raise LineError("it has no SAME header, which starts with ZCZC")
    return parse_header(text)
