"""Hold what the agencies' five lists say, and read a file of any of them, known by its content."""

import bz2
import gzip
import lzma
import zipfile
import zlib
from collections.abc import Callable, Iterator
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
_DAMAGE = (EOFError, OSError, zipfile.BadZipFile, zlib.error, lzma.LZMAError, NotImplementedError, RuntimeError)


@dataclass
class Records:
    """The records are what has been read so far from the agencies' lists."""

    rows: list[QueryRow] = field(default_factory=list)
    facilities: dict[int, Facility] = field(default_factory=dict)
    weather: set[WeatherCoverage] = field(default_factory=set)
    lists: set[ListName] = field(default_factory=set)  # those read so far

    def read(self, stream: IO[bytes]) -> set[ListName]:
        """Add a file's records, and return the lists that it held, if any. Raise BadListError if one is damaged."""
        try:
            found = {name for member in _unpacked(stream) for name in self._read_text(member)}
        except _DAMAGE as error:
            raise BadListError(f"it is cut off or damaged, and cannot be unpacked ({error})") from None
        self.lists |= found
        return found

    def licenses(self) -> Iterator[License]:
        """Yield each station that is or was licensed: Query's best row for it, with its status from the facilities.

        A station that Query lacks has the little that the other list knows, and so never reads as unlicensed.
        """
        worst_first = sorted(self.rows, key=lambda row: row.rank, reverse=True)
        best = {row.license.facility_id: row.license for row in worst_first if row.is_licensed}
        for id, facility in self.facilities.items():
            if license := best.pop(id, None):
                status = license.status if license.status == "cancelled" else facility.status
                yield replace(license, status=status, repeats=facility.repeats if license.is_repeater else None)
            elif facility.call_sign and facility.state:
                yield facility.as_license()
        yield from best.values()

    def _read_text(self, stream: IO[bytes]) -> set[ListName]:
        lines = text_lines(stream)
        for line in lines:
            rest = chain([line], lines)
            if facilities.is_heading(line[1]):
                self.facilities |= facilities.read_facilities(rest)
                return {"facilities"}
            if weather.is_start(line[1]):
                self.weather |= weather.read_coverage(rest)
                return {"weather"}
            if query.is_row(line[1]):
                self.rows += (rows := query.read_rows(rest))
                return {row.license.band for row in rows}
        return set()


def _unpacked(stream: IO[bytes], depth: int = 0) -> Iterator[IO[bytes]]:
    """Yield a file as it is, or each file that is packed in it."""
    start = stream.read(5)
    stream.seek(0)
    opener = next((opener for magic, opener in _DECOMPRESSORS.items() if start.startswith(magic)), None)
    if depth == _MAX_NESTING or not (opener or start.startswith(b"PK\x03\x04")):
        yield stream
    elif opener:
        with opener(stream) as inner:
            yield from _unpacked(inner, depth + 1)
    else:
        with zipfile.ZipFile(stream) as archive:
            for member in archive.infolist()[:_MAX_MEMBERS]:
                with archive.open(member) as inner:
                    yield from _unpacked(inner, depth + 1)
