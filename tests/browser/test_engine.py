"""The engine in Chromium gives the command line's answers."""

import io
import json
import re
from pathlib import Path
from zipfile import ZipFile

import pytest
import xlwt

from easplan.website.engine.runtime import WHEELS
from tests.audit.logs import EVERY_LAYOUT, FIRST, around, as_csv, heard, relay
from tests.support import GRANITE
from tests.website.support import contents, link_faults

pytestmark = pytest.mark.xdist_group("browser")


def test_a_stations_orders_and_presets_are_the_command_lines(engine_page, easplan):
    answer = engine_page.evaluate("engine.ask('station', {id: 'WZZZ-FM', counties: ['Cheshire', '033013']})")
    station = (GRANITE, "WZZZ-FM", "--county", "Cheshire", "--county", "033013")
    assert answer["orders"] == json.loads(easplan("station", *station, "--format", "json").out)
    assert len(answer["presets"]) == 6
    for device, preset in answer["presets"].items():
        assert preset["text"] == easplan("preset", *station, "--device", device).out


def audited(page, files, **answers):
    """Gives the engine's JSON for some files, by their paths in what was dropped."""
    return page.evaluate(
        """([files, answers]) => engine.ask("audit.data", {answers}, Object.entries(files).map(
            ([path, bytes]) => Object.assign(new File([new Uint8Array(bytes)], "a"), {path})))""",
        [{name: list(content) for name, content in files.items()}, answers],
    )


def as_xls(entries):
    workbook, saved = xlwt.Workbook(), io.BytesIO()
    sheet = workbook.add_sheet("Log")
    for number, line in enumerate(as_csv(entries).splitlines()):
        for column, cell in enumerate(line.split(",")):
            sheet.write(number, column, cell)
    workbook.save(saved)
    return saved.getvalue()


@pytest.mark.parametrize(("layout", "write"), {"xls": as_xls, **EVERY_LAYOUT}.items())
def test_an_audit_of_each_layout_is_the_command_lines(engine_page, easplan, tmp_path, monkeypatch, layout, write):
    test = heard("03-18 15:00", FIRST, "RMT", input=1)
    log = write(around(test, relay(test, 70), second=None))
    monkeypatch.chdir(tmp_path)
    (file := Path("März.log")).write_bytes(log if isinstance(log, bytes) else log.encode())
    printed = easplan("audit", GRANITE, "WQTV-TV", file, "--daytime-only", "--format", "json")
    assert printed.json["weeks"]
    answers = {"call": "WQTV-TV", "daytime|WQTV-TV": "yes"}
    assert audited(engine_page, {file.name: file.read_bytes()}, **answers) == printed.json


def test_an_audit_of_a_networks_folder_is_the_command_lines(engine_page, easplan, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    test = heard("03-18 15:00", FIRST, "RMT", input=1)
    files = dict.fromkeys(["march/WQKE-FM.csv", "march/WQTV-TV/week3.csv"], as_csv(around(test)).encode())
    for name, content in files.items():
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_bytes(content)
    printed = easplan("audit-network", GRANITE, "march", "--format", "json")
    assert printed.json["tests"]
    assert audited(engine_page, files, mode="network") == printed.json


def test_wrong_usage_gets_the_command_lines_message(engine_page, easplan):
    error = engine_page.evaluate("engine.ask('station', {id: 'WZZZ-FM'}).catch((error) => [error.kind, error.message])")
    assert error == ["usage", easplan("station", GRANITE, "WZZZ-FM").err.removeprefix("easplan: ").strip()]


def test_only_a_tools_page_loads_the_runtime_and_the_site_has_one_copy_with_its_notices(tool_site):
    files = contents(tool_site.folder)
    with ZipFile(tool_site.folder / "site.zip") as archive:
        assert [name for name in archive.namelist() if name.endswith("/runtime.js")] == ["engine/runtime.js"]
    assert not any(b"engine.js" in content for name, content in files.items() if "/stations/" in name)
    assert not list(link_faults(files))
    notices = files["engine/NOTICES.txt"].decode().lower()
    wheels = re.findall(r"^([\w-]+)==", WHEELS.read_text(), re.MULTILINE)
    assert [name for name in wheels if f"==== {name.replace('-', '_')}-" not in notices] == []
