"""Change what a YAML file says, and leave every other byte of it as it was.

A library that loads and dumps would lay the whole file out again, so the changes are spliced in at the parser's
positions instead.
"""

from __future__ import annotations

import codecs
import json
import re
from bisect import bisect_right
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from difflib import SequenceMatcher
from typing import Any, NamedTuple

import yaml

from easplan.plan.loader.parser import PARSER
from easplan.util.encoding import encoding_of, normalize_text

_LINE_END = re.compile(r"\r\n|\r|\n|\Z")
_HEADING = re.compile(r"\A(.*?---\s*?[\r\n]+)(.*?[\r\n])(---[^\r\n]*)", re.DOTALL)
_ENCODING_BY_BOM = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}

Member = tuple[str | None, Any]  # an entry of a mapping or, with no key, an item of a list
_INDENT = "  "
_JOIN = "\0"  # which no file has. It marks where the next line moves up, to follow a dash.
_WIDTH = 100
_KEYWORDS = frozenset({"yes", "no", "on", "off", "true", "false", "null"})
_PLAIN = re.compile(r"[^\W\d][^:#,\[\]{}?\x00-\x1f\x7f-\x9f]*(?<! )")
_ON_ONE_LINE = ("for",)


def rewrite(content: bytes, before: Any, after: Any, renamed: Mapping[str, str] | None = None) -> bytes:
    """Return `content` edited to hold `after`. `before` is the data that it holds now, with its keys in order.

    A key in `renamed` takes its new name where it stands, and so keeps the comments among its values.
    """
    return _edited(content, lambda text: _Editor(text, renamed or {}).edited(before, after))


def rewrite_procedure(content: bytes, before: dict[str, Any], after: dict[str, Any]) -> bytes:
    """Return a procedure's file edited as by `rewrite`. Under "text" the data has what follows the heading."""

    def edit(text: str) -> str:
        above, heading, rule, body = _HEADING.split(text, maxsplit=1)[1:]
        editor = _Editor(heading, {})
        was, now = ({key: value for key, value in side.items() if key != "text"} for side in (before, after))
        if before["text"] != after.get("text"):
            body = f"\n\n{after.get('text', '')}\n".replace("\n", editor.newline)
        return above + editor.edited(was, now) + rule + body

    return _edited(content, edit)


def block(data: Mapping[str, Any]) -> str:
    """Return the text of a new file."""
    return "".join(f"{line}\n" for key, value in data.items() for line in _member_lines(key, value))


def _edited(content: bytes, edit: Callable[[str], str]) -> bytes:
    """Return `content` with its text edited, in the encoding that it had."""
    mark = next((mark for mark in _ENCODING_BY_BOM if content.startswith(mark)), b"")
    encoding = _ENCODING_BY_BOM.get(mark) or encoding_of(content)
    text = edit(content[len(mark) :].decode(encoding))
    try:
        return mark + text.encode(encoding)
    except UnicodeEncodeError:  # Windows-1252 lacks a letter of the new text
        return text.encode()


@dataclass(slots=True)
class _Extent:
    """The place of one value in the text, with those of its members."""

    start: int
    end: int
    kind: type = str  # dict or list for a collection
    in_brackets: bool = False  # its members are
    members: list[_Extent] = field(default_factory=list)
    key: _Extent | None = None

    @property
    def opening(self) -> int:
        return self.key.start if self.key else self.start

    def scalars(self) -> Iterator[_Extent]:
        yield from filter(None, [self.key, self if self.kind is str else None])
        for member in self.members:
            yield from member.scalars()


class _Addition(NamedTuple):
    at: int
    member: Member
    indent: str
    is_first: bool


class _Editor:
    def __init__(self, text: str, renamed: Mapping[str, str]) -> None:
        self.text = text
        self.renamed = renamed
        ends = list(_LINE_END.finditer(text))
        self.newline = ends[0][0] or "\n"
        self.line_starts = [0, *(end.end() for end in ends)]
        self.events = yaml.parse(_parsable(text), PARSER)
        self.root = self.span(next(event for event in self.events if isinstance(event, yaml.NodeEvent)))
        self.splices: list[tuple[int, int, str]] = []
        self.additions: list[_Addition] = []
        self.removals: list[tuple[_Extent, Member]] = []

    def edited(self, before: Any, after: Any) -> str:
        self.change(self.root, before, after)
        return self.result()

    def span(self, event: Any) -> _Extent:
        start, end = (self.line_starts[mark.line] + mark.column for mark in (event.start_mark, event.end_mark))
        if not isinstance(event, yaml.CollectionStartEvent):
            return _Extent(start, start + len(self.text[start:end].rstrip()))
        span = _Extent(start, end, dict if isinstance(event, yaml.MappingStartEvent) else list, bool(event.flow_style))
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            key = self.span(event) if span.kind is dict else None
            span.members.append(self.span(next(self.events) if key else event))
            span.members[-1].key = key
        span.end = self.span(event).end if span.in_brackets else span.members[-1].end
        return span

    def change(self, span: _Extent, before: Any, after: Any, key: str | None = None, in_brackets: bool = False) -> None:
        if before == after:
            return
        if span.members and after and type(before) is type(after) is span.kind:
            self.change_members(span, _members(before), _members(after))
        elif span.key and key and not in_brackets:
            self.replace_value(span, span.key, _value_lines(key, after))
        else:
            self.splices.append((span.start, span.end, inline(after)))

    def change_members(self, span: _Extent, before: list[Member], after: list[Member]) -> None:
        pairs = list(_aligned([(self.renamed.get(key or "", key), value) for key, value in before], after))
        last_remaining = max((old for old, new in pairs if old is not None and new is not None), default=None)
        if span.in_brackets and last_remaining is None:
            self.splices.append((span.start, span.end, inline(dict(after))))
            return
        previous = None
        for old, new in pairs:
            if old is not None and new is not None:
                previous = span.members[old]
                if previous.key and before[old][0] != after[new][0]:
                    self.splices.append((previous.key.start, previous.key.end, inline(after[new][0])))
                self.change(previous, before[old][1], after[new][1], before[old][0], span.in_brackets)
            elif new is not None:
                self.add(span, previous, after[new])
            elif old is not None and span.in_brackets:
                self.remove_from_brackets(span, old, is_last=old > (last_remaining or 0))
            elif old is not None:
                self.removals.append((span.members[old], before[old]))

    def replace_value(self, span: _Extent, key: _Extent, lines: list[str]) -> None:
        colon = self.text.index(":", key.end) + 1
        indent = " " * (key.start - self.line_start(key.start))
        below = [*self.comments(span, colon, span.end), *lines[1:]]
        self.splices.append((colon, span.end, lines[0]))
        end = self.line_end(span.end)
        self.splices.append((end, end, "".join(self.newline + indent + line for line in below)))

    def add(self, span: _Extent, previous: _Extent | None, member: Member) -> None:
        if span.in_brackets:
            text = inline(member[1]) if member[0] is None else inline(dict([member]))[1:-1]
            at = previous.end if previous else span.members[0].opening
            self.splices.append((at, at, f", {text}" if previous else f"{text}, "))
            return
        first = span.members[0].opening
        first = first if span.kind is dict else self.dash_before(first)
        indent = " " * (first - self.line_start(first))
        at = self.line_end(previous.end) if previous else self.line_start(first)
        self.additions.append(_Addition(at, member, indent, previous is None))

    def remove_from_brackets(self, span: _Extent, index: int, is_last: bool) -> None:
        member = span.members[index]
        if is_last:  # and so the comma before it goes too
            start = span.members[index - 1].end
            between = self.text[start : member.opening]
            self.splices.append((start, member.end, between.replace(",", "", 1) if "#" in between else ""))
        else:
            comma = re.compile(r"\s*,? *").match(self.text, member.end)
            self.splices.append((member.opening, comma.end() if comma else member.end, ""))

    def remove_lines(self, span: _Extent, comments: list[str]) -> None:
        opening = span.opening if span.key else self.dash_before(span.start)
        start, end = self.line_start(opening), self.line_end(span.end)
        remaining = "".join(" " * (opening - start) + comment + self.newline for comment in comments)
        if (dash := self.text[start:opening]).strip():  # the key opens an item of a list, which stays
            remaining = dash + _JOIN + remaining
        self.splices.append((start, end + (2 if self.text.startswith("\r\n", end) else 1), remaining))

    def result(self) -> str:
        # The comment beside an entry that only moves, as a county does between areas, goes with it.
        line_comments = {
            line: comment for span, member in self.removals for line, comment in self.line_comments(span, *member)
        }
        carried = set()
        for at, member, indent, is_first in self.additions:
            lines = _member_lines(*member)
            carried |= {line_comments[line.strip()].strip() for line in lines if line.strip() in line_comments}
            text = self.newline.join(indent + line + line_comments.get(line.strip(), "") for line in lines)
            self.splices.append((at, at, text + self.newline if is_first else self.newline + text))
        for span, _ in self.removals:
            comments = self.comments(span, span.opening, self.line_end(span.end))
            self.remove_lines(span, [comment for comment in comments if comment not in carried])
        pieces, at = [], 0
        for start, end, text in sorted(self.splices, key=lambda splice: splice[:2]):
            pieces += [self.text[at:start], text]
            at = max(at, end)
        return re.sub(f"{_JOIN} *", "", "".join([*pieces, self.text[at:]]))

    def line_comments(self, span: _Extent, key: str | None, value: Any) -> Iterator[tuple[str, str]]:
        """Yield each one-line entry that has a comment beside it, as it would be written, with that comment."""
        if span.kind is dict and isinstance(value, dict) and not span.in_brackets:
            for member, entry in zip(span.members, value.items(), strict=True):
                yield from self.line_comments(member, *entry)
        elif span.kind is str and "#" in (comment := self.text[span.end : self.line_end(span.end)]):
            yield _member_lines(key, value)[0], comment

    def comments(self, span: _Extent, start: int, end: int) -> list[str]:
        edges = [start, *(edge for s in span.scalars() if s.start >= start for edge in (s.start, s.end)), end]
        gaps = (self.text[left:right] for left, right in zip(edges[::2], edges[1::2], strict=True))
        return [comment for gap in gaps for comment in re.findall(r"#[^\r\n]*", gap)]

    def dash_before(self, item: int) -> int:
        return self.text.rindex("-", 0, item)

    def line_start(self, at: int) -> int:
        return self.line_starts[bisect_right(self.line_starts, at, hi=len(self.line_starts) - 1) - 1]

    def line_end(self, at: int) -> int:
        found = _LINE_END.search(self.text, at)
        return found.start() if found else len(self.text)


def _parsable(text: str) -> str:
    """Replace the odd spaces that the loader forgives with ordinary ones, keeping every position."""
    spaced = re.sub(r"[^\x00-\x7f]|\x1a", lambda found: " " if normalize_text(found[0]) == " " else found[0], text)
    return re.sub(r"[\t ]+(?=[\r\n]|\Z)|\x1a\Z", lambda found: " " * len(found[0]), spaced)


def _members(collection: Any) -> list[Member]:
    return list(collection.items()) if isinstance(collection, dict) else [(None, item) for item in collection]


def _aligned(before: list[Member], after: list[Member]) -> Iterator[tuple[int | None, int | None]]:
    """Yield each member's index before and after. Entries match by key, and items by value or else by likeness."""
    old, new = ([repr(value) if key is None else key for key, value in side] for side in (before, after))
    for tag, i, i_end, j, j_end in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        are_items = tag == "replace" and before[0][0] is None
        while i < i_end or j < j_end:
            spare = (i_end - i) - (j_end - j)
            if i == i_end or j == j_end or not (are_items or tag == "equal"):
                drops, adds = j == j_end, j < j_end
            else:  # where one side has more, an item is passed over if a later one is more like its counterpart
                alike = _likeness(before[i][1], after[j][1])
                drops = any(_likeness(before[i + 1 + n][1], after[j][1]) > alike for n in range(spare))
                adds = any(_likeness(before[i][1], after[j + 1 + n][1]) > alike for n in range(-spare))
            yield None if adds else i, None if drops else j
            i, j = i + (not adds), j + (not drops)


def aligned_items(before: list[Any], after: list[Any]) -> Iterator[tuple[int | None, int | None]]:
    """Yield each item's index in a list before and after an edit, or None where it is not there."""
    return _aligned(_members(before), _members(after))


def _likeness(one: Any, other: Any) -> list[bool]:
    """Return which keys two records agree in. The first keys count for most, as they say what a record is for."""
    if not (isinstance(one, dict) and isinstance(other, dict)):
        return []
    return [one.get(key) == other.get(key) for key in one | other]


def inline(value: Any, *, in_brackets: bool = True) -> str:
    """Return a value as one line of YAML, with codes in quotes as the plans have them."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{inline(key)}: {inline(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(inline, value))}]"
    if isinstance(value, Decimal):
        return f"{value:f}"
    if isinstance(value, str) and _needs_no_quotes(value if in_brackets else value.replace(",", "")):
        return value
    return json.dumps(value, ensure_ascii=False)


def _needs_no_quotes(text: str) -> bool:
    """Return whether every YAML reader takes this for text without quotes. They do not take NO or null so."""
    return bool(_PLAIN.fullmatch(text)) and text.lower() not in _KEYWORDS


def _value_lines(key: str, value: Any) -> list[str]:
    """Return what follows a key's colon: the rest of its line, then any lines below it."""
    if not value or not isinstance(value, dict | list):
        return [f" {inline(value, in_brackets=False)}"]
    is_flat = isinstance(value, list) and not any(isinstance(item, dict) for item in value)
    if (is_flat or key in _ON_ONE_LINE) and len(line := inline(value)) <= _WIDTH:
        return [f" {line}"]
    members = value.items() if isinstance(value, dict) else ((None, item) for item in value)
    return ["", *(_INDENT + line for name, item in members for line in _member_lines(name, item))]


def _member_lines(key: str | None, value: Any) -> list[str]:
    """Return the lines of one entry of a mapping or, with no key, of one item of a list."""
    if key is not None:
        first, *rest = _value_lines(key, value)
        return [f"{inline(key)}:{first}", *rest]
    if not value or not isinstance(value, dict):
        return [f"- {inline(value, in_brackets=False)}"]
    first, *rest = (line for name, item in value.items() for line in _member_lines(name, item))
    return [f"- {first}", *(_INDENT + line for line in rest)]
