"""Trace a network's weaknesses back to the few places where the plan must change, and suggest remedies.

A station that is sure of the alert without a lost source cannot be relying on anyone whom that loss cuts off. So
requiring it gives a path around the loss. Whether it can be heard is estimated, if the plan has its licenses.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Set
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from msgspec import Struct

from easplan.analysis.network.reach import Network
from easplan.analysis.network.resilience import Loss, Resilience
from easplan.analysis.participants.assignments import Gap
from easplan.analysis.participants.roster import Participant, participants
from easplan.eas import locations
from easplan.plan.model import Plan
from easplan.util.memoize import memoize
from easplan.util.wording import series


class GapEffect(Struct, frozen=True):
    """A gap, and the participants whose reach depends on it."""

    gap: Gap
    unknown: tuple[str, ...]  # participants that may not be reached at all
    one_confirmed: tuple[str, ...]  # reached, but a second path may depend on the gap
    unconfirmed_points: tuple[str, ...]

    @property
    def affected(self) -> tuple[str, ...]:
        return self.unknown + self.one_confirmed

    @property
    def is_declared(self) -> bool:
        return self.gap.path[-1] == "incomplete"


def break_points(resilience: Resilience) -> dict[str, set[str]]:
    """Return where the alert stops: each unreached source or group that waits on no other, with all that wait on it.

    One member stands for a loop. A source that the rules do not judge, and that has no assignment to correct,
    is never the cause: whoever relies on it is.
    """
    network, sources = resilience.network, resilience.plan.sources
    unreached = set(filter(network.is_unreached, network.links))
    fed = {id for id, source in sources.items() if not source.is_participant and network.links[id].feeds}
    candidates = [id for id in network.links if id in unreached and (id in resilience.judged or id in fed)]
    # A candidate may lie downstream of a later one, so a second pass, backwards, leaves only the causes.
    causes = _upstream_only(network, _upstream_only(network, candidates, unreached)[::-1], unreached)
    return {id: _downstream(network, [id], unreached.__contains__) for id in causes}


def gap_effects(resilience: Resilience) -> list[GapEffect]:
    """Return every gap that the plan declares, that is a participant's own, or that anything depends on."""
    network = resilience.network
    members = defaultdict(list)
    for id, link in network.links.items():
        if link.gap:
            members[link.gap].append(id)
    uncertain = set(filter(network.depends_on_gaps, network.links)) if members else set()
    fully_described = {id for id in uncertain if not network.links[id].gap}  # the others hang on their own gaps
    found = []
    for gap, ids in members.items():
        dependents = _downstream(network, uncertain.intersection(ids), fully_described.__contains__)
        reaches = {id: resilience.judged[id] for id in resilience.in_plan_order(dependents)}
        unknown = tuple(id for id, reach in reaches.items() if reach.reached is None)
        one_confirmed = tuple(id for id, reach in reaches.items() if reach.unconfirmed_points)
        points = {point for reach in reaches.values() for point in reach.unconfirmed_points}
        effect = GapEffect(gap, unknown, one_confirmed, tuple(sorted(points)))
        if effect.affected or effect.is_declared or any(id in resilience.judged for id in ids):
            found.append(effect)
    return found


def _upstream_only(network: Network, ids: Iterable[str], among: Iterable[str]) -> list[str]:
    """Return the ids that lie downstream of no earlier one."""
    remaining, starts = set(among), []
    for id in ids:
        if id in remaining:
            starts.append(id)
            remaining -= _downstream(network, [id], remaining.__contains__)
    return starts


def _downstream(network: Network, starts: Iterable[str], through: Callable[[str], bool]) -> set[str]:
    found = set(starts)
    waiting = list(found)
    while waiting:
        for listener in network.listeners.get(waiting.pop(), ()):
            if listener not in found and through(listener):
                found.add(listener)
                waiting.append(listener)
    return found


MOST_SUGGESTED = 3


class Remedy(NamedTuple):
    participant: str
    sources: tuple[str, ...]  # requiring any one of these would do; empty if the plan lists none nearby
    confirmed: bool  # False: a gap in the plan leaves it open whether these have the alert without the lost source

    @property
    def advice(self) -> str:
        proviso = "" if self.confirmed else " and its own path"
        return f"{series(self.sources, 'or')} would do, if reception{proviso} can be confirmed" if self.sources else ""


class Remedies:
    def __init__(self, resilience: Resilience) -> None:
        self.resilience = resilience
        self.plan = resilience.plan

    def of(self, loss: Loss) -> Iterator[Remedy]:
        """Yield a remedy for each direct listener that the loss cuts off. The others get the alert from those."""
        lost, unconfirmed = {loss.source, *loss.certain.participants}, set(loss.unconfirmed.participants)
        judged = self.resilience.judged
        for id in self._direct_listeners(loss):
            sure = (each for each in self._nearby(id, lost) if judged[each].reached and each not in unconfirmed)
            if sources := self._best(id, sure):
                yield Remedy(id, sources, confirmed=True)
            else:
                yield Remedy(id, self._best(id, self._nearby(id, lost)), confirmed=False)

    def _best(self, id: str, relays: Iterable[str]) -> tuple[str, ...]:
        if self.plan.licenses:
            from easplan.analysis.licenses.reception import worth_trying  # here, so that other plans do not wait for it

            relays = worth_trying(self.plan, participants(self.plan)[id], relays)
        return tuple(islice(relays, MOST_SUGGESTED))

    def _nearby(self, id: str, lost: Set[str]) -> Iterator[str]:
        """Yield the relays near a participant: those of its own areas, then those of the neighboring ones."""
        home = participants(self.plan)[id].areas
        seen, neighbors = set(), neighboring_areas(self.plan)
        for area in dict.fromkeys((*home, *(near for own in home for near in neighbors.get(own, ())))):
            for station in self._relays_by_area.get(area, ()):
                if station not in lost and station not in seen:
                    seen.add(station)
                    yield station

    def _direct_listeners(self, loss: Loss) -> tuple[str, ...]:
        """Return the cut-off participants that hear the source itself, or through repeaters and feeds alone."""
        network, judged = self.resilience.network, self.resilience.judged
        heard, waiting = {loss.source}, [loss.source]
        while waiting:
            new = set(network.listeners.get(waiting.pop(), ())) - heard
            heard |= new
            waiting += (id for id in new if id not in judged)
        cut_off = loss.certain.participants
        return self.resilience.in_plan_order(heard.intersection(cut_off)) or cut_off[:1]

    @cached_property
    def _relays_by_area(self) -> Mapping[str, list[str]]:
        """Return each area's stations that can relay day and night, the best served and key stations first."""
        everyone, judged = participants(self.plan), self.resilience.judged

        def rank(id: str) -> tuple[int, bool]:
            return len(judged[id].single_points) + len(judged[id].unconfirmed_points), not everyone[id].roles

        stations = defaultdict(list)
        for id in sorted(filter(self.resilience.network.passes_on, judged), key=rank):
            if judged[id].reached is not False and can_relay(everyone[id]):
                for area in everyone[id].areas:
                    stations[area].append(id)
        return stations


def can_relay(station: Participant) -> bool:
    """Return whether a station can pass alerts to others over the air, by day and by night."""
    return not (station.decoder_only or station.service == "cable" or (station.source and station.source.daytime_only))


@memoize
def neighboring_areas(plan: Plan) -> Mapping[str, list[str]]:
    """Return, for each area, the areas that have a county beside one of its own."""
    neighbors = {}
    for area in plan.areas.values():
        bordering = {code for place in map(locations.lookup, area.counties) if place for code in place.neighbors}
        neighbors[area.id] = sorted({id for code in bordering for id in plan.counties.get(code, ())})
    return neighbors
