"""A sheet as a self-contained web page, or as a PDF."""

from functools import lru_cache
from pathlib import Path

from markupsafe import Markup

from easplan.outputs.checklists.sheet import Section, Sheet
from easplan.outputs.pdf import typeset
from easplan.util.saving import save
from easplan.util.templating import render


def as_html(sheet: Sheet) -> str:
    return render("outputs/checklists/sheet.html.jinja", sheet=sheet, section_html=section_html)


def as_pdf(sheet: Sheet) -> bytes:
    return typeset(Path(__file__).with_name("sheet.typ"), sheet)


@lru_cache(maxsize=1024)
def section_html(section: Section) -> Markup:
    """Most sections are the same for many stations."""
    return Markup(render("outputs/checklists/section.html.jinja", section=section))


def save_sheet(file: Path, sheet: Sheet) -> None:
    save(file, as_pdf(sheet) if file.suffix.lower() == ".pdf" else as_html(sheet))
