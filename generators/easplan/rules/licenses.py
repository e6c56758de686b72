"""Hold the plan's sources against licenses.csv and weather-radio.csv. A difference is never an error."""

import datetime as dt
from collections.abc import Iterator

from easplan.analysis.licenses.discrepancies import Kind, discrepancies
from easplan.analysis.network.reach import network_without
from easplan.analysis.network.resilience import Redundancy, Resilience, redundancy, resilience
from easplan.analysis.participants.assignments import assignment_of
from easplan.analysis.participants.roster import Participant, participants, sources_and_groups
from easplan.plan.loader.load import LoadedPlan
from easplan.plan.model import Plan
from easplan.rules.assignments import NETWORK_FILES, name_list, place_to_change
from easplan.rules.registry import Problem, rule
from easplan.rules.sources import path_of
from easplan.util.wording import series

_FIXES: dict[Kind, str] = {
    "missing": "Correct the call sign, or assign another source. If the entry is new, run easplan update-licenses.",
    "differs": "Ask the station, and then correct the plan or waive this warning.",
    "silent": "Ask the station when it will return, and assign another source meanwhile.",
}
_OUTCOMES: dict[Redundancy, str] = {
    "none": "would not get the national alert",
    "unknown": "would have no confirmed path",
    "one": "would have only one path",
    "one-confirmed": "would have only one confirmed path",
}


@rule("license-missing", "warning", needs=NETWORK_FILES)
def license_missing(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A source has no license in the plan's extracts, or its license is cancelled.

    The warning names the likely station: one on the same frequency, in the same place or with almost the same
    letters. It says who monitors the source, and what the national alert's reach becomes without it. A Weather Radio
    transmitter is held against the Weather Service's list.
    """
    return _problems(loaded, "missing")


@rule("license-differs", "warning", needs=NETWORK_FILES)
def license_differs(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A source's license is for another frequency, another place or another call sign.

    Another place is another county or state. For a source with only an area, it is a county that does not touch that
    area. Orders still give the plan's value, with the license's beside it. If the plan is right, waive the warning
    under the source's id, which also takes it out of the orders.
    """
    return _problems(loaded, "differs")


@rule("license-silent", "warning", needs=NETWORK_FILES)
def license_silent(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A source has told the FCC that it is off the air, or its license is suspended.

    The warning says who monitors it, and what the national alert's reach becomes without it.
    """
    return _problems(loaded, "silent")


def _problems(loaded: LoadedPlan, kind: Kind) -> Iterator[Problem]:
    plan = loaded.plan
    for id, source in plan.as_written.sources.items() if plan.licenses or plan.weather_radio else ():
        for found in (each for each in discrepancies(plan, id) if each.kind == kind):
            listeners = tuple(each.id for each in sources_and_groups(plan).values() if _listens(plan, each, id))
            use = f"It is monitored by {name_list(listeners)}. {_reach_without(plan, id)}" if listeners else ""
            fix = "\n".join(filter(None, [found.hint, use or "Nobody is told to monitor it.", _FIXES[kind]]))
            at = path_of(source, found.key) if found.key else loaded.locate(path_of(source), key=True)
            yield Problem(at, id, found.message, fix, listeners)


def _listens(plan: Plan, listener: Participant, id: str) -> bool:
    if listener.source and listener.source.parent:
        return listener.source.repeats == id
    if listener.id == id or not (assignment := assignment_of(plan, listener)):
        return False
    return id in assignment.alternates or any(id in one.any_of for one in assignment.required + assignment.recommended)


def _reach_without(plan: Plan, id: str) -> str:
    """Return a sentence on who would be worse off for the national alert if a source were lost."""
    before = resilience(plan)
    is_relay = id in before.network.relays
    after = Resilience(network_without(plan, id)).judged if is_relay else {}
    worse = {
        each: now for each, reach in after.items() if (now := redundancy(reach)) != redundancy(before.judged[each])
    }
    clauses = [
        f"{name_list(ids)} {outcome}"
        for standing, outcome in _OUTCOMES.items()
        if (ids := [each for each in worse if worse[each] == standing])
    ]
    return f"Without it, {'; '.join(clauses) or 'the reach of the national alert is the same'}."


@rule("reception", "warning", needs=NETWORK_FILES)
def reception(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A key station must monitor a source that it is unlikely to hear.

    The signal is estimated from licenses.csv, between the two transmitter sites, with no terrain. A key station has a
    role, or is required of others. A choice is reported only if too few of its sources can be heard. The warning
    names a repeater in range, if one is known. If the link works, waive it under the listening station's id.
    """
    plan = loaded.plan
    if not plan.licenses:
        return
    from easplan.analysis.licenses.reception import unlikely_links  # here, so that other plans do not wait for it

    relays = {id for assignment in plan.monitoring.assignments for entry in assignment.required for id in entry.any_of}
    for id, station in participants(plan).items():
        if links := unlikely_links(plan, id) if station.roles or id in relays else ():
            message = f"{id} is unlikely to hear {series(map(str, links), 'or')}"
            fixes = [link.advice for link in links if link.advice] or ["Assign a nearer source."]
            fixes.append("If the link is known to work, or is not over the air, waive this warning.")
            yield Problem(place_to_change(plan, station), id, message, "\n".join(fixes), (id,))
