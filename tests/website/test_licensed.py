"""With the extracts, each licensed station is found by its call sign and has a page."""

import pytest
from playwright.sync_api import expect

from easplan.analysis.editions import edition
from easplan.outputs import addresses
from easplan.website.context import Site
from easplan.website.plan_files import documents, pages
from tests.extracts import with_extracts
from tests.support import GRANITE, TODAY, Draft
from tests.website.support import Page, build, contents, link_faults

STATIONS = "plans/granite/stations"
MORE = """\
W290QQ,fm-translator,105.9,,,Keene,NH,033005,,licensed,900020,,,,,,,
WQNO,fm,94.1,,,<b>Nowhere</b>,NH,,,licensed,900021,,,,,,,
WQTW,fm,95.3,,,Lake Township,NH,,,licensed,900023,,A,6,100,43.53,-71.47,
WQSU,fm,96.5,,,Newport,NH,033019,,licensed,900022,,B,50,150,43.36,-72.17,
"""


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    draft = with_extracts(Draft(GRANITE, tmp_path_factory.mktemp("licensed") / "plans"))
    draft.append("licenses.csv", MORE).replace("licenses.csv", "WQSP,fm,89.1", "WQSP,fm,90.3")
    draft.replace("areas.yaml", '      "033019": Sullivan\n', "").append(
        "areas.yaml", 'unassigned: {"033019": Sullivan}'
    )
    draft.replace("sources.yaml", "  KQW40:\n    service: nwr\n    frequency: 162.400\n", "  nws: {service: nwr}\n")
    draft.write("monitoring.yaml", draft.text("monitoring.yaml").replace("KQW40", "nws"))
    out = draft.folder.parent.parent / "site"
    build(draft.folder.parent, out)
    return draft, out, contents(out)


def test_every_link_leads_somewhere(built):
    assert list(link_faults(built[2])) == []


def test_a_licensed_station_has_the_files_that_the_command_line_writes(built, easplan):
    draft, _, files = built
    assert files[f"{STATIONS}/wqun-fm/preset-json.json"].decode() == (
        easplan("preset", draft.folder, "WQUN", "--device", "json", "--today", TODAY).out
    )
    assert f"{STATIONS}/wqun-fm/checklist.html" in files


@pytest.mark.parametrize(
    ("address", "says"),
    [
        ("stations/wqun-fm", "License: 99.1 MHz, Laconia, NH, facility 900010 (FCC records of 2026-11-02)."),
        ("stations/wqun-fm", "Warning: licensed on 90.3 MHz"),
        ("stations/wqun-fm", "Weather Radio KQW40, 162.400 MHz"),
        ("stations/wqsp-fm", "WQSP-FM is on 90.3 MHz (Concord, NH) in the FCC's records of 2026-11-02"),
        ("stations/wqsu-fm", "Choose your area"),
        ("stations/wqno-fm", "WQNO-FM is licensed to <b>Nowhere</b>, NH, whose county is not known."),
        ("stations/w288qq", "W288QQ is an FM translator, and needs no EAS unit"),
        ("stations/w290qq", "The FCC's records do not say which station it airs"),
        ("counties/033001", "Each has a page of its own. WQUN-FM 99.1 MHz · Laconia"),
    ],
)
def test_a_page_says_what_the_records_tell(built, address, says):
    assert says in Page(built[2][f"plans/granite/{address}.html"]).text


@pytest.mark.parametrize(("typed", "page"), [("wqun", "wqun-fm"), ("W288QQ", "w288qq"), ("wqke", "wqke-fm")])
def test_the_finder_opens_a_station_by_its_call_sign(visit, built, typed, page):
    root = built[1].as_uri() + "/"
    browser = visit(root)
    browser.fill("#finder-query", typed)
    browser.press("#finder-query", "Enter")
    expect(browser).to_have_url(f"{root}{STATIONS}/{page}.html")


def test_the_finder_asks_which_of_two_namesakes(visit, built):
    browser = visit(built[1].as_uri() + "/", "index.html?q=wqxy")
    browser.press("#finder-query", "Enter")
    expect(browser.locator(".finder-results b")).to_have_text(["WQXY-AM", "WQXY-FM"])


def test_a_station_of_no_known_area_chooses_one(visit, built):
    browser = visit(built[1].as_uri() + "/", f"{STATIONS}/wqsu-fm.html", viewport={"width": 360, "height": 700})
    browser.locator("#area ~ .directory").get_by_role("link", name="Capital").click()
    expect(browser.locator("#orders")).to_contain_text("Weather Radio for Sullivan County, NH")
    expect(browser.locator("#facts")).to_contain_text("WQSU/FM")


def test_a_station_of_no_known_county_is_one_step_from_its_downloads(visit, built):
    browser = visit(built[1].as_uri() + "/", f"{STATIONS}/wqtw-fm.html")
    browser.get_by_role("link", name="County, NH").first.click()
    expect(browser.locator("#facts")).to_contain_text("Belknap County, NH")
    expect(browser.locator("#orders .cards:not(#tools) a")).to_have_count(8)


def test_the_form_takes_bare_letters_as_the_command_line_does(visit, built):
    browser = visit(built[1].as_uri() + "/", "plans/granite/unlisted.html?call=wqun&kind=fm&county=033001")
    expect(browser.locator("#facts")).to_contain_text("WQUN/FM")


def test_no_public_page_depends_on_restricted_monitoring(built, tmp_path):
    draft = Draft(built[0].folder, tmp_path).append("monitoring.yaml", "restricted: true\n")

    def published():
        plan, site = edition(draft.load(), "public"), Site("Plans", "public", TODAY, "", {})
        parts = (documents(plan)[addresses.finder_data(plan)], *pages(plan).values())
        return dict(file for part in parts for file in part(site, plan))

    before = published()
    assert "WQSP-FM" not in before[f"{STATIONS}/wqun-fm.html"]
    draft.replace("monitoring.yaml", "{source: WQSP-FM, input: 2}", "WQCA-FM")
    assert published() == before
