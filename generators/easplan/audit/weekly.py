"""A week's tests: one received from each assigned source and from IPAWS, and one sent (47 CFR 11.61(a)(2))."""

from collections.abc import Collection, Container, Iterator, Sequence
from functools import partial

from easplan.analysis.duties import Duties
from easplan.audit.checks import Check, Duty, Verdict
from easplan.audit.evidence import CANNOT_SHOW_SENT, Evidence
from easplan.audit.logs.log import Record, Span
from easplan.plan.model import IPAWS, Source
from easplan.util.wording import series

_Sources = tuple[str, ...]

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
_FIND_OUT = "Find out why, and write the cause in the log."


class Weekly:
    def __init__(self, evidence: Evidence, week: Span) -> None:
        self._evidence, self._week = evidence, week
        self._records = records = evidence.during(week)
        self._received = [record for record in records if not record.sent]
        self._wider_test = next(filter(self._replaces_weekly, records), None)
        # The best proof from each source: its weekly test, or else the first thing heard from it (11.61(a)(4)).
        self._proofs: dict[_Sources, Record] = {}
        senders = evidence.senders
        for record in sorted(self._received, key=lambda r: (len(senders.sources(r)), r.header.event != "RWT")):
            ids = senders.sources(record)
            if ids and all(set(ids).isdisjoint(proven) for proven in self._proofs):
                self._proofs[ids] = record

    def checks(self) -> Iterator[Check]:
        duties = self._evidence.duties
        receivers = list(_receivers(duties, self._evidence.senders.assigned))
        proven = _pair(receivers, self._proofs)
        spare = (ids for ids in self._proofs if ids not in proven.values() and set(ids) <= set(duties.alternates))
        alternates = (self._proofs[ids] for ids in spare)
        for index, ids in enumerate(receivers):
            if index in proven:
                record = self._proofs[proven[index]]
                yield self._proven("weekly-received", f"Weekly test from {self._evidence.heard_from(record)}", record)
            else:
                taken = {id for proof in proven.values() if len(proof) == 1 for id in proof}
                yield self._not_from([id for id in ids if id not in taken] or list(ids), alternates)
        if duties.unknowns and len(receivers) - len(duties.cap) < 2:
            subject = "Weekly test from a source that the plan does not give"
            yield self._lacking("weekly-received", subject, ("not known", "Ask the committee for your assignment."))
        if not duties.participant.decoder_only:
            yield self._sent()

    def _not_from(self, ids: list[str], alternates: Iterator[Record]) -> Check:
        evidence = self._evidence
        subject = f"Weekly test from {series(map(evidence.name_of, ids), 'or', most=3)}"
        is_cap = set(ids) <= set(evidence.duties.cap)
        never_heard = not any(map(evidence.senders.is_known, ids))
        if never_heard and not is_cap and (record := next(alternates, None)):
            detail = f"{record.header.event} from {evidence.heard_from(record)}, {evidence.clock(record.time)}"
            return Check("weekly-received", subject, "not known", record.time, record.at, detail, _ALTERNATE)
        return self._lacking("weekly-received", subject, self._why_not(ids, is_cap, never_heard))

    def _why_not(self, ids: list[str], is_cap: bool, never_heard: bool) -> Verdict:
        evidence = self._evidence
        sources = [evidence.senders.assigned[id] for id in ids]
        if is_cap and not evidence.cap_covered.covers(self._week):
            return "not known", _NO_CAP
        if any(any(map(partial(evidence.senders.could_be, record), ids)) for record in self._received):
            return "not known", _UNMATCHED
        if never_heard and not all(map(_sends_weekly_tests, sources)):
            return "not known", _NEVER_HEARD
        if self._wider_test:
            return "not known", _TEST_WEEK
        return "not found", _FIND_OUT

    def _sent(self) -> Check:
        evidence, subject = self._evidence, "Weekly test sent"
        sent = (record for record in self._records if record.sent)
        if record := min(sent, key=lambda record: record.header.event != "RWT", default=None):
            return self._proven("weekly-sent", subject, record)
        if test := self._wider_test:
            return Check("weekly-sent", subject, "not due", test.time, test.at, f"The week of the {test.header.event}")
        shown = evidence.sent_covered.covers(self._week)
        verdict: Verdict = ("not found", _FIND_OUT) if shown else ("not known", CANNOT_SHOW_SENT)
        return self._lacking("weekly-sent", subject, verdict)

    def _replaces_weekly(self, record: Record) -> bool:
        return record.header.event in ("RMT", "NPT") and self._evidence.response(record.header).action == "relay"

    def _proven(self, duty: Duty, subject: str, record: Record) -> Check:
        event, when = record.header.event, self._evidence.clock(record.time)
        if event == "RWT":
            return Check(duty, subject, "found", record.time, record.at, when)
        return Check(duty, subject, "stand-in", record.time, record.at, f"{event}, {when}")

    def _lacking(self, duty: Duty, subject: str, verdict: Verdict) -> Check:
        evidence, week = self._evidence, self._week
        at = evidence.near(week.start)
        if evidence.hours.is_off_throughout(week):
            status, advice = evidence.hours.excuse(week.start)
            return Check(duty, subject, status, week.start, at, "" if advice else "Off the air all week", advice)
        if not evidence.covered.covers(week):
            return Check(duty, subject, "partial", week.start, at, "The log has only part of this week")
        return Check(duty, subject, verdict[0], week.start, at, advice=verdict[1])


def _sends_weekly_tests(source: Source) -> bool:
    """Stations, Weather Radio and IPAWS do. Of a feed, an agency or another CAP server, only the plan can say."""
    return source.is_participant or source.service == "nwr" or source.id == IPAWS.id or "RWT" in source.sends


def _receivers(duties: Duties, known: Container[str]) -> Iterator[_Sources]:
    """For each receiver that the station must have, the sources that it may be tuned to. CAP servers come last."""
    for entry in duties.required:
        ids = tuple(id for id in entry.any_of if id in known)
        options = [(id,) for id in ids] if entry.choose >= len(ids) else [ids] * entry.choose
        yield from (ids for ids in options if not set(ids) <= set(duties.cap))
    yield from ((id,) for id in duties.cap if id in known)


def _pair(receivers: Sequence[_Sources], heard: Collection[_Sources]) -> dict[int, _Sources]:
    """A source proves one receiver. Choices may overlap, so a receiver gives way if another source will do for it."""
    holders: dict[_Sources, int] = {}

    def seat(index: int, tried: set[_Sources]) -> bool:
        for ids in heard:
            if ids not in tried and set(ids) <= set(receivers[index]):
                tried.add(ids)
                if ids not in holders or seat(holders[ids], tried):
                    holders[ids] = index
                    return True
        return False

    for index in sorted(range(len(receivers)), key=lambda index: len(receivers[index])):
        seat(index, set())
    return {index: ids for ids, index in holders.items()}
