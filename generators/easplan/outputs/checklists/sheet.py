"""What a sheet says. Every value is plain text, and the two templates only lay it out."""

from typing import Literal

from msgspec import Struct


class _Block(Struct, frozen=True, tag_field="kind", tag=str.lower):
    @property
    def kind(self) -> str:
        return type(self).__name__.lower()


class Text(_Block, frozen=True):
    text: str
    tone: Literal["plain", "aside", "warning"] = "plain"


class Items(_Block, frozen=True):
    items: tuple[str, ...]
    marker: Literal["tick", "number", "bullet"] = "bullet"
    small: bool = False


class Facts(_Block, frozen=True):
    """Labels and their values. An empty value is a line to write on."""

    rows: tuple[tuple[str, str], ...]


class Table(_Block, frozen=True):
    head: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    to_fill_in: bool = False  # its empty cells have room for handwriting


class Blanks(_Block, frozen=True):
    """Labels, each with room to write after it."""

    labels: tuple[str, ...]
    side_by_side: bool = False


Block = Text | Items | Facts | Table | Blanks


class Section(Struct, frozen=True):
    title: str
    blocks: tuple[Block, ...]


class Part(Struct, frozen=True):
    """Sections that share a layout."""

    sections: tuple[Section, ...]
    columns: Literal[1, 2] = 1
    new_page: bool = False


class Sheet(Struct, frozen=True):
    title: str
    edition: str
    notice: str
    parts: tuple[Part, ...]
    dense: bool = False


def section(title: str, *blocks: Block | None) -> Section:
    """Without the blocks that have nothing to say."""
    return Section(title, tuple(block for block in blocks if block and _says_something(block)))


def part(*sections: Section, columns: Literal[1, 2] = 1, new_page: bool = False) -> Part:
    return Part(tuple(each for each in sections if each.blocks), columns, new_page)


def _says_something(block: Block) -> bool:
    match block:
        case Text(content) | Items(content) | Facts(content) | Table(_, content) | Blanks(content):
            return bool(content)
