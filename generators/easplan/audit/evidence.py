"""Merge a station's logs into one timeline of records and alerts, which the checks then query."""

import datetime as dt
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from operator import attrgetter
from zoneinfo import ZoneInfo

from easplan.analysis.duties import Duties
from easplan.analysis.event_duties import EventDuty
from easplan.analysis.senders import is_from_state
from easplan.analysis.sunset import CountyPoint, extreme_points
from easplan.audit.logs.log import Log, Record, Span
from easplan.audit.periods import Coverage, OffAirHours, coverage_of, day_span
from easplan.audit.source_matching import SourceMatcher
from easplan.eas.events import EVENTS
from easplan.eas.header import EARLIEST_ARRIVAL, Header
from easplan.eas.locations import whole
from easplan.plan.model import Plan
from easplan.util.findings import Position, UsageError
from easplan.util.wording import series

_SAME_AIRING = dt.timedelta(minutes=2)  # by the clocks of two logs
_SAME_ALERT = dt.timedelta(days=1)  # an encoder whose clock has stopped sends one header week after week

CANNOT_SHOW_SENT = "The log for that time has only what was received. Add the encoder's log."

_TIME = attrgetter("time")


@dataclass(slots=True)
class Alert:
    """An alert groups every receipt and airing of one header, from any source, over the air or by CAP."""

    first: Record
    issued: dt.datetime
    receipts: list[Record] = field(default_factory=list)
    airings: list[Record] = field(default_factory=list)

    @property
    def header(self) -> Header:
        return self.first.header

    @property
    def name(self) -> str:
        event = self.header.event
        return f"{EVENTS[event].name} ({event})" if event in EVENTS else f"Event {event}"

    @property
    def accepted(self) -> Record:
        """Return the first copy that a decoder would act on, or else the first of all."""
        return next(filter(self.is_valid_at, self.receipts), self.receipts[0])

    def is_valid_at(self, record: Record) -> bool:
        """Return whether a decoder would accept this copy when it came (47 CFR 11.33(a)(10))."""
        return self.issued - EARLIEST_ARRIVAL <= record.time < self.issued + record.header.valid_for


def group_alerts(records: Iterable[Record]) -> list[Alert]:
    """Group records, given in order of time, into alerts.

    The valid period is ignored, since that of a CAP copy may differ (47 CFR 11.55(c)(2)(iii)).
    """
    alerts: list[Alert] = []
    latest: dict[object, Alert] = {}
    for record in records:
        header = record.header
        key = (header.originator, header.event, frozenset(header.locations), header.day, header.time)
        alert = latest.get(key)
        if alert is None or record.time - alert.first.time > header.valid_for + _SAME_ALERT:
            alert = latest[key] = Alert(record, header.issued(record.time))
            alerts.append(alert)
        if not record.sent:
            alert.receipts.append(record)
        elif not alert.airings or record.time - alert.airings[-1].time > _SAME_AIRING:
            alert.airings.append(record)
    return alerts


@dataclass(frozen=True, slots=True)
class AuditOptions:
    """The terms are what the user says about the station that neither the plan nor the log does."""

    zone: ZoneInfo  # in which its weeks turn
    today: dt.date
    first_weekday: int = 6  # Sunday; the rules do not define a week
    since: dt.date | None = None
    until: dt.date | None = None
    sources: Mapping[str, str] = field(default_factory=dict)
    daytime_only: bool = False


class Evidence:
    """The evidence is all the logs' records in order of time, with the duties that they are checked against."""

    def __init__(self, plan: Plan, duties: Duties, logs: Sequence[Log], options: AuditOptions) -> None:
        self.plan, self.duties, self.options = plan, duties, options
        self.matcher = SourceMatcher(plan, duties, options.sources)
        self.logs = [self._infer_contents(log) for log in logs]
        unique = {(r.time, r.sent, r.header, r.label, r.input): r for log in reversed(self.logs) for r in log.records}
        self.records = sorted(unique.values(), key=lambda record: (record.time, record.sent, record.at))
        self.matcher.note_sender_ids(record for record in self.records if not record.sent)
        self.airings = [record.time for record in self.records if record.sent]
        self.alerts = group_alerts(self.records)
        on_air_changes = (change for log in logs for change in log.on_air_changes)
        self.hours = OffAirHours(on_air_changes, self.airings, _daytime_location(duties, options))
        self._stated = self._stated_period()
        self.coverage = coverage_of(self.logs, self._stated)
        self.sent_coverage = self._coverage_by([log for log in self.logs if log.shows_sent])
        self.cap_coverage = self._coverage_by([log for log in self.logs if log.shows_cap])
        self._responses: dict[object, EventDuty] = {}

    def records_in(self, span: Span) -> list[Record]:
        first, last = bisect_left(self.records, span.start, key=_TIME), bisect_right(self.records, span.end, key=_TIME)
        return self.records[first:last]

    def position_near(self, time: dt.datetime) -> Position:
        """Return the position of the first record from this time on, or else of the last record."""
        if not self.records:
            return Position(self.logs[0].file)
        return self.records[min(bisect_left(self.records, time, key=_TIME), len(self.records) - 1)].at

    def response(self, header: Header, copies: Iterable[Record] = ()) -> EventDuty:
        """Return what the station must do with this header. Any of its copies may show that the State sent it."""
        by_state = any(is_from_state(self.plan, each) for each in (header, *(copy.header for copy in copies)))
        key = (header.originator, header.event, header.locations, by_state)
        if key not in self._responses:
            self._responses[key] = self.duties.response(*key[:3], by_state=by_state)
        return self._responses[key]

    def format_time(self, time: dt.datetime) -> str:
        """Format a time in the station's zone."""
        return f"{time.astimezone(self.options.zone):%Y-%m-%d %H:%M %Z}"

    def source_name(self, id: str) -> str:
        return source.label if (source := self.plan.source(id)) else id

    def heard_from(self, record: Record) -> str:
        """Return the name of the record's source, or else the log's own words for it in quotes."""
        named = series(map(self.source_name, self.matcher.sources(record)), "or", most=2)
        return named or f'"{record.label or record.header.sender.strip()}"'

    def _infer_contents(self, log: Log) -> Log:
        """Return the log with what its records reveal beyond its layout.

        A receiver that hears the station itself shows what it aired, and a log with one CAP message shows CAP.
        """
        records = log.records
        if not log.shows_sent:
            records = [record._replace(sent=True) if self.matcher.is_own(record) else record for record in records]
        heard = {id for record in records if not record.sent for id in self.matcher.sources(record)}
        shows_sent = log.shows_sent or any(record.sent for record in records)
        shows_cap = log.shows_cap or not heard.isdisjoint(self.duties.cap)
        return replace(log, records=records, shows_sent=shows_sent, shows_cap=shows_cap)

    def _stated_period(self) -> list[Span]:
        """Return the days that the user says the logs cover, leaving out any that is not over."""
        options, spans = self.options, coverage_of(self.logs).spans
        if not spans:
            return []
        start = day_span(options.since, options.since, options.zone).start if options.since else spans[0].start
        last = options.until and min(options.until, options.today - dt.timedelta(days=1))
        end = day_span(last, last, options.zone).end if last else spans[-1].end
        return [Span(start, end)] if (options.since or options.until) and start <= end else []

    def _coverage_by(self, logs: list[Log]) -> Coverage:
        if sum(bool(log.records) for log in logs) == sum(bool(log.records) for log in self.logs):
            return self.coverage
        ends = (Span(end, end) for span in self._stated for end in span)
        return Coverage(tuple(filter(coverage_of(logs).overlaps, coverage_of(logs, ends).spans)))


def _daytime_location(duties: Duties, options: AuditOptions) -> CountyPoint | None:
    station = duties.participant
    if not (options.daytime_only or (station.source and station.source.daytime_only)):
        return None
    if not (spots := extreme_points((whole(station.county),)) if station.county else ()):
        raise UsageError(f"The hours of a daytime-only station depend on where it is. Give {station.id}'s --county.")
    return spots[0]
