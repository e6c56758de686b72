"""The suggested tuning. From WQUN-FM, WQSP-FM is 36 km away and WQCA-FM 53 km, with like transmitters."""

import json

import pytest

from easplan import station
from tests.extracts import with_extracts
from tests.support import GRANITE

SECOND = "{source: WQSP-FM, input: 2}"


@pytest.fixture
def choice(draft):
    return with_extracts(draft).replace("monitoring.yaml", SECOND, "{any_of: [WQCA-FM, WQSP-FM], input: 2}")


def suggested(draft):
    tuning = station(draft.load(), "WQUN-FM")["suggested_tuning"]
    return tuning and [entry["any_of"] for entry in tuning["required"]]


def test_the_stronger_source_is_suggested_and_the_choice_stays_open_until_accepted(choice, easplan):
    assert suggested(choice) == [["WQPE-AM"], ["WQSP-FM"]]
    command = "preset", choice.folder, "WQUN-FM", "--device", "json"
    before, after = (json.loads(easplan(*command, *flags).out) for flags in ([], ["--accept-tuning"]))
    assert [len(preset["inputs"][1]["any_of"]) for preset in (before, after)] == [2, 1]
    assert "not yet accepted: input 2: WQSP-FM (89.1 MHz)." in before["notes"][0]
    assert "picked by estimated signal" in " ".join(after["notes"])
    assert before["filters"] == after["filters"]


def test_the_terminal_leads_with_it_and_with_what_is_not_known_of_it(choice, easplan):
    choice.write(
        "errata.yaml", "questions: {state: {question: 'Does it get state alerts?', cite: A, about: [WQSP-FM]}}\n"
    )
    monitor = " ".join(easplan("station", choice.folder, "WQUN-FM").out.partition("Station")[0].split())
    for words in ("is an estimate", "--accept-tuning", "Suggested input 2: WQSP-FM", "Does it get state alerts?"):
        assert words in monitor


def test_a_silent_source_is_not_suggested_and_its_warning_names_the_other(choice):
    choice.replace("licenses.csv", "licensed,900002", "silent,900002")
    assert suggested(choice) == [["WQPE-AM"], ["WQCA-FM"]]
    assert "In its place the plan allows WQCA-FM" in " ".join(station(choice.load(), "WQUN-FM")["license_warnings"])


def test_a_source_that_is_monitored_anyway_is_not_suggested_again(choice):
    choice.replace("monitoring.yaml", "{source: WQPE-AM, input: 1}", "{source: WQSP-FM, input: 1}")
    assert suggested(choice) == [["WQSP-FM"], ["WQCA-FM"]]


def test_a_station_of_no_known_area_gets_the_area_and_complete_sheets(choice, easplan):
    choice.replace("areas.yaml", '      "033001": Belknap\n', "").append(
        "areas.yaml", 'unassigned: {"033001": Belknap}\n'
    )
    choice.replace("monitoring.yaml", "{source: WQPE-AM, input: 1}", "{any_of: [WQCA-FM, WQSP-FM], input: 1}")
    command = "station", choice.folder, "WQUN-FM", "--format", "json"
    before, after = easplan(*command).json, easplan(*command, "--accept-tuning").json
    assert (before["areas"], before["required"]) == ([], [])
    assert (after["areas"], after["tuning_accepted"]) == (["capital"], True)
    assert [entry["any_of"] for entry in after["required"]] == [["WQSP-FM"], ["WQCA-FM"]]


def test_with_nothing_to_accept_the_flag_says_why(easplan, draft):
    result = easplan("station", GRANITE, "WQKE-FM", "--accept-tuning")
    assert (result.status, "update-licenses" in result.err) == (2, True)
    result = easplan("station", with_extracts(draft).folder, "WQUN-FM", "--accept-tuning")
    assert (result.status, "no choice of sources" in result.err) == (2, True)


@pytest.mark.parametrize("device", ["json", "sage", "dasdec", "easycap", "asmara", "dsame"])
def test_every_preset_names_the_suggested_counties_that_were_not_accepted(choice, easplan, device):
    taken, *others = (code for code in station(choice.load(), "WQUN-FM")["suggested_coverage"] if code != "033001")
    text = easplan("preset", choice.folder, "WQUN-FM", "--county", "033001", "--county", taken, "--device", device).out
    line = text.partition("not in these settings: ")[2].partition(".")[0]
    assert others
    assert [code for code in (taken, *others) if code in line] == others


def test_a_suggested_source_that_passes_on_no_state_alert_is_said_not_to(choice):
    choice.replace("sources.yaml", "  WQSP-FM:\n", "  WQSP-FM:\n    carries: [national]\n")
    (doubt,) = station(choice.load(), "WQUN-FM")["suggested_tuning"]["unknown"]
    assert doubt.startswith("WQSP-FM does not pass on state alerts.")
