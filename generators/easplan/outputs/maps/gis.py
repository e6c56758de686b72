"""Write a plan's counties as files for a GIS or Google Earth."""

from io import BytesIO
from typing import Any

import shapely
from geopandas import GeoDataFrame
from shapely.geometry.base import BaseGeometry

from easplan.analysis.editions import edition
from easplan.eas import locations
from easplan.outputs.maps.captions import county_caption
from easplan.outputs.maps.frames import county_frame
from easplan.outputs.maps.shades import by_area
from easplan.outputs.maps.svg_text import one_line
from easplan.plan.model import Plan


def counties_geojson(plan: Plan) -> bytes:
    """Return the counties as GeoJSON."""
    return _file(plan, "GeoJSON", RFC7946="YES", COORDINATE_PRECISION="4")


def counties_kml(plan: Plan) -> bytes:
    """Return the counties as KML."""
    return _file(plan, "KML")


def _file(plan: Plan, driver: str, **options: Any) -> bytes:
    """Return a file of the counties. It is made to be passed on, so in any edition it holds only what is public."""
    outlines, public = county_frame(plan)["outline"], edition(plan, "public")
    codes, shades = list(outlines.index), by_area(public).shades
    columns = {
        "code": codes,
        "name": list(map(locations.describe, codes)),
        "area": [one_line(shades[code].label) for code in codes],
        "sources": [one_line(" ".join(county_caption(public, code))) for code in codes],
        "plan": [one_line(f"{public.edition}. {public.notice}")] * len(codes),
    }
    if public.monitoring.withheld:
        del columns["sources"]
    frame = GeoDataFrame(columns, geometry=list(map(_within_180_degrees, outlines)), crs=outlines.crs)
    file = BytesIO()
    frame.to_file(file, driver=driver, layer="counties", **options)
    return file.getvalue()


def _within_180_degrees(outline: BaseGeometry) -> BaseGeometry:
    """Return an outline with the western Aleutians at east longitudes, as both formats require."""
    return shapely.transform(outline, lambda points: (points + 360 * (points < -180)).round(4))
