"""Read a DASDEC's text report: a section for each kind of event, with numbered records that have no header."""

import datetime as dt
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from easplan.audit.logs.log import (
    NEVER_TRIED,
    Line,
    LineError,
    Log,
    LogReader,
    LogRecord,
    TimeRange,
    header_from_fields,
)
from easplan.audit.logs.timestamps import parse_us_time
from easplan.util.findings import Position

_TITLE = re.compile(r"dasdec_(\w+?)_events")
_OPENING = re.compile(r"\s*([0-9]{1,9}):\s+[A-Z]{3}\s|.*\bORG=")
_FIELDS = re.compile(
    r"\s*(?P<number>[0-9]+):\s+(?P<event>[A-Z]{3})\s[^']*'(?P<name>.*)'\s*\((?P<input>.*)\)\s*ORG=(?P<org>[A-Z]{3})"
)
_TIME = re.compile(r"\b[A-Z][a-z]{2} [A-Z][a-z]{2} +\d\d? \d\d:\d\d:\d\d \d{4}(?: [A-Z]{3,4}\b)?")
_ACTION = re.compile(rf"\b(Decoded|Forwarded|Originated)\b.{{0,80}}?({_TIME.pattern})")
_LOCATION = re.compile(r"\(([0-9]{6})\)")
_SENT_SECTIONS = ("originated", "forwarded")
_LONGEST_RECORD = 100  # lines


def _read(lines: Iterable[Line], zone: dt.tzinfo, log: Log) -> None:
    sections: set[str] = set()
    numbers: dict[Position, str] = {}
    for section, block in _blocks(lines, sections):
        with log.catch_errors(block[0][0]) as at:
            if not (fields := _FIELDS.match(block[0][1])):
                raise LineError("it does not open with a number, an event code, a quoted name, an input and ORG=")
            log.records.append(_parse_record(at, section, fields, [text for _, text in block[1:]], zone, log))
            if section != "originated":
                numbers[at] = fields["number"]
    log.shows_sent = sections.issuperset(_SENT_SECTIONS)
    log.shows_received, log.shows_cap = "decoded" in sections, "cap_eas_decoded" in sections
    # A forwarded record has the number of the one that was decoded, which is surer than their times being equal.
    decoded = {(numbers[r.at], r.header.event): r for r in log.records if not r.sent and r.at in numbers}
    for index, record in enumerate(log.records):
        original = decoded.get((numbers.get(record.at, ""), record.header.event)) if record.sent else None
        if original and abs(record.time - original.time) < dt.timedelta(days=1):
            log.records[index] = record._replace(header=replace(original.header, sender=record.header.sender))


def _blocks(lines: Iterable[Line], sections: set[str]) -> Iterator[tuple[str, list[Line]]]:
    """Yield each record's lines with the kind of its section, and add each kind to `sections`."""
    section, block = "", list[Line]()
    for number, text in lines:
        title, opens = _TITLE.search(text), _OPENING.match(text)
        if block and (title or opens):
            yield section, block
            block = []
        if title:
            sections.add(section := title[1])
        elif opens or 0 < len(block) < _LONGEST_RECORD:
            block.append((number, text))
    if block:
        yield section, block


def _parse_record(
    at: Position, section: str, fields: re.Match[str], lines: list[str], zone: dt.tzinfo, log: Log
) -> LogRecord:
    text, sent = "\n".join(lines), section in _SENT_SECTIONS
    actions = [time for word, time in _ACTION.findall(text) if (word != "Decoded") == sent]
    if len(actions) != 1:
        raise LineError(f"it does not have one line that says when it was {section.rpartition('_')[2] or 'decoded'}")
    log.last_time = parse_us_time(actions[0], zone)
    if not (valid := next((times for times in map(_TIME.findall, lines) if len(times) == 2), None)):
        raise LineError("it has no line with its start and end")
    span = TimeRange(*(parse_us_time(time, zone) for time in valid))
    header = header_from_fields(fields["org"], fields["event"], _LOCATION.findall(text), span, fields["name"])
    label = "" if sent else "CAP" if section == "cap_eas_decoded" else fields["input"]
    return LogRecord(log.last_time, at, sent, header, label)


READER = LogReader(
    name="dasdec", description="a DASDEC text report", recognizes=_TITLE.search, read=_read, caution=NEVER_TRIED
)
