"""List the senders in a station's logs that are not its sources, or are not known to be."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from easplan.audit import Audit
from easplan.audit.logs.log import LogRecord
from easplan.audit.source_matching import frequency_text, has_letters_of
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


@dataclass(frozen=True, slots=True)
class UnmatchedSender:
    """An unmatched sender was heard, and nothing tells which source it is."""

    records: tuple[LogRecord, ...]
    name: str  # by which the user can match it: its label, its sender ID or its input. It may have none.
    likely: tuple[str, ...]  # the assigned sources that it could be
    has_their_letters: bool

    def __str__(self) -> str:
        first = self.records[0]
        label, input = f" from {first.label}" * bool(first.label), f" on input {first.input}" * bool(first.input)
        return f'"{first.sender}"{label}{input}' if first.sender else f'"{first.label}"{input}'


def unmatched_senders(audit: Audit) -> Iterator[UnmatchedSender]:
    """Yield each sender that no source is matched to, with those that it could be."""
    matcher, unmatched = audit.evidence.matcher, defaultdict(list)
    for record in audit.receipts:
        if not matcher.sources(record):
            unmatched[record.sender, record.label, record.input].append(record)
    for (sender, label, input), heard in unmatched.items():
        is_own = matcher.is_own(heard[0])  # a unit may put its own ID on all that one input brings
        sisters = [id for id, source in matcher.assigned.items() if has_letters_of(source, sender) and not is_own]
        likely = sisters or [id for id in matcher.assigned if matcher.could_be(heard[0], id)]
        name = label or (str(input) if input is not None and (is_own or not sender) else sender)
        yield UnmatchedSender(tuple(heard), name, tuple(likely), bool(sisters))


def unassigned_senders(audit: Audit) -> list[Unassigned]:
    """Return the senders that were heard and are not assigned, the most heard first."""
    matcher, heard = audit.evidence.matcher, defaultdict(list)
    for record in audit.receipts:
        if not matcher.is_assigned(record):
            # Where the log names one station and the header another, the header says who was heard.
            source = next((id for id in reversed(matcher.sources(record)) if id not in matcher.assigned), None)
            heard[source, "" if source else record.sender or record.label].append(record)
    senders = (Unassigned(source, tuple(records)) for (source, _), records in heard.items())
    return sorted(senders, key=lambda sender: -len(sender.records))
