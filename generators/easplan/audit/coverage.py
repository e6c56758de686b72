"""Which stretches of time the logs speak for. Outside them, nothing can be missing."""

import datetime as dt
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from easplan.audit.logs.log import Log, Span

WEEK = dt.timedelta(days=7)
SECOND = dt.timedelta(seconds=1)

# A longer silence is reported once. One mistyped year would otherwise make hundreds of empty weeks.
_LONGEST_SILENCE = 5 * WEEK


class Coverage(NamedTuple):
    spans: tuple[Span, ...]  # in order, and apart

    def covers(self, span: Span) -> bool:
        return any(own.start <= span.start and span.end <= own.end for own in self.spans)

    def touches(self, span: Span) -> bool:
        return any(own.start <= span.end and span.start <= own.end for own in self.spans)


def coverage_of(logs: Iterable[Log], stated: Iterable[Span] = ()) -> Coverage:
    """A log runs from its first record to its last. Logs less than a week apart are taken to follow one another."""
    joined: list[Span] = []
    for span in sorted([*stated, *(span for log in logs for span in _spans(log))]):
        if joined and span.start - joined[-1].end < WEEK:
            joined[-1] = Span(joined[-1].start, max(span.end, joined[-1].end))
        else:
            joined.append(span)
    return Coverage(tuple(joined))


def _spans(log: Log) -> Iterator[Span]:
    if log.period:
        yield log.period
    times = sorted(record.time for record in log.records)
    first = 0
    for index, time in enumerate(times, 1):
        if index == len(times) or times[index] - time > _LONGEST_SILENCE:
            yield Span(times[first], time)
            first = index


def days(first: dt.date, last: dt.date, zone: dt.tzinfo) -> Span:
    start, after = (dt.datetime.combine(day, dt.time(), zone) for day in (first, last + dt.timedelta(days=1)))
    return Span(start.astimezone(dt.UTC), after.astimezone(dt.UTC) - SECOND)


def week_of(time: dt.datetime, zone: dt.tzinfo, first_weekday: int) -> dt.date:
    day = time.astimezone(zone).date()
    return day - dt.timedelta(days=(day.weekday() - first_weekday) % 7)


def weeks_in(spans: Sequence[Span], zone: dt.tzinfo, first_weekday: int) -> list[dt.date]:
    """The first day of each week that a span touches."""
    ends = ((week_of(start, zone, first_weekday), week_of(end, zone, first_weekday)) for start, end in spans)
    return sorted({first + count * WEEK for first, last in ends for count in range((last - first) // WEEK + 1)})
