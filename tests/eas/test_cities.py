import pytest

from easplan.eas import locations
from easplan.eas.cities import cities_of, find_city, parse_city
from easplan.util.findings import UsageError


@pytest.mark.parametrize(
    ("typed", "state", "county"),
    [
        ("Detroit", "MI", "026163"),
        ("grand rapids", "MI", "026081"),
        ("Grand Rapids", "MN", "027061"),
        ("Toledo, OH", "MI", "039095"),
        ("Toledo, Ohio", "MI", "039095"),
        ("St Cloud", "MN", "027145"),
        ("MT. PLEASANT", "MI", "026073"),
        ("Sault Sainte Marie", "MI", "026033"),
        ("Coeur d\N{RIGHT SINGLE QUOTATION MARK}Alene", "ID", "016055"),
        ("Winston-Salem", "NC", "037067"),
        ("Mayaguez", "PR", "072097"),
        ("Richmond", "VA", "051760"),
        ("Adak", "AK", "002016"),
        ("Grand Portage", "MN", "027031"),  # known only by its post office
        ("Mount Vernon", "IN", "018129"),  # GeoNames gives its population to a hamlet in Wabash County too
        ("MINNEAPOLIS-ST. PAUL", "MN", "027053"),
        ("WASHINGTON COURT HOU", "OH", "039047"),
        ("SALINAS, ETC.", "CA", "006053"),
    ],
)
def test_a_city_gives_its_county(typed, state, county):
    assert parse_city(typed, [state]).county == county


def test_a_city_in_several_counties_takes_the_one_at_its_center_and_names_the_others():
    assert parse_city("Holland", ["MI"]).whereabouts == (
        "The center of Holland is in Ottawa County, MI. Part of it may be in Allegan County, MI."
    )


def test_an_ambiguous_name_is_asked_about():
    assert find_city("Grand Rapids", ["MI", "MN"]) is None
    assert find_city("Shelby", ["MI"]) is None  # a village, and a township far from it
    with pytest.raises(UsageError, match=r"Kent County, MI \(026081\) and Itasca County, MN \(027061\). Which"):
        parse_city("Grand Rapids", ["MI", "MN"])


@pytest.mark.parametrize("typed", ["", "-", "Detroi", "Grand", "Detroit, MN"])
def test_a_name_is_not_guessed(typed):
    assert find_city(typed, ["MI"]) is None


def test_a_misspelling_gets_a_suggestion():
    with pytest.raises(UsageError, match="Did you mean Kalamazoo"):
        parse_city("Kalamazo", ["MI"])


def test_every_city_is_in_a_county_of_its_own_state():
    for state in locations.states():
        counties = {county for city in cities_of(state.state) for county in (city.county, *city.other_counties)}
        assert counties
        assert counties <= {county.code for county in locations.counties_of(state.state)}


@pytest.mark.parametrize("name", ["Minneapolis, MN", "Indianapolis, IN"])
def test_a_metropolis_is_not_said_to_reach_into_the_counties_of_its_suburbs(name):
    assert "may be in" not in find_city(name, []).whereabouts
