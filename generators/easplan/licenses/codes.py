"""Translate the codes and call signs that all of the FCC's lists share."""

import re

from easplan.plan.model import LicenseKind

# Any other service is an auxiliary transmitter, an allotment, or no broadcast station at all.
KIND_OF_SERVICE: dict[str, LicenseKind] = {
    "AM": "am",
    "FM": "fm",
    "FL": "lpfm",
    "FX": "fm-translator",
    "FB": "fm-booster",
    **dict.fromkeys(("DTV", "DTS", "DT", "TV"), "tv"),
    **dict.fromkeys(("DCA", "CADTS", "ACA", "CA", "DC"), "class-a"),
    **dict.fromkeys(("LPD", "LDTS", "LPA", "LD"), "lptv"),
    **dict.fromkeys(("LPT", "TDTS", "LPX", "TX"), "tv-translator"),
}

DISTRIBUTED = ("DTS", "CADTS", "LDTS", "TDTS")  # the services of TV stations that have several sites

_CALL_SIGN = re.compile("(D*)([KW][A-Z0-9]{2,6}(?:-[A-Z0-9]{1,4}){0,2})")


def parse_call_sign(text: str) -> tuple[str, bool]:
    """Return a call sign and whether a D before it marks it as deleted. An unbuilt station's NEW gives ""."""
    found = _CALL_SIGN.fullmatch(text)
    return (found[2], bool(found[1])) if found else ("", False)
