"""A file reads alike with libyaml and without, and each library is loaded only where it has work."""

import subprocess
import sys

import pytest

from easplan.plan.loader.tree import parse
from easplan.util.findings import InputError
from tests.support import ROOT


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("a:\tb", "b"),
        ("a: b\tc\t# remark", "b\tc"),
        ("a: 'b\tc'\t# remark", "b\tc"),
        ("a: [b,\tc,\n\td]", ["b", "c", "d"]),
        ("a: |\n  b\n  \tc", "b\n\tc"),
        ("a: {note: Who?, b: c ? d}", {"note": "Who?", "b": "c ? d"}),
        ("a: [https://example.org/?page=1, 'b?']", ["https://example.org/?page=1", "b?"]),
    ],
)
def test_tabs_and_question_marks_are_read_as_typed(text, value):
    assert parse(text, "plan.yaml")[0].data() == {"a": value}


@pytest.mark.parametrize("text", ["a:\n\tb: c", 'a: b\nc: "\\ud800"', 'a: b\nc: "\\U99999999"'])
def test_what_is_not_yaml_is_refused_at_its_line(text):
    with pytest.raises(InputError) as refusal:
        parse(text, "plan.yaml")
    assert [(finding.rule, finding.position.line) for finding in refusal.value.findings] == [("syntax", 2)]


@pytest.mark.parametrize(
    ("prelude", "kind", "expected"),
    [("", "state", "0 False"), ("", "stat", "1 True"), ("import tests.pure_python", "state", "0 True")],
    ids=["clean", "faulty", "no quick test"],
)
def test_jsonschema_is_loaded_unless_the_quick_test_passes(draft, prelude, kind, expected):
    if not prelude:
        pytest.importorskip("jsonschema_rs")
    script = f"""{prelude}
import sys
from pathlib import Path
from easplan.plan.loader.load import load_folder
print(len(load_folder(Path(sys.argv[1])).findings), "jsonschema" in sys.modules)
"""
    folder = draft.replace("plan.yaml", "kind: state", f"kind: {kind}").folder
    assert subprocess.check_output([sys.executable, "-c", script, folder], cwd=ROOT, text=True).strip() == expected


def test_areas_whose_ids_are_the_same_number_are_told_apart(draft):
    draft.append("areas.yaml", "  1: {name: One, counties: {}}\n  01: {name: [Other], counties: {}}\n")
    assert [finding.position.line for finding in draft.read().findings] == [draft.line_of("areas.yaml", "Other")]
