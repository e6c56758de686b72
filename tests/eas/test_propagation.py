from itertools import pairwise

import pytest

from easplan.eas.geodesy import Point
from easplan.eas.propagation import FM, HIGH_VHF, LOW_VHF, UHF


@pytest.mark.parametrize(
    ("kw", "meters", "km"),
    [(6, 100, 28), (25, 100, 39), (50, 150, 52), (100, 299, 72), (100, 450, 83), (100, 600, 92)],
    ids=["A", "B1 and C3", "B and C2", "C1", "C0", "C"],
)
def test_the_60_dbu_contour_is_at_the_class_distances_of_47_cfr_73_211(kw, meters, km):
    assert FM.contour_km(kw, meters, 60) == pytest.approx(km, abs=1.5)
    assert FM.dbu(kw, meters, km) == pytest.approx(60, abs=1)


def test_a_low_power_station_reaches_the_distance_of_47_cfr_73_811():
    assert FM.contour_km(0.1, 30, 60) == pytest.approx(5.6, abs=0.5)


@pytest.mark.parametrize("curve", [FM, LOW_VHF, HIGH_VHF, UHF])
def test_a_field_falls_with_distance_and_rises_with_height_and_power(curve):
    heights, distances = range(30, 1601, 157), range(1, 323, 3)
    assert all(curve.dbu(1, m, near) > curve.dbu(1, m, far) for m in heights for near, far in pairwise(distances))
    assert all(curve.dbu(1, low, km) < curve.dbu(1, high, km) for km in distances for low, high in pairwise(heights))
    assert curve.dbu(100, 100, 50) - curve.dbu(1, 100, 50) == pytest.approx(20)


def test_a_height_is_held_within_the_fccs_limits():
    assert FM.dbu(1, -200, 20) == FM.dbu(1, 30, 20)
    assert FM.dbu(1, 2500, 20) == FM.dbu(1, 1600, 20)


def test_a_receiver_on_the_same_tower_has_a_strong_signal():
    assert FM.dbu(1, 100, 0) == FM.dbu(1, 100, 1) > 100


def test_a_degree_of_a_great_circle_is_111_km_even_across_the_date_line():
    assert Point(44, -85).km_to(45, -85) == pytest.approx(111.2, abs=0.1)
    assert Point(0, 179.5).km_to(0, -179.5) == pytest.approx(111.2, abs=0.1)
    assert Point(60, -85).km_to(60, -84) == pytest.approx(55.6, abs=0.1)
