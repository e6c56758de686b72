"""A few headers, as text, with what a unit that is set up rightly does with each. Never tones: 47 CFR 11.45."""

from collections.abc import Callable, Iterator
from itertools import starmap
from typing import NamedTuple

from easplan.eas import locations
from easplan.outputs.orders.events import event_name
from easplan.outputs.presets.codes import is_part, is_whole_water, zones_of
from easplan.outputs.presets.filtering import Filtering
from easplan.outputs.presets.filters import Filter, lists_of
from easplan.plan.model import Action
from easplan.util.wording import length_of_time

# Filters look at none of these fields, so every sample has the same: 30 minutes from noon on January 1.
_TAIL = "+0030-0011200-SETUPCHK-"
_MOST_FILTERS = 4
_FAMILIAR = ("TOR", "CEM", "CAE", "EVI")
_NOT_RELAYED = {"log": "Log only", "ignore": "Do not relay"}

_Place = tuple[str, str]  # a code and its name


class Sample(NamedTuple):
    """An alert to try, and what becomes of it."""

    originator: str
    event: str
    location: str
    place: str  # the location's name
    action: Action
    filter: str = ""  # the name of the one that lists the event and matches
    hold: int = 0

    @property
    def header(self) -> str:
        return f"ZCZC-{self.originator}-{self.event}-{self.location}{_TAIL}"

    @property
    def meaning(self) -> str:
        return f"{event_name(self.event)} for {self.place}"

    @property
    def outcome(self) -> str:
        when = f"after {length_of_time(self.hold)}" if self.hold else "at once"
        return _NOT_RELAYED.get(self.action, f"Relay {when}")


def sample_headers(filtering: Filtering, *, one_list: bool) -> tuple[Sample, ...]:
    """Return the alerts that between them show up the usual mistakes in a set-up.

    A unit with `one_list` of locations is not asked to block what it cannot.
    """
    usual = [filter for filter in filtering.filters if not filter.is_for_the_state]

    def sample(originator: str, event: str, place: _Place, served: bool) -> Sample:
        for filter in usual if served else ():
            if filter.names(originator, event):
                return Sample(originator, event, *place, filter.action, filter.name, filter.hold)
        return Sample(originator, event, *place, "ignore")

    return tuple(starmap(sample, dict.fromkeys(_alerts(filtering, one_list))))


def _alerts(filtering: Filtering, one_list: bool) -> Iterator[tuple[str, str, _Place, bool]]:
    """Yield each sample's originator, event and place, and whether the station serves that place."""
    own = filtering.locations

    def near_home(move: Callable[[str], str]) -> _Place:
        return own.first(move), own.first(_name_of, move)

    def beyond_the_lists_of(event: str) -> _Place:
        # A State Primary has every county for some events, and must still keep off other areas' tests and weather.
        lists = lists_of(filter for filter in filtering.filters if one_list or event in filter.events)
        served = own.plus([code for where in lists for code in where.codes.added])
        return served.outside(str), served.outside(locations.describe)

    yield from (("PEP", event, _named(locations.NATION), True) for event in ("EAN", "NPT"))
    yield "CIV", "RMT", near_home(locations.statewide), True
    optional = [filter for filter in filtering.relays if not filter.is_national and "RMT" not in filter.events]
    optional = [filter for filter in optional if not filter.is_for_the_state]
    optional.sort(key=lambda filter: "TOR" not in filter.events)
    for filter in optional[:_MOST_FILTERS]:
        yield *_typical(filter), _added_place(filter) or near_home(str), True
    if not locations.is_statewide(first := own.notable[0]):
        originator, event = _typical(optional[0]) if optional else ("CIV", "RMT")
        if not is_part(first):
            yield originator, event, near_home(_northwest_part), True
        # A county of the same state is what shows up a statewide code left in a list.
        yield originator, event, beyond_the_lists_of(event), False
        yield "CIV", "RMT", beyond_the_lists_of("RMT"), False
    weekly = next(event for event in filtering.events if event.code == "RWT")
    yield _sender(weekly.originators, "EAS"), "RWT", near_home(str), True


def _named(code: str) -> _Place:
    return code, locations.describe(code)


def _name_of(code: str, move: Callable[[str], str]) -> str:
    return locations.describe(move(code))


def _northwest_part(code: str) -> str:
    return f"1{code[1:]}"


def _typical(filter: Filter) -> tuple[str, str]:
    event = next((event for event in _FAMILIAR if event in filter.events), filter.events[0])
    return _sender(filter.originators, "WXR" if event == "TOR" else "CIV"), event


def _sender(allowed: tuple[str, ...], usual: str) -> str:
    return usual if not allowed or usual in allowed else allowed[0]


def _added_place(filter: Filter) -> _Place | None:
    """Return a location that the plan adds. Of a whole marine area it is one zone, as warnings are addressed."""
    if not filter.where or not filter.where.added:
        return None
    code = filter.where.added[0]
    return _named(zones_of(code)[0] if is_whole_water(code) else code)
