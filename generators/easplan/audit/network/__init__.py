"""Audit a whole network from its stations' logs: who passed on each test, where it stopped, and which links work."""

import datetime as dt
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from easplan.audit import Audit
from easplan.audit.logs import Progress
from easplan.audit.network.breaks import Chain, follow_chain
from easplan.audit.network.folder import audit_folder
from easplan.audit.network.links import Links, links_of
from easplan.audit.network.stations import NetworkStations
from easplan.audit.network.tests import months_without_test, network_tests
from easplan.plan.model import Plan
from easplan.util.findings import Finding


@dataclass(frozen=True, slots=True)
class NetworkAudit:
    stations: NetworkStations
    chains: tuple[Chain, ...]  # one for each test or statewide alert, in order of time
    without_test: Mapping[str, Sequence[str]]  # by month's test: the stations to which no log shows one addressed
    links: Links
    findings: tuple[Finding, ...]  # about the files that could not be used
    today: dt.date

    @property
    def plan(self) -> Plan:
        return self.stations.plan

    @property
    def audits(self) -> Mapping[str, Audit]:
        return self.stations.audits


def audit_network(
    plan: Plan,
    folder: Path,
    *,
    today: dt.date,
    log_zone: dt.tzinfo | None,
    since: dt.date | None,
    until: dt.date | None,
    counties: Mapping[str, Sequence[str]],
    progress: Progress,
) -> NetworkAudit:
    """Audit each station that has a log in the folder, and follow each test through them all.

    `counties` places, by call sign, the stations that neither the plan nor its licenses do.
    """
    audits, findings = audit_folder(plan, folder, counties, log_zone, today, since, until, progress)
    stations = NetworkStations(plan, audits)
    tests = network_tests(stations, since, until)
    chains = tuple(follow_chain(stations, test) for test in tests)
    return NetworkAudit(stations, chains, months_without_test(stations, tests), links_of(stations), findings, today)
