"""Find what makes a PDF hard to read. Use it on every new kind of PDF, and on `printed` HTML."""

import ctypes
import math
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import numpy
import pypdfium2
import shapely
from pypdfium2 import raw

SMALLEST_POINTS = 6
_COVERED = 0.2  # of a letter's box
_KERNED_EMS = 0.2  # the least step from one letter to the next
_HEADINGS = {f"H{level}" for level in range(1, 7)}
_MOST_FOR_A_PAGE = 3  # of each kind of fault


def printed(page, html):
    """Return the PDF that a Chromium page prints of some HTML or its file, tagged so that headings can be found."""
    if isinstance(html, Path):
        page.goto(html.as_uri())
    else:
        page.set_content(html)
    return page.pdf(format="Letter", prefer_css_page_size=True, tagged=True)


def print_faults(pdf):
    """Return a line for text that is under 6 pt, over other text or off its page, and for each stranded heading."""
    with pypdfium2.PdfDocument(pdf) as document:
        assert document.is_tagged(), "headings cannot be found in a PDF without tags"
        pages = [_Page(page.get_size(), _runs(page), _heading_tags(page)) for page in document]
    return [
        f"page {number}: {fault}"
        for number, (page, next) in enumerate(zip(pages, [*pages[1:], None], strict=True), 1)
        for faults in (_too_small(page.runs), _overlapping(page.runs), _off_the_page(page), _stranded(page, next))
        for fault in islice(faults, _MOST_FOR_A_PAGE)
    ]


class _Page(NamedTuple):
    size: tuple
    runs: list
    headings: list  # the kind of each, and the tags of its text

    @property
    def content(self):
        return [run for run in self.runs if not run.is_artifact]

    def heading_of(self, run):
        return next((kind for kind, tags in self.headings if run.tag in tags), None)


class _Run(NamedTuple):
    """Letters that are drawn together."""

    letters: list
    boxes: list  # of each letter's ink: left, bottom, right, top
    origins: list  # of each letter, on its baseline
    points: float
    tag: int  # its id in the page's structure, or -1
    is_artifact: bool  # a footer, or a table's repeated heading

    @property
    def text(self):
        return "".join(self.letters)


def _runs(page):
    text, runs = page.get_textpage(), {}
    for index in range(text.count_chars()):
        if (letter := chr(raw.FPDFText_GetUnicode(text.raw, index))).isspace():
            continue
        raw.FPDFText_GetCharOrigin(text.raw, index, x := ctypes.c_double(), y := ctypes.c_double())
        drawn = raw.FPDFText_GetTextObject(text.raw, index)
        if (key := ctypes.addressof(drawn.contents)) not in runs:
            raw.FPDFText_GetMatrix(text.raw, index, matrix := raw.FS_MATRIX())
            points = raw.FPDFText_GetFontSize(text.raw, index) * math.hypot(matrix.c, matrix.d)
            marks = (raw.FPDFPageObj_GetMark(drawn, each) for each in range(raw.FPDFPageObj_CountMarks(drawn)))
            is_artifact = "Artifact" in map(_mark_name, marks)
            runs[key] = _Run([], [], [], points, raw.FPDFPageObj_GetMarkedContentID(drawn), is_artifact)
        runs[key].letters.append(letter)
        runs[key].origins.append((x.value, y.value))
        runs[key].boxes.append(text.get_charbox(index))
    return list(runs.values())


def _too_small(runs):
    return (f"{run.text!r} is {run.points:.2f} pt" for run in runs if round(run.points, 2) < SMALLEST_POINTS)


def _overlapping(runs):
    letters = [(run, *letter) for run in runs for letter in zip(run.letters, run.origins, run.boxes, strict=True)]
    boxes = shapely.box(*numpy.array([box for *_, box in letters]).reshape(-1, 4).T)
    pairs = shapely.STRtree(boxes).query(boxes)
    one, other = pairs[:, pairs[0] < pairs[1]]
    shared = shapely.area(shapely.intersection(boxes[one], boxes[other]))
    covered = shared > _COVERED * numpy.minimum(shapely.area(boxes[one]), shapely.area(boxes[other]))
    found = {}
    for first, second in zip(one[covered], other[covered], strict=True):
        (run, letter, (x, y), _), (other_run, other_letter, (other_x, other_y), _) = letters[first], letters[second]
        step = abs(x - other_x) / run.points
        is_kerned = step > _KERNED_EMS  # as the o of To is, where Chromium starts a new run
        is_halo = letter == other_letter and step < 0.05  # a map's label is drawn twice, once as its white edge
        if run is not other_run and not (abs(y - other_y) < 0.3 and (is_kerned or is_halo)):
            found[f"{run.text!r} overlaps {other_run.text!r}"] = None
    return found


def _off_the_page(page):
    paper = shapely.box(0, 0, *page.size)
    return (f"{run.text!r} leaves the page" for run in page.runs if not paper.contains(shapely.box(*_bounds([run]))))


def _stranded(page, next_page):
    """Yield the headings with nothing under them, and a last heading whose section is cut off after one line."""
    topmost = max(next_page.content if next_page else (), key=lambda run: _bounds([run])[3], default=None)
    goes_on = topmost and next_page.heading_of(topmost) not in _HEADINGS
    body = [_bounds([run]) for run in page.content if not page.heading_of(run)]
    for kind, tags in page.headings:
        if own := [run for run in page.runs if run.tag in tags]:
            left, bottom, right, _ = _bounds(own)
            right = max(right, left + 144)  # what is under a short heading may be indented
            under = [box for box in body if box[3] < bottom and box[0] < right and box[2] > left]
            after = page.content[page.content.index(own[-1]) + 1 :]
            is_one_line = after and _bounds(after)[3] - _bounds(after)[1] < 1.5 * max(run.points for run in after)
            if not under or (kind in _HEADINGS and is_one_line and goes_on):
                yield f"the heading {' '.join(run.text for run in own)!r} is stranded"


def _bounds(runs):
    lefts, bottoms, rights, tops = zip(*(box for run in runs for box in run.boxes), strict=True)
    return min(lefts), min(bottoms), max(rights), max(tops)


def _heading_tags(page):
    """Return the kind and the tags of each heading on a page, counting a table's row of column titles."""
    tree = raw.FPDF_StructTree_GetForPage(page.raw)
    if not tree:
        return []
    waiting = [raw.FPDF_StructTree_GetChildAtIndex(tree, n) for n in range(raw.FPDF_StructTree_CountChildren(tree))]
    found = []
    for element in filter(None, waiting):
        children = _children(element)
        if _kind(element) in _HEADINGS or (_kind(element) == "TR" and set(map(_kind, children)) == {"TH"}):
            found.append((_kind(element), _tags(element)))
        else:
            waiting += children
    raw.FPDF_StructTree_Close(tree)
    return found


def _children(element):
    count = raw.FPDF_StructElement_CountChildren(element)
    return list(filter(None, (raw.FPDF_StructElement_GetChildAtIndex(element, n) for n in range(count))))


def _tags(element):
    count = raw.FPDF_StructElement_CountChildren(element)
    own = {raw.FPDF_StructElement_GetChildMarkedContentID(element, n) for n in range(count)} - {-1}
    return own.union(*map(_tags, _children(element)))


def _kind(element):
    name = ctypes.create_string_buffer(64)
    raw.FPDF_StructElement_GetType(element, name, len(name))
    return name.raw.decode("utf-16-le").rstrip("\0")


def _mark_name(mark):
    name = (ctypes.c_ushort * 32)()
    raw.FPDFPageObjMark_GetName(mark, name, ctypes.sizeof(name), ctypes.c_ulong())
    return bytes(name).decode("utf-16-le").rstrip("\0")
