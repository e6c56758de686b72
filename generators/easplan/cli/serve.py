from contextlib import suppress
from typing import Annotated

import typer

from easplan.cli.build import AudienceOption, DraftOption, PlansPath, clean_up_on_termination
from easplan.cli.options import Today, today_or_clock
from easplan.cli.printing import progress
from easplan.plan.loader.folder import PLANS


def serve(
    path: PlansPath = None,
    port: Annotated[int, typer.Option("--port", metavar="N", min=0, max=65535, help="0 takes any free port.")] = 8000,
    audience: AudienceOption = "public",
    draft: DraftOption = False,
    today: Today = None,
) -> None:
    """Preview the website, and update it whenever a file is saved or a change is committed."""
    from easplan.website.preview import Preview, serving, watched_paths

    with clean_up_on_termination(), suppress(KeyboardInterrupt):
        preview = Preview(path or PLANS, audience, lambda: today_or_clock(today), progress, draft)
        inputs = watched_paths(preview.path)
        with serving(preview, port) as address:
            print(f"Serving at {address} (Ctrl+C stops it)", flush=True)
            preview.follow(inputs)
