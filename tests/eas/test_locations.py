from zoneinfo import ZoneInfo

import pytest

from easplan.eas import locations
from easplan.eas.locations import counties_of, describe, lookup, matches, state, states, successors

COUNTIES = [county for each in states() for county in counties_of(each.state)]


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("000000", "the United States"),
        ("026000", "all of Michigan"),
        ("011000", "all of the District of Columbia"),
        ("070000", "all of Palau"),
        ("026163", "Wayne County, MI"),
        ("126163", "the northwest part of Wayne County, MI"),
        ("527137", "the central part of St. Louis County, MN"),
        ("926000", "the southeast part of Michigan"),
        ("051760", "Richmond city, VA"),
        ("051159", "Richmond County, VA"),
        ("051036", "Charles City County, VA"),
        ("032510", "Carson City, NV"),
        ("022071", "Orleans Parish, LA"),
        ("035013", "Doña Ana County, NM"),
        ("002063", "Chugach Census Area, AK"),
        ("002066", "Copper River Census Area, AK"),
        ("002110", "Juneau City and Borough, AK"),
        ("009001", "Fairfield County, CT"),
        ("072097", "Mayagüez Municipio, PR"),
        ("069110", "Saipan Municipality, MP"),
        ("091000", "Lake Superior"),
        ("091162", "Lake Superior, zone LSZ162"),
        ("026002", "unknown location 026002"),
    ],
)
def test_describe(code, words):
    assert describe(code) == words


@pytest.mark.parametrize("code", ["", "26163", "0261630", "X26163", "²26163", "046113"])
def test_what_is_not_a_current_code_names_no_place(code):
    assert lookup(code) is None


def test_numbers_of_counties():
    known = {"MI": 83, "MN": 87, "IN": 92, "TX": 254, "VA": 133, "AK": 30, "CT": 8, "DC": 1}
    known |= {"PR": 78, "VI": 3, "GU": 1, "AS": 5, "MP": 4, "ZZ": 0}
    assert {postal: len(counties_of(postal)) for postal in known} == known
    assert len(states()) == 56
    assert len(COUNTIES) == 3143 + 91  # the states and DC at the 2020 census, and the territories


def test_state_by_abbreviation():
    assert state("mi").code == "026000"
    assert state("") is None


@pytest.mark.parametrize(
    ("retired", "names"),
    [
        ("046113", {"Oglala Lakota"}),
        ("102270", {"Kusilvak"}),
        ("051515", {"Bedford"}),
        ("012025", {"Miami-Dade"}),
        ("002261", {"Chugach", "Copper River"}),
        ("009110", {"Hartford", "Tolland"}),
        ("026163", set()),
    ],
)
def test_successors(retired, names):
    assert {place.name for place in successors(retired)} == names


def test_every_retired_code_is_gone_and_has_successors_in_its_state():
    for code in locations._SUCCESSORS:
        assert lookup(code) is None
        assert {place.code[:3] for place in successors(code)} == {code[:3]}


@pytest.mark.parametrize(
    ("alert", "own", "expected"),
    [
        ("000000", [], True),
        ("026163", [], False),
        ("026163", ["026161", "026163"], True),
        ("026161", ["026163"], False),
        ("027163", ["026163"], False),
        ("026000", ["326163"], True),
        ("027000", ["026163"], False),
        ("126000", ["026163"], False),
        ("126163", ["026163"], True),
        ("026163", ["126163"], True),
        ("126163", ["126163"], True),
        ("226163", ["126163"], False),
        ("026000", ["026000"], True),
        ("026163", ["026000"], False),
        ("026163", ["000000"], False),
        ("091000", ["091162"], True),
        ("091162", ["091000"], True),
        ("091162", ["091140"], False),
        ("092162", ["091000"], False),
    ],
)
def test_matches(alert, own, expected):
    assert matches(alert, own) is expected


def test_parts_of_a_code():
    assert locations.whole("326163") == "026163"
    assert locations.statewide("326163") == "026000"
    codes = ["000000", "026000", "126000", "026163", "091000", "091999"]
    assert list(filter(locations.is_statewide, codes)) == ["026000", "091000"]
    assert list(filter(locations.is_marine, codes)) == ["091000", "091999"]


@pytest.mark.parametrize(
    ("code", "names"),
    [
        ("006087", {"Monterey", "San Benito", "San Mateo", "Santa Clara"}),  # Santa Cruz
        ("027163", {"Anoka", "Chisago", "Dakota", "Ramsey", "Pierce", "Polk", "St. Croix"}),  # Washington, MN
        ("027165", {"Blue Earth", "Brown", "Cottonwood", "Jackson", "Martin"}),  # Watonwan
        ("051540", {"Albemarle"}),  # Charlottesville
        ("015001", set()),  # Hawaii
    ],
)
def test_neighbors(code, names):
    assert {lookup(neighbor).name for neighbor in lookup(code).neighbors} == names


def test_counties_border_each_other_across_water():
    assert {"026047", "026031"} <= set(lookup("026097").neighbors)  # the Straits of Mackinac
    assert "027031" in lookup("026083").neighbors  # Keweenaw and Cook, in Lake Superior


def test_borders_are_mutual():
    borders = {(county.code, neighbor) for county in COUNTIES for neighbor in county.neighbors}
    assert borders == {(b, a) for a, b in borders if a != b}


@pytest.mark.parametrize(
    ("code", "zones"),
    [
        ("026163", ("America/Detroit",)),
        ("026053", ("America/Menominee",)),  # Gogebic
        ("018089", ("America/Chicago",)),  # Lake, IN
        ("018097", ("America/Indiana/Indianapolis",)),
        ("016049", ("America/Los_Angeles", "America/Boise")),  # Idaho County
        ("041045", ("America/Boise", "America/Los_Angeles")),  # Malheur
        ("032007", ("America/Los_Angeles", "America/Denver")),  # Elko, for West Wendover
        ("001113", ("America/Chicago", "America/New_York")),  # Russell, AL: the law before the custom
        ("066010", ("Pacific/Guam",)),
        ("026000", ("America/Detroit", "America/Menominee")),
    ],
)
def test_time_zones(code, zones):
    assert lookup(code).timezones == zones


def test_every_county_has_a_clock_and_a_population():
    for county in COUNTIES:
        assert 1 <= len([ZoneInfo(zone) for zone in county.timezones]) <= 2, county.label
        assert county.population is not None, county.label


@pytest.mark.parametrize(("code", "census"), [("026163", 1_793_561), ("027000", 5_706_494), ("006037", 10_014_009)])
def test_population_is_near_the_2020_census(code, census):
    assert lookup(code).population == pytest.approx(census, rel=0.04)


def test_a_county_is_where_it_should_be():
    marion = lookup("018097")
    assert (marion.latitude, marion.longitude) == pytest.approx((39.77, -86.16), abs=0.05)  # Monument Circle
