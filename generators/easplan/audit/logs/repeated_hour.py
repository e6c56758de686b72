"""When daylight saving ends, an hour of a log's clock comes twice. Headers are in UTC, and so tell which is meant."""

import datetime as dt
from collections.abc import Sequence
from itertools import groupby, pairwise

from easplan.audit.logs.log import Record
from easplan.eas.header import EARLIEST_ARRIVAL

_DISORDER = dt.timedelta(minutes=5)  # two inputs may be written down a little out of turn


def in_utc(records: Sequence[Record]) -> list[Record]:
    """The records of one file, in the order of its lines."""
    settled = [record._replace(time=record.time.astimezone(dt.UTC)) for record in records]
    twice = {index for index, record in enumerate(records) if _second_pass(record) > settled[index].time}
    if not twice:
        return settled
    sure = [record.time for index, record in enumerate(settled) if index not in twice]
    forward = all(later - earlier > -_DISORDER for earlier, later in pairwise(sure))
    backward = not forward and all(later - earlier < _DISORDER for earlier, later in pairwise(sure))
    for _, night in groupby(sorted(twice, reverse=backward), key=lambda index: records[index].time.date()):
        latest = None
        for index in night:
            record, second = settled[index], _second_pass(records[index])
            issued = record.header.issued(record.time)
            if record.time < issued - EARLIEST_ARRIVAL or (latest and record.time < latest - _DISORDER):
                settled[index] = record._replace(time=second)
            else:
                settled[index] = record._replace(or_an_hour_later=second < issued + record.header.valid_for)
            latest = settled[index].time if forward or backward else None
    return settled


def _second_pass(record: Record) -> dt.datetime:
    return record.time.replace(fold=1).astimezone(dt.UTC)
