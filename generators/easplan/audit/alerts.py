"""Records gathered into alerts. One heard from two sources, or over the air and by CAP, is one alert."""

import datetime as dt
from collections.abc import Iterable
from dataclasses import dataclass, field

from easplan.audit.logs.log import Record
from easplan.eas.events import EVENTS
from easplan.eas.header import EARLIEST_ARRIVAL, Header

_SAME_AIRING = dt.timedelta(minutes=2)  # by the clocks of two logs
_SAME_ALERT = dt.timedelta(days=1)  # an encoder whose clock has stopped sends one header week after week


@dataclass(slots=True)
class Alert:
    first: Record
    issued: dt.datetime
    receipts: list[Record] = field(default_factory=list)
    airings: list[Record] = field(default_factory=list)

    @property
    def header(self) -> Header:
        return self.first.header

    @property
    def name(self) -> str:
        event = self.header.event
        return f"{EVENTS[event].name} ({event})" if event in EVENTS else f"Event {event}"

    @property
    def accepted(self) -> Record:
        """The first copy that a decoder would act on, or else the first of all."""
        return next(filter(self.is_valid_at, self.receipts), self.receipts[0])

    def is_valid_at(self, record: Record) -> bool:
        """Whether a decoder would accept this copy when it came (47 CFR 11.33(a)(10))."""
        return self.issued - EARLIEST_ARRIVAL <= record.time < self.issued + record.header.valid_for


def alerts_in(records: Iterable[Record]) -> list[Alert]:
    """From records in order of time. Validity is left aside, since a CAP twin's may differ (11.55(c)(2)(iii))."""
    alerts: list[Alert] = []
    latest: dict[object, Alert] = {}
    for record in records:
        header = record.header
        key = (header.originator, header.event, frozenset(header.locations), header.day, header.time)
        alert = latest.get(key)
        if alert is None or record.time - alert.first.time > header.valid_for + _SAME_ALERT:
            alert = latest[key] = Alert(record, header.issued(record.time))
            alerts.append(alert)
        if not record.sent:
            alert.receipts.append(record)
        elif not alert.airings or record.time - alert.airings[-1].time > _SAME_AIRING:
            alert.airings.append(record)
    return alerts
