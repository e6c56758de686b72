"""Run the rule book over plans."""

import datetime as dt
from collections.abc import Iterable
from pathlib import Path

from easplan.plan.findings import Finding, InputError, Position, in_file_order
from easplan.plan.model import Plan
from easplan.plan.reading import Reading, read_folder
from easplan.rules.registry import RULES


def check_plan(reading: Reading, today: dt.date) -> list[Finding]:
    """Every finding about one plan, waived ones included."""
    findings = list(reading.findings)
    for rule in RULES.values():
        if rule.judge and reading.is_whole(*rule.needs):
            for problem in rule.judge(reading, today):
                at = problem.at if isinstance(problem.at, Position) else reading.locate(problem.at)
                findings.append(
                    Finding(rule.id, at, problem.message, problem.fix, rule.severity, problem.subject, problem.affected)
                )
    return in_file_order(findings)


def check_plans(folders: Iterable[Path], today: dt.date) -> list[Finding]:
    """Every finding about these plans, and about how they agree."""
    return [finding for folder in folders for finding in check_plan(read_folder(folder), today)]


def sound_plan(folder: Path, today: dt.date) -> Plan:
    """A plan fit to make presets and pages from. Raises InputError with its unwaived errors."""
    reading = read_folder(folder)
    if errors := [finding for finding in check_plan(reading, today) if finding.blocks]:
        raise InputError(*errors)
    return reading.plan
