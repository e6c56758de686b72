"""Hold the search to an exhaustive one on small plans, and what it promises to `reach` on any."""

import random
from itertools import combinations

import pytest

from easplan.analysis.network.resilience import resilience
from easplan.suggest import suggestions_for
from easplan.suggest.linking import Linking
from easplan.suggest.suggestions import outcome_of
from tests.networks import AREAS, RandomNetwork, call_sign, load_network
from tests.support import TODAY


class SmallPlan:
    """Four or five key stations and two areas, with a plain search that shares no code with easplan."""

    def __init__(self, seed):
        chance = random.Random(seed)
        self.stations = [call_sign(number) for number in range(chance.randint(4, 5))]
        self.origins = {"uplink", *self.stations[: chance.choice([1, 2, 2])]}
        self.limit = chance.choice([3, 3, 4])
        self.required = {}
        for id in [*self.stations, *(f"area:{area}" for area in AREAS)]:
            others = [each for each in self.stations if each != id]
            picked = chance.sample(others, chance.choice([1, 1, 2]))
            is_choice = len(picked) == 2 and chance.random() < 0.3
            self.required[id] = [picked] if is_choice else [[each] for each in picked]
            self.required[id].append(["KQW40"])
        sources = {
            id: {
                "service": "fm",
                "county": chance.choice(AREAS["south"]),
                "roles": ["PEP" if id in self.origins else "SR"],
            }
            for id in self.stations
        }
        sources["KQW40"] = {"service": "nwr"}
        if chance.random() < 0.5:
            sources["uplink"] = {"service": "feed", "medium": "satellite", "origin_of": ["national"]}
        self.sources = [id for id in sources if id != "KQW40"]
        assignments = [
            {
                "for": {"area": id[5:]} if id.startswith("area:") else {"stations": [id]},
                "required": [{"any_of": each} if each[1:] else each[0] for each in entries],
            }
            for id, entries in self.required.items()
        ]
        self.plan = load_network(sources, assignments).plan

    def failures(self, required):
        """Count the pairs of a listener and a lost source, or none, that leave it without the alert."""
        count = 0
        for lost in [None, *self.sources]:
            reached, size = self.origins - {lost}, 0
            while size != (size := len(reached)):
                reached |= {id for id in required if id != lost and any(map(reached.issuperset, required[id]))}
            count += len(required.keys() - reached - {lost})
        return count

    def with_links(self, links):
        return {id: entries + [[new] for who, new in links if who == id] for id, entries in self.required.items()}

    def can_do_better(self, failures, areas, stations):
        """Return whether any links within the limit leave fewer failures, or as many with fewer changes."""
        weak = [id for id in self.required if id not in self.origins]
        links = [(id, new) for id in weak for new in self.sources if new != id and [new] not in self.required[id]]
        links = [(id, new) for id, new in links if not (new == "uplink" and id.startswith("area:"))]
        if failures > (least := self.failures(self.with_links(links))):
            sizes = range(2 * len(weak) + 1)
        else:
            sizes = range(areas + stations + 2 * bool(areas))
        for chosen in self._within_limit(links, weak, max(sizes, default=-1)):
            retuned = sum(id.startswith("area:") for id, _ in chosen)
            is_smaller = (retuned, len(chosen) - retuned) < (areas, stations)
            if (is_smaller or failures > least) and self.failures(self.with_links(chosen)) < failures + is_smaller:
                return chosen
        return None

    def _within_limit(self, links, listeners, most):
        if most < 0:
            return
        if not listeners:
            yield ()
            return
        own = [link for link in links if link[0] == listeners[0]]
        for size in range(min(most, self.limit - len(self.required[listeners[0]])) + 1):
            for rest in self._within_limit(links, listeners[1:], most - size):
                yield from (first + rest for first in combinations(own, size))


@pytest.mark.parametrize("seed", [*range(13), 31, 46, 83, 126])  # a greedy search fails the last four
def test_no_set_of_links_mends_more_or_changes_less(seed):
    small = SmallPlan(seed)
    links = Linking(small.plan, small.limit).best_paths().links
    required = {
        id: [each for each in entries if each not in [[link.drops] for link in links if id in link.listeners]]
        + [[link.source] for link in links if id in link.listeners]
        for id, entries in small.required.items()
    }
    assert max(map(len, required.values())) <= small.limit
    areas = sum(link.listeners[0].startswith("area:") for link in links)
    assert small.can_do_better(small.failures(required), areas, len(links) - areas) is None


def weaknesses(reach):
    return {"all"} if reach.reached is False else set(reach.single_points)


@pytest.mark.parametrize("seed", [*range(20), 99, 111])
def test_reach_finds_what_was_promised_and_nobody_is_worse_off(seed):
    plan, limit = RandomNetwork(seed).plan, [None, 3][seed % 2]
    promised = Linking(plan, limit).best_paths()
    found = suggestions_for(plan, max_inputs=limit)
    outcome = outcome_of(found, TODAY)
    before, after = resilience(plan).judged, resilience(outcome.plan).judged
    assert before.keys() == after.keys()
    for id, reach in after.items():
        assert (reach.reached, weaknesses(reach)) == (promised.reach(id).reached, weaknesses(promised.reach(id)))
        assert before[id].reached is False or weaknesses(reach) <= weaknesses(before[id])
        assert weaknesses(reach) - {"all"} | ({id} if reach.reached is False else set()) <= {*dict(found.unsolved)}
    # A station that is reached at last may have just one path, and a finding names the first of those it is about.
    assert {each.rule for each in outcome.errors} <= {"single-point", "national-unreached", "two-sources"}
