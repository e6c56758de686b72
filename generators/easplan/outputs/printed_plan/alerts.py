"""The chapters on event codes and on who may activate."""

from collections.abc import Collection, Iterator

from easplan.analysis.station.events import stated_duty
from easplan.eas.events import ORIGINATORS
from easplan.eas.locations import describe
from easplan.outputs.document.blocks import (
    Block,
    Group,
    Items,
    Paragraph,
    Section,
    Span,
    TextLike,
    joined,
    labeled,
    section,
    subsection,
    wide_table,
)
from easplan.outputs.orders.events import DEFAULT_NOTE, action_text, event_name, policy_details
from easplan.outputs.printed_plan.common import cited, listing, remark, remarks
from easplan.outputs.steps import TITLES, Reader, for_authorities, where_to_find, wording_limits
from easplan.plan.model import Authority, EventPolicy, Plan, Script, Situation
from easplan.util.wording import length_of_time, series

_STYLES = {
    "call-sign": "A station sends its call sign, with a slash for the dash, such as WXYZ/FM.",
    "call-letters": "A station sends its call letters alone, and two stations on one unit send both.",
}


def _places(plan: Plan, codes: Collection[str]) -> str:
    is_everywhere = len(codes) > 1 and {*codes} == {*plan.counties}
    return "every county of the plan" if is_everywhere else "; ".join(map(describe, codes))


def events(plan: Plan) -> Iterator[Section]:
    yield section("What to relay", *_events(plan))
    originators = ((code, ORIGINATORS.get(code, ""), who) for code, who in plan.events.originators.items())
    yield section("Originator codes", wide_table(("Code", "Name", "Used by"), originators))
    yield section("Order of precedence", listing(plan.events.priorities, "number"))
    ids, limits = plan.about.sender_ids, plan.about.messages
    examples = wide_table(("Example", "Used by"), ((Span(example.id, "code"), example.use) for example in ids.examples))
    if ids != type(ids)():
        pattern = f"A station sends {ids.pattern}, with its call letters for CALL and AM, FM or TV for any BAND."
        yield section("Sender IDs", Paragraph(pattern if ids.pattern else _STYLES[ids.style]), examples, remarks(ids))
    lengths = {
        "Longest audio": limits.longest,
        "Recommended length": limits.recommended,
        "Attention signal": limits.attention_signal,
    }
    stated = (labeled(name, length_of_time(length)) for name, length in lengths.items() if length is not None)
    yield section("Length of messages", listing((*stated, *wording_limits(plan))), remarks(limits))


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
            remark(plan.events[event], plan.events[event].meaning, *_event_details(plan, plan.events[event])),
        )
        for event, duty in duties.items()
    )
    yield wide_table(("Code", "Event", "Action", "From", "Priority", "Notes"), rows)
    if any(duty.basis == "default" for duty in duties.values()):
        yield Paragraph(f"* {DEFAULT_NOTE}", "warning")
    yield Paragraph("Log any other event. Federal rules have EAN and NPT relayed at once, and RMT within 60 minutes.")
    if discretion := plan.events.discretion:
        who = f"{series(discretion.roles)} stations" if discretion.roles else "Stations"
        yield Paragraph(f"{who} may choose to relay any event, but a test, for which the plan gives no action.")
        yield remarks(discretion)


def _event_details(plan: Plan, policy: EventPolicy) -> Iterator[str]:
    yield from policy_details(policy)
    facts = {
        "A state event.": policy.level == "state",
        "Issued by {}.": series(map(plan.label_of, policy.issued_by), "or"),
        "Only for participants that cover: {}.": _places(plan, policy.only_in),
        "Also addressed to: {}.": _places(plan, policy.locations),
        "May also be a Wireless Emergency Alert.": policy.wea,
        "Not for Wireless Emergency Alerts.": policy.wea is False,
    }
    yield from (sentence.format(value) for sentence, value in facts.items() if value)


def activation(plan: Plan) -> Iterator[Section]:
    """Yield who may activate, on what criteria, and then each situation's steps and each script."""
    reader, file = Reader(plan, words_a_line=0), plan.activation
    yield section("About activation", remarks(file))
    yield authorities(reader)
    criteria = (
        subsection("", for_authorities(plan, each.authorities), *reader.criteria(each), remarks(each))
        for each in file.criteria
    )
    yield section("When to send an alert", *criteria)
    for readers, is_for_authorities in (("Stations", False), ("Officials", True)):
        theirs = [each for each in file.situations if each.is_for_authorities == is_for_authorities]
        for when, title in TITLES.items():
            situations = (_situation(reader, each) for each in theirs if each.when == when)
            yield section(f"{readers}: {title[0].lower()}{title[1:]}", *situations)
    scripts = (_script_row(reader, each) for each in file.scripts.values())
    yield section("Scripts", wide_table(("Script", "Words"), scripts))


def _script_row(reader: Reader, script: Script) -> tuple[TextLike, ...]:
    words = reader.words(script) or where_to_find(script)
    return Span(script.title, "strong"), cited(joined([words, script.note], "\n"), script.text and script.cite)


def _situation(reader: Reader, situation: Situation) -> Group:
    roles = Paragraph(labeled("For", series(situation.roles, "or")))
    whose = for_authorities(reader.plan, situation.authorities)
    steps = Items(tuple(reader.steps(situation.steps)), "number")
    return subsection(situation.title, roles, whose, steps, remarks(situation))


def authorities(reader: Reader) -> Section:
    rows = (_authority_row(reader, each) for each in reader.plan.contacts.authorities)
    return section("Who may activate", wide_table(("Authority", "For", "Through", "Notes"), rows))


def _authority_row(reader: Reader, one: Authority) -> tuple[TextLike, ...]:
    scope = [series(one.levels).capitalize(), ", ".join(one.events), _places(reader.plan, one.locations)]
    home = f"A county's own authority, in {_places(reader.plan, one.counties)}." if one.counties else ""
    route = joined(map(reader.name, one.through), ", or else ")
    return joined([Span(one.role, "strong"), one.organization], "\n"), joined(scope, "\n"), route, remark(one, home)
