"""The steps that turn an issue into a pull request, run against a repository on disk and a stand-in for `gh`."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from tests.support import ROOT

TOOLS = Path(sys.executable).parent
JOBS = yaml.safe_load((ROOT / ".github/workflows/proposal.yml").read_text())["jobs"]
STEPS = {step.get("name"): step.get("run") for job in JOBS.values() for step in job["steps"]}
TITLE = "New frequency $(touch ran) `touch ran`"

GH = """#!/bin/bash
case "$1 $2" in
  api*) echo "$PERMISSION" ;;
  "pr create" | "issue comment") cp "${@: -1}" "$RUNNER_TEMP/$1" ;;
esac
"""


@pytest.fixture
def run(repository, tmp_path_factory):
    temp = tmp_path_factory.mktemp("runner")
    (temp / "gh").write_text(GH)
    (temp / "gh").chmod(0o755)
    repository.git("init", "--bare", str(temp / "origin"))
    repository.git("remote", "add", "origin", str(temp / "origin"))
    path = os.pathsep.join(map(str, [temp, TOOLS, os.environ["PATH"]]))
    env = os.environ | {"PATH": path, "RUNNER_TEMP": str(temp), "GITHUB_OUTPUT": str(temp / "outputs")}

    def run(name, **variables):
        command = ["bash", "-eo", "pipefail", "-c", STEPS[name]]
        return subprocess.run(command, cwd=repository.root, env=env | variables, capture_output=True).returncode

    run.temp = temp
    return run


def body(expect):
    """Return an issue's body as the form lays it out."""
    edit = {"at": ["sources", "sources", "WQKE-FM", "frequency"], "expect": expect, "put": "102.3"}
    proposal = json.dumps({"proposal": 1, "plan": "granite", "title": TITLE, "edits": [edit]})
    return f"### What changes, and why\n\n{TITLE}\n\n### Proposal\n\n```json\n{proposal}\n```"


def open_pull_request(run, repository):
    repository.git("reset", "--hard")  # the second job starts from a checkout of its own
    return run("Open the pull request, or say why not", NUMBER="12", TITLE=TITLE)


def test_an_issue_becomes_a_pull_request_that_passes_the_gate(run, repository, easplan):
    assert run("Apply the proposal", BODY=body("101.9")) == 0
    assert open_pull_request(run, repository) == 0
    assert all(words in (run.temp / "pr").read_text() for words in ("Closes #12", "102.3"))
    changed = repository.git("diff", "--name-only", "main", "origin/proposal-12").split()
    assert changed == ["plans/granite/plan.yaml", "plans/granite/sources.yaml"]
    assert easplan("diff", "main", "origin/proposal-12", "--gate").status == 0
    assert repository.git("log", "-1", "--format=%s") == TITLE
    assert not (repository.root / "ran").exists()


def test_a_stale_proposal_gets_a_comment_and_no_branch(run, repository):
    assert run("Apply the proposal", BODY=body("88.1")) == 0
    assert open_pull_request(run, repository) == 1
    assert "\n    plans/granite/sources.yaml:" in (run.temp / "issue").read_text()
    assert repository.git("ls-remote", "origin") == ""


@pytest.mark.parametrize("other", ["mkdocs.yml", "plans/other/plan.yaml"])
def test_a_change_beyond_one_plan_is_not_pushed(run, repository, draft, other):
    draft.append("plan.yaml", "note: Changed\n").write(f"../../{other}", "changed: yes\n")
    repository.git("add", ".")
    (run.temp / "proposal").mkdir()
    repository.git("diff", "--cached", f"--output={run.temp}/proposal/change.patch")
    assert open_pull_request(run, repository) == 1
    assert repository.git("ls-remote", "origin") == ""


@pytest.mark.parametrize(("permission", "trusted"), [("admin", True), ("write", True), ("read", False), ("", False)])
def test_only_write_access_starts_it(run, permission, trusted):
    assert run("Ask whether the sender has write access", PERMISSION=permission) == 0
    assert (run.temp / "outputs").exists() == trusted
    assert {step["if"] for step in JOBS["apply"]["steps"][1:]} == {"steps.sender.outputs.trusted"}
    assert JOBS["propose"]["if"] == "needs.apply.outputs.trusted"


def test_the_issue_form_is_valid():
    form = ROOT / ".github/ISSUE_TEMPLATE/proposal.yml"
    subprocess.run([TOOLS / "check-jsonschema", "--builtin-schema", "vendor.github-issue-forms", form], check=True)
