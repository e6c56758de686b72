"""What the interactive map says about a county, a station and a loss."""

from easplan.analysis.assignments import assignment_of, gap_of
from easplan.analysis.participants import Participant, county_group, groups_in, listed_participant
from easplan.analysis.resilience import CutOff, Loss
from easplan.outputs.orders import entry_text, source_text
from easplan.plan.model import Plan, Source
from easplan.util.wording import counted, series


def county_orders(plan: Plan, code: str) -> list[str]:
    """What the county's unlisted stations must monitor, area by area if it is split."""
    groups = groups_in(plan, code) or (county_group(plan, code),)
    if len(groups) == 1 or plan.monitoring.withheld:
        return [_orders(plan, groups[0])]
    return [f"In {plan.areas[group.areas[0]].name}: {_orders(plan, group)}" for group in groups]


def station_orders(plan: Plan, source: Source) -> str:
    if source.parent and not plan.monitoring.withheld:
        return f"Airs what {source_text(plan, source.parent)} airs."
    return _orders(plan, listed_participant(plan, source))


def loss_summary(plan: Plan, loss: Loss) -> str:
    name = plan.sources[loss.source].label
    if not loss.certain and not loss.unconfirmed:
        return f"Losing {name} alone cuts off nobody who is known to get the national alert."
    certain = f"Losing {name} cuts off {_tally(plan, loss.certain)}." if loss.certain else ""
    opening = "It may also" if loss.certain else f"Losing {name} may"
    unconfirmed = f"{opening} cut off {_tally(plan, loss.unconfirmed)}: the plan does not give every feed."
    return f"{certain} {unconfirmed if loss.unconfirmed else ''}".strip()


def _orders(plan: Plan, participant: Participant) -> str:
    if plan.monitoring.withheld:
        return "Assignments are withheld."
    assignment, gap = assignment_of(plan, participant), gap_of(plan, participant)
    if not assignment or not assignment.required:
        return "Assignment not known." if gap else "No required sources."
    entries = "; ".join(entry_text(plan, entry) for entry in assignment.required)
    return f"Must monitor {entries}.{' The rest is not known.' if gap else ''}"


def _tally(plan: Plan, cut: CutOff) -> str:
    stations = [plan.sources[id].label for id in cut.participants if id in plan.sources]
    parts = [f"{counted(len(cut.counties), 'county', 'counties')} ({cut.people:,} people)"] if cut.counties else []
    if stations:
        parts.append(f"{counted(len(stations), 'listed station')} ({series(stations, most=6)})")
    return series(parts) or "the unlisted stations of an area with no known counties"
