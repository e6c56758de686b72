"""The public Python API. Its answers have the fields of the command line's JSON, and the same promise to keep them."""

import datetime as dt
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from easplan.analysis.station.lookup import find_participant
from easplan.outputs.findings import finding_data
from easplan.outputs.orders.data import orders_data
from easplan.outputs.orders.orders import orders_for
from easplan.plan.loader.folder import plan_folders
from easplan.plan.loader.load import load_plan
from easplan.plan.model import Plan
from easplan.rules.check import check_plans
from easplan.util.findings import InputError, UsageError

__all__ = ["InputError", "UsageError", "check", "load_plan", "station"]


def check(*paths: str | Path, today: dt.date | None = None) -> list[dict[str, Any]]:
    """Return the findings of `easplan check`. A path is a plan's folder or a folder of plans; by default, plans/."""
    findings = check_plans(plan_folders(map(Path, paths)), today or dt.datetime.now().astimezone().date())
    return [finding_data(finding) for finding in findings]


def station(
    plan: Plan, id: str, *, counties: Sequence[str] = (), area: str | None = None, city: str | None = None
) -> dict[str, Any]:
    """Return the answer of `easplan station`. Raises UsageError if the station cannot be placed."""
    return orders_data(orders_for(plan, find_participant(plan, id, counties, area, city=city)))
