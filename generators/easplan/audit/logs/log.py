"""Define what a station's log holds, whichever device wrote it, and the interface and helpers of its readers."""

import datetime as dt
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from easplan.audit.logs.directions import denies, directions_in, is_sent
from easplan.eas.events import EVENTS
from easplan.eas.header import EARLIEST_ARRIVAL, Header, HeaderError, parse_header
from easplan.plan.values import InvalidValueError
from easplan.util.findings import Position

MAX_RECORD_LENGTH = 10_000  # characters; lines are not joined past it
SHORTEST_VALIDITY = dt.timedelta(minutes=15)  # the least that the rules have, though real units send +0000
UNSTATED_VALIDITY = dt.timedelta(hours=3)  # of a row that gives only its event, and no header
NEVER_TRIED = "This layout has never been tried on a real file. Check what is reported against the unit itself."

_EVENT = re.compile("ZCZC-[A-Z]{3}-([A-Z]{3})-")
_CODE = re.compile(r"\b[A-Z]{3}\b")
_SPOILT_RECORD = re.compile(r"ZCZC|-\d{6}[-+]|\+\d{4}-\d|\ufffd|#REF!|\(a cell that", re.I)
_TOTAL = re.compile(r"\b(?:(?:sub)?totals?|count|sum)\b", re.I)
_EVENT_WORD = re.compile(r"\b(?:r[wm]t|(?:week|month)ly(?! (?:review|log|report))|warning)\b", re.I)
_TWO_TIMES = re.compile(r"\d:\d\d[^:]*[,;\t|] *\d\d?:\d\d")  # on a sheet, when it came in and when it aired
_DATE_OR_TIME = re.compile(r"\d[:/-]\d")
_FREQUENCY = re.compile(r"(?:[AF]M ?)?(\d{2,6}(?:[.,]\d{1,3})?) ?(?:[kM]Hz|[AF]M)?", re.I)
_TIME_OF_DAY = re.compile(r"\d:\d\d")

Line = tuple[int, str]  # its number, and its text with no line end
State = Literal["off-air", "on-air", "out-of-service", "in-service", "unit-down", "unit-up"]


class LogRecord(NamedTuple):
    """A record is one header, received or sent. Where the log does not give its locations, the header has none."""

    time: dt.datetime
    at: Position
    sent: bool
    header: Header
    label: str = ""  # what the log calls the source
    input: int | None = None
    direction_is_stated: bool = True  # otherwise it counts as received, unless it bears the station's own ID
    time_is_rough: bool = False  # it is that of an e-mail, which the unit sent some time after
    hour_is_ambiguous: bool = False  # it lies in the hour that repeats, and nothing tells in which pass
    clock_error: dt.timedelta = dt.timedelta()  # how far ahead the log's clock was
    khz: int | None = None  # the receiver's frequency
    lacks: tuple[str, ...] = ()  # the parts that the log shows an airing to have gone without

    @property
    def issued(self) -> dt.datetime:
        return self.header.issued(self.time - self.clock_error)

    @property
    def is_valid(self) -> bool:
        """Return whether the header came within the time for which it is valid (47 CFR 11.33(a)(10))."""
        age = self.time - self.clock_error - self.issued
        return -EARLIEST_ARRIVAL <= age < max(self.header.valid_for, SHORTEST_VALIDITY)

    @property
    def sender(self) -> str:
        return self.header.sender.strip().upper()


class ServiceChange(NamedTuple):
    """A service change says that the station or its unit stopped work, or started again."""

    time: dt.datetime
    at: Position
    state: State


class StatedMiss(NamedTuple):
    """A stated miss is a row that says that a test or relay did not happen as it should, and perhaps why."""

    time: dt.datetime
    at: Position
    cause: str
    sent: bool | None  # whether it is about an airing or a receipt, if it says
    event: str = ""
    header: Header | None = None
    label: str = ""
    input: int | None = None
    is_remark: bool = False  # on a row that is a record too, whose relay it is about


class TimeRange(NamedTuple):
    """A time range runs from its first second to its last, both included."""

    start: dt.datetime
    end: dt.datetime

    @property
    def length(self) -> dt.timedelta:
        return self.end - self.start

    def covers(self, other: "TimeRange") -> bool:
        return self.start <= other.start and other.end <= self.end

    def overlaps(self, other: "TimeRange") -> bool:
        return self.start <= other.end and other.start <= self.end

    def overlap(self, other: "TimeRange") -> dt.timedelta:
        return max(min(self.end, other.end) - max(self.start, other.start), dt.timedelta())


class UnreadLine(NamedTuple):
    """An unread line could not be parsed. It holds as much as can be told of its record."""

    at: Position
    reason: str
    fix: str = ""
    span: TimeRange | None = None  # when it may have been
    sent: bool | None = None
    event: str = ""
    header: Header | None = None
    label: str = ""  # what it calls its source
    input: int | None = None
    kind: str = ""  # of fault, where the reason also has this line's own values
    may_be_record: bool = True  # a total, say, or an expired header, cannot be one that counts

    def could_be(self, sent: bool | None, *events: str) -> bool:
        """Return whether the record could have this direction and one of these events. Either may be left open."""
        return (None in (sent, self.sent) or sent == self.sent) and (not events or self.event in ("", *events))


class LineError(ValueError):
    """A line looks like a record and cannot be read as one. The `kind` is the fault, without the line's values."""

    def __init__(self, reason: str, kind: str = "") -> None:
        super().__init__(reason)
        self.kind = kind


@dataclass(slots=True)
class Log:
    """A log holds what a reader found in one file. Once `read_log` returns it, every time is in UTC."""

    file: str
    layout: str = ""  # empty where the file is no log that can be read
    shows_sent: bool = False
    shows_cap: bool = False
    period: TimeRange | None = None  # what the log says that it covers
    records: list[LogRecord] = field(default_factory=list)
    changes: list[ServiceChange] = field(default_factory=list)
    stated_misses: list[StatedMiss] = field(default_factory=list)
    unread: list[UnreadLine] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # sentences on how it was read, which every report prints
    shows_received: bool = True  # over the air
    is_whole: bool = True  # otherwise it has lost records from before its first or after its last
    passed_over: int = 0  # records that were not kept, being far from the weeks asked for
    last_time: dt.datetime | None = None  # a reader sets it before it parses a header, to date one that is spoilt
    last_source: tuple[str, int | None] = ("", None)  # and this label and input, to say whose it was

    @contextmanager
    def catch_errors(self, line: int, text: str = "") -> Iterator[Position]:
        """Give the block the line's position. A parsing error in it is noted as an unread line, and not raised."""
        self.last_time, self.last_source = None, ("", None)
        try:
            yield Position(self.file, line)
        except InvalidValueError as error:
            self.add_unread(line, error.message, error.fix, text, kind=error.fix)
        except (HeaderError, LineError) as error:
            self.add_unread(line, str(error), text=text, kind=error.kind)
        self.last_time, self.last_source = None, ("", None)

    def add_unread(self, line: int, reason: str, fix: str = "", text: str = "", kind: str = "") -> None:
        """Note a line that cannot be read. Its `text` may show which duties it has no bearing on."""
        time = self.last_time and self.last_time.astimezone(dt.UTC)
        at, span, header = Position(self.file, line), TimeRange(time, time) if time else None, None
        label, input = self.last_source
        unread = UnreadLine(at, reason, fix, span, label=label, input=input, kind=kind)
        if text and text.upper().count("ZCZC") <= 1:
            with suppress(HeaderError):
                header = parse_header(text)
            sent, events = is_sent(text), _events_in(text)
            is_stale = time and header and sent and not LogRecord(time, at, sent, header).is_valid
            unread = unread._replace(sent=sent, event=events.pop() if len(events) == 1 else "", header=header)
            unread = unread._replace(may_be_record=_may_be_record(text, label) and not is_stale)
        self.unread.append(unread)

    def add_note(self, note: str) -> None:
        if note not in self.notes:
            self.notes.append(note)

    def absorb(self, part: "Log") -> None:
        """Take in all that another log holds, as a workbook takes in its sheets."""
        self.shows_sent |= part.shows_sent
        self.shows_cap |= part.shows_cap
        self.shows_received |= part.shows_received
        self.is_whole &= part.is_whole
        self.records += part.records
        self.changes += part.changes
        self.stated_misses += part.stated_misses
        self.unread += part.unread
        self.passed_over += part.passed_over
        for note in part.notes:
            self.add_note(note)


@dataclass(frozen=True, slots=True, kw_only=True)
class LogReader:
    """A log reader recognizes and reads one layout. Each is the `READER` of a module in this package."""

    name: str  # the layout's, as reports and JSON give it
    description: str  # completes "easplan reads ...", in the help and in errors
    recognizes: Callable[[str], object]  # given the start of a file, it returns a true value for one of this layout
    read: Callable[[Iterable[Line], dt.tzinfo, Log], None]  # fills in the log; the zone is for times that give none
    rank: int = 0  # of two readers that recognize a file, the lower reads it
    keeps_spaces: bool = False  # at the ends of lines
    caution: str = ""  # what a report must say of every log of this layout
    # What every log of this layout shows. Where that depends on the file, `read` sets it on the log.
    shows_sent: bool = False
    shows_cap: bool = False


def _events_in(text: str) -> set[str]:
    """Return the event of a line's header, or if it has no header, the codes that stand in it."""
    if has_header(text):
        return set(_EVENT.findall(text.upper()))
    return set(_CODE.findall(text)) & EVENTS.keys()


def _may_be_record(text: str, label: str) -> bool:
    """Return whether a line has part of a header, names an event, or has a time with more of a record."""
    if _SPOILT_RECORD.search(text):
        return True
    if _TOTAL.search(text.partition("\n")[0]) or (label and denies(text, sent=False)):
        return False
    is_timed = _DATE_OR_TIME.search(text) and (label or directions_in(text) or _TWO_TIMES.search(text))
    return bool(is_timed or _events_in(text) or _EVENT_WORD.search(text))


def parse_khz(text: str) -> int | None:
    """Parse a frequency such as 89.1, 1230 AM or 162400 kHz. Return None for any other text."""
    if not (found := _FREQUENCY.fullmatch(text)):
        return None
    number = float(found[1].replace(",", "."))
    khz = round(number * 1000 if number < 200 else number)
    return khz if 530 <= khz <= 1710 or 54_000 <= khz <= 175_000 else None


def has_header(text: str) -> bool:
    return "ZCZC" in text.upper()


def has_time_of_day(text: str) -> bool:
    return _TIME_OF_DAY.search(text) is not None


def has_partial_header(text: str) -> bool:
    """Return whether a header starts in the text and may go on in the next line."""
    if len(text) > MAX_RECORD_LENGTH:
        return False
    _, start, rest = text.upper().partition("ZCZC")
    return bool(start) and rest.partition("+")[2].count("-") < 3


def join_wrapped(
    lines: Iterable[Line],
    starts_new_record: Callable[[str], object],
    is_open: Callable[[str], object] = has_partial_header,
) -> Iterator[Line]:
    """Join each line that `is_open` to the next, unless that one has a header or `starts_new_record`."""
    start, pending = 0, ""
    for number, text in lines:
        if is_open(pending) and not (has_header(text) or starts_new_record(text)):
            pending += f"\n{text}"
        else:
            yield start, pending
            start, pending = number, text
    yield start, pending


def parse_single_header(text: str, record: str = "") -> Header:
    """Parse the header in `text`, refusing a second one there or in the rest of the record, which would be lost."""
    if (record or text).upper().count("ZCZC") > 1:
        raise LineError("there are two headers in one record, so a line end may be missing")
    if not has_header(text.replace("\n", "")):
        raise LineError("it has no SAME header, which starts with ZCZC")
    return parse_header(text)


def header_from_fields(originator: str, event: str, locations: Sequence[str], valid: TimeRange, sender: str) -> Header:
    """Return the header that a record's fields describe, for a log that does not print it."""
    issued, minutes = valid.start.astimezone(dt.UTC), round(valid.length / dt.timedelta(minutes=1))
    if minutes < 0:
        raise LineError("it ends before it starts")
    day, time = issued.timetuple().tm_yday, issued.time().replace(second=0)
    codes = (originator.upper(), event.upper(), tuple(locations))
    return Header(*codes, dt.timedelta(minutes=minutes), day, time, sender[:8].ljust(8))
