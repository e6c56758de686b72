"""One alert's way through the network: who hears it from whom, and the latest that each may air it."""

import heapq
from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from easplan.analysis.assignments import assignment_of, gap_of
from easplan.analysis.duties import duties
from easplan.analysis.event_duties import EventDuty, level_of
from easplan.analysis.participants import Participant, listed_participant, participants
from easplan.eas.header import Header
from easplan.plan.model import IPAWS, Entry, Plan


class Hearing(NamedTuple):
    seconds: int  # after it was sent, at the latest
    turn: int  # of its source in the spread; of two at one time, the earlier cannot have heard it from here
    source: str | None  # None where it enters the plan, or comes by a way that is not known


@dataclass(frozen=True, slots=True)
class Assuming:
    """What is taken to go well. With nothing assumed, only what is sure to happen does."""

    recommended: bool = False  # participants monitor their recommended sources too
    best_choice: bool = False  # each has chosen, from its options, a source that has the alert
    gaps_filled: bool = False  # wherever a feed is not known, it brings the alert


@dataclass(frozen=True, slots=True)
class Start:
    senders: tuple[str, ...] = ()  # these put it on the air, whatever their own filters say
    entries: tuple[str, ...] = ()  # these are handed it, and a station among them applies its filter


class Relay:
    """Sources are settled in the order in which they air the alert, as in a search for shortest paths."""

    def __init__(self, plan: Plan, header: Header, start: Start, down: Collection[str], assuming: Assuming) -> None:
        self.plan, self.header, self.start, self.down, self.assuming = plan, header, start, down, assuming
        self.level = level_of(plan, header.originator, header.event, header.locations)
        self.passed: dict[str, Hearing] = {}  # when each source that others may monitor has passed it on
        self._spread()

    def response(self, participant: Participant) -> EventDuty:
        return duties(self.plan, participant).response(self.header.originator, self.header.event, self.header.locations)

    def hearing(self, participant: Participant) -> Hearing | None:
        if participant.id in self.down:
            return None
        if participant.id in self.start.senders + self.start.entries:
            return Hearing(0, 0, None)
        ways = [way for entry in self._entries(participant) if (way := self._delivery(entry))]
        if not ways and self.assuming.gaps_filled and gap_of(self.plan, participant):
            return Hearing(0, 0, None)
        return min(ways, default=None)

    def airing(self, participant: Participant) -> int | None:
        """The latest that it may put the alert out, or None if it does not."""
        if (heard := self.hearing(participant)) is None:
            return None
        source = participant.source
        if participant.id in self.start.senders or (source and (source.parent or not source.is_participant)):
            return heard.seconds
        if source and source.id not in participants(self.plan):  # an outside station follows a plan that we do not have
            return heard.seconds if self.level == "national" or self.assuming.gaps_filled else None
        duty = self.response(participant)
        return heard.seconds + (duty.within or 0) if duty.action == "relay" else None

    def _entries(self, participant: Participant) -> Iterator[Entry]:
        source = participant.source
        if source and source.parent:
            yield Entry((source.parent,))
            return
        if assignment := assignment_of(self.plan, participant):
            yield from assignment.required + (assignment.recommended if self.assuming.recommended else ())
        if source is None or source.is_participant:
            yield from (Entry((server,)) for server in self.plan.cap_servers)

    def _delivery(self, entry: Entry) -> Hearing | None:
        heard = sorted(self.passed[id] for id in entry.any_of if id in self.passed)
        needed = 1 if self.assuming.best_choice else entry.enough
        return heard[needed - 1] if len(heard) >= needed else None

    def _spread(self) -> None:
        plan = self.plan
        sources = {id: listed_participant(plan, source) for id, source in {IPAWS.id: IPAWS, **plan.sources}.items()}
        carriers = {id for id in _monitored(plan) if plan.carries(id, self.level)}
        listeners = defaultdict(set)
        for id in carriers:
            for entry in self._entries(sources[id]):
                for heard in entry.any_of:
                    listeners[heard].add(id)
        queue: list[tuple[int, str]] = []

        def consider(ids: Collection[str]) -> None:
            for id in ids:
                if id not in self.passed and (seconds := self.airing(sources[id])) is not None:
                    heapq.heappush(queue, (seconds, id))

        consider(carriers)
        while queue:
            seconds, id = heapq.heappop(queue)
            if id not in self.passed:
                self.passed[id] = Hearing(seconds, len(self.passed), id)
                consider(listeners[id])


def _monitored(plan: Plan) -> set[str]:
    entries = (entry for one in plan.monitoring.assignments for entry in one.required + one.recommended)
    parents = (source.parent for source in plan.sources.values() if source.parent)
    return {*(id for entry in entries for id in entry.any_of), *parents, *plan.cap_servers}
