"""Turn a procedure's Markdown into blocks. Raw HTML stays text, and only the plan's own pictures are shown."""

import re
from base64 import b64encode
from collections.abc import Iterator, Mapping, Sequence
from html import escape
from typing import Literal
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode
from msgspec.structs import replace

from easplan.outputs.document.blocks import (
    Block,
    Figure,
    Group,
    Items,
    Paragraph,
    Span,
    Text,
    Verbatim,
    plain_text,
    wide_table,
)
from easplan.plan.model import Picture

_PAGE = 650, 760  # the room for a picture, in pixels
_PARSER = MarkdownIt("commonmark", {"html": False}).enable("table")
_SAFE_LINK = re.compile("https?://|mailto:|tel:", re.IGNORECASE)
_STYLES: dict[str, Literal["strong", "em"]] = {"strong": "strong", "em": "em"}


def markdown_blocks(markdown: str, pictures: Sequence[Picture] = ()) -> Iterator[Block]:
    return _blocks(SyntaxTreeNode(_PARSER.parse(markdown)).children, {each.name: each for each in pictures})


def link(address: str) -> Span:
    """Return an address as text, which is a link only if it is for the web, mail or a telephone."""
    return Span(address, url=address if _SAFE_LINK.match(address) else "")


def _blocks(nodes: Sequence[SyntaxTreeNode], pictures: Mapping[str, Picture]) -> Iterator[Block]:
    for node in nodes:
        match node.type:
            case "paragraph" | "heading":
                for image in (each for each in node.walk() if each.type == "image"):
                    if picture := pictures.get(unquote(str(image.attrs["src"]))):
                        yield _figure(picture, plain_text(_text(image)))  # its description follows, as a caption
                yield Paragraph(_text(node), "heading" if node.type == "heading" else "plain")
            case "bullet_list" | "ordered_list":
                items = tuple(Group(tuple(_blocks(item.children, pictures))) for item in node.children)
                yield Items(
                    items, "bullet" if node.type == "bullet_list" else "number", start=int(node.attrs.get("start", 1))
                )
            case "blockquote":
                yield Group(tuple(_blocks(node.children, pictures)), quoted=True)
            case "fence" | "code_block":
                yield Verbatim(node.content.rstrip("\n"))
            case "table":
                head, *rows = (tuple(map(_text, row.children)) for part in node.children for row in part.children)
                titles = list(map(plain_text, head))
                yield wide_table(titles, rows, keep=titles)


def _figure(picture: Picture, description: str) -> Figure:
    """Return a picture in the middle of a page's width, made smaller if it would not fit."""
    scale = min(1, _PAGE[0] / picture.width, _PAGE[1] / picture.height)
    width, height = (max(1, round(side * scale)) for side in (picture.width, picture.height))
    label = escape("".join(filter(str.isprintable, description)) or "A picture")
    return Figure(
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_PAGE[0]} {height}" role="img" aria-label="{label}" '
        f'width="{_PAGE[0]}" height="{height}" style="max-width: 100%; height: auto">'
        f'<image x="{(_PAGE[0] - width) // 2}" width="{width}" '
        f'height="{height}" href="data:{picture.media_type};base64,{b64encode(picture.data).decode()}"/></svg>'
    )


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
