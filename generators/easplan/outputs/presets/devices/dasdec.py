"""DASDEC and One-Net. Alert nodes are tried from the top, and refer to named groups of locations and of events."""

from collections.abc import Iterator

from easplan.outputs.presets.codes import (
    named_matches,
)
from easplan.outputs.presets.device import Difference, Preset
from easplan.outputs.presets.differences import PARTS_UNCONFIRMED, log_or_ignore
from easplan.outputs.presets.filters import lists_of
from easplan.outputs.presets.guide import guide


def _values(preset: Preset) -> dict[str, object]:
    return {"groups": [(where.name, where.codes.each(named_matches)) for where in lists_of(preset.relays)]}


def _differences(preset: Preset) -> Iterator[Difference]:
    yield Difference(
        "Node settings",
        "We could not confirm that every version's nodes can test the originator or set a delay. If yours cannot, "
        "leave that setting out: the node then forwards from anyone, or at once.",
    )
    yield PARTS_UNCONFIRMED
    yield log_or_ignore("the default node takes both")


DEVICE = guide("dasdec", "DASDEC or One-Net", _values, _differences)
