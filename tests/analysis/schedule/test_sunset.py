import datetime as dt
import math

import pytest

from easplan.analysis.schedule.sunset import extreme_points, is_daytime, sunset, sunsets
from easplan.eas import locations

EVERY_COUNTY = tuple(county.code for state in locations.states() for county in locations.counties_of(state.state))
SEASONS = [dt.date(2027, 3, 20), dt.date(2027, 6, 21), dt.date(2027, 11, 3), dt.date(2027, 12, 21)]


def spot(code):
    return extreme_points((code,))[0]


def almanac_sunset(place, day):
    """The sunrise equation, which shares nothing with astral. Good to a minute or two."""
    noon = (day - dt.date(2000, 1, 1)).days - place.longitude / 360
    anomaly = math.radians(357.5291 + 0.98560028 * noon)
    center = 1.9148 * math.sin(anomaly) + 0.02 * math.sin(2 * anomaly)
    ecliptic = anomaly + math.radians(center + 282.9372 + 0.0000471 * noon)
    transit = noon + 0.0053 * math.sin(anomaly) - 0.0069 * math.sin(2 * ecliptic)
    tilt = math.asin(math.sin(ecliptic) * math.sin(math.radians(23.44)))
    north = math.radians(place.latitude)
    cosine = (math.sin(math.radians(-0.833)) - math.sin(north) * math.sin(tilt)) / (math.cos(north) * math.cos(tilt))
    return dt.datetime(2000, 1, 1, 12, tzinfo=dt.UTC) + dt.timedelta(days=transit + math.acos(cosine) / math.tau)


@pytest.mark.parametrize("code", ["026163", "026053", "006053", "015003", "072127", "066010", "060010", "002016"])
@pytest.mark.parametrize("day", SEASONS)
def test_sunset_agrees_with_the_sunrise_equation(code, day):
    found = sunset(spot(code), day)
    assert abs(found - almanac_sunset(spot(code), day)) < dt.timedelta(minutes=3)
    assert found.date() == day


@pytest.mark.parametrize(
    ("code", "day", "clock"),
    [("011001", dt.date(2027, 6, 21), "20:37 EDT"), ("011001", dt.date(2027, 12, 7), "16:46 EST")],
)
def test_washingtons_well_known_extremes(code, day, clock):
    assert f"{sunset(spot(code), day) + dt.timedelta(seconds=30):%H:%M %Z}" == clock


def test_a_sunset_after_midnight_belongs_to_the_day_before():
    fairbanks = spot("002090")
    assert sunset(fairbanks, dt.date(2027, 7, 1)).date() == dt.date(2027, 7, 2)
    assert is_daytime(fairbanks, dt.datetime(2027, 7, 2, 0, 5, tzinfo=fairbanks.zone)) is True
    assert is_daytime(fairbanks, dt.datetime(2027, 7, 2, 2, 0, tzinfo=fairbanks.zone)) is False


@pytest.mark.parametrize("day", [dt.date(2027, 6, 21), dt.date(2027, 12, 21)])
def test_polar_day_and_night_are_judged_by_the_morning_alone(day):
    slope = spot("002185")
    assert sunset(slope, day) is None
    assert is_daytime(slope, dt.datetime.combine(day, dt.time(12), slope.zone)) is None
    assert is_daytime(slope, dt.datetime.combine(day, dt.time(8, 29), slope.zone)) is False
    assert sunsets(("002185",), day, day) == ((), True)


@pytest.mark.parametrize("day", SEASONS)
def test_the_shortcuts_change_no_answer(day):
    """Against a sunset worked out for every county of the country."""
    everywhere = {each: sunset(each, day) for code in EVERY_COUNTY for each in extreme_points((code,))}
    everywhere = {each: dusk for each, dusk in everywhere.items() if dusk}
    few = extreme_points(EVERY_COUNTY)
    assert len(few) < len(everywhere) / 5
    for zone in {each.zone for each in everywhere}:
        dusks = [dusk for each, dusk in everywhere.items() if each.zone is zone]
        selected = [everywhere[each] for each in few if each.zone is zone and each in everywhere]
        assert (min(selected), max(selected)) == (min(dusks), max(dusks))
    minute = dt.timedelta(minutes=1)
    for each, dusk in everywhere.items():
        assert (is_daytime(each, dusk - minute), is_daytime(each, dusk + minute)) == (True, False), each


@pytest.mark.parametrize("month", range(1, 13))
def test_a_months_range_is_that_of_all_its_days(month):
    """In the southernmost and northernmost county of each state and territory."""
    days = [day for day in (dt.date(2027, month, 1) + dt.timedelta(count) for count in range(31)) if day.month == month]
    for state in locations.states():
        spots = [spot(county.code) for county in locations.counties_of(state.state) if county.latitude is not None]
        for each in sorted(spots, key=lambda each: each.latitude)[:: max(len(spots) - 1, 1)]:
            ranges, _ = sunsets((each.county,), days[0], days[-1])
            for day in days:
                if dusk := sunset(each, day):
                    (span,) = (span for span in ranges if span.earliest.tzname() == dusk.tzname())
                    earliest, this, latest = map(minutes_after_noon, (span.earliest, dusk, span.latest))
                    assert earliest - 0.3 < this < latest + 0.3, (each, day)


def minutes_after_noon(moment):
    return (moment.hour - 12) % 24 * 60 + moment.minute + moment.second / 60
