"""Read a Word file (.docx): its paragraphs, pictures and tables, and lines that are set in columns with tabs."""

import io
import re
import warnings
from collections.abc import Iterator
from functools import partial
from itertools import groupby
from typing import Any

import docx
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import qn
from PIL import Image

from easplan.tables.importing.readers.stream import (
    PLAIN,
    SKIPS_A_COLUMN,
    Cell,
    Cells,
    EmbeddedPicture,
    Grid,
    Heading,
    Progress,
    RowKey,
    Stream,
    filled,
    struck_fault,
    without_stray_columns,
)
from easplan.tables.importing.readers.word_numbering import labels_of
from easplan.util.encoding import normalize_text
from easplan.util.findings import InputError
from easplan.util.limits import MAX_CELLS, MAX_ROWS, open_archive, require_within, unreadable
from easplan.util.workbooks.survey import FOOTNOTE, when_raised

Element = Any  # of lxml. python-docx's own tables and paragraphs leave out tracked changes and content controls.

_PARAGRAPH, _RUN, _TABLE, _ROW, _CELL = map(qn, ("w:p", "w:r", "w:tbl", "w:tr", "w:tc"))
_WRAPPERS = tuple(map(qn, ("w:sdt", "w:sdtContent", "w:customXml")))
_CHANGES = tuple(map(qn, ("w:ins", "w:del", "w:moveFrom", "w:moveTo")))
_TEXT_BOX, _FALLBACK = qn("w:txbxContent"), "{*}Fallback"
_DRAWINGS = qn("w:drawing"), qn("w:pict"), qn("w:object")
_NOTES = {qn(f"w:{kind}Reference"): kind for kind in ("footnote", "endnote")}
_SWITCHES = ("w:strike", "w:dstrike", "w:vanish")  # a second style that has one turns it off again
_LOOKS = (*_SWITCHES, "w:vertAlign", "w:position")
_OFF = (None, "0", "false", "off")
_TICKS = ("F0FC", "F0FE", "F050")  # in Wingdings and Wingdings 2
_BOLD = 100  # the level of a heading that was made by hand, less its size in half points
_TRACKED = "has a tracked change that is neither accepted nor rejected"


def read_word(data: bytes, file: str, progress: Progress) -> Stream:
    try:
        archive = open_archive(data, file)
        for xml in (archive.read(name) for name in archive.namelist() if name.startswith("word/document")):
            require_within(MAX_ROWS, xml.count(b"</w:tr>"), "rows", file)
            require_within(MAX_CELLS, xml.count(b"</w:p>"), "cells and paragraphs", file)
        document = docx.Document(io.BytesIO(data))
        notes = {
            (kind, note.get(qn("w:id"))): note
            for kind in _NOTES.values()
            if (name := f"word/{kind}s.xml") in archive.namelist()
            for note in parse_xml(archive.read(name))
        }
    except InputError:
        raise
    except Exception:  # python-docx has no error of its own for a damaged file
        fix = "Open it in Word, and save it again as a Word Document (.docx)."
        raise unreadable(file, "this Word file is damaged, or has macros", fix) from None
    for fallback in list(document.element.iter(_FALLBACK)):  # a second copy of a text box, for older programs
        fallback.clear()
    _apply_styles(document.element.body, document.styles.element)
    for prompt in list(document.element.iter(qn("w:showingPlcHdr"))):  # such as "Click or tap here to enter text."
        if prompt.get(qn("w:val")) not in ("0", "false"):
            for text in prompt.getparent().getparent().iter(qn("w:t")):
                text.text = ""
    return list(_WordReader(file, document, notes, progress).read(document.element.body))


def _apply_styles(body: Element, styles: Element) -> None:
    """Set on each run the looks that it has from its own style, its paragraph's or its table's."""
    by_id = {style.get(qn("w:styleId")): style for style in styles.iter(qn("w:style"))}
    looks = {id: found for id in by_id if (found := _looks(id, by_id))}
    looks.setdefault("PlaceholderText", {})["w:vanish"] = "1"
    used = {each.get(qn("w:val")) for each in body.iter(*map(qn, ("w:rStyle", "w:pStyle", "w:tblStyle")))}
    for run in () if used.isdisjoint(looks) else body.iter(_RUN):
        paragraph, table = (next(run.iterancestors(tag), run) for tag in (_PARAGRAPH, _TABLE))
        ids = _setting(run, "w:rPr", "w:rStyle"), _setting(paragraph, "w:pPr", "w:pStyle")
        own = [looks[id] for id in (*ids, _setting(table, "w:tblPr", "w:tblStyle")) if id in looks]
        for name in {name for each in own for name in each if _setting(run, "w:rPr", name) is None}:
            values = [each[name] for each in own if name in each]
            value = str(sum(each not in _OFF for each in values) % 2) if name in _SWITCHES else values[0]
            run.get_or_add_rPr().append(OxmlElement(name, {qn("w:val"): value}))


def _looks(id: str | None, styles: dict[str | None, Element]) -> dict[str, str]:
    """Return the looks that a style sets, or the styles that it is based on."""
    looks, seen = dict[str, str](), set()
    while id in styles and id not in seen:
        seen.add(id)
        style = styles[id]
        looks = {name: value for name in _LOOKS if (value := _setting(style, "w:rPr", name)) is not None} | looks
        id = style.basedOn_val
    return looks


class _WordReader:
    def __init__(self, file: str, document: Any, notes: dict[tuple[str, str], Element], progress: Progress) -> None:
        self.file, self.notes, self.progress = file, notes, progress
        self.labels, self.parts = labels_of(document), document.part.related_parts
        self.levels = {style.style_id: level for style in document.styles if (level := _style_level(style))}
        self.tables = 0

    def read(self, container: Element) -> Iterator[Heading | Grid | EmbeddedPicture]:
        blocks = [
            each
            for each in _children(container, _PARAGRAPH, _TABLE)
            if each.tag == _TABLE or _text(each) or next(each.iter(_TEXT_BOX, *_DRAWINGS), None) is not None
        ]
        for is_tabbed, group in groupby(blocks, self._is_tabbed):
            if len(run := list(group)) > 1 and is_tabbed:
                yield self._tabbed_grid(run)
                yield from (item for block in run for item in self._attached(block))
                continue
            for block in run:
                yield from self._table(block) if block.tag == _TABLE else self._paragraph(block)

    def _paragraph(self, paragraph: Element) -> Iterator[Heading | Grid | EmbeddedPicture]:
        for index, line in enumerate(filter(str.strip, _text(paragraph).split("\n"))):
            cell, level = self._cell(line, _fault(paragraph)), self._level(paragraph)
            yield (
                Heading(cell, level, joint="break")
                if index
                else Heading(cell, level, *self.labels.get(paragraph, ("", 0)))
            )
        yield from self._attached(paragraph)
        for box in paragraph.iter(_TEXT_BOX):
            yield from self.read(box)

    def _cell(self, text: str, fault: str = "") -> Cell:
        return Cell(" ".join(text.split()), RowKey(self.file, f"above table {self.tables + 1}", 0), fault=fault)

    def _attached(self, block: Element) -> Iterator[Heading | EmbeddedPicture]:
        """Yield the pictures and footnotes of a paragraph or a table."""
        for element in (each for run in _runs(block) for each in run.iter(*_DRAWINGS, *_NOTES)):
            if (note := self.notes.pop((_NOTES.get(element.tag, ""), element.get(qn("w:id"))), None)) is not None:
                yield Heading(self._cell(f"Note: {' '.join(_lines(note))}", _fault(note)))
            elif element.tag in _DRAWINGS and element.find(f".//{_TEXT_BOX}") is None:
                described = self._cell(next((each.get("descr", "") for each in element.iter("{*}docPr")), ""))
                ids = [
                    each.get(qn("r:embed")) or each.get(qn("r:id")) for each in element.iter("{*}blip", "{*}imagedata")
                ]
                for id in ids or [None]:  # a drawing of Word's own has no image
                    yield EmbeddedPicture(described, partial(_image, self.parts[id].blob if id in self.parts else b""))

    def _level(self, paragraph: Element) -> int:
        if level := self.levels.get(paragraph.style) or _outline_level(paragraph):
            return level
        runs = [run for run in _runs(paragraph) if run.text.strip()]
        if runs and all(_is_on(run, "w:b") for run in runs):
            return _BOLD - min(int(float(_setting(runs[0], "w:rPr", "w:sz") or 22)), 72)
        return PLAIN

    def _is_tabbed(self, block: Element) -> bool:
        return block.tag == _PARAGRAPH and "\t" in _text(block).strip() and block.style not in self.levels

    def _next_part(self) -> str:
        self.tables += 1
        return f"table {self.tables}"

    def _tabbed_grid(self, paragraphs: list[Element]) -> Grid:
        """Return lines as a grid. People press Tab until the text lines up, so a doubled one may not skip a column."""
        part, lines = self._next_part(), [_text(each).rstrip().split("\t") for each in paragraphs]
        if len(set(map(len, lines))) > 1:
            lines = [list(filter(str.strip, line)) for line in lines]
        rows, width = [], max(map(len, lines))
        for row, (paragraph, line) in enumerate(zip(paragraphs, lines, strict=True), 1):
            fault = _fault(paragraph) or (SKIPS_A_COLUMN if len(line) < width else "")
            at = RowKey(self.file, part, row)
            rows.append({n: Cell(text.strip(), at, n, fault) for n, text in enumerate(line, 1) if text.strip()})
        return Grid(rows, is_printed=True)

    def _table(self, table: Element) -> Iterator[Heading | Grid | EmbeddedPicture]:
        lines = list(_children(table, _ROW))
        boxes = [cell for line in lines for cell in _children(line, _CELL)]
        if _is_layout(boxes):
            yield from (item for cell in boxes for item in self.read(cell))
            return
        part, rows = self._next_part(), list[Cells]()
        for row, line in enumerate(lines, 1):
            self.progress(f"Reading {self.file}, {part}, row {row:,} of {len(lines):,}")
            rows.append(_cells(line, RowKey(self.file, part, row), rows[-1] if rows else {}))
        if rows := list(filter(None, map(filled, without_stray_columns(rows)))):
            yield Grid(rows, is_printed=True)
        yield from self._attached(table)


def _image(data: bytes) -> Image.Image:
    with warnings.catch_warnings(action="ignore"):  # of a great size, which is judged before it is decoded
        return Image.open(io.BytesIO(data), formats=("PNG", "JPEG", "GIF", "BMP", "TIFF"))


def _is_layout(cells: list[Element]) -> bool:
    """Return whether a table only lays out text or other tables. A table of data may have a table in a few cells."""
    holders = [cell for cell in cells if any(any(_lines(table)) for table in _children(cell, _TABLE))]
    return len(cells) == 1 or (bool(holders) and sum(any(_lines(cell)) for cell in cells) <= 3 * len(holders))


def _lines(container: Element) -> Iterator[str]:
    """Yield the lines of text in a cell. Each row of a table inside it is one."""
    for child in _children(container, _PARAGRAPH, _TABLE, _ROW):
        if child.tag == _PARAGRAPH:
            yield from (" ".join(text.split()) for text in _text(child).split("\n"))
        elif child.tag == _ROW:
            yield " ".join(text for cell in _children(child, _CELL) for text in _lines(cell) if text)
        else:
            yield from _lines(child)


def _cells(line: Element, at: RowKey, above: Cells) -> Cells:
    cells, column = {}, 1 + int(_setting(line, "w:trPr", "w:gridBefore") or 0)
    for cell in _children(line, _CELL):
        if _setting(cell, "w:tcPr", "w:vMerge") in ("", "continue") and column in above:
            cells[column] = above[column]._replace(at=at)
        else:
            cells[column] = Cell("\n".join(filter(None, _lines(cell))), at, column, _fault(cell))
        column += int(_setting(cell, "w:tcPr", "w:gridSpan") or 1)
    return cells


def _children(parent: Element, *tags: str) -> Iterator[Element]:
    for child in parent:
        if child.tag in tags:
            yield child
        elif child.tag in _WRAPPERS:
            yield from _children(child, *tags)


def _runs(parent: Element) -> Iterator[Element]:
    """Yield the runs of text that are seen, without those of any text box that is anchored among them."""
    for child in parent:
        if child.tag != _RUN:
            yield from _runs(child)
        elif not _is_on(child, "w:vanish"):
            yield child


def _text(paragraph: Element) -> str:
    return normalize_text("".join(map(_run_text, _runs(paragraph))))


def _run_text(run: Element) -> str:
    text = "".join(map(_character, run))
    is_shifted = re.match("[1-9]", _setting(run, "w:rPr", "w:position") or "")
    return when_raised(text) if is_shifted or _setting(run, "w:rPr", "w:vertAlign") == "superscript" else text


def _character(element: Element) -> str:
    match element.tag.rpartition("}")[2]:
        case "t" | "delText":
            return str(element.text or "")
        case "tab":
            return "\t"
        case "br" | "cr":
            return "\n"
        case "noBreakHyphen":
            return "-"
        case "footnoteReference" | "endnoteReference":
            return FOOTNOTE
        case "sym":
            return "\N{CHECK MARK}" if element.get(qn("w:char")) in _TICKS else "\N{REPLACEMENT CHARACTER}"
    return ""


def _fault(element: Element) -> str:
    if any(len(change) for change in element.iter(*_CHANGES)):
        return _TRACKED
    if next(element.iter(qn("w:strike"), qn("w:dstrike")), None) is None:
        return ""
    runs = (run for run in _runs(element) if run.text.strip())
    return struck_fault({_is_on(run, "w:strike") or _is_on(run, "w:dstrike") for run in runs})


def _setting(element: Element, group: str, name: str) -> str | None:
    """Return the value of one of an element's properties: "" if it is only named, and None if it is not."""
    properties = element.find(qn(group))
    found = None if properties is None else properties.find(qn(name))
    return None if found is None else str(found.get(qn("w:val"), ""))


def _is_on(run: Element, name: str) -> bool:
    return _setting(run, "w:rPr", name) not in _OFF


def _style_level(style: Any) -> int | None:
    if found := re.fullmatch("(?i)title|heading ([1-9])", style.name or ""):
        return 1 + int(found[1] or 0)
    return _outline_level(style.element)


def _outline_level(element: Element) -> int | None:
    level = _setting(element, "w:pPr", "w:outlineLvl")
    return 2 + int(level) if level and level != "9" else None
