"""A plan's files at one moment, loaded when they are first needed."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from msgspec import structs

from easplan.plan.loader.assemble import FIELDS, assemble, entry_faults
from easplan.plan.loader.folder import kind_of, read_files
from easplan.plan.loader.load import LoadedPlan, plan_name, read_plan
from easplan.plan.loader.normalize import declared_ids
from easplan.plan.loader.yaml_file import YamlFile
from easplan.plan.model import Plan
from easplan.util.findings import Finding


@dataclass(eq=False)
class Snapshot:
    folder: Path  # names the plan and its files; for a commit, nothing need be there
    files: Mapping[str, bytes | None]
    unread: tuple[Finding, ...] = ()

    def __reduce__(self) -> tuple[type["Snapshot"], tuple[object, ...]]:
        """Another process gets the files alone, and reads them itself."""
        return Snapshot, (self.folder, self.files, self.unread)

    @property
    def name(self) -> str:
        return plan_name(self.folder)

    @cached_property
    def reading(self) -> LoadedPlan:
        return read_plan(self.folder, self.files, self.unread)

    def read_beside(self, known: "Snapshot") -> None:
        """Save time by reading only the files that differ from those of another moment."""
        if known.loads and not self.unread and (known.folder, known.files.keys()) == (self.folder, self.files.keys()):
            changed = {name: data for name, data in self.files.items() if data and data != known.files[name]}
            if all(self.files.values()) and (reading := _reload(known.reading, changed)):
                self.reading = reading

    @property
    def plan(self) -> Plan:
        """As far as it could be read."""
        return self.reading.plan

    @property
    def loads(self) -> bool:
        return not self.reading.findings


def snapshot_folder(folder: Path) -> Snapshot:
    files, unread = read_files(folder)
    return Snapshot(folder, files, tuple(unread))


def _reload(whole: LoadedPlan, changed: Mapping[str, bytes]) -> LoadedPlan | None:
    """None if the other files might now read differently, or anything is amiss: then only a full reading will do."""
    fresh = {}
    for name, data in changed.items():
        kind = kind_of(name) or ""
        document = fresh[name if kind == "procedure" else kind] = YamlFile(kind, (whole.folder / name).as_posix())
        document.parse(data)
    documents = {**whole.documents, **fresh}
    if fresh.keys() & {"sources", "areas"}:
        ids = declared_ids(documents["sources"].root, documents["areas"].root)
        if (ids.sources, ids.areas) != (whole.ids.sources, whole.ids.areas):
            return None
    for document in fresh.values():
        document.conform(whole.ids)
        if document.findings or (document.kind == "monitoring" and any(entry_faults(document))):
            return None
    if fresh.keys() <= FIELDS.keys():  # parts that are kept are also the quickest to compare
        part = assemble(whole.plan.name, fresh)
        plan = structs.replace(whole.plan, **{FIELDS[kind]: getattr(part, FIELDS[kind]) for kind in fresh})
    else:
        plan = assemble(whole.plan.name, documents)
    return replace(whole, plan=plan, documents=documents)
