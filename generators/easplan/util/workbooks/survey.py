"""Find out what calamine does not tell: a workbook's size before it is loaded, and the cells not to be trusted.

Calamine makes room for every cell up to the last one, reads an error as a blank, and knows nothing of struck-out text.
"""

import io
import posixpath
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache, reduce
from itertools import product
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from easplan.util.limits import MAX_CELLS, MAX_ROWS, MAX_UNPACKED_BYTES, open_archive, require_within, unreadable

IS_ERROR = "is a formula's error"
IS_STRUCK = "is struck out"
IS_PARTLY_STRUCK = "is partly struck out"

_STRAY_CELL = "Delete any stray cell far below or beside the table, or split the file."


@dataclass
class SheetSurvey:
    faults: dict[tuple[int, int], tuple[str, str]] = field(default_factory=dict)  # text that calamine lacks, and why
    merges: list[tuple[range, int]] = field(default_factory=list)  # the rows and first column of each


class _Survey:
    """This collects the survey of one sheet after another, and stops as soon as a limit is passed."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.sheets: dict[str, SheetSurvey] = {}
        self._name = ""
        self._height = self._width = self._earlier_cells = self._characters = self._merged_rows = 0

    def start_sheet(self, name: str) -> None:
        self._earlier_cells += self._height * self._width
        self._name, self._height, self._width = name, 0, 0
        self.sheets[name] = SheetSurvey()

    def add_cell(self, row: int, column: int, length: int, fault: str = "", text: str = "") -> None:
        self._characters += length
        require_within(MAX_UNPACKED_BYTES, self._characters, "characters", self.file)
        if row > self._height or column > self._width:
            self._height, self._width = max(row, self._height), max(column, self._width)
            require_within(MAX_ROWS, self._height, "rows", self.file, _STRAY_CELL)
            require_within(MAX_CELLS, self._earlier_cells + self._height * self._width, "cells", self.file, _STRAY_CELL)
        if fault:
            self.sheets[self._name].faults[row, column] = text, fault

    def add_merge(self, row: int, column: int, height: int) -> None:
        self._merged_rows += height
        if height > MAX_ROWS or self._merged_rows > MAX_CELLS:
            message = f"sheet {self._name} has a merged range of {height:,} rows, from row {row}, column {column}"
            raise unreadable(self.file, message, "Select the whole sheet, unmerge its cells, and save it again.")
        if height > 1:
            self.sheets[self._name].merges.append((range(row, row + height), column))


def survey(data: bytes, file: str) -> dict[str, SheetSurvey]:
    """Return the survey of each sheet by name. Raise InputError if the workbook is past a limit."""
    found = _Survey(file)
    if not data.startswith(b"PK"):
        _survey_xls(data, found)
    elif "content.xml" in (archive := open_archive(data, file)).namelist():
        _survey_ods(archive.read("content.xml"), found)
    else:
        _survey_xlsx(archive, found)
    return found.sheets


def _survey_xls(data: bytes, found: _Survey) -> None:
    import xlrd

    book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    for sheet in book.sheets():
        found.start_sheet(sheet.name)
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    found.add_cell(row + 1, column + 1, 0, IS_ERROR, xlrd.error_text_from_code[int(cell.value)])
                elif cell.value != "":
                    runs = [font for _, font in sheet.rich_text_runlist_map.get((row, column), ())]
                    is_struck = bool(book.font_list[book.xf_list[cell.xf_index or 0].font_index].struck_out)
                    is_partly = any(book.font_list[font].struck_out for font in runs)
                    found.add_cell(row + 1, column + 1, len(str(cell.value)), _strike(is_struck, is_partly))
        for top, bottom, left, _ in sheet.merged_cells:
            found.add_merge(top + 1, left + 1, bottom - top)


def _strike(is_struck: bool, is_partly: bool) -> str:
    return IS_PARTLY_STRUCK if is_partly else IS_STRUCK if is_struck else ""


def _survey_xlsx(archive: ZipFile, found: _Survey) -> None:
    def part(name: str) -> bytes:
        return archive.read(name) if name in archive.namelist() else b"<missing/>"

    paths = {
        link.get("Id"): posixpath.join("/xl", link.attrib["Target"])[1:]
        for link in fromstring(part("xl/_rels/workbook.xml.rels"))
    }
    sheets = {
        sheet.attrib["name"]: archive.read(paths[_attributes(sheet)["id"]])
        for sheet in fromstring(part("xl/workbook.xml")).iterfind(".//{*}sheet")
    }
    for xml in sheets.values():  # counting is many times faster than parsing
        require_within(MAX_ROWS, xml.count(b"</v></c></row>") + xml.count(b"</is></c></row>"), "rows", found.file)
        require_within(MAX_CELLS, xml.count(b"</v>") + xml.count(b"</is>"), "cells", found.file)
    styles = fromstring(part("xl/styles.xml"))
    fonts = list(map(_has_strike, styles.iterfind("{*}fonts/*")))
    struck = {str(n) for n, style in enumerate(styles.iterfind("{*}cellXfs/*")) if fonts[int(style.get("fontId", 0))]}
    strings = [
        (len("".join(each.itertext())), _has_strike(each)) for _, each in _parse(part("xl/sharedStrings.xml"), "si")
    ]
    for name, xml in sheets.items():
        found.start_sheet(name)
        _survey_xlsx_sheet(xml, struck, strings, found)


def _survey_xlsx_sheet(xml: bytes, struck: set[str], strings: list[tuple[int, bool]], found: _Survey) -> None:
    row = 0
    for tag, element in _parse(xml, "row", "mergeCell"):
        if tag == "mergeCell":
            first, _, last = element.attrib["ref"].partition(":")
            (top, left), (bottom, _) = _position(first), _position(last or first)
            found.add_merge(top, left, bottom - top + 1)
            continue
        row, column = int(element.get("r", row + 1)), 0
        for cell in element:
            column = _position(cell.attrib["r"])[1] if "r" in cell.attrib else column + 1
            parts, kind = {_local(child.tag): child for child in cell}, cell.get("t")
            value = (parts["v"].text or "") if "v" in parts else ""
            if kind == "e":
                found.add_cell(row, column, 0, IS_ERROR, value)
            elif "f" in parts and not value and kind != "str":
                found.add_cell(row, column, 0, "is a formula with no saved result", f"={parts['f'].text or ''}")
            elif parts:
                length, is_partly = strings[int(value)] if kind == "s" else (0, "is" in parts and _has_strike(cell))
                found.add_cell(row, column, length, _strike(cell.get("s") in struck, is_partly))


def _has_strike(element: Element) -> bool:
    return any(_local(each.tag) == "strike" and each.get("val") not in ("0", "false") for each in element.iter())


def _position(reference: str) -> tuple[int, int]:
    """Return the row and column of a reference such as AB12."""
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]), reduce(lambda number, letter: number * 26 + ord(letter) - 64, letters, 0)


def _survey_ods(xml: bytes, found: _Survey) -> None:
    require_within(MAX_ROWS, xml.count(b"</table:table-cell></table:table-row>"), "rows", found.file)
    struck, row = set(), 1
    for event, element in iterparse(io.BytesIO(xml), ("start", "end")):
        match event, _local(element.tag):
            case "end", "style":
                if any(_attributes(each).get("text-line-through-style", "none") != "none" for each in element):
                    struck.add(_attributes(element)["name"])
            case "start", "table":
                found.start_sheet(_attributes(element)["name"])
                row = 1
            case "end", "table-row":
                rows = range(row, row + int(_attributes(element).get("number-rows-repeated", 1)))
                _survey_ods_row(element, rows, struck, found)
                element.clear()
                row = rows.stop


def _survey_ods_row(cells: Element, rows: range, struck: set[str], found: _Survey) -> None:
    columns = range(1, 1)
    for cell in cells:
        given = _attributes(cell)
        columns = range(columns.stop, columns.stop + int(given.get("number-columns-repeated", 1)))
        found.add_merge(rows[0], columns[0], int(given.get("number-rows-spanned", 1)))
        if "value-type" in given:
            text = "".join(cell.itertext())
            is_partly = any(_attributes(span).get("style-name") in struck for line in cell for span in line)
            is_error = given["value-type"] == "error"
            fault = IS_ERROR if is_error else _strike(given.get("style-name") in struck, is_partly)
            found.add_cell(rows[-1], columns[-1], len(text) * len(rows) * len(columns))
            for row, column in product(rows, columns) if fault else ():
                found.add_cell(row, column, 0, fault, text if is_error else "")


def _parse(xml: bytes, *tags: str) -> Iterator[tuple[str, Element]]:
    """Yield each element with one of these tags, and then let go of its content."""
    for _, element in iterparse(io.BytesIO(xml)):
        if (tag := _local(element.tag)) in tags:
            yield tag, element
            element.clear()


def _attributes(element: Element) -> dict[str, str]:
    return {_local(name): value for name, value in element.attrib.items()}


@cache
def _local(name: str) -> str:
    """Return an XML name without its namespace, which differs between versions of a format."""
    return name.rpartition("}")[2]
