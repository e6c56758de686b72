"""Build a plan's model from its files, with the positions that the rules need to point back at the text."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Any

import msgspec
from msgspec import structs

from easplan.eas import locations
from easplan.eas.county_names import is_name_of
from easplan.plan.inheriting import inherit, with_extracts_of
from easplan.plan.loader.extracts import read_extract
from easplan.plan.loader.folder import (
    EXTRACTS,
    OPTIONAL_FILES,
    PICTURE,
    PROCEDURES,
    REQUIRED_FILES,
    is_plan,
    kind_of,
    plan_folder,
    read_files,
)
from easplan.plan.loader.ids import Ids, declared_ids
from easplan.plan.loader.pictures import read_picture
from easplan.plan.loader.tree import KeyPath, YamlNode
from easplan.plan.loader.yaml_file import YamlFile
from easplan.plan.model import FORMAT, SCOPE_KEYS, TOPICS, Duration, LocalPlan, Plan
from easplan.plan.values import seconds_in
from easplan.util.findings import Finding, InputError, Position, in_file_order
from easplan.util.wording import did_you_mean, series

_PLAN_NAME = re.compile(r"\w[\w. -]*")

# What stands in for a required key that could not be read. Such a plan is only ever checked, never used.
_PLACEHOLDERS: dict[str, dict[str, Any]] = {
    "plan": {"format": FORMAT, "title": "", "kind": "local", "states": [], "version": "", "effective": ""},
    "tests": {"timezone": "Etc/UTC"},
}

# The files that each fill one field of the plan by themselves, with the name of that field.
FIELD_OF_FILE = {
    field.encode_name: field.name
    for field in structs.fields(Plan)
    if field.required and hasattr(field.type, "__struct_fields__")
}


@dataclass(frozen=True)
class LoadedPlan:
    """A plan as far as it could be read. Where `findings` is not empty, `plan` lacks the faulty parts."""

    plan: Plan
    folder: Path
    findings: tuple[Finding, ...]
    documents: Mapping[str, YamlFile]  # by kind, or for a procedure by its file's name
    ids: Ids  # every source and area declared, faulty ones too

    def is_complete(self, *kinds: str) -> bool:
        """Return whether these files loaded without loss, so that a rule may reason from what they lack."""
        if not self.findings:
            return True
        faulty = {document.kind for document in self.documents.values() if document.findings or not document.root}
        absent = set(REQUIRED_FILES) - self.documents.keys()
        return (faulty | absent).isdisjoint(kinds)

    def mentions(self, kind: str) -> Iterator[tuple[str, Position]]:
        """Yield every use of one kind of code or id (`location`, `source`, `event` ...), in any file."""
        for document in self.documents.values():
            for mention in document.mentions:
                if mention.kind == kind:
                    yield mention.value, Position(document.file, mention.node.line, mention.node.column)

    def locate(self, path: KeyPath, *, key: bool = False) -> Position:
        """Return the position of a value. `path` is a file's kind and then its keys, as in ("plan", "version")."""
        if document := self.documents.get(str(path[0])):
            return document.locate(path[1:], key=key)
        return self.locate(("plan",)) if path[0] != "plan" else Position((self.folder / "plan.yaml").as_posix())

    def require_plan(self) -> Plan:
        """Return the plan. Raise InputError if any of it could not be loaded."""
        if self.findings:
            raise InputError(*self.findings)
        return self.plan


def load_plan(plan: str | Path) -> Plan:
    """Read a plan, given its folder or its name under plans/. Raises InputError unless all of it can be read."""
    folder = plan_folder(str(plan))
    return with_local_plans(load_folder(folder).require_plan(), folder)


def load_folder(folder: Path) -> LoadedPlan:
    """Load as much as possible of the plan in a folder."""
    files, findings = read_files(folder)
    return load_files(folder, files, findings, state_beside(folder, files))


def inherited_name(files: Mapping[str, bytes | None]) -> str:
    """Return the name of the plan that these files inherit, or ""."""
    about = YamlFile("plan", "")
    about.parse(next((data for name, data in sorted(files.items()) if data and kind_of(name) == "plan"), b""))
    return _inherits(about)


def _inherits(about: YamlFile | None) -> str:
    keys = about.root.value if about and about.root and isinstance(about.root.value, dict) else {}
    name = next((node.typed.strip() for key, node in keys.items() if key.lower() == "inherits"), "")
    return name if _PLAN_NAME.fullmatch(name) else ""  # the schema refuses any other, such as a path


def state_folder(folder: Path, name: str) -> Path:
    """Return where the plan of this name is, for the local plan in a folder."""
    return folder.with_name(name) if folder.name not in ("", "..") else folder / ".." / name


def state_beside(folder: Path, files: Mapping[str, bytes | None]) -> Plan | None:
    """Return the plan on disk that these files inherit, or None if there is none that loads."""
    if not (name := inherited_name(files)) or not is_plan(beside := state_folder(folder, name)):
        return None
    state = load_files(beside, *read_files(beside))
    return None if state.findings else state.plan


def with_local_plans(plan: Plan, folder: Path) -> Plan:
    """Return a plan with a note of each one beside its folder that inherits it, for its stations to be told."""
    found = []
    for about in sorted(state_folder(folder, "any").parent.glob("*/plan.y*ml")) if plan.about.kind == "state" else ():
        with suppress(OSError):  # a neighbor that cannot be read is no fault of this plan
            if about.is_file() and inherited_name({about.name: about.read_bytes()}) == plan.name:
                local = load_files(about.parent, *read_files(about.parent), plan).plan
                named = tuple(id for id, source in local.sources.items() if source.areas)
                found.append(LocalPlan(local.name, local.short_title, tuple(local.counties), named))
    return structs.replace(plan, local_plans=tuple(found)) if found else plan


def load_files(
    folder: Path, files: Mapping[str, bytes | None], unread: Sequence[Finding] = (), state: Plan | None = None
) -> LoadedPlan:
    """Read a plan from its files' contents, by name from its folder. The folder only names the plan and its files.

    `state` is the plan that the files inherit, if they name one.
    """
    name = plan_name(folder)
    documents, misplaced = _parse(folder, files)
    about = documents.get("plan")
    if fault := _newer_format(about) or _no_state_plan(about, state):
        return LoadedPlan(assemble(name, {}), folder, (fault,), {}, Ids())
    state = state if _inherits(about) else None
    sources, areas = (documents[kind].root if kind in documents else None for kind in ("sources", "areas"))
    ids = declared_ids(sources, areas, state.sources if state else ())
    for document in documents.values():
        document.normalize_and_validate(ids)
    if monitoring := documents.get("monitoring"):
        monitoring.findings += assignment_findings(monitoring)
    plan, damaged = _with_extracts(assemble(name, documents), folder, files)
    findings = [
        *unread,
        *misplaced,
        *damaged,
        *_bad_name(name, folder),
        *(f for d in documents.values() for f in d.findings),
    ]
    plan = inherit(with_extracts_of(state, plan), state) if state else plan
    return LoadedPlan(plan, folder, tuple(in_file_order(findings)), documents, ids)


def _with_extracts(plan: Plan, folder: Path, files: Mapping[str, bytes | None]) -> tuple[Plan, list[Finding]]:
    """Return the plan with each of its extracts and pictures that is whole, and the findings about the others."""
    findings: list[Finding] = []
    for name, data in sorted(files.items()):
        file = folder / name
        try:
            if (kind := EXTRACTS.get(name.lower())) and data is not None:
                plan = structs.replace(plan, **{kind: read_extract(kind, data, file.as_posix())})
            elif kind_of(name) == PICTURE and data is not None:
                plan = structs.replace(plan, pictures=(*plan.pictures, read_picture(file.name, data, file.as_posix())))
        except InputError as error:
            findings += error.findings
    return plan, findings


def plan_name(folder: Path) -> str:
    return folder.name if folder.name not in ("", "..") else folder.resolve().name


def _parse(folder: Path, files: Mapping[str, bytes | None]) -> tuple[dict[str, YamlFile], list[Finding]]:
    documents: dict[str, YamlFile] = {}
    findings = []
    unknown = [name for name in sorted(files) if kind_of(name) is None]
    for name, data in sorted(files.items()):
        if (kind := kind_of(name)) is None or kind == PICTURE or name.lower() in EXTRACTS:
            continue
        document = YamlFile(kind, (folder / name).as_posix())
        first = documents.setdefault(name if kind == "procedure" else kind, document)
        if first is not document:
            message = f"this plan also has {PurePosixPath(first.file).name}"
            findings.append(Finding("schema", Position(document.file), message, "Keep one of the two."))
        elif data is not None:
            document.parse(data)
    missing = [f"{kind}.yaml" for kind in REQUIRED_FILES if kind not in documents]
    findings += [_unknown_file(folder, name) for name in unknown]
    for name in missing:
        fix = f"Every plan has {series(f'{kind}.yaml' for kind in REQUIRED_FILES)}."
        findings.append(Finding("schema", Position((folder / name).as_posix()), f"{name} is missing", fix))
    return documents, findings


def _unknown_file(folder: Path, name: str) -> Finding:
    names = [f"{kind}.yaml" for kind in REQUIRED_FILES + OPTIONAL_FILES]
    stem = did_you_mean(name.partition(".")[0], REQUIRED_FILES + OPTIONAL_FILES).replace("?", ".yaml?")
    holds = f"{series(names)}, and Markdown files in {PROCEDURES}/, with any PNG or JPEG pictures"
    fix = stem or f"Rename it or move it out. A plan holds {holds}."
    return Finding(
        "schema", Position((folder / name).as_posix()), f"{name} is not a file of a plan, so it is not read", fix
    )


def _bad_name(name: str, folder: Path) -> Iterator[Finding]:
    if not _PLAN_NAME.fullmatch(name):
        message = f"the folder's name, {name}, cannot be part of a web address"
        yield Finding("schema", Position((folder / "plan.yaml").as_posix()), message, "Use letters, digits and dashes.")


def _newer_format(about: YamlFile | None) -> Finding | None:
    """Return the finding for a format newer than this one, whose files would only give a flood of false findings."""
    node = about.root.child("format") if about and about.root else None
    if about and node and re.fullmatch("[0-9]{1,9}", node.typed) and int(node.typed) > FORMAT:
        message = f"this plan is in format {node.typed}, which is newer than this easplan reads (format {FORMAT})"
        return Finding("schema", node.at(about.file), message, "Upgrade easplan.")
    return None


def _no_state_plan(about: YamlFile | None, state: Plan | None) -> Finding | None:
    """Return the finding for a plan that cannot inherit the one it names, without which little of it makes sense."""
    if about is None or not (name := _inherits(about)):
        return None
    at, kind = about.locate(("inherits",)), about.root.child("kind") if about.root else None
    if kind and kind.typed.lower() == "state":
        return Finding("schema", at, "a state plan cannot inherit another", "Set kind: local, or remove inherits.")
    if state is None or state.name != name:
        fix = f"Keep the two folders side by side. If they are, run: easplan check {name}"
        return Finding("schema", at, f"this plan inherits {name}, which is not beside it or does not load", fix)
    if state.about.kind != "state":
        return Finding("schema", at, f"{name} is a local plan, and only a state plan can be inherited")
    return None


def assemble(name: str, documents: Mapping[str, YamlFile]) -> Plan:
    """Build the typed model from validated files."""

    def data(key: str) -> dict[str, Any]:
        root = documents[key].root if key in documents else None
        return _PLACEHOLDERS.get(key, {}) | (root.data() if root and isinstance(root.value, dict) else {})

    fields = {kind: data(kind) for kind in FIELD_OF_FILE}
    areas, sources, monitoring = fields["areas"], fields["sources"], fields["monitoring"]
    for id, record in (*areas.get("areas", {}).items(), *sources.get("sources", {}).items()):
        record["id"] = id
    for counties in (
        areas.get("unassigned", {}),
        *(a.get("counties", {}) for a in areas.get("areas", {}).values()),
    ):
        _normalize_county_names(counties)
    for assignment in monitoring.get("assignments", []):
        for need in assignment.keys() & {"required", "recommended"}:
            assignment[need] = [_as_choice(entry) for entry in assignment[need] if entry.keys() & {"source", "any_of"}]
    procedures = [
        {"id": PurePosixPath(key).stem, "text": document.body, **data(key)}
        for key, document in documents.items()
        if document.kind == "procedure" and not document.findings and document.root
    ]
    procedures.sort(key=lambda each: (each.get("order", math.inf), TOPICS.index(each["topics"][0]), each["id"]))
    files = {"name": name, **fields, "waivers": data("waivers").get("waivers", []), "procedures": procedures}
    return msgspec.convert(files, Plan, dec_hook=lambda _, text: Duration(seconds_in(text)))


def _normalize_county_names(counties: dict[str, str]) -> None:
    for code, name in counties.items():
        if (place := locations.lookup(code)) and is_name_of(name, place):
            counties[code] = place.name


def _as_choice(entry: dict[str, Any]) -> dict[str, Any]:
    """Return an entry with `any_of`. One source is a choice of one, so the model has a single kind of entry."""
    return {"any_of": [entry["source"]]} | entry if "source" in entry else entry


def assignment_findings(monitoring: YamlFile) -> Iterator[Finding]:
    """Yield findings for an assignment's contradictory keys, which a schema could only report as `oneOf` noise."""
    if monitoring.findings or monitoring.root is None:
        return  # a value that was removed would look like a missing one
    for assignment in _items(monitoring.root, "assignments"):
        faults = [(scope, _scope_fault(scope.data()))] if (scope := assignment.child("for")) else []
        for entry in (*_items(assignment, "required"), *_items(assignment, "recommended")):
            faults.append((entry.child("choose") or entry, _entry_fault(entry.data())))
        yield from (Finding("schema", node.at(monitoring.file), *fault) for node, fault in faults if fault)


def _scope_fault(scope: dict[str, Any]) -> tuple[str, str] | None:
    if len(scope.keys() & SCOPE_KEYS) != 1:
        return "an assignment is for one of stations, counties, area or roles", "Give exactly one of those keys."
    return None


def _entry_fault(entry: dict[str, Any]) -> tuple[str, str] | None:
    if ("source" in entry) == ("any_of" in entry):
        return "an entry is either one source or a choice", "Give source or any_of, and not both."
    if "via" in entry and len(_as_choice(entry)["any_of"]) > 1:
        return "via is for one source, and this is a choice", "List the stations to tune to under any_of, without via."
    offered, chosen = len(_as_choice(entry)["any_of"]), entry.get("choose", 1)
    if chosen > offered:
        return f"this asks for {chosen} sources and offers {offered}", "Lower choose, or list more under any_of."
    return None


def _items(node: YamlNode, key: str) -> list[YamlNode]:
    child = node.child(key)
    return child.value if child and isinstance(child.value, list) else []
