import html
import io

import pypdf

from easplan.outputs.document import Document, part
from easplan.outputs.document.blocks import (
    Blanks,
    Facts,
    Figure,
    Group,
    Items,
    Paragraph,
    Span,
    Table,
    Verbatim,
    section,
    subsection,
    wide_table,
)
from easplan.outputs.document.html import blocks_html

MARKUP = "<b>&amp;{{7}}#x$*"


def test_text_stays_text_in_every_kind_of_block():
    blocks = (
        Paragraph(MARKUP),
        Paragraph((Span(MARKUP, "strong"),), "heading"),
        Items((MARKUP, Group((Paragraph(MARKUP),))), "number", start=3),
        Facts((("Label", MARKUP),)),
        Table(("Head",), ((MARKUP,),)),
        wide_table(("Head",), [(MARKUP,)]),
        Blanks((MARKUP,)),
        Group((Verbatim(MARKUP),), quoted=True),
        subsection(MARKUP, Figure('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 9"/>'), folded=True),
    )
    document = Document("Title", "Edition", "", (part(section(MARKUP, *blocks)),))
    (page,) = pypdf.PdfReader(io.BytesIO(document.as_pdf())).pages
    assert "<b>" not in document.as_html()
    assert html.unescape(document.as_html()).count(MARKUP) == page.extract_text().count(MARKUP) == 11
    assert document.as_text().count(MARKUP) == 11


def test_plain_text_is_indented_lined_up_and_wrapped():
    sentence = "Listen to WQSP-FM or WQPE-AM before you set anything."
    steps = Items((sentence, subsection("Card", Facts((("Hold", "5 min"), ("Sender ID", ""))))), "number", start=9)
    table = Table(("Code", "Remark"), (("TOR", sentence), ("A\nB", "")))
    opening = section("", Paragraph(sentence), Figure("<svg/>"))
    document = Document("Title", "Edition", "", (part(opening, section("Steps", steps, table, Verbatim(sentence))),))
    assert document.as_text(40).splitlines() == [
        "Title",
        "Edition",
        "",
        "Listen to WQSP-FM or WQPE-AM before you",
        "   set anything.",
        "",
        "Steps",
        "  9. Listen to WQSP-FM or WQPE-AM before",
        "     you set anything.",
        "  10. Card",
        "        Hold       5 min",
        "        Sender ID  ____________",
        "  Code  Remark",
        "  TOR   Listen to WQSP-FM or WQPE-AM",
        "        before you set anything.",
        "  A",
        "  B",
        f"  {sentence}",
    ]


def test_what_has_no_content_is_left_out():
    empty = section("Empty", None, Paragraph(""), Items(()), Facts(()), Table(("Head",), ()), Blanks(()), Group(()))
    filled = section("Filled", Paragraph(""), Paragraph("Text"))
    assert part(empty, filled).sections == (filled,)
    assert blocks_html(filled.blocks) == "<p>Text</p>"


def test_a_wide_table_drops_an_empty_column_unless_asked_to_keep_it():
    table = wide_table(("Field", "Notes", "Answer"), [("Name", "", "")], keep=["Answer"])
    assert table.head == ("Field", "Answer")
