"""The blocks that every printed document is made of. They hold no markup, so a plan's text stays text."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Literal

from msgspec import Struct

BLANK = "_" * 12  # room to write in, within a line of text

_LONGEST_UNBROKEN_CELL = 500  # characters; more could be taller than a page in a narrow column


class Span(Struct, frozen=True):
    """A run of text with one style and at most one link."""

    text: str
    style: Literal["", "strong", "em", "code", "quiet"] = ""
    url: str = ""  # http, https, mailto or tel; a page of the site; or # and the id of a section
    subject: str = ""  # a source's id, or area:x, county:x or chapter:x, for an output that has a page for it


Text = str | tuple[Span, ...]
TextLike = Text | Span


class _Block(Struct, frozen=True, tag_field="kind", tag=str.lower):
    def __bool__(self) -> bool:
        """Return whether the block has any content. That is always in its first field."""
        return bool(getattr(self, self.__struct_fields__[0]))


class Paragraph(_Block, frozen=True):
    text: Text
    tone: Literal["plain", "aside", "warning", "heading"] = "plain"


class Items(_Block, frozen=True):
    """A list. An item of more than one paragraph is a Group."""

    items: tuple[Text | Group, ...]
    marker: Literal["bullet", "number", "tick"] = "bullet"
    small: bool = False
    start: int = 1
    layout: Literal["", "columns", "cards"] = ""  # side by side and without bullets; cards are only for a web page


class Facts(_Block, frozen=True):
    """Labels and their values. An empty value is a line to write on."""

    rows: tuple[tuple[str, Text], ...]


class Table(_Block, frozen=True):
    """A table whose columns fit their short cells. For cells of running text, see `wide_table`."""

    head: tuple[str, ...]
    rows: tuple[tuple[Text, ...], ...]
    to_fill_in: bool = False  # its empty cells have room for handwriting
    widths: tuple[float, ...] = ()  # in a wide table, each column's share of a printed page
    rows_may_break: bool = True  # over the end of a page

    def __bool__(self) -> bool:
        return bool(self.rows)


class Blanks(_Block, frozen=True):
    """Labels, each with room to write after it."""

    labels: tuple[str, ...]
    side_by_side: bool = False


class Ruled(_Block, frozen=True):
    """A box of lines to write on, under a caption that says what goes there."""

    caption: Text
    lines: int


class Group(_Block, frozen=True):
    """Several blocks that stand as one, such as a quotation or a subsection."""

    blocks: tuple[Block, ...]
    quoted: bool = False
    title: str = ""
    folded: bool = False  # under its title, on a web page, until the reader opens it


class Verbatim(_Block, frozen=True):
    """Text in a fixed-width font, with its spaces and line breaks."""

    text: str


class Figure(_Block, frozen=True):
    """A drawing that easplan made, as SVG. Plain text leaves it out, so it must not be all that tells a fact."""

    svg: str


Block = Paragraph | Items | Facts | Table | Blanks | Ruled | Group | Verbatim | Figure


class Section(Struct, frozen=True):
    title: str
    blocks: tuple[Block, ...]
    id: str = ""  # its anchor, in a document that links to its sections


def section(title: str, *blocks: Block | None, id: str = "") -> Section:
    """Return a section of the blocks that have any content."""
    return Section(title, tuple(filter(None, blocks)), id)


def subsection(title: str, *blocks: Block | None, folded: bool = False) -> Group:
    """Return a titled group of the blocks that have any content."""
    return Group(tuple(filter(None, blocks)), title=title, folded=folded)


def spans(text: TextLike) -> tuple[Span, ...]:
    """Return the text as spans, none of them empty."""
    every = (Span(text),) if isinstance(text, str) else (text,) if isinstance(text, Span) else text
    return tuple(span for span in every if span.text)


def plain_text(text: TextLike) -> str:
    """Return the text without its styles and links."""
    return "".join(span.text for span in spans(text))


def joined(texts: Iterable[TextLike], between: str = ", ") -> tuple[Span, ...]:
    """Join the texts that are not empty."""
    return tuple(span for text in map(spans, texts) if text for span in (Span(between), *text))[1:]


def labeled(label: str, text: TextLike) -> tuple[Span, ...]:
    """Return the text after a bold label, or nothing if the text is empty."""
    return (Span(f"{label}: ", "strong"), *spans(text)) if spans(text) else ()


def wide_table(head: Sequence[str], rows: Iterable[Sequence[TextLike]], keep: Sequence[str] = ()) -> Table:
    """Return a table for cells of running text. An empty column is left out, unless its title is in `keep`."""
    cells = [tuple(map(spans, row)) for row in rows]
    used = [index for index, title in enumerate(head) if title in keep or any(row[index] for row in cells)]
    columns = [[plain_text(row[index]) for row in cells] for index in used]
    titles = tuple(head[index] for index in used)
    return Table(
        titles,
        tuple(tuple(row[index] for index in used) for row in cells),
        widths=tuple(map(_share, columns)),
        rows_may_break=any(len(text) > _LONGEST_UNBROKEN_CELL for column in columns for text in column),
    )


def _share(texts: Sequence[str]) -> float:
    """Return a column's share of the page. It grows slowly with its texts' lengths, and long ones count most."""
    usual = math.sqrt(sum(len(text) ** 2 for text in texts) / max(len(texts), 1))
    return round(4 * math.pow(usual + 1, 0.55), 2)
