"""DASDEC and One-Net. Alert nodes are tried from the top: three that are built in, the station's own, and a default."""

from collections.abc import Iterator
from typing import NamedTuple

from easplan.eas.events import NATIONAL_ALERTS, ORIGINATORS
from easplan.outputs.presets.codes import named_matches
from easplan.outputs.presets.device import Difference
from easplan.outputs.presets.differences import PARTS_UNCONFIRMED, log_or_ignore
from easplan.outputs.presets.filtering import Filtering
from easplan.outputs.presets.filters import Filter, lists_of
from easplan.outputs.presets.guide import guide
from easplan.outputs.presets.sample_headers import Sample, sample_headers
from easplan.util.wording import series

# No node of a station's own ever sees these events, unless the built-in one is narrowed or disabled.
_BUILT_IN = {**dict.fromkeys(NATIONAL_ALERTS, "NATIONAL"), "RMT": "RMT", "RWT": "RWT"}
_BY_HAND = "If it is not forwarded, the node BY HAND waits for you. Listen to it, and forward it if it is the State's."


class AlertNode(NamedTuple):
    """An alert node, with its fields in the unit's words."""

    name: str
    events: tuple[str, ...]
    fips_group: str
    originators: tuple[str, ...]
    forwarding: str
    may_air: bool


def _values(filtering: Filtering) -> dict[str, object]:
    tests = [_node(_deciding(filtering, event), event, (event,)) for event in ("RMT", "RWT")]
    airing = (*filtering.relays, *filtering.by_hand)
    custom = [(filter, tuple(event for event in filter.events if event not in _BUILT_IN)) for filter in airing]
    return {
        "groups": [(where.name, where.codes.each(named_matches)) for where in lists_of(airing)],
        "built_in": tests,
        "custom": [_node(filter, filter.name, events) for filter, events in custom if events],
        "trials": tuple((sample, _node_name(sample)) for sample in sample_headers(filtering, one_list=False)),
    }


def _deciding(filtering: Filtering, event: str) -> Filter:
    return next(filter for filter in filtering.filters if event in filter.events)


def _node(filter: Filter, name: str, events: tuple[str, ...]) -> AlertNode:
    fips_group = filter.where.name if filter.where else "All Locations"
    forwarding = "Manual" if filter.by_hand else "During Auto-Forward Mode" if filter.may_air else "Block Forwarding"
    return AlertNode(name, events, fips_group, filter.originators or tuple(ORIGINATORS), forwarding, filter.may_air)


def _node_name(sample: Sample) -> str:
    """Return the node that Test Node must show for a sample."""
    return _BUILT_IN.get(sample.event, sample.filter) if sample.filter else "the default node"


def _differences(filtering: Filtering) -> Iterator[Difference]:
    yield Difference(
        "Version",
        "These are the screens of software 5.1. If yours differ, make the checks below come out the same.",
    )
    yield Difference("National alerts", "The NATIONAL node forwards an EAN or NPT whatever locations it names.")
    if held := series(event for filter in filtering.relays if filter.hold for event in filter.events):
        yield Difference("No hold", f"The unit airs {held} as soon as it can, although the plan would let you wait.")
    yield PARTS_UNCONFIRMED
    yield log_or_ignore("the default node takes both")


DEVICE = guide("dasdec", "DASDEC or One-Net", _values, _differences, by_hand=_BY_HAND)
