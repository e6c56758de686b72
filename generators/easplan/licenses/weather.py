"""Read the Weather Service's county list, CCL.js or ccl-data.js. Both are scripts, and are only ever read as data."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from itertools import chain
from typing import Any

from easplan.licenses.text import BadListError, Line, plain
from easplan.plan.model import WeatherCoverage

_JSON_START = re.compile(r"var\s+cclData\s*=\s*")
_ASSIGNMENT = re.compile(r'\s*([A-Z]+)\[([0-9]+)\]\s*=\s*"(.*)";\s*(?:</.*\s*)?')  # a browser may add closing tags
_ARRAY_START = re.compile(r'\s*ST\[0\]\s*=\s*"')
_KEYS = ("same", "callsign", "freq", "sitename", "sitestate", "remarks", "lat", "lon")
_WHOLE_COUNTY = "ALL"


def is_start(line: str) -> bool:
    return bool(_ARRAY_START.match(line) or _JSON_START.search(line))


def read_coverage(lines: Iterator[Line]) -> set[WeatherCoverage]:
    """Return each county's transmitters. Raise BadListError if the list is cut off or cannot be read."""
    first = next(lines)
    entries = _json_entries if _JSON_START.search(first[1]) else _array_entries
    try:
        return {_coverage(entry) for entry in entries(chain([first], lines))}
    except KeyError as error:
        raise BadListError(f"it is cut off or damaged: an entry has no {str(error.args[0]).upper()}") from None
    except (ValueError, TypeError, ArithmeticError):
        raise BadListError("it is cut off, or is not laid out as the Weather Service's list is") from None


def _array_entries(lines: Iterable[Line]) -> Iterable[Mapping[str, Any]]:
    entries: dict[str, dict[str, str]] = {}
    for number, line in lines:
        if found := _ASSIGNMENT.fullmatch(line):
            entries.setdefault(found[2], {})[found[1].lower()] = found[3].replace("\\", "")
        elif line.strip() and not line.endswith("\n") and "</" not in line:
            raise BadListError(f"it is cut off in the middle of line {number:,}")
    return entries.values()


def _json_entries(lines: Iterable[Line]) -> Iterable[Mapping[str, Any]]:
    text = _JSON_START.split("".join(line for _, line in lines), maxsplit=1)[1]
    transmitters, _ = json.JSONDecoder().raw_decode(text)
    return (transmitter | county for transmitter in transmitters for county in transmitter["counties"])


def _coverage(entry: Mapping[str, Any]) -> WeatherCoverage:
    county, call_sign, frequency, site, state, remarks, latitude, longitude = (
        str(entry[key] or "").strip() for key in _KEYS
    )
    if not call_sign:
        return WeatherCoverage(county=county)
    return WeatherCoverage(
        county=county,
        call_sign=re.sub("[ -]", "", call_sign.upper()),
        frequency=round(Decimal(frequency), 3) if frequency else None,
        site=plain(site),
        state=plain(state),
        remarks="" if remarks.upper() == _WHOLE_COUNTY else plain(remarks),
        latitude=round(float(latitude), 4) if latitude else None,
        longitude=round(float(longitude), 4) if longitude else None,
    )
