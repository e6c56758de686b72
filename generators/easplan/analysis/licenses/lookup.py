"""Find the licensed station that a person means by a call sign, with or without its suffix."""

from collections.abc import Iterator
from dataclasses import replace

from easplan.analysis.licenses.matching import (
    call_letters,
    is_another_station,
    is_beside,
    licenses_by_letters,
    possible_counties,
    sources_by_facility,
)
from easplan.analysis.licenses.placement import participant_of, repeated_by, unlisted_licenses
from easplan.analysis.participants.kinds import NOT_LOCAL_FM
from easplan.analysis.participants.roster import Participant, participants
from easplan.eas import locations
from easplan.plan.model import BAND_OF_SERVICE, KIND_NAMES, License, Plan, Service
from easplan.util.wording import did_you_mean, series

_KINDS_OF_SUFFIX = {
    "AM": ("am",),
    "FM": ("fm", "lpfm", "fm-translator"),
    "LP": ("lpfm", "lptv", "class-a"),
    **dict.fromkeys(("TV", "DT", "CD", "CA", "LD"), ("tv", "class-a", "lptv", "tv-translator")),
}


def find_licensed(plan: Plan, call_sign: str, service: Service | None, *, as_typed: bool) -> Participant | None:
    """Return the one participant with this call sign, or None. A translator gives the one that it repeats, if any.

    With `as_typed`, a suffix must be the station's own: whoever also gives a place may know better than the records.
    """
    rows = licenses_named(plan, call_sign, service)
    if len(rows) != 1 or (as_typed and "-" in call_sign and call_sign not in (rows[0].id, rows[0].call_sign)):
        return None
    row = rows[0]
    parent = repeated_by(plan, row) if row.is_repeater and row.facility_id not in sources_by_facility(plan) else None
    if parent and has_orders(plan, parent):
        return replace(participant_of(plan, parent), repeater=row)
    return participant_of(plan, row)


def has_orders(plan: Plan, license: License) -> bool:
    """Return whether a licensed station is one of the plan's participants, listed or not."""
    if source := sources_by_facility(plan).get(license.facility_id):
        return source.id in participants(plan) and not is_another_station(plan, source, license)
    return license.id in unlisted_licenses(plan)


def suffix_question(plan: Plan, call_sign: str, service: Service | None) -> str:
    """Return sentences that list the licensed stations which a call sign may mean, or "" unless there are several."""
    choices = [row.description for row in licenses_named(plan, call_sign, service)]
    return f"{call_sign} may be {series(choices, 'or')}. Give its suffix." if len(choices) > 1 else ""


def why_not_found(plan: Plan, call_sign: str) -> str:
    """Return sentences on why a call sign alone leads to no participant, and on what to give."""
    alike = licenses_by_letters(plan).get(call_letters(call_sign), [])
    if in_force := [row.description for row in alike if row.status != "cancelled"]:
        hint = f"Did you mean {series(in_force, 'or')}?"
    elif alike:
        hint = f"The license of {alike[0].description} is cancelled."
    else:
        hint = did_you_mean(call_sign, [*participants(plan), *unlisted_licenses(plan)])
    records = f"the FCC's records of {plan.licenses.as_of}"
    return f"{plan.name} does not list {call_sign}, nor do {records} for its counties. {hint}".strip()


def repeater_text(plan: Plan, row: License) -> str:
    """Return sentences that say that a translator or booster needs no unit, what it airs, and what is left open."""
    parent = repeated_by(plan, row)
    is_local_fm = parent and parent.band == "fm" and is_beside(parent, possible_counties(row))
    doubt = f" {NOT_LOCAL_FM}" if row.kind == "fm-translator" and not is_local_fm else ""
    airs = f"It airs {parent.description}" if parent else "The FCC's records do not say which station it airs"
    if parent and not has_orders(plan, parent):
        airs += ", which has no orders in this plan"
    return (
        f"{row.id} is {KIND_NAMES[row.kind]}, and needs no EAS unit if it only rebroadcasts another station "
        f"(47 CFR 11.11(b)). {airs}.{doubt}"
    )


def county_question(row: License) -> str:
    """Return a sentence on why a license does not tell a station's county."""
    if row.other_counties:
        homes = series(map(locations.describe, row.other_counties))
        return f"{row.id} is licensed to {row.community}, and there is one in each of {homes}."
    near = series(map(locations.describe, possible_counties(row)), "or")
    hint = f" By the towns around its transmitter, it may be {near}." if near else ""
    return f"{row.id} is licensed to {row.community}, whose county is not known.{hint}"


def licenses_named(plan: Plan, call_sign: str, service: Service | None) -> list[License]:
    """Return the licenses in force that a call sign may mean."""
    rows = list(_with_letters(plan, call_sign, service))
    exact = [row for row in rows if call_sign in (row.id, row.call_sign)]
    # Letters alone are one station's legal call sign. But people also say them of a listed station, which has a role.
    listed = [row for row in rows if row.facility_id in sources_by_facility(plan)]
    return exact if exact and ("-" in call_sign or not listed or exact[0] in listed) else rows


def _with_letters(plan: Plan, call_sign: str, service: Service | None) -> Iterator[License]:
    suffix = call_sign.partition("-")[2]
    for row in licenses_by_letters(plan).get(call_letters(call_sign), ()):
        fits = row.kind in _KINDS_OF_SUFFIX.get(suffix, ()) if suffix else row.kind != "fm-booster"
        in_band = service is None or BAND_OF_SERVICE.get(service) == row.band
        if row.status != "cancelled" and in_band and (fits or call_sign == row.call_sign):
            yield row
