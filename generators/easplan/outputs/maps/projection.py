"""Put shapes on the page: project them from longitude and latitude, and write them as SVG paths."""

import shapely
from geopandas import GeoSeries
from shapely.geometry.base import BaseGeometry

from easplan.outputs.maps.frames import LONGITUDE_LATITUDE


class Projection:
    """Lambert's azimuthal equal-area projection, centered on some shapes, north up, and scaled to fit them in a box."""

    def __init__(self, shapes: GeoSeries, left: float, top: float, width: float, tallest: float) -> None:
        self._crs, self._matrix, self.height = LONGITUDE_LATITUDE, [1.0, 0, 0, 1, 0, 0], 0.0
        if not any(shape.area for shape in shapes):
            return
        west, south, east, north = shapes.total_bounds.tolist()
        self._crs = f"+proj=laea +datum=WGS84 +lon_0={(west + east) / 2} +lat_0={(south + north) / 2}"
        west, south, east, north = shapes.to_crs(self._crs).total_bounds.tolist()
        scale = min(width / (east - west), tallest / (north - south))
        self._matrix = [scale, 0, 0, -scale, left + (width - (west + east) * scale) / 2, top + north * scale]
        self.height = (north - south) * scale

    def to_page(self, shapes: GeoSeries) -> GeoSeries:
        """Return the shapes in the page's units, with y running down."""
        return shapes.to_crs(self._crs).affine_transform(self._matrix)


def svg_path(shape: BaseGeometry) -> str:
    """Return a shape's rings as the `d` attribute of an SVG path."""
    rings = (shapely.get_coordinates(ring)[:-1].round(1) for ring in shapely.get_rings(shapely.get_parts(shape)))
    return "".join("M" + " ".join(f"{x:g},{y:g}" for x, y in ring.tolist()) + "Z" for ring in rings)
