from pathlib import Path
from typing import Annotated

import typer

from easplan.cli.options import PlanName, TextOrJson, Today, today_or_clock
from easplan.cli.printing import print_json, print_lines, progress
from easplan.licenses.addresses import Addresses
from easplan.plan.loader.folder import plan_folder
from easplan.plan.loader.snapshot import snapshot_folder
from easplan.util.wording import counted, series

_DEFAULT = Addresses()


def _address(flag: str, what: str) -> typer.models.OptionInfo:
    variable = f"EASPLAN_{flag.upper()}_URL"
    option: typer.models.OptionInfo = typer.Option(f"--{flag}-url", metavar="URL", envvar=variable, help=what)
    return option


Saved = Annotated[
    Path | None, typer.Option("--from", metavar="DIR", help="Read lists saved in this folder, and download nothing.")
]
QueryUrl = Annotated[str, _address("query", "Where the FCC's fmq, amq and tvq are.")]
FacilitiesUrl = Annotated[str, _address("facilities", "The FCC's facility.zip. MM-DD-YYYY stands for the day.")]
WeatherUrl = Annotated[str, _address("weather", "The Weather Radio county list.")]


def update_licenses(
    plan_name: PlanName,
    saved: Saved = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Show the change, and write nothing.")] = False,
    query_url: QueryUrl = _DEFAULT.query,
    facilities_url: FacilitiesUrl = _DEFAULT.facilities,
    weather_url: WeatherUrl = _DEFAULT.weather,
    format: TextOrJson = "text",
    today: Today = None,
) -> None:
    """Fetch a plan's licenses and Weather Radio list."""
    from easplan.licenses.update import update

    addresses = Addresses(query_url, facilities_url, weather_url)
    old = snapshot_folder(plan_folder(plan_name))
    plan, changes, files, incomplete = update(
        old.folder, saved, addresses, today_or_clock(today), progress, dated_today=today is not None
    )
    if not dry_run:
        old.save(files)
    names = [path.as_posix() for path in files]
    unplaced = [row for row in plan.licenses.rows if row.is_participant and not row.county]
    if format == "json":
        counts = {"stations": len(plan.licenses.rows), "unplaced": [row.id for row in unplaced]}
        counts["incomplete"] = [row.id for row in incomplete]
        listed = [{"plan": plan.name, "summary": change} for change in changes]
        print_json(
            {"as_of": str(plan.licenses.as_of), **counts, "changes": listed, "files": names, "written": not dry_run}
        )
        return
    print_lines(*([f"- {change}." for change in changes] or ["Nothing has changed."]))
    if incomplete:
        lacking = f"{counted(len(incomplete), 'station')} ({series((row.id for row in incomplete), most=5)})"
        print_lines(f"One of the FCC's lists lacks {lacking}. What it would tell is left as it was, or is not known.")
    if unplaced:
        stations = series((f"{row.id} ({row.community})" for row in unplaced), most=5)
        print_lines(f"The county is not known for {counted(len(unplaced), 'station')}, and will be asked: {stations}.")
    print_lines(f"{'Would write' if dry_run else 'Wrote'} {series(names)}.")
    if not dry_run:
        print_lines(f"To hold the plan against them, run: easplan check {next(iter(files)).parent.as_posix()}")
