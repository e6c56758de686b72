import pytest

import easplan as api
from easplan.analysis.licenses.discrepancies import discrepancies
from easplan.analysis.licenses.matching import license_of, likely_license
from easplan.analysis.licenses.transmitters import source_transmitter
from tests.extracts import with_extracts


@pytest.mark.parametrize(
    ("entry", "call_sign"),
    [
        ('WQAB-FM: {service: fm, frequency: 99.1, county: "033001"}', "WQUN"),  # on that frequency in that county
        ("WQNU-FM: {service: fm, frequency: 99.1}", "WQUN"),  # two letters swapped
        ("WQU-FM: {service: fm, frequency: 99.1}", None),
    ],
)
def test_an_unknown_call_sign_is_matched_by_its_frequency_and_one_more_sign(draft, entry, call_sign):
    plan = with_extracts(draft).append("sources.yaml", f"  {entry}\n").load()
    found = likely_license(plan, plan.sources[entry.partition(":")[0]])
    assert (found and found.call_sign) == call_sign


def test_a_station_of_another_state_is_never_the_likely_one(draft):
    with_extracts(draft).replace("licenses.csv", "Laconia,NH,033001", "Laconia,VT,050001")
    plan = draft.append("sources.yaml", "  WQNU-FM: {service: fm, frequency: 99.1}\n").load()
    assert likely_license(plan, plan.sources["WQNU-FM"]) is None


@pytest.mark.parametrize(
    ("id", "old", "new", "says"),
    [
        ("WQTV-TV", "channel: 9\n", "channel: 9\n    rf_channel: 30\n", ("RF channel 30", "RF channel 22")),
        ("WQKE-FM", 'city: Keene\n    county: "033005"', "state: VT", ("VT", "Keene")),
    ],
)
def test_a_difference_names_what_the_plan_and_the_license_each_say(draft, id, old, new, says):
    [found] = discrepancies(with_extracts(draft).replace("sources.yaml", old, new).load(), id)
    assert all(text in repr(found) for text in says)


KEENE = "WQKE,fm,101.9,,,Keene,NH,033005,,licensed"


@pytest.mark.parametrize(
    ("row", "is_own", "briefs"),
    [
        ("WQKE,fm,101.9,,,Keene,NH,033007,,licensed", True, ["licensed to Keene (Coos County, NH)"]),
        ("WQKE,fm,101.9,,,Keene,NH,033019,,licensed", True, []),  # across the county line
        ("WQKE,fm,102.3,,,Keene,NH,033005,,silent", True, ["licensed on 102.3 MHz", "reported off the air"]),
        ("WQKE,fm,102.3,,,Newport,NH,033019,,licensed", False, ["licensed on 102.3 MHz"]),
        ("WQKE,fm,102.3,,,Laconia,NH,033001,,silent", False, ["licensed on 102.3 MHz"]),
        ("WQKE,fm,102.3,,,Rutland,VT,050021,,licensed", False, ["licensed on 102.3 MHz"]),
        ("WQKE,fm,,,,Bangor,ME,023019,,silent", False, ["licensed to Bangor, ME"]),
    ],
)
def test_a_license_is_used_only_for_its_own_station(draft, row, is_own, briefs):
    plan = with_extracts(draft).replace("licenses.csv", KEENE, row).load()
    answer = api.station(plan, "WQKE-FM")
    assert [found.brief for found in discrepancies(plan, "WQKE-FM")] == briefs
    assert len(answer["license_warnings"]) == len(briefs)
    assert is_own or not answer["suggested_coverage"]
    assert (bool(answer["license"]), bool(source_transmitter(plan, "WQKE-FM"))) == (is_own, is_own)


@pytest.mark.parametrize(("dial", "is_meant"), [("channel: 9", True), ("rf_channel: 22", True), ("channel: 22", False)])
def test_a_virtual_channel_is_not_matched_with_an_rf_one(draft, dial, is_meant):
    with_extracts(draft).replace("licenses.csv", "WQTV,tv", "WQZT,tv")
    plan = draft.replace("sources.yaml", "channel: 9", dial).load()
    assert bool(likely_license(plan, plan.sources["WQTV-TV"])) == is_meant


def test_an_rf_channel_given_for_viewers_is_named_and_the_license_still_used(draft):
    plan = with_extracts(draft).replace("sources.yaml", "channel: 9", "channel: 22").load()
    [found] = discrepancies(plan, "WQTV-TV")
    assert (found.brief, found.is_lost) == ("channel 9 to viewers", False)
    assert license_of(plan, plan.sources["WQTV-TV"])


@pytest.mark.parametrize(
    ("kind", "rf", "dbu"), [("tv", 22, 41), ("class-a", 22, 51), ("lptv", 8, 48), ("tv-translator", 4, 43)]
)
def test_low_power_tv_has_its_own_contour(draft, kind, rf, dbu):
    plan = with_extracts(draft).replace("licenses.csv", "WQTV,tv,,9,22", f"WQTV,{kind},,9,{rf}").load()
    assert source_transmitter(plan, "WQTV-TV").contour.dbu == dbu
