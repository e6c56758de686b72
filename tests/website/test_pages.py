"""What the built site holds. Expected values are read from the plans' files."""

import io
import json
import os
import subprocess
import sys
import zipfile

import pytest
from msgspec.structs import replace

from easplan.outputs import addresses
from easplan.outputs.presets.devices import DEVICES
from easplan.plan.loader.load import load_plan
from easplan.plan.model import Source
from easplan.website import jobs
from tests.printing import print_faults, printed
from tests.support import GRANITE, TODAY
from tests.website.support import build, contents, link_faults


def between(text, start, end):
    return text.partition(start)[2].partition(end)[0]


def test_every_station_county_and_area_has_a_page_a_checklist_and_presets(site):
    stations = ["wqpe-am", "wqsp-fm", "wqna-fm", "wqnb-am", "w240qb", "wqca-fm", "wqke-fm", "wqlo-lp", "wqtv-tv"]
    pages = [f"stations/{name}" for name in stations] + [f"areas/{name}" for name in ("north", "capital", "coast")]
    pages += [f"counties/0330{number:02}" for number in range(1, 20, 2)]
    for page in pages:
        for ending in (".html", "/checklist.html", "/preset-json.json", "/preset-sage.html"):
            assert f"plans/granite/{page}{ending}" in site.files


def test_a_station_page_gives_its_orders_in_order(site):
    text = site.page("plans/granite/stations/wqke-fm.html").text
    headings = ["What to monitor", "What to relay", "Next monthly tests", "How the national", "Who monitors it"]
    assert sorted(headings, key=text.index) == headings
    monitor = between(text, "What to monitor", "What to relay")
    assert "Input 1 Required WQPE-AM 610 kHz" in monitor  # it is excepted from its county's assignment
    assert "Input 2 Required WQSP-FM 89.1 MHz" in monitor
    assert "Input 3 Recommended KQW40 162.400 MHz" in monitor
    assert "TOR Tornado Warning from WXR" in between(text, "Relay within 2 minutes Required", "Relay within 5")
    assert "January 2027 Monday 11 · 09:50 EST" in text
    assert "Primary path WQPE-AM WQKE-FM" in text


def test_a_source_page_says_who_monitors_it(site):
    listeners = between(
        site.page("plans/granite/stations/wqnb-am.html").text, "Who monitors it", "Where this comes from"
    )
    assert listeners.strip() == "Unlisted stations in North Country required choice W240QB repeats it"


def test_a_county_of_no_known_area_offers_each_area(site):
    text = site.page("plans/granite/counties/033019.html").text
    assert "Area not known" in text
    assert "WQNA-FM 103.7 MHz" in between(text, "Find your area", "Full orders and presets for North Country")
    assert "WQCA-FM 97.5 MHz" in between(text, "presets for Capital", "Full orders and presets for Seacoast")


def test_a_footnote_stands_with_its_mark_and_a_limited_event_says_who_relays_it(site):
    text = site.page("plans/granite/stations/wqke-fm.html").text
    assert "Flash Flood Warning * * The plan lists this event and gives no action" in text
    assert "(NUW) and Special Marine Warning (SMW): log only; relay it only if you cover Rockingham County, NH" in text


def test_coverage_in_another_plan_points_there(site):
    references = site.page("plans/granite/stations/wqtv-tv.html").references()
    assert ("a", "../../../plans/inland-northwest/counties/053063.html") in references


def test_every_page_of_a_transcription_says_that_it_is_one(site):
    pages = [name for name in site.files if name.startswith("plans/inland-northwest/") and name.endswith(".html")]
    assert len(pages) > 22
    assert [name for name in pages if b"Unofficial transcription" not in site.files[name]] == []


@pytest.mark.parametrize("device", DEVICES.values(), ids=DEVICES)
def test_a_download_is_what_the_command_line_prints(site, easplan, device):
    printed = easplan("preset", site.repository / "plans/granite", "WQTV-TV", "--device", device.name)
    assert site.files[f"plans/granite/stations/wqtv-tv/preset-{device.name}{device.ending}"].decode() == printed.out


def test_no_link_is_broken_and_nothing_is_loaded_from_elsewhere(site):
    assert list(link_faults(site.files)) == []
    assert [line for line in site.report if line.startswith("MkDocs")] == []


def test_the_zip_holds_the_site_and_does_not_link_to_itself(site):
    with zipfile.ZipFile(io.BytesIO(site.files["site.zip"])) as archive:
        packed = {name: archive.read(name) for name in archive.namelist()}
    assert {name for name, data in site.files.items() if packed.get(name) != data} == {
        "site.zip",
        ".easplan-site",
        "index.html",
    }
    assert b"site.zip" in site.files["index.html"]
    assert b"site.zip" not in packed["index.html"]


def test_the_catalogue_leads_to_each_plans_data(site):
    catalogue = json.loads(site.files["plans.json"])
    assert [plan["name"] for plan in catalogue["plans"]] == ["granite", "inland-northwest"]
    assert "plans/granite/plan.json" in catalogue["plans"][0]["files"]
    assert all(file in site.files for plan in catalogue["plans"] for file in plan["files"])


def test_a_repositorys_own_pages_and_settings_are_laid_over_ours(site):
    assert "We meet in May." in site.page("meetings.html").text
    assert {"county-name", "relayed-late", "sheet", "header"} <= site.page("manual/rules.html").ids
    for address in ("index.html", "plans/granite/stations/wqke-fm.html"):
        assert "Granite & friends" in site.page(address).text
    edit = "https://forge.example/committee/plans/edit/main/plans/granite/events.yaml"
    assert ("a", edit) in site.page("plans/granite/chapters/events.html").references()


def test_another_run_gives_the_same_bytes(site, tmp_path):
    elsewhere = {**os.environ, "PYTHONHASHSEED": "7", "TZ": "Pacific/Guam"}
    command = [sys.executable, "-m", "easplan", "build", "--out", tmp_path / "again", "--today", str(TODAY)]
    subprocess.run(command, cwd=site.repository, env=elsewhere, check=True, capture_output=True)
    again = contents(tmp_path / "again")
    assert [name for name in site.files | again if site.files.get(name) != again.get(name)] == []


@pytest.mark.parametrize(("cores", "is_split"), [(1, False), (3, True)])
def test_a_machine_with_other_cores_gives_the_same_bytes(site, tmp_path, monkeypatch, cores, is_split):
    monkeypatch.setattr(os, "cpu_count", lambda: cores)
    monkeypatch.setattr(jobs, "_PAGES_IN_A_JOB", 7)
    report = build(site.repository / "plans", tmp_path / "again")
    assert (sum("granite, pages" in line for line in report) > 1) == is_split
    again = contents(tmp_path / "again")
    assert [name for name in site.files | again if site.files.get(name) != again.get(name)] == []


def test_no_two_ids_share_a_file_on_any_file_system():
    plan = load_plan(GRANITE)
    ids = ["cable-one", "CABLE-ONE", "cable.one", "cable_one", "con", "con-x", "north", "index", "a" * 63, "a" * 64]
    plan = replace(plan, sources=replace(plan.sources, sources={id: Source(id, "cable") for id in ids}))
    pages = [addresses.station_page(plan, id).lower() for id in ids] + [addresses.area_page(plan, "north")]
    assert len(set(pages)) == len(pages)
    assert "plans/granite/stations/con.html" not in pages  # Windows cannot hold it
    names = ["granite", "Granite", "granite #2", ".."]
    assert len({addresses.plan_folder(replace(plan, name=name)).lower() for name in names}) == len(names)


def test_a_part_named_in_an_example_is_shown_and_not_put_in(site):
    assert "<!-- easplan: finder -->" in site.page("manual/publishing.html").text


@pytest.mark.parametrize("address", ["network.html", "stations/wqna-fm.html", "areas/north.html"])
def test_a_page_can_be_read_on_paper(browser, site, address):
    with browser.new_page() as page:
        assert print_faults(printed(page, site.folder / "plans/granite" / address)) == []
