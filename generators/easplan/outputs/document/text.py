"""Lay out blocks as plain text, for a terminal."""

import textwrap
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest
from typing import assert_never

from easplan.outputs.document.blocks import (
    BLANK,
    Blanks,
    Block,
    Facts,
    Figure,
    Group,
    Items,
    Paragraph,
    Ruled,
    Table,
    Text,
    Verbatim,
    plain_text,
)

_INDENT = "  "
_HANG = "   "  # No empty line parts two paragraphs, so each one's later lines are set in.
_NARROWEST_COLUMN = 30  # With less room than this, a long line reads better than a wrapped one.


def text_lines(blocks: Iterable[Block], width: int) -> Iterator[str]:
    """Yield the lines of some blocks, wrapped to a width. A folded group is shown whole, and a figure is left out."""
    for block in blocks:
        match block:
            case Paragraph(text):
                yield from _wrapped(text, width, _HANG)
            case Items():
                yield from _item_lines(block, width)
            case Facts(rows):
                yield from _aligned([(label, value or BLANK) for label, value in rows], width)
            case Table(head, rows):
                yield from _aligned([head, *rows], width)
            case Blanks(labels):
                yield from (f"{label} {BLANK}" for label in labels)
            case Ruled(caption):
                yield from (*_wrapped(caption, width, _HANG), BLANK)
            case Group(inside, quoted, title):
                indent = "> " if quoted else _INDENT if title else ""
                yield from _wrapped(title, width, _HANG)
                yield from (indent + line for line in text_lines(inside, width - len(indent)))
            case Verbatim(text):
                yield from text.splitlines()
            case Figure():
                pass
            case _:
                assert_never(block)


def _wrapped(text: Text, width: int, hang: str = "") -> list[str]:
    """Return the lines of a text. A call sign or a header is never split."""
    wrapper = textwrap.TextWrapper(max(width, 1), "", hang, break_on_hyphens=False, break_long_words=False)
    return [line for paragraph in plain_text(text).splitlines() for line in wrapper.wrap(paragraph)]


def _item_lines(block: Items, width: int) -> Iterator[str]:
    for number, item in enumerate(block.items, block.start):
        marker = {"bullet": "" if block.layout else "- ", "number": f"{number}. ", "tick": "[ ] "}[block.marker]
        room = width - len(marker)
        lines = text_lines([item], room) if isinstance(item, Group) else _wrapped(item, room)
        yield from ((" " * len(marker) if index else marker) + line for index, line in enumerate(lines))


def _aligned(rows: Sequence[Sequence[Text]], width: int) -> Iterator[str]:
    """Yield rows with their columns lined up. Only the last column wraps, so a search finds any other cell whole."""
    leading = [[plain_text(cell).split("\n") for cell in row[:-1]] for row in rows]
    widths = [max(len(line) for cell in column for line in cell) + 2 for column in zip(*leading, strict=True)]
    room = width - sum(widths)
    for cells, row in zip(leading, rows, strict=True):
        last = _wrapped(row[-1], room) if room >= _NARROWEST_COLUMN else plain_text(row[-1]).splitlines()
        for *starts, end in zip_longest(*cells, last, fillvalue=""):
            yield ("".join(map(str.ljust, starts, widths)) + end).rstrip()
