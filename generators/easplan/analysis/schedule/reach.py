"""Find the areas that a monthly test cannot get to from its sender."""

import datetime as dt
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from easplan.analysis.alerts.trace import out_of_reach
from easplan.analysis.network.resilience import resilience
from easplan.analysis.participants.assignments import assignment_of, gap_of
from easplan.analysis.participants.roster import Participant, listed_participant, participants
from easplan.analysis.participants.senders import state_codes
from easplan.analysis.schedule.dates import is_local_role
from easplan.eas import locations
from easplan.eas.header import Header
from easplan.plan.model import Plan, Source
from easplan.plan.values import is_key_role


class Shortfall(NamedTuple):
    """An area where the stations that follow its assignment, or one county's, have no way to hear a test."""

    area: str
    groups: tuple[Participant, ...]  # empty if no station there has the sender's role


def shortfalls(plan: Plan, party: str, codes: Collection[str]) -> Iterator[Shortfall]:
    """Yield each area that a test from this source or role does not get through. `codes` are its locations, if given.

    Nothing is known of a sender that is only a name.
    """
    areas = [
        id
        for id, area in plan.areas.items()
        if not codes or any(locations.matches(code, area.counties) for code in codes)
    ]
    if source := plan.source(party):
        if source.is_participant or not _has_way_in_by_cap(plan, source):
            yield from _unreached(plan, [source], areas, codes)
    elif is_local_role(party):
        primaries = [listed_participant(plan, source) for source in _holders(plan, "LP")]
        for area in areas:
            own = [one.source for one in primaries if one.source and area in one.areas]
            if senders := [source for source in own if source.has_role(party)]:
                yield from _unreached(plan, senders, [area], codes or plan.areas[area].counties)
            elif own:  # an area with no Local Primary at all is another rule's to report
                yield Shortfall(area, ())
    elif is_key_role(party) and (senders := _holders(plan, party)):
        yield from _unreached(plan, senders, areas, codes)


def _holders(plan: Plan, role: str) -> list[Source]:
    return [source for source in plan.sources.values() if source.key_roles and source.has_role(role)]


def _has_way_in_by_cap(plan: Plan, agency: Source) -> bool:
    """Return whether the plan has an agency's kind of alert enter at a CAP server, which everyone polls."""
    servers = filter(None, map(plan.source, plan.cap_servers))
    return any(server.originates(level) for server in servers for level in agency.origin_of)


def _unreached(plan: Plan, senders: Sequence[Source], areas: list[str], codes: Collection[str]) -> Iterator[Shortfall]:
    """Yield the areas with groups that none of these senders can get a test to."""
    missed = [one for one in participants(plan).values() if one.is_group and set(one.areas).intersection(areas)]
    tested = codes or (state_codes(plan) if plan.about.kind == "state" else plan.counties)
    header = Header("EAS", "RMT", tuple(tested), dt.timedelta(hours=1), 1, dt.time(), "")
    for sender in senders:
        # Most monitor the sender itself, and then there is nothing to simulate.
        missed = [group for group in missed if not _needs_no_relay(plan, group, sender.id)]
        missed = missed and out_of_reach(plan, header, sender.id, missed)
    # One that even the national alert does not reach has a deeper fault, which is reported as that.
    missed = [group for group in missed if resilience(plan).reaches[group.id].reached is not False]
    for area in areas:
        if groups := tuple(group for group in missed if area in group.areas):
            yield Shortfall(area, groups)


def _needs_no_relay(plan: Plan, group: Participant, sender: str) -> bool:
    """Return whether a group monitors the sender, or may do for all that the plan says."""
    assignment = assignment_of(plan, group)
    if assignment is None or gap_of(plan, group):
        return True
    return any(sender in entry.any_of for entry in assignment.required)
