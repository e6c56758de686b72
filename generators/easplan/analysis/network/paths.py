"""Find a participant's primary and backup path from a national origin (47 CFR 11.21(b)(4)).

The shortest path can block every other, so the pair is found as a flow of two. The search runs backwards from
the participant and builds the graph only as far as it goes, which keeps it quick for thousands of stations.
"""

from collections import defaultdict, deque
from collections.abc import Iterator
from functools import cache, cached_property, lru_cache
from itertools import pairwise

from msgspec import Struct

from easplan.analysis.network.reach import Feeds, Network
from easplan.analysis.participants.roster import Participant

# A source is two steps, heard and fed, so that only one path may pass through it. An entry is a step between.
_Step = tuple[str, int]
_HEARD, _FED = -2, -1
_ANY_LISTENER = ":"  # no source's id
_ORIGIN: _Step = ("", -3)
_Steps = dict[_Step, list[tuple[_Step, int]]]  # where each step leads, and how many paths may go that way


class Paths(Struct, frozen=True):
    """A primary and a backup path, each from its origin to the participant. The two share no other source."""

    primary: tuple[str, ...] = ()
    backup: tuple[str, ...] = ()
    confirmed: bool = True  # False: `primary` starts at a source whose own feed is not known

    @property
    def is_origin(self) -> bool:
        return self.confirmed and len(self.primary) == 1


def paths(network: Network, participant: Participant) -> Paths:
    reach = network.reach(participant)
    if reach.reached is False:
        return Paths()
    graph, link = _graph(network, optimistic=reach.reached is None), network.link(participant)
    if not reach.reached or reach.single_points or reach.unconfirmed_points:
        return Paths(graph.shortest(participant.id, link), confirmed=bool(reach.reached))
    # No path runs through a station that nobody monitors, so those that are fed alike share one search.
    routes = graph.disjoint_paths(participant.id if participant.id in network.listeners else _ANY_LISTENER, link)
    primary, backup, *_ = (*((*route, participant.id) for route in routes), (), ())
    return Paths(primary, backup)


class _PathSearch:
    """The steps towards an origin, each worked out when a search first needs it."""

    def __init__(self, network: Network, *, optimistic: bool) -> None:
        self.network = network
        self.optimistic = optimistic
        self.steps: _Steps = {}
        self.disjoint_paths = cache(self._disjoint_paths)

    def _disjoint_paths(self, id: str, link: Feeds) -> list[tuple[str, ...]]:
        """Return up to two paths that share no source, the shorter first, each without its last step."""
        flow = _Flow(self, id, link)
        flow.augment()
        flow.augment()
        return sorted((chain[:-1] for chain in flow.chains()), key=len)

    def next_steps(self, step: _Step) -> list[tuple[_Step, int]]:
        if step not in self.steps:
            self.steps |= self.steps_of(step[0], self.network.links[step[0]])
        return self.steps[step]

    def steps_of(self, id: str, link: Feeds) -> _Steps:
        feeds = list(enumerate(self.network.delivering_feeds(link, optimistic=self.optimistic)))
        starts_here = [(_ORIGIN, 1)] if self._starts_at(link) else []
        return {
            (id, _HEARD): [((id, _FED), 1)],
            (id, _FED): starts_here + [((id, number), feed.choose) for number, feed in feeds],
            **{(id, number): [((carrier, _HEARD), 1) for carrier in feed.carriers] for number, feed in feeds},
        }

    def shortest(self, id: str, link: Feeds) -> tuple[str, ...]:
        if self._starts_at(link):
            return (id,)
        routes = (self._shortest_paths[carrier] for carrier in self._carriers(link))
        return min(((*route, id) for route in routes if id not in route), key=len, default=())

    @cached_property
    def _shortest_paths(self) -> dict[str, tuple[str, ...]]:
        """Return a shortest path to each relay that has the alert."""
        network = self.network
        carriers = {id: self._carriers(network.links[id]) for id in network.relays if id not in network.down}
        routes: dict[str, tuple[str, ...]] = {id: (id,) for id in carriers if self._starts_at(network.links[id])}
        queue = deque(routes)
        while queue:
            for listener in network.listeners[source := queue.popleft()]:
                if listener not in routes and source in carriers.get(listener, ()):
                    routes[listener] = (*routes[source], listener)
                    queue.append(listener)
        return routes

    def _carriers(self, link: Feeds) -> list[str]:
        return [id for feed in self.network.delivering_feeds(link, optimistic=self.optimistic) for id in feed.carriers]

    def _starts_at(self, link: Feeds) -> bool:
        return link.origin or (self.optimistic and link.gap is not None)


@lru_cache(maxsize=2)
def _graph(network: Network, *, optimistic: bool) -> _PathSearch:
    return _PathSearch(network, optimistic=optimistic)


class _Flow:
    def __init__(self, graph: _PathSearch, id: str, link: Feeds) -> None:
        self.graph = graph
        self.id = id
        self.own_steps = graph.steps_of(id, link)  # it need not be a listed participant
        self.predecessors: defaultdict[_Step, list[_Step]] = defaultdict(list)  # a step's entrances, one for each path

    def augment(self) -> None:
        start = (self.id, _FED)
        came_from = {start: start}
        queue = deque([start])
        while queue and _ORIGIN not in came_from:
            step = queue.popleft()
            for to, capacity in self.own_steps[step] if step[0] == self.id else self.graph.next_steps(step):
                if to not in came_from and self.predecessors.get(to, ()).count(step) < capacity:
                    came_from[to] = step
                    queue.append(to)
            for to in self.predecessors.get(step, ()):
                if to not in came_from:
                    came_from[to] = step
                    queue.append(to)
        route = [_ORIGIN] if _ORIGIN in came_from else [start]
        while route[-1] != start:
            route.append(came_from[route[-1]])
        for after, before in pairwise(route):
            if after in self.predecessors[before]:  # against an earlier path, which gives that stretch up
                self.predecessors[before].remove(after)
            else:
                self.predecessors[after].append(before)

    def chains(self) -> Iterator[tuple[str, ...]]:
        while self.predecessors[_ORIGIN]:
            step, chain = _ORIGIN, []
            while step != (self.id, _FED):
                step = self.predecessors[step].pop()
                if step[1] == _FED:
                    chain.append(step[0])
            yield tuple(chain)
