"""Put into words that orders are not yet approved or not yet in effect, and what holds meanwhile."""

import datetime as dt

from easplan.analysis.filings import REVIEW_DAYS, Standing, standing_of
from easplan.plan.model import Plan


def standing_text(plan: Plan, today: dt.date) -> str:
    """Return the sentences that come before such orders, or "" if the orders hold."""
    if (state := plan.state_plan) and (inherited := standing_text(state, today)):
        return f"Of the state plan: {inherited}"
    if (standing := standing_of(plan, today)) is None:
        return ""
    held = standing.holds
    holds = f"version {held.version} holds (approved {held.approved})" if held else "the plan's earlier version holds"
    when = "Before that day" if standing.status == "not-in-effect" else "Meanwhile"  # a copy may be read after it
    return f"{_reason(plan, standing)} {when}, {holds}: keep your unit as it is."


def _reason(plan: Plan, standing: Standing) -> str:
    filing, opening = standing.filing, "Not yet approved by the FCC."
    if filing is None:
        return f"{opening} Version {plan.about.version} has not been filed, and is not to be used before approval."
    if standing.status == "not-in-effect":
        return f"Not yet in effect. Version {plan.about.version} takes effect {plan.about.effective}."
    if standing.status == "returned":
        return f"{opening} Version {filing.version} was returned on {filing.returned}, and must be filed again."
    return f"{opening} Version {filing.version} was filed on {filing.filed}. Approval takes up to {REVIEW_DAYS} days."
