"""The workflows are validated, and their steps are run here against a stand-in for `gh`. GitHub is never called."""

import os
import re
import shlex
import subprocess
import sys
import tarfile
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
import yaml

from easplan.outputs.addresses import plan_file
from easplan.review.reports.diff import MARKER
from tests.review.repository import move_belknap, set_version
from tests.support import PLANS, ROOT, Draft, shipped

TOOLS = Path(sys.executable).parent
WORKFLOWS = sorted((ROOT / ".github/workflows").glob("*.yml"))

# Answers a request for the comments with the one that was posted, if any, and keeps what is sent.
GH = """#!/bin/sh
echo "$@" >> "$RUNNER_TEMP/calls"
case "$*" in
  *--paginate*) if [ -f "$RUNNER_TEMP/comment" ]; then echo 41; fi ;;
  *body=@review.md*) cp review.md "$RUNNER_TEMP/comment" ;;
esac
"""


def load(workflow):
    return yaml.load((ROOT / ".github/workflows" / workflow).read_text(), yaml.BaseLoader)


def steps(workflow, job):
    return {step.get("name"): step["run"] for step in load(workflow)["jobs"][job]["steps"] if "run" in step}


@pytest.mark.parametrize(
    "command",
    [
        ["check-jsonschema", "--builtin-schema", "vendor.github-workflows", *WORKFLOWS],
        ["zizmor", "--offline", "--strict-collection", "--persona", "pedantic", ".github"],
    ],
    ids=lambda command: command[0],
)
def test_the_workflows_are_valid_and_safe(command):
    done = subprocess.run([TOOLS / command[0], *command[1:]], cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


def test_no_value_is_written_into_a_shell_command():
    jobs = [(file.name, job) for file in WORKFLOWS for job in yaml.safe_load(file.read_text())["jobs"]]
    scripts = [script for job in jobs for script in steps(*job).values()]
    assert scripts
    assert not any("${{" in script for script in scripts)


def actions_used(action, files=WORKFLOWS):
    jobs = [job for file in files for job in load(file.name)["jobs"].values()]
    return [step for job in jobs for step in job["steps"] if step.get("uses", "").startswith(action)]


def test_every_workflow_runs_the_python_that_the_tests_run():
    (tested,) = actions_used("actions/setup-python", [Path("tests.yml")])
    versions = {step["with"]["python-version"] for step in actions_used("actions/setup-python")}
    assert versions == {tested["with"]["python-version"]}


def test_artifacts_are_kept_for_days_and_never_fail_a_review():
    assert all(int(step["with"]["retention-days"]) <= 5 for step in actions_used("actions/upload-artifact"))
    (kept,) = actions_used("actions/upload-artifact", [Path("review.yml")])
    assert kept["continue-on-error"] == "true"
    assert kept["with"]["path"].replace("*", "michigan") == f"build/site/{plan_file(shipped('michigan'), 'plan.pdf')}"


def test_the_pre_commit_hook_stops_a_faulty_plan(repository, draft, easplan):
    (hook,) = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())
    arguments = shlex.split(hook["entry"])[1:]
    assert easplan(*arguments).status == 0
    draft.replace("areas.yaml", "Carroll", "Coos")
    assert easplan(*arguments).status == 1


@pytest.fixture
def runner(tmp_path_factory):
    """Runs a workflow's step as GitHub's bash does."""
    temp = tmp_path_factory.mktemp("runner")
    (temp / "gh").write_text(GH)
    (temp / "gh").chmod(0o755)

    def run(script, folder, **variables):
        env = os.environ | {
            "PATH": os.pathsep.join(map(str, [temp, TOOLS, os.environ["PATH"]])),
            "RUNNER_TEMP": str(temp),
            "GITHUB_STEP_SUMMARY": str(temp / "summary"),
            "GITHUB_REPOSITORY": "committee/plans",
            "GITHUB_SERVER_URL": str(temp),
            "GITHUB_RUN_ID": "99",
            "SITE_REPOSITORY": "site",
            "NUMBER": "7",
            "GITHUB_OUTPUT": str(temp / "outputs"),
            **variables,
        }
        return subprocess.run(["bash", "-eo", "pipefail", "-c", script], cwd=folder, env=env, capture_output=True)

    run.temp = temp
    return run


def post_comment(runner):
    """Hand the review from one job to the other, which starts in an empty folder."""
    assert runner(steps("review.yml", "review")["Hand the review to the comment"], runner.temp).returncode == 0
    outputs = dict(line.split("=", 1) for line in (runner.temp / "outputs").read_text().splitlines())
    with TemporaryDirectory() as folder:
        assert runner(*steps("review.yml", "comment").values(), folder, REVIEW=outputs["review"]).returncode == 0


def test_the_story_of_a_county_that_moves(repository, draft, runner, easplan):
    review, (comment,) = steps("review.yml", "review"), steps("review.yml", "comment").values()

    def push():
        """GitHub checks out the pull request as it would be merged."""
        repository.git("switch", "--detach", "main")
        repository.git("merge", "--no-ff", "--message", "Trial merge", "belknap")
        statuses = [
            runner(review[name], repository.root).returncode
            for name in ("Check the plans", "Compare the plans, and apply the gate")
        ]
        post_comment(runner)
        repository.git("switch", "belknap")
        return statuses, (runner.temp / "comment").read_text()

    repository.git("switch", "--create", "belknap")
    move_belknap(draft)
    repository.commit("Move Belknap County north", author="Member")
    statuses, text = push()
    assert statuses == [0, 1]
    assert "Belknap County moves from Capital to North Country" in text
    assert 'Set version: "2.0" in plan.yaml.' in text
    assert text == (runner.temp / "summary").read_text()

    set_version(draft, '"2.0"')
    repository.commit("Raise the version", author="Member")
    statuses, text = push()
    assert statuses == [0, 0]
    assert "Before this can be merged" not in text
    assert MARKER in comment
    sent = [call.split()[3:5] for call in (runner.temp / "calls").read_text().splitlines() if "--method" in call]
    issues = "repos/committee/plans/issues"
    assert sent == [["POST", f"{issues}/7/comments"], ["PATCH", f"{issues}/comments/41"]]

    repository.merge("belknap", "Merge pull request #7 from committee/belknap\n\nMove Belknap\n\nApproved-by: Chair")
    assert "By Member. Approved by Chair. Pull request 7" in easplan("history", "granite").out

    publish = steps("pages.yml", "build")["Build the site"]
    assert review["Build the site"] == publish
    assert runner(publish, repository.root).returncode == 0
    site = repository.root / "build/site/plans/granite"
    for file in ("chapters/changes.html", "changes.atom"):
        assert all(words in (site / file).read_text() for words in ("Belknap County moves", "Approved by Chair"))
    changed = (site / "stations/wqna-fm.html").read_text().partition("What last changed")[2]
    assert all(words in changed for words in ("Version 2.0, 2026-10-04", "033001 (Belknap County, NH)"))


def test_a_schedule_that_github_switches_off_takes_nothing_else_with_it(runner):
    triggers = {file.name: set(load(file.name)["on"]) for file in WORKFLOWS}
    assert "schedule" in triggers["renew.yml"]
    assert [name for name, on in triggers.items() if "schedule" in on and on & {"push", "pull_request"}] == []
    assert runner(*steps("renew.yml", "renew").values(), runner.temp).returncode == 0
    started = (runner.temp / "calls").read_text().split()[2]
    assert triggers[started] == {"push", "workflow_dispatch"}


@pytest.mark.parametrize("is_handed_over", [True, False], ids=["an empty review", "the job timed out"])
def test_with_no_review_the_older_comment_is_replaced(runner, is_handed_over):
    (runner.temp / "comment").write_text("All is well")
    if is_handed_over:
        post_comment(runner)
    else:
        assert runner(*steps("review.yml", "comment").values(), runner.temp, REVIEW="").returncode == 0
    text = (runner.temp / "comment").read_text()
    assert text.startswith(MARKER)
    assert all(words in text for words in ("could not be reviewed", "committee/plans/actions/runs/99"))
    assert "PATCH" in (runner.temp / "calls").read_text()


def test_a_new_warning_is_marked_before_the_old_ones(repository, draft, easplan):
    michigan = Draft(PLANS / "michigan", draft.folder.parent)
    Draft(PLANS / "indiana", draft.folder.parent)
    repository.commit("Add two plans")
    michigan.replace(
        "contacts.yaml", "contacts:\n", "contacts:\n  - {role: Aide, name: Example Person, restricted: true}\n"
    )
    michigan.write("procedures/zebra.md", "---\ntitle: Last\ntopics: [testing]\n---\nAsk Example Person.\n")
    repository.commit("Repeat a restricted name")

    def rules(*flags):
        return re.findall("^::warning .*title=(.*?)::", easplan("check", "--format", "github", *flags).out, re.M)

    ordered = rules(*shlex.split(steps("review.yml", "review")["Check the plans"])[-2:])
    assert rules().index("restricted-text") >= 10
    assert ordered[0] == "restricted-text"
    assert sorted(ordered) == sorted(rules())


def test_the_site_is_copied_to_a_second_repository_with_no_history(repository, runner, tmp_path_factory):
    repository.git("init", "--bare", site := runner.temp / "site.git")
    for page in ("first.html", "second.html"):
        (job := tmp_path_factory.mktemp("job")).joinpath(page).write_text("A page")
        with tarfile.open(job / "artifact.tar", "w") as artifact:
            artifact.add(job / page, f"./{page}")
        done = runner(*steps("pages.yml", "copy").values(), job)
        assert done.returncode == 0, done.stderr
    assert repository.git("-C", site, "ls-tree", "--name-only", "gh-pages").split() == [".nojekyll", "second.html"]
    assert repository.git("-C", site, "rev-list", "--count", "gh-pages") == "1"


@pytest.mark.parametrize(
    ("file", "owner"),
    [
        *((f"plans/ohio/{name}", "OFFICERS") for name in ("plan.yaml", "sources.yml", "Areas.YAML", "waivers.yml")),
        *((name, "OFFICERS") for name in (".github/CODEOWNERS", ".github/requirements.txt", "mkdocs.yml")),
        *((f"plans/ohio/{name}", "COMMITTEE") for name in ("contacts.yml", "glossary.yaml", "procedures/a.md")),
    ],
)
def test_who_must_review_each_file(repository, file, owner):
    """CODEOWNERS has the patterns of .gitignore, so git can say which line decides."""
    lines = [line.split() for line in (ROOT / ".github/CODEOWNERS.example").read_text().splitlines()]
    owners = dict(line for line in lines if line and line[0] != "#")
    # To git, an ignored folder hides the later lines for what is in it.
    (repository.root / ".gitignore").write_text("\n".join(owners).replace("*\n", "*\n!*/\n", 1))
    decided_by = repository.git("check-ignore", "--no-index", "--verbose", file).split()[0].split(":")[2]
    assert owners[decided_by] == f"@ORGANIZATION/{owner}"
