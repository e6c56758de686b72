"""Check that nothing aired that should not have, and that a monthly test aired whole."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from easplan.analysis.station.events import EventDuty
from easplan.audit.alerts import Alert
from easplan.audit.checks import Check, Status
from easplan.audit.evidence import Evidence
from easplan.audit.turns import is_required_test, is_unprompted_national, why_out_of_turn
from easplan.eas.locations import describe
from easplan.util.wording import series

_ELSEWHERE = "If the station does not cover those places, take them out of the unit's filters."

_FALSE_ALERT = "If it was a false alert, e-mail FCCOPS@fcc.gov within 24 hours of learning so (47 CFR 11.45(b))."
_REPLAY = f"A decoder must refuse such a header: check the unit's clock and settings. {_FALSE_ALERT}"
_OWN_CLOCK = "Check the encoder's clock. If the log's times are in another zone, give that zone (--timezone)."
_REPEAT = "A decoder must not relay an alert twice by itself. Find out who or what sent it again."
_OUT_OF_TURN = "Every station that monitors this one must relay it. Find out who sent it, and tell the committee."
_WHOLE_TEST = "Check the unit's audio and tone settings, and write the cause in the log."
_FILTER = "Check the unit's filter for this event."


class _AiringFault(NamedTuple):
    status: Status
    reason: str
    advice: str
    is_outside_coverage: bool = False


_REPEATED = _AiringFault("unexpected", "it had aired already", _REPEAT)


def airing_checks(evidence: Evidence) -> Iterator[Check]:
    """Yield a check for each airing that is at fault, with the gravest of its faults."""
    for alert in evidence.alerts:
        # With no locations, two alerts of one minute look like one.
        for record in alert.airings if alert.header.locations else alert.airings[:1]:
            if fault := _first_airing_fault(evidence, alert) if record is alert.airings[0] else _REPEATED:
                detail = f"Aired {evidence.format_time(record.time)}, but {fault.reason}"
                check = Check("airing", alert.name, fault.status, alert.time, record.at, detail, fault.advice, alert)
                yield replace(check, is_outside_coverage=fault.is_outside_coverage)


def parts_checks(evidence: Evidence) -> Iterator[Check]:
    """Yield a check for each monthly test that aired, and never with all of its parts (47 CFR 11.61(a)(1))."""
    kind = evidence.duties.participant.station_kind
    is_script_only = kind is not None and not kind.sends_weekly_test
    for alert in evidence.alerts:
        lacks = [[part for part in each.lacks if part == "script" or not is_script_only] for each in alert.airings]
        if alert.header.event == "RMT" and lacks and all(lacks) and is_required_test(evidence, alert):
            aired = alert.airings[0]
            detail = f"Aired {evidence.format_time(aired.time)} with no {series(lacks[0], 'or')}"
            subject = "Airing of the monthly test"
            yield Check("monthly-aired", subject, "incomplete", alert.time, aired.at, detail, _WHOLE_TEST, alert)


def has_faultless_airing(evidence: Evidence, alert: Alert) -> bool:
    """Return whether an alert aired, and the audit has nothing against its first airing."""
    return bool(alert.airings) and _first_airing_fault(evidence, alert) is None


def does_for_weekly_test(evidence: Evidence, alert: Alert) -> bool:
    """Return whether an airing makes the station's own weekly test needless (47 CFR 11.61(a)(2)(iii) and (a)(4)).

    The rules accept a monthly test or a real alert that was passed on, even where the plan did not ask for it.
    """
    if alert.valid_airing is None:
        return False
    is_accepted = alert.header.event == "RMT" or (alert.is_real and bool(alert.valid_receipts))
    return is_accepted or has_faultless_airing(evidence, alert)


def is_required(duty: EventDuty) -> bool:
    return duty.action == "relay" and duty.obligation == "required"


def _first_airing_fault(evidence: Evidence, alert: Alert) -> _AiringFault | None:
    header, aired, duties = alert.header, alert.airings[0], evidence.duties
    duty = evidence.response(header, alert.receipts)
    may_air = duties.may_air(*evidence.codes_of(header))
    unwanted = None if may_air else _unwanted_fault(evidence, alert, duty)
    is_only_late = is_required(duty) and any(record.time <= aired.time for record in alert.valid_receipts)
    if not (aired.is_valid or is_only_late or (unwanted and unwanted.status == "against the plan")):
        is_early = aired.time < aired.issued
        when = evidence.format_time(aired.issued if is_early else aired.issued + header.valid_for)
        reason = f"it is dated {when}, which was still to come" if is_early else f"it had expired at {when}"
        return _AiringFault(
            "unexpected", reason, _OWN_CLOCK if header.event == "RWT" and not alert.receipts else _REPLAY
        )
    if is_unprompted_national(evidence, alert):
        return _AiringFault(
            "unexpected", "it is a national alert, and the log does not show it coming in", _FALSE_ALERT
        )
    if reason := why_out_of_turn(evidence, alert):
        return _AiringFault("unexpected", f"the station started it out of turn: {reason}", _OUT_OF_TURN)
    return unwanted


def _unwanted_fault(evidence: Evidence, alert: Alert, duty: EventDuty) -> _AiringFault | None:
    header, aired, duties = alert.header, alert.airings[0], evidence.duties
    listed = duties.events.get(header.event)
    if header.event == "RWT":
        if (
            any(record.time <= aired.time and record.sender != aired.sender for record in alert.receipts)
            and header.locations
        ):
            return _AiringFault("unexpected", "it was another sender's test, which is only logged", _FILTER)
        return None
    if header.locations and not duties.serves(header.event, header.locations):
        reason = f"it is for {series(map(describe, header.locations), most=3)}, outside the station's locations"
        return _AiringFault("unexpected", reason, _ELSEWHERE, is_outside_coverage=True)
    if listed and listed.action == "relay":
        return _AiringFault(
            "against the plan", f"the plan relays it only from {series(listed.originators, 'or')}", _FILTER
        )
    if any(header.event in test.events for test in evidence.plan.tests.other):
        return None
    if listed and listed.only_in:  # it would be relayed if the station covered more than it is known to
        places = series(map(describe, listed.only_in), "or", most=3)
        return _AiringFault(
            "unexpected",
            f"the plan relays it only where a station covers {places}",
            f"If this one does, say so (--county). {_FILTER}",
        )
    if listed and listed.basis == "plan":
        action = "only log" if duty.action == "log" else "ignore"
        return _AiringFault("against the plan", f"the plan has this station {action} it", _FILTER)
    return _AiringFault(
        "unexpected",
        "the plan does not ask for it",
        "A station may carry more than its plan asks. If it did not mean to, check the unit's filters.",
    )
