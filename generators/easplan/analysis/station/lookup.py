"""Find the participant that a person means by a call sign, `--city`, `--county`, `--area` and `--service`."""

import re
from collections.abc import Sequence
from dataclasses import replace

from easplan.analysis.licenses.lookup import (
    county_question,
    find_licensed,
    licenses_named,
    suffix_question,
    why_not_found,
)
from easplan.analysis.licenses.placement import with_license
from easplan.analysis.participants.kinds import KINDS, StationKind, kind_by_call_sign
from easplan.analysis.participants.roster import (
    Participant,
    area_group,
    area_of_county,
    county_group,
    county_of,
    listed_participant,
    participants,
)
from easplan.analysis.station.contradictions import evidence_against_kind
from easplan.eas import locations
from easplan.eas.cities import City, parse_city
from easplan.eas.county_names import parse_county
from easplan.plan import values
from easplan.plan.loader.ids import Ids
from easplan.plan.model import Plan, Service
from easplan.util.findings import UsageError
from easplan.util.wording import did_you_mean, series

_CALL_LETTERS = re.compile("([KW][A-Z]{2,3})(?:-(AM|FM|TV|DT))?")


class UnplacedError(UsageError):
    """Nothing tells where a station is. The `reason` names no flag, so that any caller can say what to give."""

    def __init__(self, reason: str, fix: str) -> None:
        super().__init__(reason, fix)
        self.reason = reason

    def __str__(self) -> str:
        return " ".join(self.args)


def find_participant(
    plan: Plan,
    id: str,
    counties: Sequence[str] = (),
    area: str | None = None,
    kind: str | None = None,
    city: str | None = None,
) -> Participant:
    """Return the participant that a person means: a listed station, a group, or one in `city` or `counties`."""
    ids = Ids(plan.sources, plan.areas)
    codes = tuple(dict.fromkeys(_location(plan, county) for county in counties))
    found = _named(
        plan, ids, id, KINDS[kind].service if kind else None, is_placed=bool(codes or area or city is not None)
    )
    if found.is_placed_by_license and (codes or area or city is not None):  # what is given beats what is derived
        areas = listed_participant(plan, found.source).areas if found.source else ()
        found = replace(found, areas=areas)
        if codes or city is not None:
            found = replace(found, county=None, is_placed_by_license=False)
    if city is not None:
        found = _with_city(plan, found, parse_city(city, plan.about.states, codes), codes)
    elif codes:
        found = _with_counties(plan, found, codes)
    if area:
        found = _with_area(plan, found, _known_area(plan, ids, area))
    if found.county and not found.areas and locations.whole(found.county) not in plan.counties:
        where = locations.describe(found.county)
        if found.source and found.county == county_of(plan, found.source):
            raise UsageError(f"{found.id} is in {where}, outside {plan.name}, which uses it only as a source.")
        raise UsageError(f"{where} is outside {plan.name}. Give the county of license first, or add --area.")
    is_unplaced = found.source and found.source.is_participant and not (found.county or found.areas)
    if (state := plan.state_plan) and is_unplaced and found.id not in participants(plan):
        raise UsageError(f"{found.id} is not known to be in {plan.name}. Give its county, or use {state.name}.")
    return _with_kind(plan, found, KINDS[kind]) if kind and not (found.source or found.repeater) else found


def _with_kind(plan: Plan, participant: Participant, kind: StationKind) -> Participant:
    """Return a station as one of a kind. Its orders question a doubtful one, but an exemption would leave it none."""
    station = participant.of_kind(kind)
    if station.is_exempt and (against := evidence_against_kind(plan, station)):
        raise UsageError(
            f"{against.says} So {station.id} cannot be taken for a translator, which needs no EAS unit. "
            "Leave out --service, or give the translator's own call sign."
        )
    return station


def _named(plan: Plan, ids: Ids, id: str, service: Service | None, *, is_placed: bool) -> Participant:
    """Return whom an id names. Unless a place is given too, the plan or the licenses must tell where that is."""
    call_sign = values.call_sign(id.strip())
    found = (
        _find(plan, ids, id)
        or find_licensed(plan, call_sign, service, as_typed=is_placed)
        or _find_by_call_letters(plan, call_sign, service)
    )
    if found and found.license and not (found.source or found.county or found.is_exempt or is_placed):
        raise UnplacedError(county_question(found.license), "Give its county with --county.")
    if found:
        return with_license(plan, found)
    if not (is_placed and (service or "-" in call_sign)) and (question := suffix_question(plan, call_sign, service)):
        raise UsageError(question)
    unlisted = Participant(call_sign, "unlisted", call_sign).of_kind(kind_by_call_sign(call_sign))
    if is_placed or (unlisted.is_exempt and not plan.licenses):  # a translator is exempt wherever it is
        return unlisted
    if plan.licenses:
        reason = why_not_found(plan, call_sign)
    else:
        reason = f"{plan.name} does not list {id}. {did_you_mean(id, participants(plan))}".strip()
    raise UnplacedError(reason, "To place an unlisted station, give --city or --county.")


def _find(plan: Plan, ids: Ids, id: str) -> Participant | None:
    kind, colon, member = id.partition(":")
    if colon and kind.lower() == "county":
        return county_group(plan, _require_county(_location(plan, member)))
    if colon and kind.lower() == "area":
        return area_group(plan, _known_area(plan, ids, member))
    if not id.strip():
        raise UsageError("Give a call sign.")
    if (source := plan.source(ids.source(id))) is None:
        return None
    if not source.is_participant:
        raise UsageError(f"{source.id} is a source ({source.service}) and not a station, so it has no duties.")
    return listed_participant(plan, source)


def _find_by_call_letters(plan: Plan, call_sign: str, service: Service | None) -> Participant | None:
    """Find a listed station by another form of its call sign. Taken for unlisted, it might monitor itself."""
    if not (typed := _CALL_LETTERS.fullmatch(call_sign)):
        return None
    stations = [
        source
        for source in plan.sources.values()
        if source.is_participant
        and (listed := _CALL_LETTERS.fullmatch(source.call_sign or source.id))
        and listed[1] == typed[1]
    ]
    # An AM station's call sign has no suffix, so letters alone are its own. Otherwise they may be anyone's.
    if not service and (kind := kind_by_call_sign(call_sign)):
        service = kind.service
    if not service and len(stations) == 1 and plan.licenses and not licenses_named(plan, typed[1], None):
        service = stations[0].service  # the records show that they are nobody else's
    if matches := [source for source in stations if source.service == (service or "am")]:
        return listed_participant(plan, min(matches, key=lambda source: bool(source.repeats)))
    if stations and not service and not suffix_question(plan, call_sign, None):
        raise UsageError(
            f"{plan.name} does not list {call_sign}. Did you mean {series((each.id for each in stations), 'or')}? "
            f"For another station with these letters, give its suffix, as in {call_sign}-AM."
        )
    return None


def _with_city(plan: Plan, participant: Participant, city: City, codes: tuple[str, ...]) -> Participant:
    if participant.county and not participant.city:
        if locations.whole(participant.county) not in city.counties:
            raise UsageError(
                f"{participant.id} is in {locations.describe(participant.county)}. {city.whereabouts} "
                "To add a county that it covers, give --county."
            )
        return _with_counties(plan, participant, codes)
    return replace(_with_counties(plan, participant, (city.county, *codes)), city=city)


def _with_counties(plan: Plan, participant: Participant, codes: tuple[str, ...]) -> Participant:
    if participant.city and participant.city.county != codes[0]:  # a county that is given beats one that is derived
        areas = participant.source.areas if participant.source else ()
        participant = replace(participant, county=None, city=None, areas=areas)
    if participant.kind == "area":  # one station of the group, whose own counties are now known
        participant = replace(participant, coverage=())
    county = participant.county or _require_county(codes[0])
    coverage = tuple(code for code in dict.fromkeys((*participant.coverage, *codes)) if code != county)
    return replace(
        participant, county=county, coverage=coverage, areas=participant.areas or area_of_county(plan, county)
    )


def _with_area(plan: Plan, participant: Participant, area: str) -> Participant:
    if area in participant.areas:
        return participant
    if participant.areas and (participant.source or participant.kind == "area"):
        raise UsageError(f"{plan.name} places {participant.id} in {series(participant.areas)}, not in {area}.")
    return replace(participant, areas=(area,))


def _known_area(plan: Plan, ids: Ids, text: str) -> str:
    by_name = {area.name.casefold(): area.id for area in plan.areas.values()}
    area = ids.area(text) if ids.area(text) in plan.areas else by_name.get(text.casefold())
    if area is None:
        raise UsageError(f"{plan.name} has no area {text}. Its areas are {series(plan.areas)}.")
    return area


def _location(plan: Plan, text: str) -> str:
    return parse_county(text, plan.about.states).code_without_part()


def _require_county(code: str) -> str:
    if (found := locations.lookup(code)) is None or found.kind != "county":
        raise UsageError(
            f"{code} is {locations.describe(code)}. The county of license comes first, and must be a county."
        )
    return code
