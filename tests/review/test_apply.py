import json
from decimal import Decimal

import pytest

from easplan.plan.edit.proposal import MAX_BYTES, MAX_EDITS
from tests.support import ROOT, Draft

STORED = ROOT / "tests/fixtures/proposal-1.json"  # as the first release to have proposals wrote it: never edit it
FREQUENCY = {"at": ["sources", "sources", "WQKE-FM", "frequency"], "expect": "101.9", "put": "102.3"}
HOTLINE = ["contacts", "contacts", {"role": "Duty officer"}, "hotline"]


@pytest.fixture
def plan(tmp_path):
    return Draft(ROOT / "tests/fixtures/format-1", tmp_path / "plans")


@pytest.fixture
def apply(easplan, plan, tmp_path):
    def run(content, *flags):
        if isinstance(content, list):
            content = json.dumps({"proposal": 1, "plan": "format-1", "title": "A change", "edits": content}).encode()
        (tmp_path / "p.json").write_bytes(content)
        return easplan("apply", plan.folder, tmp_path / "p.json", "--today", "2026-12-01", *flags)

    return run


def files(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_a_stored_proposal_still_applies_and_prints_what_diff_does(easplan, plan):
    result = easplan("apply", plan.folder.parent, STORED, "--format", "json")
    assert result.json == easplan("diff", ROOT / "tests/fixtures/format-1", plan.folder, "--format", "json").json
    assert (result.status, result.json["significance"]) == (0, "major")
    new = plan.load()
    assert (new.about.version, new.sources["WQKE-FM"].frequency) == ("2.0", Decimal("102.3"))
    assert (new.sources["W240QB"].repeats, new.sources["WQNEW"].name) == ("WQNX-AM", "Lakes Cable")
    assert new.events["TOR"].within == 90
    assert "    recommended: [{source: KQW40, input: 3}]\n" in plan.text("monitoring.yaml")
    assert "alternates" not in plan.text("monitoring.yaml")
    assert [(each.phone, each.hotline) for each in new.contacts.contacts][::2] == [
        ("603-555-0101", "603-555-0199"),
        ("", ""),
    ]
    assert plan.text("procedures/activation.md").endswith(
        "4\n---\n\nCall the duty officer.\n\nWait for the call back.\n"
    )


@pytest.mark.parametrize(
    ("edits", "version"),
    [
        ([], "1.0"),
        ([{"at": ["plan", "summary"], "put": "For tests."}], "1.1"),
        ([FREQUENCY], "2.0"),
        ([FREQUENCY, {"at": ["plan", "version"], "expect": "1.0", "put": "5"}], "5"),
    ],
)
def test_the_version_rises_as_the_gate_requires(apply, plan, edits, version):
    assert apply(edits, "--format", "json").json["passes_gate"]
    assert plan.load().about.version == version
    assert plan.text("plan.yaml").startswith("# Made up")


def test_a_station_that_only_its_area_places_is_reviewed_as_renamed(apply, plan):
    plan.replace("sources.yaml", 'city: Keene\n    county: "033005"', "areas: [capital]")
    assert "WQKE-FM becomes WQKX-FM" in apply([{"at": ["sources", "sources", "WQKE-FM"], "rename": "WQKX-FM"}]).out


def test_a_dry_run_writes_nothing(apply, plan):
    before = files(plan.folder)
    assert "102.3" in apply([FREQUENCY], "--dry-run").out
    assert files(plan.folder) == before


def test_an_entry_is_found_after_others_have_shifted_it(apply, plan):
    plan.replace("monitoring.yaml", "assignments:\n", "assignments:\n  - {for: {roles: [PN]}, required: [WQPE-AM]}\n")
    assert apply(STORED.read_bytes()).status == 0
    assert plan.load().monitoring.assignments[-1].alternates == ()


@pytest.mark.parametrize(
    ("before", "after", "encoding"),
    [("", "", "utf-8-sig"), ("", "", "utf-16"), ("### Proposal\n\n```json\n", "```\n\nThanks", "cp1252")],
)
def test_a_proposal_is_read_from_notepad_or_an_issue(apply, before, after, encoding):
    assert apply((before + STORED.read_text() + after).replace("\n", "\r\n").encode(encoding)).status == 0


def test_files_that_the_plan_lacks_are_made_and_line_ends_are_kept(apply, plan):
    (plan.folder / "glossary.yaml").unlink()
    procedure = plan.folder / "procedures/activation.md"
    procedure.write_bytes(procedure.read_bytes().replace(b"cite:", b"# Checked\ncite:").replace(b"\n", b"\r\n"))
    edits = [
        {"at": ["glossary", "terms", "SP"], "put": "State Primary"},
        {"at": ["procedures", "drills"], "put": {"title": "Drills", "topics": ["training"], "text": "Twice a year."}},
        {"at": ["procedures", "activation", "cite"], "expect": "Section 4", "put": "Section 5"},
    ]
    assert apply(edits).status == 0
    assert plan.text("glossary.yaml") == "terms:\n  SP: State Primary\n"
    assert plan.text("procedures/drills.md") == "---\ntitle: Drills\ntopics: [training]\n---\n\nTwice a year.\n"
    assert b"# Checked\r\ncite: Section 5\r\n---\r\n\r\nCall" in procedure.read_bytes()


PROCEDURE = {"title": "Out", "topics": ["other"], "text": "Side"}
REFUSED = {
    "a stale value": ([FREQUENCY, FREQUENCY | {"put": "99.1"}], 'WQKE-FM > frequency is no longer "101.9"'),
    "a lost source": ([{"at": ["sources", "sources", "WQZZ-FM", "city"], "put": "Keene"}], "no longer in the plan"),
    "a lost entry": ([{"at": ["tests", "monthly", {"months": ["jan"]}, "time"], "put": "9:00"}], "no longer in"),
    "a vague entry": ([{"at": ["tests", "monthly", {}, "note"], "put": "Which?"}], "more than one entry"),
    "a taken id": ([{"at": ["sources", "sources", "WQKE-FM"], "rename": "WQSP-FM"}], "already in the plan"),
    "a hidden value": ([{"at": HOTLINE, "put": "911"}], "hotline is already in the plan"),
    "a wrong value": ([FREQUENCY | {"put": "high"}], "would leave a fault in sources.yaml"),
    "an unknown key": ([{"at": ["plan", "colour"], "put": {"a": [1]}}], "would leave a fault in plan.yaml"),
    "another folder": ([{"at": ["../other/plan", "title"], "put": "Mine"}], "no part of a plan"),
    "a procedure outside": ([{"at": ["procedures", "../../out"], "put": PROCEDURE}], "no part of a plan"),
    "a changed procedure": ([{"at": ["procedures", "activation"], "expect": PROCEDURE}], "is no longer"),
    "an extract": ([{"at": ["licenses", "rows"], "put": []}], "no part of a plan"),
    "an index": ([{"at": ["tests", "monthly", 0], "put": {}}], "not a proposal"),
    "too many edits": ([FREQUENCY] * (MAX_EDITS + 1), "limit of 2,000 edits"),
    "too many bytes": (b" " * (MAX_BYTES + 1), "limit of 1,000,000 bytes"),
    "another plan": (STORED.read_bytes().replace(b'"format-1"', b'"../granite"'), "not for format-1"),
    "a later format": (b'{"proposal": 2, "novel": true}', "Upgrade easplan"),
    "half a file": (STORED.read_bytes()[:400], "not a proposal"),
    "other JSON": (b"[1]", "not a proposal"),
    "deep JSON": (b"[" * 100_000, "not a proposal"),
    "nothing": (b"", "not a proposal"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_a_refusal_names_its_cause_and_writes_nothing(apply, plan, case):
    content, says = REFUSED[case]
    before = files(plan.folder.parent)
    result = apply(content)
    assert (result.status, says in result.err) == (1, True), result.err
    assert "555-0199" not in result.err
    assert files(plan.folder.parent) == before


def test_a_stale_value_is_shown_at_its_line(apply, plan):
    plan.replace("sources.yaml", "101.9", "104.1")
    said = apply([FREQUENCY]).err
    assert f"sources.yaml:{plan.line_of('sources.yaml', '104.1')}:" in said
    assert 'It is now "104.1"' in said


def test_an_alias_that_would_spread_an_edit_stops_it(apply, plan):
    plan.replace("sources.yaml", "city: Keene", "city: &k Keene").replace(
        "sources.yaml", "city: Portsmouth", "city: *k"
    )
    result = apply([{"at": ["sources", "sources", "WQKE-FM", "city"], "expect": "Keene", "put": "Troy"}])
    assert (result.status, "cannot be changed safely" in result.err) == (1, True)
