"""Report what is amiss with the logs themselves, which belongs to no one week."""

import datetime as dt
import shlex
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import pairwise

from easplan.audit import Audit, rules
from easplan.audit.evidence import Evidence
from easplan.audit.logs.log import Log, LogRecord, StatedMiss, TimeRange, UnreadLine
from easplan.audit.periods import SECOND
from easplan.audit.senders import unmatched_senders
from easplan.audit.source_matching import frequency_text, khz_of
from easplan.util.findings import Finding, Position, in_file_order
from easplan.util.wording import counted, length_of_time, series

_LONGEST_REPAIR = dt.timedelta(days=60)
_ZONE_OR_CLOCK = "If the log's times are in another zone, give that zone (--timezone). Otherwise a clock is wrong."


def log_findings(audit: Audit) -> list[Finding]:
    evidence = audit.evidence
    records = [record for alert in audit.alerts for record in alert.records]
    return in_file_order(
        [
            *unreadable_files(evidence),
            *(finding for log in evidence.logs if log.layout for finding in _unread_lines(audit, log)),
            *map(_unused_cause, audit.unplaced_misses),
            *_coverage_gaps(audit),
            *_long_repairs(audit),
            *_unmatched_senders(audit),
            *_mistuned_receivers(audit),
            *_odd_headers(records),
            *_wrong_clock(records),
            *_headers_out_of_time(audit),
        ]
    )


def unreadable_files(evidence: Evidence) -> Iterator[Finding]:
    """Yield a finding for each file with no record. One of only outages or causes may stand beside a log."""
    for log in evidence.logs:
        if not log.layout:
            yield from (rules.LOG_UNREADABLE.finding(line.at, line.reason, line.fix) for line in log.unread)
        elif not log.records and not (evidence.records and (log.changes or log.stated_misses or log.period)):
            yield rules.LOG_UNREADABLE.finding(
                Position(log.file), f"This {log.layout} log has no record that can be read"
            )


def _audited_time(audit: Audit) -> TimeRange | None:
    return TimeRange(audit.weeks[0].span.start, audit.weeks[-1].span.end) if audit.weeks else None


def _unread_lines(audit: Audit, log: Log) -> Iterator[Finding]:
    """Yield a finding for each kind of fault, such as a date in a form that is not known, with all its lines."""
    options, kinds = audit.evidence.options, defaultdict[tuple[bool, str], list[UnreadLine]](list)
    asked = _audited_time(audit) if options.since or options.until else None
    for line in log.unread:
        if not (asked and line.span) or asked.overlaps(line.span) or not log.is_whole:
            kinds[line.may_be_record, line.kind or line.reason].append(line)
    for first, *more in kinds.values():
        places = (
            str(each.at.line) if each.at.file == first.at.file else f"{each.at.line} of {each.at.file}" for each in more
        )
        others = f". Nor can {'line' if len(more) == 1 else 'lines'} {series(places, most=8)}" if more else ""
        fix = first.fix if first.may_be_record else "It holds no test or alert that could count, and excuses nothing."
        yield rules.LOG_LINE.finding(first.at, f"This record cannot be read: {first.reason}{others}", fix)


def _unused_cause(row: StatedMiss) -> Finding:
    message = f"This row states a miss that fits no one duty. {row.cause}".strip(". ")
    return rules.CAUSE_UNUSED.finding(row.at, message, "Date it in the week of the miss, and name the source or event.")


def _coverage_gaps(audit: Audit) -> Iterator[Finding]:
    evidence, asked = audit.evidence, _audited_time(audit)
    for before, after in pairwise(evidence.logged.spans):
        if asked and asked.start < after.start and before.end < asked.end:
            gap = TimeRange(before.end, after.start)
            message = f"No record is found from {evidence.format_time(gap.start)} to {evidence.format_time(gap.end)}"
            at = evidence.position_near(gap.start + SECOND)
            is_in_one_log = any(
                {gap.start, gap.end} <= {record.time for record in log.records} for log in evidence.logs
            )
            is_explained = evidence.hours.time_off(gap) or any(down.span.overlaps(gap) for down in evidence.unit_down)
            if is_in_one_log and not (is_explained or evidence.unread_in(gap)):
                fix = "Check the dates on either side. If the station or its unit was down, add rows that say so."
                yield rules.LOG_SILENT.finding(at, message, fix)
            else:
                yield rules.LOG_GAP.finding(at, message, "That time is not judged. Add its log, if there is one.")


def _long_repairs(audit: Audit) -> Iterator[Finding]:
    evidence, asked = audit.evidence, _audited_time(audit)
    for down in evidence.unit_down:
        if asked and down.state == "out-of-service" and down.span.overlaps(asked):
            length = min(down.span.end, evidence.coverage.spans[-1].end) - down.span.start
            if length > _LONGEST_REPAIR:
                message = (
                    f"The unit was out of service for {length.days} days from {evidence.format_time(down.span.start)}"
                )
                yield rules.LONG_REPAIR.finding(down.at, message, "Past 60 days, a station needs the FCC's permission.")


def _unmatched_senders(audit: Audit) -> Iterator[Finding]:
    for sender in unmatched_senders(audit):
        message = f"The sender {sender} is matched to no source ({counted(len(sender.records), 'record')})"
        flag = shlex.quote(f"{sender.name}={sender.likely[0] if len(sender.likely) == 1 else 'ID'}")
        guess = series(sender.likely, "or", most=4) or "one of your sources"
        fix = f"If it {'shares a unit with' if sender.has_their_letters else 'is'} {guess}, say so (--source {flag})"
        yield rules.SOURCE_UNMATCHED.finding(
            sender.records[0].at, message, fix if sender.name else "Give each row's source."
        )


def _mistuned_receivers(audit: Audit) -> Iterator[Finding]:
    """Yield a finding for each frequency that is no source's, where some source should have been on it."""
    evidence, matcher = audit.evidence, audit.evidence.matcher
    heard: dict[tuple[int | None, int], list[LogRecord]] = defaultdict(list)
    wanted: dict[tuple[int | None, int], dict[str, None]] = defaultdict(dict)
    for week in audit.weeks:
        missing = [id for check in week.checks if check.is_miss for id in check.receiver]
        for record in (record for alert in week.alerts for record in alert.receipts):
            if record.khz and not matcher.sources_on(record.khz):
                heard[key := (record.input, record.khz)].append(record)
                own = matcher.sources(record) if matcher.is_assigned(record) else ()
                ids = own or matcher.planned_on(record.input) or missing
                wanted[key] |= dict.fromkeys(id for id in ids if khz_of(matcher.assigned[id]))
    for (input, khz), records in heard.items():
        if sources := [matcher.assigned[id] for id in wanted[input, khz]]:
            receiver = "A receiver" if input is None else f"The receiver on input {input}"
            message = f"{receiver} is tuned to {frequency_text(khz)} ({counted(len(records), 'record')})"
            planned = (f"{evidence.source_name(each.id)} on {frequency_text(khz_of(each))}" for each in sources)
            fix = f"The plan has {series(planned, most=3)}. Retune it, or tell the committee that the plan is wrong."
            yield rules.RECEIVER_MISTUNED.finding(records[0].at, message, fix)


def _odd_headers(records: list[LogRecord]) -> Iterator[Finding]:
    kinds = defaultdict(list)
    for record in records:
        if (header := record.header).locations:  # one with none was put together from a log's fields
            kinds[header.originator, header.event, header.locations, header.valid_for, header.sender].append(record)
    odd: dict[str, list[LogRecord]] = defaultdict(list)
    for alike in kinds.values():
        for oddity in alike[0].header.irregularities():
            odd[oddity] += alike
    for oddity, found in odd.items():
        yield rules.HEADER_ODD.finding(found[0].at, f"{oddity.removesuffix('.')} ({counted(len(found), 'record')})")


def _wrong_clock(records: list[LogRecord]) -> Iterator[Finding]:
    if wrong := [record for record in records if record.clock_error]:
        ((error, _),) = Counter(record.clock_error for record in wrong).most_common(1)
        days = round(abs(error) / dt.timedelta(days=1))
        amount = counted(days, "day") if days > 1 else length_of_time(int(abs(error).total_seconds()))
        message = (
            f"The log's clock is about {amount} {'ahead of' if error > dt.timedelta() else 'behind'} the headers' own "
            f"times, from here on ({counted(len(wrong), 'record')}). They are judged as if it were right"
        )
        yield rules.LOG_CLOCK.finding(wrong[0].at, message, _ZONE_OR_CLOCK)


def _headers_out_of_time(audit: Audit) -> Iterator[Finding]:
    """Yield a finding for each sender of such headers. One that aired has its own."""
    evidence, by_sender = audit.evidence, defaultdict(list)
    for alert in audit.alerts:
        if not (alert.first.is_valid or alert.first.sent or (alert.airings and not alert.valid_receipts)):
            by_sender[alert.first.sender].append(alert.first)
    for sender, (first, *more) in by_sender.items():
        times = f"issued {evidence.format_time(first.issued)} was logged {evidence.format_time(first.time)}"
        others = f", as were {len(more):,} more" if len(more) > 1 else ", as was one more" if more else ""
        message = f'A header from "{sender}" {times}, outside its valid time{others}'
        yield rules.LOG_CLOCK.finding(first.at, message, f"It proves nothing. {_ZONE_OR_CLOCK}")
