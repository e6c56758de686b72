"""Draw a plan's maps as SVG, for print and for readers without JavaScript."""

from dataclasses import replace

from easplan.outputs.maps.choropleth import choropleth
from easplan.outputs.maps.shades import View, by_area, by_resilience
from easplan.plan.model import Plan
from easplan.util.memoize import memoize


@memoize  # the site and its PDF both show it
def area_map(plan: Plan, area: str | None = None) -> str:
    """Return a map of all the areas, or of one. An area with no counties gets the first, which says why."""
    view = by_area(plan)
    if area is not None and plan.areas[area].counties:
        shades = {code: replace(view.shades[code], letter="") for code in plan.areas[area].counties}
        view = View(plan.areas[area].name, shades, tuple(dict.fromkeys(shades.values())))
    return _draw(plan, view)


@memoize
def resilience_map(plan: Plan) -> str:
    """Return a map of the counties by their number of paths from a national origin."""
    return _draw(plan, by_resilience(plan))


def _draw(plan: Plan, view: View) -> str:
    title, notes = f"{plan.short_title}: {view.title}", (*view.notes, plan.edition, plan.notice)
    return choropleth(plan, replace(view, title=title, notes=notes))
