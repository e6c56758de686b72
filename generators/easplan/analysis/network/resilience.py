"""Work out how well each participant and county is served, and whom the loss of each source would cut off.

A county stands as its unlisted stations do: they follow the assignment that the plan gives the county or its area.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Literal

from msgspec import Struct

from easplan.analysis.network.reach import Network, Reach, network
from easplan.analysis.participants.roster import county_group, groups_of_county, participants
from easplan.eas import locations
from easplan.plan.model import Plan
from easplan.util.memoize import memoize
from easplan.util.wording import counted

Redundancy = Literal["two", "one-confirmed", "one", "unknown", "none"]

# From best to worst.
REDUNDANCY_LABELS: Mapping[Redundancy, str] = {
    "two": "two paths",
    "one-confirmed": "one confirmed path, second not known",
    "one": "one path",
    "unknown": "not known",
    "none": "no path",
}


class CutOff(Struct, frozen=True):
    """The participants and counties that would go without the national alert. Repeaters are not counted."""

    participants: tuple[str, ...] = ()  # listed stations and groups
    counties: tuple[str, ...] = ()  # a split county counts whole if any part of it is cut off

    @property
    def people(self) -> int:
        return population(self.counties)

    @property
    def extent(self) -> str:
        return f"{counted(len(self.counties), 'county', 'counties')}, {counted(self.people, 'person', 'people')}"

    def __bool__(self) -> bool:
        return bool(self.participants or self.counties)


class Loss(Struct, frozen=True):
    """The effect of losing one source."""

    source: str
    certain: CutOff
    unconfirmed: CutOff  # besides those, and only if the plan's gaps hide no other path


class Resilience:
    def __init__(self, network: Network) -> None:
        self.network = network
        self.plan = network.plan

    @cached_property
    def reaches(self) -> Mapping[str, Reach]:
        """Return the reach of every participant and group, by id."""
        return {id: self.network.reach(participant) for id, participant in participants(self.plan).items()}

    @cached_property
    def judged(self) -> Mapping[str, Reach]:
        """Return `reaches` without repeaters and without the stations that are down."""
        repeaters = {id for id, source in self.plan.sources.items() if source.parent}
        return {id: reach for id, reach in self.reaches.items() if id not in repeaters and id not in self.network.down}

    @cached_property
    def counties(self) -> Mapping[str, Redundancy]:
        """Return how well each county is served, by code. A split county counts as its worst part."""
        order = list(REDUNDANCY_LABELS)
        return {code: max(map(redundancy, parts), key=order.index) for code, parts in self._county_parts.items()}

    @cached_property
    def losses(self) -> tuple[Loss, ...]:
        """Return the loss of every source that would cut anyone off, the worst first."""
        parts = self._county_parts.items()
        stations = _by_point((id, reach.single_points) for id, reach in self.judged.items())
        unsure_stations = _by_point((id, reach.unconfirmed_points) for id, reach in self.judged.items())
        certain = {code: {id for part in each for id in part.single_points} for code, each in parts}
        unsure = {code: {id for part in each for id in part.unconfirmed_points} - certain[code] for code, each in parts}
        counties, unsure_counties = _by_point(certain.items()), _by_point(unsure.items())
        losses = (
            Loss(
                id,
                CutOff(tuple(stations[id]), tuple(counties[id])),
                CutOff(tuple(unsure_stations[id]), tuple(unsure_counties[id])),
            )
            for id in stations.keys() | unsure_stations.keys()
        )
        return tuple(sorted(losses, key=_worst_first))

    def loss_of(self, source: str) -> Loss:
        """Return the effect of losing any source. It is empty if nobody would be cut off."""
        return self._by_source.get(source) or Loss(source, CutOff(), CutOff())

    def in_plan_order(self, ids: Iterable[str]) -> tuple[str, ...]:
        """Return those of these ids that are in `judged`, in the plan's order."""
        return tuple(sorted(self._indexes.keys() & ids, key=self._indexes.__getitem__))

    @cached_property
    def _indexes(self) -> Mapping[str, int]:
        return {id: index for index, id in enumerate(self.judged)}

    @cached_property
    def _by_source(self) -> Mapping[str, Loss]:
        return {loss.source: loss for loss in self.losses}

    @cached_property
    def _county_parts(self) -> Mapping[str, list[Reach]]:
        plan = self.plan
        groups = {code: groups_of_county(plan, code) or (county_group(plan, code),) for code in plan.counties}
        return {code: [self.network.reach(group) for group in each] for code, each in groups.items()}


@memoize
def resilience(plan: Plan) -> Resilience:
    """Return the plan's resilience with nothing down. For a what-if, use `Resilience(Network(plan, down))`."""
    return Resilience(network(plan))


def redundancy(reach: Reach) -> Redundancy:
    """Return how many paths a reach amounts to."""
    if not reach.reached:
        return "unknown" if reach.reached is None else "none"
    if reach.single_points:
        return "one"
    return "one-confirmed" if reach.unconfirmed_points else "two"


def population(counties: Iterable[str]) -> int:
    """Return the counties' total population. A county that the reference data has no figure for adds nothing."""
    return sum(place.population or 0 for place in map(locations.lookup, counties) if place)


def _by_point(points: Iterable[tuple[str, Iterable[str]]]) -> defaultdict[str, list[str]]:
    dependents = defaultdict(list)
    for dependent, ids in points:
        for id in ids:
            dependents[id].append(dependent)
    return dependents


def _worst_first(loss: Loss) -> tuple[list[int], str]:
    halves = (loss.certain, loss.unconfirmed)
    return [-size for half in halves for size in (half.people, len(half.counties), len(half.participants))], loss.source
