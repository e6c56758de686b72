"""A build never costs anyone a file, or the last good site."""

import errno
import os
import signal
import subprocess
import sys
from contextlib import nullcontext
from pathlib import Path

import pytest

from easplan.util.findings import UsageError
from easplan.website import publishing
from tests.support import GRANITE, Draft
from tests.website.support import contents


def publish(out, files):
    report = []
    with publishing.replacing(out, "public", report.append) as new:
        for name, text in files.items():
            publishing.write(new, name, text)
    return report


@pytest.fixture
def out(tmp_path):
    """The last good site, alone in its parent."""
    publish(folder := tmp_path / "build/site", {"index.html": "old", "plans/gone.html": "old"})
    return folder


def assert_untouched(out):
    assert contents(out).keys() == {".easplan-site", "index.html", "plans/gone.html"}
    assert (out / "index.html").read_text() == "old"
    assert list(out.parent.iterdir()) == [out]


def test_a_new_site_drops_old_pages_and_keeps_what_someone_added(out):
    (out / "CNAME").write_text("eas.example")
    (out / "plans/notes.txt").write_text("mine")
    (out / ".git/refs").mkdir(parents=True)
    for _ in range(2):
        report = publish(out, {"index.html": "new"})
        assert report == ["Kept 2 files that easplan did not write: CNAME and plans/notes.txt"]
    assert (out / ".git/refs").is_dir()
    files = contents(out)
    del files[".easplan-site"]
    assert files == {"index.html": b"new", "CNAME": b"eas.example", "plans/notes.txt": b"mine"}


def test_an_added_file_is_not_overwritten(out):
    (out / "site.zip").write_text("mine")
    with pytest.raises(UsageError, match=r"did not write .*site\.zip"):
        publish(out, {"site.zip": "new"})
    assert (out / "site.zip").read_text() == "mine"


@pytest.mark.parametrize(("megabytes", "warnings"), [(700, 0), (900, 1)])
def test_a_site_near_what_github_pages_holds_is_warned_of(out, megabytes, warnings):
    report = []
    with publishing.replacing(out, "public", report.append) as new:
        for name in ("plans/a/plan.pdf", "site.zip"):
            publishing.write(new, name, "")
            os.truncate(new / name, megabytes * 500_000)  # a hole, which takes no disk
    assert len(report) == warnings
    assert all("900 MB, and GitHub Pages publishes at most 1 GB" in line for line in report)


def test_an_empty_folder_will_do(tmp_path):
    publish(tmp_path, {"index.html": "new"})
    assert (tmp_path / "index.html").read_text() == "new"


def test_an_interruption_between_the_two_moves_puts_the_old_site_back(out, monkeypatch):
    rename = Path.rename

    def interrupted(path, target):
        if path.name == "new":
            raise KeyboardInterrupt
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", interrupted)
    with pytest.raises(KeyboardInterrupt):
        publish(out, {"index.html": "new"})
    assert_untouched(out)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows ends a process without telling it")
def test_a_build_that_is_told_to_stop_leaves_the_old_site(out):
    command = [sys.executable, "-m", "easplan", "build", GRANITE, "--out", out]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        assert process.stderr.readline().startswith("Writing 1 plan")
        process.send_signal(signal.SIGTERM)
        assert "Traceback" not in process.stderr.read()
    assert process.returncode == 128 + signal.SIGTERM
    assert_untouched(out)


@pytest.mark.parametrize("name", ["thesis", "thesis/draft.doc"])
def test_what_easplan_did_not_make_is_refused(easplan, tmp_path, name):
    publishing.write(tmp_path, "thesis/draft.doc", "mine")
    result = easplan("build", GRANITE, "--out", tmp_path / name)
    assert (result.status, "new or empty folder" in result.err) == (2, True)
    assert contents(tmp_path) == {"thesis/draft.doc": b"mine"}


def test_the_working_folder_is_not_pulled_from_under_the_shell(easplan, out, monkeypatch):
    monkeypatch.chdir(out)
    result = easplan("build", GRANITE, "--out", ".")
    assert (result.status, "a folder inside it" in result.err) == (2, True)


def test_the_site_cannot_go_inside_a_plan(easplan, draft):
    result = easplan("build", draft.folder, "--out", draft.folder / "site")
    assert (result.status, "inside the plan" in result.err) == (2, True)


def test_every_plans_errors_are_reported_and_nothing_is_written(easplan, draft, out):
    draft.replace("areas.yaml", "Coos", "Carroll")
    draft.folder.rename(draft.folder.with_name("basalt"))
    Draft(GRANITE, draft.folder.parent).replace("sources.yaml", "frequency: 610", "frequency: 61")
    result = easplan("build", draft.folder.parent, "--out", out)
    assert result.status == 1
    assert "basalt/areas.yaml:6:" in result.err
    assert "granite/sources.yaml:4:" in result.err
    assert_untouched(out)


def test_a_page_of_the_repository_cannot_take_a_stations_place(easplan, draft, out, tmp_path):
    publishing.write(tmp_path, "site/plans/granite/stations/wqsp-fm.md", "# Ours\n")
    result = easplan("build", draft.folder, "--out", out)
    assert (result.status, "easplan makes plans/granite/stations/wqsp-fm.html itself" in result.err) == (2, True)
    assert_untouched(out)


@pytest.mark.parametrize(
    ("file", "text", "expected"),
    [
        ("mkdocs.yml", "site_name: Ours\nnav: [\n", "mkdocs.yml:3:1: error syntax"),
        ("mkdocs.yml", "- a list\n", "not a list of settings"),
        ("mkdocs.yml", "theme: no-such-theme\n", "no-such-theme"),
        ("mkdocs.yml", "theme: {features: 3}\n", "mkdocs.yml:1:1: error schema"),
        ("site/index.md", "# Ours\n\n<!-- easplan: findr -->\n", "site/index.md:3:1: error schema: there is no part"),
    ],
)
def test_a_fault_in_the_repositorys_own_files_is_a_finding(easplan, draft, out, tmp_path, file, text, expected):
    publishing.write(tmp_path, file, text)
    result = easplan("build", draft.folder, "--out", out)
    assert result.status == 1
    assert expected in result.err
    assert_untouched(out)


def test_a_participants_edition_is_never_built_inside_the_public_site(easplan, draft, tmp_path):
    with publishing.replacing(out := tmp_path / "site", "public", print):
        pass
    result = easplan("build", draft.folder, "--audience", "participants", "--out", out / "members/eas")
    assert (result.status, "would be published with it" in result.err) == (2, True)
    assert not (out / "members").exists()


@pytest.mark.parametrize("inner", ["participants", "public"])
def test_a_public_build_keeps_only_a_public_site_that_was_moved_into_it(tmp_path, inner):
    for name, audience in (("site", "public"), ("inner", inner)):
        with publishing.replacing(tmp_path / name, audience, print):
            pass
    moved = (tmp_path / "inner").rename(tmp_path / "site/inner")
    refusal = pytest.raises(UsageError, match="participants' edition") if inner == "participants" else nullcontext()
    with refusal, publishing.replacing(tmp_path / "site", "public", print):
        pass
    assert publishing.is_built_site(moved)


def test_a_full_disk_names_the_site(tmp_path):
    with pytest.raises(OSError, match="No space") as caught, publishing.replacing(tmp_path / "site", "public", print):
        raise OSError(errno.ENOSPC, "No space left on device")
    assert caught.value.filename == str(tmp_path / "site")
