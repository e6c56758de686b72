"""One model for all that is printed: a document of blocks, laid out as plain text, as HTML or as a PDF."""

from pathlib import Path
from typing import Literal

from msgspec import Struct

from easplan.outputs.document.blocks import Group, Paragraph, Section
from easplan.outputs.document.html import section_html
from easplan.outputs.document.pdf import typeset
from easplan.outputs.document.text import text_lines
from easplan.plan.model import DRAFT
from easplan.util import saving


class Part(Struct, frozen=True):
    """Sections that share a page layout."""

    sections: tuple[Section, ...]
    columns: Literal[1, 2] = 1
    new_page: bool = False


def part(*sections: Section, columns: Literal[1, 2] = 1, new_page: bool = False) -> Part:
    """Return a part of the sections that have any content."""
    return Part(tuple(each for each in sections if each.blocks), columns, new_page)


class Document(Struct, frozen=True):
    """A few pages to print, such as a checklist or a report."""

    title: str
    edition: str
    notice: str
    parts: tuple[Part, ...]
    dense: bool = False  # printed in small type
    large: bool = False  # printed in large type

    @property
    def is_draft(self) -> bool:
        """Whether it comes from a plan with errors, and so is marked on every page."""
        return self.notice.startswith(DRAFT)

    def as_text(self, width: int = 100) -> str:
        """Return plain text, with each section's blocks indented under its title."""
        heading = tuple(map(Paragraph, (self.title, self.edition, self.notice)))
        sections = (Group(each.blocks, title=each.title) for part in self.parts for each in part.sections)
        return "\n\n".join("\n".join(text_lines([group], width)) for group in (Group(heading), *sections))

    def as_html(self) -> str:
        """Return a web page that needs no other file."""
        from easplan.util.templating import render  # a command that prints text starts sooner without Jinja

        return render("outputs/document/document.html.jinja", document=self, section_html=section_html)

    def as_pdf(self) -> bytes:
        return typeset(Path(__file__).with_name("document.typ"), self.title, (self, self.is_draft))

    def save(self, file: Path) -> None:
        """Write a PDF if the file's name ends in .pdf, and otherwise a web page."""
        saving.save(file, self.as_pdf() if file.suffix.lower() == ".pdf" else self.as_html())
