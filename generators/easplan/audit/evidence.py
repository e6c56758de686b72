"""Merge a station's logs into one timeline of records and alerts, which the checks then query."""

import datetime as dt
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from operator import attrgetter
from typing import TypeVar
from zoneinfo import ZoneInfo

from easplan.analysis.participants.senders import is_from_state
from easplan.analysis.schedule.dates import YEARS
from easplan.analysis.schedule.sunset import CountyPoint, extreme_points
from easplan.analysis.station.duties import Duties
from easplan.analysis.station.events import EventDuty
from easplan.audit.alerts import Alert, group_alerts, merged_records
from easplan.audit.clock import with_clock_errors
from easplan.audit.downtime import OffAirHours, downtimes
from easplan.audit.logs.log import Log, LogRecord, TimeRange, UnreadLine
from easplan.audit.periods import Coverage, coverage_of, day_span
from easplan.audit.source_matching import SourceMatcher
from easplan.eas.header import Header
from easplan.eas.locations import whole
from easplan.plan.model import OffAirRule, Plan
from easplan.util.findings import Position, UsageError
from easplan.util.wording import counted, series

_MONTH_AND_A_WEEK = dt.timedelta(days=40)

_TIME = attrgetter("time")
_Timed = TypeVar("_Timed", LogRecord, Alert)


@dataclass(frozen=True, slots=True)
class Answers:
    """The answers are what the user says about one station that neither the plan nor the log does."""

    sources: Mapping[str, str] = field(default_factory=dict)  # by a sender ID, a name in the log or an input's number
    daytime_only: bool = False
    causes: Mapping[str, str] = field(default_factory=dict)  # by the id of a check


@dataclass(frozen=True, slots=True)
class AuditOptions:
    """The options say which weeks to audit. They are the same for every station of one audit."""

    today: dt.date
    since: dt.date | None = None
    until: dt.date | None = None
    log_zone: dt.tzinfo | None = None  # of the times in the logs, if not the station's own
    first_weekday: int = 6  # Sunday; the rules do not define a week
    logs_cover_dates: bool = True  # otherwise `since` and `until` only choose the weeks

    def __post_init__(self) -> None:
        days = list(filter(None, (self.since, self.until)))
        if days != sorted(days) or any(day.year not in YEARS for day in days):
            years = f"within {YEARS[0]} to {YEARS[-1]}"
            raise UsageError(f"The first day must not be after the last, and both must be {years} (--since, --until).")

    @property
    def wanted(self) -> TimeRange | None:
        """Return the time whose records bear on the weeks asked for, which takes in their months' tests."""
        if not (self.since or self.until):
            return None
        asked = day_span(self.since or dt.date(1000, 1, 1), self.until or dt.date(9000, 1, 1), dt.UTC)
        return TimeRange(asked.start - _MONTH_AND_A_WEEK, asked.end + _MONTH_AND_A_WEEK)


class Evidence:
    """The evidence is all the logs' records in order of time, with the duties that they are checked against."""

    def __init__(
        self, plan: Plan, duties: Duties, logs: Sequence[Log], options: AuditOptions, answers: Answers, zone: ZoneInfo
    ) -> None:
        self.plan, self.duties, self.options, self.answers = plan, duties, options, answers
        self.zone = zone  # the station's, in which its weeks turn
        self.plan_zone = ZoneInfo(plan.tests.timezone)  # in which the months turn
        self.matcher = SourceMatcher(plan, duties, answers.sources)
        self.logs = [self._interpreted(log) for log in logs]
        every = [record for log in self.logs for record in log.records]
        self.matcher.note_sender_ids(record for record in every if not record.sent)
        self.records = merged_records(every, lambda record: self.matcher.sources(record) or record.sender)
        self.alerts = sorted(group_alerts(self.records), key=_TIME)
        self.airings = [record.time for record in self.records if record.sent]

        self.changes = [change for log in logs for change in log.changes]
        self.hours = OffAirHours(self.changes, self.airings, _daytime_location(duties, answers))
        times = [record.time for record in self.records]
        self.unit_down = downtimes(self.changes, "out-of-service", times) + downtimes(self.changes, "unit-down", times)
        self._down = [down.span for down in self.hours.logged + self.unit_down]

        self.logged = coverage_of(self.logs, down=self._down)
        self._stated = self._stated_period()
        self.coverage = coverage_of(self.logs, self._stated, self._down)  # what is logged, or said to be
        self.sent_coverage = self._coverage_by([log for log in self.logs if log.shows_sent])
        self.received_coverage = self._coverage_by([log for log in self.logs if log.shows_received])
        self.cap_coverage = self._coverage_by([log for log in self.logs if log.shows_cap])
        self._unread = [line for log in self.logs if log.layout for line in log.unread if line.may_be_record]
        self._responses: dict[object, EventDuty] = {}

    def records_in(self, span: TimeRange) -> list[LogRecord]:
        """Return the records that were logged in the span."""
        return _within(self.records, span)

    def alerts_in(self, span: TimeRange) -> list[Alert]:
        """Return the alerts that belong to the span, having been issued in it."""
        return _within(self.alerts, span)

    def unread_in(self, span: TimeRange) -> list[UnreadLine]:
        """Return the unreadable lines that may be valid records of the span."""
        return [line for line in self._unread if line.span is None or line.span.overlaps(span)]

    def position_near(self, time: dt.datetime) -> Position:
        """Return the position of the first record from this time on, or else of the last record."""
        if not self.records:
            return Position(self.logs[0].file)
        return self.records[min(bisect_left(self.records, time, key=_TIME), len(self.records) - 1)].at

    def response(self, header: Header, copies: Iterable[LogRecord] = ()) -> EventDuty:
        """Return what the station must do with this header. Any of its copies may show that the State sent it."""
        by_state = any(is_from_state(self.plan, each) for each in (header, *(copy.header for copy in copies)))
        key = (*self.codes_of(header), by_state)
        if key not in self._responses:
            self._responses[key] = self.duties.response(*key[:3], by_state=by_state)
        return self._responses[key]

    def codes_of(self, header: Header) -> tuple[str, str, tuple[str, ...]]:
        """Return a header's originator, event and locations. Any that the log lacks is taken to suit the station."""
        originator = header.originator
        if not originator and (listed := self.duties.events.get(header.event)):
            originator = next(iter(listed.originators), "")
        return originator, header.event, header.locations or self.duties.locations

    @property
    def off_air_rule(self) -> OffAirRule | None:
        """Return the plan's rule for a monthly test that is missed off the air, if it has one for this station."""
        rule = self.plan.tests.off_air
        return rule if rule and (self.hours.daytime_only or not rule.daytime_only) else None

    @property
    def owes_test_at_sign_on(self) -> bool:
        """Return whether that rule has the station send a weekly test, and not only make a note."""
        rule = self.off_air_rule
        return rule is not None and rule.action != "log" and not self.duties.participant.decoder_only

    def format_time(self, time: dt.datetime) -> str:
        """Format a time in the station's zone."""
        return f"{time.astimezone(self.zone):%Y-%m-%d %H:%M %Z}"

    def source_name(self, id: str) -> str:
        return source.label if (source := self.plan.source(id)) else id

    def heard_from(self, record: LogRecord) -> str:
        """Return the name of the record's source, or else the log's own words for it in quotes."""
        named = series(map(self.source_name, self.matcher.sources(record)), "or", most=2)
        return named or f'"{record.label or record.header.sender.strip()}"'

    def _is_own_airing(self, record: LogRecord) -> bool:
        """Return whether a record's header says that the station itself aired it, where the unit says nothing."""
        if record.direction_is_stated or record.input is not None or record.khz:
            return False
        # A unit puts its own ID on what it makes from CAP, such as the weekly test of IPAWS, which nobody relays.
        is_anothers_test = record.header.event == "RWT" and record.header.originator != "EAS"
        return not is_anothers_test and self.matcher.is_own(record)

    def _interpreted(self, log: Log) -> Log:
        """Return the log with what its records reveal beyond its layout.

        A receiver that hears the station itself shows what it aired, and a log with one CAP message shows CAP.
        """
        marks_sent = any(record.sent for record in log.records)  # then what it does not mark was not sent
        own = set() if marks_sent else set(filter(self._is_own_airing, log.records))
        records = [record._replace(sent=True) if record in own else record for record in log.records]
        notes = list(log.notes)
        if unstated := sum(not record.direction_is_stated for record in records):
            senders = series(sorted({f'"{record.sender}"' for record in own}), "or")
            told = (
                f"Those with the station's own sender ID, {senders}, are taken as sent, and the others"
                if own
                else "All are taken"
            )
            notes.append(
                f"Nothing says whether {counted(unstated, 'header was', 'headers were')} sent. {told} as received."
            )
        heard = {id for record in records if not record.sent for id in self.matcher.sources(record)}
        shows_cap = log.shows_cap or not heard.isdisjoint(self.duties.cap)
        records = with_clock_errors(records)
        return replace(log, records=records, notes=notes, shows_sent=log.shows_sent or bool(own), shows_cap=shows_cap)

    def _stated_period(self) -> list[TimeRange]:
        """Return the days that the user says the logs cover, leaving out any that is not over."""
        options, spans = self.options, self.logged.spans
        if not spans or not options.logs_cover_dates:
            return []
        start = day_span(options.since, options.since, self.zone).start if options.since else spans[0].start
        last = options.until and min(options.until, options.today - dt.timedelta(days=1))
        end = day_span(last, last, self.zone).end if last else spans[-1].end
        return [TimeRange(start, end)] if (options.since or options.until) and start <= end else []

    def _coverage_by(self, logs: list[Log]) -> Coverage:
        if sum(bool(log.records) for log in logs) == sum(bool(log.records) for log in self.logs):
            return self.coverage
        ends = (TimeRange(end, end) for span in self._stated for end in span)
        return Coverage(tuple(filter(coverage_of(logs).overlaps, coverage_of(logs, ends, self._down).spans)))


def _within(timeline: list[_Timed], span: TimeRange) -> list[_Timed]:
    return timeline[bisect_left(timeline, span.start, key=_TIME) : bisect_right(timeline, span.end, key=_TIME)]


def _daytime_location(duties: Duties, answers: Answers) -> CountyPoint | None:
    station = duties.participant
    if not (answers.daytime_only or (station.source and station.source.daytime_only)):
        return None
    if not (spots := extreme_points((whole(station.county),)) if station.county else ()):
        raise UsageError(
            f"A daytime-only station's hours depend on where it is. Give {station.id}'s county (--county)."
        )
    return spots[0]
