"""A few headers, as text, with what a unit that is set up rightly does with each. Never tones: 47 CFR 11.45."""

from collections.abc import Iterator
from typing import NamedTuple

from easplan.analysis.filters import Filter, hold_seconds
from easplan.eas import locations
from easplan.outputs.orders import event_name
from easplan.outputs.presets.codes import is_part, is_whole_water, zones_of
from easplan.outputs.presets.preset import Preset, lists_of
from easplan.util.wording import length_of_time

# Filters look at none of these fields, so every check has the same: 30 minutes from noon on January 1.
_TAIL = "+0030-0011200-SETUPCHK-"
_MOST_FILTERS = 4
_FAMILIAR = ("TOR", "CEM", "CAE", "EVI")


class Check(NamedTuple):
    header: str
    meaning: str
    outcome: str


def checks(preset: Preset) -> list[Check]:
    return [_check(preset, *alert) for alert in dict.fromkeys(_alerts(preset))]


def _alerts(preset: Preset) -> Iterator[tuple[str, str, str]]:
    home = preset.duties.locations[0]
    yield from (("PEP", "EAN", locations.NATION), ("PEP", "NPT", locations.NATION))
    yield "CIV", "RMT", locations.statewide(home)
    optional = [filter for filter in preset.relays if not filter.is_national and "RMT" not in filter.events]
    optional.sort(key=lambda filter: "TOR" not in filter.events)
    for filter in optional[:_MOST_FILTERS]:
        yield *_typical(filter), _added_place(filter) or home
    if not locations.is_statewide(home):
        originator, event = _typical(optional[0]) if optional else ("CIV", "RMT")
        if not is_part(home):
            yield originator, event, f"1{home[1:]}"
        if other := _county_not_served(preset, home):
            yield originator, event, other
    yield _sender(preset.duties.events["RWT"].originators, "EAS"), "RWT", home


def _typical(filter: Filter) -> tuple[str, str]:
    event = next((event for event in _FAMILIAR if event in filter.events), filter.events[0])
    return _sender(filter.originators, "WXR" if event == "TOR" else "CIV"), event


def _sender(allowed: tuple[str, ...], usual: str) -> str:
    return usual if not allowed or usual in allowed else allowed[0]


def _added_place(filter: Filter) -> str | None:
    """For a whole marine area, one of its zones: that is how warnings are addressed."""
    if not filter.where or not filter.where.added:
        return None
    code = filter.where.added[0]
    return zones_of(code)[0] if is_whole_water(code) else code


def _county_not_served(preset: Preset, home: str) -> str | None:
    """One in the same state, which is what shows up a statewide code left in a list."""
    served = {locations.whole(code) for where in lists_of(preset.filters) for code in where.codes}
    place = locations.lookup(home)
    counties = locations.counties_of(place.state) if place else ()
    return next((county.code for county in counties if county.code not in served), None)


def _check(preset: Preset, originator: str, event: str, code: str) -> Check:
    duty = preset.duties.response(originator, event, [code])
    hold = hold_seconds(event, duty)
    outcomes = {
        "relay": f"Relay after {length_of_time(hold)}" if hold else "Relay at once",
        "log": "Log only",
        "ignore": "Do not relay",
    }
    meaning = f"{event_name(event)} for {locations.describe(code)}"
    return Check(f"ZCZC-{originator}-{event}-{code}{_TAIL}", meaning, outcomes[duty.action])
