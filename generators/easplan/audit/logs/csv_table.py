"""Read the table that the manual documents, however a spreadsheet saved it."""

import csv
import datetime as dt
import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from easplan.audit.logs.log import (
    MAX_RECORD_LENGTH,
    UNSTATED_VALIDITY,
    Line,
    LineError,
    Log,
    LogReader,
    LogRecord,
    has_header,
    has_partial_header,
    has_time_of_day,
    join_wrapped,
    parse_single_header,
)
from easplan.audit.logs.table_rows import LONGEST_TIME_OF_DAY, RowCells, words_of
from easplan.audit.logs.timestamps import LONGEST_GAP, DateOrder, possible_times, readings_near_issue
from easplan.eas.events import FEDERAL_DEADLINES
from easplan.eas.header import Header
from easplan.plan import values
from easplan.util.findings import Position

_DELIMITERS = ",;\t|"
_BOTH_WAYS = ("sent received", "received sent", "sent or received", "rx tx", "tx rx")
_COLUMNS = {
    "time": ("time", "timestamp", "datetime", "date time", "date and time", "received", "logged", "time received"),
    "sent_time": ("sent time", "time sent", "sent at", "time relayed", "relayed at", "time aired", "aired at"),
    "date": ("date", "day"),
    "zone": ("zone", "time zone", "timezone"),
    "direction": ("direction", "action", "in out", *_BOTH_WAYS),
    "status": ("status", "type", "activity", "log type"),  # may hold a direction or an event, or neither
    "category": ("category",),  # likewise, and it says more surely how an alert came
    "cause": ("cause", "reason", "explanation"),
    "frequency": ("frequency", "freq"),
    "remark": ("remark", "remarks", "note", "notes", "comment", "comments", "result"),
    "source": ("source", "from", "transmitter", "received from", "monitor source"),
    "input": ("input", "monitor"),
    "header": ("header", "same header", "eas header", "header string", "same header string", "header code", "zczc"),
    # For a row with no header.
    "event": ("event", "event code", "event type", "test", "test type", "alert", "alert type"),
    "originator": ("originator",),
    "sender": ("sender", "sender id", "station id"),
    "issued": ("issued",),
    "expires": ("expires",),
}
_ENOUGH = (  # beside a time, for a row to be a heading
    *({"header"}, {"direction"}, {"event", "status"}),
    *({event, other} for event in ("event", "status") for other in ("source", "sent_time")),
)
_COLUMN_OF = {word: name for name, words in _COLUMNS.items() for word in words}
# Not a row's number or its heading, nor what Excel shows in a spoilt cell, such as #REF! or #####.
_COMMENT = re.compile(r'[" ]*(```|#(?![0-9]|#*"?[,;\t|]|[A-Z/0]+[!?]|N/A))')
_MAY_BE_HEADING = re.compile("header|zczc|event|test|alert|type|direction", re.I)
_SAME_WARNING = dt.timedelta(minutes=16)  # in a storm, one that airs later may well be the next
_NO_HEADERS = "Rows with no header are taken as written. A relay is matched to the last such event that was received."


class _HeadingRow(NamedTuple):
    delimiter: str
    columns: Mapping[str, int]
    in_utc: bool


class _LogRow(NamedTuple):
    line: int
    text: str
    cells: RowCells
    times: Mapping[DateOrder, dt.datetime]
    header: Header | None


def _recognizes(start: str) -> bool:
    return any(map(_parse_heading, start.splitlines()))


def _read(lines: Iterable[Line], zone: dt.tzinfo, log: Log) -> None:
    heading, date, orders, ambiguous = None, "", set[DateOrder](), []
    for number, text in join_wrapped(lines, _starts_new_row, _is_unfinished):
        if not text.strip(f'{_DELIMITERS}" ') or _COMMENT.match(text):
            continue
        if found := _parse_heading(text):  # files may have been joined end to end
            heading = found
            if not heading.columns.keys().isdisjoint(("direction", "sent_time")):
                log.shows_sent = log.shows_cap = True
        elif heading:
            with log.catch_errors(number, text):
                row = _parse_row(number, text, heading, date, zone, log)
                date = row.cells.date
                if len(row.times) == 1:
                    orders.update(row.times)
                    _add_row(row, log)
                else:
                    ambiguous.append(row)
        elif has_header(text):
            log.add_unread(number, "it comes before the row that names the columns", text=text)
    # The file's other dates may tell whether the day or the month comes first.
    if orders <= {"plain"} and (order := _order_without_gaps(ambiguous)):
        orders = {order}
        log.add_note(f"Its dates are read with the {order}, since only so does every week have a row.")
    for row in ambiguous:
        with log.catch_errors(row.line, row.text):
            times = {order: row.times[order] for order in orders & row.times.keys()}
            _add_row(row._replace(times=times or row.times), log)
    _match_rows_without_headers(log)


def _order_without_gaps(rows: list[_LogRow]) -> DateOrder | None:
    """Return the one way to read the rows' dates that leaves no long gap, if just one does."""
    fitting = [
        order
        for order in (rows[0].times if rows else ())
        if all(later - earlier < LONGEST_GAP for earlier, later in pairwise(sorted(row.times[order] for row in rows)))
    ]
    return fitting[0] if len(fitting) == 1 else None


def _is_unfinished(row: str) -> bool:
    return has_partial_header(row) or (len(row) < MAX_RECORD_LENGTH and row.count('"') % 2 == 1)


def _starts_new_row(text: str) -> bool:
    """Return whether a line has a time and closes no quotation, so that a stray quotation mark swallows no row."""
    return has_time_of_day(text) and not text.count('"') % 2


def _cells(text: str, delimiter: str) -> list[str]:
    try:  # the reader refuses a line end outside quotes, so another character stands for it
        cells = next(csv.reader([text.replace("\n", "\v")], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error as error:
        raise LineError(f"its cells cannot be told apart ({error})") from None
    return [cell.replace("\v", "\n").strip() for cell in cells]


def _parse_heading(text: str) -> _HeadingRow | None:
    is_possible = (
        len(text) < 2000 and "ZCZC-" not in text and not has_time_of_day(text) and _MAY_BE_HEADING.search(text)
    )
    for delimiter in _DELIMITERS if is_possible else "":
        names = [words_of(cell) for cell in _cells(text, delimiter)]
        known = [_COLUMN_OF.get(name.removesuffix(" utc").removesuffix(" local"), "") for name in names]
        columns = {name: known.index(name) for name in known if name}
        time_columns = [names[columns[name]] for name in ("time", "date") if name in columns]
        if time_columns and any(columns.keys() >= enough for enough in _ENOUGH):
            return _HeadingRow(delimiter, columns, any(name.endswith(" utc") for name in time_columns))
    return None


def _parse_row(number: int, text: str, heading: _HeadingRow, date_above: str, zone: dt.tzinfo, log: Log) -> _LogRow:
    texts = _cells(text, heading.delimiter)
    named = {name: texts[at] if at < len(texts) else "" for name, at in heading.columns.items()}
    named.setdefault("header", next(filter(has_header, texts), ""))
    if not named.get("date") and len(named.get("time", "")) <= LONGEST_TIME_OF_DAY:
        named["date"] = date_above  # people write a day's date once
    cells = RowCells(**named)
    log.last_source = cells.label_and_input
    times = possible_times(cells.timestamp, dt.UTC if heading.in_utc else zone)
    log.last_time = next(iter(times.values())) if len(times) == 1 else None
    header = parse_single_header(cells.header, text) if cells.header and not cells.state else None
    return _LogRow(
        number, text, cells, readings_near_issue(times, header) if header and len(times) > 1 else times, header
    )


def _add_row(row: _LogRow, log: Log) -> None:
    time, *others = row.times.values()
    if others:
        raise values.InvalidValueError(
            f"its date could be {time.date()} or {others[0].date()}", "Write it as year-month-day."
        )
    log.last_time = time
    row.cells.add_to(log, Position(log.file, row.line), time, row.header)


def _match_rows_without_headers(log: Log) -> None:
    """Give one time of issue to the rows that are plainly of one alert, and have only their own times to go by."""
    latest: dict[str, LogRecord] = {}
    for index, record in sorted(enumerate(log.records), key=lambda item: (item[1].time, item[1].sent)):
        header = record.header
        if header.locations or header.valid_for != UNSTATED_VALIDITY:
            continue
        log.add_note(_NO_HEADERS)
        first, is_rare = latest.get(header.event), header.event in FEDERAL_DEADLINES
        within = UNSTATED_VALIDITY if is_rare else _SAME_WARNING
        if first and (record.sent or is_rare) and record.time - first.time < within:
            log.records[index] = record._replace(header=replace(first.header, sender=header.sender))
        elif not record.sent and header.event != "RWT":
            latest[header.event] = record


READER = LogReader(
    name="csv",
    description="a CSV or workbook whose columns include time and header",
    recognizes=_recognizes,
    read=_read,
    rank=-1,
)
