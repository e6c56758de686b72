"""What a column's heading means."""

import re
from difflib import get_close_matches
from functools import cache, lru_cache

from easplan.plan.loader import spelling
from easplan.plan.model import schemas
from easplan.plan.model.schemas import Schema
from easplan.util.wording import did_you_mean

# What a row is about. A table has at least one of these columns.
SUBJECTS = ("id", "station", "name", "county", "counties", "code", "area", "area_id", "area_name")
AREA_COLUMNS = ("area_id", "area_name", "area", "number")
COUNTY_COLUMNS = ("county", "counties", "code")
SCOPES = ("for_stations", "for_counties", "for_area")
NEEDS = ("required", "input", "recommended", "alternates")
REPEATABLE = (*NEEDS, "holder", "coverage", "counties")

# Besides these, each key of a source is a heading.
_SYNONYMS = {
    "id": "source id",
    "station": "station|stations|call|calls|call sign|call signs|callsign|call letters|station call sign|participant"
    "|station call letters|station name|station or system",
    "name": "system|system name|cable system|source name",
    "service": "type|band|station type|service type|am fm|am fm tv",
    "frequency": "freq|mhz|khz|dial|dial position|frequency channel|frequency or channel|freq ch|freq channel",
    "channel": "ch|chan|virtual channel|tv channel",
    "rf_channel": "rf|rf ch|actual channel",
    "facility_id": "fac id|facid|facility|facility number|fcc id|fcc facility id",
    "operator": "licensee|owner|company",
    "city": "community|town|city of license|city of licence|community of license|community of licence",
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
    "roles": "role|designation|designations|desig|lp status|lp designation|station designation",
    "repeats": "translator of|simulcast of|rebroadcasts",
    "shares_unit": "shares unit with|shares endec with",
    "note": "notes|comment|comments|remark|remarks",
    "cite": "citation",
    "for_stations": "for stations|for station",
    "for_counties": "for counties|for county",
    "for_area": "for area|for areas",
    "except": "except|exceptions",
}
_NUMBER = "(?:no |number )?(?:[0-9]{1,2}|[a-d])"
_RANK = "(?:first|second|third|fourth|1st|2nd|3rd|4th|primary|secondary|required)"
_SOURCE = "(?:mon|monitors?|monitoring|monitored|(?:monitor(?:ing)? )?(?:assignments?|sources?)|must monitor)"
_PATTERNS = {
    "counties": "county [0-9]+",
    "input": "(?:decoder |endec |monitor )?input [1-9]",
    "required": f"(?!source$)(?:{_RANK} )?{_SOURCE}(?: {_NUMBER})?|{_RANK}(?: {_NUMBER})?",
    "recommended": f"(?:recommended|optional|encouraged)(?: {_SOURCE})?(?: {_NUMBER})?",
    "alternates": f"(?:alternates?|alt)(?: {_SOURCE})?(?: {_NUMBER})?",
}


def source_keys() -> dict[str, Schema]:
    keys: dict[str, Schema] = schemas.load("sources")["properties"]["sources"]["additionalProperties"]["properties"]
    return keys


@lru_cache(maxsize=1024)
def meaning_of(heading: str) -> str | None:
    """A remark in brackets is read only if it is a unit or a format: "Source 3 (optional)" is not "Source 3"."""
    words = _words(re.sub(r"\((?:[km]hz|[km]hz ?/ ?[km]hz|s|fips|same|required|.*digits?)\)", "", heading, flags=re.I))
    words = re.sub(r"\b(eas|assigned) ", "", words)
    if words in _meanings():
        return _meanings()[words]
    if role_in(heading):
        return "holder"
    return next((meaning for meaning, pattern in _PATTERNS.items() if re.fullmatch(pattern, words)), None)


def rank_of(heading: str) -> int:
    """Which of several like columns this is, as Monitor 2 and Secondary are both the second. Otherwise 0."""
    ranks = {"first": 1, "primary": 1, "second": 2, "secondary": 2, "third": 3, "fourth": 4}
    found = re.search("[0-9]+", heading)
    return int(found[0]) if found else max(ranks.get(word, 0) for word in _words(heading).split())


def role_in(heading: str) -> str | None:
    """The role of the stations in a column headed LP-1, say."""
    role = role_of(re.sub(r"(?i) stations?$", "", heading))
    return role if spelling.is_key_role(role) else None


def role_of(text: str) -> str:
    words = spelling.keyword(text)
    for name in ("local primary", "state primary", "state relay", "national primary", "primary entry point"):
        words = words.replace(name, "".join(word[0] for word in name.split()))
    return spelling.role(words.replace("participating national", "pn"))


def heading_hint(heading: str) -> str:
    """Only for a slip of the keys: Phone is no attempt at Zone."""
    known = (*_meanings(), "monitor 1", "recommended", "alternates")
    return did_you_mean(heading, map(str.capitalize, get_close_matches(_words(heading), known, cutoff=0.8)))


def _words(heading: str) -> str:
    parted = re.sub("(?<=[a-z])(?=[A-Z][a-z]{2}|ID)", " ", heading)
    return " ".join(re.findall(r"[0-9]+(?:st|nd|rd|th)?|[^\W\d_]+", parted.lower()))


@cache
def _meanings() -> dict[str, str]:
    own = {key.replace("_", " "): key for key in source_keys()}
    return own | {words: meaning for meaning, synonyms in _SYNONYMS.items() for words in synonyms.split("|")}
