"""Work out what the user could say that would settle more of an audit. A page asks; the command line names a flag."""

import datetime as dt
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from easplan.audit import Audit
from easplan.audit.alerts import WIDEST_ZONE_ERROR
from easplan.audit.checks import PASSING, Check
from easplan.audit.logs.log import TimeRange
from easplan.audit.periods import day_span, week_starts_in
from easplan.audit.senders import unmatched_senders
from easplan.audit.weekly import weekly_checks
from easplan.eas import locations
from easplan.plan.values import WEEKDAYS
from easplan.util.wording import counted

_MOST_COUNTIES = 6
ZONES = {
    "UTC": "UTC",
    "America/New_York": "Eastern time",
    "America/Chicago": "Central time",
    "America/Denver": "Mountain time",
    "America/Los_Angeles": "Pacific time",
}


class Choice(NamedTuple):
    value: str
    label: str
    likely: bool = True


@dataclass(frozen=True, slots=True)
class AuditQuestion:
    option: Literal["source", "county", "week_starts", "dates", "timezone", "station", "place"]
    text: str
    choices: tuple[Choice, ...] = ()
    name: str = ""  # what the answer is about: a sender or an input, a file, or a call sign

    @property
    def likely(self) -> list[str]:
        return [choice.value for choice in self.choices if choice.likely]


def questions(audit: Audit) -> list[AuditQuestion]:
    asked = (county_question(audit.checks), week_question(audit), dates_question(audit), _zone_question(audit))
    return [*_source_questions(audit), *filter(None, asked)]


def questions_data(asked: Iterable[AuditQuestion]) -> list[Mapping[str, object]]:
    return [
        {"option": each.option, "text": each.text, "name": each.name, "choices": [c._asdict() for c in each.choices]}
        for each in asked
    ]


def _source_questions(audit: Audit) -> Iterator[AuditQuestion]:
    evidence = audit.evidence
    for sender in {each.name: each for each in unmatched_senders(audit) if each.name}.values():
        choices = (Choice(id, evidence.source_name(id), id in sender.likely) for id in evidence.matcher.assigned)
        text = f"Which of your sources is {sender} ({counted(len(sender.records), 'record')})?"
        yield AuditQuestion("source", text, tuple(choices), sender.name)


def county_question(checks: Iterable[Check]) -> AuditQuestion | None:
    """Ask about the fewest counties that would account for the airings outside the station's locations."""
    outside = (check.alert for check in checks if check.is_outside_coverage and check.alert)
    alerts = [{locations.whole(code) for code in alert.header.locations} for alert in outside]
    counties: list[str] = []
    while len(counties) < _MOST_COUNTIES and (
        counts := Counter(code for codes in alerts for code in sorted(codes) if locations.whole_county(code))
    ):
        counties.append(max(counts, key=counts.__getitem__))
        alerts = [codes for codes in alerts if counties[-1] not in codes]
    choices = tuple(Choice(code, locations.describe(code)) for code in counties)
    text = "The station aired alerts for these places. Which of them does it cover?"
    return AuditQuestion("county", text, choices) if choices else None


def week_question(audit: Audit) -> AuditQuestion | None:
    """Ask for the week's first day, if with some other day the same logs would lack no weekly test."""
    missed = [w.span for w in audit.weeks if any(c.duty.startswith("weekly") and c.is_miss for c in w.checks)]
    likely = [day for day in range(7) if missed and _lacks_no_weekly_test(audit, day, missed)]
    choices = tuple(Choice(name, name.title(), day in likely) for day, name in enumerate(WEEKDAYS))
    text = "On which day does the station's week start? With another day, no weekly test would be missing."
    return AuditQuestion("week_starts", text, choices) if likely else None


def _lacks_no_weekly_test(audit: Audit, first_weekday: int, missed: list[TimeRange]) -> bool:
    zone = audit.evidence.zone

    def checks_around(spans: list[TimeRange]) -> Iterator[Check]:
        for first in week_starts_in(spans, zone, first_weekday):
            yield from weekly_checks(audit.excuses, day_span(first, first + dt.timedelta(days=6), zone))

    # A miss that only moves to a week which cannot be judged has not gone.
    return all(check.status in PASSING for check in checks_around(missed)) and not any(
        check.is_miss for check in checks_around([week.span for week in audit.weeks])
    )


def dates_question(audit: Audit) -> AuditQuestion | None:
    """Ask which days the logs cover, if that would let more be judged."""
    options = audit.evidence.options
    unjudged = any(check.status == "partial" for week in audit.weeks if not week.is_complete for check in week.checks)
    text = "A log is taken to run from its first record to its last. Which days does it cover?"
    return AuditQuestion("dates", text) if unjudged and not (options.since and options.until) else None


def _zone_question(audit: Audit) -> AuditQuestion | None:
    """Ask for the log's time zone, if its clock is out by whole hours."""
    errors = Counter(record.clock_error for record in audit.receipts if record.clock_error)
    if not errors or abs(error := max(errors, key=errors.__getitem__)) > WIDEST_ZONE_ERROR or error.seconds % 3600:
        return None
    text = "The log's clock is out by whole hours. Is it set to another time zone?"
    return AuditQuestion("timezone", text, tuple(Choice(zone, label, False) for zone, label in ZONES.items()))
