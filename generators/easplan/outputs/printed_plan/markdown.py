"""Turn a procedure's Markdown into blocks. Raw HTML stays text, and an image is reduced to its description."""

import re
from collections.abc import Iterator, Sequence
from typing import Literal

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode
from msgspec.structs import replace

from easplan.outputs.document.blocks import (
    Block,
    Group,
    Items,
    Paragraph,
    Span,
    Text,
    Verbatim,
    plain_text,
    wide_table,
)

_PARSER = MarkdownIt("commonmark", {"html": False}).enable("table")
_SAFE_LINK = re.compile("https?://|mailto:|tel:", re.IGNORECASE)
_STYLES: dict[str, Literal["strong", "em"]] = {"strong": "strong", "em": "em"}


def markdown_blocks(markdown: str) -> Iterator[Block]:
    return _blocks(SyntaxTreeNode(_PARSER.parse(markdown)).children)


def link(address: str) -> Span:
    """Return an address as text, which is a link only if it is for the web, mail or a telephone."""
    return Span(address, url=address if _SAFE_LINK.match(address) else "")


def _blocks(nodes: Sequence[SyntaxTreeNode]) -> Iterator[Block]:
    for node in nodes:
        match node.type:
            case "paragraph" | "heading":
                yield Paragraph(_text(node), "heading" if node.type == "heading" else "plain")
            case "bullet_list" | "ordered_list":
                items = tuple(Group(tuple(_blocks(item.children))) for item in node.children)
                yield Items(
                    items, "bullet" if node.type == "bullet_list" else "number", start=int(node.attrs.get("start", 1))
                )
            case "blockquote":
                yield Group(tuple(_blocks(node.children)), quoted=True)
            case "fence" | "code_block":
                yield Verbatim(node.content.rstrip("\n"))
            case "table":
                head, *rows = (tuple(map(_text, row.children)) for part in node.children for row in part.children)
                titles = list(map(plain_text, head))
                yield wide_table(titles, rows, keep=titles)


def _text(node: SyntaxTreeNode) -> Text:
    return tuple(span for span in _spans(node, Span("")) if span.text)


def _spans(node: SyntaxTreeNode, like: Span) -> Iterator[Span]:
    match node.type:
        case "text":
            yield replace(like, text=node.content)
        case "code_inline":
            yield replace(like, text=node.content, style="code")
        case "softbreak" | "hardbreak":
            yield replace(like, text=" " if node.type == "softbreak" else "\n")
        case "link":
            like = replace(like, url=link(str(node.attrs["href"])).url)
        case "strong" | "em":
            like = replace(like, style=_STYLES[node.type])
    for child in node.children:
        yield from _spans(child, like)
