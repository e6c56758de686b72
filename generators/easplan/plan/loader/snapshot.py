"""Hold a plan's files as they were at one moment, and load them when they are first needed."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from msgspec import structs

from easplan.plan.loader.folder import EXTRACTS, PICTURE, kind_of, read_files
from easplan.plan.loader.ids import declared_ids, id_key
from easplan.plan.loader.load import (
    FIELD_OF_FILE,
    LoadedPlan,
    assemble,
    assignment_findings,
    load_files,
    plan_name,
    state_beside,
)
from easplan.plan.loader.yaml_file import YamlFile
from easplan.plan.model import Plan
from easplan.util.findings import Finding
from easplan.util.saving import save_all

DELETED = b""  # the content of a file that an edit removes


@dataclass(eq=False)
class Snapshot:
    folder: Path  # names the plan and its files; for a commit, nothing need be there
    files: Mapping[str, bytes | None]
    unread: tuple[Finding, ...] = ()
    state: Plan | None = None  # the one that it inherits, as that was at the same moment

    def __reduce__(self) -> tuple[type["Snapshot"], tuple[object, ...]]:
        """Pickle only the files, so that another process loads them itself."""
        return Snapshot, (self.folder, self.files, self.unread, self.state)

    def is_same(self, other: "Snapshot") -> bool:
        """Return whether two snapshots have the same files, under the same state plan."""
        return (self.files, self.unread, self.state) == (other.files, other.unread, other.state)

    @property
    def name(self) -> str:
        return plan_name(self.folder)

    @cached_property
    def loaded(self) -> LoadedPlan:
        return load_files(self.folder, self.files, self.unread, self.state)

    def load_reusing(self, known: "Snapshot") -> None:
        """Load this snapshot quickly, by parsing only the files that differ from those of `known`."""
        if known.loads and not self.unread and (known.folder, known.files.keys()) == (self.folder, self.files.keys()):
            changed = {name: data for name, data in self.files.items() if data and data != known.files[name]}
            if all(self.files.values()) and (loaded := _reload(known.loaded, changed)):
                self.loaded = loaded

    @property
    def plan(self) -> Plan:
        """Return the plan, as far as it could be loaded."""
        return self.loaded.plan

    @property
    def loads(self) -> bool:
        """Return whether all of the plan could be loaded."""
        return not self.loaded.findings

    def edits_to(self, new: "Snapshot") -> dict[Path, bytes]:
        """Return the content of each file that is new or different in `new`, and DELETED for a lost procedure."""
        lost = {name: DELETED for name in self.files if name not in new.files and kind_of(name) == "procedure"}
        changed = {name: data for name, data in new.files.items() if data and data != self.files.get(name)}
        return {self.folder / name: data for name, data in (changed | lost).items()}

    def save(self, edits: Mapping[Path, bytes]) -> None:
        """Write edits to this plan, all or none. Raise SaveError if any of its files has changed since it was read.

        Every command that edits a plan writes through this.
        """
        read = {self.folder / name: data for name, data in self.files.items() if data is not None}
        save_all(edits, dict.fromkeys(edits) | read)
        for path in (path for path, data in edits.items() if data == DELETED):
            path.unlink()  # it was emptied with the rest, so a kill before this leaves a file that the check reports


def snapshot_folder(folder: Path) -> Snapshot:
    files, unread = read_files(folder)
    return Snapshot(folder, files, tuple(unread), state_beside(folder, files))


def _reload(previous: LoadedPlan, changed: Mapping[str, bytes]) -> LoadedPlan | None:
    """Return `previous` with these files changed, or None if a fault, an id or an extract calls for a full load."""
    if previous.plan.inherited or any(name.lower() in EXTRACTS or kind_of(name) == PICTURE for name in changed):
        return None
    fresh = {}
    for name, data in changed.items():
        kind = kind_of(name) or ""
        document = fresh[name if kind == "procedure" else kind] = YamlFile(kind, (previous.folder / name).as_posix())
        document.parse(data)
    documents = {**previous.documents, **fresh}
    ids = previous.ids
    if fresh.keys() & {"sources", "areas"}:
        ids = declared_ids(documents["sources"].root, documents["areas"].root)
        respelled = {key for key, _ in ids.sources.items() ^ previous.ids.sources.items()}
        mentions = (mention for key in documents.keys() - fresh.keys() for mention in documents[key].mentions)
        if ids.areas != previous.ids.areas or (respelled and any(id_key(m.node.typed) in respelled for m in mentions)):
            return None
    for document in fresh.values():
        document.normalize_and_validate(ids)
        if document.findings or (document.kind == "monitoring" and any(assignment_findings(document))):
            return None
    if fresh.keys() <= FIELD_OF_FILE.keys():  # reused parts are also the quickest to compare
        part = assemble(previous.plan.name, fresh)
        plan = structs.replace(
            previous.plan, **{FIELD_OF_FILE[kind]: getattr(part, FIELD_OF_FILE[kind]) for kind in fresh}
        )
    else:
        extracts = {kind: getattr(previous.plan, kind) for kind in (*EXTRACTS.values(), "pictures")}
        plan = structs.replace(assemble(previous.plan.name, documents), **extracts)
    return None if plan.about.inherits else replace(previous, plan=plan, documents=documents, ids=ids)
