from benchmarks.licenses import write_lists
from benchmarks.nation import write_nation
from easplan.eas import locations
from easplan.plan.loader.folder import plan_folders
from easplan.plan.loader.load import load_plan
from easplan.rules.check import check_plans
from tests.support import TODAY


def test_the_made_up_nation_is_valid_and_has_every_county(tmp_path):
    write_nation(tmp_path, locations.states(), 2000)
    folders = plan_folders([tmp_path])
    plans = [load_plan(folder) for folder in folders]
    assert len(plans) == 56
    assert sum(len(plan.counties) for plan in plans) > 3200
    assert sum(source.is_participant for plan in plans for source in plan.sources.values()) >= 2000
    assert [str(finding) for finding in check_plans(folders, TODAY) if finding.severity == "error"] == []


def test_the_made_up_lists_make_extracts(easplan, draft, tmp_path):
    (lists := tmp_path / "lists").mkdir()
    write_lists(lists, draft.load(), 100, 500)
    assert easplan("update-licenses", draft.folder, "--from", lists).status == 0
    assert sum(row.status == "licensed" for row in draft.load().licenses.rows) > 100
