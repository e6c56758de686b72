"""Plans are found from whatever path a person gives, and a path that leads to none says why."""

import pytest

from easplan.plan.loader.folder import plan_folders
from easplan.plan.loader.load import load_folder
from easplan.util.findings import UsageError


@pytest.mark.parametrize("file", ["areas.yaml", "procedures/alerts.md"])
def test_a_file_stands_for_its_plan(draft, file):
    assert plan_folders([draft.write(file, "").folder / file]) == [draft.folder]


@pytest.mark.parametrize(
    ("paths", "says"),
    [([], "no plans folder here"), (["papers"], "holds no plan"), (["papers/notes.txt"], "outside any plan")],
)
def test_a_path_with_no_plan_is_refused(tmp_path, monkeypatch, paths, says):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "papers").mkdir()
    (tmp_path / "papers/notes.txt").touch()
    with pytest.raises(UsageError, match=says):
        plan_folders(tmp_path / path for path in paths)


def test_a_folders_name_must_fit_in_a_web_address(draft):
    (finding,) = load_folder(draft.folder.rename(draft.folder.with_name("plan #2"))).findings
    assert "plan #2, cannot be part of a web address" in finding.message


@pytest.mark.parametrize("file", ["plan.yaml", "monitoring.yaml"])
def test_what_a_missing_file_would_hold_is_placed_in_plan_yaml(draft, file):
    (draft.folder / file).unlink()
    loaded = draft.read()
    assert [finding.message for finding in loaded.findings] == [f"{file} is missing"]
    assert loaded.locate((file.removesuffix(".yaml"), "note")).file == (draft.folder / "plan.yaml").as_posix()


def test_what_an_unreadable_file_holds_is_placed_at_its_top(draft):
    loaded = draft.write("tests.yaml", "[").read()
    assert loaded.locate(("tests", "monthly", 0))[:2] == ((draft.folder / "tests.yaml").as_posix(), 1)
