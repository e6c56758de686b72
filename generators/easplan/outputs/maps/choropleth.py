"""Counties filled by category, as plain SVG that a browser and a PDF show alike."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain

from easplan.eas import locations
from easplan.outputs.maps import lettering
from easplan.outputs.maps.lettering import MARGIN, WIDTH, Column, Text
from easplan.outputs.maps.names import county_names, region_plates
from easplan.outputs.maps.projection import Projection, path
from easplan.outputs.maps.shades import Shade
from easplan.outputs.maps.shapes import Region, area_of, county_shapes
from easplan.util.templating import render
from easplan.util.wording import counted

_ROOM = WIDTH - 2 * MARGIN
_TALLEST = 820


def choropleth(
    shades: Mapping[str, Shade],
    *,
    title: str,
    legend: Sequence[Shade] = (),
    notes: Iterable[str] = (),
    regions: Sequence[Region] = (),
) -> str:
    """A map of the counties among `shades`' codes. By default the legend has each shade that is used."""
    shapes = county_shapes(shades)
    legend = legend or list(dict.fromkeys(shades.values()))
    page = Column(MARGIN, MARGIN, _ROOM)
    page.write(title, 19, bold=True)
    projection = Projection(shapes.values(), MARGIN, page.y + 14, _ROOM, _TALLEST)
    rings = {code: projection.rings(shape) for code, shape in shapes.items()}
    mainlands = {code: max(rings[code], key=area_of) for code in rings}
    plates = list(region_plates(regions, projection, mainlands.values()))
    page.y += projection.height + 34
    keys = list(_keys(legend, page))
    page.y += 6
    page.small_print(notes)
    return render(
        "outputs/maps/choropleth.svg.jinja",
        width=WIDTH,
        height=round(page.y + MARGIN),
        title=lettering.plain(title),
        description=_description([shades[code] for code in shapes], legend),
        shades=list({shade.id: shade for shade in (*legend, *shades.values()) if shade.pattern}.values()),
        counties=[(path(rings[code]), shades[code], _tooltip(code, shades[code])) for code in rings],
        borders=[path(projection.rings(region.outline)) for region in regions],
        names=list(county_names(mainlands, chain(*rings.values()), [box for box, _ in plates])),
        plates=plates,
        keys=keys,
        lines=page.lines,
    )


def _tooltip(code: str, shade: Shade) -> str:
    return lettering.plain(f"{locations.describe(code)} ({code}): {shade.label}")


def _description(used: list[Shade], legend: Sequence[Shade]) -> str:
    counts = (f"{shade.label}: {counted(used.count(shade), 'county', 'counties')}." for shade in legend)
    return lettering.plain(" ".join(counts))


def _keys(legend: Sequence[Shade], page: Column) -> Iterator[tuple[Shade, Text]]:
    """The legend, in as many columns as fit."""
    labels = [lettering.shortened(shade.label, 12, _ROOM - 44) for shade in legend]
    widest = max((lettering.width(label, 12) for label in labels), default=0) + 44
    columns = max(1, int(_ROOM // widest))
    for start in range(0, len(legend), columns):
        for column, index in enumerate(range(start, min(start + columns, len(legend)))):
            yield legend[index], Text(labels[index], MARGIN + 30 + column * _ROOM / columns, page.y + 12, 12)
        page.y += 22
