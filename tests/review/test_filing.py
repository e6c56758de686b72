"""The FCC: the record of filings, orders that must wait, and the yearly packet."""

import datetime as dt
import html
import io
import re
from pathlib import Path

import pdfplumber
import pytest

from easplan.analysis.participants.roster import participants
from easplan.outputs import addresses
from easplan.outputs.card import duty_card
from easplan.outputs.checklists.station import station_checklist
from easplan.outputs.orders.orders import orders_for
from easplan.outputs.presets.devices import DEVICES
from easplan.outputs.printed_plan.pdf import plan_pdf
from easplan.review.history import history
from easplan.website import plan_pages
from easplan.website.context import Site
from easplan.website.on_demand import OnDemandSite
from easplan.website.places import station_files
from tests.extracts import with_extracts
from tests.printing import print_faults
from tests.review.repository import move_belknap, set_version
from tests.support import GRANITE, PLANS, TODAY

FIRST = "{version: '1.0', filed: 2026-03-02, approved: 2026-04-20}"
HOLDS = "version 1.0 holds (approved 2026-04-20)"


def record(draft, *filings, more=""):
    return draft.write("governance.yaml", f"filings: [{', '.join(filings)}]\n{more}")


def words(page):
    return " ".join(html.unescape(re.sub("<[^>]+>", " ", page.partition("<body")[2])).split())


@pytest.mark.parametrize(
    ("version", "effective", "second", "said"),
    [
        ("1.3", "2026-10-01", None, ()),
        ("2.0", "2026-10-01", None, ("Version 2.0 has not been filed", HOLDS)),
        ("2.0", "2026-10-01", "", ("Not yet approved", "was filed on 2026-11-02", HOLDS)),
        ("2.0", "2026-10-01", "approved: 2026-12-02", ("Not yet approved", HOLDS)),
        ("2.0", "2026-10-01", "returned: 2026-11-20", ("was returned on 2026-11-20", HOLDS)),
        ("2.0", "2026-12-02", "approved: 2026-12-01", ("2.0 is not in effect until 2026-12-02", HOLDS)),
        ("2.1", "2027-01", "approved: 2026-12-01", ("until 2027-01", "your earlier orders hold")),
        ("2.1", "2026-12-01", "approved: 2026-12-01", ()),
    ],
)
def test_orders_say_whether_they_must_wait(easplan, draft, version, effective, second, said):
    set_version(draft, f'"{version}"').replace("plan.yaml", "2026-10-01", effective)
    record(draft, FIRST, *([] if second is None else [f"{{version: '2.0', filed: 2026-11-02, {second}}}"]))
    standing = easplan("station", draft.folder, "WQKE-FM", "--today", TODAY, "--format", "json").json["standing"]
    assert all(each in standing for each in said) if said else standing is None


def test_a_plan_that_keeps_no_record_says_nothing(easplan):
    assert easplan("station", GRANITE, "WQKE-FM", "--today", "2020-01-01", "--format", "json").json["standing"] is None


def test_every_form_of_the_orders_says_it_before_any_source(easplan, repository, draft):
    set_version(record(draft, FIRST), '"2.0"').replace("sources.yaml", "97.5", "97.7")
    plan = draft.load()
    orders = orders_for(plan, participants(plan)["WQLO-LP"], TODAY)
    site = Site("", "public", TODAY, "", {}, history=history(draft.folder, "public"))
    pages = {
        id: words(dict(station_files(site, plan, plan.sources[id]))[f"plans/granite/stations/{id.lower()}.html"])
        for id in ("WQLO-LP", "WQKE-FM")
    }
    site_of_plans = OnDemandSite({draft.folder: plan}, "public", TODAY, print)
    texts = [
        pages["WQLO-LP"],
        easplan("station", draft.folder, "WQLO-LP").out,
        station_checklist(orders, TODAY).as_text(),
        duty_card(plan, orders, TODAY).as_text(),
        words(site_of_plans.get(addresses.form_page(plan))),
        dict(plan_pages.pages(site, plan))["plans/granite/index.md"],
        pdfplumber.open(io.BytesIO(plan_pdf(plan, TODAY))).pages[0].extract_text(),
    ]
    for text in (*texts, *(device.render(orders) for device in DEVICES.values())):
        assert "Not yet approved" in text.partition("WQCA")[0]
    assert "Required sources in version 1.0: WQCA-FM (97.5 MHz, Dover);" in pages["WQLO-LP"]
    assert "no change to these settings since version 1.0" in pages["WQKE-FM"]


def test_only_a_major_change_to_a_state_plan_needs_the_fcc_and_recording_a_filing_needs_no_version(
    easplan, repository, draft
):
    record(draft, FIRST.replace("}", ", note: By the chair.}"))
    result = easplan("diff", "HEAD", "--gate")
    assert (result.status, "11.21(a)" in result.out, "The filing of version 1.0" in result.out) == (0, False, True)
    move_belknap(draft)
    assert "up to 60 days (47 CFR 11.21(a))" in easplan("diff", "HEAD").out
    draft.replace("plan.yaml", "kind: state", "kind: local")
    repository.commit("Make it local")
    draft.replace("sources.yaml", "97.5", "97.7")
    assert "11.21(a)" not in easplan("diff", "HEAD").out


def test_the_packet(easplan, repository, draft):
    """Version 1.1 is filed, and the changes are counted from it."""
    set_version(draft, '"1.1"').replace("sources.yaml", "Dover", "Durham")
    repository.commit("Correct a city")
    review = "review: {last_met: 2026-11-05, certified_by: The chair}\n"
    set_version(record(move_belknap(draft), "{version: '1.1', filed: 2026-10-09}", more=review), '"2.0"')
    draft.write("procedures/spanish.md", "---\ntitle: Spanish\ntopics: [multilingual]\n---\nWQKE-FM <translates>.\n")
    packet = easplan("filing", "granite", "--out", "out", "--today", TODAY, "--format", "json").json
    assert {each["paragraph"] for each in packet["elements"]} == {"11.21(b)", *(f"11.21(b)({n})" for n in range(1, 9))}
    checked = easplan("check", "--today", TODAY, "--format", "json").json["findings"]
    lacking = [each for each in packet["elements"] if each["gaps"]]
    assert len(lacking) == sum(each["rule"] == "plan-contents" for each in checked) > 0
    summaries = " ".join(each["summary"] for each in packet["changes"])
    assert ("Belknap County moves" in summaries, "Durham" in summaries, packet["ready"]) == (True, False, False)
    page = words(Path("out/filing.html").read_text(encoding="utf-8"))
    for said in (
        "Alert Reporting System",
        "WQKE-FM <translates>.",
        "Primary path Backup path",
        "met on 2026-11-05",
        "Signature",
    ):
        assert said in page
    assert print_faults(Path("out/filing.pdf").read_bytes()) == []

    later = easplan("filing", "granite", "--out", "out", "--today", dt.date(2027, 11, 6), "--since", "HEAD~1")
    assert "is not within the 12 months" in later.out
    page = words(Path("out/filing.html").read_text(encoding="utf-8"))
    assert ("met on ____" in page, "from Dover to Durham" in page) == (True, True)


def test_without_the_filed_version_the_changes_are_not_known(easplan, draft, tmp_path):
    set_version(record(draft, FIRST), '"2.0"').write(
        "contacts.yaml", "contacts: [{role: Desk, phone: 603-555-0142, restricted: true}]\n"
    )
    result = easplan("filing", draft.folder, "--out", tmp_path / "out", "--audience", "public")
    assert "what has changed is not known" in " ".join(result.out.split())
    assert "555-0142" not in (tmp_path / "out/filing.html").read_text(encoding="utf-8")


def test_a_new_effective_date_does_not_stand_for_a_review(easplan, draft):
    def is_overdue():
        return "review-overdue" in easplan("check", draft.folder, "--today", "2028-01-01", "--format", "json").out

    assert is_overdue()
    set_version(draft, '"1.1"').replace("plan.yaml", "2026-10-01", "2027-12-01")
    assert is_overdue()
    draft.write("governance.yaml", "review: {last_met: 2027-11-01}\n")
    assert not is_overdue()


def test_a_local_plan_is_not_filed(easplan, tmp_path):
    result = easplan("filing", PLANS / "monterey-bay", "--out", tmp_path / "out")
    assert (result.status, "Only a state plan" in result.err) == (2, True)


def test_the_packet_names_a_station_whose_license_is_in_doubt(easplan, draft, tmp_path):
    with_extracts(draft).replace("sources.yaml", "97.5", "97.7")
    printed = " ".join(easplan("filing", draft.folder, "--out", tmp_path / "out").out.split())
    assert "WQCA-FM" in printed.partition("Check the license")[2]
