"""A plan's interactive map: one page, with no tiles and nothing from outside the site.

folium draws the shapes and is given no word of the plan, since it runs what it writes through Jinja a second time.
The words go in as JSON, and map.js puts them on the page as text.
"""

from typing import Any

import folium

from easplan.analysis.reach import network
from easplan.analysis.resilience import resilience
from easplan.eas import locations
from easplan.outputs import addresses
from easplan.outputs.maps import captions
from easplan.outputs.maps.assets import OWN_ASSETS
from easplan.outputs.maps.regions import county_frame, regions
from easplan.outputs.maps.shades import Shade
from easplan.outputs.maps.stations import KeyStations, key_stations
from easplan.outputs.maps.views import GREY, WITHHELD_NOTE, View, by_area, by_resilience
from easplan.plan.model import Plan, Source
from easplan.util.templating import render

_CUT_OFF = Shade("Cut off", "#ee8866", "cross")
_MAYBE_CUT_OFF = Shade("May be cut off", "#f7c65f", "stripes")
_SPARED = Shade("Still reached", "#9cc3e8")
_NOT_KNOWN = Shade("Not known to be reached, even with it", GREY, "dots")
_NEVER_REACHED = Shade("Not reached, even with it", "#aab1bb")


def map_page(plan: Plan, root: str = "../../") -> str:
    """`root` leads from the page to the root of the site; by default, from the plan's folder."""
    views = {"areas": by_area(plan)}
    if not plan.monitoring.withheld:
        views |= {"resilience": by_resilience(plan), "loss": _before_any_loss(plan)}
    stations = key_stations(plan)
    losses = _losses(plan)
    data = {
        "counties": {code: _county(plan, code, root) for code in county_frame(plan).index},
        "views": {id: {code: _fill(shade) for code, shade in view.shades.items()} for id, view in views.items()},
        "areas": [{"name": region.name, "at": region.centre} for region in regions(plan).values()],
        "losses": losses,
        "cuts": {"certain": _fill(_CUT_OFF), "unconfirmed": _fill(_MAYBE_CUT_OFF)},
        "spots": _spots(plan, stations, root),
        "links": stations.links,
    }
    return render(
        "outputs/maps/map.html.jinja",
        plan=plan,
        leaflet=root + addresses.LEAFLET,
        assets=root + OWN_ASSETS,
        plan_page=root + addresses.plan_page(plan),
        views=views,
        patterns={shade.id: shade for view in views.values() for shade in view.legend if shade.pattern}.values(),
        withheld=WITHHELD_NOTE if plan.monitoring.withheld else "",
        losses=losses,
        unplaced=[_station(plan, source, root) for source in stations.unplaced],
        data=data,
        shapes=_shapes_script(plan),
    )


def _shapes_script(plan: Plan) -> str:
    """Makes `map_plan`, `geo_json_counties` and `geo_json_areas`."""
    leaflet_map = folium.Map(tiles=None, zoom_snap=0, scroll_wheel_zoom=False, attribution_control=False)
    outlines = [{"type": "Feature", "properties": {}, "geometry": region.outline} for region in regions(plan).values()]
    counties = folium.GeoJson(county_frame(plan).to_geo_dict(), smooth_factor=0.3)
    areas = folium.GeoJson({"type": "FeatureCollection", "features": outlines}, smooth_factor=0.3, interactive=False)
    leaflet_map._id, counties._id, areas._id = "plan", "counties", "areas"  # else random, and no two builds alike
    leaflet_map.add_child(counties).add_child(areas)
    figure = folium.Figure()
    figure.add_child(leaflet_map).render()
    return str(figure.script.render())


def _before_any_loss(plan: Plan) -> View:
    unreached = {"unknown": _NOT_KNOWN, "none": _NEVER_REACHED}
    shades = {code: unreached.get(standing, _SPARED) for code, standing in resilience(plan).counties.items()}
    others = (shade for shade in unreached.values() if shade in shades.values())
    split = any(len(areas) > 1 for areas in plan.counties.values())
    notes = ("A split county is shown as cut off if any part of it is.",) if split else ()
    return View("If one source is lost", shades, (_CUT_OFF, _MAYBE_CUT_OFF, _SPARED, *others), notes)


def _losses(plan: Plan) -> list[dict[str, Any]]:
    """One for every source that passes the national alert on, the gravest first."""
    if plan.monitoring.withheld:
        return []
    analysis = resilience(plan)
    harmless = (loss for loss in map(analysis.loss_of, network(plan).relays) if not (loss.certain or loss.unconfirmed))
    return [
        {
            "id": loss.source,
            "name": plan.sources[loss.source].label,
            "matters": bool(loss.certain or loss.unconfirmed),
            "summary": captions.loss_summary(plan, loss),
            "certain": loss.certain.counties,
            "unconfirmed": loss.unconfirmed.counties,
        }
        for loss in (*analysis.losses, *harmless)
    ]


def _fill(shade: Shade) -> dict[str, str]:
    return {"paint": shade.paint, "label": shade.label}


def _county(plan: Plan, code: str, root: str) -> dict[str, Any]:
    href = root + addresses.county_page(plan, code)
    return {"name": locations.describe(code), "href": href, "orders": captions.county_orders(plan, code)}


def _spots(plan: Plan, stations: KeyStations, root: str) -> list[dict[str, Any]]:
    return [
        {**spot._asdict(), "stations": [_station(plan, source, root) for source in sources]}
        for spot, sources in stations.placed.items()
    ]


def _station(plan: Plan, source: Source, root: str) -> dict[str, str]:
    return {
        "name": source.label,
        "detail": ", ".join(filter(None, (*source.key_roles, source.tuning))),
        "orders": captions.station_orders(plan, source),
        "href": root + addresses.station_page(plan, source.id),
    }
