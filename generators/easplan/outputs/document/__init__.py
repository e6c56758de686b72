"""One model for all that is printed: blocks, laid out as HTML or as a PDF, and a document that stands alone."""

from collections.abc import Callable, Iterable
from functools import lru_cache, partial
from pathlib import Path
from typing import Literal

from markupsafe import Markup, escape
from msgspec import Struct

from easplan.outputs.document.blocks import Block, Section, Text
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


def blocks_html(blocks: Iterable[Block], address: Callable[[str], str | None] = lambda _: None) -> Markup:
    """Return blocks as HTML on one line, which Markdown passes through. `address` gives a subject's page, if any."""
    html = render("outputs/document/blocks.html.jinja", blocks=blocks, inline=partial(_text_html, address))
    return Markup(html.replace("\n", ""))


def _text_html(address: Callable[[str], str | None], text: Text) -> Markup:
    """Return a text as HTML. This is no macro, since a macro's call costs more than all else in a table's cell."""
    if isinstance(text, str):
        return Markup(_lines(text))
    pieces = []
    for span in text:
        tag = "small" if span.style == "quiet" else span.style
        href = span.url or (span.subject and address(span.subject))
        styled = f"<{tag}>{_lines(span.text)}</{tag}>" if tag else _lines(span.text)
        pieces.append(f'<a href="{escape(href)}">{styled}</a>' if href else styled)
    return Markup("".join(pieces))


def _lines(text: str) -> str:
    return str(escape(text)).replace("\n", "<br>")


@lru_cache(maxsize=1024)
def section_html(section: Section) -> Markup:
    """Return a section of a document as HTML. It is cached, since many stations' checklists share most sections."""
    return Markup(f"<section>\n<h2>{escape(section.title)}</h2>\n{blocks_html(section.blocks)}\n</section>\n")
