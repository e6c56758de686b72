"""Plan-as-code for the US Emergency Alert System.

These names are the public Python API, and keep working from release to release. The modules below are not public.

    plan = easplan.load_plan("michigan")
    orders = easplan.station(plan, "WXYZ-FM", counties=["026163"])
    findings = easplan.check("plans")
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from easplan.api import InputError, UsageError, check, load_plan, station

__all__ = ["InputError", "UsageError", "check", "load_plan", "station"]


def __getattr__(name: str) -> object:
    # Imported on first use, so that each command loads only what it needs.
    if name in __all__:
        return getattr(import_module("easplan.api"), name)
    raise AttributeError(f"module 'easplan' has no attribute {name!r}")
