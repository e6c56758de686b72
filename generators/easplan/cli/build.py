import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from easplan.analysis.editions import Audience
from easplan.cli.options import Today, output_path, today_or_clock
from easplan.cli.printing import print_lines, progress
from easplan.outputs.addresses import HOME
from easplan.plan.loader.folder import plan_folders
from easplan.util.findings import InputError
from easplan.util.wording import counted, series

PlansPath = Annotated[
    Path | None, typer.Argument(metavar="[PATH]", help="A plan's folder or a folder of plans. By default, plans/.")
]
AudienceOption = Annotated[
    Audience,
    typer.Option("--audience", case_sensitive=False, help="The public edition leaves out what a plan restricts."),
]
DraftOption = Annotated[bool, typer.Option("--draft", help="Show a plan that has errors, marked as a draft.")]


def build(
    path: PlansPath = None,
    out: Annotated[
        Path | None,
        typer.Option("--out", metavar="DIR", parser=output_path, help="By default, build/site, or build/draft."),
    ] = None,
    audience: AudienceOption = "public",
    draft: DraftOption = False,
    today: Today = None,
) -> None:
    """Write the website, with each station's page and presets."""
    from easplan.website.build import build_site

    folders, out = plan_folders([path] if path else []), out or Path("build/draft" if draft else "build/site")
    try:
        with clean_up_on_termination():
            drafts = build_site(folders, out, audience, today_or_clock(today), progress, allow_drafts=draft)
    except InputError as error:
        hint = "A draft needs its contacts and assignments to be readable, or it could show what is restricted."
        hint = hint if draft else "easplan format explains each key, and --draft previews a plan with errors."
        error.add_note(f"Not built. {hint}")
        raise
    if drafts:
        print_lines(
            f"Built a DRAFT, not to be published: easplan check lists the errors of {series(drafts)}. Open {out / HOME}"
        )
    else:
        print_lines(f"Built the {audience} edition of {counted(len(folders), 'plan')}. Open {out / HOME}")


@contextmanager
def clean_up_on_termination() -> Iterator[None]:
    """Make SIGTERM and SIGHUP unwind the work as Ctrl+C does, so that no half-built folder is left."""
    stops = [stop for stop in signal.Signals if stop.name in ("SIGTERM", "SIGHUP")]
    fatal = [stop for stop in stops if signal.getsignal(stop) == signal.SIG_DFL]  # nohup has its way
    for stop in fatal:
        signal.signal(stop, lambda number, _: sys.exit(128 + number))
    try:
        yield
    finally:
        for stop in fatal:
            signal.signal(stop, signal.SIG_DFL)
