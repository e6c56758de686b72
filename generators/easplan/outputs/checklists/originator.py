"""The sheet for those who send alerts: one county's, or that of all of a plan's authorities."""

from collections.abc import Iterator
from dataclasses import dataclass

from msgspec.structs import replace

from easplan.analysis.alerts.authority import Sender, county_sender, permission
from easplan.analysis.participants.senders import state_codes
from easplan.analysis.station.events import stated_duty
from easplan.eas import locations
from easplan.eas.events import CIVIL_EVENTS, EVENTS
from easplan.eas.message import DECODER_SECONDS
from easplan.outputs.checklists import common
from easplan.outputs.document import Document, part
from easplan.outputs.document.blocks import (
    Blanks,
    Block,
    Items,
    Paragraph,
    Section,
    Span,
    Text,
    joined,
    labeled,
    section,
    subsection,
)
from easplan.outputs.orders.checklists import in_full
from easplan.outputs.orders.events import event_name
from easplan.outputs.orders.locations import Locations, locations_text
from easplan.outputs.steps import TITLES, Reader, for_authorities, wording_limits
from easplan.plan.model import Authority, Form, Occasion, Plan, Situation
from easplan.plan.model.activation import SENDING
from easplan.util.wording import length_of_time, series

# For a plan that has no whole form.
_ESSENTIALS = ("Who is sending it {agency}", "What the hazard is", "Where it is", "What people should do", "Until when")
_WORKSHEET = Form(
    "Activation worksheet", _ESSENTIALS, note="This is not the plan's own form, but what any alert needs."
)
_EMERGENCIES = {
    code
    for code, event in EVENTS.items()
    if event.kind in ("warning", "emergency") and not event.national and event.status != "retired"
}
_WEATHER = "The plan does not reserve these, which normally come from the Weather Service"
_USUAL = "Where the plan does not define a code, its usual meaning is given."
_AFTERWARDS = (
    "If you must repeat an alert, send it anew at least one minute later. "
    "If it was false, you may report that to the FCC at FCCOPS@fcc.gov."
)


def originator_checklist(plan: Plan, county: str = "", draft_page: str = "") -> Document:
    """Return whether to send an alert, with which event, by what route, on what form, and what to do afterwards."""
    sheet = _county_sheet(plan, county) if county else _Sheet(Reader(plan), None, plan.contacts.authorities)
    practice = (Span("To practice, or to prepare a message: "), Span("check a draft", url=draft_page))
    sections = (
        *(sheet.criteria(), sheet.events(), sheet.route(), sheet.backup(), *sheet.forms()),
        section(TITLES["afterwards"], *sheet.steps("afterwards"), Paragraph(_AFTERWARDS)),
        *(section(title, *sheet.steps(when)) for when, title in TITLES.items() if when not in SENDING),
        section("", Paragraph(practice if draft_page else "", "aside")) if county else _locations(plan),
    )
    title = f"Send an alert: {locations.describe(county)}" if county else "EAS activation checklist and form"
    return Document(title, plan.edition, plan.notice, (part(*sections),))


@dataclass(frozen=True)
class _Sheet:
    reader: Reader
    sender: Sender | None  # None on the sheet for every authority
    authorities: tuple[Authority, ...]

    @property
    def plan(self) -> Plan:
        return self.reader.plan

    def criteria(self) -> Section:
        ours = (each for each in self.plan.activation.criteria if self._is_ours(each.authorities))
        blocks: list[Block] = [
            subsection("", self._whose(each.authorities), *self.reader.criteria(each), Paragraph(each.note))
            for each in ours
        ]
        return section("Should you use the EAS?", *blocks or [Paragraph(f"{self.plan.our_text} gives no criteria.")])

    def events(self) -> Section:
        """Return the emergencies that a county may send, and who sends the rest."""
        plan = self.plan
        sender = self.sender or county_sender(plan, next(iter(plan.counties), locations.NATION))
        own, weather, others = dict[str, str](), list[str](), dict[str, list[str]]()
        for code in sorted(_EMERGENCIES.intersection(plan.events)):
            allowed, _, who = permission(plan, sender, code)
            if allowed is False and who:
                others.setdefault(who, []).append(code)
            elif allowed is not False and code in CIVIL_EVENTS:
                own[code] = who and f"Not settled: the plan also reserves it for {who}."
            elif allowed is not False:
                weather.append(code)
        return section(
            "Which event?" if self.sender else "Which events may a county send?",
            Items(tuple(self._event(code, doubt) for code, doubt in own.items())),
            Paragraph("" if own else f"{plan.our_text} lists none that a county may send."),
            Paragraph("" if all(plan.events[code].meaning for code in own) else _USUAL, "aside"),
            *(Paragraph(labeled(f"Sent only by {who}", _named(codes))) for who, codes in others.items()),
            Paragraph(f"{_WEATHER}: {_named(weather)}" if weather else "", "aside"),
        )

    def route(self) -> Section:
        alike: dict[Authority, list[str]] = {}
        for each in self.authorities:
            alike.setdefault(replace(each, id="", role="", organization="", cite=""), []).append(each.label)
        who = Items(tuple(self._authority(each, names) for each, names in alike.items()))
        nobody = Paragraph("" if who else f"{self.plan.our_text} names nobody who may. Ask the committee.", "warning")
        lists = (in_full(each) for each in self.plan.checklists.checklists if each.reader == "originator")
        own = (subsection(each.title, Items(each.items, "tick"), common.aside(each.note)) for each in lists)
        return section(TITLES["send"], nobody, who, *self.steps("send"), *own)

    def backup(self) -> Section:
        steps = list(self.steps("backup"))
        has_another = any(len(each.through) > 1 for each in self.authorities) or len(self.authorities) != 1
        missing = "" if steps or has_another else f"{self.plan.our_text} gives no backup."
        return section(TITLES["backup"], *steps, Paragraph(missing))

    def forms(self) -> Iterator[Section]:
        """Yield the plan's forms, and a worksheet if none of them is whole. The first is under the limits."""
        forms = self.plan.checklists.forms
        forms += (_WORKSHEET,) if all(each.incomplete for each in forms) else ()
        # Whoever takes the request asks for these, even where the plan's form does not.
        asked = " ".join(field.lower() for form in forms for field in form.fields)
        header = ("Event code", "Valid for") if "event" not in asked else ()
        location = (self.reader.filled("Location {location}"),) if "{location}" not in asked else ()
        limits = subsection("", Paragraph(" ".join(self._limits())), Blanks(header + location, side_by_side=True))
        for number, form in enumerate(forms):
            about = common.aside(" ".join(filter(None, [form.incomplete, form.note])), form.cite)
            title = f"{form.title} (incomplete)" if form.incomplete else form.title
            yield section(title, None if number else limits, about, Blanks(tuple(map(self.reader.filled, form.fields))))

    def steps(self, when: Occasion) -> Iterator[Block]:
        """Yield a numbered list for each of the plan's ways to meet a situation."""
        for each in self._situations(when):
            steps = Items(tuple(self.reader.steps(each.steps)), "number")
            yield subsection(each.title, self._whose(each.authorities), steps, Paragraph(each.note))

    def _situations(self, when: Occasion) -> list[Situation]:
        every = (each for each in self.plan.activation.situations if each.is_for_authorities)
        return [each for each in every if each.when == when and self._is_ours(each.authorities)]

    def _whose(self, ids: tuple[str, ...]) -> Paragraph | None:
        return None if self.sender else for_authorities(self.plan, ids)

    def _is_ours(self, ids: tuple[str, ...]) -> bool:
        return not ids or any(authority.id in ids for authority in self.authorities)

    def _event(self, code: str, doubt: str) -> Text:
        policy = self.plan.events[code]
        cautions = (
            doubt,
            "Stations only log it." if stated_duty(code, policy).action != "relay" else "",
            "Your area's local plan says whether it is used." if policy.local_plan else "",
        )
        name = Span(f"{code} {event_name(code)}.", "strong")
        return joined([name, policy.meaning or CIVIL_EVENTS[code], *(Span(each, "em") for each in cautions)], " ")

    def _authority(self, authority: Authority, names: list[str]) -> Text:
        """Return who may send, and by what route. The route's numbers are here only if no steps have them."""
        first, *others = [name for name in map(self.reader.name, authority.through) if name] or [""]
        route = first and f"Send through {first}{''.join(f', or else {name}' for name in others)}."
        levels = f"{series(authority.levels)} alerts" if authority.levels else ""
        scope = "" if self.sender else " ".join(authority.events) or levels
        name = Span(f"{'; '.join(names)}{scope and f': {scope}'}.", "strong")
        text = joined([name, route, authority.note], " ")
        parties = (party for party in authority.through if party not in self.plan.cap_servers)
        return text if self._situations("send") else joined([text, self.reader.numbers(parties)], "\n")

    def _limits(self) -> Iterator[str]:
        limits = self.plan.about.messages
        longest = length_of_time(min(limits.longest or DECODER_SECONDS, DECODER_SECONDS))
        if limits.recommended:
            yield f"Keep the message to {length_of_time(limits.recommended)}. It must not pass {longest}."
        else:
            yield f"Keep the message within {longest}, or stations may cut it off."
        yield from wording_limits(self.plan)
        yield "An alert is valid in quarter hours up to one hour, and in half hours after that."


def _county_sheet(plan: Plan, county: str) -> _Sheet:
    sender, place = county_sender(plan, county), locations.lookup(county)
    assert place
    areas, bodies = plan.counties[county], {each.organization for each in sender.authorities}
    is_named = len(bodies) == 1 and all(each.counties == (county,) for each in sender.authorities)
    slots = {
        "county": place.full_name,
        "location": f"{county} ({place.full_name})",
        "area": plan.areas[areas[0]].name if len(areas) == 1 else "",
        "agency": bodies.pop() if is_named else "",
    }
    return _Sheet(Reader(plan, slots, areas, place.state), sender, sender.authorities)


def _named(codes: list[str]) -> str:
    return ", ".join(f"{code}\N{NO-BREAK SPACE}{event_name(code)}" for code in codes) + "."


def _locations(plan: Plan) -> Section:
    lists = [state_codes(plan) if plan.about.kind == "state" else (), tuple(plan.counties)]
    texts = (locations_text(Locations(codes), plan.about.states) for codes in lists)
    return section("Location codes", *map(Paragraph, texts))
