"""Look up and match SAME location codes (PSSCCC, 47 CFR 11.31(c) and (f))."""

from collections.abc import Collection
from functools import cache, lru_cache
from pathlib import Path
from typing import Literal, cast

from msgspec import Struct

NATION = "000000"
MAX_HEADER_LOCATIONS = 31

PlaceKind = Literal["nation", "state", "county", "marine-area", "marine-zone"]

_TABLE = Path(__file__).with_name("data") / "places.tsv"

_PARTS = {
    "1": "northwest",
    "2": "north",
    "3": "northeast",
    "4": "west",
    "5": "central",
    "6": "east",
    "7": "southwest",
    "8": "south",
    "9": "southeast",
}

# Codes that people still copy from old lists, and the codes that cover the same ground today, largest share first.
_SUCCESSORS = {
    "002201": ("002198", "002130", "002275"),  # Prince of Wales-Outer Ketchikan
    "002231": ("002105", "002282", "002230"),  # Skagway-Yakutat-Angoon
    "002232": ("002105", "002230"),  # Skagway-Hoonah-Angoon
    "002261": ("002066", "002063"),  # Valdez-Cordova
    "002270": ("002158",),  # Wade Hampton
    "002280": ("002195", "002275"),  # Wrangell-Petersburg
    "012025": ("012086",),  # Dade
    "030113": ("030067", "030031"),  # Yellowstone National Park
    "046113": ("046102",),  # Shannon
    "051515": ("051019",),  # Bedford city
    "051560": ("051005",),  # Clifton Forge city
    "051780": ("051083",),  # South Boston city
    # The Census Bureau counts Connecticut by planning region, but alerts go by county.
    "009110": ("009003", "009013"),  # Capitol
    "009120": ("009001",),  # Greater Bridgeport
    "009130": ("009007", "009011"),  # Lower Connecticut River Valley
    "009140": ("009009", "009005", "009001", "009003"),  # Naugatuck Valley
    "009150": ("009015", "009011", "009013"),  # Northeastern Connecticut
    "009160": ("009005", "009003"),  # Northwest Hills
    "009170": ("009009",),  # South Central Connecticut
    "009180": ("009011", "009015"),  # Southeastern Connecticut
    "009190": ("009001", "009005"),  # Western Connecticut
}


class Place(Struct, frozen=True):
    """A place that an alert can be addressed to. What the reference data lacks is None or empty."""

    code: str
    name: str
    full_name: str
    state: str  # postal abbreviation; empty for waters and for the nation
    kind: PlaceKind
    population: int | None
    timezones: tuple[str, ...]  # the main one first
    latitude: float | None
    longitude: float | None
    neighbors: tuple[str, ...]  # of a county only

    @property
    def label(self) -> str:
        """Return the place's name as a sentence would give it."""
        match self.kind:
            case "county":
                return f"{self.full_name}, {self.state}"
            case "state":
                return f"all of {self.full_name}"
            case _:
                return self.full_name


def whole(code: str) -> str:
    """Return the code of the whole place, of which `code` may name a part."""
    return "0" + code[1:]


def statewide(code: str) -> str:
    """Return the code of the whole state or marine area that `code` lies in."""
    return f"0{code[1:3]}000"


def is_statewide(code: str) -> bool:
    """Return whether the code stands for a whole state or marine area."""
    return code != NATION and code == statewide(code)


def is_marine(code: str) -> bool:
    """Return whether the code lies in a marine area, be its zone known or not."""
    area = lookup(statewide(code))
    return area is not None and area.kind == "marine-area"


def matches(alert_code: str, own_codes: Collection[str]) -> bool:
    """Return whether an alert for `alert_code` concerns a participant that serves `own_codes`."""
    return alert_code == NATION or any(_concerns(alert_code, own) for own in own_codes)


def _concerns(alert: str, own: str) -> bool:
    if alert[1:3] != own[1:3]:
        return False
    if alert[3:] == own[3:] and (alert[0] == own[0] or "0" in (alert[0], own[0])):
        return True
    return is_statewide(alert) or (is_statewide(own) and is_marine(own))


@lru_cache(maxsize=8192)
def lookup(code: str) -> Place | None:
    """Return the place with this six-digit code, whatever part of it the first digit names, or None."""
    known = code.isascii() and code.isdigit() and whole(code) in _rows()
    return _place(whole(code)) if known else None


def whole_county(code: str) -> Place | None:
    """Return the county with this code, or None for a part of one, a state, a marine zone or an unknown code."""
    place = lookup(code)
    return place if place and place.kind == "county" and place.code == code else None


def describe(code: str) -> str:
    """Return the code in words: "Wayne County, MI", or "the northwest part of Wayne County, MI"."""
    place = lookup(code)
    if place is None:
        return f"unknown location {code}"
    if code == place.code:
        return place.label
    return f"the {_PARTS[code[0]]} part of {place.label.removeprefix('all of ')}"


def successors(code: str) -> tuple[Place, ...]:
    """Return the places that replace a retired code, and nothing for any other code."""
    return tuple(map(_place, _SUCCESSORS.get(whole(code), ())))


def state(postal: str) -> Place | None:
    """Return the state or territory with this postal abbreviation, or None."""
    return _states().get(postal.upper())


@cache
def states() -> tuple[Place, ...]:
    """Return the fifty states, the District of Columbia and the five inhabited territories, in order of code."""
    with_counties = {code[1:3] for code in _rows() if code[3:] != "000"}
    return tuple(place for place in _states().values() if place.code[1:3] in with_counties)


def every_place() -> list[Place]:
    """Return every place that has a code, in order of code."""
    return list(map(_place, _rows()))


@cache
def counties_of(postal: str) -> tuple[Place, ...]:
    """Return a state's counties and county equivalents, in order of code."""
    parent = state(postal)
    if parent is None:
        return ()
    prefix = parent.code[:3]
    return tuple(_place(code) for code in _rows() if code.startswith(prefix) and code != parent.code)


@cache
def _states() -> dict[str, Place]:
    places = (_place(code) for code in _rows() if code.endswith("000"))
    return {place.state: place for place in places if place.kind == "state"}


@cache
def _rows() -> dict[str, str]:
    """Return the table's lines by code. A plan uses few of them, so each is parsed only when asked for."""
    _heading, *lines = _TABLE.read_text(encoding="utf-8").splitlines()
    return {line[:6]: line for line in lines}


def _place(code: str) -> Place:
    _, name, full_name, postal, kind, population, zones, latitude, longitude, neighbors = _rows()[code].split("\t")
    return Place(
        code=code,
        name=name,
        full_name=full_name,
        state=postal,
        kind=cast(PlaceKind, kind),
        population=int(population) if population else None,
        timezones=tuple(zones.split()),
        latitude=float(latitude) if latitude else None,
        longitude=float(longitude) if longitude else None,
        neighbors=tuple(neighbors.split()),
    )
