"""EASyCAP. It is set event by event, and we know of only one list of selected locations."""

from collections.abc import Iterator

from easplan.outputs.orders import event_name
from easplan.outputs.presets.codes import written_out
from easplan.outputs.presets.device import Device, Difference
from easplan.outputs.presets.differences import PARTS_UNCONFIRMED, log_or_ignore, no_originators, one_location_list
from easplan.outputs.presets.preset import Preset
from easplan.outputs.presets.sheet import named, render_sheet


def render(preset: Preset) -> str:
    holds = {event: filter.hold for filter in preset.relays for event in filter.events}
    events = tuple((event, event_name(event), holds[event]) for event in preset.relayed_events)
    selected = named(written_out(preset.relayed_locations))
    return render_sheet("easycap", DEVICE.title, preset, _differences(preset), events=events, selected=selected)


def _differences(preset: Preset) -> Iterator[Difference]:
    yield Difference(
        "Menus",
        "We could not confirm this unit's menus, which may use other words. If it has no delay, retransmit at once.",
    )
    yield from no_originators(preset, "We know of no such setting on this unit")
    yield from one_location_list(preset)
    yield PARTS_UNCONFIRMED
    yield log_or_ignore("this sheet only switches retransmission off")


DEVICE = Device("easycap", "EASyCAP", ".html", render)
