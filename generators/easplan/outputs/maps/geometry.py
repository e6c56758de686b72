"""County outlines as maps draw them, and their projection from longitude and latitude to the page."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, pairwise, starmap
from math import cos, dist, radians, sin, sqrt

from easplan.eas.outlines import Geometry, outlines

Point = tuple[float, float]
Ring = list[Point]
_REMOTE_DEGREES = 2.5
_SPECK = 0.01  # of the county's largest piece


class Projection:
    """Lambert's azimuthal equal-area projection, centered on what is drawn, north up, and fitted to a frame.

    It is written out here because a projection library takes seconds to import.
    """

    def __init__(self, geometries: Iterable[Geometry], left: float, top: float, width: float, tallest: float) -> None:
        points = list(dict.fromkeys(chain.from_iterable(ring for each in geometries for ring in _rings(each))))
        points = points or [(0, 0)]
        self._central_meridian = points[0][0]
        longitudes, latitudes = zip(*((self._unwrapped(x), y) for x, y in points), strict=True)
        self._central_meridian = (min(longitudes) + max(longitudes)) / 2
        north = radians((min(latitudes) + max(latitudes)) / 2)
        self._sin, self._cos = sin(north), cos(north)
        projected = list(map(self._project, points))
        xs, ys = zip(*projected, strict=True)
        across, down = max(xs) - min(xs), max(ys) - min(ys)
        self._scale = min(width / across, tallest / down) if across and down else 0
        self._left = left + (width - across * self._scale) / 2 - min(xs) * self._scale
        self._top = top - min(ys) * self._scale
        self.height = down * self._scale
        self._known = dict(zip(points, starmap(self._fit, projected), strict=True))  # a border is drawn several times

    def point(self, point: Point) -> Point:
        return self._known.get(point) or self._fit(*self._project(point))

    def rings(self, geometry: Geometry) -> list[Ring]:
        return [list(map(self.point, ring)) for ring in _rings(geometry)]

    def _fit(self, x: float, y: float) -> Point:
        return round(self._left + x * self._scale, 1), round(self._top + y * self._scale, 1)

    def _unwrapped(self, longitude: float) -> float:
        """Return the same meridian, counted so that nothing is torn apart at 180 degrees."""
        return (longitude - self._central_meridian + 180) % 360 - 180 + self._central_meridian

    def _project(self, point: Point) -> Point:
        """Return a point's projected position, before it is fitted to the frame."""
        east, north = radians(point[0] - self._central_meridian), radians(point[1])
        stretch = sqrt(2 / (1 + self._sin * sin(north) + self._cos * cos(north) * cos(east)))
        up = self._cos * sin(north) - self._sin * cos(north) * cos(east)
        return stretch * cos(north) * sin(east), -stretch * up


def svg_path(rings: Iterable[Ring]) -> str:
    """Return the rings as the `d` attribute of an SVG path."""
    return "".join("M" + " ".join(f"{x:g},{y:g}" for x, y in ring[:-1]) + "Z" for ring in rings)


def chords(ring: Ring, y: float) -> list[tuple[float, float]]:
    """Return the stretches of a level line that lie inside a ring."""
    edges = pairwise(ring)
    xs = sorted(x1 + (y - y1) * (x2 - x1) / (y2 - y1) for (x1, y1), (x2, y2) in edges if (y1 > y) != (y2 > y))
    return list(zip(xs[0::2], xs[1::2], strict=True))


def _rings(geometry: Geometry) -> Iterator[Ring]:
    for polygon in [geometry["coordinates"]] if geometry["type"] == "Polygon" else geometry["coordinates"]:
        yield from polygon


@dataclass(frozen=True, slots=True, eq=False)
class Region:
    """Some counties with a heavy line around them, and a name."""

    name: str
    outline: Geometry
    center: Point


def county_shapes(codes: Iterable[str]) -> dict[str, Geometry]:
    """Return the counties' outlines without remote specks, which would squeeze Hawaii into a corner of its map."""
    return {code: _without_specks(outline) for code, outline in outlines(codes).items()}


def ring_area(ring: Ring) -> float:
    return abs(sum(a[0] * b[1] - b[0] * a[1] for a, b in pairwise(ring))) / 2


def _without_specks(outline: Geometry) -> Geometry:
    if outline["type"] == "Polygon":
        return outline
    mainland = max((rings[0] for rings in outline["coordinates"]), key=ring_area)
    speck = ring_area(mainland) * _SPECK
    pieces = [
        r for r in outline["coordinates"] if dist(r[0][0], mainland[0]) < _REMOTE_DEGREES or ring_area(r[0]) > speck
    ]
    return {**outline, "coordinates": pieces}
