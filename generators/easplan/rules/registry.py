"""What a rule is. The rule reference and `easplan rules` are made from these."""

import datetime as dt
import inspect
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from easplan.plan.findings import Position, Severity
from easplan.plan.reading import Reading
from easplan.plan.tree import KeyPath


@dataclass(frozen=True, slots=True)
class Problem:
    """What a rule found. The check makes it a finding."""

    at: KeyPath | Position
    subject: str  # what a waiver would name
    message: str
    fix: str = ""
    affected: tuple[str, ...] = ()


Judge = Callable[[Reading, dt.date], Iterable[Problem]]


@dataclass(frozen=True, slots=True)
class Rule:
    id: str
    severity: Severity
    citation: str  # a paragraph of 47 CFR, or nothing
    description: str  # its first line is the summary
    needs: tuple[str, ...] = ()
    judge: Judge | None = None  # None where the finding comes from elsewhere, such as the reading itself


RULES: dict[str, Rule] = {}


def rule(id: str, severity: Severity, citation: str = "", needs: tuple[str, ...] = ()) -> Callable[[Judge], Judge]:
    """Register a rule. One that reasons from what a file lacks `needs` that file whole, or it would cry wolf."""

    def register(judge: Judge) -> Judge:
        RULES[id] = Rule(id, severity, citation, inspect.getdoc(judge) or "", needs, judge)
        return judge

    return register
