"""Print results to stdout, and progress to stderr."""

import json
import re
import sys
import textwrap
from collections.abc import Iterable, Mapping, Sequence

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def printable(text: str) -> str:
    """Replace control characters, so that a plan's text cannot steer the terminal."""
    return _CONTROL.sub("\ufffd", text)


def print_lines(*lines: str) -> None:
    print(printable("\n".join(lines)))


def progress(line: str) -> None:
    print(printable(line), file=sys.stderr)


def print_json(data: object) -> None:
    print(json.dumps(data, indent=2))


def columns(rows: Sequence[Sequence[str]], indent: str = "  ") -> list[str]:
    """Return rows as lines, with their cells lined up."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [(indent + "  ".join(map(str.ljust, row, widths))).rstrip() for row in rows]


def wrapped(paragraphs: Iterable[str], indent: str = "  ") -> list[str]:
    wrapper = textwrap.TextWrapper(100, indent, indent + "   ", break_on_hyphens=False, break_long_words=False)
    return [wrapper.fill(paragraph) for paragraph in paragraphs]


def print_sections(sections: Mapping[str, Sequence[str]]) -> None:
    """Print each section that has any lines, under its title."""
    for title, lines in sections.items():
        if lines:
            print_lines("", title, *lines)
