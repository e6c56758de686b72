"""A station's journeys through the form for its own details, in Chromium."""

import json
import re
import zipfile
from contextlib import suppress
from urllib.parse import parse_qs, urlencode, urlsplit

from playwright.sync_api import expect

from easplan.eas.county_names import CountyError, parse_county
from tests.website.support import tab_to

FORM = "plans/granite/unlisted.html"


def test_keyboard_alone_goes_from_a_failed_search_to_a_preset(visit, served, site, easplan):
    page = visit(served, viewport={"width": 360, "height": 740})
    tab_to(page, page.get_by_role("searchbox"))
    page.keyboard.type("kzzz-fm")
    tab_to(page, page.locator(".finder-unlisted").get_by_role("link", name="Granite Test EAS Plan"))
    page.keyboard.press("Enter")
    expect(page.get_by_label("Call sign")).to_have_value("kzzz-fm")
    expect(page.get_by_label("Operational area")).to_be_hidden()
    for label, typed in (("Kind of station", "FM"), ("County of license", "Sullivan"), ("Operational area", "North")):
        tab_to(page, page.get_by_label(label))
        page.keyboard.type(typed)
    tab_to(page, page.get_by_label("Grafton County, NH"))
    page.keyboard.press("Space")
    tab_to(page, page.get_by_label("Add another"))
    page.keyboard.type("rockingham")
    tab_to(page, page.get_by_role("button", name="Show my orders"))  # without pressing Add
    page.keyboard.press("Enter")

    expect(page.locator("h1")).to_have_text("KZZZ-FM")
    assert parse_qs(urlsplit(page.url).query) == {
        "call": ["kzzz-fm"], "kind": ["fm"], "county": ["033019"], "area": ["north"], "covers": ["033009", "033015"]
    }  # fmt: skip
    expect(page.locator(".inputs")).to_contain_text("WQNA-FM 103.7 MHz")
    tab_to(page, page.get_by_role("link", name="Vendor-neutral JSON"))
    with page.expect_download() as download:
        page.keyboard.press("Enter")
    assert download.value.suggested_filename == "kzzz-fm-preset-json.json"
    flags = ["--county", "033019", "--county", "033009", "--county", "033015", "--area", "north", "--device", "json"]
    printed = easplan("preset", site.repository / "plans/granite", "KZZZ-FM", *flags).out
    assert download.value.path().read_bytes() == printed.encode()
    assert json.loads(printed)["sender_id"] == "KZZZ/FM "


def test_from_a_county_page_on_the_disk_to_a_checklist(visit, site, tmp_path):
    with zipfile.ZipFile(site.folder / "site.zip") as archive:
        archive.extractall(tmp_path)
    page = visit(tmp_path.as_uri() + "/", "plans/inland-northwest/counties/016055.html", offline=True)
    page.get_by_role("link", name="Add your call sign").click()
    page.get_by_label("Call sign").fill("KZZZ-LP")
    page.get_by_label("Kind of station").select_option(label="Low-power FM station")
    page.get_by_role("button", name="Show my orders").click()
    expect(page.locator("#facts dd")).to_contain_text(["Low-power FM station", "Kootenai County, ID", "KZZZ/LP"])
    with page.context.expect_page() as opened:
        page.locator("#orders .cards a").first.click()
    expect(opened.value.locator("h1")).to_have_text("EAS checklist: KZZZ-LP")
    opened.value.reload()
    expect(opened.value.locator("h1")).to_have_text("EAS checklist: KZZZ-LP")
    with opened.value.expect_download() as download:
        opened.value.get_by_role("button", name="Save").click()
    assert download.value.suggested_filename == "kzzz-lp-checklist.html"
    assert b"<h1>EAS checklist: KZZZ-LP" in download.value.path().read_bytes()
    opened.value.emulate_media(media="print")
    expect(opened.value.get_by_role("button", name="Print")).to_be_hidden()


def test_the_kind_comes_from_the_call_sign_and_a_station_cannot_be_a_translator(visit, served):
    page = visit(served, f"{FORM}?county=033007")
    call, kind = page.get_by_label("Call sign"), page.get_by_label("Kind of station")
    for typed, taken in {"kzzz cd": "class-a", "KZZZ-LP": "", "k250ab": "translator", "KZZZ-FM": "fm"}.items():
        call.fill(typed)
        expect(kind).to_have_value(taken)
    kind.select_option("translator")
    expect(page.locator("#kind-question input")).to_be_hidden()
    page.goto(f"{served}{FORM}?call=KZZZ-FM&kind=translator&county=033007&keep=kind")
    page.get_by_role("button", name="Use FM station").click()
    expect(page.locator("#exempt")).to_be_hidden()
    expect(kind).to_have_value("fm")


def test_back_keeps_what_was_typed_and_edits_withdraw_the_downloads(visit, served):
    page = visit(served, FORM)
    page.get_by_label("Call sign").fill("AT&T U-verse")
    page.get_by_label("Kind of station").select_option("cable")
    page.get_by_label("County of license").select_option("033007")
    page.get_by_label("Grafton County, NH").check()
    page.get_by_role("button", name="Show my orders").click()
    expect(page.locator("h1")).to_have_text("AT&T U-verse")
    page.get_by_text("Change your station's details").click()
    download = page.get_by_role("link", name="Vendor-neutral JSON")
    page.get_by_label("Grafton County, NH").uncheck()
    expect(download).to_be_hidden()
    expect(page.get_by_text("Your details have changed")).to_be_visible()
    page.get_by_label("Grafton County, NH").check()
    expect(download).to_be_visible()
    page.go_back()
    expect(page.get_by_label("Call sign")).to_have_value("AT&T U-verse")
    expect(page.get_by_label("Kind of station")).to_have_value("cable")
    expect(page.get_by_label("Grafton County, NH")).to_be_checked()


def test_a_missing_area_is_brought_into_view(visit, served):
    page = visit(served, f"{FORM}?call=KZZZ-FM&county=033019", viewport={"width": 360, "height": 500})
    expect(page.get_by_label("Operational area")).to_be_focused()
    expect(page.get_by_label("Operational area")).to_be_in_viewport()


def test_a_county_is_read_as_the_command_line_reads_it(visit, served):
    def code(text):
        with suppress(CountyError):
            return parse_county(text, ["NH"]).code_without_part()

    typed = [
        *("Coös", "coos co.", "County of Grafton", "Belknap, NH", "Belknap, new hampshire", "York", "York, ME", "Rock"),
        *("St Clair, MI", "Saint Clair County, Michigan", "Oakland (MI)", "Dona Ana, NM", "Richmond, VA"),
        *("City of Richmond, VA", "Jefferson, LA", "33007", "133007", "092043", "033000", "Coos (33007)", "33007 Coos"),
        *("Coos (33009)", "999999", "000000", "033002", "007", "0330071", "Coos (north)", "__proto__"),
    ]
    read = visit(served, FORM).evaluate("typed => Promise.all(typed.map(easplanPlaces.read))", typed)
    assert dict(zip(typed, (each.get("code") for each in read), strict=True)) == {text: code(text) for text in typed}


def test_an_area_page_passes_its_area_on_and_a_county_that_has_one_overrules_it(visit, served):
    page = visit(served, "plans/granite/areas/coast.html")
    page.get_by_role("link", name="Add your call sign").click()
    page.get_by_label("County of license").select_option("033019")
    expect(page.get_by_label("Operational area")).to_have_value("coast")
    page.goto(f"{served}{FORM}?call=KZZZ&kind=am&county=033007&area=coast")
    expect(page.locator("#facts dd")).to_contain_text(["Coos County, NH", "North Country"])
    expect(page.locator("#command")).not_to_contain_text("--area")


def test_a_listed_station_with_no_county_completes_itself(visit, served, site):
    (address,) = (name for name, data in site.files.items() if b"Add this station&#39;s counties" in data)
    page = visit(served, address)
    name = page.locator("h1").text_content()
    page.get_by_role("link", name="Add this station's counties").click()
    expect(page.get_by_label("Kind of station")).to_be_hidden()
    page.get_by_label("County of license").select_option("053063")
    page.get_by_role("button", name="Show my orders").click()
    expect(page.locator("h1")).to_have_text(name)
    expect(page.locator("#orders")).to_contain_text("Spokane County, WA")
    expect(page.locator("#orders")).not_to_contain_text("The county of license is not known")


def test_call_letters_without_their_suffix_point_to_the_listed_station(visit, served):
    page = visit(served, f"{FORM}?call=WQPE&kind=am&county=033011")
    page.locator("#namesakes").get_by_role("link", name="WQPE-AM").click()
    expect(page).to_have_url(re.compile("stations/wqpe-am.html$"))


def test_a_damaged_address_shows_the_form_and_no_orders(visit, served):
    text = "<img src=x onerror=alert(1)>\"$(x)'"
    sound = {"call": "KZZZ", "kind": "cable", "county": "033019", "area": "north", "covers": "033009"}
    page = visit(served, f"{FORM}?{urlencode(sound)}")
    expect(page.locator("h1")).to_have_text("KZZZ")
    for field, value in [
        *((field, text) for field in sound),
        ("covers", "999999"),
        ("county", "__proto__"),
        ("area", "constructor"),
    ]:
        page.goto(f"{served}{FORM}?{urlencode(sound | {field: value})}")
        expect(page.get_by_role("button", name="Show my orders")).to_be_visible()
        expect(page.locator("#orders")).to_be_empty()
        expect(page.locator("#command")).to_be_hidden()
        assert page.locator("main img").count() == 0


def test_a_lost_connection_is_reported(browser, served):
    with browser.new_context() as context:
        context.route("**/unlisted/*.js", lambda route: route.abort())
        page = context.new_page()
        page.goto(f"{served}{FORM}?call=KZZZ&kind=am&county=033007")
        expect(page.get_by_text("The orders could not be loaded")).to_be_visible()


def test_without_javascript_the_form_gives_way_to_the_counties(visit, served):
    page = visit(served, FORM, java_script_enabled=False)
    expect(page.get_by_label("Call sign")).to_be_hidden()
    page.get_by_role("link", name="Strafford County, NH").click()
    expect(page.locator(".inputs")).to_contain_text("WQCA-FM 97.5 MHz")
