"""Lay out an audit for the terminal, as JSON, and as a report to print and sign."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import PurePath
from typing import Any

from easplan.audit import Audit
from easplan.audit.alerts import Alert
from easplan.audit.checks import PASSING, Check, Status, Week
from easplan.audit.findings import cause_text, status_text
from easplan.audit.log_findings import log_findings
from easplan.audit.logs.log import Log
from easplan.audit.questions import dates_question, questions, questions_data, week_question
from easplan.audit.senders import unassigned_senders
from easplan.audit.verdict import verdict_of
from easplan.outputs.document import Document, Part, part
from easplan.outputs.document.blocks import Blanks, Facts, Items, Paragraph, Span, Table, Text, joined, section
from easplan.outputs.findings import findings_data
from easplan.plan.values import WEEKDAYS
from easplan.util.findings import Finding, Position
from easplan.util.wording import counted, series

_CAUTION = (
    "This report says what was found in the logs named here. It is no ruling on compliance: what is not found may have "
    "happened unlogged. Keep it with the log."
)
_PARTIAL = "A log is taken to run from its first record to its last. If it covers more, give --since and --until."
_NO_FINDING = (*PASSING, "partial")
_MOST_SENDERS = 12
_MOST_FINDINGS = 40  # of one log gone wrong; the command prints them all
LEGEND = "✓ is found, or something that stands in for it, and a dash is not due. The report has a page for each week."

# From best to worst. What needs an explanation stands out, even on a photocopy.
_MARKS: dict[Status, Span] = {
    "not due": Span("\u2013"),
    "stand-in": Span("✓"),
    "found": Span("✓"),
    "partial": Span("not judged", "quiet"),
    "not known": Span("not known", "em"),
    "unexpected": Span("unexpected", "em"),
    "against the plan": Span("AGAINST PLAN", "strong"),
    "incomplete": Span("INCOMPLETE", "strong"),
    "late": Span("LATE", "strong"),
    "not found": Span("NOT FOUND", "strong"),
}
_OTHER_COLUMNS = {
    "weekly-sent": "Weekly test sent",
    "monthly-received": "Monthly test",
    "monthly-aired": "Monthly test",
    "relay": "Relays",
    "off-air-test": "Relays",
    "airing": "Other airings",
}


def summary_rows(audit: Audit) -> Iterator[tuple[str, str]]:
    """Yield a label and a value for the station, each log and each option of the audit."""
    evidence, options = audit.evidence, audit.evidence.options
    operator = evidence.duties.participant
    through = f", through the decoder of {operator.label}" if operator.id != audit.station.id else ""
    traits = {", with no encoder": operator.decoder_only, ", daytime only": evidence.hours.daytime_only}
    yield "Station", audit.station.label + through + "".join(trait for trait, holds in traits.items() if holds)
    for number, log in enumerate(evidence.logs, 1):
        yield f"Log {number}" if len(evidence.logs) > 1 else "Log", _log_text(log)
    yield from (("Note", note) for note in dict.fromkeys(note for log in evidence.logs for note in log.notes))
    if repeats := sum(len(log.records) for log in evidence.logs) - len(evidence.records):
        yield "Overlap", f"{counted(repeats, 'record is', 'records are')} there twice, and counted once"
    yield "Weeks", f"from {WEEKDAYS[options.first_weekday].title()}, in {evidence.zone.key} time"
    yield from (("As told", f"{name} is {evidence.source_name(id)}") for name, id in evidence.answers.sources.items())
    if senders := unassigned_senders(audit):
        yield "Heard, not assigned", series(map(str, senders), most=_MOST_SENDERS)


def _log_text(log: Log) -> str:
    if not log.layout:
        return f"{log.file}: not read"
    unread = f", {len(log.unread):,} more unreadable" if log.unread else ""
    notes = len(log.changes) + len(log.stated_misses)
    noted = f", {counted(notes, 'note of a miss or an outage', 'notes of misses or outages')}" if notes else ""
    return f"{log.file} ({log.layout}): {counted(len(log.records) + log.passed_over, 'record')}{unread}{noted}"


def week_rows(audit: Audit) -> list[tuple[str, str]]:
    """Return each week's dates, with a summary of its checks."""
    return [(f"{week.first} to {week.last}", _summary(week)) for week in audit.weeks]


def _summary(week: Week) -> str:
    counts = Counter(_result(check) for check in week.checks if check.status not in PASSING)
    results = (f"{count} {status}" for status, count in counts.items())
    words = ", ".join(filter(None, [week.downtime, *results, week.unread_text])) or "all found"
    return words if week.is_complete else f"{words} (the log has part of this week)"


def _result(check: Check) -> str:
    return ("not judged" if check.status == "partial" else status_text(check)) + _explained(check)


def _explained(check: Check) -> str:
    return " and explained" if check.cause else ""


def hints(audit: Audit) -> Iterator[str]:
    """Yield the flags that may change the weeks' results, and that no finding names."""
    if dates_question(audit):
        yield _PARTIAL
    if question := week_question(audit):
        days = series(question.likely, "or")
        yield f"{audit.station.label} lacks no weekly test if its week starts on another day: --week-starts {days}."


def audit_data(audit: Audit, findings: Sequence[Finding]) -> dict[str, Any]:
    """Return what `easplan audit --format json` prints."""
    evidence = audit.evidence
    return {
        **findings_data(findings),
        "verdict": verdict_of(audit)._asdict(),
        "questions": questions_data(questions(audit)),
        "id": audit.station.id,
        "plan": evidence.plan.name,
        "version": evidence.plan.about.version,
        "notice": evidence.plan.notice,
        "timezone": evidence.zone.key,
        "logs": list(map(log_data, evidence.logs)),
        "unassigned_senders": [
            {"sender": each.sender, "source": each.source, "inputs": each.inputs, "records": len(each.records)}
            for each in unassigned_senders(audit)
        ],
        "weeks": [
            {
                "first": str(week.first),
                "last": str(week.last),
                "whole": week.is_complete,
                "summary": _summary(week),
                "checks": [_check_data(check) for check in week.checks],
            }
            for week in audit.weeks
        ],
    }


def log_data(log: Log) -> dict[str, object]:
    counts = {"records": len(log.records) + log.passed_over, "unread": len(log.unread)}
    return {"file": log.file, "layout": log.layout or None, **counts, "notes": log.notes}


def _check_data(check: Check) -> dict[str, object]:
    fields = {"duty": check.duty, "subject": check.subject, "status": check.status, "detail": check.detail}
    cause = {"id": check.id, "cause": check.cause, "needs_cause": check.is_miss}
    return {**fields, **cause, "advice": check.advice, "file": check.at.file, "line": check.at.line}


def audit_document(audit: Audit) -> Document:
    """Return the report to print: a grid of all the weeks, then a page for each, since each is signed by itself."""
    evidence, plan = audit.evidence, audit.evidence.plan
    remarks = [f"Line {_line(audit, f.position)}: {f.message}. {f.fix}".strip() for f in log_findings(audit)]
    if len(remarks) > _MOST_FINDINGS:
        remarks[_MOST_FINDINGS:] = [f"And {len(remarks) - _MOST_FINDINGS:,} more, which easplan audit prints."]
    summary = part(
        section("", Paragraph(verdict_of(audit).sentence, "heading")),
        section("Week by week", week_grid(audit), Paragraph(LEGEND, "aside") if audit.weeks else None),
        section(
            "What was audited",
            Facts((*summary_rows(audit), ("Made", str(evidence.options.today)))),
            Paragraph(_CAUTION, "aside"),
        ),
        section("What the plan leaves open", Items(evidence.duties.unknowns)),
        section("About the logs", Items(tuple(remarks), small=True)),
    )
    pages = (summary, *(_week_page(audit, week) for week in audit.weeks))
    return Document(f"EAS log review: {audit.station.label}", plan.edition, plan.notice, pages, dense=True)


def _week_page(audit: Audit, week: Week) -> Part:
    plan = audit.evidence.plan
    rows = tuple(
        (check.subject, _marked(check), _line(audit, check.at) if _has_line(check) else "", _shown(check))
        for check in week.checks
    )
    unsettled = [check for check in week.checks if check.status not in _NO_FINDING and not check.cause]
    causes = dict.fromkeys(check.advice for check in unsettled if check.advice)
    advice = [
        f"{'; '.join(dict.fromkeys(check.subject for check in unsettled if check.advice == cause))}: {cause}"
        for cause in causes
    ]
    missed = any(check.status == "not found" for check in unsettled)
    entries = tuple(_entry(audit, alert) for alert in week.alerts)
    return part(
        section(
            f"{audit.station.label}, week of {week.first} to {week.last}: {_summary(week)}",
            Paragraph(plan.notice, "aside"),
            Table(("Duty", "Result", "Line", "What the log shows"), rows),
        ),
        section("To look into", Items(tuple(advice))),
        section("The plan's steps after a missed test", Items(plan.tests.after_missed if missed else (), "number")),
        section(
            "Review",
            Blanks(("Explanation: the cause, and what was done", *("",) * min(2 * len(unsettled), 4))),
            Blanks(("Signature (chief operator or designee)", "Date"), side_by_side=True),
        ),
        section(
            "Everything logged this week", Table(("First logged", "Line", "Alert", "Aired", "Heard from"), entries)
        ),
        new_page=True,
    )


def _shown(check: Check) -> Text:
    return joined([check.detail, Span(cause_text(check), "strong")], ". ")


def _marked(check: Check) -> str:
    """Return a check's result, in capitals if it needs an explanation, so that it stands out on a photocopy."""
    return _result(check) if check.status in _NO_FINDING else status_text(check).upper() + _explained(check)


def _has_line(check: Check) -> bool:
    """Return whether a check's line shows it. A relay that is not found has the line at which the alert came in."""
    return check.duty == "relay" or (bool(check.detail) and check.status not in ("partial", "not found"))


def _entry(audit: Audit, alert: Alert) -> tuple[str, ...]:
    evidence = audit.evidence
    aired = series(f"{record.time.astimezone(evidence.zone):%H:%M}" for record in alert.airings)
    heard = series(dict.fromkeys(map(evidence.heard_from, alert.receipts)))
    name = alert.name if alert.issued else f"{alert.name}, outside its valid time"
    return evidence.format_time(alert.first.time), _line(audit, alert.first.at), name, aired, heard


def _line(audit: Audit, at: Position) -> str:
    """Return a line's number, with that of its log if there are several, or the name of its sheet or e-mail."""
    files = [log.file for log in audit.evidence.logs]
    if at.file not in files:
        return f"{at.line} of {PurePath(at.file).name}"
    return f"{at.line}" if len(files) == 1 else f"{at.line} of log {files.index(at.file) + 1}".replace(" ", "\xa0")


def week_grid(audit: Audit) -> Table:
    """Return a table with a row for each week, and a column for each source and for each other kind of duty."""
    checks = audit.checks
    sources = dict.fromkeys(_column(audit, check) for check in checks if check.duty == "weekly-received")
    duties = {check.duty for check in checks}
    titles = [*sources, *dict.fromkeys(title for duty, title in _OTHER_COLUMNS.items() if duty in duties)]
    return Table(("Week of", *titles, "Remark"), tuple(_row(audit, week, titles) for week in audit.weeks))


def _row(audit: Audit, week: Week, titles: list[str]) -> tuple[Text, ...]:
    cells = (_cell(check for check in week.checks if _column(audit, check) == title) for title in titles)
    remarks = (week.unread_text, "" if week.is_complete else "part of the week")
    return (str(week.first), *cells, week.downtime or ", ".join(filter(None, remarks)))


def _column(audit: Audit, check: Check) -> str:
    if check.duty != "weekly-received":
        return _OTHER_COLUMNS[check.duty]
    return series(map(audit.evidence.source_name, check.receiver), "or", most=2) or "Source not given"


def _cell(checks: Iterable[Check]) -> Text:
    """Return the marks of the verdicts that are no pass, the worst first, or else that of the best pass."""
    ranked = sorted(checks, key=lambda check: -list(_MARKS).index(check.status))
    counts = Counter(_mark(check) for check in ranked if check.status not in PASSING)
    marks = [Span(f"{count} {mark.text}", mark.style) if count > 1 else mark for mark, count in counts.items()]
    return joined(marks or map(_mark, ranked[:1]))


def _mark(check: Check) -> Span:
    mark = _MARKS[check.status]
    return Span("explained", "em") if check.is_settled else Span(mark.text + _explained(check), mark.style)


def week_mark(audit: Audit, week: Week | None) -> Text:
    """Return all of a station's week in one cell, which names the duties that it missed."""
    if week is None:
        return (Span("no log", "em"),)
    open_checks = [check for check in week.checks if check.status not in PASSING]
    missed = series(dict.fromkeys(_column(audit, check) for check in open_checks if check.is_miss), most=2)
    marks = joined([week.downtime, _cell(open_checks), week.unread_text])
    return joined([marks, Span(missed, "quiet")], "\n") or (_MARKS["found"],)
