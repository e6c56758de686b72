"""List whom a station's logs heard, which shows a receiver that is tuned to the wrong station."""

from collections import defaultdict
from dataclasses import dataclass

from easplan.audit import Audit
from easplan.audit.logs.log import LogRecord
from easplan.audit.source_matching import frequency_text
from easplan.util.wording import counted, series


@dataclass(frozen=True, slots=True)
class Unassigned:
    """An unassigned sender was heard, and is not among the station's sources."""

    source: str | None  # its id, if it is one of the plan's sources
    records: tuple[LogRecord, ...]

    @property
    def sender(self) -> str:
        return self.records[0].sender or self.records[0].label

    @property
    def inputs(self) -> list[int]:
        return sorted({record.input for record in self.records if record.input is not None})

    def __str__(self) -> str:
        inputs = f" on input {series(map(str, self.inputs))}" if self.inputs else ""
        tuned = series(map(frequency_text, sorted({record.khz for record in self.records if record.khz})))
        name = self.source or f'"{self.sender}"'
        return f"{name}{inputs}{tuned and f' at {tuned}'} ({counted(len(self.records), 'record')})"


def receipts(audit: Audit) -> list[LogRecord]:
    """Return all that was received in the weeks of the audit."""
    return [record for week in audit.weeks for alert in week.alerts for record in alert.receipts]


def unassigned_senders(audit: Audit) -> list[Unassigned]:
    """Return the senders that were heard and are not assigned, the most heard first."""
    matcher, heard = audit.evidence.matcher, defaultdict(list)
    for record in receipts(audit):
        if not matcher.is_assigned(record):
            # Where the log names one station and the header another, the header says who was heard.
            source = next((id for id in reversed(matcher.sources(record)) if id not in matcher.assigned), None)
            heard[source, "" if source else record.sender or record.label].append(record)
    senders = (Unassigned(source, tuple(records)) for (source, _), records in heard.items())
    return sorted(senders, key=lambda sender: -len(sender.records))
