"""Read the table that the manual documents, however a spreadsheet saved it."""

import csv
import datetime as dt
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from easplan.audit.logs.directions import cause_in, denies, is_sent, parts_lacking
from easplan.audit.logs.log import (
    MAX_RECORD_LENGTH,
    UNSTATED_VALIDITY,
    Line,
    LineError,
    Log,
    LogReader,
    LogRecord,
    ServiceChange,
    State,
    StatedMiss,
    TimeRange,
    has_header,
    has_partial_header,
    has_time_of_day,
    header_from_fields,
    parse_khz,
    parse_single_header,
)
from easplan.audit.logs.timestamps import (
    LONGEST_GAP,
    DateOrder,
    joined_cells,
    parse_us_time,
    possible_times,
    readings_near_issue,
)
from easplan.eas.events import EVENTS, FEDERAL_DEADLINES
from easplan.eas.header import Header
from easplan.plan import values
from easplan.util.findings import Position
from easplan.util.formulas import unescape_formula

_DELIMITERS = ",;\t|"
_COLUMNS = {
    "time": ("time", "timestamp", "datetime", "date time", "date and time", "received", "logged", "time received"),
    "sent time": ("sent time", "time sent", "sent at", "time relayed", "relayed at", "time aired", "aired at"),
    "date": ("date", "day"),
    "zone": ("zone", "time zone", "timezone"),
    "direction": (
        "direction",
        "action",
        "sent received",
        "received sent",
        "sent or received",
        "rx tx",
        "tx rx",
        "in out",
    ),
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
    *({event, other} for event in ("event", "status") for other in ("source", "sent time")),
)
_STATES: Mapping[State, tuple[str, ...]] = {
    "off-air": ("off air", "off the air", "sign off", "signed off", "silent"),
    "on-air": ("on air", "on the air", "sign on", "signed on"),
    "out-of-service": ("out of service", "removed from service", "out for repair", "repair"),
    "in-service": ("in service", "back in service", "returned to service", "restored to service", "repaired"),
    "unit-down": ("unit down", "power off"),
    "unit-up": ("unit up", "power on"),
}
# These are directions only where they fill a cell of that column.
_IS_SENT = dict.fromkeys(("in", "r", "logged", "log only"), False) | dict.fromkeys(
    ("out", "s", "t", "relay", "forward", "fwd"), True
)
_CAME_IN = ("off air", "cap", "ipaws")  # beside a header, off-air means heard by radio
_MISSED = ("not received", "missed", "missing")
_COLUMN_OF = {word: name for name, words in _COLUMNS.items() for word in words}
_STATE_OF = {word: state for state, words in _STATES.items() for word in words}
_EVENT_OF = {"weekly": "RWT", "weekly test": "RWT", "monthly": "RMT", "monthly test": "RMT"} | {
    name.lower(): event.code for event in EVENTS.values() for name in (event.code, event.name)
}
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
    cells: Mapping[str, str]
    times: Mapping[DateOrder, dt.datetime]
    header: Header | None


def _recognizes(start: str) -> bool:
    return any(map(_parse_heading, start.splitlines()))


def _read(lines: Iterable[Line], zone: dt.tzinfo, log: Log) -> None:
    heading, date, orders, ambiguous = None, "", set[DateOrder](), []
    for number, text in _join_wrapped(lines):
        if not text.strip(f'{_DELIMITERS}" ') or _COMMENT.match(text):
            continue
        if found := _parse_heading(text):  # files may have been joined end to end
            heading = found
            if not heading.columns.keys().isdisjoint(("direction", "sent time")):
                log.shows_sent = log.shows_cap = True
        elif heading:
            with log.catch_errors(number, text):
                row = _parse_row(number, text, heading, date, zone, log)
                date = row.cells["date"]
                if len(row.times) == 1:
                    orders.update(row.times)
                    _add_row(row, heading, log)
                else:
                    ambiguous.append((row, heading))
        elif has_header(text):
            log.add_unread(number, "it comes before the row that names the columns", text=text)
    # The file's other dates may tell whether the day or the month comes first.
    if orders <= {"plain"} and (order := _order_without_gaps([row for row, _ in ambiguous])):
        orders = {order}
        log.add_note(f"Its dates are read with the {order}, since only so does every week have a row.")
    for row, heading in ambiguous:
        with log.catch_errors(row.line, row.text):
            times = {order: row.times[order] for order in orders & row.times.keys()}
            _add_row(row._replace(times=times or row.times), heading, log)
    _match_rows_without_headers(log)


def _order_without_gaps(rows: list[_LogRow]) -> DateOrder | None:
    """Return the one way to read the rows' dates that leaves no long gap, if just one does."""
    fitting = [
        order
        for order in (rows[0].times if rows else ())
        if all(later - earlier < LONGEST_GAP for earlier, later in pairwise(sorted(row.times[order] for row in rows)))
    ]
    return fitting[0] if len(fitting) == 1 else None


def _join_wrapped(lines: Iterable[Line]) -> Iterator[Line]:
    """Join the lines of a row that runs over several.

    A line with a time starts a new row, so that a stray quotation mark swallows none.
    """
    start, pending = 0, ""
    for number, text in lines:
        is_open = (len(pending) < MAX_RECORD_LENGTH and pending.count('"') % 2) or (
            has_partial_header(pending) and text.strip()
        )
        if is_open and not (has_time_of_day(text) and not text.count('"') % 2) and not has_header(text):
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


def _parse_heading(text: str) -> _HeadingRow | None:
    is_possible = (
        len(text) < 2000 and "ZCZC-" not in text and not has_time_of_day(text) and _MAY_BE_HEADING.search(text)
    )
    for delimiter in _DELIMITERS if is_possible else "":
        names = [_normalize(cell) for cell in _cells(text, delimiter)]
        known = [_COLUMN_OF.get(name.removesuffix(" utc").removesuffix(" local"), "") for name in names]
        columns = {name: known.index(name) for name in known if name}
        time_columns = [names[columns[name]] for name in ("time", "date") if name in columns]
        if time_columns and any(columns.keys() >= enough for enough in _ENOUGH):
            return _HeadingRow(delimiter, columns, any(name.endswith(" utc") for name in time_columns))
    return None


def _parse_row(number: int, text: str, heading: _HeadingRow, date_above: str, zone: dt.tzinfo, log: Log) -> _LogRow:
    cells = _cells(text, heading.delimiter)
    cell = dict.fromkeys(_COLUMNS, "") | {name: cells[at] for name, at in heading.columns.items() if at < len(cells)}
    if "header" not in heading.columns:
        cell["header"] = next(filter(has_header, cells), "")
    header_text, is_dated = cell["header"], bool(cell["date"]) or len(cell["time"]) > len("12:00:00 AM EST")
    cell["date"] = cell["date"] if is_dated else date_above  # people write a day's date once
    log.last_label = cell["source"]
    cell["sent time"] = "" if _normalize(cell["sent time"]) in ("", "no", "n a", "none") else cell["sent time"]
    time_of_day = cell["time"] or cell["sent time"]
    if not has_time_of_day(time_of_day) and not (time_of_day and cell["date"]) and _states_miss(cell):
        time_of_day = f"{time_of_day} 12:00".strip()  # what did not happen has only a day
    timestamp = f"{joined_cells(cell['date'], time_of_day)} {cell['zone']}"
    times = possible_times(timestamp, dt.UTC if heading.in_utc else zone)
    log.last_time = next(iter(times.values())) if len(times) == 1 else None
    header = parse_single_header(header_text, text) if header_text and not _state(cell) else None
    return _LogRow(
        number, text, cell, readings_near_issue(times, header) if header and len(times) > 1 else times, header
    )


def _state(cell: Mapping[str, str]) -> State | None:
    word = _normalize(cell["direction"] or cell["status"])
    return None if word in _CAME_IN and has_header(cell["header"]) else _STATE_OF.get(word)


def _states_miss(cell: Mapping[str, str]) -> bool:
    """Return whether a row says that its test or alert did not come in or go out, and so is no record of it."""
    word, sent = cell["direction"], _says_sent(cell["direction"] or cell["status"])
    remarks = (cell["status"], cell["remark"], cell["cause"])
    if sent or (cell["sent time"] and not cell["source"]):
        return any(denies(remark, sent=True) for remark in remarks)
    if has_header(cell["header"]):  # which shows that something came in
        return _normalize(word) in _MISSED
    is_unsent = any(denies(text, sent=True) for text in (word, *(() if word else remarks)))
    has_source = bool(cell["source"] or cell["input"])
    return any(denies(text, sent=False) for text in (word, *remarks)) or (is_unsent and not has_source)


@lru_cache(maxsize=256)
def _says_sent(direction: str) -> bool | None:
    word = _normalize(direction)
    return False if word in _CAME_IN else _IS_SENT.get(word, is_sent(direction))


def _add_row(row: _LogRow, heading: _HeadingRow, log: Log) -> None:
    (time, *others), cell, at = row.times.values(), row.cells, Position(log.file, row.line)
    if others:
        raise values.InvalidValueError(
            f"its date could be {time.date()} or {others[0].date()}", "Write it as year-month-day."
        )
    log.last_time = time
    if state := _state(cell):
        log.changes.append(ServiceChange(time, at, state))
        return
    numbered = re.fullmatch(r"(?:(?:input|mon(?:itor)?) ?)?#?([0-9]{1,3})(?:[.,]0+)?", values.keyword(cell["input"]))
    label = values.plain(unescape_formula(cell["source"]) or ("" if numbered else cell["input"]))
    label, input = label or "CAP" * (_normalize(cell["category"]) == "cap"), int(numbered[1]) if numbered else None
    remark = values.plain(unescape_formula(cell["remark"]))
    cause = values.plain(unescape_formula(cell["cause"])) or cause_in(remark)
    if _states_miss(cell):
        event, sent = row.header.event if row.header else _event(cell), _is_about_airing(cell)
        # A row that is marked as a miss needs no words that say so, and all of its remark is the cause.
        is_marked = any(denies(cell[name], sent=way) for name in ("direction", "status") for way in (True, False))
        cause = cause or remark * is_marked
        log.stated_misses.append(StatedMiss(time, at, cause, sent, event, row.header, label, input))
        return
    sent, header = _direction(cell, heading), row.header or _header_from_cells(cell, time)
    log.shows_sent |= bool(sent)
    record = LogRecord(time, at, bool(sent), header, label, input, direction_is_stated=sent is not None)
    lacks, khz = parts_lacking(f"{remark}; {cause}"), parse_khz(cell["frequency"] or label)
    if cell["sent time"]:  # an operator's sheet has a receipt and its relay in one row
        aired = record._replace(time=_sent_time(cell["sent time"], time), sent=True, direction_is_stated=True)
        log.records += [record._replace(khz=khz)] * (sent is False)
        log.records.append(aired._replace(label="", input=None, lacks=lacks))
    else:
        log.records.append(record._replace(lacks=lacks) if sent else record._replace(khz=khz))
    if cause:
        log.stated_misses.append(StatedMiss(time, at, cause, True, header.event, is_remark=True))


def _direction(cell: Mapping[str, str], heading: _HeadingRow) -> bool | None:
    """Return whether a row's record was sent, or None if the row does not say."""
    if "direction" in heading.columns:
        if (sent := _says_sent(cell["direction"])) is None:
            states = "received, sent, not received, not sent, off-air, on-air, out-of-service or in-service"
            raise LineError(f"its direction is {cell['direction'][:30] or 'empty'}, not {states}", "direction")
        return sent
    if "sent time" in heading.columns:
        is_own = cell["sent time"] and not (cell["source"] or cell["input"])
        return bool(is_own) and (_event(cell) == "RWT" or cell["time"] in ("", cell["sent time"]))
    before_header = cell["header"][: cell["header"].upper().find("ZCZC") + len("ZCZC")]
    said = (_says_sent(cell["category"]), _says_sent(cell["status"]), is_sent(before_header))
    return next((sent for sent in said if sent is not None), False if cell["source"] else None)


def _is_about_airing(cell: Mapping[str, str]) -> bool | None:
    """Return whether a stated miss is of an airing or of a receipt, or None if the row only says that it is a miss."""
    for text in (cell["direction"], cell["status"], cell["remark"], cell["cause"]):
        if (sent := denies(text, sent=True)) != denies(text, sent=False):
            return sent
    return _says_sent(cell["direction"])


def _sent_time(text: str, received: dt.datetime) -> dt.datetime:
    """Parse the time of a relay, which is usually written with no date, and may be after midnight."""
    is_dated = len(text) > len("12:00:00 AM EST")
    time = parse_us_time(text if is_dated else joined_cells(str(received.date()), text), received.tzinfo or dt.UTC)
    return time + dt.timedelta(days=not is_dated and received - time > dt.timedelta(hours=20))


def _event(cell: Mapping[str, str]) -> str:
    return _EVENT_OF.get(_normalize(cell["event"])) or _EVENT_OF.get(_normalize(cell["status"]), "")


def _header_from_cells(cell: Mapping[str, str], time: dt.datetime) -> Header:
    """Return what a row with no header says of it. With no time of issue, it was issued when it was logged."""
    if not (event := _event(cell)):
        or_event = f", and {cell['event'][:30]} is not an event" if cell["event"] else ""
        raise LineError(f"it has no SAME header, which starts with ZCZC{or_event}")
    zone = time.tzinfo or dt.UTC
    issued = parse_us_time(cell["issued"], zone) if cell["issued"] else time
    expires = parse_us_time(cell["expires"], zone) if cell["expires"] else issued + UNSTATED_VALIDITY
    return header_from_fields(
        cell["originator"][:3], event, (), TimeRange(issued, expires), unescape_formula(cell["sender"])
    )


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
