"""The part of a station's orders that decides what its unit airs."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from easplan.outputs.orders.events import EventOrder
from easplan.outputs.orders.locations import Locations
from easplan.outputs.orders.orders import Orders
from easplan.outputs.presets.filters import Filter, events_of, filters_for, lists_of


@dataclass(frozen=True, eq=False)
class Filtering:
    """A station's events and locations, and the ordered filters that follow from them."""

    events: tuple[EventOrder, ...]
    locations: Locations
    has_county: bool
    attention_signal: int | None
    filters: tuple[Filter, ...]

    @property
    def relays(self) -> tuple[Filter, ...]:
        return tuple(filter for filter in self.filters if filter.action == "relay")

    @property
    def by_hand(self) -> tuple[Filter, ...]:
        return tuple(filter for filter in self.filters if filter.by_hand)

    @property
    def relayed_events(self) -> list[str]:
        return events_of(self.relays)

    @property
    def relayed_locations(self) -> Locations:
        """All that any relay filter has, for a device with one list: too many alerts are better than a missed one."""
        return self.locations.plus([code for where in lists_of(self.relays) for code in where.codes.added])

    def with_codes(self, write: Callable[[str], Sequence[str]]) -> list[tuple[Filter, tuple[str, ...] | None]]:
        """Return each filter with its locations as `write` gives them, or with None if it is for anywhere."""
        lists = dict.fromkeys(filter.where for filter in self.filters)
        written = {where: where.codes.each(write) if where else None for where in lists}
        return [(filter, written[filter.where]) for filter in self.filters]


def filtering_of(orders: Orders) -> Filtering:
    """Return what decides which alerts a station's unit airs. Stations that filter alike get the very same value."""
    return _filtering(
        orders.events,
        orders.locations,
        orders.plan_counties,
        orders.state_codes,
        orders.has_county,
        orders.attention_signal,
    )


@lru_cache(maxsize=256)
def _filtering(
    events: tuple[EventOrder, ...],
    locations: Locations,
    plan_counties: tuple[str, ...],
    state_codes: tuple[str, ...],
    has_county: bool,
    attention_signal: int | None,
) -> Filtering:
    filters = filters_for(events, locations, plan_counties, state_codes)
    return Filtering(events, locations, has_county, attention_signal, filters)
