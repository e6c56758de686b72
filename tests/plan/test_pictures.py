"""Procedures keep the committee's order and numbers, and show only pictures that load safely."""

import io

import pdfplumber
import pytest
from PIL import Image

from easplan.analysis.editions import edition
from easplan.outputs.document import Document, part
from easplan.outputs.printed_plan.administration import procedure
from easplan.review.diff.changes import changes


def picture(kind="PNG", size=(900, 2000), mode="RGB"):
    Image.new(mode, size).save(stream := io.BytesIO(), kind)
    return stream.getvalue()


def with_map(draft, data, heading=""):
    text = '![<b>Our "map"</b>](map.png)\n\n![Elsewhere](../map.png)'
    draft.write("procedures/map.md", f"---\ntitle: Map\ntopics: [other]\nnumber: IV\norder: 1\n{heading}---\n{text}\n")
    (draft.folder / "procedures/map.png").write_bytes(data)
    return draft


@pytest.mark.parametrize("kind", ["PNG", "JPEG"])
def test_a_picture_is_shown_on_a_page_and_fits_on_paper(draft, kind):
    plan = edition(with_map(draft, picture(kind)).load(), "public")
    section = procedure(plan, plan.procedures[0])
    document = Document("Plan", "", "", (part(section),))
    assert section.title == "IV. Map"
    assert document.as_html().count(f"data:image/{kind.lower()};base64") == 1
    assert "<b>Our" not in document.as_html()
    with pdfplumber.open(io.BytesIO(document.as_pdf())) as pdf:
        (image,) = (image for page in pdf.pages for image in page.images)
    assert 0 < image["top"] < image["bottom"] < 792


def test_a_restricted_procedure_takes_its_picture_with_it(draft):
    plan = with_map(draft, picture(), "restricted: true\n").load()
    assert (len(plan.pictures), edition(plan, "public").pictures) == (1, ())


def test_a_changed_picture_is_a_minor_change(draft):
    old, new = with_map(draft, picture()).load(), with_map(draft, picture(size=(9, 9))).load()
    assert [change.significance for change in changes(old, new)] == ["minor"]


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b"<svg/>", "is no PNG or JPEG"),
        (lambda: picture()[:900], "is damaged"),
        (lambda: picture(size=(6000, 6000), mode="1"), "25,000,000 pixels"),
    ],
)
def test_an_unfit_picture_is_a_finding(draft, make, cause):
    (finding,) = with_map(draft, make()).read().findings
    assert cause in finding.message
    assert finding.position.file.endswith("procedures/map.png")
