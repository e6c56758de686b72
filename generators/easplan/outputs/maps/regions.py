"""Merges the outlines of each area's counties."""

from collections import defaultdict

from shapely import get_parts, make_valid, union_all
from shapely.geometry import Polygon, mapping, shape
from shapely.geometry.base import BaseGeometry
from shapely.ops import polylabel

from easplan.outputs.maps.geometry import Region, county_shapes
from easplan.plan.model import Plan
from easplan.util.memoize import memoize


@memoize
def regions(plan: Plan) -> dict[str, Region]:
    """Return a region for each area that has counties.

    The line through a split county is not known, so each of its areas takes all of it.
    """
    members = defaultdict(list)
    for code, outline in county_shapes(plan.counties).items():
        for area in plan.counties[code]:
            members[area].append(make_valid(shape(outline), method="structure", keep_collapsed=False))
    return {id: _region(area.name, union_all(members[id])) for id, area in plan.areas.items() if id in members}


def _region(name: str, outline: BaseGeometry) -> Region:
    """Return a region whose center lies well inside its largest piece."""
    mainland: Polygon = max(get_parts(outline), key=lambda part: part.area)
    center = mainland.centroid
    deepest = polylabel(mainland, 0.02)
    if not mainland.contains(center.buffer(mainland.boundary.distance(deepest) / 2)):
        center = deepest
    return Region(name, mapping(outline), (round(center.x, 4), round(center.y, 4)))
