"""Write a section's blocks as Markdown. Whatever the document says stays text."""

import re
from collections.abc import Iterator, Mapping, Sequence

from easplan.tables.importing.prose.paragraphs import Block, ProseParagraph
from easplan.tables.importing.readers.stream import BULLET, EmbeddedPicture, Grid, last_column

_STEP = 6  # points by which an item must be indented to be inside another


def markdown(blocks: Sequence[Block], files: Mapping[EmbeddedPicture, str]) -> str:
    """Return the blocks as Markdown, given the name of each picture's file."""
    levels = sorted({block.level for block in blocks if isinstance(block, ProseParagraph) and block.is_heading})
    parts: list[str] = []
    lists: list[tuple[float, int]] = []  # the indent and the last number of each list that is open
    for above, block in zip([None, *blocks], blocks, strict=False):
        is_in_text = all(isinstance(each, ProseParagraph) and not each.is_heading for each in (above, block))
        if isinstance(block, ProseParagraph) and block.joint == "break" and is_in_text and not block.label:
            parts[-1] += f"\\\n{_escaped(block.text)}"
            continue
        if (
            isinstance(block, ProseParagraph)
            and not block.is_heading
            and re.fullmatch(rf"{BULLET}|\(?\w+[.)]", block.label)
        ):
            parts.append(_item(block, lists))
            continue
        lists.clear()
        if isinstance(block, Grid):
            parts.append("\n".join(_table(block)))
        elif isinstance(block, EmbeddedPicture):
            parts.append(f"![{_escaped(block.cell.text)}]({files[block]})")
        else:
            marks = f"{'#' * min(3 + levels.index(block.level), 6)} " if block.is_heading else ""
            parts.append(marks + _escaped(block.text))
    return "\n\n".join(parts)


def _item(item: ProseParagraph, lists: list[tuple[float, int]]) -> str:
    """Return a list's item. Markdown counts for itself, so a letter or a number out of turn follows a bullet."""
    while lists and item.indent < lists[-1][0] - _STEP:
        lists.pop()
    last = lists.pop()[1] if lists and item.indent <= lists[-1][0] + _STEP else 0
    number = int(item.label[:-1]) if re.fullmatch(r"[0-9]{1,2}[.)]", item.label) else 0
    number = number if last in (0, number - 1) else 0
    lists.append((item.indent, number))
    text = f"{item.label} {_escaped(item.cell.text)}" if number else f"- {_escaped(item.text)}"
    return "    " * (len(lists) - 1) + text


def _table(grid: Grid) -> Iterator[str]:
    columns = range(1, last_column(*grid.rows) + 1)
    for index, row in enumerate(grid.rows):
        yield f"| {' | '.join(_escaped(row[n].text) if n in row else '' for n in columns)} |"
        if index == 0:
            yield "|---" * len(columns) + "|"


def _escaped(text: str) -> str:
    text = re.sub(r"[\\`*_\[\]<|~#]|&(?=#?\w+;)", r"\\\g<0>", " ".join("".join(map(_printable, text)).split()))
    return re.sub(r"^([0-9]+(?=[.)]( |$))|(?=[-+=>]))", r"\1\\", text)


def _printable(letter: str) -> str:
    return letter if letter.isprintable() else " "
