import datetime as dt
import json
import subprocess
import sys

import pytest

from easplan.eas import locations
from easplan.rules.check import check_plan
from tests.support import PLANS, TODAY, Draft

ODD, EVEN = ["jan", "mar", "may", "jul", "sep", "nov"], ["feb", "apr", "jun", "aug", "oct", "dec"]


def found(draft, today=TODAY):
    loaded = draft.read()
    assert not loaded.findings
    return [finding for finding in check_plan(loaded, today) if finding.rule.startswith("test-")]


def with_test(draft, month, zone="America/New_York", exceptions=(), **entry):
    """One month as given, and windows for the rest."""
    rest = [
        {"months": [each for each in months if each != month], "window": window}
        for months, window in ((ODD, "day"), (EVEN, "night"))
    ]
    file = {"timezone": zone, "monthly": [{"months": [month], **entry}, *rest], "exceptions": list(exceptions)}
    return draft.write("tests.yaml", json.dumps(file, indent=1))


def assert_one(findings, rule, words):
    assert [finding.rule for finding in findings] == ([rule] if words else [])
    assert not words or words in str(findings[0])


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("jan, mar, ", "", "no monthly test in January and March"),
        ("jan, mar", "jan, feb, mar", "February has a second monthly test"),
        ("apr, jun", "apr, jul", "July has a second monthly test here, and June has none"),
        ('    time: "09:50"\n', "", "has a day and no time"),
        ("    day: second monday\n", "", "has a time and no day"),
        ("    window: night\n", "", "does not say when it is"),
        ("window: night", "week: first", "has a week and no time"),
        ("    day: second monday\n", "    day: second monday\n    week: first\n", "both a day and a week"),
        ("monthly:", "exceptions: [{date: 2027-01-05}, {date: 2027-01-06}]\nmonthly:", "January 2027 is moved twice"),
        ("monthly:", "exceptions: [{date: 9999-12-31, time: '23:59'}]\nmonthly:", "Correct its year"),
        ("monthly:", "exceptions: [{date: 2027-01-05, cancelled: yes, time: '10:00'}]\nmonthly:", "and has a time"),
        ("on_holiday: WQSP-FM", "on_holiday: the Wednesday after next", "does not say which day"),
        ("on_holiday: WQSP-FM", "on_holiday: following wednesday", None),
        ("monthly:", "exceptions: [{date: 2027-01-05, cancelled: yes}]\nmonthly:", None),
        ('time: "09:50"', "window: day", None),
        ("window: night", "window: night\n    week: first full", None),
        ("window: night", "kept_in: the office", None),
    ],
)
def test_months(draft, old, new, words):
    assert_one(found(draft.replace("tests.yaml", old, new)), "test-months", words)


@pytest.mark.parametrize(
    ("month", "day", "time", "words"),
    [
        ("jan", "first monday", "08:30", None),
        ("jan", "first monday", "08:29", "before 08:30"),
        ("feb", "first monday", "08:29", None),
        ("feb", "first monday", "08:30", "after 08:30 and before sunset"),
        ("jan", "first monday", "16:00", None),
        ("jan", "first monday", "16:20", "Coos County, NH, where the sun sets at 16:1"),
        ("jun", "last monday", "20:15", "before sunset at 20:3"),
        ("jun", "last monday", "20:45", None),
        # Most first Wednesdays of November follow the change of the clocks, and some do not.
        ("nov", "first wednesday", "17:00", "EST"),
        ("mar", "second sunday", "02:30", "does not exist"),
        ("nov", "first sunday", "01:30", "occurs twice"),
    ],
)
def test_hours(draft, month, day, time, words):
    assert_one(found(with_test(draft, month, day=day, time=time)), "test-window", words)


def test_the_verdict_is_the_same_in_every_year(draft):
    """18:15 on a second Wednesday of March is in daylight only when the clocks have changed by then."""
    with_test(draft, "mar", day="second wednesday", time="18:15")
    verdicts = {str(*found(draft, dt.date(year, 1, 1))) for year in range(2026, 2033)}
    assert len(verdicts) == 1
    assert "18:15 EST" in verdicts.pop()


def test_a_window_must_be_its_months(draft):
    assert_one(found(draft.replace("tests.yaml", "window: night", "window: day")), "test-window", "Write window: night")


def test_each_county_keeps_its_own_clock(tmp_path):
    michigan = Draft(PLANS / "michigan", tmp_path)
    test = {"zone": "America/Detroit", "day": "first monday", "time": "09:00"}
    assert_one(found(with_test(michigan, "jan", **test)), "test-window", "08:00 CST")
    assert not found(with_test(michigan, "jan", **test, locations=["026163"]))


@pytest.mark.parametrize(
    ("month", "time", "place", "words"),
    [
        ("jan", "10:50", "002000", None),
        ("jun", "23:50", "002185", None),
        ("jun", "23:50", "002090", "before sunset at 00:"),
        ("jan", "07:00", "002185", "before 08:30"),
    ],
)
def test_the_far_north(draft, month, time, place, words):
    with_test(draft, month, "America/Anchorage", day="third monday", time=time, locations=[place])
    assert_one(found(draft), "test-window", words)


def test_an_exception_is_judged_on_its_own_date(draft):
    with_test(draft, "jan", day="last monday", time="16:30", exceptions=[{"date": "2027-01-02"}])
    (finding,) = found(draft)
    assert (finding.subject, finding.position.line) == ("2027-01", draft.line_of("tests.yaml", "2027-01-02"))


def test_a_wrong_usual_time_is_one_finding_despite_an_exception(draft):
    with_test(draft, "jan", day="last monday", time="07:00", exceptions=[{"date": "2027-01-02"}])
    assert [finding.subject for finding in found(draft)] == ["jan"]


@pytest.mark.parametrize(("count", "words"), [(31, None), (32, "The one code 036000, for all of New York")])
def test_a_header_holds_31_codes(draft, count, words):
    codes = [county.code for county in locations.counties_of("NY")[:count]]
    assert_one(found(with_test(draft, "jan", window="day", locations=codes)), "test-locations", words)


@pytest.mark.parametrize(
    ("count", "sender", "words"),
    [
        (32, "LP-1", "the area Big needs 32"),
        (62, "LP-1", None),
        (29, "LP-1", None),
        (29, "WQNA-FM", "Big needs 32"),
        (32, "SP", "the whole plan needs 33"),
    ],
)
def test_the_header_that_a_sender_would_need(draft, count, sender, words):
    """New York has 62 counties, and New Hampshire is one code."""
    counties = {county.code: county.name for county in locations.counties_of("NY")[:count]}
    draft.append("areas.yaml", f"  big: {json.dumps({'name': 'Big', 'counties': counties})}\n")
    draft.replace("sources.yaml", "    city: Berlin\n", "    areas: [north, big]\n")
    entry = {"months": ODD + EVEN, "unknown": "Not yet set.", "originator": sender}
    draft.write("tests.yaml", json.dumps({"timezone": "America/New_York", "monthly": [entry]}))
    findings = found(draft)
    if sender == "WQNA-FM":  # the other areas do not monitor it
        assert findings.pop().rule == "test-reach"
    assert_one(findings, "test-locations", words)


def test_checking_the_shipped_plans_loads_no_calendar_library():
    code = (
        "import sys, datetime, pathlib; from easplan.rules.check import check_plans;"
        f"check_plans(sorted(pathlib.Path({str(PLANS)!r}).glob('*/')), datetime.date.min);"
        "print({'astral', 'holidays', 'icalendar'} & sys.modules.keys())"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == "set()\n"


def test_a_holiday_may_not_move_a_test_out_of_its_month(draft):
    with_test(draft, "may", day="last monday", time="10:00", on_holiday="following monday")
    assert_one(found(draft), "test-months", "would move the test of May")


def test_the_hours_are_checked_on_the_day_that_a_holiday_moves_to(draft):
    """Veterans Day may be observed on Monday the 12th, and a week later the sun sets sooner."""
    with_test(draft, "nov", day="second monday", time="16:13")
    assert_one(found(draft), "test-window", None)
    with_test(draft, "nov", day="second monday", time="16:13", on_holiday="following monday")
    assert_one(found(draft), "test-window", "November 19")
