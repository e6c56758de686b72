"""A plan's interactive map: one page, with no tiles and nothing from outside the site.

The shapes and the words go in as JSON, which map.js draws with Leaflet.
"""

from collections.abc import Iterator
from typing import Any

from easplan.analysis.licenses.transmitters import Transmitter, source_transmitter, transmitter_of
from easplan.analysis.network.reach import network
from easplan.analysis.network.resilience import CutOff, Loss, resilience
from easplan.analysis.participants.assignments import assignment_of, gap_of
from easplan.analysis.participants.roster import Participant, county_group, groups_of_county, listed_participant
from easplan.eas import locations
from easplan.outputs import addresses
from easplan.outputs.maps import MAP_ASSETS
from easplan.outputs.maps.geometry import county_shapes
from easplan.outputs.maps.key_stations import KeyStations, key_stations
from easplan.outputs.maps.regions import regions
from easplan.outputs.maps.shades import GRAY, WITHHELD_NOTE, Shade, View, by_area, by_resilience
from easplan.outputs.orders.sources import input_of, source_text
from easplan.plan.model import Plan, Source
from easplan.util.templating import render
from easplan.util.wording import counted, series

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
    shapes, stations, losses = county_shapes(plan.counties), key_stations(plan), _losses(plan)
    data = {
        "counties": {code: _county_data(plan, code, root) for code in shapes},
        "shapes": [{"type": "Feature", "id": code, "geometry": shape} for code, shape in shapes.items()],
        "views": {id: {code: _fill(shade) for code, shade in view.shades.items()} for id, view in views.items()},
        "areas": [{"name": each.name, "at": each.center, "outline": each.outline} for each in regions(plan).values()],
        "losses": losses,
        "cuts": {"certain": _fill(_CUT_OFF), "unconfirmed": _fill(_MAYBE_CUT_OFF)},
        "spots": _spots_data(plan, stations, root),
        "links": stations.links,
        "transmitters": {each.license.id: _transmitter_data(each) for each in _transmitters(plan)},
    }
    return render(
        "outputs/maps/map.html.jinja",
        plan=plan,
        leaflet=root + addresses.LEAFLET,
        assets=root + MAP_ASSETS,
        plan_page=root + addresses.plan_page(plan),
        views=views,
        patterns={shade.id: shade for view in views.values() for shade in view.legend if shade.pattern}.values(),
        withheld=WITHHELD_NOTE if plan.monitoring.withheld else "",
        losses=losses,
        unplaced=[_station_data(plan, source, root) for source in stations.unplaced],
        data=data,
    )


def _before_any_loss(plan: Plan) -> View:
    """Return the view on which map.js paints the counties that a lost source cuts off."""
    unreached = {"unknown": _NOT_KNOWN, "none": _NEVER_REACHED}
    shades = {code: unreached.get(standing, _STILL_REACHED) for code, standing in resilience(plan).counties.items()}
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
            "summary": _loss_caption(plan, loss),
            "certain": loss.certain.counties,
            "unconfirmed": loss.unconfirmed.counties,
        }
        for loss in (*analysis.losses, *harmless)
    ]


def _fill(shade: Shade) -> dict[str, str]:
    return {"paint": shade.paint, "label": shade.label}


def _county_data(plan: Plan, code: str, root: str) -> dict[str, Any]:
    href = root + addresses.county_page(plan, code)
    return {"name": locations.describe(code), "href": href, "orders": _county_caption(plan, code)}


def _spots_data(plan: Plan, stations: KeyStations, root: str) -> list[dict[str, Any]]:
    return [
        {**spot._asdict(), "stations": [_station_data(plan, source, root) for source in sources]}
        for spot, sources in stations.placed.items()
    ]


def _station_data(plan: Plan, source: Source, root: str) -> dict[str, str]:
    transmitter = source_transmitter(plan, source.id)
    return {
        "name": source.label,
        "transmitter": transmitter.license.id if transmitter else "",
        "detail": ", ".join(filter(None, (*source.key_roles, source.tuning))),
        "orders": _station_caption(plan, source),
        "href": root + addresses.station_page(plan, source.id),
    }


def _transmitters(plan: Plan) -> Iterator[Transmitter]:
    return filter(None, (transmitter_of(each) for each in plan.licenses.rows if each.status != "cancelled"))


def _transmitter_data(transmitter: Transmitter) -> dict[str, Any]:
    license, contour = transmitter.license, transmitter.contour
    reach = f"Its {contour.dbu} dBu contour reaches about {contour.km:.0f} km." if contour else _NO_CONTOUR
    details = ", ".join(filter(None, [license.tuning, license.community, "" if license.is_on_air else "off the air"]))
    return {"at": transmitter.at[::-1], "km": round(contour.km, 1) if contour else 0, "caption": f"{details}. {reach}"}


def _county_caption(plan: Plan, code: str) -> list[str]:
    """Return what the county's unlisted stations must monitor, area by area if it is split."""
    groups = groups_of_county(plan, code) or (county_group(plan, code),)
    if len(groups) == 1 or plan.monitoring.withheld:
        return [_monitoring_text(plan, groups[0])]
    return [f"In {plan.areas[group.areas[0]].name}: {_monitoring_text(plan, group)}" for group in groups]


def _station_caption(plan: Plan, source: Source) -> str:
    """Return a sentence on what a listed station must monitor."""
    if source.parent and not plan.monitoring.withheld:
        return f"Airs what {source_text(plan, source.parent)} airs."
    return _monitoring_text(plan, listed_participant(plan, source))


def _loss_caption(plan: Plan, loss: Loss) -> str:
    """Return a sentence or two on whom the loss of a source cuts off."""
    name = plan.sources[loss.source].label
    if not loss.certain and not loss.unconfirmed:
        return f"Losing {name} alone cuts off nobody who is known to get the national alert."
    certain = f"Losing {name} cuts off {_cut_off_text(plan, loss.certain)}." if loss.certain else ""
    opening = "It may also" if loss.certain else f"Losing {name} may"
    unconfirmed = f"{opening} cut off {_cut_off_text(plan, loss.unconfirmed)}: not every feed is known."
    return f"{certain} {unconfirmed if loss.unconfirmed else ''}".strip()


def _monitoring_text(plan: Plan, participant: Participant) -> str:
    if plan.monitoring.withheld:
        return "Assignments are withheld."
    assignment, gap = assignment_of(plan, participant), gap_of(plan, participant)
    if not assignment or not assignment.required:
        return "Assignment not known." if gap else "No required sources."
    entries = "; ".join(input_of(plan, entry).what.removesuffix(".") for entry in assignment.required)
    return f"Must monitor {entries}.{' The rest is not known.' if gap else ''}"


def _cut_off_text(plan: Plan, cut: CutOff) -> str:
    stations = [plan.sources[id].label for id in cut.participants if id in plan.sources]
    parts = [f"{counted(len(cut.counties), 'county', 'counties')} ({cut.people:,} people)"] if cut.counties else []
    if stations:
        parts.append(f"{counted(len(stations), 'listed station')} ({series(stations, most=6)})")
    return series(parts) or "the unlisted stations of an area with no known counties"
