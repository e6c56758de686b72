"""Every rule has an edit of a clean plan that it reports, and a like edit that it lets pass.

An example in examples/ is {edits, at, says, also}. An edit is [file, old, new], and with no `old` it appends. `at` is
the text that the finding points at, and `also` the other rules that the same edit rightly breaks.
"""

import shutil
from pathlib import Path

import pytest
import yaml

from easplan.rules.check import check_plans
from easplan.rules.registry import check_rules
from tests.support import TODAY

EXAMPLES = {
    rule: examples
    for file in sorted(Path(__file__).with_name("examples").glob("*.yaml"))
    for rule, examples in yaml.safe_load(file.read_text(encoding="utf-8")).items()
}


def each(verdict):
    return [
        pytest.param(rule, example, id=f"{rule}: {name}")
        for rule, examples in EXAMPLES.items()
        for name, example in examples[verdict].items()
    ]


def findings_after(draft, example):
    """With `beside`, an unedited copy is checked too, in a folder of that name.

    With `under`, the plan becomes a local one, which that key ties to an unedited copy.
    """
    folders = [draft.folder]
    if "beside" in example:
        folders.insert(0, shutil.copytree(draft.folder, draft.folder.parent / "other" / example["beside"]))
    if "under" in example:
        folders.insert(0, shutil.copytree(draft.folder, draft.folder.with_name("state")))
        draft.replace("plan.yaml", "kind: state", f"kind: local\n{example['under']}: state")
    for file, *old, new in example.get("edits", []):
        if old:
            draft.replace(file, *old, new)
        elif (draft.folder / file).exists():
            draft.append(file, new)
        else:
            draft.write(file, new)
    findings = check_plans(folders, TODAY)
    return [finding for finding in findings if Path(finding.position.file).is_relative_to(draft.folder)]


def test_every_rule_has_a_failing_and_a_passing_example():
    assert {rule for rule, examples in EXAMPLES.items() if examples["fails"] and examples["passes"]} == set(
        check_rules()
    )


def test_the_plan_that_examples_start_from_is_clean(clean_draft):
    assert findings_after(clean_draft, {}) == []


@pytest.mark.parametrize(("rule", "example"), each("fails"))
def test_fails(clean_draft, rule, example):
    findings = [finding for finding in findings_after(clean_draft, example) if not finding.waived]
    assert sorted(finding.rule for finding in findings) == sorted([rule, *example.get("also", [])])
    finding = next(finding for finding in findings if finding.rule == rule)
    assert finding.severity == check_rules()[rule].severity
    assert example["says"] in f"{finding.message}. {finding.fix}"
    if "at" in example:
        file, line, column = finding.position
        assert Path(file).read_text(encoding="utf-8").split("\n")[line - 1][column - 1 :].startswith(example["at"])


@pytest.mark.parametrize(("rule", "example"), each("passes"))
def test_passes(clean_draft, rule, example):
    findings = [finding for finding in findings_after(clean_draft, example) if not finding.waived]
    assert sorted(finding.rule for finding in findings) == sorted(example.get("also", []))
