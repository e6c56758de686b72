"""Rank the ways to give one station two paths, by trying each source and each pair of sources that it can hear."""

from collections.abc import Collection, Sequence
from itertools import combinations
from typing import NamedTuple

from easplan.analysis.network.reach import at_least, network
from easplan.analysis.network.resilience import Redundancy, redundancy
from easplan.analysis.participants.roster import Participant
from easplan.plan.model import Entry
from easplan.suggest.offers import Offer, Offers

_INPUT = 10  # the cost of one more
_MOST_WAYS = 8
_WOULD_HAVE: dict[Redundancy, str] = {
    "two": "two paths",
    "one-confirmed": "one confirmed path",
    "one": "only one path",
    "unknown": "no confirmed path",
    "none": "no path",
}


class Way(NamedTuple):
    """Some sources to add to those that a station keeps, and how it would then stand."""

    added: tuple[Offer, ...]
    standing: Redundancy

    @property
    def sources(self) -> list[str]:
        return [offer.source for offer in self.added]


def ways_to_feed(
    offers: Offers,
    station: Participant,
    kept: Sequence[Entry],
    *,
    recommended: Sequence[Entry] = (),
    avoid: Collection[str] = (),
    down: Collection[str] = (),
    fewest: int = 0,
) -> list[Way]:
    """Return the ways to add at least `fewest` sources to the `kept` entries, the best first. None has one to spare."""
    # With the station itself down, no source can seem to help that has the alert only from it.
    graph, passes_on = offers.graph([*down, station.id]), network(offers.plan).passes_on
    masks, every = graph.paths.masks, graph.hoped | graph.known
    have = every if station.source and station.source.originates("national") else 0
    for entry in kept:
        have |= at_least(entry.sources_needed, (masks[id] for id in entry.any_of if passes_on(id)))
    heard = {station.id, *(offers.decoder(entry.any_of[0]) for entry in kept if len(entry.any_of) == 1)}
    offered = [each for each in offers.to([station]) if each.source not in avoid and masks[each.source]]
    offered = [each for each in offered if offers.decoder(each.source) not in heard]
    free = offers.max_inputs - offers.inputs_of([*kept, *recommended])
    fewest = max(fewest, 2 - offers.inputs_of(kept))

    def cases(added: Sequence[Offer]) -> int:
        found = have
        for offer in added:
            found |= masks[offer.source]
        return found

    def failures(added: Sequence[Offer]) -> tuple[int, bool]:
        missing = every & ~cases(added)
        return (missing & graph.hoped).bit_count(), bool(missing)

    def is_lean(added: tuple[Offer, ...]) -> bool:
        fewer = combinations(added, len(added) - 1) if len(added) > fewest else ()
        is_varied = len({offers.decoder(each.source) for each in added}) == len(added)
        return all(failures(added) < failures(each) for each in fewer) and is_varied

    def cost(offer: Offer) -> int:
        keeps_its_source = offers.decoder(offer.source) in avoid and offer.signal.verdict == "good"  # by a repeater
        return _INPUT + (0 if keeps_its_source else offer.cost)

    sets = (each for size in range(fewest, max(fewest, min(2, free)) + 1) for each in combinations(offered, size))
    ranked = sorted(filter(is_lean, sets), key=lambda added: (failures(added), sum(map(cost, added))))
    return [Way(added, redundancy(graph.reach(cases(added)))) for added in ranked[:_MOST_WAYS]]


def standing_in_words(way: Way | None) -> str:
    """Return what a station would have, to follow "It would have"."""
    return _WOULD_HAVE[way.standing] if way else "too few sources in range"
