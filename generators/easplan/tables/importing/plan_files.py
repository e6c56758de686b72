"""Turn the three files that an import edits into plain data, and that data back into files."""

from collections.abc import Iterator
from contextlib import contextmanager
from copy import deepcopy
from decimal import Decimal
from pathlib import PurePosixPath

import msgspec
import yaml

from easplan.plan.edit.contents import contents_of
from easplan.plan.edit.splice import rewrite
from easplan.plan.inheriting import ADDED_TO
from easplan.plan.loader.snapshot import Snapshot
from easplan.plan.model import SCOPE_KEYS, AreasFile, Plan, SourcesFile
from easplan.tables.importing.entries import compact_entry
from easplan.tables.importing.records import Data
from easplan.util.findings import Finding, InputError, Position

SOURCE_LISTS = ("required", "recommended", "alternates")

_KINDS = ("areas", "sources", "monitoring")


def contents(plan: Snapshot) -> dict[str, Data]:
    """Return the data of the three files that an import edits, in the short forms that a person writes."""
    files = {kind: root.data() for kind in _KINDS if (root := plan.loaded.documents[kind].root)}
    for source in files["sources"]["sources"].values():
        _with_decimal(source)
    for assignment in files["monitoring"]["assignments"]:
        if len(assignment["for"].get("area", ())) == 1:
            assignment["for"]["area"] = assignment["for"]["area"][0]
        for key in assignment.keys() & {"required", "recommended"}:
            assignment[key] = list(map(compact_entry, assignment[key]))
    return files


@contextmanager
def inherited_sources(plan: Plan, sources: dict[str, Data]) -> Iterator[None]:
    """Add the state plan's sources to a local plan's while tables are merged, then leave only what is its own."""
    if (state := plan.state_plan) is None:
        yield
        return
    written, merged = (
        deepcopy(sources),
        contents_of(msgspec.structs.replace(plan, inherited=None))["sources"]["sources"],
    )
    taken = {id: _with_decimal(deepcopy(merged[id])) for id in state.sources}
    sources.update(deepcopy(taken))
    yield
    for id, before in taken.items():
        after, own = sources[id], written.get(id, {})
        for key in (key for key in before | after if before.get(key) != after.get(key)):
            value, theirs = after.get(key), getattr(state.sources[id], key)
            is_added = key in ADDED_TO and value
            set_key(own, key, ([each for each in after[key] if each not in theirs] or None) if is_added else value)
        if own:
            sources[id] = own if id in written else {"service": after["service"], **own}
        else:
            del sources[id]


def _with_decimal(source: Data) -> Data:
    if "frequency" in source:
        source["frequency"] = Decimal(source["frequency"])
    return source


def with_places(plan: Plan, files: dict[str, Data]) -> Plan:
    """Return the plan with the areas and sources of this data, to ask where a station now is."""
    areas, sources = ({id: each | {"id": id} for id, each in files[kind][kind].items()} for kind in _KINDS[:2])
    return msgspec.structs.replace(
        plan,
        areas=msgspec.convert({**files["areas"], "areas": areas}, AreasFile),
        sources=msgspec.convert({"sources": sources}, SourcesFile),
    )


def set_key(entry: Data, key: str, value: object) -> None:
    """Set a key of an entry, or with None remove it. An equal value stays as it is written."""
    if value is None:
        entry.pop(key, None)
    elif entry.get(key) != value:
        entry[key] = value


def scope_of(assignment: Data) -> tuple[str, list[str]]:
    """Return the key that says whom an assignment is for, and its members."""
    key = next(key for key in SCOPE_KEYS if key in assignment["for"])
    members = assignment["for"][key]
    return key, [members] if isinstance(members, str) else members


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
    result = Snapshot(plan.folder, files, state=plan.state) if changed else plan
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
