"""Explain the abbreviations that a station's orders use."""

import re
from collections.abc import Iterable

_ROLES = {
    "PEP": "Primary Entry Point",
    "NP": "National Primary",
    "SP": "State Primary",
    "SR": "State Relay",
    "LP": "Local Primary",
    "PN": "participating national",
}
TERMS = {
    "CAP": "Common Alerting Protocol, for alerts by internet",
    "CFR": "Code of Federal Regulations",
    "CIV": "civil authorities",
    "EAN": "the national alert",
    "ENDEC": "encoder/decoder",
    "ETRS": "the FCC's EAS Test Reporting System",
    "FIPS": "a county's code",
    "IPAWS": "the federal alert server",
    "LECC": "the local committee",
    "LPFM": "low-power FM",
    "LPTV": "low-power TV",
    "NPT": "the national test",
    "NWR": "Weather Radio",
    "NWS": "National Weather Service",
    "RMT": "the monthly test",
    "RWT": "the weekly test",
    "SECC": "the state committee",
    "WXR": "the Weather Service",
    "dBu": "signal strength",
    **_ROLES,
}
# One that is part of a call sign or a sender ID, or stands beside its full name, needs no key.
_TERM = re.compile(rf"(?<![\w/-])({'|'.join(TERMS)})\b(?!(?<!CAP)\)|(?:-\w+)? \([A-Zp][a-z])")
_ROLE = re.compile(rf"\b({'|'.join(_ROLES)})\b(?:-\w+)?")


def designation_text(designation: str) -> str:
    """Return roles with what each stands for, as in 'LP-1 (Local Primary)'."""
    return _ROLE.sub(lambda role: f"{role[0]} ({_ROLES[role[1]]})", designation).replace(") (", ", ")


def terms_in(text: str) -> list[str]:
    """Return the abbreviations that a text uses, in order."""
    return list(dict.fromkeys(_TERM.findall(text)))


def key_to(terms: Iterable[str]) -> str:
    """Return a line that explains some abbreviations, or "" for none."""
    return " ".join(f"{term}: {TERMS[term]}." for term in terms)
