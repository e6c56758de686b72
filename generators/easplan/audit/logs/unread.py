"""Find the records whose date was mistyped, and estimate when each unreadable line was logged."""

import datetime as dt
from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise

from easplan.audit.logs.log import SHORTEST_VALIDITY, Log, LogRecord, TimeRange, UnreadLine

_BEYOND_THE_END = dt.timedelta(days=7)  # a station logs something every week
_IN_ORDER = 0.9  # the share of a log's lines that must follow one another in time
_HALF_A_DAY = dt.timedelta(hours=12)


def set_aside_misdated(log: Log) -> None:
    """Count as unread each record whose date was mistyped, which would leave a miss in its true week."""
    kept = log.records[:1]
    for record, following in pairwise(log.records[1:]):
        if issued := _issue_if_misdated(record, TimeRange(*sorted((kept[-1].time, following.time)))):
            written, meant = (f"{time:%Y-%m-%d %H:%M}" for time in (record.time, issued))
            reason = f"its time is {written}, but its header and the lines around it say {meant}"
            span, header = TimeRange(issued, issued + record.header.valid_for), record.header
            sent = record.sent if record.direction_is_stated else None
            log.unread.append(
                UnreadLine(record.at, reason, "Correct its time.", span, sent, header.event, header, kind="date")
            )
        else:
            kept.append(record)
    log.records = kept + log.records[1:][-1:]


def _issue_if_misdated(record: LogRecord, neighbors: TimeRange) -> dt.datetime | None:
    """Return when a record's header was issued, if that fits between its neighbors and the record's own date does not.

    A replay is told apart by standing in order, and by a time of day that has nothing to do with its header's.
    """
    if neighbors.start <= record.time <= neighbors.end or neighbors.length > _BEYOND_THE_END:
        return None
    issued = record.header.issued(neighbors.start).astimezone(record.time.tzinfo)
    validity = max(record.header.valid_for, SHORTEST_VALIDITY)
    age = record.time - issued
    is_misdated = abs(age) > max(validity, _HALF_A_DAY / 2) and age % _HALF_A_DAY < validity
    return issued if is_misdated and neighbors.overlaps(TimeRange(issued, issued + validity)) else None


def with_time_ranges(lines: Sequence[UnreadLine], records: Sequence[LogRecord]) -> list[UnreadLine]:
    """Return the lines, each with a span: that of its header, or of the records around it, or of the whole log.

    The records are in the order of their lines. With none, nothing can be told.
    """
    if not records or all(line.span for line in lines):
        return list(lines)
    times = [record.time for record in records]
    whole = TimeRange(min(times) - _BEYOND_THE_END, max(times) + _BEYOND_THE_END)
    steps = [later > earlier for earlier, later in pairwise(times) if later != earlier]
    forward, backward = (steps.count(way) >= _IN_ORDER * len(steps) for way in (True, False))
    bounds = [whole.start, *times, whole.end] if forward else [whole.end, *times, whole.start]

    def span_of(line: UnreadLine) -> TimeRange:
        index = bisect_left(records, line.at, key=lambda record: record.at)
        if line.header:
            issued = line.header.issued(times[min(index, len(times) - 1)])
            if whole.start <= issued <= whole.end:
                return TimeRange(issued, issued + line.header.valid_for)
        return TimeRange(*sorted(bounds[index : index + 2])) if forward or backward else whole

    return [line if line.span else line._replace(span=span_of(line)) for line in lines]
