"""Register the rule behind every finding that any command prints.

The rules of `easplan check` are in this package. A feature declares its own in its `rules.py`, which the command line
and the website import when they describe every rule.
"""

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
    """What a rule's function yields. The check turns it into a finding."""

    at: KeyPath | Position
    subject: str  # what a waiver would name; with none, it cannot be waived
    message: str
    fix: str = ""
    affected: tuple[str, ...] = ()


RuleFunction = Callable[[LoadedPlan, dt.date], Iterable[Problem]]


@dataclass(frozen=True, slots=True)
class Rule:
    id: str
    command: str  # the one that reports it, such as "check" or "audit"
    severity: Severity
    citation: str  # a paragraph of 47 CFR, or nothing
    description: str  # its first line is the summary
    needs: tuple[str, ...] = ()
    function: RuleFunction | None = None  # None where other code, such as the loader, makes the findings
    typo: bool = False  # it finds typing mistakes, which should be corrected, so the report suggests no waiver

    @property
    def summary(self) -> str:
        return self.description.partition("\n")[0]

    def finding(self, at: Position, message: str, fix: str = "", subject: str = "") -> Finding:
        return Finding(self.id, at, message, fix, self.severity, subject)


_RULES: dict[str, Rule] = {}


def rule(
    id: str, severity: Severity, citation: str = "", needs: tuple[str, ...] = (), *, typo: bool = False
) -> Callable[[RuleFunction], RuleFunction]:
    """Register a function as a rule of the check, described by its docstring.

    The rule is skipped while a file in `needs` has faults, so that a value set aside is not also reported as missing.
    """

    def decorate(function: RuleFunction) -> RuleFunction:
        _register(Rule(id, "check", severity, citation, inspect.getdoc(function) or "", needs, function, typo))
        return function

    return decorate


def declare(id: str, severity: Severity, description: str, *, command: str = "check", citation: str = "") -> Rule:
    """Register and return a rule whose findings other code makes."""
    return _register(Rule(id, command, severity, citation, inspect.cleandoc(description)))


def _register(new: Rule) -> Rule:
    if taken := _RULES.get(new.id):
        raise ValueError(f"{new.id} is already a rule of easplan {taken.command}. Choose another id.")
    _RULES[new.id] = new
    return new


def registered_rules(command: str | None = None) -> dict[str, Rule]:
    """Return the rules of this package and of the features imported so far, or only those of one command.

    The check's come first and then each other command's, with errors before warnings and then by id.
    """
    for module in pkgutil.iter_modules([str(Path(__file__).parent)]):
        import_module(f"{__package__}.{module.name}")
    rules = sorted(_RULES.values(), key=lambda rule: (rule.command != "check", rule.command, rule.severity, rule.id))
    return {rule.id: rule for rule in rules if command in (None, rule.command)}


@cache
def check_rules() -> Mapping[str, Rule]:
    """Return the rules of `easplan check`, which are the only ones that a waiver can name."""
    return registered_rules("check")
