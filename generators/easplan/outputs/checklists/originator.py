"""The activation checklist and form, for those who send alerts."""

from collections.abc import Iterator

from easplan.analysis.participants.roster import Participant
from easplan.analysis.participants.senders import state_codes
from easplan.analysis.station.events import event_duties
from easplan.analysis.station.questions import open_questions
from easplan.eas import locations
from easplan.eas.events import EVENTS
from easplan.outputs.calendar.table import party_text
from easplan.outputs.checklists import common
from easplan.outputs.document import Document, part
from easplan.outputs.document.blocks import Blanks, Items, Paragraph, Section, section
from easplan.outputs.orders.cautions import caution_of
from easplan.outputs.orders.checklists import in_full
from easplan.outputs.orders.events import event_name
from easplan.outputs.orders.locations import Locations, locations_text
from easplan.outputs.orders.orders import contact_text
from easplan.plan.model import Authority, Plan
from easplan.util.wording import length_of_time, series

# What any alert needs (47 CFR 11.31(c)), for a plan that has no form.
_HEADER_FIELDS = (
    "Your name, title and agency",
    "Date and time",
    "Event code",
    "Location codes",
    "How long the alert is valid",
    "Message: what is happening, where, and what people should do",
)
_FEDERAL = (
    f"A header holds one event code and at most {locations.MAX_HEADER_LOCATIONS} locations. (§11.31(c))",
    "Its valid time goes in quarter hours up to one hour, and in half hours after that. (§11.31(c))",
    "Stations' units need store no more than two minutes of audio. (§11.33(a)(3))",
    "To repeat an alert, send it anew at least one minute later. (§11.44)",
    "A government body that sent a false alert may report it to FCCOPS@fcc.gov. (§11.45(c))",
)


def originator_checklist(plan: Plan) -> Document:
    """Return the plan's guidance for those who send alerts, followed by the forms to fill in."""
    own = (each for each in plan.checklists.checklists if each.reader == "originator")
    checklists = [common.own_checklist(in_full(each)) for each in own]
    missing = section("Checklist", Paragraph("" if checklists else "The plan has no checklist for originators."))
    contacts = (contact for contact in plan.contacts.contacts if _takes_alerts(plan, contact.about))
    guidance = part(
        *checklists,
        missing,
        section("Who may activate", Items(tuple(_authority(plan, each) for each in plan.contacts.authorities))),
        section("Limits", Items((*_message_limits(plan), *_FEDERAL)), Paragraph("§ is a section of 47 CFR.", "aside")),
        section("Whom to contact", Items(tuple(dict.fromkeys(map(contact_text, contacts))))),
        _events(plan),
        _locations(plan),
        _questions(plan),
    )
    forms = part(*_forms(plan), new_page=True)
    return Document("EAS activation checklist and form", plan.edition, plan.notice, (guidance, forms))


def _takes_alerts(plan: Plan, subjects: tuple[str, ...]) -> bool:
    """Return whether a contact is everyone's, or that of a place where alerts enter the plan."""
    sources = filter(None, map(plan.source, subjects))
    return "all" in subjects or any(source.key_roles or source.service == "agency" for source in sources)


def _authority(plan: Plan, authority: Authority) -> str:
    who = ", ".join(filter(None, [authority.role, authority.organization]))
    scope = [
        f"{series(authority.levels)} alerts" if authority.levels else "",
        " ".join(authority.events),
        f"for {series(map(locations.describe, authority.locations), most=3)}" if authority.locations else "",
        f"through {series((party_text(plan, id) for id in authority.through), 'or')}" if authority.through else "",
    ]
    return ": ".join(filter(None, [who, ", ".join(filter(None, scope))]))


def _message_limits(plan: Plan) -> Iterator[str]:
    limits = plan.about.messages
    if limits.longest:
        yield f"The plan allows a message of {length_of_time(limits.longest)} at most."
    if limits.recommended:
        yield f"The plan recommends keeping it to {length_of_time(limits.recommended)}."


def _forms(plan: Plan) -> Iterator[Section]:
    for form in plan.checklists.forms:
        gap = Paragraph(f"This form is incomplete. {form.incomplete}", "warning") if form.incomplete else None
        yield section(form.title, gap, common.aside(form.note, form.cite), Blanks(form.fields))
    if all(form.incomplete for form in plan.checklists.forms):
        origin = Paragraph("This is not the plan's own form. It asks for what any alert needs.", "aside")
        yield section("Activation worksheet", origin, Blanks(_HEADER_FIELDS))


def _events(plan: Plan) -> Section:
    """List the events that a station anywhere in the plan would relay from a civil authority."""
    everywhere = tuple(plan.counties)
    duties = event_duties(plan, Participant("", "unlisted", ""), everywhere)
    usable = [
        f"{event}\N{NO-BREAK SPACE}{event_name(event)}"
        + (f" (sent by {series(policy.issued_by, 'or')})" if policy.issued_by else "")
        for event, policy in sorted(plan.events.items())
        if event in EVENTS
        and not EVENTS[event].national
        and "relay" in (duties[event].action, (duties[event].from_state or duties[event]).action)
        and "CIV" in (policy.originators or ["CIV"])
    ]
    return section("Event codes that stations relay from civil authorities", Paragraph("; ".join(usable)))


def _locations(plan: Plan) -> Section:
    lists = [state_codes(plan) if plan.about.kind == "state" else (), tuple(plan.counties)]
    texts = (locations_text(Locations(codes), plan.about.states) for codes in lists)
    return section("Location codes", *map(Paragraph, texts))


def _questions(plan: Plan) -> Section:
    """List the questions about no station or place, which are those that can touch an originator."""
    general = (
        each for each in open_questions(plan) if each.kind != "waiver" and {*each.about} <= {"all", *plan.events}
    )
    return common.open_questions(map(caution_of, general))
