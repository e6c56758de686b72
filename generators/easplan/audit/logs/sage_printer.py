"""Read what a Sage ENDEC prints: under each rule of hyphens a status line, some prose and a wrapped header."""

import datetime as dt
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from easplan.audit.logs.log import (
    MAX_RECORD_LENGTH,
    Line,
    Log,
    LogReader,
    ServiceChange,
    has_header,
    has_partial_header,
)
from easplan.audit.logs.sage import STATUS, add_record
from easplan.audit.logs.timestamps import parse_us_time
from easplan.util.findings import Position

_RULE = re.compile(r"(?<!-)-{12} *$")
_RULE_AND_STATUS = re.compile(r"(?<!-)-{12}\n+(?:Local )?Alert (?:Received|sent) at ", re.I)
_STAMP = r"(\d+)/(\d+)/(\d+) +(\d+:\d\d(?::\d\d)?)"
_STARTUP, _LAST_UP = (re.compile(f"{words} +{_STAMP}", re.I) for words in ("System Startup at", "Last up time was"))
# What follows one of these is no record until the next rule, even if it has a header.
_OTHER_TEXT = re.compile("Reprint Log|Printer Test|RWT times|System Startup|Last up time", re.I)
_SENDER_SO_FAR = re.compile(r"\+\d{4}-\d{7}-([^-]*?)( *)$")
_SENDER_LENGTH = 8
_AFTER_HEADER = re.compile(r"Log Only|EOM (?:received|not heard)", re.I)


@dataclass(slots=True)
class _Printout:
    line: int
    text: str
    has_rule: bool


def _read(lines: Iterable[Line], zone: dt.tzinfo, log: Log) -> None:
    latest: dt.datetime | None = None  # when the unit was last seen to be up
    for block in _blocks(lines):
        with log.catch_errors(block.line, block.text) as at:
            if _OTHER_TEXT.search(block.text.partition("\n")[0]):
                latest = _add_outage(at, block.text, latest, zone, log) or latest
            elif has_header(block.text) or STATUS.search(block.text) or block.has_rule:
                add_record(at, block.text, zone, log)
                latest = log.last_time


def _blocks(lines: Iterable[Line]) -> Iterator[_Printout]:
    """Yield each record, and each other piece of text. A status line opens a record even if its rule is spoilt."""
    block, after_rule = _Printout(0, "", False), False
    for number, text in lines:
        if _RULE.search(text) and not has_header(text):
            after_rule = True
        elif not text.strip() or _AFTER_HEADER.match(text):
            continue
        elif after_rule or _opens_block(text, block):
            yield block
            block, after_rule = _Printout(number, text, after_rule), False
        elif len(block.text) < MAX_RECORD_LENGTH:
            block.text = _joined(block.text, text) if has_partial_header(block.text) else f"{block.text}\n{text}"
    yield block


def _joined(start: str, rest: str) -> str:
    """Join two lines of a header, which is cut anywhere. A capture may have added spaces to the end of each line."""
    if sender := _SENDER_SO_FAR.search(start):  # the only part in which a space means anything
        room = _SENDER_LENGTH - len(sender[1]) - len(rest.partition("-")[0].rstrip(" "))
        return start.rstrip(" ") + sender[2][: max(room, 0)] + re.sub(" +-", "-", rest, count=1)
    return start.rstrip(" ") + rest


def _opens_block(text: str, current: _Printout) -> bool:
    if _OTHER_TEXT.search(text):  # the two lines of a start-up banner stay together
        banner = [pattern for pattern in (_STARTUP, _LAST_UP) if pattern.search(current.text)]
        return not (len(banner) == 1 and (_LAST_UP if banner == [_STARTUP] else _STARTUP).search(text))
    return not current.text or (STATUS.search(text) is not None and "reprint" not in current.text[:80].lower())


def _add_outage(at: Position, text: str, latest: dt.datetime | None, zone: dt.tzinfo, log: Log) -> dt.datetime | None:
    """Add the outage that a start-up banner ends, and return its end. Return None for any other text."""
    if not (startup := _STARTUP.search(text)):
        return None
    up = parse_us_time("{}/{}/{} {}".format(*startup.groups()), zone)
    last_up = _LAST_UP.search(text)
    stated = last_up and parse_us_time("{1}/{2}/{0} {3}".format(*last_up.groups()), zone)  # it has its year first
    # A unit that lost its clock may give any time, and it was up when it printed its last record.
    if down := max((time for time in (latest, stated) if time and time < up), default=None):
        log.changes += [ServiceChange(down, at, "unit-down"), ServiceChange(up, at, "unit-up")]
    return up


READER = LogReader(
    name="sage-printer",
    description="a Sage printer log",
    recognizes=_RULE_AND_STATUS.search,
    read=_read,
    keeps_spaces=True,
    shows_sent=True,
)
