"""An import changes what it must in a plan's files, and nothing else."""

import re
from pathlib import Path

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from easplan.plan.edit.splice import rewrite
from easplan.plan.loader.snapshot import snapshot_folder
from easplan.tables.importing.merging import merge
from easplan.tables.importing.readers import read_files
from tests.support import PLANS, SHIPPED

MOVE_AND_RETUNE = "Area,County\ncoast,Belknap\n\nStation,Frequency\nWQKE,102.1\n"


@pytest.mark.parametrize(
    ("encoding", "newline"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r")]
)
def test_one_value_changes_and_every_other_byte_stays(granite, draft, encoding, newline):
    text = "# Café rule\n" + draft.text("sources.yaml").replace("101.9", "101.9   # since the move")
    (draft.folder / "sources.yaml").write_bytes(text.replace("\n", newline).encode(encoding))
    granite.imported("Station,Frequency,Role\nWQKE,102.1,LP-3\n")
    wanted = text.replace("101.9", "102.1").replace('"033005"\n', '"033005"\n    roles: [LP-3]\n')
    assert granite.files()["sources.yaml"] == wanted.replace("\n", newline).encode(encoding)


def test_a_comment_moves_with_its_county(granite, draft):
    draft.replace("areas.yaml", "Belknap", "Belknap  # by the lake")
    granite.imported(MOVE_AND_RETUNE)
    assert 'Seacoast\n    counties:\n      "033001": Belknap  # by the lake\n' in draft.text("areas.yaml")


def test_a_failure_to_write_one_file_undoes_the_others(granite, monkeypatch):
    before, replace = granite.files(), Path.replace

    def failing(draft, target):
        if target.name == "sources.yaml":
            raise OSError(28, "No space left on device", str(target))
        return replace(draft, target)

    monkeypatch.setattr(Path, "replace", failing)
    result = granite.run_import(MOVE_AND_RETUNE)
    assert (result.status, granite.files()) == (2, before)
    assert "No space left" in result.err


def test_an_edit_that_an_alias_would_spread_is_refused(granite, draft):
    draft.replace("sources.yaml", "city: Manchester", "city: &home Manchester")
    draft.replace("sources.yaml", "city: Keene", "city: *home")
    before = granite.files()
    result = granite.run_import("Station,City\nWQPE,Nashua\n")
    assert (result.status, granite.files()) == (1, before)
    assert "cannot be changed safely" in result.err


@pytest.mark.parametrize("name", SHIPPED)
def test_rewriting_every_entry_of_a_real_plan_keeps_its_comments(committee, name):
    old = snapshot_folder(PLANS / name)
    first, second, *_ = old.plan.sources
    area = next(iter(old.plan.areas))
    rows = [["Area", "Code"], *([area, code] for code in old.plan.counties)]
    rows += [
        ["Source id", "Note", "Roles", "Incomplete"],
        *([id, "New: #1", "none", "none"] for id in old.plan.sources),
    ]
    rows += [["For stations", "Required", "Note"], *([id, f"{first} or {second}", "none"] for id in old.plan.sources)]
    new = merge(old, read_files([Path(committee.save(rows))])).result
    assert {source.note for source in new.plan.sources.values()} == {"New: #1"}
    for file in ("areas.yaml", "sources.yaml", "monitoring.yaml"):
        before, after = (sorted(re.findall(rb"(?:^|\s)(# .*)", side.files[file])) for side in (old, new))
        assert after == before


words = st.text("ab #:-,'\"é1[", min_size=1, max_size=5).map(str.strip).filter(bool)
values = st.recursive(
    words, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from("klm"), inner), max_leaves=8
)
documents = st.dictionaries(st.sampled_from("klm"), values, min_size=1)


@given(documents, documents, st.sampled_from([True, False, None]))
def test_any_document_can_be_edited_into_any_other(before, after, in_brackets):
    content = yaml.safe_dump(before, default_flow_style=in_brackets, sort_keys=False, allow_unicode=True).encode()
    assert yaml.load(rewrite(content, before, after), yaml.BaseLoader) == after


def test_a_file_becomes_utf_8_when_its_own_encoding_lacks_a_new_letter():
    content = "# Café\ncity: Hilo\n".encode("cp1252")
    assert rewrite(content, {"city": "Hilo"}, {"city": "Kīhei"}).decode() == "# Café\ncity: Kīhei\n"


@pytest.mark.parametrize("word", ["NO", "Yes", "on", "Off", "null", "True", "FALSE", "Nome"])
def test_a_word_is_written_so_that_any_yaml_reader_takes_it_for_text(word):
    assert yaml.safe_load(rewrite(b"city: Hilo\n", {"city": "Hilo"}, {"city": word})) == {"city": word}
