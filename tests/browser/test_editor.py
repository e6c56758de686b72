"""The editor's requests, without a browser. Each draft is judged by applying its proposal to the real files."""

import json
from urllib.parse import parse_qs, urlsplit

import pytest

from easplan.analysis.editions import WITHHELD, edition
from easplan.browser.editor.wording import PARTS, in_page_words
from easplan.browser.request import Engine
from easplan.outputs.plan_data import Edition, edition_json
from easplan.plan.edit.contents import contents_of
from easplan.plan.edit.proposal import read_proposal
from easplan.plan.loader.snapshot import snapshot_folder
from easplan.plan.model import schemas
from easplan.review.applying import applied
from tests.browser.support import RefusedError
from tests.support import PLANS, ROOT, TODAY, Draft

FORGE = "https://forge.example/committee/plans"
KEENE = ["sources", "sources", "WQKE-FM"]
OFFICER = ["contacts", "contacts", 0]
SECRET = "---\ntitle: Code words\ntopics: [authentication]\nrestricted: true\n---\nSay heliotrope.\n"


class Editor:
    """Does what the page does: it keeps the edits, and sends them with each request."""

    def __init__(self, folder, audience="public"):
        self.real, self.edits = snapshot_folder(folder), []
        self.engine = Engine(edition_json(Edition(audience, edition(self.real.plan, audience))), lambda _: None)

    def ask(self, request, files=(), **arguments):
        message = {"name": f"editor.{request}", "arguments": {"edits": self.edits, **arguments}, "today": str(TODAY)}
        answer = json.loads(self.engine.answer(json.dumps(message | {"files": list(map(str, files))})))
        if error := answer.get("error"):
            assert error["kind"] != "internal", error["traceback"]
            raise RefusedError(error)
        if request in ("put", "do", "take", "suggesting.take"):
            self.edits += answer["result"]["edits"]
        return answer["result"]

    def rows(self, part):
        return [row for table in self.ask("show", part=part)["part"]["tables"] for row in table["rows"]]

    def change(self, path, **keys):
        value = next(row["value"] for row in self.rows(path[0]) if row["path"] == path)
        return self.ask("put", path=path, value=value | keys)

    def propose(self, why="", repository=FORGE):
        return self.ask("propose", title="A change", why=why, repository=repository)

    def applied(self):
        return applied(self.real, read_proposal(self.propose()["text"].encode(), "p.json"), "p.json")


@pytest.fixture
def plan(tmp_path):
    return Draft(ROOT / "tests/fixtures/format-1", tmp_path).write("procedures/codes.md", SECRET)


def test_every_entry_of_a_real_plan_has_a_row_and_every_key_a_field():
    editor = Editor(PLANS / "michigan", "participants")
    contents = contents_of(editor.real.plan)
    for kind in PARTS.keys() - {"procedures"}:
        part = editor.ask("show", part=kind)["part"]
        fields = [field["key"] for field in (part["form"] or {}).get("fields", ())]
        tables = {table["path"][1]: table for table in part["tables"]}
        assert {*fields, *tables} == schemas.load(kind)["properties"].keys() - {"format"}
        assert all(len(table["rows"]) == len(contents[kind].get(key, ())) for key, table in tables.items())


def test_what_is_typed_is_proposed_as_the_plan_spells_it_and_later_jobs_build_on_it(plan):
    editor = Editor(plan.folder)
    editor.change(["tests", "monthly", 0], time="10:20 am", day="2nd Tues")
    editor.change(KEENE, frequency="102.30", roles=[], daytime_only=False)
    assert [edit["put"] for edit in editor.edits] == ["second tuesday", "10:20", "102.3"]
    editor.ask("do", job="call-sign", values={"station": "WQKE-FM", "call_sign": "WQKX"})
    editor.ask("do", job="frequency", values={"station": "WQKX-FM", "frequency": "104.1"})
    assert editor.applied().plan.sources["WQKX-FM"].tuning == "104.1 MHz"


def test_an_old_call_sign_that_is_left_in_prose_is_pointed_out(plan):
    step = Editor(plan.folder).ask("do", job="call-sign", values={"station": "WQKE-FM", "call_sign": "WQKX"})
    assert step["notes"] == ["WQKE is still written in the text of Errata. Correct what is not history."]


def test_a_stations_contact_follows_its_new_call_sign(plan):
    editor = Editor(plan.folder)
    editor.ask("put", path=["contacts", "contacts"], name="", value={"role": "Office", "organization": "WQKE-FM"})
    step = editor.ask("do", job="call-sign", values={"station": "WQKE-FM", "call_sign": "WQKX"})
    assert step["title"] == "WQKE-FM becomes WQKX-FM"
    assert editor.applied().plan.contacts.contacts[-1].organization == "WQKX-FM"


def test_a_cable_system_is_added_and_shown_by_its_name(plan):
    editor = Editor(plan.folder)
    editor.ask("do", job="add", values={"call_sign": "Lakes Cable", "service": "cable", "county": "033001"})
    assert editor.rows("sources")[-1]["cells"][0] == editor.applied().plan.sources["lakes-cable"].name == "Lakes Cable"


def test_a_procedure_is_deleted_with_its_file(plan, easplan, tmp_path):
    editor = Editor(plan.folder)
    editor.ask("put", path=["procedures", "activation"], value=None)
    assert "restricted" not in str(editor.ask("review")["remarks"])  # what stands in for the other one is no secret
    (proposal := tmp_path / "proposal.json").write_text(editor.propose()["text"])
    assert "activation.md (deleted)" in easplan("apply", plan.folder, proposal).err
    assert [file.name for file in (plan.folder / "procedures").iterdir()] == ["codes.md"]


def test_an_error_is_accepted_by_the_waiver_that_comes_with_it(plan):
    editor = Editor(plan.folder)
    editor.change(["monitoring", "assignments", 7], required=[{"source": "WQCA-FM"}])
    for waiver in [each["waiver"] for each in editor.ask("review")["remarks"] if each["severity"] == "error"]:
        editor.ask("put", path=["waivers", "waivers"], name="", value=waiver | {"reason": "Nothing else is heard."})
    assert editor.ask("review")["passes"]


@pytest.mark.parametrize(
    ("message", "on_the_page"),
    [
        ("north is not in areas.yaml. It is also on line 21.", "north is not in “Areas and counties”."),
        ("Give `day`, or `kept_in`.", "Give “Day”, or “Kept in”."),
        ("give its area other_states: [OH].", "give its area “Other states”: OH."),
        ("an item of assignments has no for.", "this entry has no “For whom”."),
        ("Write to a_b@c.example, or see my_plan.xlsx.", "Write to a_b@c.example, or see my_plan.xlsx."),
    ],
)
def test_a_message_names_what_the_page_shows(message, on_the_page):
    assert in_page_words(message) == on_the_page


def test_a_value_that_no_file_can_hold_is_refused_at_its_field(plan):
    editor = Editor(plan.folder)
    step = editor.change(["tests", "monthly", 0], time="teatime")
    assert [fault["path"] for fault in step["faults"]] == [["tests", "monthly", 0, "time"]]
    assert editor.edits == []


def test_a_finding_is_placed_at_its_field_and_names_a_group_in_words(plan):
    editor = Editor(plan.folder)
    editor.change(KEENE, frequency="102.4")
    editor.change(["monitoring", "assignments", 7], required=[{"source": "WQCA-FM"}])
    review = editor.ask("review")
    errors = {tuple(each["path"]): each["gist"] for each in review["remarks"] if each["severity"] == "error"}
    assert "102.4" in errors[*KEENE, "frequency"]
    assert "the Seacoast area" in " ".join(errors.values())
    assert (review["passes"], "The review would stop it" in review["verdict"]) == (False, True)
    assert "Who loses or gains a path" in [title for title, *_ in review["lists"]]


def test_an_area_that_stations_still_name_is_removed_with_errors(plan):
    plan.replace("sources.yaml", 'county: "033015"', "areas: [coast]").replace(
        "sources.yaml", 'county: "033017"', "areas: [coast]"
    )
    editor = Editor(plan.replace("monitoring.yaml", "[WQCA-FM, WQSP-FM]", "[WQNA-FM, WQSP-FM]").folder)
    editor.ask("put", path=["areas", "areas", "coast"], value=None)
    assert "area-unknown" in [finding["rule"] for finding in editor.ask("review")["check"]["findings"]]


def test_new_entries_get_their_names(plan):
    editor = Editor(plan.folder)
    editor.ask("put", path=["areas", "areas"], name="", value={"name": "Lakes Region", "counties": {"033001": ""}})
    editor.ask("put", path=["procedures"], name="", value={"title": "Codes", "topics": ["other"], "text": "A"})
    editor.ask("put", path=["procedures"], name="", value={"title": "Activation", "topics": ["other"], "text": "B"})
    with pytest.raises(RefusedError, match="already has TOR"):
        editor.ask("put", path=["events", "events"], name="TOR", value={})
    assert editor.ask("put", path=["events", "events"], name="BLU", value={})["edits"]
    assert [edit["at"][-1] for edit in editor.edits] == ["lakes-region", "codes", "activation-2", "BLU"]
    assert editor.edits[0]["put"]["counties"] == {"033001": "Belknap"}
    with pytest.raises(Exception, match="codes is already in the plan"):  # the one that it could not see
        editor.applied()


def test_what_the_public_edition_withholds_survives_an_edit_beside_it(plan):
    editor = Editor(plan.folder)
    editor.change(OFFICER, phone="603-555-0101", role="Watch officer")
    (officer, _) = editor.applied().plan.contacts.contacts
    assert (officer.role, officer.phone, officer.hotline) == ("Watch officer", "603-555-0101", "603-555-0199")
    assert editor.propose()["is_filled"]


@pytest.mark.parametrize(
    ("path", "value"),
    [
        (OFFICER, None),
        ([*OFFICER, "hotline"], "911"),
        ([*OFFICER, "restricted"], None),
        ([*OFFICER, "fax"], WITHHELD),
        (["procedures", "withheld-2", "title"], "Open"),
        (["monitoring", "assignments", 0], {"for": {"area": ["north"]}}),
        (KEENE, None),
    ],
    ids=str,
)
def test_what_is_withheld_cannot_be_changed(plan, path, value):
    editor = Editor(plan.append("monitoring.yaml", "restricted: true\n").folder)
    with pytest.raises(RefusedError, match="edition withholds"):
        editor.ask("put", path=path, value=value)


def test_a_withheld_network_brings_no_false_finding(plan):
    plan.replace("sources.yaml", "101.9", "102.4")
    plan.append("waivers.yaml", "  - {rule: frequency, subject: WQKE-FM, reason: So printed.}\n")
    editor = Editor(plan.append("monitoring.yaml", "restricted: true\n").folder)
    editor.ask("do", job="add", values={"call_sign": "WQAB", "service": "am", "county": "033001"})
    review = editor.ask("review")
    assert review["verdict"].endswith("no error in what this edition shows.")
    assert [each for each in review["remarks"] if each["is_new"]] == []
    shown = editor.ask("show", part="monitoring")
    assert (shown["part"], "remove" in shown["jobs"]) == (None, False)
    assert "withholds who monitors whom" in shown["notice"]
    assert len(editor.applied().plan.monitoring.assignments) == 8


RESTRICTED = {
    "a restricted field": lambda editor: editor.change(OFFICER, hotline="603-555-0198"),
    "a restricted procedure": lambda editor: editor.change(["procedures", "codes"], text="Go."),
    "a value typed and then restricted": lambda editor: (
        editor.change(OFFICER, fax="7"),
        editor.change(OFFICER, restricted=["hotline", "fax"]),
    ),
    "a restricted number in a note": lambda editor: editor.change(KEENE, note="Ring (603) 555 0199."),
}


@pytest.mark.parametrize("case", RESTRICTED)
def test_a_restricted_change_is_only_offered_as_a_file(plan, case):
    RESTRICTED[case](editor := Editor(plan.folder, "participants"))
    assert editor.propose()["address"] == ""
    assert editor.applied().plan.about.version == "1.1"


def test_a_proposal_fills_the_issue_form_unless_it_is_long_or_there_is_no_repository(plan):
    editor = Editor(plan.folder)
    editor.change(KEENE, frequency="102.3")
    address = urlsplit((proposed := editor.propose("R&D says #1"))["address"])
    fields = {key: value for key, (value,) in parse_qs(address.query).items()}
    form = (ROOT / ".github/ISSUE_TEMPLATE" / fields.pop("template")).read_text()
    assert all(f"id: {key}\n" in form for key in fields.keys() - {"title"})
    assert (address.path, fields["proposal"]) == ("/committee/plans/issues/new", proposed["text"])
    assert fields["changes"].startswith("R&D says #1\n\n- WQKE-FM changes its frequency")
    assert "proposal=" not in editor.propose("Why? " * 1000)["address"]
    assert editor.propose("Why? " * 20_000)["address"] == editor.propose(repository="")["address"] == ""
    with pytest.raises(RefusedError, match="past the limit"):
        editor.propose("Why? " * 200_001)


def test_a_dropped_table_does_what_import_does(plan, easplan, tmp_path):
    (table := tmp_path / "roster.csv").write_text("Call sign,Frequency,County\nWQKE-FM,102.3,\nWQAB-AM,1230,Belknap\n")
    editor = Editor(plan.folder)
    assert "3 rows" in editor.ask("take", [table])["notes"][0]
    files = editor.applied().files
    assert easplan("import", plan.folder, table).status == 0
    assert files["sources.yaml"].decode() == plan.text("sources.yaml")


def test_a_saved_proposal_opens_and_other_files_are_refused(plan, tmp_path):
    editor = Editor(plan.folder)
    editor.ask("take", [stored := ROOT / "tests/fixtures/proposal-1.json"])
    assert editor.applied().plan == applied(editor.real, read_proposal(stored.read_bytes(), ""), "").plan
    (tmp_path / "bad.csv").write_text("Call sign,Frequency,County\nWQAB-AM,1230,Atlantis\n")
    for file, says in {stored: "no longer", tmp_path / "bad.csv": "Atlantis"}.items():
        with pytest.raises(RefusedError, match=says):
            editor.ask("take", [file])


def test_questions_are_answered_from_the_draft(plan):
    editor = Editor(plan.folder)
    editor.change(["monitoring", "assignments", 7], required=[{"source": "WQCA-FM"}])
    assert "WQLO-LP" in editor.ask("ask", question="off_air", values={"down": ["WQCA-FM"]}).partition("</section>")[0]
    editor.change(["events", "events", "TOR"], within="7m")
    alert = {"event": "TOR", "originator": "WXR", "counties": ["033017"]}
    assert "within 7 minutes" in editor.ask("ask", question="trace", values=alert)


def test_suggestions_go_by_the_draft_and_only_those_that_are_ticked_are_taken(draft):
    editor = Editor(draft.folder)
    editor.ask("do", job="remove", values={"station": "WQCA-FM"})
    found = editor.ask("suggesting.find", values={"max_inputs": "4"})
    assert len(found["changes"]) == 2  # the Seacoast and Cheshire County each monitored it
    assert "would then fail" not in editor.ask("suggesting.foresee", values={"max_inputs": "4"}, left=[1])
    editor.ask("suggesting.take", values={"max_inputs": "4"}, left=[1])
    assert editor.ask("suggesting.find", values={})["changes"] == found["changes"][1:]
    editor.ask("suggesting.take", values={}, left=[])
    assert editor.ask("review")["passes"]
    with pytest.raises(RefusedError, match="Choose its county"):
        editor.ask("suggesting.find", values={"station": "WQZZ-FM"})
    with pytest.raises(RefusedError, match="whole number"):
        editor.ask("suggesting.find", values={"max_inputs": "many"})
