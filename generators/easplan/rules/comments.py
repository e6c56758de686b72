"""Check that no text is cut short by a #, which starts a comment in YAML."""

import datetime as dt
import json
import re
from collections.abc import Iterator

import yaml

from easplan.plan.loader.load import LoadedPlan
from easplan.plan.loader.parser import PARSER
from easplan.plan.loader.tree import YamlNode
from easplan.plan.loader.yaml_file import YamlFile
from easplan.plan.model import schemas
from easplan.plan.model.schemas import Schema
from easplan.rules.registry import Problem, rule
from easplan.util.findings import Position

_TEXT_KINDS = ("text", "party")
_AFTER_TEXT = re.compile(r"(?P<gap>[ \t]+|[ \t]*\n(?P<indent> *))(?P<comment>#.*)")
# Each is matched against the text and its comment, joined by a NUL, which YAML does not allow.
_RUNS_ON = re.compile(
    r"\0#(?:[0-9]|[A-Z]\b|(?!TODO|FIXME|NOTE|XXX)[A-Z]\w*[A-Z])"  # receiver #2, studio #B, #NHAlert
    r"|(?i:\b(?:a|an|the|and|or|then|of|to|with|as|by|press|dial|enter|use|tag|hashtag)\0)(?<!A\0)"  # press # to go on
    r"|(?i:\b(?:receiver|input|monitor|unit|line|channel|room|suite|box|tower|site|step|ext\.?|no\.)\0# [0-9])"
)


@rule("comment-in-text", "warning", typo=True)
def comment_in_text(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A comment looks like the rest of the text before it.

    In YAML a # after a space starts a comment, unless the text is in quotes. So `Use receiver #2` is read as
    `Use receiver`. A comment is reported if it starts like a number or a hashtag, or if the text stops in mid-phrase.
    """
    for document in loaded.documents.values():
        if document.root and _may_be_cut(document.text):
            yield from _cut_texts(document, document.root)


def _may_be_cut(text: str) -> bool:
    """Return whether a file is worth scanning again. Few are."""
    pairs = ((text[max(found.start() - 80, 0) : found.start()], found[0]) for found in re.finditer("#.*", text))
    return any(_continues_text(before.rstrip(), comment) for before, comment in pairs)


def _continues_text(text: str, comment: str) -> bool:
    return _RUNS_ON.search(f"{text}\0{comment}") is not None


def _cut_texts(document: YamlFile, root: YamlNode) -> Iterator[Problem]:
    texts = {(node.line, node.column) for node in _text_nodes(root, schemas.load(document.kind), document.kind)}
    lines = [line.rstrip(" \t") for line in document.text.split("\n")]
    for token in yaml.scan("\n".join(lines), PARSER):
        start, end = token.start_mark, token.end_mark
        if not (isinstance(token, yaml.ScalarToken) and token.plain and (start.line + 1, start.column + 1) in texts):
            continue
        after = _AFTER_TEXT.match("\n".join(lines[end.line : end.line + 2]), end.column)
        if after is None or not _continues_text(token.value, after["comment"]):
            continue
        if after["indent"] is None:
            at = Position(document.file, end.line + 1, after.start("comment") + 1)
        elif len(after["indent"]) > _indent_of(lines[start.line]):  # as a further line of the text would be
            at = Position(document.file, end.line + 2, len(after["indent"]) + 1)
        else:
            continue
        read, whole = (
            json.dumps(text, ensure_ascii=False) for text in (token.value, f"{token.value} {after['comment']}")
        )
        fix = f"Write {whole}, in quotes. If it is a comment, put the quotes around {read} alone."
        yield Problem(at, "", f"a # starts a comment, so this text is read as {read}", fix)


def _indent_of(line: str) -> int:
    return len(line) - len(line.lstrip(" -"))


def _text_nodes(node: YamlNode, schema: Schema, file_kind: str) -> Iterator[YamlNode]:
    """Yield the values that are free text, as opposed to codes, ids and numbers."""
    kind, schema = schemas.resolve(schema, file_kind)
    if kind in _TEXT_KINDS:
        yield node
    elif isinstance(node.value, dict):
        for key, child in node.value.items():
            yield from _text_nodes(child, schemas.member(schema, key), file_kind)
    elif isinstance(node.value, list):
        for child in node.value:
            yield from _text_nodes(child, schemas.member(schema, 0), file_kind)
