import os
from collections.abc import Sequence
from typing import Annotated, Literal

import typer

from easplan.cli.options import PlanPaths, Today, today_or_clock
from easplan.cli.printing import printable, progress, say, say_json
from easplan.outputs import reports
from easplan.plan.findings import Finding
from easplan.plan.folder import plan_folders
from easplan.plan.wording import counted
from easplan.rules.check import check_plans, fails

ReportFormat = Annotated[
    Literal["text", "json", "github"],
    typer.Option("--format", case_sensitive=False, help="How to print. github annotates a pull request."),
]

_COLORS = {"error": "red", "warning": "yellow", "waived": "bright_black"}


def check(
    paths: PlanPaths = None,
    strict: Annotated[bool, typer.Option("--strict", help="Fail on unwaived warnings too.")] = False,
    format: ReportFormat = "text",
    today: Today = None,
) -> None:
    """Check plans against the rule book."""
    folders = plan_folders(paths or ())
    findings = check_plans(folders, today_or_clock(today), progress, all_cores=True)
    say_findings(findings, format, f"Checked {counted(len(folders), 'plan')}")
    if fails(findings, strict=strict):
        raise typer.Exit(1)


def say_findings(findings: Sequence[Finding], format: str, done: str) -> None:
    """Print findings, and for people a last line that starts with `done` and counts them."""
    if format == "json":
        say_json(reports.findings_data(findings))
        return
    if format == "github":
        for annotation in reports.annotations(findings):
            say(annotation)
    else:
        for line, tone in reports.findings_text(findings):
            color = None if os.environ.get("NO_COLOR") else _COLORS.get(tone)
            typer.secho(printable(line), fg=color)  # which drops the color unless this is a terminal
    say(f"{done}: {reports.tally(findings)}.")
