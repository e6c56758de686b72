import html
import io
import json
import re

import pypdf
import pytest

from easplan.analysis.editions import edition
from easplan.analysis.participants.roster import participants
from easplan.analysis.station.lookup import find_participant
from easplan.outputs.checklists.originator import originator_checklist
from easplan.outputs.checklists.station import station_checklist
from easplan.outputs.orders.orders import orders_for
from easplan.outputs.orders.sources import source_text
from tests.support import GRANITE, SHIPPED, TODAY, shipped


def checklist_of(plan, id, *counties):
    return station_checklist(orders_for(plan, find_participant(plan, id, counties)), TODAY)


def html_text(checklist):
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", checklist.as_html().partition("</head>")[2])).split())


def pdf_pages(checklist):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(io.BytesIO(checklist.as_pdf())).pages]


def test_a_name_that_ends_in_parentheses_does_not_get_a_second_pair(draft):
    plan = draft.replace("sources.yaml", "    frequency: 162.400", "    name: Weather Radio (nearest)").load()
    assert source_text(plan, "KQW40") == "Weather Radio (nearest; frequency not given)"


def test_html_and_pdf_both_fill_in_the_blanks():
    plan = shipped("minnesota")
    checklist = checklist_of(plan, "KZZZ-FM", "027053")
    wanted = [
        *(plan.edition, "Unofficial transcription", "Sender ID: KZZZ ", "027053 Hennepin", "FEMA IPAWS", "11.35(d)"),
        *("13:44 CST", "22:44 CDT", "FCCOPS@fcc.gov", "eas@eas.talklist.com", "Signature", "Station readiness"),
        "Check the connection to IPAWS-OPEN.",
    ]
    for text in (html_text(checklist), " ".join(pdf_pages(checklist))):
        assert [words for words in wanted if words not in text] == []


def test_monitoring_and_paths_are_the_plans(draft):
    text = html_text(checklist_of(draft.load(), "WQKE-FM"))
    assert "WQPE-AM (610 kHz, Manchester)" in text
    assert re.search("Primary path: WQPE-AM → you. Backup path: .*WQSP-FM → you", text)


@pytest.mark.parametrize(
    ("id", "has", "lacks"),
    [
        ("WQKE-FM", ["Send a weekly test", "Weekly test sent", "73.1840"], ["your turn", "On video", "76.1711"]),
        ("WQNA-FM", ["your turn", "033003 Carroll"], ["You need no encoder"]),
        ("WQTV-TV", ["On video", "025017 Middlesex (MA)"], ["your turn"]),
        (
            "WQLO-LP",
            ["You need no encoder", "script", "11.35(d)"],
            ["Send a weekly test", "Weekly test sent", "chief operator"],
        ),
        ("W240QB", ["11.11(b)", "decoder of WQNB-AM", "WQNB-AM → you"], ["Weekly log", "Monitor two"]),
    ],
)
def test_each_kind_of_station_gets_its_own_duties(draft, id, has, lacks):
    text = html_text(checklist_of(draft.load(), id))
    assert [words for words in has + lacks if words in text] == has


@pytest.mark.parametrize(("id", "is_excused"), [("WZZZ-LP", True), ("WZZZ-FM", False)])
def test_a_plans_weekly_test_is_not_asked_of_a_station_with_no_encoder(id, is_excused):
    text = html_text(checklist_of(shipped("michigan"), id, "026163")).partition("Required Weekly Test:")[2]
    assert ("You send no weekly test" in text) == is_excused


@pytest.mark.parametrize("name", SHIPPED)
def test_a_station_with_no_encoder_is_asked_to_tick_nothing_of_one(name):
    plan = shipped(name)
    text = html_text(checklist_of(plan, "KZZZ-LP", next(iter(plan.counties)))).partition("Set up and proved by")[0]
    assert not re.search("encoder|[Ww]e send|You send the", re.sub("(needs? |and )no encoder", "", text))
    assert "on all your program streams" in text


def test_events_are_named_and_each_abbreviation_is_explained_once():
    text = html_text(checklist_of(shipped("michigan"), "WZZZ-FM", "026163"))
    assert "Civil Danger Warning (CDW), Evacuation Immediate (EVI)" in text
    assert [text.count(key) for key in ("IPAWS: the federal alert server.", "ETRS: the FCC's", "CIV: civil")] == [1] * 3
    assert "version 2.0, effective 2016-10-26. If your station's page shows a later version" in text


def test_the_blanks_are_the_inputs_that_every_possible_area_requires():
    text = html_text(checklist_of(shipped("minnesota"), "KZZZ-FM", "027053"))
    assert re.findall(r"Required: input (\d): _", text) == ["1", "2", "4"]
    assert (text.count("A weekly test from _"), text.count("From _")) == (3, 3)
    assert "your three sources" in text


def test_only_the_open_questions_that_affect_it_are_named(draft):
    draft.write(
        "errata.yaml",
        "questions:\n"
        "  here: {question: 'Is St. Keene covered?', cite: A, about: [WQKE-FM]}\n"
        "  there: {question: 'Is Dover covered?', cite: A, about: [coast]}\n"
        "gaps:\n"
        "  map: {missing: The map of Mt. Washington. It was torn out., cite: B, about: [all]}\n",
    )
    text = html_text(checklist_of(draft.load(), "WQKE-FM"))
    assert "Is St. Keene covered? Missing: The map of Mt. Washington. It was torn out." in text
    assert "Is Dover" not in text


def test_withheld_assignments_stay_off_the_checklist(draft):
    plan = edition(draft.append("monitoring.yaml", "restricted: true\n").load(), "public")
    text = html_text(checklist_of(plan, "WQKE-FM"))
    assert "withheld" in text
    assert "610 kHz" not in text
    assert "→" not in text


@pytest.mark.parametrize("name", SHIPPED)
def test_every_real_checklist_is_made_and_the_longest_is_readable_on_five_pages(name):
    plan = shipped(name)
    answers = [orders_for(plan, participant) for participant in participants(plan).values()]
    longest = max(answers, key=lambda answer: len(station_checklist(answer, TODAY).as_html()))
    checklist = station_checklist(longest, TODAY)
    pages = pdf_pages(checklist)
    assert (checklist.dense, len(pages) <= 5) == (False, True)
    assert "Set up and proved by" in " ".join(pages[:3])
    assert all(f"version {plan.about.version}" in page for page in pages)
    assert ("Open questions" in " ".join(pages)) == bool(longest.questions)


@pytest.mark.parametrize("name", SHIPPED)
def test_a_plain_station_signs_its_checklist_by_the_second_page(name):
    plan = shipped(name)
    assert "Set up and proved by" in " ".join(pdf_pages(checklist_of(plan, "KZZZ-FM", next(iter(plan.counties))))[:2])


def test_a_translators_checklist_says_what_the_rule_leaves_open(draft):
    text = html_text(checklist_of(draft.load(), "W299ZZ"))
    assert "needs no EAS unit" in text
    assert "leaves open those that air an AM station" in text


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("monterey-bay", ["By telephone", "What residents should do", "006069 San Benito"]),
        ("inland-northwest", ["(incomplete)", "Activation worksheet"]),
        ("michigan", ["only when lives are at risk", "not the plan's own form", "026000 all of Michigan"]),
    ],
)
def test_the_originators_checklist(name, words):
    text = html_text(originator_checklist(shipped(name)))
    assert [each for each in words if each not in text] == []


def test_a_plans_text_stays_text(draft):
    marked = '<b>x</b> &amp; {{7*7}} #panic("x") $y$ *z* ] \\ @ref'
    draft.replace("plan.yaml", "Granite Test EAS Plan", json.dumps(marked))
    lists = [{"for": reader, "title": marked, "items": [marked]} for reader in ("station", "originator")]
    draft.write("checklists.yaml", json.dumps({"checklists": lists}))
    plan = draft.load()
    for checklist in (checklist_of(plan, "WQKE-FM"), originator_checklist(plan)):
        assert "<b>" not in checklist.as_html()
        assert html_text(checklist).count(marked) == 3
        assert " ".join(pdf_pages(checklist)).count(marked) >= 2


def test_the_same_plan_gives_the_same_pdf(draft):
    first, second = (checklist_of(draft.load(), "WQKE-FM").as_pdf() for _ in range(2))
    assert first == second
    assert b"CreationDate" not in first


@pytest.mark.parametrize(
    ("arguments", "file", "start"),
    [
        (["WQKE-FM"], "a.PDF", b"%PDF"),
        (["WZZZ", "--county", "Coos", "--service", "cable"], "a.html", b"<!doctype html>"),
        (["--originators"], "new/a.pdf", b"%PDF"),
    ],
)
def test_the_ending_says_what_is_written(easplan, tmp_path, arguments, file, start):
    assert easplan("checklist", GRANITE, *arguments, "--out", tmp_path / file).status == 0
    assert (tmp_path / file).read_bytes().startswith(start)


@pytest.mark.parametrize(
    ("arguments", "file", "words"),
    [
        (["WQKE-FM"], "a.docx", ".pdf or .html"),
        ([], "a.pdf", "either a station's ID"),
        (["WQKE-FM", "--originators"], "a.pdf", "either a station's ID"),
        (["WZZZ"], "a.pdf", "--county"),
    ],
)
def test_wrong_usage_writes_nothing(easplan, tmp_path, arguments, file, words):
    result = easplan("checklist", GRANITE, *arguments, "--out", tmp_path / file)
    assert (result.status, list(tmp_path.iterdir())) == (2, [])
    assert words in result.err


def test_the_page_is_accessible_fits_a_phone_and_prints_on_four_pages(browser):
    from axe_playwright_python.sync_playwright import Axe

    page = browser.new_page(viewport={"width": 360, "height": 700})
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.set_content(checklist_of(shipped("michigan"), "WJR-AM").as_html())
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert [violation["id"] for violation in Axe().run(page).response["violations"]] == []
    assert len(pypdf.PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True))).pages) <= 4
    assert requests == []
    page.close()
