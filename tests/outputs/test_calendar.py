import datetime as dt
import io
import json
from zoneinfo import ZoneInfo

import icalendar
import pytest
from dateutil.tz import tzical

from easplan.analysis.schedule.dates import year_of_tests
from easplan.analysis.station.lookup import find_participant
from easplan.outputs.calendar import table
from easplan.outputs.calendar.ics import ics_feed
from easplan.outputs.calendar.table import holiday_text, other_text
from tests.support import GRANITE, PLANS, SHIPPED, shipped


def events(text):
    return icalendar.Calendar.from_ical(text).walk("VEVENT")


def test_json_has_twelve_tests_and_keeps_the_others_apart(easplan):
    data = easplan("calendar", PLANS / "monterey-bay", "--today", "2027-02-01", "--format", "json").json
    assert [test["month"] for test in data["tests"]] == list(range(1, 13))
    may = data["tests"][4]
    assert (may["start"], may["window"]) == ("2027-05-05T10:50:00-07:00", None)
    assert may["originator"] == "san-benito-county-eoc"
    assert "San Benito" in may["originator_name"]
    assert [len(other["starts"]) for other in data["other"]] == [12, 0]


def test_json_gives_a_window_its_sunset(easplan):
    june = easplan("calendar", GRANITE, "--year", 2027, "--format", "json").json["tests"][5]
    assert (june["start"], june["date"], june["window"], june["originator"]) == (None, None, "night", "LP-1")
    (sunset,) = june["sunset"]
    assert "20:10" < sunset["earliest"] < "20:20" < "20:30" < sunset["latest"] < "20:40"


@pytest.mark.parametrize(
    ("plan", "words"),
    [("indiana", "gives no dates or times"), ("inland-northwest", "kept in the Washington"), ("michigan", "CST")],
)
def test_the_table_says_what_is_not_fixed(easplan, plan, words):
    out = easplan("calendar", PLANS / plan, "--year", 2027).out
    assert words in out
    assert shipped(plan).edition in out


@pytest.mark.parametrize("year", [0, 1996, 10000])
def test_a_year_out_of_range_is_wrong_usage(easplan, year):
    result = easplan("calendar", GRANITE, "--year", year)
    assert (result.status, result.out) == (2, "")
    assert "1997 to 2100" in result.err


def test_a_station_sees_its_own_clock_and_its_own_primary(draft):
    plan = (
        draft.replace("tests.yaml", "America/New_York", "America/Chicago")
        .replace("tests.yaml", "09:50", "23:30")
        .load()
    )
    january, february, *_ = table.rows(plan, year_of_tests(plan, 2027), find_participant(plan, "WQLO-LP"))
    assert january.time == "23:30 CST (00:30 EST the next day)"
    assert february.sender == "LP-1 (WQCA-FM)"


@pytest.mark.parametrize("name", SHIPPED)
def test_each_feed_is_well_formed(name):
    text = ics_feed(shipped(name), [2027, 2028])
    assert text == ics_feed(shipped(name), [2028, 2027])
    assert all(len(line.encode()) <= 75 and "\n" not in line for line in text.split("\r\n"))
    assert len({event["uid"] for event in events(text)}) == len(events(text)) >= 24
    assert all(shipped(name).edition in event["description"] for event in events(text))


@pytest.mark.parametrize("zone", ["America/Chicago", "America/Adak", "America/Phoenix", "Pacific/Guam"])
def test_the_feeds_own_time_zone_agrees_with_the_database(draft, zone):
    text = ics_feed(draft.replace("tests.yaml", "America/New_York", zone).load(), [2027])
    described = tzical(io.StringIO(text[text.index("BEGIN:VTIMEZONE") : text.index("BEGIN:VEVENT")])).get()
    for day in range(365):
        for clock in (dt.time(0, 30), dt.time(3, 0)):
            wall = dt.datetime.combine(dt.date(2027, 1, 1) + dt.timedelta(day), clock)
            assert described.utcoffset(wall) == ZoneInfo(zone).utcoffset(wall), wall


def test_the_command_prints_the_feed(easplan):
    june = events(easplan("calendar", PLANS / "minnesota", "--year", 2027, "--format", "ics").out)[5]
    assert june.start == dt.datetime(2027, 6, 3, 3, 44, tzinfo=dt.UTC)


def test_a_window_spans_its_month_and_shows_the_sunset():
    january = events(ics_feed(shipped("michigan"), [2027]))[0]
    assert (january.start, january.end) == (dt.date(2027, 1, 1), dt.date(2027, 2, 1))
    assert "date not fixed: 08:30 to sunset (sunset 16:" in january["summary"]


def test_uids_outlast_a_change_of_plan(draft):
    before = [event["uid"] for event in events(ics_feed(draft.load(), [2027]))]
    draft.replace("tests.yaml", "second monday", "last friday").replace("plan.yaml", '"1.0"', '"2.0"')
    assert [event["uid"] for event in events(ics_feed(draft.load(), [2027, 2028]))][:12] == before


def test_a_plans_text_stays_text(draft):
    note = "a;b,c\r\nEND:VEVENT\r\nBEGIN:VEVENT\nSUMMARY:Doña"
    draft.replace("tests.yaml", "originator: LP-1", f"originator: LP-1\n    note: {json.dumps(note)}")
    found = events(ics_feed(draft.load(), [2027]))
    assert len(found) == 12
    assert "a;b,c" in found[1]["description"]
    assert "SUMMARY:Doña" in found[1]["description"]


def test_a_move_off_a_holiday_is_told_as_a_move(draft, easplan):
    draft.replace("tests.yaml", "second monday", "first monday").replace("tests.yaml", "WQSP-FM", "following wednesday")
    out = " ".join(easplan("calendar", draft.folder, "--year", 2027).out.split())
    assert "September 2027 Wednesday 8" in out
    assert "Jul and Sep: The usual day is a federal holiday, so it moves to the following Wednesday." in out
    assert "sends it" not in out


def test_a_cancelled_month_announces_no_test(draft, easplan):
    draft.append("tests.yaml", "exceptions: [{date: 2027-11-01, cancelled: true, note: National test.}]\n")
    november = easplan("calendar", draft.folder, "--year", 2027, "--format", "json").json["tests"][10]
    assert {key for key, value in november.items() if value} == {"month", "cancelled"}
    out = easplan("calendar", draft.folder, "--year", 2027).out
    assert ["November", "2027", "Cancelled"] in map(str.split, out.splitlines())
    assert "Nov: There is no monthly test. National test." in out


def test_even_without_git_a_calendar_can_tell_a_move_and_a_cancellation(draft):
    usual, feeds = draft.text("tests.yaml"), []
    for exception in ("", "{date: 2027-03-17}", "{date: 2027-03-17, cancelled: true}"):
        feeds.append(events(ics_feed(draft.write("tests.yaml", f"{usual}exceptions: [{exception}]\n").load(), [2027])))
    first, moved, cancelled = marches = [feed.pop(2) for feed in feeds]
    assert first["uid"] == moved["uid"] == cancelled["uid"]
    assert first["sequence"] < moved["sequence"] < cancelled["sequence"]
    assert first["dtstamp"].dt < moved["dtstamp"].dt < cancelled["dtstamp"].dt
    assert [event["status"] for event in marches] == ["CONFIRMED", "CONFIRMED", "CANCELLED"]
    assert cancelled["summary"] == "Cancelled: Required Monthly Test"
    assert len({b"".join(event.to_ical() for event in feed) for feed in feeds}) == 1


def test_a_drill_keeps_its_uid_in_another_month_and_without_last_years(draft):
    usual, uids = draft.text("tests.yaml"), []
    for dates in (["2026-04-16", "2027-04-15"], ["2027-05-06"]):
        drills = [{"name": "Drill", "when": "Spring", "date": date} for date in dates]
        (drill,) = events(ics_feed(draft.write("tests.yaml", f"{usual}other: {json.dumps(drills)}").load(), [2027]))[
            12:
        ]
        uids.append(drill["uid"])
    assert uids[0] == uids[1]


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ('when: Yearly, date: 2027-03-24, time: "13:00"', "Yearly. March 24, 2027 at 13:00."),
        ("when: Twice a year., months: [apr, oct], day: first monday", "first Monday in April and October."),
        ('when: Each April, day: first monday, time: "09:00"', "Each April. First Monday at 09:00."),
    ],
)
def test_a_further_test_is_given_in_the_plans_words_and_then_as_it_is_fixed(draft, fields, words):
    plan = draft.append("tests.yaml", f"other:\n  - {{name: Drill, {fields}}}\n").load()
    assert other_text(plan.tests.other[0]).lower().endswith(words.lower())


def test_a_holiday_rule_that_names_no_day_is_left_to_the_committee(draft):
    plan = draft.replace("tests.yaml", "on_holiday: WQSP-FM", "on_holiday: postponed").load()
    assert "“postponed”. Ask the committee" in holiday_text(plan, plan.tests.monthly[0])


def test_a_time_that_the_clocks_skip_is_remarked_on(draft, easplan):
    draft.replace("tests.yaml", 'second monday\n    time: "09:50"', 'second sunday\n    time: "02:30"')
    assert "02:30 does not exist" in " ".join(easplan("calendar", draft.folder, "--year", 2027).out.split())


def test_a_feed_is_written_even_if_the_effective_year_is_no_year(draft, easplan):
    draft.replace("plan.yaml", "2026-10-01", '"0000"')
    assert "DTSTAMP:" in easplan("calendar", draft.folder, "--year", 2027, "--format", "ics").out
