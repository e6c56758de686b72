"""Question a kind of station, or a county of license, that the station's license or call sign tells against."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from easplan.analysis.licenses.lookup import licenses_named
from easplan.analysis.licenses.matching import possible_counties
from easplan.analysis.participants.kinds import KINDS, kind_by_call_sign, kind_by_license
from easplan.analysis.participants.roster import Participant, county_of
from easplan.eas import locations
from easplan.plan.model import KIND_NAMES, License, Plan
from easplan.util.wording import series


class StationFacts(NamedTuple):
    """What is known of a station's kind, or of its county, apart from what a person gives."""

    says: str
    fits: tuple[str, ...]  # the ids of kinds, or the codes of counties, that agree with it
    usual: str  # the one to take if none is given, or ""


def _call_sign_like(example: str, whose: str, *fits: str) -> StationFacts:
    usual = kind.id if (kind := kind_by_call_sign(example)) else ""
    return StationFacts(f"A call sign like {example} is {whose}.", fits, usual)


_LETTERS = "[KW][A-Z]{2,3}"
_LOW_POWER_TV = ("lptv", "class-a", "translator")
CALL_SIGN_EVIDENCE = {
    _LETTERS: _call_sign_like("WXYZ", "no translator's", *(id for id in KINDS if id != "translator")),
    f"{_LETTERS}-AM": _call_sign_like("WXYZ-AM", "an AM station's", "am"),
    f"{_LETTERS}-(FM|HD[0-9]+)": _call_sign_like("WXYZ-FM", "a full-power or Class D FM station's", "fm", "class-d"),
    f"{_LETTERS}-(TV|DT[0-9]*)": _call_sign_like("WXYZ-TV", "a full-power TV station's", "tv"),
    f"{_LETTERS}-C[AD]": _call_sign_like("WXYZ-CD", "a Class A TV station's", "class-a"),
    f"{_LETTERS}-LD": _call_sign_like("WXYZ-LD", "a low-power TV station's", "lptv", "translator"),
    f"{_LETTERS}-LP": _call_sign_like("WXYZ-LP", "a low-power station's", "lpfm", *_LOW_POWER_TV),
    f"{_LETTERS}-(FM|LP)[0-9]+": _call_sign_like("WXYZ-FM1", "a booster's", "translator"),
    "[KW][0-9]{3}[A-Z]{2}": _call_sign_like("W250AB", "an FM translator's", "translator"),
    "[KW][0-9]{2}[A-Z]{2,3}(-D)?": _call_sign_like("W25AB-D", "a low-power TV station's", *_LOW_POWER_TV),
}


def contradictions(plan: Plan, station: Participant) -> Iterator[str]:
    """Yield sentences on each thing that was given for a station and is probably wrong."""
    if (kind := station.station_kind) and (against := evidence_against_kind(plan, station)):
        yield f"{against.says} These orders are for the kind that was given: {kind.title}. Check it."
    county = locations.whole(station.county) if station.county and not station.is_placed_by_license else None
    if county and (evidence := county_evidence(plan, station)) and county not in evidence.fits:
        yield f"{evidence.says} These orders are for the county that was given: {locations.describe(county)}. Check it."


def evidence_against_kind(plan: Plan, station: Participant) -> StationFacts | None:
    """Return what tells against the kind that was given for an unlisted station, if anything does."""
    if station.kind != "unlisted" or not ((kind := station.station_kind) and kind.id):
        return None
    by_shape = (each for pattern, each in CALL_SIGN_EVIDENCE.items() if re.fullmatch(pattern, station.id))
    on_record = _of_licenses(plan, [station.license]) if station.license else kind_on_record(plan, station.id)
    evidence = on_record or next(by_shape, None)
    return evidence if evidence and kind.id not in evidence.fits else None


def kind_on_record(plan: Plan, call_sign: str) -> StationFacts | None:
    """Return what the licenses tell of the kind of station with this call sign, or with these letters."""
    rows = licenses_named(plan, call_sign, None)
    own = [row for row in rows if "-" not in call_sign or call_sign in (row.id, row.call_sign)]
    return _of_licenses(plan, own) if own else None


def _of_licenses(plan: Plan, rows: list[License]) -> StationFacts:
    fits = tuple(dict.fromkeys(kind_by_license(row).id for row in rows))
    shown = series(f"{row.description} as {_kind_in_words(row)}" for row in rows)
    return StationFacts(f"The FCC's records of {plan.licenses.as_of} show {shown}.", fits, "" if fits[1:] else fits[0])


def _kind_in_words(row: License) -> str:
    words = {"class-d": "a Class D FM station", "fm": "a full-power FM station", "tv": "a full-power TV station"}
    return words.get(kind_by_license(row).id, KIND_NAMES[row.kind])


def county_evidence(plan: Plan, station: Participant) -> StationFacts | None:
    """Return where a station's license puts it. A county beside that one is not questioned, nor is the plan's own."""
    if not (license := station.license) or not (homes := possible_counties(license)):
        return None
    beside = (code for home in filter(None, map(locations.lookup, homes)) for code in home.neighbors)
    planned = county_of(plan, station.source) if station.source else None
    fits = tuple(dict.fromkeys([*homes, *beside, *([locations.whole(planned)] if planned else [])]))
    where = f"{'in' if license.county else 'in or near'} {series(map(locations.describe, homes), 'or')}"
    says = f"In the FCC's records of {plan.licenses.as_of}, {license.id} is licensed to {license.city}, {where}."
    return StationFacts(says, fits, license.county or "")
