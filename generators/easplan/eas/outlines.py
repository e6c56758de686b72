"""Read county outlines for maps: simplified, clipped to the shoreline, and exactly alike along shared borders."""

import json
import zipfile
from collections.abc import Iterable
from itertools import accumulate
from pathlib import Path
from typing import Any

from easplan.eas.locations import statewide, whole

Geometry = dict[str, Any]

_ARCHIVE = Path(__file__).with_name("data") / "outlines.zip"

# The archive has a member for each state, mapping a county's code to its polygons, each a list of rings. A ring is a
# flat list of x, y steps from the point before, in these fractions of a degree.
_STEPS_PER_DEGREE = 10_000


def outlines(codes: Iterable[str]) -> dict[str, Geometry]:
    """Return GeoJSON geometry by code, for the codes that name a county. A part of one gets the whole outline.

    Longitudes in Aleutians West run on below -180, so that the county is drawn in one piece.
    """
    codes = list(codes)
    states = {state: _polygons_in(state) for state in set(map(statewide, codes))}
    return {code: _geometry(polygons) for code in codes if (polygons := states[statewide(code)].get(whole(code)))}


def _polygons_in(state: str) -> dict[str, list[list[list[int]]]]:
    with zipfile.ZipFile(_ARCHIVE) as archive:
        member = f"{state}.json"
        return json.loads(archive.read(member)) if member in archive.namelist() else {}


def _geometry(polygons: list[list[list[int]]]) -> Geometry:
    return {"type": "MultiPolygon", "coordinates": [[_ring(steps) for steps in rings] for rings in polygons]}


def _ring(steps: list[int]) -> list[tuple[float, float]]:
    points = zip(accumulate(steps[0::2]), accumulate(steps[1::2]), strict=True)
    return [(x / _STEPS_PER_DEGREE, y / _STEPS_PER_DEGREE) for x, y in points]
