"""Work out local sunset, and the day and night that 47 CFR 11.61(a)(1) sets by it."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import groupby, product
from typing import NamedTuple
from zoneinfo import ZoneInfo

from easplan.eas import locations

MORNING = dt.time(8, 30)
ONE_DAY = dt.timedelta(days=1)

# Within 50 degrees of the equator the sun sets between these hours of mean solar time, all year.
_TEMPERATE, _EARLIEST_SUNSET, _LATEST_SUNSET = 50, 15.75, 20.5
# North of the tropics, the earliest and latest sunsets fall in these months. In any other, it moves one way.
_TROPICAL, _TURNING_MONTHS = 24, (6, 7, 11, 12)


class CountyPoint(NamedTuple):
    """A point inside a county, with one of the county's time zones."""

    county: str
    latitude: float
    longitude: float
    zone: ZoneInfo


@lru_cache(maxsize=4096)
def extreme_points(counties: tuple[str, ...]) -> tuple[CountyPoint, ...]:
    """Return, for each time zone, the counties that can have the first or the last sunset of any day.

    Sunset moves steadily with longitude and with latitude, so a county with others beyond it on every diagonal has
    neither. Far northern counties all stay, since the one beyond may have no sunset.
    """
    by_zone: dict[str, list[CountyPoint]] = defaultdict(list)
    selected: list[CountyPoint] = []
    for place in filter(None, map(locations.lookup, counties)):
        if place.latitude is not None and place.longitude is not None:
            longitude = place.longitude - 360 if place.state == "AK" and place.longitude > 0 else place.longitude
            for zone in place.timezones:
                spot = CountyPoint(place.code, place.latitude, longitude, ZoneInfo(zone))
                (by_zone[zone] if place.latitude < _TEMPERATE else selected).append(spot)
    for spots, north, east in product(by_zone.values(), (1, -1), (1, -1)):
        selected.extend(_edge(spots, north, east))
    return tuple(sorted(set(selected), key=lambda spot: (spot.county, spot.zone.key)))


def _edge(spots: Iterable[CountyPoint], north: int, east: int) -> Iterator[CountyPoint]:
    farthest = float("-inf")
    for spot in sorted(spots, key=lambda spot: -north * spot.latitude):
        if east * spot.longitude > farthest:
            farthest = east * spot.longitude
            yield spot


@lru_cache(maxsize=32_768)  # an area's days are its counties' too
def sunset(spot: CountyPoint, day: dt.date) -> dt.datetime | None:
    """Return the sunset that ends this day, which in Alaska may come after midnight, or None if there is none."""
    from astral import Observer, SunDirection, sun  # most checks never need it

    beyond_date_line = spot.longitude < -180
    observer = Observer(spot.latitude, spot.longitude + 360 * beyond_date_line)
    try:
        moment = sun.time_of_transit(
            observer, day + ONE_DAY * beyond_date_line, 90 + sun.SUN_APPARENT_RADIUS, SunDirection.SETTING
        )
    except ValueError:
        return None
    return moment.astimezone(spot.zone)


def is_daytime(spot: CountyPoint, moment: dt.datetime) -> bool | None:
    """Return whether a moment lies between 08:30 and sunset there, or None if that needs a sunset that never comes."""
    local = moment.astimezone(spot.zone)
    early = local.time() < MORNING
    if abs(spot.latitude) < _TEMPERATE:
        if early:
            return False
        offset = (local.utcoffset() or dt.timedelta()) / dt.timedelta(hours=1)
        solar_hour = local.hour + local.minute / 60 - offset + spot.longitude / 15
        if not _EARLIEST_SUNSET < solar_hour < _LATEST_SUNSET:
            return solar_hour <= _EARLIEST_SUNSET
    if dusk := closing_sunset(spot, moment):
        return moment < dusk
    return False if early else None


def closing_sunset(spot: CountyPoint, moment: dt.datetime) -> dt.datetime | None:
    """Return the sunset that closes the latest day window to have opened."""
    local = moment.astimezone(spot.zone)
    return sunset(spot, local.date() - ONE_DAY * (local.time() < MORNING))


class SunsetRange(NamedTuple):
    """The range of sunsets on one clock, over some counties and days."""

    earliest: dt.datetime
    latest: dt.datetime


def sunsets(counties: tuple[str, ...], first: dt.date, last: dt.date) -> tuple[tuple[SunsetRange, ...], bool]:
    """Return a range for each clock (EST, EDT, CST ...), and whether somewhere the sun does not set or rise."""
    by_clock = defaultdict(list)
    polar = False
    for spot in extreme_points(counties):
        for day in _sample_days(spot.zone, first, last, _days_apart(spot, first, last)):
            if dusk := sunset(spot, day):
                by_clock[dusk.tzname()].append((dusk.replace(tzinfo=None) - dt.datetime.combine(day, MORNING), dusk))
            else:
                polar = True
    ranges = (SunsetRange(min(found)[1], max(found)[1]) for found in by_clock.values())
    return tuple(sorted(ranges, key=lambda each: (each.earliest.utcoffset(), each.earliest.tzname()))), polar


def _days_apart(spot: CountyPoint, first: dt.date, last: dt.date) -> int:
    """Return how far apart the days may be that give sunset's range to the minute."""
    if spot.latitude >= _TEMPERATE:
        return 1
    is_steady = spot.latitude > _TROPICAL and first.month == last.month and first.month not in _TURNING_MONTHS
    return 31 if is_steady else 7


@lru_cache(maxsize=1024)
def _sample_days(zone: ZoneInfo, first: dt.date, last: dt.date, step: int) -> tuple[dt.date, ...]:
    """Return every `step`th day, and those around a clock change."""
    days = [first + ONE_DAY * count for count in range((last - first).days + 1)]
    clocks = groupby(days, key=lambda day: dt.datetime.combine(day, MORNING, zone).utcoffset())
    runs = [list(run) for _, run in clocks]
    return tuple(day for run in runs for day in (*run[:-1:step], run[-1]))
