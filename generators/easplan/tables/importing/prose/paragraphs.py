"""Put a document's lines together into paragraphs, and leave out what is only there because it was printed."""

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from easplan.tables.importing.outline import is_prose
from easplan.tables.importing.readers.stream import (
    BULLET,
    LIST_MARK,
    LOWEST_STYLE,
    PLAIN,
    RUNNING,
    Cell,
    CellFinding,
    EmbeddedPicture,
    Footer,
    Grid,
    Heading,
    Stream,
    first,
    row_text,
)
from easplan.tables.importing.report import Report

_CONTENTS = re.compile(r"(?i)(table of )?contents:?|index")
_PAGE_NUMBER = re.compile(r"[\s.\N{HORIZONTAL ELLIPSIS}]([0-9]{1,3}(-[0-9]{1,3})?|[ivx]{1,4})$")
_LEADER = re.compile(r"(\. ?){5}|\N{HORIZONTAL ELLIPSIS}{2}")


class ProseParagraph(NamedTuple):
    cell: Cell  # its text has no bullet or number
    label: str  # which is here
    level: int
    indent: float = 0
    joint: Literal["", "break", "wrap"] = ""

    @property
    def text(self) -> str:
        return self.cell.text if self.label in ("", BULLET) else f"{self.label} {self.cell.text}"

    @property
    def is_heading(self) -> bool:
        return self.level < PLAIN


Block = ProseParagraph | Grid | EmbeddedPicture


def blocks_of(stream: Stream, report: Report) -> list[Block]:
    """Return a document's paragraphs, tables and pictures in order. What is left out goes into the report."""
    blocks: list[Block] = []
    is_in_contents = False
    for block in _joined(stream, report):
        if isinstance(block, ProseParagraph):
            is_entry = _PAGE_NUMBER.search(block.text) and (is_in_contents or _LEADER.search(block.text))
            if is_in_contents := bool(is_entry or _CONTENTS.fullmatch(block.text)):
                report.account(block.cell, "passed_over", "in the table of contents")
                continue
            if fault := block.cell.fault:
                report.account(block.cell, "refused", fault)
                message = f"a paragraph {fault}, so it is left out: {block.text[:60]}"
                report.warn(block.cell, message, "If it holds, add it in the editor.")
                continue
        elif isinstance(block, Grid) and (is_in_contents := is_in_contents and _lists_pages(block)):
            report.pass_over(block.rows, "in the table of contents")
            continue
        blocks.append(block)
    return blocks


def _lists_pages(grid: Grid) -> bool:
    return 2 * sum(bool(_PAGE_NUMBER.search(row_text(row))) for row in grid.rows) > len(grid.rows)


def _joined(stream: Stream, report: Report) -> Iterator[Block]:
    lines: list[Heading] = []
    for item in stream:
        if isinstance(item, Footer) or (isinstance(item, Heading) and item.level == RUNNING):
            report.account(item.cell, "passed_over", "in a page's header or footer")
        elif isinstance(item, Heading) and item.joint == "wrap" and lines:
            lines.append(item)
        elif not isinstance(item, CellFinding):
            yield from [_paragraph(lines)] if lines else ()
            lines = [item] if isinstance(item, Heading) else []
            if isinstance(item, Grid) and _is_list(item) and report.is_unclaimed(first(item.rows[-1]).at):
                report.read |= {first(row).at for row in item.rows}
                for mark, *rest in (row.values() for row in item.rows):
                    yield _paragraph([Heading(cell) for cell in (mark, *rest)])
            elif not isinstance(item, Heading):
                yield item
    yield from [_paragraph(lines)] if lines else ()


def _is_list(grid: Grid) -> bool:
    """Return whether a table is only a list that was typed with a tab after each bullet or number."""
    return all(len(row) == 2 and LIST_MARK.fullmatch(first(row).text) for row in grid.rows)


def _paragraph(lines: list[Heading]) -> ProseParagraph:
    top, fault = lines[0], next((line.cell.fault for line in lines if not line.cell.has_sure_words), "")
    text = "".join(line.cell.text + " " * (not re.search(r"\w-$", line.cell.text)) for line in lines).strip()
    label, (word, _, rest) = top.label, text.partition(" ")
    if not label and rest and LIST_MARK.fullmatch(word):
        label, text = word if len(word) > 1 and "cid" not in word else BULLET, rest
    level = max(line.level for line in lines)
    if (level > LOWEST_STYLE and is_prose(text)) or label == BULLET:  # a sentence in bold is no heading
        level = PLAIN
    return ProseParagraph(top.cell._replace(text=text, fault=fault), label, level, top.indent, top.joint)
