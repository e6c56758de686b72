"""Read terms and their meanings, from a table or from the lines under a heading such as Acronyms."""

import re
from collections.abc import Iterator, Sequence
from types import MappingProxyType

from easplan.plan.edit.contents import Contents
from easplan.plan.values import InvalidValueError
from easplan.tables.importing.prose.paragraphs import Block, ProseParagraph
from easplan.tables.importing.readers.stream import Cell, Grid, first
from easplan.tables.importing.records import Data
from easplan.tables.importing.report import Report
from easplan.tables.importing.source_ids import SourceIndex
from easplan.tables.importing.subjects.subject import Columns, Row, Subject, SubjectEntry

_TITLE = re.compile("(?i)acronym|glossary|abbreviation|definitions")
_DEFINED = re.compile(
    r"(\S+(?: \S+){0,5}?)(?: ?[\N{EN DASH}\N{EM DASH}] ?| ?- |: | = )(.+)|([A-Z][A-Z0-9/-]+) ([A-Z][a-z].+)"
)


class _Terms(Subject):
    synonyms = MappingProxyType(
        {"term": "(term|acronym|abbreviation)s?", "meaning": "meaning|definition|description|stands for"}
    )

    def parse(self, row: Row, columns: Columns, index: SourceIndex) -> Data:
        if len(row) < 2:
            raise InvalidValueError("this row lacks a term or its meaning", "")
        return {"term": " ".join(row["term"].text.split()), "meaning": row["meaning"].text}

    def is_verbatim(self, key: str) -> bool:
        return key == "meaning"

    def rows(self, contents: Contents) -> list[Data]:
        return [{"term": term, "meaning": meaning} for term, meaning in contents["glossary"]["terms"].items()]

    def put(self, contents: Contents, rows: list[Data]) -> None:
        contents["glossary"]["terms"] = {row["term"]: row["meaning"] for row in rows}

    def merge(self, rows: list[Data], entries: Sequence[SubjectEntry], report: Report) -> list[Data]:
        """Merge terms. One that is defined twice gets both meanings."""
        by_term: dict[str, SubjectEntry] = {}
        for entry in entries:
            first = by_term.setdefault(entry.values["term"], entry).values
            if entry.values["meaning"] not in first["meaning"]:
                first["meaning"] += f"; {entry.values['meaning']}"
        return super().merge(rows, list(by_term.values()), report)


TERMS = _Terms("Glossary", ("glossary", "terms"), ("term", "meaning"))


def take_terms(blocks: list[Block], report: Report) -> Iterator[SubjectEntry]:
    """Yield the terms that are defined under a heading of terms, and take their paragraphs out of the blocks."""
    level, left = 0, []
    for block in blocks:
        pairs: list[tuple[Cell, str, str]] = []
        if isinstance(block, ProseParagraph) and _TITLE.search(block.text) and len(block.text.split()) < 7:
            level = block.level
        elif (
            isinstance(block, ProseParagraph)
            and block.level <= level
            and (block.is_heading or not _DEFINED.fullmatch(block.cell.text))
        ):
            level = 0
        elif level and isinstance(block, ProseParagraph) and (found := _DEFINED.fullmatch(block.cell.text)):
            pairs = [(block.cell, found[1] or found[3], found[2] or found[4])]
            report.account(block.cell, "read")
        elif level and isinstance(block, Grid) and all(map(_is_pair, block.rows)):
            rows = [row for row in block.rows if report.is_unclaimed(first(row).at)]
            pairs = [(term, term.text.rstrip(" :-"), meaning.text) for term, meaning in map(dict.values, rows)]
            report.read |= {first(row).at for row in rows}
        yield from (SubjectEntry(cell, TERMS, {"term": term, "meaning": meaning}) for cell, term, meaning in pairs)
        left += [] if pairs else [block]
    blocks[:] = left


def _is_pair(row: dict[int, Cell]) -> bool:
    return len(row) == 2 and not any(cell.fault for cell in row.values())
