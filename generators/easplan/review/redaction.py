"""Keep restricted values out of a comparison. What any of the plans restricts is withheld from all of them."""

import dataclasses
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import PurePosixPath

import msgspec
from msgspec.structs import replace

from easplan.analysis.editions import edition
from easplan.plan.loader.folder import kind_of
from easplan.plan.loader.snapshot import Snapshot
from easplan.plan.model import Contact, Plan, Procedure
from easplan.review.diff.changes import changes
from easplan.review.diff.notices import Notice, Setting, notices
from easplan.review.diff.significance import Change, highest_significance, most_significant_first
from easplan.rules.registry import check_rules
from easplan.util.findings import Finding, Position
from easplan.util.memoize import memoize

# Fields that tell one contact from another, whatever its role is called.
_PERSONAL = ("name", "phone", "hotline", "fax", "email", "address", "url", "radio", "note")
_ALWAYS_SECRET = ("phone", "hotline", "fax", "email")  # even where a note gives them away
_MIN_SECRET_LENGTH = 4
_PLACEHOLDER = "[withheld]"

_WITHHELD_MESSAGE = "the details are withheld, since they may tell what the plan restricts"
_WITHHELD_FIX = "Run easplan check to see them."
_REVEAL_MONITORING = ("monitoring", "waivers", "errata")


@dataclass(frozen=True)
class Redactor:
    """Withholds restricted values. With nothing restricted, as for the participants' edition, it changes nothing."""

    contacts: frozenset[Contact] = frozenset()
    procedures: frozenset[Procedure] = frozenset()
    monitoring: bool = False
    secrets: frozenset[str] = field(default=frozenset(), repr=False)
    classified: frozenset[str] = field(default=frozenset(), repr=False)  # secrets, and values found to be public
    latest: Plan | None = field(default=None, repr=False)  # the newest of the plans compared

    def __bool__(self) -> bool:
        return bool(self.contacts or self.procedures or self.monitoring)

    def including(self, plan: Plan) -> "Redactor":
        """Return a redactor that also withholds what this plan restricts, and its values for what others restrict."""
        contacts = {contact for contact in plan.contacts.contacts if contact.restricted} - self.contacts
        procedures = {procedure for procedure in plan.procedures if procedure.restricted} - self.procedures
        redactor = self
        if contacts or procedures or plan.monitoring.restricted > self.monitoring:
            redactor = dataclasses.replace(
                self,
                contacts=self.contacts | contacts,
                procedures=self.procedures | procedures,
                monitoring=self.monitoring or plan.monitoring.restricted,
            )
        held = set(
            _restricted_values(
                map(redactor._with_restrictions, plan.contacts.contacts), filter(redactor._withholds, plan.procedures)
            )
        )
        values = {value for _, value in held if len(value) >= _MIN_SECRET_LENGTH} - self.classified
        if not values:
            return redactor
        # A value such as a role may be a public contact's too. One that has since left the public edition is secret.
        published = (_public_text(plan), _public_text(self.latest or plan))
        secrets = {value for value in values if any(value.casefold() not in text for text in published)}
        secrets |= {value for field, value in held if field in _ALWAYS_SECRET} & values
        return dataclasses.replace(redactor, secrets=self.secrets | secrets, classified=self.classified | values)

    def public(self, plan: Plan) -> Plan:
        """Return the public edition that this plan would have if it restricted all that the others do."""
        if not self:
            return plan
        marked = replace(
            plan,
            contacts=replace(plan.contacts, contacts=tuple(map(self._with_restrictions, plan.contacts.contacts))),
            procedures=tuple(replace(one, restricted=self._withholds(one)) for one in plan.procedures),
            monitoring=replace(plan.monitoring, restricted=self.monitoring or plan.monitoring.restricted),
        )
        return edition(marked, "public")

    def network(self, plan: Plan) -> Plan:
        """Return the plan to work out duties and reach from. They show no contact and no procedure."""
        return self.public(plan) if self.monitoring else plan

    def changes(self, old: Plan, new: Plan) -> tuple[list[Change], bool]:
        """Return the public changes, with placeholders for the others, and whether there were any others."""
        every = changes(old, new)
        public = set(changes(self.public(old), self.public(new)) if self and every else every)
        hidden = [change for change in every if change not in public]
        shown = [self.redact_change(change) for change in every if change in public]
        return most_significant_first([*shown, *_placeholder_changes(hidden)]), bool(hidden)

    def notices(self, old: Plan, new: Plan) -> list[Notice]:
        return list(map(self.redact_notice, notices(self.network(old), self.network(new))))

    def redact_change(self, change: Change) -> Change:
        return Change(self.redact(change.summary), change.significance, change.fields)

    def redact_notice(self, notice: Notice) -> Notice:
        if not self.secrets:
            return notice
        settings = (
            Setting(name, *(tuple(map(self.redact, side)) for side in sides)) for name, *sides in notice.settings
        )
        return Notice(notice.id, self.redact(notice.label), tuple(settings))

    def redact(self, text: str) -> str:
        """Return text with every restricted value replaced, since one may be typed in a note or a commit's subject."""
        return self._pattern.sub(_PLACEHOLDER, text) if self.secrets else text

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        return re.compile(
            "|".join(map(_secret_pattern, sorted(self.secrets, key=lambda s: (-len(s), s)))), re.IGNORECASE
        )

    def _with_restrictions(self, contact: Contact) -> Contact:
        if contact not in self._restricted_contacts:
            restrictions = [
                other.restricted for other in (contact, *self.contacts) if _may_be_same_contact(contact, other)
            ]
            fields = {field for mark in restrictions if isinstance(mark, tuple) for field in mark}
            self._restricted_contacts[contact] = replace(
                contact, restricted=True in restrictions or tuple(sorted(fields))
            )
        return self._restricted_contacts[contact]

    @cached_property
    def _restricted_contacts(self) -> dict[Contact, Contact]:
        return {}

    def _withholds(self, one: Procedure) -> bool:
        return one.restricted or any(
            one.id == other.id or one.title == other.title or one.text == other.text for other in self.procedures
        )


@memoize
def _public_text(plan: Plan) -> str:
    return msgspec.json.encode(edition(plan, "public"), enc_hook=int).decode().casefold()


def _may_be_same_contact(contact: Contact, restricted: Contact) -> bool:
    fields = _PERSONAL if restricted.restricted is True else restricted.restricted or ()
    shares_a_secret = any(getattr(contact, field) == getattr(restricted, field) != "" for field in fields)
    return shares_a_secret or (contact.role, contact.organization) == (restricted.role, restricted.organization)


def _restricted_values(contacts: Iterable[Contact], procedures: Iterable[Procedure]) -> Iterator[tuple[str, str]]:
    """Yield the field name and the value of everything restricted."""
    for contact in contacts:
        fields = contact.__struct_fields__ if contact.restricted is True else contact.restricted or ()
        yield from ((field, value) for field in fields if isinstance(value := getattr(contact, field), str))
    for procedure in procedures:
        yield from (("id", procedure.id), ("title", procedure.title), ("cite", procedure.cite))
        yield from (("text", line.strip("#>*-. ")) for line in procedure.text.splitlines())


def _secret_pattern(secret: str) -> str:
    """Return a regex for a secret. It matches a telephone number however punctuated, with or without its area code."""
    digits = re.sub("[^0-9]", "", secret)
    if len(digits) >= 7 and not re.search(r"[^\W\d]", secret):
        code, number = (r"[\W_]{0,2}".join(part) for part in (digits[:-7], digits[-7:]))
        return rf"(?:\(?{code}[\W_]{{0,2}})?{number}" if code else number
    return r"\s+".join(map(re.escape, secret.split()))


def _placeholder_changes(hidden: list[Change]) -> Iterator[Change]:
    for topic in dict.fromkeys(change.topic for change in hidden):
        these = [change for change in hidden if change.topic == topic]
        if flags := [change for change in these if change.fields[-1] == "restricted"]:
            yield Change(f"What the public edition withholds of the {topic} changes", "minor", flags[0].fields[:1])
        if rest := [change for change in these if change not in flags]:
            yield Change(f"A restricted part of the {topic} changes", highest_significance(rest), rest[0].fields[:1])


def redact_findings(findings: Iterable[Finding], sides: Sequence[Snapshot], redactor: Redactor) -> Iterator[Finding]:
    """Yield findings fit for the public.

    A message quotes its file, so a finding about a file with restricted parts keeps just its rule and severity.
    """
    restricted_kinds = _restricted_kinds(sides, redactor)
    for finding in findings:
        file, rule = PurePosixPath(finding.position.file), check_rules().get(finding.rule)
        kind = kind_of(file.name) or kind_of(f"{file.parent.name}/{file.name}")
        from_monitoring = kind in _REVEAL_MONITORING or (rule and "monitoring" in rule.needs)
        if kind in restricted_kinds or ("monitoring" in restricted_kinds and from_monitoring):
            at = Position(str(file.parent if kind == "procedure" else file))
            yield Finding(finding.rule, at, _WITHHELD_MESSAGE, _WITHHELD_FIX, finding.severity, waived=finding.waived)
        else:
            redact = redactor.redact
            at = finding.position._replace(file=redact(finding.position.file))
            yield dataclasses.replace(finding, position=at, message=redact(finding.message), fix=redact(finding.fix))


def _restricted_kinds(sides: Sequence[Snapshot], redactor: Redactor) -> set[str | None]:
    kinds = {"contacts": redactor.contacts, "procedure": redactor.procedures, "monitoring": redactor.monitoring}
    # A file that does not load cannot say what it restricts, so the word alone, in any encoding, is enough.
    unsure = {
        kind_of(name)
        for side in sides
        for name, data in side.files.items()
        if data and not side.loads and b"restri" in data.replace(b"\0", b"").lower()
    }
    return {kind for kind, restricted in kinds.items() if restricted or kind in unsure}
