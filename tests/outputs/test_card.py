"""The duty card and the county's page."""

import html
import re

import pypdfium2
import pytest

from easplan.analysis.editions import edition
from easplan.analysis.station.lookup import find_participant
from easplan.outputs.card import duty_card
from easplan.outputs.checklists.originator import originator_checklist
from easplan.outputs.orders.orders import orders_for
from tests.activation import with_activation
from tests.printing import print_faults, printed
from tests.support import GRANITE, SHIPPED, TODAY, shipped


def card(plan, id, *counties):
    return duty_card(plan, orders_for(plan, find_participant(plan, id, counties)), TODAY)


def words(document):
    marked = re.sub("</?(strong|em|small)>", "", document.as_html().partition("</head>")[2])
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", marked)).split())


def is_in_order(text, *phrases):
    return re.search(".*".join(map(re.escape, phrases)), text) is not None


@pytest.fixture
def granite(draft):
    return with_activation(draft).load()


def test_a_committees_own_script_is_filled_in(granite):
    text = words(card(granite, "WQNA-FM"))
    assert "WQNA-FM is testing the warning system of the North Country area. Nothing is wrong." in text
    page = words(originator_checklist(granite, "033007"))
    assert "WQNA-FM (LP-1): 603-555-0142 Coos County asks for an alert about ____________ (the hazard)." in page
    assert "siren" not in page
    assert "Sound the harbor siren" in words(originator_checklist(granite, "033015"))


def test_what_does_not_apply_is_left_off(granite):
    plain, television, primary = (words(card(granite, id)) for id in ("WQKE-FM", "WQTV-TV", "WQNA-FM"))
    assert [text for text in ("An official calls", "our turn", "crawl") if text in plain] == []
    assert "Put it in a crawl" in television
    assert is_in_order(primary, "An official calls", "our turn", "December 2026", "February 2027", "October 2027")
    assert "January 2027" not in primary  # the State Police's month
    assert "Air its script within 60 minutes" in words(card(granite, "WQLO-LP"))
    assert "Air it unchanged within 10 minutes" in primary
    assert "comes with the signal of WQNB-AM" in words(card(granite, "W240QB"))


@pytest.mark.parametrize(("service", "is_shown"), [("tv", True), ("cable", False), ("fm", False)])
def test_indianas_slide_is_for_television_stations_alone(service, is_shown):  # Annex D, steps 1 and 3
    plan = shipped("indiana")
    station = find_participant(plan, f"WZZZ-{service.upper()}", ["Monroe"], None, service)
    assert ("EAS slide" in words(duty_card(plan, orders_for(plan, station), TODAY))) == is_shown


def test_steps_that_name_an_authority_are_on_its_page_and_on_no_card(draft):
    steps = "  - {when: false-alert, authorities: [dispatch], steps: [Send a correction.]}\n"
    plan = with_activation(draft).append("activation.yaml", steps).load()
    assert "We aired something false Send a correction." in words(originator_checklist(plan, "033007"))
    assert "correction" not in words(card(plan, "WQNA-FM"))


def test_a_card_names_only_the_authorities_of_its_own_counties(draft):
    mayor = '  - {role: Mayor, levels: [local], counties: ["033015"], through: [LP-1]}\n'
    plan = with_activation(draft).append("contacts.yaml", mayor).load()
    assert "through you: County dispatch; Mayor" in words(card(plan, "WQCA-FM"))
    assert "Mayor" not in words(card(plan, "WQNA-FM"))


def test_a_restricted_number_is_a_labeled_blank_for_the_public(granite):
    assert "603-555-0100, hotline 603-555-0199" in words(card(granite, "WQNA-FM"))
    public = words(card(edition(granite, "public"), "WQNA-FM"))
    assert "603-555-0100, hotline ________________ (restricted: ask the committee)" in public


def test_a_wholly_restricted_contact_leaves_no_name(draft):
    with_activation(draft).replace("contacts.yaml", "phone: 603-555-0111", "phone: 603-555-0111, restricted: true")
    assert "tip line. A restricted contact: ____" in words(card(edition(draft.load(), "public"), "WQKE-FM"))


def test_a_stations_number_follows_its_new_call_sign(easplan, draft):
    assert easplan("import", with_activation(draft).folder, "--rename", "WQNA-FM=WQNZ-FM").status == 0
    assert "WQNZ-FM (LP-1): 603-555-0142" in words(originator_checklist(draft.load(), "033007"))


def test_a_plans_text_stays_text(draft):
    with_activation(draft).replace("activation.yaml", "Nothing is wrong.", "<b>x</b> #panic() {0.__class__}")
    document = card(draft.load(), "WQNA-FM")
    assert "&lt;b&gt;x&lt;/b&gt; #panic()" in document.as_html()
    assert "<b>x</b> #panic()" in "".join(page.get_textpage().get_text_range() for page in pdf(document.as_pdf()))


@pytest.mark.parametrize("name", SHIPPED)
def test_a_transcription_has_no_words_of_its_own_to_be_read_on_the_air(name):
    plan = shipped(name)
    assert [id for id, script in plan.activation.scripts.items() if script.text or not script.cite] == []
    assert [each.id for each in plan.procedures if each.model_wording or re.search(r'^ *>|: "', each.text, re.M)] == []


@pytest.mark.parametrize(
    ("name", "station", "phrases"),
    [
        # Annex B, and Implementation, B.1
        ("indiana", ["WFBQ-FM"], ["call back", "317-232-3830", "317-233-6115", "800-499-2133", "B.1(a)", "B.1(c)"]),
        ("indiana", ["WTTS-FM"], ["only if it does not come from WFBQ-FM", "Annex D, step 4"]),
        ("indiana", ["WZZZ-FM", "Monroe"], ["every 30 minutes for two hours", "hourly for three", "1-888-58AMBER"]),
        # COO-7, 7.0.2; COO-6, 6.1b, 6.3.2 and 6.4
        (
            "monterey-bay",
            ["KPIG-FM"],
            ["On the back", "hang up", "006053", "April 2027: Wednesday 7 · 23:50", "October 2027", "COO-6, 6.4"],
        ),
        ("minnesota", ["KZZZ-FM", "Hennepin"], ["sticks", "weekly test (RWT) by hand", "FCCOPS@fcc.gov within 24"]),
        ("michigan", ["WZZZ-FM", "Wayne"], ["Must air within 1 minute: CEM", "517-241-8000"]),  # Table 3
        ("michigan", ["WZZZ-FM", "Wayne"], ["statewide", "State, must air within 5 minutes: FRW, SPW", "not air: ADR"]),
        ("minnesota", ["WCCO-AM"], ["(write in your counties)", "Must air without delay: BLU", "You must air it"]),
        ("minnesota", ["KZZZ-FM", "Hennepin"], ["May air without delay: BLU", "cover Dakota", "If you choose to"]),
        ("monterey-bay", ["KTOM-FM"], ["San Benito County Office", "Highway Patrol", "Weather Service", "hang up"]),
        ("monterey-bay", ["KZZZ-FM", "Monterey"], ["REQUESTED", "You may air it", "singing"]),  # COO-4, 4.3 and 4.4
    ],
)
def test_a_card_has_its_plans_steps_in_order(name, station, phrases):
    assert is_in_order(words(card(shipped(name), *station)), *phrases)


@pytest.mark.parametrize(
    ("name", "primary", "county", "step"),
    [
        ("michigan", "WKAR-FM", "Ingham", "Relay any state alert at once"),  # Section IX.A.2
        ("minnesota", "WCCO-AM", "Hennepin", "Relay every alert from the State"),  # Monitoring Categories: State
    ],
)
def test_a_state_primarys_duty_to_state_alerts_is_on_its_card_alone(name, primary, county, step):
    assert step in words(card(shipped(name), primary))
    assert step not in words(card(shipped(name), "WZZZ-FM", county))


@pytest.mark.parametrize(
    ("name", "county", "phrases", "absent"),
    [
        (
            "michigan",
            "026163",
            ["lives are at risk", "EVI", "only by the State of Michigan: CAE", "EMnet", "313-875-4440", "118 seconds"],
            "South Central",
        ),
        # Annexes C and H
        (
            "indiana",
            "018097",
            ["EVI", "leave at once", "usual meaning", "WFMS-FM (LP-1, LP-2): _", "under 18"],
            "(LP-2)",
        ),
        ("inland-northwest", "030053", ["CAE", "state patrol manages", "Montana"], "Idaho Bureau"),
        ("michigan", "026065", ["K-1", "no direct way without them", "800 MHz"], "use the backup"),  # VII.C and E-3
        (
            "minnesota",
            "027053",
            ["reversed?", "CEM", "only by Bureau of Criminal", "IPAWS", "(952) 361-6671", "027053", "Afterwards"],
            "Talk",
        ),
        (
            "inland-northwest",
            "016055",
            ["last word", "Spokane County Sheriff's Dispatch", "If that fails", "Idaho Bureau", "at least hourly"],
            "Washington State Emergency",
        ),
        (
            "monterey-bay",
            "006069",
            ["KTOM-FM (LP-1): ___", "restricted", "45 seconds", "Your agency: San Benito County Office", "EDIS"],
            "Santa Cruz County Office",
        ),
    ],
)
def test_a_countys_page_has_its_own_way_in_order(name, county, phrases, absent):
    text = words(originator_checklist(shipped(name), county))
    assert is_in_order(text, *phrases)
    assert absent not in text


@pytest.mark.parametrize("name", SHIPPED)
def test_no_sheet_prints_an_internal_id(name):
    plan = shipped(name)
    ids = {*plan.sources, *plan.activation.scripts, *(each.id for each in plan.contacts.contacts)}
    sheets = (originator_checklist(plan), originator_checklist(plan, min(plan.counties)))
    printed_ids = set(re.findall(r"\b[a-z]+(?:-[a-z]+)+\b|\bbca\b|\bmioc\b", " ".join(map(words, sheets))))
    assert printed_ids & ids == set()


def pdf(data):
    with pypdfium2.PdfDocument(data) as document:
        yield from document


@pytest.mark.parametrize(
    ("name", "reader", "sides"),
    [
        ("michigan", ["WKAR-FM"], 2),  # the fullest of each kind
        ("michigan", ["WZZZ-FM", "Wayne"], 1),
        ("indiana", ["WFBQ-FM"], 2),
        ("indiana", ["WZZZ-LP", "Monroe"], 1),
        ("michigan", "026065", 2),
        ("inland-northwest", "016055", 2),
        ("monterey-bay", "006087", 2),
    ],
)
def test_it_prints_on_its_sides(browser, name, reader, sides):
    plan = shipped(name)
    document = card(plan, *reader) if isinstance(reader, list) else originator_checklist(plan, reader)
    with browser.new_page() as page:
        for data in (document.as_pdf(), printed(page, document.as_html())):
            assert (len(list(pdf(data))), print_faults(data)) == (sides, [])


def test_the_commands_write_them(easplan, draft, tmp_path):
    folder, out = with_activation(draft).folder, tmp_path / "a.html"
    assert easplan("card", folder, "WQNA-FM", "--out", out).status == 0
    assert "603-555-0199" in out.read_text()
    assert easplan("card", folder, "WQNA-FM", "--audience", "public", "--out", out).status == 0
    assert "603-555-0199" not in out.read_text()
    assert easplan("checklist", folder, "--originators", "--county", "Coos", "--out", out).status == 0
    assert "Send an alert: Coos County, NH" in out.read_text()
    outside = easplan("checklist", GRANITE, "--originators", "--county", "025017", "--out", out)
    assert (outside.status, "not one of this plan's counties" in outside.err) == (2, True)
