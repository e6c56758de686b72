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
    draft.replace("sources.yaml", '    county: "033015"\n', "")
    build(draft.folder.parent, out := draft.folder.parent.parent / "site")
    return out.as_uri() + "/"


def test_a_choice_has_its_best_source_first_and_each_its_verdict(visit, root):
    page = visit(root, f"{STATIONS}/wqun-fm.html")
    page.get_by_text("Choose for yourself").click()
    choice = page.locator(".input", has_text="Any one of these")
    expect(choice.get_by_role("link")).to_have_text(["WQSP-FM", "WQCA-FM"])  # 36 and 53 km from like transmitters
    expect(choice.locator(".signal").first).to_contain_text("Good 36 km")


def test_one_tap_accepts_the_suggested_tuning(visit, root):
    page = visit(root, f"{STATIONS}/wqun-fm.html")
    expect(page.locator(".input.suggested")).to_contain_text("WQSP-FM 89.1 MHz")
    page.get_by_role("link", name="Accept this tuning").click()
    page.get_by_role("link", name="Sage Digital ENDEC").click()
    expect(page.locator("#inputs table")).to_contain_text("WQSP-FM")
    expect(page.locator("#inputs table")).not_to_contain_text("WQCA-FM")


@pytest.mark.parametrize("station", ["wqun-fm", "wqsp-fm"], ids=["unlisted", "listed"])
def test_only_the_counties_left_checked_enter_the_preset(visit, root, station):
    page = visit(root, f"{STATIONS}/{station}.html", viewport={"width": 360, "height": 700})
    page.get_by_text("Suggested coverage").click()
    boxes = page.locator("#suggested :checked")
    cleared, *kept = boxes.evaluate_all("boxes => boxes.map((box) => box.value)")
    boxes.first.click()
    page.get_by_role("button", name="Add these to my orders").click()
    preset = json.loads(page.get_by_role("link", name="Vendor-neutral JSON").evaluate(_TEXT))
    assert kept
    assert set(kept) <= set(preset["locations"])
    assert cleared not in preset["locations"]


@pytest.mark.parametrize(
    ("call", "where"), [("WQUN", "the transmitter site of WQUN-FM"), ("WZZZ-FM", "the middle of Belknap County")]
)
def test_the_form_keeps_the_estimates_and_their_order(visit, root, call, where):
    page = visit(root, f"plans/granite/unlisted.html?call={call}&kind=fm&county=033001&covers=033003")
    choice = page.locator(".input", has_text="Any one of these")
    expect(choice.get_by_role("link")).to_have_text(["WQSP-FM", "WQCA-FM"])
    expect(choice.locator(".signal.good")).to_have_count(2)
    expect(page.locator("#orders")).to_contain_text(f"Reception is estimated at {where}")


def test_the_form_suggests_coverage_and_adds_none_until_it_is_sent(visit, root):
    suggested = visit(root, f"{STATIONS}/wqun-fm.html").locator("#suggested :checked")
    suggested = suggested.evaluate_all("boxes => boxes.map((box) => box.value)")
    page = visit(root, "plans/granite/unlisted.html?call=WQUN-FM&kind=fm&county=033001")

    def locations():
        return json.loads(page.get_by_role("link", name="Vendor-neutral JSON").evaluate(_TEXT))["locations"]

    assert locations() == ["033001"]
    page.get_by_role("button", name="Review the suggested counties").click()
    with page.expect_navigation():
        page.get_by_role("button", name="Show my orders").click()
    assert locations() == ["033001", *sorted(suggested)]


def test_the_form_fills_itself_from_the_license_and_questions_a_far_county(visit, root):
    page = visit(root, "plans/granite/unlisted.html?call=wqun")
    kind, county = page.get_by_label("Kind of station"), page.get_by_label("County of license")
    expect(kind).to_have_value("fm")
    expect(county).to_have_value("033001")
    county.select_option("033007")
    kind.select_option("class-d")
    expect(page.locator("#kind-question")).to_contain_text("as a full-power FM station")
    expect(page.locator("#county-question")).to_contain_text("WQUN-FM is licensed to Laconia")
    page.get_by_role("button", name="Use Belknap County, NH").click()
    expect(page.locator("#county-question")).to_be_hidden()


def test_the_page_leads_to_the_stations_contour(visit, root):
    page = visit(root, f"{STATIONS}/wqun-fm.html")
    page.get_by_text("Suggested coverage").click()
    page.get_by_role("link", name="See the contour on the map").click()
    expect(page.locator("#contour")).to_contain_text("WQUN-FM: 99.1 MHz, Laconia, NH. Its 57 dBu contour")
    expect(page.locator("path.contour")).to_be_visible()


def test_the_form_names_the_suggested_tuning_and_one_tap_accepts_it(visit, root):
    page = visit(root, "plans/granite/unlisted.html?call=WQUN-FM&county=033001&covers=033003")
    expect(page.locator("#suggested-tuning")).to_contain_text("Suggested: WQSP-FM (89.1 MHz)")
    page.get_by_role("link", name="Accept this tuning").click()
    expect(page.locator("#command")).to_contain_text("--county 033003 --service fm --accept-tuning")  # with no engine
