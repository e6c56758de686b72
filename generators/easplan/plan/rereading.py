"""Read a plan again after a few of its files have changed, which is what a history does at every commit."""

from collections.abc import Mapping
from dataclasses import replace

from msgspec import structs

from easplan.plan.assemble import FIELDS, assemble, entry_faults
from easplan.plan.document import Document
from easplan.plan.folder import kind_of
from easplan.plan.normalise import declared_ids
from easplan.plan.reading import Reading


def reread(whole: Reading, changed: Mapping[str, bytes]) -> Reading | None:
    """None if the other files might now read differently, or anything is amiss: then only a full reading will do."""
    fresh = {}
    for name, data in changed.items():
        kind = kind_of(name) or ""
        document = fresh[name if kind == "procedure" else kind] = Document(kind, (whole.folder / name).as_posix())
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
