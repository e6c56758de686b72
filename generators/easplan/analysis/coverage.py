"""Suggest the counties that a station covers, from its estimated service contour."""

from functools import cache

from easplan.analysis.transmitters import Contour
from easplan.eas import locations
from easplan.eas.cities import City, cities_of
from easplan.eas.geodesy import point_at

_SHARE = 0.1  # of a county's townspeople, or of the contour's: less is a corner clipped
_VILLAGE = 100  # people, for a place whose population is not known


def counties_inside(contour: Contour, home: str) -> tuple[str, ...]:
    """Return the counties inside a contour, in order of code. The search spreads out from the county `home`.

    A county is inside if its middle is, or a real share of its townspeople, or of all those whom the contour holds.
    """
    home = locations.whole(home)
    found, people, seen = set(), {}, {home}
    waiting = list(filter(None, [locations.lookup(home)]))
    while waiting:
        county = waiting.pop()
        towns = _towns(county.state).get(county.code, [])
        inside = _people([town for town in towns if contour.holds(*town.center)])
        middle = point_at(county.latitude, county.longitude)
        if (middle and contour.holds(*middle)) or inside > _SHARE * _people(towns):
            found.add(county.code)
        people[county.code] = inside
        if inside or county.code in found or county.code == home:
            waiting += filter(None, map(locations.lookup, set(county.neighbors) - seen))
            seen.update(county.neighbors)
    everyone = sum(people.values())
    return tuple(sorted(found.union(code for code, inside in people.items() if inside > _SHARE * everyone)))


def _people(towns: list[City]) -> int:
    return sum(town.population or _VILLAGE for town in towns)


@cache
def _towns(state: str) -> dict[str, list[City]]:
    by_county: dict[str, list[City]] = {}
    for city in cities_of(state):
        by_county.setdefault(city.county, []).append(city)
    return by_county
