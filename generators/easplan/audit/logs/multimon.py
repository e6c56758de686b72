"""Read the output of `multimon-ng --timestamp -a EAS`. One receiver shows neither CAP nor what was sent."""

import datetime as dt
import re
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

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
from easplan.audit.logs.timestamps import parse_us_time
from easplan.plan.values import InvalidValueError

_PREFIX = re.compile(r"\bEAS( \(part\))?:", re.I)
_DECODED = re.compile(rf"{_PREFIX.pattern} *(ZCZC|NNNN)", re.I)
_END_OF_MESSAGE = re.compile(r"\s*N{2,4}\s*", re.I)
_BURSTS_LAST = dt.timedelta(seconds=30)  # three of the longest header, with their pauses
_UNCONFIRMED = "it is one burst of a header, and no other burst is the same"


class _Output(NamedTuple):
    """An output is one line that multimon-ng printed. With -v, each of a header's three bursts has one."""

    line: int
    timestamp: str
    text: str
    is_burst: bool


def _read(lines: Iterable[Line], zone: dt.tzinfo, log: Log) -> None:
    message: list[_Output] = []
    for number, text in join_wrapped(lines, lambda text: has_time_of_day(text) or _PREFIX.search(text)):
        if not (prefix := _PREFIX.search(text)):
            if has_header(text):
                log.add_unread(number, "it has a header, and no EAS: before it", text=text)
            continue
        output = _Output(number, text[: prefix.start()].strip("[]: \t"), text[prefix.end() :].strip(), bool(prefix[1]))
        is_end = _END_OF_MESSAGE.fullmatch(output.text)
        if message and (is_end or not _follows(message[0], output, zone)):
            _add_message(message, zone, log)
            message = []
        if not is_end:
            message.append(output)
    _add_message(message, zone, log)


def _follows(first: _Output, output: _Output, zone: dt.tzinfo) -> bool:
    """Return whether a line is part of the same message as the first, where no end of message came between."""
    with suppress(InvalidValueError):
        if first.is_burst and first.timestamp:
            return abs(parse_us_time(output.timestamp, zone) - parse_us_time(first.timestamp, zone)) <= _BURSTS_LAST
    return first.is_burst


def _add_message(message: list[_Output], zone: dt.tzinfo, log: Log) -> None:
    """Add the headers that multimon-ng printed whole, or else one that two bursts agree on (47 CFR 11.33(a)(10))."""
    counts = Counter(output.text for output in message)
    whole = [output for output in message if not output.is_burst]
    confirmed = whole or [output for output in message if counts[output.text] > 1][:1]
    for output in confirmed or message[:1]:
        with log.catch_errors(output.line, output.text if confirmed else "") as at:
            if not output.timestamp:
                raise LineError("it has no time, which multimon-ng gives when it is run with --timestamp")
            log.last_time = parse_us_time(output.timestamp, zone)
            if not confirmed:
                raise LineError(_UNCONFIRMED)
            log.records.append(
                LogRecord(log.last_time, at, False, parse_single_header(output.text), direction_is_stated=False)
            )


READER = LogReader(name="multimon-ng", description="multimon-ng's output", recognizes=_DECODED.search, read=_read)
