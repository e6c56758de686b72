"""Tell a log's layout from its contents, never from its name, and hand its lines to the reader of that layout."""

import datetime as dt
import pkgutil
import re
from collections.abc import Iterable, Iterator
from importlib import import_module
from itertools import chain, islice

from easplan.audit.logs.log import Line, Log, LogReader
from easplan.util.encoding import normalize_text, plain_dashes
from easplan.util.wording import series

_FIRST_LINES, _LONGEST_FIRST_LINE = 2_000, 2_000
_CONTROL_CODES = re.compile(r"\x1b\[[0-9;]*[A-Za-z]|[\x00-\x08\x0a-\x1f\x7f]")  # from a terminal or a serial cable


def log_readers() -> list[LogReader]:
    """Return the `READER` of each module in this package that has one, in the order in which they are tried."""
    names = (module.name for module in pkgutil.iter_modules(import_module(__package__).__path__))
    modules = (import_module(f"{__package__}.{name}") for name in names)
    return sorted((module.READER for module in modules if hasattr(module, "READER")), key=lambda reader: reader.rank)


def known_layouts() -> str:
    """Return the layouts that can be read, as a phrase: "a CSV ..., ... or a Sage news feed"."""
    return series((reader.description for reader in log_readers()), "or")


def read_lines(lines: Iterable[Line], zone: dt.tzinfo, log: Log) -> None:
    """Fill in the log from its lines. If no reader recognizes them, it is left with no layout and a reason."""
    rest = clean_lines(lines)
    head = list(islice(rest, _FIRST_LINES))
    if reader := reader_of(head, log_readers()):
        read_with(reader, chain(head, rest), zone, log)
    else:
        is_empty = not any(text.strip() for _, text in head)
        reason = "this file is empty" if is_empty else "this file's layout is not known"
        log.add_unread(1, reason, f"easplan reads {known_layouts()}.")


def reader_of(head: Iterable[Line], readers: Iterable[LogReader]) -> LogReader | None:
    """Return the first of the readers that recognizes a log's first lines, if any does."""
    start = "\n".join(text[:_LONGEST_FIRST_LINE].rstrip(" ") for _, text in head)
    return next((reader for reader in readers if reader.recognizes(start)), None)


def read_with(reader: LogReader, lines: Iterable[Line], zone: dt.tzinfo, log: Log) -> None:
    log.layout, log.shows_sent, log.shows_cap = reader.name, reader.shows_sent, reader.shows_cap
    if reader.caution:
        log.add_note(f"Read as {reader.description}. {reader.caution}")
    reader.read(lines if reader.keeps_spaces else ((number, text.rstrip(" ")) for number, text in lines), zone, log)


def clean_lines(lines: Iterable[Line]) -> Iterator[Line]:
    """Yield the lines with plain spaces and dashes, and with no line ends or other control codes."""
    for number, line in lines:
        yield number, _CONTROL_CODES.sub("", line if line.isascii() else plain_dashes(normalize_text(line)))
