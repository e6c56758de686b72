"""What a person sees decides what a cell says, whichever program made the file."""

import io
from pathlib import Path

import openpyxl
import pypdf
import pypdf.annotations
import pytest
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Pt
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font

from easplan.plan.loader.snapshot import snapshot_folder
from easplan.tables.importing.merging import merge
from tests.support import GRANITE
from tests.tables.documents import RULED, pdf, saved, typeset, word_document
from tests.tables.saved.make import word_file, workbook

PLAN = snapshot_folder(GRANITE)
SAVED = {path.name: path.read_bytes() for path in Path(__file__).with_name("saved").glob("[cw]*")}
SAVED |= {"python-docx.docx": saved(word_file()), "openpyxl.xlsx": saved(workbook())}
TABLE = [["Call sign", "City", "Channel"], ["WQXA-TV", "Berlin", "3"], ["WQXB-TV", "Dover", "22"]]
W = nsdecls("w")


def imported(data):
    """Return the city and channel of each new station, and all the findings as one text."""
    merged = merge(PLAN, {"file": data}, skip_errors=True)
    new = [each for id, each in merged.result.plan.sources.items() if id not in PLAN.plan.sources]
    assert not any(each.note for each in new)
    return {each.id: (each.city, each.channel) for each in new}, " ".join(each.message for each in merged.findings)


@pytest.mark.parametrize("name", sorted(SAVED))
def test_raised_struck_and_hidden_text_is_not_taken_for_a_value(name):
    stations, said = imported(SAVED[name])
    assert stations == {"WQXA-TV": ("Berlin", 3), "WQXC-TV": ("Keene", 24)}
    assert "the footnote to 3* is not read" in said
    assert "WQXB-TV is struck out" in said
    assert ("what is hidden is not read: column D and row 5" in said) == name.endswith(("xlsx", "xls", "ods"))


@pytest.mark.parametrize(
    "xml",
    [
        f'<w:r {W}><w:rPr><w:position w:val="6"/></w:rPr><w:t>1</w:t></w:r>',
        f'<w:r {W}><w:footnoteReference w:id="1"/></w:r>',
        f'<w:r {W}><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:t>a</w:t></w:r>',
    ],
)
def test_any_mark_of_a_footnote_in_word_is_dropped_with_a_warning(xml):
    document = word_document([TABLE])
    document.tables[0].cell(1, 2).paragraphs[0]._p.append(parse_xml(xml))
    stations, said = imported(saved(document))
    assert (stations["WQXA-TV"], "the footnote to 3*" in said) == (("Berlin", 3), True)


def test_a_prompt_to_fill_in_a_cell_is_blank():
    document = word_document([[TABLE[0], ["WQXA-TV", "", "3"]]])
    prompt = "<w:sdtPr><w:showingPlcHdr/></w:sdtPr><w:sdtContent><w:r><w:t>Type a city</w:t></w:r></w:sdtContent>"
    document.tables[0].cell(1, 1).paragraphs[0]._p.append(parse_xml(f"<w:sdt {W}>{prompt}</w:sdt>"))
    assert imported(saved(document)) == ({"WQXA-TV": ("", 3)}, "")


def test_a_paragraphs_style_strikes_out_unless_the_text_says_otherwise():
    document = word_document([TABLE])
    style = document.styles.add_style("Gone", WD_STYLE_TYPE.PARAGRAPH)
    style.font.strike, style.font.size = True, Pt(9)
    one, other = (document.tables[0].cell(row, 0).paragraphs[0] for row in (1, 2))
    one.style = other.style = style
    one.runs[0].font.strike = False
    assert list(imported(saved(document))[0]) == ["WQXA-TV"]


@pytest.mark.parametrize("inner", ["", "Berlin"])
def test_a_table_in_a_cell_is_that_cells_text(inner):
    document = word_document([[TABLE[0], ["WQXA-TV", "", "3"], TABLE[2]]])
    document.tables[0].cell(1, 1).add_table(1, 1).cell(0, 0).text = inner
    assert imported(saved(document))[0] == {"WQXA-TV": (inner, 3), "WQXB-TV": ("Dover", 22)}


def test_a_pdfs_part_of_a_word_that_is_struck_out_or_raised_at_full_size():
    cells = "[Call sign], [Channel], [WQXA-TV], [3#text(baseline: -2.5pt)[1]], [WQXB-TV], [#strike[2]4]"
    stations, said = imported(typeset(f"#table(columns: 2, {cells})"))
    assert (stations, "struck out" in said) == ({"WQXA-TV": ("", 3)}, True)


def test_a_reviewers_strike_on_a_pdf_counts():
    writer = pypdf.PdfWriter(clone_from=io.BytesIO(SAVED["writer.pdf"]))
    mark = pypdf.annotations.Rectangle((0, 0, 612, 792))
    mark[pypdf.generic.NameObject("/Subtype")] = pypdf.generic.NameObject("/StrikeOut")
    writer.add_annotation(0, mark)
    writer.write(stream := io.BytesIO())
    assert [row.outcome for row in merge(PLAN, {"file": stream.getvalue()}).rows] == ["headings", *["refused"] * 3]


def test_a_page_that_the_pdf_itself_turns_is_read():
    writer = pypdf.PdfWriter(clone_from=io.BytesIO(pdf([TABLE], RULED)))
    writer.pages[0].rotate(90)
    writer.write(stream := io.BytesIO())
    assert imported(stream.getvalue())[0] == {"WQXA-TV": ("Berlin", 3), "WQXB-TV": ("Dover", 22)}


def test_a_filter_a_blank_format_and_a_conditional_strike_are_each_pointed_out():
    book = openpyxl.Workbook()
    sheet = book.active
    for row in TABLE:
        sheet.append(row)
    sheet.auto_filter.ref = "A1:C3"
    sheet.auto_filter.add_filter_column(1, ["Berlin"])
    sheet.row_dimensions[3].hidden = True
    sheet["B2"].number_format = ";;;"
    sheet.conditional_formatting.add("A2:C3", FormulaRule(["$C2>20"], font=Font(strike=True)))
    stations, said = imported(saved(book))
    assert stations == {"WQXA-TV": ("", 3), "WQXB-TV": ("Dover", 22)}
    assert all(words in said for words in ("a filter hides 1 row", "not read: cell B2", "may strike out"))
