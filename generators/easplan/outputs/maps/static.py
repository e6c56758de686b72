"""Draws a plan's maps as SVG, for print and for readers without JavaScript."""

from easplan.outputs.maps.choropleth import choropleth
from easplan.outputs.maps.geometry import Region
from easplan.outputs.maps.regions import regions
from easplan.outputs.maps.shades import View, by_area, by_resilience
from easplan.plan.model import Plan
from easplan.util.memoize import memoize


def area_map(plan: Plan, area: str | None = None) -> str:
    """Return a map of all the areas, or of one. An area with no counties gets the first, which says why."""
    if area is None or area not in regions(plan):
        return _all_areas(plan)
    shades = {code: by_area(plan).shades[code] for code in plan.areas[area].counties}
    alone = View(plan.areas[area].name, shades, tuple(dict.fromkeys(shades.values())))
    return _draw(plan, alone, (regions(plan)[area],))


@memoize
def resilience_map(plan: Plan) -> str:
    """Return a map of the counties by their number of paths from a national origin."""
    return _draw(plan, by_resilience(plan), tuple(regions(plan).values()))


@memoize
def _all_areas(plan: Plan) -> str:
    return _draw(plan, by_area(plan), tuple(regions(plan).values()))


def _draw(plan: Plan, view: View, outlined: tuple[Region, ...]) -> str:
    notes = (*view.notes, plan.edition, plan.notice)
    title = f"{plan.short_title}: {view.title}"
    return choropleth(view.shades, title=title, legend=view.legend, notes=notes, regions=outlined)
