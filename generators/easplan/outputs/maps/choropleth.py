"""Draws counties filled by category, with their names, as plain SVG that a browser and a PDF show alike."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import chain
from operator import itemgetter
from statistics import median
from typing import NamedTuple

from easplan.eas import locations
from easplan.outputs.maps import svg_text
from easplan.outputs.maps.geometry import Projection, Region, Ring, chords, county_shapes, ring_area, svg_path
from easplan.outputs.maps.shades import Shade
from easplan.outputs.maps.svg_text import MARGIN, WIDTH, Box, TextColumn, TextLine
from easplan.util.templating import render
from easplan.util.wording import counted

_ROOM = WIDTH - 2 * MARGIN
_TALLEST = 820
_SMALLEST_NAME, _ISLAND_NAME, _LARGEST_NAME = 6, 10, 14
_REGION_SIZE, _REGION_LEADING = 11, 13


def choropleth(
    shades: Mapping[str, Shade],
    *,
    title: str,
    legend: Sequence[Shade] = (),
    notes: Iterable[str] = (),
    regions: Sequence[Region] = (),
) -> str:
    """Return a map of the counties among the codes of `shades`. By default the legend has each shade in use."""
    legend = legend or list(dict.fromkeys(shades.values()))
    page = TextColumn(MARGIN, MARGIN, _ROOM)
    page.write(title, 19, bold=True)
    layout = _layout(tuple(shades), tuple(regions), page.y + 14)
    page.y += layout.height + 34
    entries = list(_legend_entries(legend, page))
    page.y += 6
    page.small_print(notes)
    return render(
        "outputs/maps/choropleth.svg.jinja",
        width=WIDTH,
        height=round(page.y + MARGIN),
        title=svg_text.one_line(title),
        description=_description([shades[code] for code in layout.paths], legend),
        shades=list({shade.id: shade for shade in (*legend, *shades.values()) if shade.pattern}.values()),
        counties=[(path, shades[code], _tooltip(code, shades[code])) for code, path in layout.paths.items()],
        borders=layout.borders,
        names=layout.names,
        region_labels=layout.region_labels,
        legend=entries,
        lines=page.lines,
    )


class _MapLayout(NamedTuple):
    """The shapes and names on a map, whatever its colors."""

    height: float
    paths: dict[str, str]  # of each county
    borders: list[str]
    names: list[TextLine]
    region_labels: list[tuple[Box, list[TextLine]]]


@lru_cache(maxsize=4)
def _layout(codes: tuple[str, ...], regions: tuple[Region, ...], top: float) -> _MapLayout:
    shapes = county_shapes(codes)
    projection = Projection(shapes.values(), MARGIN, top, _ROOM, _TALLEST)
    rings = {code: projection.rings(shape) for code, shape in shapes.items()}
    mainlands = {code: max(rings[code], key=ring_area) for code in rings}
    region_labels = list(_region_labels(regions, projection, mainlands.values()))
    return _MapLayout(
        projection.height,
        {code: svg_path(rings[code]) for code in rings},
        [svg_path(projection.rings(region.outline)) for region in regions],
        list(_county_labels(mainlands, chain(*rings.values()), [box for box, _ in region_labels])),
        region_labels,
    )


def _tooltip(code: str, shade: Shade) -> str:
    return svg_text.one_line(f"{locations.describe(code)} ({code}): {shade.label}")


def _description(used: list[Shade], legend: Sequence[Shade]) -> str:
    counts = (f"{shade.label}: {counted(used.count(shade), 'county', 'counties')}." for shade in legend)
    return svg_text.one_line(" ".join(counts))


def _legend_entries(legend: Sequence[Shade], page: TextColumn) -> Iterator[tuple[Shade, TextLine]]:
    """Yield the legend's entries, in as many columns as fit, and move the page down past them."""
    labels = [svg_text.shortened(shade.label, 12, _ROOM - 44) for shade in legend]
    widest = max((svg_text.width(label, 12) for label in labels), default=0) + 44
    columns = max(1, int(_ROOM // widest))
    for start in range(0, len(legend), columns):
        for column, index in enumerate(range(start, min(start + columns, len(legend)))):
            yield legend[index], TextLine(labels[index], MARGIN + 30 + column * _ROOM / columns, page.y + 12, 12)
        page.y += 22


def _region_labels(
    regions: Sequence[Region], projection: Projection, counties: Iterable[Ring]
) -> Iterator[tuple[Box, list[TextLine]]]:
    """Yield each region's boxed name, nudged clear of the others and of the middles of the counties."""
    taken: list[Box] = []
    middles = [Box.around(*box.middle, (box.right - box.left) * 0.6, 8) for box in map(_bounds, counties)]
    for region in regions if len(regions) > 1 else ():
        lines = svg_text.wrapped(svg_text.shortened(region.name, _REGION_SIZE, 300), _REGION_SIZE, 120, bold=True)
        width = max((svg_text.width(line, _REGION_SIZE, bold=True) for line in lines), default=0) + 8
        x, y = projection.point(region.center)
        x = min(max(x, width / 2 + 2), WIDTH - width / 2 - 2)
        boxes = (Box.around(x, y + dy, width, len(lines) * _REGION_LEADING + 2) for dy in (0, 6, -6, 12, -12, 18, -18))
        if free := [box for box in boxes if not any(map(box.overlaps, taken))]:
            taken.append(box := min(free, key=lambda box: sum(map(box.overlaps, middles))))
            baselines = (box.top + 11.5 + number * _REGION_LEADING for number in range(len(lines)))
            yield box, [TextLine(line, x, y, _REGION_SIZE, bold=True) for line, y in zip(lines, baselines, strict=True)]


def _county_labels(mainlands: Mapping[str, Ring], land: Iterable[Ring], taken: list[Box]) -> Iterator[TextLine]:
    """Yield the counties' names, sized for the typical county: larger in a vast one, smaller only if need be."""
    typical = median(map(ring_area, mainlands.values())) ** 0.5 if mainlands else 0
    several_states = len(set(map(locations.statewide, mainlands))) > 1
    shores = [(_bounds(ring), ring) for ring in land]
    for code, ring in mainlands.items():
        size = round(min(max(typical / 5.5, ring_area(ring) ** 0.5 / 10, _SMALLEST_NAME + 1), _LARGEST_NAME), 1)
        if (place := locations.lookup(code)) is None:
            continue
        name = f"{place.name}, {place.state}" if several_states else place.name
        is_island = len(place.neighbors) < 2
        yield from _label_inside(name, ring, size, taken) or _label_beside(
            name, ring, _ISLAND_NAME if is_island else min(size, _ISLAND_NAME), shores, taken
        )


def _label_beside(
    name: str, ring: Ring, size: float, shores: list[tuple[Box, Ring]], taken: list[Box]
) -> list[TextLine]:
    """Return a name placed beside a county that is too small for it, if the map is empty there."""
    width = svg_text.width(name, size)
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
        is_on_land = any(box.overlaps(bounds) and _crosses(box, shore) for bounds, shore in shores)
        if box.left > 0 and box.right < WIDTH and not is_on_land and not any(map(box.overlaps, taken)):
            taken.append(box)
            return [TextLine(name, x, y + size * 0.35, size)]
    return []


def _crosses(box: Box, ring: Ring) -> bool:
    levels = (box.top, box.middle[1], box.bottom)
    return any(left < box.right and box.left < right for y in levels for left, right in chords(ring, y))


def _label_inside(name: str, ring: Ring, size: float, taken: list[Box]) -> list[TextLine]:
    """Return the name placed inside the ring, as near the middle as it fits well, on two lines if need be."""
    bounds = _bounds(ring)
    layouts = [[name], name.rsplit(" ", 1)] if " " in name else [[name]]
    best: list[TextLine] = []
    for share in (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8):
        y = bounds.top + (bounds.bottom - bounds.top) * share
        for lines in layouts:
            height = size * len(lines)
            left, right = _widest(ring, y - height * 0.4, y + height * 0.4)
            ems = max(svg_text.width(line, 1) for line in lines)
            x, fit = (left + right) / 2, round(min(size, (right - left - 1.5) / ems), 1)
            better = fit >= (best[0].size * 1.15 if best else _SMALLEST_NAME)
            if better and not any(map(Box.around(x, y, ems * fit, height).overlaps, taken)):
                first = y + fit * (0.85 - len(lines) / 2)
                best = [TextLine(line, x, first + number * fit, fit) for number, line in enumerate(lines)]
        if best and best[0].size * 1.15 > size:
            break
    return best


def _bounds(ring: Ring) -> Box:
    xs, ys = zip(*ring, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def _widest(ring: Ring, top: float, bottom: float) -> tuple[float, float]:
    """Return the left and right ends of the widest stretch that is inside the ring at both heights."""
    lower = chords(ring, bottom)
    shared = ((max(a, c), min(b, d)) for a, b in chords(ring, top) for c, d in lower)
    return max(shared, key=lambda span: span[1] - span[0], default=(0, 0))
