"""Decide why a record may be missing from the logs, or may prove nothing. No check decides that for itself.

A miss becomes "not known" only through something valid that could really have caused it, or that could be the record
itself. So an airing that the audit finds fault with excuses nothing, and nor does a line that can hold no record.
"""

import datetime as dt
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise, product
from typing import NamedTuple

from easplan.audit.airings import has_faultless_airing
from easplan.audit.alerts import WIDEST_ZONE_ERROR, Alert
from easplan.audit.downtime import NEVER
from easplan.audit.evidence import Evidence
from easplan.audit.logs.log import LogRecord, TimeRange, UnreadLine
from easplan.audit.periods import WEEK, month_around, spans_of
from easplan.audit.turns import is_required_test, whose_test
from easplan.eas.events import NATIONAL_ALERTS
from easplan.eas.header import Header
from easplan.eas.locations import matches
from easplan.plan.model import IPAWS, Source

# The rules put no figure on "at once". A unit may first record a message this long (47 CFR 11.33(a)(3)(i)).
AT_ONCE = dt.timedelta(minutes=2)
# Of a test that may come at any time, a restart of a few minutes is no explanation.
LONG_ENOUGH = dt.timedelta(hours=1)

_OUT_OF_TIME = (
    "A header that would have done was logged outside its valid time, and so proves nothing. It was a replay, or a "
    "clock is wrong."
)
_LISTED_WITHOUT_ENCODER = (
    "The plan lists this station with no encoder, and the rules do not excuse it. Ask the committee."
)
_NO_ENCODER = "With no encoder, a station airs the words and no codes, which a log may not show. Note when it aired."
_MAIL_TIME = "Its time is that of an e-mail, which may have been sent some minutes after it aired. See the unit's log."
_ENDS_TOO_SOON = "The log ends before its deadline. Add the log that follows, or say how far it runs (--until)."
_CANNOT_SHOW_CAP = (
    "The log for that time has nothing that came by CAP, and may be unable to show it. See the unit's CAP log."
)
_CANNOT_SHOW_RECEIVED = "The log for that time has nothing that came over the air. Add the decoder's log."
_CANNOT_SHOW_SENT = "The log for that time has only what was received. Add the encoder's log."
_NOT_VALID = "It came outside the time for which its header is valid, and a decoder refuses such an alert."
_UNMATCHED = "A sender that is not matched to a source was heard, and may be this one. Say which it is (--source)."
_HEARD_ITSELF = "A header with the station's own ID is logged as received. If that was its own test, mark it as sent."
_SENT_ANEW = "The same event aired in time under another header, which may have been this alert sent by hand."
_SIGNED_OFF = "The station went off the air before the deadline. Note that in the log."
_AT_NIGHT = "The logs have nothing from the nights, when the station is off the air and the test may have come."
_BUSY = "Another alert may have been on the air, and a unit airs one at a time. See the unit's log for what it did."
_SECOND_TEST = "It may be a second test or another area's, and one a month is due. Ask the committee."
_NEVER_HEARD = (
    "No record is matched to this source, and the plan does not say that it sends weekly tests. Ask the committee."
)
_TEST_WEEK = (
    "No weekly test is due in the week of a monthly or national test, but that test is not logged from this source "
    "either. Some decoders log only the first copy of an alert."
)
_NO_LOCATIONS = (
    "The log does not give the alert's locations, so it may have been for elsewhere. See the unit's own log."
)
_PARTLY_OFF_AIR = "The station was off the air for some of the time in which the test was due. Note that in the log."
_UNREAD_LINE = "A line that cannot be read may hold it. Correct that line."
_OUT_OF_SERVICE = (
    "The unit was out of service {}. The monthly test's script must air all the same (47 CFR 11.35(b)): note when it "
    "did."
)
_OUTAGE = "The unit was not running {}. Write the cause in the log."
_SILENCE = "The logs have no record at all {}. Add the log for that time, or correct the dates (--since, --until)."
_UNREAD_FILE = "A file that cannot be read, or is cut short, may be the log for that time."
_WRONG_DATE = "The log's clock has the wrong date, so its weeks are not the true ones. Set the unit's clock."
_NO_RETURN = "The station went off the air, and the log does not show when it came back. Add the on-air row."
_WHICH_NIGHT = "The test was at night, off the air, and the log does not show which night. Note what was done after it."
_NO_RULE = "The station was off the air, and the plan has no rule for that which fits it. Ask the committee."
_NO_SIGN_ON = "The log does not show the next sign-on, or ends too soon after it. Add an on-air row, or the next log."
_NO_RECEIPT = "The test was aired, and the log does not show it coming in."
_ALTERNATE = "An alternate, {}, was heard, and this source never was. Confirm with the committee that it may stand in."
_REAL_ALERT = (
    "The {} stands in for the test if it had the attention signal and a message (47 CFR 11.61(a)(4)), which a log "
    "does not show. Confirm that it did."
)
_EITHER_HOUR = "It aired in the hour that repeats when daylight saving ends: in time if the first, late if the second."
_TWO_CLOCKS = "One log has it coming in and another airing, and their clocks disagree. Give their times a zone."
_OTHER_TEST = "It had another monthly test that month, and none of its sources is known to have aired this one."

_MAIL_LAG = dt.timedelta(minutes=5)  # a unit may write only when the alert is over
_WEEKLY_TEST = dt.timedelta(seconds=30)  # a header and an end of message
_ALERT = dt.timedelta(minutes=3)  # those, the attention signal, and the two minutes of audio that a unit stores
_MONTHLY_EVENTS = ("RMT", "NPT")


@dataclass(frozen=True, slots=True, kw_only=True)
class Missing:
    """A missing record is one that a check looked for and did not find in time."""

    sent: bool
    event: str
    period: TimeRange  # in which it would have counted
    times: tuple[TimeRange, ...] = ()  # in which it was to be expected, if not all of the period
    least: dt.timedelta = dt.timedelta()  # how much of that time must be lost to explain it; with none, a moment will
    is_weekly: bool = False  # any alert would have done in its place, and a monthly test makes it needless
    sources: tuple[str, ...] = ()  # any of which it should have come from, if that matters
    by_cap: bool = False  # it may have come by CAP alone
    alternates: Iterator[LogRecord] | None = None  # that were heard; each can stand in for one source only
    at_night: bool = False  # on a night that the plan does not name
    may_be_another_areas: bool = False  # a test of other stations' logs, which none of this one's sources aired
    header: Header | None = None  # where that is known
    relay_of: Alert | None = None
    late: LogRecord | None = None  # it did air, after its time

    @property
    def due(self) -> tuple[TimeRange, ...]:
        return self.times or (self.period,)

    @property
    def is_months_test(self) -> bool:
        """Return whether any test of its month would do, and not only one that is known."""
        return self.event == "RMT" and not self.header


class _BlindSpot(NamedTuple):
    """A blind spot is a time in which a missing record proves nothing."""

    span: TimeRange
    reason: str


class Excuses:
    """The excuses are all that a station's logs hold which may explain a missing record."""

    def __init__(self, evidence: Evidence) -> None:
        self.evidence = evidence
        self._blind_spots = list(_blind_spots(evidence))
        self._on_air = _OnAir(evidence)

    def why(self, missing: Missing) -> str:
        """Return why the record may be missing though all was done, and what would settle that; or else ""."""
        kinds = (
            self._may_be_replaced,
            self._no_encoder,
            self._unit_or_log_down,
            self._log_cannot_show,
            self._not_owed,
            self._under_another_name,
            self._off_air,
            self._held_up,
            self._unread_line,
            self._other_test,
        )
        return next((reason for kind in kinds for reason in kind(missing)), "")

    def why_untimed(self, alert: Alert, deadline: dt.datetime) -> str:
        """Return why the times of an alert's receipt and airing do not tell whether it was relayed in time, or ""."""
        heard, aired = alert.accepted, alert.airings[0]
        if aired.at.file != heard.at.file and aired.clock_error != heard.clock_error:
            return _TWO_CLOCKS
        if aired.time < heard.time:
            return "" if alert.aired_while_valid else _OUT_OF_TIME
        is_either = aired.hour_is_ambiguous and not heard.hour_is_ambiguous
        return _EITHER_HOUR if is_either and aired.time <= deadline < aired.time + dt.timedelta(hours=1) else ""

    def why_unheard(self, alert: Alert) -> str:
        """Return why the airing of a monthly test does not prove its receipt, or "". A key station may start one."""
        return "" if alert.valid_receipts or self.evidence.duties.participant.roles else _NO_RECEIPT

    def why_duty_is_open(self, missed: dt.datetime) -> str:
        """Return why it is not known what is due after a monthly test that came while off the air, or ""."""
        evidence = self.evidence
        if evidence.off_air_rule is None:
            return _NO_RULE
        if evidence.owes_test_at_sign_on:
            return "" if evidence.hours.sign_on_after(missed) else _NO_SIGN_ON
        return "" if evidence.hours.is_off(missed) else _NO_RETURN

    def _may_be_replaced(self, missing: Missing) -> Iterator[str]:
        """Yield why something else that the logs have may do in its place."""
        evidence = self.evidence
        never_heard = not (missing.by_cap or any(map(evidence.matcher.is_known, missing.sources)))
        if missing.alternates and never_heard and (record := next(missing.alternates, None)):
            yield _ALTERNATE.format(evidence.heard_from(record))
        if missing.is_months_test:
            for alert in filter(self._is_activation, evidence.alerts_in(missing.period)):
                yield _REAL_ALERT.format(f"{alert.name} of {evidence.format_time(alert.airings[0].time)}")

    def _is_activation(self, alert: Alert) -> bool:
        is_whole = alert.valid_airing is not None and not alert.airings[0].lacks
        is_rightful = (
            has_faultless_airing(self.evidence, alert) and self.evidence.response(alert.header).action == "relay"
        )
        return alert.is_real and is_whole and is_rightful

    def _no_encoder(self, missing: Missing) -> Iterator[str]:
        station = self.evidence.duties.participant
        if not (missing.sent and station.decoder_only):
            return
        if missing.is_weekly and (kind := station.station_kind):
            yield kind.remark or _LISTED_WITHOUT_ENCODER
        elif not self.evidence.airings:
            yield _NO_ENCODER

    def _unit_or_log_down(self, missing: Missing) -> Iterator[str]:
        for spot in self._blind_spots:
            if any(spot.span.overlaps(due) and spot.span.overlap(due) >= missing.least for due in missing.due):
                yield spot.reason

    def _log_cannot_show(self, missing: Missing) -> Iterator[str]:
        evidence, span = self.evidence, TimeRange(missing.due[0].start, missing.due[-1].end)
        if missing.late:
            if missing.late.time_is_rough and missing.late.time <= span.end + _MAIL_LAG:
                yield _MAIL_TIME
            return
        if missing.sent and evidence.sent_coverage.overlaps(span) and not evidence.coverage.covers(span):
            yield _ENDS_TOO_SOON
        if missing.by_cap and not evidence.cap_coverage.covers(span):
            yield _CANNOT_SHOW_CAP
        if not (missing.sent or (missing.by_cap and missing.sources) or evidence.received_coverage.covers(span)):
            yield _CANNOT_SHOW_RECEIVED
        may_start_here = missing.is_months_test and evidence.duties.participant.roles
        if (missing.sent or may_start_here) and not evidence.sent_coverage.covers(span):
            yield _CANNOT_SHOW_SENT

    def _not_owed(self, missing: Missing) -> Iterator[str]:
        """Yield why the alert to be relayed may have asked for no relay."""
        if (alert := missing.relay_of) and not missing.late:
            if not alert.valid_receipts or not alert.header.valid_for:
                yield _NOT_VALID
            if not alert.header.locations and alert.header.event not in NATIONAL_ALERTS:
                yield _NO_LOCATIONS

    def _under_another_name(self, missing: Missing) -> Iterator[str]:
        """Yield why a record that the logs have may be the missing one."""
        evidence, matcher = self.evidence, self.evidence.matcher
        valid = [record for alert in evidence.alerts_in(missing.period) for record in alert.valid_receipts]
        start, end = missing.period  # a header that is known can be told by its time of issue, whenever it was logged
        near = TimeRange(start - WIDEST_ZONE_ERROR, end + WIDEST_ZONE_ERROR) if missing.header else missing.period
        if not missing.sent and any(self._may_be_misdated(missing, alert) for alert in evidence.alerts_in(near)):
            yield _OUT_OF_TIME
        if any(matcher.could_be(record, id) for id in missing.sources for record in valid):
            yield _UNMATCHED
        own_tests = (record for record in valid if record.header.originator == "EAS" and matcher.is_own(record))
        if missing.sent and missing.is_weekly and any(own_tests):
            yield _HEARD_ITSELF
        if (relayed := missing.relay_of) and not missing.late:
            for alert in evidence.alerts_in(TimeRange(relayed.time, missing.due[-1].end)):
                is_alike = alert.header.event == missing.event and _share_a_place(alert.header, relayed.header)
                if is_alike and not alert.receipts and has_faultless_airing(evidence, alert):
                    yield _SENT_ANEW

    def _may_be_misdated(self, missing: Missing, alert: Alert) -> bool:
        """Return whether an alert that came outside its valid time may be the missing test, by a wrong clock."""
        evidence, matcher = self.evidence, self.evidence.matcher
        stale = [record for record in alert.receipts if not record.is_valid]
        if not stale or alert.header.event != missing.event:
            return False
        if missing.header:
            return _is_same_issue(alert.header, missing.header)
        if missing.sources:
            return any(id in matcher.sources(r) or matcher.could_be(r, id) for id in missing.sources for r in stale)
        return whose_test(evidence, alert) in ("own", "shared")

    def _off_air(self, missing: Missing) -> Iterator[str]:
        evidence, hours = self.evidence, self.evidence.hours
        if missing.at_night and hours.daytime_only:
            yield _WHICH_NIGHT
        if missing.relay_of:
            if hours.is_off(missing.due[-1].end):
                yield _SIGNED_OFF
        elif missing.sent:  # it picks the time of its own test, so only one long silence is in its way
            if missing.is_weekly and any(off.span.overlap(missing.period) >= missing.least for off in hours.logged):
                yield _PARTLY_OFF_AIR
        else:
            lost = sum(map(hours.time_off, missing.due), dt.timedelta())
            if (lost and lost >= missing.least) or (missing.header and hours.is_off(missing.due[0].start)):
                yield _PARTLY_OFF_AIR
            if missing.is_weekly and hours.daytime_only and not any(hours.is_dark(r.time) for r in evidence.records):
                yield _AT_NIGHT

    def _held_up(self, missing: Missing) -> Iterator[str]:
        """Yield that the unit was busy, if that moves the deadline, and moves it past any airing."""
        if not (alert := missing.relay_of):
            return
        (allowed,) = missing.due
        free_from_start, free_from_end = (self._on_air.free_from(time, alert) for time in allowed)
        after_wait = free_from_end + min(allowed.length, AT_ONCE) if free_from_end > allowed.end else allowed.end
        latest = max(free_from_start + allowed.length, after_wait)
        if missing.late.time <= latest if missing.late else latest > allowed.end:
            yield _BUSY

    def _unread_line(self, missing: Missing) -> Iterator[str]:
        if any(self._could_hold(line, missing) for line in self.evidence.unread_in(missing.period)):
            yield _UNREAD_LINE

    def _could_hold(self, line: UnreadLine, missing: Missing) -> bool:
        matcher = self.evidence.matcher
        if line.header and missing.header and not _is_same_issue(line.header, missing.header):
            return False
        if not missing.is_weekly:
            return line.could_be(missing.sent or None, missing.event)
        named = matcher.sources_of_line(line)
        if missing.sent:  # with no word for its direction, its sender tells
            return line.could_be(True) and not (line.sent is None and named and matcher.assigned.keys() >= set(named))
        feeds = (id for id in missing.sources if matcher.assigned[id].service == "feed")  # they pass on anyone's ID
        return line.could_be(False) and (not named or not set(named).isdisjoint(missing.sources) or any(feeds))

    def _other_test(self, missing: Missing) -> Iterator[str]:
        """Yield why the test may not have been sent to the station at all, or not been owed by it."""
        evidence, matcher = self.evidence, self.evidence.matcher
        if missing.relay_of and not missing.late and self._may_be_second_test(missing.relay_of, missing.due[-1].end):
            yield _SECOND_TEST
        if missing.may_be_another_areas and self._had_its_own_test(missing.due[0].start):
            yield _OTHER_TEST
        senders = (matcher.assigned[id] for id in missing.sources)
        if not any(map(matcher.is_known, missing.sources)) and not all(map(_sends_weekly_tests, senders)):
            yield _NEVER_HEARD
        if not (missing.is_weekly or missing.is_months_test):
            return
        tests = [alert for alert in evidence.alerts_in(missing.period) if alert.header.event in _MONTHLY_EVENTS]
        if missing.sources and any(is_required_test(evidence, alert) for alert in tests):
            yield _TEST_WEEK
        if any(alert.issued and whose_test(evidence, alert) == "not known" for alert in tests):
            yield _NO_LOCATIONS
        if any(line.could_be(None, *_MONTHLY_EVENTS) for line in evidence.unread_in(missing.period)):
            yield _UNREAD_LINE

    def _had_its_own_test(self, time: dt.datetime) -> bool:
        evidence = self.evidence
        return any(
            is_required_test(evidence, each) for each in evidence.alerts_in(month_around(time, evidence.plan_zone))
        )

    def _may_be_second_test(self, alert: Alert, deadline: dt.datetime) -> bool:
        evidence = self.evidence
        if alert.header.event != "RMT":
            return False
        month = month_around(alert.time, evidence.plan_zone)
        tests = (each for each in evidence.alerts_in(month) if each.header.event == "RMT")
        aired = [each for each in tests if has_faultless_airing(evidence, each) and is_required_test(evidence, each)]
        if whose_test(evidence, alert) == "own":
            earlier = (each for each in aired if each.time <= alert.time or each.airings[0].time <= deadline)
            return any(whose_test(evidence, each) == "own" for each in earlier)
        return bool(aired) or not evidence.coverage.covers(month)


class _OnAir:
    """A unit airs one alert at a time. An EAN has no limit of length, and cuts off any other (47 CFR 11.33(a))."""

    def __init__(self, evidence: Evidence) -> None:
        following = dict(pairwise([*evidence.airings, NEVER]))
        rightful = (alert for alert in evidence.alerts if has_faultless_airing(evidence, alert))
        self._alerts = sorted(rightful, key=lambda alert: alert.airings[0].time)
        self._starts = [alert.airings[0].time for alert in self._alerts]
        self._ends = [_latest_end(alert, following[alert.airings[0].time]) for alert in self._alerts]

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


def _latest_end(alert: Alert, following: dt.datetime) -> dt.datetime:
    start = alert.airings[0].time
    if alert.header.event == "EAN":
        return min(start + max(alert.header.valid_for, _ALERT), following)
    return start + (_WEEKLY_TEST if alert.header.event == "RWT" else _ALERT)


def _blind_spots(evidence: Evidence) -> Iterator[_BlindSpot]:
    def dates(span: TimeRange) -> str:
        end = "on" if span.end == NEVER else f"to {evidence.format_time(span.end)}"
        return f"from {evidence.format_time(span.start)} {end}"

    for down in evidence.unit_down:
        yield _BlindSpot(
            down.span, (_OUTAGE if down.state == "unit-down" else _OUT_OF_SERVICE).format(dates(down.span))
        )
    yield from (_BlindSpot(span, _NO_RETURN) for span in evidence.hours.unconfirmed)
    for span in evidence.coverage.without(evidence.logged.spans):
        if span.length >= WEEK - dt.timedelta(hours=2):  # a week in which the clocks change is short
            yield _BlindSpot(span, _SILENCE.format(dates(span)))
    if not all(log.layout and log.is_whole for log in evidence.logs):
        unspoken = evidence.coverage.without(span for log in evidence.logs for span in spans_of(log))
        yield from (_BlindSpot(span, _UNREAD_FILE) for span in unspoken)
    for log in evidence.logs:
        if times := [record.time for record in log.records if abs(record.clock_error) > WIDEST_ZONE_ERROR]:
            yield _BlindSpot(TimeRange(min(times), max(times)), _WRONG_DATE)


def _is_same_issue(one: Header, other: Header) -> bool:
    return (one.day, one.time) == (other.day, other.time)


def _share_a_place(one: Header, other: Header) -> bool:
    """Return whether two headers may be for some of the same listeners."""
    pairs = product(one.locations, other.locations)
    return not (one.locations and other.locations) or any(matches(a, [b]) or matches(b, [a]) for a, b in pairs)


def _sends_weekly_tests(source: Source) -> bool:
    """Return whether a source sends weekly tests. Of a feed, an agency or another CAP server, only the plan can say."""
    return source.is_participant or source.service == "nwr" or source.id == IPAWS.id or "RWT" in source.sends
