"""Put tests into words and data, for the command line, the feed, the checklists and the pages."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from msgspec import Struct

from easplan.analysis.participants.roster import Participant, listed_participant
from easplan.analysis.schedule import dates
from easplan.analysis.schedule.dates import ScheduledTest, month_names
from easplan.analysis.schedule.holidays import holiday_rule
from easplan.analysis.schedule.sunset import MORNING, SunsetRange, extreme_points, sunsets
from easplan.plan.model import MonthlyTest, OffAirRule, OtherTest, Plan, Source
from easplan.plan.values import MONTH_NAMES, WEEKDAYS
from easplan.util.memoize import memoize
from easplan.util.wording import length_of_time, series

MONTHLY_TEST = "Required Monthly Test"
NOT_KNOWN = "Not known"
CANCELLED = "Cancelled"
NOT_FIXED = "Not fixed"
WINDOWS = {"day": f"{MORNING:%H:%M} to sunset", "night": f"Sunset to {MORNING:%H:%M}"}


class CalendarRow(Struct, frozen=True):
    name: str
    month: str  # January 2027
    day: str  # Wednesday 6
    time: str  # 13:44 CST, or a window with that month's sunset. Empty for a cancelled test
    sender: str
    remarks: tuple[str, ...]  # sentences

    @property
    def cancelled(self) -> bool:
        return self.day == CANCELLED

    @property
    def when(self) -> str:
        """The day and the time, in words that need no column titles."""
        day = {NOT_KNOWN: "Day not known", NOT_FIXED: "No fixed day"}.get(self.day, self.day)
        return " · ".join(filter(None, [day, "time not known" if self.time == NOT_KNOWN else self.time]))


def rows(plan: Plan, tests: Iterable[ScheduledTest], participant: Participant | None = None) -> list[CalendarRow]:
    """For a participant, times and sunsets are its own county's, and a role is its own area's station."""
    counties = counties_of(plan, participant) if participant else ()
    return [row(plan, test, counties, participant.areas if participant else ()) for test in tests]


def row(plan: Plan, test: ScheduledTest, counties: tuple[str, ...] = (), areas: tuple[str, ...] = ()) -> CalendarRow:
    """Return one test in words."""
    name = MONTHLY_TEST if isinstance(test.entry, MonthlyTest) else test.entry.name
    month = f"{MONTH_NAMES[test.month - 1].title()} {test.year}"
    if test.exception and test.cancelled:
        return CalendarRow(
            name, month, CANCELLED, "", "", (f"There is no monthly test. {test.exception.note}".strip(),)
        )
    return CalendarRow(
        name=name,
        month=month,
        day=_day_text(test),
        time=_time_text(plan, test, counties or dates.counties_tested(plan, test.entry)),
        sender=party_text(plan, test.originator, areas) or NOT_KNOWN,
        remarks=tuple(filter(None, _remarks(plan, test))),
    )


def footnotes(rows: Sequence[CalendarRow]) -> Iterator[str]:
    """Return each remark once, with the months that it holds for."""
    for remark in dict.fromkeys(remark for row in rows for remark in row.remarks):
        months = [row.month[:3] for row in rows if remark in row.remarks]
        others = [row.month[:3] for row in rows if remark not in row.remarks]
        if not others:
            yield remark
        else:
            yield f"{series(months) if len(months) <= len(others) else 'All but ' + series(others)}: {remark}"


def counties_of(plan: Plan, participant: Participant) -> tuple[str, ...]:
    """Return where a participant may be: its county of license, or else any county of its areas."""
    if participant.county:
        return (participant.county,)
    return tuple(code for area in filter(None, map(plan.areas.get, participant.areas)) for code in area.counties)


def party_text(plan: Plan, party: str, areas: tuple[str, ...] = ()) -> str:
    """Name a party: a source by its name, a role with the few who hold it, and any other name as typed."""
    if source := plan.source(party):
        return source.label
    local = dates.is_local_role(party)
    places = (areas or (tuple(plan.areas) if len(plan.areas) == 1 else ())) if local else ("",)
    holders = {
        each.label: None for area in places for each in _key_stations(plan).get(area, ()) if each.has_role(party)
    }
    if 0 < len(holders) <= 3:
        return f"{party} ({series(holders)})"
    return f"Each area's {party}" if local and not areas else party


def holiday_text(plan: Plan, entry: MonthlyTest) -> str:
    """Return an entry's rule for holidays as a sentence, or "" if it has none."""
    sender, move, unclear = holiday_rule(entry.on_holiday)
    if unclear:
        return f"For a federal holiday the plan says “{unclear}”. Ask the committee which day that is."
    outcome = f"it moves to {move}" if move else f"{party_text(plan, sender)} sends it"
    return f"On a federal holiday, {outcome}." if move or sender else ""


def fallback_text(plan: Plan, entry: MonthlyTest) -> str:
    """Return who sends a test that does not arrive, as a sentence, or "" if the plan does not say."""
    return f"If it does not arrive: {party_text(plan, entry.fallback)} sends it." if entry.fallback else ""


def kept_in_text(entry: MonthlyTest) -> str:
    """Return where else a schedule is kept, as a sentence, or "" if it is here."""
    return f"The schedule is kept in {entry.kept_in.rstrip('.')}." if entry.kept_in else ""


def rule_text(entry: MonthlyTest | OtherTest) -> str:
    """Return when in a month an entry's test falls, such as 'First Wednesday at 10:50', or "" if nothing is fixed."""
    day = " ".join(word.title() if word in WEEKDAYS else word for word in entry.day.split())
    window = WINDOWS[entry.window].lower() if isinstance(entry, MonthlyTest) and entry.window else ""
    time = f"at {entry.time}" if entry.time else window and f"from {window}"
    text = " ".join(filter(None, [day or (entry.week and f"{entry.week} week"), time]))
    return text[:1].upper() + text[1:]


def other_text(entry: OtherTest) -> str:
    """Return when a further test runs: the plan's words, and then any date or months that it fixes."""
    if entry.date:
        day = f"{MONTH_NAMES[entry.date.month - 1].title()} {entry.date.day}, {entry.date.year}"
        fixed = f"{day} at {entry.time}" if entry.time else day
    elif entry.months and (rule := rule_text(entry)):
        fixed = f"{rule} in {month_names(entry.months)}"
    elif 0 < len(dates.yearly_months(entry)) < len(MONTH_NAMES):
        fixed = rule_text(entry)  # its words already give the months
    else:
        return entry.when
    return f"{entry.when.removesuffix('.')}. {fixed}."


def off_air_text(rule: OffAirRule) -> str:
    """Return what a station does about a test that it was off the air for."""
    who = "If you are a daytime-only station and were" if rule.daytime_only else "If you were"
    action = "send a weekly test" if rule.action == "weekly-test" else "note that in the log"
    when = f" within {length_of_time(rule.within)} of signing on" if rule.within else " after signing on"
    return f"{who} off the air for the monthly test, {action}{when}. {rule.note}".strip()


def calendar_data(plan: Plan, year: int) -> dict[str, Any]:
    """Return what `easplan calendar --format json` prints."""
    further = dates.other_tests(plan, year)
    return {
        "plan": plan.name,
        "version": plan.about.version,
        "notice": plan.notice,
        "year": year,
        "timezone": plan.tests.timezone,
        "tests": [_monthly_data(plan, test) for test in dates.year_of_tests(plan, year)],
        "other": [
            {
                "name": entry.name,
                "when": entry.when,
                "originator": entry.originator or None,
                "originator_name": party_text(plan, entry.originator) or None,
                "events": list(entry.events),
                "starts": [test.start.isoformat() for test in further if test.start and test.entry is entry],
                "days": [[day.isoformat() for day in test.days] for test in further if test.entry is entry],
            }
            for entry in plan.tests.other
        ],
    }


def _monthly_data(plan: Plan, test: ScheduledTest) -> dict[str, Any]:
    entry = dates.monthly_entry(plan, test.month)
    ranges, _ = sunsets(dates.counties_tested(plan, entry), *test.days) if test.window else ((), False)
    announced = {
        "start": test.start.isoformat() if test.start else None,
        "window": test.window,
        "originator": test.originator or None,
        "originator_name": party_text(plan, test.originator) or None,
        "date": test.date.isoformat() if test.date else None,
        "week": None if test.date else entry.week or None,
        "time": test.time or None,
    }
    return {
        "month": test.month,
        **(dict.fromkeys(announced) if test.cancelled else announced),
        "sunset": [
            {"earliest": _clock(each.earliest), "latest": _clock(each.latest), "zone": each.earliest.tzname()}
            for each in (() if test.cancelled else ranges)
        ],
        "holiday": test.holiday and not test.cancelled,
        "moved": test.exception is not None and not test.cancelled,
        "cancelled": test.cancelled,
        "fallback": entry.fallback or None,
        "kept_in": entry.kept_in or None,
        "unknown": entry.unknown or None,
        "locations": list(entry.locations),
    }


def _day_text(test: ScheduledTest) -> str:
    first, last = test.days
    if test.date:
        return f"{WEEKDAYS[first.weekday()].title()} {first.day}"
    if (last - first).days < 7:
        return f"One day, {first.day} to {last.day}"
    return NOT_FIXED if test.window or test.time else NOT_KNOWN


def _time_text(plan: Plan, test: ScheduledTest, counties: tuple[str, ...]) -> str:
    if test.time:
        starts = [dates.local_datetime(plan, day, test.time) for day in test.days]
        return " or ".join(dict.fromkeys(_on_each_clock(start, counties) for start in starts))
    if test.window is None:
        return NOT_KNOWN
    ranges, polar = sunsets(counties, *test.days)
    details = [*map(_range_text, ranges), *(["no sunset on some days in the far north"] if polar else [])]
    return WINDOWS[test.window] + (f" (sunset {', '.join(details)})" if ranges else "".join(f" ({d})" for d in details))


def _on_each_clock(start: dt.datetime, counties: tuple[str, ...]) -> str:
    """'00:20 EST (23:20 CST the day before)'."""
    others: dict[str, None] = {}
    for zone in dict.fromkeys(spot.zone for spot in extreme_points(counties)):
        if (local := start.astimezone(zone)).utcoffset() != start.utcoffset():
            shift = {-1: " the day before", 1: " the next day"}.get((local.date() - start.date()).days, "")
            others[f"{local:%H:%M %Z}{shift}"] = None
    return f"{start:%H:%M %Z}" + (f" ({', '.join(others)})" if others else "")


def _range_text(span: SunsetRange) -> str:
    return "\N{EN DASH}".join(dict.fromkeys(map(_clock, span))) + f" {span.earliest.tzname()}"


def _clock(moment: dt.datetime) -> str:
    return f"{moment + dt.timedelta(seconds=30):%H:%M}"


def _remarks(plan: Plan, test: ScheduledTest) -> Iterator[str]:
    entry = test.entry
    if test.start and (fault := dates.clock_fault(test.start)):
        yield f"The clocks change that night, and {test.time} {fault}. Ask the committee."
    if test.exception:
        yield from ("An exception to the usual schedule.", test.exception.note)
    if isinstance(entry, MonthlyTest):
        sender, move, unclear = holiday_rule(entry.on_holiday)
        if test.holiday and move:
            yield f"The usual day is a federal holiday, so it moves to {move}."
        elif test.holiday:
            yield f"A federal holiday, so {party_text(plan, sender)} sends it."
        elif unclear or not test.date:
            yield holiday_text(plan, entry)
        if not test.start:
            yield from (entry.unknown, kept_in_text(entry))
        yield fallback_text(plan, entry)
    yield entry.note


@memoize
def _key_stations(plan: Plan) -> Mapping[str, list[Source]]:
    """Those with a role, by area; the key "" has those whose role is wider than an area."""
    stations = defaultdict(list)
    for source in plan.sources.values():
        if source.key_roles and not source.repeats:
            wider = any(not role.startswith("LP") for role in source.key_roles)
            for area in (*listed_participant(plan, source).areas, *([""] if wider else [])):
                stations[area].append(source)
    return stations
