"""Arguments and flags that several commands share."""

import datetime as dt
from pathlib import Path
from typing import Annotated, Literal

import typer

from easplan.plan import spelling
from easplan.plan.findings import UsageError


def parse_date(text: str) -> dt.date:
    try:
        return dt.date.fromisoformat(spelling.date(text))
    except spelling.SpellingError as error:
        raise typer.BadParameter(f"{error.message}. {error.fix}") from None
    except ValueError:
        raise typer.BadParameter(f"{text} is not a date. Write it like 2026-10-01.") from None


def sheet_file(text: str) -> Path:
    if Path(text).suffix.lower() not in (".pdf", ".html", ".htm"):
        raise UsageError(f"{text} must end in .pdf or .html, which says what to write.")
    return Path(text)


def today_or_clock(today: dt.date | None) -> dt.date:
    return today or dt.datetime.now().astimezone().date()


PlanName = Annotated[str, typer.Argument(metavar="PLAN", help="A plan's folder, or its name under plans/.")]
PlanPaths = Annotated[
    list[Path] | None,
    typer.Argument(metavar="[PATH]...", help="A plan's folder or a folder of plans. By default, plans/."),
]
StationId = Annotated[str, typer.Argument(metavar="ID", help="A call sign, or a group: county:044005, area:south.")]
Counties = Annotated[
    list[str] | None,
    typer.Option("--county", metavar="CODE", help="The county of license; repeat it for each further county covered."),
]
AreaId = Annotated[str | None, typer.Option("--area", help="The station's area, where its county does not tell.")]
StationService = Annotated[
    Literal["am", "fm", "tv", "lpfm", "lptv", "cable"] | None,
    typer.Option(
        "--service", case_sensitive=False, help="The kind of an unlisted station, where its call sign does not tell."
    ),
]
Down = Annotated[
    list[str] | None, typer.Option("--down", metavar="ID", help="A source to take off the air. Repeatable.")
]
TextOrJson = Annotated[Literal["text", "json"], typer.Option("--format", case_sensitive=False, help="How to print.")]
Today = Annotated[
    dt.date | None, typer.Option("--today", metavar="DATE", parser=parse_date, help="Stands in for the clock.")
]
