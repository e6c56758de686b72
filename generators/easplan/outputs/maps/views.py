"""The ways to shade a plan's counties. The interactive map and its printed twins share them."""

from collections.abc import Mapping
from dataclasses import dataclass

from easplan.analysis.memoize import memoize
from easplan.analysis.resilience import STANDINGS, Standing, resilience
from easplan.eas import locations
from easplan.outputs.maps.shades import Shade, distinct_colours
from easplan.plan.model import Plan
from easplan.util.wording import series

GREY = "#e9ebee"
NO_AREA = Shade("Area not known", GREY, "dots")
WITHHELD = Shade("Withheld", GREY)
WITHHELD_NOTE = "The monitoring assignments are withheld from the public edition."

_STANDINGS: Mapping[Standing, Shade] = {
    "two": Shade(STANDINGS["two"].capitalize(), "#9cc3e8"),
    "one-confirmed": Shade(STANDINGS["one-confirmed"].capitalize(), "#fffbe0", "bands", "#f3e48c"),
    "one": Shade(STANDINGS["one"].capitalize(), "#f7c65f", "stripes"),
    "unknown": Shade(STANDINGS["unknown"].capitalize(), GREY, "dots"),
    "none": Shade(STANDINGS["none"].capitalize(), "#ee8866", "cross"),
}


@dataclass(frozen=True, slots=True)
class View:
    title: str
    shades: Mapping[str, Shade]  # by county
    legend: tuple[Shade, ...]
    notes: tuple[str, ...] = ()


@memoize
def by_area(plan: Plan) -> View:
    colours = distinct_colours(_neighbouring_areas(plan))
    legend: dict[tuple[str, ...], Shade] = {
        (id,): Shade(area.name, colours[id]) for id, area in plan.areas.items() if area.counties
    }
    for areas in plan.counties.values():
        if len(areas) > 1:
            label = f"Split between {series(plan.areas[id].name for id in areas)}"
            legend[areas] = Shade(label, colours[areas[0]], "bands", colours[areas[1]])
    notes = []
    if not all(plan.counties.values()):
        legend[()] = NO_AREA
        notes.append(plan.areas.unassigned_because)
    if undrawn := [area.name for area in plan.areas.values() if not area.counties]:
        notes.append(f"Not drawn, because the plan gives them no counties: {series(undrawn, most=12)}.")
    shades = {code: legend[areas] for code, areas in plan.counties.items()}
    return View("Operational areas", shades, tuple(legend.values()), tuple(filter(None, notes)))


@memoize
def by_resilience(plan: Plan) -> View:
    title = "Paths of the national alert"
    if plan.monitoring.withheld:
        return View(title, dict.fromkeys(plan.counties, WITHHELD), (WITHHELD,), (WITHHELD_NOTE,))
    shades = {code: _STANDINGS[standing] for code, standing in resilience(plan).counties.items()}
    note = "Independent over-the-air paths to a station that follows its county's required assignment."
    return View(title, shades, tuple(_STANDINGS.values()), (note,))


def _neighbouring_areas(plan: Plan) -> dict[str, set[str]]:
    neighbours: dict[str, set[str]] = {id: set() for id in plan.areas}
    for code, areas in plan.counties.items():
        place = locations.lookup(code)
        near = {area for other in (place.neighbours if place else ()) for area in plan.counties.get(other, ())}
        for area in areas:
            for other in near.union(areas) - {area}:
                neighbours[area].add(other)
                neighbours[other].add(area)
    return neighbours
