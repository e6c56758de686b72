"""Times are added up from the made-up plan's deadlines: TOR 2 minutes; CEM 5, or at once at the State Primary."""

import re

import pytest

from tests.support import GRANITE, PLANS

CAP = """<?xml version="1.0" encoding="UTF-8"?>
<alert xmlns="urn:oasis:names:tc:emergency:cap:1.2">
  <identifier>1</identifier><sender>eoc@example.org</sender><sent>2026-12-31T22:10:00-05:00</sent>
  <status>Actual</status><msgType>Alert</msgType><scope>Public</scope><code>IPAWSv1.0</code>
  <info><language>es-US</language><headline>Aviso</headline></info>
  <info>
    <eventCode><valueName>SAME</valueName><value>NUW</value></eventCode>
    <expires>2026-12-31T23:15:00-05:00</expires><headline>Plant warning</headline>
    <parameter><valueName>EAS-ORG</valueName><value>CIV</value></parameter>
    <area>
      <geocode><valueName>SAME</valueName><value>033017</value></geocode>
      <geocode><valueName>SAME</valueName><value>033015</value></geocode>
    </area>
  </info>
</alert>
"""


@pytest.fixture
def trace(easplan):
    def run(alert, *flags, plan=GRANITE):
        header = alert if "+" in str(alert) or str(alert).endswith("xml") else f"{alert}+0100"
        header = header if str(alert).endswith("xml") else f"ZCZC-{header}-0011200-WQNA/FM -"
        result = easplan("trace", plan, header, *flags, "--format", "json")
        assert result.status == 0, result.err
        answer = result.json
        answer["by_id"] = {one["id"]: one for one in answer["participants"]}
        answer["times"] = {
            one["id"]: one["latest_seconds"] for one in answer["participants"] if one["action"] == "relay"
        }
        answer["aired"] = {county["code"]: county["aired"] for county in answer["counties"]}
        answer["words"] = " ".join(answer["explanation"])
        return answer

    return run


def test_the_national_alert_is_aired_at_once_by_everyone_and_nobody_hears_it_from_a_listener(trace):
    answer = trace("PEP-EAN-000000")
    assert answer["times"] == dict.fromkeys(answer["by_id"], 0)
    for id in answer["by_id"]:
        chain = [id]
        while source := answer["by_id"].get(chain[-1], {}).get("heard_from"):
            assert source not in chain
            chain.append(source)


def test_with_the_national_origins_down_nobody_has_it(trace):
    answer = trace("PEP-EAN-000000", "--down", "wqpe", "--down", "uplink")
    assert {one["action"] for one in answer["participants"]} == {"unreached"}
    assert len(answer["left_without"]["counties"]) == 10
    assert 1_300_000 < answer["left_without"]["people"] < 1_450_000


def test_holds_add_up_along_the_way(trace):
    times = trace("CIV-CEM-033000")["times"]
    assert [times[id] for id in ("WQSP-FM", "WQNA-FM", "WQNB-AM", "W240QB", "area:north")] == [0, 300, 300, 300, 600]


def test_a_header_is_on_ipaws_only_if_the_plan_says_so_or_gives_it_no_other_way_in(trace, draft):
    assert trace("CIV-CEM-033000", "--down", "WQSP-FM")["times"] == {}
    assert trace("CIV-NUW-033015")["start"] == ["ipaws"]
    plan = draft.replace("sources.yaml", "  uplink:", "  ipaws: {service: cap, origin_of: [state]}\n  uplink:").folder
    assert trace("CIV-CEM-033000", plan=plan)["times"]["area:north"] == 300
    assert trace("CIV-CEM-033000", "--down", "IPAWS", plan=plan)["times"]["area:north"] == 600


def test_a_relay_that_is_not_concerned_passes_nothing_on(trace):
    answer = trace("WXR-TOR-033005")
    assert answer["by_id"]["WQCA-FM"]["action"] == "ignore"
    assert answer["by_id"]["county:033005"]["action"] == "unreached"
    assert answer["by_id"]["WQKE-FM"]["hears_if"] == "recommended"
    assert answer["aired"] == {"033005": "perhaps"}


def test_a_part_of_a_county(trace):
    answer = trace("WXR-TOR-933007")
    assert answer["times"] == {"WQNA-FM": 120, "WQNB-AM": 240, "W240QB": 240, "area:north": 240}
    assert answer["aired"] == {"033007": "by all"}


def test_a_choice_is_judged_at_its_worst(trace, draft):
    draft.replace("monitoring.yaml", "required: [WQCA-FM, WQSP-FM]", "required: [{any_of: [WQCA-FM, WQSP-FM]}]")
    group = trace("WXR-TOR-033017", plan=draft.folder)["by_id"]["area:coast"]
    assert (group["action"], group["hears_if"]) == ("unreached", "choice")


def test_an_originator_that_the_plan_does_not_allow_is_logged(trace):
    answer = trace("CIV-TOR-033007")
    assert answer["allowed"] is False
    assert [answer["by_id"][id]["action"] for id in ("WQNA-FM", "W240QB", "WQKE-FM")] == ["log", "log", "ignore"]
    assert answer["left_without"]["counties"] == ["033007"]


def test_a_stations_own_test_starts_at_the_sender_and_may_expire(trace):
    answer = trace("EAS-RMT-033007+0015")
    assert answer["times"] == {"WQNA-FM": 0, "WQNB-AM": 600, "W240QB": 600, "area:north": 3600}
    assert [id for id, one in answer["by_id"].items() if one["may_expire"]] == ["area:north"]


def test_from_replaces_the_origins(trace):
    assert trace("CIV-CEM-033000", "--from", "WQCA-FM")["times"] == {
        "WQCA-FM": 0,
        "WQLO-LP": 300,
        "county:033005": 300,
        "area:coast": 300,
    }


def test_what_is_not_known_is_not_called_a_failure(trace):
    answer = trace("PEP-EAN-000000", plan=PLANS / "monterey-bay")
    assert set(answer["aired"].values()) == {"perhaps"}
    assert {one["hears_if"] for one in answer["participants"]} == {"gap"}


def test_a_station_with_no_known_county_is_not_said_to_ignore_a_countys_alert(trace, draft, easplan):
    plan = draft.replace("sources.yaml", "  uplink:", "  WQZZ-FM: {service: fm, areas: [north]}\n  uplink:").folder
    said = "The plan gives no county for WQZZ-FM."
    assert said in trace("WXR-TOR-033007", plan=plan)["words"]
    assert said not in trace("WXR-TOR-033000", plan=plan)["words"]
    assert said not in trace("CIV-DMO-033007", plan=plan)["words"]
    assert "for want of a county: WQZZ-FM." in easplan("trace", plan, "ZCZC-WXR-TOR-033007+0030-0011200-KGYX/NWS-").out


def test_no_county_of_the_plan(trace):
    answer = trace("WXR-QQQ-026163")
    assert "names no county of this plan" in answer["words"]
    assert "QQQ is not an event code" in answer["words"]


def test_cap_becomes_a_header_and_an_event_for_one_county_stays_there(trace, tmp_path):
    (tmp_path / "a.xml").write_text(CAP)
    answer = trace(tmp_path / "a.xml")
    assert answer["header"].startswith("ZCZC-CIV-NUW-033017-033015+0130-0010310-")
    assert answer["aired"] == {"033015": "by all", "033017": "by some"}
    assert "signature is not verified" in answer["words"]


@pytest.mark.parametrize(
    ("clean", "typed", "words"),
    [
        (">Alert<", ">Cancel<", "cancellation"),
        (">Actual<", ">Test<", "status is Test"),
        (">Public<", ">Private<", "scope is Private"),
        ("23:15:00", "22:10:00", "had expired"),
        (">NUW<", ">NWS<", "no SAME event"),
        ("<area>", "<parameter><valueName>BLOCKCHANNEL</valueName><value>EAS</value></parameter><area>", "blocked it"),
    ],
)
def test_cap_that_is_not_for_air_is_explained(trace, tmp_path, clean, typed, words):
    (tmp_path / "a.xml").write_text(CAP.replace(clean, typed))
    answer = trace(tmp_path / "a.xml")
    assert words in answer["words"]
    assert answer["participants"] == []


WEATHER = CAP.replace(">NUW<", ">TOR<").replace(">033015<", ">033007<")
NO_ORIGINATOR = re.sub("<parameter>.*</parameter>", "", WEATHER)


def test_a_weather_warning_blocked_from_eas_still_comes_by_weather_radio(trace, draft, tmp_path):
    block = "<parameter><valueName>BLOCKCHANNEL</valueName><value>EAS</value></parameter><area>"
    (tmp_path / "a.xml").write_text(WEATHER.replace(">CIV<", ">WXR<").replace("<area>", block))
    plan = draft.append("sources.yaml", "  ipaws: {service: cap, origin_of: [weather]}\n").folder
    answer = trace(tmp_path / "a.xml", plan=plan)
    assert (answer["start"], answer["originator_assumed"]) == (["KQW40"], False)
    assert (answer["times"]["WQNA-FM"], answer["times"]["area:north"]) == (120, 240)
    assert "Nobody airs it" not in answer["words"]
    assert trace(tmp_path / "a.xml", "--down", "KQW40", plan=plan)["times"] == {}


def test_an_assumed_originator_is_said_to_be_assumed(trace, tmp_path):
    (tmp_path / "a.xml").write_text(NO_ORIGINATOR.replace("cap:1.2", "cap:1.1"))
    answer = trace(tmp_path / "a.xml")
    assert answer["originator_assumed"]
    assert "names no originator (the EAS-ORG parameter). CIV is assumed" in answer["words"]
    assert "If it is really from WXR, say so with --originator." in answer["words"]
    assert trace(tmp_path / "a.xml", "--originator", "wxr")["aired"]["033007"] == "by all"


def test_cap_1_2_is_given_no_originator_unasked_and_a_named_one_is_never_replaced(trace, easplan, tmp_path):
    (tmp_path / "a.xml").write_text(NO_ORIGINATOR)
    assert trace(tmp_path / "a.xml")["header"] is None
    assert "WXR is assumed, as you asked" in trace(tmp_path / "a.xml", "--originator", "WXR")["words"]
    (tmp_path / "a.xml").write_text(WEATHER)
    assert easplan("trace", GRANITE, tmp_path / "a.xml", "--originator", "WXR").status == 2


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (CAP.replace("<alert", '<!DOCTYPE a [<!ENTITY x SYSTEM "secret.txt">]><alert'), "DOCTYPE"),
        (CAP.replace("</area>", ""), "a.xml:14:"),
        (CAP.replace("22:10:00-05:00", "22:10"), "with its offset"),
        ("<html/>", "no CAP"),
        ("ZCZC-WXR-TOR-", "cut short"),
    ],
)
def test_an_alert_that_cannot_be_read(easplan, tmp_path, text, words):
    (tmp_path / "a.xml").write_text(text)
    result = easplan("trace", GRANITE, tmp_path / "a.xml")
    assert result.status == 1
    assert words in result.err


def test_a_missing_file_is_wrong_usage_and_the_longest_header_is_not_a_file(easplan):
    assert easplan("trace", GRANITE, "missing.xml").status == 2
    assert easplan("trace", GRANITE, f"EAS: EAS: ZCZC-WXR-TOR{'-033007' * 31}+0030-0011200-KGYX NWS-").status == 0


def test_text_and_map(easplan, tmp_path):
    result = easplan("trace", GRANITE, "ZCZC-WXR-TOR-033007+0030-0011200-<b>&</b>-", "--map", tmp_path / "a.svg")
    assert "from WQNA-FM  within 4 minutes" in result.out
    drawing = (tmp_path / "a.svg").read_text()
    assert "Not addressed" in drawing
    assert "<b>" not in drawing


def test_a_message_with_no_info_airs_nothing(easplan, tmp_path):
    (path := tmp_path / "alert.xml").write_text(re.sub("(?s)<info>.*</info>", "", CAP))
    result = easplan("trace", GRANITE, path)
    assert "no <info> block" in result.out + result.err


def test_what_a_decoder_would_drop_from_a_message_is_named(easplan, tmp_path):
    codes = [f"026{number:03}" for number in range(1, 61, 2)]
    more = "".join(f"<geocode><valueName>SAME</valueName><value>{code}</value></geocode>" for code in codes)
    (path := tmp_path / "alert.xml").write_text(CAP.replace("</area>", f"</area><area>{more}</area>"))
    words = " ".join(easplan("trace", GRANITE, path).out.split())
    assert "31 locations, so these are left out: 026059" in words  # 47 CFR 11.31(c)
    assert "a decoder may read only the first" in words


@pytest.mark.parametrize(
    ("header", "says"),
    [
        ("ZCZC-XYZ-TOR-033007+0030-0011200-WQNA/FM -", "XYZ is not an originator code"),
        ("ZCZC-WXR-TOR-033007+0030-0011200-WQNA-FM -", "Its sender has a - or +"),
    ],
)
def test_an_irregular_header_is_remarked_on(easplan, header, says):
    assert says in " ".join(easplan("trace", GRANITE, header).out.split())


@pytest.mark.parametrize(("coverage", "action"), [("033007", "relay"), ("033015", "unreached")])
def test_weather_radio_sends_only_for_the_coverage_that_the_plan_gives_it(trace, draft, coverage, action):
    draft.replace("sources.yaml", "162.400\n", f'162.400\n    coverage: ["{coverage}"]\n')
    assert trace("WXR-TOR-033007", plan=draft.folder)["by_id"]["WQNA-FM"]["action"] == action


def test_a_map_must_be_an_svg_file(easplan, tmp_path):
    result = easplan("trace", GRANITE, "ZCZC-WXR-TOR-033007+0030-0011200-KGYX/NWS-", "--map", tmp_path / "a.png")
    assert (result.status, list(tmp_path.iterdir())) == (2, [])


def test_a_county_with_no_area_is_said_to_be_unsettled(easplan, draft):
    draft.replace("areas.yaml", '      "033007": Coos\n', "").append("areas.yaml", 'unassigned: {"033007": Coos}\n')
    result = easplan("trace", draft.folder, "ZCZC-WXR-TOR-033007-033003+0030-0011200-KGYX/NWS-")
    assert "does not settle the area of 1 county that it names" in result.out
