"""A PDF borrows a font of the machine only where it must. Here the machine's fonts are those of one folder."""

import io
import shutil
from importlib.resources import files

import pypdf
import pytest
import typst

from easplan.outputs.document import Document, part, pdf
from easplan.outputs.document.blocks import Paragraph, section

# MkDocs carries an icon font, and typst's own fonts lack its characters, as they lack Chinese.
ICON_FONT = files("mkdocs") / "themes/mkdocs/webfonts/fa-solid-900.ttf"
BELL = "\uf0f3"


@pytest.fixture(autouse=True)
def installed_fonts(monkeypatch, tmp_path):
    """An empty folder, which typst searches wherever it would have searched the machine."""
    real_compile = typst.compile

    def compile(*arguments, ignore_system_fonts, **options):
        folders = [] if ignore_system_fonts else [tmp_path]
        return real_compile(*arguments, ignore_system_fonts=True, font_paths=folders, **options)

    monkeypatch.setattr(typst, "compile", compile)
    return tmp_path


def borrowed_fonts(text):
    document = Document("Title", "Edition", "", (part(section("Words", Paragraph(text))),))
    (page,) = pypdf.PdfReader(io.BytesIO(document.as_pdf())).pages
    names = (font.get_object()["/BaseFont"].partition("+")[2] for font in page["/Resources"]["/Font"].values())
    return [name for name in names if not name.startswith("Libertinus")]


def test_latin_text_needs_no_font_of_the_machine(caplog):
    text = "Doña Ana, Cảnh báo\u00a0\u2013 “quoted”"
    assert not pdf.needs_system_fonts(text, "Title")
    assert not borrowed_fonts(text)
    assert not caplog.text


def test_a_character_that_typst_lacks_is_set_in_the_machines_font(installed_fonts, caplog):
    shutil.copy(ICON_FONT, installed_fonts)
    (name,) = borrowed_fonts(f"Ring {BELL}")
    assert name.startswith("FontAwesome")
    assert not caplog.text


@pytest.mark.parametrize(
    ("text", "named"), [(f"Doña {BELL}", "U+F0F3"), ("警报", "报 or 警"), ("긴급", "급 or 긴"), ("\u0378", "U+0378")]
)
def test_a_character_that_no_font_has_is_warned_of(caplog, text, named):
    assert not borrowed_fonts(text)
    assert f"Title: no font on this computer has {named}, so the PDF shows boxes" in caplog.text


def test_arabic_looks_for_a_better_font_than_typsts_typewriter(caplog):
    assert pdf.needs_system_fonts("تنبيه", "Title")
    assert not caplog.text
