from pathlib import Path
from typing import Annotated, Literal

import typer

from easplan.cli.build import AudienceOption
from easplan.cli.options import Today, today_or_clock
from easplan.cli.printing import print_json, print_lines, progress
from easplan.review.reports.diff import review_data, review_markdown, review_text
from easplan.review.review import PlanReview, review_all
from easplan.review.revisions import pairs_between

Old = Annotated[
    str,
    typer.Argument(metavar="OLD", help="A git revision such as HEAD or main, a plan's folder or a folder of plans."),
]
New = Annotated[str | None, typer.Argument(metavar="[NEW]", help="The same. By default, the working tree.")]
PlansPath = Annotated[
    Path | None,
    typer.Option("--path", metavar="PATH", help="The plan or folder of plans to compare. By default, plans/."),
]
Gate = Annotated[bool, typer.Option("--gate", help="Fail on errors, or if a version does not rise as it should.")]
Format = Annotated[
    Literal["text", "markdown", "json"], typer.Option("--format", case_sensitive=False, help="How to print.")
]


def diff(
    old: Old,
    new: New = None,
    path: PlansPath = None,
    gate: Gate = False,
    audience: AudienceOption = "public",
    format: Format = "text",
    today: Today = None,
) -> None:
    """Tell what a change means, and who must act on it."""
    reviews = review_all(pairs_between(old, new, path), audience, today_or_clock(today), progress)
    print_reviews(reviews, format)
    stopped = [one for one in reviews if one.objections and (gate or not one.loads)]
    for one in stopped:
        progress(f"{one.name}: {' '.join(one.objections)}")
    if stopped:
        raise typer.Exit(1)


def print_reviews(reviews: list[PlanReview], format: str) -> None:
    if format == "json":
        print_json(review_data(reviews))
    else:
        print_lines(review_markdown(reviews) if format == "markdown" else review_text(reviews))
