"""Look up a city or town by name, for its county and its position."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from easplan.eas import locations
from easplan.eas.county_names import CountyError, fold, split_state
from easplan.eas.geodesy import Point
from easplan.util.encoding import plain_dashes
from easplan.util.wording import did_you_mean, series

_ARCHIVE = Path(__file__).with_name("data") / "cities.zip"  # a member for each state, a line for each city

_FCC_WIDTH = 20  # the FCC's lists cut a longer name off


class City(NamedTuple):
    name: str
    state: str
    county: str  # the one that holds its center
    center: Point
    population: int  # 0 if it is not known
    other_counties: tuple[str, ...]  # that it may reach into: an estimate, since the table has no city limits

    @property
    def label(self) -> str:
        """Return the name and state, as in "Holland, MI"."""
        return f"{self.name}, {self.state}"

    @property
    def counties(self) -> tuple[str, ...]:
        return (self.county, *self.other_counties)

    @property
    def whereabouts(self) -> str:
        """Return a sentence that gives the city's county, and names any others that it may reach into."""
        county = locations.describe(self.county)
        if not self.other_counties:
            return f"{self.name} is in {county}."
        others = series(map(locations.describe, self.other_counties), "or")
        return f"The center of {self.name} is in {county}. Part of it may be in {others}."


def find_cities(name: str, states: Iterable[str]) -> tuple[City, ...]:
    """Return every city of that name in `states`, or in the state that the name gives, as "Toledo, OH" does.

    The name may be written as the FCC writes a community of license: cut short, or doubled, when the first counts.
    """
    states = tuple(states)
    return _find(name, states) or _find(with_comma(name, states), ())


def with_comma(name: str, states: Sequence[str]) -> str:
    """Return "Decatur IN" as "Decatur, IN". Any other name, as of a city of `states`, is returned as it is."""
    words = name.split()
    readings = (f"{' '.join(words[:-n])}, {' '.join(words[-n:])}" for n in (2, 1) if len(words) > n)
    if "," in name or len(words) < 2 or _find(name, states):
        return name
    return next((reading for reading in readings if _find(reading, ())), name)


def _find(name: str, states: Sequence[str]) -> tuple[City, ...]:
    bare, postal = split_state(plain_dashes(name).strip())
    tables = [_by_spelling(each.upper()) for each in ([postal] if postal else dict.fromkeys(states))]
    for spelling in _spellings(bare, tables):
        if found := tuple(_city(line) for table in tables for line in table.get(spelling, ())):
            return found
    return ()


def find_city(name: str, states: Iterable[str]) -> City | None:
    """Return the one city of that name, or None if there is none or there are several."""
    found = find_cities(name, states)
    return found[0] if len(found) == 1 else None


def parse_city(text: str, states: Sequence[str], counties: Collection[str] = ()) -> City:
    """Return the one city that a person means, or raise CountyError with the question to ask them.

    Of several with that name, they mean the one in `counties`.
    """
    found = find_cities(text, states)
    found = tuple(city for city in found if city.county in counties) or found
    if len(found) == 1:
        return found[0]
    if found:
        homes = series(f"{locations.describe(city.county)} ({city.county})" for city in found)
        raise CountyError(f"there is a {found[0].name} in each of {homes}", "Which is yours? Give that county.")
    if not text.strip():
        raise CountyError("the city is blank", "Give its name.")
    known = (city.name for state in states for city in cities_of(state))
    fix = did_you_mean(text, known) or "Add its state, as in Toledo, OH, or give the county."
    raise CountyError(f"{text} is not a known city or town of {series(states, 'or')}", fix)


def cities_of(postal: str) -> list[City]:
    """Return a state's cities and towns, in order of name."""
    return [_city(line) for line in _lines(postal.upper())]


def cities_near(point: Point, postal: str, km: float) -> list[City]:
    """Return a state's cities and towns within a distance of a point, the nearest first."""
    distances = ((point.km_to(*city.center), city) for city in cities_of(postal))
    return [city for distance, city in sorted(distances) if distance < km]


def _spellings(name: str, tables: Sequence[dict[str, list[str]]]) -> Iterator[str]:
    """Yield the folded names that the text may stand for, the most literal first."""
    yield (folded := fold(name))
    if len(name) == _FCC_WIDTH:
        longer = {spelling for table in tables for spelling in table if spelling.startswith(folded)}
        yield from longer if len(longer) == 1 else ()
    first, *others = re.split(r"(?i)[-/&]|,(?= *etc)| and ", name)
    if others:
        yield fold(first)


@cache
def _by_spelling(postal: str) -> dict[str, list[str]]:
    table: dict[str, list[str]] = {}
    for line in _lines(postal):
        table.setdefault(fold(line.partition("\t")[0]), []).append(line)
    return table


@cache
def _lines(postal: str) -> list[str]:
    import zipfile  # here, since most commands never look up a city

    with zipfile.ZipFile(_ARCHIVE) as archive:
        member = f"{postal}.tsv"
        return archive.read(member).decode().splitlines() if member in archive.namelist() else []


def _city(line: str) -> City:
    name, state, county, latitude, longitude, population, others = line.split("\t")
    return City(name, state, county, Point(float(latitude), float(longitude)), int(population), tuple(others.split()))
