"""Michigan's transcription, held against values read from the published plan."""

import pytest

from easplan.analysis.network.reach import network
from easplan.analysis.station.lookup import find_participant
from tests.plans.support import duties_of, monitored, question_ids
from tests.support import shipped


@pytest.fixture
def plan():
    return shipped("michigan")


def test_83_counties_lie_in_14_areas(plan):
    assert (len(plan.counties), len(plan.areas)) == (83, 14)
    assert {*plan.areas["west-central"].counties.values()} == {"Lake", "Mason", "Oceana"}
    assert len(plan.areas["east-central"].counties) == 12


@pytest.mark.parametrize(
    ("area", "code", "name"),
    [
        ("southeastern", "026163", "Wayne"),
        ("washtenaw-lenawee", "026161", "Washtenaw"),
        ("northwestern", "026079", "Kalkaska"),
        ("northwestern", "026137", "Otsego"),
        ("southwestern", "026025", "Calhoun"),
    ],
)
def test_misprinted_and_omitted_counties_take_the_census_code(plan, area, code, name):
    assert plan.areas[area].counties[code] == name


def test_appendix_c_roles(plan):
    def holders(role):
        return {source.id for source in plan.sources.values() if role in source.roles}

    assert (holders("PEP"), holders("SP")) == ({"WJR-AM"}, {"WKAR-FM"})
    assert holders("SR") == {"WCMU-FM", "WNMU-FM", "WUPS-FM"}
    assert [len(holders(f"LP-{rank}")) for rank in range(1, 6)] == [14, 14, 3, 2, 1]


def test_seven_stations_rebroadcast_wcmu(plan):
    assert {source.city: source.tuning for source in plan.sources.values() if source.repeats == "WCMU-FM"} == {
        "Alpena": "91.7 MHz",
        "Bay City": "90.1 MHz",
        "Harbor Springs": "103.9 MHz",
        "Oscoda": "95.7 MHz",
        "Sault Ste. Marie": "98.3 MHz",
        "Standish": "96.9 MHz",
        "Traverse City": "95.1 MHz",
    }


@pytest.mark.parametrize(
    ("id", "sources", "alternates"),
    [
        ("county:Wayne", ["WJR-AM", "WWJ-AM"], ()),
        ("county:Berrien", ["WKFR-FM", "WVFM-FM"], ("WBXX-FM", "WQLQ-FM", "WCXT-FM")),
        ("county:Genesee", ["WHNN-FM", "WIOG-FM"], ("WCEN-FM", "WKJC-FM")),
        ("county:Delta", ["WNMU-FM", "WGLQ-FM"], ("WJPD-FM",)),
        ("county:Keweenaw", ["WOLV-FM", "WGLI-FM"], ()),
    ],
)
def test_stations_monitor_their_areas_lp_1_and_lp_2(plan, id, sources, alternates):
    assert (monitored(plan, id), duties_of(plan, id).alternates) == (sources, alternates)


@pytest.mark.parametrize(
    ("id", "sources"),
    [
        ("WKAR-FM", ["WFMK-FM", "WJR-AM", "nws", "emnet", "npr-squawk"]),
        ("WKJC-FM", ["WATZ-FM", "WHNN-FM", "nws"]),
        ("WUPM-FM", ["WIMI-FM", "emnet"]),
        ("WUPS-FM", ["WCMU-FM", "WTCM-FM", "nws", "emnet"]),
        ("WATZ-FM", ["WHSB-FM", "WCML-FM", "nws"]),  # its row also names WATZ-FM itself
    ],
)
def test_appendix_d_15_rows(plan, id, sources):
    assert monitored(plan, id) == sources


@pytest.mark.parametrize("id", ["WBLV-FM", "WWKR-FM", "WQLQ-FM", "WIHC-FM"])
def test_primaries_that_the_chart_omits_are_not_known_to_be_reached(plan, id):
    assert monitored(plan, id) == ["WKAR-FM or WCMU-FM or WUPS-FM or WNMU-FM"]  # Section VII.B
    assert network(plan).reach(find_participant(plan, id)).reached is None


@pytest.mark.parametrize("id", ["WWJ-AM", "county:Wayne"])
@pytest.mark.parametrize(
    ("minutes", "codes"),
    [(1, "CEM CDW EVI HMW LEW NUW RHW TOR"), (5, "FRW SPW SVR TOE"), (15, "CAE BZW CFW FFW LAE")],
)
def test_priorities_of_tables_3_to_5(plan, id, minutes, codes):
    events = duties_of(plan, id).events
    assert {code for code, duty in events.items() if duty.within == minutes * 60} - {"RMT"} == {*codes.split()}


def test_primaries_have_tighter_duties(plan):
    state, local, other = (duties_of(plan, id).events for id in ("WKAR-FM", "WWJ-AM", "county:Wayne"))
    assert (state["CEM"].within, state["CAE"].within) == (0, 0)
    assert (local["RMT"].within, other["RMT"].within) == (15 * 60, 60 * 60)
    assert (local["TOR"].obligation, other["TOR"].obligation) == ("required", "voluntary")
    assert other["CEM"].obligation == "required"


@pytest.mark.parametrize(
    ("originator", "event", "action"),
    [
        ("WXR", "TOR", "relay"),
        ("CIV", "TOR", "log"),
        ("WXR", "EVI", "log"),
        ("WXR", "FRW", "relay"),
        ("CIV", "FRW", "relay"),
        ("CIV", "ADR", "log"),
        ("CIV", "DMO", "ignore"),
    ],
)
def test_table_4_limits_originators(plan, originator, event, action):
    assert duties_of(plan, "county:Wayne").response(originator, event, ["026163"]).action == action


def test_table_6_rotation(plan):
    tests = {month: test for test in plan.tests.monthly for month in test.months}
    months = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
    year = [tests[month] for month in months]
    assert [test.window for test in year] == ["day", "night"] * 6
    assert " ".join(test.originator for test in year) == "LP-1 LP-2 SP LP-1 LP-2 LP-2 LP-1 LP-1 LP-2 SP LP-1 LP-2"


def test_roscommons_two_areas_trouble_only_roscommon(plan):
    assert "roscommon-area" in question_ids(plan, "county:Roscommon")
    assert "roscommon-area" not in question_ids(plan, "county:Clare")
