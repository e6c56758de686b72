import pytest
import shapely

from easplan.eas.locations import counties_of, lookup, states
from easplan.eas.outlines import outlines


def shapes(*postals):
    codes = [county.code for postal in postals for county in counties_of(postal)]
    return {code: shapely.geometry.shape(geometry) for code, geometry in outlines(codes).items()}


def test_every_county_has_a_valid_outline_around_its_point():
    everything = shapes(*(state.state for state in states()))
    assert len(everything) == 3234
    for code, shape in everything.items():
        county = lookup(code)
        assert shape.is_valid, county.label
        assert shapely.contains_xy(shape, county.longitude, county.latitude), county.label


@pytest.mark.parametrize(
    ("postal", "longitude", "latitude", "codes"),
    [
        ("MI", -83.10, 42.38, ["026163"]),  # Detroit
        ("MI", -88.85, 48.00, ["026083"]),  # Isle Royale
        ("MI", -86.90, 43.50, []),  # Lake Michigan, within the state line
        ("AK", -146.35, 61.15, ["002063"]),  # Valdez
        ("AK", -145.55, 62.11, ["002066"]),  # Glennallen
        ("AK", 172.90 - 360, 52.90, ["002016"]),  # Attu
        ("GU", 144.78, 13.45, ["066010"]),
    ],
)
def test_known_spots(postal, longitude, latitude, codes):
    assert [code for code, shape in shapes(postal).items() if shapely.contains_xy(shape, longitude, latitude)] == codes


def test_borders_leave_no_slivers_even_between_states():
    counties = list(shapes("WA", "ID", "MT").values())
    assert shapely.coverage_is_valid(counties)
    assert not any(part.interiors for part in shapely.get_parts(shapely.union_all(counties)))


def test_the_aleutians_do_not_wrap_around_the_world():
    west, _, east, _ = shapes("AK")["002016"].bounds
    assert -188 < west < -180 < east < -166


def test_only_counties_have_outlines():
    found = outlines(iter(["026163", "126163", "026000", "091000", "091162", "026002", "000000", ""]))
    assert list(found) == ["026163", "126163"]
    assert found["026163"] == found["126163"]
