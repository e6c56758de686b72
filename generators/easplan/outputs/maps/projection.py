"""From longitude and latitude to the page, without the seconds that a projection library takes to import."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from math import cos, radians, sin, sqrt

from easplan.eas.outlines import Geometry

Point = tuple[float, float]
Ring = list[Point]


class Projection:
    """Lambert's azimuthal equal-area, centred on what is drawn, north up, and fitted to a frame."""

    def __init__(self, geometries: Iterable[Geometry], left: float, top: float, width: float, tallest: float) -> None:
        points = [point for geometry in geometries for ring in _rings(geometry) for point in ring] or [(0, 0)]
        self._east = points[0][0]
        longitudes, latitudes = zip(*((self._near(x), y) for x, y in points), strict=True)
        self._east = (min(longitudes) + max(longitudes)) / 2
        north = radians((min(latitudes) + max(latitudes)) / 2)
        self._sin, self._cos = sin(north), cos(north)
        xs, ys = zip(*map(self._flat, points), strict=True)
        across, down = max(xs) - min(xs), max(ys) - min(ys)
        self._scale = min(width / across, tallest / down) if across and down else 0
        self._left = left + (width - across * self._scale) / 2 - min(xs) * self._scale
        self._top = top - min(ys) * self._scale
        self.height = down * self._scale

    def point(self, point: Sequence[float]) -> Point:
        x, y = self._flat(point)
        return round(self._left + x * self._scale, 1), round(self._top + y * self._scale, 1)

    def rings(self, geometry: Geometry) -> list[Ring]:
        return [list(map(self.point, ring)) for ring in _rings(geometry)]

    def _near(self, longitude: float) -> float:
        """The same meridian, counted so that nothing is torn apart at 180 degrees."""
        return (longitude - self._east + 180) % 360 - 180 + self._east

    def _flat(self, point: Sequence[float]) -> Point:
        east, north = radians(point[0] - self._east), radians(point[1])
        stretch = sqrt(2 / (1 + self._sin * sin(north) + self._cos * cos(north) * cos(east)))
        up = self._cos * sin(north) - self._sin * cos(north) * cos(east)
        return stretch * cos(north) * sin(east), -stretch * up


def path(rings: Iterable[Ring]) -> str:
    return "".join("M" + " ".join(f"{x:g},{y:g}" for x, y in ring[:-1]) + "Z" for ring in rings)


def chords(ring: Ring, y: float) -> list[tuple[float, float]]:
    """The stretches of a level line that lie inside a shape."""
    edges = pairwise(ring)
    xs = sorted(x1 + (y - y1) * (x2 - x1) / (y2 - y1) for (x1, y1), (x2, y2) in edges if (y1 > y) != (y2 > y))
    return list(zip(xs[0::2], xs[1::2], strict=True))


def _rings(geometry: Geometry) -> Iterator[Sequence[Sequence[float]]]:
    for polygon in [geometry["coordinates"]] if geometry["type"] == "Polygon" else geometry["coordinates"]:
        yield from polygon
