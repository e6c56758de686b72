"""Keep of a long log only what bears on the weeks asked for, so that memory follows those weeks and not the file."""

import datetime as dt
from collections.abc import Hashable

from easplan.audit.logs.log import Log, Record, Span
from easplan.util.limits import require_within

MAX_RECORDS = 500_000

_FEWER_WEEKS = "Audit fewer weeks at a time, with --since and --until."


class Trimmer:
    """A trimmer takes out of a log, as it is being read, the records outside a span.

    Of those it saves each sender's first and last on either side. They show how far the log runs and what it calls
    its sources, so that a week's verdicts do not depend on which weeks were asked for.
    """

    def __init__(self, log: Log, wanted: Span | None) -> None:
        self._log, self._wanted = log, wanted
        self._checked = 0
        self._ends: dict[Hashable, tuple[Record, Record]] = {}

    def trim(self) -> None:
        """Take out what has been read since the last call and is not wanted. Raise InputError if too much is left."""
        log = self._log
        if wanted := self._wanted:
            new, log.records[self._checked :] = log.records[self._checked :], []
            for record in new:
                if wanted.start <= record.time <= wanted.end:
                    log.records.append(record)
                else:
                    self._set_aside(record, wanted.start)
            self._checked = len(log.records)
            log.unread[:] = [line for line in log.unread if line.span is None or line.span.overlaps(wanted)]
        require_within(MAX_RECORDS, len(log.records) + len(log.unread), "records", log.file, _FEWER_WEEKS)

    def finish(self) -> None:
        """Trim for the last time, and leave the records that are kept in the order of their lines."""
        self.trim()
        saved = dict.fromkeys(record for ends in self._ends.values() for record in ends)
        self._log.passed_over -= len(saved)
        self._log.records = sorted([*self._log.records, *saved], key=lambda record: record.at)

    def _set_aside(self, record: Record, start: dt.datetime) -> None:
        key = (record.time < start, record.sent, record.header.sender, record.label, record.input)
        first, last = self._ends.get(key, (record, record))
        self._ends[key] = (record if record.time < first.time else first, record if record.time > last.time else last)
        self._log.passed_over += 1
