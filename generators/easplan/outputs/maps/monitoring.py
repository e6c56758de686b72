"""Draw who monitors whom in one area, as far as their places are known."""

from collections.abc import Iterator, Sequence
from math import atan2, cos, degrees, inf, sin
from typing import NamedTuple

import shapely
from geopandas import GeoSeries
from shapely import LineString, MultiPoint, Point

from easplan.analysis.participants.assignments import assignment_of
from easplan.analysis.participants.roster import Participant
from easplan.eas import locations
from easplan.outputs.maps import svg_text
from easplan.outputs.maps.frames import LONGITUDE_LATITUDE, area_frame, county_frame
from easplan.outputs.maps.key_stations import XY, spot_of
from easplan.outputs.maps.labels import Label, Labels
from easplan.outputs.maps.projection import Projection, svg_path
from easplan.outputs.maps.svg_text import MARGIN, WIDTH, TextColumn
from easplan.plan.model import Plan
from easplan.util.templating import render
from easplan.util.wording import series

_AREA_HEIGHT, _BORDER = 250, 55  # the area at its tallest, and the room around it for its neighbors
_MOST_NAMED = 12  # of the stations that only listen. More would hide the map.
_MOST_LABELS = 30  # more might not fit
_LONGEST_NAME = 100
_ARROWS = "An arrow leads from a source to whoever must monitor or repeats it. A dashed one is one of a choice."


class _Link(NamedTuple):
    source: str
    listener: str
    is_choice: bool


class _Arrow(NamedTuple):
    start: XY
    end: XY
    bearing: int
    is_choice: bool


def monitoring_map(plan: Plan, area: str, members: Sequence[Participant]) -> str | None:
    """Return the map of an area and its participants as SVG, or None if it would show no link and no source."""
    if area not in plan.areas:
        return None
    links = [link for member in members for link in _links(plan, member)]
    sources = {link.source: plan.sources[link.source].label for link in links}
    names = sources | {one.id: _name(one) for one in members}
    groups = {one.id: _middle(plan, area, one) for one in members if one.is_group}
    places = {id: at for id in names if (at := groups[id] if id in groups else _place(plan, id))}
    links = [link for link in links if link.source in places and link.listener in places]
    if not links and not any(one.id in sources and one.id in places for one in members):
        return None
    unplaced = series((name for id, name in names.items() if id not in places), most=12)
    linked = {id for link in links for id in (link.source, link.listener)}.union(one.id for one in members)
    places = {id: at for id, at in places.items() if id in linked}

    outline = _extent(plan, area, [places[one.id] for one in members if one.id in places])
    projection = Projection(outline, 2 * _BORDER, _BORDER, WIDTH - 4 * _BORDER, _AREA_HEIGHT)
    height = max(round(projection.height), _AREA_HEIGHT // 2) + 2 * _BORDER
    frame, inner = shapely.box(0, 0, WIDTH, height), shapely.box(_BORDER, MARGIN, WIDTH - _BORDER, height - MARGIN)
    on_page = projection.to_page(GeoSeries(list(places.values()), crs=outline.crs))
    points = {id: shape.centroid for id, shape in zip(places, on_page, strict=True)}
    far = [id for id, point in points.items() if not inner.contains(point)]
    points |= {id: LineString([inner.centroid, points[id]]).intersection(inner.exterior).centroid for id in far}

    listeners = [one.id for one in members if not one.roles and one.id not in sources and one.id in places]
    named = [id for id in points if id not in listeners or len(listeners) <= _MOST_NAMED][:_MOST_LABELS]
    unnamed, labels = points.keys() - named, Labels([], 0, height)
    for id in named:
        text = svg_text.shortened(names[id], 10, _LONGEST_NAME) + ("*" if id in far else "")
        labels.add_mark(text, points[id], points[id], bold=True, gap=16)
    ends = {id: Label([""], point.x, point.y, 3) for id, point in points.items()}
    ends.update(zip(named, labels.placed, strict=True))

    page = TextColumn(0, height + 4, WIDTH)
    where = "Each stands near its transmitter, or else" if plan.licenses else "Each station stands near"
    notes = [
        f"{_ARROWS} {where} the middle of its county.",
        "A county's name stands for its unlisted stations." if any(one.kind == "county" for one in members) else "",
        "The table names the stations that are only dots here." if unnamed else "",
        "* Farther off in that direction." if far else "",
        unplaced and f"Not on the map, for lack of a known place: {unplaced}.",
    ]
    page.small_print([" ".join(notes)])
    counties = projection.to_page(county_frame(plan).geometry).clip_by_rect(*frame.bounds)
    return render(
        "outputs/maps/monitoring.svg.jinja",
        width=WIDTH,
        height=height,
        bottom=round(page.y + 6),
        title=svg_text.one_line(f"Who monitors whom in {plan.areas[area].name}"),
        counties=[(svg_path(shape), area in plan.counties[str(code)]) for code, shape in counties.items() if shape],
        arrows=[_arrow(ends[link.source], ends[link.listener], link.is_choice) for link in dict.fromkeys(links)],
        dots=[end for id, end in ends.items() if id in unnamed],
        labels=[(ends[id], id in sources) for id in named],
        lines=page.lines,
    )


def _links(plan: Plan, listener: Participant) -> Iterator[_Link]:
    """Yield a link from each source that a participant repeats or must monitor, but none from a CAP server."""
    assignment = assignment_of(plan, listener)
    required = assignment.required if assignment else ()
    heard = [(id, entry.choose < len(entry.any_of)) for entry in required for id in entry.any_of]
    if listener.source and listener.source.parent:
        heard = [(listener.source.parent, False)]
    for id, is_choice in heard:
        if id != listener.id and id in plan.sources and plan.sources[id].service != "cap":
            yield _Link(id, listener.id, is_choice)


def _place(plan: Plan, id: str) -> Point | None:
    """Return where a source is. To know only its area is not enough on a map of that area."""
    spot = spot_of(plan, plan.sources[id])
    return Point(spot.at) if spot and spot.kind != "area" else None


def _name(member: Participant) -> str:
    county = locations.lookup(member.county or "") if member.is_group else None
    return county.full_name if county else "Unlisted stations" if member.is_group else member.label


def _middle(plan: Plan, area: str, group: Participant) -> Point | None:
    """Return the middle of the county or the area whose unlisted stations a group is, if that is known."""
    county, counties, areas = group.county or "", county_frame(plan)["center"], area_frame(plan)["centers"]
    return counties[county] if county in counties.index else areas[area].geoms[0] if area in areas.index else None


def _extent(plan: Plan, area: str, stations: Sequence[Point]) -> GeoSeries:
    """Return what a map must take in: the area, or its stations if its counties are not known."""
    if area in area_frame(plan).index:
        return area_frame(plan).loc[[area]].geometry
    return GeoSeries([MultiPoint(stations).convex_hull.buffer(0.2)], crs=LONGITUDE_LATITUDE)


def _arrow(source: Label, listener: Label, is_choice: bool) -> _Arrow:
    """Return an arrow from the middle of one label to the edge of another."""
    angle, box = atan2(listener.y - source.y, listener.x - source.x), listener.box
    halves = ((box.right - listener.x, abs(cos(angle))), (box.bottom - listener.y, abs(sin(angle))))
    short = min(half / share if share else inf for half, share in halves)
    tip = round(listener.x - short * cos(angle), 1), round(listener.y - short * sin(angle), 1)
    return _Arrow((round(source.x, 1), round(source.y, 1)), tip, round(degrees(angle)), is_choice)
