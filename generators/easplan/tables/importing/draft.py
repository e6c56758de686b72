"""Hold a plan's data while an import changes it, with the findings made on the way."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import msgspec
from msgspec import structs

from easplan.eas.county_names import CountyError
from easplan.plan.model import SCOPE_KEYS, AreasFile, Plan, SourcesFile
from easplan.plan.values import InvalidValueError, keyword
from easplan.tables.importing.readers.stream import Cell, CellFinding
from easplan.tables.importing.report import Inference

Data = dict[str, Any]

SOURCE_LISTS = ("required", "recommended", "alternates")
NONE_WORD = "none"  # in a cell, this removes a value; a blank leaves it


class ConflictError(InvalidValueError):
    """Two rows disagree, so neither can be trusted."""

    def __init__(self, message: str, fix: str, other: Cell) -> None:
        super().__init__(message, fix)
        self.other = other


@dataclass
class Draft:
    """A draft is the editable content of a plan's areas, sources and monitoring files."""

    before: Plan
    files: dict[str, Data]  # by kind
    findings: list[CellFinding] = field(default_factory=list)
    inferences: list[Inference] = field(default_factory=list)
    blank_cells: list[tuple[Cell, str]] = field(default_factory=list)  # values that the plan has where a sheet is blank
    _given: dict[tuple[str, str], tuple[Any, Cell]] = field(default_factory=dict)

    @property
    def states(self) -> tuple[str, ...]:
        return self.before.about.states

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

    def as_plan(self) -> Plan:
        """Return the plan with the draft's areas and sources, to ask where a station now is."""
        areas, sources = ({id: {**each, "id": id} for id, each in file.items()} for file in (self.areas, self.sources))
        return structs.replace(
            self.before,
            areas=msgspec.convert({**self.files["areas"], "areas": areas}, AreasFile),
            sources=msgspec.convert({"sources": sources}, SourcesFile),
        )

    @contextmanager
    def reporting_at(self, cell: Cell) -> Iterator[None]:
        """Report text that cannot be understood as a finding at this cell, and carry on after the block."""
        try:
            yield
        except ConflictError as error:
            self.findings.append(cell.finding(error.message, error.fix)._replace(others=(error.other.at,)))
        except (InvalidValueError, CountyError) as error:
            self.findings.append(cell.finding(error.message, error.fix))

    def warn(self, cell: Cell, message: str, fix: str = "") -> None:
        self.findings.append(cell.finding(message, fix, "warning"))

    def infer(self, how: str, subject: str, value: str) -> None:
        self.inferences.append(Inference(how, subject, value))

    def set_value(self, owner: str, record: Data, key: str, value: Any, cell: Cell) -> None:
        """Set a key, or with None remove it. Rows add to one another's lists, and must otherwise agree."""
        earlier, first_cell = self._given.get((owner, key), (value, cell))
        if isinstance(value, list) and isinstance(earlier, list):
            value = list(dict.fromkeys([*earlier, *value]))
        elif value != earlier:
            message = f"the {key} of {owner} is {value or NONE_WORD} here, and {earlier or NONE_WORD}"
            raise ConflictError(
                f"{message} in {first_cell.label_from(cell)}", "Correct the one that is wrong.", first_cell
            )
        self._given[owner, key] = value, first_cell
        if value is None:
            record.pop(key, None)
        elif record.get(key) != value:
            record[key] = value

    def was_given(self, owner: str, key: str) -> bool:
        """Return whether any row has set or removed this key."""
        return (owner, key) in self._given


def scope_of(assignment: Data) -> tuple[str, list[str]]:
    """Return the key that says whom an assignment is for, and its members."""
    key = next(key for key in SCOPE_KEYS if key in assignment["for"])
    members = assignment["for"][key]
    return key, [members] if isinstance(members, str) else members


def means_none(text: str) -> bool:
    """Return whether a cell holds the word that removes a value."""
    return keyword(text).strip("()") == NONE_WORD
