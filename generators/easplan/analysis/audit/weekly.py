"""A week's tests: one received from each assigned source and from IPAWS, and one sent (47 CFR 11.61(a)(2))."""

from collections.abc import Iterator
from functools import partial

from easplan.analysis.audit.checks import Check, Duty, Status
from easplan.analysis.audit.evidence import CANNOT_SHOW_SENT, Evidence
from easplan.plan.logs.log import Record, Span
from easplan.plan.model import Entry
from easplan.plan.wording import series

_Verdict = tuple[Status, str]  # with its advice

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
        self._proofs: dict[tuple[str, ...], Record] = {}
        for record in sorted(self._received, key=lambda record: record.header.event != "RWT"):
            self._proofs.setdefault(evidence.senders.sources(record), record)
        self._proofs.pop((), None)

    def checks(self) -> Iterator[Check]:
        duties = self._evidence.duties
        assigned = self._evidence.senders.assigned
        entries = [entry for entry in duties.required if not set(entry.any_of) <= set(duties.cap)]
        # A source proves one receiver, so those with no choice take theirs first.
        for entry in sorted(entries, key=lambda entry: len(entry.any_of) - entry.choose):
            parts = [Entry((id,)) for id in entry.any_of] if entry.choose == len(entry.any_of) else [entry]
            for part in parts:
                yield from (self._from([id for id in part.any_of if id in assigned]) for _ in range(part.choose))
        if duties.unknowns and sum(entry.choose for entry in entries) < 2:
            subject = "Weekly test from a source that the plan does not give"
            yield self._lacking("weekly-received", subject, ("not known", "Ask the committee for your assignment."))
        yield from (self._from([id]) for id in duties.cap if id in assigned)
        if not duties.participant.decoder_only:
            yield self._sent()

    def _from(self, ids: list[str]) -> Check:
        evidence = self._evidence
        if record := self._take(ids):
            return self._proven("weekly-received", f"Weekly test from {evidence.heard_from(record)}", record)
        subject = f"Weekly test from {series(map(evidence.name_of, ids), 'or', most=3)}"
        is_cap = set(ids) <= set(evidence.duties.cap)
        never_heard = not any(map(evidence.senders.is_known, ids))
        if never_heard and not is_cap and (record := self._take(list(evidence.duties.alternates))):
            detail = f"{record.header.event} from {evidence.heard_from(record)}, {evidence.clock(record.time)}"
            return Check("weekly-received", subject, "not known", record.time, record.at, detail, _ALTERNATE)
        return self._lacking("weekly-received", subject, self._why_not(ids, is_cap, never_heard))

    def _take(self, ids: list[str]) -> Record | None:
        key = next((key for key in sorted(self._proofs, key=len) if set(key) <= set(ids)), None)
        if key is None:
            return None
        record = self._proofs[key]
        self._proofs = {other: proof for other, proof in self._proofs.items() if set(other).isdisjoint(key)}
        return record

    def _why_not(self, ids: list[str], is_cap: bool, never_heard: bool) -> _Verdict:
        evidence = self._evidence
        sources = [evidence.senders.assigned[id] for id in ids]
        if is_cap and not evidence.cap_covered.covers(self._week):
            return "not known", _NO_CAP
        if any(any(map(partial(evidence.senders.could_be, record), ids)) for record in self._received):
            return "not known", _UNMATCHED
        if never_heard and any(s.service in ("feed", "agency") and "RWT" not in s.sends for s in sources):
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
        verdict: _Verdict = ("not found", _FIND_OUT) if shown else ("not known", CANNOT_SHOW_SENT)
        return self._lacking("weekly-sent", subject, verdict)

    def _replaces_weekly(self, record: Record) -> bool:
        return record.header.event in ("RMT", "NPT") and self._evidence.response(record.header).action == "relay"

    def _proven(self, duty: Duty, subject: str, record: Record) -> Check:
        event, when = record.header.event, self._evidence.clock(record.time)
        if event == "RWT":
            return Check(duty, subject, "found", record.time, record.at, when)
        return Check(duty, subject, "stand-in", record.time, record.at, f"{event}, {when}")

    def _lacking(self, duty: Duty, subject: str, verdict: _Verdict) -> Check:
        evidence, week = self._evidence, self._week
        at = evidence.near(week.start)
        if evidence.hours.is_off_throughout(week):
            return Check(duty, subject, "not due", week.start, at, "Off the air all week")
        if not evidence.covered.covers(week):
            return Check(duty, subject, "partial", week.start, at, "The log has only part of this week")
        return Check(duty, subject, verdict[0], week.start, at, advice=verdict[1])
