"""Find out what calamine does not tell: a workbook's size before it is loaded, and the cells not to be trusted.

Calamine makes room for every cell up to the last one, reads an error as a blank, and knows nothing of how a cell looks:
struck out, raised or hidden.
"""

import io
import posixpath
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache, reduce
from itertools import pairwise, product
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from easplan.util.limits import MAX_CELLS, MAX_ROWS, MAX_UNPACKED_BYTES, open_archive, require_within, unreadable

IS_ERROR = "is a formula's error"
IS_DATE = "is a date or a time, which Excel may have made of what was typed"
IS_STRUCK = "is struck out"
IS_PARTLY_STRUCK = "is partly struck out"

FOOTNOTE = "*"  # stands for a raised number or letter, which would otherwise run into the value before it

_STRAY_CELL = "Delete any stray cell far below or beside the table, or split the file."


@dataclass
class SheetSurvey:
    faults: dict[tuple[int, int], tuple[str, str]] = field(default_factory=dict)  # text that calamine lacks, and why
    merges: list[tuple[range, int]] = field(default_factory=list)  # the rows and first column of each
    hidden_columns: list[range] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    blanked: set[tuple[int, int]] = field(default_factory=set)  # cells whose format shows nothing
    is_filtered: bool = False
    may_strike: bool = False  # a conditional format strikes out cells, and only Excel knows which


def when_raised(text: str) -> str:
    """Return what raised text says. A number or a lone letter marks a footnote, and the nd of 2nd does not."""
    return FOOTNOTE if re.fullmatch(r"[\d,() ]*\d[,() ]*| ?\(?[a-z]\)? ?", text) else text


def _with_marks(runs: Iterable[tuple[str, bool]]) -> str:
    """Return a cell's text from its runs and whether each is raised, or "" if it has no footnote's mark."""
    texts = [(text, when_raised(text) if is_raised else text) for text, is_raised in runs]
    return "".join(seen for _, seen in texts) if any(text != seen for text, seen in texts) else ""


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

    @property
    def sheet(self) -> SheetSurvey:
        return self.sheets[self._name]

    def add_cell(self, row: int, column: int, length: int, fault: str = "", text: str = "") -> None:
        self._characters += length
        require_within(MAX_UNPACKED_BYTES, self._characters, "characters", self.file)
        if row > self._height or column > self._width:
            self._height, self._width = max(row, self._height), max(column, self._width)
            require_within(MAX_ROWS, self._height, "rows", self.file, _STRAY_CELL)
            require_within(MAX_CELLS, self._earlier_cells + self._height * self._width, "cells", self.file, _STRAY_CELL)
        if fault or text:
            self.sheet.faults[row, column] = text, fault

    def add_merge(self, row: int, column: int, height: int) -> None:
        self._merged_rows += height
        if height > MAX_ROWS or self._merged_rows > MAX_CELLS:
            message = f"sheet {self._name} has a merged range of {height:,} rows, from row {row}, column {column}"
            raise unreadable(self.file, message, "Select the whole sheet, unmerge its cells, and save it again.")
        if height > 1:
            self.sheet.merges.append((range(row, row + height), column))


def survey(data: bytes, file: str) -> dict[str, SheetSurvey]:
    """Return the survey of each sheet by name. Raise InputError if the workbook is past a limit."""
    found = _Survey(file)
    if not data.startswith(b"PK"):
        _survey_xls(data, found)
    elif "content.xml" in (archive := open_archive(data, file)).namelist():
        _survey_ods(archive, found)
    else:
        _survey_xlsx(archive, found)
    return found.sheets


def _survey_xls(data: bytes, found: _Survey) -> None:
    import xlrd

    book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    for sheet in book.sheets():
        found.start_sheet(sheet.name)
        found.sheet.hidden_columns = [range(n + 1, n + 2) for n, each in sheet.colinfo_map.items() if each.hidden]
        found.sheet.hidden_rows = {n + 1 for n, each in sheet.rowinfo_map.items() if each.hidden}
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    found.add_cell(row + 1, column + 1, 0, IS_ERROR, xlrd.error_text_from_code[int(cell.value)])
                elif cell.value != "":
                    style, text = book.xf_list[cell.xf_index or 0], str(cell.value)
                    runs = [(at, book.font_list[n]) for at, n in sheet.rich_text_runlist_map.get((row, column), ())]
                    is_struck = bool(book.font_list[style.font_index].struck_out)
                    fault = _strike(is_struck, any(font.struck_out for _, font in runs))
                    ends = pairwise([0, *(at for at, _ in runs), len(text)])
                    raised = [False, *(font.escapement == 1 for _, font in runs)]
                    marked = _with_marks(zip((text[start:end] for start, end in ends), raised, strict=True))
                    found.add_cell(row + 1, column + 1, len(text), fault, marked)
                    if _shows_nothing(book.format_map[style.format_key].format_str):
                        found.sheet.blanked.add((row + 1, column + 1))
        for top, bottom, left, _ in sheet.merged_cells:
            found.add_merge(top + 1, left + 1, bottom - top)


def _shows_nothing(number_format: str) -> bool:
    return number_format.replace('""', "") == ";;;"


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
    formats = styles.iterfind("{*}numFmts/*")
    empty = {each.get("numFmtId") for each in formats if _shows_nothing(each.get("formatCode", ""))}
    blanked = {str(n) for n, style in enumerate(styles.iterfind("{*}cellXfs/*")) if style.get("numFmtId") in empty}
    striking = {str(n) for n, style in enumerate(styles.iterfind("{*}dxfs/*")) if _has_strike(style)}
    strings = [_xlsx_string(each) for _, each in _parse(part("xl/sharedStrings.xml"), "si")]
    for name, xml in sheets.items():
        found.start_sheet(name)
        found.sheet.is_filtered = b"filterColumn" in xml
        found.sheet.may_strike = any(n.decode() in striking for n in re.findall(rb'cfRule [^<>]*dxfId="(\d+)"', xml))
        _survey_xlsx_sheet(xml, struck, blanked, strings, found)


def _xlsx_string(element: Element) -> tuple[int, bool, str]:
    """Return a string's length, whether any of it is struck out, and its text if it has a footnote's mark."""
    raised = "{*}rPr/{*}vertAlign[@val='superscript']"
    runs = ((run.findtext("{*}t", ""), run.find(raised) is not None) for run in element if _local(run.tag) == "r")
    return len("".join(element.itertext())), _has_strike(element), _with_marks(runs)


def _survey_xlsx_sheet(
    xml: bytes, struck: set[str], blanked: set[str], strings: list[tuple[int, bool, str]], found: _Survey
) -> None:
    row = 0
    for tag, element in _parse(xml, "col", "row", "mergeCell"):
        is_hidden = element.get("hidden") in ("1", "true") or float(element.get("width", element.get("ht", 1))) == 0
        if tag == "col":
            span = range(int(element.attrib["min"]), int(element.attrib["max"]) + 1)
            found.sheet.hidden_columns += [span] * is_hidden
            continue
        if tag == "mergeCell":
            first, _, last = element.attrib["ref"].partition(":")
            (top, left), (bottom, _) = _position(first), _position(last or first)
            found.add_merge(top, left, bottom - top + 1)
            continue
        row, column = int(element.get("r", row + 1)), 0
        if is_hidden:
            found.sheet.hidden_rows.add(row)
        for cell in element:
            column = _position(cell.attrib["r"])[1] if "r" in cell.attrib else column + 1
            parts, kind = {_local(child.tag): child for child in cell}, cell.get("t")
            value = (parts["v"].text or "") if "v" in parts else ""
            if kind == "e":
                found.add_cell(row, column, 0, IS_ERROR, value)
            elif "f" in parts and not value and kind != "str":
                found.add_cell(row, column, 0, "is a formula with no saved result", f"={parts['f'].text or ''}")
            elif parts:
                inline = _xlsx_string(parts["is"]) if "is" in parts else (0, False, "")
                length, is_partly, marked = strings[int(value)] if kind == "s" else inline
                found.add_cell(row, column, length, _strike(cell.get("s") in struck, is_partly), marked)
                if cell.get("s") in blanked:
                    found.sheet.blanked.add((row, column))


def _has_strike(element: Element) -> bool:
    return any(_local(each.tag) == "strike" and each.get("val") not in ("0", "false") for each in element.iter())


def _position(reference: str) -> tuple[int, int]:
    """Return the row and column of a reference such as AB12."""
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]), reduce(lambda number, letter: number * 26 + ord(letter) - 64, letters, 0)


def _survey_ods(archive: ZipFile, found: _Survey) -> None:
    xml = archive.read("content.xml")
    require_within(MAX_ROWS, xml.count(b"</table:table-cell></table:table-row>"), "rows", found.file)
    named = [archive.read("styles.xml")] if "styles.xml" in archive.namelist() else []
    styles, row, columns = _OdsStyles(), 1, list[tuple[range, str]]()
    for event, element in (each for part in (*named, xml) for each in iterparse(io.BytesIO(part), ("start", "end"))):
        match event, _local(element.tag):
            case "end", "style":
                styles.add(element)
            case "start", "table":
                found.start_sheet(_attributes(element)["name"])
                row, columns = 1, []
            case "end", "table-column":
                given, start = _attributes(element), columns[-1][0].stop if columns else 1
                span = range(start, start + int(given.get("number-columns-repeated", 1)))
                columns.append((span, given.get("default-cell-style-name", "")))
                found.sheet.hidden_columns += [span] * (given.get("visibility") == "collapse")
            case "end", "table-row":
                rows = range(row, row + int(_attributes(element).get("number-rows-repeated", 1)))
                _survey_ods_row(element, rows, columns, styles, found)
                element.clear()
                row = rows.stop


class _OdsStyles:
    """This holds each style's settings, which it may have from the style that it is based on."""

    def __init__(self) -> None:
        self._settings: dict[str, Mapping[str, str]] = {}

    def add(self, style: Element) -> None:
        given = _attributes(style)
        own = {name: value for each in style for name, value in _attributes(each).items()}
        self._settings[given.get("name", "")] = {**self._settings.get(given.get("parent-style-name", ""), {}), **own}

    def is_struck(self, name: str) -> bool:
        return self._settings.get(name, {}).get("text-line-through-style", "none") != "none"

    def is_raised(self, name: str) -> bool:
        return re.match("super|[1-9]", self._settings.get(name, {}).get("text-position", "")) is not None


def _survey_ods_row(
    cells: Element, rows: range, defaults: list[tuple[range, str]], styles: _OdsStyles, found: _Survey
) -> None:
    columns, of_row = range(1, 1), _attributes(cells)
    for cell in cells:
        given = _attributes(cell)
        columns = range(columns.stop, columns.stop + int(given.get("number-columns-repeated", 1)))
        found.add_merge(rows[0], columns[0], int(given.get("number-rows-spanned", 1)))
        if "value-type" in given:
            text = "".join(cell.itertext())
            found.add_cell(rows[-1], columns[-1], len(text) * len(rows) * len(columns))
            found.sheet.hidden_rows.update(rows if of_row.get("visibility", "visible") != "visible" else ())
            found.sheet.is_filtered |= of_row.get("visibility") == "filter"
            style = given.get("style-name") or of_row.get("default-cell-style-name")
            style = style or next((name for span, name in defaults if columns[0] in span), "")
            runs = list(_ods_runs(cell))
            fault = _strike(styles.is_struck(style), any(styles.is_struck(name) for _, name in runs))
            marked = _with_marks((words, styles.is_raised(name)) for words, name in runs)
            fault, marked = (IS_ERROR, text) if given["value-type"] == "error" else (fault, marked.strip())
            for row, column in product(rows, columns) if fault or marked else ():
                found.add_cell(row, column, 0, fault, marked)


def _ods_runs(cell: Element) -> Iterator[tuple[str, str]]:
    """Yield each piece of a cell's text, with the name of its style."""
    for line in (each for each in cell if _local(each.tag) == "p"):
        yield f"\n{line.text or ''}", ""
        for span in line:
            yield "".join(span.itertext()) or " ", _attributes(span).get("style-name", "")
            yield span.tail or "", ""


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
