"""From a plan's files to its model, keeping what the rules need to point back at the text."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from easplan.plan.loader.assemble import assemble, entry_faults
from easplan.plan.loader.folder import OPTIONAL_FILES, PROCEDURES, REQUIRED_FILES, kind_of, plan_folder, read_files
from easplan.plan.loader.ids import Ids
from easplan.plan.loader.normalize import declared_ids
from easplan.plan.loader.tree import KeyPath
from easplan.plan.loader.yaml_file import YamlFile
from easplan.plan.model import FORMAT, Plan
from easplan.util.findings import Finding, InputError, Position, in_file_order
from easplan.util.wording import did_you_mean, series


@dataclass(frozen=True)
class LoadedPlan:
    """A plan as far as it could be read. Where `findings` is not empty, `plan` lacks the faulty parts."""

    plan: Plan
    folder: Path
    findings: tuple[Finding, ...]
    documents: Mapping[str, YamlFile]  # by kind, or for a procedure by its file's name
    ids: Ids  # every source and area declared, faulty ones too

    def is_whole(self, *kinds: str) -> bool:
        """Whether these files lost nothing in the reading, so that a rule may reason from what they lack."""
        if not self.findings:
            return True
        faulty = {document.kind for document in self.documents.values() if document.findings or not document.root}
        absent = set(REQUIRED_FILES) - self.documents.keys()
        return (faulty | absent).isdisjoint(kinds)

    def mentions(self, kind: str) -> Iterator[tuple[str, Position]]:
        """Every use of one kind of code or id (`location`, `source`, `event` ...), in any file."""
        for document in self.documents.values():
            for mention in document.mentions:
                if mention.kind == kind:
                    yield mention.value, Position(document.file, mention.node.line, mention.node.column)

    def locate(self, path: KeyPath, *, key: bool = False) -> Position:
        """`path` is a file's kind and then its keys, such as ("sources", "sources", "WJR-AM", "frequency")."""
        if document := self.documents.get(str(path[0])):
            return document.locate(path[1:], key=key)
        return self.locate(("plan",)) if path[0] != "plan" else Position((self.folder / "plan.yaml").as_posix())

    def whole_plan(self) -> Plan:
        if self.findings:
            raise InputError(*self.findings)
        return self.plan


def load_plan(plan: str | Path) -> Plan:
    """Read a plan, given its folder or its name under plans/. Raises InputError unless all of it can be read."""
    return read_folder(plan_folder(str(plan))).whole_plan()


def read_folder(folder: Path) -> LoadedPlan:
    files, findings = read_files(folder)
    return read_plan(folder, files, findings)


def read_plan(folder: Path, files: Mapping[str, bytes | None], unread: Sequence[Finding] = ()) -> LoadedPlan:
    """Read a plan from its files' contents, by name from its folder. The folder only names the plan and its files."""
    name = plan_name(folder)
    documents, misplaced = _parse(folder, files)
    if newer := _newer_format(documents.get("plan")):
        return LoadedPlan(assemble(name, {}), folder, (newer,), {}, Ids())
    sources, areas = (documents[kind].root if kind in documents else None for kind in ("sources", "areas"))
    ids = declared_ids(sources, areas)
    for document in documents.values():
        document.conform(ids)
    if monitoring := documents.get("monitoring"):
        monitoring.findings += entry_faults(monitoring)
    findings = [*unread, *misplaced, *_bad_name(name, folder), *(f for d in documents.values() for f in d.findings)]
    return LoadedPlan(assemble(name, documents), folder, tuple(in_file_order(findings)), documents, ids)


def plan_name(folder: Path) -> str:
    return folder.name if folder.name not in ("", "..") else folder.resolve().name


def _parse(folder: Path, files: Mapping[str, bytes | None]) -> tuple[dict[str, YamlFile], list[Finding]]:
    documents: dict[str, YamlFile] = {}
    findings = []
    strays = [name for name in sorted(files) if kind_of(name) is None]
    for name, data in sorted(files.items()):
        if (kind := kind_of(name)) is None:
            continue
        document = YamlFile(kind, (folder / name).as_posix())
        first = documents.setdefault(name if kind == "procedure" else kind, document)
        if first is not document:
            message = f"this plan also has {PurePosixPath(first.file).name}"
            findings.append(Finding("schema", Position(document.file), message, "Keep one of the two."))
        elif data is not None:
            document.parse(data)
    missing = [f"{kind}.yaml" for kind in REQUIRED_FILES if kind not in documents]
    findings += [_stray(folder, name) for name in strays]
    for name in missing:
        fix = f"Every plan has {series(f'{kind}.yaml' for kind in REQUIRED_FILES)}."
        findings.append(Finding("schema", Position((folder / name).as_posix()), f"{name} is missing", fix))
    return documents, findings


def _stray(folder: Path, name: str) -> Finding:
    names = [f"{kind}.yaml" for kind in REQUIRED_FILES + OPTIONAL_FILES]
    stem = did_you_mean(name.partition(".")[0], REQUIRED_FILES + OPTIONAL_FILES).replace("?", ".yaml?")
    fix = stem or f"Rename it or move it out. A plan holds {series(names)}, and Markdown files in {PROCEDURES}/."
    return Finding(
        "schema", Position((folder / name).as_posix()), f"{name} is not a file of a plan, so it is not read", fix
    )


def _bad_name(name: str, folder: Path) -> Iterator[Finding]:
    if not re.fullmatch(r"\w[\w. -]*", name):
        message = f"the folder's name, {name}, cannot be part of a web address"
        yield Finding("schema", Position((folder / "plan.yaml").as_posix()), message, "Use letters, digits and dashes.")


def _newer_format(about: YamlFile | None) -> Finding | None:
    """A newer format's files would only give a flood of false findings, so this is the one finding."""
    node = about.root.child("format") if about and about.root else None
    if about and node and re.fullmatch("[0-9]{1,9}", node.typed) and int(node.typed) > FORMAT:
        message = f"this plan is in format {node.typed}, which is newer than this easplan reads (format {FORMAT})"
        return Finding("schema", node.at(about.file), message, "Upgrade easplan.")
    return None
