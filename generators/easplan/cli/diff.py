import datetime as dt
from pathlib import Path
from typing import Annotated, Literal

import typer

from easplan.analysis.editions import Audience
from easplan.cli.build import AudienceOption
from easplan.cli.options import Today, output_path, today_or_clock
from easplan.cli.printing import print_json, print_lines, progress
from easplan.review.reports.diff import review_data, review_markdown, review_text
from easplan.review.review import PlanReview, review_all
from easplan.review.revisions import Pair, pairs_between
from easplan.util.findings import UsageError
from easplan.util.saving import save
from easplan.util.wording import counted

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
Notices = Annotated[
    Path | None,
    typer.Option(
        "--notices",
        metavar="DIR",
        parser=output_path,
        help="Write a draft e-mail to each station, and a table of them.",
    ),
]
SiteAddress = Annotated[
    str | None,
    typer.Option("--site", metavar="URL", help="Where the notices' links lead. By default, site_url in mkdocs.yml."),
]
Format = Annotated[
    Literal["text", "markdown", "json"], typer.Option("--format", case_sensitive=False, help="How to print.")
]


def diff(
    old: Old,
    new: New = None,
    path: PlansPath = None,
    gate: Gate = False,
    notices: Notices = None,
    site: SiteAddress = None,
    audience: AudienceOption = "public",
    format: Format = "text",
    today: Today = None,
) -> None:
    """Tell what a change means, and who must act on it."""
    pairs, today = pairs_between(old, new, path), today_or_clock(today)
    reviews = review_all(pairs, audience, today, progress)
    # Before any printing, which a closed pipe would cut short.
    remarks = _write_notices(notices, pairs, reviews, audience, today, site) if notices else []
    print_reviews(reviews, format)
    for remark in remarks:
        progress(remark)
    stopped = [one for one in reviews if one.objections and (gate or not one.loads)]
    for one in stopped:
        progress(f"{one.name}: {' '.join(one.objections)}")
    if stopped:
        raise typer.Exit(1)


def _write_notices(
    folder: Path, pairs: list[Pair], reviews: list[PlanReview], audience: Audience, today: dt.date, site: str | None
) -> list[str]:
    """Write the notices, and return what to tell their sender."""
    from easplan.review.letters import mailing, one_for_each
    from easplan.review.reports.letters import TABLE, notice_files
    from easplan.website.project import Project

    if site is None:
        folders = (side.folder for pair in pairs for side in reversed(pair) if side)
        site = str(Project.beside(next(folders)).settings.get("site_url") or "") if pairs else ""
    if site and not site.startswith(("https://", "http://")):
        raise UsageError(f"{site} is not a website's address. Begin it with https://.")
    mailings = [mailing(pair, review, audience, today, site) for pair, review in zip(pairs, reviews, strict=True)]
    letters = one_for_each([letter for each in mailings for letter in each.letters])
    remarks = [remark for each in mailings for remark in each.remarks]
    files = notice_files(letters) if letters else {}
    # The table may record who has confirmed, and an earlier change's draft must not go out among these.
    if any(file.read_bytes() != files.get(file.name) for name in (TABLE, "*.eml") for file in folder.glob(name)):
        raise UsageError(
            f"{folder} holds other notices, or ones that were edited. Nothing is written: give a new folder."
        )
    for name, content in files.items():
        save(folder / name, content)
    if not letters:
        return ["No notice is written, since no station's settings or tests are known to change.", *remarks]
    if not site:
        remarks.append("For a link to each station's page, set site_url in mkdocs.yml, or give --site.")
    drafts, addressed = counted(len(letters), "draft e-mail"), sum(bool(letter.to) for letter in letters)
    return [f"Wrote {drafts} ({addressed:,} addressed) and {TABLE} in {folder}. Nothing is sent.", *remarks]


def print_reviews(reviews: list[PlanReview], format: str) -> None:
    if format == "json":
        print_json(review_data(reviews))
    else:
        print_lines(review_markdown(reviews) if format == "markdown" else review_text(reviews))
