"""Split a cell into the counties that it lists. `eas.county_names` reads each one."""

import re
from collections.abc import Iterator, Sequence

from easplan.eas import locations
from easplan.eas.county_names import (
    TypedCounty,
    confirm_name,
    find_counties,
    is_name_of,
    parse_code,
    parse_county,
    plain_number,
    split_remark,
)
from easplan.plan.values import InvalidValueError, plain
from easplan.util.wording import did_you_mean

_OUTSIDE_BRACKETS = r"(?![^()]*\))"


def parse_names_and_codes(names: str, codes: str, states: tuple[str, ...]) -> list[TypedCounty]:
    """Return the counties in a row's name and code cells. Either may be blank; if neither is, they must agree."""
    numbered = [parse_code(text, states) for text in _split_codes(codes)]
    if not numbered or not names:
        return list(parse_counties(names, states)) or [TypedCounty(code) for code in numbered]
    written = [names] if len(numbered) == 1 else list(_split_names(names, states))
    if len(written) != len(numbered):
        raise InvalidValueError(f"{names} and {codes} are lists of different lengths", "Give a code for each name.")
    return [confirm_name(name, code, states) for name, code in zip(written, numbered, strict=True)]


def parse_counties(text: str, states: tuple[str, ...]) -> tuple[TypedCounty, ...]:
    """Return the counties that a cell lists, each once."""
    if re.fullmatch(r"[0-9][0-9\s.,;/-]*", text):
        return tuple(dict.fromkeys(parse_county(code, states) for code in _split_codes(text)))
    return tuple(dict.fromkeys(parse_county(piece, states) for piece in _split_names(text, states)))


def parse_whole_counties(text: str, states: tuple[str, ...]) -> list[str]:
    """Return the codes of the counties that a text lists, refusing any that has a part in words."""
    return codes_without_parts(parse_counties(text, states))


def codes_without_parts(found: Sequence[TypedCounty]) -> list[str]:
    """Return the counties' codes, refusing any county that has a part in words."""
    return [county.code_without_part() for county in found]


def parse_state(text: str) -> str:
    """Return the postal code of a state that is given by postal code, FIPS code or name."""
    for state in locations.states():
        if text.upper() == state.state or text.zfill(2) == state.code[1:3] or is_name_of(text, state):
            return state.state
    hint = did_you_mean(text, (state.name for state in locations.states()))
    raise InvalidValueError(f"{text} is not a state or territory", hint or "Write its postal code, such as OH.")


def _split_codes(text: str) -> list[str]:
    return re.findall(r"[^\s,;/-]+", plain_number(text))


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
        if names and find_counties(f"{names[-1]} and {split_remark(word)[0]}", states):
            names[-1] += f" and {word}"
        else:
            names.append(word)
    return names


def _is_state_of(name: str, word: str, states: tuple[str, ...]) -> bool:
    word = split_remark(word)[0]
    is_state = any(word.upper() == state.state or is_name_of(word, state) for state in locations.states())
    if not is_state or not find_counties(word, states):
        return is_state
    if find_counties(f"{name}, {word}", states):
        fix = f"Write {name}/{word} for two counties, or {name}, {parse_state(word)} for one."
        raise InvalidValueError(f"{name}, {word} could be two counties, or a county and its state", fix)
    return False
