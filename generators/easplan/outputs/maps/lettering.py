"""SVG neither measures nor wraps text, so drawings do it here, by the widths of Helvetica and its look-alikes."""

from collections.abc import Iterable
from dataclasses import dataclass

WIDTH, MARGIN = 760, 20  # of every drawing
INK = "#1b2430"
MUTED = "#4a5563"

_EMS = {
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
class Text:
    """One line, placed by its baseline."""

    words: str
    x: float
    y: float
    size: float
    bold: bool = False
    colour: str = INK
    href: str = ""


@dataclass(frozen=True, slots=True)
class Box:
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, x: float, y: float, width: float, height: float) -> "Box":
        return cls(x - width / 2, y - height / 2, x + width / 2, y + height / 2)

    @property
    def middle(self) -> tuple[float, float]:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    def overlaps(self, other: "Box") -> bool:
        apart = self.right < other.left or other.right < self.left or self.bottom < other.top or other.bottom < self.top
        return not apart


def plain(text: str) -> str:
    """On one line, and without the control characters that XML forbids."""
    return " ".join("".join(letter if letter.isprintable() else " " for letter in text).split())


def width(text: str, size: float, bold: bool = False) -> float:
    return sum(_EMS.get(letter, 0.95) for letter in text) * size * (1.07 if bold else 1)


def shortened(text: str, size: float, room: float, bold: bool = False) -> str:
    text = plain(text)
    if width(text, size, bold) <= room:
        return text
    room -= width("…", size, bold)
    kept = 0
    while (room := room - width(text[kept], size, bold)) > 0:
        kept += 1
    return text[:kept].rstrip() + "…"


def wrapped(text: str, size: float, room: float, bold: bool = False) -> list[str]:
    lines: list[str] = []
    for word in plain(text).split():
        if lines and width(f"{lines[-1]} {word}", size, bold) <= room:
            lines[-1] += f" {word}"
        else:
            lines.append(shortened(word, size, room, bold))
    return lines


@dataclass(slots=True)
class Column:
    """Lines set one under another. `y` is the bottom of the last."""

    x: float
    y: float
    room: float
    lines: tuple[Text, ...] = ()

    def write(self, text: str, size: float, *, bold: bool = False, colour: str = INK, href: str = "") -> None:
        for line in wrapped(text, size, self.room, bold):
            self.lines += (Text(line, self.x, self.y + size, size, bold, colour, href),)
            self.y += round(size * 1.3)

    def small_print(self, notes: Iterable[str]) -> None:
        for note in notes:
            self.write(note, 11, colour=MUTED)
