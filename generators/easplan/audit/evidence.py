"""Everything that the logs show, in one order of time."""

import datetime as dt
from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from operator import attrgetter
from zoneinfo import ZoneInfo

from easplan.analysis.duties import Duties
from easplan.analysis.event_duties import EventDuty
from easplan.analysis.sunset import Spot, outermost
from easplan.audit.alerts import alerts_in
from easplan.audit.coverage import Coverage, coverage_of, days
from easplan.audit.hours import Hours
from easplan.audit.logs.log import Log, Record, Span
from easplan.audit.senders import Senders
from easplan.eas.header import Header
from easplan.eas.locations import whole
from easplan.plan.model import Plan
from easplan.util.findings import Position, UsageError
from easplan.util.wording import series

CANNOT_SHOW_SENT = "The log for that time has only what was received. Add the encoder's log."

_TIME = attrgetter("time")


@dataclass(frozen=True, slots=True)
class Terms:
    """What the station tells us that neither the plan nor the log does."""

    zone: ZoneInfo  # in which its weeks turn
    today: dt.date
    first_weekday: int = 6  # Sunday; the rules do not define a week
    since: dt.date | None = None
    until: dt.date | None = None
    sources: Mapping[str, str] = field(default_factory=dict)
    daytime_only: bool = False


class Evidence:
    def __init__(self, plan: Plan, duties: Duties, logs: Sequence[Log], terms: Terms) -> None:
        self.plan, self.duties, self.terms = plan, duties, terms
        self.senders = Senders(plan, duties, terms.sources)
        self.logs = [self._understood(log) for log in logs]
        once = {(r.time, r.sent, r.header, r.label, r.input): r for log in reversed(self.logs) for r in log.records}
        self.records = sorted(once.values(), key=lambda record: (record.time, record.sent, record.at))
        self.senders.learn(record for record in self.records if not record.sent)
        self.airings = [record.time for record in self.records if record.sent]
        self.alerts = alerts_in(self.records)
        switches = (switch for log in logs for switch in log.switches)
        self.hours = Hours(switches, self.airings, _daytimer_at(duties, terms))
        self._stated = self._stated_period()
        self.covered = coverage_of(self.logs, self._stated)
        self.sent_covered = self._covered_by([log for log in self.logs if log.shows_sent])
        self.cap_covered = self._covered_by([log for log in self.logs if log.shows_cap])
        self._responses: dict[object, EventDuty] = {}

    def during(self, span: Span) -> list[Record]:
        first, last = bisect_left(self.records, span.start, key=_TIME), bisect_right(self.records, span.end, key=_TIME)
        return self.records[first:last]

    def near(self, time: dt.datetime) -> Position:
        """The first record from then on, or else the last of all."""
        if not self.records:
            return Position(self.logs[0].file)
        return self.records[min(bisect_left(self.records, time, key=_TIME), len(self.records) - 1)].at

    def response(self, header: Header) -> EventDuty:
        key = (header.originator, header.event, header.locations)
        if key not in self._responses:
            self._responses[key] = self.duties.response(*key)
        return self._responses[key]

    def clock(self, time: dt.datetime) -> str:
        return f"{time.astimezone(self.terms.zone):%Y-%m-%d %H:%M %Z}"

    def name_of(self, id: str) -> str:
        return source.label if (source := self.plan.source(id)) else id

    def heard_from(self, record: Record) -> str:
        """Its source, or failing that the log's own words in quotes."""
        named = series(map(self.name_of, self.senders.sources(record)), "or", most=2)
        return named or f'"{record.label or record.header.sender.strip()}"'

    def _understood(self, log: Log) -> Log:
        """A receiver that hears the station itself shows what it aired, and a log with one CAP message shows CAP."""
        records = log.records
        if not log.shows_sent:
            records = [record._replace(sent=True) if self.senders.is_own(record) else record for record in records]
        heard = {id for record in records if not record.sent for id in self.senders.sources(record)}
        shows_sent = log.shows_sent or any(record.sent for record in records)
        shows_cap = log.shows_cap or not heard.isdisjoint(self.duties.cap)
        return replace(log, records=records, shows_sent=shows_sent, shows_cap=shows_cap)

    def _stated_period(self) -> list[Span]:
        """The days that the user says the logs cover. No log covers a day that is not over."""
        terms, spans = self.terms, coverage_of(self.logs).spans
        if not spans:
            return []
        start = days(terms.since, terms.since, terms.zone).start if terms.since else spans[0].start
        last = terms.until and min(terms.until, terms.today - dt.timedelta(days=1))
        end = days(last, last, terms.zone).end if last else spans[-1].end
        return [Span(start, end)] if (terms.since or terms.until) and start <= end else []

    def _covered_by(self, logs: list[Log]) -> Coverage:
        if sum(bool(log.records) for log in logs) == sum(bool(log.records) for log in self.logs):
            return self.covered
        ends = (Span(end, end) for span in self._stated for end in span)
        return Coverage(tuple(filter(coverage_of(logs).touches, coverage_of(logs, ends).spans)))


def _daytimer_at(duties: Duties, terms: Terms) -> Spot | None:
    station = duties.participant
    if not (terms.daytime_only or (station.source and station.source.daytime_only)):
        return None
    if not (spots := outermost((whole(station.county),)) if station.county else ()):
        raise UsageError(f"The hours of a daytime-only station depend on where it is. Give {station.id}'s --county.")
    return spots[0]
