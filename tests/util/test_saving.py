"""Files that are saved together change together, however the process is stopped."""

import os
import signal
import subprocess
import sys

import pytest

from easplan.plan.loader.folder import read_files
from easplan.plan.loader.snapshot import snapshot_folder
from easplan.util import saving
from easplan.util.saving import JOURNAL, SaveError, finish_saving, save, save_all

STOP_MIDWAY = """
import os, signal, sys, pathlib
from easplan.util.saving import save_all

step = getattr(pathlib.Path, sys.argv[1])

signal.signal(signal.SIGINT, signal.default_int_handler)  # a job in the background inherits SIG_IGN
signal.signal(signal.SIGHUP, signal.SIG_DFL)

def stop_after(path, *more):
    result = step(path, *more)
    if path.name.startswith((".areas", "areas")):
        os.kill(os.getpid(), int(sys.argv[2]))
    return result

setattr(pathlib.Path, sys.argv[1], stop_after)
save_all({pathlib.Path(name): b"new" for name in ("areas.yaml", "sources.yaml")})
"""
OLD, NEW = ({"areas.yaml": age, "sources.yaml": age} for age in ("old", "new"))

pytestmark = pytest.mark.skipif(os.name != "posix", reason="it sends signals")


@pytest.fixture
def folder(tmp_path):
    for name, text in OLD.items():
        (tmp_path / name).write_text(text)
    return tmp_path


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


def stop(folder, step, name):
    number = getattr(signal, name)
    stopped = subprocess.run(
        [sys.executable, "-c", STOP_MIDWAY, step, str(number.value)], cwd=folder, capture_output=True
    )
    assert stopped.returncode == -number


@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGHUP"])
def test_a_request_to_stop_waits_for_the_last_file(folder, name):
    stop(folder, "replace", name)
    assert contents(folder) == NEW


@pytest.mark.parametrize(("step", "after", "says"), [("replace", NEW, "now finished"), ("exists", OLD, "No file had")])
def test_reading_the_plan_mends_what_a_kill_left(folder, caplog, step, after, says):
    stop(folder, step, "SIGKILL")
    assert read_files(folder)[0] == {name: text.encode() for name, text in after.items()}
    assert contents(folder) == after
    assert says in caplog.text


def test_an_edit_made_since_the_kill_is_kept(folder, caplog):
    stop(folder, "replace", "SIGKILL")
    (folder / "sources.yaml").write_text("edited")
    finish_saving(folder)
    assert contents(folder) == OLD | {"sources.yaml": "edited"}
    assert "undone, because sources.yaml has since been edited" in caplog.text


def test_a_save_that_is_under_way_is_left_alone(folder, monkeypatch, caplog):
    place = saving._place
    monkeypatch.setattr(saving, "_place", lambda targets: (finish_saving(folder), place(targets)))
    save_all({folder / name: b"new" for name in NEW})
    assert (contents(folder), caplog.text) == (NEW, "")


@pytest.mark.parametrize("name", ["sources.yaml", "areas.yaml", "waivers.yaml"])
def test_nothing_is_written_if_a_file_was_saved_since_the_plan_was_read(folder, name):
    plan = snapshot_folder(folder)
    (folder / name).write_text("edited")
    with pytest.raises(SaveError, match=f"was changed while this command ran.*{name}"):
        plan.save({folder / "sources.yaml": b"new", folder / "waivers.yaml": b"new"})
    assert contents(folder) == OLD | {name: "edited"}


def test_of_two_commands_at_once_the_second_writes_nothing(folder, monkeypatch):
    one, other, place = snapshot_folder(folder), snapshot_folder(folder), saving._place

    def meanwhile(targets):
        with pytest.raises(SaveError, match="another command is writing"):
            other.save({folder / "areas.yaml": b"other"})
        place(targets)

    monkeypatch.setattr(saving, "_place", meanwhile)
    one.save({folder / name: b"new" for name in NEW})
    with pytest.raises(SaveError, match="was changed"):
        other.save({folder / "areas.yaml": b"other"})
    assert contents(folder) == NEW


def test_a_journal_that_is_about_to_be_locked_is_not_taken_for_a_killed_commands(folder):
    (folder / JOURNAL).touch()
    finish_saving(folder)
    assert (folder / JOURNAL).exists()
    os.utime(folder / JOURNAL, (0, 0))
    finish_saving(folder)
    assert contents(folder) == OLD


def test_a_read_only_file_is_respected_even_by_an_administrator(folder):
    (folder / "sources.yaml").chmod(0o444)
    with pytest.raises(SaveError, match=r"read-only.*sources\.yaml"):
        save_all({folder / name: b"new" for name in NEW})
    with pytest.raises(SaveError, match="read-only"):
        save(folder / "sources.yaml", "new")
    assert contents(folder) == OLD
