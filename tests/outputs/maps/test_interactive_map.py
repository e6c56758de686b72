import json
import os
import re
import subprocess
import sys

import pytest
import shapely
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from easplan.analysis.editions import edition
from easplan.outputs import addresses
from easplan.outputs.diagrams.relay import relay_diagram
from easplan.outputs.maps import map_assets
from easplan.outputs.maps.gis import counties_geojson, counties_kml
from easplan.outputs.maps.interactive import map_page
from easplan.outputs.maps.key_stations import key_station_map, key_stations
from easplan.outputs.maps.static import area_map
from tests.extracts import with_extracts
from tests.outputs.maps.support import state_plan
from tests.support import PLANS, shipped

HOSTILE = "</script><img src=x onerror=alert(1)> `${1}` {{ 7*7 }} {% {#"


def data_of(html):
    return json.loads(re.search(r'id="map-data" type="application/json">(.*?)</script>', html)[1])


@pytest.fixture
def visit(browser, tmp_path):
    """Opens a plan's map from a folder, framed as on the site. Any error or outside request fails the test."""
    page = browser.new_page(viewport={"width": 360, "height": 800}, has_touch=True)
    page.set_default_timeout(15_000)
    faults = []
    page.on("console", lambda message: faults.append(message.text))
    page.on("pageerror", faults.append)
    page.on("request", lambda request: request.url.startswith(tmp_path.as_uri()) or faults.append(request.url))

    def open_map(plan):
        frame = b"""<body style="margin:0"><script src="../../assets/map/frame.js"></script>
            <iframe class="map" src="map.html" style="border:0;width:100%;height:600px"></iframe>"""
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
    assert frame.locator(".leaflet-tooltip td").all_inner_texts()[:2] == ["Coos County, NH (033007)", HOSTILE]
    assert f"Must monitor {HOSTILE} (103.7 MHz); WQNB-AM" in frame.inner_text(".leaflet-tooltip")
    assert frame.locator("img").count() == 0
    tooltip = frame.locator(".leaflet-tooltip").bounding_box()
    assert 0 <= tooltip["x"] <= 360 - tooltip["width"]
    assert frame.get_attribute("#map path[stroke-width='4']", "d").count("L") > 10  # the county's highlight
    assert frame.evaluate("document.documentElement.scrollWidth") <= 360
    frame.click("[data-county='033005']")
    page.wait_for_url("**/counties/033005.html")


def test_a_first_tap_tells_of_a_county_and_offers_its_page(visit, draft):
    page, frame = visit(draft.load())
    frame.tap("[data-county='033007']")
    popup = frame.locator(".leaflet-popup")
    assert "North Country" in popup.inner_text()
    assert "Must monitor WQNA-FM" in popup.inner_text()
    expect(frame.locator(".leaflet-tooltip")).to_have_count(0)
    assert "L" in frame.get_attribute("#map path[stroke-width='4']", "d")  # the county's highlight
    popup.get_by_role("link", name="Open this county's page").tap()
    page.wait_for_url("**/counties/033007.html")


def test_a_phone_shows_every_area_and_the_whole_legend_and_names_counties_as_it_zooms(visit):
    plan = shipped("michigan")
    _, frame = visit(plan)
    frame.wait_for_function("document.body.offsetHeight <= innerHeight")
    legend = frame.locator("[data-view=areas] li text").all_text_contents()
    assert len(set(legend)) == len(plan.areas)
    assert set(frame.locator(".area-name b:visible").all_inner_texts()) == set(legend)
    for zoom in (0, 1, 3):
        frame.evaluate(f"void map.setZoom(map.getMinZoom() + {zoom}, {{animate: false}})")
        boxes = frame.locator(".label:visible").evaluate_all("all => all.map(one => one.getBoundingClientRect())")
        shapes = [shapely.box(box["left"], box["top"], box["right"], box["bottom"]) for box in boxes]
        assert shapely.union_all(shapes).area == pytest.approx(sum(shapely.area(shapes)))
    assert frame.locator(".county-name:visible").count() == len(plan.counties)


def test_a_plan_with_no_counties_has_an_empty_map(visit):
    _, frame = visit(state_plan(""))
    frame.check("[name=stations]")
    assert frame.locator("[data-county]").count() == 0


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
    assert frame.locator(".leaflet-tooltip td").first.inner_text() == "Coos County, NH (033007)"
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
    html = map_page(plan)
    assert (data_of(html)["losses"], key_stations(plan).links) == ([], [])
    assert not re.search("Must monitor|One path|Two paths|Still reached", html)
    _, frame = visit(plan)
    frame.check("[name=stations]")
    assert "withheld" in frame.inner_text("#controls")


def test_stations_are_placed_no_better_than_the_plan_knows(draft):
    draft.replace("sources.yaml", 'city: Dover\n    county: "033017"', "areas: [coast]")
    plan = draft.load()
    html, stations = map_page(plan), key_stations(plan)
    spots = {sources[0].label: spot.name for spot, sources in stations.placed.items()}
    assert spots["WQNA-FM"] == "Licensed in Coos County, NH"
    assert spots["WQCA-FM"].startswith("Somewhere in Seacoast")
    assert "W240QB" not in spots
    assert ">W240QB</a>" in html
    names = list(spots)
    assert {names[heard] for heard, listener in stations.links if names[listener] == "WQNB-AM"} == {
        "WQSP-FM",
        "WQNA-FM",
    }


def test_an_area_whose_codes_have_no_outline_is_left_off(draft):
    plan = draft.replace("areas.yaml", '"033015"', '"033998"').replace("areas.yaml", '"033017"', '"033999"').load()
    assert "Coos" in map_page(plan)
    assert "033999" not in map_page(plan) + area_map(plan) + area_map(plan, "coast")


def test_no_outside_address_is_left():
    assert not re.search(r"https?:|//cdn|jquery|\$\(", map_page(shipped("minnesota")), re.IGNORECASE)


def test_another_process_draws_the_same_bytes():
    code = """
import pathlib, sys
from easplan.outputs.diagrams.relay import relay_diagram
from easplan.outputs.maps.gis import counties_geojson, counties_kml
from easplan.outputs.maps.interactive import map_page
from easplan.outputs.maps.static import area_map
from easplan.plan.loader.load import load_plan
plan = load_plan(pathlib.Path(sys.argv[1]))
maps = [draw(plan) for draw in (map_page, area_map, counties_geojson, counties_kml)]
print(ascii([*maps, *(relay_diagram(plan, area) for area in (None, *plan.areas))]))
"""
    command = [sys.executable, "-c", code, PLANS / "michigan"]
    theirs = subprocess.check_output(command, env=os.environ | {"PYTHONHASHSEED": "1"}, text=True).strip()
    plan = shipped("michigan")
    maps = [draw(plan) for draw in (map_page, area_map, counties_geojson, counties_kml)]
    ours = ascii([*maps, *(relay_diagram(plan, area) for area in (None, *plan.areas))])
    assert ours.split("\\n") == theirs.split("\\n")


def test_with_licenses_key_stations_stand_at_their_transmitters(draft):
    plan = with_extracts(draft).load()
    spots = {sources[0].label: spot for spot, sources in key_stations(plan).placed.items()}
    assert (spots["WQNA-FM"].kind, spots["WQNA-FM"].at) == ("transmitter", (-71.30, 44.27))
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


def test_an_open_key_station_shows_its_contour_and_its_own_links(visit, draft):
    _, frame = visit(with_extracts(draft).load())
    frame.check("[name=stations]")
    frame.click("[title^='WQNA-FM']")
    assert frame.inner_text("#contour").startswith("WQNA-FM:")
    frame.hover("#key")
    assert 0 < frame.locator("path[stroke-width='2.5']").count() < frame.locator(".arrow").count()
    frame.click(".leaflet-popup-close-button")
    assert frame.locator("path[stroke-width='2.5']").count() == 0


def test_transmitters_give_away_no_restricted_monitoring(draft):
    with_extracts(draft).append("monitoring.yaml", "restricted: true\n")
    before = map_page(edition(draft.load(), "public"))
    draft.replace("monitoring.yaml", "[WQCA-FM, WQSP-FM]", "[WQKE-FM, WQTV-TV]")
    assert map_page(edition(draft.load(), "public")) == before
