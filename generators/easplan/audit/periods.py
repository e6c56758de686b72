"""Work out the periods of an audit: its weeks, and the time that the logs cover."""

import calendar
import datetime as dt
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from easplan.audit.logs.log import Log, TimeRange

WEEK = dt.timedelta(days=7)
SECOND = dt.timedelta(seconds=1)

# A longer silence is reported once. One mistyped year would otherwise make hundreds of empty weeks.
_LONGEST_SILENCE = 5 * WEEK


class Coverage(NamedTuple):
    """Coverage is the time for which there are logs. Outside it, nothing can be missing."""

    spans: tuple[TimeRange, ...]  # in order, and apart

    def covers(self, span: TimeRange) -> bool:
        return any(own.covers(span) for own in self.spans)

    def overlaps(self, span: TimeRange) -> bool:
        return any(own.overlaps(span) for own in self.spans)

    def without(self, others: Iterable[TimeRange]) -> Iterator[TimeRange]:
        """Yield the parts of this time that are in none of the other spans."""
        others = sorted(others)
        for start, end in self.spans:
            for other in others:
                if other.overlaps(TimeRange(start, end)):
                    if start < other.start:
                        yield TimeRange(start, other.start - SECOND)
                    start = other.end + SECOND
            if start <= end:
                yield TimeRange(start, end)


def coverage_of(logs: Iterable[Log], stated: Iterable[TimeRange] = (), down: Sequence[TimeRange] = ()) -> Coverage:
    """Return the time that the logs and the stated spans cover.

    A log runs from its first record to its last. Logs less than a week apart are taken to follow one another, and
    so are those that only a time when the station or its unit was `down` divides.
    """
    joined: list[TimeRange] = []
    for span in sorted([*stated, *(span for log in logs for span in spans_of(log))]):
        if joined and _is_bridged(TimeRange(joined[-1].end, span.start), down):
            joined[-1] = TimeRange(joined[-1].start, max(span.end, joined[-1].end))
        else:
            joined.append(span)
    return Coverage(tuple(joined))


def _is_bridged(gap: TimeRange, down: Sequence[TimeRange]) -> bool:
    return gap.length < WEEK or any(
        each.overlaps(gap) and each.start - gap.start < WEEK and gap.end - each.end < WEEK for each in down
    )


def spans_of(log: Log) -> Iterator[TimeRange]:
    """Yield the time that a log says that it covers, and that which its records run over."""
    if log.period:
        yield log.period
    times = sorted(record.time for record in log.records)
    first = 0
    for index, time in enumerate(times, 1):
        if index == len(times) or times[index] - time > _LONGEST_SILENCE:
            yield TimeRange(times[first], time)
            first = index


def day_span(first: dt.date, last: dt.date, zone: dt.tzinfo) -> TimeRange:
    """Return the span, in UTC, of these local days and those between."""
    start, after = (dt.datetime.combine(day, dt.time(), zone) for day in (first, last + dt.timedelta(days=1)))
    return TimeRange(start.astimezone(dt.UTC), after.astimezone(dt.UTC) - SECOND)


def month_span(year: int, month: int, zone: dt.tzinfo) -> TimeRange:
    return day_span(dt.date(year, month, 1), dt.date(year, month, calendar.monthrange(year, month)[1]), zone)


def month_around(time: dt.datetime, zone: dt.tzinfo) -> TimeRange:
    local = time.astimezone(zone)
    return month_span(local.year, local.month, zone)


def week_start(time: dt.datetime, zone: dt.tzinfo, first_weekday: int) -> dt.date:
    day = time.astimezone(zone).date()
    return day - dt.timedelta(days=(day.weekday() - first_weekday) % 7)


def week_starts_in(spans: Sequence[TimeRange], zone: dt.tzinfo, first_weekday: int) -> list[dt.date]:
    """Return the first day of each week that a span overlaps."""
    ends = ((week_start(start, zone, first_weekday), week_start(end, zone, first_weekday)) for start, end in spans)
    return sorted({first + count * WEEK for first, last in ends for count in range((last - first) // WEEK + 1)})
