"""Place the labels of a printed map, so that none overlaps another and none is too small to read."""

from collections.abc import Iterator, Sequence
from itertools import count, product
from math import cos, hypot, sin
from typing import NamedTuple

import shapely
from shapely import Point
from shapely.geometry.base import BaseGeometry

from easplan.outputs.maps import svg_text
from easplan.outputs.maps.svg_text import WIDTH, TextLine

SMALLEST = 9.6  # just over 6 pt, where a drawing is printed 6.8 inches wide
_LARGEST = 14
_LEADING = 1.1
_MOST_OVERHANG = 0.3  # the share of a name that may lie on other counties. Water counts for a quarter as much
_NUDGES = sorted(product((0, -4, 4, -9, 9, -16, 16), (0, -4, 4, -8, 8, -12, 12)), key=lambda step: hypot(*step))


class Box(NamedTuple):
    """An upright rectangle on the page."""

    left: float
    top: float
    right: float
    bottom: float

    def overlaps(self, other: "Box") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.top < other.bottom and other.top < self.bottom
        )

    def share_on(self, shape: BaseGeometry) -> float:
        """Return how much of the box lies on a shape, from 0 to 1."""
        return shapely.clip_by_rect(shape, *self).area / ((self.right - self.left) * (self.bottom - self.top))


class Label(NamedTuple):
    """Lines of text centered on a point. If `points_to` is set, a line leads from the label to there."""

    texts: Sequence[str]
    x: float
    y: float
    size: float
    bold: bool = False
    points_to: tuple[float, float] | None = None

    @property
    def box(self) -> Box:
        padding = 4 if self.bold else 1  # a bold label is drawn in a frame
        across = max(svg_text.width(text, self.size, self.bold) for text in self.texts) / 2 + padding
        down = (len(self.texts) * self.size * _LEADING + padding) / 2
        return Box(self.x - across, self.y - down, self.x + across, self.y + down)

    @property
    def lines(self) -> Iterator[TextLine]:
        for number, text in enumerate(self.texts):
            baseline = self.y + self.size * (0.35 + (number - (len(self.texts) - 1) / 2) * _LEADING)
            yield TextLine(text, self.x, baseline, self.size, self.bold)


class Labels:
    """The labels of one map. Each keeps clear of those that were added before it."""

    def __init__(self, counties: Sequence[BaseGeometry], top: float, bottom: float) -> None:
        self.placed: list[Label] = []
        self._boxes: list[Box] = []
        self._counties = shapely.STRtree(counties)
        self._top, self._bottom = top, bottom

    def add_name(self, name: str, county: BaseGeometry, center: Point) -> bool:
        """Write a name on its county, and say whether there was room. It may reach over water, and a little beyond."""
        size = round(min(max(county.area**0.5 / 8, SMALLEST), _LARGEST), 1)
        layouts = [[name], name.rsplit(" ", 1)] if " " in name else [[name]]
        near = self._counties.geometries[self._counties.query(county.envelope.buffer(40))]
        neighbors = shapely.GeometryCollection([other for other in near if other is not county])
        x, y = center.coords[0]
        best, least = None, _MOST_OVERHANG
        for (right, down), texts in product(_NUDGES, layouts):
            if (straying := hypot(right, down) / 200) >= least:
                break
            label = Label(texts, x + right, y + down, size)
            if shapely.contains_xy(county, label.x, label.y) and self._is_free(box := label.box):
                cost = straying + box.share_on(neighbors) * 0.75 + (1 - box.share_on(county)) * 0.25
                if cost < least:
                    best, least = label, cost
        if best:
            self._add(best)
        return best is not None

    def add_mark(self, text: str, shape: BaseGeometry, center: Point, *, bold: bool = False, gap: float = 0) -> None:
        """Write a short text at the free spot nearest to `center`, with a line there if it is off the shape.

        Later labels keep `gap` away from it.
        """
        x, y = center.coords[0]
        for turn in count():  # a sunflower's spiral, which covers the page evenly
            distance, angle = 2 * turn**0.5, 2.4 * turn
            label = Label([text], x + distance * cos(angle), y + distance * sin(angle), SMALLEST, bold)
            if self._is_free(label.box):
                break
            if distance > WIDTH:  # the map is full, so it must lie over another
                label = label._replace(x=x, y=y)
                break
        is_on_shape = shapely.contains_xy(shape, label.x, label.y)
        self._add(label if is_on_shape else label._replace(points_to=(x, y)), gap)

    def _is_free(self, box: Box) -> bool:
        is_on_map = box.left > 0 and box.right < WIDTH and self._top < box.top and box.bottom < self._bottom
        return is_on_map and not any(map(box.overlaps, self._boxes))

    def _add(self, label: Label, gap: float = 0) -> None:
        self.placed.append(label)
        left, top, right, bottom = label.box
        self._boxes.append(Box(left - gap, top - gap, right + gap, bottom + gap))
