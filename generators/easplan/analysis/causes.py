"""Trace the many who lack the national alert, or may lack it, back to the few places where the plan must change."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from easplan.analysis.assignments import Gap
from easplan.analysis.reach import Network
from easplan.analysis.resilience import Resilience


@dataclass(frozen=True, slots=True)
class GapEffect:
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


def breaks(resilience: Resilience) -> dict[str, set[str]]:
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
    found = []
    for gap, ids in members.items():
        dependents = _downstream(network, uncertain.intersection(ids), uncertain.__contains__)
        reaches = {id: resilience.judged[id] for id in resilience.in_order(dependents)}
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
