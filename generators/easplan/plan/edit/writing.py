"""Carry edited contents into a plan's own files, and keep their comments, order and spelling."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import Any

import yaml

from easplan.plan.edit.contents import KINDS, Contents, contents_of, file_name, files_of, schema_at, value_at, with_ids
from easplan.plan.edit.splice import aligned_items, block, rewrite, rewrite_procedure
from easplan.plan.loader.folder import PROCEDURES
from easplan.plan.loader.snapshot import DELETED, Snapshot
from easplan.plan.loader.tree import KeyPath
from easplan.plan.model import schemas
from easplan.util.findings import InputError
from easplan.util.limits import unreadable


def with_contents(old: Snapshot, contents: Contents, renamed: Mapping[str, str]) -> Snapshot:
    """Return a plan with its files edited to hold these contents, which must load.

    `renamed` has the new id of each source that has one. The files are read back, since an alias can spread an edit.
    """
    try:
        files = {**old.files, **dict(_edited_files(old, contents, renamed))}
    except yaml.YAMLError:
        raise _not_editable(old) from None
    new = replace(old, files={name: data for name, data in files.items() if data != DELETED})
    if not new.loads or new.plan.without_extracts() != replace(old, files=files_of(contents)).plan.without_extracts():
        raise _not_editable(old)
    return new


def _not_editable(plan: Snapshot) -> InputError:
    fix = "If they use YAML anchors (& and *), write those values out. Otherwise make this change by hand."
    return unreadable(plan.folder.as_posix(), "these files cannot be changed safely, so nothing is written", fix)


def _edited_files(old: Snapshot, after: Contents, renamed: Mapping[str, str]) -> Iterator[tuple[str, bytes]]:
    before = contents_of(old.plan)
    documents = {Path(each.file).relative_to(old.folder).as_posix(): each for each in old.loaded.documents.values()}
    names: dict[KeyPath, str] = {
        (PROCEDURES, Path(name).stem) if "/" in name else (each.kind,): name for name, each in documents.items()
    }
    for path in (*((kind,) for kind in KINDS), *((PROCEDURES, id) for id in before[PROCEDURES] | after[PROCEDURES])):
        was, now = value_at(before, path), value_at(after, path)
        if was == now:
            continue
        name = names.get(path) or file_name(path)
        if now is None:
            yield name, DELETED
        elif path not in names:
            yield name, _new_file(_as_typed(now, path), is_procedure=path[0] == PROCEDURES).encode()
        elif root := documents[name].root:
            written = root.data() | ({"text": was["text"]} if path[1:] else {})
            edited = _overlaid(with_ids(written, path, renamed), with_ids(was, path, renamed), now)
            change = old.files[name] or b"", _as_typed(written, path), _as_typed(edited, path)
            yield (
                name,
                rewrite_procedure(*change) if path[1:] else rewrite(*change, renamed if "sources" in path else {}),
            )


def _new_file(data: dict[str, Any], *, is_procedure: bool) -> str:
    text = data.pop("text", "")
    return f"---\n{block(data)}---\n\n{text}\n" if is_procedure else block(data)


def _overlaid(written: Any, before: Any, after: Any) -> Any:
    """Return what a file holds, changed as its contents change. It keeps its order, and the defaults that it states."""
    if before == after:
        return written
    if all(isinstance(side, list) for side in (written, before, after)) and len(written) == len(before):
        pairs = ((old, new) for old, new in aligned_items(before, after) if new is not None)
        return [after[new] if old is None else _overlaid(written[old], before[old], after[new]) for old, new in pairs]
    if not all(isinstance(side, dict) for side in (written, before, after)) or before.keys() - written.keys():
        return after
    keys = [key for key in written | after if key in after or key not in before]
    if list(written) == sorted(written) and all(map(str.isdigit, keys)):  # counties, in order of code
        keys.sort()
    return {key: _overlaid(written.get(key), before.get(key), after.get(key)) for key in keys}


def _as_typed(value: Any, path: KeyPath) -> Any:
    """Return a value in the short forms that a person writes."""
    kind, schema = schema_at(path)
    has_short_form = schemas.types(schema) in (["string", "object"], ["string", "array"], ["integer", "array"])
    if isinstance(value, list):
        items = [_as_typed(item, (*path, 0)) for item in value]
        return items[0] if has_short_form and len(items) == 1 else items
    if isinstance(value, dict):
        entries = {key: _as_typed(item, (*path, key)) for key, item in value.items()}
        is_short = has_short_form and list(entries) == list(schema.get("properties", ()))[:1]
        return next(iter(entries.values())) if is_short else entries
    return Decimal(str(value)) if kind == "frequency" and re.fullmatch(schema["pattern"], str(value)) else value
