"""Read the output of `multimon-ng --timestamp -a EAS`. One receiver shows neither CAP nor what was sent."""

import datetime as dt
import re
from collections.abc import Iterable, Iterator

from easplan.audit.logs.log import (
    Line,
    LineError,
    Log,
    LogReader,
    Record,
    has_header,
    has_partial_header,
    parse_single_header,
)
from easplan.audit.logs.timestamps import parse_us_time

_PREFIX = re.compile(r"\bEAS( \(part\))?:", re.I)
_END_OF_MESSAGE = re.compile(r"\s*N{2,4}\s*", re.I)
_TIME_OF_DAY = re.compile(r"\d:\d\d")
_UNCONFIRMED = "it is one burst of a header that multimon-ng did not go on to print whole"


def _recognizes(line: str) -> bool:
    return bool((prefix := _PREFIX.search(line)) and re.match(r"\s*(ZCZC|NNNN)", line[prefix.end() :], re.I))


def _read(lines: Iterable[Line], zone: dt.tzinfo, log: Log) -> None:
    bursts: list[int] = []  # with -v, each of a header's three bursts is shown as a part
    decoded = False
    for number, text in _join_wrapped(lines):
        prefix = _PREFIX.search(text)
        if prefix is None:
            if has_header(text):
                log.add_unread(number, "it has a header, and no EAS: before it")
        elif prefix[1]:
            bursts.append(number)
        elif _END_OF_MESSAGE.fullmatch(text, prefix.end()):
            if bursts and not decoded:
                log.add_unread(bursts[0], _UNCONFIRMED)
            bursts, decoded = [], False
        else:
            decoded = True
            with log.catch_errors(number) as at:
                if not (timestamp := text[: prefix.start()].strip("[]: \t")):
                    raise LineError("it has no time, which multimon-ng gives when it is run with --timestamp")
                log.last_time = parse_us_time(timestamp, zone)
                log.records.append(Record(log.last_time, at, False, parse_single_header(text[prefix.end() :])))
    if bursts and not decoded:
        log.add_unread(bursts[0], _UNCONFIRMED)


def _join_wrapped(lines: Iterable[Line]) -> Iterator[Line]:
    start, pending = 0, ""
    for number, text in lines:
        if has_partial_header(pending) and not (_TIME_OF_DAY.search(text) or _PREFIX.search(text) or has_header(text)):
            pending += f"\n{text}"
        else:
            yield start, pending
            start, pending = number, text
    yield start, pending


READER = LogReader(name="multimon-ng", description="multimon-ng's output", recognizes=_recognizes, read=_read)
