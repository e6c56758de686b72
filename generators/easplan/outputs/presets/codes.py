"""A location list as devices need it. The plan's lists leave out what a reader takes for granted."""

from collections.abc import Iterable
from functools import cache

from easplan.eas import locations


def with_state_and_nation(codes: Iterable[str]) -> list[str]:
    """The same list in the plan's own way of matching, with nothing left for a simpler reader to miss on land."""
    own = list(codes)
    states = (locations.statewide(code) for code in own if not locations.is_marine(code))
    return list(dict.fromkeys((*own, *states, locations.NATION)))


def written_out(codes: Iterable[str], *, zones: bool = True) -> list[str]:
    """Every code to list on a device that matches exactly, the parts of a listed county aside."""
    own = list(codes)
    wholes = map(locations.whole, own)
    waters = (zone for code in own if zones and is_whole_water(code) for zone in zones_of(code))
    return list(dict.fromkeys((*own, *wholes, *waters, *map(locations.statewide, own), locations.NATION)))


def is_whole_water(code: str) -> bool:
    return locations.is_statewide(code) and locations.is_marine(code)


def is_whole_state(code: str) -> bool:
    return locations.is_statewide(code) and not locations.is_marine(code)


def is_part(code: str) -> bool:
    return code != locations.whole(code)


@cache
def zones_of(area: str) -> tuple[str, ...]:
    return tuple(filter(locations.lookup, (f"{area[:3]}{number:03}" for number in range(1, 1000))))
