"""The Inland Northwest's transcription, held against values read from the published plan."""

import pytest

from easplan.analysis.network.reach import network
from easplan.analysis.station.lookup import find_participant
from tests.plans.support import duties_of, monitored, question_ids
from tests.support import shipped


@pytest.fixture
def plan():
    return shipped("inland-northwest")


def test_22_counties_lie_in_three_states(plan):
    states = [code[1:3] for code in plan.counties]
    assert {state: states.count(state) for state in states} == {"53": 10, "16": 10, "30": 2}


def test_washington_and_montana_each_have_a_lincoln_county(plan):
    counties = plan.areas["inland-northwest"].counties
    assert {code for code, name in counties.items() if name == "Lincoln"} == {"053043", "030053"}


def test_the_struck_out_lp_2_is_not_in_force(plan):
    roles = {source.id: source.roles for source in plan.sources.values() if source.roles}
    assert roles == {"KXLY-AM": ("LP-1",), "KXLY-FM": ("LP-1",)}
    assert "KXLY-TV" not in plan.sources


@pytest.mark.parametrize(("id", "tuning"), [("KXLY-AM", "920 kHz"), ("KXLY-FM", "99.9 MHz")])
def test_the_lp_1_is_two_stations_with_one_assignment(plan, id, tuning):
    assert plan.sources[id].tuning == tuning
    assert monitored(plan, id) == ["washington-emergency-radio", "spokane-dispatch", "nwr-spokane", "KAYU-TV"]
    assert len(duties_of(plan, id).locations) == 22


def test_every_station_monitors_weather_radio_and_two_cap_servers(plan):
    assert monitored(plan, "county:Kootenai") == ["nwr"]
    assert duties_of(plan, "county:Kootenai").cap == ("ipaws", "alertsense")


def test_other_assignments_are_left_to_washingtons_plan(plan):
    assert any("Tab 10" in unknown for unknown in duties_of(plan, "county:Kootenai").unknowns)
    assert network(plan).reach(find_participant(plan, "county:Kootenai")).reached is None


def test_annex_b_originators(plan):
    senders = ("spokane-dispatch", "washington-emd", "idaho-bhs", "nws-spokane", "KXLY-AM")
    assert [plan.sources[id].originator for id in senders] == ["CIV", "CIV", "CIV", "WXR", "EAS"]


def test_annex_c_lists_52_codes(plan):
    assert len(plan.events) == 52
    assert {"EAT", "NIC", "NMN", "VOW"} <= plan.events.keys()
    assert "SPS" not in plan.events


def test_only_national_alerts_and_tests_are_required(plan):
    events = duties_of(plan, "county:Spokane").events
    assert {code for code, duty in events.items() if duty.obligation == "required"} == {"EAN", "NPT", "RMT", "RWT"}
    assert (events["TOR"].action, events["TOR"].within, events["TOR"].basis) == ("relay", None, "default")


def test_monthly_tests_last_three_hours_and_have_no_date_here(plan):
    for test in plan.tests.monthly:
        assert (int(test.duration), test.day, test.kept_in) == (3 * 3600, "", "the Washington State EAS Plan")


def test_september_takes_in_all_idaho_and_malheur_county(plan):
    locations = {month: {*test.locations} for test in plan.tests.monthly for month in test.months}
    assert locations.pop("sep") >= {"016000", "041045"}
    assert list(locations.values()) == [{*plan.counties}] * 11


def test_septembers_doubt_does_not_trouble_idaho(plan):
    assert "september-locations" in question_ids(plan, "county:Spokane") & question_ids(plan, "county:Sanders")
    assert "september-locations" not in question_ids(plan, "county:Kootenai")


def test_a_failed_test_is_resent_within_ten_minutes_or_not_at_all(plan):
    (rule,) = (rule for rule in plan.tests.rules if rule.cite == "Required Monthly Test Failures")
    assert "10 minutes" in rule.text
