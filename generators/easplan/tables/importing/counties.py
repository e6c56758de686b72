"""Read the counties in a cell: by name or by code, one or many."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from easplan.eas import locations
from easplan.eas.names import find_counties, is_name_of
from easplan.plan.loader.spelling import SpellingError, plain
from easplan.util.wording import did_you_mean, series

_CODE = r"[0-9]{1,6}"
_OUTSIDE_BRACKETS = r"(?![^()]*\))"


class CountyPart(NamedTuple):
    code: str
    part: str = ""  # in words, as in "Jefferson (east of the river)"


def parse_names_and_codes(names: str, codes: str, states: tuple[str, ...]) -> list[CountyPart]:
    """Return the counties in a row's name and code cells. Either may be blank; if neither is, they must agree."""
    numbered = [_code(text, states) for text in _split_codes(codes)]
    if not numbered or not names:
        return list(parse_counties(names, states)) or [CountyPart(code) for code in numbered]
    written = [names] if len(numbered) == 1 else list(_split_names(names, states))
    if len(written) != len(numbered):
        raise SpellingError(f"{names} and {codes} are lists of different lengths", "Give a code for each name.")
    return [_check_name(name, code, states) for name, code in zip(written, numbered, strict=True)]


@lru_cache(maxsize=4096)
def parse_counties(text: str, states: tuple[str, ...]) -> tuple[CountyPart, ...]:
    """Return the counties that a cell lists, each once."""
    if re.fullmatch(r"[0-9][0-9\s.,;/-]*", text):
        return tuple(dict.fromkeys(_county(code, states) for code in _split_codes(text)))
    return tuple(dict.fromkeys(_county(piece, states) for piece in _split_names(text, states)))


def codes_without_parts(found: Sequence[CountyPart]) -> list[str]:
    """Return the counties' codes, refusing any county that has a part in words."""
    for code, part in found:
        if part:
            fix = "Remove it. Only a table of areas and their counties can give a part in words."
            raise SpellingError(f"the remark ({part}) after {locations.describe(code)} is not understood", fix)
    return [code for code, _ in found]


def parse_state(text: str) -> str:
    """Return the postal code of a state that is given by postal code, FIPS code or name."""
    for state in locations.states():
        if text.upper() == state.state or text.zfill(2) == state.code[1:3] or is_name_of(text, state):
            return state.state
    hint = did_you_mean(text, (state.name for state in locations.states()))
    raise SpellingError(f"{text} is not a state or territory", hint or "Write its postal code, such as OH.")


def _split_codes(text: str) -> list[str]:
    """Split a list of codes. A spreadsheet that takes a code for a number may show 26,163 or 26163.0."""
    number = re.sub(r"[.,]00?$", "", text)
    if re.fullmatch(r"[1-9][0-9]?[,. '][0-9]{3}", number):
        return [re.sub("[^0-9]", "", number)]
    return re.findall(r"[^\s,;/-]+", number)


def _code(text: str, states: tuple[str, ...]) -> str:
    if not re.fullmatch(_CODE, text):
        raise SpellingError(f"{text} is not a county's code", "A code has six digits, or five for a FIPS code.")
    code = text.zfill(6)
    if len(text) <= 3:  # the county's number within its state
        if len(states) != 1 or (state := locations.state(states[0])) is None:
            raise SpellingError(f"{text} does not say which state it is in", "Give all six digits, or a State column.")
        code = state.code[:3] + code[3:]
    if locations.lookup(code) is None or code == locations.NATION:
        successors = series(f"{successor.code} ({successor.label})" for successor in locations.successors(code))
        raise SpellingError(
            f"{text} is not a code that alerts use", successors and f"Its ground is now in {successors}."
        )
    return code


def _split_names(text: str, states: tuple[str, ...]) -> Iterator[str]:
    for listed in re.split(rf"[/;|\n]{_OUTSIDE_BRACKETS}", text):
        names: list[str] = []
        for word in filter(None, map(plain, re.split(f",{_OUTSIDE_BRACKETS}", listed))):
            if names and _is_state_of(names[-1], word, states):
                names[-1] += f", {word}"
            else:
                names.append(re.sub("(?i)^(and|&) ", "", word))
        yield from (each for name in names for each in _split_at_and(name, states))


def _split_at_and(text: str, states: tuple[str, ...]) -> list[str]:
    """Split names at "and": Bay and Midland are two counties, but Lewis and Clark is one."""
    names: list[str] = []
    for word in re.split(f"(?i) (?:and|&) {_OUTSIDE_BRACKETS}", text):
        if names and find_counties(f"{names[-1]} and {_split_remark(word)[0]}", states):
            names[-1] += f" and {word}"
        else:
            names.append(word)
    return names


def _is_state_of(name: str, word: str, states: tuple[str, ...]) -> bool:
    word = _split_remark(word)[0]
    is_state = any(word.upper() == state.state or is_name_of(word, state) for state in locations.states())
    if not is_state or not find_counties(word, states):
        return is_state
    if find_counties(f"{name}, {word}", states):
        fix = f"Write {name}/{word} for two counties, or {name}, {parse_state(word)} for one."
        raise SpellingError(f"{name}, {word} could be two counties, or a county and its state", fix)
    return False


def _split_remark(text: str) -> tuple[str, str]:
    found = re.fullmatch(r"(.+?) ?\((.+)\)", text)
    return (found[1], found[2]) if found else (text, "")


def _county(text: str, states: tuple[str, ...]) -> CountyPart:
    if re.fullmatch(_CODE, text):
        if len(text) <= 3:
            raise SpellingError(f"{text} is too short for a code here", "Give all six digits, or the county's name.")
        return CountyPart(_code(text, states))
    if found := re.fullmatch(r"(?P<name>\D+?)[ (-]+(?P<code>[0-9]{4,6})\)?", text) or re.fullmatch(
        r"(?P<code>[0-9]{4,6})[ :-]+\(?(?P<name>\D+?)\)?", text
    ):
        return _check_name(found["name"], _code(found["code"], states), states)
    for name, part in _name_and_part_options(text):
        if len(named := find_counties(name, states)) == 1:
            return CountyPart(named[0].code, part)
        if named:
            options = series((f"{county.label} ({county.code})" for county in named), "or")
            raise SpellingError(f"{name} could be {options}", "Write its full name, or its code.")
    known = (county.name for state in states for county in locations.counties_of(state))
    fix = did_you_mean(text, known) or "Give its code, or add its state, as in Lincoln, WA."
    raise SpellingError(f"{text} is not a county of {series(states, 'or') or 'a state that is named'}", fix)


def _name_and_part_options(text: str) -> Iterator[tuple[str, str]]:
    """Yield each way to read the text as a name and a part. Brackets may hold "city", a state, or a part."""
    name, remark = _split_remark(text)
    yield re.sub("(?i) (counties|parishes)$", "", text), ""
    if re.fullmatch("[A-Z]{2}", remark) and remark != "NE" and locations.state(remark):
        yield f"{name}, {remark}", ""
    elif remark:
        yield name, remark


def _check_name(text: str, code: str, states: tuple[str, ...]) -> CountyPart:
    place = locations.lookup(code)
    for name, part in _name_and_part_options(plain(text)):
        if place and is_name_of(name, place):
            return CountyPart(code, part)
    fix = series(f"{county.label} is {county.code}" for county in find_counties(text, states))
    raise SpellingError(f"{code} is {locations.describe(code)}, not {text}", f"{fix or 'Correct one of the two'}.")
