"""Blocks that several chapters use: lists, and a record's note and citation."""

from collections.abc import Iterable
from typing import Literal

from easplan.outputs.document.blocks import Group, Items, Paragraph, Span, Text, TextLike, joined, spans
from easplan.plan.model import Cited


def listing(
    items: Iterable[TextLike], marker: Literal["bullet", "number", "tick"] = "bullet", title: str = ""
) -> Group:
    """Return a list of the items that are not empty, under a heading if it has a `title`."""
    listed = Items(tuple(filter(None, map(spans, items))), marker)
    return Group(tuple(filter(None, (Paragraph(title, "heading"), listed))) if listed else ())


def citation(cite: str) -> Paragraph:
    return Paragraph(cite and f"Source: {cite}", "aside")


def remarks(record: Cited) -> Group:
    """Return a record's note and citation as paragraphs."""
    return Group(tuple(filter(None, (Paragraph(record.note), citation(record.cite)))))


def remark(record: Cited, *before: TextLike) -> Text:
    """Return a record's note and citation as text for a table's last column."""
    return cited(joined([*before, record.note], " "), record.cite)


def cited(text: TextLike, cite: str) -> Text:
    """Return the text followed by its citation in brackets."""
    return joined([text, Span(cite and f"[{cite}]", "quiet")], " ")
