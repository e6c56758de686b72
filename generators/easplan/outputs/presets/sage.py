"""Sage Digital ENDEC. Of the filters that match an alert, the one with the highest priority decides."""

from collections.abc import Iterator
from typing import NamedTuple

from easplan.analysis.filters import Filter, LocationList
from easplan.analysis.memoize import memoize
from easplan.eas import locations
from easplan.outputs.presets.codes import is_whole_state, is_whole_water
from easplan.outputs.presets.device import Device, Difference
from easplan.outputs.presets.differences import PARTS_UNCONFIRMED
from easplan.outputs.presets.preset import Preset, lists_of
from easplan.outputs.presets.sheet import named, render_sheet
from easplan.plan.model import Plan
from easplan.util.findings import UsageError
from easplan.util.wording import series

TOP_PRIORITY = 63
_STEP = 3  # leaves room for a station's own filters in between


class SageFilter(NamedTuple):
    filter: Filter
    locations: str
    action: str
    priority: int
    tone: str


def render(preset: Preset) -> str:
    lists = [
        (_list_name(where), where.is_local, list(_places(preset.plan, where))) for where in lists_of(preset.filters)
    ]
    return render_sheet("sage", DEVICE.title, preset, _differences(preset), lists=lists, filters=list(_filters(preset)))


def _filters(preset: Preset) -> Iterator[SageFilter]:
    step = min(_STEP, TOP_PRIORITY // (len(preset.filters) - 1))
    if step == 0:
        raise UsageError(f"This plan needs {len(preset.filters)} filters, and a Sage has only 64 priorities.")
    for rank, filter in enumerate(preset.filters):
        signal = preset.attention_signal if filter.action == "relay" and filter.events != ("RWT",) else None
        where = _list_name(filter.where) if filter.where else "any"
        yield SageFilter(
            filter, where, _action(filter), TOP_PRIORITY - rank * step, f"{signal} s" if signal else "none"
        )


def _action(filter: Filter) -> str:
    if filter.action == "relay":
        return "Timed Relay" if filter.hold else "Automatic Relay"
    return "Log Only" if filter.action == "log" else "Timed Ignore"


def _list_name(where: LocationList) -> str:
    return "Local Area" if where.is_local else f"List {where.name}"


def _places(plan: Plan, where: LocationList) -> Iterator[tuple[str, str]]:
    stand_ins = _bare_states(where)
    for code, name in named(_codes(plan, where)):
        yield code, f"{name} (leave this out if you enter any of its counties)" if code in stand_ins else name


def _codes(plan: Plan, where: LocationList) -> list[str]:
    """A county here also matches its statewide code, and a statewide code matches every county of the state."""
    covered = _whole_states(plan) if where.plan_wide else []
    kept = [code for code in where.codes if not is_whole_state(code) and locations.statewide(code) not in covered]
    wholes = map(locations.whole, kept)
    return list(dict.fromkeys((*covered, *kept, *wholes, *_bare_states(where), locations.NATION)))


@memoize
def _whole_states(plan: Plan) -> list[str]:
    """Where every county is wanted, one code does for them all."""
    return [
        state.code
        for state in filter(None, map(locations.state, plan.about.states))
        if all(county.code in plan.counties for county in locations.counties_of(state.state))
    ]


def _bare_states(where: LocationList) -> list[str]:
    """Statewide codes that must stay, since no listed county would match the state's monthly test for them."""
    with_county = {locations.statewide(code) for code in where.codes if not is_whole_state(code)}
    return [code for code in where.codes if is_whole_state(code) and code not in with_county]


def _differences(preset: Preset) -> Iterator[Difference]:
    lists = lists_of(preset.filters)
    if bare := sorted({code for where in lists for code in _bare_states(where)}):
        # A list for the whole plan has the same code, and must keep it.
        names = series(_list_name(where) for where in lists if _bare_states(where))
        yield Difference(
            "Whole state",
            f"With {series(bare)} in {names}, a Sage acts on alerts for every county of the state. It stands in for "
            "counties that the plan does not give. Replace it there with yours: statewide alerts will still match.",
        )
    yield Difference("National alerts", "A Sage relays an EAN whatever locations it names.")
    yield Difference(
        "All of the United States",
        "000000 needs firmware of July 2016 or later, which the 1822 never had. We could confirm how it matches only "
        "for EAN and NPT. If the unit relays for other counties, keep 000000 in NATIONAL and MONTHLY alone.",
    )
    yield PARTS_UNCONFIRMED
    if waters := sorted({code for where in lists for code in where.codes if is_whole_water(code)}):
        yield Difference(
            "Marine zones", f"We expect {series(waters)} to match each zone, as a state's code does. It is unconfirmed."
        )


DEVICE = Device("sage", "Sage Digital ENDEC", ".html", render)
