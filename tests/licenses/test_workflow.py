"""The monthly workflow's steps are run against the mock, a repository on disk and a stand-in for `gh`."""

import os
import subprocess
import sys
from pathlib import Path

import yaml

from tests.licenses import lists
from tests.review.repository import Repository
from tests.support import ROOT

GH = """#!/bin/sh
case "$1 $2" in
  "pr list") if [ -f "$RUNNER_TEMP/opened" ]; then echo 7; fi ;;
  "pr create") touch "$RUNNER_TEMP/opened" ;;
  "pr edit") touch "$RUNNER_TEMP/edited" ;;
esac
"""


def test_a_month_in_which_a_source_goes_silent(draft, agencies, easplan, tmp_path, tmp_path_factory, monkeypatch):
    monkeypatch.chdir(tmp_path)
    temp, repository = tmp_path_factory.mktemp("runner"), Repository(tmp_path)
    (temp / "gh").write_text(GH)
    (temp / "gh").chmod(0o755)
    easplan("update-licenses", "granite", "--today", "2020-01-03")
    repository.commit("Add the plan")
    repository.git("init", "--bare", str(temp / "origin"))
    repository.git("remote", "add", "origin", str(temp / "origin"))
    jobs = yaml.safe_load((ROOT / ".github/workflows/licenses.yml").read_text())["jobs"]
    steps = {step.get("name"): step.get("run") for job in jobs.values() for step in job["steps"]}

    def run(*names):
        path = os.pathsep.join(map(str, [temp, Path(sys.executable).parent, os.environ["PATH"]]))
        env = os.environ | {"PATH": path, "RUNNER_TEMP": str(temp)}
        subprocess.run(["bash", "-eo", "pipefail", "-c", "\n".join(map(steps.get, names))], env=env, check=True)

    run("Update the extracts", "Describe the change", "Open or edit the pull request")
    assert "2020-01-03" not in draft.text("licenses.csv")
    assert not (temp / "opened").exists()  # only the date is new
    agencies.stations = lists.changed("WQCA", status="LICSL")
    run("Update the extracts", "Describe the change")
    assert "is now silent" in (temp / "licenses/description.md").read_text()
    for made in ("opened", "edited"):
        repository.git("reset", "--hard")
        repository.git("switch", "main")
        assert not (temp / made).exists()
        run("Open or edit the pull request")
        assert (temp / made).exists()
    answer = easplan("diff", "main", "origin/update-licenses", "--gate", "--format", "json")
    assert (answer.status, answer.json["significance"]) == (0, "none")
    assert "WQCA-FM (97.5 MHz, Dover, NH) is now silent" in [change["summary"] for change in answer.json["changes"]]
    assert "silent" not in easplan("history", "granite").out
