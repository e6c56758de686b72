"""Where the names of counties and regions go on a printed map."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from operator import itemgetter
from statistics import median

from easplan.eas import locations
from easplan.outputs.maps import lettering
from easplan.outputs.maps.lettering import WIDTH, Box, Text
from easplan.outputs.maps.projection import Projection, Ring, chords
from easplan.outputs.maps.shapes import Region, area_of

_SMALLEST_NAME, _ISLAND_NAME, _LARGEST_NAME = 6, 10, 14
_REGION_SIZE, _REGION_LEADING = 11, 13


def region_plates(
    regions: Sequence[Region], projection: Projection, counties: Iterable[Ring]
) -> Iterator[tuple[Box, list[Text]]]:
    """Each region's name, nudged clear of the others and of the counties' middles, where their names will go."""
    taken: list[Box] = []
    middles = [Box.around(*box.middle, (box.right - box.left) * 0.6, 8) for box in map(_bounds, counties)]
    for region in regions if len(regions) > 1 else ():
        lines = lettering.wrapped(lettering.shortened(region.name, _REGION_SIZE, 300), _REGION_SIZE, 120, bold=True)
        width = max((lettering.width(line, _REGION_SIZE, bold=True) for line in lines), default=0) + 8
        x, y = projection.point(region.centre)
        x = min(max(x, width / 2 + 2), WIDTH - width / 2 - 2)
        boxes = (Box.around(x, y + dy, width, len(lines) * _REGION_LEADING + 2) for dy in (0, 6, -6, 12, -12, 18, -18))
        if free := [box for box in boxes if not any(map(box.overlaps, taken))]:
            taken.append(box := min(free, key=lambda box: sum(map(box.overlaps, middles))))
            baselines = (box.top + 11.5 + number * _REGION_LEADING for number in range(len(lines)))
            yield box, [Text(line, x, y, _REGION_SIZE, bold=True) for line, y in zip(lines, baselines, strict=True)]


def county_names(mainlands: Mapping[str, Ring], land: Iterable[Ring], taken: list[Box]) -> Iterator[Text]:
    """Names are sized for the typical county. They grow in a vast one, and shrink only where they must."""
    typical = median(map(area_of, mainlands.values())) ** 0.5 if mainlands else 0
    several_states = len(set(map(locations.statewide, mainlands))) > 1
    shores = [(_bounds(ring), ring) for ring in land]
    for code, ring in mainlands.items():
        size = round(min(max(typical / 5.5, area_of(ring) ** 0.5 / 10, _SMALLEST_NAME + 1), _LARGEST_NAME), 1)
        if (place := locations.lookup(code)) is None:
            continue
        name = f"{place.name}, {place.state}" if several_states else place.name
        is_island = len(place.neighbours) < 2
        yield from _fitted(name, ring, size, taken) or _offshore(
            name, ring, _ISLAND_NAME if is_island else min(size, _ISLAND_NAME), shores, taken
        )


def _offshore(name: str, ring: Ring, size: float, shores: list[tuple[Box, Ring]], taken: list[Box]) -> list[Text]:
    """A county too small for its name has it alongside, if the map is empty there."""
    width = lettering.width(name, size)
    west, east = min(ring), max(ring)
    north, south = min(ring, key=itemgetter(1)), max(ring, key=itemgetter(1))
    for x, y in (
        (east[0] + width / 2 + 3, east[1]),
        (west[0] - width / 2 - 3, west[1]),
        (south[0], south[1] + size / 2 + 3),
        (north[0], north[1] - size / 2 - 3),
        (south[0] + width / 2, south[1] + size / 2 + 6),
        (north[0] - width / 2, north[1] - size / 2 - 6),
    ):
        box = Box.around(x, y, width, size)
        is_dry = any(box.overlaps(bounds) and _crosses(box, shore) for bounds, shore in shores)
        if box.left > 0 and box.right < WIDTH and not is_dry and not any(map(box.overlaps, taken)):
            taken.append(box)
            return [Text(name, x, y + size * 0.35, size)]
    return []


def _crosses(box: Box, ring: Ring) -> bool:
    levels = (box.top, box.middle[1], box.bottom)
    return any(left < box.right and box.left < right for y in levels for left, right in chords(ring, y))


def _fitted(name: str, ring: Ring, size: float, taken: list[Box]) -> list[Text]:
    """The name inside the ring, as near the middle as it fits well, on two lines if need be."""
    bounds = _bounds(ring)
    layouts = [[name], name.rsplit(" ", 1)] if " " in name else [[name]]
    best: list[Text] = []
    for share in (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8):
        y = bounds.top + (bounds.bottom - bounds.top) * share
        for lines in layouts:
            height = size * len(lines)
            left, right = _widest(ring, y - height * 0.4, y + height * 0.4)
            ems = max(lettering.width(line, 1) for line in lines)
            x, fit = (left + right) / 2, round(min(size, (right - left - 1.5) / ems), 1)
            better = fit >= (best[0].size * 1.15 if best else _SMALLEST_NAME)
            if better and not any(map(Box.around(x, y, ems * fit, height).overlaps, taken)):
                first = y + fit * (0.85 - len(lines) / 2)
                best = [Text(line, x, first + number * fit, fit) for number, line in enumerate(lines)]
        if best and best[0].size * 1.15 > size:
            break
    return best


def _bounds(ring: Ring) -> Box:
    xs, ys = zip(*ring, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def _widest(ring: Ring, top: float, bottom: float) -> tuple[float, float]:
    lower = chords(ring, bottom)
    shared = ((max(a, c), min(b, d)) for a, b in chords(ring, top) for c, d in lower)
    return max(shared, key=lambda span: span[1] - span[0], default=(0, 0))
