"""Hold a plan's contents while an import edits them, and then carry them into its files."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from copy import deepcopy

import msgspec
from msgspec import structs

from easplan.plan.edit.contents import Contents, contents_of, files_of
from easplan.plan.edit.writing import with_contents
from easplan.plan.inheriting import ADDED_TO
from easplan.plan.loader.snapshot import Snapshot
from easplan.plan.model import SCOPE_KEYS, AreasFile, Plan, SourcesFile
from easplan.tables.importing.records import Data
from easplan.util.limits import unreadable

SOURCE_LISTS = ("required", "recommended", "alternates")


def written(plan: Snapshot, contents: Contents, renamed: Mapping[str, str]) -> Snapshot:
    """Return the plan with its files edited to hold these contents. Raise InputError if it would not load."""
    if contents == contents_of(plan.plan):
        return plan
    # Loading gives each value its one spelling, and drops those that only state a default.
    loaded = Snapshot(plan.folder, files_of(contents), state=plan.state).loaded
    for fault in loaded.findings:
        raise unreadable(fault.position.file, f"nothing is written, since then {fault.message}", fault.fix)
    return with_contents(plan, contents_of(loaded.plan), renamed)


@contextmanager
def inherited_sources(plan: Plan, sources: dict[str, Data]) -> Iterator[None]:
    """Add the state plan's sources to a local plan's while tables are merged, then leave only what is its own."""
    theirs = plan.state_plan.sources if plan.state_plan else {}
    merged = contents_of(structs.replace(plan, inherited=None))["sources"]["sources"] if theirs else {}
    local = {id: sources.get(id, {}) for id in theirs}
    sources.update({id: deepcopy(merged[id]) for id in theirs})
    yield
    for id, own in local.items():
        before, after = merged[id], sources[id]
        for key in (key for key in before | after if before.get(key) != after.get(key)):
            value = after.get(key)
            if key in ADDED_TO and value:
                value = [each for each in value if each not in getattr(theirs[id], key)] or None
            set_key(own, key, value)
        sources[id] = {"service": after["service"], **own}
        if not own:
            del sources[id]


def with_places(plan: Plan, contents: Contents) -> Plan:
    """Return the plan with the areas and sources of these contents, to ask where a station now is."""
    areas, sources = (
        {id: each | {"id": id} for id, each in contents[kind][kind].items()} for kind in ("areas", "sources")
    )
    return structs.replace(
        plan,
        areas=msgspec.convert({**contents["areas"], "areas": areas}, AreasFile),
        sources=msgspec.convert({"sources": sources}, SourcesFile),
    )


def set_key(entry: Data, key: str, value: object) -> None:
    """Set a key of an entry, or with None remove it."""
    if value is None:
        entry.pop(key, None)
    else:
        entry[key] = value


def scope_of(assignment: Data) -> tuple[str, list[str]]:
    """Return the key that says whom an assignment is for, and its members."""
    return next((key, assignment["for"][key]) for key in SCOPE_KEYS if key in assignment["for"])
