"""Read, as a last resort, any text in which times stand beside headers."""

import datetime as dt
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from easplan.audit.logs.directions import PORT_WORDS, Direction, directions_in
from easplan.audit.logs.log import (
    Line,
    LineError,
    Log,
    LogReader,
    LogRecord,
    has_header,
    has_time_of_day,
    join_wrapped,
    parse_single_header,
)
from easplan.audit.logs.timestamps import HOURS_FROM_UTC, LONGEST_GAP, possible_times, readings_near_issue
from easplan.eas.header import Header
from easplan.util.findings import Position

_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_ZONE = rf"(?: ?(?:{'|'.join(HOURS_FROM_UTC)})\b)?(?: ?[-+][01]\d:?[0-5]\d\b(?!:))?"
_CLOCK = rf"\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[AP]\.?M\b\.?)?{_ZONE}"
_DATE = rf"\d{{1,4}}[-/.]\d\d?[-/.]\d{{2,4}}|\d\d?[- ]{_MONTH}[- ]\d{{2,4}}|{_MONTH}\.? +\d\d?,? +\d{{4}}"
_TIMESTAMP = re.compile(
    rf'(?<![\w:])(?:(?P<date>{_DATE})(?: \(\w+\))?(?:,? at |[ ,;|\t_"]+|T)(?P<clock>{_CLOCK})'
    rf"|(?P<clock_first>{_CLOCK})(?: on|,)? +(?P<date_last>{_DATE})"
    rf"|{_MONTH} +\d\d? {_CLOCK} \d{{4}}{_ZONE})",
    re.I,
)
# A time after one of these is the alert's own, and not that of the record.
_NOT_THE_RECORDS = re.compile(
    r"\b(?:until|expir\w*|effective|valid|start\w*|begin\w*|end|ends|ending|issued|origination|EOM|printed)\b\D{0,30}$",
    re.I,
)
_HEADER = re.compile(r"ZCZC[^+]*(?:\+(?:[^-]*-){0,3})?", re.I)
_DIVIDER = re.compile(r"\s*(?:[-=_*#]{3,}\s*)?")
_INPUT = re.compile(r"\b(?:monitor|input|mon)[ :#]*([0-9]{1,3})\b(?![-/:.]\d)", re.I)
_CAP = re.compile(r"\b(IPAWS|CAP)\b")
_FROM_CAP = re.compile(rf"(?i:from|via|source|input|decoded|received)[ :=]+(?:the )?{_CAP.pattern}")
_MOST_LINES = 60  # of one record

_BY_WORD = 'Read as plain text. A header is taken as {} where the word "{}" stands beside it.'
_BY_MAIL_DATE = "Where an e-mail gives no time for an alert, the e-mail's own is used, which may be a little later."


class Envelope(NamedTuple):
    """The envelope is an e-mail's subject and date, which may tell what its text does not."""

    subject: str = ""
    date: dt.datetime | None = None


_NO_ENVELOPE = Envelope()


class _TimeInText(NamedTuple):
    """This is a time in the text, with the nearest word on its line that says sent or received."""

    timestamp: str
    direction: Direction | None


def read_text(lines: Iterable[Line], zone: dt.tzinfo, log: Log, envelope: Envelope = _NO_ENVELOPE) -> None:
    """Add a record for each header in the lines, with the time and the direction that stand beside it."""
    log.shows_received = False
    for number, text, around in _headers_with_context(join_wrapped(lines, _starts_new_record)):
        with log.catch_errors(number, text) as at:
            for record in _records(at, text, around, zone, log, envelope):
                log.records.append(record)
                log.shows_sent |= record.sent
                log.shows_received |= not record.sent


def _starts_new_record(text: str) -> bool:
    return has_time_of_day(text) or not text.strip()


def _headers_with_context(lines: Iterable[Line]) -> Iterator[tuple[int, str, list[str]]]:
    """Yield each line that has a header, with its number and the other lines that speak of that header."""
    before: list[str] = []  # the paragraphs since the last header
    for paragraph in _paragraphs(lines):
        texts = [text for _, text in paragraph]
        places = [index for index, text in enumerate(texts) if has_header(text)]
        if not places:
            before = texts if any(map(_times_in, texts)) else [*before, *texts][-_MOST_LINES:]
            continue
        # A header's lines are those above it, unless the paragraph opens with a header and goes on to its time.
        is_first = places[0] == 0 and not _times_in(texts[0]) and any(map(_times_in, texts[places[-1] :]))
        for last, index, following in zip([-1, *places], places, [*places[1:], len(texts)], strict=False):
            start, end = index if is_first else last + 1, following if is_first or len(places) == 1 else index
            around = texts[start:index] + texts[index + 1 : end]
            has_time = any(map(_times_in, texts[start : max(end, index + 1)]))
            yield *paragraph[index], around if has_time or last >= 0 else before + around
        before = []


def _paragraphs(lines: Iterable[Line]) -> Iterator[list[Line]]:
    """Yield the runs of lines between blank lines and rules. A long run is cut where no record can be cut."""
    paragraph: list[Line] = []
    for number, text in lines:
        if (is_divider := _DIVIDER.fullmatch(text)) or (len(paragraph) >= _MOST_LINES and _can_cut(paragraph, text)):
            yield paragraph
            paragraph = []
        if not is_divider:
            paragraph.append((number, text))
    yield paragraph


def _can_cut(paragraph: list[Line], following: str) -> bool:
    opens_with_header = has_header(paragraph[0][1])
    return has_header(following if opens_with_header else paragraph[-1][1]) or len(paragraph) > 10 * _MOST_LINES


def _times_in(line: str) -> list[_TimeInText]:
    """Return the times in a line that may be a record's."""
    if not has_time_of_day(line):
        return []
    line = _HEADER.sub(" ZCZC ", line[:2_000])
    words, mentions, end = directions_in(line), list[_TimeInText](), 0
    for found in _TIMESTAMP.finditer(line):
        above = [word for word in words if end <= word.offset < found.start()]
        below = [word for word in words if word.offset >= found.end()]
        if not _NOT_THE_RECORDS.search(line, end, found.start()):
            date, clock = found["date"] or found["date_last"], found["clock"] or found["clock_first"]
            near = above or ([] if mentions else below)
            direction = near[0] if len({word.sent for word in near}) == 1 else None
            mentions.append(_TimeInText(f"{date} {clock}" if date else found[0], direction))
        end = found.end()
    return mentions


def _records(
    at: Position, text: str, around: list[str], zone: dt.tzinfo, log: Log, envelope: Envelope
) -> list[LogRecord]:
    """Return a header's record, or two if one time says when it was received and another when it was sent."""
    own = _times_in(text)
    mentions = own or [mention for line in around for mention in _times_in(line)] or _times_in(envelope.subject)
    scopes = [
        _HEADER.sub(" ZCZC ", text),
        envelope.subject,
        *([] if own and not envelope.date else ["\n".join(around)]),
    ]
    header = _parse_header(text, mentions, zone, log)
    by_direction = {each.direction.sent: each for each in reversed(mentions) if each.direction}
    chosen = list(by_direction.values()) or [mention._replace(direction=_direction(scopes)) for mention in mentions]
    if len({mention.timestamp for mention in chosen}) > len(by_direction or [None]):
        raise LineError("several times stand beside its header, and nothing says which is when it was logged")
    near = envelope.date or (log.records[-1].time if log.records else None)
    chosen = chosen[: len(by_direction) or 1]
    times = [(_parse_time(each.timestamp, header, zone, near), each.direction) for each in chosen]
    if is_rough := not times:
        if envelope.date is None:
            raise LineError("no date and time stand beside its header")
        log.add_note(_BY_MAIL_DATE)
        times = [(envelope.date, _direction(scopes))]
    records = []
    for time, direction in times:
        sent = direction is not None and direction.sent
        if direction:
            log.add_note(_BY_WORD.format("sent" if sent else "received", direction.word))
            log.shows_sent |= direction.word in PORT_WORDS
        label, number = ("", None) if sent else _source(scopes)
        records.append(LogRecord(time, at, sent, header, label, number, direction is not None, is_rough))
    return records


def _parse_header(text: str, mentions: list[_TimeInText], zone: dt.tzinfo, log: Log) -> Header:
    if len(mentions) == 1 and len(times := possible_times(mentions[0].timestamp, zone)) == 1:
        (log.last_time,) = times.values()
    return parse_single_header(text)


def _source(scopes: list[str]) -> tuple[str, int | None]:
    """Return a receipt's label and input. Away from the header's own line, a mere mention of CAP is not enough."""
    words = "\n".join(scopes)
    if input := _INPUT.search(words):
        return "", int(input[1])
    cap = _CAP.search(scopes[0]) or _FROM_CAP.search(words)
    return cap[1] if cap else "", None


def _direction(scopes: list[str]) -> Direction | None:
    """Return the direction in the nearest text that has any, unless that text has both."""
    words = next(filter(None, map(directions_in, scopes)), [])
    return words[0] if len({word.sent for word in words}) == 1 else None


def _parse_time(timestamp: str, header: Header, zone: dt.tzinfo, near: dt.datetime | None) -> dt.datetime:
    """Parse a record's time. Where its header is too stale to settle a date like 01/10, a time `near` it may."""
    readings = readings_near_issue(possible_times(timestamp, zone), header).values()
    time, *others = [each for each in readings if near and abs(each - near) < LONGEST_GAP] or readings
    if others:
        raise LineError(f"its date could be {time.date()} or {others[0].date()}", "order of the date")
    return time


READER = LogReader(
    name="text", description="any text with a time beside each header", recognizes=has_header, read=read_text, rank=1
)
