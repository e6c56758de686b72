"""DASDEC and One-Net. Alert nodes are tried from the top: three that are built in, the station's own, and a default."""

from collections.abc import Iterator, Sequence

from easplan.eas.events import NATIONAL_ALERTS, ORIGINATORS
from easplan.outputs.document.blocks import (
    Facts,
    Group,
    Items,
    Paragraph,
    Section,
    Span,
    Table,
    Text,
    joined,
    section,
    subsection,
)
from easplan.outputs.presets.codes import named_matches
from easplan.outputs.presets.device import Difference
from easplan.outputs.presets.differences import PARTS_UNCONFIRMED, log_or_ignore
from easplan.outputs.presets.filtering import Filtering
from easplan.outputs.presets.filters import Filter, lists_of
from easplan.outputs.presets.guide import code_list, guide, location_list
from easplan.outputs.presets.sample_headers import Sample
from easplan.util.wording import series

# No node of a station's own ever sees these events, unless the built-in one is narrowed or disabled.
_BUILT_IN = {**dict.fromkeys(NATIONAL_ALERTS, "NATIONAL"), "RMT": "RMT", "RWT": "RWT"}
_BY_HAND = "If it is not forwarded, the node BY HAND waits for you. Listen to it, and forward it if it is the State's."
_FIPS_GROUPS = (
    "This unit needs the statewide code listed beside the counties. Enter it as “Entire (your state) (000)”, and never "
    "as “Any location (***)”, which may match every county. If you limit the IPAWS input to a group, it must have "
    "every code here."
)
_NODES = (
    "Keep this order: the first node that matches decides. From the factory the unit forwards everything, every area's "
    "monthly test included, so edit RMT, RWT and the default node. To change a node, enable it, click Edit, and finish "
    "with Accept. Remove any custom node that is not here. A new one goes last, so add them in "
    "this order. Leave GPI Hold and the audio as they are."
)
_AUTO_FORWARD = (
    Span("Tick "),
    Span("Enable Auto-Forward Mode", "strong"),
    Span(
        ". Without it, these nodes wait for an operator. Afterward, confirm that your sources' weekly tests still "
        "appear in the log."
    ),
)
_TIMERS = (
    "Switch off any timer that changes between automatic and manual forwarding, unless an operator is on duty in its "
    "manual hours. A timer overrides that box."
)
_DUPLICATES = (
    "Set the unit not to forward an alert again if it differs only in station ID. Otherwise one test, heard from two "
    "of your sources, may air twice. We could not confirm the factory's setting. This screen is software 3.0's."
)
_WEEKLY_TEST = (
    "Under Setup > Alert Agent > FIPS Groups, make a group named WEEKLY with only this location. Choose that group in "
    "the station's settings for its weekly test."
)
_TEST_NODE = (
    "Test Node airs nothing. It takes a FIPS group, so make one named CHECK, and give it only the location of the row "
    "that you try. Choose any input and station ID. Delete CHECK afterward."
)


def _steps(filtering: Filtering) -> Iterator[Section]:
    airing = (*filtering.relays, *filtering.by_hand)
    groups = (location_list(where.name, where.codes.each(named_matches), filtering) for where in lists_of(airing))
    yield section("Setup > Alert Agent > FIPS Groups", Paragraph(_FIPS_GROUPS), *groups)
    custom = [
        (filter, events) for filter in airing if (events := [one for one in filter.events if one not in _BUILT_IN])
    ]
    if custom:
        rows = tuple((filter.name, code_list(events)) for filter, events in custom)
        yield section("Setup > Alert Agent > EAS Code Groups", Table(("Group", "Event codes"), rows), id="code-groups")
    nodes = (
        subsection("NATIONAL (built in)", Paragraph("Leave it as it is. It takes EAN and NPT.")),
        *(_node(event, _deciding_filter(filtering, event), built_in=True) for event in ("RMT", "RWT")),
        *(_node(filter.name, filter, built_in=False) for filter, _ in custom),
        subsection(
            "Default node (built in)", Facts((("Action", "Activate"), ("Forwarding Action", "Block Forwarding")))
        ),
    )
    yield section("Setup > Alert Agent > Manage Alert Nodes", Paragraph(_NODES), Items(nodes, "number", layout="cards"))
    yield section("Setup > Station > Global Options", Paragraph(_AUTO_FORWARD), Paragraph(_TIMERS))
    yield section("Alert Policies: duplicates", Paragraph(_DUPLICATES), id="duplicates")


def _deciding_filter(filtering: Filtering, event: str) -> Filter:
    return next(filter for filter in filtering.filters if event in filter.events)


def _node(name: str, filter: Filter, *, built_in: bool) -> Group:
    """Return an alert node's fields, in the words and the order of the unit's screen."""
    forwarding = "During Auto-Forward Mode" if filter.may_air else "Block Forwarding"
    fields: dict[str, Text] = {
        "Enabled": "ticked",
        "Input Sources": "all",
        "Event Codes": name,
        "FIPS Locations": filter.where.name if filter.where else "All Locations",
        "Orig Code": code_list(filter.originators or tuple(ORIGINATORS)),
        "Station ID": code_list(["*"]),
        "Action": "Activate",
        "Forwarding Action": "Manual" if filter.by_hand else forwarding,
        "Play Scheduling": "As Soon As Possible" if filter.may_air else "",
    }
    title = f"{name} ({'built in' if built_in else 'add this'})"
    return subsection(title, Facts(tuple((label, value) for label, value in fields.items() if value)))


def _trials(samples: Sequence[Sample]) -> tuple[Paragraph, Table]:
    rows = tuple(
        (
            code_list([sample.event]),
            code_list([sample.originator]),
            joined([code_list([sample.location]), sample.place], " "),
            f"{_node_name(sample)}, which {'forwards' if sample.action == 'relay' else 'blocks'}",
        )
        for sample in samples
    )
    return Paragraph(_TEST_NODE), Table(("Event", "Orig Code", "Location in CHECK", "Must match"), rows)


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


DEVICE = guide(
    "dasdec",
    "DASDEC or One-Net",
    _steps,
    _differences,
    checks=_trials,
    by_hand=_BY_HAND,
    weekly_test=_WEEKLY_TEST,
    inputs=(4, "The maker's guide shows four"),
)
