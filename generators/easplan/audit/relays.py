"""Check that each required alert was relayed in time, and that nothing aired that should not have."""

import datetime as dt
from collections.abc import Iterator
from functools import partial

from easplan.analysis.event_duties import EventDuty
from easplan.audit.checks import Check, Status
from easplan.audit.evidence import CANNOT_SHOW_SENT, Alert, Evidence
from easplan.audit.logs.log import Span
from easplan.audit.monthly import check_test_missed_off_air
from easplan.eas.events import MAX_DELAY, NATIONAL_ALERTS
from easplan.util.wording import counted, length_of_time, series

# The rules put no figure on "at once". A unit may first record a message this long (47 CFR 11.33(a)(3)(i)).
AT_ONCE = 120

_HOUR = dt.timedelta(hours=1)
_NOT_VALID = "It came outside the time for which its header is valid, and a decoder refuses such an alert."
_NO_ENCODER = "With no encoder, a station airs the words and no codes, which a log may not show. Note when it aired."
_ENDS_TOO_SOON = "The log ends before its deadline. Add the log that follows, or say with --until how far it runs."
_EITHER_HOUR = "It aired in the hour that repeats when daylight saving ends: in time if the first, late if the second."


def relay_checks(evidence: Evidence) -> Iterator[Check]:
    """Yield a check for each required relay, and one for each fault in what aired."""
    for alert in evidence.alerts:
        duty = evidence.response(alert.header, alert.receipts)
        if alert.receipts and duty.action == "relay" and duty.obligation == "required":
            yield _check_relayed(evidence, alert, duty) if alert.airings else _check_not_relayed(evidence, alert, duty)
        if alert.airings:
            yield from _check_airings(evidence, alert, duty)


def _deadline(duty: EventDuty) -> tuple[dt.timedelta, str]:
    """Return the time allowed for a relay, and the same in words."""
    if duty.within == 0:
        return dt.timedelta(seconds=AT_ONCE), "at once"
    seconds = MAX_DELAY if duty.within is None else duty.within
    return dt.timedelta(seconds=seconds), f"within {length_of_time(seconds)}"


def _received_text(evidence: Evidence, alert: Alert) -> str:
    sources = series(dict.fromkeys(map(evidence.heard_from, alert.receipts)))
    return f"Received {evidence.format_time(alert.accepted.time)} from {sources}"


def _check_relayed(evidence: Evidence, alert: Alert, duty: EventDuty) -> Check:
    heard, aired = alert.accepted, alert.airings[0]
    check = partial(Check, "relay", f"Relay of {alert.name}", time=heard.time, at=aired.at)
    delay, (allowed, deadline) = aired.time - heard.time, _deadline(duty)
    if delay < dt.timedelta():
        return check("found", detail=f"Aired {evidence.format_time(aired.time)}, before any copy was heard")
    detail = f"{_received_text(evidence, alert)}; aired {_delay_text(delay)} later"
    if delay > allowed and evidence.hours.is_off(heard.time):
        return check("found", detail=f"{detail}, having been off the air")
    if delay > allowed:
        return check("late", detail=f"{detail}, and was due {deadline}", advice="Check the filter's hold time.")
    if aired.hour_is_ambiguous and not heard.hour_is_ambiguous and delay + _HOUR > allowed:
        return check("not known", detail=detail, advice=_EITHER_HOUR)
    return check("found", detail=detail)


def _check_not_relayed(evidence: Evidence, alert: Alert, duty: EventDuty) -> Check:
    heard, (allowed, deadline) = alert.accepted, _deadline(duty)
    detail = f"{_received_text(evidence, alert)}; due {deadline}"
    check = partial(Check, "relay", f"Relay of {alert.name}", time=heard.time, at=heard.at, detail=detail)
    if evidence.hours.is_off(heard.time):
        if alert.header.event == "RMT":
            return check_test_missed_off_air(evidence, heard.time, heard.at)
        status, advice = evidence.hours.verdict_while_off(heard.time)
        return check(status, detail=f"{_received_text(evidence, alert)}, while off the air", advice=advice)
    reasons = {
        _NO_ENCODER: evidence.duties.participant.decoder_only and not evidence.airings,
        CANNOT_SHOW_SENT: not evidence.sent_coverage.overlaps(Span(heard.time, heard.time + allowed)),
        _NOT_VALID: not alert.is_valid_at(heard),
        _ENDS_TOO_SOON: not evidence.sent_coverage.covers(Span(heard.time, heard.time + allowed)),
    }
    if reason := next((reason for reason, holds in reasons.items() if holds), None):
        return check("not known", advice=reason)
    return check("not found", advice="Check the filter's event, originator and locations, and log the cause.")


def _check_airings(evidence: Evidence, alert: Alert, duty: EventDuty) -> Iterator[Check]:
    first, *again = alert.airings
    faults = [(first, fault) for fault in _airing_faults(evidence, alert, duty)]
    faults += [(record, ("unexpected", "it had aired already")) for record in again]
    for record, (status, reason) in faults:
        detail = f"Aired {evidence.format_time(record.time)}, but {reason}"
        yield Check("airing", alert.name, status, record.time, record.at, detail)


def _airing_faults(evidence: Evidence, alert: Alert, duty: EventDuty) -> Iterator[tuple[Status, str]]:
    header, aired, duties = alert.header, alert.airings[0], evidence.duties
    is_relay = bool(alert.receipts) and alert.receipts[0].time <= aired.time
    if is_relay and duty.obligation != "required" and aired.time >= alert.issued + header.valid_for:
        yield "unexpected", f"it had expired at {evidence.format_time(alert.issued + header.valid_for)}"
    source = duties.participant.source
    if header.event in NATIONAL_ALERTS and not alert.receipts and not (source and source.originates("national")):
        yield "unexpected", "it is a national alert, and the log does not show it coming in"
    if not duties.may_air(header.originator, header.event, header.locations):
        yield from _unwanted_airing_faults(evidence, alert, duty, is_relay)


def _unwanted_airing_faults(
    evidence: Evidence, alert: Alert, duty: EventDuty, is_relay: bool
) -> Iterator[tuple[Status, str]]:
    header, aired, duties = alert.header, alert.airings[0], evidence.duties
    listed = duties.events.get(header.event)
    if header.event == "RWT":
        if is_relay and any(record.header.sender.upper() != aired.header.sender.upper() for record in alert.receipts):
            yield "unexpected", "it was another sender's test, which is only logged"
    elif not duties.serves(header.event, header.locations):
        yield "unexpected", f"it is for {series(header.locations, most=3)}, outside the station's locations"
    elif listed and listed.action == "relay":
        yield "against the plan", f"the plan relays it only from {series(listed.originators, 'or')}"
    elif not any(header.event in test.events for test in evidence.plan.tests.other):
        if listed and listed.basis == "plan":
            yield "against the plan", f"the plan has this station {'only log' if duty.action == 'log' else 'ignore'} it"
        else:
            yield "unexpected", "the plan does not ask for it"


def _delay_text(delay: dt.timedelta) -> str:
    minutes, seconds = divmod(int(delay.total_seconds()), 60)
    parts = [counted(minutes, "minute")] if minutes else []
    return " ".join([*parts, counted(seconds, "second")] if seconds or not minutes else parts)
