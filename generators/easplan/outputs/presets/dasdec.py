"""DASDEC and One-Net. Alert nodes are tried from the top, and refer to named groups of locations and of events."""

from collections.abc import Iterator

from easplan.outputs.presets.codes import written_out
from easplan.outputs.presets.device import Device, Difference
from easplan.outputs.presets.differences import PARTS_UNCONFIRMED, log_or_ignore
from easplan.outputs.presets.preset import Preset, lists_of
from easplan.outputs.presets.sheet import named, render_sheet


def render(preset: Preset) -> str:
    groups = [(where.name, named(written_out(where.codes))) for where in lists_of(preset.relays)]
    return render_sheet("dasdec", DEVICE.title, preset, _differences(preset), groups=groups)


def _differences(preset: Preset) -> Iterator[Difference]:
    yield Difference(
        "Node settings",
        "We could not confirm that every version's nodes can test the originator or set a delay. If yours cannot, "
        "leave that setting out: the node then forwards from anyone, or at once.",
    )
    yield PARTS_UNCONFIRMED
    yield log_or_ignore("the default node takes both")


DEVICE = Device("dasdec", "DASDEC or One-Net", ".html", render)
