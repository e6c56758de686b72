"""Read a station's EAS log, a line at a time. Its layout is recognized by its contents, never by its name."""

import datetime as dt
import io
import pkgutil
import re
from collections.abc import Iterator
from functools import partial
from importlib import import_module
from itertools import chain, islice
from pathlib import Path

from easplan.audit.logs.log import Line, Log, LogReader, Span
from easplan.audit.logs.timestamps import records_in_utc
from easplan.util.encoding import encoding_of, normalize_text, plain_dashes, refuse_documents
from easplan.util.findings import InputError
from easplan.util.wording import series

_SNIFF_BYTES, _SNIFF_LINES, _MAX_LINE_LENGTH = 65_536, 2_000, 1_000_000
_CONTROL_CODES = re.compile(r"\x1b\[[0-9;]*[A-Za-z]|[\x00-\x08\x0b-\x1f\x7f]")  # from a terminal or a serial cable


def log_readers() -> list[LogReader]:
    """Return the `READER` of each module in this package that has one."""
    modules = (import_module(f"{__name__}.{module.name}") for module in pkgutil.iter_modules(__path__))
    return [module.READER for module in modules if hasattr(module, "READER")]


def known_layouts() -> str:
    """Return the layouts that can be read, as a phrase: "a CSV ..., ... or a Sage news feed"."""
    return series((reader.description for reader in log_readers()), "or")


def read_log(path: Path, zone: dt.tzinfo) -> Log:
    """Read a log in any known layout, noting in its `unread` what cannot be read.

    `zone` applies to the times that do not give their own.
    """
    log, readers, hint = Log(str(path)), log_readers(), f"easplan reads {known_layouts()}."
    with path.open("rb", buffering=_SNIFF_BYTES) as stream:
        start = stream.peek(_SNIFF_BYTES)  # type: ignore[attr-defined]
        try:
            refuse_documents(start, log.file)
        except InputError as error:
            log.add_unread(1, error.findings[0].message, f"Save it as CSV or as plain text. {hint}")
            return log
        # All that is judged is ASCII, so a stray byte spoils one record at most, and that record is reported.
        lines = _clean_lines(io.TextIOWrapper(stream, encoding_of(start), errors="replace"))
        head = list(islice(lines, _SNIFF_LINES))
        reader = next((reader for _, text in head for reader in readers if reader.recognizes(text)), None)
        if reader is None:
            is_empty = not any(text.strip() for _, text in head)
            log.add_unread(1, "this file is empty" if is_empty else "this file's layout is not known", hint)
            return log
        log.layout, log.shows_sent, log.shows_cap = reader.name, reader.shows_sent, reader.shows_cap
        reader.read(chain(head, lines), zone, log)
    log.records = records_in_utc(log.records)
    log.on_air_changes = [change._replace(time=change.time.astimezone(dt.UTC)) for change in log.on_air_changes]
    log.period = log.period and Span(*(time.astimezone(dt.UTC) for time in log.period))
    return log


def _clean_lines(stream: io.TextIOWrapper) -> Iterator[Line]:
    for number, line in enumerate(iter(partial(stream.readline, _MAX_LINE_LENGTH), ""), 1):
        text = line if line.isascii() else plain_dashes(normalize_text(line))
        yield number, _CONTROL_CODES.sub("", text).rstrip(" \n")
