"""One file of a plan: decoded, parsed, normalised and validated."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from easplan.plan.loader.folder import MAX_FILE_BYTES
from easplan.plan.loader.ids import Ids
from easplan.plan.loader.normalize import Mention, Normalizer
from easplan.plan.loader.syntax import refuse_merge_markers
from easplan.plan.loader.tree import KeyPath, Node, parse
from easplan.plan.loader.validate import validate
from easplan.plan.model import schemas
from easplan.util.encoding import decode
from easplan.util.findings import Finding, InputError, Position

_FRONT_MATTER = re.compile(r"\s*?^(---[ \t]*\n.*?)^---[ \t]*$(.*)", re.DOTALL | re.MULTILINE)


@dataclass
class YamlFile:
    kind: str
    file: str
    root: Node | None = None  # None if the file could not be parsed
    body: str = ""  # a procedure's Markdown
    findings: list[Finding] = field(default_factory=list)
    mentions: list[Mention] = field(default_factory=list)

    def parse(self, data: bytes) -> None:
        try:
            self.root, self.findings = parse(self._yaml(data), self.file)
        except InputError as error:
            self.findings = list(error.findings)

    def _yaml(self, data: bytes) -> str:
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
        return text[: found.end(1)]

    def conform(self, ids: Ids) -> None:
        """Respell the values, and set aside those that the schema refuses."""
        if self.root is None:
            return
        normaliser = Normalizer(self.kind, self.file, ids)
        normaliser.visit(self.root, schemas.load(self.kind))
        refused = validate(self.root, self.kind, self.file, normaliser.unreadable)
        self.findings += normaliser.findings + refused
        malformed = {finding.position for finding in refused}
        self.mentions = [m for m in normaliser.mentions if not malformed or m.node.at(self.file) not in malformed]

    def locate(self, path: KeyPath, *, key: bool = False) -> Position:
        """The position of the value at `path`, or of the nearest thing around it that was written."""
        if self.root is None:
            return Position(self.file)
        *_, node = self._along(self.root, path)
        return (node.key if key and node.key else node).at(self.file)

    @staticmethod
    def _along(node: Node, path: KeyPath) -> Iterator[Node]:
        yield node
        for step in path:
            if (child := node.child(step)) is None:
                return
            yield (node := child)
