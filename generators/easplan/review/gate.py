"""Decide whether a change may be merged: the plan has no errors, and its version rises as it should.

A version is dotted whole numbers and never a decimal: 1.10 follows 1.9, and 8.01 is 8.1.
"""

import re
from collections.abc import Iterator

from easplan.review.diff.significance import Significance
from easplan.util.wording import counted


def objections(old: str, new: str, significance: Significance, errors: int) -> Iterator[str]:
    """Yield each reason to stop a change, with its remedy. A version is empty where there is none to compare."""
    if errors:
        yield f"The plan has {counted(errors, 'error')}. Run easplan check, and fix or waive each."
    if not old or not new:
        return
    moves = f"stays at {old}" if new == old else f"goes from {old} to {new}"
    if significance == "major" and version_key(new)[0] <= version_key(old)[0]:
        yield f"This is a major change, and the version {moves}. {_remedy(next_major(old))}"
    elif significance == "minor" and version_key(new) <= version_key(old):
        yield f"The plan changes, and the version {moves}, which is no rise. {_remedy(next_minor(old))}"
    elif version_key(new) < version_key(old):
        yield f"The version falls from {old} to {new}. {_remedy(old)}"


def _remedy(version: str) -> str:
    return f'Set version: "{version}" in plan.yaml.'


def version_key(version: str) -> tuple[int, ...]:
    """Return a key for comparing versions, which is equal for 2, 2.0 and 2.0.0."""
    parts = [int(part) for part in re.findall("[0-9]+", version)]
    while len(parts) > 1 and parts[-1] == 0:
        parts.pop()
    return tuple(parts) or (0,)


def next_major(version: str) -> str:
    return f"{version_key(version)[0] + 1}.0"


def next_minor(version: str) -> str:
    """Return the version with its last number raised, keeping any leading zeros."""
    head, _, last = (version if "." in version else f"{version}.0").rpartition(".")
    return f"{head}.{int(last) + 1:0{len(last)}}"
