"""Compare the plan's links with those that the logs show, and work out reach on the ones that work."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from easplan.analysis.network.reach import Network, Reach, network
from easplan.analysis.network.resilience import Redundancy, Resilience
from easplan.audit import Audit
from easplan.audit.checks import Check
from easplan.audit.network.stations import NetworkStations
from easplan.audit.senders import Unassigned, unassigned_senders

_TOO_SHORT = "Its log has no whole week in which a test was due."


class UnheardLink(NamedTuple):
    station: str
    sources: tuple[str, ...]  # several, where any of them would do
    weeks: int  # in which its audit finds the miss; with none, it is not known that the link fails
    reason: str  # why that is not known


class NetworkReach(NamedTuple):
    """This says how the national alert reaches each station and county."""

    stations: Mapping[str, Reach]
    counties: Mapping[str, Redundancy]


@dataclass(frozen=True, slots=True)
class Links:
    never_heard: tuple[UnheardLink, ...]
    unassigned: tuple[tuple[str, Unassigned], ...]  # each with the station that heard it
    planned: NetworkReach
    working: NetworkReach


def links_of(stations: NetworkStations) -> Links:
    """Return the links that the logs do not confirm, those that they add, and reach with those changes.

    A link that no log can judge is taken to work as the plan has it.
    """
    plan, audits = stations.plan, stations.audits
    never_heard = tuple(link for id, audit in audits.items() for link in _never_heard(id, audit, stations.heard[id]))
    unassigned = tuple((id, sender) for id, audit in audits.items() for sender in unassigned_senders(audit))
    unheard = {(link.station, source) for link in never_heard if link.weeks for source in link.sources}
    working = Network(plan, unheard=unheard, heard=stations.heard)
    return Links(never_heard, unassigned, _standing(stations, network(plan)), _standing(stations, working))


def _never_heard(id: str, audit: Audit, heard: set[str]) -> Iterator[UnheardLink]:
    """Yield each of a station's receivers for which no week of its audit has a record."""
    lacking: dict[tuple[str, ...], list[Check]] = defaultdict(list)
    for check in audit.checks:
        if check.receiver and check.status not in ("found", "stand-in"):
            lacking[check.receiver].append(check)
    for receiver, checks in lacking.items():
        if len(checks) == len(audit.weeks) and (sources := tuple(each for each in receiver if each not in heard)):
            weeks = sum(check.status == "not found" for check in checks)
            reason = next((check.advice for check in checks if check.status == "not known"), _TOO_SHORT)
            yield UnheardLink(id, sources, weeks, "" if weeks else reason)


def _standing(stations: NetworkStations, paths: Network) -> NetworkReach:
    reaches = {id: paths.reach(duties.participant) for id, duties in stations.duties.items()}
    return NetworkReach(reaches, Resilience(paths).counties)
