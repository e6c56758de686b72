import shutil
import sys
from pathlib import Path
from typing import Annotated

import typer

from easplan.analysis.station.lookup import find_participant
from easplan.cli.options import (
    AcceptTuning,
    AreaId,
    CityName,
    Counties,
    PlanName,
    StationId,
    StationService,
    Today,
    output_path,
    today_or_clock,
)
from easplan.cli.printing import print_lines, progress
from easplan.outputs.orders.orders import orders_for
from easplan.outputs.presets.device import Device, Preset
from easplan.outputs.presets.devices import DEVICES
from easplan.plan.loader.folder import plan_folder
from easplan.rules.check import load_checked_plan
from easplan.util.findings import UsageError
from easplan.util.saving import save
from easplan.util.wording import did_you_mean, series

_DOCUMENTS = (".pdf", ".doc", ".docx", ".xls", ".xlsx")  # whose programs would refuse to open a preset


def _device(name: str) -> Device:
    if name.lower() not in DEVICES:
        hint = did_you_mean(name, DEVICES) or f"The devices are {series(DEVICES)}."
        raise typer.BadParameter(f"{name} is not a device. {hint}")
    return DEVICES[name.lower()]


def preset(
    plan_name: PlanName,
    id: StationId,
    device: Annotated[Device, typer.Option("--device", metavar="NAME", parser=_device, help=series(DEVICES, "or"))],
    out: Annotated[
        Path | None,
        typer.Option("--out", metavar="FILE", parser=output_path, help="Save it there instead of printing it."),
    ] = None,
    city: CityName = None,
    counties: Counties = None,
    area: AreaId = None,
    service: StationService = None,
    accept_tuning: AcceptTuning = False,
    today: Today = None,
) -> None:
    """Make the settings for a station's encoder/decoder."""
    if out and out.suffix.lower() in _DOCUMENTS:
        advice = " Print that from a browser." if device.is_guide else ""
        raise UsageError(
            f"The {device.name} preset is not a {out.suffix} file. Give a name that ends in {device.ending}.{advice}"
        )
    plan = load_checked_plan(plan_folder(plan_name), today_or_clock(today))
    orders = orders_for(plan, find_participant(plan, id, counties or (), area, service, city), today)
    orders = orders.accepting_tuning() if accept_tuning else orders
    if out:
        save(out, device.render(orders))
        progress(f"Wrote {out}")
    elif device.guide and sys.stdout.isatty():
        print_lines(device.guide(Preset(orders)).as_text(min(shutil.get_terminal_size().columns, 120)))
        progress(f"For a page to print, add --out {device.name}{device.ending}")
    else:
        sys.stdout.write(device.render(orders))
    for remark in filter(None, [orders.edition.standing, orders.edition.local_plan, orders.remark_on(id)]):
        progress(remark)
    for caution in orders.urgent:
        progress(f"Check first: {caution.text}")
