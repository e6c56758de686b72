"""Markdown for MkDocs that a plan's text cannot act in.

Only the headings are Markdown, so that they reach the table of contents. What lies between them is HTML that Jinja has
escaped, which Markdown passes through.
"""

import html
import json
import re
from collections.abc import Iterable


def document(title: str, parts: Iterable[str], hide: Iterable[str] = ("navigation",)) -> str:
    """Return a page's Markdown file, with front matter for its title and for what the theme should hide."""
    # Material prints a title as it is, so it is escaped here. JSON is YAML that cannot be misread.
    front = json.dumps({"title": html.escape(title), "hide": list(hide)}, ensure_ascii=False)
    front = "".join(character if character.isprintable() else " " for character in front)
    return "\n\n".join([f"---\n{front}\n---", *parts]) + "\n"


def heading(level: int, text: str, anchor: str = "") -> str:
    """Return a heading in which no character of the text can act as Markdown."""
    inert = re.sub(r"[^\w ,.]|_", lambda mark: f"&#{ord(mark[0])};", " ".join(text.split()))
    return f"{'#' * level} {inert}" + (f" {{#{anchor}}}" if anchor else "")


def block(markup: str) -> str:
    """Return HTML as a block that Markdown passes through.

    Code fences are found before HTML is, so their marks are written as character references.
    """
    return f"<div>{str(markup).strip().replace('`', '&#96;').replace('~', '&#126;')}</div>"


def source_of(address: str) -> str:
    """Return the Markdown file from which MkDocs makes the page at this address."""
    return address.removesuffix(".html") + ".md"
