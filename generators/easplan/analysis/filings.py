"""Tell from a plan's record of filings whether its orders may be used yet (47 CFR 11.21(a))."""

import datetime as dt
from typing import NamedTuple

from easplan.plan.model import Filing, Plan
from easplan.plan.values import version_key

REVIEW_DAYS = 60


class Standing(NamedTuple):
    """Why a version's orders are not to be used yet."""

    is_approved: bool  # if so, they wait only for their date
    filing: Filing | None  # the latest of these orders
    holds: Filing | None  # that of the earlier version which holds meanwhile, if that is known


def standing_of(plan: Plan, today: dt.date) -> Standing | None:
    """Return why a plan's orders must wait, or None if they need not or the plan keeps no record of filings.

    Only a major change alters orders, so an approval covers every version with the same first number.
    """
    if not (filings := in_order(plan)):
        return None
    major, *minor = version_key(plan.about.version)
    own = [each for each in filings if version_key(each.version)[0] == major]
    approved = [each for each in filings if each.approved and each.approved <= today]
    earlier = next((each for each in reversed(approved) if version_key(each.version)[0] < major), None)
    if filing := next((each for each in reversed(own) if each in approved), None):
        # As text, so that a date with no day is taken as its month's first.
        is_ahead = today.isoformat() < plan.about.effective
        # The date of version 2.1 does not tell whether 2.0 is already in effect.
        return Standing(True, filing, None if minor else earlier) if is_ahead else None
    return Standing(False, own[-1] if own else None, earlier)


def in_order(plan: Plan) -> list[Filing]:
    """Return a plan's filings, oldest first."""
    return sorted(plan.governance.filings, key=lambda each: (each.filed, version_key(each.version)))


def last_filing(plan: Plan) -> Filing | None:
    """Return the filing that a new one follows: not one that was returned, nor this version's own pending one."""

    def is_settled(filing: Filing) -> bool:
        return not filing.returned and version_key(filing.version) != version_key(plan.about.version)

    return next((each for each in reversed(in_order(plan)) if each.approved or is_settled(each)), None)
