"""Tell who sent an alert, and so its level."""

from __future__ import annotations

from collections.abc import Collection
from typing import TYPE_CHECKING

from easplan.eas import locations
from easplan.eas.events import NATIONAL_ALERTS
from easplan.plan.model import Level, Plan
from easplan.util.memoize import memoize

if TYPE_CHECKING:
    from easplan.eas.header import Header

STATE_ORIGINATORS = ("CIV", "EAS")  # a State Primary may send for the State under its own code


def level_of(plan: Plan, header: Header, senders: Collection[str] = ()) -> Level:
    """Return an alert's level, which decides where it enters the plan and who carries it."""
    if header.event in NATIONAL_ALERTS:
        return "national"
    if header.originator == "WXR":
        return "weather"
    policy = plan.events.get(header.event)
    if policy and (policy.level == "state" or (policy.from_state and is_from_state(plan, header, senders))):
        return "state"
    statewide = any(locations.is_statewide(code) and not locations.is_marine(code) for code in header.locations)
    return "state" if statewide else "local"


def is_from_state(plan: Plan, header: Header, senders: Collection[str] = ()) -> bool:
    """Return whether an alert is known to be the State's. `senders` are the sources that are said to send it.

    A header shows it by its state's location code, or by a state agency's sender ID, which the first relay replaces.
    """
    return header.originator in STATE_ORIGINATORS and (
        any(locations.matches(code, state_codes(plan)) for code in header.locations)
        or header.sender.strip().upper() in state_sender_ids(plan)
        or any(source.originates("state") for source in filter(None, map(plan.source, senders)))
    )


@memoize
def state_codes(plan: Plan) -> tuple[str, ...]:
    """Return the location code of each of the plan's states."""
    return tuple(state.code for state in filter(None, map(locations.state, plan.about.states)))


@memoize
def state_sender_ids(plan: Plan) -> tuple[str, ...]:
    """Return the sender IDs that only the State uses. A station's is none, since it is on local alerts too."""
    origins = (source for source in plan.sources.values() if source.originates("state") and not source.is_participant)
    return tuple(source.sender_id.upper() for source in origins if source.sender_id)
