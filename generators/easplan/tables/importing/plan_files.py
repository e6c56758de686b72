"""Turn the three files that an import edits into plain data, and that data back into files."""

from decimal import Decimal
from pathlib import PurePosixPath

import yaml

from easplan.plan.edit.splice import rewrite
from easplan.plan.loader.snapshot import Snapshot
from easplan.tables.importing.draft import Data
from easplan.tables.importing.entries import compact_entry
from easplan.util.findings import Finding, InputError, Position

_KINDS = ("areas", "sources", "monitoring")


def contents(plan: Snapshot) -> dict[str, Data]:
    """Return the data of the three files that an import edits, in the short forms that a person writes."""
    files = {kind: root.data() for kind in _KINDS if (root := plan.loaded.documents[kind].root)}
    for source in files["sources"]["sources"].values():
        if "frequency" in source:
            source["frequency"] = Decimal(source["frequency"])
    for assignment in files["monitoring"]["assignments"]:
        if len(assignment["for"].get("area", ())) == 1:
            assignment["for"]["area"] = assignment["for"]["area"][0]
        for key in assignment.keys() & {"required", "recommended"}:
            assignment[key] = list(map(compact_entry, assignment[key]))
    return files


def rewritten(plan: Snapshot, after: dict[str, Data]) -> Snapshot:
    """Return the plan with its files edited, after reading them back: a YAML alias could spread an edit."""
    files, before = dict(plan.files), contents(plan)
    changed = [kind for kind in _KINDS if before[kind] != after[kind]]
    for kind in changed:
        name = PurePosixPath(plan.loaded.documents[kind].file).name
        try:
            files[name] = rewrite(files[name] or b"", before[kind], after[kind])
        except yaml.YAMLError:
            raise not_editable(plan, kind) from None
    result = Snapshot(plan.folder, files) if changed else plan
    reread = contents(result) if result.loads else {}
    for kind in changed:
        if result.loaded.documents[kind].findings or reread.get(kind, after[kind]) != after[kind]:
            raise not_editable(result, kind)
    result.loaded.require_plan()
    return result


def not_editable(plan: Snapshot, kind: str) -> InputError:
    """Return the error for a file that would be wrong after an edit."""
    document = plan.loaded.documents[kind]
    fix = "If it uses YAML anchors (& and *), write those values out. Otherwise make this change by hand."
    fix = f"It would have this fault: {document.findings[0].message}." if document.findings else fix
    message = "this file cannot be changed safely, so nothing is written"
    return InputError(Finding("sheet", Position(document.file), message, fix))
