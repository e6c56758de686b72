"""A station's EAS log, read a line at a time. Its layout is told from its contents, and never from its name."""

import datetime as dt
import io
import re
from collections.abc import Iterator
from functools import partial
from itertools import chain, islice
from pathlib import Path

from easplan.audit.logs import easycap, multimon, sage, table
from easplan.audit.logs.log import Line, Log, Span
from easplan.audit.logs.repeated_hour import in_utc
from easplan.util.encoding import encoding_of, plain_dashes, refuse_documents, tidy
from easplan.util.findings import InputError

_READERS = (table, sage, easycap, multimon)
_TELLING_BYTES, _TELLING_LINES, _LONGEST_LINE = 65_536, 2_000, 1_000_000
_NOISE = re.compile(r"\x1b\[[0-9;]*[A-Za-z]|[\x00-\x08\x0b-\x1f\x7f]")  # from a terminal or a serial cable
_LAYOUTS = (
    "easplan reads a CSV whose columns include time and header, multimon-ng's output, a Sage news feed, "
    "and an EASyCAP alert log."
)


def read_log(path: Path, zone: dt.tzinfo) -> Log:
    """`zone` is that of the times that do not give their own. What cannot be read is in the log's `unread`."""
    log = Log(str(path))
    with path.open("rb", buffering=_TELLING_BYTES) as stream:
        start = stream.peek(_TELLING_BYTES)  # type: ignore[attr-defined]
        try:
            refuse_documents(start, log.file)
        except InputError as error:
            log.refuse(1, error.findings[0].message, f"Save it as CSV or as plain text. {_LAYOUTS}")
            return log
        # All that is judged is ASCII, so a stray byte spoils one record at most, and that record is reported.
        lines = _lines(io.TextIOWrapper(stream, encoding_of(start), errors="replace"))
        head = list(islice(lines, _TELLING_LINES))
        reader = next((reader for _, text in head for reader in _READERS if reader.fits(text)), None)
        if reader is None:
            is_empty = not any(text.strip() for _, text in head)
            log.refuse(1, "this file is empty" if is_empty else "this file's layout is not known", _LAYOUTS)
            return log
        log.layout = reader.NAME
        reader.read(chain(head, lines), zone, log)
    log.records = in_utc(log.records)
    log.switches = [switch._replace(time=switch.time.astimezone(dt.UTC)) for switch in log.switches]
    log.period = log.period and Span(*(time.astimezone(dt.UTC) for time in log.period))
    return log


def _lines(stream: io.TextIOWrapper) -> Iterator[Line]:
    for number, line in enumerate(iter(partial(stream.readline, _LONGEST_LINE), ""), 1):
        text = line if line.isascii() else plain_dashes(tidy(line))
        yield number, _NOISE.sub("", text).rstrip(" \n")
