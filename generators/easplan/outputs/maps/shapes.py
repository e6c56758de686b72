"""County outlines as maps draw them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import dist

from easplan.eas.outlines import Geometry, outlines
from easplan.outputs.maps.projection import Point

_REMOTE_DEGREES = 2.5
_SPECK = 0.01  # of the county's largest piece


@dataclass(frozen=True, slots=True)
class Region:
    """Some counties with a heavy line around them, and a name."""

    name: str
    outline: Geometry
    centre: Point


def county_shapes(codes: Iterable[str]) -> dict[str, Geometry]:
    """Without remote specks: Honolulu County's atolls would leave the rest of Hawaii a corner of the map."""
    return {code: _trimmed(outline) for code, outline in outlines(codes).items()}


def area_of(ring: Sequence[Sequence[float]]) -> float:
    return abs(sum(a[0] * b[1] - b[0] * a[1] for a, b in pairwise(ring))) / 2


def _trimmed(outline: Geometry) -> Geometry:
    if outline["type"] == "Polygon":
        return outline
    mainland = max((rings[0] for rings in outline["coordinates"]), key=area_of)
    speck = area_of(mainland) * _SPECK
    kept = [r for r in outline["coordinates"] if dist(r[0][0], mainland[0]) < _REMOTE_DEGREES or area_of(r[0]) > speck]
    return {**outline, "coordinates": kept}
