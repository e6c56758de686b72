"""Departures from the plan that several devices share. Only `state_as_sender` can cost a relay that it asks for."""

from collections.abc import Iterator

from easplan.outputs.presets.device import Difference
from easplan.outputs.presets.filtering import Filtering
from easplan.outputs.presets.filters import events_of, lists_of
from easplan.util.wording import series

NOT_CERTIFIED = "is not FCC-certified EAS equipment, and does not meet a station's duty to have a decoder."
RELAY_BY_HAND = "If it does not air, relay it by hand."

PARTS_UNCONFIRMED = Difference(
    "Parts of a county",
    "We could not confirm how this unit matches a code for part of a county, whose first digit is 1 to 9. "
    "If it misses the check for one below, add each county's nine parts to your lists.",
)


def log_or_ignore(how: str) -> Difference:
    """Return the difference of a unit that cannot tell logging from ignoring."""
    return Difference("Log or ignore", f"The plan tells logging from ignoring, and {how}. Neither is aired.")


def no_originators(filtering: Filtering, lacking: str) -> Iterator[Difference]:
    """Yield what follows from a unit's not testing the originator, if the plan limits any."""
    if limited := series(events_of(filter for filter in filtering.relays if filter.originators)):
        yield Difference(
            "Originators",
            f"The plan takes {limited} only from certain originators. {lacking}, so they pass from anyone.",
        )


def state_as_sender(filtering: Filtering, by_hand: str = RELAY_BY_HAND) -> Iterator[Difference]:
    """Yield what follows from a unit's not knowing who first sent an alert. `by_hand` says what its operator does."""
    opening = "A unit cannot tell who first sent an alert"
    if missed := series(events_of(filtering.by_hand)):
        yield Difference(
            "From the State",
            f"{opening}, so these settings know the State's {missed} by the statewide code. One that the State sends "
            f"for only some counties is taken for a local alert. {by_hand}",
        )
    relayed = (event for event in filtering.events if event.action == "relay")
    if extra := series(event.code for event in relayed if event.from_state and event.from_state.action != "relay"):
        yield Difference("Not from the State", f"{opening}, so it relays {extra} even when the State sends it.")


def no_statewide_list(filtering: Filtering, why: str) -> Iterator[Difference]:
    """Yield what follows from a unit's having no list for statewide alerts alone, if the plan needs one."""
    if events := series(events_of(filter for filter in filtering.relays if filter.is_for_the_state)):
        yield Difference(
            "Statewide only",
            f"The plan relays {events} only from the State. {why}, a local alert for your counties airs too.",
        )


def one_location_list(filtering: Filtering) -> Iterator[Difference]:
    """Yield what follows from a unit's having one list of locations for every event."""
    yield from no_statewide_list(filtering, "With one list")
    usual = [filter for filter in filtering.relays if not filter.is_for_the_state]
    if len(lists_of(usual)) > 1:
        wider = series(events_of(filter for filter in usual if filter.where and not filter.where.is_local))
        yield Difference(
            "One location list",
            f"The plan adds locations for {wider} alone. With one list, every selected event passes for them, "
            "their monthly tests too. If that is too many alerts, remove the added locations. "
            "Statewide alerts will still match.",
        )
