"""Set out the links that each station and area could add, choose among them, and write one into the plan."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache

from easplan.analysis.participants.assignments import (
    assignment_of,
    inherited_assignment,
    local_assignment,
    matching_assignments,
)
from easplan.analysis.participants.roster import Participant
from easplan.plan.model import Assignment, Entry, Plan, Scope
from easplan.suggest.offers import Offers
from easplan.suggest.paths import MonitoringLink, TrialNetwork
from easplan.suggest.reassigning import Reassigning
from easplan.suggest.search import Audience, Search

_STATION = 10  # the cost of changing one station's assignment
_GROUP = 60  # and that of a county's or an area's unlisted stations
_SWAP = 4
_RECOMMENDED = -3  # a source that the listeners may be monitoring already
_NOTHING = Assignment(Scope())


class Linking:
    """A plan's listeners as audiences: its key stations, its other stations, and those who share an assignment."""

    def __init__(self, plan: Plan, max_inputs: int | None) -> None:
        self.plan = plan
        self.offers = Offers(plan, max_inputs)
        self.everyone = self.offers.everyone
        self.graph = self.offers.graph()
        self.free_inputs = {id: self.offers.free_inputs(self.everyone[id]) for id in self.graph.judged}
        described = [id for id in self.graph.judged if id not in self.graph.gaps]
        stations = {id: self._audience((id,)) for id in described if id in plan.sources}
        self.key_stations = [each for id, each in stations.items() if id in self.offers.key_stations]
        self.other_stations = [each for id, each in stations.items() if id not in self.offers.key_stations]
        self._sharers = list(self._sharing())
        self.shared = [self._audience(ids) for ids in self._sharers]

    def best_paths(self) -> TrialNetwork:
        """Mend what is certain, and then what a gap leaves in doubt.

        A mere doubt is not worth retuning an area, nor guessing at reception where there are no licenses.
        """
        graph, first = self.graph, self.key_stations + self.shared
        # Most stations only listen, and are mended with their areas. The search is far quicker without them.
        core = self.offers.graph(down=[each.listeners[0] for each in self.other_stations])
        stages = [([first, self.other_stations], graph.hoped)]
        if self.plan.licenses and graph.gaps:
            stages.append(([self.key_stations], graph.hoped | graph.known))
        paths = graph.paths.changed(add=Search(core.paths, [first], self.free_inputs, graph.hoped).best().links)
        for tiers, goal in stages:
            paths = Search(paths, tiers, self.free_inputs, goal).best()
        return paths

    def _sharing(self) -> Iterator[tuple[str, ...]]:
        """Yield those who follow one assignment and no other, and those in one area who have none."""
        followers: dict[int | tuple[str, ...], list[str]] = defaultdict(list)
        unfit: set[int] = set()
        for id in self.graph.judged:
            indexes = matching_assignments(self.plan, self.everyone[id])
            unfit.update(indexes if len(indexes) > 1 else ())
            # In a local plan, a station with a role may have no assignment and no gap. It would not follow its area's.
            if indexes or not (id in self.graph.gaps or self.everyone[id].roles):
                followers[indexes[0] if indexes else self.everyone[id].areas].append(id)
        for key, ids in followers.items():
            has_group = any(self.everyone[id].is_group for id in ids)
            if key not in unfit and (has_group or (len(ids) > 1 and isinstance(key, int))):
                yield tuple(ids)

    def _audience(self, ids: tuple[str, ...]) -> Audience:
        return Audience(ids, cache(lambda: sorted(self._links(ids), key=lambda link: link.cost)))

    def _links(self, ids: tuple[str, ...]) -> Iterator[MonitoringLink]:
        first = self.everyone[ids[0]]
        whole, own = (find(self.plan, first) or _NOTHING for find in (assignment_of, local_assignment))
        choices = (entry for entry in own.required if entry.choose > 1)
        has_input = {*_single_sources(whole.recommended), *(id for entry in choices for id in entry.any_of)}
        # Only a station gives way: weather and the state's own feeds bring alerts that no other source does.
        fixed = _single_sources((inherited_assignment(self.plan, first) or _NOTHING).required)
        stations = [id for id in _single_sources(own.required) if self.offers.is_station(id) and id not in fixed]
        is_tight = min(self.free_inputs[id] for id in ids) < 2
        for offer in self.offers.to([self.everyone[id] for id in ids]):
            decoder = self.offers.decoder(offer.source)
            listeners = tuple(id for id in ids if id != decoder)
            if not listeners or offer.source in _single_sources(whole.required):
                continue
            cost = offer.cost + sum(_GROUP if self.everyone[id].is_group else _STATION for id in ids)
            if offer.source in has_input:
                yield MonitoringLink(listeners, offer.source, cost + _RECOMMENDED, inputs=0)
            elif decoder in stations and all((id, decoder) in self.offers.unlikely for id in listeners):
                yield MonitoringLink(listeners, offer.source, cost, decoder, 0)  # the same station, by its repeater
            else:
                yield MonitoringLink(listeners, offer.source, cost)
                yield from (MonitoringLink(listeners, offer.source, cost + _SWAP, id, 0) for id in stations if is_tight)

    def make(self, link: MonitoringLink, editing: Reassigning) -> None:
        """Put a link into the assignments of its listeners, and of nobody else."""
        listeners = [self.everyone[id] for id in link.listeners]
        self.offers.list_source(link.source, editing)
        if len(listeners) == 1 and not listeners[0].is_group:
            editing.set_apart(listeners[0])
        else:
            self._make_shared(listeners, self.offers.decoder(link.source), editing)
        for path in dict.fromkeys(path for each in listeners for path in editing.followed_by(each)):
            editing.settle_choice(path, link.source)
            editing.require(path, link.source, link.drops)

    def _make_shared(self, listeners: Sequence[Participant], relay: str, editing: Reassigning) -> None:
        """See that listeners have an assignment, and that the station that they are to monitor does not follow it."""
        if bare := [each for each in listeners if not editing.followed_by(each)]:
            sharers = next(ids for ids in self._sharers if bare[0].id in ids)
            followers = [self.everyone[id] for id in sharers if not editing.followed_by(self.everyone[id])]
            editing.add_assignment({"for": {"area": list(bare[0].areas)}}, followers)
        if any(relay in ids and listeners[0].id in ids for ids in self._sharers):
            editing.set_apart(self.everyone[relay])


def _single_sources(entries: Sequence[Entry]) -> list[str]:
    """Return the sources of the entries that leave no choice."""
    return [entry.any_of[0] for entry in entries if len(entry.any_of) == 1]
