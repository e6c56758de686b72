"""Parse dates and times as devices, spreadsheets and people write them, and convert them to UTC."""

import datetime as dt
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import groupby, pairwise
from typing import Literal
from zoneinfo import ZoneInfo

from easplan.audit.logs.log import LogRecord
from easplan.eas.header import EARLIEST_ARRIVAL, Header
from easplan.plan import values
from easplan.plan.values import InvalidValueError

DateOrder = Literal["month first", "day first", "plain"]

LOG_YEARS, _MAX_LENGTH = range(1900, 9000), 100
HOURS_FROM_UTC = (
    {"Z": 0, "UTC": 0, "GMT": 0}
    | {"AST": -4, "EST": -5, "CST": -6, "MST": -7, "PST": -8, "AKST": -9, "HST": -10, "SST": -11, "CHST": 10}
    | {"EDT": -4, "CDT": -5, "MDT": -6, "PDT": -7, "AKDT": -8, "HDT": -9}
)
_TIMESTAMP = re.compile(
    r"(?P<date>.*?)(?:[ ,_]+|(?<=\d)T)(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d)(?:[.,]\d+)?)?"
    r"(?: ?(?P<half>[AP])\.? ?M\b\.?)?(?: (?P<year>\d{4}))? ?(?P<zone>[-+A-Z]\S*)?(?: (?P<last>\d{4}))?",
    re.I | re.A,
)
_SAME_TIME_AGAIN = re.compile(r" ?\(\d\d?:\d\d(?::\d\d)? ?(?:UTC|GMT|Z)\)")
_OFFSET = re.compile(r"(?:UTC|GMT)?([-+])(0?\d|1[0-4])(?::?([0-5]\d))?", re.A)
_FILLER = re.compile(r"\(?\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\b[.,)]?|\bat$", re.I)
_YEAR_LAST = re.compile(r"(\w{1,9})[-/. ](\w{1,9}),?[-/. ](\d\d|\d{4})", re.A)
_UNIX_TIME = re.compile(r"[1-3]\d{9}(\.\d+)?", re.A)
_EXCEL_DAYS = re.compile(r"[3-7]\d{4}[.,]\d+", re.A)
_EXCEL_DATE, _EXCEL_TIME = re.compile(r"[3-7]\d{4}", re.A), re.compile(r"0[.,]\d{3,}|0[.,](?:25|5|75)", re.A)
_THOUSANDS = re.compile(r"[12],\d{3}", re.A)
_MIDNIGHT = re.compile(r"[ T](?:0?0:00(?::00)?|12:00(?::00)? AM)$")
_DAY_ZERO = re.compile(r"^(?:1899-12-3[01]|1900-01-0[01]|1/0/1900)[ T]")
_EXCEL_EPOCH = dt.date(1899, 12, 30)
_NO_COLON = re.compile(
    r"(?P<date>.+\d,?) (?P<digits>\d{1,6})(?:\.0+)? ?(?:(?:h|hrs?|hours)\b\.?)?(?P<rest> ?[A-Z].*)?", re.I | re.A
)
_EXAMPLE = "Write it like 2026-10-01 09:50:00."

LONGEST_GAP = dt.timedelta(days=14)  # between two records, since a station logs something every week
_NEAR_ISSUE = dt.timedelta(days=5)  # longer than any header is valid, and shorter than any two readings are apart
_OUT_OF_ORDER = dt.timedelta(minutes=5)  # two inputs may be written down a little out of turn


def possible_times(text: str, zone: dt.tzinfo) -> Mapping[DateOrder, dt.datetime]:
    """Return each time that the text may mean: 03/04/2026 has two. `zone` applies unless the text gives its own."""
    text = _SAME_TIME_AGAIN.sub("", values.plain(text))
    if exact := _parse_machine_format(text, zone):
        return {"plain": exact}
    if len(text) > _MAX_LENGTH or not (found := _TIMESTAMP.fullmatch(_with_colons(text))):
        raise InvalidValueError(
            f"{text[:80]} is not a date with a time" if text else "it has no date and time", _EXAMPLE
        )
    time = _parse_time_of_day(found).replace(tzinfo=parse_zone(found["zone"]) if found["zone"] else zone)
    dates = _possible_dates(f"{found['date']} {found['year'] or found['last'] or ''}".strip())
    return {order: dt.datetime.combine(date, time) for order, date in dates.items()}


def readings_near_issue(times: Mapping[DateOrder, dt.datetime], header: Header) -> Mapping[DateOrder, dt.datetime]:
    """Return those of a date's readings that are near the header's day of the year, or all if none is."""
    return {order: time for order, time in times.items() if abs(header.issued(time) - time) < _NEAR_ISSUE} or times


def joined_cells(date: str, time: str) -> str:
    """Return a date and a time of day as one text, without what a spreadsheet adds to either."""
    if _EXCEL_DATE.fullmatch(date) and time:
        date = str(_EXCEL_EPOCH + dt.timedelta(days=int(date)))
    if _THOUSANDS.fullmatch(time):
        time = time.replace(",", "")
    if _EXCEL_TIME.fullmatch(time):
        time = str(dt.timedelta(seconds=round(float(time.replace(",", ".")) * 86400)))
    return f"{_MIDNIGHT.sub('', date)} {_DAY_ZERO.sub('', time)}" if date and time else date or time


def parse_us_time(text: str, zone: dt.tzinfo) -> dt.datetime:
    """Parse a time written by a device, which always puts the month before the day."""
    times = possible_times(text, zone)
    if time := times.get("plain") or times.get("month first"):
        return time
    raise InvalidValueError(f"{text} has the day before the month, and this layout has the month first", "")


def parse_zone(text: str) -> dt.tzinfo:
    """Parse a place's time zone, or a fixed offset such as UTC, EST or -05:00."""
    if text.upper() in HOURS_FROM_UTC:
        return dt.timezone(dt.timedelta(hours=HOURS_FROM_UTC[text.upper()]), text.upper())
    if found := _OFFSET.fullmatch(text.upper()):
        offset = dt.timedelta(hours=int(found[2]), minutes=int(found[3] or 0))
        return dt.timezone(-offset if found[1] == "-" else offset)
    return ZoneInfo(values.timezone(text))


def _parse_machine_format(text: str, zone: dt.tzinfo) -> dt.datetime | None:
    """Parse ISO 8601, Unix time, or the count of days that Excel shows when a cell has lost its format."""
    if _UNIX_TIME.fullmatch(text):
        return dt.datetime.fromtimestamp(int(text[:10]), dt.UTC)
    if _EXCEL_DAYS.fullmatch(text):
        seconds = round(float(text.replace(",", ".")) * 86400)
        return dt.datetime.combine(_EXCEL_EPOCH, dt.time(), zone) + dt.timedelta(seconds=seconds)
    with suppress(ValueError):
        if len(text) >= len("20261001T095000") and (time := dt.datetime.fromisoformat(text)).year in LOG_YEARS:
            return time.replace(tzinfo=time.tzinfo or zone, microsecond=0)
    return None


def _with_colons(text: str) -> str:
    """Return the text with a time such as 1100 written as 11:00. A spreadsheet drops the zero of 0905."""
    if ":" in text or not (found := _NO_COLON.fullmatch(text)):
        return text
    digits = found["digits"]
    if len(digits) <= 2 and 1 <= int(digits) <= 23:
        if (found["rest"] or "").strip().upper()[:1] not in ("A", "P"):
            raise InvalidValueError(f"its time could be {digits:0>2}:00 or 00:{digits:0>2}", _EXAMPLE)
        digits += "00"
    pairs = re.findall("..", digits.zfill(4 if len(digits) <= 4 else 6))
    return f"{found['date']} {':'.join(pairs)}{found['rest'] or ''}"


def _parse_time_of_day(found: re.Match[str]) -> dt.time:
    hour, half = int(found["hour"]), (found["half"] or "").upper()
    with suppress(ValueError):
        if not half or 1 <= hour <= 12:
            hour = hour % 12 + 12 * (half == "P") if half else hour
            return dt.time(hour, int(found["minute"]), int(found["second"] or 0))
    raise InvalidValueError(f"{found[0]} has no time of day that exists", _EXAMPLE)


@lru_cache(maxsize=1024)
def _possible_dates(text: str) -> Mapping[DateOrder, dt.date]:
    words = values.plain(_FILLER.sub("", text))
    spellings: dict[DateOrder, str] = {"plain": words}
    if (found := _YEAR_LAST.fullmatch(words)) and not re.fullmatch("[0-9]{4}", found[1]):
        first, second, year = found[1], found[2], found[3] if len(found[3]) == 4 else f"20{found[3]}"
        spellings = {"plain": f"{first} {second} {year}"}
        if first.isdigit() and second.isdigit() and int(first) != int(second):
            spellings = {"month first": f"{year}-{first}-{second}", "day first": f"{year}-{second}-{first}"}
    dates = {}
    for order, written in spellings.items():
        with suppress(ValueError):
            if (date := dt.date.fromisoformat(values.date(written))).year in LOG_YEARS:
                dates[order] = date
    if not dates:
        raise InvalidValueError(f"{text[:40]} is not a day of the calendar, with its year", _EXAMPLE)
    return dates


def records_in_utc(records: Sequence[LogRecord]) -> list[LogRecord]:
    """Convert to UTC the times of one file's records, given in the order of its lines.

    When daylight saving ends, an hour of the log's clock comes twice. The header's own time, which is in UTC, and the
    order of the lines show which is meant.
    """
    converted = [record._replace(time=record.time.astimezone(dt.UTC)) for record in records]
    ambiguous = {index for index, record in enumerate(records) if _second_pass(record) > converted[index].time}
    if not ambiguous:
        return converted
    unambiguous = [record.time for index, record in enumerate(converted) if index not in ambiguous]
    forward = all(later - earlier > -_OUT_OF_ORDER for earlier, later in pairwise(unambiguous))
    backward = not forward and all(later - earlier < _OUT_OF_ORDER for earlier, later in pairwise(unambiguous))
    for _, night in groupby(sorted(ambiguous, reverse=backward), key=lambda index: records[index].time.date()):
        latest = None
        for index in night:
            record, second = converted[index], _second_pass(records[index])
            issued = record.header.issued(record.time)
            if record.time < issued - EARLIEST_ARRIVAL or (latest and record.time < latest - _OUT_OF_ORDER):
                converted[index] = record._replace(time=second)
            else:
                converted[index] = record._replace(hour_is_ambiguous=second < issued + record.header.valid_for)
            latest = converted[index].time if forward or backward else None
    return converted


def _second_pass(record: LogRecord) -> dt.datetime:
    return record.time.replace(fold=1).astimezone(dt.UTC)
