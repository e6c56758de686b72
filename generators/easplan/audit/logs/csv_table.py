"""Read the CSV that the manual documents, however a spreadsheet saved it."""

import csv
import datetime as dt
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from easplan.audit.logs.log import (
    MAX_RECORD_LENGTH,
    Line,
    LineError,
    Log,
    LogReader,
    OnAirChange,
    Record,
    UnreadLine,
    has_header,
    has_partial_header,
    parse_single_header,
)
from easplan.audit.logs.timestamps import DateOrder, possible_times
from easplan.eas.header import Header
from easplan.plan.loader import spelling
from easplan.util.findings import Position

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
_TIME_OF_DAY = re.compile(r"\d:\d\d")
# Not a row's number or its heading, nor what Excel shows in a spoilt cell, such as #REF! or #####.
_COMMENT = re.compile(r'[" ]*(```|#(?![0-9]|#*"?[,;\t|]|[A-Z/0]+[!?]|N/A))')
_NEAR_ISSUE_TIME = dt.timedelta(days=5)  # longer than any header is valid, and shorter than any two readings are apart


class _Heading(NamedTuple):
    delimiter: str
    columns: Mapping[str, int]
    in_utc: bool


class _Row(NamedTuple):
    line: int
    times: Mapping[DateOrder, dt.datetime]
    direction: str
    header: Header | None
    label: str
    input: int | None


def _recognizes(line: str) -> bool:
    return _parse_heading(line) is not None


def _read(lines: Iterable[Line], zone: dt.tzinfo, log: Log) -> None:
    heading, orders, ambiguous = None, set[DateOrder](), []
    for number, text in _join_wrapped(lines):
        if not text.strip(f'{_DELIMITERS}" ') or _COMMENT.match(text):
            continue
        if not _TIME_OF_DAY.search(text) and (found := _parse_heading(text)):  # files may have been joined end to end
            heading = found
            log.shows_sent = log.shows_cap = "direction" in heading.columns
        elif heading:
            with log.catch_errors(number):
                row = _parse_row(number, text, heading, zone, log)
                if len(row.times) == 1:
                    orders.update(row.times)
                    _add_row(row, log)
                else:
                    ambiguous.append(row)
        elif has_header(text):
            log.add_unread(number, "it comes before the row that names the columns")
    for row in ambiguous:  # the file's other dates may tell whether the day or the month comes first
        _add_row(row._replace(times={order: row.times[order] for order in orders & row.times.keys()} or row.times), log)
    log.records.sort(key=lambda record: record.at)


def _join_wrapped(lines: Iterable[Line]) -> Iterator[Line]:
    """Join the lines of a row that runs over several.

    A line with a time starts a new row, so that a stray quotation mark swallows none.
    """
    start, pending = 0, ""
    for number, text in lines:
        is_open = (len(pending) < MAX_RECORD_LENGTH and pending.count('"') % 2) or (
            has_partial_header(pending) and text.strip()
        )
        if is_open and not (_TIME_OF_DAY.search(text) and not text.count('"') % 2) and not has_header(text):
            pending += f"\n{text}"
        else:
            yield start, pending
            start, pending = number, text
    yield start, pending


def _cells(text: str, delimiter: str) -> list[str]:
    try:  # the reader refuses a line end outside quotes, so another character stands for it
        cells = next(csv.reader([text.replace("\n", "\v")], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error as error:
        raise LineError(f"its cells cannot be told apart ({error})") from None
    return [cell.replace("\v", "\n").strip() for cell in cells]


def _normalize(text: str) -> str:
    return " ".join(re.findall("[a-z0-9]+", text.lower()))


def _parse_heading(text: str) -> _Heading | None:
    for delimiter in _DELIMITERS if len(text) < 2000 and re.search("(?i)header|zczc", text) else "":
        names = [_normalize(cell) for cell in _cells(text, delimiter)]
        known = [_COLUMN_OF.get(name.removesuffix(" utc").removesuffix(" local"), "") for name in names]
        columns = {name: known.index(name) for name in known if name}
        time_columns = [names[columns[name]] for name in ("time", "date") if name in columns]
        if "header" in columns and time_columns:
            return _Heading(delimiter, columns, any(name.endswith(" utc") for name in time_columns))
    return None


def _parse_row(number: int, text: str, heading: _Heading, zone: dt.tzinfo, log: Log) -> _Row:
    cells = _cells(text, heading.delimiter)
    cell = dict.fromkeys(_COLUMNS, "") | {name: cells[at] for name, at in heading.columns.items() if at < len(cells)}
    times = possible_times(f"{cell['date']} {cell['time']} {cell['zone']}", dt.UTC if heading.in_utc else zone)
    log.last_time = next(iter(times.values())) if len(times) == 1 else log.last_time
    direction = _DIRECTION_OF.get(_normalize(cell["direction"])) if "direction" in heading.columns else "received"
    if direction is None:
        raise LineError(f"its direction is {cell['direction'][:20] or 'empty'}, not received, sent, off-air or on-air")
    header = parse_single_header(cell["header"], text) if direction in ("received", "sent") else None
    if header and len(times) > 1:  # of 4 March and 3 April, the header's day of the year bears one out
        times = {
            order: time for order, time in times.items() if abs(header.issued(time) - time) < _NEAR_ISSUE_TIME
        } or times
    numbered = re.fullmatch(r"(?:(?:input|mon(?:itor)?) ?)?#?([0-9]{1,3})(?:[.,]0+)?", spelling.keyword(cell["input"]))
    label = cell["source"] or ("" if numbered else cell["input"])
    return _Row(number, times, direction, header, spelling.plain(label), int(numbered[1]) if numbered else None)


def _add_row(row: _Row, log: Log) -> None:
    time, *others = row.times.values()
    at = Position(log.file, row.line)
    if others:
        reason = f"its date could be {time.date()} or {others[0].date()}"
        log.unread.append(UnreadLine(at, reason, "Write it as year-month-day."))
    elif row.header:
        log.records.append(Record(time, at, row.direction == "sent", row.header, row.label, row.input))
    else:
        log.on_air_changes.append(OnAirChange(time, at, row.direction == "on-air"))


READER = LogReader(
    name="csv", description="a CSV whose columns include time and header", recognizes=_recognizes, read=_read
)
