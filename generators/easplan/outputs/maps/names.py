"""Where the names of counties and regions go on a printed map."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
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


def county_names(mainlands: Mapping[str, Ring], taken: list[Box]) -> Iterator[Text]:
    """Names are sized for the typical county. They grow in a vast one, and shrink only where they must."""
    typical = median(map(area_of, mainlands.values())) ** 0.5 if mainlands else 0
    several_states = len(set(map(locations.statewide, mainlands))) > 1
    shores = [_bounds(ring) for ring in mainlands.values()]
    for (code, ring), shore in zip(mainlands.items(), shores, strict=True):
        size = round(min(max(typical / 5.5, area_of(ring) ** 0.5 / 10, _SMALLEST_NAME + 1), _LARGEST_NAME), 1)
        if (place := locations.lookup(code)) is None:
            continue
        name = f"{place.name}, {place.state}" if several_states else place.name
        if inside := _fitted(name, ring, size, taken):
            yield from inside
        elif not place.neighbours:
            yield from _offshore(name, shore, shores, taken)


def _offshore(name: str, island: Box, shores: list[Box], taken: list[Box]) -> Iterator[Text]:
    """An island too small for its name has it in the sea alongside."""
    (x, y), width = island.middle, lettering.width(name, _ISLAND_NAME)
    for at in ((island.right + width / 2 + 4, y), (island.left - width / 2 - 4, y), (x, island.bottom + 9)):
        box = Box.around(*at, width, _ISLAND_NAME)
        if box.left > 0 and box.right < WIDTH and not any(map(box.overlaps, shores + taken)):
            taken.append(box)
            yield Text(name, at[0], at[1] + _ISLAND_NAME * 0.35, _ISLAND_NAME)
            return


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
