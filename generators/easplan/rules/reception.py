"""Check that the key stations can probably hear what they must monitor."""

import datetime as dt
from collections.abc import Iterator

from easplan.analysis.participants import participants
from easplan.plan.loader.load import LoadedPlan
from easplan.rules.assignments import NETWORK_FILES, place_to_change
from easplan.rules.registry import Problem, rule
from easplan.util.wording import series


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
    from easplan.analysis.reception import unlikely_links  # here, so that other plans do not wait for it

    relays = {id for assignment in plan.monitoring.assignments for entry in assignment.required for id in entry.any_of}
    for id, station in participants(plan).items():
        if links := unlikely_links(plan, id) if station.roles or id in relays else ():
            message = f"{id} is unlikely to hear {series(map(str, links), 'or')}"
            fixes = [link.advice for link in links if link.advice] or ["Assign a nearer source."]
            fixes.append("If the link is known to work, or is not over the air, waive this warning.")
            yield Problem(place_to_change(plan, station), id, message, "\n".join(fixes), (id,))
