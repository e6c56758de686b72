"""Give stations new call signs, in every file of the plan that names them."""

import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from easplan.eas.broadcast import call_sign_fault, canonical_call_sign
from easplan.plan import values
from easplan.plan.edit.splice import replace_scalars
from easplan.plan.loader.folder import EXTRACTS
from easplan.plan.loader.ids import id_key
from easplan.plan.loader.snapshot import Snapshot
from easplan.plan.loader.tree import YamlNode
from easplan.plan.model import CALL_SIGN_SERVICES, Plan
from easplan.tables.importing.draft import Draft
from easplan.tables.importing.plan_files import contents, not_editable, rewritten
from easplan.tables.importing.second_edition import NAMING_SOURCES, is_same_station
from easplan.util.encoding import decode
from easplan.util.findings import Finding, Position, UsageError
from easplan.util.wording import did_you_mean, series


def parse_renames(texts: Sequence[str], plan: Plan) -> dict[str, str]:
    """Return the new id for each old one, from words like OLD=NEW. One that has already been made is left out."""
    renames: dict[str, str] = {}
    for text in texts:
        old, equals, new = (part.strip() for part in text.partition("="))
        if not (old and equals and new):
            raise UsageError(f"--rename {text} is not two call signs. Write it like --rename WAAA-FM=WBBB-FM.")
        if (id := _listed(old, plan)) is None:
            if _listed(new, plan):
                continue
            raise UsageError(f"The plan has no {old} to rename. {did_you_mean(old, plan.sources)}".strip())
        if renames.setdefault(id, new := _new_id(id, new, plan)) != new or list(renames.values()).count(new) > 1:
            raise UsageError(f"--rename {text} disagrees with another --rename.")
    for old, new in renames.items():
        if (
            new in plan.sources
            and new not in renames
            and not is_same_station(plan, plan.sources[old], plan.sources[new])
        ):
            raise UsageError(f"{old} cannot become {new}, which is another station of the plan.")
    return {old: new for old, new in renames.items() if old != new}


def _listed(text: str, plan: Plan) -> str | None:
    exact = [id for id in plan.sources if id_key(id) == id_key(text)]
    found = exact or [id for id in plan.sources if id.partition("-")[0] == text.upper()]
    if len(found) > 1:
        raise UsageError(f"{text} could be {series(found, 'or')}. Write it in full.")
    return found[0] if found else None


def _new_id(old: str, text: str, plan: Plan) -> str:
    service = plan.sources[old].service
    if service not in CALL_SIGN_SERVICES:
        if not re.fullmatch("[A-Za-z][A-Za-z0-9-]*", text):
            raise UsageError(f"{text} cannot be an id. Use letters, digits and dashes.")
        return text
    if fault := call_sign_fault(new := values.call_sign(text), service):
        raise UsageError(fault)
    _, dash, suffix = old.partition("-")
    return new + dash + suffix if new.isalpha() and canonical_call_sign(old) else new


def rename(plan: Snapshot, renames: Mapping[str, str]) -> Snapshot:
    """Return the plan with these ids changed wherever they are used. Comments and prose are left as they are."""
    if not renames:
        return plan
    plan = _without_duplicates(plan, renames)
    files = dict(plan.files)
    for kind, document in plan.loaded.documents.items():
        nodes = [(each.node, each.value) for each in document.mentions if each.kind in NAMING_SOURCES]
        changes = [(node, renames[id]) for node, id in nodes if id in renames]
        if kind == "sources" and document.root:
            changes += _call_signs(document.root, renames)
        if changes:
            name = Path(document.file).relative_to(plan.folder).as_posix()
            files[name] = replace_scalars(files[name] or b"", changes)
    result = Snapshot(plan.folder, files)
    for kind, document in result.loaded.documents.items():
        used = {each.value for each in document.mentions if each.kind in NAMING_SOURCES}
        if document.findings or used & (renames.keys() - renames.values()):
            raise not_editable(result, kind)
    return result


def _call_signs(root: YamlNode, renames: Mapping[str, str]) -> Iterator[tuple[YamlNode, str]]:
    for old, new in renames.items():
        entry = sources.child(old) if (sources := root.child("sources")) else None
        if entry and (node := entry.child("call_sign")) and canonical_call_sign(new):
            yield node, new


def _without_duplicates(plan: Snapshot, renames: Mapping[str, str]) -> Snapshot:
    """Merge into each station the entry that an earlier import, with no --rename, added under its new call sign."""
    draft = Draft(plan.plan, contents(plan))
    for old, new in renames.items():
        if new in draft.sources and new not in renames:
            draft.sources[old] |= draft.sources.pop(new)
            scopes = [each["for"] for each in draft.assignments if "stations" in each["for"]]
            if any(new in scope["stations"] for scope in scopes):  # the newer assignment stands
                for scope in scopes:
                    scope["stations"] = [id for id in scope["stations"] if id != old]
                draft.assignments[:] = [each for each in draft.assignments if each["for"].get("stations") != []]
    return rewritten(plan, draft.files)


def old_call_sign_warnings(plan: Snapshot, renames: Mapping[str, str]) -> Iterator[Finding]:
    """Yield a warning for each old call sign that a note, a sender ID or a procedure still has."""
    texts = {
        (plan.folder / name).as_posix(): decode(data, name).split("\n")
        for name, data in plan.files.items()
        if data and renames and name.lower() not in EXTRACTS
    }
    for old, new in renames.items():
        letters = old.partition("-")[0] if canonical_call_sign(old) else old
        others = [id for id in plan.plan.sources if id.partition("-")[0] == letters]
        pattern = re.compile(rf"\b(?!{'|'.join(map(re.escape, others)) or '$'}){re.escape(letters)}\b")
        found = [
            Position(file, n)
            for file, lines in texts.items()
            for n, line in enumerate(lines, 1)
            if pattern.search(line)
        ]
        if found:
            where = series((f"{Path(at.file).name}:{at.line}" for at in found), most=6)
            fix = "A sender ID, a note or a procedure is not changed for you. Correct those that are not history."
            yield Finding(
                "sheet", found[0], f"{old} is now {new}, and {letters} is still written at {where}", fix, "warning"
            )
