"""A plan's interactive map: one page, with no tiles and nothing from outside the site.

folium draws its layers. map.js adds the controls, from answers that go in as JSON.
"""

from collections.abc import Iterator
from typing import Any

from easplan.analysis.licenses.transmitters import Transmitter, transmitter_of
from easplan.analysis.network.reach import network
from easplan.analysis.network.resilience import resilience
from easplan.outputs import addresses
from easplan.outputs.maps import MAP_ASSETS
from easplan.outputs.maps.captions import loss_caption
from easplan.outputs.maps.key_stations import key_stations
from easplan.outputs.maps.layers import layers_script
from easplan.outputs.maps.shades import (
    GRAY,
    WITHHELD_NOTE,
    Shade,
    View,
    area_letters,
    by_area,
    by_resilience,
    letters_note,
)
from easplan.plan.model import Plan
from easplan.util.templating import render

_CUT_OFF = Shade("Cut off", "#ee8866", "cross")
_MAYBE_CUT_OFF = Shade("May be cut off", "#f7c65f", "stripes")
_STILL_REACHED = Shade("Still reached", "#9cc3e8")
_NOT_KNOWN = Shade("Not known to be reached, even with it", GRAY, "dots")
_NEVER_REACHED = Shade("Not reached, even with it", "#aab1bb")
_NO_CONTOUR = "Its contour cannot be estimated."


def map_page(plan: Plan, root: str = "../../") -> str:
    """Return the map's HTML page. `root` leads from it to the site's root; by default, from the plan's folder."""
    views = {"areas": by_area(plan)}
    if not plan.monitoring.withheld:
        views |= {"resilience": by_resilience(plan), "loss": _before_any_loss(plan)}
    stations, losses = key_stations(plan), _losses(plan)
    data = {
        "losses": losses,
        "cuts": {"certain": _fill(_CUT_OFF), "unconfirmed": _fill(_MAYBE_CUT_OFF)},
        "transmitters": {each.license.id: _transmitter_data(each) for each in _transmitters(plan)},
    }
    return render(
        "outputs/maps/map.html.jinja",
        plan=plan,
        leaflet=root + addresses.LEAFLET,
        assets=root + MAP_ASSETS,
        plan_page=root + addresses.plan_page(plan),
        layers=layers_script(plan, views, stations, root),
        views=views,
        letters={id: letters_note(plan, view, area_letters(plan)) for id, view in views.items()},
        patterns={shade.id: shade for view in views.values() for shade in view.legend if shade.pattern}.values(),
        withheld=WITHHELD_NOTE if plan.monitoring.withheld else "",
        losses=losses,
        unplaced=[(source.label, root + addresses.station_page(plan, source.id)) for source in stations.unplaced],
        data=data,
    )


def _before_any_loss(plan: Plan) -> View:
    """Return the view on which map.js paints the counties that a lost source cuts off."""
    unreached = {"unknown": _NOT_KNOWN, "none": _NEVER_REACHED}
    shades = {code: unreached.get(paths, _STILL_REACHED) for code, paths in resilience(plan).counties.items()}
    others = (shade for shade in unreached.values() if shade in shades.values())
    split = any(len(areas) > 1 for areas in plan.counties.values())
    notes = ("A split county is shown as cut off if any part of it is.",) if split else ()
    return View("If one source is lost", shades, (_CUT_OFF, _MAYBE_CUT_OFF, _STILL_REACHED, *others), notes)


def _losses(plan: Plan) -> list[dict[str, Any]]:
    """Return the effect of losing each source that passes the national alert on, the worst first."""
    if plan.monitoring.withheld:
        return []
    analysis = resilience(plan)
    harmless = (loss for loss in map(analysis.loss_of, network(plan).relays) if not (loss.certain or loss.unconfirmed))
    return [
        {
            "id": loss.source,
            "name": plan.sources[loss.source].label,
            "matters": bool(loss.certain or loss.unconfirmed),
            "summary": loss_caption(plan, loss),
            "certain": loss.certain.counties,
            "unconfirmed": loss.unconfirmed.counties,
        }
        for loss in (*analysis.losses, *harmless)
    ]


def _fill(shade: Shade) -> dict[str, str]:
    return {"paint": shade.paint, "label": shade.label}


def _transmitters(plan: Plan) -> Iterator[Transmitter]:
    return filter(None, (transmitter_of(each) for each in plan.licenses.rows if each.status != "cancelled"))


def _transmitter_data(transmitter: Transmitter) -> dict[str, Any]:
    license, contour = transmitter.license, transmitter.contour
    reach = f"Its {contour.dbu} dBu contour reaches about {contour.km:.0f} km." if contour else _NO_CONTOUR
    details = ", ".join(filter(None, [license.tuning, license.community, "" if license.is_on_air else "off the air"]))
    return {"at": transmitter.at, "km": round(contour.km, 1) if contour else 0, "caption": f"{details}. {reach}"}
