"""A plan's counties and areas as geopandas frames, from which every map and GIS file is made.

Importing this module takes most of a second, so a command that only sometimes draws a map imports it late.
"""

import shapely
from geopandas import GeoDataFrame, GeoSeries
from shapely import MultiPoint, MultiPolygon, Point, Polygon
from shapely.geometry import shape
from shapely.geometry.base import BaseGeometry

from easplan.eas import locations
from easplan.eas.outlines import outlines
from easplan.plan.model import Plan
from easplan.util.memoize import memoize

LONGITUDE_LATITUDE = "EPSG:4326"
_REMOTE_DEGREES = 2.5
_SPECK = 0.01  # of the county's largest piece


@memoize
def county_frame(plan: Plan) -> GeoDataFrame:
    """Return a row for each of the plan's counties, by code, with its `name`, `state` and the ids of its `areas`.

    `outline` is the whole county, `geometry` is what maps draw of it, and `center` is a point well inside.
    """
    shapes = {code: shape(outline) for code, outline in outlines(plan.counties).items()}
    places = [place for code in shapes if (place := locations.lookup(code))]
    centers = [shape({"type": "Point", "coordinates": (place.longitude, place.latitude)}) for place in places]
    columns = {
        "code": list(shapes),
        "name": [place.name for place in places],
        "state": [place.state for place in places],
        "areas": [plan.counties[code] for code in shapes],
        "center": GeoSeries(centers, crs=LONGITUDE_LATITUDE),
        "outline": GeoSeries(list(shapes.values()), crs=LONGITUDE_LATITUDE),
    }
    drawn = list(map(_without_remote_specks, shapes.values()))
    return GeoDataFrame(columns, geometry=drawn, crs=LONGITUDE_LATITUDE).set_index("code")


@memoize
def area_frame(plan: Plan) -> GeoDataFrame:
    """Return a row for each area that has counties, by id, with a point in each of its pieces as `centers`.

    The line through a split county is not known, so each of its areas takes all of it.
    """
    counties = county_frame(plan)
    areas = counties[["areas", "geometry"]].explode("areas").dissolve("areas", sort=False)
    centers = MultiPoint(list(counties["center"]))
    areas["centers"] = GeoSeries([_centers(area, centers) for area in areas.geometry], areas.index, areas.crs)
    return areas


def _without_remote_specks(outline: BaseGeometry) -> MultiPolygon:
    """Return an outline without its far, tiny islands, which would squeeze Hawaii into a corner of its map."""
    pieces = _largest_first(outline)
    mainland = pieces[0]
    return MultiPolygon(
        [piece for piece in pieces if piece.area > mainland.area * _SPECK or piece.dwithin(mainland, _REMOTE_DEGREES)]
    )


def _centers(area: BaseGeometry, county_centers: MultiPoint) -> MultiPoint:
    """Return a point in each piece of an area that is more than a county's island, the largest piece first."""
    return MultiPoint([_well_inside(piece) for piece in _largest_first(area) if piece.intersects(county_centers)])


def _well_inside(piece: Polygon) -> Point:
    """Return a polygon's centroid, or its point farthest from the edge if the centroid is near the edge or beyond."""
    radius = shapely.maximum_inscribed_circle(piece)
    is_central = piece.contains(piece.centroid.buffer(radius.length / 2))
    return piece.centroid if is_central else Point(radius.coords[0])


def _largest_first(outline: BaseGeometry) -> list[Polygon]:
    return sorted(shapely.get_parts(outline), key=lambda piece: -piece.area)
