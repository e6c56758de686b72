"""Read facility.dat of the FCC's Licensing and Management System, which alone tells who is silent or cancelled."""

import datetime as dt
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from operator import itemgetter
from typing import NamedTuple

from msgspec.structs import replace

from easplan.licenses.codes import KIND_OF_SERVICE, parse_call_sign
from easplan.licenses.text import BadListError, Line, plain
from easplan.plan.model import License, LicenseKind, LicenseStatus

_END = "|^|"
_UPDATED = "last_update_ts"
_COLUMNS = (
    *("facility_id", "callsign", "service_code", "facility_status", "primary_station"),
    *("community_served_city", "community_served_state", "frequency", "active_ind"),
)
# Any other status is a permit's, or void.
_STATUSES: dict[str, LicenseStatus] = {
    "LICEN": "licensed",
    "LICRP": "reduced-power",
    "LICSL": "silent",
    "LICSU": "suspended",
    "LICAN": "cancelled",
}


class Facility(NamedTuple):
    """A facility is a station that is or was licensed."""

    id: int
    call_sign: str
    kind: LicenseKind
    status: LicenseStatus
    repeats: int | None
    city: str
    state: str
    frequency: str

    def as_license(self) -> License:
        """Return the little that this list knows. Its frequencies can be stale, so Query's rows are preferred."""
        is_radio = self.kind in ("am", "fm", "lpfm", "fm-translator", "fm-booster")
        has_frequency = is_radio and self.frequency.replace(".", "", 1).isdecimal() and float(self.frequency)
        license = License(
            call_sign=self.call_sign,
            kind=self.kind,
            frequency=Decimal(f"{float(self.frequency):g}") if has_frequency else None,
            city=plain(self.city),
            state=plain(self.state),
            status=self.status,
            facility_id=self.id,
        )
        return replace(license, repeats=self.repeats) if license.is_repeater else license


def is_heading(line: str) -> bool:
    return "facility_status" in line and "facility_id" in line.split("|")


def read_facilities(lines: Iterator[Line]) -> tuple[dict[int, Facility], dt.date | None]:
    """Return the facilities by id, and the day of the latest change to any, if the list tells it.

    Columns are found by their headings, since new ones land in the middle.
    """
    rows = _rows(lines)
    _, headings = next(rows)
    if missing := [name for name in _COLUMNS if name not in headings]:
        raise BadListError(f"it has no column {missing[0]}")
    columns = itemgetter(*map(headings.index, _COLUMNS))
    facilities: dict[int, Facility] = {}
    updated_at, latest = headings.index(_UPDATED) if _UPDATED in headings else None, ""
    for _, fields in rows:
        if len(fields) != len(headings):  # nothing is quoted, so a bar in a name shifts its row
            continue
        if updated_at is not None and fields[updated_at][:4].isdecimal():
            latest = max(latest, fields[updated_at])
        id, call, service, code, parent, city, state, frequency, active = map(str.strip, columns(fields))
        kind, status = KIND_OF_SERVICE.get(service), _STATUSES.get(code)
        if kind and status and id.isdecimal() and (active != "N" or int(id) not in facilities):
            call_sign, deleted = parse_call_sign(call)
            repeats = int(parent) or None if parent.isdecimal() else None
            status = "cancelled" if deleted else status
            facilities[int(id)] = Facility(int(id), call_sign, kind, status, repeats, city, state, frequency)
    with suppress(ValueError):
        return facilities, dt.date.fromisoformat(latest[:10])
    return facilities, None


def _rows(lines: Iterator[Line]) -> Iterator[tuple[int, list[str]]]:
    """Yield each row's fields. A row ends at its end mark, which a line break in a field may put on a later line."""
    pending: list[str] = []
    for number, line in lines:
        if text := line.strip():
            pending.append(text)
        if text.endswith(_END):
            yield number, " ".join(pending).split("|")
            pending.clear()
    if pending:
        raise BadListError(f"it is cut off in the middle of line {number:,}")
