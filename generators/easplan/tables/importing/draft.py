"""What a plan's tables will say once the sheets are merged in, and what was unclear on the way."""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from easplan.plan.loader.spelling import SpellingError, keyword
from easplan.tables.importing.files import Cell
from easplan.util.findings import Finding

Data = dict[str, Any]

NOTHING = "none"  # in a cell, this removes a value; a blank leaves it


@dataclass
class Draft:
    states: tuple[str, ...]
    files: dict[str, Data]  # by kind
    findings: list[Finding] = field(default_factory=list)
    kept: list[tuple[Cell, str]] = field(default_factory=list)  # values that the plan has where a sheet is blank
    _said: dict[tuple[str, str], tuple[Any, Cell]] = field(default_factory=dict)

    @property
    def areas(self) -> dict[str, Data]:
        areas: dict[str, Data] = self.files["areas"]["areas"]
        return areas

    @property
    def sources(self) -> dict[str, Data]:
        sources: dict[str, Data] = self.files["sources"]["sources"]
        return sources

    @property
    def assignments(self) -> list[Data]:
        assignments: list[Data] = self.files["monitoring"]["assignments"]
        return assignments

    @contextmanager
    def reading(self, cell: Cell) -> Iterator[None]:
        """What cannot be understood is reported at this cell, and the work goes on."""
        try:
            yield
        except SpellingError as error:
            self.findings.append(cell.finding(error.message, error.fix))

    def warn(self, cell: Cell, message: str, fix: str = "") -> None:
        self.findings.append(cell.finding(message, fix, "warning"))

    def put(self, owner: str, record: Data, key: str, value: Any, cell: Cell) -> None:
        """Replace what the plan had, or with None remove it. Rows add to one another's lists, and must else agree."""
        earlier, where = self._said.get((owner, key), (value, cell))
        if isinstance(value, list) and isinstance(earlier, list):
            value = list(dict.fromkeys([*earlier, *value]))
        elif value != earlier:
            message = f"the {key} of {owner} is {value or NOTHING} here, and {earlier or NOTHING}"
            raise SpellingError(f"{message} in {where.seen_from(cell)}", "Correct the one that is wrong.")
        self._said[owner, key] = value, where
        if value is None:
            record.pop(key, None)
        elif record.get(key) != value:
            record[key] = value

    def was_said(self, owner: str, key: str) -> bool:
        return (owner, key) in self._said


def says_nothing(text: str) -> bool:
    return keyword(text).strip("()") == NOTHING


def slug(name: str) -> str:
    """An id made from a name."""
    letters = unicodedata.normalize("NFKD", keyword(name).replace("'", "")).encode("ascii", "ignore").decode()
    if words := re.findall("[a-z0-9]+", letters):
        return "-".join(words)[:64].rstrip("-")
    raise SpellingError(f"{name} is not a name", "A name has letters or digits.")
