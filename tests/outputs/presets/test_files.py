"""What each file holds beside its filters, and the command that makes it."""

import json
import re
import sys
from itertools import product

import pytest

from easplan.analysis.participants.roster import participants
from easplan.analysis.station.lookup import find_participant
from easplan.eas.events import EVENTS
from easplan.outputs.orders.orders import orders_for
from easplan.outputs.presets.devices import DEVICES
from easplan.plan.loader.load import load_plan
from easplan.plan.model import schemas
from easplan.util.findings import UsageError
from tests.outputs.presets.devices import cards, location_lists, table
from tests.support import GRANITE, PLANS, SHIPPED, shipped

GUIDES = ("sage", "dasdec", "easycap")


def render(plan, device, id, *counties):
    return DEVICES[device].render(orders_for(plan, find_participant(plan, id, counties)))


def words(text):
    """A file's text without dsame's line breaks."""
    return text.replace("\n#   ", " ")


@pytest.fixture(scope="module")
def granite():
    return load_plan(GRANITE)


@pytest.mark.parametrize("name", SHIPPED)
def test_json_follows_its_schema_and_sage_priorities_are_distinct(name):
    plan = shipped(name)
    for id in participants(plan):
        preset = json.loads(render(plan, "json", id))
        schemas.validator("preset").validate(preset)
        assert preset.keys() == schemas.load("preset")["properties"].keys()
        names = [filter["name"] for filter in preset["filters"]]
        assert len(set(names)) == len(names)
        assert max(map(len, names)) <= 10
        priorities = [int(card["Priority"]) for card in cards(render(plan, "sage", id))]
        assert priorities == sorted(set(priorities), reverse=True)
        assert priorities[0] == 63
        assert priorities[-1] >= 0


@pytest.mark.parametrize("device", DEVICES)
def test_every_file_names_its_edition_and_what_is_open(device):
    plan = shipped("monterey-bay")
    text = words(render(plan, device, "area:monterey-bay"))
    assert f"version {plan.about.version}, effective" in text
    assert "Unofficial transcription" in text
    assert "Was a fourth left out?" in text
    assert "The sender ID is not known" in text
    assert "Keep your county of license" in text


@pytest.mark.parametrize("device", DEVICES)
def test_a_repeater_and_a_decoder_only_station_are_told_so(granite, device):
    assert "The decoder of WQNB-AM does the work" in words(render(granite, device, "W240QB"))
    assert "sends no weekly test" in words(render(granite, device, "WQLO-LP"))
    assert "sends no weekly test" not in words(render(granite, device, "WQKE-FM"))


def test_inputs_keep_their_numbers_frequencies_and_choices(granite):
    assert table(render(granite, "sage", "WQTV-TV"), "inputs") == [
        ["Input 1", "Required", "WQPE-AM (610 kHz, Manchester)"],
        ["Input 2", "Required", "WQSP-FM (89.1 MHz, Concord)"],
        ["Internet", "Required (CAP)", "FEMA IPAWS"],
        ["Input 3", "Recommended", "KQW40 (162.400 MHz)"],
    ]
    preset = json.loads(render(granite, "json", "WQZZ-FM", "033003"))
    choice = preset["inputs"][1]
    assert choice["choose"] == 1
    assert [(s["id"], s["frequency"], s["unit"]) for s in choice["any_of"]] == [
        ("WQNB-AM", 1400, "kHz"),
        ("W240QB", 95.9, "MHz"),
    ]
    assert preset["sender_id"] == "WQZZ/FM "
    assert preset["cap"] == [{"id": "ipaws", "name": "FEMA IPAWS", "url": None}]


def test_sage_and_dasdec_take_opposite_advice_on_the_statewide_code(granite):
    assert location_lists(render(granite, "sage", "WQKE-FM")) == {"Local Area": ("033005", "000000")}
    assert location_lists(render(granite, "dasdec", "WQKE-FM")) == {"LOCAL": ("033005", "033000", "000000")}


def test_a_dasdec_guide_follows_the_units_screen(granite):
    page = render(granite, "dasdec", "WQKE-FM")
    nodes = re.findall("<li><h3>(.*?)</h3>", page)
    assert nodes[:3] == ["NATIONAL (built in)", "RMT (built in)", "RWT (built in)"]
    assert nodes[-1] == "Default node (built in)"
    assert not {"EAN", "NPT", "RMT", "RWT"} & {
        code for _, codes in table(page, "code-groups") for code in codes.split()
    }
    assert ["RMT", "CIV", "033001 Belknap County, NH", "the default node, which blocks"] in table(page, "checks")
    assert not re.search("Delay|Do not forward|ZCZC", page)


def test_a_state_primary_checks_that_another_areas_monthly_test_is_blocked(granite):
    trials = table(render(granite, "dasdec", "WQSP-FM"), "checks")
    (place,) = (place for event, _, place, node in trials if event == "RMT" and node.endswith("blocks"))
    assert place.endswith("County, NH")


@pytest.mark.parametrize("device", GUIDES)
def test_every_guide_covers_polling_and_signatures(granite, device):
    page = render(granite, device, "WQLO-LP")
    assert re.search(r"monthly test, poll IPAWS.*47 CFR 11\.55\(c\)\(2\)", page)
    assert re.search(r"signature is invalid.*47 CFR 11\.56\(c\)", page)


def test_a_sage_guide_says_how_to_check_its_hold(granite):
    assert re.search(
        "hold in MONTHLY is unconfirmed.*Alert sent at.*5 minutes or more", render(granite, "sage", "WQKE-FM")
    )


@pytest.mark.parametrize(("within", "warned"), [("60s", True), ("0s", True), ("2m", False)])
def test_an_easycap_guide_warns_only_of_a_deadline_that_a_real_unit_missed(draft, within, warned):
    (draft.folder / "events.yaml").write_text(f"events:\n  TOR: {{action: relay, within: {within}}}\n")
    assert ("a minute or less for TOR." in render(draft.load(), "easycap", "WQKE-FM")) == warned


def test_an_easycap_guide_warns_of_a_deadline_that_only_the_state_sets(draft):
    draft.write("events.yaml", "events:\n  CEM: {action: relay, within: 5m, from_state: {within: 1m}}\n")
    assert "a minute or less for CEM." in render(draft.load(), "easycap", "WQKE-FM")


@pytest.mark.parametrize(
    ("device", "event", "words"),
    [
        ("asmara", "MEP: {action: relay}", "does not know MEP"),
        ("sage", "EVI: {action: relay, from_state: {action: log}}", "relays EVI even when the State sends it"),
        ("sage", "RMT: {action: relay, within: 60m}", "hold in MONTHLY is unconfirmed"),
        ("dasdec", "RMT: {action: relay, within: 60m}", "The unit airs RMT as soon as it can"),
    ],
)
def test_a_difference_is_told_only_where_the_plan_brings_it_about(draft, device, event, words):
    def told(line):
        return words in render(draft.write("events.yaml", f"events:\n  {line}\n").load(), device, "WQKE-FM")

    assert (told(event), told("RMT: {action: relay, within: 5m}")) == (True, False)


def test_a_station_in_part_of_a_county_checks_that_part_and_no_other(granite):
    headers = [header for header, _ in table(render(granite, "sage", "WQZZ-FM", "233001"), "checks")]
    assert any("-233001+" in header for header in headers)
    assert not any("-133001+" in header for header in headers)


def test_a_sage_is_refused_more_filters_than_it_has_priorities(draft):
    codes = [
        code for code, event in EVENTS.items() if event.kind in ("warning", "emergency") and event.status == "current"
    ]
    lines = (
        f"  {code}: {{action: relay, originators: [CIV], locations: ['025{one:03}', '023{other:03}']}}"
        for code, (one, other) in zip(codes, product(range(1, 12, 2), repeat=2), strict=False)
    )
    plan = draft.write("events.yaml", "\n".join(["events:", *lines])).load()
    with pytest.raises(UsageError, match="a Sage has only 64 priorities"):
        render(plan, "sage", "WQKE-FM")


def test_one_code_does_for_a_state_primarys_counties_on_a_sage(granite):
    assert location_lists(render(granite, "sage", "WQSP-FM"))["List STATE"] == ("033000", "000000")


@pytest.mark.parametrize("device", GUIDES)
def test_a_guide_leaves_blanks_for_what_is_not_known(granite, device):
    unplaced, placed = render(granite, device, "area:coast"), render(granite, device, "WQKE-FM")
    assert "Sender ID: </strong>____" in unplaced
    assert "____ your county of license" in unplaced
    assert "____" not in placed


def test_a_guide_asks_for_sources_where_the_plan_gives_none(draft):
    plan = draft.replace("monitoring.yaml", "for: {area: coast}", "for: {stations: [WQLO-LP]}").load()
    assert "Ask the committee for your two sources" in render(plan, "sage", "WQZZ-FM", "033015")
    assert "Ask the committee for your two sources" not in render(plan, "sage", "WQLO-LP")


def test_the_asmara_file_is_whole_and_inert(granite):
    text = render(granite, "asmara", "WQKE-FM")
    config = json.loads(text)
    keys = {"Monitors", "Callsign", "Emulation", "Logger", "LocalFIPS", "PlayoutManager", "Filters", "LogFile"}
    assert config.keys() == keys | {"Remarks"}
    assert config["Monitors"] == config["Logger"]["Webhooks"] == config["Logger"]["Email"]["To"] == []
    assert ": true" not in text
    assert "not FCC-certified" in text


HOSTILE = "<script>alert(1)</script> {{ 7*7 }}\n--call\n@other.args\u2028--command\x85-x \x1b[2J Doña"


@pytest.fixture
def hostile(draft):
    quoted = json.dumps(HOSTILE.replace("\x1b[2J", ""))
    draft.replace("plan.yaml", "Granite Test EAS Plan", quoted).replace("sources.yaml", "Concord", quoted)
    return draft.replace("sources.yaml", "city: Keene", f"name: {quoted}").load()


def test_a_plans_text_never_becomes_a_dsame_argument(hostile):
    text = render(hostile, "dsame", "WQKE-FM")
    remarks, settings = text.removeprefix("--remarks\n").split("--same\n")
    assert "--call" in remarks
    assert all(line.startswith("# ") for line in remarks.splitlines())
    assert re.fullmatch(r"(\d{6}\n)+--event\n([A-Z]{3}\n)+", settings)
    assert text.isascii()


@pytest.mark.parametrize("device", ["json", "asmara"])
def test_a_plans_text_stays_a_json_string(hostile, granite, device):
    text = render(hostile, device, "WQKE-FM")
    assert "<script>alert(1)</script> {{ 7*7 }}" in text
    assert json.loads(text).keys() == json.loads(render(granite, device, "WQKE-FM")).keys()


def test_guides_show_a_plans_text_as_text_and_fit_a_phone(hostile, browser):
    page = browser.new_page(viewport={"width": 360, "height": 700})
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    for device in GUIDES:
        page.set_content(render(hostile, device, "WQKE-FM"))
        assert "<script>alert(1)</script> {{ 7*7 }}" in page.inner_text("h1")
        assert page.locator("script").count() == 0
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.close()
    assert requests == []


@pytest.mark.parametrize("device", DEVICES)
def test_piped_output_is_the_file(easplan, tmp_path, device):
    arguments = ("preset", GRANITE, "WQZZ-FM", "--county", "Coos", "--device", device)
    printed, saved = easplan(*arguments), easplan(*arguments, "--out", tmp_path / "preset")
    assert (printed.status, saved.status, saved.out) == (0, 0, "")
    assert printed.out == (tmp_path / "preset").read_text(encoding="utf-8")
    assert "33007" in printed.out


def test_a_terminal_gets_a_guide_as_plain_text(easplan, monkeypatch):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    result = easplan("preset", GRANITE, "WQKE-FM", "--device", "sage")
    assert re.search("MONTHLY\n(.*\n){3} +Action +Timed Relay\n", result.out)
    assert "<" not in result.out
    assert "--out sage.html" in result.err


def test_a_plan_with_errors_gives_no_preset(easplan, draft, tmp_path):
    draft.replace("sources.yaml", "frequency: 89.1", "frequency: 89.2")
    result = easplan("preset", draft.folder, "WQKE-FM", "--device", "json", "--out", tmp_path / "preset.json")
    assert result.status == 1
    assert "error frequency" in result.err
    assert not (tmp_path / "preset.json").exists()


def test_a_misspelt_device_gets_a_suggestion(easplan):
    result = easplan("preset", GRANITE, "WQKE-FM", "--device", "dasdek")
    assert result.status == 2
    assert "Did you mean dasdec?" in result.err


def test_a_sage_is_not_told_to_drop_the_state_from_its_list_for_state_events(easplan):
    assert "With 027000 in Local Area, " in easplan("preset", PLANS / "minnesota", "KNOW-FM", "--device", "sage").out


def test_the_dasdec_sheet_has_all_that_decides_what_airs(draft):
    page = render(draft.load(), "dasdec", "WQKE-FM")
    nodes = [card for card in cards(page) if "Event Codes" in card]
    assert {(node["Enabled"], node["Station ID"]) for node in nodes} == {("ticked", "*")}
    assert "differs only in station ID" in page
    assert "A timer overrides" in page


@pytest.mark.parametrize("device", ["sage", "dasdec", "easycap"])
def test_a_sheet_sets_up_the_weekly_test_of_a_station_that_sends_one(draft, device):
    plan = draft.load()
    assert dict(table(render(plan, device, "WQKE-FM"), "weekly-test"))["Location"] == "033005 Cheshire County, NH"
    assert not any("weekly-test" in render(plan, device, id) for id in ("WQLO-LP", "W240QB"))


def test_ten_michigan_stations_are_told_that_they_need_five_or_six_inputs():
    """Appendix D-15 gives eleven stations five sources or more, but one of WHSB-FM's five is IPAWS."""
    plan = shipped("michigan")
    told = [
        re.findall(r"required sources need (\d) audio inputs", render(plan, "dasdec", id)) for id in participants(plan)
    ]
    counts = [count for found in told for count in found]
    assert (len(counts), set(counts)) == (10, {"5", "6"})  # WHSB-FM's fifth source is IPAWS, which takes none
