"""Tell a log whose clock is wrong from a header that is out of its time.

A stale or replayed header is out of step by itself, or with others from its own sender. When the log's clock or zone
is wrong, every header is out of step, and those of different senders by the same amount.
"""

import datetime as dt
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby

from easplan.audit.alerts import CLOCK_STEP, Alert, group_alerts
from easplan.audit.logs.log import LogRecord

_FEWEST_IN_A_LOG = 3  # alerts that show a wrong clock, where all have one sender
_NEARLY_ALL = 0.8  # by a slow clock, an alert that was held on its way looks prompt
_FEWEST_IN_A_RUN = 5  # where the clock is right for the rest of the log


def with_clock_errors(records: Sequence[LogRecord]) -> list[LogRecord]:
    """Return one log's records, with a `clock_error` on each that is out of its time only because the clock is."""
    if all(record.is_valid for record in records):
        return list(records)
    alerts = group_alerts(sorted(records, key=lambda record: record.time))
    corrected: dict[LogRecord, LogRecord] = {}
    for run, errors in _runs_out_of_step(alerts):
        for record in (record for alert in run for record in alert.records if not record.is_valid):
            readings = (record._replace(clock_error=error) for error in errors)
            corrected[record] = next((reading for reading in readings if reading.is_valid), record)
    return [corrected.get(record, record) for record in records]


def _runs_out_of_step(alerts: list[Alert]) -> Iterator[tuple[list[Alert], list[dt.timedelta]]]:
    """Yield each run of alerts in which the clock is never seen to be right, with the errors that it confirms."""
    # The station's own tests are dated by the log's clock, so they cannot show that it is right.
    witnesses = [alert for alert in alerts if _clock_steps(alert) or not alert.first.sent]
    out_of_step = list(filter(_clock_steps, witnesses))
    if len(out_of_step) >= _NEARLY_ALL * len(witnesses):
        yield alerts, _confirmed_errors(out_of_step, is_whole_log=len(out_of_step) == len(witnesses))
        return
    for is_out_of_step, group in groupby(witnesses, key=lambda alert: _clock_steps(alert) != 0):
        if is_out_of_step and len(run := list(group)) >= _FEWEST_IN_A_RUN:
            yield run, _confirmed_errors(run, is_whole_log=False)


def _confirmed_errors(run: list[Alert], *, is_whole_log: bool) -> list[dt.timedelta]:
    """Return the amounts by which two senders' headers are out of step, or else by which all of a log's are."""
    counts = Counter(map(_clock_steps, run))
    senders = {(_clock_steps(alert), alert.first.sender) for alert in run}
    errors = []
    for steps, _ in counts.most_common(20):
        near = (steps - 1, steps, steps + 1)
        is_every_record = is_whole_log and sum(counts[each] for each in near) == len(run) >= _FEWEST_IN_A_LOG
        if is_every_record or len({sender for each, sender in senders if each in near}) > 1:
            errors.append(steps * CLOCK_STEP)
    return errors


def _clock_steps(alert: Alert) -> int:
    """Return how long after its issue an alert was first logged, in steps."""
    return round((alert.first.time - alert.first.issued) / CLOCK_STEP)
