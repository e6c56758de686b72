"""Work out when the record in an unreadable line may have been, where the line's own time is what is spoilt."""

import datetime as dt
from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise

from easplan.audit.logs.log import Record, Span, UnreadLine

_BEYOND_THE_END = dt.timedelta(days=7)  # a station logs something every week
_IN_ORDER = 0.9  # the share of a log's lines that must follow one another in time


def dated(lines: Sequence[UnreadLine], records: Sequence[Record]) -> list[UnreadLine]:
    """Return the lines, each with a span: that of its header, or of the records around it, or of the whole log.

    The records are in the order of their lines. With none, nothing can be told.
    """
    if not records or all(line.span for line in lines):
        return list(lines)
    times = [record.time for record in records]
    whole = Span(min(times) - _BEYOND_THE_END, max(times) + _BEYOND_THE_END)
    steps = [later > earlier for earlier, later in pairwise(times) if later != earlier]
    forward, backward = (steps.count(way) >= _IN_ORDER * len(steps) for way in (True, False))
    bounds = [whole.start, *times, whole.end] if forward else [whole.end, *times, whole.start]

    def span_of(line: UnreadLine) -> Span:
        index = bisect_left(records, line.at, key=lambda record: record.at)
        if line.header:
            issued = line.header.issued(times[min(index, len(times) - 1)])
            if whole.start <= issued <= whole.end:
                return Span(issued, issued + line.header.valid_for)
        return Span(*sorted(bounds[index : index + 2])) if forward or backward else whole

    return [line if line.span else line._replace(span=span_of(line)) for line in lines]
