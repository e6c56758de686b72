"""Tell what one row of a log's table says: a record, a miss with its cause, or that the station went down."""

import datetime as dt
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from easplan.audit.logs.directions import cause_in, denies, is_sent, parts_lacking
from easplan.audit.logs.log import (
    UNSTATED_VALIDITY,
    LineError,
    Log,
    LogRecord,
    ServiceChange,
    State,
    StatedMiss,
    TimeRange,
    has_header,
    header_from_fields,
    parse_khz,
)
from easplan.audit.logs.timestamps import joined_cells, parse_us_time
from easplan.eas.events import EVENTS
from easplan.eas.header import Header
from easplan.plan import values
from easplan.util.findings import Position
from easplan.util.formulas import unescape_formula

LONGEST_TIME_OF_DAY = len("12:00:00 AM EST")  # a longer cell has a date too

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
_STATE_OF = {word: state for state, words in _STATES.items() for word in words}
_EVENT_OF = {"weekly": "RWT", "weekly test": "RWT", "monthly": "RMT", "monthly test": "RMT"} | {
    name.lower(): event.code for event in EVENTS.values() for name in (event.code, event.name)
}
_DATE_ALONE = re.compile(r"\d{5}|\w+([-/. ])\w+,?\1\d+")
_NO_TIME = ("", "no", "n a", "none")
_INPUT = re.compile(r"(?:(?:input|mon(?:itor)?) ?)?#?([0-9]{1,3})(?:[.,]0+)?")


@dataclass(slots=True)
class RowCells:
    """These are a row's cells, by column. Where it matters that the table has no such column, the cell is None."""

    date: str = ""
    time: str = ""
    zone: str = ""
    sent_time: str | None = None
    direction: str | None = None
    status: str = ""
    category: str = ""
    remark: str = ""
    cause: str = ""
    source: str = ""
    input: str = ""
    frequency: str = ""
    header: str = ""
    event: str = ""
    originator: str = ""
    sender: str = ""
    issued: str = ""
    expires: str = ""

    @property
    def timestamp(self) -> str:
        timestamp = joined_cells(self.date, self.time or self._time_sent)
        if _DATE_ALONE.fullmatch(timestamp) and self._states_miss:
            timestamp = joined_cells(timestamp, "12:00")  # what did not happen has only a day
        return f"{timestamp} {self.zone}"

    @property
    def state(self) -> State | None:
        word = words_of(self.direction or self.status)
        return None if word in _CAME_IN and has_header(self.header) else _STATE_OF.get(word)

    def add_to(self, log: Log, at: Position, time: dt.datetime, header: Header | None) -> None:
        """Add what the row says to the log, or raise LineError. `time` and `header` are its own, parsed."""
        if state := self.state:
            log.changes.append(ServiceChange(time, at, state))
            return
        label, input = self.label_and_input
        if self._states_miss:
            event = header.event if header else self._event
            log.stated_misses.append(StatedMiss(time, at, self._cause, self._is_of_airing, event, header, label, input))
            return
        sent, header = self._is_sent, header or self._header_from_cells(time)
        # An operator's sheet has a receipt and its relay in one row.
        aired = self._airing_time(time) if sent or self._time_sent else None
        if not sent:
            khz = parse_khz(self.frequency or label)
            log.records.append(LogRecord(time, at, False, header, label, input, sent is not None, khz=khz))
        if aired:
            log.records.append(LogRecord(aired, at, True, header, lacks=parts_lacking(f"{self.remark} {self.cause}")))
            log.shows_sent = True
        if cause := self._cause:
            log.stated_misses.append(StatedMiss(time, at, cause, True, header.event, is_remark=True))

    @property
    def _time_sent(self) -> str:
        return self.sent_time if self.sent_time and words_of(self.sent_time) not in _NO_TIME else ""

    @property
    def _event(self) -> str:
        return _EVENT_OF.get(words_of(self.event)) or _EVENT_OF.get(words_of(self.status), "")

    @property
    def label_and_input(self) -> tuple[str, int | None]:
        numbered = _INPUT.fullmatch(values.keyword(self.input))
        label = values.plain(unescape_formula(self.source) or ("" if numbered else self.input))
        return label or ("CAP" if words_of(self.category) == "cap" else ""), int(numbered[1]) if numbered else None

    @property
    def _cause(self) -> str:
        """Return the row's cause. Where its direction or status is a miss, all of its remark is that."""
        if not (text := values.plain(unescape_formula(self.cause or self.remark))):
            return ""
        is_marked = any(denies(word or "", sent=way) for word in (self.direction, self.status) for way in (True, False))
        return text if self.cause or is_marked else cause_in(text)

    @property
    def _states_miss(self) -> bool:
        """Return whether the row says that its test or alert did not come in or go out, and so is no record of it."""
        word, remarks = self.direction or "", list(filter(None, (self.status, self.remark, self.cause)))
        if (
            self.cause
            and not self.header
            and _DATE_ALONE.fullmatch(joined_cells(self.date, self.time or self._time_sent))
        ):
            return True  # a record would have a time of day
        if (_says_sent(word) if word else is_sent(self.status)) or (self._time_sent and not self.source):
            return any(denies(remark, sent=True) for remark in remarks)
        if has_header(self.header):  # which shows that something came in, whatever a remark says
            return words_of(word) in _MISSED
        is_unsent = any(denies(text, sent=True) for text in ([word] if word else remarks))
        is_unheard = any(denies(text, sent=False) for text in (word, *remarks))
        return is_unheard or (is_unsent and not (self.source or self.input))

    @property
    def _is_of_airing(self) -> bool | None:
        """Return whether a stated miss is of an airing or of a receipt, or None if the row does not say."""
        for text in (self.direction or "", self.status, self.remark, self.cause):
            if (sent := denies(text, sent=True)) != denies(text, sent=False):
                return sent
        return _says_sent(self.direction or "")

    @property
    def _is_sent(self) -> bool | None:
        """Return whether the row's record was sent, or None if the row does not say."""
        if self.direction is not None:
            if (sent := _says_sent(self.direction)) is None:
                states = "received, sent, missed, off-air, on-air, out-of-service or in-service"
                raise LineError(f"its direction is {self.direction[:30] or 'empty'}, not {states}", "direction")
            return sent
        if self.sent_time is not None:
            has_no_source = bool(self._time_sent) and not (self.source or self.input)
            return has_no_source and (self._event == "RWT" or self.time in ("", self.sent_time))
        if words_of(self.category) in _CAME_IN:
            return False
        prefix = self.header[: self.header.upper().find("ZCZC") + len("ZCZC")]
        return next((sent for sent in map(is_sent, (self.category, self.status, prefix)) if sent is not None), None)

    def _airing_time(self, time: dt.datetime) -> dt.datetime:
        """Return when the row's alert aired. A relay's time is written with no date, and may be after midnight."""
        text, zone = self._time_sent, time.tzinfo or dt.UTC
        if not text or len(text) > LONGEST_TIME_OF_DAY:
            return parse_us_time(text, zone) if text else time
        aired = parse_us_time(joined_cells(str(time.date()), text), zone)
        return aired + dt.timedelta(days=1) if time - aired > dt.timedelta(hours=20) else aired

    def _header_from_cells(self, time: dt.datetime) -> Header:
        """Return what a row with no header says of it. With no time of issue, it was issued when it was logged."""
        if not self._event:
            or_event = f", and {self.event[:30]} is not an event" if self.event else ""
            raise LineError(f"it has no SAME header, which starts with ZCZC{or_event}")
        zone = time.tzinfo or dt.UTC
        issued = parse_us_time(self.issued, zone) if self.issued else time
        expires = parse_us_time(self.expires, zone) if self.expires else issued + UNSTATED_VALIDITY
        valid = TimeRange(issued, expires)
        return header_from_fields(self.originator[:3], self._event, (), valid, unescape_formula(self.sender))


def words_of(text: str) -> str:
    """Return a cell's words in small letters, with one space between."""
    return " ".join(re.findall("[a-z0-9]+", text.lower()))


@lru_cache(maxsize=256)
def _says_sent(direction: str) -> bool | None:
    word = words_of(direction)
    return False if word in _CAME_IN else _IS_SENT.get(word, is_sent(direction))
