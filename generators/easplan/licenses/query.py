"""Read the text output of the FCC's FM, AM and TV Query: a row a line, with fields between bars."""

import re
from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from msgspec.structs import replace

from easplan.licenses.codes import DISTRIBUTED, KIND_OF_SERVICE, parse_call_sign
from easplan.licenses.text import BadListError, Line, plain
from easplan.plan.model import License, LicenseKind

# Positions after splitting at the bars. The licensee, at 27, may be a person and is never read.
_CALL_SIGN, _FREQUENCY, _SERVICE, _CHANNEL, _HOURS = 1, 2, 3, 4, 5
_CLASS, _STATUS, _CITY, _STATE, _COUNTRY = 7, 9, 10, 11, 12
_POWERS, _HEIGHTS, _FACILITY, _LATITUDE, _LONGITUDE = slice(14, 16), slice(16, 18), 18, slice(19, 23), slice(23, 27)
_VIRTUAL_CHANNEL = 38
_FEWEST_FIELDS = 28

_ROW = re.compile(r"(?:.*<pre[^>]*>)?\s*(\|[^|]*\|[^|]*\|[A-Z ]{2,6}\|.*)", re.IGNORECASE)  # a browser may add the tag
_NUMBER = re.compile(r"(-?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e-[0-9]{1,2})?)\s*(?:[kM]Hz|kW)?")
_STATUS_RANK = {"LIC": 0, "STA": 1, "MOD": 2}  # any other is a permit or an application


class QueryRow(NamedTuple):
    """A row describes one license or permit of a facility. An AM station has rows for day and for night."""

    license: License
    status: str
    at_night: bool

    def is_in_force(self, *, is_built: bool) -> bool:
        """Return whether the row describes a station on the air. A modification may be only a proposal."""
        return self.status in _STATUS_RANK and (is_built or self.status != "MOD")

    @property
    def rank(self) -> tuple[int, bool, float]:
        """Return a key that is least for the row that best describes the station as it is on the air by day."""
        return _STATUS_RANK.get(self.status, len(_STATUS_RANK)), self.at_night, -(self.license.power_kw or 0)


def is_row(line: str) -> bool:
    return line.count("|") >= _FEWEST_FIELDS and bool(_ROW.match(line))


def read_rows(lines: Iterable[Line]) -> list[QueryRow]:
    """Return the rows of US broadcast stations. Raise BadListError at one that is cut off or cannot be read."""
    rows = []
    for number, line in lines:
        found = _ROW.match(line)
        if not found and not line.startswith("|"):
            continue
        text = (found[1] if found else line).partition("</")[0].rstrip()
        fields = [field.strip() for field in text.split("|")]
        if len(fields) <= _FEWEST_FIELDS or fields[-1]:
            raise BadListError(f"it is cut off in the middle of line {number:,}")
        try:
            if (kind := KIND_OF_SERVICE.get(fields[_SERVICE])) and (row := _row(fields, kind)):
                rows.append(row)
        except ValueError:
            raise BadListError(f"line {number:,} is not laid out as FM, AM and TV Query's rows are") from None
    return rows


def _row(fields: list[str], kind: LicenseKind) -> QueryRow | None:
    call_sign, deleted = parse_call_sign(fields[_CALL_SIGN])
    if not call_sign or fields[_COUNTRY] != "US":
        return None
    frequency = _number(fields[_FREQUENCY])
    is_tv = frequency is None
    latitude, longitude = _degrees(fields[_LATITUDE]), _degrees(fields[_LONGITUDE])
    # A station with only vertical polarization has nothing in the horizontal fields.
    antennas = list(zip(fields[_POWERS], fields[_HEIGHTS], strict=True))[: 1 if kind == "am" or is_tv else 2]
    power, height = max(((_number(kw) or 0, _number(m) or 0) for kw, m in antennas), key=lambda pair: pair[0])
    license = License(
        call_sign=call_sign,
        kind=kind,
        frequency=frequency,
        channel=_channel(fields[_VIRTUAL_CHANNEL]) if is_tv and len(fields) > _VIRTUAL_CHANNEL else None,
        rf_channel=_channel(fields[_CHANNEL]) if is_tv else None,
        city=plain(fields[_CITY]),
        state=plain(fields[_STATE]),
        status="cancelled" if deleted else "licensed",
        facility_id=int(fields[_FACILITY]),
        station_class="" if is_tv else plain(fields[_CLASS]),
        power_kw=float(power) or None,
        haat_m=None if kind == "am" else float(height) or None,
        latitude=latitude if latitude and longitude else None,
        longitude=longitude if latitude and longitude else None,
    )
    if fields[_SERVICE] in DISTRIBUTED:  # a row has one site, from which nothing can be estimated of the whole
        license = replace(license, power_kw=None, haat_m=None, latitude=None, longitude=None)
    return QueryRow(license, fields[_STATUS], at_night=fields[_HOURS] in ("NIG", "CRI"))


def _number(text: str) -> Decimal | None:
    """Return a number written like "100.", ".5 kW" or "88.1  MHz", or None for a blank, which may be a dash."""
    if found := _NUMBER.fullmatch(text):
        return Decimal(found[1])
    if any(map(str.isdigit, text)):
        raise ValueError(text)
    return None


def _channel(text: str) -> int | None:
    return int(text) or None if text.isdecimal() and len(text) <= 2 else None


def _degrees(fields: list[str]) -> float:
    hemisphere, *parts = fields
    degrees = sum(float(_number(part) or 0) / 60**place for place, part in enumerate(parts))
    if degrees and hemisphere not in ("N", "S", "E", "W"):
        raise ValueError(hemisphere)
    return round(-degrees if hemisphere in ("S", "W") else degrees, 4)
