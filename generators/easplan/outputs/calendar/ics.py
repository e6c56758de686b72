"""The iCalendar feed (RFC 5545). The same plan, history and years give the same bytes."""

import datetime as dt
import re
import uuid
from collections.abc import Iterable, Iterator
from typing import NamedTuple
from zoneinfo import ZoneInfo

import icalendar

from easplan.analysis.schedule import dates
from easplan.analysis.schedule.dates import ScheduledTest
from easplan.analysis.schedule.sunset import ONE_DAY
from easplan.outputs.calendar import table
from easplan.plan.model import OtherTest, Plan

# Subscribers' calendars know each test by a UID made from this. To change it would give them every test twice.
_UIDS = uuid.UUID("6f1d3c0e-5b7a-4c52-9e43-8a1f0b2d7c64")
_SHOWN_FOR = dt.timedelta(minutes=5)
_QUARTER_HOUR = dt.timedelta(minutes=15)
_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028\u2029]")


class CalendarRevision(NamedTuple):
    """What git knows of a plan's changes. A calendar keeps its old copy of an event unless the new one is later."""

    number: int = 0  # how often the tests have been changed
    time: dt.datetime | None = None  # of the latest commit


_NO_HISTORY = CalendarRevision()


def ics_feed(plan: Plan, years: Iterable[int], revision: CalendarRevision = _NO_HISTORY) -> str:
    """Return the plan's tests in these years as iCalendar text."""
    years = sorted(set(years))
    tests = [test for year in years for test in dates.year_of_tests(plan, year) + dates.other_tests(plan, year)]
    calendar = icalendar.Calendar()
    calendar.add("version", "2.0")
    calendar.add("prodid", "-//easplan//EAS tests//EN")
    for name in ("name", "x-wr-calname"):
        calendar.add(name, _text(f"{plan.short_title}: EAS tests"))
    for name in ("description", "x-wr-caldesc"):
        calendar.add(name, _text(plan.edition, plan.notice, plan.tests.note))
    calendar.add_component(_timezone(ZoneInfo(plan.tests.timezone), years[0] - 1, years[-1] + 1))
    for test in tests:
        calendar.add_component(_event(plan, test, revision))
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


def _event(plan: Plan, test: ScheduledTest, revision: CalendarRevision) -> icalendar.Event:
    """Return a test's event. A test with no fixed moment spans all the days on which it may fall, and says so."""
    row = table.row(plan, test)
    event = icalendar.Event()
    event.add("uid", _uid(plan, test))
    sequence = _sequence(test, revision)
    event.add("sequence", sequence)
    # Some calendars compare only the stamps, so these rise with the sequence even where no commit gives a time.
    stamp = (revision.time or _effective(plan)).astimezone(dt.UTC) + dt.timedelta(seconds=sequence)
    event.add("dtstamp", stamp)
    event.add("last-modified", stamp)
    event.add("status", "CANCELLED" if test.cancelled else "CONFIRMED")
    if test.start:
        event.add("dtstart", test.start)
        event.add("duration", _SHOWN_FOR)
    else:
        event.add("dtstart", test.days[0])
        event.add("dtend", test.days[1] + ONE_DAY)
    event.add("summary", _text(_summary(test, row)))
    details = () if test.cancelled else (f"Day: {row.day}", f"Time: {row.time}", f"Sent by: {row.sender}")
    facts = (f"Month: {row.month}", *details)
    event.add("description", _text(*facts, *row.remarks, plan.edition, plan.notice))
    event.add("transp", "TRANSPARENT")
    return event


def _summary(test: ScheduledTest, row: table.CalendarRow) -> str:
    if test.cancelled:  # not every calendar shows an event's status
        return f"{table.CANCELLED}: {row.name}"
    if test.start:
        return f"{row.name}: {row.sender}" if test.originator else row.name
    unfixed = "time" if test.date else "date"
    when = f"{unfixed} not fixed: {row.time}" if test.window or test.time else f"{unfixed} not known"
    return f"{row.name}, {when}"


def _sequence(test: ScheduledTest, revision: CalendarRevision) -> int:
    """Return a number that rises when a test is moved, when it is cancelled, and with each revision of the tests.

    A revision counts for three, so that the number rises even when it takes a cancellation back.
    """
    return 3 * revision.number + (2 if test.cancelled else 1 if test.exception else 0)


def _uid(plan: Plan, test: ScheduledTest) -> str:
    """Return a UID that outlasts a change of day, time, sender or version, so a moved test moves in every calendar."""
    entry, series = test.entry, f"{test.month}/RMT"
    if isinstance(entry, OtherTest):
        # A test on a date may move to another month, and an earlier year's entry may be deleted.
        year = entry.date and entry.date.year
        alike = [one for one in plan.tests.other if (one.name, one.date and one.date.year) == (entry.name, year)]
        number = next(n for n, one in enumerate(alike) if one is entry)
        series = f"{'dated' if entry.date else test.month}/{entry.name}/{number}"
    return str(uuid.uuid5(_UIDS, f"{plan.name}/{test.year}/{series}"))


def _effective(plan: Plan) -> dt.datetime:
    """Return the plan's effective date, with a month or day that it leaves out taken as the first."""
    try:
        return dt.datetime.fromisoformat(f"{plan.about.effective}-01-01"[:10]).replace(tzinfo=dt.UTC)
    except ValueError:
        return dt.datetime(dates.YEARS[0], 1, 1, tzinfo=dt.UTC)


def _text(*lines: str) -> icalendar.vText:
    """Return the lines that are not empty as one value, without control characters."""
    return icalendar.vText(_CONTROL.sub(" ", "\n".join(filter(None, lines))))
