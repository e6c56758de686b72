"""Make the public edition of a plan. Restricted values leave the model here, once, before any output sees it."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Literal, TypeVar
from urllib.parse import unquote

from msgspec.structs import astuple, replace

from easplan.analysis.secrets import WITHHELD as WITHHELD
from easplan.analysis.secrets import Secrets, secrets_of
from easplan.plan.inheriting import inherit
from easplan.plan.model import (
    CALL_SIGN_SERVICES,
    Contact,
    ErrataFile,
    Erratum,
    Monitoring,
    Omission,
    Plan,
    Procedure,
    Question,
    Record,
)
from easplan.plan.model.texts import rewrite_texts

Audience = Literal["public", "participants"]

_ErrataEntry = TypeVar("_ErrataEntry", Erratum, Question, Omission)


def edition(plan: Plan, audience: Audience) -> Plan:
    """Return the plan as this audience may see it. Each thing removed leaves a mark that says it is withheld."""
    if audience == "participants":
        return plan
    public, secrets = without_restricted(plan), Secrets().including(secrets_of(plan))
    return _redacted(public, secrets) if secrets else public


def _redacted(plan: Plan, secrets: Secrets) -> Plan:
    own = rewrite_texts(plan.as_written, lambda _, text: secrets.redact(text))
    return inherit(own, _redacted(plan.state_plan, secrets)) if plan.state_plan else own


def without_restricted(plan: Plan) -> Plan:
    """Return a plan without the parts that it marks as restricted. The rest may still repeat their values."""
    if state := plan.state_plan:
        return _without_restricted_under(plan, state)
    contacts = replace(plan.contacts, contacts=tuple(map(_public_contact, plan.contacts.contacts)))
    procedures = tuple(_public_procedure(procedure, number) for number, procedure in enumerate(plan.procedures, 1))
    shown = {unquote(name) for one in procedures for name in re.findall(r"\]\(<?([^()<>\"]+?)>?(?: \"|\))", one.text)}
    plan = replace(plan, pictures=tuple(picture for picture in plan.pictures if picture.name in shown))
    plan = replace(plan, contacts=contacts, procedures=procedures)
    return _without_monitoring(plan) if plan.monitoring.restricted else plan


def _without_restricted_under(plan: Plan, state: Plan) -> Plan:
    """Remove what a local plan or its state plan restricts. Either one's assignments would give the other's away."""
    if plan.monitoring.restricted:
        kept = _without_monitoring(plan)  # which judges each remark by both plans' sources
        own = _without_monitoring(replace(plan.as_written, errata=kept.errata, waivers=kept.waivers))
        return inherit(without_restricted(own), without_restricted(_without_monitoring(state)))
    return inherit(without_restricted(plan.as_written), without_restricted(state))


def _public_contact(contact: Contact) -> Contact:
    if contact.restricted is True:
        return Contact(WITHHELD, restricted=True, id=contact.id)
    return replace(contact, **{field: WITHHELD for field in contact.restricted or () if getattr(contact, field)})


def _public_procedure(procedure: Procedure, number: int) -> Procedure:
    if not procedure.restricted:
        return procedure
    withheld = Procedure(f"withheld-{number}", "Restricted procedure", procedure.topics, f"{WITHHELD}.")
    return replace(withheld, restricted=True, number=procedure.number, order=procedure.order)


def _without_monitoring(plan: Plan) -> Plan:
    """Remove the assignments, and each remark that names a source or an area and so may tell who monitors whom."""

    monitored = [source for source in plan.sources.values() if source.service != "cap"]
    calls = {(one.call_sign or one.id).partition("-")[0] for one in monitored if one.service in CALL_SIGN_SERVICES}
    names = {name for one in monitored if one.service not in CALL_SIGN_SERVICES for name in (one.id, one.label)}

    def reveals_monitoring(subjects: Iterable[str], remark: Record, id: str = "") -> bool:
        if any(one in plan.sources or one in plan.areas or one.startswith(("area:", "county:")) for one in subjects):
            return True
        text = " ".join([id.upper(), *_texts(remark)])
        return not calls.isdisjoint(re.findall(r"\w+", text)) or any(name in text for name in names)

    def safe(entries: Mapping[str, _ErrataEntry]) -> dict[str, _ErrataEntry]:
        return {id: entry for id, entry in entries.items() if not reveals_monitoring(entry.about, entry, id)}

    sources = {id: replace(source, incomplete="") for id, source in plan.sources.items()}
    return replace(
        plan,
        monitoring=Monitoring(restricted=True, withheld=True),
        sources=replace(plan.sources, sources=sources),
        errata=ErrataFile(safe(plan.errata.errata), safe(plan.errata.questions), safe(plan.errata.gaps)),
        waivers=tuple(
            waiver for waiver in plan.waivers if not reveals_monitoring((waiver.subject, *waiver.covers), waiver)
        ),
    )


def _texts(record: Record) -> Iterator[str]:
    for value in astuple(record):
        yield from map(str, value if isinstance(value, tuple) else [value])
