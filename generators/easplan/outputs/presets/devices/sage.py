"""Sage Digital ENDEC. Of the filters that match an alert, the one with the highest priority decides."""

from collections.abc import Iterator

from easplan.eas import locations
from easplan.outputs.document.blocks import Facts, Group, Items, Paragraph, Section, section, subsection
from easplan.outputs.presets.codes import is_whole_state, is_whole_water, with_name
from easplan.outputs.presets.device import Difference
from easplan.outputs.presets.differences import PARTS_UNCONFIRMED, no_statewide_list
from easplan.outputs.presets.filtering import Filtering
from easplan.outputs.presets.filters import Filter, LocationList, lists_of
from easplan.outputs.presets.guide import code_list, guide, location_list, minutes
from easplan.util.findings import UsageError
from easplan.util.wording import length_of_time, series

TOP_PRIORITY = 63
_STEP = 3  # leaves room for a station's own filters in between
_WAIT = 600  # seconds for an operator to send an alert by hand, as in the factory's last filter
_BY_HAND = (
    f"If it is not relayed, the filter BY HAND keeps it for {length_of_time(_WAIT)} and then drops it. Listen to it, "
    "and send it if it is the State's."
)
_NO_STATE_CODE = (
    "Add no statewide code of your own. On a Sage it matches every county of the state, and a county already matches "
    "statewide alerts."
)
_FIRMWARE = (
    "BLU needs firmware 89-32 or later, and MEP needs Rev96-1. Automation that holds alerts off adds to these holds."
)
_WEEKLY_TEST = "Put these in the outgoing template for the weekly test. We could not confirm that screen's fields."
_CAP_NOTE = "Polling first needs Rev96 or later, which calls it CAP prioritization."


def _steps(filtering: Filtering) -> Iterator[Section]:
    yield section(
        "Locations", Paragraph(_NO_STATE_CODE), *(_location_list(where, filtering) for where in _lists(filtering))
    )
    how = Paragraph(
        f"Replace the factory filters with these {len(filtering.filters)}, and run the unit in automatic mode. The "
        "highest priority that matches decides. An alert that matches none is not aired."
    )
    yield section("Filters", how, Items(tuple(_filter_cards(filtering)), layout="cards"), Paragraph(_FIRMWARE))


def _location_list(where: LocationList, filtering: Filtering) -> Group:
    places = where.codes.each(_places, _covered_states(where), _bare_states(where))
    note = "" if where.is_local else "Enter these in each filter that names this list."
    return location_list(_list_name(where), places, filtering, note)


def _lists(filtering: Filtering) -> list[LocationList]:
    """Return the lists to enter. A state's code alone would match all its counties, so Local Area stands in for it."""
    return [where for where in lists_of(filtering.filters) if not where.statewide]


def _filter_cards(filtering: Filtering) -> Iterator[Group]:
    step = min(_STEP, TOP_PRIORITY // (len(filtering.filters) - 1))
    if step == 0:
        raise UsageError(f"This plan needs {len(filtering.filters)} filters, and a Sage has only 64 priorities.")
    for rank, filter in enumerate(filtering.filters):
        signal = filtering.attention_signal if filter.may_air and filter.events != ("RWT",) else None
        fields = {
            "Originators": code_list(filter.originators),
            "Events": code_list(filter.events),
            "Locations": _list_name(filter.where) if filter.where else "any",
            "Action": _action(filter),
            "Priority": str(TOP_PRIORITY - rank * step),
            "Attention tone": f"{signal} s" if signal else "none",
            "Hold": minutes(_WAIT if filter.by_hand else filter.hold),
        }
        yield subsection(filter.name, Facts(tuple(fields.items())))


def _action(filter: Filter) -> str:
    if filter.action == "relay":
        return "Timed Relay" if filter.hold else "Automatic Relay"
    return "Log Only" if filter.action == "log" and not filter.by_hand else "Timed Ignore"


def _list_name(where: LocationList) -> str:
    return "Local Area" if where.is_local or where.statewide else f"List {where.name}"


def _places(code: str, covered: tuple[str, ...], bare: tuple[str, ...]) -> list[str]:
    """Return what to enter for a code. A county also matches its state's code, which matches all of its counties."""
    nation = with_name(locations.NATION)
    if code in bare:
        return ["", "", with_name(code) + " (leave this out if you enter any of its counties)", nation]
    if (state := locations.statewide(code)) in covered:
        return [with_name(state), "", "", nation]
    own = ["", ""] if is_whole_state(code) else [with_name(code), with_name(locations.whole(code))]
    return [*own, "", nation]


def _covered_states(where: LocationList) -> tuple[str, ...]:
    """Return the states of which every county is wanted, so that one code does for them all."""
    codes = where.codes.added if where.plan_wide else ()
    states = filter(None, map(locations.lookup, dict.fromkeys(map(locations.statewide, codes))))
    counties = {state.code: {county.code for county in locations.counties_of(state.state)} for state in states}
    return tuple(state for state, wanted in counties.items() if wanted and wanted <= set(codes))


def _bare_states(where: LocationList) -> tuple[str, ...]:
    """Return the statewide codes that must stay, since no county in the list would match that state's monthly test."""
    codes = dict.fromkeys(where.codes.notable)
    with_county = {locations.statewide(code) for code in codes if not is_whole_state(code)}
    return tuple(code for code in codes if is_whole_state(code) and code not in with_county)


def _differences(filtering: Filtering) -> Iterator[Difference]:
    lists = _lists(filtering)
    yield from no_statewide_list(filtering, "Since a Sage has no code for statewide alerts alone")
    if bare := sorted({code for where in lists for code in _bare_states(where)}):
        # A list for the whole plan has the same code, and must keep it.
        names = series(_list_name(where) for where in lists if _bare_states(where))
        yield Difference(
            "Whole state",
            f"With {series(bare)} in {names}, a Sage acts on alerts for every county of the state. It stands in for "
            "counties that the plan does not give. Replace it there with yours: statewide alerts will still match.",
        )
    if held := [filter for filter in filtering.relays if filter.hold]:
        holds = series(dict.fromkeys(length_of_time(filter.hold) for filter in held), "or")
        yield Difference(
            "Timed Relay",
            f"The hold in {series(filter.name for filter in held)} is unconfirmed: in automatic mode the unit may air "
            "at once, which still meets the plan. After the next such alert, find “Alert Received at” and “Alert sent "
            f"at” in the log. They are {holds} or more apart if the hold works, and seconds apart if it does not.",
        )
    yield Difference("National alerts", "A Sage relays an EAN whatever locations it names.")
    yield Difference(
        "All of the United States",
        "000000 needs firmware of July 2016 or later, which the 1822 never had. We could confirm how it matches only "
        "for EAN and NPT. If the unit relays for other counties, keep 000000 in NATIONAL and MONTHLY alone.",
    )
    yield PARTS_UNCONFIRMED
    if waters := sorted({code for where in lists for code in where.codes.notable if is_whole_water(code)}):
        yield Difference(
            "Marine zones", f"We expect {series(waters)} to match each zone, as a state's code does. It is unconfirmed."
        )


DEVICE = guide(
    "sage",
    "Sage Digital ENDEC",
    _steps,
    _differences,
    by_hand=_BY_HAND,
    cap_note=_CAP_NOTE,
    weekly_test=_WEEKLY_TEST,
    inputs=(4, "We believe that a Sage has six, and could not confirm it"),
)
