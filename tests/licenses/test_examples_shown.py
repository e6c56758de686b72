"""The manual's examples are what the made-up plan gives."""

from tests.extracts import with_extracts
from tests.licenses import lists
from tests.test_manual import MANUAL, arguments, assert_shown, blocks

PAGE = MANUAL / "licenses.md"


def test_the_orders_and_the_warning(easplan, draft, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with_extracts(draft)
    command, _, shown = blocks(PAGE, "console")[0].partition("\n")
    assert_shown(shown, easplan(*arguments(command)).out)
    draft.replace("licenses.csv", "WQCA,", "WQZY,")
    assert blocks(PAGE, "text")[0] in easplan("check").out


def test_what_has_changed(easplan, draft, tmp_path):
    later = lists.changed("WQQT", lists.changed("WQUN", call="WQUM", frequency="102.3"), status="LICEN")
    for stations in (lists.STATIONS, later):
        result = easplan("update-licenses", draft.folder, "--from", lists.save(tmp_path / "saved", stations))
    assert set(blocks(PAGE, "text")[1].splitlines()) <= set(result.out.splitlines())
