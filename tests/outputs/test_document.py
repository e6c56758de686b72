import html
import io

import pypdf

from easplan.outputs.document import Document, blocks_html, part
from easplan.outputs.document.blocks import (
    Blanks,
    Facts,
    Group,
    Items,
    Paragraph,
    Span,
    Table,
    Verbatim,
    section,
    wide_table,
)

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
    )
    document = Document("Title", "Edition", "", (part(section(MARKUP, *blocks)),))
    (page,) = pypdf.PdfReader(io.BytesIO(document.as_pdf())).pages
    assert "<b>" not in document.as_html()
    assert html.unescape(document.as_html()).count(MARKUP) == page.extract_text().count(MARKUP) == 10


def test_what_has_no_content_is_left_out():
    empty = section("Empty", None, Paragraph(""), Items(()), Facts(()), Table(("Head",), ()), Blanks(()), Group(()))
    filled = section("Filled", Paragraph(""), Paragraph("Text"))
    assert part(empty, filled).sections == (filled,)
    assert blocks_html(filled.blocks) == "<p>Text</p>"


def test_a_wide_table_drops_an_empty_column_unless_asked_to_keep_it():
    table = wide_table(("Field", "Notes", "Answer"), [("Name", "", "")], keep=["Answer"])
    assert table.head == ("Field", "Answer")
