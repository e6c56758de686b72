"""Compare the names of areas, and make ids of names."""

import re
import unicodedata

from easplan.plan.values import InvalidValueError, keyword

_AREA_WORD = "(?:eas-|local-|operational-)*(?:area|region|district|zone)"


def slug(name: str) -> str:
    """Return an id made from a name."""
    if id := _slug(name):
        return id
    raise InvalidValueError(f"{name} is not a name", "A name has letters or digits.")


def area_key(name: str) -> str:
    """Return a key that is equal for two spellings of one area, such as U.P. South East and the UP-Southeast Region."""
    return re.sub("(?<![0-9])-|-(?![0-9])", "", bare_name(name))


def bare_name(name: str) -> str:
    """Return what is left of an area's name without its case, its punctuation, and words such as Area."""
    core = re.sub(f"^{_AREA_WORD}-|-{_AREA_WORD}$", "", re.sub("-cont(inued|d)?$", "", _slug(name)))
    return str(int(core)) if core.isdecimal() else core


def is_typo_of(typed: str, name: str) -> bool:
    """Return whether two names are one keystroke apart. Names that differ in a number or a lone letter are not."""
    ones, others = bare_name(typed).split("-"), bare_name(name).split("-")
    if len(ones) != len(others):
        return False
    differing = [pair for pair in zip(ones, others, strict=True) if pair[0] != pair[1]]
    if len(differing) != 1 or not all(len(word) > 2 and re.search("[^ivx0-9]", word) for word in differing[0]):
        return False
    one, other = differing[0]
    while one and other and (one[0] == other[0] or one[-1] == other[-1]):
        one, other = (one[1:], other[1:]) if one[0] == other[0] else (one[:-1], other[:-1])
    return (max(len(one), len(other)) == 1 or (len(one) == 2 and one == other[::-1])) and (one + other).isalpha()


def _slug(name: str) -> str:
    letters = unicodedata.normalize("NFKD", keyword(name).replace("'", "")).encode("ascii", "ignore").decode()
    return "-".join(re.findall("[a-z0-9]+", letters))[:64].rstrip("-")
