"""Read a county as a person types it: by name, by code or by both.

Differences of style are forgiven and misspellings are not: a wrong letter may be the only sign of a wrong code.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from easplan.eas import locations
from easplan.eas.locations import Place
from easplan.util.encoding import plain_dashes
from easplan.util.findings import UsageError
from easplan.util.wording import did_you_mean, series

_NAME_THEN_CODE = re.compile(r"(?P<name>\D+?)[ (-]+(?P<code>[0-9]{4,6})\)?")
_CODE_THEN_NAME = re.compile(r"(?P<code>[0-9]{4,6})[ :-]+\(?(?P<name>\D+?)\)?")
SHORT_FORMS = {"saint": "st", "sainte": "st", "ste": "st", "fort": "ft", "mount": "mt", "township": "twp"}
_COUNTY_FORMS = ("{} County", "{} Co", "County of {}", "{} Parish", "{} Borough", "{} Census Area")
_CITY_FORMS = ("{} city", "City of {}")


class CountyError(UsageError):
    """The text does not name exactly one location."""

    def __init__(self, message: str, fix: str = "") -> None:
        super().__init__(message, fix)
        self.message, self.fix = message, fix

    def __str__(self) -> str:
        return f"{self.message}. {self.fix}".strip()


class TypedCounty(NamedTuple):
    code: str
    part: str = ""  # in words, as in "Jefferson (east of the river)"

    def code_without_part(self) -> str:
        """Return the code, refusing a part in words: no code stands for it, and it must not be lost."""
        if self.part:
            fix = "Remove it. Only a table of areas and their counties can give a part in words."
            raise CountyError(f"the remark ({self.part}) after {locations.describe(self.code)} is not understood", fix)
        return self.code


def parse_county(text: str, states: Sequence[str]) -> TypedCounty:
    """Return the one location that the text gives, or raise CountyError.

    A name is a county's, in `states` unless it gives its own state. A code may also be a state's or a marine zone's.
    """
    text = _plain(text)
    if (digits := plain_number(text)).isdecimal():
        if len(digits) <= 3:
            raise CountyError(f"{text} is too short for a code here", "Give all six digits, or the county's name.")
        return TypedCounty(parse_code(digits, states))
    if found := _NAME_THEN_CODE.fullmatch(text) or _CODE_THEN_NAME.fullmatch(text):
        return confirm_name(found["name"], parse_code(found["code"], states), states)
    for name, part in _name_and_part_options(text):
        if len(named := find_counties(name, states)) == 1:
            return TypedCounty(named[0].code, part)
        if named:
            raise CountyError(f"{name} could be {_with_codes(named, 'or')}", "Write its full name, or its code.")
    known = (county.name for state in states for county in locations.counties_of(state))
    fix = did_you_mean(text, known) or "Give its code, or add its state, as in Lincoln, WA."
    raise CountyError(f"{text} is not a county of {series(states, 'or') or 'a state that is named'}", fix)


def parse_code(text: str, states: Sequence[str]) -> str:
    """Return a known location's six digits. Leading zeros may be missing, and the state's too if there is one state."""
    if not re.fullmatch("[0-9]{1,6}", text):
        raise CountyError(f"{text} is not a county's code", "A code has six digits, or five for a FIPS code.")
    code = text.zfill(6)
    if len(text) <= 3:
        if len(states) != 1 or (state := locations.state(states[0])) is None:
            raise CountyError(f"{text} does not say which state it is in", "Give all six digits, or a State column.")
        code = state.code[:3] + code[3:]
    if locations.lookup(code) is None or code == locations.NATION:
        successors = _with_codes(locations.successors(code), "and")
        raise CountyError(f"{text} is not a county's code", successors and f"Alerts use {successors} instead.")
    return code


def confirm_name(text: str, code: str, states: Sequence[str]) -> TypedCounty:
    """Return the location with this code, and any part that its name gives. Raise CountyError if the two disagree."""
    place = locations.lookup(code)
    for name, part in _name_and_part_options(_plain(text)):
        if place and is_name_of(name, place):
            return TypedCounty(code, part)
    fix = series(f"{county.label} is {county.code}" for county in find_counties(text, states))
    raise CountyError(f"{code} is {locations.describe(code)}, not {text}", f"{fix or 'Correct one of the two'}.")


def plain_number(text: str) -> str:
    """Undo what a spreadsheet does to a code that it takes for a number, as in 26,163 or 26163.0."""
    number = re.sub(r"[.,]00?$", "", text)
    return re.sub("[^0-9]", "", number) if re.fullmatch(r"[1-9][0-9]?[,. '][0-9]{3}", number) else number


def split_remark(text: str) -> tuple[str, str]:
    """Return a name, and whatever follows it in brackets."""
    found = re.fullmatch(r"(.+?) ?\((.+)\)", text)
    return (found[1], found[2]) if found else (text, "")


def is_name_of(name: str, place: Place) -> bool:
    """Return whether `name` is this place's. "Richmond" names a county and a city, "Richmond city" only one."""
    if name == place.name:  # as nearly always, which spares working out its spellings
        return True
    bare, postal = split_state(name)
    if postal == place.state and fold(bare) in spellings_of(place):
        return True
    return fold(name) in spellings_of(place)


def find_counties(name: str, states: Iterable[str]) -> tuple[Place, ...]:
    """Return every county of that name in `states`, or in the state that the name gives, as "Lincoln, WA" does."""
    bare, postal = split_state(name)
    folded = fold(bare)
    searched = [postal] if postal else dict.fromkeys(states)
    return tuple(county for each in searched for county in _by_spelling(each).get(folded, ()))


def _name_and_part_options(text: str) -> Iterator[tuple[str, str]]:
    """Yield each way to read the text as a name and a part. Brackets may hold "city", a state, or a part."""
    name, remark = split_remark(text)
    yield re.sub("(?i) (counties|parishes)$", "", text), ""
    if re.fullmatch("[A-Z]{2}", remark) and remark != "NE" and locations.state(remark):
        yield f"{name}, {remark}", ""
    elif remark:
        yield name, remark


def _with_codes(places: Iterable[Place], conjunction: str) -> str:
    return series((f"{place.label} ({place.code})" for place in places), conjunction)


def _plain(text: str) -> str:
    return " ".join(plain_dashes(text).split())


@cache
def _by_spelling(postal: str) -> dict[str, list[Place]]:
    counties: dict[str, list[Place]] = {}
    for county in locations.counties_of(postal):
        for spelling in spellings_of(county):
            counties.setdefault(spelling, []).append(county)
    return counties


def split_state(name: str) -> tuple[str, str | None]:
    """Take a state, abbreviated or in full, off the end of a name."""
    bare, comma, ending = name.rpartition(",")
    if comma:
        folded = fold(ending)
        for state in locations.states():
            if folded == state.state.lower() or folded in spellings_of(state):
                return bare, state.state
    return name, None


@cache
def spellings_of(place: Place) -> frozenset[str]:
    """Return each way to write a place's name, folded."""
    spellings = [place.name, place.full_name, place.label]
    if place.kind == "county":
        forms = _CITY_FORMS if place.full_name.endswith(" city") else _COUNTY_FORMS
        spellings += [form.format(place.name) for form in forms]
    return frozenset(map(fold, spellings))


def fold(name: str) -> str:
    """Reduce a name to its letters and digits, without case, accents or spaces."""
    letters = unicodedata.normalize("NFKD", name.casefold().replace("&", " and "))
    unaccented = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return "".join(SHORT_FORMS.get(word, word) for word in re.findall(r"[^\W_]+", unaccented))
