"""Hold a plan's data while an import changes it, with the findings made on the way."""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from easplan.eas.county_names import CountyError
from easplan.plan.loader.spelling import SpellingError, keyword
from easplan.tables.importing.files import Cell
from easplan.util.findings import Finding

Data = dict[str, Any]

NONE_WORD = "none"  # in a cell, this removes a value; a blank leaves it


@dataclass
class Draft:
    """A draft is the editable content of a plan's areas, sources and monitoring files."""

    states: tuple[str, ...]
    files: dict[str, Data]  # by kind
    findings: list[Finding] = field(default_factory=list)
    blank_cells: list[tuple[Cell, str]] = field(default_factory=list)  # values that the plan has where a sheet is blank
    _given: dict[tuple[str, str], tuple[Any, Cell]] = field(default_factory=dict)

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
    def reporting_at(self, cell: Cell) -> Iterator[None]:
        """Report text that cannot be understood as a finding at this cell, and carry on after the block."""
        try:
            yield
        except (SpellingError, CountyError) as error:
            self.findings.append(cell.finding(error.message, error.fix))

    def warn(self, cell: Cell, message: str, fix: str = "") -> None:
        self.findings.append(cell.finding(message, fix, "warning"))

    def set_value(self, owner: str, record: Data, key: str, value: Any, cell: Cell) -> None:
        """Set a key, or with None remove it. Rows add to one another's lists, and must otherwise agree."""
        earlier, first_cell = self._given.get((owner, key), (value, cell))
        if isinstance(value, list) and isinstance(earlier, list):
            value = list(dict.fromkeys([*earlier, *value]))
        elif value != earlier:
            message = f"the {key} of {owner} is {value or NONE_WORD} here, and {earlier or NONE_WORD}"
            raise SpellingError(f"{message} in {first_cell.label_from(cell)}", "Correct the one that is wrong.")
        self._given[owner, key] = value, first_cell
        if value is None:
            record.pop(key, None)
        elif record.get(key) != value:
            record[key] = value

    def was_given(self, owner: str, key: str) -> bool:
        """Return whether any row has set or removed this key."""
        return (owner, key) in self._given


def means_none(text: str) -> bool:
    """Return whether a cell holds the word that removes a value."""
    return keyword(text).strip("()") == NONE_WORD


def slug(name: str) -> str:
    """Return an id made from a name."""
    letters = unicodedata.normalize("NFKD", keyword(name).replace("'", "")).encode("ascii", "ignore").decode()
    if words := re.findall("[a-z0-9]+", letters):
        return "-".join(words)[:64].rstrip("-")
    raise SpellingError(f"{name} is not a name", "A name has letters or digits.")
