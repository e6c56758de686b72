"""Read a PDF that has text, following its tables from page to page, past the headers and footers."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from statistics import median

from easplan.tables.importing.readers import aligned
from easplan.tables.importing.readers.aligned import ColumnEdges
from easplan.tables.importing.readers.page_text import Line, Phrase, cell_fault, cell_text, lines_of, was_wrapped
from easplan.tables.importing.readers.pdf_pages import PdfPage, PrintedRow, RuledTable, read_pages
from easplan.tables.importing.readers.pdf_pictures import PictureBounds, render
from easplan.tables.importing.readers.stream import (
    BULLET,
    LIST_MARK,
    PLAIN,
    RUNNING,
    Cell,
    CellFinding,
    Cells,
    EmbeddedPicture,
    Footer,
    Grid,
    Heading,
    Progress,
    RowKey,
    Stream,
    filled,
    first,
)
from easplan.util.limits import unreadable

_MARGIN = 0.13  # of a page's height, where its header and footer are
_SCAN = (
    "Ask for the Word or Excel file that it was printed from. Or have its text recognized (OCR), as Acrobat's "
    "Scan & OCR does, import the result with --dry-run, and read every call sign and frequency against the page."
)


def read_pdf(data: bytes, file: str, progress: Progress) -> Stream:
    pages = list(read_pages(data, file, progress)) if b"%PDF-" in data[:1024] else []
    if all(page.is_picture for page in pages):
        raise unreadable(file, "this is a scan or a picture, which has no text to read", _SCAN)
    return list(_PdfReader(file, data, pages).read())


class _PdfReader:
    def __init__(self, file: str, data: bytes, pages: list[PdfPage]) -> None:
        self.file, self.data, self.pages = file, data, pages
        pairs = (pair for page in pages for pair in pairwise(page.lines))
        pitches = [(line.top - above.top) / line.size for above, line in pairs if line.words[0].text[0].islower()]
        self.pitch = median(pitches or [1.3])  # from one line of a paragraph to the next, in ems
        self.margin = min((line.words[0].left for page in pages for line in page.lines[1:-1]), default=0)
        self.last_line: tuple[Line, int] | None = None  # with its page, if no table has come since
        self.repeated = Counter(key for page in pages for key in set(map(_repeat_key, _margin_lines(page))))
        edges = Counter(_repeat_key(line) for page in pages for line in _edge_lines(page))
        self.on_every_page = {key for key, count in edges.items() if count >= max(3, len(pages) - 1)}
        sizes = Counter(word.size for page in pages for line in page.lines for word in line.words)
        self.body_size = round(sizes.most_common(1)[0][0] * 2) / 2 if sizes else 0
        self.columns: list[ColumnEdges] = []  # of the last table
        self.is_in_table = False  # nothing but headers and footers has come since
        self.at = RowKey(file, "", 0)
        self.top_row: list[str] = []  # of that table, which the next page may repeat
        self.last_row: PrintedRow = {}
        self.last_cells: Cells = {}

    def read(self) -> Iterator[Heading | Grid | EmbeddedPicture | Footer | CellFinding]:
        for page in self.pages:
            self.at = RowKey(self.file, f"page {page.number}", 0)
            if page.is_picture:
                yield Cell("", self.at).finding(
                    f"{self.at.part} is a picture, so any table on it is not read", _SCAN, "warning"
                )
            running = [line for line in _margin_lines(page) if self._is_header_or_footer(line)]
            running += (
                one for one in _edge_lines(page) if _repeat_key(one) in self.on_every_page and one not in running
            )
            for line in running:
                if line.top < page.height / 2:
                    yield from (Heading(Cell(phrase.text, self.at), RUNNING) for phrase in line.phrases)
                else:
                    yield Footer(Cell(line.text, self.at))
            lines = [line for line in page.lines if line not in running]
            parts: list[RuledTable | PictureBounds] = [each for each in page.pictures if _is_illustration(each, page)]
            for each in sorted([*page.tables, *parts], key=lambda each: each.top):
                yield from self._read_lines([line for line in lines if line.top < each.top], page)
                if isinstance(each, PictureBounds):
                    size = page.width, page.height
                    yield EmbeddedPicture(
                        Cell("", self.at), partial(render, self.data, page.number, page.rotation, size, each)
                    )
                else:
                    yield from self._grid(each.rows, each.columns, _have_same_edges(each.columns, self.columns))
                lines = [line for line in lines if line.top >= each.top]
            yield from self._read_lines(lines, page)

    def _is_header_or_footer(self, line: Line) -> bool:
        is_number = re.fullmatch(r"(?i)\W*(page )?\w?\W?[0-9]{1,3}( of [0-9]+)?\W*", line.text)
        return self.repeated[_repeat_key(line)] > 1 or bool(is_number)

    def _read_lines(self, lines: list[Line], page: PdfPage) -> Iterator[Heading | Grid]:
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
                yield self._heading(table[0], page)

    def _is_rest_of_first_cell(self, line: Line) -> bool:
        phrases, width = self.last_row.get(1, ([], 0))
        is_alike = bool(phrases) and lines_of(phrases[-1].words)[0].style == line.style and len(phrases[-1].words) > 1
        return is_alike and aligned.fits(line, self.columns[:1]) and was_wrapped(phrases[-1], line.phrases[0], width)

    def _heading(self, line: Line, page: PdfPage) -> Heading:
        stands_out = line.is_bold or line.size > self.body_size
        level = max(1, PLAIN // 2 - round(4 * line.size) - line.is_bold) if stands_out else PLAIN
        cell, left = Cell(line.text, self.at._replace(row=0), fault=cell_fault(line.phrases)), line.words[0].left
        has_bullet = any(line.top < dot.top < line.bottom and 0 < left - dot.right < 20 for dot in page.bullets)
        wraps, self.last_line = not has_bullet and self._wraps(line, page), (line, page.number)
        return Heading(cell, level, BULLET * has_bullet, left, "wrap" if wraps else "")

    def _wraps(self, line: Line, page: PdfPage) -> bool:
        """Return whether a line goes on with the paragraph of the line above, which may be on the page before."""
        if self.last_line is None or (line.words[1:] and LIST_MARK.fullmatch(line.words[0].text)):
            return False
        (above, number), is_lower = self.last_line, line.text[0].islower() and "@" not in line.words[0].text
        is_ended = above.text.endswith((".", ":", "?", "!"))
        is_near = line.top - above.top < (self.pitch + 0.2) * line.size if number == page.number else not is_ended
        room = page.width - self.margin - above.words[0].left - line.size
        is_full = was_wrapped(Phrase(above.words), line.phrases[0], room)
        is_alike = above.size == line.size and (above.is_bold == line.is_bold or is_lower)
        return is_near and is_alike and (is_full or (is_lower and not is_ended and len(above.words) > 5))

    def _grid(self, rows: list[PrintedRow], columns: list[ColumnEdges], goes_on: bool) -> Iterator[Grid]:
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
            self.columns, self.is_in_table, self.last_line = columns, True, None
            yield Grid(grid, is_printed=True, follows_on=follows_on)

    def _without_rest_of_row(self, rows: list[PrintedRow], index: int) -> list[PrintedRow]:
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


def _is_illustration(picture: PictureBounds, page: PdfPage) -> bool:
    """Return whether a picture stands in the text, and is neither a letterhead nor the background of a page."""
    if picture.bottom < _MARGIN * page.height or picture.top > (1 - _MARGIN) * page.height:
        return False
    phrases = (phrase for line in page.lines if picture.top < line.top < picture.bottom for phrase in line.phrases)
    sentences = sum(
        len(each.words) > 8 and picture.left < (each.left + each.right) / 2 < picture.right for each in phrases
    )
    return sentences < 3 and not any(picture.top - 3 < table.top < picture.bottom for table in page.tables)


def _cells(row: PrintedRow, at: RowKey) -> Cells:
    return filled({n: Cell(cell_text(*row[n]), at, n, cell_fault(row[n][0])) for n in row})


def _texts(row: PrintedRow) -> list[str]:
    return [cell_text(*cell) for cell in row.values()]


def _have_same_edges(columns: list[ColumnEdges], others: list[ColumnEdges]) -> bool:
    """Return whether two ruled tables have as many columns, as wide. Facing pages may have other margins."""
    return len(columns) == len(others) and all(
        abs(one.right - one.left - (other.right - other.left)) < 3 for one, other in zip(columns, others, strict=True)
    )


def _margin_lines(page: PdfPage) -> Iterator[Line]:
    """Yield the few lines at the top and the bottom of a page that a gap or their small print sets apart."""
    top = [line for line in page.lines[:3] if line.bottom < _MARGIN * page.height]
    bottom = [line for line in page.lines[:-4:-1] if line.top > (1 - _MARGIN) * page.height]
    for lines in (top, bottom):
        for count in range(len(lines), 0, -1):
            edge, rest = lines[count - 1], (line for line in page.lines if line not in lines[:count])
            if all(_stands_apart(edge, line) for line in rest):
                yield from lines[:count]
                break


def _edge_lines(page: PdfPage) -> list[Line]:
    """Return a page's first and last line, if each is one phrase in the margin, however near to the text."""
    top = [line for line in page.lines[:1] if line.bottom < _MARGIN * page.height]
    bottom = [line for line in page.lines[-1:] if line.top > (1 - _MARGIN) * page.height]
    return [line for line in (*top, *bottom) if len(line.phrases) == 1]


def _stands_apart(line: Line, other: Line) -> bool:
    """Return whether a gap or smaller print separates a line from another. A table's rows need a wider gap."""
    are_rows = len(line.phrases) == len(other.phrases) > 1 and all(
        abs(one.left - two.left) < 1 for one, two in zip(line.phrases, other.phrases, strict=True)
    )
    return abs(other.top - line.top) > (3.6 if are_rows else 2.2) * line.size or other.size > line.size + 1


def _repeat_key(line: Line) -> tuple[str, int]:
    return re.sub("[0-9]+", "#", line.text), round(line.top / 4)
