"""Turn an audit's checks into findings. What has one cause is reported once, with a count."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterator, Sequence

from easplan.audit import Audit, rules
from easplan.audit.checks import Check, Duty, Status, Week
from easplan.audit.log_findings import log_findings
from easplan.audit.periods import WEEK
from easplan.audit.questions import county_question
from easplan.rules.registry import Rule
from easplan.util.findings import Finding, Position, in_file_order
from easplan.util.wording import counted, series

_MISSES: dict[tuple[Duty, Status], Rule] = {
    ("weekly-received", "not found"): rules.WEEKLY_NOT_RECEIVED,
    ("weekly-sent", "not found"): rules.WEEKLY_NOT_SENT,
    ("monthly-received", "not found"): rules.MONTHLY_NOT_RECEIVED,
    ("monthly-aired", "incomplete"): rules.MONTHLY_INCOMPLETE,
    ("relay", "not found"): rules.NOT_RELAYED,
    ("relay", "late"): rules.RELAYED_LATE,
    ("off-air-test", "not found"): rules.OFF_AIR_TEST,
    ("off-air-test", "late"): rules.OFF_AIR_TEST,
}


def audit_findings(audit: Audit) -> list[Finding]:
    return in_file_order([*_misses(audit), *other_findings(audit)])


def other_findings(audit: Audit) -> list[Finding]:
    """Return the findings that are not of a miss."""
    return [*_airings(audit), *_unknowns(audit), *log_findings(audit)]


def status_text(check: Check) -> str:
    """Return a check's status as it is printed."""
    return "not found in this log" if check.status == "not found" else check.status


def cause_text(check: Check) -> str:
    return f"Cause: {check.cause.removesuffix('.')}" if check.cause else ""


def _message(check: Check, when: str = "") -> str:
    return ". ".join(filter(None, [f"{check.subject}: {status_text(check)}{when}", check.detail, cause_text(check)]))


def _misses(audit: Audit) -> Iterator[Finding]:
    """Yield a finding for each miss, since each needs its own entry in the log (47 CFR 11.35(a))."""
    for week in audit.weeks:
        for check in week.checks:
            if rule := _MISSES.get((check.duty, check.status)):
                when = f" for {week.first} to {week.last}" if check.duty.startswith("weekly") else ""
                rule = rules.MISS_EXPLAINED if check.is_settled else rule
                fix = f"{check.advice} To put the cause in this report: --cause {check.id}=TEXT".strip()
                yield rule.finding(check.at, _message(check, when), "" if check.cause else fix)


def _airings(audit: Audit) -> Iterator[Finding]:
    causes: dict[tuple[Rule, str, str], list[Check]] = defaultdict(list)
    for check in (check for check in audit.checks if check.duty == "airing"):
        rule = rules.AIRED_UNEXPECTED if check.status == "unexpected" else rules.AIRED_AGAINST_PLAN
        # Each event has a filter of its own, but one list of locations serves them all.
        causes[rule, check.advice, "" if check.is_outside_coverage else check.subject].append(check)
    for (rule, advice, _), (first, *more) in causes.items():
        others = f". The same goes for {counted(len(more), 'more alert')}" if more else ""
        hint = _county_hint([first, *more]) if first.is_outside_coverage else ""
        yield rule.finding(first.at, _message(first) + others, hint + advice)


def _county_hint(checks: Sequence[Check]) -> str:
    """Return a sentence that names the fewest counties that would account for these airings."""
    if not (question := county_question(checks)):
        return "If the station covers more counties, give each (--county). "
    flags = " ".join(f"--county {code}" for code in question.likely)
    return f"If the station also covers {series(choice.label for choice in question.choices)}, say so ({flags}). "


def _unknowns(audit: Audit) -> Iterator[Finding]:
    causes: dict[str, list[tuple[Week, Check]]] = defaultdict(list)
    for week in audit.weeks:
        for check in week.checks:
            if check.status == "not known":
                causes[check.advice].append((week, check))
    for advice, found in causes.items():
        yield rules.NOT_KNOWN.finding(found[0][1].at, _not_known_text(found), advice)
    for unknown in audit.evidence.duties.unknowns:
        if unknown not in causes:
            start = Position(audit.evidence.logs[0].file)
            yield rules.NOT_KNOWN.finding(start, f"The plan leaves some of {audit.station.id}'s duties open", unknown)


def _not_known_text(found: Sequence[tuple[Week, Check]]) -> str:
    """Return which duties are not known in which weeks. Only duties with the same weeks share a sentence."""
    weeks: dict[str, dict[dt.date, None]] = defaultdict(dict)
    for week, check in found:
        weeks[check.subject][week.first] = None
    subjects: dict[tuple[dt.date, ...], list[str]] = defaultdict(list)
    for subject, firsts in weeks.items():
        subjects[tuple(firsts)].append(subject)
    return ". ".join(f"{'; '.join(names)}: not known in {_weeks_text(firsts)}" for firsts, names in subjects.items())


def _weeks_text(firsts: Sequence[dt.date]) -> str:
    if len(firsts) == 1:
        return f"the week of {firsts[0]}"
    if firsts[-1] - firsts[0] == (len(firsts) - 1) * WEEK:
        return f"{len(firsts)} weeks from {firsts[0]}"
    return f"the weeks of {series(map(str, firsts), most=4)}"
