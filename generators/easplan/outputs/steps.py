"""Lay out a plan's steps for one reader, each with its script and its numbers. Cards, pages and chapters share this."""

import math
import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from easplan.analysis.editions import WITHHELD
from easplan.analysis.participants.roster import listed_participant
from easplan.analysis.schedule.dates import is_local_role
from easplan.outputs.document.blocks import BLANK, Block, Group, Items, Paragraph, Ruled, Span, Text, joined, labeled
from easplan.plan.model import Contact, Criteria, Occasion, Plan, Script, Source, Step
from easplan.plan.values import is_key_role
from easplan.util.memoize import memoize
from easplan.util.wording import series

TITLES: Mapping[Occasion, str] = {
    "alert": "An alert comes in",
    "national-alert": "The national alert",
    "monthly-test": "The monthly test comes in",
    "amber-alert": "An AMBER Alert",
    "unit-fails": "The unit fails or sticks",
    "false-alert": "We aired something false",
    "official-calls": "An official calls",
    "our-monthly-test": "It is our turn to send the monthly test",
    "send": "Send it",
    "backup": "If that fails",
    "afterwards": "Afterwards",
}
_ONLY = {"encoder": "With an encoder", "decoder-only": "With no encoder", "video": "On television and cable"}
_NUMBER = "_" * 16
_FIELD = re.compile(r"(.+?):? \{(county|location|area|agency)\}")
_SLOT = re.compile(r"\{([^{}]+)\}")


@dataclass(frozen=True)
class Reader:
    """Whoever the steps are for. What is not known of them leaves a condition or a blank in the steps."""

    plan: Plan
    slots: Mapping[str, str] = field(default_factory=dict)
    areas: tuple[str, ...] = ()
    state: str = ""
    traits: Collection[str] | None = None
    words_a_line: int = 14  # of handwriting, in a ruled box; with none, a script's place is only cited

    def steps(self, steps: Iterable[Step]) -> Iterator[Text | Group]:
        """Yield the steps that may be this reader's, as items of a list."""
        for step in steps:
            elsewhere = step.areas and self.areas and set(step.areas).isdisjoint(self.areas)
            if not (elsewhere or (step.only and self.traits is not None and step.only not in self.traits)):
                text = labeled(condition, step.text) if (condition := self._condition(step)) else step.text
                calls = Paragraph(joined((line for party in step.call for line in self.numbers(party)), "\n"))
                beside = tuple(filter(None, (calls, self._script(step.script), self.doubt(step.question))))
                yield Group((Paragraph(text), *beside)) if beside else text

    def numbers(self, party: str) -> Iterator[Text]:
        """Yield a line for each body that a party stands for, with its numbers or a blank for them."""
        sources = self.sources(party)
        if not (sources or self.plan.source(party)):
            contact = _contacts(self.plan).get(party.lower())
            yield _line(_contact_name(contact) if contact else self.name(party), contact)
        for source in sources:
            name = f"{source.label} ({party})" if party != source.id and is_key_role(party) else source.label
            yield _line(name, _contacts(self.plan).get(source.id.lower()))

    def sources(self, party: str) -> list[Source]:
        """Return the sources that a party stands for here. Another state's agency is not this reader's."""
        if source := self.plan.source(party):
            is_foreign = source.service == "agency" and self.state and source.state not in ("", self.state)
            return [] if is_foreign and source.originates("state") else [source]
        areas = self.areas or (tuple(self.plan.areas) if len(self.plan.areas) == 1 else ())
        holders = _holders(self.plan, party) if is_key_role(party) else ()
        return [each for each, own in holders if not is_local_role(party) or not set(own).isdisjoint(areas)]

    def name(self, party: str) -> str:
        """Return a party in words, or "" if it is another state's agency."""
        if names := series((source.label for source in self.sources(party)), "or"):
            return names
        if is_local_role(party):
            return f"Your area's {'Local Primary' if party == 'LP' else party}"
        return "" if self.plan.source(party) else party

    def filled(self, field: str) -> str:
        """Return a form's field, with its value if it ends in a slot that is known."""
        found = _FIELD.fullmatch(field)
        return ": ".join(filter(None, [found[1], self.slots.get(found[2])])) if found else field

    def doubt(self, id: str) -> Paragraph:
        """Return an open question or a gap in one line."""
        errata = self.plan.errata
        if question := errata.questions.get(id):
            return Paragraph(labeled("Not settled", question.question), "aside")
        return Paragraph(labeled("Missing", gap.missing) if (gap := errata.gaps.get(id)) else "", "aside")

    def script(self, script: Script) -> Block:
        """Return the plan's own words, filled in. Without them there is a box to copy them into, and no stand-in."""
        if script.text:
            words = _SLOT.sub(lambda slot: self.slots.get(slot[1]) or f"{BLANK} ({_spoken(slot[1])})", script.text)
            return Group(tuple(filter(None, (Paragraph(words), Paragraph(script.note, "aside")))), quoted=True)
        known = [f"{_spoken(slot)}: {self.slots[slot]}" for slot in script.slots if self.slots.get(slot)]
        unknown = [_spoken(slot) for slot in script.slots if not self.slots.get(slot)]
        fill = f"Fill in {'; '.join([*known, *unknown])}." if script.slots else ""
        place = f"the published plan, {script.cite}" if script.cite else "the committee"
        if not self.words_a_line:
            return Paragraph(joined([f"The official words are in {place}.", fill, script.note], " "), "aside")
        caption = joined([Span(f"Copy the words here from {place}.", "strong"), fill, script.note], " ")
        return Ruled(caption, min(math.ceil((script.words or 30) / self.words_a_line), 12))

    def _script(self, id: str) -> Block | None:
        if script := self.plan.activation.scripts.get(id):
            return self.script(script)
        return Ruled("The plan lacks this script. Ask the committee for it.", 2) if id else None

    def _condition(self, step: Step) -> str:
        names = (area.name for area in map(self.plan.areas.get, step.areas) if area)
        where = f"In {series(names, 'or')}" if step.areas and not set(self.areas or [""]) <= set(step.areas) else ""
        # A low-power call sign does not tell radio from television, so that condition always stays.
        kind = _ONLY[step.only] if step.only and (self.traits is None or step.only == "video") else ""
        return ", ".join(filter(None, [kind, where]))


def criteria_blocks(reader: Reader, criteria: Criteria) -> tuple[Block, ...]:
    """Return the plan's rule on when to send, with its questions and examples."""
    questions, examples = Items(criteria.questions, "tick"), Items(criteria.examples)
    return tuple(filter(None, (Paragraph(criteria.text), questions, reader.doubt(criteria.question), examples)))


def wording_limits(plan: Plan) -> Iterator[str]:
    """Yield what the plan forbids in a message or its header."""
    if plan.about.messages.no_call_signs:
        yield "Give no station's call letters or frequency, since other stations air the same words."
    if plan.about.messages.whole_counties:
        yield "Address whole counties only, with 0 as the code's first digit."


def _spoken(slot: str) -> str:
    return slot.replace("_", " ")


def _line(name: str, contact: Contact | None) -> Text:
    """Return a name with its numbers. One that is restricted or not known is a labeled blank."""
    contact = contact or Contact("")
    ways = [(label, way) for label, way in (("", contact.phone), ("hotline ", contact.hotline)) if way]
    ways = ways or [(label, way) for label, way in (("", contact.email), ("fax ", contact.fax)) if way] or [("", "")]
    numbers = ((Span(label), Span(_NUMBER if way in ("", WITHHELD) else way, "strong")) for label, way in ways)
    is_blank = any(way in ("", WITHHELD) for _, way in ways)
    why = "(restricted: ask the committee)" if contact.restricted else "(write in the number)"
    remarks = (Span(remark, "quiet") for remark in (why if is_blank else "", contact.hours))
    return joined([f"{name}:", joined(numbers), *remarks], " ")


def _contact_name(contact: Contact) -> str:
    if contact.role == WITHHELD:
        return "A restricted contact"
    return ", ".join(filter(None, [contact.role, contact.organization]))


@memoize
def _contacts(plan: Plan) -> Mapping[str, Contact]:
    return {contact.id.lower(): contact for contact in reversed(plan.contacts.contacts) if contact.id}


@memoize
def _holders(plan: Plan, role: str) -> list[tuple[Source, tuple[str, ...]]]:
    """Return the stations with a role, each with its areas."""
    stations = (source for source in plan.sources.values() if source.has_role(role) and not source.repeats)
    return [(source, listed_participant(plan, source).areas) for source in stations]
