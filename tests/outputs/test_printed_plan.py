"""The whole plan as chapters, a PDF, a workbook and JSON."""

import io
import json
import re
from html import unescape

import msgspec
import openpyxl
import pdfplumber
import pypdf
import pytest

from easplan.analysis.participants.roster import county_group, participants
from easplan.eas.locations import lookup
from easplan.outputs import printed_plan
from easplan.outputs.document.blocks import Table, plain_text
from easplan.outputs.maps.monitoring import monitoring_map
from easplan.outputs.plan_data import plan_json
from easplan.outputs.printed_plan import chapters
from easplan.outputs.printed_plan.administration import errata_summary
from easplan.outputs.printed_plan.network import weak_points
from easplan.outputs.printed_plan.pdf import plan_pdf
from easplan.outputs.workbook import workbook
from easplan.plan.loader.load import load_plan
from easplan.website.format_reference import format_reference
from tests.support import GRANITE, SHIPPED, TODAY, shipped

HOSTILE = '=1+1 <script>alert(1)</script> #read("data.json") *x*'


def html_of(plan):
    return "".join(
        f"{one.title} {printed_plan.section_html(one)}"
        for chapter in printed_plan.chapters(plan)
        for one in chapter.sections
    )


def sheets_of(plan):
    return openpyxl.load_workbook(io.BytesIO(workbook(plan)))


def sentences(value):
    if isinstance(value, str):
        yield from [value] if value.count(" ") > 3 else []
    elif isinstance(value, dict | list | tuple):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            if key not in ("procedures", "uncaught_because", "title"):
                yield from sentences(item)


@pytest.mark.parametrize("name", SHIPPED)
def test_nothing_that_the_plan_says_is_left_out(name):
    shown = unescape(html_of(shipped(name)))
    said = list(sentences(msgspec.to_builtins(shipped(name), enc_hook=int)))
    assert len(said) > 50
    assert [sentence for sentence in said if sentence not in shown] == []
    assert [one.title for one in shipped(name).procedures if one.title not in shown] == []


def test_a_procedure_is_markdown_but_never_html(draft):
    text = "**Ring** [us](https://example.org), [not us](javascript:alert(1)) <b onclick=x>now</b> ![map](https://example.org/a.png)"
    html = html_of(draft.write("procedures/a.md", f"---\ntitle: Calls\ntopics: [other]\n---\n{text}\n").load())
    assert "<strong>Ring</strong>" in html
    assert re.findall('(?:href|src)="(.*?)"', html) == ["https://example.org"]
    assert "&lt;b onclick=x&gt;now" in html


def test_the_pdf_has_contents_page_numbers_approvals_and_the_plans_text_as_text(draft):
    draft.write("governance.yaml", f"approvals:\n  - role: {json.dumps(HOSTILE)}\n")
    draft.write("procedures/a.md", "---\ntitle: Empty table\ntopics: [other]\n---\n| a | |\n|---|---|\n")
    pdf = plan_pdf(draft.load(), TODAY)
    pages = [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(io.BytesIO(pdf)).pages]
    assert "Contents" in pages[1]
    assert f"Page {len(pages)} of {len(pages)}" in pages[-1]
    assert "Approvals" in pages[-2]
    assert HOSTILE in pages[-2]
    assert pdf == plan_pdf(draft.load(), TODAY)
    assert "Record of change" not in pages[-2]


def test_the_matrix_gives_designation_sources_and_both_paths_by_area():
    _, head, *rows = sheets_of(load_plan(GRANITE))["Monitoring matrix"].values
    by_participant = {row[1]: dict(zip(head, row, strict=True)) for row in rows}
    row = by_participant["WQNA-FM"]
    assert (row["Area"], row["Designation"]) == ("North Country", "LP-1")
    assert row["Required sources"].startswith("WQPE-AM (610 kHz, Manchester)\nWQSP-FM")
    assert (row["Primary path"], row["Backup path"]) == ("WQPE-AM", "uplink → WQSP-FM")
    assert by_participant["W240QB"]["Backup path"] == "None"


def test_the_matrix_shows_what_is_not_known():
    rows = sheets_of(shipped("indiana"))["Monitoring matrix"].values
    (state_primary,) = {row[8:10] for row in rows if row[1] == "WFBQ-FM"}
    assert state_primary == ("Not known", "Not known")


def test_a_cell_is_never_a_formula_or_a_number(draft):
    sheets = sheets_of(draft.replace("areas.yaml", "Seacoast", json.dumps(HOSTILE)).load())
    cells = [cell for sheet in sheets for row in sheet for cell in row if cell.value is not None]
    assert {cell.data_type for cell in cells} == {"s"}
    assert {HOSTILE, "033015"} <= {cell.value for cell in cells}


def test_json_has_the_keys_of_the_files():
    data = json.loads(plan_json(load_plan(GRANITE)))
    assert data["areas"]["areas"]["coast"]["counties"]["033015"] == "Rockingham"
    assert data["events"]["events"]["TOR"]["within"] == 120
    assert data["monitoring"]["assignments"][-1]["for"] == {"area": ["coast"]}


def test_the_format_reference_reaches_the_deepest_keys():
    reference = format_reference()
    assert "| `assignments[].required[].choose` | count |" in reference
    assert "| **`sources.*.service`** | `am`, `fm`," in reference


def test_stations_with_the_same_paths_share_a_row_and_nobody_is_left_out():
    plan = shipped("michigan")
    (chapter,) = (each for each in chapters(plan) if each.id == "monitoring")
    tables = [section.blocks[-1].blocks[0] for section in chapter.sections if section.title.startswith("Who monitors")]
    assert {span.subject for table in tables for row in table.rows for span in row[0]} - {""} == set(participants(plan))
    assert all(len({row[1:] for row in table.rows}) == len(table.rows) for table in tables)


def weak_rows(plan):
    (table,) = (block for block in weak_points(plan).blocks if isinstance(block, Table))
    return {plain_text(row[0]): dict(zip(table.head[1:], map(plain_text, row[1:]), strict=True)) for row in table.rows}


def test_the_weak_points_name_who_is_cut_off(draft):
    assert [block.text[:35] for block in weak_points(draft.load()).blocks] == ["No single point of failure is known"]
    plan = draft.replace("monitoring.yaml", "[WQCA-FM, WQSP-FM]", "[WQCA-FM, KQW40]").load()
    people = sum(lookup(code).population for code in ("033015", "033017"))
    counties = f"2 counties, {people:,} people: Rockingham, Strafford"
    assert weak_rows(plan) == {"WQCA-FM": {"Stations cut off": "WQLO-LP", "Counties cut off": counties}}
    pages = (" ".join(page.extract_text().split()) for page in pypdf.PdfReader(io.BytesIO(plan_pdf(plan, TODAY))).pages)
    assert any(f"WQCA-FM WQLO-LP {counties}" in page for page in pages)


@pytest.mark.parametrize(
    ("sources", "verdict"),
    [
        ("[KQW40]", "The national alert does not reach"),
        ("[KQW40]\n    incomplete: The row is torn.", "Not known to get the national alert at all"),
    ],
)
def test_the_weak_points_name_those_who_may_have_no_path(draft, sources, verdict):
    blocks = weak_points(draft.replace("monitoring.yaml", "[WQCA-FM, WQSP-FM]", sources).load()).blocks
    (warning,) = (plain_text(block.text) for block in blocks if block.tone == "warning")
    assert re.fullmatch(f"{verdict}: WQLO-LP\n2 counties, .* people: Rockingham, Strafford", warning)


def test_a_loss_that_a_gap_may_make_good_is_not_called_certain():
    wlw = weak_rows(shipped("indiana"))["WLW-AM"]  # the plan does not say which entry point the State Primary hears
    assert [title for title, names in wlw.items() if names] == ["May be cut off"]
    assert "WFNI-AM" in wlw["May be cut off"]


@pytest.mark.parametrize("name", SHIPPED)
def test_the_count_of_open_questions_is_what_the_chapter_lists(name):
    (chapter,) = (each for each in chapters(shipped(name)) if each.id == "questions")
    lists = (section.blocks[0].blocks[-1] for section in chapter.sections)
    listed = [len(block.rows if isinstance(block, Table) else block.items) for block in lists]
    assert list(map(int, re.findall("[0-9]+", errata_summary(shipped(name))))) == listed
    assert errata_summary(shipped(name)).startswith(f"{listed[0]} {chapter.sections[0].title.lower()}")


def test_michigans_relay_diagram_is_in_type_that_can_be_read():
    with pdfplumber.open(io.BytesIO(plan_pdf(shipped("michigan"), TODAY))) as pdf:
        found = (page.search("Fed by WXPR-FM") for page in pdf.pages[10:])
        (match,) = next(filter(None, found))
    assert min(letter["size"] for letter in match["chars"]) > 7.5


def chapter_of(plan, id):
    (chapter,) = (each for each in chapters(plan) if each.id == id)
    return {section.title: section.blocks for section in chapter.sections}


def test_the_committees_sections_keep_its_order_and_numbers_and_each_signer_has_a_line(draft):
    sections = {"c": ("I", "Tests", "testing"), "a": ("II", "Purpose", "overview"), "b": ("Annex A", "Codes", "other")}
    for order, (name, (number, title, topic)) in enumerate(sections.items(), 1):
        head = f"title: {title}\nnumber: {number}\norder: {order}\ntopics: [{topic}]"
        draft.write(f"procedures/{name}.md", f"---\n{head}\n---\nWords of {name}.\n")
    signers = "approvals: [{role: Chair}, {role: Governor, kind: concurs}]\nmajor_change: {approvers: [Vice Chair]}\n"
    pdf = pypdf.PdfReader(io.BytesIO(plan_pdf(draft.write("governance.yaml", signers).load(), TODAY)))
    titles = [entry.title for entry in pdf.outline if not isinstance(entry, list)]
    assert titles[:4] == ["I. Tests", "II. Purpose", "Annex A. Codes", "Overview"]
    text = " ".join(" ".join(page.extract_text() for page in pdf.pages).split())
    assert re.findall("Words of (.)", text) == ["c", "a", "b"]
    assert re.findall(r"(\w+:? \w+) Signature Name Date", text) == [
        "Approves: Chair",
        "Concurs: Governor",
        "Vice Chair",
    ]
    assert "DRAFT" not in text


def test_generated_chapters_stand_within_the_committees_sections_that_show_them(draft):
    sections = {"Annex A": ("events", "Codes."), "Annex B": ("monitoring, events", ""), "Annex C": ("glossary", "End.")}
    for order, (number, (shows, text)) in enumerate(sections.items(), 1):
        head = f"title: Part {order}\nnumber: {number}\norder: {order}\nshows: [{shows}]\ntopics: [other]"
        draft.write(f"procedures/{order}.md", f"---\n{head}\n---\n{text}\n")
    pdf = pypdf.PdfReader(io.BytesIO(plan_pdf(plan := draft.load(), TODAY)))
    first, under_first, second, under_second, third, *rest = pdf.outline
    assert [each.title for each in (first, second, third)] == ["Annex A. Part 1", "Annex B. Part 2", "Annex C. Part 3"]
    assert [under_first[0].title, under_second[0].title, under_second[-1].title] == [
        "What to relay",
        "Assignments",
        "Weak points",
    ]
    later = [each.title for each in rest if not isinstance(each, list)]
    assert later[0] == "Overview"
    assert {"Event codes", "Monitoring", "Relay network"}.isdisjoint(later)
    assert "See: Annex A. Part 1" in " ".join(page.extract_text() for page in pdf.pages)
    (links,) = chapter_of(plan, "text")["Annex B. Part 2"]
    assert [span.subject for span in links.text if span.subject] == ["chapter:monitoring", "chapter:events"]


def test_the_roster_goes_by_area_then_band_then_call_sign(draft):
    for call in ("WQZF-TV", "WQZE-FM", "WQZD-AM", "WQZC-FM", "WQZB-AM", "WQZA-TV", "WQZG-FM"):
        draft.append("sources.yaml", f'  {call}: {{service: {call[-2:].lower()}, county: "033017"}}\n')
    roster = chapter_of(draft.load(), "sources")
    bands = {band.title: [plain_text(row[0]) for row in band.blocks[0].rows] for band in roster["Stations in Seacoast"]}
    assert {band: [call for call in calls if "WQZ" in call] for band, calls in bands.items()} == {
        "AM": ["WQZB-AM", "WQZD-AM"],
        "FM": ["WQZC-FM", "WQZE-FM", "WQZG-FM"],
        "Low-power FM": [],
        "TV": ["WQZA-TV", "WQZF-TV"],
    }
    assert "WQZ" not in str(roster["Stations in North Country"])


def test_an_area_shows_who_monitors_whom_and_maps_those_whose_place_is_known(draft):
    plan = draft.replace("monitoring.yaml", "[WQCA-FM, WQSP-FM]", "[WQCA-FM, uplink]").load()
    table = chapter_of(plan, "monitoring")["Who monitors whom: Seacoast"][0]
    required = {plain_text(row[0]): plain_text(row[1]) for row in table.rows}
    assert required["WQLO-LP; Unlisted stations in Seacoast"].startswith("WQCA-FM")
    svg = monitoring_map(plan, "coast", [participants(plan)["WQLO-LP"]])
    texts = re.findall("<text.*?>(.*?)</text>", svg)
    assert [label.rstrip("*") for label in texts[:2]] == ["WQCA-FM", "WQLO-LP"]
    assert svg.count("<line ") == 1
    assert f"known place: {plan.sources['uplink'].label}." in " ".join(texts)
    assert monitoring_map(plan, "coast", []) is None
    svg = monitoring_map(plan, "north", [county_group(plan, code) for code in ("033007", "033009")])
    heights = {name: float(y) for y, name in re.findall(r'<text x="\S+ y="(.*?)".*?>(\w+) County<', svg)}
    assert heights["Grafton"] - heights["Coos"] > 60  # some 90 km to the south
