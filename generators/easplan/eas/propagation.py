"""Estimate the field strength of an FM or TV transmitter over average terrain.

Two waves arrive. The direct one weakens as in free space, faster once its reflection from the ground begins to cancel
it, and faster still as the earth curves away. Past the horizon, what the troposphere scatters takes over. The constants
of each are fitted to the FCC's curves (47 CFR 73.333 and 73.699), so no table is needed.
"""

from math import log10, sqrt
from typing import NamedTuple

FARTHEST_KM = 322  # where the FCC's curves end
LOWEST_M, HIGHEST_M = 30, 1600  # the FCC holds an antenna's height above average terrain between these

_FREE_SPACE_DBU = 106.9  # 1 km from a dipole that radiates 1 kW
_NEAREST_KM = 1.0  # any closer, a receiver is under the antenna's beam
_CONTOUR_PRECISION_KM = 0.05


class Curve(NamedTuple):
    """How a signal weakens with distance in one band."""

    clear_km_per_m: float  # how far the ground makes no difference, for each meter of height
    ground_db: float  # lost for each tenfold rise in the square of the distance beyond that
    bulge_db: float  # lost to the earth's curve at 100 km from an antenna 300 m high
    bulge_by_distance: float  # the power of distance by which that loss grows
    bulge_by_height: float  # the power of height by which it shrinks
    scatter_db: float  # the scattered wave's loss at the horizon
    scatter_db_per_km: float
    horizon_km: float  # for an antenna 1 m high; it grows with the root of the height

    def dbu(self, power_kw: float, height_m: float, km: float) -> float:
        """Return the field at a distance from an antenna of this effective radiated power and height."""
        height, km = min(max(height_m, LOWEST_M), HIGHEST_M), max(km, _NEAREST_KM)
        ground = self.ground_db * log10(1 + (km / (self.clear_km_per_m * height)) ** 2)
        bulge = self.bulge_db * (km / 100) ** self.bulge_by_distance * (300 / height) ** self.bulge_by_height
        scatter = self.scatter_db + self.scatter_db_per_km * (km - self.horizon_km * sqrt(height))
        share = 10 ** (-(ground + bulge) / 20) + 10 ** (-scatter / 20)
        return _FREE_SPACE_DBU + 10 * log10(power_kw) + 20 * log10(share / km)

    def contour_km(self, power_kw: float, height_m: float, dbu: float) -> float:
        """Return the distance at which the field has fallen to `dbu`."""
        near, far = _NEAREST_KM, float(FARTHEST_KM)
        while far - near > _CONTOUR_PRECISION_KM:
            middle = (near + far) / 2
            near, far = (middle, far) if self.dbu(power_kw, height_m, middle) > dbu else (near, middle)
        return near


# FM is the field at half of places for half of the time, F(50,50). Digital TV needs it for 90% of the time, F(50,90).
FM = Curve(0.0177, 10.8, 14.9, 2.34, 0.296, 43.3, 0.112, 4.8)
LOW_VHF = Curve(0.0197, 11.0, 21.1, 1.88, 0.162, 55.4, 0.101, 5.09)
HIGH_VHF = Curve(0.0281, 11.0, 22.6, 1.99, 0.183, 54.7, 0.102, 5.11)
UHF = Curve(0.0129, 7.95, 37.5, 1.59, 0.329, 66.1, 0.0741, 5.64)
