"""One participant's duties, arranged as its page shows them."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from easplan.analysis.duties import Duties
from easplan.analysis.event_duties import EventDuty, stated_duty
from easplan.analysis.participants import Participant
from easplan.analysis.paths import paths
from easplan.analysis.reach import network
from easplan.analysis.resilience import Standing, standing
from easplan.eas import locations
from easplan.outputs import orders
from easplan.outputs.calendar import table
from easplan.plan.model import CALL_SIGN_SERVICES, Entry, Plan
from easplan.util.wording import counted, series
from easplan.website.context import Link
from easplan.website.links import source_link

_TESTS_SHOWN = 3
_MOST_NAMED = 8
_VERDICTS: dict[Standing, str] = {
    "two": "It has a primary and a backup path: the loss of no one source cuts it off.",
    "one-confirmed": "One path is confirmed. Whether there is a second is not known.",
    "one": "It has no backup path.",
    "unknown": "Whether the national alert arrives over the air is not known: the plan does not give every link.",
    "none": "The plan gives no sure path over the air.",
}


class Tuning(NamedTuple):
    source: Link
    dial: str  # its frequency or channel, or how else it arrives
    missing: bool  # it has a frequency, and the plan does not give it
    where: str


class Watch(NamedTuple):
    """One thing to monitor."""

    need: str
    inputs: str
    choice: str
    tunings: list[Tuning]
    note: str = ""


class RelayedEvent(NamedTuple):
    code: str
    name: str
    limits: str
    by_default: bool


class Relaying(NamedTuple):
    """The events that are all treated in one way."""

    action: str
    obligation: str
    events: tuple[RelayedEvent, ...]


class NextTest(NamedTuple):
    month: str
    when: str
    sender: str


@dataclass(frozen=True, slots=True)
class Route:
    standing: Standing
    verdict: str
    chains: list[tuple[str, list[Link]]]
    single_points: list[Link]
    unconfirmed_points: list[Link]


def watches(plan: Plan, duties: Duties) -> list[Watch]:
    if duties.through:
        return []
    found = [_watch(plan, "Required", entry) for entry in duties.required]
    named = {id for entry in duties.required if len(entry.any_of) == entry.choose for id in entry.any_of}
    found += [Watch("Required", "Internet", "", [_tuning(plan, id)]) for id in duties.cap if id not in named]
    found += [_watch(plan, "Recommended", entry) for entry in duties.recommended]
    if duties.alternates:
        alternates = [_tuning(plan, id) for id in duties.alternates]
        found.append(Watch("Alternate", "", "If reception is poor:", alternates))
    return found


def relaying(plan: Plan, duties: Duties) -> tuple[Relaying, ...]:
    """What must be relayed comes first, the soonest at the top."""
    groups = defaultdict(list)
    for event, duty in sorted(duties.events.items(), key=lambda item: _urgency(item[1])):
        limits = ", ".join(_limits(plan, duties, event))
        key = orders.action_text(duty).capitalize(), duty.obligation.capitalize() if duty.action == "relay" else ""
        groups[key].append(RelayedEvent(event, orders.event_name(event), limits, duty.basis == "default"))
    return tuple(Relaying(action, obligation, tuple(events)) for (action, obligation), events in groups.items())


def next_tests(plan: Plan, participant: Participant, today: dt.date) -> tuple[list[NextTest], list[str]]:
    """The tests, and the remarks on them."""
    rows = table.coming_rows(plan, today, _TESTS_SHOWN, participant)
    tests = [NextTest(row.month, _when(row), row.sender) for row in rows]
    return tests, list(table.footnotes(rows))


def route(plan: Plan, participant: Participant) -> Route:
    reach, found = network(plan).reach(participant), paths(network(plan), participant)
    titles = ("Primary path" if found.confirmed else "Path, from a source whose own feed is not known", "Backup path")
    chains = [
        (title, [*(source_link(plan, id)._replace(detail="") for id in chain[:-1]), Link(_here(participant))])
        for title, chain in zip(titles, (found.primary, found.backup), strict=True)
        if len(chain) > 1
    ]
    origin = participant.source is not None and participant.source.originates("national")
    return Route(
        standing(reach),
        "The national alert enters the plan here." if origin else _VERDICTS[standing(reach)],
        chains,
        [source_link(plan, id) for id in reach.single_points],
        [source_link(plan, id) for id in reach.unconfirmed_points],
    )


def _when(row: table.Row) -> str:
    day = {table.NOT_KNOWN: "Day not known", "Not fixed": "No fixed day"}.get(row.day, row.day)
    return f"{day} · {'time not known' if row.time == table.NOT_KNOWN else row.time}"


def _here(participant: Participant) -> str:
    return participant.label if participant.source else "Your station"


def _watch(plan: Plan, need: str, entry: Entry) -> Watch:
    whole = entry.choose == len(entry.any_of)
    choice = "" if whole else f"Any {'one' if entry.choose == 1 else entry.choose} of these:"
    tunings = [_tuning(plan, id) for id in entry.any_of]
    return Watch(need, orders.inputs_text(entry).capitalize(), choice, tunings, entry.note)


def _tuning(plan: Plan, id: str) -> Tuning:
    source, link = plan.source(id), source_link(plan, id)
    if source is None:
        return Tuning(link, "", False, "")
    missing = source.service in CALL_SIGN_SERVICES and not source.tuning
    kind = {"nwr": "Weather Radio", "cap": "CAP"}.get(source.service, ", ".join(source.key_roles))
    medium = "" if source.tuning else source.medium
    details = [source.city, "" if kind in source.label else kind, medium, orders.boosters_text(source)]
    where = " · ".join(filter(None, details))
    return Tuning(link, source.tuning, missing, where)


def _urgency(duty: EventDuty) -> tuple[int, bool, float]:
    rank = ("relay", "log", "ignore").index(duty.action)
    return rank, duty.obligation != "required", float("inf") if duty.within is None else duty.within


def _limits(plan: Plan, duties: Duties, event: str) -> Iterator[str]:
    if originators := duties.events[event].originators:
        yield f"from {series(originators, 'or')}"
    policy = plan.events.get(event)
    if policy and duties.events[event].action == "log" and stated_duty(event, policy).action == "relay":
        yield f"relay it only if you cover {series(map(locations.describe, policy.only_in), 'or', most=_MOST_NAMED)}"
    added, plan_wide = orders.further_places(plan, duties, event)
    if plan_wide:
        yield orders.PLAN_WIDE
    if added:
        places = series(map(locations.describe, added)) if len(added) < 3 else counted(len(added), "location")
        yield f"also for {places}"
