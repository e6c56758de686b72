"""Link the pages of a local plan and of its state plan to each other."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from easplan.analysis.local_plans import local_and_state, outline_of
from easplan.analysis.participants.roster import participants
from easplan.eas.locations import describe, whole
from easplan.outputs import addresses
from easplan.plan.model import Plan
from easplan.util.wording import series


class Pointer(NamedTuple):
    """A sentence that ends in a link to another plan."""

    words: str
    title: str
    address: str


class Related(NamedTuple):
    """The local or state plan that goes with another, and its pages for what the two share."""

    title: str
    is_local: bool
    is_inherited: bool
    page: str
    counties: Mapping[str, str]
    stations: Mapping[str, str]

    def pointer(self, station: str = "", county: str = "") -> Pointer | None:
        """Return the link for a station or a county, if the other plan has it, or with neither, for the whole plan."""
        if station or county:
            address = self.stations.get(station) or self.counties.get(county and whole(county))
            return Pointer(self._words("A local plan covers you."), self.title, address) if address else None
        where = series(map(describe, self.counties), "or")
        return Pointer(self._words(f"If you are in {where}, a local plan covers you."), self.title, self.page)

    def _words(self, opening: str) -> str:
        if not self.is_local:
            return "This plan includes the state's:" if self.is_inherited else "The state plan applies too. Read it:"
        advice = "Set up from its orders, which include the state's:" if self.is_inherited else "Read it too:"
        return f"{opening} {advice}"


def related_plans(plans: Sequence[Plan]) -> Mapping[str, list[Related]]:
    """Return, by a plan's name, its local plans or its state plan."""
    related = defaultdict(list)
    for indexes in local_and_state(list(map(outline_of, plans))):
        local, state = (plans[index] for index in indexes)
        for plan, other in ((local, state), (state, local)):
            counties = {code: addresses.county_page(other, code) for code in other.counties if code in plan.counties}
            pages = addresses.plan_page(other), counties, dict(_stations(plan, other))
            related[plan.name].append(Related(other.short_title, other is local, bool(local.inherited), *pages))
    return dict(related)


def _stations(plan: Plan, other: Plan) -> Iterator[tuple[str, str]]:
    shared = (id for id, station in participants(other).items() if station.source and id in plan.sources)
    return ((id, addresses.station_page(other, id)) for id in shared)
