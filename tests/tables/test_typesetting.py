"""Word files and PDFs whose tables are made in unusual ways. Each is read as a person would read it, or refused."""

import io
import zipfile

import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Pt
from pypdf import PdfWriter

from tests.tables.documents import RULED, pdf, saved, typeset, word, word_document

HEAD = ["Station", "City", "Frequency"]
ROWS = [["WQXA", "Berlin", "99.1"], ["WQXB", "Dover", "1230"]]
EXPECTED = {("WQXA-FM", "Berlin", "99.1 MHz"), ("WQXB-AM", "Dover", "1230 kHz")}


def added(granite, content, *keys):
    sources = granite.imported(content, name="plan").sources.values()
    keys = keys or ("id", "city", "tuning")
    return {tuple(getattr(each, key) for key in keys) for each in sources if each.id.startswith("WQX")}


def warnings(granite, content):
    result = granite.run_import(content, "--format", "json", name="plan")
    assert result.status == 0
    return " ".join(finding["message"] for finding in result.json["findings"])


def element(tag, content=""):
    return parse_xml(f"<w:{tag} {nsdecls('w')}>{content}</w:{tag}>")


def with_run(rows, content):
    """Return a Word file with one table, whose last cell ends with a run of this XML."""
    document = word_document([rows])
    document.tables[0].rows[-1].cells[-1].paragraphs[0]._p.append(element("r", content))
    return saved(document)


def placed(*lines, lefts=(0, 120, 240)):
    """Return a PDF with each line at its height, in points. A line's texts start at the `lefts`, and * makes bold."""
    texts = ((left, top, text) for top, *row in lines for left, text in zip(lefts, row, strict=False) if text)
    return typeset("\n".join(f"#place(dx: {left}pt, dy: {top}pt)[{text}]" for left, top, text in texts))


def bold(texts):
    return [f"*{text}*" for text in texts]


@pytest.mark.parametrize(
    ("run", "expected"),
    [
        ("<w:noBreakHyphen/><w:t>FM</w:t>", {"WQXA-FM"}),
        ("<w:t>-AM</w:t><w:br/><w:t>WQXB-FM</w:t>", {"WQXA-AM", "WQXB-FM"}),
    ],
)
def test_words_own_hyphen_and_line_break(granite, run, expected):
    assert {id for (id,) in added(granite, with_run([["City", "Station"], ["Berlin", "WQXA"]], run), "id")} == expected


def test_hidden_text_is_not_read(granite):
    assert added(granite, with_run([HEAD, *ROWS], "<w:rPr><w:vanish/></w:rPr><w:t>9</w:t>")) == EXPECTED


def test_a_tick_from_wingdings_is_a_mark_and_another_symbol_is_refused(granite):
    rows, symbol = [["Station", "Carroll", "Coos"], ["WQXA-FM", "", ""]], '<w:sym w:font="Wingdings" w:char="{}"/>'
    assert "is not a mark" in granite.refused(with_run(rows, symbol.format("F0FB")), name="plan")[0]
    assert added(granite, with_run(rows, symbol.format("F0FC")), "coverage") == {(("033007",),)}


def test_a_table_in_a_content_control_is_read(granite):
    document = word_document([[HEAD, *ROWS]])
    table = document.tables[0]._tbl
    table.addprevious(control := element("sdt", "<w:sdtContent/>"))
    control[0].append(table)
    assert added(granite, saved(document)) == EXPECTED


def test_a_table_in_a_text_box_is_read_once(granite):
    document = word_document([])
    box = f"<w:txbxContent>{word_document([[HEAD, *ROWS]]).tables[0]._tbl.xml}</w:txbxContent>"
    choices = f"<mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback>"
    namespace = 'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"'
    document.add_paragraph()._p.append(
        element("r", f"<mc:AlternateContent {namespace}>{choices}</mc:AlternateContent>")
    )
    rows = granite.run_import(saved(document), "--format", "json", name="plan").json["rows"]
    assert (rows["total"], rows["read"]) == (3, 2)


def test_bold_headings_that_were_made_by_hand_rank_by_their_size(granite):
    document = word_document(["Seacoast", [HEAD, ROWS[0]], "Late additions", [HEAD, ["WQXB", "Gorham", "1230"]]])
    for paragraph, size in zip(document.paragraphs, (16, 12), strict=True):
        paragraph.runs[0].bold, paragraph.runs[0].font.size = True, Pt(size)
    assert added(granite, saved(document), "id", "areas") == {("WQXA-FM", ("coast",)), ("WQXB-AM", ("coast",))}


def test_a_cell_merged_across_columns_shifts_no_other(granite):
    document = word_document([[HEAD, ROWS[0], ["WQXB", "", "1230"]]])
    document.tables[0].cell(2, 0).merge(document.tables[0].cell(2, 1))
    assert added(granite, saved(document)) == {("WQXA-FM", "Berlin", "99.1 MHz"), ("WQXB-AM", "", "1230 kHz")}


def test_a_remark_across_a_table_and_an_empty_table_are_passed_over(granite):
    outline = [[["", ""]], [HEAD, ROWS[0], ["These are the owners' own figures."], ROWS[1]]]
    assert added(granite, word(outline)) == EXPECTED


def test_stations_outside_any_known_table_are_pointed_out(granite):
    unheaded = [["WQXC", "mornings"], ["WQXD", "evenings"]]
    text = warnings(granite, word(["# FM Stations", unheaded, "WQXE 99.5 Keene", [HEAD, *ROWS]]))
    assert "the table that starts WQXC, mornings names stations" in text
    assert "WQXE 99.5 Keene is in no table" in text


def test_counties_listed_above_the_first_areas_heading_stay_where_they_are(granite):
    table = [["County", "FIPS"], ["Coos", "33007"], ["Seacoast"], ["Carroll", "33003"]]
    plan = granite.imported(word([table]), name="plan")
    assert (plan.counties["033007"], plan.counties["033003"]) == (("north",), ("coast",))


@pytest.mark.parametrize(
    ("name", "content", "says"),
    [
        ("word/document.xml", "<w:document", "this Word file is damaged"),
        ("mimetype", "application/vnd.oasis.opendocument.text", "this is an OpenDocument text"),
    ],
)
def test_a_document_that_cannot_be_read_says_why(granite, name, content, says):
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr(name, content)
    assert says in granite.refused(stream.getvalue(), name="plan")[0]


def test_a_picture_among_a_pdfs_pages_is_pointed_out(granite):
    content = typeset("#table(columns: 2, [Station], [Frequency], [WQXA], [99.1]) #pagebreak() #circle(radius: 3in)")
    assert "page 2 is a picture" in warnings(granite, content)


def test_a_font_that_does_not_say_which_letters_it_has_is_refused(granite):
    writer = PdfWriter(io.BytesIO(pdf([[HEAD, *ROWS]], RULED)))
    for font in writer.pages[0]["/Resources"]["/Font"].values():
        if "Bold" not in font["/BaseFont"]:
            del font.get_object()["/ToUnicode"]
    writer.write(stream := io.BytesIO())
    assert "whose letters cannot be told" in " ".join(granite.refused(stream.getvalue(), name="plan"))


def test_a_pages_header_may_give_the_area_and_the_band(granite):
    page = "#page(header: [Seacoast Area: FM Stations])[#table(columns: 2, [Station], [City], [{}], [Gorham])]"
    content = typeset(page.format("WQXA") + page.format("WQXB"))
    assert added(granite, content, "id", "areas") == {("WQXA-FM", ("coast",)), ("WQXB-FM", ("coast",))}


def test_a_frame_that_only_rules_off_the_headings_does_not_make_one_row_of_all(granite):
    rows = [[f"WQX{letter}", "Berlin", f"9{n}.1"] for n, letter in enumerate("ABCDE")]
    cells = ", ".join(f"[{text}]" for text in (*bold(HEAD), *map(" \\ ".join, zip(*rows, strict=True))))
    expected = {(f"{call}-FM", city, f"{frequency} MHz") for call, city, frequency in rows}
    assert added(granite, typeset(f"#table(columns: (1fr,) * 3, {cells})")) == expected


def test_a_row_that_lacks_its_inner_borders_keeps_its_columns(granite):
    lines = (f"table.vline(x: {x}, start: {start}, end: {start + 1})" for x in (1, 2) for start in (0, 1))
    cells = (f"[{text}]" for row in (HEAD, *ROWS) for text in row)
    parts = ", ".join(("table.vline(x: 0), table.vline(x: 3)", *lines, *cells))
    assert added(granite, typeset(f"#table(columns: (1fr,) * 3, stroke: (x: none, y: 1pt), {parts})")) == EXPECTED


def test_bold_headings_after_a_gap_start_another_table(granite):
    second = (70, *bold(["City", "Call sign", "Dial"])), (84, "Dover", "WQXB", "1230")
    rows = (0, *bold(HEAD)), (14, *ROWS[0]), (28, "WQXC", "Keene", "95.1"), (42, "WQXD", "Rye", "96.1")
    assert added(granite, placed(*rows, *second)) > EXPECTED


@pytest.mark.parametrize("above", ["*City of*", "Provisional"])
def test_a_line_above_the_headings_is_part_of_one_only_if_it_is_set_alike(granite, above):
    heading = "License" if "*" in above else "City"
    lines = (0, "", above), (13, *bold(["Station", heading, "Frequency"])), (33, *ROWS[0]), (53, *ROWS[1])
    assert added(granite, placed(*lines)) == EXPECTED


def test_short_values_need_not_stand_under_their_heading(granite):
    lines = (
        (0, *bold(["Station", "City", "Freq"])),
        (14, "WQXA", "Berlin", "", "99.1"),
        (28, "WQXB", "Dover", "", "1230"),
    )
    assert added(granite, placed(*lines, lefts=(0, 120, 240, 280))) == EXPECTED


def test_full_rows_that_stand_closer_than_the_others_are_still_rows(granite):
    rows = [(top, f"WQX{letter}-FM", "Berlin", "PN") for top, letter in zip((20, 40, 60, 73, 93), "ABCDE", strict=True)]
    content = placed((0, *bold(["Station", "City", "Role"])), *rows)
    assert added(granite, content, "id", "city") == {(id, city) for _, id, city, _ in rows}


def test_text_that_runs_into_the_next_column_is_refused(granite):
    lines = (0, *bold(HEAD)), (14, *ROWS[0]), (28, "WQXB", "Waterville Valley and Thornton Gore")
    assert "runs over into the next column" in granite.refused(placed(*lines), name="plan")[0]


def test_a_documents_table_of_sources_is_read_and_one_of_people_is_not(granite):
    people = [["Area", "Primary", "Secondary", "Phone"], ["Capital", "Chair", "Vice chair", "555-0100"]]
    sources = [["Area", "Primary", "Secondary", "Contact"], ["Seacoast", "WQPE-AM", "WQCA-FM", "Chair"]]
    before = granite.plan.monitoring.assignments
    *others, coast = granite.imported(word([people, "Sources", sources]), name="plan").monitoring.assignments
    assert [entry.any_of for entry in coast.required] == [("WQPE-AM",), ("WQCA-FM",)]
    assert [each.required for each in others] == [each.required for each in before[:-1]]


def test_a_word_file_past_the_limit_says_so_and_is_not_called_damaged(granite, monkeypatch):
    monkeypatch.setattr("easplan.tables.importing.readers.word.MAX_ROWS", 2)
    assert "past the limit of 2 rows" in granite.refused(word([[HEAD, *ROWS]]), name="plan")[0]


def test_lines_with_equally_many_tabs_may_leave_a_column_blank(granite):
    content = word(["Station\tCity\tFrequency", "WQXA\t\t99.1"])
    assert added(granite, content) == {("WQXA-FM", "", "99.1 MHz")}
