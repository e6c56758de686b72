"""Cut a stand-in's files into stencils, which assets/stencils.js fills in.

A stencil is the index of a piece. Each is stored once, however many files have it, and is one of:

- text
- a list of the indexes of other pieces
- `{"of", "text"}`: text and field names by turns, written once for each member of the list `of`
- `{"items", "between", "omit"}`: a list of locations, in which each is written once
"""

import re
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from easplan.website.unlisted.stand_ins import Blank

Piece = str | list[int] | dict[str, Any]

# How each kind of file writes a location in a list, and what it puts between two.
_LISTS = (
    (r'^ +"[*\d]{6}"', ",\n"),
    (r"^\d{6}$", "\n"),
    (r"^<li><code>\d{6}</code> [^<]*</li>", "\n"),
    (r"\d{6}\N{NO-BREAK SPACE}[^,<]+", ", "),
)
_RUN = re.compile("|".join(f"({item}(?:{between}{item})+)" for item, between in _LISTS), re.MULTILINE)
# Files are divided before each heading and each JSON key or object, as most such parts recur.
_PART = re.compile(r'(?=\n(?:<h2|<h1|<section|<div|<style|  "|    \{|--))')
_LINE = re.compile(r"\n[^\n]*|[^\n]+")


class Stencils:
    def __init__(self, texts: Mapping[Blank, str]) -> None:
        self.pieces: list[Piece] = []
        self._indexes: dict[str, int] = {}
        self._blanks = {text: blank for blank, text in reversed(list(texts.items()))}
        self._blank = re.compile(f"({'|'.join(map(re.escape, sorted(self._blanks, key=len, reverse=True)))})")

    def cut(self, file: str) -> int:
        """The index of the file's stencil."""
        return self._index(file, lambda _: [self._index(part, self._part) for part in _PART.split(file) if part])

    def _index(self, text: str, make: Callable[[str], Piece]) -> int:
        if text not in self._indexes:
            self.pieces.append(make(text))
            self._indexes[text] = len(self.pieces) - 1
        return self._indexes[text]

    def _part(self, part: str) -> Piece:
        indexes, done = [], 0
        for run in _RUN.finditer(part):
            if self._blank.search(run[0]):
                between = _LISTS[(run.lastindex or 0) - 1][1]
                indexes += self._lines(part[done : run.start()])
                indexes.append(self._index(run[0], partial(self._list, between=between)))
                done = run.end()
        return indexes + self._lines(part[done:])

    def _lines(self, text: str) -> list[int]:
        """Each takes the line break before it, so that it can be repeated or left out."""
        return [self._index(line, self._line) for line in _LINE.findall(text)]

    def _line(self, line: str) -> Piece:
        text = self._blank.split(line)
        if len(text) == 1:
            return line
        blanks = [self._blanks[each] for each in text[1::2]]
        (of,) = {blank.of for blank in blanks}
        text[1::2] = (blank.field for blank in blanks)
        return {"of": of, "text": text}

    def _list(self, run: str, between: str) -> Piece:
        items = [self._line(item) for item in run.split(between)]
        # Only a Sage's list opens with whole states. They stand for their counties, which it leaves out.
        opening = run[: next(self._blank.finditer(run)).start()]
        return {"items": items, "between": between, "omit": re.findall(r"\b(0\d\d)000\b", opening)}
