"""Check the national alert's paths through the whole network. One cause gives one finding."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterator

from msgspec import structs

from easplan.analysis.network.resilience import Resilience, resilience
from easplan.analysis.network.weak_points import Remedies, break_points, gap_effects
from easplan.analysis.participants.assignments import assignment_of
from easplan.analysis.participants.roster import Participant, listed_participant, participants
from easplan.plan.loader.load import LoadedPlan
from easplan.plan.model import Plan, Source
from easplan.rules.assignments import NETWORK_FILES, may_be_misaddressed, name_list, place_to_change, subject_of
from easplan.rules.registry import Problem, rule


@rule("national-unreached", "error", "11.21(b)(4)", needs=NETWORK_FILES)
def national_unreached(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """The national alert does not get to a participant.

    It must come from a national origin through required sources, whichever of a choice is picked. Stations that
    only monitor one another deliver nothing. The finding is at the break, and names everyone beyond it. If the plan
    has no national origin at all, that is the one finding.
    """
    analysis = _resilience(loaded.plan)
    if _lacks_origin(analysis):
        yield _no_origin(analysis)
        return
    plan, beyond = analysis.plan, break_points(analysis)
    causes = defaultdict(list)
    for id in filter(beyond.__contains__, analysis.network.links):
        cause = participants(plan).get(id) or listed_participant(plan, plan.sources[id])
        if not may_be_misaddressed(plan, cause):
            causes[place_to_change(plan, cause)].append(cause)
    for at, sharers in causes.items():
        ids = [cause.id for cause in sharers]
        if affected := analysis.in_plan_order(id for cause in ids for id in beyond[cause]):
            others = analysis.in_plan_order(set(affected).difference(ids))
            message = f"the national alert does not reach {name_list(ids)}"
            message += f", and so not {name_list(others)}" if others else ""
            yield Problem(at, subject_of(plan, ids), message, _why_unreached(analysis, sharers[0]), affected)


@rule("single-point", "error", "11.21(b)(4)", needs=NETWORK_FILES)
def single_point(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """The loss of one source would cut participants off from the national alert.

    Every participant needs a primary and a backup path that share no source. The finding names the source and all
    who depend on it, and suggests stations nearby. A repeater depends on its parent by nature, and is not counted.
    """
    analysis = _resilience(loaded.plan)
    remedies = Remedies(analysis)
    for loss in () if _lacks_origin(analysis) else analysis.losses:
        if not (cut_off := loss.certain) or loss.source not in loaded.plan.sources:
            continue
        message = f"losing {loss.source} would cut the national alert off from {name_list(cut_off.participants)}"
        message += f" ({cut_off.extent})" if cut_off.counties else ""
        front = list(remedies.of(loss))
        remedy = max(front, key=lambda each: (each.confirmed, bool(each.sources)))
        fix = f"Require {remedy.participant} to monitor a source that does not depend on {loss.source}"
        fix += f": {remedy.advice}." if remedy.sources else "."
        if len(front) > 1:
            fix += "\nRun easplan reach for the others."
        at = place_to_change(analysis.plan, participants(analysis.plan)[remedy.participant])
        yield Problem(at, loss.source, message, fix, cut_off.participants)


@rule("incomplete", "warning", "11.21(b)(4)", needs=NETWORK_FILES)
def incomplete(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """The plan does not tell all that feeds a source, so some paths cannot be confirmed.

    A gap is a source or assignment marked `incomplete`, a station with a role and no assignment of its own, or a
    station whose area is not known. The warning says who hangs on the gap, and which single points it may hide.
    """
    for effect in gap_effects(_resilience(loaded.plan)):
        gap = effect.gap
        clauses = [f"what feeds {gap.subject} is not fully known"]
        if effect.unknown:
            clauses.append(f"it is not known whether the national alert reaches {name_list(effect.unknown)}")
        if effect.one_confirmed:
            points = f"unconfirmed single points: {name_list(effect.unconfirmed_points)}"
            clauses.append(f"{name_list(effect.one_confirmed)} may have only one path ({points})")
        fix = "Once its sources are known, assign them and remove incomplete."
        if not effect.is_declared:
            fix = "Give it an assignment of its own, or if it has no role, its county or area."
        yield Problem(gap.path, gap.subject, "; ".join(clauses), f"{gap.reason}\n{fix}", effect.affected)


def _resilience(plan: Plan) -> Resilience:
    """Analyze the network, taking an unknown id for a national origin so that only `source-unknown` reports it."""
    named = {id for each in plan.monitoring.assignments for entry in each.required for id in entry.any_of}
    named.update(source.parent for source in plan.sources.values() if source.parent)
    placeholders = {id: Source(id, "feed", origin_of=("national",)) for id in sorted(named) if plan.source(id) is None}
    if placeholders:
        plan = structs.replace(plan, sources=structs.replace(plan.sources, sources={**plan.sources, **placeholders}))
    return resilience(plan)


def _lacks_origin(analysis: Resilience) -> bool:
    """Return whether the network fails because nothing starts the national alert, and no gap is declared."""
    plan = analysis.plan
    if any(each.originates("national") or each.incomplete for each in plan.sources.values()):
        return False
    if not plan.monitoring.assignments or any(each.incomplete for each in plan.monitoring.assignments):
        return False
    return bool(break_points(analysis)) or any(loss.certain for loss in analysis.losses)


def _no_origin(analysis: Resilience) -> Problem:
    likely = [source.id for source in analysis.plan.sources.values() if source.has_role("NP")]
    fix = "Give origin_of: [national] to each source that gets it from FEMA, or the role PEP if it is one."
    fix += f"\nThe role NP does not say so by itself. That is the role of {name_list(likely)}." if likely else ""
    at = ("sources", "sources", *likely[:1])
    return Problem(
        at, "all", "nothing in the plan originates the national alert", fix, tuple(participants(analysis.plan))
    )


def _why_unreached(analysis: Resilience, cause: Participant) -> str:
    if (assignment := assignment_of(analysis.plan, cause)) is None:
        return "Add an assignment to monitoring.yaml."
    faults = defaultdict(list)
    for id in dict.fromkeys(id for entry in assignment.required for id in entry.any_of):
        if not analysis.network.passes_on(id):
            faults["Not carrying it over the air"].append(id)
        elif analysis.network.is_unreached(id):
            faults["Not reached either"].append(id)
        else:
            faults["Reached, but only one of a choice"].append(id)
    reasons = [f"{fault}: {name_list(ids)}." for fault, ids in faults.items()]
    fix = "Require a source that has the alert. Where it enters the plan, give that source origin_of: [national]."
    return "\n".join([*reasons, fix])
