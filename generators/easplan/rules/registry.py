"""What a rule is. The rule reference and `easplan rules` are made from these."""

import datetime as dt
import inspect
import pkgutil
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from pathlib import Path

from easplan.plan.loader.load import LoadedPlan
from easplan.plan.loader.tree import KeyPath
from easplan.util.findings import Finding, Position, Severity


@dataclass(frozen=True, slots=True)
class Problem:
    """What a rule found. The check makes it a finding."""

    at: KeyPath | Position
    subject: str  # what a waiver would name; with none, it cannot be waived
    message: str
    fix: str = ""
    affected: tuple[str, ...] = ()


Judge = Callable[[LoadedPlan, dt.date], Iterable[Problem]]


@dataclass(frozen=True, slots=True)
class Rule:
    id: str
    severity: Severity
    citation: str  # a paragraph of 47 CFR, or nothing
    description: str  # its first line is the summary
    needs: tuple[str, ...] = ()
    judge: Judge | None = None  # None where the finding comes from elsewhere, such as the reading itself
    typo: bool = False  # it finds typing mistakes, which should be corrected, so the report suggests no waiver

    @property
    def summary(self) -> str:
        return self.description.partition("\n")[0]

    def finding(self, at: Position, message: str, fix: str = "", subject: str = "") -> Finding:
        return Finding(self.id, at, message, fix, self.severity, subject)


RULES: dict[str, Rule] = {}


def rule(
    id: str, severity: Severity, citation: str = "", needs: tuple[str, ...] = (), *, typo: bool = False
) -> Callable[[Judge], Judge]:
    """Register a rule. One that reasons from what a file lacks `needs` that file whole, or it would cry wolf."""

    def register(judge: Judge) -> Judge:
        RULES[id] = Rule(id, severity, citation, inspect.getdoc(judge) or "", needs, judge, typo)
        return judge

    return register


def declare(id: str, severity: Severity, description: str) -> Rule:
    """Register a rule whose findings are not made from one plan's reading."""
    RULES[id] = Rule(id, severity, "", inspect.cleandoc(description))
    return RULES[id]


@cache
def all_rules() -> Mapping[str, Rule]:
    """Every rule of every module in this package, errors first and then by id."""
    for module in pkgutil.iter_modules([str(Path(__file__).parent)]):
        import_module(f"{__package__}.{module.name}")
    return {rule.id: rule for rule in sorted(RULES.values(), key=lambda rule: (rule.severity, rule.id))}
