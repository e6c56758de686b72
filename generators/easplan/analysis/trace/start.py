"""Where an alert enters a plan."""

from collections.abc import Iterator

from easplan.analysis.duties import sender_id
from easplan.analysis.event_duties import level_of
from easplan.analysis.participants import participants
from easplan.analysis.trace.relay import Start
from easplan.eas.header import Header
from easplan.eas.locations import matches
from easplan.plan.model import IPAWS, Plan, Source


def start_of(plan: Plan, header: Header, *, by_cap: bool) -> Start:
    """At the plan's origins of its level. A CAP message is on IPAWS too, but a header need not be."""
    if header.originator == "EAS" and not by_cap and (senders := tuple(_named_as_sender(plan, header))):
        return Start(senders=senders)
    level = level_of(plan, header.originator, header.event, header.locations)
    entering = "national" if header.originator == "PEP" else level
    entries = [s.id for s in plan.sources.values() if s.originates(entering) and _serves(s, header)]
    # Where the plan gives civil authorities no way in, they have only the one that everyone polls.
    if by_cap or (header.originator == "CIV" and level != "national" and not entries):
        entries.append(IPAWS.id)
    return Start(entries=tuple(dict.fromkeys(entries)))


def _named_as_sender(plan: Plan, header: Header) -> Iterator[str]:
    """A station's own alert starts at the station, which the header names."""
    sender = header.sender.upper().replace("-", "/")
    for participant in participants(plan).values():
        if participant.source and not participant.source.parent and sender_id(plan, participant) == sender:
            yield participant.id


def _serves(source: Source, header: Header) -> bool:
    """A Weather Radio transmitter sends alerts for its coverage alone, where the plan gives that."""
    if source.service != "nwr" or not source.coverage:
        return True
    covered = [*source.coverage, *filter(None, [source.county])]
    return any(matches(code, covered) for code in header.locations)
