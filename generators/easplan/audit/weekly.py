"""Check a week's tests: one received from each assigned source and from IPAWS, and one sent (47 CFR 11.61(a)(2))."""

import datetime as dt
from collections.abc import Collection, Container, Iterator, Sequence
from dataclasses import replace
from functools import partial

from easplan.analysis.station.duties import Duties
from easplan.audit.airings import does_for_weekly_test
from easplan.audit.checks import Check, Duty
from easplan.audit.excuses import LONG_ENOUGH, Excuses, Missing
from easplan.audit.logs.log import LogRecord, TimeRange
from easplan.audit.turns import is_required_test
from easplan.util.wording import series

_SourceIds = tuple[str, ...]

_A_DAY = dt.timedelta(days=1)  # a station that is down for less can still pick a time for its own test

_NO_RECORD = "The log has nothing at all for that week. If the station or its unit was down, add rows that say so."
_FIND_OUT = "Find out why, and write the cause in the log."


def weekly_checks(excuses: Excuses, week: TimeRange) -> Iterator[Check]:
    """Yield a check for each weekly test that the station must receive or send in this week."""
    return _WeeklyTests(excuses, week).checks()


class _WeeklyTests:
    def __init__(self, excuses: Excuses, week: TimeRange) -> None:
        self._evidence = evidence = excuses.evidence
        self._excuses, self._week = excuses, week
        self._weekly_test = partial(Missing, event="RWT", period=week, is_weekly=True)
        self._alerts = alerts = evidence.alerts_in(week)
        self._received = [record for alert in alerts for record in alert.valid_receipts]
        self._monthly_or_national = next((alert for alert in alerts if is_required_test(evidence, alert)), None)
        # The best proof from each source: its weekly test, or else the first thing heard from it (11.61(a)(4)).
        self._proofs: dict[_SourceIds, LogRecord] = {}
        matcher = evidence.matcher
        for record in sorted(self._received, key=lambda r: (len(matcher.sources(r)), r.header.event != "RWT")):
            ids = matcher.sources(record)
            if ids and all(set(ids).isdisjoint(proven) for proven in self._proofs):
                self._proofs[ids] = record

    def checks(self) -> Iterator[Check]:
        evidence, duties = self._evidence, self._evidence.duties
        receivers = list(_receivers(duties, evidence.matcher.assigned))
        proven = _match_receivers(receivers, self._proofs)
        taken = {id for proof in proven.values() if len(proof) == 1 for id in proof}
        spare = (ids for ids in self._proofs if ids not in proven.values() and set(ids) <= set(duties.alternates))
        alternates = (self._proofs[ids] for ids in spare)
        for index, ids in enumerate(receivers):
            alike = [each for each, other in enumerate(receivers) if other == ids and each not in proven]
            if index in proven:
                record = self._proofs[proven[index]]
                check = self._found("weekly-received", f"Weekly test from {evidence.heard_from(record)}", record)
            elif index == alike[0]:  # a choice that is short by two has one verdict
                check = self._not_received([id for id in ids if id not in taken] or list(ids), len(alike), alternates)
            else:
                continue
            yield replace(check, receiver=ids)
        if duties.unknowns and len(receivers) - len(duties.cap) < 2:
            subject = "Weekly test from a source that the plan does not give"
            yield self._missing("weekly-received", subject, duties.unknowns[0])
        if (kind := duties.participant.station_kind) is None or kind.sends_weekly_test:
            yield self._check_sent()

    def _not_received(self, ids: list[str], count: int, alternates: Iterator[LogRecord]) -> Check:
        evidence = self._evidence
        names = series(map(evidence.source_name, ids), "or" if count == 1 else "and", most=3)
        subject = f"Weekly test from {f'{count} of ' if 1 < count < len(ids) else ''}{names}"
        is_cap = set(ids) <= set(evidence.duties.cap)
        missing = self._weekly_test(
            sent=False, least=LONG_ENOUGH, sources=tuple(ids), by_cap=is_cap, alternates=alternates
        )
        return self._missing("weekly-received", subject, self._excuses.why(missing), self._advice(is_cap))

    def _advice(self, is_cap: bool) -> str:
        """Return what to do about a source that is missing. A stranger heard in its place suggests a cause."""
        evidence = self._evidence
        strangers = [record for record in self._received if not evidence.matcher.is_assigned(record)]
        if is_cap or not strangers:
            return _FIND_OUT
        names = series(dict.fromkeys(map(evidence.heard_from, strangers)), most=3)
        return (
            f"The log has {names} that week, which the plan does not assign: check the receivers' tuning. {_FIND_OUT}"
        )

    def _check_sent(self) -> Check:
        subject = "Weekly test sent"
        tests = (alert for alert in self._alerts if does_for_weekly_test(self._evidence, alert))
        sent = filter(None, (alert.valid_airing for alert in tests))
        if record := min(sent, key=lambda record: record.header.event != "RWT", default=None):
            return self._found("weekly-sent", subject, record)
        if test := self._monthly_or_national:
            detail = f"The week of the {test.header.event}"
            return Check("weekly-sent", subject, "not due", test.time, test.first.at, detail)
        return self._missing("weekly-sent", subject, self._excuses.why(self._weekly_test(sent=True, least=_A_DAY)))

    def _found(self, duty: Duty, subject: str, record: LogRecord) -> Check:
        event, when = record.header.event, self._evidence.format_time(record.time)
        if event == "RWT":
            return Check(duty, subject, "found", record.time, record.at, when)
        return Check(duty, subject, "stand-in", record.time, record.at, f"{event}, {when}")

    def _missing(self, duty: Duty, subject: str, excuse: str, advice: str = _FIND_OUT) -> Check:
        """Return the check of a test that the logs lack. With an excuse for that, it is not known."""
        evidence, week = self._evidence, self._week
        check = partial(Check, duty, subject, time=week.start, at=evidence.position_near(week.start))
        if evidence.hours.is_off_throughout(week):
            return check("not due", detail="Off the air all week")
        if not evidence.coverage.covers(week):
            return check("partial", detail="The log has only part of this week")
        return check("not found", advice=advice if evidence.records_in(week) else f"{_NO_RECORD} {advice}").unless(
            excuse
        )


def _receivers(duties: Duties, known: Container[str]) -> Iterator[_SourceIds]:
    """Yield, for each receiver that the station must have, the sources that it may be tuned to. CAP comes last."""
    for entry in duties.required:
        ids = tuple(id for id in entry.any_of if id in known)
        options = [(id,) for id in ids] if entry.choose >= len(ids) else [ids] * entry.choose
        yield from (ids for ids in options if not set(ids) <= set(duties.cap))
    yield from ((id,) for id in duties.cap if id in known)


def _match_receivers(receivers: Sequence[_SourceIds], heard: Collection[_SourceIds]) -> dict[int, _SourceIds]:
    """Match as many receivers as possible, by index, each to a different source that was heard.

    Choices may overlap, so a receiver gives up its source if another will do for it.
    """
    holders: dict[_SourceIds, int] = {}

    def assign(index: int, tried: set[_SourceIds]) -> bool:
        for ids in heard:
            if ids not in tried and set(ids) <= set(receivers[index]):
                tried.add(ids)
                if ids not in holders or assign(holders[ids], tried):
                    holders[ids] = index
                    return True
        return False

    for index in sorted(range(len(receivers)), key=lambda index: len(receivers[index])):
        assign(index, set())
    return {index: ids for ids, index in holders.items()}
