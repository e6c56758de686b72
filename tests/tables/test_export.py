import csv

import openpyxl
import pytest

from easplan.plan.edit.contents import contents_of
from easplan.plan.loader.load import load_plan
from tests.support import GRANITE, PLANS, ROOT, SHIPPED

FEDERAL = {"EAN", "NPT", "RMT", "RWT"}  # a new plan already has values for these, which a blank leaves
WHOLE = ("plan", "monitoring", "activation", "checklists", "governance", "glossary", "errata", "waivers")
EVERY_PLAN = [*(PLANS / name for name in SHIPPED), GRANITE, ROOT / "tests/fixtures/olympic"]


@pytest.mark.parametrize("out", ["tables.xlsx", "tables"])
@pytest.mark.parametrize("folder", EVERY_PLAN, ids=lambda folder: folder.name)
def test_the_tables_change_nothing_in_their_plan_and_rebuild_it_in_a_new_one(committee, easplan, folder, out):
    assert easplan("export", folder, "--out", out).status == 0
    again = easplan("import", folder, out, "--dry-run", "--prune", "--format", "json").json
    assert (again["changes"], again["files"], again["findings"]) == ([], [], [])

    original = load_plan(folder)
    committee.new("--counties", ",".join(original.counties))
    assert easplan("import", "ours", out).status == 0
    rebuilt = committee.plan
    assert rebuilt.areas.entries == original.areas.entries
    assert rebuilt.areas.unassigned == original.areas.unassigned
    assert rebuilt.sources.entries == original.sources.entries
    assert rebuilt.monitoring.assignments == original.monitoring.assignments
    ours, theirs = contents_of(rebuilt), contents_of(original)
    theirs = theirs | {"plan": {"short_title": "Ours"} | theirs["plan"] | {"version": "0.1"}}  # as `new` wrote them
    assert {kind: ours[kind] for kind in WHOLE} == {kind: theirs[kind] for kind in WHOLE}
    assert {code: rebuilt.events[code] for code in original.events.keys() - FEDERAL} == {
        code: policy for code, policy in original.events.items() if code not in FEDERAL
    }
    assert set(rebuilt.tests.monthly) == set(original.tests.monthly)
    for kind, key in (("tests", "monthly"), ("events", "events"), ("contacts", "contacts")):
        assert ours[kind] | {key: None} == theirs[kind] | {key: None}
    assert {one for one in original.contacts.contacts if not one.restricted} <= set(rebuilt.contacts.contacts)


@pytest.mark.parametrize("heading", ["Checked by", "Date"])
@pytest.mark.parametrize("folder", EVERY_PLAN, ids=lambda folder: folder.name)
def test_no_sheet_is_taken_for_another_when_it_gains_a_column(committee, easplan, folder, heading):
    assert easplan("export", folder, "--out", "tables.xlsx").status == 0
    book = openpyxl.load_workbook("tables.xlsx")
    for sheet in book:
        if heading not in (cell.value for cell in sheet[2]):  # the first row is the title
            column = sheet.cell(2, sheet.max_column + 1, heading).column
            if sheet.max_row > 2 and sheet.title != "Contacts":  # a contact would keep it, in its note
                sheet.cell(3, column, "Soon")
    book.save("tables.xlsx")
    again = easplan("import", folder, "tables.xlsx", "--dry-run", "--prune", "--format", "json").json
    assert (again["changes"], again["files"]) == ([], [])
    messages = [each["message"] for each in again["findings"]]
    assert [message for message in messages if f"the column {heading} is not read" not in message] == []
    assert f"sheet Settings, row 2: the column {heading} is not read in a table of settings" in messages


@pytest.mark.parametrize("out", ["tables.xlsx", "tables"])
def test_an_area_keeps_its_other_states_and_its_lps_coverage(committee, draft, easplan, out):
    own = ",".join(draft.load().counties)
    draft.replace("areas.yaml", '      "033017": Strafford\n', '      "033017": Strafford\n      "023031": York\n')
    keys = "    other_states: [ME, MA]\n    lp_accepts_coverage: true\n"
    original = draft.replace("areas.yaml", "    name: Seacoast\n", f"    name: Seacoast\n{keys}").load()
    assert easplan("export", draft.folder, "--out", out).status == 0
    assert easplan("import", draft.folder, out, "--format", "json").json["files"] == []
    committee.new("--counties", own)
    assert easplan("import", "ours", out).status == 0
    assert committee.plan.areas.entries == original.areas.entries


@pytest.mark.parametrize("note", ["=1+1", "+1 555 0100", "-5 dB", "@home", "'=quoted", "'007"])
def test_a_formula_stays_text(granite, draft, easplan, note):
    draft.replace("sources.yaml", "city: Keene", f'note: "{note}"')
    for out in ("tables.xlsx", "tables"):
        easplan("export", draft.folder, "--out", out)
        assert easplan("import", draft.folder, out, "--format", "json").json["files"] == []
    cells = [cell for row in openpyxl.load_workbook("tables.xlsx")["Stations"] for cell in row]
    assert [cell.data_type for cell in cells if cell.value == note] == ["s"]
    with (granite.folder / "tables/stations.csv").open(encoding="utf-8-sig") as stream:
        assert [row["Note"] for row in csv.DictReader(stream) if row["Note"]] == [f"'{note}"]


def test_restricted_assignments_leave_only_when_asked_for(granite, draft, easplan):
    draft.append("monitoring.yaml", "restricted: true\n")
    draft.replace("sources.yaml", "city: Keene", "incomplete: It may hear WQSP-FM.")
    assert "are left out" in easplan("export", draft.folder, "--out", "public").err
    files = {path.name: path.read_text(encoding="utf-8") for path in (granite.folder / "public").glob("*.csv")}
    assert files.keys() >= {"areas.csv", "counties.csv", "stations.csv", "events.csv"}
    assert "assignments.csv" not in files
    assert "may hear" not in files["stations.csv"]
    easplan("export", draft.folder, "--out", "all", "--audience", "participants")
    assert (granite.folder / "all/assignments.csv").read_text(encoding="utf-8-sig").startswith("Restricted")
    for out in ("public", "all"):
        assert easplan("import", draft.folder, out, "--format", "json").json["files"] == []


@pytest.mark.parametrize("out", ["plans/granite/tables.xlsx", "one.csv"])
def test_a_wrong_place_is_refused(granite, easplan, out):
    assert easplan("export", "granite", "--out", out).status == 2
    assert not (granite.folder / out).exists()


@pytest.mark.parametrize(("out", "file"), [("tables", "tables/stations.csv"), ("tables.xlsx", "tables.xlsx")])
def test_only_an_unedited_export_is_replaced(granite, draft, easplan, out, file):
    path = granite.folder / file
    path.parent.mkdir(exist_ok=True)
    path.write_text("our own")
    result = easplan("export", "granite", "--out", out)
    assert (result.status, path.read_text(), list(path.parent.glob("areas.*"))) == (2, "our own", [])
    assert file in result.err

    assert easplan("export", "granite", "--out", out, "--force").status == 0
    first = path.read_bytes()
    draft.replace("sources.yaml", "city: Keene", "city: Swanzey")
    assert easplan("export", "granite", "--out", out).status == 0
    assert path.read_bytes() != first

    path.write_bytes(edited := path.read_bytes() + b"WQXY-FM")
    assert (easplan("export", "granite", "--out", out).status, path.read_bytes()) == (2, edited)


def test_a_public_export_names_the_restricted_tables_beside_it(granite, draft, easplan):
    draft.append("monitoring.yaml", "restricted: true\n")
    for out in ("tables", "tables/all.xlsx"):
        assert easplan("export", "granite", "--out", out, "--audience", "participants").err == ""
    assert (
        "from before: tables/all.xlsx and tables/assignments.csv."
        in easplan("export", "granite", "--out", "tables").err
    )
