"""Bring every value of a file to its one spelling, guided by the schema and before it is applied."""

from collections.abc import Callable
from typing import NamedTuple

from easplan.plan.loader import spelling
from easplan.plan.loader.ids import Ids
from easplan.plan.loader.tree import Node, duplicate_key
from easplan.plan.model import CALL_SIGN_SERVICES, schemas
from easplan.plan.model.schemas import Schema
from easplan.util.findings import Finding

_REFERENCES = frozenset({"area", "event", "location", "originator", "party", "source", "state", "subject"})


class Mention(NamedTuple):
    """One use of a code or id, for the rules that ask whether it exists."""

    kind: str  # its name in common.schema.json
    value: str
    node: Node


class Normalizer:
    def __init__(self, kind: str, file: str, ids: Ids) -> None:
        self.kind = kind
        self.file = file
        self.findings: list[Finding] = []
        self.mentions: list[Mention] = []
        self.unreadable: set[Node] = set()
        self.readers: dict[str, Callable[[str], str | int | bool]] = {
            **spelling.BY_KIND,
            "area": ids.area,
            "party": ids.party,
            "source": ids.source,
            "subject": ids.subject,
        }

    def visit(self, node: Node, schema: Schema) -> None:
        kind, schema = schemas.resolve(schema, self.kind)
        if isinstance(node.value, str):
            self.scalar(node, node.value, kind, schema)
        elif isinstance(node.value, list):
            for item in node.value:
                self.visit(item, schemas.member(schema, 0))
        elif node.value is None:
            empty: dict[str, dict[str, Node] | list[Node]] = {"object": {}, "array": []}
            node.value = empty.get(str(schema.get("type")))
        elif isinstance(node.value, dict) and "object" in schemas.types(schema):
            self.mapping(node, node.value, schema)

    def scalar(self, node: Node, text: str, kind: str, schema: Schema) -> None:
        allowed = schemas.types(schema)
        if kind in self.readers:
            node.value = self.read(node, text, kind)
        elif "enum" in schema:
            node.value = spelling.keyword(text)
        elif "boolean" in allowed:
            node.value = spelling.flag(text)
        elif allowed == ["integer"]:
            node.value = spelling.count(text)
        elif len(allowed) > 1 and allowed[1] in ("array", "object"):
            # A lone value is short for a list of one, or for an entry that holds only its first key.
            alone = Node(text, node.line, node.column, node.typed)
            node.value = [alone] if allowed[1] == "array" else {next(iter(schema["properties"])): alone}
            self.visit(node, schema)

    def mapping(self, node: Node, entries: dict[str, Node], schema: Schema) -> None:
        key_kind, _ = schemas.resolve(schema.get("propertyNames", {}), self.kind)
        renamed: dict[str, Node] = {}
        for key, value in entries.items():
            if key_kind in self.readers and value.key:
                key = str(self.read(value.key, key, key_kind))
            elif "properties" in schema and key not in schema["properties"]:
                folded = spelling.keyword(key).replace(" ", "_").replace("-", "_").replace("isation", "ization")
                key = folded if folded in schema["properties"] else key
            if renamed.setdefault(key, value) is not value:
                self.findings.append(duplicate_key(renamed[key], value, self.file))
            elif member := schemas.member(schema, key):
                self.visit(value, member)
        node.value = renamed
        if (frequency := renamed.get("frequency")) and isinstance(frequency.value, str) and "properties" in schema:
            frequency.value = spelling.frequency(frequency.value, _service(node))

    def read(self, node: Node, text: str, kind: str) -> str | int | bool:
        try:
            value = self.readers[kind](text)
        except spelling.SpellingError as error:
            self.findings.append(Finding("schema", node.at(self.file), error.message, error.fix))
            self.unreadable.add(node)
            return ""  # which the schema refuses in turn, so the value is set aside
        if kind in _REFERENCES:
            self.mentions.append(Mention(kind, str(value), node))
        return value


def declared_ids(sources: Node | None, areas: Node | None) -> Ids:
    """Only a source with a call sign is respelt, so that a feed named `wire` stays so."""
    return Ids(
        (
            spelling.call_sign(id) if _service(source) in CALL_SIGN_SERVICES else id
            for id, source in _entries(_field(sources, "sources")).items()
        ),
        _entries(_field(areas, "areas")),
    )


def _entries(node: Node | None) -> dict[str, Node]:
    return node.value if node and isinstance(node.value, dict) else {}


def _field(node: Node | None, name: str) -> Node | None:
    return next((value for key, value in _entries(node).items() if key.lower() == name), None)


def _service(source: Node) -> str:
    service = _field(source, "service")
    return service.typed.lower() if service else ""
