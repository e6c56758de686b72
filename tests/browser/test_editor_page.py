"""Change the plan, in Chromium. An engine is slow to start, so each test tells a whole story on one page."""

import shutil
from urllib.parse import parse_qs, urlsplit

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.support import GRANITE, Draft
from tests.website.support import tab_to

pytestmark = pytest.mark.xdist_group("browser")

SLOW = 90_000
STORE_THE_FIRST_STEP_TWICE = """() => {
    const [[key, stored]] = Object.entries(localStorage), steps = JSON.parse(stored);
    localStorage[key] = JSON.stringify([steps[0], ...steps]);
}"""
DROP = """(text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "roster.csv"));
    document.dispatchEvent(new DragEvent("drop", {dataTransfer}));
}"""
FORMS_THAT_ALTER_THEIR_VALUE = """async () => {
    const found = [];
    for (const part of Object.keys((await engine.ask("editor.show", {edits: []})).parts)) {
        const shown = await engine.ask("editor.show", {edits: [], part});
        const forms = shown.part.tables.flatMap(({form, rows}) => rows.map(({value}) => ({form, value})));
        for (const {form, value} of [...forms, shown.part].filter(({form}) => form))
            if (formFor(form, value, shown).read() !== value) found.push(value);
    }
    return found;
}"""


def settled(page):
    expect(page.locator("#editor")).to_have_attribute("aria-busy", "false", timeout=SLOW)
    expect(page.locator("#verdict")).not_to_have_text("Checking…", timeout=SLOW)
    return page


def click(page, *names):
    for name in names:
        page.get_by_role("button", name=name).first.click()
        settled(page)


def fill(page, **values):
    for label, value in values.items():
        field = page.get_by_label(label.replace("_", " "), exact=True)
        field.select_option(value) if field.evaluate("field => field.tagName") == "SELECT" else field.fill(value)
    click(page, "Add to the draft")


def test_a_proposal_made_by_clicking_changes_the_real_files_and_keeps_their_comments(
    visit, tool_site, easplan, tmp_path
):
    page = visit(tool_site.served, "plans/granite/stations/wqke-fm.html")
    page.get_by_role("link", name="Report a wrong value").click()
    fill(settled(page), Frequency="high")
    expect(page.get_by_label("Frequency", exact=True)).to_be_focused()
    expect(page.locator("#undo")).to_be_disabled()
    fill(page, Frequency="102.4")
    expect(page.locator(".field", has_text="Frequency").first).to_contain_text("not on the FM dial")
    click(page, "Undo", "WQKE-FM", "Change a frequency")
    fill(page, New_frequency="102.3")
    click(page, "Move a county")
    fill(page, County="Belknap County, NH", To_the_area="North Country")
    expect(page.locator("#draft")).to_contain_text("To: Unlisted stations in Belknap County")

    page.get_by_text("Tell the stations, and file with the FCC").click()
    for name, said in (("notices to print", f"{tool_site.served}plans/granite/stations/"), ("the filing", "I certify")):
        with page.expect_download(timeout=SLOW) as paper:
            click(page, f"Save {name}")
        assert said in paper.value.path().read_text(encoding="utf-8")

    page.evaluate(STORE_THE_FIRST_STEP_TWICE)  # the second no longer fits, as when a draft has been merged
    page.reload()
    expect(settled(page).locator("#said")).to_contain_text("are left out:WQKE-FM changes its frequency")
    click(page, "Monitoring", "Seacoast", "Add to Alternates")
    page.get_by_label("Alternates 2", exact=True).select_option("WQNA-FM")
    click(page, "Add to the draft")
    page.evaluate(DROP, "Call sign,Frequency,County\nWQAB-AM,1230,Belknap\n")
    expect(page.locator("#said")).to_contain_text("WQAB-AM", timeout=SLOW)
    click(settled(page), "Propose", "Continue")
    with page.expect_download() as saved:
        click(page, "Save as a file")
    issue = urlsplit(page.get_by_role("link", name="Open the issue").get_attribute("href"))
    assert parse_qs(issue.query)["proposal"] == [saved.value.path().read_text()]

    real, expected = Draft(GRANITE, tmp_path / "real"), Draft(GRANITE, tmp_path / "expected")
    for plan in (real, expected):
        plan.replace("sources.yaml", "101.9", "101.9  # since 1988").replace(
            "areas.yaml", "Belknap", "Belknap  # lakes"
        )
    expected.replace("plan.yaml", '"1.0"', '"2.0"').replace("sources.yaml", "101.9", "102.3")
    expected.append("sources.yaml", '  WQAB-AM:\n    service: am\n    frequency: 1230\n    county: "033001"\n')
    expected.replace("areas.yaml", belknap := '      "033001": Belknap  # lakes\n', "")
    expected.replace("areas.yaml", '      "033003"', f'{belknap}      "033003"')
    expected.replace("monitoring.yaml", "alternates: [WQPE-AM]", "alternates: [WQPE-AM, WQNA-FM]")
    today = page.evaluate("new Date().toLocaleDateString('sv')")
    flags = ("--format", "json", "--today", today)
    diff = easplan("apply", real.folder, shutil.copy(saved.value.path(), tmp_path), *flags).json
    assert all(real.text(file.name) == expected.text(file.name) for file in GRANITE.iterdir())

    review = page.evaluate(
        "engine.ask('editor.review', {edits: JSON.parse(Object.values(localStorage)[0]).flatMap(step => step.edits)})"
    )
    assert placeless(review["diff"]) == placeless(diff)
    assert placeless(review["check"]) == placeless(easplan("check", real.folder, *flags).json)


def placeless(data):
    """The browser has none of the real files, so its findings have other positions, and another order in a file."""
    if isinstance(data, dict):
        kept = {key: placeless(value) for key, value in data.items() if key not in ("file", "line", "column")}
        return {key: sorted(value, key=str) if key.endswith("findings") else value for key, value in kept.items()}
    return list(map(placeless, data)) if isinstance(data, list) else data


def test_from_a_disk_on_a_phone_and_by_keyboard(visit, tool_site):
    page = visit(tool_site.disk, "plans/granite/edit.html?county=033001", viewport={"width": 390, "height": 800})
    faults = []

    def look():
        width = page.evaluate("document.documentElement.scrollWidth")
        options = {"resultTypes": ["violations"], "preload": False}  # from a disk, axe cannot fetch the styles
        violations = Axe().run(page, options=options).response["violations"]
        faults.extend([(each["id"], each["nodes"][0]["html"]) for each in violations] + [width] * (width > 390))

    def press(name):
        tab_to(page, page.get_by_role("button", name=name).first)
        page.keyboard.press("Enter")
        settled(page)

    tab_to(settled(page), page.get_by_label("To the area"))
    page.keyboard.type("Sea")
    press("Add to the draft")
    expect(page.locator("#said")).to_contain_text("Belknap County moves from Capital to Seacoast")
    look()
    press("What if a station is off the air?")
    page.keyboard.press("Tab")
    page.keyboard.type("WQCA")
    press("Show")
    expect(page.locator(".blocks")).to_contain_text("With WQCA-FM off the air")
    look()
    click(page, "Usual jobs", "Replace a key station")
    page.get_by_label("Station to replace").select_option("WQNA-FM")
    click(page, "Suggest")
    page.get_by_label("The assignment of North Country").uncheck()
    expect(page.locator(".blocks").first).to_have_attribute("aria-busy", "false", timeout=SLOW)
    expect(page.locator(".blocks").first).to_contain_text("with WQNA-FM off the air")
    look()
    press("Add the ticked ones")
    expect(page.locator("#draft")).to_contain_text("WQNA-FM is no longer LP-1")
    expect(page.locator("#draft")).not_to_contain_text("sources of North Country")
    for names in (["Monitoring"], ["North Country"], ["Contacts", "Add to Contacts"], ["Propose", "Continue"]):
        click(page, *names)
        look()
    assert faults == []
    assert page.evaluate(FORMS_THAT_ALTER_THEIR_VALUE) == []
