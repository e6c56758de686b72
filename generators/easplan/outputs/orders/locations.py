"""A station's location codes, and the three ways in which an output may write them.

An output hands over a function that writes one code, and never walks the codes itself. That is what lets the website's
form leave a slot where they go, and fill it in for a station whose counties were not known when the site was built.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, zip_longest
from typing import Any, Self

from easplan.eas import locations

FAR_AWAY = ("015005", "048301")  # Kalawao County, HI and Loving County, TX


@dataclass(frozen=True)
class Locations:
    """A list of location codes. Iterating gives each once, to be printed as it is."""

    own: tuple[str, ...]  # the county of license first, if it is known
    added: tuple[str, ...] = ()  # by the plan, for some events

    def plus(self, codes: Sequence[str]) -> Self:
        return replace(self, added=(*self.added, *codes))

    def each(self, write: Callable[..., Sequence[str]], *arguments: Any) -> tuple[str, ...]:
        """Return what `write(code, *arguments)` gives: every code's first text, then every second, with no repeats."""
        texts = zip_longest(*(write(code, *arguments) for code in (*self.own, *self.added)))
        return tuple(dict.fromkeys(filter(None, chain.from_iterable(texts))))

    def first(self, write: Callable[..., str], *arguments: Any) -> str:
        """Return `write(code, *arguments)` for the first code, which is the county of license if that is known."""
        return write(self.own[0], *arguments)

    def outside(self, write: Callable[..., str], *arguments: Any) -> str:
        """Return `write(code, *arguments)` for a county that is not in the list, in the same state if there is one."""
        listed = {locations.whole(code) for code in (*self.own, *self.added)}
        home = locations.lookup(self.own[0])
        others = chain((county.code for county in locations.counties_of(home.state if home else "")), FAR_AWAY)
        return write(next((code for code in others if code not in listed), FAR_AWAY[0]), *arguments)

    @property
    def notable(self) -> tuple[str, ...]:
        """The codes on which a layout may depend: all but the plain counties and marine zones that are covered."""
        first, *rest = self.own
        unusual = (code for code in rest if code != locations.whole(code) or locations.is_statewide(code))
        return (first, *unusual, *self.added)

    def __iter__(self) -> Iterator[str]:
        return iter(self.each(_itself))


def _itself(code: str) -> list[str]:
    return [code]


def locations_text(codes: Locations, states: tuple[str, ...]) -> str:
    """Return codes with short names, as in '026163 Wayne, 039095 Lucas (OH)', for a plan of these states."""
    return ", ".join(codes.each(_with_short_name, states))


def _with_short_name(code: str, states: tuple[str, ...]) -> list[str]:
    if (place := locations.whole_county(code)) is None:
        name = locations.describe(code)
    else:
        name = place.name if states == (place.state,) else f"{place.name} ({place.state})"
    return [f"{code}\N{NO-BREAK SPACE}{name}"]
