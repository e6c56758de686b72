"""Measure distances over the earth, taken as a sphere."""

from math import asin, cos, radians, sin, sqrt
from typing import NamedTuple

EARTH_RADIUS_KM = 6371.0
KM_PER_MILE = 1.609344


class Point(NamedTuple):
    latitude: float
    longitude: float

    def km_to(self, latitude: float, longitude: float) -> float:
        """Return the distance along a great circle, by the haversine formula."""
        north, east = radians(latitude - self.latitude), radians(longitude - self.longitude)
        haversine = sin(north / 2) ** 2 + cos(radians(self.latitude)) * cos(radians(latitude)) * sin(east / 2) ** 2
        return 2 * EARTH_RADIUS_KM * asin(min(1, sqrt(haversine)))


def point_at(latitude: float | None, longitude: float | None) -> Point | None:
    """Return the point that a record gives, or None if it lacks either half."""
    return None if latitude is None or longitude is None else Point(latitude, longitude)
