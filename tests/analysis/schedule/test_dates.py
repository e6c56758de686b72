import calendar
import datetime as dt

import pytest

from easplan.analysis.schedule.dates import coming_tests, day_in, days_of, other_tests, year_of_tests
from easplan.analysis.schedule.holidays import HolidayRule, holiday_rule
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


@pytest.mark.parametrize("typed", ["tuesday of the first full week", "Tue. in 1st full week of each month"])
def test_a_weekday_of_the_first_full_week(draft, typed):
    tests = year_of_tests(draft.replace("tests.yaml", "second monday", typed).load(), 2027)
    assert [test.date.day for test in tests[::2]] == [5, 9, 4, 6, 7, 9]


@pytest.mark.parametrize("month", range(1, 13))
def test_full_weeks_are_the_rows_of_a_wall_calendar(month):
    rows = [row for row in calendar.Calendar(calendar.SUNDAY).monthdayscalendar(2028, month) if all(row)]
    for ordinal, row in {"first": rows[0], "second": rows[1], "third": rows[2], "last": rows[-1]}.items():
        days = [day_in(2028, month, f"{name} of the {ordinal} full week") for name in ("sunday", "friday", "saturday")]
        assert [day.day for day in days] == [row[0], row[5], row[6]]


@pytest.mark.parametrize(
    ("usual", "words", "month", "day"),
    [
        ("first monday", "following wednesday", 9, 8),  # Labor Day is the 6th
        ("first monday", "The following Monday.", 9, 13),
        ("first monday", "a week later", 9, 13),
        ("first monday", "the day after", 9, 7),
        ("first monday", "previous business day", 9, 3),
        ("first friday", "next business day", 1, 4),
        ("first sunday", "next day", 7, 6),  # the Fourth is observed on Monday the 5th
    ],
)
def test_a_test_moves_off_a_holiday_and_keeps_its_sender(draft, usual, words, month, day):
    plan = draft.replace("tests.yaml", "second monday", usual).replace("tests.yaml", "WQSP-FM", words).load()
    tests = year_of_tests(plan, 2027)
    moved = tests[month - 1]
    assert (moved.date, moved.originator, moved.holiday) == (dt.date(2027, month, day), "state-police", True)
    assert (tests[2].date, tests[2].holiday) == (day_in(2027, 3, usual), False)


@pytest.mark.parametrize(
    "words", ["the Wednesday after next", "Postponed", "second wednesday", "next Wed", "Thursday", "two days later"]
)
def test_words_about_time_are_never_a_sender(words):
    assert holiday_rule(words) == HolidayRule(unclear=words)


@pytest.mark.parametrize("name", ["Day County EOC", "Friday Harbor dispatch", "The next county in turn", "LP-2"])
def test_a_name_with_such_a_word_is_still_a_sender(name):
    assert holiday_rule(name) == HolidayRule(sender=name)


@pytest.mark.parametrize(
    ("keys", "in_2027", "in_2028"),
    [
        ("date: 2027-04-15, time: '13:45'", [(4, 15, 15)], []),
        ("months: [apr, oct], day: third thursday", [(4, 15, 15), (10, 21, 21)], [(4, 20, 20), (10, 19, 19)]),
        ("months: [apr], week: second full", [(4, 11, 17)], [(4, 9, 15)]),
        ("months: [feb]", [(2, 1, 28)], [(2, 1, 29)]),
    ],
)
def test_a_drill_on_a_date_or_in_given_months(draft, keys, in_2027, in_2028):
    plan = draft.append("tests.yaml", f"other: [{{name: Drill, when: Yearly, {keys}}}]\n").load()
    for year, expected in ((2027, in_2027), (2028, in_2028)):
        assert [(test.month, *(day.day for day in test.days)) for test in other_tests(plan, year)] == expected


@pytest.mark.parametrize(
    ("when", "months"),
    [
        ("April", [4]),
        ("Each May and October.", [5, 10]),
        ("Every month but April", list(range(1, 13))),
        ("Yearly", list(range(1, 13))),
    ],
)
def test_a_drill_that_is_said_to_be_in_some_months_runs_in_no_other(draft, when, months):
    plan = draft.append("tests.yaml", f"other: [{{name: Drill, when: {when}, day: first friday, time: '13:45'}}]\n")
    assert [test.month for test in other_tests(plan.load(), 2027)] == months
