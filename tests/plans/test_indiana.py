"""Indiana's transcription, held against values read from the published plan."""

import pytest

from easplan.analysis.network.reach import network
from easplan.analysis.station.lookup import find_participant
from easplan.analysis.station.questions import questions_for
from tests.plans.support import duties_of, monitored
from tests.support import shipped


@pytest.fixture
def plan():
    return shipped("indiana")


def holders(plan, role):
    return {source.id for source in plan.sources.values() if role in source.roles}


def test_annex_g_puts_92_counties_in_12_areas(plan):
    assert (len(plan.counties), len(plan.areas)) == (92, 12)
    assert {*plan.areas["northwest"].counties.values()} == {"Jasper", "Lake", "LaPorte", "Newton", "Porter"}
    assert plan.areas["south-central"].counties["018051"] == "Gibson"
    assert plan.areas["southeast"].counties["018029"] == "Dearborn"


def test_annex_c_roles(plan):
    assert holders(plan, "PEP") == {"WLS-AM", "WLW-AM", "WSM-AM"}
    assert holders(plan, "SP") == {"WFBQ-FM"}
    assert holders(plan, "SR") == {"WTTS-FM", "WMEE-FM", "WXXC-FM", "WNSN-FM", "WTHI-FM", "WWBL-FM"}
    assert len(holders(plan, "LP-1")) == 18
    assert len(holders(plan, "LP-2")) == 17 + 1  # WWVR-FM has a line of its own under the list
    assert holders(plan, "LP-1") & holders(plan, "LP-2") == {"WFMS-FM", "WLJE-FM"}


@pytest.mark.parametrize(
    ("id", "tuning"),
    [("WLW-AM", "700 kHz"), ("WMGI-FM", "100.7 MHz"), ("WSBT-AM", "960 kHz"), ("WXRD-FM", "103.9 MHz")],
)
def test_misprinted_frequencies_take_the_right_value(plan, id, tuning):
    assert plan.sources[id].tuning == tuning


@pytest.mark.parametrize(
    ("area", "sources"),
    [
        ("bloomington", ["WTTS-FM", "WKKG-FM"]),
        ("central", ["WFNI-AM", "WFMS-FM"]),
        ("evansville", ["WIKY-FM", "WKDQ-FM", "nws"]),
        ("lafayette", ["WKOA-FM or WASK-AM or WASK-FM", "WAZY-FM"]),
        ("northeast", ["WOWO-AM", "WMEE-FM"]),
        ("northwest", ["WLJE-FM or WAKE-AM", "nws"]),
        ("richmond", ["WQLK-FM", "WFMG-FM"]),
        ("south-bend", ["WNSN-FM or WSBT-AM", "WNDV-FM"]),
        ("south-central", ["WWWY-FM", "WHAS-AM"]),
        ("southeast", ["WWWY-FM", "WHAS-AM"]),
        ("terre-haute", ["WTHI-FM", "WMGI-FM or WWVR-FM"]),
        ("vincennes", ["WWBL-FM", "WZDM-FM"]),
    ],
)
def test_annex_e_rows_for_all_other_stations(plan, area, sources):
    assert monitored(plan, f"area:{area}") == sources


@pytest.mark.parametrize(
    ("stations", "sources"),
    [
        ("WTTS-FM WGCL-AM WFNI-AM", ["WFBQ-FM", "WLW-AM"]),
        ("WKKG-FM WCSI-AM", ["WTTS-FM", "WFBQ-FM"]),
        ("WIKY-FM WKDQ-FM", ["WWBL-FM", "WSM-AM", "nws"]),
        ("WAZY-FM WSHY-AM", ["WFBQ-FM", "WKOA-FM"]),
        ("WOWO-AM WAJI-FM", ["WXXC-FM", "WLW-AM"]),
        ("WLJE-FM WAKE-AM WXRD-FM WZVN-FM", ["WNSN-FM", "WLS-AM"]),
        ("WHAS-AM WAMZ-FM", ["WWWY-FM", "WLW-AM"]),
    ],
)
def test_annex_e_rows_for_named_stations(plan, stations, sources):
    for id in stations.split():
        assert monitored(plan, id) == sources


@pytest.mark.parametrize("county", ["Delaware", "Henry", "Madison", "Morgan", "Rush"])
def test_five_central_counties_have_their_own_rule(plan, county):
    assert monitored(plan, f"county:{county}") == ["WFMS-FM", "WFBQ-FM"]


@pytest.mark.parametrize("id", ["WEEM-FM", "WKPW-FM", "county:Marion"])
def test_the_county_rule_leaves_these_with_the_rest_of_central(plan, id):
    assert monitored(plan, id) == ["WFNI-AM", "WFMS-FM"]


def test_stations_assigned_their_own_signal_keep_the_other_two(plan):
    assert monitored(plan, "WTHI-FM") == ["WTTS-FM", "WLW-AM"]
    assert monitored(plan, "WZDM-FM") == ["WTHI-FM", "WSM-AM"]


@pytest.mark.parametrize("id", ["WFBQ-FM", "WINN-FM", "WNVI-AM", "WNDV-AM", "WWVR-FM"])
def test_primaries_with_no_row_are_not_known_to_be_reached(plan, id):
    assert monitored(plan, id) == []
    assert network(plan).reach(find_participant(plan, id)).reached is None


def test_the_stream_is_recommended_to_every_local_primary(plan):
    for id in holders(plan, "LP-1") | holders(plan, "LP-2"):
        state_primary = [("WFBQ-FM",)] * (id in ("WINN-FM", "WNVI-AM", "WNDV-AM", "WWVR-FM"))  # with no row in Annex E
        assert [entry.any_of for entry in duties_of(plan, id).recommended] == [*state_primary, ("iba-stream",)]


def test_annex_i_codes_are_mended(plan):
    assert len(plan.events) == 47
    assert {"CDW", "FFS", "FLS", "EAT", "NIC", "EWW", "SSA", "SSW"} <= plan.events.keys()
    assert "CDE" not in plan.events


def test_only_amber_alerts_have_a_deadline_of_the_plans_own(plan):
    events = duties_of(plan, "area:central").events
    assert (events["CAE"].within, events["CAE"].obligation) == (15 * 60, "voluntary")
    assert [code for code, duty in events.items() if duty.basis == "plan"] == ["CAE"]


def test_the_monthly_test_has_no_date_and_falls_back_to_the_lp_1(plan):
    (test,) = plan.tests.monthly
    assert (len(test.months), test.day, test.originator, test.fallback) == (12, "", "WFBQ-FM", "LP-1")


def test_the_unnamed_transmitter_troubles_only_those_who_monitor_it(plan):
    def troubled(id):
        return "weather-radio" in {question.id for question in questions_for(plan, duties_of(plan, id))}

    assert troubled("area:northwest")
    assert not troubled("WLJE-FM")
