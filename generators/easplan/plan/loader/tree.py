"""Parse YAML into a tree of text, each value with its position, and explain syntax errors in plain words.

Built from the parser's events, so no scalar is ever converted, no tag is ever run,
and the limits hold before memory is spent.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NoReturn

import yaml
from msgspec import Struct

from easplan.plan.loader.parser import PARSER
from easplan.util.findings import Finding, InputError, Position

MAX_DEPTH = 32
MAX_VALUES = 600_000
MAX_ALIASED = 2_000_000  # characters that aliases may add

_TOO_DEEP = f"this is nested deeper than the limit of {MAX_DEPTH} levels"
_EMPTY = frozenset({"", "~", "null"})

_CURLY_QUOTES = (
    "curly quotes are not quotes in YAML",
    'Retype them as straight quotes ("). Word curls them; Notepad and the web editor do not.',
)
_OPENING, _CLOSING = "\u201c\u201d\u201e\u2018\u2019", "\u201c\u201d\u2018\u2019"
_MERGE_MARKER = r"(<{7}|>{7})( |$)"
_CONTROL = "[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]"
# What a line that fails to parse may show, likeliest cause first.
_CAUSES = (
    ("^```", "this line of backticks was pasted along with the text", "Delete it."),
    (r"^ *\t", "this line is indented with a tab", "Indent with spaces: two for each level."),
    (f"(^|[:\\[,-]) *[{_OPENING}]", *_CURLY_QUOTES),
    ("^ *[\u2013\u2014\u2022]", "this list item starts with a long dash or a bullet", "Start it with a plain hyphen."),
    (r'^[^"#]*: +"[^"]*$', "a quotation mark is opened and not closed", "Close it."),
    (r"^[^\]#]*\[[^\]]*$", "a [ is opened and not closed", "End the list with ]."),
    (r"^[^}#]*\{[^}]*$", "a { is opened and not closed", "End the entry with }."),
    (r"^[ -]*[\w\"]+:[^\s/]", "a space is missing after the colon", "Write key: value."),
    (r"^[^\"'{#]*: [^\"'{#]*:( |$)", "this text has a colon in it", "Put the whole text in straight quotes."),
)

KeyPath = tuple[str | int, ...]


class YamlNode(Struct, eq=False):
    """One value of a YAML file, with its position."""

    value: dict[str, YamlNode] | list[YamlNode] | str | int | bool | None
    line: int
    column: int
    typed: str = ""  # a scalar as it was typed
    key: YamlNode | None = None  # its key, in a mapping

    def child(self, step: str | int) -> YamlNode | None:
        if isinstance(self.value, dict):
            return self.value.get(str(step))
        if isinstance(self.value, list) and isinstance(step, int) and step < len(self.value):
            return self.value[step]
        return None

    def data(self) -> Any:
        """Return the tree below this node as plain dicts, lists and scalars."""
        if isinstance(self.value, dict):
            return {key: node.data() for key, node in self.value.items()}
        if isinstance(self.value, list):
            return [node.data() for node in self.value]
        return self.value

    def at(self, file: str) -> Position:
        """Return the position to show a reader: that of a scalar itself, or of the key that opens a list or mapping."""
        node = self.key if self.key and (self.value is None or isinstance(self.value, dict | list)) else self
        return Position(file, node.line, node.column)


def parse(text: str, file: str) -> tuple[YamlNode, list[Finding]]:
    """Return the tree, and the findings that did not stop the parsing. Raise InputError for one that did."""
    lines = [line.rstrip(" \t") for line in text.split("\n")]
    refuse_merge_markers(lines, file)
    text = "\n".join(lines)
    try:
        builder = _Builder(iter(PARSER(text).get_event, None), file)
        return builder.document(), builder.findings
    except yaml.YAMLError as error:
        # libyaml looks ahead, and can meet its own limit before we meet ours.
        if isinstance(error, yaml.MarkedYAMLError) and error.problem_mark and "nesting depth" in str(error):
            line = error.problem_mark.line + 1
            raise InputError(Finding("syntax", Position(file, line), _TOO_DEEP)) from None
        raise InputError(_explain_error(error, lines, file)) from None


def duplicate_key(first: YamlNode, second: YamlNode, file: str) -> Finding:
    assert first.key
    assert second.key
    message = f"{second.key.typed} is already given on line {first.key.line}"
    return Finding(
        "duplicate-key", second.key.at(file), message, "Keep one of the two, or correct the one that is wrong."
    )


class _Builder:
    """A builder of the tree from the parser's events, within the limits on depth and size."""

    def __init__(self, events: Iterator[Any], file: str) -> None:
        self.events = events
        self.file = file
        self.findings: list[Finding] = []
        self.anchors: dict[str, YamlNode] = {}
        self.values = 0
        self.aliased = 0

    def document(self) -> YamlNode:
        next(self.events)
        if isinstance(next(self.events), yaml.StreamEndEvent):
            self.refuse(
                YamlNode(None, 1, 1), "this file is empty", "Fill it in, or restore it from an earlier version."
            )
        root = self.node(next(self.events), 0)
        next(self.events)
        if isinstance(start := next(self.events), yaml.DocumentStartEvent):
            self.refuse(_empty_node(start), "a line of --- starts a second document here", "Remove that line.")
        return root

    def node(self, event: Any, depth: int) -> YamlNode:
        node = _empty_node(event)
        self.count(node, depth)
        if (kind := type(event)) is yaml.AliasEvent:
            if event.anchor not in self.anchors:
                self.refuse(
                    node, f"*{event.anchor} refers to nothing above it", "Put text that starts with * in quotes."
                )
            return self.copy(self.anchors[event.anchor], node, depth)
        if event.tag not in (None, "tag:yaml.org,2002:str"):
            self.refuse(node, f"YAML tags are not allowed ({event.tag})", "Put text that starts with ! in quotes.")
        if kind is yaml.ScalarEvent:
            node.typed = text = event.value.strip()
            node.value = text if event.style or text not in _EMPTY else None
            if not text.isascii() and not event.style and _in_curly_quotes(text):
                self.findings.append(Finding("syntax", node.at(self.file), *_CURLY_QUOTES))
                node.value = text[1:-1]
        elif kind is yaml.SequenceStartEvent:
            node.value = self.sequence(depth + 1)
        else:
            node.value = self.mapping(depth + 1)
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def sequence(self, depth: int) -> list[YamlNode]:
        items = []
        while type(event := next(self.events)) is not yaml.SequenceEndEvent:
            items.append(self.node(event, depth))
        return items

    def mapping(self, depth: int) -> dict[str, YamlNode]:
        entries: dict[str, YamlNode] = {}
        run_together = False
        while type(event := next(self.events)) is not yaml.MappingEndEvent:
            key = self.node(event, depth)
            if not isinstance(key.value, str) or not key.value:
                self.refuse(key, "a name is missing before the colon", "Put text that starts with { or [ in quotes.")
            value = self.node(next(self.events), depth)
            value.key = key
            if entries.setdefault(key.value, value) is not value and not run_together:
                finding = duplicate_key(entries[key.value], value, self.file)
                # A record whose first key comes round again is two records, and its other keys will repeat too.
                if run_together := depth > 2 and key.value.islower() and key.value == next(iter(entries)):
                    finding = replace(finding, fix="If a new entry starts here, its id or its dash is missing.")
                self.findings.append(finding)
        return entries

    def copy(self, original: YamlNode, alias: YamlNode, depth: int) -> YamlNode:
        self.count(alias, depth)
        self.aliased += 20 + len(original.typed)
        if self.aliased > MAX_ALIASED:
            self.refuse(alias, f"aliases expand to more than the limit of {MAX_ALIASED:,} characters")
        value = original.value
        if isinstance(value, dict):
            value = {key: self.copy(node, alias, depth + 1) for key, node in value.items()}
        elif isinstance(value, list):
            value = [self.copy(node, alias, depth + 1) for node in value]
        return YamlNode(value, original.line, original.column, original.typed, original.key)

    def count(self, node: YamlNode, depth: int) -> None:
        self.values += 1
        if depth > MAX_DEPTH:
            self.refuse(node, _TOO_DEEP)
        if self.values > MAX_VALUES:
            self.refuse(node, f"this file holds more than the limit of {MAX_VALUES:,} values")

    def refuse(self, node: YamlNode, message: str, fix: str = "") -> NoReturn:
        raise InputError(Finding("syntax", node.at(self.file), message, fix))


def _empty_node(event: Any) -> YamlNode:
    mark = event.start_mark
    return YamlNode(None, mark.line + 1, mark.column + 1)


def _in_curly_quotes(text: str) -> bool:
    return len(text) > 1 and text[0] in _OPENING and text[-1] in _CLOSING


def refuse_merge_markers(lines: Sequence[str], file: str) -> None:
    for number, line in enumerate(lines, 1):
        if line.startswith(("<", ">")) and re.match(_MERGE_MARKER, line):
            message = "this is a merge conflict marker: two people changed the same lines"
            fix = "Keep the right lines, and delete the others with the <<<<<<<, ======= and >>>>>>> lines."
            raise InputError(Finding("syntax", Position(file, number), message, fix))


def _explain_error(error: yaml.YAMLError, lines: Sequence[str], file: str) -> Finding:
    """Return a YAML error as a finding that says what the person probably did."""
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        return _control_character(lines, file)
    mark = error.problem_mark
    # The parser stops at or after the fault: look there, where the construct began, and just above.
    suspects = [mark.line, error.context_mark.line if error.context_mark else mark.line, mark.line - 1]
    for pattern, message, fix in _CAUSES:
        for index in suspects:
            if 0 <= index < len(lines) and re.search(pattern, lines[index][:1000]):
                column = mark.column + 1 if index == mark.line else 1
                return Finding("syntax", Position(file, index + 1, column), message, fix)
    position = Position(file, min(mark.line + 1, len(lines)), mark.column + 1)
    fix = "Check that this line and the one above are indented like their neighbors, and that each key has its colon."
    return Finding("syntax", position, f"this cannot be read as YAML ({error.problem})", fix)


def _control_character(lines: Sequence[str], file: str) -> Finding:
    for number, line in enumerate(lines, 1):
        if found := re.search(_CONTROL, line):
            message = f"there is an invisible control character here (U+{ord(found[0]):04X})"
            return Finding("syntax", Position(file, number, found.start() + 1), message, "Retype the line.")
    return Finding("syntax", Position(file), "this is not a text file", "Save it as plain text in UTF-8.")
