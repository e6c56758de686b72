"""Rules about the national alert's way through the whole network. One cause gives one finding."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterator

from msgspec import structs

from easplan.analysis.assignments import assignment_of
from easplan.analysis.causes import breaks, gap_effects
from easplan.analysis.memoize import memoize
from easplan.analysis.participants import Participant, listed_participant, participants
from easplan.analysis.remedies import Remedies
from easplan.analysis.resilience import Resilience, resilience
from easplan.plan.loader.load import LoadedPlan
from easplan.plan.model import Plan, Source
from easplan.rules.assignments import NETWORK_FILES, may_be_misaddressed, place_to_change, subject_of, who
from easplan.rules.registry import Problem, rule


@rule("national-unreached", "error", "11.21(b)(4)", needs=NETWORK_FILES)
def national_unreached(reading: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """The national alert does not get to a participant.

    It must come from a national origin through required sources, whichever of a choice is picked. Stations that
    only monitor one another deliver nothing. The finding is at the break, and names everyone beyond it.
    """
    survey = _survey(reading.plan)
    plan, beyond = survey.plan, breaks(survey)
    causes = defaultdict(list)
    for id in filter(beyond.__contains__, survey.network.links):
        cause = participants(plan).get(id) or listed_participant(plan, plan.sources[id])
        if not may_be_misaddressed(plan, cause):
            causes[place_to_change(plan, cause)].append(cause)
    for at, sharers in causes.items():
        ids = [cause.id for cause in sharers]
        if affected := survey.in_order(id for cause in ids for id in beyond[cause]):
            others = survey.in_order(set(affected).difference(ids))
            message = f"the national alert does not reach {who(ids)}"
            message += f", and so not {who(others)}" if others else ""
            yield Problem(at, subject_of(plan, ids), message, _why_unreached(survey, sharers[0]), affected)


@rule("single-point", "error", "11.21(b)(4)", needs=NETWORK_FILES)
def single_point(reading: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """The loss of one source would cut participants off from the national alert.

    Every participant needs a primary and a backup path that share no source. The finding names the source and all
    who depend on it, and suggests stations nearby. A repeater depends on its parent by nature, and is not counted.
    """
    survey = _survey(reading.plan)
    remedies = Remedies(survey)
    for loss in survey.losses:
        if not (cut_off := loss.certain) or loss.source not in reading.plan.sources:
            continue
        message = f"losing {loss.source} would cut the national alert off from {who(cut_off.participants)}"
        message += f" ({cut_off.extent})" if cut_off.counties else ""
        front = list(remedies.of(loss))
        remedy = max(front, key=lambda each: (each.confirmed, bool(each.sources)))
        fix = f"Require {remedy.participant} to monitor a source that does not depend on {loss.source}"
        fix += f": {remedy.advice}." if remedy.sources else "."
        if len(front) > 1:
            fix += "\nRun easplan reach for the others."
        at = place_to_change(survey.plan, participants(survey.plan)[remedy.participant])
        yield Problem(at, loss.source, message, fix, cut_off.participants)


@rule("incomplete", "warning", "11.21(b)(4)", needs=NETWORK_FILES)
def incomplete(reading: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """The plan does not tell all that feeds a source, so some paths cannot be confirmed.

    A gap is a source or assignment marked `incomplete`, a station with a role and no assignment of its own, or a
    station whose area is not known. The warning says who hangs on the gap, and which single points it may hide.
    """
    for doubt in gap_effects(_survey(reading.plan)):
        gap = doubt.gap
        clauses = [f"what feeds {gap.subject} is not fully known"]
        if doubt.unknown:
            clauses.append(f"it is not known whether the national alert reaches {who(doubt.unknown)}")
        if doubt.one_confirmed:
            points = f"unconfirmed single points: {who(doubt.unconfirmed_points)}"
            clauses.append(f"{who(doubt.one_confirmed)} may have only one path ({points})")
        fix = "Once its sources are known, assign them and remove incomplete."
        if not doubt.is_declared:
            fix = "Give it an assignment of its own, or if it has no role, its county or area."
        yield Problem(gap.path, gap.subject, "; ".join(clauses), f"{gap.reason}\n{fix}", doubt.affected)


@memoize
def _survey(plan: Plan) -> Resilience:
    """An unknown id is taken for a sound source: `source-unknown` reports it, and nothing more should follow."""
    named = {id for each in plan.monitoring.assignments for entry in each.required for id in entry.any_of}
    named.update(source.parent for source in plan.sources.values() if source.parent)
    stand_ins = {id: Source(id, "feed", origin_of=("national",)) for id in sorted(named) if plan.source(id) is None}
    if stand_ins:
        plan = structs.replace(plan, sources=structs.replace(plan.sources, sources={**plan.sources, **stand_ins}))
    return resilience(plan)


def _why_unreached(survey: Resilience, cause: Participant) -> str:
    if (assignment := assignment_of(survey.plan, cause)) is None:
        return "Add an assignment to monitoring.yaml."
    faults = defaultdict(list)
    for id in dict.fromkeys(id for entry in assignment.required for id in entry.any_of):
        if not survey.network.passes_on(id):
            faults["Not carrying it over the air"].append(id)
        elif survey.network.is_unreached(id):
            faults["Not reached either"].append(id)
        else:
            faults["Reached, but only one of a choice"].append(id)
    reasons = [f"{fault}: {who(ids)}." for fault, ids in faults.items()]
    fix = "Require a source that has the alert. Where it enters the plan, give that source origin_of: [national]."
    return "\n".join([*reasons, fix])
