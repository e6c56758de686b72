"""What real plans need beyond the usual is said by one made-up plan, and honored by all that is made from it."""

import pytest

from tests.support import ROOT, TODAY, Draft

OLYMPIC = ROOT / "tests/fixtures/olympic"
CLALLAM, GRAYS_HARBOR, JEFFERSON, KITSAP, MASON, THURSTON = ["053009", "053027", "053031", "053035", "053045", "053067"]


@pytest.fixture
def ask(easplan):
    def run(command, *arguments, plan=OLYMPIC):
        result = easplan(command, plan, *arguments, "--today", TODAY)
        assert result.status == 0, result.out + result.err
        return result

    return run


@pytest.fixture
def orders(ask):
    return lambda *arguments, **plan: ask("station", *arguments, "--format", "json", **plan).json


@pytest.fixture
def printed(ask, tmp_path):
    """What a station reads: the command's answer, its checklist and its preset."""

    def texts(id):
        ask("checklist", id, "--out", tmp_path / "checklist.html")
        checklist = (tmp_path / "checklist.html").read_text(encoding="utf-8")
        return ask("station", id).out, checklist, ask("preset", id, "--device", "dasdec").out

    return texts


def monitored(answer):
    return [entry["any_of"] for entry in answer["required"]]


def test_the_one_finding_is_the_station_whose_side_of_the_county_is_not_known(ask):
    (finding,) = ask("check", "--format", "json").json["findings"]
    assert (finding["rule"], "KQJU-LP" in finding["message"]) == ("incomplete", True)


def test_a_split_county(orders, printed, ask):
    assert monitored(orders("KQJE-FM")) == [["KQSO-AM"], ["KQSB-FM", "KQCO-FM"]]
    assert monitored(orders("KXYZ-FM", "--county", JEFFERSON, "--area", "coast")) == [["KQCO-FM"], ["KQCB-FM"]]
    assert monitored(orders("KQJU-LP")) == []
    assert all("west of the Olympic crest" in text for text in printed("KQJU-LP"))
    assert orders("KQCO-FM")["locations"] == [CLALLAM, GRAYS_HARBOR, JEFFERSON]
    assert orders("KQSB-FM")["locations"] == [MASON, GRAYS_HARBOR, JEFFERSON, KITSAP]  # Sound supports Grays Harbor
    reached = {each["id"]: each["reached"] for each in ask("reach", "--format", "json").json["participants"]}
    assert (reached["KQJE-FM"], reached["KQJU-LP"]) == (True, None)


def test_one_unit_under_several_call_signs(orders, printed, ask):
    assert orders("KQMA-AM")["locations"] == [MASON, KITSAP, THURSTON]
    assert (orders("KQMB-FM")["through"], orders("KQMB-FM")["required"]) == ("KQMA-AM", [])
    assert all("also serves KQMA-FM and KQMB-FM" in text for text in printed("KQMA-AM"))
    reach = ask("reach", "--down", "KQMA-AM", "--format", "json").json
    assert {"KQMA-FM", "KQMB-FM"} <= {each["id"] for each in reach["participants"] if each["reached"] is False}


def test_a_shared_unit_does_the_work_of_a_role_that_any_of_its_stations_has(orders, tmp_path):
    draft = Draft(OLYMPIC, tmp_path).replace("sources.yaml", "frequency: 94.5,", "frequency: 94.5, roles: [LP-3],")
    draft.replace("events.yaml", "within: 60m", "within: 60m, primary_within: 15m")
    answer = orders("KQMA-AM", plan=draft.folder)
    assert answer["locations"] == [MASON, GRAYS_HARBOR, JEFFERSON, KITSAP, THURSTON]
    assert answer["events"]["RMT"]["within_seconds"] == 15 * 60


def test_cable_systems_of_one_company(orders, printed):
    forks, shelton = orders("tide-cable-forks"), orders("tide-cable-shelton")
    assert (forks["areas"], forks["sender_id"]) == (["coast"], "TIDEFORK")
    assert (shelton["areas"], shelton["sender_id"], shelton["decoder_only"]) == (["sound"], None, True)
    assert all("Tide Cable (Forks)" in text for text in printed("tide-cable-forks"))


def test_those_who_monitor_a_station_are_told_of_its_boosters(printed):
    for text in printed("tide-cable-forks"):
        assert "KQCO-FM (91.1 MHz, has boosters that go silent)" in text
        assert "KQCB-FM (99.3 MHz)" in text


def test_a_week_with_a_window_and_dated_exceptions(ask, printed):
    def tests(year):
        return ask("calendar", "--year", year, "--format", "json").json["tests"]

    _, february, march, *_ = tests(2027)
    assert (february["start"], february["window"], february["week"]) == (None, "night", "first full")
    assert (march["start"], march["originator"]) == ("2027-03-03T10:20:00-08:00", "KQSO-AM")
    assert tests(2028)[2]["start"] == "2028-03-08T09:50:00-08:00"
    checklist = printed("KQJE-FM")[1]
    assert all(day in checklist for day in ("One day, 7 to 13", "Wednesday 3<", "Tuesday 20<"))


def test_the_site_says_it_all(ask, tmp_path):
    ask("build", "--out", tmp_path / "site")
    folder = tmp_path / "site/plans/olympic"
    assert "Split between Coast and Sound" in (folder / "map.svg").read_text(encoding="utf-8")
    assert "east of the Olympic crest" in (folder / "counties/053031.html").read_text(encoding="utf-8")
    assert "boosters that go silent" in (folder / "areas/coast.html").read_text(encoding="utf-8")
    assert "20270303T" in (folder / "tests.ics").read_text(encoding="utf-8")
    chapters = "".join(page.read_text(encoding="utf-8") for page in folder.glob("chapters/*.html"))
    for words in ("boosters are silent", "PSID 001234", "Shares the encoder/decoder of KQMA-AM", "First full week"):
        assert words in chapters
