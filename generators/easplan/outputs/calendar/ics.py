"""The iCalendar feed (RFC 5545). The same plan and years give the same bytes."""

import datetime as dt
import re
import uuid
from collections.abc import Iterable, Iterator
from zoneinfo import ZoneInfo

import icalendar

from easplan.analysis import schedule
from easplan.analysis.schedule import ScheduledTest
from easplan.analysis.sunset import ONE_DAY
from easplan.outputs.calendar import table
from easplan.plan.model import OtherTest, Plan

# Subscribers' calendars know each test by a UID made from this. To change it would give them every test twice.
_UIDS = uuid.UUID("6f1d3c0e-5b7a-4c52-9e43-8a1f0b2d7c64")
_SHOWN_FOR = dt.timedelta(minutes=5)
_QUARTER_HOUR = dt.timedelta(minutes=15)
_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028\u2029]")


def ics_feed(plan: Plan, years: Iterable[int]) -> str:
    """Return the plan's tests in these years as iCalendar text."""
    years = sorted(set(years))
    tests = [test for year in years for test in schedule.year_of_tests(plan, year) + schedule.other_tests(plan, year)]
    calendar = icalendar.Calendar()
    calendar.add("version", "2.0")
    calendar.add("prodid", "-//easplan//EAS tests//EN")
    for name in ("name", "x-wr-calname"):
        calendar.add(name, _text(f"{plan.short_title}: EAS tests"))
    for name in ("description", "x-wr-caldesc"):
        calendar.add(name, _text(plan.edition, plan.notice, plan.tests.note))
    calendar.add_component(_timezone(ZoneInfo(plan.tests.timezone), years[0] - 1, years[-1] + 1))
    for test in tests:
        calendar.add_component(_event(plan, test))
    text: str = calendar.to_ical().decode()
    return text


def _timezone(zone: ZoneInfo, first_year: int, last_year: int) -> icalendar.Timezone:
    """Return a VTIMEZONE. The one that icalendar makes starts daylight saving an hour late (RFC 5545, 3.6.5)."""
    timezone = icalendar.Timezone()
    timezone.add("tzid", zone.key)
    for onset in _onsets(zone, first_year, last_year):
        before, after = ((onset - step).astimezone(zone) for step in (_QUARTER_HOUR, dt.timedelta()))
        observance = icalendar.TimezoneDaylight() if after.dst() else icalendar.TimezoneStandard()
        observance.add("dtstart", before.replace(tzinfo=None) + _QUARTER_HOUR)
        observance.add("tzoffsetfrom", before.utcoffset())
        observance.add("tzoffsetto", after.utcoffset())
        observance.add("tzname", after.tzname())
        timezone.add_component(observance)
    return timezone


def _onsets(zone: ZoneInfo, first_year: int, last_year: int) -> Iterator[dt.datetime]:
    """Yield the start of the first year, and then each change of the clocks, in UTC."""
    moment = dt.datetime(first_year, 1, 1, tzinfo=zone).astimezone(dt.UTC)
    yield moment
    while moment.year <= last_year:
        offset = moment.astimezone(zone).utcoffset()
        steady = (moment + ONE_DAY).astimezone(zone).utcoffset() == offset
        moment += ONE_DAY if steady else _QUARTER_HOUR
        if moment.astimezone(zone).utcoffset() != offset:
            yield moment


def _event(plan: Plan, test: ScheduledTest) -> icalendar.Event:
    """Return a test's event. A test with no fixed moment spans all the days on which it may fall, and says so."""
    row = table.row(plan, test)
    event = icalendar.Event()
    event.add("uid", _uid(plan, test))
    event.add("dtstamp", _stamp(plan))
    if test.start:
        event.add("dtstart", test.start)
        event.add("duration", _SHOWN_FOR)
        event.add("summary", _text(f"{row.name}: {row.sender}" if test.originator else row.name))
    else:
        event.add("dtstart", test.days[0])
        event.add("dtend", test.days[1] + ONE_DAY)
        unfixed = "time" if test.date else "date"
        when = f"{unfixed} not fixed: {row.time}" if test.window or test.time else f"{unfixed} not known"
        event.add("summary", _text(f"{row.name}, {when}"))
    facts = (f"Month: {row.month}", f"Day: {row.day}", f"Time: {row.time}", f"Sent by: {row.sender}")
    event.add("description", _text(*facts, *row.remarks, plan.edition, plan.notice))
    event.add("transp", "TRANSPARENT")
    return event


def _uid(plan: Plan, test: ScheduledTest) -> str:
    """Return a UID that outlasts a change of day, time, sender or version, so a moved test moves in every calendar."""
    series = "RMT"
    if isinstance(test.entry, OtherTest):
        namesakes = [entry for entry in plan.tests.other if entry.name == test.entry.name]
        series = f"{test.entry.name}/{next(n for n, entry in enumerate(namesakes) if entry is test.entry)}"
    return str(uuid.uuid5(_UIDS, f"{plan.name}/{test.year}/{test.month}/{series}"))


def _stamp(plan: Plan) -> dt.datetime:
    """Return the plan's effective date, with a month or day that it leaves out taken as the first."""
    try:
        return dt.datetime.fromisoformat(f"{plan.about.effective}-01-01"[:10]).replace(tzinfo=dt.UTC)
    except ValueError:
        return dt.datetime(schedule.YEARS[0], 1, 1, tzinfo=dt.UTC)


def _text(*lines: str) -> icalendar.vText:
    """Return the lines that are not empty as one value, without control characters."""
    return icalendar.vText(_CONTROL.sub(" ", "\n".join(filter(None, lines))))
