"""A local plan that inherits its state's gives a station one set of orders, by every way of asking."""

import json
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st
from msgspec import structs

from easplan.analysis.alerts.authority import county_authorities
from easplan.analysis.editions import edition
from easplan.analysis.network.resilience import resilience
from easplan.analysis.participants.roster import county_group, listed_participant, participants
from easplan.analysis.station.duties import duties
from easplan.outputs.card import duty_card
from easplan.outputs.checklists.station import station_checklist
from easplan.outputs.orders.orders import orders_for
from easplan.outputs.plan_data import Edition, edition_json
from easplan.outputs.presets.devices import DEVICES
from easplan.plan.edit.editing import Editing
from easplan.plan.edit.jobs import add_station, change_frequency
from easplan.plan.edit.proposal import FORMAT, Proposal, proposal_text
from easplan.plan.inheriting import ACTIONS, inherit
from easplan.plan.loader.folder import read_files
from easplan.plan.loader.load import load_files, load_plan
from easplan.plan.model import Area, AreasFile, EventPolicy, EventsFile, FromState, Monitoring, SourcesFile
from easplan.rules.check import load_checked_plan
from easplan.util.findings import UsageError
from easplan.website.on_demand import OnDemandSite
from easplan.website.unlisted.cases import county_classes
from tests.browser.support import ask
from tests.extracts import with_extracts
from tests.review.repository import Repository, set_phone, set_version
from tests.support import GRANITE, TODAY, Draft, shipped

# It is kept apart, or every test of granite would be of a state that has a local plan.
ROCKINGHAM = GRANITE.with_name("local") / "rockingham"
STATE = load_plan(GRANITE)
LOCAL = load_files(ROCKINGHAM, *read_files(ROCKINGHAM), STATE).require_plan()


@pytest.fixture
def local(draft, monkeypatch):
    """An editable copy of the local plan, beside `draft`."""
    monkeypatch.chdir(draft.folder.parent.parent)
    return Draft(ROCKINGHAM, draft.folder.parent)


@pytest.fixture
def repository(local):
    made = Repository(local.folder.parent.parent)
    made.commit("Add the plans")
    return made


def sources(orders):
    return [entry["any_of"] for entry in orders["required"]]


def test_a_station_has_both_plans_orders_and_is_told_whose_each_part_is(local, easplan):
    orders = easplan("station", "rockingham", "WQLO-LP", "--format", "json").json
    assert sources(orders) == [["WQCA-FM"], ["WQSP-FM"], ["dispatch"]]
    assert {code: orders["events"][code]["within_seconds"] for code in ("TOR", "HMW", "CEM")} == {
        "TOR": 60,
        "HMW": 300,
        "CEM": 300,
    }
    notes = " ".join(orders["notes"])
    assert "From the state plan: WQCA-FM and WQSP-FM. Required by the local plan: County Dispatch." in notes
    assert "adds or tightens HMW and TOR." in notes
    assert ask(LOCAL, "station", id="WQLO-LP")["orders"] == orders
    assert "outside rockingham" in easplan("station", "rockingham", "WQKE-FM").err


def test_the_national_paths_are_the_states(local, easplan):
    assert [each for each in easplan("check", "--format", "json").json["findings"] if each["severity"] == "error"] == []
    for down, reached in ((["WQCA-FM"], True), (["WQCA-FM", "WQSP-FM"], False)):
        flags = [word for id in down for word in ("--down", id)]
        found = easplan("reach", "rockingham", *flags, "--format", "json").json["participants"]
        assert {each["id"]: each["reached"] for each in found} == {"WQLO-LP": reached, "area:county": reached}


def test_an_alert_comes_through_the_states_stations_by_their_own_deadlines(local, easplan):
    header = "ZCZC-WXR-TOR-033015+0030-3351200-KGYX/NWS-"
    found = easplan("trace", "rockingham", header, "--format", "json").json["participants"]
    # WQCA-FM lies outside and has the state's two minutes. The local plan gives its own stations one.
    assert {each["id"]: each["latest_seconds"] for each in found} == {"WQLO-LP": 180, "area:county": 180}


def test_a_doubt_in_the_state_plan_reaches_the_local_orders(local, draft, easplan):
    draft.write("errata.yaml", "questions:\n  dial: {question: Has it moved?, cite: p. 1, about: [WQCA-FM]}\n")
    assert "Has it moved?" in easplan("station", "rockingham", "WQLO-LP", "--full").out


def test_local_orders_wait_for_the_state_plans_approval(local, draft, easplan):
    draft.write("governance.yaml", 'filings:\n  - {version: "1.0", filed: 2026-11-01}\n')
    assert "Of the state plan: Not yet approved" in easplan("station", "rockingham", "WQLO-LP").out


@pytest.mark.parametrize("name", ["granite", "michigan", "indiana"])
def test_a_plan_that_adds_nothing_changes_nobodys_settings(name):
    state = STATE if name == "granite" else shipped(name)
    counties = dict.fromkeys(list(state.counties)[::3], "")
    empty = structs.replace(
        LOCAL.as_written,
        about=structs.replace(LOCAL.as_written.about, states=state.about.states),
        areas=AreasFile(areas={"ours": Area("ours", "Ours", counties=counties)}),
        sources=SourcesFile(),
        monitoring=Monitoring(),
        events=EventsFile(),
    )
    plan = inherit(empty, state)
    pairs = [(county_group(plan, code), county_group(state, code)) for code in counties]
    pairs += [
        (one, listed_participant(state, state.sources[id])) for id, one in participants(plan).items() if one.source
    ]
    for here, there in pairs:
        for key in (
            "required",
            "recommended",
            "alternates",
            "cap",
            "locations",
            "events",
            "sender_id",
            "plan_counties",
        ):
            assert getattr(duties(plan, here), key) == getattr(duties(state, there), key), (here.id, key)


_TIMES = st.sampled_from([None, 0, 60, 300])
_TERMS = {
    "action": st.sampled_from([None, *ACTIONS]),
    "within": _TIMES,
    "primary_within": _TIMES,
    "role_within": st.sampled_from([{}, {"LP": 30}, {"LP": 600}]),
    "obligation": st.sampled_from(["voluntary", "required"]),
    "primary_obligation": st.sampled_from([None, "voluntary", "required"]),
}
_POLICIES = st.builds(
    EventPolicy,
    **_TERMS,
    originators=st.sampled_from([(), ("CIV",), ("WXR",)]),
    only_in=st.sampled_from([(), ("033015",), ("033007",)]),
    from_state=st.none() | st.builds(FromState, **_TERMS),
)


@given(_POLICIES, _POLICIES)
def test_no_local_policy_loosens_what_a_station_does(theirs, ours):
    state = structs.replace(STATE, events=EventsFile(events={"HMW": theirs}))
    plan = inherit(structs.replace(LOCAL.as_written, events=EventsFile(events={"HMW": ours})), state)
    for id in ("WQLO-LP", "WQCA-FM"):
        both = [
            duties(one, replace(listed_participant(one, one.sources[id]), county="033015")) for one in (state, plan)
        ]
        for originator, by_state in (("WXR", False), ("CIV", False), ("CIV", True)):
            was, now = (each.response(originator, "HMW", ["033015"], by_state=by_state) for each in both)
            if was.action == "relay":
                assert now.action == "relay"
                assert was.within is None or now.within <= was.within
                assert was.obligation in ("voluntary", now.obligation)


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("inherits: granite", "inherits: granit", "inherits granit, which is not beside it"),
        ("inherits: granite", "inherits: rockingham", "not beside it or does not load"),
        ("inherits: granite", "inherits: ../plans/granite", "the name of a plan's folder"),
        ("kind: local", "kind: state", "a state plan cannot inherit"),
    ],
)
def test_a_plan_that_cannot_inherit_gives_no_orders(local, easplan, old, new, says):
    local.replace("plan.yaml", old, new)
    result = easplan("station", "rockingham", "WQLO-LP")
    assert (result.status, says in result.out + result.err) == (1, True)


def test_an_error_in_the_state_plan_stops_a_local_preset(local, draft, easplan):
    draft.replace("sources.yaml", "97.5", "97.4")
    result = easplan("preset", "rockingham", "WQLO-LP", "--device", "json")
    assert (result.status, "granite/sources.yaml" in result.out + result.err) == (1, True)


def test_a_change_to_the_state_plan_is_told_to_the_local_plans_stations(repository, draft, easplan):
    set_version(draft.replace("monitoring.yaml", "[WQCA-FM, WQSP-FM]", "[WQCA-FM, WQPE-AM]"), "2.0")
    result = easplan("diff", "HEAD", "--path", "plans/rockingham", "--format", "json")
    assert (result.status, result.json["significance"]) == (0, "major")  # and the local version need not rise
    assert set(result.json["affected"]) == {"WQLO-LP", "area:county"}
    assert all(change["summary"].startswith("In the state plan: ") for change in result.json["changes"])
    repository.commit("Retune the coast")
    draft.replace("plan.yaml", "Granite Test", "Granite")
    repository.commit("Shorten the title")
    history = easplan("history", "rockingham", "--format", "json").out
    assert "In the state plan: " in history
    assert "Shorten" not in history


def test_what_the_state_restricts_is_withheld_from_the_local_plan(repository, local, draft, easplan):
    set_phone(draft, "603-555-0142", ", restricted: [phone]").append("monitoring.yaml", "restricted: true\n")
    draft.replace("sources.yaml", "city: Dover", "city: Dover\n    note: Ring 603-555-0142.")
    draft.replace("monitoring.yaml", "[WQCA-FM, WQSP-FM]", "[WQCA-FM, WQPE-AM]")
    local.append("events.yaml", "note: Ring (603) 555-0142.\n")
    repository.commit("Have the coast hear WQPE-AM")
    public = edition(local.load(), "public")
    engine = edition_json(Edition("public", public))
    assert ("0142" in engine, "any_of" in engine) == (False, False)
    assert sources(ask(public, "station", audience="public", id="WQLO-LP")["orders"]) == []
    for command in (("history", "rockingham"), ("diff", "HEAD~", "--path", "plans/rockingham")):
        shown = easplan(*command, "--audience", "public", "--format", "json").out
        assert ("0142" in shown, "WQPE" in shown, "restricted part" in shown) == (False, False, True)


def test_an_import_writes_only_what_is_new(local, easplan, tmp_path):
    table = tmp_path / "stations.csv"
    rows = ("WQLO-LP,106.1,Rockingham,", "WQCA-FM,97.5,Strafford,Granite Radio", "WQEX-FM,92.1,Rockingham,")
    table.write_text("\n".join(["Call sign,Frequency,County,Operator", *rows]))
    assert easplan("import", "rockingham", table, "--prune").status == 0
    assert Editing(local.load())["sources", "sources"] == {
        "dispatch": {"service": "agency", "name": "County Dispatch", "origin_of": ["local"]},
        "WQCA-FM": {"service": "fm", "operator": "Granite Radio"},
        "WQEX-FM": {"service": "fm", "frequency": "92.1", "county": "033015"},
    }
    before = local.text("sources.yaml"), local.text("monitoring.yaml")
    assert easplan("export", "rockingham", "--out", tmp_path / "plan.xlsx").status == 0
    assert easplan("import", "rockingham", tmp_path / "plan.xlsx").status == 0
    assert (local.text("sources.yaml"), local.text("monitoring.yaml")) == before
    table.write_text("Call sign,Frequency\nWQLO-LP,106.3\n")
    assert "plan-loosens" in easplan("import", "rockingham", table, "--dry-run").out


def test_a_proposal_writes_only_its_own_edits(local, easplan, tmp_path):
    edits = add_station(LOCAL, "WQEX", "fm", county="033015")
    file = tmp_path / "proposal.json"
    file.write_text(proposal_text(Proposal(format=FORMAT, plan="rockingham", title="Add", edits=tuple(edits), why="")))
    assert easplan("apply", "rockingham", file).status == 0
    assert list(local.load().as_written.sources) == ["dispatch", "WQEX-FM"]
    assert local.text("events.yaml") == (ROCKINGHAM / "events.yaml").read_text()
    with pytest.raises(UsageError, match="must be made there"):
        change_frequency(LOCAL, "WQLO-LP", "106.3")


def test_the_editor_checks_a_draft_under_the_state_plan():
    lists = {name: dict(choices) for name, choices in ask(LOCAL, "editor.show", edits=[])["lists"].items()}
    assert ("WQCA-FM" in lists["source"], list(lists["listed"])) == (True, ["dispatch"])
    step = ask(LOCAL, "editor.put", edits=[], path=["events", "events", "TOR"], value={"within": "10m"})
    assert [edit["at"] for edit in step["edits"]] == [["events", "events", "TOR", "within"]]
    assert "would loosen" in json.dumps(ask(LOCAL, "editor.review", edits=step["edits"]))


@pytest.mark.parametrize(
    ("key", "to_local", "to_state"),
    [("inherits", "Set up from its orders", "This plan includes"), ("part_of", "Read it too", "applies too")],
)
def test_the_two_plans_pages_link_to_each_other(draft, local, key, to_local, to_state):
    if key == "part_of":
        local.replace("plan.yaml", "inherits: granite", "part_of: The New Hampshire State Plan")
        local.append("sources.yaml", '  WQLO-LP: {service: lpfm, county: "033015"}\n')
    site = OnDemandSite({each.folder: each.load() for each in (draft, local)}, "public", TODAY, lambda _: None)
    for page in ("stations/wqlo-lp.html", "counties/033015.html"):
        for here, there, words in (("granite", "rockingham", to_local), ("rockingham", "granite", to_state)):
            html = site.get(f"plans/{here}/{page}")
            assert (words in html, f"plans/{there}/{page}" in html) == (True, True)
    assert "rockingham" not in site.get("plans/granite/stations/wqke-fm.html")


def test_the_states_sheets_send_a_station_to_its_local_plan(local, draft, easplan):
    state = load_checked_plan(draft.folder, TODAY)
    inside, outside = (orders_for(state, participants(state)[id], TODAY) for id in ("WQLO-LP", "WQKE-FM"))
    for orders, is_told in ((inside, True), (outside, False)):
        sheets = [station_checklist(orders, TODAY).as_text(), duty_card(state, orders, TODAY).as_text()]
        sheets += [easplan("station", "granite", orders.id).out, *(one.render(orders) for one in DEVICES.values())]
        assert {"Rockingham Test" in " ".join(sheet.split()) for sheet in sheets} == {is_told}
    assert orders_for(state, participants(state)["area:coast"]).edition.local_plan.startswith(
        "If you are in Rockingham"
    )
    assert ask(state, "station", id="WQLO-LP")["orders"]["local_plan"].startswith("Where you are, a local plan")
    assert county_classes(state)["033015"] != county_classes(state)["033017"]  # or the form would tell both alike


def test_it_takes_the_states_contacts_for_its_own_counties(local, draft, easplan):
    draft.write(
        "contacts.yaml",
        """contacts:
          - {role: Coast chair, phone: 603-555-0101, about: [coast]}
          - {role: North chair, phone: 603-555-0102, about: [north]}
          - {id: desk, role: State desk, phone: 603-555-0103, about: [all]}
          - {role: Hotline, phone: 603-555-0104, about: [all], restricted: [phone]}
        \nauthorities:
          - {role: Governor, levels: [state]}
          - {role: Any county, levels: [local], counties: ["033000"]}
        """,
    )
    local.write("contacts.yaml", "contacts: [{id: desk, role: County desk, about: [all]}]\n")
    plan = local.load()
    told = orders_for(plan, participants(plan)["WQLO-LP"]).contacts
    assert told == ("County desk", "Coast chair: 603-555-0101", "Hotline: 603-555-0104")
    assert [each.role for each in plan.contacts.authorities] == ["Governor", "Any county"]
    assert "0104" not in edition_json(Edition("public", edition(plan, "public")))
    assert Editing(plan)["contacts",] == {"contacts": [{"id": "desk", "role": "County desk", "about": ["all"]}]}
    local.append("contacts.yaml", "authorities: [{role: Sheriff, levels: [local]}]\n")
    assert [each.role for each in county_authorities(local.load(), "033015")] == ["Sheriff"]


def test_a_local_contact_that_is_restricted_later_leaves_the_record(repository, local, easplan):
    set_phone(local, "603-555-0142")
    repository.commit("Add a number")
    set_phone(local, "603-555-0177", ", restricted: [phone]")
    repository.commit("Change it")
    assert "555-01" not in easplan("history", "rockingham", "--format", "json").out


def test_it_takes_the_states_other_tests(local, draft):
    draft.append("tests.yaml", "other: [{name: Tornado drill, when: Each April}]\n")
    local.replace("tests.yaml", "[]", "[{months: [jan], window: day}]")
    assert [test.name for test in local.load().tests.other] == ["Tornado drill"]


def test_it_takes_the_states_licenses_and_leaves_their_warnings_to_the_state(repository, local, draft, easplan):
    with_extracts(draft).replace("sources.yaml", "WQKE-FM:", "WQZZ-FM:")
    assert local.load().licenses.rows == draft.load().licenses.rows != ()
    assert ("WQZZ" in easplan("check", "granite").out, "WQZZ" in easplan("check", "rockingham").out) == (True, False)
    changes = easplan("diff", "HEAD", "--format", "json").json["changes"]
    assert {each["plan"] for each in changes if each["topic"] == "licenses"} == {"granite"}


def test_suggestions_add_to_the_states_assignments_and_take_nothing_away(local, draft, easplan, tmp_path):
    draft.replace("monitoring.yaml", "[WQCA-FM, WQSP-FM]", "[WQCA-FM, KQW40]")
    before, proposal = draft.text("monitoring.yaml"), tmp_path / "proposal.json"
    assert resilience(local.load()).losses
    assert easplan("suggest", "rockingham", "--out", proposal).status == 0
    assert easplan("apply", "rockingham", proposal).status == 0
    assert (list(resilience(local.load()).losses), draft.text("monitoring.yaml")) == ([], before)
    assert ["WQCA-FM"] in sources(easplan("station", "rockingham", "WQLO-LP", "--format", "json").json)
    for mode in (("--station", "WQLO-LP", "--cannot-hear", "WQCA-FM"), ("--replace", "WQCA-FM")):
        result = easplan("suggest", "rockingham", *mode)
        assert (result.status, result.err.endswith(" there.\n")) == (2, True)


def test_a_local_key_station_is_replaced_by_one_that_the_state_lists(local, draft, easplan, tmp_path):
    draft.append("sources.yaml", '  WQEX-FM: {service: fm, frequency: 92.1, county: "033015"}\n')
    local.append("sources.yaml", '  WQOL-FM: {service: fm, frequency: 93.3, county: "033015", roles: [LP-2]}\n')
    local.append("monitoring.yaml", "      - WQOL-FM\n")
    assert easplan("suggest", "rockingham", "--replace", "WQOL-FM", "--out", tmp_path / "proposal.json").status == 0
    assert easplan("apply", "rockingham", tmp_path / "proposal.json").status == 0
    assert (local.load().sources["WQEX-FM"].roles, easplan("check", "rockingham").status) == (("LP-2",), 0)
    assert ["WQEX-FM"] in sources(easplan("station", "rockingham", "WQLO-LP", "--format", "json").json)


def test_a_station_gets_one_notice_of_a_state_change_with_the_states_date(repository, draft, easplan, tmp_path):
    draft.write("contacts.yaml", "contacts: [{role: Engineer, organization: WQLO Radio, email: a@example.org}]\n")
    set_version(draft.replace("monitoring.yaml", "[WQCA-FM, WQSP-FM]", "[WQCA-FM, WQPE-AM]"), "2.0")
    draft.replace("plan.yaml", "2026-10-01", "2027-03-01")
    result = easplan("diff", "HEAD", "--notices", tmp_path / "out")
    (letter,) = (tmp_path / "out").glob("*wqlo*")
    text = " ".join(letter.read_text().split())
    assert (letter.name, "To: a@example.org" in text) == ("rockingham-wqlo-lp.eml", True)
    assert "It takes effect 2027-03-01." in text
    assert "Approval" not in result.out.partition("Rockingham Test EAS Plan:")[2]
