"""Keep restricted values out of a comparison. What any of the plans restricts is withheld from all of them.

The public edition decides what is withheld. This only carries a restriction from one revision to the others.
"""

import dataclasses
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import PurePosixPath

from msgspec.structs import replace

from easplan.analysis.editions import edition, without_restricted
from easplan.analysis.secrets import Secrets, labels_of, restricted_fields, secrets_of
from easplan.plan.inheriting import inherit
from easplan.plan.loader.folder import kind_of
from easplan.plan.loader.snapshot import Snapshot
from easplan.plan.model import Contact, Plan, Procedure
from easplan.plan.model.texts import texts
from easplan.review.diff.changes import changes
from easplan.review.diff.notices import Notice, Setting, notices
from easplan.review.diff.significance import Change, highest_significance, most_significant_first
from easplan.rules.registry import check_rules
from easplan.util.findings import Finding, Position
from easplan.util.memoize import memoize

_WITHHELD_MESSAGE = "the details are withheld, since they may tell what the plan restricts"
_WITHHELD_FIX = "Run easplan check to see them."
_REVEAL_MONITORING = ("monitoring", "waivers", "errata")


@dataclass
class Redactor:
    """Withholds what the revisions that it has read restrict. Until it reads one, it changes nothing."""

    latest: Plan = field(repr=False)  # the newest of the plans compared
    contacts: set[Contact] = field(default_factory=set, repr=False)
    procedures: set[Procedure] = field(default_factory=set, repr=False)
    monitoring: bool = False
    secrets: Secrets = field(default=Secrets(), repr=False)
    _last_read: Plan | None = field(default=None, repr=False)

    def __bool__(self) -> bool:
        return bool(self.contacts or self.procedures or self.monitoring or self.secrets)

    def read(self, snapshot: Snapshot) -> None:
        """Withhold what this revision restricts too. Read them in order, so that a renamed thing is followed."""
        last, plan = self._last_read, snapshot.plan
        if snapshot.loads:  # otherwise it may lack the very thing that was renamed
            self._last_read = plan
        self.monitoring |= plan.monitoring.restricted
        if state := plan.state_plan:
            labels = (each for each in labels_of(state) if not re.search(each.pattern, _public_text(self.latest)))
            self.secrets = self.secrets.including([*secrets_of(state), *labels])
        if last and (last.contacts, last.procedures) == (plan.contacts, plan.procedures):
            return
        self._learn(plan)
        for one, other in ((last, plan), (plan, last)) if last else ():
            self._follow_replacements(self._marked(one), self._marked(other))
        for revision in filter(None, (last, plan)):
            marked = self._learn(revision)
            labels = (label for label in labels_of(marked) if not re.search(label.pattern, _public_text(self.latest)))
            self.secrets = self.secrets.including([*secrets_of(marked), *labels])

    def public(self, plan: Plan) -> Plan:
        """Return a plan without the parts that any of the revisions restricts."""
        return without_restricted(self._marked(plan)) if self else plan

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
        return Notice(notice.id, self.redact(notice.label), tuple(map(self.redact_setting, notice.settings)))

    def redact_setting(self, setting: Setting) -> Setting:
        name, before, after = setting
        return Setting(self.redact(name), tuple(map(self.redact, before)), tuple(map(self.redact, after)))

    def redact(self, text: str) -> str:
        """Return text with every restricted value replaced, since one may be typed in a note or a commit's subject."""
        return self.secrets.redact(text)

    def _learn(self, plan: Plan) -> Plan:
        """Remember this revision's wording of each restricted thing, by which the next revision's is recognized."""
        marked = self._marked(plan)
        self.contacts |= {contact for contact in marked.contacts.contacts if contact.restricted}
        self.procedures |= {procedure for procedure in marked.procedures if procedure.restricted}
        return marked

    def _follow_replacements(self, one: Plan, other: Plan) -> None:
        """Restrict what only `one` has, if `other` has something restricted in its place. It may be that, rewritten."""
        ids = {procedure.id for procedure in one.procedures}
        if any(procedure.restricted and procedure.id not in ids for procedure in other.procedures):
            gone = ids - {procedure.id for procedure in other.procedures}
            self.procedures |= {replace(each, restricted=True) for each in one.procedures if each.id in gone}
        ours, theirs = ({_post(contact) for contact in plan.contacts.contacts} for plan in (one, other))
        marks = [contact.restricted for contact in other.contacts.contacts if _post(contact) not in ours]
        if any(marks):
            self.contacts |= {_restricted(each, marks) for each in one.contacts.contacts if _post(each) not in theirs}

    def _marked(self, plan: Plan) -> Plan:
        """Return a plan as it would be if it restricted all that the other revisions do."""
        if state := plan.state_plan:
            return inherit(self._marked(plan.as_written), self._marked(state))
        contacts = tuple(
            _restricted(contact, [other.restricted for other in self.contacts if _may_be_same_contact(contact, other)])
            for contact in plan.contacts.contacts
        )
        procedures = tuple(
            replace(one, restricted=one.restricted or any(_is_same_procedure(one, other) for other in self.procedures))
            for one in plan.procedures
        )
        monitoring = replace(plan.monitoring, restricted=self.monitoring or plan.monitoring.restricted)
        return replace(
            plan, contacts=replace(plan.contacts, contacts=contacts), procedures=procedures, monitoring=monitoring
        )


@memoize
def _public_text(plan: Plan) -> str:
    public = edition(plan, "public")
    return "\n".join([*public.sources, *public.areas, *(text for _, text in texts(public))])


def _post(contact: Contact) -> tuple[str, str]:
    return contact.role, contact.organization


def _restricted(contact: Contact, marks: Iterable[bool | tuple[str, ...]]) -> Contact:
    """Return a contact with these restrictions as well as its own."""
    every = [contact.restricted, *marks]
    fields = {field for mark in every if isinstance(mark, tuple) for field in mark}
    return replace(contact, restricted=True in every or tuple(sorted(fields)))


def _may_be_same_contact(contact: Contact, restricted: Contact) -> bool:
    shared = (getattr(contact, field) == getattr(restricted, field) != "" for field in restricted_fields(restricted))
    return _post(contact) == _post(restricted) or any(shared)


def _is_same_procedure(one: Procedure, other: Procedure) -> bool:
    return one.id == other.id or one.title == other.title or one.text == other.text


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
