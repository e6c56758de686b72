"""Find the state plan that a local plan belongs to, among the plans that are kept together."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from easplan.eas import locations
from easplan.plan.model import About, Plan


class PlanOutline(NamedTuple):
    """As much of a plan as tells which other it belongs to."""

    name: str
    about: About
    counties: frozenset[str]


def outline_of(plan: Plan) -> PlanOutline:
    return PlanOutline(plan.name, plan.about, frozenset(plan.counties))


def local_and_state(plans: Sequence[PlanOutline]) -> Iterator[tuple[int, int]]:
    """Yield the index of each local plan with that of its state plan, where just one can be meant."""
    states = {index: plan for index, plan in enumerate(plans) if plan.about.kind == "state"}
    for index, local in enumerate(plans):
        if local.about.kind == "local" and (local.about.inherits or local.about.part_of):
            named = [number for number, state in states.items() if _names(local.about, state)]
            found = named or [number for number, state in states.items() if _implies(local, state)]
            if len(found) == 1:
                yield index, found[0]


def _names(local: About, state: PlanOutline) -> bool:
    if local.inherits:
        return local.inherits == state.name
    return local.part_of.casefold() in map(str.casefold, (state.name, state.about.title, state.about.short_title))


def _implies(local: PlanOutline, state: PlanOutline) -> bool:
    """Return whether `part_of` must mean this plan, though it words the title in another way."""
    if local.about.inherits or local.counties.isdisjoint(state.counties):
        return False
    names = (place.name for place in filter(None, map(locations.state, state.about.states)))
    return local.counties <= state.counties or any(name.casefold() in local.about.part_of.casefold() for name in names)
