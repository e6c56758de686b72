"""Lay out a plan's steps for one reader, each with its script and its numbers. Cards, pages and chapters share this."""

import math
import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from msgspec.structs import replace

from easplan.analysis.editions import WITHHELD
from easplan.analysis.participants.roster import listed_participant
from easplan.analysis.schedule.dates import is_local_role
from easplan.analysis.station.federal import Trait
from easplan.outputs.document.blocks import (
    BLANK,
    Block,
    Group,
    Items,
    Paragraph,
    Ruled,
    Span,
    Text,
    joined,
    labeled,
    subsection,
)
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
# For each value of a step's `only`: the words for it, and the traits that a station must have.
_ONLY: Mapping[str | None, tuple[str, set[Trait]]] = {
    None: ("", set()),
    "encoder": ("With an encoder", {"encoder"}),
    "decoder-only": ("With no encoder", {"decoder-only"}),
    "video": ("On television and cable", {"video"}),
    "television": ("On television", {"video", "broadcast"}),
}
_NO_CONTACT = Contact("")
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
    traits: Collection[Trait] | None = None
    words_a_line: int = 14  # of handwriting, in a ruled box; with none, a script's place is only cited

    def steps(self, steps: Iterable[Step]) -> Iterator[Text | Group]:
        """Yield the steps that may be this reader's, as items of a list."""
        for step in steps:
            if (condition := self._condition(step)) is None:
                continue
            text = labeled(condition, step.text) if condition else step.text
            beside = (Paragraph(self.numbers(step.call)), self._script(step.script), self._doubt(step.question))
            yield subsection("", Paragraph(text), *beside) if any(beside) else text

    def criteria(self, criteria: Criteria) -> tuple[Block, ...]:
        """Return the plan's rule on when to send, with its questions and examples."""
        questions, examples = Items(criteria.questions, "tick"), Items(criteria.examples)
        return Paragraph(criteria.text), questions, self._doubt(criteria.question), examples

    def numbers(self, parties: Iterable[str]) -> Text:
        """Return a line for each body that the parties stand for, with its numbers or a blank for them."""
        called = {name: contact for party in parties for name, contact in self._called(party)}
        hours = {contact.hours for contact in called.values()}
        if len(called) > 1 and len(hours) == 1:  # they are said once, for all
            lines = (_line(name, replace(contact, hours="")) for name, contact in called.items())
            return joined([*lines, Span(hours.pop(), "quiet")], "\n")
        return joined((_line(name, contact) for name, contact in called.items()), "\n")

    def _sources(self, party: str) -> list[Source]:
        """Return the sources that a party stands for here. Another state's agency is not this reader's."""
        if source := self.plan.source(party):
            is_foreign = source.service == "agency" and self.state and source.state not in ("", self.state)
            return [] if is_foreign and source.originates("state") else [source]
        areas = self.areas or (tuple(self.plan.areas) if len(self.plan.areas) == 1 else ())
        holders = _holders(self.plan, party) if is_key_role(party) else ()
        return [each for each, own in holders if not is_local_role(party) or not set(own).isdisjoint(areas)]

    def name(self, party: str) -> str:
        """Return a party in words, or "" if it is another state's agency."""
        if names := series((source.label for source in self._sources(party)), "or"):
            return names
        if is_local_role(party):
            return f"Your area's {'Local Primary' if party == 'LP' else party}"
        return "" if self.plan.source(party) else party

    def filled(self, field: str) -> str:
        """Return a form's field, with its value if it ends in a slot that is known."""
        found = _FIELD.fullmatch(field)
        return ": ".join(filter(None, [found[1], self.slots.get(found[2])])) if found else field

    def _doubt(self, id: str) -> Paragraph:
        """Return an open question or a gap in one line."""
        errata = self.plan.errata
        if question := errata.questions.get(id):
            return Paragraph(labeled("Not settled", question.question), "aside")
        return Paragraph(labeled("Missing", gap.missing) if (gap := errata.gaps.get(id)) else "", "aside")

    def words(self, script: Script) -> str:
        """Return a script's own words, with a labeled blank for each slot that is not known."""
        return _SLOT.sub(lambda slot: self.slots.get(slot[1]) or f"{BLANK} ({_spoken(slot[1])})", script.text)

    def _script(self, id: str) -> Block | None:
        """Return the plan's own words, filled in. Without them there is a box to copy them into, and no stand-in."""
        if (script := self.plan.activation.scripts.get(id)) is None:
            return Ruled("The plan lacks this script. Ask the committee for it.", 2) if id else None
        if words := self.words(script):
            return Group(tuple(filter(None, (Paragraph(words), Paragraph(script.note, "aside")))), quoted=True)
        known = [f"{_spoken(slot)}: {self.slots[slot]}" for slot in script.slots if self.slots.get(slot)]
        unknown = [_spoken(slot) for slot in script.slots if not self.slots.get(slot)]
        fill = f"Fill in {'; '.join([*known, *unknown])}." if script.slots else ""
        if not self.words_a_line:
            return Paragraph(joined([where_to_find(script), fill, script.note], " "), "aside")
        place = f"the published plan, {script.cite}" if script.cite else "the committee"
        caption = joined([Span(f"Copy the words here from {place}.", "strong"), fill, script.note], " ")
        return Ruled(caption, min(math.ceil((script.words or 30) / self.words_a_line), 12))

    def _called(self, party: str) -> Iterator[tuple[str, Contact]]:
        """Yield the name and the contact of each body that a party stands for."""
        contacts, sources = _contacts(self.plan), self._sources(party)
        for source in sources:
            name = f"{source.label} ({', '.join(source.roles)})" if source.roles else source.label
            yield name, contacts.get(source.id.lower(), _NO_CONTACT)
        if not (sources or self.plan.source(party)):
            contact = contacts.get(party.lower(), _NO_CONTACT)
            name = ", ".join(filter(None, [contact.role, contact.organization])) or self.name(party)
            yield "A restricted contact" if contact.role == WITHHELD else name, contact

    def _condition(self, step: Step) -> str | None:
        """Return whom a step is for, as far as the reader is not known to be that, or None if it is for others."""
        kind, needed = _ONLY[step.only]
        is_elsewhere = step.areas and self.areas and set(step.areas).isdisjoint(self.areas)
        if is_elsewhere or (self.traits is not None and not needed.issubset(self.traits)):
            return None
        names = (area.name for area in map(self.plan.areas.get, step.areas) if area)
        is_here = not step.areas or (self.areas and set(step.areas).issuperset(self.areas))
        # A low-power call sign does not tell radio from television, so a condition on the picture always stays.
        is_ours = self.traits is not None and "video" not in needed
        return ", ".join(filter(None, ["" if is_ours else kind, "" if is_here else f"In {series(names, 'or')}"]))


def for_authorities(plan: Plan, ids: Collection[str]) -> Paragraph:
    """Return a line that names some authorities, each by its organization alone if that tells it from the others."""
    every = plan.contacts.authorities
    bodies = Counter(each.organization for each in every)
    named = (each for each in every if each.id in ids)
    names = ((each.organization if bodies[each.organization] == 1 else "") or each.label for each in named)
    return Paragraph(labeled("For", "; ".join(names)))


def where_to_find(script: Script) -> str:
    """Return a sentence on where the words of a script are, when the plan's files lack them."""
    return f"The official words are in the published plan, {script.cite}." if script.cite else "Its words are missing."


def wording_limits(plan: Plan) -> Iterator[str]:
    """Yield what the plan forbids in a message or its header."""
    if plan.about.messages.no_call_signs:
        yield "Give no station's call letters or frequency, since other stations air the same words."
    if plan.about.messages.whole_counties:
        yield "Address whole counties only, with 0 as the code's first digit."


def _spoken(slot: str) -> str:
    return slot.replace("_", " ")


def _line(name: str, contact: Contact) -> Text:
    """Return a name with its numbers. One that is restricted or not known is a labeled blank."""
    by_voice = {"": contact.phone, "hotline ": contact.hotline, "mobile ": contact.mobile}
    others = {"": contact.email, "fax ": contact.fax, "radio ": contact.radio}
    ways = {label: way for label, way in (by_voice if any(by_voice.values()) else others).items() if way}
    shown = {label: _NUMBER if way == WITHHELD else way for label, way in ways.items()} or {"": _NUMBER}
    numbers = joined((Span(label), Span(way, "strong")) for label, way in shown.items())
    why = "(restricted: ask the committee)" if contact.restricted else "(write in the number)"
    remarks = (Span(remark, "quiet") for remark in (why if _NUMBER in shown.values() else "", contact.hours))
    return joined([f"{name}:", numbers, *remarks], " ")


@memoize
def _contacts(plan: Plan) -> Mapping[str, Contact]:
    return {contact.id.lower(): contact for contact in reversed(plan.contacts.contacts) if contact.id}


@memoize
def _holders(plan: Plan, role: str) -> list[tuple[Source, tuple[str, ...]]]:
    """Return the stations with a role, each with its areas. An LP-1 comes before an LP-2."""
    stations = [source for source in plan.sources.values() if source.has_role(role) and not source.repeats]
    stations.sort(key=lambda source: min(source.roles))
    return [(source, listed_participant(plan, source).areas) for source in stations]
