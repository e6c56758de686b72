"""Lay out blocks as HTML. A template would take several times as long over a table of 2,500 stations."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, assert_never

from markupsafe import Markup, escape

from easplan.outputs.document.blocks import (
    Blanks,
    Block,
    Facts,
    Figure,
    Group,
    Items,
    Paragraph,
    Ruled,
    Section,
    Span,
    Table,
    Text,
    Verbatim,
)

Address = Callable[[str], str | None]  # gives a subject's page, if it has one


@lru_cache(maxsize=1024)  # a plan's checklists and guides share most of their sections
def section_html(section: Section) -> Markup:
    """Return a section of a document as HTML."""
    anchor = f' id="{escape(section.id)}"' if section.id else ""
    heading = f"<h2>{escape(section.title)}</h2>\n" if section.title else ""
    return Markup(f"<section{anchor}>\n{heading}{blocks_html(section.blocks)}\n</section>\n")


def blocks_html(blocks: Iterable[Block], address: Address = lambda _: None) -> Markup:
    """Return blocks as HTML on one line, which Markdown passes through."""
    return Markup("".join(map(_HtmlWriter(address).block, blocks)))


@dataclass(frozen=True)
class _HtmlWriter:
    address: Address

    def block(self, block: Block) -> str:
        match block:
            case Paragraph(text, "heading"):
                return f"<h3>{self.text(text)}</h3>"
            case Paragraph(text, tone):
                return f"<p{_class(tone != 'plain' and tone)}>{self.text(text)}</p>"
            case Items():
                return self.items(block)
            case Facts(rows):
                facts = (f"<dt>{_escaped(label)}</dt><dd>{self.text(value)}</dd>" for label, value in rows)
                return f"<dl>{''.join(facts)}</dl>"
            case Table():
                return self.table(block)
            case Blanks(labels, side_by_side):
                lines = "".join(f"<p>{_escaped(label)}</p>" for label in labels)
                return f"<div{_class('blanks', side_by_side and 'across')}>{lines}</div>"
            case Ruled(caption, lines):
                return f'<div class="ruled"><p>{self.text(caption)}</p>{"<div></div>" * lines}</div>'
            case Group():
                return self.group(block)
            case Figure(svg):
                return f"<figure>{svg}</figure>"
            case Verbatim(text):
                return f"<pre>{self.text(text)}</pre>"
            case _:
                assert_never(block)

    def group(self, group: Group) -> str:
        inside = "".join(map(self.block, group.blocks))
        if group.quoted:
            inside = f"<blockquote>{inside}</blockquote>"
        if group.folded:
            return f"<details><summary>{_escaped(group.title)}</summary>{inside}</details>"
        return f"<h3>{_escaped(group.title)}</h3>{inside}" if group.title else inside

    def items(self, block: Items) -> str:
        tag = "ol" if block.marker == "number" else "ul"
        start = f' start="{block.start}"' if block.start != 1 else ""
        items = (f"<li>{self.block(item) if isinstance(item, Group) else self.text(item)}</li>" for item in block.items)
        return f"<{tag}{_class(block.marker, block.small and 'small', block.layout)}{start}>{''.join(items)}</{tag}>"

    def table(self, table: Table) -> str:
        """Return a table. A wide one scrolls, or on a phone is stacked with a label on each cell."""
        titles = [_escaped(title).replace("<br>", " ") for title in table.head]
        head = "".join(f'<th scope="col">{title}</th>' if title else "<td></td>" for title in titles)
        cells = [f'<td data-label="{title}">' if table.widths else "<td>" for title in titles]
        rows = (
            "".join(f"{td}{self.text(text)}</td>" for td, text in zip(cells, row, strict=True)) for row in table.rows
        )
        body = "".join(f"<tr>{row}</tr>" for row in rows)
        inside = f"<thead><tr>{head}</tr></thead><tbody>{body}</tbody>"
        if table.widths:
            return f'<div class="wide-table" tabindex="0"><table class="wide">{inside}</table></div>'
        return f"<table{_class(table.to_fill_in and 'fill')}>{inside}</table>"

    def text(self, text: Text) -> str:
        return _escaped(text) if isinstance(text, str) else "".join(map(self.span, text))

    def span(self, span: Span) -> str:
        tag = "small" if span.style == "quiet" else span.style
        href = span.url or (span.subject and self.address(span.subject))
        styled = f"<{tag}>{_escaped(span.text)}</{tag}>" if tag else _escaped(span.text)
        return f'<a href="{_escaped(href)}">{styled}</a>' if href else styled


def _class(*names: str | Literal[False]) -> str:
    """Return a class attribute with the names that are given, or nothing if none is."""
    return f' class="{chosen}"' if (chosen := " ".join(name for name in names if name)) else ""


def _escaped(text: str) -> str:
    return str(escape(text)).replace("\n", "<br>")
