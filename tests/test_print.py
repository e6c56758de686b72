"""Everything that is printed, for every plan: no text is under 6 pt or over other text, and no heading is stranded."""

import datetime as dt
import io

import pypdf
import pytest

from benchmarks.logs import write_logs
from easplan.analysis.participants.roster import participants
from easplan.outputs.checklists.originator import originator_checklist
from easplan.outputs.checklists.station import station_checklist
from easplan.outputs.document import Document, part
from easplan.outputs.document.blocks import section, wide_table
from easplan.outputs.orders.orders import orders_for
from easplan.outputs.presets.devices import DEVICES
from easplan.outputs.printed_plan.pdf import plan_pdf
from easplan.review.diff.significance import Change
from easplan.review.git_history import Credit
from easplan.review.history import History, HistoryEntry
from easplan.review.reports.versions import history_section
from tests.printing import print_faults, printed
from tests.support import PLANS, SHIPPED, TODAY, shipped

NEW_PAGE = '<div style="break-before: page"></div>'


@pytest.fixture(scope="module")
def page(browser):
    with browser.new_page() as opened:
        yield opened


@pytest.mark.parametrize(
    ("html", "fault"),
    [
        ("<h2>Title</h2><p>One line, and no more.</p>", None),
        ('<p style="font-size: 5.5pt">Small</p>', "is 5."),
        ('<svg viewBox="0 0 600 60" width="150"><text y="30" font-size="16">Scaled</text></svg>', "is 3."),
        ('<p>2026-12-24</p><p style="position: relative; top: -2.1em; left: 3em">Title</p>', "overlaps"),
        ('<p>2026-12-24<span style="margin-left: -1.6em">Move a county</span></p>', "overlaps"),
        ('<p style="font-family: serif">To AVAST, Yoyo. T. r,</p>', None),
        (f"<p>Text</p><h2>Title</h2>{NEW_PAGE}<p>Text</p>", "'Title' is stranded"),
        (f"<h2>Title</h2><p>These are:</p>{NEW_PAGE}<p>Text</p>", "'Title' is stranded"),
        (f"<h2>Title</h2><p>None.</p>{NEW_PAGE}<h2>Next</h2><p>Text</p>", None),
    ],
)
def test_the_check_finds_each_kind_of_fault(page, html, fault):
    faults = print_faults(printed(page, html))
    assert [fault in each for each in faults] == ([True] * max(len(faults), 1) if fault else []), faults


def long_record():
    """Return a record of change whose long entries leave its short columns the least room."""
    credit = Credit("b60305a8f9" * 4, dt.datetime(2026, 12, 24, tzinfo=dt.UTC), "A title", ("Secretary",), 12, (), ())
    changes = (Change("A county moves from one area to another. " * 5, "major", ("areas",)),) * 20
    return history_section(History(tuple(HistoryEntry(credit, version, changes) for version in ("10.10", "9.0"))))


@pytest.mark.parametrize("name", SHIPPED)
def test_the_whole_plan(name):
    assert print_faults(plan_pdf(shipped(name), TODAY, long_record())) == []


@pytest.mark.parametrize("name", SHIPPED)
def test_the_checklists_and_guides(page, name):
    plan = shipped(name)
    station = max(participants(plan).values(), key=lambda one: (len(one.roles), len(one.coverage)))
    orders = orders_for(plan, station)
    checklists = {"station": station_checklist(orders, TODAY), "originator": originator_checklist(plan)}
    pages = {title: checklist.as_html() for title, checklist in checklists.items()}
    pages |= {title: device.render(orders) for title, device in DEVICES.items() if device.is_guide}
    pdfs = {f"{title}.pdf": checklist.as_pdf() for title, checklist in checklists.items()}
    pdfs |= {f"{title}.html": printed(page, html) for title, html in pages.items()}
    assert faults_in(pdfs) == []


@pytest.mark.parametrize("name", SHIPPED)
def test_the_audits_reports(page, easplan, tmp_path, name):
    (folder := tmp_path / "logs").mkdir()
    for log in write_logs(shipped(name), folder, 2):
        # The monthly test alone: one map, and a week with much to report.
        titles, *rows = log.read_text().splitlines()
        log.write_text("\n".join([titles, *(row for row in rows if "-RMT-" in row)]))
    easplan("audit", PLANS / name, log.stem, log, "--out", tmp_path / "audit.pdf")
    easplan("audit", PLANS / name, log.stem, log, "--out", tmp_path / "audit.html")
    easplan("audit-network", PLANS / name, folder, "--out", tmp_path / "network.html")
    pdfs = {file: printed(page, tmp_path / file) for file in ("audit.html", "network.html")}
    assert faults_in({**pdfs, "audit.pdf": (tmp_path / "audit.pdf").read_bytes()}) == []


def faults_in(pdfs):
    return [f"{name}, {fault}" for name, pdf in pdfs.items() for fault in print_faults(pdf)]


@pytest.mark.parametrize("columns", [2, 9])
def test_a_word_wider_than_its_column_is_broken_and_kept(columns):
    table = wide_table(["Recommendations"] * columns, [["W" * 70] * columns, ["An ordinary sentence."] * columns])
    pdf = Document("Title", "Edition", "", (part(section("Words", table)),)).as_pdf()
    assert print_faults(pdf) == []
    assert pypdf.PdfReader(io.BytesIO(pdf)).pages[0].extract_text().count("W") == 70 * columns + 1


def test_a_relay_diagram_with_too_many_lanes_to_name(draft):
    """Thirty origins each feed a cable system of their own, a page further down."""
    for number in range(30):
        feed, cable = f"feed-{number}", f"cable-{number}"
        draft.append("sources.yaml", f"  {feed}: {{service: feed, origin_of: [national]}}\n")
        draft.append("sources.yaml", f"  {cable}: {{service: cable, areas: [capital, coast]}}\n")
        draft.append("monitoring.yaml", f"  - {{for: {{stations: [{cable}]}}, required: [{feed}]}}\n")
    assert print_faults(plan_pdf(draft.load(), TODAY)) == []
