"""A plan cannot exhaust the machine, or read outside its folder."""

import os

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from easplan.plan.loader import tree
from easplan.plan.loader.folder import read_files
from easplan.plan.loader.load import load_files
from easplan.util.findings import InputError
from tests.support import GRANITE

BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (BOMB, "aliases expand"),
        (f"a: &a {'x' * 100_000}\nb: [{'*a, ' * 1000}]", "aliases expand"),
        ("events: &a [*a]", "refers to nothing"),
        ("events: " + "[" * 100_000, "nested deeper"),
        ("# " + "x" * 8_000_000, "larger than the limit"),
    ],
    ids=["alias bomb", "long alias", "alias loop", "nesting", "size"],
)
def test_past_a_limit_the_file_is_refused(draft, text, words):
    (finding,) = draft.write("events.yaml", text).read().findings
    assert finding.rule == "syntax"
    assert words in finding.message


def test_an_alias_within_the_limit_is_read(draft):
    draft.replace("events.yaml", "EAN: {", "EAN: &now {").replace(
        "events.yaml", "{action: relay, within: 0s}\n  RMT", "*now\n  RMT"
    )
    assert draft.load().events["NPT"].within == 0


@pytest.mark.parametrize("name", ["glossary.yaml", "procedures/outside.md", "procedures"])
def test_a_link_out_of_the_folder_is_not_followed(draft, tmp_path, name):
    (tmp_path / "outside").mkdir()
    secret = tmp_path / "outside/secret.md"
    secret.write_text("---\ntitle: SECRET\ntopics: [other]\n---\n")
    link = draft.folder / name
    link.parent.mkdir(exist_ok=True)
    link.symlink_to(secret.parent if name == "procedures" else secret)
    loaded = draft.read()
    assert [finding.position.file for finding in loaded.findings] == [str(link)]
    assert "SECRET" not in repr(loaded.plan) + repr(loaded.findings)


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe_is_not_waited_on(draft):
    os.mkfifo(draft.folder / "glossary.yaml")
    (finding,) = draft.read().findings
    assert "not an ordinary file" in finding.message


FILES, _ = read_files(GRANITE)


@settings(max_examples=300, suppress_health_check=list(HealthCheck))
@given(
    st.sampled_from(sorted(FILES)),
    st.floats(0, 1),
    st.integers(0, 12),
    st.text("[]{}:,-\"'&*!?|>#\n\t 019aZ~\u00e9\u0663", max_size=6),
)
def test_no_edit_crashes_the_reader(name, where, cut, typed):
    text = FILES[name].decode()
    start = int(where * len(text))
    edited = text[:start] + typed + text[start + cut :]
    loaded = load_files(GRANITE, {**FILES, name: edited.encode()})
    assert all(1 <= finding.position.line <= edited.count("\n") + 2 for finding in loaded.findings)


def test_an_alias_of_a_list_counts_toward_the_limit_on_values(monkeypatch):
    text = "a: &a [x, y, z]\nb: *a"
    assert tree.parse(text, "plan.yaml")[0].data()["b"] == ["x", "y", "z"]
    monkeypatch.setattr(tree, "MAX_VALUES", 10)
    with pytest.raises(InputError, match="limit of 10 values"):
        tree.parse(text, "plan.yaml")


def test_aliases_cannot_nest_deeper_than_text_can():
    with pytest.raises(InputError, match="nested deeper"):
        tree.parse(f"a: &a {'[' * 20}{']' * 20}\nb: {'[' * 20}*a{']' * 20}", "plan.yaml")


def test_an_extract_past_the_limit_is_refused(draft):
    (finding,) = draft.write("licenses.csv", "x" * 8_000_001).read().findings
    assert "larger than the limit" in finding.message
