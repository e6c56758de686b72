"""Read a station's EAS log, a line at a time. Its layout is recognized by its contents, never by its name."""

import datetime as dt
import io
import re
from collections.abc import Iterator
from functools import partial
from itertools import chain, islice
from pathlib import Path

from easplan.audit.logs import csv_table, easycap, multimon, sage
from easplan.audit.logs.log import Line, Log, Span
from easplan.audit.logs.timestamps import records_in_utc
from easplan.util.encoding import encoding_of, plain_dashes, refuse_documents, tidy
from easplan.util.findings import InputError

_READERS = (csv_table, sage, easycap, multimon)
_SNIFF_BYTES, _SNIFF_LINES, _MAX_LINE_LENGTH = 65_536, 2_000, 1_000_000
_CONTROL_CODES = re.compile(r"\x1b\[[0-9;]*[A-Za-z]|[\x00-\x08\x0b-\x1f\x7f]")  # from a terminal or a serial cable
_LAYOUTS = (
    "easplan reads a CSV whose columns include time and header, multimon-ng's output, a Sage news feed, "
    "and an EASyCAP alert log."
)


def read_log(path: Path, zone: dt.tzinfo) -> Log:
    """Read a log in any known layout, noting in its `unread` what cannot be read.

    `zone` applies to the times that do not give their own.
    """
    log = Log(str(path))
    with path.open("rb", buffering=_SNIFF_BYTES) as stream:
        start = stream.peek(_SNIFF_BYTES)  # type: ignore[attr-defined]
        try:
            refuse_documents(start, log.file)
        except InputError as error:
            log.add_unread(1, error.findings[0].message, f"Save it as CSV or as plain text. {_LAYOUTS}")
            return log
        # All that is judged is ASCII, so a stray byte spoils one record at most, and that record is reported.
        lines = _clean_lines(io.TextIOWrapper(stream, encoding_of(start), errors="replace"))
        head = list(islice(lines, _SNIFF_LINES))
        reader = next((reader for _, text in head for reader in _READERS if reader.recognizes(text)), None)
        if reader is None:
            is_empty = not any(text.strip() for _, text in head)
            log.add_unread(1, "this file is empty" if is_empty else "this file's layout is not known", _LAYOUTS)
            return log
        log.layout = reader.NAME
        reader.read(chain(head, lines), zone, log)
    log.records = records_in_utc(log.records)
    log.on_air_changes = [change._replace(time=change.time.astimezone(dt.UTC)) for change in log.on_air_changes]
    log.period = log.period and Span(*(time.astimezone(dt.UTC) for time in log.period))
    return log


def _clean_lines(stream: io.TextIOWrapper) -> Iterator[Line]:
    for number, line in enumerate(iter(partial(stream.readline, _MAX_LINE_LENGTH), ""), 1):
        text = line if line.isascii() else plain_dashes(tidy(line))
        yield number, _CONTROL_CODES.sub("", text).rstrip(" \n")
