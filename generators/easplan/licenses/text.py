"""Read a list a line at a time, so that even the largest takes little memory."""

import io
from collections.abc import Iterator
from typing import IO

from easplan.util.encoding import encoding_of

Line = tuple[int, str]  # its number, and its text with the line's end

MAX_TEXT_BYTES = 200_000_000  # about five times the largest list
_MAX_LINE_BYTES = 10_000_000  # one form of the Weather Service's list is a single line


class BadListError(Exception):
    """A list cannot be used. The message says why, and calls the list "it"."""


def text_lines(stream: IO[bytes]) -> Iterator[Line]:
    """Yield a file's lines. The agencies mix UTF-8 with Latin-1, and Notepad may have saved it as UTF-16."""
    encoding = encoding_of(stream.read(200))
    stream.seek(0)
    size = number = 0
    with io.TextIOWrapper(stream, "utf-8" if encoding == "cp1252" else encoding, "surrogateescape") as text:
        try:
            while line := text.readline(_MAX_LINE_BYTES):
                if (size := size + len(line)) > MAX_TEXT_BYTES:
                    raise BadListError(f"it is larger than the limit of {MAX_TEXT_BYTES // 1_000_000} MB")
                number += 1
                yield number, line if line.isascii() else _decoded(line)
        except UnicodeError:
            raise BadListError(f"it is cut off or damaged after line {number:,}") from None


def _decoded(line: str) -> str:
    data = line.encode("utf-8", "surrogateescape")
    try:
        return data.decode()
    except UnicodeDecodeError:
        return data.decode("latin-1")


def plain(text: str) -> str:
    """Return a name on one line, without the first characters that would make a spreadsheet run it as a formula."""
    return " ".join("".join(c if c.isprintable() else " " for c in text).split()).lstrip("=+-@ ")
