"""What a plan that has only been started still lacks."""

import datetime as dt
from collections.abc import Iterator

from easplan.eas.events import EVENTS
from easplan.plan.loader.load import LoadedPlan
from easplan.rules.registry import Problem, rule


@rule("to-do", "warning", needs=("plan", "areas", "sources", "monitoring", "events", "tests"), slip=True)
def to_do(reading: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A part of the plan has not been begun.

    The subjects are `areas`, `sources`, `assignments`, `events` and `tests`. This is the list that a plan made by
    `easplan new` starts with. A transcription is not judged: what its source leaves out stays out.
    """
    plan = reading.plan
    if plan.about.unofficial:
        return

    def importing(columns: str) -> str:
        return f"Write them here, or run: easplan import {plan.name} FILE, with the columns {columns}."

    if not plan.areas:
        yield Problem(("areas", "areas"), "areas", "the plan has no areas yet", importing("Area and County"))
    if not plan.sources:
        fix = importing("Call sign, Frequency, County and Role")
        yield Problem(("sources", "sources"), "sources", "the plan lists no stations or other sources yet", fix)
    if not plan.monitoring.assignments and plan.about.kind == "local":  # plan-contents asks it of a state plan
        fix = importing("Area or Station, Monitor 1 and Monitor 2")
        yield Problem(("monitoring", "assignments"), "assignments", "the plan has no monitoring assignments yet", fix)
    optional = [policy for code, policy in plan.events.items() if code in EVENTS and not EVENTS[code].national]
    if optional and not any(policy.action for policy in optional):
        fix = "Give each that you use an action, like TOR: {action: relay, within: 1m}, and delete the others."
        yield Problem(("events", "events"), "events", "no state or local event has been given an action yet", fix)
    if plan.tests.monthly and all(test.unknown for test in plan.tests.monthly):
        fix = "Give a day and a time, or a window, or say with kept_in where the schedule is kept."
        yield Problem(("tests", "monthly"), "tests", "no monthly test has been scheduled yet", fix)
