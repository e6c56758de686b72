"""Tell in words how a plan's extracts have changed. Call signs are reused, so facility ids follow the stations."""

from collections import defaultdict
from collections.abc import Callable, Iterator

from easplan.eas import locations
from easplan.plan.model import KIND_NAMES, Extract, License, LicenseStatus, WeatherCoverage
from easplan.plan.model.extracts import Row
from easplan.util.wording import counted, series

_NEW_STATUS: dict[LicenseStatus, str] = {
    "licensed": "is licensed and on the air again",
    "reduced-power": "is on the air at reduced power",
    "silent": "is now silent",
    "suspended": "has its license suspended",
    "cancelled": "has its license cancelled",
}


def license_changes(old: Extract[License], new: Extract[License]) -> list[str]:
    """Return a sentence, with no full stop, for each station that has changed."""
    return _changes("The list of licenses", f"with {counted(len(new.rows), 'station')}", old, new, _station_changes)


def weather_radio_changes(old: Extract[WeatherCoverage], new: Extract[WeatherCoverage]) -> list[str]:
    """Return a sentence, with no full stop, for each way in which a transmitter or its counties have changed."""
    size = counted(len({row.call_sign for row in new.rows} - {None}), "transmitter")
    return _changes("The Weather Radio list", f"with {size}", old, new, _transmitter_changes)


def _changes(
    title: str,
    size: str,
    old: Extract[Row],
    new: Extract[Row],
    compare: Callable[[tuple[Row, ...], tuple[Row, ...]], Iterator[str]],
) -> list[str]:
    if old == new:
        return []
    if not (old and new):
        return [f"{title} is added, {size}, as of {new.as_of}" if new else f"{title} is removed"]
    dated = [f"{title} is now as of {new.as_of}, and was as of {old.as_of}"] if old.as_of != new.as_of else []
    return [*dated, *compare(old.rows, new.rows)]


def _station_changes(old: tuple[License, ...], new: tuple[License, ...]) -> Iterator[str]:
    before, after = ({row.facility_id: row for row in rows} for rows in (old, new))
    names = {id: row.id for id, row in (before | after).items()}
    for id in sorted(names, key=names.__getitem__):
        was, now = before.get(id), after.get(id)
        if was is None:
            status = "" if after[id].status == "licensed" else f", and is {after[id].status.replace('-', ' on ')}"
            yield f"{after[id].description} joins the list{status}"
        elif now is None:
            yield f"{was.description} leaves the list"
        elif was != now:
            yield f"{was.description} {series(_differences(was, now, names))}"


def _differences(was: License, now: License, names: dict[int, str]) -> Iterator[str]:
    def differ(*fields: str) -> bool:
        return any(getattr(was, field) != getattr(now, field) for field in fields)

    if differ("call_sign"):
        yield f"becomes {now.id}"
    if differ("status"):
        yield _NEW_STATUS[now.status]
    if differ("kind"):
        yield f"is now licensed as {KIND_NAMES[now.kind]}"
    if differ("frequency", "channel", "rf_channel"):
        tuning = now.tuning if now.tuning != was.tuning else f"RF channel {now.rf_channel or 'unknown'}"
        yield f"moves to {tuning or 'an unknown frequency'}"
    if differ("city", "state"):
        yield f"is now licensed to {now.community}"
    if differ("county", "other_counties"):
        others = series(map(locations.describe, now.other_counties), "or")
        home = locations.describe(now.county) if now.county else "no known county"
        yield f"is now placed in {home}{others and f' (or perhaps {others})'}"
    if differ("repeats"):
        parent = names.get(now.repeats or 0, f"facility {now.repeats}")
        yield f"now repeats {parent}" if now.repeats else "no longer names a station that it repeats"
    if differ("station_class"):
        yield f"is now of class {now.station_class or 'unknown'}"
    if differ("power_kw", "haat_m"):
        yield f"goes from {_antenna(was)} to {_antenna(now)}"
    if differ("latitude", "longitude"):
        yield "has a new position for its transmitter"


def _antenna(license: License) -> str:
    power = f"{license.power_kw:g} kW" if license.power_kw else "unknown power"
    return f"{power} at {license.haat_m:g} m" if license.haat_m else power


def _transmitter_changes(old: tuple[WeatherCoverage, ...], new: tuple[WeatherCoverage, ...]) -> Iterator[str]:
    before, after = _by_transmitter(old), _by_transmitter(new)
    for call_sign in sorted(before.keys() | after.keys()):
        was, now = before[call_sign], after[call_sign]
        gained, lost = (_counties(one.keys() - other.keys()) for one, other in ((now, was), (was, now)))
        if not call_sign:
            yield from [f"The Weather Service now lists no coverage for {gained}"] if gained else ()
            yield from [f"The Weather Service no longer lists {lost} as without coverage"] if lost else ()
        elif was != now:
            kept = [(was[county], now[county]) for county in sorted(was.keys() & now.keys())]
            parts = [f"{verb} {which}" for verb, which in (("now serves", gained), ("no longer serves", lost)) if which]
            parts += dict.fromkeys(part for pair in kept for part in _coverage_differences(*pair))
            yield f"Weather Radio {next(iter((was or now).values())).description} {series(parts)}"


def _by_transmitter(rows: tuple[WeatherCoverage, ...]) -> dict[str, dict[str, WeatherCoverage]]:
    found: dict[str, dict[str, WeatherCoverage]] = defaultdict(dict)
    for row in rows:
        found[row.call_sign or ""][row.county] = row
    return found


def _counties(codes: set[str]) -> str:
    return series(map(locations.describe, sorted(codes)), most=6)


def _coverage_differences(was: WeatherCoverage, now: WeatherCoverage) -> Iterator[str]:
    if was.frequency != now.frequency:
        yield f"moves to {now.tuning}" if now.tuning else "has no known frequency now"
    if (was.site, was.state, was.latitude, was.longitude) != (now.site, now.state, now.latitude, now.longitude):
        yield f"has a new name or position for its site, {now.site}"
    if was.remarks != now.remarks:
        yield f"now serves {f'part ({now.remarks})' if now.remarks else 'all'} of {locations.describe(now.county)}"
