"""The CSV that the manual documents, however a spreadsheet saved it."""

import csv
import datetime as dt
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from easplan.audit.logs.log import (
    LONGEST_RECORD,
    Line,
    LineError,
    Log,
    Record,
    Switch,
    Unread,
    has_header,
    is_unfinished,
    only_header,
)
from easplan.audit.logs.stamps import Order, readings
from easplan.eas.header import Header
from easplan.plan.loader import spelling
from easplan.util.findings import Position

NAME = "csv"

_DELIMITERS = ",;\t|"
_COLUMNS = {
    "time": ("time", "timestamp", "datetime", "date time", "date and time", "received", "logged"),
    "date": ("date", "day"),
    "zone": ("zone", "time zone", "timezone"),
    "direction": ("direction", "action", "sent received", "received sent", "rx tx", "tx rx", "in out"),
    "source": ("source", "from", "transmitter", "received from", "monitor source"),
    "input": ("input", "monitor"),
    "header": ("header", "same header", "eas header", "header string", "same header string", "header code", "zczc"),
}
_DIRECTIONS = {
    "received": ("received", "receive", "rcvd", "recv", "rx", "in", "heard"),
    "sent": ("sent", "send", "tx", "out", "aired", "relayed", "forwarded", "transmitted", "originated"),
    "off-air": ("off air", "sign off"),
    "on-air": ("on air", "sign on"),
}
_COLUMN_OF, _DIRECTION_OF = (
    {word: name for name, words in table.items() for word in words} for table in (_COLUMNS, _DIRECTIONS)
)
_CLOCK = re.compile(r"\d:\d\d")
# Not a row's number or its heading, nor what Excel shows in a spoilt cell, such as #REF! or #####.
_REMARK = re.compile(r'[" ]*(```|#(?![0-9]|#*"?[,;\t|]|[A-Z/0]+[!?]|N/A))')
_SAME_DAYS = dt.timedelta(days=5)  # longer than any header is valid, and shorter than any two readings are apart


class _Heading(NamedTuple):
    delimiter: str
    columns: Mapping[str, int]
    in_utc: bool


class _Row(NamedTuple):
    line: int
    times: Mapping[Order, dt.datetime]
    direction: str
    header: Header | None
    label: str
    input: int | None


def fits(line: str) -> bool:
    return _heading(line) is not None


def read(lines: Iterable[Line], zone: dt.tzinfo, log: Log) -> None:
    heading, orders, undated = None, set[Order](), []
    for number, text in _rejoined(lines):
        if not text.strip(f'{_DELIMITERS}" ') or _REMARK.match(text):
            continue
        if not _CLOCK.search(text) and (found := _heading(text)):  # files may have been joined end to end
            heading = found
            log.shows_sent = log.shows_cap = "direction" in heading.columns
        elif heading:
            with log.reading(number):
                row = _row(number, text, heading, zone, log)
                if len(row.times) == 1:
                    orders.update(row.times)
                    _add(row, log)
                else:
                    undated.append(row)
        elif has_header(text):
            log.refuse(number, "it comes before the row that names the columns")
    for row in undated:  # the file's other dates may tell whether the day or the month comes first
        _add(row._replace(times={order: row.times[order] for order in orders & row.times.keys()} or row.times), log)
    log.records.sort(key=lambda record: record.at)


def _rejoined(lines: Iterable[Line]) -> Iterator[Line]:
    """A cell may run over lines. One with a time starts a record, so that a stray quotation mark swallows none."""
    start, held = 0, ""
    for number, text in lines:
        is_open = (len(held) < LONGEST_RECORD and held.count('"') % 2) or (is_unfinished(held) and text.strip())
        if is_open and not (_CLOCK.search(text) and not text.count('"') % 2) and not has_header(text):
            held += f"\n{text}"
        else:
            yield start, held
            start, held = number, text
    yield start, held


def _cells(text: str, delimiter: str) -> list[str]:
    try:  # the reader refuses a line end outside quotes, so another character stands for it
        cells = next(csv.reader([text.replace("\n", "\v")], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error as error:
        raise LineError(f"its cells cannot be told apart ({error})") from None
    return [cell.replace("\v", "\n").strip() for cell in cells]


def _words(text: str) -> str:
    return " ".join(re.findall("[a-z0-9]+", text.lower()))


def _heading(text: str) -> _Heading | None:
    for delimiter in _DELIMITERS if len(text) < 2000 and re.search("(?i)header|zczc", text) else "":
        names = [_words(cell) for cell in _cells(text, delimiter)]
        known = [_COLUMN_OF.get(name.removesuffix(" utc").removesuffix(" local"), "") for name in names]
        columns = {name: known.index(name) for name in known if name}
        stamps = [names[columns[name]] for name in ("time", "date") if name in columns]
        if "header" in columns and stamps:
            return _Heading(delimiter, columns, any(name.endswith(" utc") for name in stamps))
    return None


def _row(number: int, text: str, heading: _Heading, zone: dt.tzinfo, log: Log) -> _Row:
    cells = _cells(text, heading.delimiter)
    cell = dict.fromkeys(_COLUMNS, "") | {name: cells[at] for name, at in heading.columns.items() if at < len(cells)}
    times = readings(f"{cell['date']} {cell['time']} {cell['zone']}", dt.UTC if heading.in_utc else zone)
    log.last_time = next(iter(times.values())) if len(times) == 1 else log.last_time
    direction = _DIRECTION_OF.get(_words(cell["direction"])) if "direction" in heading.columns else "received"
    if direction is None:
        raise LineError(f"its direction is {cell['direction'][:20] or 'empty'}, not received, sent, off-air or on-air")
    header = only_header(cell["header"], text) if direction in ("received", "sent") else None
    if header and len(times) > 1:  # of 4 March and 3 April, the header's day of the year bears one out
        times = {order: time for order, time in times.items() if abs(header.issued(time) - time) < _SAME_DAYS} or times
    numbered = re.fullmatch(r"(?:(?:input|mon(?:itor)?) ?)?#?([0-9]{1,3})(?:[.,]0+)?", spelling.keyword(cell["input"]))
    label = cell["source"] or ("" if numbered else cell["input"])
    return _Row(number, times, direction, header, spelling.plain(label), int(numbered[1]) if numbered else None)


def _add(row: _Row, log: Log) -> None:
    time, *others = row.times.values()
    at = Position(log.file, row.line)
    if others:
        reason = f"its date could be {time.date()} or {others[0].date()}"
        log.unread.append(Unread(at, reason, "Write it as year-month-day."))
    elif row.header:
        log.records.append(Record(time, at, row.direction == "sent", row.header, row.label, row.input))
    else:
        log.switches.append(Switch(time, at, row.direction == "on-air"))
