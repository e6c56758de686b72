import pytest

from easplan.eas.county_names import find_counties, is_name_of
from easplan.eas.locations import counties_of, lookup, states


@pytest.mark.parametrize(
    ("name", "code"),
    [
        (" WAYNE ", "026163"),
        ("Wayne Co.", "026163"),
        ("Wayne County, MI", "026163"),
        ("Saint Clair", "026147"),
        ("St Clair County", "026147"),
        ("De Kalb", "018033"),
        ("La Porte", "018091"),
        ("Dona Ana", "035013"),
        ("Sainte Genevieve", "029186"),
        ("Prince Georges", "024033"),
        ("Lewis & Clark", "030049"),
        ("Orleans Parish", "022071"),
        ("Juneau Borough", "002110"),
        ("City of Richmond", "051760"),
        ("Richmond (city)", "051760"),
        ("James City", "051095"),
        ("Michigan", "026000"),
        ("Lake Saint Clair", "094000"),
    ],
)
def test_style_is_forgiven(name, code):
    assert is_name_of(name, lookup(code))


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("St. Claire", "026147"),
        ("Richmond County", "051760"),
        ("Richmond city", "051159"),
        ("James", "051095"),
        ("Wayne, IN", "026163"),
        ("Washtenaw", "026163"),
        ("", "026163"),
    ],
)
def test_another_name_is_not(name, code):
    assert not is_name_of(name, lookup(code))


@pytest.mark.parametrize(
    ("name", "within", "codes"),
    [
        ("Lincoln", ["WA", "ID", "MT", "WA"], ["053043", "016063", "030053"]),
        ("Lincoln, WA", ["WA", "ID", "MT"], ["053043"]),
        ("Lincoln County, Washington", ["ID"], ["053043"]),
        ("Richmond", ["VA"], ["051159", "051760"]),
        ("Baltimore City", ["MD"], ["024510"]),
        ("Lincoln", ["MI"], []),
        ("Lincoln, ZZ", ["WA"], []),
    ],
)
def test_find_counties(name, within, codes):
    assert [county.code for county in find_counties(name, within)] == codes


def test_a_label_finds_its_county_and_no_other():
    for county in (county for state in states() for county in counties_of(state.state)):
        assert find_counties(county.label, []) == (county,)
