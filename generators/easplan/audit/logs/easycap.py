"""Read an EASyCAP alert log: a title, then records of named fields, each under a line of = signs."""

import datetime as dt
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from easplan.audit.logs.log import (
    Line,
    LineError,
    Log,
    LogReader,
    LogRecord,
    TimeRange,
    has_header,
    header_from_fields,
    parse_khz,
    parse_single_header,
)
from easplan.audit.logs.timestamps import parse_us_time
from easplan.eas.header import Header, HeaderError
from easplan.util.findings import Position
from easplan.util.wording import counted

_SEPARATOR = re.compile(r"\s*(?:>>>|<<<)?={10,}\s*")
_OPENING = re.compile(r"(.*?)\s*:\s+(Receive\s+and\s+Transmit|Receive|Transmit)\s+log\s*", re.I)
_TITLE = re.compile(r"\s*([0-9]{1,9}) log records? from (.+) to (.+)", re.I)
_FIELD = re.compile(
    r"^[ \t]*(MESSAGE STATUS|(?:EAS|CAP) MESSAGE from|STATION ID|Audio/Video Stopped"
    r"|(?:Header Tones|Attention Tone|Voice Audio|End of Message Tones) Transmitted"
    r"|EVENT|ORIGINATOR|ORIGINATION TIME|EFFECTIVE UNTIL): *(.*)",
    re.I | re.M,
)
_HEADER = re.compile(r"EAS PROTOCOL TEXT:(.*?)(?:DISPLAY TEXT:|\Z)", re.I | re.S)
_CODE = re.compile(r"\(([A-Z]{3})\)$")
_MONITOR = re.compile(r"(.{0,80}?) ?\([A-Za-z]+[- ]([0-9]{1,3})\b.*")
_TUNING = re.compile(r"([0-9.]+ ?[kM]Hz)\)")
_PARTS = {
    "attention signal": "attention tone transmitted",
    "script": "voice audio transmitted",
    "end of message": "end of message tones transmitted",
}


def _recognizes(start: str) -> bool:
    return any(_opening(line) or _TITLE.fullmatch(line) for line in start.splitlines())


def _read(lines: Iterable[Line], zone: dt.tzinfo, log: Log) -> None:
    expected, found = 0, 0
    for block in _blocks(lines):
        (number, first), text = block[0], "\n".join(text for _, text in block)
        with log.catch_errors(number, text) as at:
            if opening := _opening(first):
                found += 1
                log.last_time = parse_us_time(opening[1], zone)
                log.records += _parse_block(at, log.last_time, opening[2].lower(), text)
            elif has_header(text) or _FIELD.search(text):
                found += 1
                raise LineError("it does not open with a time and Receive log or Transmit log")
            elif title := next(filter(None, (_TITLE.fullmatch(text) for _, text in block)), None):
                expected += int(title[1])
                times = [parse_us_time(title[2], zone), parse_us_time(title[3], zone)]
                log.period = TimeRange(min(*times, *log.period or ()), max(*times, *log.period or ()))
    if found < expected:
        log.period, log.is_whole = None, False
        log.add_unread(
            1, f"the title promises {counted(expected, 'record')}, and the file has {found}", "Export it again."
        )


def _opening(line: str) -> re.Match[str] | None:
    return _OPENING.fullmatch(line) if len(line) < 200 and line.rstrip()[-3:].lower() == "log" else None


def _blocks(lines: Iterable[Line]) -> Iterator[list[Line]]:
    block: list[Line] = []
    for number, text in lines:
        is_separator = _SEPARATOR.fullmatch(text)
        if block and (is_separator or _opening(text)):
            yield block
            block = []
        if text.strip() and not is_separator:
            block.append((number, text))
    if block:
        yield block


def _parse_block(at: Position, time: dt.datetime, kind: str, text: str) -> list[LogRecord]:
    named = _FIELD.findall(text.partition("DISPLAY TEXT:")[0])
    if len(fields := {name.lower(): value for name, value in named}) < len(named):
        raise LineError("it has the fields of two records, so the line that opens one may be spoilt")
    header = _parse_header(text, fields, time.tzinfo or dt.UTC)
    records = []
    if "receive" in kind:
        label = fields.get("eas message from") or fields.get("cap message from", "")
        monitor = _MONITOR.fullmatch(label) if "eas message from" in fields else None
        received = replace(header, sender=sender[:8].ljust(8)) if (sender := fields.get("station id")) else header
        khz = parse_khz(tuning[1]) if (tuning := _TUNING.search(label)) else None
        label, input = (monitor[1], int(monitor[2])) if monitor else (label, None)
        records.append(LogRecord(time, at, False, received, label, input, khz=khz))
    if "transmit" in kind:
        status = fields.get("message status", "")
        if tones := fields.get("header tones transmitted"):
            lists_parts = not fields.keys().isdisjoint([*_PARTS.values(), "audio/video stopped"])
            lacks = tuple(part for part, name in _PARTS.items() if lists_parts and not fields.get(name))
            records.append(LogRecord(_tones_time(tones, time), at, True, header, lacks=lacks))
        elif status.lower() == "message transmitted":
            records.append(LogRecord(time, at, True, header))
        elif not records:
            raise LineError(f"it shows no header tones transmitted, and its status is {status or 'not given'}")
    return records


def _parse_header(text: str, fields: Mapping[str, str], zone: dt.tzinfo) -> Header:
    """Return a record's header. Where it has none, its fields give all but the locations."""
    protocol = found[1] if (found := _HEADER.search(text)) else ""
    originator, event = (_CODE.search(fields.get(name, "")) for name in ("originator", "event"))
    times = [fields.get(name, "") for name in ("origination time", "effective until")]
    try:
        return parse_single_header(protocol)
    except (HeaderError, LineError):
        if not (originator and event and all(times)):
            raise
    valid = TimeRange(*(parse_us_time(time, zone) for time in times))
    return header_from_fields(originator[1], event[1], (), valid, fields.get("station id", ""))


def _tones_time(time_of_day: str, logged: dt.datetime) -> dt.datetime:
    """Return when the header tones were sent. They have a time and no date, and may come after midnight."""
    time = parse_us_time(f"{logged.date()} {time_of_day}", logged.tzinfo or dt.UTC)
    time += dt.timedelta(days=round((logged - time) / dt.timedelta(days=1)))
    # A stamp in summer time, then tones after the clocks went back.
    return time + dt.timedelta(hours=1) if dt.timedelta(minutes=5) < logged - time < dt.timedelta(hours=1) else time


READER = LogReader(
    name="easycap",
    description="an EASyCAP alert log",
    recognizes=_recognizes,
    read=_read,
    shows_sent=True,
    shows_cap=True,
)
