"""Every preset, run through a model of its device, does what the plan asks or says where it cannot."""

import re
import subprocess
import sys
from functools import cache

import pytest

from easplan.analysis.participants.roster import participants
from easplan.analysis.station.lookup import find_participant
from easplan.eas import locations
from easplan.eas.events import EVENTS, ORIGINATORS
from easplan.outputs.orders.orders import orders_for
from easplan.outputs.presets.devices import DEVICES
from easplan.plan.loader.load import load_plan
from tests.outputs.presets.devices import HELD, MODELS, OFF, dsame, first, table
from tests.outputs.presets.expectation import MARINE, Expectation, concerns
from tests.support import GRANITE, SHIPPED, shipped

SENDERS = tuple(ORIGINATORS)
LONGEST_MESSAGE = 120
FAR_AWAY = "048201"  # Harris County, Texas


def plan_named(name):
    return load_plan(GRANITE) if name == "granite" else shipped(name)


def places_to_try(expected):
    """Own counties and parts, a neighbor, a far county, another state, statewide, the nation, and waters."""
    own = sorted(expected.own)
    counties = [code for code in own if code[3:] != "000" and code[1:3] not in MARINE]
    tried = [*own, *map(locations.whole, own), *map(locations.statewide, own), FAR_AWAY, "048000", "000000", "077335"]
    tried += [f"{part}{code[1:]}" for code in counties[:1] + [c for c in counties if c[0] != "0"] for part in "19"]
    outside = [code for code in expected.plan.counties if not concerns(code, own)]
    neighbors = [code for county in counties for code in locations.lookup(county).neighbors if code not in own]
    tried += [*neighbors[:1], *outside[-1:], *map(locations.statewide, expected.plan.counties)]
    added = {code for policy in expected.plan.events.values() for code in policy.locations}
    for code in sorted(added.union(own)):
        zones = [zone for n in range(1, 1000) if code[1:3] in MARINE and locations.lookup(zone := f"{code[:3]}{n:03}")]
        tried += [code, locations.statewide(code), *zones[:1], *zones[-1:]]
    return list(dict.fromkeys(tried))


class Proof:
    """One participant's expected actions, against which any unit can be run."""

    def __init__(self, plan, participant):
        self.expected = Expectation(plan, participant)
        self.codes = places_to_try(self.expected)
        self.wanted = cache(lambda event, code: self.expected.by_originator(event, code, SENDERS))

    def faults(self, unit):
        found = []
        for code in self.codes:
            rules = unit.rules_for(code)
            for event in EVENTS:
                candidates = [rule for rule in rules if rule.events is None or event in rule.events]
                for originator, want in zip(SENDERS, self.wanted(event, code), strict=True):
                    got = first(candidates, originator, event)
                    if got.action == want.action:
                        sound = not got.hold or got.hold + LONGEST_MESSAGE <= (want.within or 0)
                    else:
                        sound = self.owned_up(unit, originator, event, code, want.action, got.action)
                    if not sound:
                        found.append(f"{originator}-{event}-{code}: wanted {want}, got {got.action} {got.hold}")
        return found

    def owned_up(self, unit, originator, event, code, want, got):
        """Whether the file lists a difference that accounts for just this."""
        listed, own = unit.differences, self.expected.own
        if got == OFF and want != "relay":
            return bool(listed & {"Log or ignore", "One event list"})
        if "Parts of a county" in listed and code[0] != "0":
            held_for_the_state = got == HELD and self.expected.relayed_for_the_state(originator, event, code)
            as_if_elsewhere = held_for_the_state or got == unit.decide(originator, event, FAR_AWAY).action
            missed_part = as_if_elsewhere and concerns(code, self.expected.places(event)[0])
            if missed_part or (want != "relay" and self.is_sibling_part(code)):
                return True
        if want == "relay":
            return False
        if got in (HELD, "log") and self.expected.relayed_for_the_state(originator, event, code):
            return "From the State" in listed
        built_in = unit.rules[0]
        anywhere = built_in.codes is None and first(unit.rules_for(code), originator, event) is built_in
        if anywhere and "National alerts" in listed:
            return True
        state = locations.statewide(code)
        if "Whole state" in listed and state in own:
            return got == self.wanted(event, state)[SENDERS.index(originator)].action
        if got != "relay":
            return False
        if "Statewide only" in listed and self.is_the_states_alone(event) and concerns(code, own):
            return True
        if self.relayed(event, code):
            return "Originators" in listed
        one_list = self.relayed(event, "000000") and any(self.relayed(other, code) for other in EVENTS)
        return one_list and "One location list" in listed

    def is_the_states_alone(self, event):
        policy = self.expected.plan.events.get(event)
        return bool(policy and policy.from_state and policy.action != "relay")

    def relayed(self, event, code):
        return any(want.action == "relay" for want in self.wanted(event, code))

    def is_sibling_part(self, code):
        return any(own[1:] == code[1:] and own[0] not in ("0", code[0]) for own in self.expected.own)


def rendered(plan, participant):
    orders = orders_for(plan, participant)
    return {name: device.render(orders) for name, device in DEVICES.items()}


def prove(plan, everyone):
    proofs, proven = {}, set()
    for participant in everyone:
        expected = Expectation(plan, participant)
        case = frozenset(expected.own), frozenset(expected.roles)
        proof = proofs[case] = proofs.get(case) or Proof(plan, participant)
        for name, text in rendered(plan, participant).items():
            unit = MODELS[name](text)
            if (case, unit) not in proven:
                assert proof.faults(unit)[:5] == [], f"{participant.id} on {name}"
                proven.add((case, unit))
            if name == "dasdec":
                assert_trials_hold(text, unit, expected, participant.id)
            elif DEVICES[name].is_guide:
                assert_checks_hold(text, unit, expected, f"{participant.id} on {name}")
    assert proven


def assert_checks_hold(page, unit, expected, whose):
    """The sheet's closing table agrees with the plan, and with the unit that the sheet sets up."""
    rows = table(page, "checks")
    assert 4 <= len(rows) <= 11
    for header, outcome in rows:
        _, originator, event, code = header.partition("+")[0].split("-")
        (want,) = expected.by_originator(event, code, [originator])
        assert outcome.startswith({"relay": "Relay", "log": "Log only", "ignore": "Do not relay"}[want.action]), whose
        if code[0] == "0":  # the check for a part of a county is there to find out what the unit does
            got = unit.decide(originator, event, code)
            said = f"Relay after {got.hold // 60} minute" if got.hold else "Relay at once"
            assert outcome.startswith(said) == (got.action == "relay"), f"{whose}: {header}"


def assert_trials_hold(page, unit, expected, whose):
    """What a DASDEC's Test Node must show agrees with the plan, and with the nodes that the guide sets up."""
    rows = table(page, "checks")
    assert 4 <= len(rows) <= 11
    for event, originator, place, result in rows:
        code, (node, outcome) = place[:6], result.split(", which ")
        (want,) = expected.by_originator(event, code, [originator])
        assert outcome == ("forwards" if want.action == "relay" else "blocks"), whose
        if code[0] == "0":
            assert node == (unit.decide(originator, event, code).name or "the default node"), whose


@pytest.mark.parametrize("name", [*SHIPPED, "granite"])
def test_every_participant_on_every_device(name):
    plan = plan_named(name)
    prove(plan, participants(plan).values())


@pytest.mark.parametrize(
    ("name", "counties"),
    [
        ("michigan", ["026163", "026125", "039095"]),
        ("minnesota", ["027137"]),  # on Lake Superior
        ("minnesota", ["027053", "027141"]),  # covers a nuclear plant's county
        ("indiana", ["018089", "017031", "092743"]),  # another state, and one marine zone
        ("inland-northwest", ["053063", "016055"]),
        ("monterey-bay", ["006053", "206087"]),  # part of a county
        ("granite", ["033015", "073000", "023000"]),  # a whole marine area, and a whole state
    ],
)
def test_an_unlisted_station_on_every_device(name, counties):
    plan = plan_named(name)
    prove(plan, [find_participant(plan, "WQZZ-FM", counties)])


def test_an_awkward_policy_on_every_device(draft):
    draft.replace("events.yaml", "RWT: {action: log}", "RWT: {action: relay, within: 15m, originators: [CIV]}")
    draft.append(
        "events.yaml",
        """\
  TOA: {action: relay, within: 8m, originators: [WXR]}
  SVA: {action: relay, within: 3m}
  FRW: {action: relay, originators: [CIV, WXR]}
  AVW: {action: relay, originators: [CIV, EAS]}
  ADR: {action: log, level: state}
  RHW: {action: relay, level: state, originators: [CIV], locations: ["025009", "033000"]}
  CFA: {action: log, locations: ["073150"]}
  NMN: {action: ignore, locations: ["025009"]}
  LAE: {action: log, from_state: {action: relay, within: 5m}}
  AVA: {action: relay, within: 15m, from_state: {role_within: {SP: 0s}}}
  LEW: {action: ignore, from_state: {action: relay}}
  TOE: {action: relay, locations: ["025009"], from_state: {locations: ["023031"]}}
""",
    )
    plan = draft.load()
    prove(plan, participants(plan).values())


@pytest.mark.parametrize(
    ("device", "action"),
    [("sage", HELD), ("dasdec", HELD), ("json", "log"), ("asmara", OFF), ("easycap", "relay"), ("dsame", "relay")],
)
def test_a_state_primary_is_not_left_unaware_of_what_may_be_the_states_alert(device, action):
    plan = shipped("michigan")
    unit = MODELS[device](rendered(plan, find_participant(plan, "WKAR-FM"))[device])
    assert unit.decide("CIV", "EVI", "026033").action == action  # Chippewa County, far from its own area
    assert unit.decide("CIV", "EVI", "026000").action == unit.decide("CIV", "EVI", "026065").action == "relay"
    assert "From the State" in unit.differences


def test_a_state_primarys_checks_show_up_weather_that_is_set_for_the_whole_state():
    plan = shipped("michigan")
    rows = table(rendered(plan, find_participant(plan, "WKAR-FM"))["dasdec"], "checks")
    assert ["TOR", "WXR", "026001 Alcona County, MI", "the default node, which blocks"] in rows


@pytest.mark.parametrize(
    ("device", "right", "wrong"),
    [
        ("sage", "<li>000000 ", "<li>033000 "),  # matches every county
        ("sage", "<dd>5 min</dd>", "<dd>59 min</dd>"),
        ("sage", "<dd>60</dd>", "<dd>1</dd>"),  # tornado warnings fall to the filter that logs
        ("dasdec", "<li>033000 ", "<li>"),
        ("dasdec", "Block Forwarding", "During Auto-Forward Mode"),
        ("dasdec", "<h3>RMT (built in)</h3>", ""),  # left as it came, it airs every area's test
        ("dasdec", "<h3>RWT (built in)</h3>", ""),
        ("dasdec", "<h3>Default node (built in)</h3>", ""),
        ("dasdec", "Enable Auto-Forward Mode", ""),
        ("dasdec", "National alerts:", ""),
        ("easycap", "Originators:", ""),
        ("asmara", '"*33005"', '"033005"'),
        ("dsame", "\nTOR\n", "\n"),
        ("json", '"WXR"', '"CIV"'),
    ],
)
def test_the_proof_catches_a_wrong_preset(device, right, wrong):
    plan = load_plan(GRANITE)
    station = find_participant(plan, "WQKE-FM")
    text = rendered(plan, station)[device]
    assert right in text
    assert Proof(plan, station).faults(MODELS[device](text.replace(right, wrong)))


def test_every_device_has_a_model():
    assert MODELS.keys() == DEVICES.keys()


@pytest.mark.parametrize(
    ("name", "county"), [("michigan", "026163"), ("minnesota", "027137"), ("monterey-bay", "006053")]
)
def test_the_real_dsame_agrees_with_its_model(name, county, tmp_path):
    plan = shipped(name)
    station = find_participant(plan, "WQZZ-FM", [county])
    text = rendered(plan, station)["dsame"]
    (tmp_path / "station.args").write_text(text)
    codes = [code for code in places_to_try(Expectation(plan, station)) if code[1:3] not in MARINE] + ["091145"]
    alerts = [(event, code) for event in EVENTS for code in codes]
    headers = "".join(f"ZCZC-CIV-{e}-{code}+0030-0011200-{n:08}-\n" for n, (e, code) in enumerate(alerts))
    # The file comes after --command, whose values its remarks must not join.
    command = [sys.executable, "-m", "dsame3_simple.dsame", "--command", "{LLLLLLLL}", "@station.args"]
    run = subprocess.run(command, input=headers, cwd=tmp_path, capture_output=True, text=True, check=True)
    unit = dsame(text)
    modelled = [f"{n:08}" for n, alert in enumerate(alerts) if unit.decide("CIV", *alert).action == "relay"]
    assert re.findall(r"^(\d{8}) *$", run.stdout, re.M) == modelled
    assert f"{alerts.index(('TOR', county)):08}" in modelled
