"""An event's rule may depend on who sent it, on a local plan, or on a station's own choice."""

import json

import pytest

from tests.support import PLANS

EVENTS = """\
  EVI:
    action: relay
    within: 10m
    primary_within: 5m
    originators: [CIV]
    from_state: {obligation: required, role_within: {SP: 0s}}
  LAE: {action: log, from_state: {action: relay, within: 2m, locations: ["025009"]}}
  SPW: {action: relay, within: 15m, primary_within: 10m, from_state: {within: 1m}}
  CFW: {action: relay, within: 15m, obligation: required, local_plan: true, from_state: {obligation: required}}
"""


@pytest.fixture
def folder(draft):
    return draft.append("events.yaml", EVENTS).append("sources.yaml", "    sender_id: NHSP\n").folder


def traced(easplan, plan, event, where, sender, *flags, originator="CIV"):
    header = f"ZCZC-{originator}-{event}-{where}+0100-0011200-{sender:8}-"
    data = easplan("trace", plan, header, *flags, "--format", "json").json
    return data["level"], {one["id"]: (one["filter_action"], one["latest_seconds"]) for one in data["participants"]}


@pytest.mark.parametrize(
    ("where", "sender", "flags", "level", "state_primary"),
    [
        ("033000", "ANYONE", [], "state", ("relay", 0)),
        ("033007", "NHSP", [], "state", ("relay", 0)),  # Coos County is outside its own area
        ("033007", "ANYONE", ["--from", "state-police"], "state", ("relay", 0)),
        ("033007", "COOSEOC", [], "local", ("ignore", None)),
        ("033007", "WQSP/FM", [], "local", ("ignore", None)),  # its ID is on the local alerts that it relays
        ("033013", "MERREOC", [], "local", ("relay", 300)),
    ],
)
def test_the_state_primary_relays_the_states_alert_at_once_for_any_county(
    easplan, folder, where, sender, flags, level, state_primary
):
    found, outcomes = traced(easplan, folder, "EVI", where, sender, *flags)
    assert (found, outcomes["WQSP-FM"]) == (level, state_primary)


def test_the_states_rule_may_change_the_action_and_add_locations(easplan, folder):
    assert traced(easplan, folder, "LAE", "033011", "HILLEOC")[1]["WQTV-TV"][0] == "log"
    assert traced(easplan, folder, "LAE", "033011", "NHSP")[1]["WQTV-TV"][0] == "relay"
    assert traced(easplan, folder, "LAE", "025009", "NHSP")[1]["WQKE-FM"][0] == "relay"
    assert traced(easplan, folder, "LAE", "033000", "KGYX/NWS", originator="WXR")[1]["WQTV-TV"][0] == "log"


def test_an_event_with_one_rule_keeps_its_level_whoever_sends_it(easplan, folder):
    assert traced(easplan, folder, "NUW", "033015", "NHSP")[0] == "local"


@pytest.mark.parametrize(
    ("id", "event", "usual", "from_state"),
    [
        ("WQKE-FM", "EVI", (600, "voluntary"), (600, "required")),
        ("WQCA-FM", "EVI", (300, "voluntary"), (300, "required")),
        ("WQSP-FM", "EVI", (300, "voluntary"), (0, "required")),
        ("WQCA-FM", "SPW", (600, "voluntary"), (60, "voluntary")),  # everyone's deadline binds key stations too
        ("WQKE-FM", "CFW", (900, "voluntary"), (900, "required")),  # no local plan decides for the State
    ],
)
def test_orders_give_both_rules(easplan, folder, id, event, usual, from_state):
    order = easplan("station", folder, id, "--format", "json").json["events"][event]
    assert [(one["within_seconds"], one["obligation"]) for one in (order, order["from_state"])] == [usual, from_state]


def test_a_code_left_to_the_local_plan_says_so(easplan, folder):
    order = easplan("station", folder, "WQCA-FM", "--format", "json").json["events"]["CFW"]
    assert (order["action"], order["condition"]) == ("relay", "your area's local plan says whether you must")
    assert order["from_state"]["condition"] is None


def test_a_preset_knows_the_state_by_its_code_and_takes_the_sooner_deadline(easplan, folder):
    filters = json.loads(easplan("preset", folder, "WQSP-FM", "--device", "json").out)["filters"]
    by_event = {event: one for one in filters if one["action"] == "relay" for event in one["events"]}
    assert (by_event["LAE"]["locations"], by_event["LAE"]["originators"]) == (["033000", "000000"], ["CIV", "EAS"])
    assert by_event["EVI"]["within_seconds"] == 0


@pytest.mark.parametrize("device", ["json", "sage", "dasdec", "easycap", "asmara", "dsame"])
def test_every_preset_lists_what_is_left_to_the_operator(easplan, folder, device):
    def words(id):
        return " ".join(easplan("preset", folder, id, "--device", device).out.replace("#", "").split())

    assert "s CFW, EVI, LAE and SPW by the statewide code" in words("WQSP-FM")
    assert "s LAE by the statewide code" in words("WQKE-FM")  # its own counties' EVI airs from anyone


def test_the_orders_tell_an_operator_to_air_by_hand_what_the_unit_took_for_local(easplan, folder):
    assert any(
        "air it by hand" in note for note in easplan("station", folder, "WQSP-FM", "--format", "json").json["notes"]
    )


@pytest.mark.parametrize(("event", "where", "sender"), [("SPW", "026000", "ANYONE"), ("EVI", "026033", "MSPSEOC")])
def test_michigans_state_primary_airs_the_states_civil_codes_at_once(easplan, event, where, sender):
    assert traced(easplan, PLANS / "michigan", event, where, sender)[1]["WKAR-FM"] == ("relay", 0)
