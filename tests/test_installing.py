"""easplan works when installed as a committee would install it, far from this checkout."""

import os
import shutil
import subprocess
import sys
import venv
import zipfile
from io import BytesIO

import pytest

from easplan.tables.wheel import wheel
from tests.support import GRANITE, ROOT

pytestmark = pytest.mark.xdist_group("installing")
PACKAGED = (
    "generators",
    "schema",
    "site",
    ".github",
    ".vscode",
    ".gitattributes",
    "constraints.txt",
    "mkdocs.yml",
    "pyproject.toml",
    "README.md",
    "LICENSE",
    ".gitignore",
)


@pytest.fixture
def offline():
    """Lift the guard, since pip needs its index. Nothing here runs update-licenses."""


def run(*command, cwd=None):
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}
    result = subprocess.run([*map(str, command)], cwd=cwd, env=environment, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree, committed to a repository of its own."""
    folder = tmp_path_factory.mktemp("repository")
    for name in PACKAGED:
        if (ROOT / name).is_dir():
            shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
        else:
            shutil.copy(ROOT / name, folder)
    run("git", "init", "--quiet", cwd=folder)
    run("git", "add", ".", cwd=folder)
    run("git", "-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-qm", "Test", cwd=folder)
    return folder


@pytest.fixture(scope="module")
def scripts(tmp_path_factory, repository):
    """A clean environment holding the wheel and its declared dependencies, and nothing else."""
    folder = tmp_path_factory.mktemp("installed")
    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", folder, repository)
    venv.create(folder / "venv", with_pip=True)
    scripts = folder / "venv" / ("Scripts" if os.name == "nt" else "bin")
    run(scripts / "pip", "install", "--no-compile", "--constraint", ROOT / "constraints.txt", *folder.glob("*.whl"))
    return scripts


def test_the_wheel_builds_a_site_from_a_folder_that_holds_only_a_plan(scripts, tmp_path):
    shutil.copytree(GRANITE, tmp_path / "plans/granite")
    run(scripts / "easplan", "check", cwd=tmp_path)
    run(scripts / "easplan", "build", cwd=tmp_path)
    site = tmp_path / "build/site"
    assert "Granite Test EAS Plan" in (site / "index.html").read_text(encoding="utf-8")
    assert (site / "manual/index.html").is_file()
    assert list(site.rglob("leaflet.js"))


def test_a_new_repository_installs_easplan_as_its_workflows_do(scripts, tmp_path):
    run(scripts / "easplan", "new", "ohio", "--state", "OH", cwd=tmp_path)
    run(scripts / "pip", "uninstall", "--yes", "easplan")
    run(scripts / "pip", "install", "--no-compile", "--requirement", ".github/requirements.txt", cwd=tmp_path)
    assert "WQSP-FM" in run(scripts / "easplan", "station", GRANITE, "WQKE-FM", cwd=tmp_path)


def test_a_checkout_packs_the_files_that_the_build_tool_does(scripts):
    def names(file):
        return {name for name in zipfile.ZipFile(file).namelist() if name.startswith("easplan/")}

    (built,) = scripts.parent.parent.glob("*.whl")
    assert names(BytesIO(wheel())) == names(built)


def test_the_wheel_sets_up_a_repository(scripts, tmp_path):
    run(scripts / "easplan", "new", "delaware", "--state", "DE", cwd=tmp_path)
    for name in (".github/workflows/review.yml", ".vscode/settings.json", ".gitattributes", "schema/plan.schema.json"):
        assert (tmp_path / name).read_bytes() == (ROOT / name).read_bytes()


def test_it_installs_from_a_git_url(scripts, repository, tmp_path):
    run(scripts / "pip", "uninstall", "--yes", "easplan")
    run(scripts / "pip", "install", f"git+{repository.as_uri()}")
    assert "WQSP-FM" in run(scripts / "easplan", "station", GRANITE, "WQKE-FM", cwd=tmp_path)
