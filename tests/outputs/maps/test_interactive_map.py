import json
import os
import re
import subprocess
import sys

import pytest
from axe_playwright_python.sync_playwright import Axe

from easplan.analysis.editions import edition
from easplan.outputs import addresses
from easplan.outputs.diagrams.relay import relay_diagram
from easplan.outputs.maps import map_assets
from easplan.outputs.maps.interactive import map_page
from easplan.outputs.maps.key_stations import key_station_map
from easplan.outputs.maps.static import area_map
from tests.extracts import with_extracts
from tests.support import PLANS, shipped

HOSTILE = "</script><img src=x onerror=alert(1)> `${1}` {{ 7*7 }}"


def data_of(html):
    return json.loads(re.search(r'id="map-data" type="application/json">(.*?)</script>', html)[1])


@pytest.fixture
def visit(browser, tmp_path):
    """Opens a plan's map from a folder, framed as on the site. Any error or outside request fails the test."""
    page = browser.new_page(viewport={"width": 360, "height": 800})
    faults = []
    page.on("console", lambda message: faults.append(message.text))
    page.on("pageerror", faults.append)
    page.on("request", lambda request: request.url.startswith(tmp_path.as_uri()) or faults.append(request.url))

    def open_map(plan):
        frame = b'<body style="margin:0"><iframe src="map.html" style="border:0;width:100%;height:780px"></iframe>'
        files = map_assets() | {addresses.county_page(plan, code): b"County" for code in plan.counties}
        files |= {addresses.plan_file(plan, "map.html"): map_page(plan).encode(), addresses.plan_page(plan): frame}
        for address, content in files.items():
            (tmp_path / address).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / address).write_bytes(content)
        page.goto((tmp_path / addresses.plan_page(plan)).as_uri())
        return page, page.frames[1]

    yield open_map
    page.close()
    assert faults == []


def test_a_county_tells_its_orders_and_leads_to_its_page(visit, draft):
    draft.replace("areas.yaml", "North Country", json.dumps(HOSTILE))
    draft.replace("sources.yaml", "city: Berlin", f"name: {json.dumps(HOSTILE)}")
    page, frame = visit(draft.load())
    frame.check("[name=stations]")
    frame.press("[title*='Coos County']", "Enter")
    assert frame.evaluate("document.activeElement.textContent") == HOSTILE
    frame.uncheck("[name=stations]")
    frame.hover("[data-county='033007']")
    assert frame.locator("#tip > *").all_inner_texts()[:2] == ["Coos County, NH (033007)", HOSTILE]
    assert f"Must monitor {HOSTILE} (103.7 MHz); WQNB-AM" in frame.inner_text("#tip")
    assert frame.locator("img").count() == 0
    assert frame.evaluate("document.documentElement.scrollWidth") <= 360
    frame.click("[data-county='033005']")
    page.wait_for_url("**/counties/033005.html")


def test_a_loss_can_be_explored_by_keyboard(visit, draft):
    draft.replace("monitoring.yaml", "required: [WQCA-FM, WQSP-FM]", "required: [WQCA-FM, KQW40]")
    page, frame = visit(draft.load())
    for key in ("Tab", "ArrowRight", "ArrowRight"):
        page.keyboard.press(key)
    assert frame.inner_text("#summary").startswith("Losing WQCA-FM cuts off 2 counties")
    cut_off = frame.locator("[data-county][aria-label*='Cut off']")
    assert [county.get_attribute("data-county") for county in cut_off.all()] == ["033015", "033017"]
    frame.focus("[data-county='033009']")
    page.keyboard.press("ArrowUp")
    assert frame.inner_text("#tip strong") == "Coos County, NH (033007)"
    page.keyboard.press("Enter")
    page.wait_for_url("**/counties/033007.html")


def test_axe_finds_nothing_serious(visit):
    page, frame = visit(shipped("michigan"))
    page.goto(frame.url)
    page.check("[value=loss]")
    page.check("[name=stations]")
    violations = Axe().run(page, options={"preload": False}).response["violations"]
    assert [each["id"] for each in violations if each["impact"] in ("serious", "critical")] == []


def test_withheld_monitoring_leaves_nothing_derived(visit, draft):
    plan = edition(draft.append("monitoring.yaml", "restricted: true\n").load(), "public")
    data = data_of(map_page(plan))
    assert (list(data["views"]), data["losses"], data["links"]) == (["areas"], [], [])
    assert "Must monitor" not in json.dumps(data)
    _, frame = visit(plan)
    frame.check("[name=stations]")
    assert "withheld" in frame.inner_text("#controls")


def test_stations_are_placed_no_better_than_the_plan_knows(draft):
    draft.replace("sources.yaml", 'city: Dover\n    county: "033017"', "areas: [coast]")
    html = map_page(draft.load())
    data = data_of(html)
    spots = {spot["stations"][0]["name"]: spot["name"] for spot in data["spots"]}
    assert spots["WQNA-FM"] == "Licensed in Coos County, NH"
    assert spots["WQCA-FM"].startswith("Somewhere in Seacoast")
    assert "W240QB" not in spots
    assert ">W240QB</a>" in html
    names = list(spots)
    assert {names[heard] for heard, listener in data["links"] if names[listener] == "WQNB-AM"} == {"WQSP-FM", "WQNA-FM"}


def test_no_outside_address_is_left():
    assert not re.search(r"https?:|//cdn|jquery|\$\(", map_page(shipped("minnesota")), re.IGNORECASE)


def test_another_process_draws_the_same_bytes():
    code = """
import pathlib, sys
from easplan.outputs.diagrams.relay import relay_diagram
from easplan.outputs.maps.interactive import map_page
from easplan.outputs.maps.static import area_map
from easplan.plan.loader.load import load_plan
plan = load_plan(pathlib.Path(sys.argv[1]))
print(ascii([map_page(plan), area_map(plan), *(relay_diagram(plan, area) for area in (None, *plan.areas))]))
"""
    command = [sys.executable, "-c", code, PLANS / "michigan"]
    theirs = subprocess.check_output(command, env=os.environ | {"PYTHONHASHSEED": "1"}, text=True).strip()
    plan = shipped("michigan")
    ours = ascii([map_page(plan), area_map(plan), *(relay_diagram(plan, area) for area in (None, *plan.areas))])
    assert ours.split("\\n") == theirs.split("\\n")


def test_with_licenses_key_stations_stand_at_their_transmitters(draft):
    plan = with_extracts(draft).load()
    spots = {spot["stations"][0]["name"]: spot for spot in data_of(map_page(plan))["spots"]}
    assert (spots["WQNA-FM"]["kind"], spots["WQNA-FM"]["at"]) == ("transmitter", [-71.30, 44.27])
    printed = key_station_map(plan)
    assert "Transmitter at 44.27° N, 71.30° W" in printed
    assert "2026-11-02" in printed


def test_a_chosen_station_shows_its_contour(visit, draft):
    _, frame = visit(with_extracts(draft).load())
    field = frame.get_by_label("Show a station's estimated contour")
    captions = {
        "wqun": ("Its 57 dBu contour reaches about 4", 1),
        "WQKE-FM": ("Its 60 dBu contour reaches about 28 km", 1),
        "WQPE-AM": ("cannot be estimated", 0),
        "wqxy": ("Which one: WQXY-AM or WQXY-FM?", 0),
        "constructor": ("No station has that call sign", 0),
    }
    for typed, (caption, circles) in captions.items():
        field.fill(typed)
        assert caption in frame.inner_text("#contour")
        assert frame.locator("path.contour").count() == circles


def test_transmitters_give_away_no_restricted_monitoring(draft):
    with_extracts(draft).append("monitoring.yaml", "restricted: true\n")
    before = map_page(edition(draft.load(), "public"))
    draft.replace("monitoring.yaml", "[WQCA-FM, WQSP-FM]", "[WQKE-FM, WQTV-TV]")
    assert map_page(edition(draft.load(), "public")) == before
