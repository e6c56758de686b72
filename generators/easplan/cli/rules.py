import textwrap
from typing import Annotated

import typer

import easplan.audit.rules
import easplan.licenses.rules
import easplan.review.rules
import easplan.tables.rules  # noqa: F401 (importing a feature's rules registers them)
from easplan.cli.options import IgnoredToday, TextOrJson
from easplan.cli.printing import columns, print_json, print_lines
from easplan.outputs.rule_reference import rule_data, severity_and_citation
from easplan.rules.registry import Rule, registered_rules
from easplan.util.findings import UsageError
from easplan.util.wording import did_you_mean


def rules(
    id: Annotated[str | None, typer.Argument(metavar="[RULE]", help="A rule to explain, such as county-name.")] = None,
    every: Annotated[bool, typer.Option("--all", help="List the rules of every command, such as audit.")] = False,
    format: TextOrJson = "text",
    today: IgnoredToday = None,
) -> None:
    """List the check's rules, or explain any finding's rule."""
    chosen = [_rule(id)] if id else list(registered_rules(None if every else "check").values())
    if format == "json":
        print_json({"rules": [rule_data(rule) for rule in chosen]})
    elif id:
        _explain(chosen[0])
    elif every:
        print_lines(*columns([(rule.id, rule.command, rule.severity, rule.summary) for rule in chosen], indent=""))
    else:
        print_lines(*columns([(rule.id, rule.severity, rule.summary) for rule in chosen], indent=""))


def _rule(id: str) -> Rule:
    known = registered_rules()
    if (rule := known.get(id.lower())) is None:
        raise UsageError(f"There is no rule {id}. {did_you_mean(id, known) or 'Run easplan rules --all to list them.'}")
    return rule


def _explain(rule: Rule) -> None:
    print_lines(f"{rule.id}: {severity_and_citation(rule)}")
    for paragraph in rule.description.split("\n\n"):
        print_lines("", textwrap.fill(paragraph, 80, break_on_hyphens=False))
    print_lines("", f"Reported by easplan {rule.command}.")
