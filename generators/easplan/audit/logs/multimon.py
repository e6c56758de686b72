"""The output of `multimon-ng --timestamp -a EAS`. It is one receiver, so it has nothing of CAP or of what was sent."""

import datetime as dt
import re
from collections.abc import Iterable, Iterator

from easplan.audit.logs.log import Line, LineError, Log, Record, has_header, is_unfinished, only_header
from easplan.audit.logs.stamps import american

NAME = "multimon-ng"

_MARK = re.compile(r"\bEAS( \(part\))?:", re.I)
_END_OF_MESSAGE = re.compile(r"\s*N{2,4}\s*", re.I)
_CLOCK = re.compile(r"\d:\d\d")
_UNCONFIRMED = "it is one burst of a header that multimon-ng did not go on to print whole"


def fits(line: str) -> bool:
    return bool((mark := _MARK.search(line)) and re.match(r"\s*(ZCZC|NNNN)", line[mark.end() :], re.I))


def read(lines: Iterable[Line], zone: dt.tzinfo, log: Log) -> None:
    bursts: list[int] = []  # with -v, each of a header's three bursts is shown as a part
    decoded = False
    for number, text in _rejoined(lines):
        mark = _MARK.search(text)
        if mark is None:
            if has_header(text):
                log.refuse(number, "it has a header, and no EAS: before it")
        elif mark[1]:
            bursts.append(number)
        elif _END_OF_MESSAGE.fullmatch(text, mark.end()):
            if bursts and not decoded:
                log.refuse(bursts[0], _UNCONFIRMED)
            bursts, decoded = [], False
        else:
            decoded = True
            with log.reading(number) as at:
                if not (stamp := text[: mark.start()].strip("[]: \t")):
                    raise LineError("it has no time, which multimon-ng gives when it is run with --timestamp")
                log.last_time = american(stamp, zone)
                log.records.append(Record(log.last_time, at, False, only_header(text[mark.end() :])))
    if bursts and not decoded:
        log.refuse(bursts[0], _UNCONFIRMED)


def _rejoined(lines: Iterable[Line]) -> Iterator[Line]:
    start, held = 0, ""
    for number, text in lines:
        if is_unfinished(held) and not (_CLOCK.search(text) or _MARK.search(text) or has_header(text)):
            held += f"\n{text}"
        else:
            yield start, held
            start, held = number, text
    yield start, held
