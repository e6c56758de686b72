"""Lay out a network audit as JSON."""

from typing import Any

from easplan.analysis.network.resilience import CutOff, redundancy
from easplan.audit.network import NetworkAudit
from easplan.audit.network.breaks import Break, Chain
from easplan.audit.network.links import Links
from easplan.audit.network.tests import StationResult, Test
from easplan.audit.network.wording import verdict
from easplan.audit.questions import questions_data
from easplan.audit.report import log_data
from easplan.outputs.findings import findings_data


def network_data(audit: NetworkAudit) -> dict[str, Any]:
    """Return what `easplan audit-network --format json` prints."""
    plan = audit.plan
    return {
        "plan": plan.name,
        "version": plan.about.version,
        "notice": plan.notice,
        "verdict": verdict(audit)._asdict(),
        "questions": questions_data(audit.questions),
        "tests": list(map(_chain_data, audit.chains)),
        "without_test": [{"test": test, "stations": ids} for test, ids in audit.without_test.items()],
        "links": _links_data(audit.links),
        "reach": _reach_data(audit.links),
        "logs": [{"id": id, **log_data(log)} for id, each in audit.audits.items() for log in each.evidence.logs],
        **findings_data(audit.findings),
    }


def _chain_data(chain: Chain) -> dict[str, Any]:
    test = chain.test
    return {
        "event": test.header.event,
        "issued": test.issued.isoformat(),
        "originator": test.header.originator,
        "locations": list(test.header.locations),
        "participants": [_outcome_data(test, outcome) for outcome in test.outcomes.values()],
        "breaks": [stop.outcome.id for stop in chain.breaks],
        "untraced": [stop.outcome.id for stop in chain.untraced],
        "effects": list(map(_effect_data, (*chain.breaks, *chain.untraced))),
        "counties": dict(chain.counties),
    }


def _outcome_data(test: Test, outcome: StationResult) -> dict[str, Any]:
    return {
        "id": outcome.id,
        "status": outcome.status,
        "from": outcome.source,
        "after_seconds": None if outcome.delay is None else int(outcome.delay.total_seconds()),
        "late": outcome.status == "relayed" and outcome.is_fault,
        "aired": None if outcome.status == "unknown" or not outcome.is_sure else outcome.status == "relayed",
        "heard_by": test.heard_from.get(outcome.id, []),
        "remark": outcome.remark,
    }


def _effect_data(stop: Break) -> dict[str, Any]:
    below = list(stop.affected.participants)
    return {"id": stop.outcome.id, "below": below, **_extent_data(stop.affected), "cut_off": _extent_data(stop.cut_off)}


def _extent_data(cut_off: CutOff) -> dict[str, Any]:
    return {"counties": list(cut_off.counties), "people": cut_off.people}


def _links_data(links: Links) -> dict[str, Any]:
    return {
        "never_heard": [
            {"id": link.station, "sources": list(link.sources), "certain": link.weeks > 0, "remark": link.reason}
            for link in links.never_heard
        ],
        "unassigned": [
            {"id": id, "sender": each.sender, "source": each.source, "records": len(each.records)}
            for id, each in links.unassigned
        ],
    }


def _reach_data(links: Links) -> dict[str, Any]:
    planned, working = links.planned, links.working
    return {
        "participants": [
            {
                "id": id,
                "reached": reach.reached,
                "single_points": list(reach.single_points),
                "paths": redundancy(reach),
                "planned_paths": redundancy(planned.stations[id]),
            }
            for id, reach in working.stations.items()
        ],
        "counties": [
            {"code": code, "paths": paths, "planned_paths": planned.counties[code]}
            for code, paths in working.counties.items()
        ],
    }
