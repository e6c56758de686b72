"""The notices and the filing packet that the editor saves."""

import base64
import io
import zipfile

import pytest

from easplan.plan.loader.load import load_plan
from tests.browser.support import RefusedError, ask
from tests.support import GRANITE


def saved(plan, edits, paper):
    answer = ask(plan, "editor.papers", edits=edits, paper=paper, site="https://eas.example.org/")
    return base64.b64decode(answer["content"])


def retuned(plan):
    return ask(plan, "editor.put", edits=[], path=["sources", "sources", "WQCA-FM", "frequency"], value="97.7")["edits"]


def test_the_drafts_are_those_of_the_command_line(easplan, draft, tmp_path):
    plan = load_plan(GRANITE)
    draft.replace("sources.yaml", "97.5", "97.7").replace("plan.yaml", '"1.0"', '"2.0"')
    easplan("diff", GRANITE, draft.folder, "--notices", tmp_path / "out", "--site", "https://eas.example.org")
    with zipfile.ZipFile(io.BytesIO(saved(plan, retuned(plan), "drafts"))) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    assert files == {file.name: file.read_bytes() for file in (tmp_path / "out").iterdir()}
    assert "WQLO-LP: EAS settings change" in saved(plan, retuned(plan), "notices").decode()
    with pytest.raises(RefusedError, match="no notices"):
        saved(plan, [], "notices")


def test_the_drafts_spreadsheet_brings_its_change_back_in(tmp_path):
    plan = load_plan(GRANITE)
    (file := tmp_path / "tables.xlsx").write_bytes(saved(plan, retuned(plan), "tables"))
    assert ask(plan, "editor.take", [file], edits=[])["edits"] == retuned(plan)


def test_the_packet_counts_changes_from_the_site_only_if_its_version_was_filed(draft):
    plan = draft.load()
    assert "What has changed is not known" in saved(plan, retuned(plan), "filing").decode()
    plan = draft.write("governance.yaml", "filings: [{version: '1.0', filed: 2026-10-02}]\n").load()
    page = saved(plan, retuned(plan), "filing").decode()
    assert ("from 97.5 MHz to 97.7 MHz" in page, "has not adopted" in page) == (True, True)
