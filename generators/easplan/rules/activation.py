"""Check that the steps in activation.yaml can be followed, and declare the warnings about a drafted alert."""

import datetime as dt
from collections.abc import Collection, Iterator

from easplan.analysis.alerts.authority import county_authorities
from easplan.eas.locations import describe
from easplan.plan.loader.load import LoadedPlan
from easplan.plan.loader.tree import KeyPath
from easplan.plan.model import Plan, Step
from easplan.plan.values import is_key_role
from easplan.rules.registry import Problem, declare, rule
from easplan.util.wording import did_you_mean, series


@rule("script-missing", "warning", needs=("activation",), typo=True)
def script_missing(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A step names a script that the plan lacks, or a script has neither its words nor a place to copy them from."""
    scripts = loaded.plan.activation.scripts
    for at, step in _steps(loaded.plan):
        yield from _unknown((*at, "script"), step.script, scripts, "the scripts in activation.yaml")
    for id, script in scripts.items():
        if not (script.text or script.cite):
            fix = "Give its official words as text, or say with cite where they are printed."
            yield Problem(("activation", "scripts", id), id, f"the script {id} has no words", fix)


@rule("contact-missing", "warning", needs=("activation", "contacts", "sources"), typo=True)
def contact_missing(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A step names someone to call whom the plan lacks, or names a role that no station has.

    The reader gets the name as it was typed, and a blank for the number.
    """
    plan = loaded.plan
    contacts = [contact.id.lower() for contact in plan.contacts.contacts if contact.id]
    known = [*plan.sources, *contacts]
    for at, step in _steps(plan):
        for index, party in enumerate(step.call):
            is_held = is_key_role(party) and any(source.has_role(party) for source in plan.sources.values())
            if not (is_held or party.lower() in contacts):
                yield from _unknown((*at, "call", index), party, known, "the ids in contacts.yaml or sources.yaml")


@rule("activation-id", "warning", needs=("activation", "contacts", "errata"), typo=True)
def activation_id(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """An authority or an open question is named that the plan lacks, or two contacts have one id.

    What is meant for an authority that does not exist is on no county's page.
    """
    plan, activation = loaded.plan, loaded.plan.activation
    authorities = [each.id for each in plan.contacts.authorities if each.id]
    questions = [*plan.errata.questions, *plan.errata.gaps]
    for key in ("criteria", "situations"):
        for index, entry in enumerate(getattr(activation, key)):
            for id in entry.authorities:
                at: KeyPath = ("activation", key, index, "authorities")
                yield from _unknown(at, id, authorities, "the ids of the authorities in contacts.yaml")
    asked = {("activation", "criteria", index): each.question for index, each in enumerate(activation.criteria)}
    for at, id in (*asked.items(), *((at, step.question) for at, step in _steps(plan))):
        yield from _unknown((*at, "question"), id, questions, "the questions and gaps in errata.yaml")
    for key in ("contacts", "authorities"):
        ids = [each.id for each in getattr(plan.contacts, key)]
        for index, id in enumerate(ids):
            if id and id in ids[:index]:
                yield Problem(("contacts", key, index, "id"), id, f"two {key} have the id {id}", "Rename one.")


@rule("county-no-sender", "warning", "11.21(b)(3)", needs=("plan", "areas", "contacts", "activation"))
def county_no_sender(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A county has no way to send an alert.

    It needs an authority of its own, with a route in `through` or with steps for sending. A plan that lists no
    authority at all is not judged here. The subject is `counties`.
    """
    plan = loaded.plan
    ways = [situation.authorities for situation in plan.activation.situations if situation.when == "send"]

    def can_send(county: str) -> bool:
        own = county_authorities(plan, county)
        return any(each.through or any(each.id in ids or not ids for ids in ways) for each in own)

    if plan.contacts.authorities and (without := [code for code in plan.counties if not can_send(code)]):
        yield Problem(
            ("contacts", "authorities"),
            "counties",
            f"the plan gives no way to send an alert from {series(map(describe, without), 'or', most=3)}",
            "Add an authority with levels: [local], its counties, and the route that it sends through.",
        )


def _steps(plan: Plan) -> Iterator[tuple[KeyPath, Step]]:
    for index, situation in enumerate(plan.activation.situations):
        for number, step in enumerate(situation.steps):
            yield ("activation", "situations", index, "steps", number), step


def _unknown(at: KeyPath, id: str, known: Collection[str], home: str) -> Iterator[Problem]:
    if id and id not in known:
        yield Problem(at, id, f"{id} is not among {home}", did_you_mean(id, known) or "Correct it, or add it there.")


_WARNINGS = {
    "draft-authority": "The plan does not let this sender use this event, or does not say that it may.",
    "draft-location": "A location is outside the sender's own or the plan's, or is in a form that the plan forbids.",
    "draft-length": """The text takes longer to read than the plan or a decoder allows.

        The time is an estimate, at 150 words a minute with each digit a word. A decoder need store only two minutes
        (47 CFR 11.33(a)(3)). Time your own reading if it is close.
        """,
    "draft-call-sign": """The text gives a station's call letters or frequency, and the plan forbids that.

        It finds the call letters of the plan's sources and licenses, any word shaped like a call sign with its
        suffix, a broadcast frequency beside FM, AM, MHz or kHz, and letters or a number after words such as "tune to".
        """,
    "draft-phone": "A text for phones is longer than its limit of 90 or 360 characters.",
    "draft-content": """The form leaves out the source, hazard, place, action or time.

        Only a form's fields or a CAP file's elements are judged. Free text is never read for its meaning: the
        report says which of the five it was not checked for, and JSON has those as `unchecked`.
        """,
}
DRAFT_RULES = {id: declare(id, "warning", description, command="draft") for id, description in _WARNINGS.items()}
