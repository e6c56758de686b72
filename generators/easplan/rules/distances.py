"""A mistyped digit often makes another real county's code. Its distance gives it away."""

import datetime as dt
import math
from collections.abc import Collection, Iterator
from functools import lru_cache

from easplan.eas import locations
from easplan.eas.locations import Place
from easplan.plan.loader.load import LoadedPlan
from easplan.plan.loader.tree import KeyPath
from easplan.rules.counties import is_own
from easplan.rules.registry import Problem, rule
from easplan.rules.sources import path_of

_EARTH_RADIUS_MILES = 3959

# Between the middles of counties. Counties that touch are never far apart, however large.
_FAR_FROM_AREA_MILES = 100
_FAR_FROM_PLAN_MILES = 150


@rule("location-stray", "warning", needs=("plan", "areas"))
def location_stray(reading: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A county's code is real, but unlikely to be the one meant.

    A station is licensed over 100 miles from the areas that it lists, or covers a county over 150 miles outside the
    plan, or a monthly test is addressed to a county that is not the plan's.
    """
    plan = reading.plan
    for source in plan.sources.values():
        served = frozenset(code for id in source.areas if id in plan.areas for code in plan.areas[id].counties)
        if source.county and not plan.areas.unassigned and (far := _gap(source.county, served)) > _FAR_FROM_AREA_MILES:
            yield _stray(path_of(source, "county"), source.id, source.county, f"{about(far)} from its area")
        for index, code in enumerate(source.coverage):
            if locations.whole(code) not in plan.counties:
                home = frozenset(filter(None, (*plan.counties, source.county)))
                if (far := _gap(code, home)) > _FAR_FROM_PLAN_MILES:
                    yield _stray(path_of(source, "coverage", index), source.id, code, f"{about(far)} outside the plan")
    for number, test in enumerate(plan.tests.monthly):
        for index, code in enumerate(test.locations):
            if (place := locations.lookup(code)) and place.kind == "county" and not is_own(plan, place):
                yield _stray(("tests", "monthly", number, "locations", index), code, code, "not a county of this plan")


def _stray(at: KeyPath, subject: str, code: str, where: str) -> Problem:
    return Problem(at, subject, f"{code} is {locations.describe(code)}, which is {where}", "Check the code.")


@lru_cache(maxsize=1024)
def _gap(code: str, counties: frozenset[str]) -> float:
    """Miles from a county to the nearest of these; none if it touches one, or is not a county."""
    place = locations.lookup(code)
    if place is None or place.kind != "county" or not counties.isdisjoint((place.code, *place.neighbours)):
        return 0
    return min((miles(place, other) for other in places(counties)), default=0)


def about(distance: float) -> str:
    return f"about {round(distance, -1):,.0f} miles"


def places(codes: Collection[str]) -> list[Place]:
    return list(filter(None, map(locations.lookup, sorted(codes))))


def miles(one: Place, other: Place) -> float:
    return _EARTH_RADIUS_MILES * math.dist(_on_globe(one), _on_globe(other))


def _on_globe(place: Place) -> tuple[float, float, float]:
    latitude, longitude = math.radians(place.latitude or 0), math.radians(place.longitude or 0)
    return math.cos(latitude) * math.cos(longitude), math.cos(latitude) * math.sin(longitude), math.sin(latitude)
