"""Check that each monthly test can get from its sender to every area."""

import datetime as dt
from collections.abc import Callable, Iterator, Sequence

from easplan.analysis.schedule.dates import month_names, monthly_entry
from easplan.analysis.schedule.holidays import holiday_rule
from easplan.analysis.schedule.reach import Shortfall, shortfalls
from easplan.eas import locations
from easplan.plan.loader.load import LoadedPlan
from easplan.plan.loader.tree import KeyPath
from easplan.plan.model import Plan
from easplan.plan.values import MONTHS
from easplan.rules.assignments import NETWORK_FILES
from easplan.rules.registry import Problem, rule
from easplan.util.wording import series


@rule("test-reach", "warning", "11.61(a)(1)", needs=(*NETWORK_FILES, "tests"))
def monthly_test_reach(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A monthly test cannot get from its sender to the whole of an area.

    The test is followed as `easplan trace` would, through required sources, to the stations that follow each area's
    or county's assignment. They are given the best of any choice, and whatever is `incomplete` is taken to bring it.
    A test sent by each area's LP-2, say, also needs every area to have one.
    """
    plan = loaded.plan
    for (party, codes), (at, months) in _senders(plan).items():
        found = list(shortfalls(plan, party, codes))
        if not found or _has_unknown_names(loaded):  # other rules report that one cause
            continue
        test = f"the test of {month_names(sorted(months, key=MONTHS.index))}"
        if vacant := [plan.areas[each.area].name for each in found if not each.groups]:
            fix = "Give a station there that role, or write LP, so that any Local Primary may send it."
            yield Problem(at, party, f"{test} is sent by the {party}, and there is none in {series(vacant)}", fix)
        if missed := [each for each in found if each.groups]:
            places = series((place for each in missed for place in _places(plan, each)), most=8)
            fix = "Require those stations, or one that they monitor, to monitor the sender. Or choose another sender."
            groups = tuple(group.id for each in missed for group in each.groups)
            yield Problem(at, party, f"{test} cannot get from {party} to {places}", fix, groups)


def _has_unknown_names(loaded: LoadedPlan) -> bool:
    lookups: dict[str, Callable[[str], object]] = {
        "source": loaded.plan.source,
        "location": locations.lookup,
        "state": locations.state,
    }
    return any(lookup(name) is None for kind, lookup in lookups.items() for name, _ in loaded.mentions(kind))


def _senders(plan: Plan) -> dict[tuple[str, tuple[str, ...]], tuple[KeyPath, set[str]]]:
    """Map each sender, with its test's locations, to where it is first named and the months that it may send in."""
    named: list[tuple[str, tuple[str, ...], KeyPath, Sequence[str]]] = []
    for index, entry in enumerate(plan.tests.monthly):
        parties = {"originator": entry.originator, "on_holiday": holiday_rule(entry.on_holiday).sender}
        named += [(who, entry.locations, ("monthly", index, key), entry.months) for key, who in parties.items()]
    for index, moved in enumerate(plan.tests.exceptions):
        codes, month = monthly_entry(plan, moved.date.month).locations, MONTHS[moved.date.month - 1]
        named.append((moved.originator, codes, ("exceptions", index, "originator"), [month]))
    found: dict[tuple[str, tuple[str, ...]], tuple[KeyPath, set[str]]] = {}
    for party, codes, at, months in named:
        if party:
            found.setdefault((party, codes), (("tests", *at), set()))[1].update(months)
    return found


def _places(plan: Plan, shortfall: Shortfall) -> list[str]:
    """Return the area's name, or its counties' if only those with assignments of their own are missed."""
    counties = [locations.describe(group.county) for group in shortfall.groups if group.county]
    return counties if len(counties) == len(shortfall.groups) else [plan.areas[shortfall.area].name]
