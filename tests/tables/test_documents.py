"""Word files and PDFs."""

import copy
import io

import pytest
from docx.oxml import OxmlElement
from pypdf import PdfWriter

from tests.tables.documents import ALIGNED, RULED, SHADED, UNDERLINED, pdf, saved, typeset, word, word_document

HEAD = ["Station", "City of License", "Frequency", "EAS Designation"]
LONG_NAME = "White Mountains Telephone and Cable Cooperative of the Upper Connecticut Valley"
PROSE = "Every station named below keeps a log of the tests that it receives, and sends its own each week. " * 3
FILLERS = [
    [f"WQF{letter}", "Berlin", f"{90.1 + n / 5:.1f}", "Participating"] for n, letter in enumerate("ABCDEFGHIJKLMN")
]
OUTLINE = [
    "# Members",
    PROSE,
    [["Name", "Station", "City", "Phone"], ["Chair", "WQKE", "Nashua", "555-0100"]],
    "# North Country Operational Area",
    "## FM Stations",
    [HEAD, ["WQXA", "Waterville Valley", "99.1", "Local Primary \N{EN DASH} 3, State Relay"], *FILLERS],
    "## TV Stations",
    [["Station", "City", "Channel \N{EN DASH} Virtual (Actual)", "Role"], ["WQXA", "Berlin", "8 (14)", "PN"]],
    "## Cable Systems",
    [["System", "EAS Designation"], [LONG_NAME, "Participating"], ["Acme Cable", "Participating"]],
    PROSE,
    "# Seacoast",
    [["System", "EAS Designation"], ["Acme Cable", "Participating"]],
    "# Neighbors",
    [HEAD, ["WQXN", "Bostontown", "1030", "PEP"]],
]
EXPECTED = {
    ("WQXA-FM", "Waterville Valley", "99.1 MHz", ("LP-3", "SR"), ("north",)),
    *((f"{call}-FM", city, f"{frequency} MHz", ("PN",), ()) for call, city, frequency, _ in FILLERS),
    ("WQXA-TV", "Berlin", "channel 8", ("PN",), ()),
    (LONG_NAME, "", "", ("PN",), ("north",)),
    ("Acme Cable", "", "", ("PN",), ("north",)),
    ("Acme Cable", "", "", ("PN",), ("coast",)),
    ("WQXN-AM", "Bostontown", "1030 kHz", ("PEP",), ()),
}


def added(granite, content, *options):
    before = granite.plan.sources
    data = granite.run_import(content, "--format", "json", *options, name="plan").json
    sources = granite.plan.sources
    assert all(sources[id] == source for id, source in before.items())
    new = (source for id, source in sources.items() if id not in before)
    return {(each.label, each.city, each.tuning, each.roles, each.areas) for each in new}, data


@pytest.mark.parametrize(
    "make",
    [
        pytest.param(word, id="word"),
        pytest.param(lambda outline: pdf(outline, RULED, height="4in", repeat=False), id="ruled"),
        pytest.param(lambda outline: pdf(outline, ALIGNED, height="4in"), id="aligned"),
        pytest.param(lambda outline: pdf(outline, UNDERLINED, height="5in", repeat=False), id="underlined"),
        pytest.param(lambda outline: pdf(outline, f"{SHADED}, align: center + horizon", height="6in"), id="centered"),
    ],
)
def test_every_layout_gives_the_same_stations(granite, make):
    stations, data = added(granite, make(OUTLINE))
    assert stations == EXPECTED
    assert (data["rows"]["read"], data["rows"]["refused"]) == (len(EXPECTED) + 1, 0)
    assert (data["passed_over"], data["brought"]["contacts"]) == ([], 1)
    assert [each["message"].partition(": ")[2] for each in data["findings"]] == [
        "the rows under Neighbors are given no area, since that names none"
    ]


@pytest.mark.parametrize("stroke", [RULED, ALIGNED])
def test_a_row_that_a_page_break_cuts_in_two(granite, stroke):
    source = f"""#set page(width: 5in, height: 1.6in, margin: 0.4in)
    #table(columns: (1.6in, 1.6in), {stroke}, [*System*], [*Role*], [Acme Cable], [PN], [{LONG_NAME}], [PN])"""
    assert {name for name, *_ in added(granite, typeset(source))[0]} == {"Acme Cable", LONG_NAME}


@pytest.mark.parametrize(("make", "place"), [(word, "table 1, row 3"), (pdf, "page 1, row 3")])
def test_a_finding_names_the_place(granite, make, place):
    rows = [HEAD, ["WQXA", "Berlin", "99.1", "PN"], ["WQXB-FM", "Berlin", "992", "PN"]]
    assert granite.refused(make([PROSE, rows]), "plan") == [f"{place}: WQXB-FM cannot be on 992"]


@pytest.mark.parametrize("angle", [-90, 90])
def test_a_grid_whose_counties_are_set_on_their_side(granite, angle):
    head = ", ".join(f"rotate({angle}deg, reflow: true)[{name}]" for name in ("Coos", "Essex, VT", "Sullivan"))
    plan = granite.imported(typeset(f"#table(columns: 4, [Station], {head}, [WQNA], [X], [X], [])"), "plan.pdf")
    assert plan.sources["WQNA-FM"].coverage == ("033007", "050009")


def test_a_pdfs_struck_text_and_footnotes(granite):
    source = (
        "#table(columns: (1in, 1in), [Station], [Channel], [WQXA], [8#super(typographic: false)[1]], strike[WQXB], [9])"
    )
    stations, data = added(granite, typeset(source), "--skip-errors")
    assert stations == {("WQXA-TV", "", "channel 8", (), ())}
    assert [row["reason"] for row in data["refused"]] == ["WQXB is struck out"]


def test_words_struck_text_tracked_changes_footnotes_and_content_controls(granite):
    document = word_document([[["Station", "Channel"], *([f"WQX{letter}", "8"] for letter in "ABCD")]])
    footnoted, struck, tracked, controlled = document.tables[0].rows[1:]
    footnoted.cells[1].paragraphs[0].add_run("1").font.superscript = True
    struck.cells[0].paragraphs[0].runs[0].font.strike = True
    for row, tags in ((tracked, ["w:ins"]), (controlled, ["w:sdtContent", "w:sdt"])):
        inner = row.cells[0].paragraphs[0].runs[0].element
        for wrapper in map(OxmlElement, tags):
            inner.addprevious(wrapper)
            wrapper.append(inner)
            inner = wrapper
    stations, data = added(granite, saved(document), "--skip-errors")
    assert stations == {(id, "", "channel 8", (), ()) for id in ("WQXA-TV", "WQXD-TV")}
    assert [row["reason"] for row in data["refused"]] == [
        "WQXB is struck out",
        "WQXC has a tracked change that is neither accepted nor rejected",
    ]


def test_words_merged_cells_and_a_table_inside_another(committee):
    document = word_document([[["Area", "County"], ["Lakes", "Belknap"], ["", "Carroll"]], [["", ""]]])
    inner, outer = document.tables
    inner.cell(1, 0).merge(inner.cell(2, 0))
    outer.cell(0, 1)._tc.insert(0, copy.deepcopy(inner._tbl))
    inner._tbl.getparent().remove(inner._tbl)
    plan = committee.new("--state", "NH").imported(saved(document), "plan.docx")
    assert list(plan.areas["lakes"].counties.values()) == ["Belknap", "Carroll"]


def test_a_list_set_with_tabs_under_a_title_and_no_headings(granite):
    outline = ["# State Relay Sources", "WQXA(FM)\tBerlin\t\t99.1 MHz", "WQXB(AM)\tLittleton\t1230 kHz"]
    assert added(granite, word(outline))[0] == {
        ("WQXA-FM", "Berlin", "99.1 MHz", ("SR",), ()),
        ("WQXB-AM", "Littleton", "1230 kHz", ("SR",), ()),
    }


def test_a_table_that_goes_on_under_a_subheading(granite):
    outline = ["# Seacoast", [["Station", "City"], ["AM"], ["WQXA", "Dover"]], "## FM", [["WQXA", "Exeter"]]]
    assert {(id, city) for id, city, *_ in added(granite, word(outline))[0]} == {
        ("WQXA-AM", "Dover"),
        ("WQXA-FM", "Exeter"),
    }


def blank_pages(count, password=None):
    writer, stream = PdfWriter(), io.BytesIO()
    for _ in range(count):
        writer.add_blank_page(612, 792)
    if password:
        writer.encrypt(password)
    writer.write(stream)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("make", "says"),
    [
        (
            lambda: typeset('#image(bytes((0, 255)), format: (encoding: "luma8", width: 1, height: 2), height: 90%)'),
            "a scan",
        ),
        (lambda: blank_pages(501), "past the limit of 500 pages"),
        (lambda: blank_pages(1, "secret"), "has a password"),
        (lambda: word([]), "no rows under headings"),
    ],
)
def test_a_document_that_cannot_be_read(granite, make, says):
    (error,) = granite.refused(make(), "plan")
    assert says in error
