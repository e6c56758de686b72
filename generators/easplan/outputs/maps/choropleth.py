"""Counties filled by category, as plain SVG that a browser and a PDF show alike."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from easplan.eas import locations
from easplan.eas.outlines import Geometry, outlines
from easplan.outputs.maps import lettering
from easplan.outputs.maps.lettering import Box, Column, Text
from easplan.outputs.maps.projection import Point, Projection, Ring, chords, path
from easplan.outputs.maps.shades import Shade
from easplan.outputs.templating import render
from easplan.plan.wording import counted

WIDTH = 760
_MARGIN = 20
_ROOM = WIDTH - 2 * _MARGIN
_TALLEST = 760
_NAME_SIZES = (12, 10, 8.5, 7.5, 6.5)
_REGION_SIZE = 12


@dataclass(frozen=True, slots=True)
class Region:
    """Some counties with a heavy line around them, and a name."""

    name: str
    outline: Geometry
    centre: Point


def choropleth(
    shades: Mapping[str, Shade],
    *,
    title: str,
    legend: Sequence[Shade] = (),
    notes: Iterable[str] = (),
    regions: Sequence[Region] = (),
) -> str:
    """A map of the counties among `shades`' codes. By default the legend has each shade that is used."""
    shapes = outlines(shades)
    legend = legend or list(dict.fromkeys(shades.values()))
    page = Column(_MARGIN, _MARGIN, _ROOM)
    page.write(title, 19, bold=True)
    projection = Projection(shapes.values(), _MARGIN, page.y + 14, _ROOM, _TALLEST)
    rings = {code: projection.rings(shape) for code, shape in shapes.items()}
    plates = list(_plates(regions, projection))
    page.y += projection.height + 34
    keys = list(_keys(legend, page))
    page.y += 6
    page.small_print(notes)
    return render(
        "maps/choropleth.svg.jinja",
        width=WIDTH,
        height=round(page.y + _MARGIN),
        title=lettering.plain(title),
        description=_description([shades[code] for code in shapes], legend),
        shades=list({shade.id: shade for shade in (*legend, *shades.values()) if shade.pattern}.values()),
        counties=[(path(rings[code]), shades[code], _tooltip(code, shades[code])) for code in rings],
        borders=[path(projection.rings(region.outline)) for region in regions],
        names=[name for code in rings if (name := _name(code, rings[code], [box for box, _ in plates]))],
        plates=plates,
        keys=keys,
        lines=page.lines,
    )


def _tooltip(code: str, shade: Shade) -> str:
    return lettering.plain(f"{locations.describe(code)} ({code}): {shade.label}")


def _description(used: list[Shade], legend: Sequence[Shade]) -> str:
    counts = (f"{shade.label}: {counted(used.count(shade), 'county', 'counties')}." for shade in legend)
    return lettering.plain(" ".join(counts))


def _plates(regions: Sequence[Region], projection: Projection) -> Iterator[tuple[Box, Text]]:
    """Each region's name, nudged clear of the others. One that finds no room is left to the legend."""
    taken: list[Box] = []
    for region in (region for region in regions if region.name):
        name = lettering.shortened(region.name, _REGION_SIZE, 170, bold=True)
        half = lettering.width(name, _REGION_SIZE, bold=True) / 2 + 5
        x, middle = projection.point(region.centre)
        x = min(max(x, half + 2), WIDTH - half - 2)
        for y in (middle, middle + 10, middle - 10, middle + 20, middle - 20):
            box = Box(x - half, y - 8, x + half, y + 8)
            if not any(map(box.overlaps, taken)):
                taken.append(box)
                yield box, Text(name, x, y + 4.2, _REGION_SIZE, bold=True)
                break


def _name(code: str, rings: list[Ring], taken: list[Box]) -> Text | None:
    """The county's name, as large and as near the middle as fits inside it."""
    place = locations.lookup(code)
    if place is None:
        return None
    largest = max(rings, key=_extent)
    top, bottom = min(y for _, y in largest), max(y for _, y in largest)
    levels = [top + (bottom - top) * share for share in (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8)]
    for size in _NAME_SIZES:
        half = lettering.width(place.name, size) / 2
        if size > _NAME_SIZES[-3] and bottom - top < 5 * size:
            continue
        for y in levels:
            left, right = _widest(rings, y - size / 2, y + size / 2)
            x = (left + right) / 2
            box = Box(x - half, y - size / 2, x + half, y + size / 2)
            if right - left >= 2 * half + 1 and not any(map(box.overlaps, taken)):
                return Text(place.name, x, y + size * 0.35, size)
    return None


def _extent(ring: Ring) -> float:
    xs, ys = zip(*ring, strict=True)
    return float((max(xs) - min(xs)) * (max(ys) - min(ys)))


def _widest(rings: list[Ring], top: float, bottom: float) -> tuple[float, float]:
    lower = chords(rings, bottom)
    shared = ((max(a, c), min(b, d)) for a, b in chords(rings, top) for c, d in lower)
    return max(shared, key=lambda span: span[1] - span[0], default=(0, 0))


def _keys(legend: Sequence[Shade], page: Column) -> Iterator[tuple[Shade, Text]]:
    """The legend, in as many columns as fit."""
    labels = [lettering.shortened(shade.label, 12, _ROOM - 44) for shade in legend]
    widest = max((lettering.width(label, 12) for label in labels), default=0) + 44
    columns = max(1, int(_ROOM // widest))
    for start in range(0, len(legend), columns):
        for column, index in enumerate(range(start, min(start + columns, len(legend)))):
            yield legend[index], Text(labels[index], _MARGIN + 30 + column * _ROOM / columns, page.y + 12, 12)
        page.y += 22
