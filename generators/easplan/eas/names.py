"""Match a name, as people write it, to a county.

Differences of style are forgiven and misspellings are not: a wrong letter may be the only sign of a wrong code.
"""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache

from easplan.eas import locations
from easplan.eas.locations import Place

_SHORT_FORMS = {"saint": "st", "sainte": "st", "ste": "st", "fort": "ft"}
_COUNTY_FORMS = ("{} County", "{} Co", "County of {}", "{} Parish", "{} Borough", "{} Census Area")
_CITY_FORMS = ("{} city", "City of {}")


def is_name_of(name: str, place: Place) -> bool:
    """Return whether `name` is this place's. "Richmond" names a county and a city, "Richmond city" only one."""
    bare, postal = _split_state(name)
    if postal == place.state and _fold(bare) in _spellings(place):
        return True
    return _fold(name) in _spellings(place)


def find_counties(name: str, states: Iterable[str]) -> tuple[Place, ...]:
    """Return every county of that name in `states`, or in the state that the name gives, as "Lincoln, WA" does."""
    bare, postal = _split_state(name)
    folded = _fold(bare)
    searched = [postal] if postal else dict.fromkeys(states)
    return tuple(county for each in searched for county in _by_spelling(each).get(folded, ()))


@cache
def _by_spelling(postal: str) -> dict[str, list[Place]]:
    counties: dict[str, list[Place]] = {}
    for county in locations.counties_of(postal):
        for spelling in _spellings(county):
            counties.setdefault(spelling, []).append(county)
    return counties


def _split_state(name: str) -> tuple[str, str | None]:
    """Take a state, abbreviated or in full, off the end of a name."""
    bare, comma, ending = name.rpartition(",")
    if comma:
        folded = _fold(ending)
        for state in locations.states():
            if folded == state.state.lower() or folded in _spellings(state):
                return bare, state.state
    return name, None


@cache
def _spellings(place: Place) -> frozenset[str]:
    spellings = [place.name, place.full_name, place.label]
    if place.kind == "county":
        forms = _CITY_FORMS if place.full_name.endswith(" city") else _COUNTY_FORMS
        spellings += [form.format(place.name) for form in forms]
    return frozenset(map(_fold, spellings))


def _fold(name: str) -> str:
    """Reduce a name to its letters and digits, without case, accents or spaces."""
    letters = unicodedata.normalize("NFKD", name.casefold().replace("&", " and "))
    unaccented = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return "".join(_SHORT_FORMS.get(word, word) for word in re.findall(r"[^\W_]+", unaccented))
