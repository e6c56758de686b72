"""The form hands the engine each station for which no case was prepared."""

import pytest
from playwright.sync_api import expect

from tests.browser.support import ask
from tests.extracts import with_extracts
from tests.support import TODAY

pytestmark = pytest.mark.xdist_group("browser")


def test_a_doubtful_kind_is_questioned_and_if_kept_is_noted_in_the_files(visit, tool_site, easplan, tmp_path):
    page = visit(tool_site.disk, "plans/granite/unlisted.html?call=KZZZ-FM&kind=lpfm&county=033007&covers=148201")
    page.clock.set_fixed_time(f"{TODAY}T12:00")
    expect(page.locator("#kind-question")).to_contain_text("A call sign like WXYZ-FM is")
    expect(page.locator("#orders")).to_be_empty()
    page.locator("#kind-question").get_by_label("Keep what I chose").check()
    page.get_by_role("button", name="Show my orders").click()
    expect(page.locator("#orders")).to_contain_text("the kind that was given", timeout=120_000)
    expect(page.locator("#facts dd")).to_contain_text(["Low-power FM station", "Coos County", "North Country"])
    with page.expect_download() as download:
        page.get_by_role("button", name="Save Checklist").click()
    flags = ["--county", "033007", "--county", "148201", "--service", "lpfm", "--today", TODAY]
    easplan("checklist", tool_site.plans / "granite", "KZZZ-FM", *flags, "--out", tmp_path / "checklist.html")
    assert download.value.path().read_bytes() == (tmp_path / "checklist.html").read_bytes()


def test_a_county_that_is_derived_from_the_city_can_be_corrected(draft):
    plan = with_extracts(draft).replace("sources.yaml", '    county: "033015"\n', "").load()
    elsewhere = {"050027": [["Vermont", "plans/vermont/counties/050027.html", ""]]}
    made = ask(plan, "form", id="WQLO-LP", counties=["033011", "050027"], area="", service="", elsewhere=elsewhere)
    assert made["areas"] == ["capital"]
    assert "derived" not in made["page"]
    assert 'href="../../plans/vermont/counties/050027.html"' in made["page"]


def test_the_suggested_tuning_is_accepted_as_on_the_command_line(draft, easplan):
    with_extracts(draft).replace("monitoring.yaml", "{source: WQSP-FM, input: 2}", "any_of: [WQCA-FM, WQSP-FM]")
    details = {"id": "WQUN-FM", "counties": ["033001", "033003"], "area": "", "service": "fm", "elsewhere": {}}
    flags = ["--county", "033001", "--county", "033003", "--device", "json", "--today", TODAY]
    printed = easplan("preset", draft.folder, "WQUN-FM", *flags, "--accept-tuning").out
    assert printed in ask(draft.load(), "form", **details, is_tuned=True)["files"]
    assert printed not in ask(draft.load(), "form", **details)["files"]
