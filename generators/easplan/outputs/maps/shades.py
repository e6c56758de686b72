"""How a county is filled. Where the fill is a verdict, a pattern says what the colour says."""

import zlib
from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Literal

# From Paul Tol's "light" scheme, made for colour-blind readers and for dark labels on top. Its mint is left out:
# with tritanopia it looks like its blue.
PALETTE = ("#77aadd", "#eedd88", "#ee8866", "#99ddff", "#bbcc33", "#ffaabb")


@dataclass(frozen=True, slots=True)
class Shade:
    label: str
    colour: str
    pattern: Literal["", "stripes", "dots", "cross", "bands"] = ""
    ink: str = "#00000055"  # of the pattern

    @property
    def id(self) -> str:
        """Named for its looks, so that two drawings on one page cannot disagree about it."""
        return f"shade-{zlib.crc32(f'{self.colour}{self.pattern}{self.ink}'.encode()):08x}"

    @property
    def paint(self) -> str:
        return f"url(#{self.id})" if self.pattern else self.colour


def distinct_colours(neighbours: Mapping[str, Collection[str]]) -> dict[str, str]:
    """A colour for each, unlike its neighbours' and as little used as may be.

    Colouring in the reverse of fewest-neighbours-first never needs more than six for regions in one piece.
    """
    left = {id: set(others) - {id} for id, others in neighbours.items()}
    order = []
    while left:
        order.append(id := min(reversed(left), key=lambda id: len(left[id])))
        for other in left.pop(id):
            left[other].discard(id)
    colours: dict[str, str] = {}
    used: Counter[str] = Counter()
    for id in reversed(order):
        near = Counter(colours.get(other) for other in neighbours[id])
        colours[id] = min(PALETTE, key=lambda colour: (near[colour], used[colour]))
        used[colours[id]] += 1
    return colours
