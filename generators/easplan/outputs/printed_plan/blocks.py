"""A document as plain data. It holds no markup, so a plan's text stays text in whatever is made from it."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal

from msgspec import Struct

from easplan.plan.model import Cited

_LONGEST_UNBROKEN_CELL = 500  # characters; more could be taller than a page in a narrow column


class Span(Struct, frozen=True):
    text: str
    style: Literal["", "strong", "em", "code", "quiet"] = ""
    url: str = ""  # http, https, mailto or tel
    subject: str = ""  # a source's id, or area:x or county:x, for an output that has a page for it


Rich = tuple[Span, ...]
Words = str | Span | Rich


class _Block(Struct, frozen=True, tag=str.lower, tag_field="type"):
    @property
    def type(self) -> str:
        return type(self).__name__.lower()


class Paragraph(_Block, frozen=True):
    text: Rich
    tone: Literal["body", "cite", "unknown", "heading"] = "body"


class Listing(_Block, frozen=True):
    items: tuple[tuple[Block, ...], ...]
    marker: Literal["bullet", "number", "box"] = "bullet"
    start: int = 1


class Table(_Block, frozen=True):
    head: tuple[str, ...]
    rows: tuple[tuple[Rich, ...], ...]
    widths: tuple[float, ...]  # each column's share of a printed page
    has_long_rows: bool  # one may have to run over a page's end

    @classmethod
    def of(cls, head: Sequence[str], rows: Iterable[Sequence[Rich]]) -> Table:
        cells = tuple(map(tuple, rows))
        texts = [["".join(span.text for span in row[index]) for row in cells] for index in range(len(head))]
        longest = max((len(text) for column in texts for text in column), default=0)
        return cls(tuple(head), cells, tuple(map(_width, head, texts)), longest > _LONGEST_UNBROKEN_CELL)


def _width(title: str, texts: Sequence[str]) -> float:
    """It grows with a column's usual text, but slowly, and never starves its longest word."""
    word = max(map(len, " ".join([title, *texts]).split()), default=1)
    usual = sum(map(len, texts)) / max(len(texts), 1)
    return round(max(4 * math.pow(usual + 1, 0.55), min(word, 22) + 5), 2)


class Quote(_Block, frozen=True):
    blocks: tuple[Block, ...]


class Verbatim(_Block, frozen=True):
    text: str


Block = Paragraph | Listing | Table | Quote | Verbatim


class Section(Struct, frozen=True):
    id: str  # safe as an anchor
    title: str
    blocks: tuple[Block, ...]


class Chapter(Struct, frozen=True):
    id: str  # safe as a file's name
    title: str
    file: str  # the plan's file or folder that most of it comes from
    sections: tuple[Section, ...]


def rich(words: Words) -> Rich:
    spans = (Span(words),) if isinstance(words, str) else (words,) if isinstance(words, Span) else words
    return tuple(span for span in spans if span.text)


def joined(parts: Iterable[Words], between: str = ", ") -> Rich:
    spans = [span for part in map(rich, parts) if part for span in (Span(between), *part)]
    return tuple(spans[1:])


def say(words: Words, tone: Literal["body", "cite", "unknown", "heading"] = "body") -> Iterator[Block]:
    """A paragraph, or nothing where there is nothing to say. The other builders do likewise."""
    if text := rich(words):
        yield Paragraph(text, tone)


def labelled(label: str, words: Words) -> Rich:
    return (Span(f"{label}: ", "strong"), *rich(words)) if rich(words) else ()


def listing(
    items: Iterable[Words], marker: Literal["bullet", "number", "box"] = "bullet", title: str = ""
) -> Iterator[Block]:
    if paragraphs := tuple((Paragraph(text),) for text in map(rich, items) if text):
        yield from say(title, "heading")
        yield Listing(paragraphs, marker)


def table(head: Sequence[str], rows: Iterable[Sequence[Words]], keep: Sequence[str] = ()) -> Iterator[Block]:
    """A column with nothing in it is left out, unless it is one to `keep`."""
    cells = [tuple(map(rich, row)) for row in rows]
    used = [index for index, title in enumerate(head) if title in keep or any(row[index] for row in cells)]
    if cells:
        yield Table.of([head[index] for index in used], ([row[index] for index in used] for row in cells))


def cite(where: str) -> Iterator[Block]:
    yield from say(where and f"Source: {where}", "cite")


def remarks(record: Cited) -> Iterator[Block]:
    yield from say(record.note)
    yield from cite(record.cite)


def remark(record: Cited, *before: Words) -> Rich:
    """A record's note and citation, for a table's last column."""
    return joined([*before, record.note, Span(record.cite and f"[{record.cite}]", "quiet")], " ")


def section(title: str, blocks: Iterable[Block]) -> Section:
    return Section(re.sub("[^a-z0-9]+", "-", title.lower()).strip("-") or "section", title, tuple(blocks))
