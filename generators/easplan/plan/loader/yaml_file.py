"""Decode, parse, normalize and validate one file of a plan."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from easplan.plan import values
from easplan.plan.loader.folder import MAX_FILE_BYTES
from easplan.plan.loader.ids import Ids, service_of
from easplan.plan.loader.tree import KeyPath, YamlNode, duplicate_key, parse, refuse_merge_markers
from easplan.plan.loader.validate import validate
from easplan.plan.model import schemas
from easplan.plan.model.schemas import Schema
from easplan.util.encoding import decode
from easplan.util.findings import Finding, InputError, Position

_FRONT_MATTER = re.compile(r"\s*?^(---[ \t]*\n.*?)^---[ \t]*$(.*)", re.DOTALL | re.MULTILINE)
_REFERENCES = frozenset({"area", "event", "location", "originator", "party", "source", "state", "subject"})


class Mention(NamedTuple):
    """One use of a code or id, for the rules that ask whether it exists."""

    kind: str  # its name in common.schema.json
    value: str
    node: YamlNode


class _Normalizer:
    """A walk that brings each value to its one spelling, guided by the schema and before it is applied."""

    def __init__(self, kind: str, file: str, ids: Ids) -> None:
        self.kind = kind
        self.file = file
        self.findings: list[Finding] = []
        self.mentions: list[Mention] = []
        self.unreadable: set[YamlNode] = set()
        self.readers: dict[str, Callable[[str], str | int | bool]] = {
            **values.NORMALIZERS,
            "area": ids.area,
            "party": ids.party,
            "source": ids.source,
            "subject": ids.subject,
        }

    def visit(self, node: YamlNode, schema: Schema) -> None:
        kind, schema = schemas.resolve(schema, self.kind)
        if isinstance(node.value, str):
            if kind != "text":
                self.scalar(node, node.value, kind, schema)
        elif isinstance(node.value, list):
            items = schemas.member(schema, 0)
            for item in node.value:
                self.visit(item, items)
        elif node.value is None:
            empty: dict[str, dict[str, YamlNode] | list[YamlNode]] = {"object": {}, "array": []}
            node.value = empty.get(str(schema.get("type")))
        elif isinstance(node.value, dict) and "object" in schemas.types(schema):
            self.mapping(node, node.value, schema)

    def scalar(self, node: YamlNode, text: str, kind: str, schema: Schema) -> None:
        if kind in self.readers:
            node.value = self.read(node, text, kind)
        elif "enum" in schema:
            node.value = values.keyword(text)
        elif "boolean" in (allowed := schemas.types(schema)):
            node.value = values.flag(text)
        elif allowed == ["integer"]:
            node.value = values.count(text)
        elif len(allowed) > 1 and allowed[1] in ("array", "object"):
            # A lone value is short for a list of one, or for an entry that holds only its first key.
            alone = YamlNode(text, node.line, node.column, node.typed)
            node.value = [alone] if allowed[1] == "array" else {next(iter(schema["properties"])): alone}
            self.visit(node, schema)

    def mapping(self, node: YamlNode, entries: dict[str, YamlNode], schema: Schema) -> None:
        key_kind, _ = schemas.resolve(schema.get("propertyNames", {}), self.kind)
        renamed: dict[str, YamlNode] = {}
        for key, value in entries.items():
            if key_kind in self.readers and value.key:
                key = str(self.read(value.key, key, key_kind)) or key
            elif "properties" in schema and key not in schema["properties"]:
                folded = values.keyword(key).replace(" ", "_").replace("-", "_").replace("isation", "ization")
                key = folded if folded in schema["properties"] else key
            if renamed.setdefault(key, value) is not value:
                self.findings.append(duplicate_key(renamed[key], value, self.file))
            elif member := schemas.member(schema, key):
                self.visit(value, member)
        node.value = renamed
        if (frequency := renamed.get("frequency")) and isinstance(frequency.value, str) and "properties" in schema:
            frequency.value = values.frequency(frequency.value, service_of(node))

    def read(self, node: YamlNode, text: str, kind: str) -> str | int | bool:
        try:
            value = self.readers[kind](text)
        except values.InvalidValueError as error:
            self.findings.append(Finding("schema", node.at(self.file), error.message, error.fix))
            self.unreadable.add(node)
            return ""  # which the schema refuses in turn, so the value is removed
        if kind in _REFERENCES:
            self.mentions.append(Mention(kind, str(value), node))
        return value


@dataclass
class YamlFile:
    """One file of a plan: its text, its tree of values, and what was found wrong with it."""

    kind: str
    file: str
    root: YamlNode | None = None  # None if the file could not be parsed
    text: str = ""  # the YAML as it was typed
    body: str = ""  # a procedure's Markdown
    body_line: int = 1  # where that starts
    findings: list[Finding] = field(default_factory=list)
    mentions: list[Mention] = field(default_factory=list)

    def parse(self, data: bytes) -> None:
        try:
            self.text = self._yaml_text(data)
            self.root, self.findings = parse(self.text, self.file)
        except InputError as error:
            self.findings = list(error.findings)

    def _yaml_text(self, data: bytes) -> str:
        if len(data) > MAX_FILE_BYTES:
            message = f"this file is larger than the limit of {MAX_FILE_BYTES // 1_000_000} MB"
            raise InputError(Finding("syntax", Position(self.file), message))
        text = decode(data, self.file)
        if self.kind != "procedure":
            return text
        if not (found := _FRONT_MATTER.match(text)):
            fix = "Start it with a line of ---, then title: and topics: lines, then another line of ---."
            raise InputError(Finding("syntax", Position(self.file), "this procedure has no heading block", fix))
        refuse_merge_markers(text.split("\n"), self.file)
        self.body = "\n".join(line.rstrip() for line in found[2].split("\n")).strip("\n")
        self.body_line = text.count("\n", 0, len(text) - len(found[2].lstrip())) + 1
        return text[: found.end(1)]

    def normalize_and_validate(self, ids: Ids) -> None:
        """Normalize the values, and remove those that the schema refuses."""
        if self.root is None:
            return
        normalizer = _Normalizer(self.kind, self.file, ids)
        normalizer.visit(self.root, schemas.load(self.kind))
        refused = validate(self.root, self.kind, self.file, normalizer.unreadable)
        self.findings += normalizer.findings + refused
        malformed = {finding.position for finding in refused}
        self.mentions = [m for m in normalizer.mentions if not malformed or m.node.at(self.file) not in malformed]

    def locate(self, path: KeyPath, *, key: bool = False) -> Position:
        """Return the position of the value at `path`, or of the nearest thing around it that was written."""
        if self.root is None:
            return Position(self.file)
        *_, node = self._nodes_along(self.root, path)
        return (node.key if key and node.key else node).at(self.file)

    @staticmethod
    def _nodes_along(node: YamlNode, path: KeyPath) -> Iterator[YamlNode]:
        yield node
        for step in path:
            if (child := node.child(step)) is None:
                return
            yield (node := child)
