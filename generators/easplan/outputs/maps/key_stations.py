"""Draw the key stations. Each stands at its transmitter if the licenses give that, or else at its county or area."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from math import atan2, cos, degrees, dist, sin
from typing import Literal, NamedTuple

from geopandas import GeoSeries
from shapely import Point

from easplan.analysis.licenses.transmitters import source_transmitter
from easplan.analysis.network.reach import network
from easplan.analysis.participants.assignments import assignment_of
from easplan.analysis.participants.roster import county_of, listed_participant
from easplan.eas import locations
from easplan.outputs.maps import svg_text
from easplan.outputs.maps.frames import area_frame, county_frame
from easplan.outputs.maps.projection import Projection, svg_path
from easplan.outputs.maps.shades import WITHHELD_NOTE
from easplan.outputs.maps.svg_text import MARGIN, WIDTH, TextColumn, TextLine
from easplan.plan.model import Plan, Source
from easplan.util.templating import render
from easplan.util.wording import counted, series

XY = tuple[float, float]

_ROOM = WIDTH - 2 * MARGIN
_TALLEST = 680
_RADIUS = 9
_PLACES = "A dark circle marks a county of license, not a transmitter's site. A light one marks only an area."
_TRANSMITTERS = "A square marks a transmitter's site, from the FCC's records as of {}."
_LINKS = "An arrow leads from a source to a station that monitors it."


class Spot(NamedTuple):
    """A point on the map that one or more key stations share."""

    at: XY
    name: str
    kind: Literal["transmitter", "county", "area"]


@dataclass(frozen=True, slots=True)
class KeyStations:
    """A plan's key stations, by where they are drawn."""

    placed: dict[Spot, list[Source]]
    unplaced: list[Source]
    links: list[tuple[int, int]]  # from the spot that is heard to the spot that listens, by position in `placed`


def key_stations(plan: Plan) -> KeyStations:
    """Return the stations that have a role or pass the national alert on, and the links between them."""
    relays = set() if plan.monitoring.withheld else set(network(plan).relays)
    placed: defaultdict[Spot, list[Source]] = defaultdict(list)
    unplaced: list[Source] = []
    for source in plan.sources.values():
        if source.is_participant and (source.key_roles or source.id in relays):
            spot = spot_of(plan, source)
            (placed[spot] if spot else unplaced).append(source)
    position = {source.id: index for index, sources in enumerate(placed.values()) for source in sources}
    links = {
        (position[heard], here)
        for id, here in position.items()
        for heard in _monitored(plan, plan.sources[id])
        if position.get(heard, here) != here
    }
    return KeyStations(dict(placed), unplaced, sorted(links))


def _monitored(plan: Plan, source: Source) -> list[str]:
    """Return the ids of the sources that a station repeats or must monitor."""
    if plan.monitoring.withheld:
        return []
    if source.parent:
        return [source.parent]
    assignment = assignment_of(plan, listed_participant(plan, source))
    return [id for entry in assignment.required for id in entry.any_of] if assignment else []


def spot_of(plan: Plan, source: Source) -> Spot | None:
    """Return a station's transmitter site, or else the middle of its county or area, or None if none is known."""
    if transmitter := source_transmitter(plan, source.id):
        north, east = (round(angle, 2) for angle in transmitter.at)  # so that the stations of one tower share a spot
        where = f"{abs(north):.2f}° {'N' if north >= 0 else 'S'}, {abs(east):.2f}° {'E' if east >= 0 else 'W'}"
        return Spot((east, north), f"Transmitter at {where}", "transmitter")
    place = locations.lookup(county) if (county := county_of(plan, source)) else None
    if place and place.longitude is not None and place.latitude is not None:
        return Spot((place.longitude, place.latitude), f"Licensed in {place.label}", "county")
    for area in source.areas:
        if area in area_frame(plan).index:
            center = area_frame(plan)["centers"][area].geoms[0]
            where = f"Somewhere in {plan.areas[area].name}: the plan gives no county"
            return Spot((round(center.x, 4), round(center.y, 4)), where, "area")
    return None


def key_station_map(plan: Plan) -> str:
    """Return the printed map as SVG. Places are numbered and listed below it, so that no name hides another."""
    stations, counties = key_stations(plan), county_frame(plan).geometry
    title = f"{plan.short_title}: Key stations"
    page = TextColumn(MARGIN, MARGIN, _ROOM)
    page.write(title, 19, bold=True)
    # A station may stand outside the plan's counties, so the map takes in the stations too.
    sites = GeoSeries([Point(spot.at) for spot in stations.placed], crs=counties.crs)
    everything = GeoSeries([*counties, *sites], crs=counties.crs)
    projection = Projection(everything, MARGIN + _RADIUS, page.y + 14 + _RADIUS, _ROOM - 2 * _RADIUS, _TALLEST)
    points = _spread_out(projection.to_page(sites).get_coordinates().round(1).itertuples(index=False))
    page.y += projection.height + 34 + _RADIUS
    listed = list(_numbered_list(stations, page))
    unplaced = series(source.label for source in stations.unplaced)
    page.small_print(
        [
            unplaced and f"Not on the map, because the plan does not place them in a known county or area: {unplaced}.",
            _TRANSMITTERS.format(plan.licenses.as_of) if plan.licenses else "",
            _PLACES,
            WITHHELD_NOTE if plan.monitoring.withheld else _LINKS,
            plan.edition,
            plan.notice,
        ]
    )
    return render(
        "outputs/maps/key_stations.svg.jinja",
        width=WIDTH,
        height=round(page.y + MARGIN),
        title=svg_text.one_line(title),
        description=f"{counted(len(points), 'place')} with key stations, listed by number below the map.",
        counties=map(svg_path, projection.to_page(counties)),
        borders=map(svg_path, projection.to_page(area_frame(plan).geometry)),
        links=[_arrow(points[heard], points[listener]) for heard, listener in stations.links],
        spots=[(*point, spot.kind) for point, spot in zip(points, stations.placed, strict=True)],
        radius=_RADIUS,
        lines=[*page.lines, *listed],
    )


def _spread_out(points: Iterable[XY]) -> list[XY]:
    """Return the points, each moved down just enough to hide none of those before it."""
    placed: list[XY] = []
    for x, y in points:
        while any(dist((x, y), other) < 2 * _RADIUS for other in placed):
            y += 2
        placed.append((x, round(y, 1)))
    return placed


def _arrow(start: XY, end: XY) -> tuple[XY, XY, int]:
    """Return an arrow from one circle's middle to the edge of another, with its bearing."""
    angle = atan2(end[1] - start[1], end[0] - start[0])
    tip = round(end[0] - _RADIUS * cos(angle), 1), round(end[1] - _RADIUS * sin(angle), 1)
    return start, tip, round(degrees(angle))


def _numbered_list(stations: KeyStations, page: TextColumn) -> Iterator[TextLine]:
    """Yield the numbered list of places, in two columns, and move the page down past it."""
    half = -(-len(stations.placed) // 2)
    columns = [TextColumn(MARGIN + side * _ROOM / 2, page.y, _ROOM / 2 - 16) for side in (0, 1)]
    for index, (spot, sources) in enumerate(stations.placed.items()):
        column = columns[index // half]
        column.write(f"{index + 1}. {'; '.join(map(_station_text, sources))}", 12, bold=True)
        column.small_print([spot.name])
        column.y += 3
    page.y = max(column.y for column in columns) + 8
    for column in columns:
        yield from column.lines


def _station_text(source: Source) -> str:
    return f"{source.label} ({', '.join(source.key_roles)})" if source.key_roles else source.label
