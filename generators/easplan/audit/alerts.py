"""Group a log's records into alerts, counting once what overlapping logs have twice."""

import datetime as dt
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from easplan.audit.logs.log import LogRecord
from easplan.eas.events import EVENTS, FEDERAL_DEADLINES
from easplan.eas.header import Header

WIDEST_ZONE_ERROR = dt.timedelta(hours=26)  # a clock that is further out has the wrong date
CLOCK_STEP = dt.timedelta(minutes=15)  # clocks that differ by less agree, and zones differ by whole steps
LONGEST_HOLD = dt.timedelta(seconds=max(FEDERAL_DEADLINES.values()))

KnownLocations = Mapping[Hashable, tuple[str, ...]]

_SAME_RECORD = dt.timedelta(minutes=2)  # by the clocks of two logs
_SAME_ALERT = dt.timedelta(days=1)  # an encoder whose clock has stopped sends one header week after week


@dataclass(slots=True, eq=False)
class Alert:
    """An alert groups every receipt and airing of one header, from any source, over the air or by CAP."""

    first: LogRecord
    receipts: list[LogRecord] = field(default_factory=list)
    airings: list[LogRecord] = field(default_factory=list)
    valid_receipts: list[LogRecord] = field(default_factory=list)  # the others prove nothing
    valid_airing: LogRecord | None = None  # the first, if it was in the header's time or followed a valid receipt
    issued: dt.datetime | None = None  # known only if some record of it is valid

    @property
    def header(self) -> Header:
        return self.first.header

    @property
    def aired_while_valid(self) -> bool:
        """Return whether it aired before its header expired. `valid_airing` also allows a relay held past that."""
        return any(record.is_valid for record in self.airings)

    @property
    def is_real(self) -> bool:
        """Return whether its event is known, and is no test."""
        return self.header.event in EVENTS and EVENTS[self.header.event].kind != "test"

    @property
    def name(self) -> str:
        return event_name(self.header.event)

    @property
    def records(self) -> list[LogRecord]:
        return self.receipts + self.airings

    @property
    def accepted(self) -> LogRecord:
        """Return the first copy that a decoder would act on, or else the first of all."""
        return (self.valid_receipts or self.receipts)[0]

    @property
    def time(self) -> dt.datetime:
        """Return the time that puts the alert in a week and a month: that of its issue, if it can be trusted."""
        is_misdated = abs(self.first.clock_error) > WIDEST_ZONE_ERROR
        return self.first.time if self.issued is None or is_misdated else self.issued

    def add(self, record: LogRecord) -> None:
        """Add the alert's next record in order of time."""
        if is_valid := record.is_valid:
            self.issued = self.issued or record.issued
        if not record.sent:
            self.receipts.append(record)
            self.valid_receipts += [record] * is_valid
        elif not self.airings:
            self.airings.append(record)
            if is_valid or (self.valid_receipts and record.time - self.accepted.time <= LONGEST_HOLD):
                self.valid_airing = record
        elif record.time - self.airings[-1].time > _SAME_RECORD:
            self.airings.append(record)


def event_name(event: str) -> str:
    return f"{EVENTS[event].name} ({event})" if event in EVENTS else f"Event {event}"


def group_alerts(records: Iterable[LogRecord]) -> list[Alert]:
    """Group records, given in order of time, into alerts."""
    alerts: list[Alert] = []
    latest: dict[Hashable, Alert] = {}
    for record in records:
        alert = latest.get(key := _identity(record.header))
        if alert is None or record.time - alert.first.time > record.header.valid_for + _SAME_ALERT:
            alerts.append(alert := Alert(record))
            latest[key] = alert
        alert.add(record)
    return alerts


def merged_records(records: Sequence[LogRecord], source_of: Callable[[LogRecord], Hashable]) -> list[LogRecord]:
    """Return the records of several logs in order of time. Of two duplicates, the more exactly timed is kept."""
    if not all(record.header.locations for record in records):
        records = with_locations(records, known_locations(records))
    kept: list[LogRecord] = []
    latest: dict[Hashable, int] = {}
    for record in sorted(records, key=lambda record: record.time):
        key = (_identity(record.header), record.sent or source_of(record))
        twin = kept[latest[key]] if key in latest else None
        if twin and _is_same_record(twin, record):
            exact = min(twin, record, key=_inexactness)
            kept[latest[key]] = exact._replace(lacks=twin.lacks or record.lacks, khz=twin.khz or record.khz)
        else:
            latest[key] = len(kept)
            kept.append(record)
    return sorted(kept, key=lambda record: (record.time, record.sent, record.at))


def _is_same_record(first: LogRecord, second: LogRecord) -> bool:
    """Return whether two records of one header, from one source, are of one receipt or airing."""
    if first.at.file == second.at.file:
        return first.time == second.time
    drift = second.clock_error - first.clock_error
    return abs(second.time - first.time - drift) <= (CLOCK_STEP if drift else _SAME_RECORD)


def _inexactness(record: LogRecord) -> tuple[bool, ...]:
    return bool(record.clock_error), record.time_is_rough, record.time.second == 0


def _identity(header: Header) -> Hashable:
    """Return what copies of an alert share. A CAP copy's valid period may differ (47 CFR 11.55(c)(2)(iii))."""
    return header.originator, header.event, frozenset(header.locations), header.day, header.time


def known_locations(records: Iterable[LogRecord]) -> KnownLocations:
    """Return each alert's locations by its event and minute of issue, leaving out alerts that share both."""
    places: dict[Hashable, dict[Hashable, tuple[str, ...]]] = defaultdict(dict)
    for record in records:
        if codes := record.header.locations:
            places[_minute_of(record)][frozenset(codes)] = codes
    return {minute: known.popitem()[1] for minute, known in places.items() if len(known) == 1}


def with_locations(records: Iterable[LogRecord], known: KnownLocations) -> list[LogRecord]:
    """Return the records, where one without locations takes those of the only alert that it can be a copy of."""

    def completed(record: LogRecord) -> LogRecord:
        codes = () if record.header.locations else known.get(_minute_of(record))
        return record._replace(header=replace(record.header, locations=codes)) if codes else record

    return list(map(completed, records))


def _minute_of(record: LogRecord) -> Hashable:
    header = record.header
    return header.originator, header.event, record.issued, header.event == "RWT" and record.sender  # each has its own
