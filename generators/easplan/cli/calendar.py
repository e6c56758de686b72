import sys
from pathlib import Path
from typing import Annotated, Literal

import typer

from easplan.analysis.schedule.dates import year_of_tests
from easplan.cli.options import PlanName, Today, today_or_clock
from easplan.cli.printing import columns, print_json, print_lines, print_sections, progress, wrapped
from easplan.outputs.calendar import table
from easplan.plan.loader.folder import plan_folder
from easplan.plan.loader.load import load_plan
from easplan.plan.model import Plan


def calendar(
    plan_name: PlanName,
    year: Annotated[int | None, typer.Option("--year", metavar="YEAR", help="By default, this year.")] = None,
    format: Annotated[
        Literal["text", "json", "ics"], typer.Option("--format", case_sensitive=False, help="How to print.")
    ] = "text",
    today: Today = None,
) -> None:
    """Show a year's tests, or print them as an iCalendar feed."""
    plan = load_plan(plan_name)
    year = today_or_clock(today).year if year is None else year
    if format == "json":
        print_json(table.calendar_data(plan, year))
    elif format == "ics":
        _print_feed(plan, plan_folder(plan_name), year)
    else:
        _print_table(plan, year)


def _print_feed(plan: Plan, folder: Path, year: int) -> None:
    from easplan.outputs.calendar.ics import ics_feed
    from easplan.review.history import history
    from easplan.review.reports.history import calendar_revision

    feed = ics_feed(plan, [year], calendar_revision(history(folder, "public", progress)))
    sys.stdout.buffer.write(feed.encode())  # as bytes, or Windows would double each line's CR


def _print_table(plan: Plan, year: int) -> None:
    rows = table.rows(plan, year_of_tests(plan, year))
    print_lines(f"Required Monthly Tests, {year}", *filter(None, [plan.edition, plan.notice]), "")
    print_lines(
        *columns([("Month", "Day", "Sent by", "Time"), *((row.month, row.day, row.sender, row.time) for row in rows)])
    )
    off_air = table.off_air_text(plan.tests.off_air) if plan.tests.off_air else ""
    notes = wrapped(filter(None, [*table.footnotes(rows), plan.tests.note, off_air]))
    print_sections(
        {
            "Notes": notes,
            "Other tests": wrapped(f"{entry.name}: {table.other_text(entry)}" for entry in plan.tests.other),
        }
    )
