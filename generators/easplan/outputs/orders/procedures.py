"""Put into words what a station does besides setting its unit: its tests, and its duties when something goes wrong."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from msgspec import structs

from easplan.analysis.participants.roster import Participant
from easplan.analysis.schedule.dates import coming_tests
from easplan.analysis.station.duties import Duties
from easplan.analysis.station.federal import Situation, federal_duties, traits_of
from easplan.outputs.calendar import table
from easplan.outputs.orders.locations import Locations
from easplan.plan.model import Plan
from easplan.util.memoize import memoize


@dataclass(frozen=True, slots=True)
class Procedures:
    """What the plan and the federal rules ask of a station's staff, in sentences."""

    federal: tuple[str, ...]  # at all times
    missed_test_steps: tuple[str, ...]  # the plan's, in order
    missed_test_duties: tuple[str, ...]
    after_false_alert: tuple[str, ...]
    other_tests: tuple[str, ...]  # than the monthly one


class MonthlyTests(NamedTuple):
    """Some of a station's monthly tests, in order."""

    rows: tuple[table.CalendarRow, ...]
    ends: tuple[dt.datetime, ...]

    @property
    def timed(self) -> Iterator[tuple[table.CalendarRow, dt.datetime]]:
        """Each test, with the moment at which it is past."""
        return zip(self.rows, self.ends, strict=True)

    @property
    def notes(self) -> tuple[str, ...]:
        return tuple(table.footnotes(self.rows))


def procedures_for(plan: Plan, duties: Duties) -> Procedures:
    """Return a participant's procedures. One that only repeats another station leaves a missed test to it."""
    traits = traits_of(duties)

    def federal(situation: Situation) -> tuple[str, ...]:
        return tuple(f"{duty.text} (§{duty.paragraph})" for duty in federal_duties(traits, situation))

    steps = plan.tests.after_missed
    missed = (*_off_air_rule(plan, duties.participant), *federal("missed-test"), *federal("unit-fails"))
    if "repeater" in traits and duties.through:
        steps, missed = (), (f"Tell {duties.through.label}, and check that you are airing its signal.",)
    titles = (procedure.title for procedure in plan.procedures if "false" in procedure.title.lower().split())
    others = [f"{entry.name}: {table.other_text(entry)}" for entry in plan.tests.other]
    if "weekly-logger" in traits and any("RWT" in entry.events for entry in plan.tests.other):
        others.append("You send no weekly test of your own.")
    return Procedures(
        federal=federal("always"),
        missed_test_steps=steps,
        missed_test_duties=missed,
        after_false_alert=(*federal("false-alert"), *(f"See also the plan's section “{title}”." for title in titles)),
        other_tests=tuple(others),
    )


def _off_air_rule(plan: Plan, station: Participant) -> tuple[str, ...]:
    # A plan need not say who signs off at night, so only a service that cannot is ruled out.
    may_sign_off = station.service in ("am", None) or bool(station.source and station.source.daytime_only)
    rule = plan.tests.off_air
    return (table.off_air_text(rule),) if rule and (may_sign_off or not rule.daytime_only) else ()


def monthly_tests(
    plan: Plan, areas: tuple[str, ...], locations: Locations | None, first: dt.date, count: int
) -> MonthlyTests:
    """Return a station's next monthly tests. A role is its area's station, and times are its first location's."""
    tests = _tests_in(plan, areas, (), first, count)
    if locations is None:
        return tests
    rows = (
        row
        if row.cancelled or row.time == table.NOT_KNOWN
        else structs.replace(row, time=locations.first(_time_in, plan, first, count, index))
        for index, row in enumerate(tests.rows)
    )
    return tests._replace(rows=tuple(rows))


def _time_in(county: str, plan: Plan, first: dt.date, count: int, index: int) -> str:
    return _tests_in(plan, (), (county,), first, count).rows[index].time


@memoize  # a test's time is asked for row by row, and sunsets are slow to work out
def _tests_in(
    plan: Plan, areas: tuple[str, ...], counties: tuple[str, ...], first: dt.date, count: int
) -> MonthlyTests:
    """Return the next monthly tests in some counties, or else in all the counties of some areas."""
    counties = counties or tuple(code for area in filter(None, map(plan.areas.get, areas)) for code in area.counties)
    tests = coming_tests(plan, first, count)
    rows = tuple(table.row(plan, test, counties, areas) for test in tests)
    return MonthlyTests(rows, tuple(test.end for test in tests))
