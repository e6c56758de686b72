"""Decide how counties are filled. Color never stands alone: a verdict also has a pattern, and an area a letter."""

import zlib
from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from itertools import product
from string import ascii_uppercase
from typing import Literal

from easplan.analysis.network.resilience import REDUNDANCY_LABELS, Redundancy, resilience
from easplan.eas import locations
from easplan.plan.model import Plan
from easplan.util.wording import series

# From Paul Tol's "light" scheme, made for color-blind readers and for dark labels on top. Its mint is left out:
# with tritanopia it looks like its blue.
PALETTE = ("#77aadd", "#eedd88", "#ee8866", "#99ddff", "#bbcc33", "#ffaabb")


@dataclass(frozen=True, slots=True)
class Shade:
    """A county's fill, with its label in the legend."""

    label: str
    color: str
    pattern: Literal["", "stripes", "dots", "cross", "bands"] = ""
    pattern_color: str = "#00000055"
    letter: str = ""  # of an area, on the map and in the legend

    @property
    def id(self) -> str:
        """Return an id made from the shade's looks, so that two drawings on one page cannot disagree about it."""
        return f"shade-{zlib.crc32(f'{self.color}{self.pattern}{self.pattern_color}'.encode()):08x}"

    @property
    def paint(self) -> str:
        """Return the value for an SVG `fill` attribute."""
        return f"url(#{self.id})" if self.pattern else self.color


def distinct_colors(neighbors: Mapping[str, Collection[str]]) -> dict[str, str]:
    """Return a color for each region that differs from its neighbors' and is as little used as possible.

    Coloring in the reverse of fewest-neighbors-first never needs more than six for regions in one piece.
    """
    left = {id: set(others) - {id} for id, others in neighbors.items()}
    order = []
    while left:
        order.append(id := min(reversed(left), key=lambda id: len(left[id])))
        for other in left.pop(id):
            left[other].discard(id)
    colors: dict[str, str] = {}
    used: Counter[str] = Counter()
    for id in reversed(order):
        near = Counter(colors.get(other) for other in neighbors[id])
        colors[id] = min(PALETTE, key=lambda color: (near[color], used[color]))
        used[colors[id]] += 1
    return colors


GRAY = "#e9ebee"
NO_AREA = Shade("Area not known", GRAY, "dots")
WITHHELD = Shade("Withheld", GRAY)
WITHHELD_NOTE = "The monitoring assignments are withheld from the public edition."

_REDUNDANCY_SHADES: Mapping[Redundancy, Shade] = {
    "two": Shade(REDUNDANCY_LABELS["two"].capitalize(), "#9cc3e8"),
    "one-confirmed": Shade(REDUNDANCY_LABELS["one-confirmed"].capitalize(), "#fffbe0", "bands", "#f3e48c"),
    "one": Shade(REDUNDANCY_LABELS["one"].capitalize(), "#f7c65f", "stripes"),
    "unknown": Shade(REDUNDANCY_LABELS["unknown"].capitalize(), GRAY, "dots"),
    "none": Shade(REDUNDANCY_LABELS["none"].capitalize(), "#ee8866", "cross"),
}


@dataclass(frozen=True, slots=True)
class View:
    """One way to shade a plan's counties. The interactive map and the printed ones share these."""

    title: str
    shades: Mapping[str, Shade]  # by county
    legend: tuple[Shade, ...]
    notes: tuple[str, ...] = ()


def area_letters(plan: Plan) -> dict[str, str]:
    """Return the letter that marks each area that has counties, by id: A to Z, then AA. A lone area needs none."""
    drawn = [id for id, area in plan.areas.items() if area.counties]
    letters = map("".join, product(("", *ascii_uppercase), ascii_uppercase))
    return dict(zip(drawn, letters, strict=False)) if len(drawn) > 1 else {}


def letters_note(plan: Plan, view: View, letters: Mapping[str, str]) -> str:
    """Return a sentence that says which area each letter marks, or nothing if the view's legend says so."""
    if not letters or any(shade.letter for shade in view.legend):
        return ""
    return f"Areas: {'; '.join(f'{letter} {plan.areas[id].name}' for id, letter in letters.items())}."


def by_area(plan: Plan) -> View:
    """Return the view that colors each county by its operational area."""
    colors, letters = distinct_colors(_neighboring_areas(plan)), area_letters(plan)
    legend: dict[tuple[str, ...], Shade] = {
        (id,): Shade(area.name, colors[id], letter=letters.get(id, ""))
        for id, area in plan.areas.items()
        if area.counties
    }
    for areas in plan.counties.values():
        if len(areas) > 1:
            label = f"Split between {series(plan.areas[id].name for id in areas)}"
            legend[areas] = Shade(label, colors[areas[0]], "bands", colors[areas[1]])
    notes = []
    if not all(plan.counties.values()):
        legend[()] = NO_AREA
        notes.append(plan.areas.unassigned_because)
    if undrawn := [area.name for area in plan.areas.values() if not area.counties]:
        notes.append(f"Not drawn, because the plan gives them no counties: {series(undrawn, most=12)}.")
    shades = {code: legend[areas] for code, areas in plan.counties.items()}
    return View("Operational areas", shades, tuple(legend.values()), tuple(filter(None, notes)))


def by_resilience(plan: Plan) -> View:
    """Return the view that shades each county by its number of paths from a national origin."""
    title = "Paths of the national alert"
    if plan.monitoring.withheld:
        return View(title, dict.fromkeys(plan.counties, WITHHELD), (WITHHELD,), (WITHHELD_NOTE,))
    shades = {code: _REDUNDANCY_SHADES[paths] for code, paths in resilience(plan).counties.items()}
    note = "Independent over-the-air paths to a station that follows its county's required assignment."
    return View(title, shades, tuple(_REDUNDANCY_SHADES.values()), (note,))


def _neighboring_areas(plan: Plan) -> dict[str, set[str]]:
    neighbors: dict[str, set[str]] = {id: set() for id in plan.areas}
    for code, areas in plan.counties.items():
        place = locations.lookup(code)
        near = {area for other in (place.neighbors if place else ()) for area in plan.counties.get(other, ())}
        for area in areas:
            for other in near.union(areas) - {area}:
                neighbors[area].add(other)
                neighbors[other].add(area)
    return neighbors
