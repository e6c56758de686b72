"""Check that each required alert was relayed in time."""

import datetime as dt
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from itertools import pairwise
from zoneinfo import ZoneInfo

from easplan.analysis.station.events import EventDuty
from easplan.audit.alerts import Alert
from easplan.audit.checks import Check, Ruling
from easplan.audit.downtime import NEVER
from easplan.audit.evidence import CANNOT_SHOW_SENT, NO_LOCATIONS, Evidence
from easplan.audit.logs.log import TimeRange, UnreadLine
from easplan.audit.monthly import OUT_OF_TIME, check_test_missed_off_air, is_required_test, month_of, whose_test
from easplan.audit.periods import month_span
from easplan.eas.events import MAX_DELAY, NATIONAL_ALERTS
from easplan.util.wording import counted, length_of_time, series

# The rules put no figure on "at once". A unit may first record a message this long (47 CFR 11.33(a)(3)(i)).
AT_ONCE = dt.timedelta(minutes=2)

_HOUR = dt.timedelta(hours=1)
_MAIL_LAG = dt.timedelta(minutes=5)  # a unit may write only when the alert is over
_NOT_VALID = "It came outside the time for which its header is valid, and a decoder refuses such an alert."
_NO_ENCODER = "With no encoder, a station airs the words and no codes, which a log may not show. Note when it aired."
_ENDS_TOO_SOON = "The log ends before its deadline. Add the log that follows, or say how far it runs (--until)."
_EITHER_HOUR = "It aired in the hour that repeats when daylight saving ends: in time if the first, late if the second."
_MAIL_TIME = "Its time is that of an e-mail, which may have been sent some minutes after it aired. See the unit's log."
_BUSY = "Another alert may have been on the air, and a unit airs one at a time. See the unit's log for what it did."
_SIGNED_OFF = "The station went off the air before the deadline. Note that in the log."
_SENT_ANEW = "The same event aired in time under another header, which may have been this alert sent by hand."
_TWO_CLOCKS = "One log has it coming in and another airing, and their clocks disagree. Give their times a zone."
_SECOND_TEST = "It may be a second test or another area's, and one a month is due. Ask the committee."
_WEEKLY_TEST = dt.timedelta(seconds=30)  # a header and an end of message
_ALERT = dt.timedelta(minutes=3)  # those, the attention signal, and the two minutes of audio that a unit stores


class OnAir:
    """A unit airs one alert at a time. An EAN has no limit of length, and cuts off any other (47 CFR 11.33(a))."""

    def __init__(self, alerts: Iterable[Alert]) -> None:
        airings = sorted(((record.time, alert) for alert in alerts for record in alert.airings), key=lambda a: a[0])
        self._starts = [start for start, _ in airings]
        self._alerts = [alert for _, alert in airings]
        self._ends = [
            _latest_end(alert, start, following)
            for alert, (start, following) in zip(self._alerts, pairwise([*self._starts, NEVER]), strict=True)
        ]

    def free_from(self, time: dt.datetime, waiting: Alert) -> dt.datetime:
        """Return the first moment, from this time on, at which the unit was surely free to air the waiting alert."""
        index = max(bisect_right(self._starts, time) - 1, 0)
        while index < len(self._starts) and self._starts[index] <= time:
            other = self._alerts[index]
            if other is waiting:
                break
            if waiting.header.event != "EAN" or other.header.event == "EAN":
                time = max(time, self._ends[index])
            index += 1
        return time


def relay_checks(evidence: Evidence) -> Iterator[Check]:
    """Yield a check for each required relay."""
    on_air = OnAir(evidence.alerts)
    for alert in evidence.alerts:
        duty = evidence.response(alert.header, alert.receipts)
        # A header that aired out of its time is reported as an airing.
        if is_required(duty) and (alert.valid_receipts or (alert.receipts and not alert.airings)):
            yield replace(_Relay(evidence, on_air, alert, duty).check(), alert=alert)


def is_required(duty: EventDuty) -> bool:
    return duty.action == "relay" and duty.obligation == "required"


def why_not_aired(evidence: Evidence, alert: Alert) -> str:
    """Return why the logs may lack the airing of an alert that was received, whether or not it was required."""
    return _Relay(evidence, OnAir(evidence.alerts), alert, evidence.response(alert.header, alert.receipts)).doubt()


def delay_text(delay: dt.timedelta) -> str:
    minutes, seconds = divmod(int(delay.total_seconds()), 60)
    parts = [counted(minutes, "minute")] if minutes else []
    return " ".join([*parts, counted(seconds, "second")] if seconds or not minutes else parts)


class _Relay:
    """This judges the relay of one alert that was received."""

    def __init__(self, evidence: Evidence, on_air: OnAir, alert: Alert, duty: EventDuty) -> None:
        self._evidence, self._on_air, self._alert, self._heard = evidence, on_air, alert, alert.accepted
        seconds = MAX_DELAY if duty.within is None else duty.within
        self._allowed = TimeRange(self._heard.time, self._heard.time + (dt.timedelta(seconds=seconds) or AT_ONCE))
        self._deadline = f"within {length_of_time(seconds)}" if seconds else "at once"
        self._check = partial(Check, "relay", f"Relay of {alert.name}", time=alert.time, at=self._heard.at)

    def check(self) -> Check:
        evidence, alert, heard = self._evidence, self._alert, self._heard
        sources = series(dict.fromkeys(map(evidence.heard_from, alert.valid_receipts or alert.receipts)))
        received = f"Received {evidence.format_time(heard.time)} from {sources}"
        is_anothers = whose_test(evidence, alert) == "another plan's" if alert.header.event == "RMT" else False
        if alert.airings:
            return self._aired(received, is_anothers)
        if is_anothers:
            return self._check("not due", detail=f"{received}; it is another plan's test")
        if evidence.hours.is_off(heard.time):
            if alert.header.event == "RMT" and is_required_test(evidence, alert):
                return replace(check_test_missed_off_air(evidence, heard.time, heard.at), time=alert.time)
            status, advice = evidence.hours.verdict_while_off(heard.time)
            return self._check(status, detail=f"{received}, while off the air", advice=advice)
        detail = f"{received}; due {self._deadline}"
        if reason := self.doubt() or (_SECOND_TEST if self._may_be_second_test() else ""):
            return self._check("not known", detail=detail, advice=reason)
        advice = "Check the filter's event, originator and locations, and log the cause."
        return self._check("not found", detail=detail, advice=advice)

    def doubt(self) -> str:
        """Return what explains the lack of an airing, or ""."""
        evidence, alert, header, allowed = self._evidence, self._alert, self._alert.header, self._allowed
        others = (each for each in evidence.alerts_in(TimeRange(alert.time, allowed.end)) if not each.receipts)
        reasons = {
            _NO_ENCODER: evidence.duties.participant.decoder_only and not evidence.airings,
            CANNOT_SHOW_SENT: not evidence.sent_coverage.overlaps(allowed),
            _NOT_VALID: not alert.valid_receipts or not header.valid_for,
            NO_LOCATIONS: not header.locations and header.event not in NATIONAL_ALERTS,
            _ENDS_TOO_SOON: not evidence.sent_coverage.covers(allowed),
            _BUSY: self._latest_if_queued() > allowed.end,
            _SENT_ANEW: any(each.header.event == header.event for each in others),
        }
        return next((reason for reason, holds in reasons.items() if holds), "") or self._interruption()

    def _aired(self, received: str, is_anothers: bool) -> Check:
        aired = self._alert.airings[0]
        if aired.at.file != self._heard.at.file and aired.clock_error != self._heard.clock_error:
            return self._check("not known", at=aired.at, detail=received, advice=_TWO_CLOCKS)
        if (delay := aired.time - self._heard.time) < dt.timedelta():
            detail = f"Aired {self._evidence.format_time(aired.time)}, before any copy was heard"
            if not self._alert.aired_while_valid:
                return self._check("not known", at=aired.at, detail=detail, advice=OUT_OF_TIME)
            return self._check("found", at=aired.at, detail=detail)
        detail = f"{received}; aired {delay_text(delay)} later"
        if aired.time <= self._allowed.end:
            either = aired.hour_is_ambiguous and not self._heard.hour_is_ambiguous
            if either and aired.time + _HOUR > self._allowed.end:
                return self._check("not known", at=aired.at, detail=detail, advice=_EITHER_HOUR)
            return self._check("found", at=aired.at, detail=detail)
        if is_anothers:
            return self._check("not due", at=aired.at, detail=f"{detail}; it is another plan's test")
        if self._evidence.hours.is_off(self._heard.time):
            return self._check("found", at=aired.at, detail=f"{detail}, having been off the air")
        status, advice = self._verdict_after_deadline()
        return self._check(status, at=aired.at, detail=f"{detail}, and was due {self._deadline}", advice=advice)

    def _verdict_after_deadline(self) -> Ruling:
        aired = self._alert.airings[0]
        if aired.time <= self._latest_if_queued():
            return "not known", _BUSY
        if aired.time_is_rough and aired.time <= self._allowed.end + _MAIL_LAG:
            return "not known", _MAIL_TIME
        return ("not known", reason) if (reason := self._interruption()) else ("late", "Check the filter's hold time.")

    def _interruption(self) -> str:
        """Return what may have kept an airing in time off the air or out of the logs, or ""."""
        blind, allowed = self._evidence.blind_spots, self._allowed
        signed_off = _SIGNED_OFF if self._evidence.hours.is_off(allowed.end) else ""
        # With no airing at all, one that was late would still be better than none.
        span = allowed if self._alert.airings else TimeRange(allowed.start, allowed.end + _HOUR)
        return blind.during(allowed) or signed_off or blind.unread_line(span, self._could_be_airing)

    def _could_be_airing(self, line: UnreadLine) -> bool:
        own = self._alert.header
        is_same = line.header is None or (line.header.day, line.header.time) == (own.day, own.time)
        return is_same and line.could_be(True, own.event)

    def _latest_if_queued(self) -> dt.datetime:
        """Return the deadline, counted from when the unit was free if it was busy at the receipt or the deadline."""
        start, end = self._allowed
        free_from_start, free_from_end = (self._on_air.free_from(time, self._alert) for time in (start, end))
        after_wait = free_from_end + min(self._allowed.length, AT_ONCE) if free_from_end > end else end
        return max(free_from_start + self._allowed.length, after_wait)

    def _may_be_second_test(self) -> bool:
        evidence, alert = self._evidence, self._alert
        if alert.header.event != "RMT":
            return False
        month = month_span(*month_of(evidence, alert), ZoneInfo(evidence.plan.tests.timezone))
        tests = (each for each in evidence.alerts_in(month) if each.header.event == "RMT" and each.valid_airing)
        aired = [each for each in tests if is_required_test(evidence, each)]
        if whose_test(evidence, alert) == "own":
            earlier = (each for each in aired if each.time <= alert.time or each.airings[0].time <= self._allowed.end)
            return any(whose_test(evidence, each) == "own" for each in earlier)
        return bool(aired) or not evidence.coverage.covers(month)


def _latest_end(alert: Alert, start: dt.datetime, following: dt.datetime) -> dt.datetime:
    if alert.header.event == "EAN":
        return min(start + max(alert.header.valid_for, _ALERT), following)
    return start + (_WEEKLY_TEST if alert.header.event == "RWT" else _ALERT)
