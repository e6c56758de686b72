"""Turn an audit's checks into findings. What has one cause is reported once, with a count."""

import shlex
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from easplan.audit import Audit, Week, rules
from easplan.audit.checks import Check, Duty, Status
from easplan.audit.evidence import Evidence
from easplan.audit.logs.log import Log, Record, Span
from easplan.audit.periods import SECOND, WEEK
from easplan.rules.registry import Rule
from easplan.util.findings import Finding, Position, in_file_order
from easplan.util.wording import counted, series

_RULES: dict[tuple[Duty, Status], Rule] = {
    ("weekly-received", "not found"): rules.WEEKLY_NOT_RECEIVED,
    ("weekly-sent", "not found"): rules.WEEKLY_NOT_SENT,
    ("monthly-received", "not found"): rules.MONTHLY_NOT_RECEIVED,
    ("relay", "not found"): rules.NOT_RELAYED,
    ("relay", "late"): rules.RELAYED_LATE,
    ("off-air-test", "not found"): rules.OFF_AIR_TEST,
    ("off-air-test", "late"): rules.OFF_AIR_TEST,
    ("airing", "against the plan"): rules.AIRED_AGAINST_PLAN,
    ("airing", "unexpected"): rules.AIRED_UNEXPECTED,
}


def audit_findings(audit: Audit) -> list[Finding]:
    return in_file_order([*_failed_checks(audit), *_unknown_checks(audit), *log_findings(audit)])


def log_findings(audit: Audit) -> list[Finding]:
    """Return the findings about the logs themselves, which belong to no one week."""
    evidence = audit.evidence
    records = [record for week in audit.weeks for record in evidence.records_in(week.span)]
    unread = (finding for log in evidence.logs for finding in _unread_lines(log, is_alone=not evidence.records))
    return in_file_order(
        [
            *unread,
            *_coverage_gaps(audit),
            *_unmatched_senders(evidence, records),
            *_odd_headers(records),
            *_clock_errors(audit),
        ]
    )


def status_text(check: Check) -> str:
    """Return a check's status as it is printed."""
    return "not found in this log" if check.status == "not found" else check.status


def _failed_checks(audit: Audit) -> Iterator[Finding]:
    for week in audit.weeks:
        for check in week.checks:
            if rule := _RULES.get((check.duty, check.status)):
                when = f" for {week.first} to {week.last}" if check.duty.startswith("weekly") else ""
                message = ". ".join(filter(None, [f"{check.subject}: {status_text(check)}{when}", check.detail]))
                unread = unread_note(audit.evidence, week) if check.status == "not found" else ""
                yield rule.finding(check.at, message, f"{check.advice} {unread}".strip())


def unread_note(evidence: Evidence, week: Week) -> str:
    """Return a sentence that counts the week's unreadable lines, or "" if it has none."""
    times = (line.time for log in evidence.logs for line in log.unread if line.time)
    count = sum(week.span.start <= time <= week.span.end for time in times)
    return f"{counted(count, 'line')} of that week could not be read." if count else ""


def _unknown_checks(audit: Audit) -> Iterator[Finding]:
    causes: dict[str, list[tuple[Week, Check]]] = defaultdict(list)
    for week in audit.weeks:
        for check in week.checks:
            if check.status == "not known":
                causes[check.advice].append((week, check))
    for advice, found in causes.items():
        subjects = "; ".join(dict.fromkeys(check.subject for _, check in found))
        first, *more = dict.fromkeys(week.first for week, _ in found)
        when = f"{len(more) + 1} weeks from {first}" if more else f"the week of {first}"
        yield rules.NOT_KNOWN.finding(found[0][1].at, f"{subjects}: not known in {when}", advice)
    for unknown in audit.evidence.duties.unknowns:
        start = Position(audit.evidence.logs[0].file)
        yield rules.NOT_KNOWN.finding(start, f"The plan leaves some of {audit.station.id}'s duties open", unknown)


def _unread_lines(log: Log, is_alone: bool) -> Iterator[Finding]:
    """Yield a finding for each unreadable line, and one for a file with no record.

    A file with only hours off the air is accepted beside a log that has records.
    """
    if not log.layout:
        yield from (rules.LOG_UNREADABLE.finding(line.at, line.reason, line.fix) for line in log.unread)
        return
    for line in log.unread:
        yield rules.LOG_LINE.finding(line.at, f"This record cannot be read: {line.reason}", line.fix)
    if not log.records and (is_alone or not log.on_air_changes):
        yield rules.LOG_UNREADABLE.finding(Position(log.file), f"This {log.layout} log has no record that can be read")


def _coverage_gaps(audit: Audit) -> Iterator[Finding]:
    evidence = audit.evidence
    for before, after in pairwise(evidence.coverage.spans):
        if audit.weeks[0].span.start < after.start and before.end < audit.weeks[-1].span.end:
            files = {record.at.file for record in evidence.records_in(before)[-1:] + evidence.records_in(after)[:1]}
            message = (
                f"No record is found from {evidence.format_time(before.end)} to {evidence.format_time(after.start)}"
            )
            at = evidence.position_near(before.end + SECOND)
            was_off = evidence.hours.is_off_throughout(Span(before.end + WEEK, after.start - WEEK))
            if len(files) == 1 and not was_off:
                yield rules.LOG_SILENT.finding(at, message, "Check the dates on either side, or find the cause.")
            else:
                yield rules.LOG_GAP.finding(at, message, "That time is not judged. Add its log, if there is one.")


def _unmatched_senders(evidence: Evidence, records: list[Record]) -> Iterator[Finding]:
    matcher, unmatched = evidence.matcher, defaultdict(list)
    for record in records:
        if not record.sent and not matcher.sources(record):
            unmatched[record.header.sender.strip().upper(), record.label, record.input].append(record)
    for (sender, label, input), heard in unmatched.items():
        where = f"{f' from {label}' if label else ''}{'' if input is None else f' on input {input}'}"
        message = f'The sender "{sender}"{where} is matched to no source ({counted(len(heard), "record")})'
        likely = [id for id in matcher.assigned if matcher.could_be(heard[0], id)]
        flag = shlex.quote(f"{label or sender or input}={likely[0] if len(likely) == 1 else 'ID'}")
        guess = series(likely, "or", most=4) or "one of your sources"
        yield rules.SOURCE_UNMATCHED.finding(heard[0].at, message, f"If it is {guess}, add --source {flag}")


def _odd_headers(records: list[Record]) -> Iterator[Finding]:
    kinds = defaultdict(list)
    for record in records:
        header = record.header
        kinds[header.originator, header.event, header.locations, header.valid_for, header.sender].append(record)
    odd: dict[str, list[Record]] = defaultdict(list)
    for alike in kinds.values():
        for oddity in alike[0].header.irregularities():
            odd[oddity] += alike
    for oddity, found in odd.items():
        yield rules.HEADER_ODD.finding(found[0].at, f"{oddity.removesuffix('.')} ({counted(len(found), 'record')})")


def _clock_errors(audit: Audit) -> Iterator[Finding]:
    evidence, by_sender = audit.evidence, defaultdict(list)
    for alert in (alert for week in audit.weeks for alert in week.alerts):
        if not alert.is_valid_at(alert.first):
            by_sender[alert.header.sender.strip().upper()].append(alert)
    for sender, (first, *more) in by_sender.items():
        times = f"issued {evidence.format_time(first.issued)} was logged {evidence.format_time(first.first.time)}"
        others = f", as were {len(more):,} more" if len(more) > 1 else ", as was one more" if more else ""
        message = f'A header from "{sender}" {times}, outside its valid time{others}'
        fix = "If the log's times are in another zone, give --timezone. Otherwise a clock is wrong."
        yield rules.LOG_CLOCK.finding(first.first.at, message, fix)
