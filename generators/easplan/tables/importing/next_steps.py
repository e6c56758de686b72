"""Say what a plan still needs after an import, in the order in which to see to it."""

from collections.abc import Iterator, Sequence

from easplan.analysis.participants import participants
from easplan.plan.model import Plan
from easplan.rules.counties import stations_without_county
from easplan.util.findings import Finding
from easplan.util.wording import counted, series

_MONITORS = ("Monitor 1", "Monitor 2")


def next_steps(plan: Plan, findings: Sequence[Finding]) -> Iterator[str]:
    """Yield each step, given what the check finds. A later one often cannot be judged until the earlier are done."""
    found = [finding for finding in findings if not finding.waived]
    yield from _network_steps(plan, found)
    yield from _assignment_steps(plan) if plan.sources else ()
    to_do = {finding.subject for finding in found if finding.rule == "to-do"}
    if "events" in to_do:
        yield "Say in events.yaml which events stations relay, and how soon."
    if "tests" in to_do:
        yield "Schedule the monthly tests in tests.yaml."
    if any(finding.rule == "plan-contents" for finding in found):
        yield "Add the rest of what the FCC asks of a state plan. `easplan check` lists it, under plan-contents."
    if errors := [finding.rule for finding in found if finding.blocks]:
        rules = series(dict.fromkeys(errors), most=4)
        yield f"Correct or waive what is then left of {counted(len(errors), 'error')} ({rules}): run `easplan check`."
    else:
        yield "Look at the site: run `easplan serve`."


def _table(*columns: str) -> str:
    return f"import a table with the columns {series(columns)}."


def _network_steps(plan: Plan, findings: Sequence[Finding]) -> Iterator[str]:
    if unassigned := plan.areas.unassigned:
        count = counted(len(unassigned), "county", "counties")
        yield f"Put {count} in areas: {_table('Area', 'County')}"
    if not plan.sources:
        yield f"List the stations: {_table('Call sign', 'Frequency', 'City', 'Role')}"
        return
    if unplaced := stations_without_county(plan):
        fix = "import a table of them with a City or County column"
        fix += "" if plan.licenses else f", or for broadcasters run `easplan update-licenses {plan.name}`"
        yield f"Give {counted(len(unplaced), 'station')} a county ({series(unplaced, most=3)}): {fix}."
    if areas := [finding.subject.removeprefix("area:") for finding in findings if finding.rule == "area-primary"]:
        yield f"Name a Local Primary for {series((plan.areas[id].name for id in areas), most=3)}."
    if not any(source.originates("national") for source in plan.sources.values()):
        yield "Say where the national alert enters: in sources.yaml, give that source origin_of: [national]."


def _assignment_steps(plan: Plan) -> Iterator[str]:
    scopes = [assignment.scope for assignment in plan.monitoring.assignments]
    areas_done, counties_done = (
        {id for each in scopes for id in each.areas},
        {c for each in scopes for c in each.counties},
    )
    waiting = [
        area.name
        for area in plan.areas.values()
        if area.id not in areas_done and not counties_done >= set(area.counties) > set()
    ]
    if waiting:
        yield f"Say what stations monitor in {series(waiting, most=3)}: {_table('Area', *_MONITORS)}"
    assigned = {id for scope in scopes for id in scope.stations}
    keys = [
        each.id
        for each in participants(plan).values()
        if each.roles and each.source and not (each.id in assigned or each.source.parent or each.source.incomplete)
    ]
    if keys:
        yield f"Say what {series(keys, most=3)} must monitor: {_table('Station', *_MONITORS)}"
