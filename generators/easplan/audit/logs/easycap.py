"""An EASyCAP alert log: a title, then records of named fields, each under a rule of = signs."""

import datetime as dt
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from easplan.audit.logs.log import Line, LineError, Log, Record, Span, has_header, only_header
from easplan.audit.logs.stamps import american
from easplan.util.findings import Position
from easplan.util.wording import counted

NAME = "easycap"

_RULE = re.compile(r"\s*(?:>>>|<<<)?={10,}\s*")
_OPENING = re.compile(r"(.*?)\s*:\s+(Receive\s+and\s+Transmit|Receive|Transmit)\s+log\s*", re.I)
_TITLE = re.compile(r"\s*([0-9]{1,9}) log records? from (.+) to (.+)", re.I)
_FIELD = re.compile(
    r"^\s*(MESSAGE STATUS|(?:EAS|CAP) MESSAGE from|STATION ID|Header Tones Transmitted): *(.*)", re.I | re.M
)
_HEADER = re.compile(r"EAS PROTOCOL TEXT:(.*?)(?:DISPLAY TEXT:|\Z)", re.I | re.S)
_MONITOR = re.compile(r"(.{0,80}?) ?\([A-Za-z]+[- ]([0-9]{1,3})\b.*")


def fits(line: str) -> bool:
    return _opening(line) is not None or _TITLE.fullmatch(line) is not None


def read(lines: Iterable[Line], zone: dt.tzinfo, log: Log) -> None:
    log.shows_sent = log.shows_cap = True
    promised, found = 0, 0
    for block in _blocks(lines):
        (number, first), text = block[0], "\n".join(text for _, text in block)
        with log.reading(number) as at:
            if opening := _opening(first):
                found += 1
                log.last_time = american(opening[1], zone)
                log.records += _records(at, log.last_time, opening[2].lower(), text)
            elif has_header(text) or _FIELD.search(text):
                found += 1
                raise LineError("it does not open with a time and Receive log or Transmit log")
            elif title := next(filter(None, (_TITLE.fullmatch(text) for _, text in block)), None):
                promised += int(title[1])
                times = [american(title[2], zone), american(title[3], zone)]
                log.period = Span(min(*times, *log.period or ()), max(*times, *log.period or ()))
    if found < promised:
        log.period = None
        log.refuse(1, f"the title promises {counted(promised, 'record')}, and the file has {found}", "Export it again.")


def _opening(line: str) -> re.Match[str] | None:
    return _OPENING.fullmatch(line) if len(line) < 200 and line.rstrip()[-3:].lower() == "log" else None


def _blocks(lines: Iterable[Line]) -> Iterator[list[Line]]:
    block: list[Line] = []
    for number, text in lines:
        is_rule = _RULE.fullmatch(text)
        if block and (is_rule or _opening(text)):
            yield block
            block = []
        if text.strip() and not is_rule:
            block.append((number, text))
    if block:
        yield block


def _records(at: Position, time: dt.datetime, kind: str, text: str) -> list[Record]:
    fields = {name.lower(): value for name, value in _FIELD.findall(text)}
    protocol = _HEADER.search(text)
    header = only_header(protocol[1] if protocol else "")
    records = []
    if "receive" in kind:
        label = fields.get("eas message from") or fields.get("cap message from", "")
        monitor = _MONITOR.fullmatch(label) if "eas message from" in fields else None
        heard = replace(header, sender=fields.get("station id", "").ljust(8)) if fields.get("station id") else header
        records.append(Record(time, at, False, heard, *((monitor[1], int(monitor[2])) if monitor else (label, None))))
    if "transmit" in kind:
        status = fields.get("message status", "")
        if tones := fields.get("header tones transmitted"):
            records.append(Record(_next(tones, time), at, True, header))
        elif status.lower() == "message transmitted":
            records.append(Record(time, at, True, header))
        elif not records:
            raise LineError(f"it shows no header tones transmitted, and its status is {status or 'not given'}")
    return records


def _next(clock: str, stamp: dt.datetime) -> dt.datetime:
    """The tones have a time and no date, and may come after midnight."""
    time = american(f"{stamp.date()} {clock}", stamp.tzinfo or dt.UTC)
    time += dt.timedelta(days=round((stamp - time) / dt.timedelta(days=1)))
    # A stamp in summer time, then tones after the clocks went back.
    return time + dt.timedelta(hours=1) if dt.timedelta(minutes=5) < stamp - time < dt.timedelta(hours=1) else time
