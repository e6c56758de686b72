"""Where a command may write, and what it says when it cannot."""

import pytest

from tests.support import GRANITE

COMMANDS = {
    "preset": ("preset", "{plan}", "WQKE-FM", "--device", "json", "--out"),
    "checklist": ("checklist", "{plan}", "WQKE-FM", "--out"),
    "export": ("export", "{plan}", "--out"),
    "build": ("build", "{plan}", "--out"),
    "trace": ("trace", "{plan}", "ZCZC-WXR-TOR-033007+0030-0011200-KGYX/NWS-", "--map"),
}


@pytest.fixture
def write(easplan):
    return lambda command, out, plan=GRANITE: easplan(*(word.format(plan=plan) for word in COMMANDS[command]), out)


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


@pytest.mark.parametrize(
    ("command", "name"),
    [
        ("preset", "sources.yaml"),
        ("preset", "../granite/Sources.YAML"),
        ("preset", "waivers.yaml"),
        ("preset", "licenses.csv"),
        ("preset", "procedures/new.md"),
        ("checklist", "list.html"),
        ("export", "."),
        ("export", "tables.xlsx"),
        ("build", "site"),
        ("trace", "drill.svg"),
    ],
)
def test_nothing_is_written_into_a_plan_even_another_one(write, draft, command, name):
    before = contents(draft.folder)
    result = write(command, draft.folder / name)
    assert result.status == 2
    assert "plan granite" in result.err
    assert contents(draft.folder) == before


def test_nor_through_a_link(write, draft, tmp_path):
    (tmp_path / "list.html").symlink_to(draft.folder / "tests.yaml")
    assert "is a file of the plan granite" in write("checklist", tmp_path / "list.html", draft.folder).err


def test_a_folder_with_one_such_name_in_it_is_no_plan(write, tmp_path):
    (tmp_path / "tests.yaml").touch()
    assert write("preset", tmp_path / "preset.json").status == 0


@pytest.mark.parametrize(("command", "name"), [("preset", "a.json"), ("checklist", "a.html"), ("export", "a.xlsx")])
def test_an_error_in_writing_names_the_file_as_it_was_typed(write, tmp_path, monkeypatch, command, name):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "notes").touch()
    result = write(command, f"notes/{name}")
    assert (result.status, result.err) == (
        2,
        f"easplan: notes/{name}: cannot be written: notes is a file, not a folder\n",
    )


def test_and_never_a_temporary_one(write, tmp_path, monkeypatch):
    def refuse(path, content):
        raise PermissionError(13, "Permission denied", str(path))

    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("pathlib.Path.write_bytes", refuse)
    assert write("preset", "a.json").err == "easplan: a.json: cannot be written: Permission denied\n"
