"""Work out the bullets and numbers that Word puts before paragraphs. They are in no paragraph's text."""

import re
from collections import defaultdict
from contextlib import suppress
from typing import Any

from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml.ns import qn

from easplan.tables.importing.readers.stream import BULLET

_ROMAN = {"C": 100, "XC": 90, "L": 50, "XL": 40, "X": 10, "IX": 9, "V": 5, "IV": 4, "I": 1}
_INDENT = 36  # points for each level of a list


def labels_of(document: Any) -> dict[Any, tuple[str, float]]:
    """Return the label and indent of each paragraph. Empty ones, and those in tables, count too."""
    numbering = _Numbering(document)
    return {each: numbering.label(each) for each in document.element.body.iter(qn("w:p")) if each.pPr is not None}


class _Numbering:
    """This counts a document's lists, so it must be asked about each paragraph once, in order."""

    def __init__(self, document: Any) -> None:
        self.styles = {style.get(qn("w:styleId")): style for style in document.styles.element.iter(qn("w:style"))}
        self.lists: dict[str, Any] = {}
        self.shapes: dict[str, Any] = {}
        with suppress(KeyError):  # it has no lists
            root = document.part.part_related_by(RELATIONSHIP_TYPE.NUMBERING).element
            self.lists = {each.get(qn("w:numId")): each for each in root.findall(qn("w:num"))}
            self.shapes = {each.get(qn("w:abstractNumId")): each for each in root.findall(qn("w:abstractNum"))}
        self.counts: dict[str, dict[int, int]] = defaultdict(dict)  # by shape, and then by level
        self.begun: set[tuple[str, int]] = set()

    def label(self, paragraph: Any) -> tuple[str, float]:
        """Return a paragraph's bullet or number, which may be empty, and how far it is indented."""
        id, depth = self._property(paragraph, "w:numId"), _number(self._property(paragraph, "w:ilvl"), 0)
        shape = _value(self.lists[id], "w:abstractNumId") if id in self.lists else ""
        levels = _by_level(self.shapes[shape], "w:lvl") if shape in self.shapes else {}
        if (level := levels.get(depth)) is None:
            return "", 0
        counts, override = self.counts[shape], _by_level(self.lists[id], "w:lvlOverride").get(depth)
        restart = "" if override is None or (id, depth) in self.begun else _value(override, "w:startOverride")
        self.begun.add((id, depth))
        counts[depth] = _number(restart, counts[depth] + 1 if depth in counts else _start(level))
        self.counts[shape] = {each: count for each, count in counts.items() if each <= depth}

        def written(found: re.Match[str]) -> str:
            own = levels.get(index := int(found[1]) - 1, level)
            return _written(counts.get(index, _start(own)), _value(own, "w:numFmt"))

        margin = level.find(f"{qn('w:pPr')}/{qn('w:ind')}")
        indent = _number("" if margin is None else margin.get(qn("w:left"), ""), 0) / 20 or _INDENT * (depth + 1)
        is_bullet = _value(level, "w:numFmt") == "bullet"
        return BULLET if is_bullet else re.sub("%([1-9])", written, _value(level, "w:lvlText")).strip(), indent

    def _property(self, paragraph: Any, name: str) -> str:
        """Return a property of a paragraph's numbering, which may come from its style."""
        holder, style, seen = paragraph, paragraph.style, set()
        while not (value := _value(holder, "w:pPr", "w:numPr", name)) and style in self.styles and style not in seen:
            seen.add(style)
            holder, style = self.styles[style], self.styles[style].basedOn_val
        return value


def _by_level(parent: Any, tag: str) -> dict[int, Any]:
    return {_number(each.get(qn("w:ilvl"), ""), 0): each for each in parent.findall(qn(tag))}


def _value(element: Any, *path: str) -> str:
    found = element.find("/".join(map(qn, path)))
    return "" if found is None else str(found.get(qn("w:val"), ""))


def _number(text: str, default: int) -> int:
    return int(text) if re.fullmatch("[0-9]{1,4}", text) else default


def _start(level: Any) -> int:
    return _number(_value(level, "w:start"), 1)


def _written(count: int, form: str) -> str:
    if form.endswith("Letter"):
        text = chr(ord("A") + (count - 1) % 26) * ((count + 25) // 26)
    elif form.endswith("Roman"):
        text = ""
        for letters, worth in _ROMAN.items():
            text, count = text + letters * (count // worth), count % worth
    else:
        text = {"none": "", "decimalZero": f"{count:02}"}.get(form, str(count))
    return text.lower() if form.startswith("lower") else text
