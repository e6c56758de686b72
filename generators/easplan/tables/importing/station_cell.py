"""Read a station from one cell, such as `WTTS(FM) 92.3 MHz`, and work out its service."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from easplan.eas.broadcast import call_sign_fault, canonical_call_sign, frequency_fault
from easplan.plan import values
from easplan.plan.model import CALL_SIGN_SERVICES
from easplan.plan.values import InvalidValueError
from easplan.util.wording import series

_TUNING = r"(?:ch(?:annel)?\.? ?)?[0-9]+(?:[.,][0-9]+)?(?: ?(?:[km]hz|[af]m))?"
_FORMS = (
    rf"(?P<call>.+?)(?:[ ,:@-]+|(?<=\)))\(?(?P<tuning>{_TUNING})\)?",
    rf"(?P<tuning>{_TUNING})[ ,:-]+(?P<call>.+)",
)
_WORDS = ("WEST", "WEEK", "KEY", "WHAT", "WHEN", "WITH", "WILL", "WEA", "WXR", "WARN")  # more often not stations
_SERVICE_WORDS = {
    "am": "am|am radio",
    "fm": "fm|fm radio|fx|fb|nce|nce fm|fm translator|fm booster|translator|radio",
    "lpfm": "lpfm|fm|fl|lp|lp fm|low power fm|low power|radio",
    "tv": "tv|dt|dtv|television|class a|class a tv|cd|dc",
    "lptv": "lptv|tv|television|ld|lp|lpd|lp tv|low power tv|low power|low power television|tv translator|translator",
    "cable": "cable|catv|cable tv|cable television|cable system|headend",
    "nwr": "nwr|noaa|weather radio|noaa weather radio|wx",
    "feed": "feed",
    "agency": "agency|eoc",
    "cap": "cap",
}
_ROLE_NAMES = {
    "PEP": "pep|primary entry point",
    "NP": "np|national primary",
    "SR": "sr|state relay",
    "SP": "sp|state primary",
    "LP": "lp|local primary",
    "PN": "pn|participating national|participating|participant",
}
_RANK_WORDS = {"one": "1", "two": "2", "three": "3"}
_ROLE = re.compile(
    rf"(?:{'|'.join(f'(?P<{role}>{names})' for role, names in _ROLE_NAMES.items())})(?: station| source)?"
    rf"(?:[ #-]*(?P<rank>[1-9]|{'|'.join(_RANK_WORDS)}))?\b"
)


class Station(NamedTuple):
    call_sign: str
    tuning: str = ""

    @property
    def letters(self) -> str:
        return self.call_sign.partition("-")[0]


def parse_station(text: str) -> Station | None:
    """Return the call sign and any frequency or channel in the text, or None if it is not a station."""
    words = re.sub(r"(?i)^(nwr|noaa|nws)[ :-]+", "", values.plain(text))
    # KEC 65 is a call sign, and WJR 760 is not, though it has the shape of one.
    is_am = re.fullmatch(r"(?i)[KW][A-Z]{2} (5[4-9]|[6-9][0-9]|1[0-7][0-9])0", words) and words == values.plain(text)
    if (call_sign := canonical_call_sign(words)) and not is_am:
        return Station(call_sign)
    for form in _FORMS:
        if (found := re.fullmatch(form, words, re.IGNORECASE)) and (call_sign := canonical_call_sign(found["call"])):
            return Station(call_sign, found["tuning"])
    return None


def starts_with_call_sign(text: str) -> bool:
    """Return whether the first word is a call sign, which takes capitals or a suffix: West is none."""
    word = re.split(r"[\s,;&*]", text, maxsplit=1)[0]
    return (word.isupper() or "-" in word) and canonical_call_sign(word) is not None and word not in _WORDS


def parse_roles(text: str) -> list[str]:
    """Return the designations in a cell, in their usual spelling: "Local Primary - 1, State Relay" is LP-1 and SR."""
    words, roles = values.keyword(text), []
    for found in _ROLE.finditer(words):
        role, rank = next(role for role in _ROLE_NAMES if found[role]), found["rank"]
        roles.append(f"{role}-{_RANK_WORDS.get(rank, rank)}" if rank else role)
    is_known = all(role == "PN" or values.is_key_role(role) for role in roles)
    if not roles or not is_known or not re.fullmatch(r"([\s,;/&+()-]|and)*", _ROLE.sub("", words)):
        raise InvalidValueError(f"{text} is not a designation: PEP, NP, SP, SR, LP-1, LP-2 and so on, or PN", "")
    return list(dict.fromkeys(roles))


def has_primary(roles: Iterable[str]) -> bool:
    return any(role.startswith("LP") for role in roles)


def is_role(text: str) -> bool:
    with suppress(InvalidValueError):
        return bool(parse_roles(text))
    return False


def parse_services(text: str) -> list[str]:
    """Return the services that a word such as FM or "translator" may mean."""
    words = " ".join(re.findall("[a-z]+", text.lower()))
    named = [service for service, known in _SERVICE_WORDS.items() if words in known.split("|")]
    if not named:
        raise InvalidValueError(f"{text} is not a service", f"Write {series(_SERVICE_WORDS, 'or')}.")
    return ["am", *named] if words == "radio" else named


def possible_services(station: Station, named: Sequence[str] = ()) -> list[str]:
    """Return the services that fit a station, among `named` or else all. Several mean that it is not known."""
    fitting = [service for service in named or CALL_SIGN_SERVICES if not call_sign_fault(station.call_sign, service)]
    if not fitting:
        fault = call_sign_fault(station.call_sign, named[0] if named else "fm")
        raise InvalidValueError(f"{station.call_sign} does not fit its service", fault or "")
    fitting = [service for service in fitting if station.tuning and _fits_band(station.tuning, service)] or fitting
    # A low-power station's call sign says that it is one.
    return [service for service in fitting if service.removeprefix("lp") not in set(fitting) - {service}]


@lru_cache(maxsize=4096)
def _fits_band(text: str, service: str) -> bool:
    try:
        key, value = parse_tuning(text, service)
    except InvalidValueError:
        return False
    if key == "channel":
        return text.lower().startswith("ch") or value < 70
    return any(not frequency_fault(Decimal(value), service, state) for state in (None, "GU"))


def parse_tuning(text: str, service: str) -> tuple[str, Decimal | int]:
    """Return the key that holds a frequency or channel, and its value."""
    channel = re.fullmatch(r"(?i)(?:ch(?:annel)?\.? ?)?([1-9][0-9]?)(?:[.,-][01])?", values.plain(text))
    if channel and service in ("tv", "lptv"):
        return "channel", int(channel[1])
    words = re.sub(r"(?i)^([af]m) ?(.+)", r"\2 \1", text)
    number = values.frequency(re.sub(r"^1[. ]([0-9]{3})\b", r"1\1", words) if service == "am" else words, service)
    if not re.fullmatch(r"[0-9]{1,9}(\.[0-9]{1,9})?", number):
        raise InvalidValueError(f"{text} is not a frequency", "Write it like 92.3, or for AM like 760.")
    is_weather = service == "nwr" and Decimal(number) == round(Decimal(number), 3)
    return "frequency", round(Decimal(number), 3) if is_weather else Decimal(number)
