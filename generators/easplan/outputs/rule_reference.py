"""Describe the rules as JSON and as the manual's page."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from easplan.plan.model import Plan
from easplan.rules.registry import Rule, registered_rules

_CLASSES = {"rule": "Caught by a rule", "format": "Impossible in this format", "reader": "Only a reader could see"}


def _citation(rule: Rule) -> str:
    return f"47 CFR {rule.citation}" if rule.citation else ""


def severity_and_citation(rule: Rule) -> str:
    return ", ".join(filter(None, [rule.severity, _citation(rule)]))


def rule_data(rule: Rule) -> dict[str, object]:
    return {
        "id": rule.id,
        "command": rule.command,
        "severity": rule.severity,
        "citation": _citation(rule) or None,
        "summary": rule.summary,
        "description": rule.description,
    }


def rule_reference() -> str:
    """Return the page of every registered rule, by command. A rule's heading is its id, so `#county-name` finds it."""
    lines = ["# Rules", "", "Every finding names one of these rules. `easplan rules RULE` prints the same explanation."]
    for command, rules in groupby(registered_rules().values(), key=lambda rule: rule.command):
        lines += ["", f"## easplan {command}"]
        if command == "check":
            lines += [
                "",
                "An error fails the check, and a warning fails `--strict`. A waiver can name only these rules.",
            ]
        for rule in rules:
            lines += ["", f"### {rule.id}", "", rule.description, "", f"*{severity_and_citation(rule)}*"]
    return "\n".join([*lines, ""])


def errata_counts(plans: Iterable[Plan]) -> str:
    """Return a Markdown table of the published plans' mistakes by what would catch each, or "" if there are none."""
    counts = {
        plan.name: Counter(e.caught_by if e.caught_by in _CLASSES else "rule" for e in plan.errata.errata.values())
        for plan in plans
        if plan.errata.errata
    }
    if not counts:
        return ""
    rows = [(f"`{name}`", count) for name, count in counts.items()] + [("All", sum(counts.values(), Counter[str]()))]
    cells = ([name, *(str(count[kind]) for kind in _CLASSES), str(count.total())] for name, count in rows)
    return "\n".join([*_table(["Plan", *_CLASSES.values(), "Errata"], cells), ""])


def _table(heading: Sequence[str], rows: Iterable[Sequence[str]]) -> Iterator[str]:
    for row in (heading, ["---", *["--:"] * (len(heading) - 1)], *rows):
        yield f"| {' | '.join(row)} |"
