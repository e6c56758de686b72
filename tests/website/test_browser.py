"""The site in Chromium. `visit` fails any of these on a console error or a request that leaves the site."""

import json
import re
import zipfile

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.website.support import tab_to

STATION = "plans/granite/stations/wqke-fm.html"
EVERY_KIND = (
    "index.html?q=wqke-am",
    "index.html?q=alert",
    "manual/format.html",
    "plans/granite/index.html",
    "plans/granite/network.html",
    "plans/granite/chapters/sources.html",
    "plans/granite/counties/033019.html",
    "plans/granite/areas/north.html",
    "plans/inland-northwest/counties/053043.html",
    "plans/granite/unlisted.html?county=033019",
    "plans/granite/unlisted.html?call=WQKE&kind=am&county=033019&area=north&covers=050027",
    "plans/granite/unlisted.html?call=WQKE-FM&county=033005",
    STATION,
    "plans/granite/stations/wqke-fm/checklist.html",
    "plans/granite/stations/wqke-fm/preset-sage.html",
)


def results(page):
    return page.locator(".finder-results b").all_text_contents()


def test_the_finder_forgives(visit, served):
    page = visit(served)
    meant = {
        "WQKE-FM": ["wqke", "WQKE (FM)", "wqkefm", "wqke-am", "wkqe", "101.9"],
        "Keene": ["keene", "Keene, NH", "keene new hampshire"],
        "Laconia": ["laconai", "Laconia cable"],
        "Tests": ["calendar"],
        "Workbook": ["excel"],
        "Coeur d'Alene": ["coeur dalene"],
        "Hillsborough County, NH": ["hillsborough", "Hilsborough Co.", "hillsboro", "33011", "033011"],
        "Coos County, NH": ["Coös", "coos, new hampshire"],
        "Lincoln County, WA": ["lincoln wa", "Lincoln County, Washington"],
        "Lincoln County, MT": ["lincoln, mt"],
        "Granite Test EAS Plan": ["granite", "new hampshire"],
        "Seacoast": ["seacoast area", "sea coast"],
    }
    for name, queries in meant.items():
        for query in queries:
            page.get_by_label("Call sign, city, county or area").fill(query)
            assert results(page)[:1] == [name], query


def test_a_frequency_finds_only_itself(visit, served):
    page = visit(served, "plans/granite/index.html")
    page.evaluate("""easplanPlans[0].entries.unshift(...["1010 kHz", "101.5 MHz", "101.1 MHz"].map(
        (dial, n) => ["station", `KZZ${"ABC"[n]}`, "", "", ["", "FM", dial]]))""")
    for query, found in {"101.1": ["KZZC"], "101.1 FM": ["KZZC"], "1010": ["KZZA"]}.items():
        page.get_by_role("searchbox").fill(query)
        assert results(page) == found


def test_enter_never_picks_between_namesakes_or_opens_a_near_miss(visit, served):
    page = visit(served)
    for query in ("lincoln", "wqkf", "wqke-am"):
        page.get_by_role("searchbox").fill(query)
        page.keyboard.press("Enter")
        expect(page.locator(".finder-results a").first).to_be_focused()
    expect(page.get_by_role("status")).to_contain_text("Nothing matches “wqke-am” exactly")
    page.get_by_role("searchbox").fill("lincoln")
    assert sorted(results(page)[:3]) == ["Lincoln", "Lincoln County, MT", "Lincoln County, WA"]  # a town of NH too
    page.get_by_role("searchbox").fill("KZZZ")
    expect(page.get_by_role("status")).to_contain_text("search for your county of license")


def test_a_plans_finder_keeps_to_its_plan(visit, served):
    assert results(visit(served, "plans/granite/index.html?q=spokane")) == []


def test_a_city_leads_to_its_county_and_lists_its_stations(visit, served):
    page = visit(served, "index.html?q=keene")
    assert results(page) == ["Keene", "WQKE-FM"]
    page.get_by_role("searchbox").press("Enter")
    expect(page.locator("h1")).to_have_text("Cheshire County, NH")


def test_keyboard_alone_reaches_a_download_and_the_search_survives_going_back(visit, served):
    page = visit(served)
    tab_to(page, page.get_by_role("searchbox"))
    page.keyboard.type("cheshire")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text("Cheshire County, NH")
    tab_to(page, page.get_by_role("link", name="Vendor-neutral JSON"))
    with page.expect_download() as download:
        page.keyboard.press("Enter")
    assert download.value.suggested_filename == "033005-preset-json.json"
    assert "WQCA-FM" in json.dumps(json.loads(download.value.path().read_text()))
    page.go_back()
    expect(page).to_have_url(served + "index.html?q=cheshire")
    assert results(page) == ["Cheshire County, NH", "Send an alert: Cheshire County, NH"]


def test_the_unzipped_site_works_from_the_disk_finder_and_map_too(visit, site, tmp_path):
    with zipfile.ZipFile(site.folder / "site.zip") as archive:
        archive.extractall(tmp_path)
    page = visit(tmp_path.as_uri() + "/", offline=True)
    page.get_by_role("searchbox").fill("wqke-fm")
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text("WQKE-FM")
    with page.expect_download() as download:
        page.get_by_role("link", name="Vendor-neutral JSON").click()
    assert download.value.suggested_filename == "wqke-fm-preset-json.json"
    assert download.value.path().read_bytes() == site.files["plans/granite/stations/wqke-fm/preset-json.json"]
    page.get_by_role("link", name="Granite Test EAS Plan").click()
    page.locator("iframe").scroll_into_view_if_needed()
    page.frame_locator("iframe").locator("[data-county='033013']").click()
    expect(page.locator("h1")).to_have_text("Merrimack County, NH")


def test_without_javascript_the_lists_lead_to_the_orders(visit, served):
    page = visit(served, java_script_enabled=False)
    expect(page.get_by_role("searchbox")).to_be_hidden()
    page.get_by_role("link", name=re.compile("^Granite Test")).click()
    page.locator("summary", has_text="Counties").click()
    page.get_by_role("link", name="Strafford County, NH").click()
    expect(page.locator(".inputs")).to_contain_text("WQCA-FM 97.5 MHz")


def test_a_station_page_loads_under_300_kb(visit, served):
    page = visit(served, STATION)
    sizes = page.evaluate("performance.getEntries().map(entry => entry.decodedBodySize).filter(Boolean)")
    assert len(sizes) >= 2
    assert sum(sizes) < 300_000


@pytest.mark.parametrize(("scheme", "width"), [("light", 1280), ("dark", 360)])
def test_every_kind_of_page_fits_and_has_no_axe_finding(visit, served, scheme, width):
    page = visit(served, color_scheme=scheme, viewport={"width": width, "height": 740})
    faults = []
    for address in EVERY_KIND:
        page.goto(served + address)
        if "area=north" in address:
            page.wait_for_selector("#relay")
        page.evaluate("document.querySelectorAll('details').forEach(details => details.open = true)")
        if page.evaluate("document.documentElement.scrollWidth") > width:
            faults.append((address, "scrolls sideways"))
        violations = Axe().run(page, options={"resultTypes": ["violations"], "iframes": False}).response["violations"]
        faults += [(address, each["id"], each["nodes"][0]["html"]) for each in violations]
    assert faults == []


@pytest.mark.parametrize("width", [1280, 360])
def test_a_chapters_menu_leads_to_the_other_chapters_and_to_its_own_sections(visit, served, width):
    page = visit(served, "plans/granite/chapters/sources.html", viewport={"width": width, "height": 740})
    menu = page.get_by_role("navigation", name="This plan")
    if width == 360:
        menu.get_by_text("Contents of the plan").click()
    else:
        box = menu.bounding_box()
        assert box["x"] + box["width"] <= page.locator("h1").bounding_box()["x"]
    expect(menu.locator("[aria-current=page]:visible")).to_have_text("Stations and sources")
    assert menu.locator("ul ul a:visible").all_text_contents() == page.locator("main h2").all_text_contents()
    menu.get_by_role("link", name="Event codes").click()
    page.locator("a[rel=prev]").click()
    expect(page.locator("h1")).to_have_text("Monitoring")
    page.locator("a[rel=next]").click()
    expect(page.locator("h1")).to_have_text("Event codes")
    page.goto(served + "plans/granite/network.html")
    page.locator("a[rel=prev]").click()
    expect(page.locator("a[rel=next]")).to_contain_text("Relay network")


def test_the_finder_finds_words_in_a_procedure_even_from_the_disk(visit, site):
    page = visit(site.folder.as_uri() + "/", offline=True)
    passages = page.locator(".finder-passages a")
    for query, marked in {
        "Diesel Gen": "diesel generator",
        "tell the cafe": "tell the café",
        "generator, diesel": "generator",
        "propane shed": "Propane",
    }.items():
        page.get_by_role("searchbox").fill(query)
        expect(passages.locator("mark")).to_have_text([marked])
        expect(page.get_by_role("status")).not_to_contain_text("Nothing matches")
    expect(passages).to_contain_text("The <shed>")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", name="When the power fails")).to_be_in_viewport()
    page.go_back()
    page.get_by_role("searchbox").fill("alert")
    expect(passages).to_have_count(6)
    page.get_by_role("button", name="Show all").click()
    expect(page.locator(".finder-passages p")).to_have_text(f"In the text: {passages.count()} sections")


@pytest.mark.parametrize("address", [STATION, "plans/granite/unlisted.html?call=WQZZ-FM&kind=fm&county=033005"])
def test_a_test_that_is_past_is_not_listed_as_next(visit, served, address):
    """Built on December 1, it lists December, January and February. February's test has no fixed day."""
    page = visit(served, timezone_id="America/New_York")
    for now, months in {
        "2027-01-11T09:00-05:00": ["January 2027", "February 2027"],
        "2027-01-11T18:00-05:00": ["February 2027"],
        "2027-02-28T23:00-05:00": ["February 2027"],
        "2027-03-01T00:30-05:00": [],
    }.items():
        page.clock.set_fixed_time(now)
        page.goto(served + address)
        page.wait_for_selector("next-tests", state="attached")
        page.evaluate("document.querySelectorAll('details').forEach(details => details.open = true)")
        expect(page.locator(".tests li b")).to_have_text(months)
        expect(page.get_by_text("This list has run out")).to_be_visible(visible=not months)


@pytest.mark.parametrize("address", [STATION, "plans/granite/chapters/tests.html"])
def test_a_served_calendar_can_be_subscribed_to_and_one_on_a_disk_only_copied(visit, served, site, address):
    feed = f"{served}plans/granite/tests.ics"
    page = visit(served, address)
    expect(page.locator("calendar-feed a")).to_have_attribute("href", feed.replace("http:", "webcal:"))
    expect(page.locator("calendar-feed code")).to_have_text(feed)
    page = visit(site.folder.as_uri() + "/", address)
    expect(page.locator("calendar-feed")).to_have_attribute("hidden", "")
