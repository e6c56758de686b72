"""The lines of a relay diagram, laid out like a patch bay: each source has a lane, and its listeners tap it.

Lines never pass behind a card and the width stays fixed, however tangled the network is.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from easplan.outputs.diagrams.cards import Card, RelayNode

LineKind = Literal["required", "choice", "repeat"]
MOST_TAPS = 8  # for one card

# Dark enough for a thin line on white. Color only helps the eye along: each card also names its feeds.
_LANE_COLORS = ("#0b5cad", "#117733", "#882255", "#8a6d00", "#332288", "#007c85", "#aa4499", "#555555")


class Tap(NamedTuple):
    """A line into a card from the lane of a source."""

    source: int  # a card's position
    kind: LineKind


@dataclass(frozen=True, slots=True)
class Wiring:
    """A diagram's lines: each source has a lane beside the cards, and its listeners tap it."""

    taps: list[list[Tap]]  # for each card, the nearest lane first
    lanes: dict[int, int]  # for each card that is heard; 0 is next to the cards
    colors: dict[int, str]

    def ports(self, card: int) -> int:
        """Return how many lines meet a card."""
        return len(self.taps[card]) + (card in self.lanes)


def wire(cards: Sequence[Card]) -> Wiring:
    """Return the lines between these cards."""
    position = {node.participant.id: index for index, card in enumerate(cards) for node in card.members}
    taps = []
    rows: defaultdict[int, list[int]] = defaultdict(list)
    for index, card in enumerate(cards):
        kinds: dict[int, LineKind] = {}
        for id, kind in (feed for node in card.members for feed in _feeds(node)):
            if (source := position.get(id, index)) != index and kinds.get(source) != "required":
                kinds[source] = kind
        taps.append([Tap(*item) for item in kinds.items()][:MOST_TAPS])
        for tap in taps[-1]:
            rows[tap.source] += [tap.source, index]
    lanes = _assign_lanes({source: (min(each), max(each)) for source, each in rows.items()})
    colors = {source: _LANE_COLORS[lane % len(_LANE_COLORS)] for source, lane in lanes.items()}
    return Wiring([sorted(each, key=lambda tap: lanes[tap.source]) for each in taps], lanes, colors)


def _feeds(node: RelayNode) -> Iterator[tuple[str, LineKind]]:
    for feed in node.feeds:
        for id in feed.carriers:
            yield id, "repeat" if node.repeats else "choice" if feed.needed > 1 else "required"


def _assign_lanes(spans: dict[int, tuple[int, int]]) -> dict[int, int]:
    """Return a lane for each source. Short runs go nearest the cards, where they cross the fewest others."""
    taken: defaultdict[int, set[int]] = defaultdict(set)
    lanes = {}
    for source, (first, last) in sorted(spans.items(), key=lambda item: (item[1][1] - item[1][0], -item[0])):
        rows = range(first, last + 1)
        lanes[source] = next(lane for lane in range(len(spans)) if taken[lane].isdisjoint(rows))
        taken[lanes[source]].update(rows)
    return lanes
