"""Keep restricted values out of a comparison. What any of the plans restricts is withheld from all of them."""

import dataclasses
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property

import msgspec
from msgspec.structs import replace

from easplan.analysis.editions import edition
from easplan.analysis.memoize import memoize
from easplan.plan.model import Contact, Plan, Procedure
from easplan.review.diff.changes import changes
from easplan.review.diff.notices import Notice, Setting, notices
from easplan.review.diff.significance import Change, gravest, gravest_first

# Fields that tell one contact from another, whatever its role is called.
_PERSONAL = ("name", "phone", "hotline", "fax", "email", "address", "url", "radio", "note")
_ALWAYS_SECRET = ("phone", "hotline", "fax", "email")  # even where a note gives them away
_SHORTEST_SECRET = 4
_BLOT = "[withheld]"


@dataclass(frozen=True)
class Censor:
    """With nothing restricted, as for the participants' edition, it lets everything through."""

    contacts: frozenset[Contact] = frozenset()
    procedures: frozenset[Procedure] = frozenset()
    monitoring: bool = False
    secrets: frozenset[str] = field(default=frozenset(), repr=False)
    judged: frozenset[str] = field(default=frozenset(), repr=False)  # secrets, and values found to be public
    latest: Plan | None = field(default=None, repr=False)  # the newest of the plans compared

    def __bool__(self) -> bool:
        return bool(self.contacts or self.procedures or self.monitoring)

    def minding(self, plan: Plan) -> "Censor":
        """One that also withholds what this plan restricts, and this plan's values for what the others restrict."""
        contacts = {contact for contact in plan.contacts.contacts if contact.restricted} - self.contacts
        procedures = {procedure for procedure in plan.procedures if procedure.restricted} - self.procedures
        censor = self
        if contacts or procedures or plan.monitoring.restricted > self.monitoring:
            censor = dataclasses.replace(
                self,
                contacts=self.contacts | contacts,
                procedures=self.procedures | procedures,
                monitoring=self.monitoring or plan.monitoring.restricted,
            )
        held = set(_values(map(censor._marked, plan.contacts.contacts), filter(censor._withholds, plan.procedures)))
        values = {value for _, value in held if len(value) >= _SHORTEST_SECRET} - self.judged
        if not values:
            return censor
        # A value such as a role may be a public contact's too. One that has since left the public edition is secret.
        published = (_published(plan), _published(self.latest or plan))
        secrets = {value for value in values if any(value.casefold() not in text for text in published)}
        secrets |= {value for field, value in held if field in _ALWAYS_SECRET} & values
        return dataclasses.replace(censor, secrets=self.secrets | secrets, judged=self.judged | values)

    def public(self, plan: Plan) -> Plan:
        """The public edition that this plan would have if it restricted all that the others do."""
        if not self:
            return plan
        marked = replace(
            plan,
            contacts=replace(plan.contacts, contacts=tuple(map(self._marked, plan.contacts.contacts))),
            procedures=tuple(replace(one, restricted=self._withholds(one)) for one in plan.procedures),
            monitoring=replace(plan.monitoring, restricted=self.monitoring or plan.monitoring.restricted),
        )
        return edition(marked, "public")

    def network(self, plan: Plan) -> Plan:
        """The plan to work out duties and reach from. They show no contact and no procedure."""
        return self.public(plan) if self.monitoring else plan

    def changes(self, old: Plan, new: Plan) -> tuple[list[Change], bool]:
        """The changes that the public editions show too, with a mark for the others; and whether there are others."""
        every = changes(old, new)
        public = set(changes(self.public(old), self.public(new)) if self and every else every)
        hidden = [change for change in every if change not in public]
        shown = [self.blot_change(change) for change in every if change in public]
        return gravest_first([*shown, *_marks(hidden)]), bool(hidden)

    def notices(self, old: Plan, new: Plan) -> list[Notice]:
        return list(map(self.blot_notice, notices(self.network(old), self.network(new))))

    def blot_change(self, change: Change) -> Change:
        return Change(self.blot(change.summary), change.significance, change.fields)

    def blot_notice(self, notice: Notice) -> Notice:
        if not self.secrets:
            return notice
        settings = (Setting(name, *(tuple(map(self.blot, side)) for side in sides)) for name, *sides in notice.settings)
        return Notice(notice.id, self.blot(notice.label), tuple(settings))

    def blot(self, text: str) -> str:
        """A restricted value may have been typed anywhere else too: in a note, or a commit's subject."""
        return self._pattern.sub(_BLOT, text) if self.secrets else text

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        return re.compile("|".join(map(_spellings, sorted(self.secrets, key=lambda s: (-len(s), s)))), re.IGNORECASE)

    def _marked(self, contact: Contact) -> Contact:
        if contact not in self._marked_contacts:
            marks = [other.restricted for other in (contact, *self.contacts) if _may_be_one(contact, other)]
            fields = {field for mark in marks if isinstance(mark, tuple) for field in mark}
            self._marked_contacts[contact] = replace(contact, restricted=True in marks or tuple(sorted(fields)))
        return self._marked_contacts[contact]

    @cached_property
    def _marked_contacts(self) -> dict[Contact, Contact]:
        return {}

    def _withholds(self, one: Procedure) -> bool:
        return one.restricted or any(
            one.id == other.id or one.title == other.title or one.text == other.text for other in self.procedures
        )


@memoize
def _published(plan: Plan) -> str:
    return msgspec.json.encode(edition(plan, "public"), enc_hook=int).decode().casefold()


def _may_be_one(contact: Contact, restricted: Contact) -> bool:
    fields = _PERSONAL if restricted.restricted is True else restricted.restricted or ()
    shares_a_secret = any(getattr(contact, field) == getattr(restricted, field) != "" for field in fields)
    return shares_a_secret or (contact.role, contact.organization) == (restricted.role, restricted.organization)


def _values(contacts: Iterable[Contact], procedures: Iterable[Procedure]) -> Iterator[tuple[str, str]]:
    """Each restricted value, after its field's name."""
    for contact in contacts:
        fields = contact.__struct_fields__ if contact.restricted is True else contact.restricted or ()
        yield from ((field, value) for field in fields if isinstance(value := getattr(contact, field), str))
    for procedure in procedures:
        yield from (("id", procedure.id), ("title", procedure.title), ("cite", procedure.cite))
        yield from (("text", line.strip("#>*-. ")) for line in procedure.text.splitlines())


def _spellings(secret: str) -> str:
    """A telephone number is the same however it is punctuated, and with or without its area code."""
    digits = re.sub("[^0-9]", "", secret)
    if len(digits) >= 7 and not re.search(r"[^\W\d]", secret):
        code, number = (r"[\W_]{0,2}".join(part) for part in (digits[:-7], digits[-7:]))
        return rf"(?:\(?{code}[\W_]{{0,2}})?{number}" if code else number
    return r"\s+".join(map(re.escape, secret.split()))


def _marks(hidden: list[Change]) -> Iterator[Change]:
    for topic in dict.fromkeys(change.topic for change in hidden):
        these = [change for change in hidden if change.topic == topic]
        if flags := [change for change in these if change.fields[-1] == "restricted"]:
            yield Change(f"What the public edition withholds of the {topic} changes", "minor", flags[0].fields[:1])
        if rest := [change for change in these if change not in flags]:
            yield Change(f"A restricted part of the {topic} changes", gravest(rest), rest[0].fields[:1])
