"""Find the gaps and unreadable lines in a station's logs, which may explain why a record is missing."""

import datetime as dt
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from easplan.audit.alerts import WIDEST_ZONE_ERROR
from easplan.audit.downtime import NEVER, Downtime
from easplan.audit.logs.log import Log, TimeRange, UnreadLine
from easplan.audit.periods import WEEK, Coverage, spans_of

# Of a test that may come at any time, a restart of a few minutes is no explanation.
LONG_ENOUGH = dt.timedelta(hours=1)

UNREAD_LINE = "A line that cannot be read may hold it. Correct that line."

_OUT_OF_SERVICE = (
    "The unit was out of service {}. The monthly test's script must air all the same (47 CFR 11.35(b)): note when it "
    "did."
)
_OUTAGE = "The unit was not running {}. Write the cause in the log."
_SILENCE = "The logs have no record at all {}. Add the log for that time, or correct the dates (--since, --until)."
_UNREAD_FILE = "A file that cannot be read, or is cut short, may be the log for that time."
_WRONG_DATE = "The log's clock has the wrong date, so its weeks are not the true ones. Set the unit's clock."


class BlindSpot(NamedTuple):
    """A blind spot is a time in which a missing record proves nothing."""

    span: TimeRange
    reason: str


class BlindSpots:
    """The blind spots and unreadable lines of a station's logs can be looked up by time."""

    def __init__(self, spots: Iterable[BlindSpot], logs: Iterable[Log]) -> None:
        self._spots = list(spots)
        self._unread = [line for log in logs if log.layout for line in log.unread]

    def during(self, span: TimeRange, least: dt.timedelta = dt.timedelta()) -> str:
        """Return the reason for a blind spot that takes up at `least` so much of the span, or "" if none does."""
        spots = (spot for spot in self._spots if spot.span.overlaps(span) and spot.span.overlap(span) >= least)
        return next((spot.reason for spot in spots), "")

    def unread_line(self, span: TimeRange, could_be: Callable[[UnreadLine], bool]) -> str:
        """Return the reason to give if an unreadable line of that time could be what is missing, and otherwise ""."""
        lines = (line for line in self._unread if line.span is None or line.span.overlaps(span))
        return UNREAD_LINE if any(map(could_be, lines)) else ""

    def unread_alerts(self, span: TimeRange) -> int:
        """Return how many unreadable lines of that time could hold something other than a weekly test."""
        return sum(line.event != "RWT" and line.span.overlaps(span) for line in self._unread if line.span)


def find_blind_spots(
    logs: Sequence[Log],
    unit_down: Iterable[Downtime],
    logged: Coverage,
    claimed: Coverage,
    format_time: Callable[[dt.datetime], str],
) -> Iterator[BlindSpot]:
    """Yield the logs' blind spots. `claimed` is the time that is `logged`, and what more the user says they cover."""

    def dates(span: TimeRange) -> str:
        return f"from {format_time(span.start)} {'on' if span.end == NEVER else f'to {format_time(span.end)}'}"

    for down in unit_down:
        yield BlindSpot(down.span, (_OUTAGE if down.state == "unit-down" else _OUT_OF_SERVICE).format(dates(down.span)))
    for span in claimed.without(logged.spans):
        if span.length >= WEEK - dt.timedelta(hours=2):  # a week in which the clocks change is short
            yield BlindSpot(span, _SILENCE.format(dates(span)))
    if not all(log.layout and log.is_whole for log in logs):
        unspoken = claimed.without(span for log in logs for span in spans_of(log))
        yield from (BlindSpot(span, _UNREAD_FILE) for span in unspoken)
    for log in logs:
        if times := [record.time for record in log.records if abs(record.clock_error) > WIDEST_ZONE_ERROR]:
            yield BlindSpot(TimeRange(min(times), max(times)), _WRONG_DATE)
