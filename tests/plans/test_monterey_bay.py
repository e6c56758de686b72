"""Monterey Bay's transcription, held against values read from the published plan."""

import pytest

from easplan.analysis.network.reach import network
from easplan.analysis.station.lookup import find_participant
from tests.plans.support import duties_of, monitored, question_ids
from tests.support import shipped


@pytest.fixture
def plan():
    return shipped("monterey-bay")


def codes(plan, action, obligation):
    events = duties_of(plan, "area:monterey-bay").events
    return {code for code, duty in events.items() if (duty.action, duty.obligation) == (action, obligation)}


def test_three_counties(plan):
    assert plan.areas["monterey-bay"].counties == {"006053": "Monterey", "006069": "San Benito", "006087": "Santa Cruz"}


def test_coo_1_frequencies(plan):
    assert {id: source.tuning for id, source in plan.sources.items() if source.tuning} == {
        "KTOM-FM": "100.7 MHz",
        "ktom-100-9": "100.9 MHz",
        "KPIG-FM": "107.5 MHz",
        "KCBS-AM": "740 kHz",
        "nwr-mcqueens-ridge": "162.550 MHz",
        "clers": "453.875 MHz",
    }


def test_what_the_local_primaries_monitor(plan):
    assert monitored(plan, "KTOM-FM") == ["KCBS-AM", "nwr-mcqueens-ridge", "clers", "KPIG-FM"]
    assert monitored(plan, "KPIG-FM") == ["KTOM-FM", "nwr-mcqueens-ridge", "clers"]


def test_everyone_else_monitors_two_of_three(plan):
    station = duties_of(plan, "county:006069")
    (choice,) = station.required
    assert (choice.any_of, choice.choose) == (("KTOM-FM", "ktom-100-9", "KPIG-FM"), 2)
    assert [entry.any_of for entry in station.recommended] == [("nwr-mcqueens-ridge",), ("clers",)]


def test_the_choice_of_sources_does_not_trouble_the_primaries(plan):
    assert "two-signals-of-one-station" in question_ids(plan, "county:006069")
    assert "two-signals-of-one-station" not in question_ids(plan, "KPIG-FM")


def test_with_no_entry_point_named_reach_is_not_known(plan):
    assert network(plan).reach(find_participant(plan, "KTOM-FM")).reached is None


def test_codes_that_must_be_carried(plan):
    national, local = "EAN EAT NIC NPT", "CAE CFW CEM EVI FFW FLW HMW HWW RHW SVR TOE TOR TSA TSW"
    assert codes(plan, "relay", "required") == {*national.split(), *local.split(), "RMT"}


def test_codes_that_may_be_carried(plan):
    assert codes(plan, "relay", "voluntary") == {"FFA", "HWA", "LAE", "LEW", "SMW", "SPW", "SVA", "TOA", "WSA", "WSW"}


@pytest.mark.parametrize("event", ["ADR", "DMO"])
def test_codes_that_are_never_relayed(plan, event):
    assert duties_of(plan, "KTOM-FM").response("CIV", event, ["006000"]).action == "log"


@pytest.mark.parametrize(
    ("months", "time", "originator"),
    [
        (("jan", "jul"), "10:50", "monterey-county-eoc"),
        (("mar", "sep"), "10:50", "santa-cruz-county-eoc"),
        (("may", "nov"), "10:50", "san-benito-county-eoc"),
        (("feb", "aug"), "23:50", "LP-1"),
        (("apr", "oct"), "23:50", "LP-2"),
        (("jun", "dec"), "23:50", "chp-ecc"),
    ],
)
def test_coo_6_rotation(plan, months, time, originator):
    (test,) = (test for test in plan.tests.monthly if test.months == months)
    assert (test.day, test.time, test.originator) == ("first wednesday", time, originator)


def test_the_state_test_is_separate_and_is_no_rmt(plan):
    (test,) = (test for test in plan.tests.other if test.day)
    assert (test.day, test.time, test.events) == ("first tuesday", "10:20", ("ADR", "DMO"))


def test_message_lengths(plan):
    assert (int(plan.about.messages.longest), int(plan.about.messages.recommended)) == (120, 45)
