"""EASyCAP. It is set event by event, and we know of only one list of selected locations."""

from collections.abc import Iterator

from easplan.eas.events import NATIONAL_ALERTS
from easplan.outputs.document.blocks import Paragraph, Section, Table, section
from easplan.outputs.orders.events import EventOrder, event_name
from easplan.outputs.presets.codes import named_matches
from easplan.outputs.presets.device import Difference
from easplan.outputs.presets.differences import PARTS_UNCONFIRMED, log_or_ignore, no_originators, one_location_list
from easplan.outputs.presets.filtering import Filtering
from easplan.outputs.presets.guide import code_list, guide, location_list, minutes
from easplan.util.wording import series


def _steps(filtering: Filtering) -> Iterator[Section]:
    selected = filtering.relayed_locations.each(named_matches)
    yield section("Locations", location_list("Selected locations", selected, filtering))
    holds = {event: filter.hold for filter in filtering.relays for event in filter.events}
    rows = tuple((code_list([event]), event_name(event), minutes(holds[event])) for event in filtering.relayed_events)
    how = Paragraph(
        f"Switch retransmission on for these {len(rows)} events, and off for every other. Confirm that your sources' "
        "weekly tests still appear in the log."
    )
    yield section("Events", how, Table(("Code", "Event", "Delay"), rows), id="events")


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


DEVICE = guide("easycap", "EASyCAP", _steps, _differences, one_list=True)
