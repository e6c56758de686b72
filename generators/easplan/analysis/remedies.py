"""Suggest stations nearby that would remove a single point of failure.

A station that is sure of the alert without the lost source cannot be relying on anyone whom that loss cuts off.
So requiring it gives a path around the loss. Whether it can be heard is more than a plan can tell.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Set
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from easplan.analysis.participants import participants
from easplan.analysis.resilience import Loss, Resilience
from easplan.eas import locations
from easplan.util.wording import series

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
            if sources := tuple(islice(sure, MOST_SUGGESTED)):
                yield Remedy(id, sources, confirmed=True)
            else:
                yield Remedy(id, tuple(islice(self._nearby(id, lost), MOST_SUGGESTED)), confirmed=False)

    def _nearby(self, id: str, lost: Set[str]) -> Iterator[str]:
        """Yield the relays near a participant: those of its own areas, then those of the neighboring ones."""
        home = participants(self.plan)[id].areas
        seen = set()
        for area in dict.fromkeys((*home, *(near for own in home for near in self._neighboring_areas.get(own, ())))):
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
        return self.resilience.in_order(heard.intersection(cut_off)) or cut_off[:1]

    @cached_property
    def _relays_by_area(self) -> Mapping[str, list[str]]:
        """Return each area's stations that can relay day and night, the best served and key stations first."""
        everyone, judged = participants(self.plan), self.resilience.judged

        def rank(id: str) -> tuple[int, bool]:
            return len(judged[id].single_points) + len(judged[id].unconfirmed_points), not everyone[id].roles

        stations = defaultdict(list)
        for id in sorted(filter(self.resilience.network.passes_on, judged), key=rank):
            station, source = everyone[id], self.plan.sources[id]
            unfit = station.decoder_only or source.daytime_only or source.service == "cable"
            if judged[id].reached is not False and not unfit:
                for area in station.areas:
                    stations[area].append(id)
        return stations

    @cached_property
    def _neighboring_areas(self) -> Mapping[str, list[str]]:
        neighbors = {}
        for area in self.plan.areas.values():
            bordering = {code for place in map(locations.lookup, area.counties) if place for code in place.neighbours}
            neighbors[area.id] = sorted({id for code in bordering for id in self.plan.counties.get(code, ())})
        return neighbors
