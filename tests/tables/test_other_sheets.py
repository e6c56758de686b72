"""Edit the sheets of an export that are not about the network, and import them again."""

import pytest

ACTIVATION = """\
situations:
  - when: alert
    roles: [LP]
    steps:
      - Listen.  # to all of it
      - {text: Air it., only: encoder}
  - when: alert
    roles: [SP]
    steps: [Relay it.]
"""
WAIVERS = """\
waivers:
  - {rule: two-sources, subject: WQAA-FM, reason: It is being mended.}
  - {rule: two-sources, subject: WQBB-FM, reason: So is this.}
"""
STEPS = ("Situation", "Text", "Only")


@pytest.fixture(autouse=True)
def _with_steps(draft):
    draft.write("activation.yaml", ACTIVATION)


def steps_of(plan):
    return {each.roles: [step.text for step in each.steps] for each in plan.activation.situations}


def warnings_of(result):
    return [finding["message"] for finding in result.json["findings"]]


def test_steps_take_the_order_of_their_rows(granite, draft):
    rows = [("alert, for LP", text, "") for text in ("Listen.", "Log it.", "Air it.")]
    plan = granite.imported([STEPS, *rows])
    assert steps_of(plan) == {("LP",): ["Listen.", "Log it.", "Air it."], ("SP",): ["Relay it."]}
    assert plan.activation.situations[0].steps[2].only == "encoder"
    assert "- Listen.  # to all of it\n      - Log it.\n" in (draft.folder / "activation.yaml").read_text()


def test_a_step_that_cannot_be_read_leaves_all_the_steps(granite):
    before = granite.files()
    rows = [("alert, for LP", "Listen twice.", ""), ("alert, for LP", "Air it.", "radio")]
    result = granite.run_import([STEPS, *rows], "--format", "json")
    assert granite.files() == before
    assert "row 1: no steps are changed until every row can be read" in warnings_of(result)


def test_a_step_for_no_situation_is_refused(granite):
    (error,) = granite.refused([STEPS, ("alert, for LP", "Listen.", ""), ("flood", "Swim.", "")])
    assert error.endswith("the plan has no situation flood")


def test_steps_follow_their_situation_when_the_situations_change_places(granite, easplan):
    easplan("export", granite.plan_folder, "--out", "tables")
    granite.save([("When", "Title", "Roles"), ("alert", "", "SP"), ("alert", "", "LP")], "tables/situations.csv")
    assert easplan("import", granite.plan_folder, "tables", "--prune").status == 0
    assert list(steps_of(granite.plan).items()) == [(("SP",), ["Relay it."]), (("LP",), ["Listen.", "Air it."])]


def test_a_deleted_row_is_named_and_then_pruned(granite, draft):
    draft.write("glossary.yaml", "terms: {LP: Local Primary., SR: State Relay.}\n")
    rows = [("Term", "Meaning"), ("LP", "Local Primary.")]
    assert warnings_of(granite.run_import(rows, "--format", "json")) == [
        "row 1: no longer listed among the glossary: SR"
    ]
    assert list(granite.plan.glossary.terms) == ["LP", "SR"]
    assert granite.run_import(rows, "--prune").status == 0
    assert list(granite.plan.glossary.terms) == ["LP"]


def test_a_row_that_cannot_be_read_stops_the_pruning(granite, draft):
    draft.write("glossary.yaml", "terms: {LP: Local Primary., SR: State Relay.}\n")
    granite.run_import([("Term", "Meaning"), ("LP", "Local Primary."), ("SR", "")], "--prune")
    assert list(granite.plan.glossary.terms) == ["LP", "SR"]


def test_a_public_export_prunes_nothing_that_it_withheld(granite, draft, easplan):
    draft.append("monitoring.yaml", "restricted: true\n")
    draft.write("waivers.yaml", WAIVERS)
    draft.write(
        "contacts.yaml", "contacts:\n  - {role: Chair}\n  - {role: Night desk, phone: 603-555-0100, restricted: true}\n"
    )
    before = granite.files()
    easplan("export", granite.plan_folder, "--out", "public.xlsx")
    assert easplan("import", granite.plan_folder, "public.xlsx", "--prune").status == 0
    assert granite.files() == before


def test_a_setting_is_changed_and_the_others_are_left(granite):
    before = granite.plan
    plan = granite.imported([("Setting", "Value"), ("governance: review: last met", "2026-09-14")])
    assert (str(plan.governance.review.last_met), plan.about) == ("2026-09-14", before.about)


@pytest.mark.parametrize("setting", ["monitoring: restricted", "plan: version", "plan: colour", "sources: sources"])
def test_what_is_no_setting_is_left_out(granite, setting):
    before = granite.files()
    result = granite.run_import([("Setting", "Value"), (setting, "no")], "--format", "json")
    assert granite.files() == before
    assert f"row 2: {setting} is not a setting, so this row is left out" in warnings_of(result)


@pytest.mark.parametrize("column", ["Who sent it", "Remarks"])
def test_a_column_of_the_committees_own_is_named_and_the_rest_is_read(granite, column):
    result = granite.run_import([("Version", "Filed", column), ("1.0", "2026-03-14", "Chair")], "--format", "json")
    assert warnings_of(result) == [f"row 1: the column {column} is not read in a table of filings"]
    assert [(each.version, str(each.filed)) for each in granite.plan.governance.filings] == [("1.0", "2026-03-14")]
