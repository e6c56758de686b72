"""Declare the arguments and flags that several commands share."""

import datetime as dt
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Literal

import typer

from easplan.analysis.participants.kinds import KINDS
from easplan.plan import values
from easplan.plan.loader.folder import refuse_inside_a_plan
from easplan.util.findings import UsageError
from easplan.util.wording import series


def parse_date(text: str) -> dt.date:
    try:
        return dt.date.fromisoformat(values.date(text))
    except values.InvalidValueError as error:
        raise typer.BadParameter(str(error)) from None
    except ValueError:
        raise typer.BadParameter(f"{text} is not a date. Write it like 2026-10-01.") from None


def output_path(text: str) -> Path:
    """Return the path to write a result to. Raise UsageError if it is inside a plan."""
    refuse_inside_a_plan(Path(text))
    return Path(text)


def _station_kind(text: str) -> str:
    if (kind := values.keyword(text).replace(" ", "-")) not in KINDS:
        raise typer.BadParameter(f"{text} is not a kind of station. Give {series(KINDS, 'or')}.")
    return kind


def path_ending_in(*endings: str) -> Callable[[str], Path]:
    """Return a parser of the path to write a result to, whose ending says in which form."""

    def path(text: str) -> Path:
        ending = Path(text).suffix.lower()
        if (".html" if ending == ".htm" else ending) not in endings:
            raise UsageError(f"{text} must end in {series(endings, 'or')}, which says what to write.")
        return output_path(text)

    return path


document_path = path_ending_in(".pdf", ".html")


def _map_path(text: str) -> Path:
    if Path(text).suffix.lower() != ".svg":
        raise UsageError(f"The map is an SVG picture, so {text} should end in .svg.")
    return output_path(text)


def today_or_clock(today: dt.date | None) -> dt.date:
    return today or dt.datetime.now().astimezone().date()


PlanName = Annotated[str, typer.Argument(metavar="PLAN", help="A plan's folder, or its name under plans/.")]
PlanPaths = Annotated[
    list[Path] | None,
    typer.Argument(metavar="[PATH]...", help="A plan's folder or a folder of plans. By default, plans/."),
]
ID_HELP = "A call sign such as WXYZ-FM, or a group such as county:044005 or area:south."
StationId = Annotated[str, typer.Argument(metavar="ID", help=ID_HELP)]
Counties = Annotated[
    list[str] | None,
    typer.Option(
        "--county",
        metavar="COUNTY",
        help="The county of license, by name or code. Repeat it for each further county covered.",
    ),
]
CityName = Annotated[
    str | None,
    typer.Option(
        "--city", metavar="CITY", help="The city of license, which tells the county. Then --county adds coverage."
    ),
]
AreaId = Annotated[
    str | None,
    typer.Option("--area", metavar="AREA", help="The station's operational area, where its county does not tell."),
]
StationService = Annotated[
    str | None,
    typer.Option(
        "--service",
        metavar="KIND",
        parser=_station_kind,
        help=f"An unlisted station's kind, where its call sign does not tell: {series(KINDS, 'or')}.",
    ),
]
AcceptTuning = Annotated[
    bool,
    typer.Option("--accept-tuning", help="Where the plan offers a choice, take the sources that `station` suggests."),
]
Down = Annotated[
    list[str] | None, typer.Option("--down", metavar="ID", help="A source to take off the air. Repeatable.")
]
Full = Annotated[bool, typer.Option("--full", help="Print everything, and not only what matters most.")]
MapFile = Annotated[
    Path | None, typer.Option("--map", metavar="FILE.svg", parser=_map_path, help="Also save a map of the counties.")
]
TextOrJson = Annotated[Literal["text", "json"], typer.Option("--format", case_sensitive=False, help="How to print.")]
Today = Annotated[
    dt.date | None,
    typer.Option("--today", metavar="DATE", parser=parse_date, help="Take this as today, as in 2027-01-31."),
]
# For a command whose answer has no date, so that a script may give --today to any.
IgnoredToday = Annotated[dt.date | None, typer.Option("--today", parser=parse_date, hidden=True)]
