"""Validated files to the typed model."""

from collections.abc import Iterator, Mapping
from pathlib import PurePosixPath
from typing import Any

import msgspec
from msgspec import structs

from easplan.eas import locations
from easplan.eas.names import is_name_of
from easplan.plan.loader.spelling import seconds_in
from easplan.plan.loader.tree import Node
from easplan.plan.loader.yaml_file import YamlFile
from easplan.plan.model import FORMAT, TOPICS, Duration, Plan
from easplan.util.findings import Finding

# What stands in for a required key that could not be read. Such a plan is only ever checked, never used.
_STAND_INS: dict[str, dict[str, Any]] = {
    "plan": {"format": FORMAT, "title": "", "kind": "local", "states": [], "version": "", "effective": ""},
    "tests": {"timezone": "Etc/UTC"},
}

# The files that each fill one field of the plan by themselves, with the name of that field.
FIELDS = {field.encode_name: field.name for field in structs.fields(Plan) if hasattr(field.type, "__struct_fields__")}


def assemble(name: str, documents: Mapping[str, YamlFile]) -> Plan:
    def data(key: str) -> dict[str, Any]:
        root = documents[key].root if key in documents else None
        return _STAND_INS.get(key, {}) | (root.data() if root and isinstance(root.value, dict) else {})

    fields = {kind: data(kind) for kind in FIELDS}
    areas, sources, monitoring = fields["areas"], fields["sources"], fields["monitoring"]
    for id, record in (*areas.get("areas", {}).items(), *sources.get("sources", {}).items()):
        record["id"] = id
    for counties in (
        areas.get("unassigned", {}),
        *(a.get("counties", {}) for a in areas.get("areas", {}).values()),
    ):
        _respell_counties(counties)
    for assignment in monitoring.get("assignments", []):
        for need in assignment.keys() & {"required", "recommended"}:
            assignment[need] = [_as_choice(entry) for entry in assignment[need] if entry.keys() & {"source", "any_of"}]
    procedures = [
        {"id": PurePosixPath(key).stem, "text": document.body, **data(key)}
        for key, document in documents.items()
        if document.kind == "procedure" and not document.findings and document.root
    ]
    procedures.sort(key=lambda procedure: (TOPICS.index(procedure["topics"][0]), procedure["id"]))
    files = {"name": name, **fields, "waivers": data("waivers").get("waivers", []), "procedures": procedures}
    return msgspec.convert(files, Plan, dec_hook=lambda _, text: Duration(seconds_in(text)))


def _respell_counties(counties: dict[str, str]) -> None:
    for code, name in counties.items():
        if (place := locations.lookup(code)) and is_name_of(name, place):
            counties[code] = place.name


def _as_choice(entry: dict[str, Any]) -> dict[str, Any]:
    """One source is a choice of one, so that the model has a single kind of entry."""
    return {"any_of": [entry["source"]]} | entry if "source" in entry else entry


def entry_faults(monitoring: YamlFile) -> Iterator[Finding]:
    """Keys of an assignment that contradict one another, which a schema could only report as `oneOf` noise."""
    if monitoring.findings or monitoring.root is None:
        return  # a value that was set aside would look like a missing one
    for assignment in _items(monitoring.root, "assignments"):
        faults = [(scope, _scope_fault(scope.data()))] if (scope := assignment.child("for")) else []
        for entry in (*_items(assignment, "required"), *_items(assignment, "recommended")):
            faults.append((entry.child("choose") or entry, _entry_fault(entry.data())))
        yield from (Finding("schema", node.at(monitoring.file), *fault) for node, fault in faults if fault)


def _scope_fault(scope: dict[str, Any]) -> tuple[str, str] | None:
    if len(scope.keys() & {"stations", "counties", "area"}) != 1:
        return "an assignment is for one of stations, counties or area", "Give exactly one of those keys."
    return None


def _entry_fault(entry: dict[str, Any]) -> tuple[str, str] | None:
    if ("source" in entry) == ("any_of" in entry):
        return "an entry is either one source or a choice", "Give source or any_of, and not both."
    offered, chosen = len(_as_choice(entry)["any_of"]), entry.get("choose", 1)
    if chosen > offered:
        return f"this asks for {chosen} sources and offers {offered}", "Lower choose, or list more under any_of."
    return None


def _items(node: Node, key: str) -> list[Node]:
    child = node.child(key)
    return child.value if child and isinstance(child.value, list) else []
