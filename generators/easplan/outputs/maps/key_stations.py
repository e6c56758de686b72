"""The key stations and their links, for print. Places are numbered and listed below, so that no name hides another."""

from collections.abc import Iterable, Iterator
from math import atan2, cos, degrees, dist, sin

from easplan.outputs.maps import lettering
from easplan.outputs.maps.lettering import MARGIN, WIDTH, Column, Text
from easplan.outputs.maps.projection import Point, Projection, path
from easplan.outputs.maps.regions import regions
from easplan.outputs.maps.shapes import county_shapes
from easplan.outputs.maps.stations import KeyStations, key_stations
from easplan.outputs.maps.views import WITHHELD_NOTE
from easplan.plan.model import Plan, Source
from easplan.util.templating import render
from easplan.util.wording import counted, series

_ROOM = WIDTH - 2 * MARGIN
_TALLEST = 680
_RADIUS = 9
_PLACES = "A dark circle marks a county of license, not a transmitter's site. A light one marks only an area."
_LINKS = "An arrow leads from a source to a station that monitors it."


def key_station_map(plan: Plan) -> str:
    stations, shapes = key_stations(plan), county_shapes(plan.counties)
    title = f"{plan.short_title}: Key stations"
    page = Column(MARGIN, MARGIN, _ROOM)
    page.write(title, 19, bold=True)
    # A station may stand outside the plan's counties, so the frame takes in the stations too.
    sites = {"type": "Polygon", "coordinates": [[spot.at for spot in stations.placed]]}
    frame = [*shapes.values(), sites]
    projection = Projection(frame, MARGIN + _RADIUS, page.y + 14 + _RADIUS, _ROOM - 2 * _RADIUS, _TALLEST)
    points = _apart(projection.point(spot.at) for spot in stations.placed)
    page.y += projection.height + 34 + _RADIUS
    listed = list(_listing(stations, page))
    unplaced = series(source.label for source in stations.unplaced)
    page.small_print(
        [
            unplaced and f"Not on the map, because the plan does not place them in a known county or area: {unplaced}.",
            f"{_PLACES} {WITHHELD_NOTE if plan.monitoring.withheld else _LINKS}",
            plan.edition,
            plan.notice,
        ]
    )
    return render(
        "outputs/maps/key_stations.svg.jinja",
        width=WIDTH,
        height=round(page.y + MARGIN),
        title=lettering.plain(title),
        description=f"{counted(len(points), 'place')} with key stations, listed by number below the map.",
        counties=[path(projection.rings(shape)) for shape in shapes.values()],
        borders=[path(projection.rings(region.outline)) for region in regions(plan).values()],
        links=[_arrow(points[heard], points[listener]) for heard, listener in stations.links],
        spots=[(*point, spot.by_county) for point, spot in zip(points, stations.placed, strict=True)],
        radius=_RADIUS,
        lines=[*page.lines, *listed],
    )


def _apart(points: Iterable[Point]) -> list[Point]:
    """Each moved down just enough to hide none of those before it."""
    placed: list[Point] = []
    for x, y in points:
        while any(dist((x, y), other) < 2 * _RADIUS for other in placed):
            y += 2
        placed.append((x, round(y, 1)))
    return placed


def _arrow(start: Point, end: Point) -> tuple[Point, Point, int]:
    """From a circle's middle to the edge of another, with its bearing."""
    angle = atan2(end[1] - start[1], end[0] - start[0])
    tip = round(end[0] - _RADIUS * cos(angle), 1), round(end[1] - _RADIUS * sin(angle), 1)
    return start, tip, round(degrees(angle))


def _listing(stations: KeyStations, page: Column) -> Iterator[Text]:
    """In two columns."""
    half = -(-len(stations.placed) // 2)
    columns = [Column(MARGIN + side * _ROOM / 2, page.y, _ROOM / 2 - 16) for side in (0, 1)]
    for index, (spot, sources) in enumerate(stations.placed.items()):
        column = columns[index // half]
        column.write(f"{index + 1}. {'; '.join(map(_station, sources))}", 12, bold=True)
        column.small_print([spot.name])
        column.y += 3
    page.y = max(column.y for column in columns) + 8
    for column in columns:
        yield from column.lines


def _station(source: Source) -> str:
    return f"{source.label} ({', '.join(source.key_roles)})" if source.key_roles else source.label
