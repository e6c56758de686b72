"""Hold the stations of a network audit, and who listens to whom."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping
from typing import NamedTuple

from easplan.analysis.participants.assignments import assignment_of
from easplan.analysis.participants.roster import county_group, groups_of_county, participants, sources_and_groups
from easplan.analysis.station.duties import Duties, duties
from easplan.audit import Audit
from easplan.plan.model import Entry, Plan


class RequiredInput(NamedTuple):
    """A required input is one entry of an assignment, as the units that it may hear. CAP is not among them."""

    units: tuple[str, ...]
    needed: int  # how many of them must air an alert for it to be heard, whichever the station has chosen

    def hears(self, aired: Collection[str]) -> bool:
        return sum(id in aired for id in self.units) >= self.needed


class NetworkStations:
    """The stations are those that the plan lists and any other that sent a log. A repeater is part of its parent."""

    def __init__(self, plan: Plan, audits: Mapping[str, Audit]) -> None:
        self.plan, self.audits = plan, audits
        listed = (each for each in participants(plan).values() if each.source and not each.source.parent)
        self.duties: dict[str, Duties] = {each.id: duties(plan, each) for each in listed}
        self.duties |= {id: audit.evidence.duties for id, audit in audits.items()}
        self.heard = {id: _sources_heard(audit) for id, audit in audits.items()}

        # A feed or a station outside the plan keeps no log here, and may pass an alert on all the same.
        assignments = {id: assignment_of(plan, each) for id, each in sources_and_groups(plan).items() if each.source}
        required = {id: assignment.required for id, assignment in assignments.items() if assignment}
        required |= {id: each.required for id, each in self.duties.items()}
        self.receivers = {id: self._receivers(entries, self.heard.get(id, ())) for id, entries in required.items()}
        self.listeners: dict[str, list[str]] = defaultdict(list)
        for id in self.receivers:
            for source in self.sources_of(id):
                self.listeners[source].append(id)
        self.county_receivers = {code: self._receivers_in(code) for code in plan.counties}

    def unit_of(self, id: str) -> str:
        """Return the id of the source whose unit decides what this one airs."""
        return [id, *(source.id for source in self.plan.parent_chain(id))][-1]

    def sources_of(self, id: str) -> list[str]:
        """Return the units that a station is required to monitor over the air."""
        return list(dict.fromkeys(unit for receiver in self.receivers.get(id, ()) for unit in receiver.units))

    def below(self, ids: Iterable[str], takes_in: Callable[[str], bool] = lambda _: True) -> set[str]:
        """Return those who monitor these sources, those who monitor them, and so on, as far as `takes_in` allows."""
        found, waiting = set[str](), list(ids)
        while waiting:
            new = [id for id in self.listeners.get(waiting.pop(), ()) if id not in found and takes_in(id)]
            found.update(new)
            waiting += new
        return found

    def label(self, id: str) -> str:
        if id in self.duties:
            return self.duties[id].participant.label
        return source.label if (source := self.plan.source(id)) else id

    def _receivers(self, entries: tuple[Entry, ...], heard: Collection[str]) -> list[RequiredInput]:
        receivers = []
        for entry in entries:
            chosen = [id for id in entry.any_of if id in heard]  # its log shows which of a choice it took
            ids, needed = (chosen, 1) if len(chosen) >= entry.choose else (entry.any_of, entry.sources_needed)
            sources = filter(None, map(self.plan.source, ids))
            if units := tuple(self.unit_of(source.id) for source in sources if source.service != "cap"):
                receivers.append(RequiredInput(units, needed))
        return receivers

    def _receivers_in(self, county: str) -> list[RequiredInput]:
        """Return what the county's stations monitor, unless the plan lists them with an assignment of their own."""
        groups = groups_of_county(self.plan, county) or (county_group(self.plan, county),)
        assignments = filter(None, (assignment_of(self.plan, group) for group in groups))
        return [receiver for assignment in assignments for receiver in self._receivers(assignment.required, ())]


def _sources_heard(audit: Audit) -> set[str]:
    """Return the sources from which a station has any valid record."""
    receipts = (record for record in audit.receipts if record.is_valid)
    return {ids[0] for ids in map(audit.evidence.matcher.sources, receipts) if len(ids) == 1}
