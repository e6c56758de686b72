"""Show a guide as plain text, for someone who asked for it in a terminal."""

import textwrap
from html.parser import HTMLParser

# What each tag leaves in the text where it opens and where it closes.
_MARKS = {
    "h1": ("", "\n"),
    "h2": ("\n", "\n"),
    "h3": ("\n", "\n"),
    "p": ("", "\n"),
    "li": ("  ", "\n"),
    "tr": ("  ", "\n"),
    "th": ("", " | "),
    "td": ("", " | "),
    "dt": ("  ", ": "),
    "dd": ("", "\n"),
    "br": (" | ", ""),
    "span": ("________", ""),
}


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "main":
            self.pieces.clear()
        self.pieces.append(_MARKS.get(tag, ("", ""))[0])

    def handle_endtag(self, tag: str) -> None:
        self.pieces.append(_MARKS.get(tag, ("", ""))[1])

    def handle_data(self, data: str) -> None:
        if data.strip("\n"):
            self.pieces.append(data.replace("\n", " "))


def plain_text(guide: str, width: int) -> list[str]:
    reader = _Reader()
    reader.feed(guide)
    lines = (line.removesuffix(" | ") for line in "".join(reader.pieces).splitlines())
    return [
        textwrap.fill(line, width, subsequent_indent="    " if line.startswith(" ") else "", break_on_hyphens=False)
        for line in lines
    ]
