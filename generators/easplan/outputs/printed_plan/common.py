"""Blocks that several chapters use: lists, names of places, and a record's note and citation."""

from collections.abc import Iterable
from typing import Literal

from easplan.eas.locations import describe
from easplan.outputs.document.blocks import Group, Items, Paragraph, Span, Text, TextLike, joined, spans
from easplan.plan.model import Cited, Plan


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


def area_name(plan: Plan, id: str) -> Span:
    return Span(plan.areas[id].name if id in plan.areas else id, subject=f"area:{id}")


def county_name(code: str) -> Span:
    return Span(describe(code), subject=f"county:{code}")
