"""Put into a sentence or two what a map says of a county, a station or the loss of a source."""

from easplan.analysis.network.resilience import CutOff, Loss
from easplan.analysis.participants.assignments import assignment_of, gap_of
from easplan.analysis.participants.roster import Participant, county_group, groups_of_county, listed_participant
from easplan.outputs.orders.sources import input_of, source_text
from easplan.plan.model import Plan, Source
from easplan.util.wording import counted, series


def county_caption(plan: Plan, code: str) -> list[str]:
    """Return what the county's unlisted stations must monitor, area by area if it is split."""
    groups = groups_of_county(plan, code) or (county_group(plan, code),)
    if len(groups) == 1 or plan.monitoring.withheld:
        return [_monitoring_text(plan, groups[0])]
    return [f"In {plan.areas[group.areas[0]].name}: {_monitoring_text(plan, group)}" for group in groups]


def station_caption(plan: Plan, source: Source) -> str:
    """Return a sentence on what a listed station must monitor."""
    if source.parent and not plan.monitoring.withheld:
        return f"Airs what {source_text(plan, source.parent)} airs."
    return _monitoring_text(plan, listed_participant(plan, source))


def loss_caption(plan: Plan, loss: Loss) -> str:
    """Return a sentence or two on whom the loss of a source cuts off."""
    name = plan.sources[loss.source].label
    if not loss.certain and not loss.unconfirmed:
        return f"Losing {name} alone cuts off nobody who is known to get the national alert."
    certain = f"Losing {name} cuts off {_cut_off_text(plan, loss.certain)}." if loss.certain else ""
    opening = "It may also" if loss.certain else f"Losing {name} may"
    unconfirmed = f"{opening} cut off {_cut_off_text(plan, loss.unconfirmed)}: not every feed is known."
    return f"{certain} {unconfirmed if loss.unconfirmed else ''}".strip()


def _monitoring_text(plan: Plan, participant: Participant) -> str:
    if plan.monitoring.withheld:
        return "Assignments are withheld."
    assignment, gap = assignment_of(plan, participant), gap_of(plan, participant)
    if not assignment or not assignment.required:
        return "Assignment not known." if gap else "No required sources."
    entries = "; ".join(input_of(plan, entry).what.removesuffix(".") for entry in assignment.required)
    return f"Must monitor {entries}.{' The rest is not known.' if gap else ''}"


def _cut_off_text(plan: Plan, cut: CutOff) -> str:
    stations = [plan.sources[id].label for id in cut.participants if id in plan.sources]
    parts = [f"{counted(len(cut.counties), 'county', 'counties')} ({cut.people:,} people)"] if cut.counties else []
    if stations:
        parts.append(f"{counted(len(stations), 'listed station')} ({series(stations, most=6)})")
    return series(parts) or "the unlisted stations of an area with no known counties"
