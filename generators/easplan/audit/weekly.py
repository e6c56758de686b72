"""Check a week's tests: one received from each assigned source and from IPAWS, and one sent (47 CFR 11.61(a)(2))."""

from collections.abc import Collection, Container, Iterator, Sequence
from functools import partial

from easplan.analysis.duties import Duties
from easplan.audit.checks import Check, Duty, Verdict
from easplan.audit.evidence import CANNOT_SHOW_SENT, Evidence
from easplan.audit.logs.log import Record, Span
from easplan.plan.model import IPAWS, Source
from easplan.util.wording import series

_SourceIds = tuple[str, ...]

_NO_CAP = "The log for that time has nothing that came by CAP, and may be unable to show it. See the unit's CAP log."
_UNMATCHED = "A sender that is not matched to a source was heard, and may be this one. Name it with --source."
_NEVER_HEARD = (
    "No record is matched to this source, and the plan does not say that it sends weekly tests. Ask the committee."
)
_TEST_WEEK = (
    "No weekly test is due in the week of a monthly or national test, but that test is not logged from this source "
    "either. Some decoders log only the first copy of an alert."
)
_ALTERNATE = "An alternate was heard, and this source never was. Confirm with the committee that it may stand in."
_NO_ENCODER = "The plan lists this station with no encoder, and the rules do not excuse it. Ask the committee."
_FIND_OUT = "Find out why, and write the cause in the log."


def weekly_checks(evidence: Evidence, week: Span) -> Iterator[Check]:
    """Yield a check for each weekly test that the station must receive or send in this week."""
    return _WeeklyTests(evidence, week).checks()


class _WeeklyTests:
    def __init__(self, evidence: Evidence, week: Span) -> None:
        self._evidence, self._week = evidence, week
        self._records = records = evidence.records_in(week)
        self._received = [record for record in records if not record.sent]
        self._monthly_or_national = next(filter(self._replaces_weekly, records), None)
        # The best proof from each source: its weekly test, or else the first thing heard from it (11.61(a)(4)).
        self._proofs: dict[_SourceIds, Record] = {}
        matcher = evidence.matcher
        for record in sorted(self._received, key=lambda r: (len(matcher.sources(r)), r.header.event != "RWT")):
            ids = matcher.sources(record)
            if ids and all(set(ids).isdisjoint(proven) for proven in self._proofs):
                self._proofs[ids] = record

    def checks(self) -> Iterator[Check]:
        duties = self._evidence.duties
        receivers = list(_receivers(duties, self._evidence.matcher.assigned))
        proven = _match_receivers(receivers, self._proofs)
        spare = (ids for ids in self._proofs if ids not in proven.values() and set(ids) <= set(duties.alternates))
        alternates = (self._proofs[ids] for ids in spare)
        for index, ids in enumerate(receivers):
            if index in proven:
                record = self._proofs[proven[index]]
                yield self._found("weekly-received", f"Weekly test from {self._evidence.heard_from(record)}", record)
            else:
                taken = {id for proof in proven.values() if len(proof) == 1 for id in proof}
                yield self._not_received([id for id in ids if id not in taken] or list(ids), alternates)
        if duties.unknowns and len(receivers) - len(duties.cap) < 2:
            subject = "Weekly test from a source that the plan does not give"
            yield self._missing("weekly-received", subject, ("not known", "Ask the committee for your assignment."))
        if (kind := duties.participant.station_kind) is None or kind.sends_weekly_test:
            yield self._check_sent()

    def _not_received(self, ids: list[str], alternates: Iterator[Record]) -> Check:
        evidence = self._evidence
        subject = f"Weekly test from {series(map(evidence.source_name, ids), 'or', most=3)}"
        is_cap = set(ids) <= set(evidence.duties.cap)
        never_heard = not any(map(evidence.matcher.is_known, ids))
        if never_heard and not is_cap and (record := next(alternates, None)):
            detail = f"{record.header.event} from {evidence.heard_from(record)}, {evidence.format_time(record.time)}"
            return Check("weekly-received", subject, "not known", record.time, record.at, detail, _ALTERNATE)
        return self._missing("weekly-received", subject, self._missing_verdict(ids, is_cap, never_heard))

    def _missing_verdict(self, ids: list[str], is_cap: bool, never_heard: bool) -> Verdict:
        evidence = self._evidence
        sources = [evidence.matcher.assigned[id] for id in ids]
        if is_cap and not evidence.cap_coverage.covers(self._week):
            return "not known", _NO_CAP
        if any(any(map(partial(evidence.matcher.could_be, record), ids)) for record in self._received):
            return "not known", _UNMATCHED
        if never_heard and not all(map(_sends_weekly_tests, sources)):
            return "not known", _NEVER_HEARD
        if self._monthly_or_national:
            return "not known", _TEST_WEEK
        return "not found", _FIND_OUT

    def _check_sent(self) -> Check:
        evidence, subject = self._evidence, "Weekly test sent"
        sent = (record for record in self._records if record.sent)
        if record := min(sent, key=lambda record: record.header.event != "RWT", default=None):
            return self._found("weekly-sent", subject, record)
        if test := self._monthly_or_national:
            return Check("weekly-sent", subject, "not due", test.time, test.at, f"The week of the {test.header.event}")
        station = evidence.duties.participant
        if station.decoder_only and (kind := station.station_kind):
            return self._missing("weekly-sent", subject, ("not known", kind.remark or _NO_ENCODER))
        shown = evidence.sent_coverage.covers(self._week)
        verdict: Verdict = ("not found", _FIND_OUT) if shown else ("not known", CANNOT_SHOW_SENT)
        return self._missing("weekly-sent", subject, verdict)

    def _replaces_weekly(self, record: Record) -> bool:
        return record.header.event in ("RMT", "NPT") and self._evidence.response(record.header).action == "relay"

    def _found(self, duty: Duty, subject: str, record: Record) -> Check:
        event, when = record.header.event, self._evidence.format_time(record.time)
        if event == "RWT":
            return Check(duty, subject, "found", record.time, record.at, when)
        return Check(duty, subject, "stand-in", record.time, record.at, f"{event}, {when}")

    def _missing(self, duty: Duty, subject: str, verdict: Verdict) -> Check:
        evidence, week = self._evidence, self._week
        at = evidence.position_near(week.start)
        if evidence.hours.is_off_throughout(week):
            status, advice = evidence.hours.verdict_while_off(week.start)
            return Check(duty, subject, status, week.start, at, "" if advice else "Off the air all week", advice)
        if not evidence.coverage.covers(week):
            return Check(duty, subject, "partial", week.start, at, "The log has only part of this week")
        return Check(duty, subject, verdict[0], week.start, at, advice=verdict[1])


def _sends_weekly_tests(source: Source) -> bool:
    """Return whether a source sends weekly tests. Of a feed, an agency or another CAP server, only the plan can say."""
    return source.is_participant or source.service == "nwr" or source.id == IPAWS.id or "RWT" in source.sends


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
