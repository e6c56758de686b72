"""Make participants of licensed stations, and complete listed ones from their licenses.

A license places a station only in its own orders, as `--county` does. The check, reach and `diff` judge the network
that the committee adopted, so no update of the extracts can add an error or hide one.
"""

from collections.abc import Mapping
from dataclasses import replace

from msgspec import structs

from easplan.analysis.licenses.matching import (
    call_letters,
    call_sign_of,
    license_of,
    licenses_by_facility,
    licenses_by_letters,
    sources_by_facility,
)
from easplan.analysis.licenses.weather_radio import transmitter_named
from easplan.analysis.participants.assignments import matching_assignments
from easplan.analysis.participants.kinds import kind_by_license
from easplan.analysis.participants.roster import Participant, area_of_county, listed_participant
from easplan.eas.broadcast import canonical_call_sign
from easplan.plan.model import License, Plan, Source
from easplan.util.memoize import memoize


@memoize
def unlisted_licenses(plan: Plan) -> Mapping[str, License]:
    """Return, by id, the stations in force that the plan does not list and that are or may be in its counties."""
    return {
        row.id: row
        for row in plan.licenses.rows
        if row.status != "cancelled"
        and row.facility_id not in sources_by_facility(plan)
        and row.id not in plan.sources
        and (row.county in plan.counties if row.county else row.state in plan.about.states)
    }


def participant_of(plan: Plan, license: License) -> Participant:
    """Return the participant that holds a license, under its entry if the plan has one."""
    if source := sources_by_facility(plan).get(license.facility_id):
        return with_license(plan, listed_participant(plan, source))
    station = Participant(license.id, "unlisted", license.id, license=license).of_kind(kind_by_license(license))
    return _in_county_of(plan, station, license) if license.county else station


def with_license(plan: Plan, station: Participant) -> Participant:
    """Return a listed station with its license, and with that license's county if the plan gives none."""
    if not station.source or not (license := license_of(plan, station.source)):
        return station
    station = replace(station, license=license)
    if station.county or not license.county or license.county not in plan.counties:
        return station
    placed = _in_county_of(plan, station, license)
    # The plan wins: another area's county must not bring that county's own assignment with it.
    is_astray = station.areas and set(station.areas).isdisjoint(plan.counties[license.county])
    return (
        station if is_astray and matching_assignments(plan, placed) != matching_assignments(plan, station) else placed
    )


def _in_county_of(plan: Plan, station: Participant, license: License) -> Participant:
    areas = station.areas or area_of_county(plan, license.county)
    return replace(station, county=license.county, areas=areas, is_placed_by_license=True)


def repeated_by(plan: Plan, license: License) -> License | None:
    """Return the station that a translator or booster airs, through any others, or None if the records do not tell."""
    seen = set()
    while license.is_repeater and license.facility_id not in seen:
        seen.add(license.facility_id)
        # A booster's call sign is its station's, with a number.
        alike = licenses_by_letters(plan)[license.call_sign.partition("-")[0]] if license.kind == "fm-booster" else ()
        named = next((row for row in alike if row.band == "fm" and row.is_participant), None)
        license = licenses_by_facility(plan).get(license.repeats or 0) or named or license
    return license if license.is_participant else None


def namesakes_of(plan: Plan, license: License) -> list[License]:
    """Return the other participants that have a license's call letters."""
    alike = licenses_by_letters(plan).get(call_letters(license.call_sign), ())
    return [row for row in alike if row.is_participant and row != license]


def completed_source(plan: Plan, id: str) -> Source:
    """Return one of the plan's sources, with any frequency, channel or city that only the extracts give."""
    source = plan.sources[id]
    if license := license_of(plan, source):
        if not source.tuning:
            dial = {"frequency": license.frequency, "channel": license.channel, "rf_channel": license.rf_channel}
            source = structs.replace(source, **dial)
        # Beside a county that the plan gives, another county's city would be a contradiction.
        is_same_place = source.county in (None, license.county, *license.other_counties)
        return structs.replace(source, city=source.city or (license.city if is_same_place else ""))
    call_sign = canonical_call_sign(call_sign_of(source)) if source.service == "nwr" and plan.weather_radio else None
    if call_sign and (site := transmitter_named(plan, call_sign)):
        return structs.replace(source, frequency=source.frequency or site.frequency, city=source.city or site.site)
    return source
