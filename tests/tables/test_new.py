import json
import re
from itertools import pairwise
from pathlib import Path
from types import SimpleNamespace

import pytest
from check_jsonschema import main as check_jsonschema

from easplan.eas import locations
from easplan.outputs.maps.static import area_map
from easplan.plan.loader.load import load_files
from easplan.rules.check import check_plan
from easplan.tables.new import new_plan, new_repository
from easplan.tables.wheel import wheel_name
from tests.support import ROOT, TODAY

# From the Census Bureau's lists of counties and their equivalents.
COUNTIES = {"OH": 88, "LA": 64, "AK": 30, "VA": 133, "CT": 8, "PR": 78, "GU": 1, "AS": 5, "MP": 4, "VI": 3, "DC": 1}


def started(state, change=lambda text: text):
    files = new_plan("ours", [state], [], TODAY)
    return load_files(Path("ours"), {name: change(text).encode() for name, text in files.items()})


@pytest.mark.parametrize("state", [state.state for state in locations.states()])
def test_the_check_of_a_new_plan_is_a_list_of_things_to_do(state):
    loaded = started(state)
    findings = check_plan(loaded, TODAY)
    assert {finding.rule for finding in findings} == {"to-do", "county-unassigned", "plan-contents"}
    assert {f.subject for f in findings if f.rule == "to-do"} == {"areas", "sources", "events", "tests"}
    assert all(finding.fix for finding in findings)


def test_it_has_every_county_and_code_and_decides_nothing():
    assert len(locations.states()) == 56
    assert {state: len(started(state).plan.counties) for state in COUNTIES} == COUNTIES
    events = started("OH").plan.events
    assert {code for code, policy in events.items() if policy.action} == {"EAN", "NPT", "RMT", "RWT"}
    assert {"TOR", "MEP", "BLU"} <= events.keys()
    assert not {"EAT", "NIC", "SQW"} & events.keys()


@pytest.mark.parametrize(
    ("state", "zone"), [("AZ", "America/Phoenix"), ("FL", "America/New_York"), ("GU", "Pacific/Guam")]
)
def test_the_time_zone_is_that_of_most_people(state, zone):
    assert started(state).plan.tests.timezone == zone


def test_a_city_is_told_from_the_county_of_its_name():
    text = new_plan("ours", ["VA"], [], TODAY)["areas.yaml"]
    assert '"051159": Richmond County\n' in text
    assert '"051760": Richmond city\n' in text


@pytest.mark.parametrize(
    ("state", "names"),
    [("MP", {"Saipan", "Tinian", "Rota"}), ("AS", {"Eastern", "Western"}), ("AK", {"Kodiak Island"})],
)
def test_small_islands_are_named_on_the_map(state, names):
    lines = re.findall(">([^<]+)</text>", area_map(started(state).plan))
    assert names <= {*lines, *map(" ".join, pairwise(lines))}  # a name may take two lines


def test_the_examples_in_the_comments_can_be_used():
    def uncommented(text):
        if not (example := re.search(r"^#\n(# [a-z]+:\n(?:#.*\n)+)", text, re.MULTILINE)):
            return text
        zone = "".join(re.findall("timezone.*\n", text))
        return zone + re.sub("^# ", "", example[1], flags=re.MULTILINE)

    plan = started("DE", uncommented).require_plan()
    assert (list(plan.areas), list(plan.sources)) == (["central"], ["WXAA-FM", "satellite"])
    assert [len(part) for part in (plan.monitoring.assignments, plan.tests.monthly)] == [1, 2]
    assert plan.contacts.authorities
    assert plan.governance.review.certified_by == "Chair"


@pytest.mark.parametrize(
    ("options", "states", "counties"),
    [
        (["--state", "ohio", "--counties", "Allen,Van Wert"], ("OH",), ["039003", "039161"]),
        (["--counties", "53063", "--counties", "Kootenai, ID"], ("ID", "WA"), ["016055", "053063"]),
    ],
)
def test_a_local_plan(committee, options, states, counties):
    plan = committee.new(*options).plan
    assert (plan.about.kind, plan.about.states, list(plan.counties)) == ("local", states, counties)


@pytest.mark.parametrize(
    ("arguments", "says"),
    [
        (["ours"], "Give --state"),
        (["ours", "--state", "Ohoi"], "Did you mean Ohio?"),
        (["ours", "--counties", "Allen"], "Allen is not a county"),
        (["ours", "--counties", "039000"], "all of Ohio"),
        (["ours", "--state", "VA", "--counties", "Richmond"], "Richmond city, VA (051760)"),
        (["our plan", "--state", "OH"], "cannot be a plan's name"),
        (["..", "--state", "OH"], "cannot be a plan's name"),
    ],
)
def test_wrong_usage_writes_nothing(committee, easplan, arguments, says):
    result = easplan("new", *arguments)
    assert (result.status, list(committee.folder.iterdir())) == (2, [])
    assert says in result.err


def test_an_empty_folder_becomes_a_repository(committee):
    folder = committee.new("--state", "RI").folder
    assert {path.name for path in (folder / ".github/workflows").iterdir()} == {
        "licenses.yml",
        "pages.yml",
        "proposal.yml",
        "renew.yml",
        "review.yml",
    }
    assert (folder / ".github/workflows/review.yml").read_bytes() == (
        ROOT / ".github/workflows/review.yml"
    ).read_bytes()
    assert "build/" in (folder / ".gitignore").read_text().split()
    checked = 0
    for schema, pattern in json.loads((folder / ".vscode/settings.json").read_text())["yaml.schemas"].items():
        if files := [str(file) for file in folder.glob(pattern.replace("{yaml,yml}", "yaml"))]:
            checked += len(files)
            assert not check_jsonschema(["--schemafile", schema, *files], standalone_mode=False)
    assert checked == len(committee.files())


def test_nothing_is_overwritten(committee, easplan):
    committee.save("Ours\n", "README.md")
    committee.new("--state", "RI")
    assert (committee.folder / "README.md").read_text() == "Ours\n"
    assert (committee.folder / "mkdocs.yml").is_file()
    before = committee.files()
    assert easplan("new", "ours", "--state", "OH").status == 2
    assert committee.files() == before


def test_a_folder_in_other_use_gets_a_repository_only_if_asked(committee, easplan):
    committee.save("", "setup.py")
    committee.new("--state", "RI")
    assert {path.name for path in committee.folder.iterdir()} == {"setup.py", "plans"}
    easplan("new", "second", "--state", "DE", "--repository")
    assert (committee.folder / ".github/workflows/pages.yml").is_file()


@pytest.mark.parametrize(
    ("origin", "line"),
    [
        (
            {"url": "https://login:token@example.org/easplan", "vcs_info": {"commit_id": "abc123"}},
            "easplan @ git+https://example.org/easplan@abc123",
        ),
        ({"url": "file:///somewhere/easplan"}, f"./.github/{wheel_name()}"),
        ({}, f"./.github/{wheel_name()}"),
    ],
)
def test_easplan_is_never_installed_by_name(monkeypatch, origin, line):
    installed = SimpleNamespace(read_text=lambda _: json.dumps(origin))
    monkeypatch.setattr("easplan.tables.new.distribution", lambda _: installed)
    files = new_repository("ours")
    text = files[".github/requirements.txt"].decode()
    assert [each for each in text.splitlines() if not each.startswith("#")] == ["--constraint constraints.txt", line]
    assert files[".github/constraints.txt"] == (ROOT / "constraints.txt").read_bytes()
    assert (line.removeprefix("./") in files) == line.endswith(".whl")
