"""An operational area hangs together, and has a station to monitor."""

import datetime as dt
import math
from collections.abc import Collection, Iterator
from itertools import product

from easplan.analysis.participants import as_listed
from easplan.eas import locations
from easplan.eas.locations import Place
from easplan.plan.model import Area, Plan
from easplan.plan.reading import Reading
from easplan.plan.wording import series
from easplan.rules.counties import Listing
from easplan.rules.registry import Problem, rule

_EARTH_RADIUS_MILES = 3959
_DETOUR = 1.2  # a county is on the way between two others if going by it is at most this much further


@rule("area-primary", "warning", "11.18(f)", needs=("areas", "sources"))
def area_primary(reading: Reading, today: dt.date) -> Iterator[Problem]:
    """An area has no Local Primary station.

    A station is LP for the area of its county, or for those under its `areas`.
    """
    plan = reading.plan
    primaries = (as_listed(plan, source) for source in plan.sources.values() if source.has_role("LP"))
    served = {area for primary in primaries for area in primary.areas}
    for area in plan.areas.values():
        if area.id not in served:
            yield Problem(
                reading.locate(("areas", "areas", area.id), key=True),
                f"area:{area.id}",
                f"{area.name} has no Local Primary station",
                f"In sources.yaml, give one station roles: [LP-1] and areas: [{area.id}].",
            )


@rule("area-split", "warning", needs=("areas",))
def area_split(reading: Reading, today: dt.date) -> Iterator[Problem]:
    """A county lies apart from the rest of its area, with other areas' counties in between.

    It is often in the wrong list. Islands, and counties that face their area across water, are not reported.
    """
    plan = reading.plan
    for area in plan.areas.values():
        if not all(Listing(code, name, area.id).is_sound for code, name in area.counties.items()):
            continue  # a wrong code has its own finding
        main, *outliers = sorted(_pieces(plan, area), key=len, reverse=True) or [[]]
        for piece in outliers:
            rest = [county for other in (main, *outliers) if other is not piece for county in other]
            near, far = min(product(piece, rest), key=lambda pair: _miles(*pair))
            if _is_cut_off(plan, area, near, far):
                yield _outlier(reading, area, piece, near, far)


def _outlier(reading: Reading, area: Area, piece: list[Place], near: Place, far: Place) -> Problem:
    plan = reading.plan
    around = {id for county in piece for code in county.neighbours for id in plan.counties.get(code, ())} - {area.id}
    borders = f"It borders {series(sorted(plan.areas[id].name for id in around))}. " if around else ""
    return Problem(
        reading.locate(("areas", "areas", area.id, "counties", piece[0].code), key=True),
        piece[0].code,
        f"{series((county.full_name for county in piece), most=4)} {'lie' if len(piece) > 1 else 'lies'} apart from "
        f"the rest of {area.name}: the nearest, {far.name}, is about {round(_miles(near, far), -1):.0f} miles away",
        f"{borders}Check that it is in the right area.",
    )


def _pieces(plan: Plan, area: Area) -> Iterator[list[Place]]:
    """The area's counties in groups that touch. A county whose area is not known may be the link between two."""
    left = set(area.counties)
    while left:
        found = [min(left)]
        seen = set(found)
        for county in filter(None, map(locations.lookup, found)):
            onward = [code for code in county.neighbours if code not in seen and _may_belong(plan, area, code)]
            seen.update(onward)
            found += onward
        yield _places(left & seen)
        left -= seen


def _may_belong(plan: Plan, area: Area, code: str) -> bool:
    if code in plan.counties:
        return area.id in plan.counties[code] or not plan.counties[code]
    place = locations.lookup(code)
    return plan.about.kind == "state" and place is not None and place.state in plan.about.states


def _is_cut_off(plan: Plan, area: Area, near: Place, far: Place) -> bool:
    """Whether another county is on the way from one to the other, and not just water."""
    others = _places({code for code in (*near.neighbours, *far.neighbours) if not _may_belong(plan, area, code)})
    direct = _miles(near, far)
    return bool(near.neighbours) and any(_miles(near, by) + _miles(by, far) < _DETOUR * direct for by in others)


def _places(codes: Collection[str]) -> list[Place]:
    return list(filter(None, map(locations.lookup, sorted(codes))))


def _miles(one: Place, other: Place) -> float:
    return _EARTH_RADIUS_MILES * math.dist(_on_globe(one), _on_globe(other))


def _on_globe(place: Place) -> tuple[float, float, float]:
    latitude, longitude = math.radians(place.latitude or 0), math.radians(place.longitude or 0)
    return math.cos(latitude) * math.cos(longitude), math.cos(latitude) * math.sin(longitude), math.sin(latitude)
