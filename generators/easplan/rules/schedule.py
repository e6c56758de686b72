"""Check the schedule of Required Monthly Tests. No verdict here depends on today's date."""

import datetime as dt
import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator

from easplan.analysis.participants.roster import listed_participant
from easplan.analysis.schedule import dates
from easplan.analysis.schedule.dates import month_names
from easplan.analysis.schedule.holidays import holiday_rule
from easplan.analysis.schedule.sunset import MORNING, ONE_DAY, CountyPoint, closing_sunset, extreme_points, is_daytime
from easplan.eas import locations
from easplan.eas.locations import MAX_HEADER_LOCATIONS
from easplan.plan.loader.load import LoadedPlan
from easplan.plan.loader.tree import KeyPath
from easplan.plan.model import MonthlyTest, OtherTest, Plan, Window
from easplan.plan.values import MONTH_NAMES, MONTHS
from easplan.rules.registry import Problem, rule
from easplan.util.wording import series

_CYCLE = range(2027, 2055)  # in 28 years, every date falls on every weekday
_FEDERAL_HOURS = {
    "day": "Odd months' tests run between 08:30 and local sunset",
    "night": "Even months' tests run between local sunset and 08:30",
}


@rule("test-months", "error", "11.61(a)(1)", needs=("tests",))
def monthly_test_months(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """Each month has exactly one Required Monthly Test, and its entry says when it is.

    An entry gives a `day` and a `time`, or a `window`, or says where the schedule is `kept_in`, or why it is
    `unknown`. A month has at most one dated exception, and a holiday never moves its test into another month.
    """
    tests = loaded.plan.tests
    missing = [month for month in MONTHS if not any(month in entry.months for entry in tests.monthly)]
    fix = "Add it to an entry's months. If its schedule is not known, give it an entry with `unknown` and the reason."
    seen: set[str] = set()
    for index, entry in enumerate(tests.monthly):
        at: KeyPath = ("tests", "monthly", index)
        if again := [month for month in entry.months if month in seen]:
            message = f"{month_names(again)} {'has' if len(again) == 1 else 'have'} a second monthly test here"
            if missing:  # one month typed for another is one mistake
                message += f", and {month_names(missing)} {'has' if len(missing) == 1 else 'have'} none"
                missing = []
            where = (*at, "months", entry.months.index(again[0]))
            yield Problem(where, again[0], message, "List each month in one entry only.")
        seen.update(entry.months)
        if fault := _timing_fault(entry):
            yield Problem(at, entry.months[0], f"the test of {month_names(entry.months)} {fault[0]}", fault[1])
        if fault := _holiday_fault(entry):
            yield Problem((*at, "on_holiday"), entry.months[0], *fault)
    if missing:
        yield Problem(("tests", "monthly"), missing[0], f"there is no monthly test in {month_names(missing)}", fix)
    yield from _exception_faults(loaded.plan)


def _timing_fault(entry: MonthlyTest) -> tuple[str, str] | None:
    if entry.day and entry.week:
        return "has both a day and a week", "Keep one of the two."
    if entry.window or entry.kept_in or entry.unknown or (entry.time and (entry.day or entry.week)):
        return None
    if entry.day or entry.week:
        return f"has a {'day' if entry.day else 'week'} and no time", "Add `time`, or `window` if no time is fixed."
    if entry.time:
        return "has a time and no day", "Add `day`, such as first wednesday, or `week`."
    return "does not say when it is", "Give `day` and `time`, or `window`, or `kept_in`, or `unknown`."


def _holiday_fault(entry: MonthlyTest) -> tuple[str, str] | None:
    _, move, unclear = holiday_rule(entry.on_holiday)
    if unclear:
        fix = "Write a move such as following wednesday, next business day or previous day, or name another sender."
        return f"“{unclear}” does not say which day the test moves to", fix
    for month in (MONTHS.index(month) + 1 for month in entry.months if move):
        for year in sorted(_sample_years(month)):
            if (day := dates.usual_days(entry, year, month)[0]).month != month:
                message = f"{move} would move the test of {month_names([MONTHS[month - 1]])} {year} to {_day(day)}"
                return message, "Each month needs its own test. Give that month an entry that moves the other way."
    return None


def _exception_faults(plan: Plan) -> Iterator[Problem]:
    seen = set()
    for index, moved in enumerate(plan.tests.exceptions):
        at, month = ("tests", "exceptions", index, "date"), moved.date.isoformat()[:7]
        if moved.date.year not in dates.YEARS:
            yield Problem(at, "", f"{moved.date} cannot be the date of a test", "Correct its year.")
        elif month in seen:
            message = f"the test of {month_names([MONTHS[moved.date.month - 1]])} {moved.date.year} is moved twice"
            yield Problem(at, month, message, "Keep one exception for that month.")
        elif moved.cancelled and (moved.time or moved.originator):
            message = f"the test of {moved.date} is cancelled, and has {'a time' if moved.time else 'a sender'}"
            yield Problem(at, month, message, "Remove one of the two. Say in `note` what takes its place.")
        seen.add(month)


@rule("test-other", "warning", needs=("tests",), typo=True)
def other_test_dates(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A further test's dates in the calendar may not be the ones that were meant.

    It runs once on its `date`, or each year in its `months`. With only a `day` and a `time` it runs every month,
    unless its `when` is nothing but months.
    """
    for index, entry in enumerate(loaded.plan.tests.other):
        if fault := _other_fault(entry):
            key, message, fix = fault
            yield Problem(("tests", "other", index, key), entry.name, f"{entry.name} {message}", fix)


def _other_fault(entry: OtherTest) -> tuple[str, str, str] | None:
    """Return the key that is at fault, the fault and its fix."""
    if entry.date and entry.date.year not in dates.YEARS:
        return "date", f"cannot be on {entry.date}", "Correct its year."
    if entry.date and (entry.months or entry.day or entry.week):
        return "date", "has a date, so its months, day and week are not used", "Keep the date, or else the others."
    if entry.day and entry.week:
        return "week", "has a day, so its week is not used", "Keep one of the two."
    if entry.week and not entry.months:
        return "week", "has a week and no months, so it is not in the calendar", "Add `months`."
    words = [word.lower() for word in re.findall(r"\w+", entry.when) if word != "may"]
    named = [name[:3] for name in MONTH_NAMES if name in words]
    is_monthly = not entry.months and len(dates.yearly_months(entry)) == len(MONTH_NAMES)
    if named and is_monthly and not {"month", "monthly"} & set(words):
        message = f"is in the calendar every month, though it is said to be in {month_names(named)}"
        return "day", message, f"Add months: [{', '.join(named)}]."
    return None


@rule("test-window", "error", "11.61(a)(1)(i)", needs=("tests",))
def monthly_test_window(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """Odd months' tests fall between 08:30 and local sunset, and even months' tests outside those hours.

    A time must hold on every date that its day can fall on, in every county of the test, by that county's own
    clock and the sunset at a point inside it. Where the sun does not rise or set, only 08:30 is held against it.
    A time that the clocks skip or repeat is an error too.
    """
    plan = loaded.plan
    listings = Counter(month for entry in plan.tests.monthly for month in entry.months)
    for index, entry in enumerate(plan.tests.monthly):
        at: KeyPath = ("tests", "monthly", index)
        # A month listed twice is test-months' to report.
        months = sorted(MONTHS.index(month) + 1 for month in entry.months if listings[month] == 1)
        wrong = [month for month in months if entry.window not in (None, dates.federal_window(month))]
        if wrong:
            due, names = dates.federal_window(wrong[0]), [MONTHS[month - 1] for month in wrong]
            message = f"the test of {month_names(names)} is set for the {entry.window}, and must run by {due}"
            change = "Write" if wrong == months else "Give those months an entry with"
            yield Problem((*at, "window"), names[0], message, f"{_FEDERAL_HOURS[due]}. {change} window: {due}.")
        elif entry.time:
            starts = (start for month in months for start in _possible_starts(plan, entry, month))
            yield from _time_problems(plan, entry, starts, (*at, "time"))
    for index, moved in enumerate(plan.tests.exceptions):
        usual = dates.monthly_entry(plan, moved.date.month)
        if moved.date.year in dates.YEARS and not moved.cancelled and (time := moved.time or usual.time):
            possible = () if moved.time else _possible_starts(plan, usual, moved.date.month)
            if not any(_time_problems(plan, usual, possible, ())):  # or the usual time is the one cause
                at = ("tests", "exceptions", index, "time" if moved.time else "date")
                start = dates.local_datetime(plan, moved.date, time)
                yield from _time_problems(plan, usual, [start], at, moved.date.isoformat()[:7])


def _possible_starts(plan: Plan, entry: MonthlyTest, month: int) -> Iterable[dt.datetime]:
    """Return a start for each day of the month that a test can fall on, and each state of the clocks on that day."""
    starts: dict[object, dt.datetime] = {}
    for year in _sample_years(month):
        first, last = dates.usual_days(entry, year, month)
        if first.month != month:  # test-months reports that
            continue
        for count in range((last - first).days + 1):
            start = dates.local_datetime(plan, first + count * ONE_DAY, entry.time)
            starts.setdefault((start.day, start.utcoffset(), dates.clock_fault(start)), start)
    return starts.values()


def _sample_years(month: int) -> Collection[int]:
    """Return one year for each way in which the month can fall on the weekdays."""
    return {(dt.date(year, month, 1).weekday(), month == 2 and year % 4 == 0): year for year in _CYCLE}.values()


def _time_problems(
    plan: Plan, entry: MonthlyTest, starts: Iterable[dt.datetime], at: KeyPath, subject: str = ""
) -> Iterator[Problem]:
    """Yield at most one problem with a test's time, however many dates and counties it fails in."""
    spots = extreme_points(dates.counties_tested(plan, entry))
    misses = []
    for start in starts:
        if fault := dates.clock_fault(start):
            message = f"{start:%H:%M} {fault} on {_day(start)}, when the test falls on the night that the clocks change"
            yield Problem(at, subject or MONTHS[start.month - 1], message, "Choose another time or another day.")
            return
        by_day = dates.federal_window(start.month) == "day"
        misses += [(start, spot) for spot in spots if is_daytime(spot, start) is (not by_day)]
    if misses:
        due = dates.federal_window(misses[0][0].month)
        months = list(dict.fromkeys(MONTHS[start.month - 1] for start, _ in misses))
        _, worst = max(_missed_by(*each, due) for each in misses if dates.federal_window(each[0].month) == due)
        message = f"{misses[0][0]:%H:%M} is outside the hours for the test of {month_names(months)}: {worst}"
        yield Problem(
            at, subject or months[0], message, f"{_FEDERAL_HOURS[due]}, in every county. Choose another time."
        )


def _missed_by(start: dt.datetime, spot: CountyPoint, due: Window) -> tuple[dt.timedelta, str]:
    """Return by how much a start misses its window in one county, and that in words."""
    local, dusk = start.astimezone(spot.zone), closing_sunset(spot, start)
    morning = dt.datetime.combine(local, MORNING, spot.zone)
    there = f"on {_day(local)} it is {local:%H:%M %Z} in {locations.describe(spot.county)}"
    if dusk is None or (due == "day" and local < morning):
        return morning - local, f"{there}, before 08:30"
    if due == "night":
        return dusk - local, f"{there}, after 08:30 and before sunset at {dusk:%H:%M}"
    return local - dusk, f"{there}, where the sun sets at {dusk:%H:%M}"


@rule("test-locations", "error", "11.31(c)", needs=("tests",))
def monthly_test_locations(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A monthly test needs no more than the 31 location codes that a header holds.

    A test's `locations` are its header, code for code. Without them, a Local Primary's test names the counties of
    its area, and anyone else's the counties of the plan, with a whole state as the one code 0SS000.
    """
    plan = loaded.plan
    limit = f"and a header holds {MAX_HEADER_LOCATIONS}"
    reported = set()
    for index, entry in enumerate(plan.tests.monthly):
        at: KeyPath = ("tests", "monthly", index)
        if len(entry.locations) > MAX_HEADER_LOCATIONS:
            message = f"the test of {month_names(entry.months)} has {len(entry.locations)} location codes, {limit}"
            yield Problem((*at, "locations"), entry.months[0], message, _shortening_hint(entry.locations))
        if entry.locations or not loaded.is_complete("plan", "areas", "sources"):
            continue
        for subject, place, codes in _implied_headers(plan, entry):
            if len(codes) > MAX_HEADER_LOCATIONS and subject not in reported:
                reported.add(subject)
                message = f"a test for {place} needs {len(codes)} location codes, {limit}"
                yield Problem(at, subject, message, f"Give the test its `locations`. {_shortening_hint(codes)}")


def _implied_headers(plan: Plan, entry: MonthlyTest) -> Iterator[tuple[str, str, set[str]]]:
    """Yield, for each possible sender of a test, the waiver subject, the place tested and its location codes."""
    senders = list(filter(None, (entry.originator, holiday_rule(entry.on_holiday).sender, entry.fallback)))
    if not senders and (entry.kept_in or entry.unknown):
        return  # nothing is known of its header
    for sender in senders or [""]:
        if areas := _areas_tested_by(plan, sender):
            known = list(filter(None, map(plan.areas.get, areas)))
            # A role is a station in each area, and one station sends one header for all of its areas.
            for group in filter(None, [known] if plan.source(sender) else [[area] for area in known]):
                codes = {code for area in group for code in (*area.counties, *area.supports)}
                yield group[0].id, f"the area {series(area.name for area in group)}", _fewest_codes(codes)
        else:
            whole_states = plan.about.states if plan.about.kind == "state" else ()
            yield "all", "the whole plan", _fewest_codes(plan.counties, whole_states)


def _areas_tested_by(plan: Plan, sender: str) -> Collection[str]:
    """Return the areas that a sender tests, which are none unless it is only a Local Primary."""
    if source := plan.source(sender):
        return listed_participant(plan, source).areas if source.has_role("LP") and not source.has_role("SP") else ()
    return plan.areas.keys() if dates.is_local_role(sender) else ()


def _fewest_codes(codes: Collection[str], whole_states: Collection[str] = ()) -> set[str]:
    """Return the codes with one statewide code for each state that they fill, or that is in `whole_states`."""
    places = list(filter(None, map(locations.lookup, codes)))
    counts = Counter(place.state for place in places if place.kind == "county")
    if len(places) > MAX_HEADER_LOCATIONS:  # a shorter list fits as it is
        whole_states = {
            *whole_states,
            *(state for state, count in counts.items() if count == len(locations.counties_of(state))),
        }
    return {locations.statewide(place.code) if place.state in whole_states else place.code for place in places}


def _shortening_hint(codes: Collection[str]) -> str:
    counties = (place for place in map(locations.lookup, sorted(codes)) if place and place.kind == "county")
    for code, count in Counter(locations.statewide(place.code) for place in counties).most_common(1):
        return f"The one code {code}, for {locations.describe(code)}, would replace {count} of them."
    return "Use the one code 0SS000 for a whole state or marine area."


def _day(moment: dt.date) -> str:
    return f"{MONTH_NAMES[moment.month - 1].title()} {moment.day}"
