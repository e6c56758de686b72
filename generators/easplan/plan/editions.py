"""The public edition: restricted values leave the model here, once, before any output sees it."""

from collections.abc import Mapping
from typing import Literal, TypeVar

from msgspec.structs import replace

from easplan.plan.model import Contact, Doubts, Erratum, Monitoring, Omission, Plan, Procedure, Question

Audience = Literal["public", "participants"]
WITHHELD = "Withheld from the public edition"

_Doubt = TypeVar("_Doubt", Erratum, Question, Omission)


def edition(plan: Plan, audience: Audience) -> Plan:
    """Each thing removed leaves a mark, so that a reader can see that something is withheld."""
    if audience == "participants":
        return plan
    directory = replace(plan.directory, contacts=tuple(map(_public_contact, plan.directory.contacts)))
    procedures = tuple(_public_procedure(procedure, number) for number, procedure in enumerate(plan.procedures, 1))
    plan = replace(plan, directory=directory, procedures=procedures)
    return _without_monitoring(plan) if plan.monitoring.restricted else plan


def _public_contact(contact: Contact) -> Contact:
    if contact.restricted is True:
        return Contact(WITHHELD, restricted=True)
    return replace(contact, **{field: WITHHELD for field in contact.restricted or () if getattr(contact, field)})


def _public_procedure(procedure: Procedure, number: int) -> Procedure:
    if not procedure.restricted:
        return procedure
    return Procedure(f"withheld-{number}", "Restricted procedure", procedure.topics, f"{WITHHELD}.", restricted=True)


def _without_monitoring(plan: Plan) -> Plan:
    """A remark about a source or an area may tell who monitors whom, so those go with the assignments."""

    def telling(subject: str) -> bool:
        return subject in plan.sources or subject in plan.areas or subject.startswith(("area:", "county:"))

    def safe(doubts: Mapping[str, _Doubt]) -> dict[str, _Doubt]:
        return {id: doubt for id, doubt in doubts.items() if not any(map(telling, doubt.about))}

    sources = {id: replace(source, incomplete="") for id, source in plan.sources.items()}
    return replace(
        plan,
        monitoring=Monitoring(restricted=True, withheld=True),
        roster=replace(plan.roster, sources=sources),
        doubts=Doubts(safe(plan.doubts.errata), safe(plan.doubts.questions), safe(plan.doubts.gaps)),
        waivers=tuple(waiver for waiver in plan.waivers if not telling(waiver.subject)),
    )
