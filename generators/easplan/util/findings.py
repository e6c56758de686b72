"""Findings, which say what is wrong with an input and where, and the two errors that commands report."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, NamedTuple

Severity = Literal["error", "warning"]


class Position(NamedTuple):
    """A place in a file. Lines and columns count from 1."""

    file: str
    line: int = 1
    column: int = 1

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"


@dataclass(frozen=True, slots=True)
class Finding:
    rule: str
    position: Position
    message: str
    fix: str = ""
    severity: Severity = "error"
    subject: str = ""  # what a waiver names; a finding with none cannot be waived
    affected: tuple[str, ...] = ()  # participants and groups that it touches
    waived: bool = False

    @property
    def blocks(self) -> bool:
        return self.severity == "error" and not self.waived

    def __str__(self) -> str:
        head = f"{self.position}: {'waived ' if self.waived else ''}{self.severity} {self.rule}: {self.message}"
        return "\n  ".join([head, *self.fix.splitlines()])


class InputError(Exception):
    """A file cannot be used. The findings say where and why."""

    def __init__(self, *findings: Finding) -> None:
        super().__init__(*findings)
        self.findings = findings

    def __str__(self) -> str:
        return "\n".join(map(str, self.findings))


class UsageError(Exception):
    """What was asked for does not exist, or cannot be answered as asked."""


def in_folder(findings: Iterable[Finding], folder: Path) -> list[Finding]:
    return [finding for finding in findings if Path(finding.position.file).is_relative_to(folder)]


def in_file_order(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: (finding.position, finding.rule, finding.message))
