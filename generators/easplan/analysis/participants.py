"""Who follows the plan: the stations that it lists, the groups of those it does not, and any one of those."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from easplan.analysis.memoize import memoize
from easplan.eas import locations
from easplan.eas.names import find_counties
from easplan.plan.loader import spelling
from easplan.plan.loader.ids import Ids
from easplan.plan.model import DECODER_ONLY_SERVICES, Plan, Service, Source
from easplan.util.findings import UsageError
from easplan.util.wording import did_you_mean, series

_SERVICE_OF_SUFFIX: dict[str, Service] = {"AM": "am", "FM": "fm", "TV": "tv", "DT": "tv", "CD": "tv", "LD": "lptv"}
_CALL_LETTERS = re.compile("([KW][A-Z]{2,3})(?:-(AM|FM|TV|DT))?")


@dataclass(frozen=True, slots=True)
class Participant:
    """A participant is one station, listed or not, or the group of unlisted stations in a county or an area."""

    id: str
    kind: Literal["listed", "unlisted", "county", "area"]
    label: str
    county: str | None = None  # of license
    coverage: tuple[str, ...] = ()  # for an area's group, the counties that it stands for
    areas: tuple[str, ...] = ()
    service: Service | None = None
    source: Source | None = None  # its entry, if the plan lists it

    @property
    def is_group(self) -> bool:
        return self.kind in ("county", "area")

    @property
    def roles(self) -> tuple[str, ...]:
        return self.source.key_roles if self.source else ()

    @property
    def decoder_only(self) -> bool:
        if self.source and self.source.decoder_only is not None:
            return self.source.decoder_only
        # -LP is an LPFM or an older LPTV call sign: the service is unsure, but neither has an encoder.
        return self.service in DECODER_ONLY_SERVICES or (self.service is None and self.id.endswith("-LP"))


@memoize
def participants(plan: Plan) -> Mapping[str, Participant]:
    """Return everyone whom the monitoring rules judge, by id: listed stations, county groups, then area groups."""
    stations = (listed_participant(plan, source) for source in plan.sources.values() if follows_plan(plan, source))
    return {participant.id: participant for participant in (*stations, *_groups(plan))}


@memoize
def everyone(plan: Plan) -> Mapping[str, Participant]:
    """Return the participants and the sources that are not judged: all sources in the plan's order, then groups."""
    by_id = participants(plan)
    return {id: by_id.get(id) or listed_participant(plan, source) for id, source in plan.sources.items()} | dict(by_id)


def listed_participant(plan: Plan, source: Source) -> Participant:
    """Return any source as a participant. A repeater with no place of its own takes its parent's areas."""
    placed = next((s for s in plan.lineage(source.id) if s.areas or s.county), source)
    areas = placed.areas or _area_of(plan, placed.county)
    # One company has many cable systems, and no call sign tells them apart.
    needs_city = source.service == "cable" and source.city not in source.label
    label = f"{source.label} ({source.city})" if needs_city else source.label
    return Participant(source.id, "listed", label, source.county, source.coverage, areas, source.service, source)


def follows_plan(plan: Plan, source: Source) -> bool:
    """Return whether a source is a participant inside the plan. A station outside it is only a source."""
    if not source.is_participant:
        return False
    for station in plan.lineage(source.id):
        if station.areas:
            return True
        if station.county:
            return locations.whole(station.county) in plan.counties
        if station.state and station.state not in plan.about.states:
            return False
        if station.originates("national"):
            return station.id in _assigned_by_name(plan)
    return True


def county_group(plan: Plan, county: str) -> Participant:
    """Return the group of a county's unlisted stations, whether or not the county has an assignment of its own."""
    label = f"Unlisted stations in {locations.describe(county)}"
    return Participant(f"county:{county}", "county", label, county, areas=_area_of(plan, county))


def area_group(plan: Plan, area: str) -> Participant:
    """Return the group of unlisted stations that follow an area's assignment."""
    label = f"Unlisted stations in {plan.areas[area].name}"
    counties = _counties_without_assignment(plan, area) or tuple(plan.areas[area].counties)
    return Participant(f"area:{area}", "area", label, coverage=counties, areas=(area,))


def groups_in(plan: Plan, county: str) -> tuple[Participant, ...]:
    """Return the groups that a county's unlisted stations are in: none if it has no area, several if it is split."""
    by_id = participants(plan)
    if own := by_id.get(f"county:{county}"):
        return (own,)
    return tuple(by_id[f"area:{area}"] for area in plan.counties.get(county, ()))


def find_participant(
    plan: Plan, id: str, counties: Sequence[str] = (), area: str | None = None, service: Service | None = None
) -> Participant:
    """Return the participant that a person means: a listed station, a group, or an unlisted station in `counties`."""
    ids = Ids(plan.sources, plan.areas)
    codes = tuple(dict.fromkeys(_location(plan, county) for county in counties))
    found = _find(plan, ids, id) or _find_by_call_letters(plan, spelling.call_sign(id.strip()), service)
    if found is None:
        if not codes and not area:
            hint = did_you_mean(id, participants(plan))
            raise UsageError(
                f"{plan.name} does not list {id}. {hint} To place an unlisted station, give --county.".replace(
                    "  ", " "
                )
            )
        call_sign = spelling.call_sign(id.strip())
        found = Participant(
            call_sign, "unlisted", call_sign, service=_SERVICE_OF_SUFFIX.get(call_sign.rpartition("-")[2])
        )
    if codes:
        found = _with_counties(plan, found, codes)
    if area:
        found = _with_area(plan, found, _known_area(plan, ids, area))
    if found.county and not found.areas and locations.whole(found.county) not in plan.counties:
        where = locations.describe(found.county)
        if found.source and found.source.county:
            raise UsageError(f"{found.id} is in {where}, outside {plan.name}, which uses it only as a source.")
        raise UsageError(f"{where} is outside {plan.name}. Give the county of license first, or add --area.")
    return replace(found, service=service) if service and not found.source else found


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
    service = service or _SERVICE_OF_SUFFIX.get(typed[2])
    if matches := [source for source in stations if source.service == (service or "am")]:
        return listed_participant(plan, min(matches, key=lambda source: bool(source.repeats)))
    if stations and not service:
        raise UsageError(
            f"{plan.name} does not list {call_sign}. Did you mean {series((each.id for each in stations), 'or')}? "
            f"For another station with these letters, give its suffix, as in {call_sign}-AM."
        )
    return None


def _with_counties(plan: Plan, participant: Participant, codes: tuple[str, ...]) -> Participant:
    if participant.kind == "area":  # one station of the group, whose own counties are now known
        participant = replace(participant, coverage=())
    county = participant.county or _require_county(codes[0])
    coverage = tuple(code for code in dict.fromkeys((*participant.coverage, *codes)) if code != county)
    return replace(participant, county=county, coverage=coverage, areas=participant.areas or _area_of(plan, county))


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
    """Return a location's code, given the code or a name that only one county has."""
    try:
        code = spelling.location(text.strip())
    except spelling.SpellingError as error:
        raise UsageError(str(error)) from None
    if code.isdecimal():
        if len(code) == 6 and code != locations.NATION and locations.lookup(code):
            return code
        successors = series(f"{successor.code} ({successor.label})" for successor in locations.successors(code))
        raise UsageError(
            f"{text} is not a county's code." + (f" It was replaced by {successors}." if successors else "")
        )
    named = find_counties(text, plan.about.states)
    if len(named) > 1:
        raise UsageError(f"{text} could be {series((f'{each.code} ({each.label})' for each in named), 'or')}.")
    if not named:
        known = (county.name for state in plan.about.states for county in locations.counties_of(state))
        raise UsageError(f"{text} is not a county of {plan.name}. {did_you_mean(text, known) or 'Give its code.'}")
    return named[0].code


def _require_county(code: str) -> str:
    if (found := locations.lookup(code)) is None or found.kind != "county":
        raise UsageError(
            f"{code} is {locations.describe(code)}. The county of license comes first, and must be a county."
        )
    return code


def _area_of(plan: Plan, county: str | None) -> tuple[str, ...]:
    """Return a county's area, or none if the county is split, since that does not tell a station's area."""
    areas = plan.counties.get(locations.whole(county), ()) if county else ()
    return areas if len(areas) == 1 else ()


def _groups(plan: Plan) -> list[Participant]:
    assigned = {area for assignment in plan.monitoring.assignments for area in assignment.scope.areas}
    areas = [
        id
        for id, area in plan.areas.items()
        if id in assigned or not area.counties or _counties_without_assignment(plan, id)
    ]
    counties = sorted(_assigned_counties(plan) & plan.counties.keys())
    return [*(county_group(plan, code) for code in counties), *(area_group(plan, area) for area in areas)]


def _counties_without_assignment(plan: Plan, area: str) -> tuple[str, ...]:
    return tuple(code for code in sorted(plan.areas[area].counties) if code not in _assigned_counties(plan))


@memoize
def _assigned_counties(plan: Plan) -> frozenset[str]:
    return frozenset(locations.whole(code) for a in plan.monitoring.assignments for code in a.scope.counties)


@memoize
def _assigned_by_name(plan: Plan) -> frozenset[str]:
    return frozenset(id for assignment in plan.monitoring.assignments for id in assignment.scope.stations)
