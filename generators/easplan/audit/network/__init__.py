"""Audit a whole network from its stations' logs: who passed on each test, where it stopped, and which links work."""

import datetime as dt
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from easplan.audit import Audit, AuditOptions
from easplan.audit.log_findings import unreadable_files
from easplan.audit.logs import Progress, quiet
from easplan.audit.network.breaks import Chain, follow_chain
from easplan.audit.network.links import Links, links_of
from easplan.audit.network.stations import NetworkStations
from easplan.audit.network.tests import months_without_test, network_tests
from easplan.audit.owners import StationLogs
from easplan.audit.questions import AuditQuestion
from easplan.audit.stations import audit_stations
from easplan.plan.model import Plan
from easplan.util.findings import Finding, in_file_order


@dataclass(frozen=True, slots=True)
class NetworkAudit:
    stations: NetworkStations
    chains: tuple[Chain, ...]  # one for each test or statewide alert, in order of time
    without_test: Mapping[str, Sequence[str]]  # by month's test: the stations to which no log shows one addressed
    links: Links
    findings: tuple[Finding, ...]  # about the files that could not be used
    questions: tuple[AuditQuestion, ...]  # which would place those that are no station's
    today: dt.date

    @property
    def has_fault(self) -> bool:
        """Return whether a test stopped anywhere, or a file could not be used."""
        return bool(self.findings) or any(chain.breaks or chain.untraced for chain in self.chains)

    @property
    def plan(self) -> Plan:
        return self.stations.plan

    @property
    def audits(self) -> Mapping[str, Audit]:
        return self.stations.audits


def audit_network(plan: Plan, found: StationLogs, options: AuditOptions, progress: Progress = quiet) -> NetworkAudit:
    """Audit each station that has a log, and follow each test through them all."""
    # A committee cannot vouch for the days that each log covers.
    logged = audit_stations(plan, found, replace(options, logs_cover_dates=False), {}, progress)
    unreadable = (finding for audit in logged.audits.values() for finding in unreadable_files(audit.evidence))
    findings = tuple(in_file_order([*logged.findings, *unreadable]))
    stations = NetworkStations(plan, logged.audits)
    tests = network_tests(stations, options.since, options.until)
    chains = tuple(follow_chain(stations, test) for test in tests)
    untested = months_without_test(stations, tests)
    return NetworkAudit(stations, chains, untested, links_of(stations), findings, logged.questions, options.today)
