import datetime as dt

import pytest

from easplan.analysis.schedule import coming_tests, day_in, days_of, other_tests, year_of_tests
from easplan.plan.model import MonthlyTest
from tests.support import shipped


@pytest.mark.parametrize(
    ("plan", "year", "month", "start", "originator"),
    [
        ("minnesota", 2027, 1, "2027-01-06T13:44:00-06:00", "state-eoc"),
        ("minnesota", 2027, 6, "2027-06-02T22:44:00-05:00", "bca"),
        ("minnesota", 2029, 7, "2029-07-04T13:44:00-05:00", "bca"),
        ("minnesota", 2028, 7, "2028-07-05T13:44:00-05:00", "state-eoc"),
        ("monterey-bay", 2027, 5, "2027-05-05T10:50:00-07:00", "san-benito-county-eoc"),
    ],
)
def test_the_published_schedules(plan, year, month, start, originator):
    test = year_of_tests(shipped(plan), year)[month - 1]
    assert (test.start.isoformat(), test.originator) == (start, originator)


@pytest.mark.parametrize("plan", ["michigan", "indiana", "inland-northwest"])
def test_no_date_is_made_up(plan):
    assert [(test.start, test.date) for test in year_of_tests(shipped(plan), 2027)] == [(None, None)] * 12


@pytest.mark.parametrize(
    ("day", "date"), [("first monday", 1), ("first sunday", 7), ("fourth monday", 22), ("last monday", 29)]
)
def test_days_of_march_2027(day, date):
    assert day_in(2027, 3, day) == dt.date(2027, 3, date)


@pytest.mark.parametrize(
    ("week", "days"),
    [("first", (1, 7)), ("third", (15, 21)), ("last", (25, 31)), ("first full", (7, 13)), ("last full", (21, 27))],
)
def test_weeks_of_march_2027(week, days):
    assert tuple(day.day for day in days_of(MonthlyTest(("mar",), week=week), 2027, 3)) == days


def test_an_observed_holiday_counts(draft):
    plan = draft.replace("tests.yaml", "second monday", "first monday").load()
    july = year_of_tests(plan, 2027)[6]  # the Fourth is a Sunday
    assert (july.date.day, july.originator) == (5, "WQSP-FM")


def test_an_exception_replaces_one_month_of_one_year(draft):
    plan = draft.append(
        "tests.yaml",
        "exceptions:\n"
        "  - {date: 2027-01-18}\n"
        "  - {date: 2027-02-03}\n"
        "  - {date: 2027-04-06, time: '23:10', originator: WQNA-FM}\n",
    ).load()
    january, february, _, april, *_ = year_of_tests(plan, 2027)
    assert (january.start.isoformat(), january.originator) == ("2027-01-18T09:50:00-05:00", "WQSP-FM")  # a holiday
    assert (february.date, february.start, february.window) == (dt.date(2027, 2, 3), None, "night")
    assert (april.start.isoformat(), april.window, april.originator) == ("2027-04-06T23:10:00-04:00", None, "WQNA-FM")
    assert year_of_tests(plan, 2028)[0].date == dt.date(2028, 1, 10)


def test_a_window_is_still_to_come_until_its_month_is_over(draft):
    plan = draft.load()
    assert [(test.year, test.month) for test in coming_tests(plan, dt.date(2026, 12, 31), 2)] == [(2026, 12), (2027, 1)]
    assert coming_tests(plan, dt.date(2027, 1, 12), 1)[0].month == 2


def test_only_other_tests_with_a_day_and_time_get_dates():
    tests = other_tests(shipped("monterey-bay"), 2027)
    assert (len(tests), tests[0].start.isoformat()) == (12, "2027-01-05T10:20:00-08:00")
