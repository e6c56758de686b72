import os
from collections.abc import Sequence
from typing import Annotated, Literal

import typer

from easplan.cli.options import Full, PlanPaths, Today, today_or_clock
from easplan.cli.printing import columns, print_json, print_lines, printable, progress
from easplan.outputs.findings import (
    annotations,
    findings_data,
    findings_text,
    gravest,
    rule_counts,
    tallies,
    tally,
    waiver_offer,
)
from easplan.plan.loader.folder import plan_folders
from easplan.rules.check import check_plans, fails
from easplan.util.findings import Finding
from easplan.util.parallel import parallel_map
from easplan.util.wording import counted

ReportFormat = Annotated[
    Literal["text", "json", "github"],
    typer.Option("--format", case_sensitive=False, help="How to print. github annotates a pull request."),
]
Base = Annotated[
    str | None,
    typer.Option("--base", metavar="REVISION", help="Put first the findings that are new since this git revision."),
]

_COLORS = {"error": "red", "warning": "yellow", "waived": "bright_black"}


def check(
    paths: PlanPaths = None,
    strict: Annotated[bool, typer.Option("--strict", help="Fail on unwaived warnings too.")] = False,
    brief: Annotated[bool, typer.Option("--brief", help="Print only the errors, and a line for each plan.")] = False,
    full: Full = False,
    waivers: Annotated[
        bool, typer.Option("--waivers", help="Show under each finding the line that would accept it.")
    ] = False,
    base: Base = None,
    format: ReportFormat = "text",
    today: Today = None,
) -> None:
    """Check plans against the rule book."""
    folders = plan_folders(paths or ())
    findings = check_plans(folders, today_or_clock(today), progress, parallel_map)
    if base is not None:
        from easplan.review.new_findings import new_first

        findings = new_first(findings, folders, base, today_or_clock(today))
    done = f"Checked {counted(len(folders), 'plan')}"
    if format != "text":
        print_findings(findings, format, done)
    elif brief:
        print_lines(*(str(finding) for finding in findings if finding.blocks), *columns(tallies(findings, folders)))
    else:
        shown = findings if full or waivers or base else gravest(findings)
        print_in_color(shown, each_waiver=waivers)
        if len(shown) < len(findings):
            print_lines("", f"These are the gravest {len(shown)} of {len(findings):,} findings. Add --full for all.")
        if findings[1:]:
            print_lines("", *columns(rule_counts(findings)), "")
        print_lines(*([] if waivers else waiver_offer(shown)), f"{done}: {tally(findings)}.")
    if fails(findings, strict=strict):
        raise typer.Exit(1)


def print_findings(findings: Sequence[Finding], format: str, done: str) -> None:
    """Print findings, and for people a last line that starts with `done` and counts them."""
    if format == "json":
        print_json(findings_data(findings))
        return
    if format == "github":
        for annotation in annotations(findings):
            print_lines(annotation)
    else:
        print_in_color(findings)
    print_lines(f"{done}: {tally(findings)}.")


def print_in_color(findings: Sequence[Finding], *, each_waiver: bool = False) -> None:
    for line, style in findings_text(findings, each_waiver=each_waiver):
        color = None if os.environ.get("NO_COLOR") else _COLORS.get(style)
        typer.secho(printable(line), fg=color)  # which drops the color unless this is a terminal
