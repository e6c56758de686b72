"""One model for all that is printed: blocks, laid out as HTML or as a PDF, and a document that stands alone."""

from pathlib import Path
from typing import Literal

from msgspec import Struct

from easplan.outputs.document.blocks import Section
from easplan.outputs.document.html import section_html
from easplan.outputs.document.pdf import typeset
from easplan.util import saving
from easplan.util.templating import render


class Part(Struct, frozen=True):
    """Sections that share a page layout."""

    sections: tuple[Section, ...]
    columns: Literal[1, 2] = 1
    new_page: bool = False
    at_foot: bool = False  # of the last page, below the columns of the part before it


def part(*sections: Section, columns: Literal[1, 2] = 1, new_page: bool = False, at_foot: bool = False) -> Part:
    """Return a part of the sections that have any content."""
    return Part(tuple(each for each in sections if each.blocks), columns, new_page, at_foot)


class Document(Struct, frozen=True):
    """A few pages to print, such as a checklist or a report."""

    title: str
    edition: str
    notice: str
    parts: tuple[Part, ...]
    dense: bool = False  # printed in small type

    def as_html(self) -> str:
        """Return a web page that needs no other file."""
        return render("outputs/document/document.html.jinja", document=self, section_html=section_html)

    def as_pdf(self) -> bytes:
        return typeset(Path(__file__).with_name("document.typ"), self.title, self)

    def save(self, file: Path) -> None:
        """Write a PDF if the file's name ends in .pdf, and otherwise a web page."""
        saving.save(file, self.as_pdf() if file.suffix.lower() == ".pdf" else self.as_html())
