import textwrap
from typing import Annotated

import typer

from easplan.audit.rules import AUDIT_RULES
from easplan.cli.options import IdleToday, TextOrJson
from easplan.cli.printing import columns, print_json, print_lines
from easplan.outputs.rule_reference import citation, rule_data
from easplan.rules.registry import Rule, all_rules
from easplan.util.findings import UsageError
from easplan.util.wording import did_you_mean


def rules(
    id: Annotated[str | None, typer.Argument(metavar="[RULE]", help="A rule to explain, such as county-name.")] = None,
    format: TextOrJson = "text",
    today: IdleToday = None,
) -> None:
    """List the check's rules, or explain any finding's rule."""
    chosen = [_rule(id)] if id else list(all_rules().values())
    if format == "json":
        print_json({"rules": [rule_data(rule) for rule in chosen]})
    elif id:
        _explain(chosen[0])
    else:
        print_lines(*columns([(rule.id, rule.severity, rule.summary) for rule in chosen], indent=""))


def _rule(id: str) -> Rule:
    known = {**all_rules(), **AUDIT_RULES}
    if (rule := known.get(id.lower())) is None:
        raise UsageError(f"There is no rule {id}. {did_you_mean(id, known) or 'Run easplan rules to list them.'}")
    return rule


def _explain(rule: Rule) -> None:
    print_lines(f"{rule.id}: {', '.join(filter(None, [rule.severity, citation(rule)]))}")
    for paragraph in rule.description.split("\n\n"):
        print_lines("", textwrap.fill(paragraph, 80, break_on_hyphens=False))
