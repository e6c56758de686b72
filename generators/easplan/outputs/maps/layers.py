"""Build the interactive map's layers with folium: their shapes, styles, tooltips and popups."""

from cmath import phase
from collections.abc import Callable, Iterable, Mapping
from math import cos, radians
from typing import Any

import folium
import shapely
from markupsafe import Markup, escape
from shapely import LineString, Point
from shapely.geometry import mapping
from shapely.geometry.base import BaseGeometry

from easplan.analysis.licenses.transmitters import source_transmitter
from easplan.eas import locations
from easplan.outputs import addresses
from easplan.outputs.maps.captions import county_caption, station_caption
from easplan.outputs.maps.frames import area_frame, county_frame
from easplan.outputs.maps.key_stations import XY, KeyStations, Spot
from easplan.outputs.maps.shades import View, area_letters
from easplan.outputs.maps.svg_text import TEXT_COLOR
from easplan.plan.model import Plan, Source
from easplan.util.templating import environment

Feature = dict[str, Any]

_SMOOTHING = 0.3  # Leaflet's default opens gaps between counties
_POPUP: dict[str, Any] = {
    "labels": False,
    "localize": False,
    "max_width": 230,
    "max_height": 220,
    "auto_pan_padding_bottom_right": (50, 5),  # clear of the zoom buttons
}


def layers_script(plan: Plan, views: Mapping[str, View], stations: KeyStations, root: str) -> Markup:
    """Return folium's script, which leaves the map and each layer in a variable for map.js.

    The rest of folium's page is not used, because it loads libraries and fonts from other sites.
    """
    leaflet = folium.Map(
        tiles=None, zoom_control="topright", zoom_snap=0, scroll_wheel_zoom=False, attribution_control=False
    )
    station_group = folium.FeatureGroup(show=False)
    layers = {
        "counties": _counties(plan, views, root),
        "borders": _borders(plan),
        "countyNames": _county_names(plan),
        "areaNames": _area_names(plan),
        "stations": station_group,
    }
    station_layers = {**_links(stations), "spots": _spots(plan, stations, root)}
    for parent, children in ((leaflet, layers), (station_group, station_layers)):
        for layer in children.values():
            parent.add_child(layer)
    figure = folium.Figure()
    figure.add_child(leaflet)
    figure.render()
    script = figure.script.render()
    for name, element in {"map": leaflet, **layers, **station_layers}.items():
        script = script.replace(element.get_name(), name)  # folium's own names are random
    return Markup("\n".join(filter(None, map(str.strip, script.splitlines()))))


def _counties(plan: Plan, views: Mapping[str, View], root: str) -> folium.GeoJson:
    """Return the counties, filled by area. Each style also holds the county's fill in the other views."""
    counties = county_frame(plan)
    features = [
        _feature(
            shape,
            code=code,
            name=f"{locations.describe(code)} ({code})",
            area=views["areas"].shades[code].label,
            verdict="",  # map.js copies in the one for the view that is shown
            verdicts={id: view.shades[code].label for id, view in views.items() if id != "areas"},
            sources=Markup("<br> ").join(county_caption(plan, code)),
            href=(href := root + addresses.county_page(plan, code)),
            link=_html("county_link", href),
        )
        for code, shape in zip(counties.index, counties.geometry, strict=True)
    ]

    def style(feature: Feature) -> dict[str, Any]:
        fills = {id: view.shades[feature["properties"]["code"]].paint for id, view in views.items()}
        return {"color": "#5b6673", "weight": 0.6, "fillOpacity": 1, "fillColor": fills["areas"], "fills": fills}

    layer = _layer(features, style, smooth_factor=_SMOOTHING)
    if features:  # folium looks for the fields in the first
        fields = ["name", "area", "verdict", "sources"]
        layer.add_child(
            folium.GeoJsonTooltip(fields, labels=False, class_name="county-details", opacity=1, offset=(24, 0))
        )
        layer.add_child(folium.GeoJsonPopup([*fields, "link"], class_name="county-details", **_POPUP))
    return layer


def _borders(plan: Plan) -> folium.GeoJson:
    style = {"color": TEXT_COLOR, "weight": 1.6, "fill": False}
    return _layer(
        map(_feature, area_frame(plan).geometry), lambda _: style, smooth_factor=_SMOOTHING, interactive=False
    )


def _county_names(plan: Plan) -> folium.GeoJson:
    counties = county_frame(plan)
    names = zip(counties["center"], counties["name"], strict=True)
    return _markers(_feature(center, html=_html("county_name", name)) for center, name in names)


def _area_names(plan: Plan) -> folium.GeoJson:
    centers = area_frame(plan)["centers"]
    return _markers(
        _feature(center, html=_html("area_name", letter, plan.areas[id].name))
        for id, letter in area_letters(plan).items()
        if id in centers.index
        for center in centers[id].geoms
    )


def _links(stations: KeyStations) -> dict[str, folium.GeoJson]:
    """Return a line from each key station to those that monitor it, and an arrowhead in the middle of each line."""
    spots = list(stations.placed)
    lines, arrows = [], []
    for ends in stations.links:
        curve, angle = _bowed(*(spots[end].at for end in ends))
        lines.append(_feature(curve, ends=ends))
        arrows.append(_feature(curve.interpolate(0.5, normalized=True), html=_html("arrow", round(angle, 2))))
    opacity = min(0.75, 60 / max(len(lines), 1))  # hundreds of links would black the map out
    style = {"color": TEXT_COLOR, "weight": 1.3, "opacity": opacity}
    return {
        "links": _layer(lines, lambda _: style, interactive=False),
        "arrows": _markers(arrows, size=10, opacity=opacity, z_index_offset=-1000),
    }


def _bowed(start: XY, end: XY) -> tuple[LineString, float]:
    """Return a curve between two places, and its angle on the screen. The curve back bows to the other side."""
    narrowing = cos(radians((start[1] + end[1]) / 2))  # of a degree of longitude
    step = complex((end[0] - start[0]) * narrowing, end[1] - start[1])
    offsets = (step * complex(t, 0.4 * t * (1 - t)) for t in (number / 10 for number in range(11)))
    return LineString([(start[0] + each.real / narrowing, start[1] + each.imag) for each in offsets]), -phase(step)


def _spots(plan: Plan, stations: KeyStations, root: str) -> folium.GeoJson:
    features = [_spot(plan, spot, sources, root) for spot, sources in stations.placed.items()]
    layer = _markers(features, size=18, interactive=True)
    if features:
        layer.add_child(folium.GeoJsonPopup(["details"], **_POPUP))
    return layer


def _spot(plan: Plan, spot: Spot, sources: list[Source], root: str) -> Feature:
    transmitter = source_transmitter(plan, sources[0].id)
    stations = [
        {
            "name": source.label,
            "href": root + addresses.station_page(plan, source.id),
            "detail": ", ".join(filter(None, (*source.key_roles, source.tuning))),
            "caption": station_caption(plan, source),
        }
        for source in sources
    ]
    return _feature(
        Point(spot.at),
        title=f"{', '.join(source.label for source in sources)}. {spot.name}",
        transmitter=transmitter.license.id if transmitter else "",
        html=_html("spot", spot, stations),
        details=_html("spot_details", spot, stations),
    )


def _markers(features: Iterable[Feature], size: int = 0, interactive: bool = False, **options: Any) -> folium.GeoJson:
    """Return a layer that shows the `html` of each feature at its point."""
    icon = folium.DivIcon(icon_size=(size, size), class_name="")
    marker = folium.Marker(icon=icon, interactive=interactive, keyboard=interactive, **options)
    return _layer(features, lambda feature: {"html": feature["properties"]["html"]}, marker=marker)


def _layer(features: Iterable[Feature], style: Callable[[Feature], dict[str, Any]], **options: Any) -> folium.GeoJson:
    numbered = [{**feature, "id": number} for number, feature in enumerate(features)]
    return folium.GeoJson({"type": "FeatureCollection", "features": numbered}, style_function=style, **options)


def _feature(shape: BaseGeometry, **properties: object) -> Feature:
    """Return a GeoJSON feature whose texts are HTML, as folium's tooltips take them.

    folium runs its script through Jinja a second time, so a brace in a plan's text is written as an entity too.
    """
    for name, value in properties.items():
        if isinstance(value, str):
            properties[name] = str(escape(value)).replace("{", "&#123;").replace("}", "&#125;")
    rounded = shapely.transform(shape, lambda points: points.round(4))
    return {"type": "Feature", "geometry": mapping(rounded), "properties": properties}


def _html(macro: str, *arguments: object) -> Markup:
    return Markup(getattr(environment().get_template("outputs/maps/layers.html.jinja").module, macro)(*arguments))
