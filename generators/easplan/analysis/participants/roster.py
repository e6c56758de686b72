"""List who follows the plan: the stations that it names, and the groups of those that it does not."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal, Self

from easplan.analysis.participants.kinds import KINDS, StationKind, kind_of
from easplan.eas import locations
from easplan.eas.cities import City, find_cities
from easplan.plan.model import License, Plan, Service, Source
from easplan.util.memoize import memoize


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
    city: City | None = None  # the one from which its county is derived, if nobody gave the county
    given_kind: StationKind | None = None  # of an unlisted station, where its service does not tell
    license: License | None = None
    is_placed_by_license: bool = False  # its county is that of the license's community
    repeater: License | None = None  # the translator by whose call sign it was found

    def __hash__(self) -> int:
        return hash((self.id, self.county, self.coverage, self.areas, self.service))  # its entry would be slow to hash

    @property
    def is_group(self) -> bool:
        return self.kind in ("county", "area")

    @property
    def roles(self) -> tuple[str, ...]:
        return self.source.key_roles if self.source else ()

    @property
    def designation(self) -> str:
        """Its roles in words, or "" if it is plainly a PN."""
        words = ", ".join(self.source.designations) if self.source else ""
        return f"PN, or {words}" if words and not self.roles else words

    @property
    def station_kind(self) -> StationKind | None:
        """Its kind under the federal rules, or None if that is not known."""
        return kind_of(self.source) if self.source else self.given_kind or KINDS.get(self.service or "")

    @property
    def decoder_only(self) -> bool:
        """Whether it has no encoder. The plan may say so, and otherwise it has only what its kind needs."""
        if self.source and self.source.decoder_only is not None:
            return self.source.decoder_only
        return (kind := self.station_kind) is not None and kind.needs != "encoder"

    @property
    def is_exempt(self) -> bool:
        return self.given_kind is not None and self.given_kind.needs == "nothing"

    def of_kind(self, kind: StationKind | None) -> Self:
        """Return this unlisted station or group as one of a kind."""
        return replace(self, given_kind=kind, service=kind.service if kind else None)


@memoize
def participants(plan: Plan) -> Mapping[str, Participant]:
    """Return everyone whom the monitoring rules judge, by id: listed stations, county groups, then area groups."""
    stations = (listed_participant(plan, source) for source in plan.sources.values() if follows_plan(plan, source))
    return {participant.id: participant for participant in (*stations, *_groups(plan))}


@memoize
def sources_and_groups(plan: Plan) -> Mapping[str, Participant]:
    """Return the participants and the sources that are not judged: all sources in the plan's order, then groups."""
    by_id = participants(plan)
    return {id: by_id.get(id) or listed_participant(plan, source) for id, source in plan.sources.items()} | dict(by_id)


def listed_participant(plan: Plan, source: Source) -> Participant:
    """Return any source as a participant. A repeater with no place of its own takes its parent's areas."""
    placed = next((s for s in plan.parent_chain(source.id) if s.areas or county_of(plan, s)), source)
    areas = placed.areas or area_of_county(plan, county_of(plan, placed))
    # One company has many cable systems, and no call sign tells them apart.
    needs_city = source.service == "cable" and source.city not in source.label
    label = f"{source.label} ({source.city})" if needs_city else source.label
    county, city = county_of(plan, source), _placing_city(plan, source)
    return Participant(source.id, "listed", label, county, source.coverage, areas, source.service, source, city)


def county_of(plan: Plan, source: Source) -> str | None:
    """Return a source's county of license: the one that the plan gives, or else that of its city."""
    return city.county if (city := _placing_city(plan, source)) else source.county


def _placing_city(plan: Plan, source: Source) -> City | None:
    """Return the city that tells the county of a station for which the plan gives none, if just one can be meant."""
    if source.county or not source.city or not source.is_participant:
        return None
    cities = find_cities(source.city, [source.state] if source.state else plan.about.states)
    if own := set(source.areas):
        inside = [city for city in cities if own.intersection(plan.counties.get(city.county, ()))]
        # The plan wins: another area's county must not bring that county's own assignment with it.
        cities = tuple(inside or (city for city in cities if city.county not in _assigned_counties(plan)))
    return cities[0] if len(cities) == 1 else None


def follows_plan(plan: Plan, source: Source) -> bool:
    """Return whether a source is a participant inside the plan. A station outside it is only a source."""
    if not source.is_participant:
        return False
    for station in plan.parent_chain(source.id):
        if station.areas:
            return True
        if plan.state_plan and station.id in plan.state_plan.sources and not station.parent:
            return _is_in_local_plan(plan, plan.state_plan, station)
        # A national origin is often in another state, whose city may have a namesake in this one.
        if county := station.county if station.originates("national") else county_of(plan, station):
            return locations.whole(county) in plan.counties
        if station.state and station.state not in plan.about.states:
            return False
        if station.originates("national"):
            return station.id in _assigned_by_name(plan)
    return True


def _is_in_local_plan(plan: Plan, state: Plan, station: Source) -> bool:
    """Return whether one of the state's stations is in a local plan: by its county, or else by all of its areas."""
    if county := station.county or county_of(state, state.sources[station.id]):
        return locations.whole(county) in plan.counties
    counties = {
        code for id in state.sources[station.id].areas if id in state.areas for code in state.areas[id].counties
    }
    return bool(counties) and counties <= plan.counties.keys()


def counterpart(plan: Plan, participant: Participant, source: Source | None) -> Participant | None:
    """Return another plan's participant as this one sees it, given its entry here, or None if it lies outside."""
    county = participant.county
    if source:
        listed = listed_participant(plan, source)
        areas = listed.areas or area_of_county(plan, county)
        coverage = tuple(dict.fromkeys((*listed.coverage, *participant.coverage)))
        return replace(listed, county=listed.county if participant.city else county, coverage=coverage, areas=areas)
    if participant.source and (participant.source.parent or not participant.source.is_participant):
        return None
    # With no county of its own, it may be in any that its areas have.
    counties = [locations.whole(county)] if county else participant.coverage if participant.is_group else ()
    if counties and not any(code in plan.counties for code in counties):
        return None
    possible = {area for code in counties for area in plan.counties.get(code, ())}
    areas = tuple(possible) if len(possible) == 1 else tuple(id for id in participant.areas if id in possible)
    return replace(participant, kind=participant.kind if participant.is_group else "unlisted", source=None, areas=areas)


def in_state_plan(plan: Plan, participant: Participant) -> tuple[Plan, Participant] | None:
    """Return the plan that a local one inherits, and the participant there. Return None if no such plan holds it."""
    if (state := plan.state_plan) is None:
        return None
    if participant.county is None and not participant.is_group and participant.id not in state.sources:
        # Its area may yet tell which of the state's it is in.
        counties = tuple(code for id in participant.areas if id in plan.areas for code in plan.areas[id].counties)
        group = counterpart(state, replace(participant, kind="area", coverage=counties), None)
        is_told = not _assigned_counties(state).intersection(counties)
        return (
            (state, replace(participant, kind="unlisted", source=None, areas=group.areas * is_told)) if group else None
        )
    found = counterpart(state, participant, state.sources.get(participant.id) if participant.source else None)
    return (state, found) if found else None


def own_sources(plan: Plan) -> list[Source]:
    """Return a plan's sources, without those of an inherited plan that lie outside it."""
    written = plan.as_written.sources
    return [source for id, source in plan.sources.items() if id in written or id in participants(plan)]


def county_group(plan: Plan, county: str) -> Participant:
    """Return the group of a county's unlisted stations, whether or not the county has an assignment of its own."""
    label = f"Unlisted stations in {locations.describe(county)}"
    return Participant(f"county:{county}", "county", label, county, areas=area_of_county(plan, county))


def area_group(plan: Plan, area: str) -> Participant:
    """Return the group of unlisted stations that follow an area's assignment."""
    label = f"Unlisted stations in {plan.areas[area].name}"
    counties = _counties_without_assignment(plan, area) or tuple(plan.areas[area].counties)
    return Participant(f"area:{area}", "area", label, coverage=counties, areas=(area,))


def groups_of_county(plan: Plan, county: str) -> tuple[Participant, ...]:
    """Return the groups that a county's unlisted stations are in: none if it has no area, several if it is split."""
    by_id = participants(plan)
    if own := by_id.get(f"county:{county}"):
        return (own,)
    return tuple(by_id[f"area:{area}"] for area in plan.counties.get(county, ()))


def area_of_county(plan: Plan, county: str | None) -> tuple[str, ...]:
    """Return a county's area, or none if the county is split, since that does not tell a station's area."""
    areas = plan.counties.get(locations.whole(county), ()) if county else ()
    return areas if len(areas) == 1 else ()


def _groups(plan: Plan) -> list[Participant]:
    assigned = {area for assignment in plan.monitoring.assignments for area in assignment.scope.areas}
    areas = [
        id
        for id, area in plan.areas.items()
        if (id in assigned and not plan.inherited) or not area.counties or _counties_without_assignment(plan, id)
    ]
    counties = sorted(_assigned_counties(plan) & plan.counties.keys())
    return [*(county_group(plan, code) for code in counties), *(area_group(plan, area) for area in areas)]


def _counties_without_assignment(plan: Plan, area: str) -> tuple[str, ...]:
    return tuple(code for code in sorted(plan.areas[area].counties) if code not in _assigned_counties(plan))


@memoize
def _assigned_counties(plan: Plan) -> frozenset[str]:
    """Return the counties for which their area's group cannot stand."""
    own = frozenset(locations.whole(code) for a in plan.monitoring.assignments for code in a.scope.counties)
    if (state := plan.state_plan) is None:
        return own
    divided = (area for area in plan.areas.values() if len({state.counties.get(code) for code in area.counties}) > 1)
    return own.union(_assigned_counties(state), *(area.counties for area in divided))


@memoize
def _assigned_by_name(plan: Plan) -> frozenset[str]:
    return frozenset(id for assignment in plan.monitoring.assignments for id in assignment.scope.stations)
