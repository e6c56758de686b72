"""Account for every row and paragraph of an import: read, refused, passed over, or a heading."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from easplan.tables.importing.columns import COMMENT
from easplan.tables.importing.readers.stream import Cell, CellFinding, Cells, RowKey, first, row_text
from easplan.util.findings import Finding
from easplan.util.wording import series

Outcome = Literal["read", "headings", "passed_over", "refused"]

LOOKS_LIKE_STATIONS = "what looks like stations is passed over"
MARKED_AS_COMMENT = f"marked with {COMMENT}"
AS_A_TITLE = "as a title"

_FEW = 4
_VALUE = re.compile(r"\b[KW][A-Z0-9]{2,}(-\w+)?|[0-9][0-9.]*")


class RowOutcome(NamedTuple):
    at: RowKey
    text: str
    outcome: Outcome
    reason: str = ""
    is_kept: bool = False  # as text, in a procedure


class Inference(NamedTuple):
    """An inference is a value that the import worked out, and that no cell states."""

    cell: Cell
    how: str  # as in "Area, from a heading"
    subject: str
    value: str


@dataclass
class Report:
    """The report holds what became of the rows of the files, whatever the plan then makes of them."""

    rows: dict[RowKey, Cells] = field(default_factory=dict)
    headings: set[RowKey] = field(default_factory=set)
    passed_over: dict[RowKey, str] = field(default_factory=dict)  # with the reason
    findings: list[CellFinding] = field(default_factory=list)
    file_findings: list[Finding] = field(default_factory=list)
    inferences: list[Inference] = field(default_factory=list)
    of_subjects: Collection[RowKey] = ()  # the rows of tables of events, tests, contacts and so on
    read: set[RowKey] = field(default_factory=set)
    left_out: dict[RowKey, str] = field(default_factory=dict)  # rows that are refused, and stop nothing
    kept: set[RowKey] = field(default_factory=set)  # rows that are not understood, and go into a procedure as they are
    paragraphs: list[RowOutcome] = field(default_factory=list)

    def account(self, paragraph: Cell, outcome: Outcome, reason: str = "") -> None:
        self.paragraphs.append(RowOutcome(paragraph.at, paragraph.text, outcome, reason))

    def warn(self, cell: Cell, message: str, fix: str = "") -> None:
        self.findings.append(cell.finding(message, fix, "warning"))

    def is_unclaimed(self, at: RowKey) -> bool:
        return not (at in self.read or at in self.headings or at in self.of_subjects)

    def is_set_aside(self, at: RowKey) -> bool:
        return self.passed_over.get(at) in (MARKED_AS_COMMENT, AS_A_TITLE)

    def pass_over(self, rows: Iterable[Cells], reason: str) -> None:
        self.passed_over |= {first(cells).at: reason for cells in rows}

    def refused(self) -> dict[RowKey, str]:
        """Return the rows that errors put in doubt, each with the first of its errors."""
        errors = [finding for finding in reversed(self.findings) if finding.blocks]
        doubted = {at: error.message for error in errors for at in error.others}
        reasons = doubted | {error.cell.at: error.message for error in errors}
        return {at: reason for at, reason in reasons.items() if at in self.rows and at not in self.headings}

    def outcomes(self) -> Iterator[RowOutcome]:
        """Yield what became of each row. One that is not otherwise accounted for was passed over."""
        refused, read = self.left_out | self.refused(), self.read
        for at, cells in self.rows.items():
            if at in refused:
                yield RowOutcome(at, row_text(cells), "refused", refused[at])
            elif at in read or at in self.headings:
                yield RowOutcome(at, row_text(cells), "read" if at in read else "headings")
            else:
                yield RowOutcome(
                    at,
                    row_text(cells),
                    "passed_over",
                    self.passed_over.get(at, "with nothing to read"),
                    at in self.kept,
                )

    def findings_by_cause(self) -> list[Finding]:
        """Return the findings in the order of the files, with those that share a cause made into one."""
        parts = {part: index for index, part in enumerate(dict.fromkeys(at[:2] for at in self.rows))}
        ordered = sorted(
            dict.fromkeys(self.findings), key=lambda each: (parts.get(each.cell.at[:2], -1), each.cell.position)
        )
        causes = defaultdict(list)
        for finding in ordered:
            causes[_cause(finding)].append(finding)
        return [*self.file_findings, *map(_combined, causes.values())]


def _cause(finding: CellFinding) -> tuple[str, ...]:
    """Return a finding's words without the values in them. One that suggests a spelling has a cause of its own."""
    if finding.message.startswith(LOOKS_LIKE_STATIONS):  # never folded into another
        return finding.cell.at.file, finding.cell.at.part, finding.message
    value = finding.cell.text.replace("\n", " ")
    pattern = _VALUE.sub("", finding.message.replace(value, "") if len(value) > 1 else finding.message)
    return finding.severity, pattern, *re.findall(r"Did you mean [^?]+", finding.fix)


def _combined(findings: list[CellFinding]) -> Finding:
    cell, message, fix, severity, _ = findings[0]
    others = {each.cell.at: each.cell for each in reversed(findings) if each.cell.at != cell.at}
    if more := len(findings) - 1:
        places = [
            other.label_from(cell) + (f" ({_short(other.text)})" if other.text != cell.text else "")
            for other in reversed(others.values())
        ]
        message += f" (and {more:,} more like it)"
        fix = f"{fix}\nAlso in {series(places, most=_FEW)}.".strip() if places else fix
    place = "" if message.startswith(f"{cell.at.label} ") or not cell.at.label else f"{cell.at.label}: "
    return Finding("sheet", cell.position, place + message, fix, severity)


def _short(text: str) -> str:
    return words if len(words := " ".join(text.split())) <= 30 else f"{words[:27]}..."
