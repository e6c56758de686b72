from pathlib import Path
from typing import Annotated

import typer

from easplan.analysis.filings import last_filing
from easplan.cli.build import AudienceOption
from easplan.cli.options import PlanName, TextOrJson, Today, output_path, today_or_clock
from easplan.cli.printing import print_json, print_lines, progress, wrapped
from easplan.outputs.workbook import workbook
from easplan.plan.loader.folder import plan_folder
from easplan.plan.loader.snapshot import Snapshot, snapshot_folder
from easplan.review.filing import packet_data, packet_document, packet_of
from easplan.review.git_history import plan_as_filed
from easplan.review.revisions import pairs_between
from easplan.util.findings import UsageError
from easplan.util.saving import save
from easplan.util.wording import series

Out = Annotated[Path, typer.Option("--out", metavar="DIR", parser=output_path, help="Where the packet goes.")]
Since = Annotated[
    str | None,
    typer.Option(
        "--since",
        metavar="OLD",
        help="The plan as last filed: a folder or a git revision. By default, the recorded filing is found in git.",
    ),
]


def filing(
    plan_name: PlanName,
    out: Out = Path("build/filing"),
    since: Since = None,
    audience: AudienceOption = "participants",
    format: TextOrJson = "text",
    today: Today = None,
) -> None:
    """Write a state plan's yearly packet for the FCC."""
    now = snapshot_folder(plan_folder(plan_name))
    packet = packet_of(now, _earlier(now, since), audience, today_or_clock(today))
    document = packet_document(packet)
    files = {
        out / "filing.pdf": document.as_pdf(),
        out / "filing.html": document.as_html().encode(),
        out / "matrix.xlsx": workbook(packet.plan),
    }
    for file, content in files.items():
        save(file, content)
    if format == "json":
        print_json(packet_data(packet) | {"files": [file.as_posix() for file in files]})
    else:
        hint = " To compare, give the plan as last filed with --since." if packet.changes is None else ""
        points = wrapped(f"- {point}" for point in packet.open_points)
        remarks = filter(None, [packet.doubts, packet.since + hint, document.notice])
        print_lines(packet.verdict, *points, *wrapped(remarks, ""))
    progress(f"Wrote {series(file.as_posix() for file in files)}.")


def _earlier(now: Snapshot, since: str | None) -> Snapshot | None:
    last = last_filing(now.loaded.require_plan())
    if since is None:
        return plan_as_filed(now, last) if last else None
    pairs = pairs_between(since, str(now.folder), now.folder)
    if earlier := next((old for old, new in pairs if old and new), None):
        return earlier
    raise UsageError(f"{since} has no earlier version of {now.name}.")
