"""Suggest changes to a plan, with their reasons, and turn those that are chosen into a proposal."""

from collections.abc import Sequence

from easplan.analysis.participants.roster import Participant
from easplan.plan.model import Plan
from easplan.suggest.following import follow_licenses
from easplan.suggest.mending import mend
from easplan.suggest.replacing import replace_station
from easplan.suggest.retuning import retune
from easplan.suggest.suggestions import Suggestions
from easplan.util.findings import UsageError


def suggestions_for(
    plan: Plan,
    *,
    replace: str = "",
    station: Participant | None = None,
    licenses: bool = False,
    cannot_hear: Sequence[str] = (),
    choice: str = "",
    max_inputs: int | None = None,
) -> Suggestions:
    """Return what would replace a station, retune one or follow the licenses, or else what would mend the network."""
    if plan.monitoring.withheld:
        raise UsageError("This edition withholds who monitors whom. Use the participants' edition.")
    if replace:
        return replace_station(plan, replace, choice, max_inputs)
    if station:
        return retune(plan, station, cannot_hear, choice, max_inputs)
    return follow_licenses(plan) if licenses else mend(plan, max_inputs)
