"""Check that what a plan restricts is not repeated where the public would read it."""

import datetime as dt
import re
from collections.abc import Iterable, Iterator
from pathlib import PurePosixPath

from msgspec.structs import replace

from easplan.analysis.editions import without_restricted
from easplan.analysis.secrets import PLACEHOLDER, Secret, Secrets, secrets_of
from easplan.plan.loader.load import LoadedPlan
from easplan.plan.loader.yaml_file import YamlFile
from easplan.plan.model import Contact, Procedure
from easplan.plan.model.texts import TextPath, texts
from easplan.rules.registry import Problem, rule
from easplan.util.findings import Position
from easplan.util.wording import series


@rule("restricted-text", "warning", needs=("contacts",), typo=True)
def restricted_text(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A restricted name, number or sentence is repeated in public text.

    The public edition withholds it there too. A number is recognized however it is punctuated, with or without its
    area code. A paraphrase is not recognized. It cannot be waived: reword the text, or lift the restriction.
    """
    if not (secrets := secrets_of(loaded.plan)):
        return
    any_of_them = Secrets().including(secrets)
    fix = f"The public edition prints {PLACEHOLDER} in its place. Reword this, or lift the restriction."
    # Every waiver is read, even one that the public edition drops, so that each keeps its place in the file.
    for path, text in texts(replace(without_restricted(loaded.plan).as_written, waivers=loaded.plan.waivers)):
        if any_of_them.appear_in(text):
            found = {secret: match.start() for secret in secrets if (match := re.search(secret.pattern, text))}
            at = _position(loaded, path, text[: min(found.values())])
            retitle = " Or retitle the procedure." if any(secret.field == "title" for secret in found) else ""
            yield Problem(at, "", f"this repeats {_describe_secrets(loaded, list(found))}", fix + retitle)


@rule("restricted-id", "error", needs=("contacts",), typo=True)
def restricted_id(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """An id holds a restricted name or number.

    Ids are in the site's addresses and files, so they cannot be withheld. It cannot be waived.
    """
    plan, errata = loaded.plan, loaded.plan.errata
    if not (secrets := [secret for secret in secrets_of(plan) if isinstance(secret.owner, Contact)]):
        return
    any_of_them = Secrets().including(secrets)
    declared: dict[tuple[str, str], Iterable[str]] = {
        ("sources", "sources"): plan.sources,
        ("areas", "areas"): plan.areas,
        ("activation", "scripts"): plan.activation.scripts,
        ("errata", "errata"): errata.errata,
        ("errata", "questions"): errata.questions,
        ("errata", "gaps"): errata.gaps,
    }
    for path, ids in declared.items():
        for id in filter(any_of_them.appear_in, ids):
            found = [secret for secret in secrets if re.search(secret.pattern, id)]
            at = loaded.locate((*path, id), key=True)
            yield Problem(at, "", f"this id holds {_describe_secrets(loaded, found)}", "Give it another id.")


def _describe_secrets(loaded: LoadedPlan, secrets: list[Secret]) -> str:
    """Return where the values are restricted. It never quotes them, since a finding may be read by anyone."""
    fields: dict[Contact | Procedure, dict[str, None]] = {}
    for secret in secrets:
        fields.setdefault(secret.owner, {})[secret.field] = None
    return series(f"the restricted {series(names)} of {_owner(loaded, owner)}" for owner, names in fields.items())


def _owner(loaded: LoadedPlan, owner: Contact | Procedure) -> str:
    if isinstance(owner, Procedure):
        return "a procedure"
    if owner not in loaded.plan.as_written.contacts.contacts:
        return "a contact of the state plan"
    at = loaded.locate(("contacts", "contacts", loaded.plan.contacts.contacts.index(owner)))
    return f"the contact on line {at.line} of {PurePosixPath(at.file).name}"


def _position(loaded: LoadedPlan, path: TextPath, before: str) -> Position:
    """Return where a text is. In a procedure's Markdown, that is the place that follows `before`."""
    if path[0] != "procedure":
        return loaded.locate(path)
    _, id, field, *_ = path
    document = _procedure_file(loaded, str(id))
    if field != "text":
        return document.locate((field,))
    return Position(document.file, document.body_line + before.count("\n"), len(before.rpartition("\n")[2]) + 1)


def _procedure_file(loaded: LoadedPlan, id: str) -> YamlFile:
    files = (document for document in loaded.documents.values() if document.kind == "procedure")
    return next(document for document in files if PurePosixPath(document.file).stem == id)
