"""The plan's rule for a monthly test that comes while the station is off the air. Part 11 has none."""

import datetime as dt
from functools import partial

from easplan.audit.checks import Check
from easplan.audit.coverage import WEEK
from easplan.audit.evidence import CANNOT_SHOW_SENT, Evidence
from easplan.audit.logs.log import Span
from easplan.plan.model import OffAirRule
from easplan.util.findings import Position
from easplan.util.wording import length_of_time

_NO_RULE = "The station was off the air, and the plan has no rule for that which fits it. Ask the committee."
_NO_SIGN_ON = "The log does not show the next sign-on, or ends too soon after it. Add an on-air row, or the next log."
_ASSUMED = "Sign-on is worked out from sunrise. If it was later, give an on-air row in a CSV."


def rule_for(evidence: Evidence) -> OffAirRule | None:
    rule = evidence.plan.tests.off_air
    return rule if rule and (evidence.hours.daytime_only or not rule.daytime_only) else None


def monthly_while_off(evidence: Evidence, time: dt.datetime, at: Position) -> Check:
    off, rule = f"Off the air for the monthly test of {evidence.clock(time)}", rule_for(evidence)
    if rule is None:
        return Check("relay", "Relay of the monthly test", "not known", time, at, off, _NO_RULE)
    if rule.action == "log" or evidence.duties.participant.decoder_only:
        status, advice = evidence.hours.excuse(time)
        return Check("relay", "Relay of the monthly test", status, time, at, f"{off}; note that in the log", advice)
    check = partial(Check, "off-air-test", "Weekly test in place of the monthly test", time=time, at=at, detail=off)
    if (sign_on := evidence.hours.sign_on_after(time)) is None:
        return check("not known", advice=_NO_SIGN_ON)
    due = sign_on.time + (WEEK if rule.within is None else dt.timedelta(seconds=rule.within))
    later = evidence.during(Span(time, max(due, sign_on.time + dt.timedelta(hours=12))))
    test = next((record for record in later if record.sent and record.header.event == "RWT"), None)
    if test and test.time <= due:
        return check("found", at=test.at, detail=f"{off}; sent {evidence.clock(test.time)}")
    soon = "" if rule.within is None else f" within {length_of_time(rule.within)} of signing on"
    detail, advice = f"{off}; due{soon}, by {evidence.clock(due)}", "" if sign_on.logged else _ASSUMED
    if test:
        return check("late", at=test.at, detail=f"{detail}; sent {evidence.clock(test.time)}", advice=advice)
    if not evidence.sent_covered.covers(Span(sign_on.time, due)):
        return check("not known", advice=CANNOT_SHOW_SENT if evidence.covered.covers(Span(time, due)) else _NO_SIGN_ON)
    return check("not found", detail=detail, advice=advice)
