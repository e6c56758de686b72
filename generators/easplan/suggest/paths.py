"""Work out quickly what the national alert's reach would be with some links added.

As in `analysis.network.reach`, each source has a bit mask of the cases in which it is reached: nothing lost, and each
source lost. Here one mask holds both readings of the plan's gaps, and a new link redoes only what lies beyond it.
"""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from easplan.analysis.network.reach import Feed, Reach, at_least, network
from easplan.analysis.network.resilience import resilience
from easplan.plan.model import Plan


class MonitoringLink(NamedTuple):
    """A source that a station, or all who share an assignment, could be told to monitor."""

    listeners: tuple[str, ...]
    source: str
    cost: int
    drops: str = ""  # the source whose input it takes
    inputs: int = 1  # how many more the listeners need for it


class Graph:
    """The plan's own links, without the sources that are `down` and the pairs of listener and source `unheard`."""

    def __init__(
        self,
        plan: Plan,
        repeaters: Mapping[str, str],
        down: Collection[str] = (),
        unheard: Collection[tuple[str, str]] = (),
    ) -> None:
        self.sources = [*plan.sources, *repeaters]
        self._half = len(self.sources) + 1
        self.hoped = (1 << self._half) - 1  # the cases if each gap hides an origin: what fails here fails for certain
        self.known = self.hoped << self._half  # the cases if the gaps hide nothing
        self.own = {id: (2 << index) * (1 + (1 << self._half)) for index, id in enumerate(self.sources)}
        self.down = frozenset(down)
        self.gaps = {id for id, link in network(plan).links.items() if link.gap}  # whose links do not count
        self.judged = [id for id in resilience(plan).judged if id not in down]
        self.given: dict[str, int] = {}  # the cases in which a source needs no feed
        self.feeds: dict[str, list[Feed]] = {id: [Feed((parent,), 1, 1)] for id, parent in repeaters.items()}
        for id, link in network(plan).links.items():
            if link.origin or link.gap:
                self.given[id] = self.hoped | self.known * link.origin
            self.feeds[id] = [
                feed._replace(carriers=tuple(each for each in feed.carriers if (id, each) not in unheard))
                for feed in (() if link.gap or id in down else link.feeds)
            ]
        self.listeners: dict[str, list[str]] = defaultdict(list)
        for id, feeds in self.feeds.items():
            for carrier in {carrier for feed in feeds for carrier in feed.carriers}:
                self.listeners[carrier].append(id)
        self.paths = TrialNetwork(self, (), {}, dict.fromkeys(self.feeds, 0)).spread(self.feeds)

    def reach(self, cases: int) -> Reach:
        """Return what a mask amounts to, as `easplan reach` would put it."""
        hoped, known = cases & self.hoped, cases >> self._half
        certain, unsure = (~half & self.hoped if half & 1 else 0 for half in (hoped, known))
        reached = True if known & 1 else None if hoped & 1 else False
        return Reach(reached, self._lost_in(certain), self._lost_in(unsure & ~certain))

    def _lost_in(self, cases: int) -> tuple[str, ...]:
        return tuple(id for index, id in enumerate(self.sources) if cases >> index & 2) if cases else ()


@dataclass(eq=False)
class TrialNetwork:
    """The cases in which each source and group is reached, once some links are added to a graph."""

    graph: Graph
    links: tuple[MonitoringLink, ...]
    links_of: dict[str, tuple[MonitoringLink, ...]]  # by listener
    masks: dict[str, int]
    touched: set[str] = field(default_factory=set)  # all whose masks the last change may have altered

    def cases(self, id: str) -> int:
        """Return a station's mask as it bears on itself, for which its own loss is no failure."""
        return self.masks[id] | self.graph.own.get(id, 0)

    def reach(self, id: str) -> Reach:
        return self.graph.reach(self.cases(id))

    def changed(self, add: Sequence[MonitoringLink] = (), remove: Sequence[MonitoringLink] = ()) -> TrialNetwork:
        """Return the paths with links added and removed."""
        links_of = dict(self.links_of)
        for link in remove:
            links_of |= {id: tuple(each for each in links_of[id] if each is not link) for id in link.listeners}
        for link in add:
            links_of |= {id: (*links_of.get(id, ()), link) for id in link.listeners}
        links = (*(link for link in self.links if link not in remove), *add)
        new = TrialNetwork(self.graph, links, links_of, dict(self.masks))
        # Whatever lies beyond a lost link starts again from nothing, or a loop would keep what it can no longer get.
        emptied = new._beyond(id for link in (*remove, *(each for each in add if each.drops)) for id in link.listeners)
        new.masks |= dict.fromkeys(emptied, 0)
        new.touched.update(emptied)
        return new.spread([*emptied, *(id for link in add for id in link.listeners)])

    def spread(self, starts: Iterable[str]) -> TrialNetwork:
        """Grow the masks from these listeners onward until nothing changes, and return the same paths."""
        waiting = dict.fromkeys(starts)
        queue = deque(waiting)
        while queue:
            del waiting[id := queue.popleft()]
            if (mask := self._received(id)) != self.masks[id]:
                self.masks[id] = mask
                self.touched.add(id)
                for listener in self._listeners(id):
                    if listener not in waiting:
                        waiting[listener] = None
                        queue.append(listener)
        return self

    def _received(self, id: str) -> int:
        if id in self.graph.down:
            return 0
        cases, links = self.graph.given.get(id, 0), () if id in self.graph.gaps else self.links_of.get(id, ())
        dropped = [link.drops for link in links] if links else ()
        for feed in self.graph.feeds[id]:
            if len(feed.carriers) != 1:
                cases |= at_least(feed.needed, map(self.masks.__getitem__, feed.carriers))
            elif feed.needed == 1 and feed.carriers[0] not in dropped:
                cases |= self.masks[feed.carriers[0]]
        for link in links:
            cases |= self.masks[link.source]
        return cases & ~self.graph.own.get(id, 0)

    @cached_property
    def _added_listeners(self) -> dict[str, list[str]]:
        listeners: dict[str, list[str]] = {}
        for link in self.links:
            listeners.setdefault(link.source, []).extend(link.listeners)
        return listeners

    def _listeners(self, id: str) -> list[str]:
        return [*self.graph.listeners.get(id, ()), *self._added_listeners.get(id, ())]

    def _beyond(self, starts: Iterable[str]) -> list[str]:
        found = list(dict.fromkeys(starts))
        seen = set(found)
        for id in found:  # which grows meanwhile
            for listener in self._listeners(id):
                if listener not in seen:
                    seen.add(listener)
                    found.append(listener)
        return found
