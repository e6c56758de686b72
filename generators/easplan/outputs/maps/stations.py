"""Key stations on the map. Plans give no transmitter sites, so a station stands at its county, or else its area."""

from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

from easplan.analysis.assignments import assignment_of
from easplan.analysis.participants import listed_participant
from easplan.analysis.reach import network
from easplan.eas import locations
from easplan.outputs.maps.projection import Point
from easplan.outputs.maps.regions import regions
from easplan.plan.model import Plan, Source


class Spot(NamedTuple):
    at: Point
    name: str
    by_county: bool


@dataclass(frozen=True, slots=True)
class KeyStations:
    placed: dict[Spot, list[Source]]
    unplaced: list[Source]
    links: list[tuple[int, int]]  # from the spot that is heard to the spot that listens, by position in `placed`


def key_stations(plan: Plan) -> KeyStations:
    """The stations that have a role, or that pass the national alert on to others."""
    relays = set() if plan.monitoring.withheld else set(network(plan).relays)
    placed: defaultdict[Spot, list[Source]] = defaultdict(list)
    unplaced: list[Source] = []
    for source in plan.sources.values():
        if source.is_participant and (source.key_roles or source.id in relays):
            spot = _spot(plan, source)
            (placed[spot] if spot else unplaced).append(source)
    position = {source.id: index for index, sources in enumerate(placed.values()) for source in sources}
    links = {
        (position[heard], here)
        for id, here in position.items()
        for heard in _monitored(plan, plan.sources[id])
        if position.get(heard, here) != here
    }
    return KeyStations(dict(placed), unplaced, sorted(links))


def _monitored(plan: Plan, source: Source) -> list[str]:
    if plan.monitoring.withheld:
        return []
    if source.parent:
        return [source.parent]
    assignment = assignment_of(plan, listed_participant(plan, source))
    return [id for entry in assignment.required for id in entry.any_of] if assignment else []


def _spot(plan: Plan, source: Source) -> Spot | None:
    place = locations.lookup(source.county) if source.county else None
    if place and place.longitude is not None and place.latitude is not None:
        return Spot((place.longitude, place.latitude), f"Licensed in {place.label}", by_county=True)
    for area in source.areas:
        if region := regions(plan).get(area):
            return Spot(region.centre, f"Somewhere in {region.name}: the plan gives no county", by_county=False)
    return None
