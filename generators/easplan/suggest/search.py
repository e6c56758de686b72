"""Search for a cheap set of links that leaves the fewest stations cut off in the fewest cases.

The problem contains set cover, so the search is greedy. It then takes out one, two or three links at a time and tries
to do better without them.
"""

import heapq
import math
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from itertools import chain, combinations, islice
from typing import NamedTuple

from easplan.suggest.paths import MonitoringLink, TrialNetwork

_MOST_RETRIES = 150
_EFFORT = 4000  # retries times weak stations, so that a large plan takes no longer
_MOST_TAKEN_OUT = 3
_SWAPS_TRIED = 4  # of those that look alike, since what a swap loses shows only when it is tried
_CERTAIN = 1 << 30  # one certain failure outweighs all that are unconfirmed


class Audience(NamedTuple):
    """Those who could be told something together, and what gives the links that they could add, cheapest first."""

    listeners: tuple[str, ...]
    links: Callable[[], Sequence[MonitoringLink]]


class Search:
    """A search for links that mend the cases in `goal`. Each of the `tiers` mends what those before cannot."""

    def __init__(
        self, start: TrialNetwork, tiers: Sequence[Sequence[Audience]], free_inputs: Mapping[str, int], goal: int
    ):
        self.start = start
        self.tiers = tiers
        self.free_inputs = free_inputs
        self.goal = goal
        self.graph = start.graph
        self._weak = {id for id in self.graph.judged if goal & ~self.graph.paths.cases(id)}

    def best(self) -> TrialNetwork:
        """Return the paths with the best links that are found."""
        best = self._pruned(self._extended(self.start))
        retries = min(_MOST_RETRIES, _EFFORT // (len(self._weak) + 1))
        while retries:
            sets = chain.from_iterable(combinations(best.links, size) for size in range(1, _MOST_TAKEN_OUT + 1))
            for out in islice(sets, retries):
                retries -= 1
                if self._score(other := self._without(best, out)) < self._score(best):
                    best = other
                    break
            else:
                break
        return best

    def _without(self, paths: TrialNetwork, out: Sequence[MonitoringLink]) -> TrialNetwork:
        """Return the best that others can do in place of some links, which are put back only for what is left."""
        other = self._extended(self._extended(paths.changed(remove=out), banned=out))
        is_worse = any(mask & ~other.masks[id] for id, mask in self.graph.paths.masks.items())  # a swap relied on them
        return paths if is_worse or set(other.links) == set(paths.links) else self._pruned(other)

    def _score(self, paths: TrialNetwork) -> tuple[int, int]:
        return self._shortfall(paths, self._weak), sum(link.cost for link in paths.links)

    def _shortfall(self, paths: TrialNetwork, ids: Iterable[str]) -> int:
        """Count the certain failures, and then who is in any doubt, since a doubt is not worth half mending."""
        missing = filter(None, [self.goal & ~paths.cases(id) for id in ids])
        return sum((cases & self.graph.hoped).bit_count() * _CERTAIN + 1 for cases in missing)

    def _gain(self, old: TrialNetwork, new: TrialNetwork) -> float:
        """Return how much one change has mended. Nothing makes up for leaving anyone worse off than in the plan."""
        if any(self.graph.paths.masks[id] & ~new.masks[id] for id in new.touched):
            return -math.inf
        ids = self._weak & new.touched
        return self._shortfall(old, ids) - self._shortfall(new, ids)

    def _extended(self, paths: TrialNetwork, banned: Collection[MonitoringLink] = ()) -> TrialNetwork:
        """Add links, the most mended for the cost first, until none mends anything."""
        while True:
            before = paths
            for tier in self.tiers:
                # What a link is worth seldom rises as others are added, so only the best is tried again.
                queue = [(-math.inf, index) for index, audience in enumerate(tier) if self._missing(paths, audience)]
                while queue:
                    _, index = heapq.heappop(queue)
                    worth, better = self._best_step(paths, tier[index], banned)
                    if worth > 0:
                        paths = better if not queue or worth >= -queue[0][0] else paths
                        heapq.heappush(queue, (-worth, index))
            if paths is before:
                return paths

    def _missing(self, paths: TrialNetwork, audience: Audience) -> int:
        missing = 0
        for id in self._weak.intersection(audience.listeners):
            missing |= self.goal & ~paths.cases(id)
        return missing

    def _best_step(
        self, paths: TrialNetwork, audience: Audience, banned: Collection[MonitoringLink]
    ) -> tuple[float, TrialNetwork]:
        """Return the most that one more link for an audience mends for its cost, and the paths with that link."""
        trials = ((link, paths.changed(add=[link])) for link in self._promising(paths, audience, banned))
        steps = ((self._gain(paths, new) / link.cost, new) for link, new in trials)
        return max(steps, key=lambda step: step[0], default=(0, paths))

    def _promising(
        self, paths: TrialNetwork, audience: Audience, banned: Collection[MonitoringLink]
    ) -> Iterator[MonitoringLink]:
        """Yield the cheapest link for each different gain."""
        missing = self._missing(paths, audience)
        tried: Counter[tuple[int, str]] = Counter()
        for link in audience.links() if missing else ():
            gain = paths.masks[link.source] & missing
            is_new = gain and tried[gain, link.drops] < (_SWAPS_TRIED if link.drops else 1)
            if is_new and link not in banned and self._fits(paths, link):
                tried[gain, link.drops] += 1
                yield link

    def _fits(self, paths: TrialNetwork, link: MonitoringLink) -> bool:
        for id in link.listeners:
            others = paths.links_of.get(id, ())
            if link.inputs + sum(each.inputs for each in others) > self.free_inputs[id]:
                return False
            if link.drops and any(each.drops == link.drops for each in others):
                return False
        return True

    def _pruned(self, paths: TrialNetwork) -> TrialNetwork:
        """Remove each link that the others make needless, the dearest first."""
        for link in sorted(paths.links, key=lambda link: -link.cost):
            if self._gain(paths, fewer := paths.changed(remove=[link])) >= 0:
                paths = fewer
        return paths
