"""Look up Weather Radio transmitters in a plan's extract of the Weather Service's county list."""

from collections import defaultdict
from collections.abc import Mapping

from easplan.eas import locations
from easplan.plan.model import Plan, WeatherCoverage
from easplan.util.memoize import memoize


def transmitter_named(plan: Plan, call_sign: str) -> WeatherCoverage | None:
    """Return any one of a transmitter's rows, for its frequency and site, or None if it has none."""
    return _by_call_sign(plan).get(call_sign)


def coverage_of(plan: Plan, county: str) -> Mapping[str, list[WeatherCoverage]]:
    """Return the rows of each transmitter that serves a county. Some counties are listed only in parts."""
    return _by_county(plan).get(locations.whole(county), {})


@memoize
def _by_call_sign(plan: Plan) -> Mapping[str | None, WeatherCoverage]:
    return {row.call_sign: row for row in plan.weather_radio.rows}


@memoize
def _by_county(plan: Plan) -> Mapping[str, Mapping[str, list[WeatherCoverage]]]:
    found: dict[str, dict[str, list[WeatherCoverage]]] = defaultdict(dict)
    for row in plan.weather_radio.rows:
        if row.call_sign:
            found[locations.whole(row.county)].setdefault(row.call_sign, []).append(row)
    return dict(found)
