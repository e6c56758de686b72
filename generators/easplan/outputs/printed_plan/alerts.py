"""The chapters on event codes, tests, and who may activate."""

from collections.abc import Iterable, Iterator

from easplan.analysis.event_duties import stated_duty
from easplan.eas.events import ORIGINATORS
from easplan.eas.locations import describe
from easplan.outputs.document.blocks import (
    Block,
    Paragraph,
    Section,
    Span,
    joined,
    labeled,
    section,
    wide_table,
)
from easplan.outputs.orders.events import DEFAULT_NOTE, action_text, event_name
from easplan.outputs.printed_plan.common import citation, listing, remark, remarks
from easplan.plan.model import EventPolicy, MonthlyTest, OffAirRule, Plan
from easplan.util.wording import length_of_time, series

_STYLES = {
    "call-sign": "A station sends its call sign, with a slash for the dash, such as WXYZ/FM.",
    "call-letters": "A station sends its call letters alone, and two stations on one unit send both.",
}
_WINDOWS = {"day": "between 08:30 and sunset", "night": "between sunset and 08:30"}


def _party(plan: Plan, who: str) -> str:
    return source.label if (source := plan.source(who)) else who


def _places(codes: Iterable[str]) -> str:
    return "; ".join(map(describe, codes))


def events(plan: Plan) -> Iterator[Section]:
    yield section("What to relay", *_events(plan))
    originators = ((code, ORIGINATORS.get(code, ""), who) for code, who in plan.events.originators.items())
    yield section("Originator codes", wide_table(("Code", "Name", "Used by"), originators))
    yield section("Order of precedence", listing(plan.events.priorities, "number"))
    ids, limits = plan.about.sender_ids, plan.about.messages
    examples = wide_table(("Example", "Used by"), ((Span(example.id, "code"), example.use) for example in ids.examples))
    if ids != type(ids)():
        yield section("Sender IDs", Paragraph(_STYLES[ids.style]), examples, remarks(ids))
    lengths = {
        "Longest audio": limits.longest,
        "Recommended length": limits.recommended,
        "Attention signal": limits.attention_signal,
    }
    stated = (labeled(name, length_of_time(length)) for name, length in lengths.items() if length is not None)
    yield section("Length of messages", listing(stated), remarks(limits))


def _events(plan: Plan) -> Iterator[Block]:
    yield remarks(plan.events)
    duties = {event: stated_duty(event, policy) for event, policy in plan.events.items()}
    rows = (
        (
            Span(event, "strong"),
            event_name(event),
            action_text(duty).capitalize()
            + (" *" if duty.basis == "default" else "")
            + (f" ({duty.obligation})" if duty.action == "relay" else ""),
            ", ".join(plan.events[event].originators),
            plan.events[event].priority,
            remark(plan.events[event], *_event_details(plan, plan.events[event])),
        )
        for event, duty in duties.items()
    )
    yield wide_table(("Code", "Event", "Action", "From", "Priority", "Notes"), rows)
    if any(duty.basis == "default" for duty in duties.values()):
        yield Paragraph(f"* {DEFAULT_NOTE}", "warning")
    yield Paragraph("Log any other event. Federal rules have EAN and NPT relayed at once, and RMT within 60 minutes.")


def _event_details(plan: Plan, policy: EventPolicy) -> Iterator[str]:
    primary = {} if policy.primary_within is None else {"Key": policy.primary_within}
    for role, within in {**primary, **policy.role_within}.items():
        yield f"{role} stations relay it {f'within {length_of_time(within)}' if within else 'at once'}."
    facts = {
        "It is {} for key stations.": policy.primary_obligation,
        "A state event.": policy.level == "state",
        "Issued by {}.": series((_party(plan, who) for who in policy.issued_by), "or"),
        "Only for participants that cover: {}.": _places(policy.only_in),
        "Also addressed to: {}.": _places(policy.locations),
        "May also be a Wireless Emergency Alert.": policy.wea,
        "Not for Wireless Emergency Alerts.": policy.wea is False,
    }
    yield from (sentence.format(value) for sentence, value in facts.items() if value)


def tests(plan: Plan) -> Iterator[Section]:
    schedule = plan.tests
    monthly = (
        (
            ", ".join(month.title() for month in test.months),
            _when(test),
            _sender(plan, test),
            remark(test, *_header(test)),
        )
        for test in schedule.monthly
    )
    zone = Paragraph(f"Times are those of {schedule.timezone}.")
    yield section("Monthly tests", zone, wide_table(("Months", "When", "Sent by", "Notes"), monthly), remarks(schedule))
    moved = ((str(test.date), test.time, _party(plan, test.originator), remark(test)) for test in schedule.exceptions)
    yield section("Tests moved from their usual day", wide_table(("Date", "Time", "Sent by", "Notes"), moved))
    other = ((t.name, t.when, _party(plan, t.originator), ", ".join(t.events), remark(t)) for t in schedule.other)
    yield section("Other tests", wide_table(("Test", "When", "Sent by", "Codes", "Notes"), other))
    yield section("Off the air during a test", *(_off_air(schedule.off_air) if schedule.off_air else ()))
    yield section("After a missed test", listing(schedule.after_missed, "number"))
    for rule in schedule.rules:
        yield section(rule.title, Paragraph(rule.text), citation(rule.cite))


def _when(test: MonthlyTest) -> str:
    day = test.day.title() or (test.week and f"{test.week.capitalize()} week")
    time = (test.time and f"at {test.time}") or _WINDOWS.get(test.window or "", "")
    fixed = " ".join(filter(None, [day, time]))
    sentences = [
        fixed and f"{fixed[0].upper()}{fixed[1:]}.",
        test.kept_in and f"Schedule: {test.kept_in}",
        test.unknown and f"Not known: {test.unknown}",
    ]
    return " ".join(filter(None, sentences))


def _sender(plan: Plan, test: MonthlyTest) -> str:
    holiday = test.on_holiday and f"on a federal holiday, {_party(plan, test.on_holiday)}"
    fallback = test.fallback and f"if it does not arrive, {_party(plan, test.fallback)}"
    return "; ".join(filter(None, [_party(plan, test.originator) or "Not given", holiday, fallback]))


def _header(test: MonthlyTest) -> Iterator[str]:
    yield f"Locations: {', '.join(test.locations)}." if test.locations else ""
    yield f"Valid for {length_of_time(test.duration)}." if test.duration else ""


def _off_air(rule: OffAirRule) -> Iterator[Block]:
    who = "A daytime-only station" if rule.daytime_only else "A station"
    action = "sends a weekly test" if rule.action == "weekly-test" else "notes it in the log"
    when = f" within {length_of_time(rule.within)} of signing on" if rule.within else ""
    yield Paragraph(f"{who} that was off the air for the monthly test {action}{when}.")
    yield remarks(rule)


def authorities(plan: Plan) -> Iterator[Section]:
    rows = (
        (
            joined([Span(authority.role, "strong"), authority.organization], "\n"),
            joined(
                [series(authority.levels).capitalize(), ", ".join(authority.events), _places(authority.locations)], "\n"
            ),
            joined((_party(plan, who) for who in authority.through), ", or else "),
            remark(authority),
        )
        for authority in plan.contacts.authorities
    )
    yield section("Who may activate", wide_table(("Authority", "For", "Through", "Notes"), rows))
