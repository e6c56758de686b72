"""Read a capture of a Sage ENDEC's news feed: between two tags, a status line, some prose and the header."""

import datetime as dt
import re
from collections.abc import Iterable, Iterator

from easplan.audit.logs.log import (
    NEVER_TRIED,
    Line,
    LineError,
    Log,
    LogReader,
    LogRecord,
    has_header,
    parse_single_header,
)
from easplan.audit.logs.timestamps import parse_us_time
from easplan.util.findings import Position

_TAG = re.compile("(<ENDECSTART>|<ENDECEND>)", re.I)
STATUS = re.compile(
    r"\bAlert\s+(?P<verb>received|sent)\b\D{0,40}?(?:#\d+\D{1,9})?"
    r"(?P<stamp>\d+[-/.]\d+[-/.]\d+\s+\d+:\d\d(?::\d\d)?(?: ?[AP]M\b)?)(?![\d:]).*",
    re.I,
)
_MONITOR = re.compile(r"\bon\s+monitor\s*#?\s*([0-9]{1,3})", re.I)
_CAP = re.compile(r"\b(?:from|on|via) (?:CAP )?(IPAWS|CAP)\b", re.I)


def _read(lines: Iterable[Line], zone: dt.tzinfo, log: Log) -> None:
    for number, text in _record_texts(lines):
        with log.catch_errors(number, text) as at:
            add_record(at, text, zone, log)


def add_record(at: Position, text: str, zone: dt.tzinfo, log: Log) -> None:
    """Add a record that has a status line and a header, as the unit's printer log has too."""
    if not (status := STATUS.search(text)):
        raise LineError("it does not say that an alert was received or sent, with the date and time")
    log.last_time, sent = parse_us_time(status["stamp"], zone), status["verb"].lower() == "sent"
    # The header of what came by CAP has the station's own ID, so only the status line tells.
    monitor, cap = (None, None) if sent else (_MONITOR.search(text), _CAP.search(status[0]))
    log.last_source = cap[1].upper() if cap else "", int(monitor[1]) if monitor and not cap else None
    log.records.append(LogRecord(log.last_time, at, sent, parse_single_header(text), *log.last_source))


def _record_texts(lines: Iterable[Line]) -> Iterator[Line]:
    """Yield each record's first line number and text. A capture may lack a tag, at its ends or after cable noise."""
    start, pending, tagged = 0, list[str](), False
    for number, piece in _split_at_tags(lines):
        if _TAG.fullmatch(piece):
            text = "\n".join(pending)
            if pending and (tagged or has_header(text) or STATUS.search(text)):
                yield start, text
            pending, tagged = [], piece.upper() == "<ENDECSTART>"
        elif piece.strip():
            start = start if pending else number
            pending.append(piece)


def _split_at_tags(lines: Iterable[Line]) -> Iterator[Line]:
    number = 0
    for number, text in lines:
        yield from ((number, piece) for piece in _TAG.split(text))
    yield number, "<ENDECEND>"


READER = LogReader(
    name="sage",
    description="a Sage news feed",
    recognizes=_TAG.search,
    read=_read,
    caution=NEVER_TRIED,
    shows_sent=True,
)
