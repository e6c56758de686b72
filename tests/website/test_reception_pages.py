"""Reception and suggested coverage on a station's page."""

import json

import pytest
from playwright.sync_api import expect

from tests.extracts import with_extracts
from tests.support import GRANITE, Draft
from tests.website.support import build

STATIONS = "plans/granite/stations"
_TEXT = "async (link) => (await fetch(link.href)).text()"


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    draft = with_extracts(Draft(GRANITE, tmp_path_factory.mktemp("reception") / "plans"))
    draft.replace("monitoring.yaml", "{source: WQSP-FM, input: 2}", "any_of: [WQCA-FM, WQSP-FM]")
    build(draft.folder.parent, out := draft.folder.parent.parent / "site")
    return out.as_uri() + "/"


def test_a_choice_has_its_best_source_first_and_each_its_verdict(visit, root):
    choice = visit(root, f"{STATIONS}/wqun-fm.html").locator(".input", has_text="Any one of these")
    expect(choice.get_by_role("link")).to_have_text(["WQSP-FM", "WQCA-FM"])  # 36 and 53 km from like transmitters
    expect(choice.locator(".signal").first).to_contain_text("Good 36 km")


@pytest.mark.parametrize("station", ["wqun-fm", "wqsp-fm"], ids=["unlisted", "listed"])
def test_only_the_counties_left_checked_enter_the_preset(visit, root, station):
    page = visit(root, f"{STATIONS}/{station}.html", viewport={"width": 360, "height": 700})
    boxes = page.locator("#suggested :checked")
    cleared, *kept = boxes.evaluate_all("boxes => boxes.map((box) => box.value)")
    boxes.first.click()
    page.get_by_role("button", name="Add these to my orders").click()
    preset = json.loads(page.get_by_role("link", name="Vendor-neutral JSON").evaluate(_TEXT))
    assert kept
    assert set(kept) <= set(preset["locations"])
    assert cleared not in preset["locations"]


def test_the_page_leads_to_the_stations_contour(visit, root):
    page = visit(root, f"{STATIONS}/wqun-fm.html")
    page.get_by_role("link", name="See the contour on the map").click()
    expect(page.locator("#contour")).to_contain_text("WQUN-FM: 99.1 MHz, Laconia, NH. Its 57 dBu contour")
    expect(page.locator("path.contour")).to_be_visible()
