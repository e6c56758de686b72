"""Tell what a column's heading means, and read a cell as the kind of value that its column holds."""

import re
from collections.abc import Callable, Collection
from difflib import get_close_matches
from functools import cache, lru_cache
from typing import Any

from easplan.plan import values
from easplan.plan.model import schemas
from easplan.plan.model.schemas import Schema
from easplan.plan.values import InvalidValueError
from easplan.tables.importing.readers.stream import Cell
from easplan.tables.importing.station_cell import parse_roles
from easplan.util.wording import did_you_mean, series

STATION_COLUMNS = ("id", "station", "name")
AREA_NAME_COLUMNS = ("area_id", "area_name", "area")
AREA_COLUMNS = (*AREA_NAME_COLUMNS, "number")
COUNTY_COLUMNS = ("county", "counties", "code")
SCOPE_COLUMNS = ("for_stations", "for_counties", "for_area", "for_roles")
# What a row is about. A table has at least one of these columns.
KEY_COLUMNS = (*STATION_COLUMNS, *AREA_NAME_COLUMNS, *COUNTY_COLUMNS, *SCOPE_COLUMNS)
AREA_DETAILS = ("number", "supports", "other_states", "lp_accepts_coverage")
NOTE_COLUMNS = ("incomplete", "cite", "note")  # in a row with an assignment, these are the assignment's
MONITOR_COLUMNS = ("required", "input", "recommended", "alternates")
REPEATABLE_COLUMNS = (*MONITOR_COLUMNS, "role_stations", "coverage", "counties", "note")

NONE_WORD = "none"  # in a cell, this removes a value; a blank leaves it
COMMENT = "#"  # starts a heading or a row that is not to be read
SKIP_HINT = f"To leave it out, start its heading with {COMMENT}."
HEADINGS_HINT = "A table needs headings such as Area and County, or Call sign and Frequency, or Station and Monitor 1."

# Besides these, each key of a source is a heading.
_SYNONYMS = {
    "id": "source id",
    "station": "station|stations|call|calls|call sign|call signs|callsign|call letters|station call sign|participant"
    "|station call letters|station name|station or system",
    "name": "system|system name|cable system|cable systems|source name|cable company|cable operator|cable provider",
    "service": "type|band|station type|service type|am fm|am fm tv",
    "frequency": "freq|mhz|khz|dial|dial position|frequency channel|frequency or channel|freq ch|freq channel"
    "|channel frequency|channel or frequency|freq chan",
    "channel": "ch|chan|virtual channel|tv channel|virtual|channel virtual",
    "rf_channel": "rf|rf ch|actual channel|actual|channel actual|channel rf|physical channel",
    "facility_id": "fac id|facid|facility|facility number|fcc id|fcc facility id",
    "operator": "licensee|owner|company",
    "city": "community|town|city of license|city of licence|community of license|community of licence"
    "|city state|community served|headend|headend location|location|licensed to",
    "state": "st|state fips|state code",
    "county": "county name|county of license|county of licence|parish|borough|municipio|municipality|county city"
    "|county or city|city county|locality|jurisdiction",
    "counties": "counties|parishes|boroughs|municipios|county ies|county s|localities|county names"
    "|counties included|counties in area|member counties",
    "code": "code|codes|fips|fips code|fips codes|same|same code|same codes|county code|county fips|location code"
    "|county fips code|fips same|same fips|geoid|pssccc",
    "part": "part|part of county|portion",
    "coverage": "covers|counties served|counties covered|coverage counties|coverage area",
    "area": "area|operational area|op area|ops area|local area|local operational area|region|district|zone",
    "area_id": "area id",
    "area_name": "area name|operational area name|local area name|region name",
    "number": "area number|area no|region number",
    "supports": "supports|counties supported",
    "other_states": "other states",
    "lp_accepts_coverage": "lp accepts coverage",
    "roles": "role|designation|designations|desig|lp status|lp designation|station designation"
    "|lp type|roles designations",
    "repeats": "translator of|simulcast of|rebroadcasts",
    "shares_unit": "shares unit with|shares endec with",
    "note": "notes|comment|comments|remark|remarks",
    "cite": "citation",
    "for_stations": "for stations|for station",
    "for_counties": "for counties|for county",
    "for_area": "for area|for areas",
    "for_roles": "for roles|for role",
    "except": "except|exceptions",
}
_NUMBER = "(?:no |number )?(?:[0-9]{1,2}|[a-d])"
_RANK = "(?:first|second|third|fourth|1st|2nd|3rd|4th|primary|secondary|required)"
_SOURCE = "(?:mon|monitors?|monitoring|monitored|(?:monitor(?:ing)? )?(?:assignments?|sources?)|must monitor)"
_VIRTUAL, _ACTUAL = "(?:virtual|psip|display)(?: channel| ch)?", "(?:actual|rf|physical|digital)(?: channel| ch)?"
_PATTERNS = {
    "channel": f"(?:(?:tv )?channel |ch )?{_VIRTUAL} {_ACTUAL}",
    "rf_channel": f"(?:(?:tv )?channel |ch )?{_ACTUAL} {_VIRTUAL}",
    "counties": "county [0-9]+",
    "input": "(?:decoder |endec |monitor )?input [1-9]",
    "required": f"(?!source$)(?:{_RANK} )?{_SOURCE}(?: {_NUMBER})?|{_RANK}(?: {_NUMBER})?",
    "recommended": f"(?:recommended|optional|encouraged)(?: {_SOURCE})?(?: {_NUMBER})?",
    "alternates": f"(?:alternates?|alt)(?: {_SOURCE})?(?: {_NUMBER})?",
}
_FLAG_MARKS = {"x": True, "y": True, "1": True, "n": False, "0": False}


def are_mostly(test: Callable[[str], object], cells: Collection[Cell]) -> bool:
    """Return whether the texts of more than half of these cells pass a test."""
    return 2 * sum(bool(test(cell.text)) for cell in cells) > len(cells)


def means_none(text: str) -> bool:
    """Return whether a cell holds the word that removes a value."""
    return values.keyword(text).strip("()") == NONE_WORD


def source_keys() -> dict[str, Schema]:
    """Return the schema of each key that a source may have, in the schema's order."""
    keys: dict[str, Schema] = schemas.load("sources")["properties"]["sources"]["additionalProperties"]["properties"]
    return keys


@lru_cache(maxsize=1024)
def meaning_of(heading: str) -> str | None:
    """Return what a heading means, or None if it is not known.

    A remark in brackets is ignored only if it is a unit or a format: "Source 3 (optional)" is not "Source 3".
    """
    words = _words(re.sub(r"\((?:[km]hz|[km]hz ?/ ?[km]hz|s|fips|same|required|.*digits?)\)", "", heading, flags=re.I))
    words = re.sub(r"\b(eas|assigned) ", "", words)
    if meaning := _by_letters().get(words.replace(" ", "")):  # a narrow column may break a word
        return meaning
    if key_role(heading):
        return "role_stations"
    return next((meaning for meaning, pattern in _PATTERNS.items() if re.fullmatch(pattern, words)), None)


def rank_of(heading: str) -> int:
    """Return a column's rank among its like, or 0 if it has none. Monitor 2 and Secondary are both 2."""
    ranks = {"first": 1, "primary": 1, "second": 2, "secondary": 2, "third": 3, "fourth": 4}
    found = re.search("[0-9]+", heading)
    return int(found[0]) if found else max(ranks.get(word, 0) for word in _words(heading).split())


def key_role(heading: str) -> str | None:
    """Return the role that a heading such as "LP-1 stations" names, or None. PN does not count."""
    try:
        role, *others = parse_roles(re.sub(r"(?i) stations?$", "", heading))
    except InvalidValueError:
        return None
    return role if values.is_key_role(role) and not others else None


def heading_hint(heading: str) -> str:
    """Suggest a known heading, but only for a likely typo: Phone is no attempt at Zone."""
    known = (*_meanings(), "monitor 1", "recommended", "alternates")
    return did_you_mean(heading, map(str.capitalize, get_close_matches(_words(heading), known, cutoff=0.8)))


def _words(heading: str) -> str:
    spaced = re.sub("(?<=[a-z])(?=[A-Z][a-z]{2}|ID)", " ", heading)
    return " ".join(re.findall(r"[0-9]+(?:st|nd|rd|th)?|[^\W\d_]+", spaced.lower()))


def _meanings() -> dict[str, str]:
    own = {key.replace("_", " "): key for key in source_keys()}
    return own | {words: meaning for meaning, synonyms in _SYNONYMS.items() for words in synonyms.split("|")}


@cache
def _by_letters() -> dict[str, str]:
    return {words.replace(" ", ""): meaning for words, meaning in _meanings().items()}


def parse_common_value(text: str, kind: str) -> Any:
    """Return the text as a value of a `kind` that common.schema.json defines."""
    return parse_value(text, kind, schemas.load("common")["$defs"][kind])


def parse_source_value(text: str, schema: Schema) -> Any:
    """Return the text as the value, or list of values, that a source's key with this schema holds."""
    if "items" not in schema:
        return parse_value(text, *schemas.resolve(schema, "sources"))
    items = (item.strip() for item in re.split(r"[,;/&+\n]| and ", text))
    return list(dict.fromkeys(parse_source_value(item, schema["items"]) for item in items if item))


def parse_value(text: str, kind: str, schema: Schema) -> Any:
    """Return the text as the one value that a schema describes. `kind` is its name among the common ones, if any."""
    value: Any = values.NORMALIZERS.get(kind, str)(text)
    if "enum" in schema:
        value = values.keyword(value)
        if value not in schema["enum"]:
            raise InvalidValueError(f"{text} is not understood here", f"Write {series(schema['enum'], 'or')}.")
    elif kind == "flag":
        value = _FLAG_MARKS.get(text.lower(), value)
    wanted = {"boolean": bool, "integer": int}.get(schemas.types(schema)[0], str)
    is_too_small = "minimum" in schema and isinstance(value, int) and value < schema["minimum"]
    if is_too_small or not isinstance(value, wanted) or not re.search(schema.get("pattern", ""), str(value)):
        raise InvalidValueError(f"{text} is not {schema['title']}", "")
    return value
