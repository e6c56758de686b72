"""Read a PDF that has text: its ruled tables, its aligned ones, and the lines between them."""

import io
import logging
import re
import zlib
from bisect import bisect
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import Any, NamedTuple

import pdfplumber
from pdfminer.pdfdocument import PDFPasswordIncorrect
from pdfminer.pdftypes import resolve1

from easplan.tables.importing.readers import aligned
from easplan.tables.importing.readers.aligned import Column
from easplan.tables.importing.readers.page_text import (
    PADDING,
    Line,
    Phrase,
    Word,
    cell_fault,
    cell_text,
    lines_of,
    was_wrapped,
)
from easplan.tables.importing.readers.stream import (
    PLAIN,
    RUNNING,
    Cell,
    CellFinding,
    Cells,
    Grid,
    Heading,
    Progress,
    RowKey,
    Stream,
    filled,
    first,
    without_stray_columns,
)
from easplan.util.encoding import normalize_text
from easplan.util.findings import InputError
from easplan.util.limits import MAX_PAGES, MAX_UNPACKED_BYTES, require_within, unreadable

_THIN = 3  # in points. Word draws each border as a thin box, and shading as a thick one.
_MARGIN = 0.13  # of a page's height, where its header and footer are
_TALLEST_CELL = 4  # in lines, of a table with hardly any rules across it
_FEWER_PAGES = "Print only the pages with the tables to a new PDF."
_SCAN = (
    "Ask for the Word or Excel file that it was printed from. Or have its text recognized (OCR), as Acrobat's "
    "Scan & OCR does, import the result with --dry-run, and read every call sign and frequency against the page."
)

_Row = dict[int, tuple[list[Phrase], float]]  # each cell's lines and the room for them, by column

logging.getLogger("pdfminer").setLevel(logging.ERROR)  # it remarks on harmless flaws of most files


class _Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def holds(self, word: Word) -> bool:
        return self.left <= (word.left + word.right) / 2 < self.right and self.top <= word.middle < self.bottom


class _Ruled(NamedTuple):
    top: float
    columns: list[Column]
    rows: list[_Row]


class _Page(NamedTuple):
    number: int
    width: float
    height: float
    tables: list[_Ruled]
    lines: list[Line]  # outside those
    rules: list[float]
    is_picture: bool


def read_pdf(data: bytes, file: str, progress: Progress) -> Stream:
    pages = list(_pages(data, file, progress)) if b"%PDF-" in data[:1024] else []
    if all(page.is_picture for page in pages):
        raise unreadable(file, "this is a scan or a picture, which has no text to read", _SCAN)
    return list(_Reader(file, pages).read())


def _pages(data: bytes, file: str, progress: Progress) -> Iterator[_Page]:
    try:
        with pdfplumber.open(io.BytesIO(data)) as pdf:
            declared = resolve1(resolve1(pdf.doc.catalog["Pages"]).get("Count", 0))
            require_within(MAX_PAGES, declared if declared > MAX_PAGES else len(pdf.pages), "pages", file, _FEWER_PAGES)
            _require_small_content(pdf.pages, file)
            for page in pdf.pages:
                progress(f"Reading {file}, page {page.page_number} of {len(pdf.pages)}")
                yield _page(page)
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


def _page(page: Any) -> _Page:
    drawn = page.filter(_is_border)
    across = [edge for edge in drawn.edges if edge["orientation"] == "h" and edge["width"] > _THIN]
    words = _words(page, across)
    tables = []
    found = drawn.find_tables({"explicit_horizontal_lines": list(_ends(drawn.edges))})
    outside = [word for word in words if not any(_Box(*table.bbox).holds(word) for table in found)]
    for table in found:
        box = _Box(*table.bbox)
        is_closed = not any(box.top < word.middle < box.bottom for word in outside)
        inside = list(filter(box.holds, words))
        if is_closed and (ruled := _ruled(table, inside)):
            tables.append(ruled)
            words = [word for word in words if not box.holds(word)]
    rules = sorted({edge["top"] for edge in across if edge["width"] > page.width / 20})
    covered = sum(image["width"] * image["height"] for image in page.images) / (page.width * page.height)
    is_picture = not tables and (len(words) < 40 and covered > 0.25 if words else bool(page.images or page.curves))
    return _Page(page.page_number, page.width, page.height, tables, lines_of(words), rules, is_picture)


def _ends(edges: list[dict[str, Any]]) -> Iterator[dict[str, Any]]:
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


def _is_level(thing: dict[str, Any]) -> bool:
    """Return whether this is a letter on a level line, as those of a watermark are not."""
    return bool(thing["object_type"] == "char" and abs(thing["matrix"][1]) < 0.1 * abs(thing["matrix"][0]))


def _words(page: Any, across: list[dict[str, Any]]) -> list[Word]:
    words = []
    for each in page.filter(_is_level).extract_words(x_tolerance_ratio=0.12, extra_attrs=["size", "fontname"]):
        is_bold = re.search("(?i)bold|black|demi", str(each["fontname"])) is not None
        word = Word(
            normalize_text(each["text"]), each["x0"], each["x1"], each["top"], each["bottom"], each["size"], is_bold
        )
        if word.text.strip() and word.size > 0:
            words.append(word._replace(is_struck=any(_strikes(edge, word) for edge in across)))
    return words


def _strikes(edge: dict[str, Any], word: Word) -> bool:
    is_through = abs(edge["top"] - word.middle) < 0.2 * word.size
    return bool(is_through and edge["x0"] <= word.left + 1 and word.right - 1 <= edge["x1"])


def _ruled(table: Any, words: list[Word]) -> _Ruled | None:
    """Return a table by its borders, or None if they do not part both its rows and its columns."""
    boxes = [_Box(*cell) for cell in table.cells]
    lefts, tops = (sorted(set(edges)) for edges in ([box.left for box in boxes], [box.top for box in boxes]))
    rows: dict[float, _Row] = {top: {} for top in tops}
    for box in sorted(part for whole in boxes for part in _parted(whole, lefts, words)):
        phrases = [Phrase(line.words) for line in lines_of(filter(box.holds, words))]
        for top in (top for top in tops if box.top <= top < box.bottom):  # a merged cell holds for each of its rows
            rows[top][lefts.index(box.left) + 1] = phrases, box.right - box.left - PADDING
    is_one_block = len(tops) < 3 and any(all(len(p) > _TALLEST_CELL for p, _ in row.values()) for row in rows.values())
    if len(lefts) < 2 or is_one_block:
        return None
    columns = list(map(Column, lefts, [*lefts[1:], table.bbox[2]]))
    return _Ruled(table.bbox[1], columns, without_stray_columns(list(rows.values())))


def _parted(box: _Box, lefts: list[float], words: list[Word]) -> list[_Box]:
    """Return a box as the cells that it spans if its text keeps to them, since some rows lack the inner borders."""
    inner = [left for left in lefts if box.left < left < box.right]
    phrases = [phrase for line in lines_of(filter(box.holds, words)) for phrase in line.phrases] if inner else []
    inner = [left for left in inner if not any(phrase.left < left < phrase.right for phrase in phrases)]
    if len({bisect(inner, phrase.left) for phrase in phrases}) < 2:
        return [box]
    return [box._replace(left=left, right=right) for left, right in pairwise([box.left, *inner, box.right])]


class _Reader:
    def __init__(self, file: str, pages: list[_Page]) -> None:
        self.file, self.pages = file, pages
        self.repeated = Counter(key for page in pages for key in set(map(_furniture_key, _margin_lines(page))))
        sizes = Counter(word.size for page in pages for line in page.lines for word in line.words)
        self.body_size = round(sizes.most_common(1)[0][0] * 2) / 2 if sizes else 0
        self.columns: list[Column] = []  # of the last table
        self.is_in_table = False  # nothing but headers and footers has come since
        self.at = RowKey(file, "", 0)
        self.top_row: list[str] = []  # of that table, which the next page may repeat
        self.last_row: _Row = {}
        self.last_cells: Cells = {}

    def read(self) -> Iterator[Heading | Grid | CellFinding]:
        for page in self.pages:
            self.at = RowKey(self.file, f"page {page.number}", 0)
            if page.is_picture:
                yield Cell("", self.at).finding(
                    f"{self.at.part} is a picture, so any table on it is not read", _SCAN, "warning"
                )
            furniture = [line for line in _margin_lines(page) if self._is_furniture(line)]
            for line in furniture:
                if line.top < page.height / 2:
                    yield from (Heading(Cell(phrase.text, self.at), RUNNING) for phrase in line.phrases)
            lines = [line for line in page.lines if line not in furniture]
            for table in sorted(page.tables, key=lambda table: table.top):
                yield from self._read_lines([line for line in lines if line.top < table.top], page)
                yield from self._grid(table.rows, table.columns, _have_same_edges(table.columns, self.columns))
                lines = [line for line in lines if line.top >= table.top]
            yield from self._read_lines(lines, page)

    def _is_furniture(self, line: Line) -> bool:
        is_number = re.fullmatch(r"(?i)\W*(page )?\w?\W?[0-9]{1,3}( of [0-9]+)?\W*", line.text)
        return self.repeated[_furniture_key(line)] > 1 or bool(is_number)

    def _read_lines(self, lines: list[Line], page: _Page) -> Iterator[Heading | Grid]:
        while lines:
            is_page_top = self.is_in_table and self.at.row == 0
            known = self.columns if is_page_top or len(lines[0].phrases) > 1 else []
            length = aligned.table_length(lines, known) or int(is_page_top and self._is_rest_of_first_cell(lines[0]))
            table, lines = lines[: length or 1], lines[length or 1 :]
            own = aligned.columns_of(table)
            shared = aligned.widened(self.columns, own) if is_page_top or not table[0].is_bold else []
            if length > 1 or (length and (shared or len(own) > 2)):
                columns = shared or own
                widths = aligned.widths_of(columns, page.width - min(line.phrases[0].left for line in page.lines))
                rows = aligned.rows_of(table, columns, widths, page.rules)
                yield from self._grid(
                    [{n + 1: (row[n], widths[n]) for n in row} for row in rows], columns, bool(shared)
                )
            else:
                self.is_in_table = False
                yield self._heading(table[0])

    def _is_rest_of_first_cell(self, line: Line) -> bool:
        phrases, width = self.last_row.get(1, ([], 0))
        is_alike = bool(phrases) and lines_of(phrases[-1].words)[0].style == line.style and len(phrases[-1].words) > 1
        return is_alike and aligned.fits(line, self.columns[:1]) and was_wrapped(phrases[-1], line.phrases[0], width)

    def _heading(self, line: Line) -> Heading:
        stands_out = line.is_bold or line.size > self.body_size
        level = max(1, PLAIN // 2 - round(4 * line.size) - line.is_bold) if stands_out else PLAIN
        return Heading(Cell(line.text, self.at._replace(row=0), fault=cell_fault(line.phrases)), level)

    def _grid(self, rows: list[_Row], columns: list[Column], goes_on: bool) -> Iterator[Grid]:
        follows_on = goes_on and self.is_in_table and self.at.row == 0
        rows = [row for row in rows if any(phrases for phrases, _ in row.values())]
        if follows_on and rows:
            is_repeated = _texts(rows[0]) == self.top_row and len(rows) > 1
            rows = self._without_rest_of_row(rows, int(is_repeated))
        elif rows:
            self.top_row = _texts(rows[0])
        grid = []
        for row in rows:
            self.at = self.at._replace(row=self.at.row + 1)
            self.last_row, self.last_cells = row, _cells(row, self.at)
            grid.append(self.last_cells)
        if grid:
            self.columns, self.is_in_table = columns, True
            yield Grid(grid, is_printed=True, follows_on=follows_on)

    def _without_rest_of_row(self, rows: list[_Row], index: int) -> list[_Row]:
        """Return a page's rows. If the one at `index` only ends the last row of the page before, join it to that."""
        last, rest = (
            {n - 1: phrases for n, (phrases, _) in row.items() if phrases} for row in (self.last_row, rows[index])
        )
        widths = [self.last_row[n][1] if n in self.last_row else 0 for n in range(1, max(self.last_row) + 1)]
        if not aligned.is_rest_of(last, rest, widths):
            return rows
        for n, phrases in rest.items():
            last[n] += phrases
        self.last_cells |= _cells(self.last_row, first(self.last_cells).at)
        return rows[:index] + rows[index + 1 :]


def _cells(row: _Row, at: RowKey) -> Cells:
    return filled({n: Cell(cell_text(*row[n]), at, n, cell_fault(row[n][0])) for n in row})


def _texts(row: _Row) -> list[str]:
    return [cell_text(*cell) for cell in row.values()]


def _have_same_edges(columns: list[Column], others: list[Column]) -> bool:
    """Return whether two ruled tables have as many columns, as wide. Facing pages may have other margins."""
    return len(columns) == len(others) and all(
        abs(one.right - one.left - (other.right - other.left)) < _THIN
        for one, other in zip(columns, others, strict=True)
    )


def _margin_lines(page: _Page) -> Iterator[Line]:
    """Yield the few lines at the top and the bottom of a page that a gap or their small print parts from the rest."""
    top = [line for line in page.lines[:3] if line.bottom < _MARGIN * page.height]
    bottom = [line for line in page.lines[:-4:-1] if line.top > (1 - _MARGIN) * page.height]
    for lines in (top, bottom):
        for count in range(len(lines), 0, -1):
            edge, rest = lines[count - 1], (line for line in page.lines if line not in lines[:count])
            if all(abs(line.top - edge.top) > 2.2 * edge.size or line.size > edge.size + 1 for line in rest):
                yield from lines[:count]
                break


def _furniture_key(line: Line) -> tuple[str, int]:
    return re.sub("[0-9]+", "#", line.text), round(line.top / 4)
