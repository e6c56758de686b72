import pytest
from axe_playwright_python.sync_playwright import Axe

pytestmark = pytest.mark.xdist_group("browser")


def test_a_dispatcher_finds_the_countys_page_and_checks_a_draft(browser, tool_site):
    with browser.new_context(viewport={"width": 390, "height": 800}) as context:
        page = context.new_page()
        page.goto(f"{tool_site.disk}index.html?q=rockingham")
        page.get_by_role("link", name="Send an alert: Rockingham County").click()
        page.get_by_role("link", name="check a draft").click()
        page.get_by_label("Event").select_option("NUW")
        page.get_by_text("Add other places").click()
        page.get_by_role("checkbox", name="Coos County").check()
        page.get_by_label("Hazard").fill("<b>A leak</b> at the plant.")
        page.get_by_label("Short text for phones").fill("x" * 91)
        page.get_by_role("button", name="Check the draft").click()
        page.locator("#answer").wait_for(timeout=120_000)

        report = page.locator("#report").inner_text()
        for words in ("ZCZC-CIV-NUW-033015-033007+0100", "has 91 characters", "the source, the place, the action and"):
            assert words in report
        tooltips = page.locator("#map [data-county] title").all_text_contents()
        assert {tooltip for tooltip in tooltips if "Not addressed" not in tooltip} == {
            "Rockingham County, NH (033015): Every station must air it",
            "Coos County, NH (033007): Nobody is set to air it",
        }
        assert page.evaluate("document.documentElement.scrollWidth") <= 390
        assert Axe().run(page).response["violations"] == []

        page.get_by_label("Valid for").fill("soon")
        assert page.locator("#answer").is_hidden()
        page.get_by_role("button", name="Check the draft").click()
        page.get_by_text("soon is not a length of time").wait_for()
        assert page.locator("#map").is_hidden()
