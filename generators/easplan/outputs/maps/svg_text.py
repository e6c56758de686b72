"""Measure and wrap text, which SVG does not do, by the widths of Helvetica and its look-alikes."""

from collections.abc import Iterable
from dataclasses import dataclass

WIDTH, MARGIN = 760, 20  # of every drawing
TEXT_COLOR = "#1b2430"
MUTED = "#4a5563"

_EM_WIDTHS = {
    **dict.fromkeys("ijl'", 0.23),
    **dict.fromkeys(" .,:;!/ftI", 0.28),
    **dict.fromkeys("r-()", 0.34),
    **dict.fromkeys("cksvxyzJ", 0.5),
    **dict.fromkeys("abdeghnopquL0123456789", 0.56),
    **dict.fromkeys("ABEFKPSTVXYZ", 0.66),
    **dict.fromkeys("CDGHNOQRUw", 0.75),
    **dict.fromkeys("Mm", 0.84),
}


@dataclass(frozen=True, slots=True)
class TextLine:
    """One line, placed by its baseline."""

    text: str
    x: float
    y: float
    size: float
    bold: bool = False
    color: str = TEXT_COLOR
    href: str = ""

    @property
    def fixed_width(self) -> float:
        """Return the width to hold the line to, since a reader's font may be wider, or 0 for an unmeasured script."""
        is_latin = all(letter < "\u0250" for letter in self.text if letter.isalpha())
        return round(width(self.text, self.size, self.bold), 1) if is_latin else 0


def one_line(text: str) -> str:
    """Return the text on one line, without the control characters that XML forbids."""
    if not text.isprintable():
        text = "".join(letter if letter.isprintable() else " " for letter in text)
    return " ".join(text.split())


def width(text: str, size: float, bold: bool = False) -> float:
    return sum(_EM_WIDTHS.get(letter, 0.95) for letter in text) * size * (1.07 if bold else 1)


def shortened(text: str, size: float, room: float, bold: bool = False) -> str:
    """Return the text, cut short with an ellipsis if it is wider than `room`."""
    text = one_line(text)
    if width(text, size, bold) <= room:
        return text
    room -= width("…", size, bold)
    length = 0
    while (room := room - width(text[length], size, bold)) > 0:
        length += 1
    return text[:length].rstrip() + "…"


def wrapped(text: str, size: float, room: float, bold: bool = False) -> list[str]:
    """Return the text as lines no wider than `room`."""
    lines: list[str] = []
    for word in one_line(text).split():
        if lines and width(f"{lines[-1]} {word}", size, bold) <= room:
            lines[-1] += f" {word}"
        else:
            lines.append(shortened(word, size, room, bold))
    return lines


@dataclass(slots=True)
class TextColumn:
    """Lines set one under another. `y` is the bottom of the last."""

    x: float
    y: float
    room: float
    lines: tuple[TextLine, ...] = ()

    def write(self, text: str, size: float, *, bold: bool = False, color: str = TEXT_COLOR, href: str = "") -> None:
        for line in wrapped(text, size, self.room, bold):
            self.lines += (TextLine(line, self.x, self.y + size, size, bold, color, href),)
            self.y += round(size * 1.3)

    def small_print(self, notes: Iterable[str]) -> None:
        for note in notes:
            self.write(note, 11, color=MUTED)
