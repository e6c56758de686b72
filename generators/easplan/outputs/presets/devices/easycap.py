"""EASyCAP. It is set event by event, and we know of only one list of selected locations."""

from collections.abc import Iterator

from easplan.eas.events import NATIONAL_ALERTS
from easplan.outputs.orders.events import EventOrder, event_name
from easplan.outputs.presets.codes import named_matches
from easplan.outputs.presets.device import Difference
from easplan.outputs.presets.differences import PARTS_UNCONFIRMED, log_or_ignore, no_originators, one_location_list
from easplan.outputs.presets.filtering import Filtering
from easplan.outputs.presets.guide import guide
from easplan.util.wording import series


def _values(filtering: Filtering) -> dict[str, object]:
    holds = {event: filter.hold for filter in filtering.relays for event in filter.events}
    events = tuple((event, event_name(event), holds[event]) for event in filtering.relayed_events)
    return {"events": events, "selected": filtering.relayed_locations.each(named_matches)}


def _differences(filtering: Filtering) -> Iterator[Difference]:
    yield Difference(
        "Menus",
        "We could not confirm this unit's menus, which may use other words. If it has no delay, retransmit at once.",
    )
    if tight := series(sorted(event.code for event in filtering.events if _has_tight_deadline(event))):
        yield Difference(
            "One-minute deadlines",
            f"The plan allows a minute or less for {tight}. One real unit took 76 to 78 seconds to begin each of five "
            "alerts. In your log, compare a record's own time with its “Header Tones Transmitted”. If yours is late "
            "too, tell the committee.",
        )
    yield from no_originators(filtering, "We know of no such setting on this unit")
    yield from one_location_list(filtering)
    yield PARTS_UNCONFIRMED
    yield log_or_ignore("this guide only switches retransmission off")


def _has_tight_deadline(event: EventOrder) -> bool:
    relays = [order for order in (event, event.from_state) if order and order.action == "relay"]
    return any(order.deadline <= 60 for order in relays) and event.code not in NATIONAL_ALERTS


DEVICE = guide("easycap", "EASyCAP", _values, _differences, one_list=True)
