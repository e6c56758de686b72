"""Hold what the agencies' five lists say, and read a file of any of them, known by its content."""

import bz2
import datetime as dt
import gzip
import lzma
import zipfile
import zlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import chain
from typing import IO, Any, Literal

from msgspec.structs import replace

from easplan.licenses import facilities, query, weather
from easplan.licenses.facilities import Facility
from easplan.licenses.query import QueryRow
from easplan.licenses.text import BadListError, text_lines
from easplan.plan.model import Band, License, WeatherCoverage

ListName = Literal[Band, "facilities", "weather"]
TITLES: dict[ListName, str] = {
    "facilities": "the FCC's list of facilities",
    "fm": "the FCC's FM list",
    "am": "the FCC's AM list",
    "tv": "the FCC's TV list",
    "weather": "the Weather Radio county list",
}

_DECOMPRESSORS: dict[bytes, Callable[[IO[bytes]], Any]] = {
    b"\x1f\x8b": gzip.open,
    b"BZh": bz2.open,
    b"\xfd7zXZ": lzma.open,
}
_MAX_NESTING = 3  # facility.zip in a zipped folder is two
_MAX_MEMBERS = 200
_NO_YEAR = 1980  # which a zip gives a file whose date it does not keep
_FIGURES = ("frequency", "channel", "rf_channel", "station_class", "power_kw", "haat_m", "latitude", "longitude")
_DAMAGE = (EOFError, OSError, zipfile.BadZipFile, zlib.error, lzma.LZMAError, NotImplementedError, RuntimeError)


@dataclass
class Records:
    """The records are what has been read so far from the agencies' lists."""

    rows: list[QueryRow] = field(default_factory=list)
    facilities: dict[int, Facility] = field(default_factory=dict)
    weather: set[WeatherCoverage] = field(default_factory=set)
    dates: dict[ListName, dt.date] = field(default_factory=dict)  # of each list that has been read

    def read(self, stream: IO[bytes], obtained: dt.date) -> set[ListName]:
        """Add a file's records, and return the lists that it held, if any. Raise BadListError if one is damaged.

        A list dates from the day on which it was obtained, unless its content or its zip shows that it is older.
        """
        found = set()
        try:
            for member, day in _unpacked(stream, obtained):
                for name, own_day in self._read_text(member).items():
                    self.dates[name] = min(day, own_day or day, self.dates.get(name, day))
                    found.add(name)
        except _DAMAGE as error:
            raise BadListError(f"it is cut off or damaged, and cannot be unpacked ({error})") from None
        return found

    def described(self) -> dict[int, License]:
        """Return, by facility id, Query's best row for each station that is built."""
        worst_first = sorted(self.rows, key=lambda row: row.rank, reverse=True)
        return {
            row.license.facility_id: row.license
            for row in worst_first
            if row.is_in_force(is_built=row.license.facility_id in self.facilities)
        }

    def licenses(self, last: Mapping[int, License]) -> Iterator[License]:
        """Yield each station that is or was licensed: its figures from Query, and its status from the facilities.

        A list may end early and look whole. So what one of the two lacks of a station stays as in the `last` extract.
        """
        described = self.described()
        for id in dict.fromkeys([*self.facilities, *described]):
            facility, old = self.facilities.get(id), last.get(id)
            if license := described.get(id):
                if standing := facility or old:
                    status = license.status if license.status == "cancelled" else standing.status
                    license = replace(license, status=status, repeats=standing.repeats if license.is_repeater else None)
                yield license
            elif facility and facility.call_sign and facility.state:
                figures = {name: getattr(old, name) for name in _FIGURES} if old else {}
                yield replace(facility.as_license(), **figures)

    def _read_text(self, stream: IO[bytes]) -> dict[ListName, dt.date | None]:
        """Add the records in a text, and return the lists that it held, each with its own date if it has one."""
        lines = text_lines(stream)
        for line in lines:
            rest = chain([line], lines)
            if facilities.is_heading(line[1]):
                found, day = facilities.read_facilities(rest)
                self.facilities |= found
                return {"facilities": day}
            if weather.is_start(line[1]):
                self.weather |= weather.read_coverage(rest)
                return {"weather": None}
            if query.is_row(line[1]):
                self.rows += (rows := query.read_rows(rest))
                return {row.license.band: None for row in rows}
        return {}


def _unpacked(stream: IO[bytes], day: dt.date, depth: int = 0) -> Iterator[tuple[IO[bytes], dt.date]]:
    """Yield a file as it is, or each file that is packed in it, with the latest day that it can date from."""
    start = stream.read(5)
    stream.seek(0)
    opener = next((opener for magic, opener in _DECOMPRESSORS.items() if start.startswith(magic)), None)
    if depth == _MAX_NESTING or not (opener or start.startswith(b"PK\x03\x04")):
        yield stream, day
    elif opener:
        with opener(stream) as inner:
            yield from _unpacked(inner, day, depth + 1)
    else:
        with zipfile.ZipFile(stream) as archive:
            for member in archive.infolist()[:_MAX_MEMBERS]:
                with archive.open(member) as inner:
                    yield from _unpacked(inner, min(day, _day_packed(member)), depth + 1)


def _day_packed(member: zipfile.ZipInfo) -> dt.date:
    with suppress(ValueError):
        if (day := dt.date(*member.date_time[:3])).year != _NO_YEAR:
            return day
    return dt.date.max
