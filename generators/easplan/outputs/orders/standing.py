"""Put into words that orders are not yet approved or not yet in effect, and what holds meanwhile."""

import datetime as dt

from easplan.analysis.filings import REVIEW_DAYS, standing_of
from easplan.plan.model import Plan


def standing_text(plan: Plan, today: dt.date) -> str:
    """Return the sentences that come before such orders, or "" if the orders hold. They stay true on an old copy."""
    if (state := plan.state_plan) and (inherited := standing_text(state, today)):
        return f"Of the state plan: {inherited}"
    if (standing := standing_of(plan, today)) is None:
        return ""
    held, version, effective = standing.holds, plan.about.version, plan.about.effective
    holds = f"version {held.version} holds (approved {held.approved})" if held else "your earlier orders hold"
    if standing.is_approved:
        return f"Version {version} is not in effect until {effective}. Before then, {holds}: keep your unit as it is."
    match standing.filing:
        case None:
            reason = f"Version {version} has not been filed."
        case filing if filing.returned:
            reason = f"Version {filing.version} was returned on {filing.returned}, and must be filed again."
        case filing:
            reason = f"Version {filing.version} was filed on {filing.filed}. Approval takes up to {REVIEW_DAYS} days."
    return f"Not yet approved by the FCC, as of {today}. {reason} Meanwhile, {holds}: keep your unit as it is."
