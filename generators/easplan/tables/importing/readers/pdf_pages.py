"""Take from each page of a PDF its ruled tables, and the lines of text outside them."""

import io
import logging
import re
import zlib
from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import Any, NamedTuple

import pdfplumber
from pdfminer.pdfdocument import PDFPasswordIncorrect
from pdfminer.pdftypes import resolve1
from pdfminer.psparser import LIT
from pdfplumber.page import Page
from pdfplumber.utils.text import extract_words

from easplan.tables.importing.readers.aligned import ColumnEdges
from easplan.tables.importing.readers.page_text import PADDING, Line, Phrase, Word, lines_of
from easplan.tables.importing.readers.pdf_pictures import PictureBounds, find_bullets, find_pictures
from easplan.tables.importing.readers.stream import Progress, without_stray_columns
from easplan.util.encoding import normalize_text
from easplan.util.findings import InputError
from easplan.util.limits import MAX_PAGES, MAX_UNPACKED_BYTES, require_within, unreadable

_THIN = 3  # in points. Word draws each border as a thin box, and shading as a thick one.
_TALLEST_CELL = 4  # in lines, of a table with hardly any rules across it
_TALLEST_HEADING = 130  # in points, of one that is set on its side
_STRIKE_OUT = LIT("StrikeOut")
_FEWER_PAGES = "Print only the pages with the tables to a new PDF."

PrintedRow = dict[int, tuple[list[Phrase], float]]  # each cell's lines and the room for them, by column

logging.getLogger("pdfminer").setLevel(logging.ERROR)  # it remarks on harmless flaws of most files


class _CellBounds(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def holds(self, word: Word) -> bool:
        return self.left <= (word.left + word.right) / 2 < self.right and self.top <= word.middle < self.bottom


class RuledTable(NamedTuple):
    top: float
    columns: list[ColumnEdges]
    rows: list[PrintedRow]


class PdfPage(NamedTuple):
    number: int
    width: float
    height: float
    tables: list[RuledTable]
    lines: list[Line]  # outside those
    rules: list[float]
    is_picture: bool
    rotation: int
    pictures: list[PictureBounds]
    bullets: list[PictureBounds]


def read_pages(data: bytes, file: str, progress: Progress) -> Iterator[PdfPage]:
    """Yield each page, or raise InputError."""
    try:
        with pdfplumber.open(io.BytesIO(data)) as pdf:
            declared = resolve1(resolve1(pdf.doc.catalog["Pages"]).get("Count", 0))
            require_within(MAX_PAGES, declared if declared > MAX_PAGES else len(pdf.pages), "pages", file, _FEWER_PAGES)
            _require_small_content(pdf.pages, file)
            for page in pdf.pages:
                progress(f"Reading {file}, page {page.page_number} of {len(pdf.pages)}")
                yield _page(_upright(page))
                page.close()
    except InputError:
        raise
    except Exception as error:  # pdfminer has many errors for a damaged file
        if any(isinstance(cause, PDFPasswordIncorrect) for cause in (error, *error.args)):
            raise unreadable(file, "this PDF has a password", "Open it, and print it to a new PDF.") from None
        fix = "Download it again, or open it and print it to a new PDF."
        raise unreadable(file, "this PDF is damaged, or only part of it was copied", fix) from None


def _require_small_content(pages: Sequence[Any], file: str) -> None:
    size = 0
    for stream in (resolve1(each) for page in pages for each in page.page_obj.contents):
        unpacker, packed = zlib.decompressobj(), stream.get_rawdata() or b""
        with suppress(zlib.error):  # then it is not packed that way
            while size <= MAX_UNPACKED_BYTES and (piece := unpacker.decompress(packed, 1 << 20)):
                size, packed = size + len(piece), unpacker.unconsumed_tail
        require_within(MAX_UNPACKED_BYTES, size, "unpacked bytes", file, _FEWER_PAGES)


def _upright(page: Any) -> Any:
    """Return a page turned as a reader would turn it, if its text is on its side or upside down."""
    by_turn = defaultdict(list)
    for letter in page.chars:
        across, up = letter["matrix"][:2]
        by_turn[(0 if across > 0 else 180) if abs(across) > abs(up) else 90 if up > 0 else 270].append(letter)
    if not (turn := max(by_turn, key=lambda turn: len(by_turn[turn]), default=0)):
        return page
    top, bottom = (edge(letter["top"] for letter in by_turn[turn]) for edge in (min, max))
    is_one_band = turn != 180 and bottom - top < _TALLEST_HEADING
    left, right = (edge(letter["x0"] for letter in by_turn[turn]) for edge in (min, max))
    if is_one_band or any(top < each["top"] < bottom and left < each["x0"] < right for each in by_turn[0]):
        return page  # only the headings of a grid are turned
    page.page_obj.rotate = page.page_obj.attrs["Rotate"] = (page.rotation + turn) % 360
    return Page(page.pdf, page.page_obj, page.page_number)


def _page(page: Any) -> PdfPage:
    across = [edge for edge in page.filter(_is_border).edges if edge["orientation"] == "h" and edge["width"] > _THIN]
    words = _words(page, across)
    struck = [word for word in words if word.is_struck]
    drawn = page.filter(lambda thing: _is_border(thing) and not any(_strikes(thing, word) for word in struck))
    across = [edge for edge in across if not any(_strikes(edge, word) for word in struck)]
    tables, turned = [], list(_turned_lines(page))
    found = drawn.find_tables({"explicit_horizontal_lines": list(_closing_lines(drawn.edges))})
    outside = [word for word in words if not any(_CellBounds(*table.bbox).holds(word) for table in found)]
    for table in found:
        box = _CellBounds(*table.bbox)
        is_closed = not any(box.top < word.middle < box.bottom for word in outside)
        inside = list(filter(box.holds, [*words, *turned]))
        if is_closed and (ruled := _ruled_table(table, inside)):
            tables.append(ruled)
            words = [word for word in words if not box.holds(word)]
    rules = sorted({edge["top"] for edge in across if edge["width"] > page.width / 20})
    covered = sum(image["width"] * image["height"] for image in page.images) / (page.width * page.height)
    is_picture = not tables and (len(words) < 40 and covered > 0.25 if words else bool(page.images or page.curves))
    drawings = page.rotation, find_pictures(page), find_bullets(page)
    return PdfPage(page.page_number, page.width, page.height, tables, lines_of(words), rules, is_picture, *drawings)


def _closing_lines(edges: list[dict[str, Any]]) -> Iterator[dict[str, Any]]:
    """Yield lines across the top and bottom of a page's upright borders, where a page break leaves a table open."""
    upright = [edge for edge in edges if edge["orientation"] == "v" and edge["height"] > _THIN]
    for side, outermost in (("top", min), ("bottom", max)) if upright else ():
        height = outermost(edge[side] for edge in upright)
        ends = [edge["x0"] for edge in upright if abs(edge[side] - height) < _THIN]
        line = {"x0": min(ends), "x1": max(ends), "top": height, "bottom": height, "width": max(ends) - min(ends)}
        yield {**line, "height": 0, "object_type": "line"}


def _is_border(thing: dict[str, Any]) -> bool:
    is_drawn = thing["object_type"] in ("line", "rect", "curve")
    return is_drawn and (thing["stroke"] or min(thing["width"], thing["height"]) < _THIN)


def _is_horizontal(thing: dict[str, Any]) -> bool:
    """Return whether this is a letter on a horizontal line, as those of a watermark are not."""
    return bool(thing["object_type"] == "char" and abs(thing["matrix"][1]) < 0.1 * abs(thing["matrix"][0]))


def _words(page: Any, across: list[dict[str, Any]]) -> list[Word]:
    letters = [each | {"baseline": round(_baseline(each))} for each in page.chars if _is_horizontal(each)]
    struck, words = _struck_by_reviewers(page), []
    for each in extract_words(letters, x_tolerance_ratio=0.12, extra_attrs=["size", "fontname", "baseline"]):
        is_bold = re.search("(?i)bold|black|demi", str(each["fontname"])) is not None
        bounds = (each[key] for key in ("x0", "x1", "top", "bottom", "size"))
        word = Word._make((normalize_text(each["text"]), *bounds, is_bold, each["baseline"], False))
        if word.text.strip() and word.size > 0:
            is_struck = any(_strikes(edge, word) for edge in across) or any(box.holds(word) for box in struck)
            words.append(word._replace(is_struck=is_struck))
    return words


def _struck_by_reviewers(page: Any) -> list[_CellBounds]:
    """Return the places that comments strike out. Other comments are not opened, since a flawed one raises an error."""
    comments = map(resolve1, resolve1(page.page_obj.annots) or ())
    has_any = any(isinstance(each, dict) and each.get("Subtype") is _STRIKE_OUT for each in comments)
    marks = [each for each in page.annots if each["data"].get("Subtype") is _STRIKE_OUT] if has_any else []
    return [_CellBounds(each["x0"], each["top"], each["x1"], each["bottom"]) for each in marks]


def _baseline(letter: dict[str, Any]) -> float:
    return float(letter["bottom"] - (letter["matrix"][5] - letter["y0"]))


def _turned_lines(page: Any) -> Iterator[Word]:
    """Yield each line that is set on its side, as the counties over a grid often are, as if it were one word."""
    letters = [each for each in page.chars if abs(each["matrix"][0]) < 0.1 * abs(each["matrix"][1])]
    for is_upward, direction in ((True, "btt"), (False, "ttb")):
        own = [each | {"upright": False} for each in letters if (each["matrix"][1] > 0) == is_upward]
        for line in extract_words(own, keep_blank_chars=True, line_dir_rotated="ltr", char_dir_rotated=direction):
            if text := normalize_text(line["text"]).strip():
                yield Word(text, line["x0"], line["x1"], line["top"], line["bottom"], line["x1"] - line["x0"], False)


def _strikes(edge: dict[str, Any], word: Word) -> bool:
    """Return whether a thin line runs through the small letters of a word, or of part of it."""
    return bool(
        0.12 * word.size < word.baseline - edge["top"] < 0.55 * word.size
        and edge["height"] < _THIN
        and min(edge["x1"], word.right) - max(edge["x0"], word.left) > 0.3 * word.size
    )


def _ruled_table(table: Any, words: list[Word]) -> RuledTable | None:
    """Return a table by its borders, or None if they do not divide both its rows and its columns."""
    boxes = [_CellBounds(*cell) for cell in table.cells]
    lefts, tops = (sorted(set(edges)) for edges in ([box.left for box in boxes], [box.top for box in boxes]))
    rows: dict[float, PrintedRow] = {top: {} for top in tops}
    for box in sorted(part for whole in boxes for part in _split_box(whole, lefts, words)):
        phrases = [Phrase(line.words) for line in lines_of(filter(box.holds, words))]
        for top in (top for top in tops if box.top <= top < box.bottom):  # a merged cell holds for each of its rows
            rows[top][lefts.index(box.left) + 1] = phrases, box.right - box.left - PADDING
    is_one_block = len(tops) < 3 and any(all(len(p) > _TALLEST_CELL for p, _ in row.values()) for row in rows.values())
    if len(lefts) < 2 or is_one_block:
        return None
    columns = list(map(ColumnEdges, lefts, [*lefts[1:], table.bbox[2]]))
    return RuledTable(table.bbox[1], columns, without_stray_columns(list(rows.values())))


def _split_box(box: _CellBounds, lefts: list[float], words: list[Word]) -> list[_CellBounds]:
    """Return a box as the cells that it spans if its text keeps to them, since some rows lack the inner borders."""
    inner = [left for left in lefts if box.left < left < box.right]
    phrases = [phrase for line in lines_of(filter(box.holds, words)) for phrase in line.phrases] if inner else []
    inner = [left for left in inner if not any(phrase.left < left < phrase.right for phrase in phrases)]
    if len({bisect(inner, phrase.left) for phrase in phrases}) < 2:
        return [box]
    return [box._replace(left=left, right=right) for left, right in pairwise([box.left, *inner, box.right])]
