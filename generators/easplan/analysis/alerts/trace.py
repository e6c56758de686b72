"""Follow one alert through a plan: where it enters, who hears it from whom, and the latest that each may air it."""

import heapq
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from msgspec import Struct

from easplan.analysis.alerts.authority import Sender
from easplan.analysis.participants.assignments import assignment_of, every_assignment, gap_of
from easplan.analysis.participants.roster import (
    Participant,
    county_group,
    listed_participant,
    participants,
    sources_and_groups,
)
from easplan.analysis.participants.senders import is_from_state, level_of
from easplan.analysis.station.duties import Duties, duties, inherited_duties
from easplan.analysis.station.events import EventDuty, locations_of
from easplan.analysis.station.sender_ids import sender_id
from easplan.eas.header import Header
from easplan.eas.locations import is_marine, is_statewide, matches, whole
from easplan.plan.model import IPAWS, Action, Entry, Level, Plan, Source

Condition = Literal["recommended", "choice", "gap"]
Form = Literal["header", "cap", "blocked cap"]  # no CAP server hands the last to stations


class Outcome(Struct, frozen=True):
    participant: Participant
    action: Action | Literal["unreached"]  # what is sure to happen
    would: Action  # what its filter does with the alert, if it hears it
    heard_from: str | None
    latest: int | None  # seconds after it was sent, if everyone on the way waits until their deadline
    may_expire: bool
    hears_if: Condition | None  # for the unreached: what it would take for it to hear after all
    is_required: bool = False  # it airs the alert, and has no choice in that


class CountyOutcome(Struct, frozen=True):
    code: str
    aired: Literal["by all", "by some", "perhaps", "no"]  # by all: by its unlisted stations as well
    aired_by: tuple[str, ...]  # the listed stations that cover it and air the alert
    required_of: tuple[str, ...]  # those of them, and the county's group, that have no choice


class Trace(Struct, frozen=True):
    header: Header
    level: Level
    start: tuple[str, ...]
    down: tuple[str, ...]
    outcomes: tuple[Outcome, ...]
    counties: tuple[CountyOutcome, ...]  # the plan's counties that the alert is for
    unplaced: tuple[str, ...]  # those taken not to relay it only because their county is not known


class _Receipt(NamedTuple):
    seconds: int  # after it was sent, at the latest
    order: int  # of its source in the simulation; of two at one time, the earlier cannot have heard it from here
    source: str | None  # None where it enters the plan, or comes by a way that is not known


class _Assumptions(Struct, frozen=True):
    """The things that are taken to go well. With nothing assumed, only what is sure to happen does."""

    recommended: bool = False  # participants monitor their recommended sources too
    best_choice: bool = False  # each has chosen, from its options, a source that has the alert
    gaps_filled: bool = False  # wherever a feed is not known, it brings the alert


# Each takes more for granted than the one before.
_WHAT_IFS: dict[Condition, _Assumptions] = {
    "recommended": _Assumptions(recommended=True),
    "choice": _Assumptions(recommended=True, best_choice=True),
    "gap": _Assumptions(recommended=True, best_choice=True, gaps_filled=True),
}


class _Start(Struct, frozen=True):
    senders: tuple[str, ...] = ()  # these put it on the air, whatever their own filters say
    entries: tuple[str, ...] = ()  # these are handed it, and a station among them applies its filter
    authors: tuple[str, ...] = ()  # the sources that it comes from, which tell whether it is the State's


class _Simulation:
    """One alert's way through the network. Sources are settled in order of airing, as in a shortest-path search."""

    def __init__(
        self, plan: Plan, header: Header, start: _Start, down: Collection[str], assumptions: _Assumptions
    ) -> None:
        self.plan, self.header, self.start, self.down, self.assumptions = plan, header, start, down, assumptions
        self.level = level_of(plan, header, start.senders + start.authors)
        self.by_state = is_from_state(plan, header, start.senders + start.authors)
        self.passed: dict[str, _Receipt] = {}  # when each source that others may monitor has passed it on
        self._propagate()

    def response(self, participant: Participant) -> EventDuty:
        header = self.header
        own = self._state_duties(participant) or duties(self.plan, participant)
        return own.response(header.originator, header.event, header.locations, by_state=self.by_state)

    def _state_duties(self, station: Participant) -> Duties | None:
        """Return the duties of a station that is outside a local plan, and inside the state plan that it inherits."""
        state = self.plan.state_plan
        if state and station.source and station.id in participants(state) and station.id not in participants(self.plan):
            return inherited_duties(self.plan, station)
        return None

    def receipt(self, participant: Participant) -> _Receipt | None:
        if participant.id in self.down:
            return None
        if participant.id in self.start.senders + self.start.entries:
            return _Receipt(0, 0, None)
        ways = [way for entry in self._entries(participant) if (way := self._delivery(entry))]
        if not ways and self.assumptions.gaps_filled and gap_of(self.plan, participant):
            return _Receipt(0, 0, None)
        return min(ways, default=None)

    def latest_airing(self, participant: Participant) -> int | None:
        """Return the latest second at which a participant may air the alert, or None if it does not."""
        if (heard := self.receipt(participant)) is None:
            return None
        source = participant.source
        if participant.id in self.start.senders or (source and (source.parent or not source.is_participant)):
            return heard.seconds
        if source and source.id not in participants(self.plan) and not self._state_duties(participant):
            # An outside station follows a plan that we do not have.
            return heard.seconds if self.level == "national" or self.assumptions.gaps_filled else None
        duty = self.response(participant)
        return heard.seconds + (duty.within or 0) if duty.action == "relay" else None

    def _entries(self, participant: Participant) -> Iterator[Entry]:
        source = participant.source
        if source and source.parent:
            yield Entry((source.parent,))
            return
        if assignment := assignment_of(self.plan, participant):
            yield from assignment.required + (assignment.recommended if self.assumptions.recommended else ())
        if source is None or source.is_participant:
            yield from (Entry((server,)) for server in self.plan.cap_servers)

    def _delivery(self, entry: Entry) -> _Receipt | None:
        heard = sorted(self.passed[id] for id in entry.any_of if id in self.passed)
        needed = 1 if self.assumptions.best_choice else entry.sources_needed
        return heard[needed - 1] if len(heard) >= needed else None

    def _propagate(self) -> None:
        plan = self.plan
        sources = {IPAWS.id: listed_participant(plan, IPAWS), **sources_and_groups(plan)}
        carriers = {id for id in _monitored(plan) if plan.carries(id, self.level)}
        listeners = defaultdict(set)
        for id in carriers:
            for entry in self._entries(sources[id]):
                for heard in entry.any_of:
                    listeners[heard].add(id)
        queue: list[tuple[int, str]] = []

        def consider(ids: Collection[str]) -> None:
            for id in ids:
                if id not in self.passed and (seconds := self.latest_airing(sources[id])) is not None:
                    heapq.heappush(queue, (seconds, id))

        consider(carriers)
        while queue:
            seconds, id = heapq.heappop(queue)
            if id not in self.passed:
                self.passed[id] = _Receipt(seconds, len(self.passed), id)
                consider(listeners[id])


def _monitored(plan: Plan) -> set[str]:
    entries = (entry for one in every_assignment(plan) for entry in one.required + one.recommended)
    parents = (source.parent for source in plan.sources.values() if source.parent)
    return {*(id for entry in entries for id in entry.any_of), *parents, *plan.cap_servers}


def trace(
    plan: Plan, header: Header, *, form: Form = "header", senders: Sequence[str] = (), down: Collection[str] = ()
) -> Trace:
    """Return what each participant and county does with an alert. `senders` replace the plan's own origins."""
    start = _Start(senders=tuple(senders)) if senders else _start_of(plan, header, form)
    return _trace(plan, header, start, down)


def trace_from(plan: Plan, header: Header, sender: Sender) -> Trace:
    """Return what comes of an alert that a sender has yet to send, by the route that the plan gives it."""
    source = sender.source
    if source and source.is_participant:
        return trace(plan, header, senders=[source.id])
    route = [each for each in map(plan.source, sender.through) if each]
    is_state = "state" in sender.levels and sender.originator != "WXR"
    state = tuple(id for id, each in plan.sources.items() if is_state and each.originates("state"))
    by_cap = sender.originator == "CIV" and any(each.service == "cap" for each in route)
    level = "local" if sender.county else level_of(plan, header, state)
    entries = _start_of(plan, header, "cap" if by_cap else "header", level).entries
    return _trace(plan, header, _Start(entries=entries, authors=state), ())


def _trace(plan: Plan, header: Header, start: _Start, down: Collection[str]) -> Trace:
    certain = _Simulation(plan, header, start, down, _Assumptions())
    what_ifs = {
        condition: _Simulation(plan, header, start, down, assumptions) for condition, assumptions in _WHAT_IFS.items()
    }
    outcomes = tuple(_outcome(participant, certain, what_ifs) for participant in participants(plan).values())
    counties = tuple(_counties(outcomes, certain, what_ifs))
    return Trace(
        header=header,
        level=certain.level,
        start=start.senders + start.entries,
        down=tuple(down),
        outcomes=outcomes,
        counties=counties,
        unplaced=tuple(each.participant.id for each in outcomes if counties and _lacks_a_county(plan, header, each)),
    )


def out_of_reach(plan: Plan, header: Header, sender: str, listeners: Iterable[Participant]) -> list[Participant]:
    """Return the listeners to whom no required source can bring an alert, whatever they choose or the plan omits."""
    hopeful = _Assumptions(best_choice=True, gaps_filled=True)
    simulation = _Simulation(plan, header, _Start(senders=(sender,)), (), hopeful)
    return [listener for listener in listeners if simulation.receipt(listener) is None]


def _lacks_a_county(plan: Plan, header: Header, outcome: Outcome) -> bool:
    """Return whether a participant has only a statewide code for a county, and would relay the alert for that."""
    if outcome.would == "relay" or outcome.participant.county:
        return False
    own = duties(plan, outcome.participant)
    placeholders = [code for code in own.locations if is_statewide(code) and not is_marine(code)]
    return own.response(header.originator, header.event, placeholders).action == "relay"


def _outcome(participant: Participant, certain: _Simulation, what_ifs: Mapping[Condition, _Simulation]) -> Outcome:
    would = "relay" if participant.id in certain.start.senders else certain.response(participant).action
    heard, latest = certain.receipt(participant), certain.latest_airing(participant)
    if heard is None:
        source = participant.source
        if source and source.parent and would != "relay" and participant.id not in certain.down:
            # A repeater has no decoder: it does as the station whose decoder heard the alert.
            *_, operator = certain.plan.parent_chain(source.id)
            if not operator.parent and certain.receipt(listed_participant(certain.plan, operator)):
                return Outcome(participant, would, would, source.parent, None, False, None)
        condition = next(
            (condition for condition, simulation in what_ifs.items() if simulation.receipt(participant)), None
        )
        return Outcome(participant, "unreached", would, None, None, False, condition)
    late = latest is not None and latest >= certain.header.valid_for.total_seconds()
    action = would if latest is None else "relay"
    is_required = action == "relay" and certain.response(participant).obligation == "required"
    return Outcome(participant, action, would, heard.source, latest, late, None, is_required)


def _counties(
    outcomes: Sequence[Outcome], certain: _Simulation, what_ifs: Mapping[Condition, _Simulation]
) -> Iterator[CountyOutcome]:
    plan = certain.plan
    airing: dict[str, list[Outcome]] = {}
    for outcome in outcomes:
        if outcome.participant.source and outcome.would == "relay":
            for code in dict.fromkeys(map(whole, locations_of(plan, outcome.participant))):
                airing.setdefault(code, []).append(outcome)
    for county in plan.counties:
        if any(matches(code, [county]) for code in certain.header.locations):
            unlisted = _outcome(county_group(plan, county), certain, what_ifs)
            stations = airing.get(county, [])
            aired_by = tuple(outcome.participant.id for outcome in stations if outcome.action == "relay")
            possible = any(outcome.hears_if and outcome.would == "relay" for outcome in (unlisted, *stations))
            bound = tuple(each.participant.id for each in (*stations, unlisted) if each.is_required)
            if unlisted.action == "relay":
                yield CountyOutcome(county, "by all", aired_by, bound)
            else:
                yield CountyOutcome(county, "by some" if aired_by else "perhaps" if possible else "no", aired_by, bound)


def _start_of(plan: Plan, header: Header, form: Form, level: Level | None = None) -> _Start:
    """Return where an alert enters: at the origins of its level. A CAP message is on IPAWS too."""
    if header.originator == "EAS" and form == "header" and (senders := tuple(_named_as_sender(plan, header))):
        return _Start(senders=senders)
    level = level or level_of(plan, header)
    entering = "national" if header.originator == "PEP" else level
    entries = [s.id for s in plan.sources.values() if s.originates(entering) and _serves(s, header)]
    if form == "blocked cap":
        return _Start(entries=tuple(id for id in entries if plan.sources[id].service != "cap"))
    # Where the plan gives civil authorities no way in, they have only the one that everyone polls.
    if form == "cap" or (header.originator == "CIV" and level != "national" and not entries):
        entries.append(IPAWS.id)
    return _Start(entries=tuple(dict.fromkeys(entries)))


def _named_as_sender(plan: Plan, header: Header) -> Iterator[str]:
    """Yield the stations that the header names as its sender, since a station's own alert starts there."""
    sender = header.sender.upper().replace("-", "/")
    for participant in participants(plan).values():
        if participant.source and not participant.source.parent and sender_id(plan, participant) == sender:
            yield participant.id


def _serves(source: Source, header: Header) -> bool:
    """Return whether a source sends this alert. Weather Radio sends only for its coverage, if the plan gives that."""
    if source.service != "nwr" or not source.coverage:
        return True
    covered = [*source.coverage, *filter(None, [source.county])]
    return any(matches(code, covered) for code in header.locations)
