"""A station's page on a phone: the answer is on the first screen, and the rest is short or folded."""

import pytest

from easplan.outputs import addresses
from easplan.util.resources import DEFAULT_SITE
from easplan.website.context import Site
from easplan.website.plan_files import pages
from tests.extracts import with_extracts
from tests.support import SHIPPED, TODAY, shipped

_MEASURE = """(pages) => pages.flatMap(([address, html]) => {
    document.body.innerHTML = html;
    const rows = document.querySelectorAll("h1, .answer a, main > .inputs [data-source]");
    const answer = [...rows].filter((each) => each.checkVisibility());
    const bottom = Math.max(...answer.map((each) => each.getBoundingClientRect().bottom));
    const words = document.body.innerText.split(/\\s+/).filter((word) => /\\w/.test(word)).length;
    const fits = bottom <= 720 && words <= 500 && document.documentElement.scrollWidth <= 390;
    return fits ? [] : [`${address}: ${bottom} px, ${words} words`];
})"""


@pytest.fixture(scope="module")
def phone(browser):
    page = browser.new_page(viewport={"width": 390, "height": 720})
    page.set_content('<!doctype html><body class="plain">')
    page.add_style_tag(path=DEFAULT_SITE / "assets/site.css")
    yield page
    page.close()


def too_long(phone, plan):
    """Lay out every page of orders, but only two counties', since the others differ little from their area's."""
    site = Site("EAS plans", "public", TODAY, "", {})
    skipped = {addresses.county_page(plan, code) for code in list(plan.counties)[2:]}
    files = (file for address, part in pages(plan).items() if address not in skipped for file in part(site, plan))
    bodies = [(address, text.partition('<body class="plain">')[2]) for address, text in files if 'id="monitor"' in text]
    assert len(bodies) > 3
    return phone.evaluate(_MEASURE, bodies)


@pytest.mark.parametrize("name", SHIPPED)
def test_every_real_page_leads_with_its_sources_and_shows_500_words_at_most(phone, name):
    assert too_long(phone, shipped(name)) == []


def test_so_does_every_page_of_a_plan_with_licenses(phone, draft):
    draft.replace("monitoring.yaml", "{source: WQSP-FM, input: 2}", "any_of: [WQCA-FM, WQSP-FM]")
    assert too_long(phone, with_extracts(draft).load()) == []


def test_any_number_of_doubts_fits_and_none_is_lost(phone, draft):
    question = "Is tower {} still in use? " + "The tables differ. " * 9
    entries = (
        f"  q{number}: {{question: {question.format(number)}, used: It is, cite: p. 1, about: [ipaws]}}\n"
        for number in range(40)
    )
    plan = draft.write("errata.yaml", "questions:\n" + "".join(entries)).load()
    assert too_long(phone, plan) == []
    assert "Is tower 0 still in use? Used meanwhile: It is" in " ".join(phone.inner_text("body").split())
    assert phone.text_content("body").count("still in use? The tables differ.") == 40


def test_no_urgent_doubt_is_folded_however_many_there_are(phone, draft):
    entry = "  q{0}: {{question: Is tower {0} in use by the station?, cite: p. 1, about: [all], affects: assignment}}\n"
    plan = draft.write("errata.yaml", "questions:\n" + "".join(map(entry.format, range(60)))).load()
    assert too_long(phone, plan)
    assert phone.inner_text("body").count("in use by the station?") == 60


def test_what_qualifies_an_event_is_not_folded_with_the_events(phone):
    plan = shipped("minnesota")
    address = addresses.county_page(plan, "027053")
    html = dict(pages(plan)[address](Site("EAS plans", "public", TODAY, "", {}), plan))[address]
    phone.evaluate(_MEASURE, [(address, html.partition('<body class="plain">')[2])])
    shown = phone.inner_text("body")
    assert "(NUW): log only; relay it only if you cover Dakota County" in shown
    assert "Under which code do snow squall warnings arrive?" in shown
    assert "Tornado Warning" not in shown
