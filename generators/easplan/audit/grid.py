"""Lay out an audit as a grid of weeks by source, in which a year can be seen at a glance."""

from collections.abc import Iterable

from easplan.audit import Audit, Week
from easplan.audit.checks import Check, Status
from easplan.outputs.document.blocks import Span, Table, Text
from easplan.util.wording import series

LEGEND = "✓ is found, or something that stands in for it, and a dash is not due. Each week's page has the details."

# From best to worst. What needs an explanation stands out, even on a photocopy.
_MARKS: dict[Status, Span] = {
    "not due": Span("\u2013"),
    "stand-in": Span("✓"),
    "found": Span("✓"),
    "partial": Span("not judged", "quiet"),
    "not known": Span("not known", "em"),
    "unexpected": Span("unexpected", "em"),
    "against the plan": Span("AGAINST PLAN", "strong"),
    "late": Span("LATE", "strong"),
    "not found": Span("NOT FOUND", "strong"),
}
_OTHER_COLUMNS = {
    "weekly-sent": "Weekly test sent",
    "monthly-received": "Monthly test",
    "relay": "Relays",
    "off-air-test": "Relays",
    "airing": "Other airings",
}


def week_grid(audit: Audit) -> Table:
    """Return a table with a row for each week, and a column for each source and for each other kind of duty."""
    checks = [check for week in audit.weeks for check in week.checks]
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
    """Return the mark of the worst verdict, with a count if several checks have it and it is no pass."""
    if not (statuses := [check.status for check in checks]):
        return ""
    worst = max(statuses, key=list(_MARKS).index)
    mark, count = _MARKS[worst], statuses.count(worst)
    return (Span(f"{count} {mark.text}", mark.style),) if count > 1 and mark.style else (mark,)
