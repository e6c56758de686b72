"""Check my log, as an engineer uses it in Chromium. Starting the engine is slow, so each test is a whole visit."""

import json
import re
import shutil

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from easplan.audit.logs import MAX_TEXT_BYTES
from tests.audit.logs import around, as_csv, as_sage
from tests.support import GRANITE
from tests.website.support import Page, tab_to

pytestmark = pytest.mark.xdist_group("browser")

PAGE = "plans/granite/audit.html"


def says(page, words):
    expect(page.locator("#verdict")).to_contain_text(words, timeout=120_000)


def saved(page, button):
    with page.expect_download(timeout=60_000) as download:
        page.get_by_role("button", name=button).click()
    return download.value.path().read_bytes()


def faults(page):
    violations = (
        Axe()
        .run(page, options={"resultTypes": ["violations"], "iframes": False, "preload": False})
        .response["violations"]
    )
    is_too_wide = page.evaluate("document.documentElement.scrollWidth > innerWidth")
    return [(each["id"], each["nodes"][0]["html"]) for each in violations] + ["scrolls sideways"] * is_too_wide


def test_an_engineer_on_a_phone_answers_by_keyboard_and_gets_the_report(visit, tool_site, tmp_path):
    (log := tmp_path / "march.csv").write_text(as_csv(around(first=None, second="ROCK 89 ")))
    page = visit(
        tool_site.served,
        "plans/granite/stations/wqtv-tv.html",
        viewport={"width": 390, "height": 800},
        color_scheme="dark",
    )
    page.get_by_role("link", name="Check my log").press("Enter")
    expect(page.get_by_label("Call sign")).to_have_value("WQTV-TV")
    tab_to(page, page.get_by_label("Choose the logs"))
    page.set_input_files("#files", log)
    says(page, "not known")
    assert faults(page) == []

    tab_to(page, source := page.get_by_label("Which of your sources is"))
    for missing in ("WQSP-FM", "WQPE-AM"):  # a slow hand stops at the wrong source, which is audited meanwhile
        page.keyboard.press("ArrowDown")
        expect(page.locator(".misses")).to_contain_text(missing, timeout=60_000)
        expect(source).to_be_focused()
    tab_to(page, cause := page.get_by_label("The cause"))
    page.keyboard.type("Ice on the <antenna>\n")
    says(page, "not received but explained")
    expect(cause).to_be_focused()
    assert "Cause: Ice on the <antenna>" in Page(saved(page, "Save the report")).text
    page.get_by_role("button", name="Print the report").click()
    expect(page.frame_locator("#printing").locator("body")).to_contain_text("Signature", timeout=60_000)

    page.reload()
    page.set_input_files("#files", log)
    says(page, "not received but explained")
    expect(cause).to_have_value("Ice on the <antenna>")


def test_from_a_disk_bad_files_and_cancelling_leave_the_page_usable(visit, tool_site, tmp_path, easplan, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page = visit(tool_site.disk, f"{PAGE}?call=WQTV-TV")
    page.get_by_role("button", name="Cancel").click()
    expect(page.locator("#engine")).to_contain_text("Cancelled")

    (tmp_path / "minutes.txt").write_text("We met in May.\n")
    with (tmp_path / "huge.txt").open("wb") as huge:
        huge.write(as_csv(around()).encode() * 100)
        huge.truncate(MAX_TEXT_BYTES + 1)
    for name in ("minutes.txt", "huge.txt"):
        page.set_input_files("#files", name)
        (finding,) = easplan("audit", GRANITE, "WQTV-TV", name, "--format", "json").json["findings"]
        expect(page.locator("#result")).to_contain_text(finding["message"], timeout=120_000)

    logs = {"WQTV-TV.txt": as_sage(around(own=None)), "WQKE-FM.csv": as_csv(around()), "WZZZ-FM.csv": as_csv(around())}
    dropped = page.evaluate_handle("new DataTransfer()")
    for name, text in logs.items():
        (tmp_path / name).write_text(text)
        dropped.evaluate("(data, [name, text]) => data.items.add(new File([text], name))", [name, text])
    page.dispatch_event(".drop", "drop", {"dataTransfer": dropped})
    says(page, "The logs of 2 stations")
    page.get_by_label("In which county is WZZZ-FM?").select_option(label="Cheshire County, NH")
    says(page, "The logs of 3 stations")
    page.set_viewport_size({"width": 390, "height": 800})
    assert faults(page) == []
    printed = easplan("audit-stations", GRANITE, *logs, "--county", "WZZZ-FM=Cheshire", "--format", "json")
    assert json.loads(saved(page, "Save as data")) == printed.json

    page.select_option("[name=mode]", label="The whole network")
    expect(page.locator("#links")).to_be_visible(timeout=60_000)
    assert page.evaluate("engine.loaded.map").startswith("<svg")
    assert faults(page) == []


def test_what_a_station_told_the_form_is_not_asked_again(visit, tool_site):
    page = visit(tool_site.disk, "plans/granite/unlisted.html?call=WZZZ-FM&kind=fm&county=033011&covers=033019")
    page.get_by_role("link", name="Check my log").click()
    page.wait_for_load_state()
    page.evaluate("engine.cancel(); engine.ask = (name, {answers}) => new Promise(() => (window.sent = answers)); 0")
    page.set_input_files("#files", {"name": "a.csv", "mimeType": "text/csv", "buffer": b"time"})
    told = {"call": "WZZZ-FM", "place|WZZZ-FM": "033011", "county|WZZZ-FM|033019": "yes", "service|WZZZ-FM": "fm"}
    assert page.evaluate("sent").items() >= told.items()


def test_a_site_that_lacks_a_part_says_that_it_cannot_start(browser, tool_site, tmp_path):
    shutil.copytree(tool_site.folder, tmp_path / "site", ignore=shutil.ignore_patterns("runtime.js", "*.zip"))
    with browser.new_context() as context:
        page = context.new_page()
        page.goto((tmp_path / "site" / PAGE).as_uri())
        expect(page.locator("#engine")).to_contain_text(re.compile("could not start.*unzip the whole site"))
        expect(page.get_by_role("button", name="Cancel")).to_be_hidden()
