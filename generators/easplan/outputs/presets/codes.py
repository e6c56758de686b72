"""Ways to write one location code for a device, to pass to `Locations.each`.

The plan's lists leave out what a reader takes for granted, such as that a statewide alert concerns every county.
"""

from easplan.eas import locations


def with_state_and_nation(code: str) -> list[str]:
    """Return a code in the plan's own way of matching, with nothing left for a simpler reader to miss on land."""
    return [code, "" if locations.is_marine(code) else locations.statewide(code), locations.NATION]


def exact_matches(code: str) -> list[str]:
    """Return every code to list for this one on a device that matches exactly, the parts of a county aside."""
    zones = zones_of(code) if is_whole_water(code) else ()
    return [code, locations.whole(code), locations.statewide(code), locations.NATION, *zones]


def named_matches(code: str) -> tuple[str, ...]:
    """Return the `exact_matches` of a code, as a guide lists them."""
    return tuple(map(with_name, exact_matches(code)))


def with_name(code: str) -> str:
    """Return a code and its name, as in '026163 Wayne County, MI'."""
    return f"{code} {locations.describe(code)}"


def is_whole_water(code: str) -> bool:
    """Return whether a code is for all of a marine area, such as Lake Superior."""
    return locations.is_statewide(code) and locations.is_marine(code)


def is_whole_state(code: str) -> bool:
    return locations.is_statewide(code) and not locations.is_marine(code)


def is_part(code: str) -> bool:
    """Return whether a code is for only part of a county."""
    return code != locations.whole(code)


def zones_of(area: str) -> tuple[str, ...]:
    """Return the code of each zone in a marine area."""
    return tuple(filter(locations.lookup, (f"{area[:3]}{number:03}" for number in range(1, 1000))))
