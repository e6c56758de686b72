"""Describe the rules as JSON and as the manual's page."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from easplan.plan.model import Plan
from easplan.rules.registry import Rule, all_rules

_CLASSES = {"rule": "Caught by a rule", "format": "Impossible in this format", "reader": "Only a reader could see"}


def citation(rule: Rule) -> str:
    return f"47 CFR {rule.citation}" if rule.citation else ""


def rule_data(rule: Rule) -> dict[str, object]:
    return {
        "id": rule.id,
        "severity": rule.severity,
        "citation": citation(rule) or None,
        "summary": rule.summary,
        "description": rule.description,
    }


def rule_reference() -> str:
    """Return the page of rules in Markdown. Each rule's heading is its id, so `#county-name` leads to it."""
    lines = ["# Rules", "", "What `easplan check` looks for. An error fails the check, and a warning fails `--strict`."]
    for severity in ("error", "warning"):
        rules = [rule for rule in all_rules().values() if rule.severity == severity]
        lines += ["", f"## {severity.title()}s"]
        for rule in rules:
            lines += ["", f"### {rule.id}", "", rule.description]
            lines += ["", f"*{citation(rule)}*"] if rule.citation else []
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
