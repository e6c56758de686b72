"""The output of `multimon-ng --timestamp -a EAS`. It is one receiver, so it has nothing of CAP or of what was sent."""

import datetime as dt
import re
from collections.abc import Iterable, Iterator

from easplan.plan.logs.log import Line, LineError, Log, Record, has_header, is_unfinished, only_header
from easplan.plan.logs.stamps import american

NAME = "multimon-ng"

_MARK = re.compile(r"\bEAS( \(part\))?:", re.I)
_END_OF_MESSAGE = re.compile(r"\s*N{2,4}\s*", re.I)
_CLOCK = re.compile(r"\d:\d\d")


def fits(line: str) -> bool:
    return bool((mark := _MARK.search(line)) and re.match(r"\s*(ZCZC|NNNN)", line[mark.end() :], re.I))


def read(lines: Iterable[Line], zone: dt.tzinfo, log: Log) -> None:
    for number, text in _rejoined(lines):
        mark = _MARK.search(text)
        if mark is None:
            if has_header(text):
                log.refuse(number, "it has a header, and no EAS: before it")
        # With -v, each of a header's three bursts is shown as a part before the header itself.
        elif not mark[1] and not _END_OF_MESSAGE.fullmatch(text, mark.end()):
            with log.reading(number) as at:
                if not (stamp := text[: mark.start()].strip("[]: \t")):
                    raise LineError("it has no time, which multimon-ng gives when it is run with --timestamp")
                log.last_time = american(stamp, zone)
                log.records.append(Record(log.last_time, at, False, only_header(text[mark.end() :])))


def _rejoined(lines: Iterable[Line]) -> Iterator[Line]:
    start, held = 0, ""
    for number, text in lines:
        if is_unfinished(held) and not (_CLOCK.search(text) or _MARK.search(text) or has_header(text)):
            held += f"\n{text}"
        else:
            yield start, held
            start, held = number, text
    yield start, held
