"""Put the words on a PDF's page together into lines, and each line into the phrases that stand apart in it."""

import re
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from easplan.tables.importing.readers.stream import OVERRUNS, struck_fault
from easplan.util.workbooks.survey import FOOTNOTE, when_raised

PADDING = 11  # in points, on both sides of a cell together

# These are in ems. A space is a quarter of one, or 0.6 on a typewriter, and the padding between cells about one.
_WIDEST_SPACE = 0.7
_WIDEST_JUSTIFIED_SPACE = 2.0
_NARROWEST_SPACE = 0.12

_UNFINISHED = ("-", "\N{EN DASH}", "&", "and", "or", "of")


class Word(NamedTuple):
    text: str
    left: float
    right: float
    top: float
    bottom: float
    size: float
    is_bold: bool
    baseline: float = 0  # on which its letters stand. Its top and bottom depend on what the font claims.
    is_struck: bool = False

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2


class Phrase(NamedTuple):
    """A phrase is a run of words in one line, with no gap wider than a space."""

    words: Sequence[Word]
    overruns: bool = False  # it lies in more than one column

    @property
    def left(self) -> float:
        return self.words[0].left

    @property
    def right(self) -> float:
        return self.words[-1].right

    @property
    def text(self) -> str:
        text = self.words[0].text
        for before, word in pairwise(self.words):
            is_apart = word.left - before.right > _NARROWEST_SPACE * word.size
            is_raised = before.baseline - word.baseline > 0.15 * before.size
            if is_raised and (word.size < 0.85 * before.size or not is_apart) and when_raised(word.text) == FOOTNOTE:
                text += FOOTNOTE
            else:
                text += " " * is_apart + word.text
        return text


class Line(NamedTuple):
    phrases: list[Phrase]
    top: float
    bottom: float
    size: float
    is_bold: bool

    @property
    def words(self) -> list[Word]:
        return [word for phrase in self.phrases for word in phrase.words]

    @property
    def text(self) -> str:
        return Phrase(self.words).text

    @property
    def style(self) -> tuple[float, bool]:
        return self.size, self.is_bold


def lines_of(words: Iterable[Word]) -> list[Line]:
    """Return the lines that these words make, from the top."""
    groups: list[list[Word]] = []
    for word in sorted(words, key=lambda word: word.middle):
        last = groups[-1][-1] if groups else None
        reach = 0.6 if last and min(last.size, word.size) < 0.85 * max(last.size, word.size) else 0.3  # a raised word
        if last is None or word.middle - last.middle > reach * max(last.size, word.size):
            groups.append([])
        groups[-1].append(word)
    return [_line(sorted(group, key=lambda word: word.left)) for group in groups]


def _line(words: list[Word]) -> Line:
    main = max(words, key=lambda word: word.size)
    gaps = [(word.left - before.right) / main.size for before, word in pairwise(words)]
    spaces = [gap for gap in gaps if gap > _NARROWEST_SPACE]
    is_justified = len(spaces) > 3 and max(spaces) < min(min(spaces) + 0.1, _WIDEST_JUSTIFIED_SPACE)
    starts = [index for index, gap in enumerate(gaps, 1) if gap > _WIDEST_SPACE and not is_justified]
    phrases = [Phrase(words[start:end]) for start, end in pairwise([0, *starts, len(words)])]
    return Line(phrases, main.top, main.bottom, round(main.size * 2) / 2, all(word.is_bold for word in words))


def was_wrapped(above: Phrase, below: Phrase, width: float) -> bool:
    """Return whether a line ended in mid-phrase, or only because the next word did not fit in a column so wide."""
    word = below.words[0]
    return (
        above.words[-1].text in _UNFINISHED
        or above.right - above.left + 0.4 * word.size + word.right - word.left > width
    )


def cell_text(phrases: Sequence[Phrase], width: float) -> str:
    """Return a cell's lines as one text, with a line break only where its writer must have typed one."""
    text = phrases[0].text if phrases else ""
    for above, below in pairwise(phrases):
        joint = "" if re.search(r"\S[-/]$", text) else " " if was_wrapped(above, below, width) else "\n"
        text += joint + below.text
    return text


def cell_fault(phrases: Sequence[Phrase]) -> str:
    """Return why a cell's text cannot be trusted, or ""."""
    words = [word for phrase in phrases for word in phrase.words]
    if any("(cid:" in word.text for word in words):
        return "is in a font whose letters cannot be told"
    return struck_fault({word.is_struck for word in words}) or OVERRUNS * any(phrase.overruns for phrase in phrases)
