"""Put into words how the national alert reaches a station."""

from msgspec import Struct

from easplan.analysis.network.paths import paths
from easplan.analysis.network.reach import network
from easplan.analysis.network.resilience import Redundancy, redundancy
from easplan.analysis.station.duties import Duties
from easplan.outputs.orders.sources import MonitoredSource, monitored_source
from easplan.plan.model import Plan

_VERDICTS: dict[Redundancy, str] = {
    "two": "It has a primary and a backup path: the loss of no one source cuts it off.",
    "one-confirmed": "One path is confirmed. Whether there is a second is not known.",
    "one": "It has no backup path.",
    "unknown": "Whether the national alert arrives over the air is not known, since some link on the way is not.",
    "none": "The plan gives no sure path over the air.",
}
_CHOICE = " With a choice of sources, your own path depends on which you monitor."

TitledSources = tuple[tuple[str, tuple[MonitoredSource, ...]], ...]


class Route(Struct, frozen=True):
    """A station's paths from a national origin, and their weak points."""

    standing: Redundancy
    verdict: str
    paths: TitledSources = ()  # each from its origin to the source that the station monitors
    weak_points: TitledSources = ()


def route_of(plan: Plan, duties: Duties) -> Route:
    """Return how the national alert reaches a participant."""
    if duties.participant.is_exempt:
        return Route("unknown", "It comes with the programs of the station that is rebroadcast.")
    if plan.monitoring.withheld:
        return Route("unknown", "Withheld with the monitoring assignments.")
    participant = duties.participant
    reach, found = network(plan).reach(participant), paths(network(plan), participant)

    def titled(lists: dict[str, tuple[str, ...]]) -> TitledSources:
        return tuple((title, tuple(monitored_source(plan, id) for id in ids)) for title, ids in lists.items() if ids)

    primary = "Primary path" if found.confirmed else "Path, from a source whose own feed is not known"
    weak_points = {
        "Single points of failure": reach.single_points,
        "Single points, unless the plan leaves out a feed": reach.unconfirmed_points,
    }
    if participant.source and participant.source.originates("national"):
        verdict = "The national alert enters the plan here."
    else:
        has_choice = found.primary[:-1] and any(entry.choose < len(entry.any_of) for entry in duties.required)
        verdict = _VERDICTS[redundancy(reach)] + (_CHOICE if has_choice else "")
    chains = {primary: found.primary[:-1], "Backup path": found.backup[:-1]}
    return Route(redundancy(reach), verdict, titled(chains), titled(weak_points))
