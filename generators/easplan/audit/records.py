"""Save an audit's records as one table, which a spreadsheet can sort and the audit can read again."""

import datetime as dt
from collections.abc import Iterator
from pathlib import Path

from easplan.audit import Audit
from easplan.audit.evidence import Evidence
from easplan.audit.logs.log import LogRecord, StatedMiss, TimeRange
from easplan.audit.source_matching import frequency_text
from easplan.outputs.spreadsheet import Sheet, csv_bytes, xlsx
from easplan.util.saving import save

_HEAD = (
    *("time", "zone", "direction", "source", "input", "event", "originator", "locations", "sender", "issued"),
    *("expires", "header", "remark", "file", "line", "frequency", "cause"),
)


def save_records(audit: Audit, path: Path) -> None:
    """Write a workbook if the file's name ends in .xlsx, and otherwise a CSV."""
    rows = [[row.get(column, "") for column in _HEAD] for _, row in sorted(_rows(audit), key=lambda each: each[0])]
    sheet = Sheet("Records", _HEAD, rows)
    save(path, xlsx([sheet]) if path.suffix.lower() == ".xlsx" else csv_bytes(sheet))


def _rows(audit: Audit) -> Iterator[tuple[dt.datetime, dict[str, str]]]:
    evidence = audit.evidence
    # An alert goes with the week in which it was issued, and its relay may be logged in the next.
    records = {record for alert in audit.alerts for record in alert.records}
    rows = [(record.time, record.at, _cells(evidence, record)) for record in evidence.records if record in records]
    changes = {(change.time, change.state): change.at for change in evidence.changes}
    rows += [(time, at, {"direction": state}) for (time, state), at in changes.items()]
    for miss in (miss for log in evidence.logs for miss in log.stated_misses):
        rows.append((miss.time, miss.at, _cells_of_miss(miss)))
    for time, at, cells in rows:
        clock, _, zone = _local(evidence, time).rpartition(" ")
        yield time, {"time": clock, "zone": zone, **cells, "file": at.file, "line": str(at.line)}


def _cells(evidence: Evidence, record: LogRecord) -> dict[str, str]:
    header, sources = record.header, () if record.sent else evidence.matcher.sources(record)
    valid = TimeRange(record.issued, record.issued + header.valid_for)
    return {
        "direction": "sent" if record.sent else "received",
        "source": sources[0] if len(sources) == 1 else record.label,
        "input": "" if record.input is None else str(record.input),
        "event": header.event,
        "originator": header.originator,
        "locations": " ".join(header.locations),
        "sender": header.sender.strip(),
        "issued": _local(evidence, valid.start),
        "expires": _local(evidence, valid.end),
        "header": str(header) if header.locations and header.originator else "",
        "remark": ", ".join([*["outside its valid time"] * (not record.is_valid), *map("no {}".format, record.lacks)]),
        "frequency": frequency_text(record.khz) if record.khz else "",
    }


def _cells_of_miss(miss: StatedMiss) -> dict[str, str]:
    direction = {None: "missed", False: "not received", True: "not sent"}[miss.sent]
    cells = {"source": miss.label, "input": str(miss.input or ""), "event": miss.event, "cause": miss.cause}
    return {"direction": direction, **cells}


def _local(evidence: Evidence, time: dt.datetime) -> str:
    return f"{time.astimezone(evidence.zone):%Y-%m-%d %H:%M:%S %Z}"
