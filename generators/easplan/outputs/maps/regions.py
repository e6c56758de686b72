"""Makes the shapes of a plan's counties and areas, with GeoPandas."""

import geopandas
from shapely import get_parts
from shapely.geometry import Polygon, mapping, shape
from shapely.geometry.base import BaseGeometry
from shapely.ops import polylabel

from easplan.outputs.maps.geometry import Region, county_shapes
from easplan.plan.model import Plan
from easplan.util.memoize import memoize


@memoize
def county_frame(plan: Plan) -> geopandas.GeoDataFrame:
    """Return the outlines of the plan's counties, indexed by code."""
    shapes = county_shapes(plan.counties)
    return geopandas.GeoDataFrame(geometry=list(map(shape, shapes.values())), index=list(shapes), crs="EPSG:4326")


@memoize
def regions(plan: Plan) -> dict[str, Region]:
    """Return a region for each area that has counties.

    The line through a split county is not known, so each of its areas takes all of it.
    """
    counties = county_frame(plan)
    members = [(code, area) for code in counties.index for area in plan.counties[code]]
    frame = counties.loc[[code for code, _ in members]].assign(area_id=[area for _, area in members])
    frame.geometry = frame.geometry.make_valid(method="structure", keep_collapsed=False)
    merged = frame.dissolve("area_id").geometry.to_dict()
    return {id: _region(area.name, merged[id]) for id, area in plan.areas.items() if id in merged}


def _region(name: str, outline: BaseGeometry) -> Region:
    """Return a region whose center lies well inside its largest piece."""
    mainland: Polygon = max(get_parts(outline), key=lambda part: part.area)
    center = mainland.centroid
    deepest = polylabel(mainland, 0.02)
    if not mainland.contains(center.buffer(mainland.boundary.distance(deepest) / 2)):
        center = deepest
    return Region(name, mapping(outline), (round(center.x, 4), round(center.y, 4)))
